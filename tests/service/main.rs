//! Tests of the real binary, over HTTP, on real Postgres. Each has a database of its own.
#![cfg(test)]

mod files;
mod harness;
use harness::with;

mod access;
mod changes;
mod clocks;
mod command_line;
mod conditions;
mod contract;
mod corrections;
mod curtailment;
mod design;
#[cfg(feature = "pdf")]
mod documents;
mod endings;
mod energisation;
mod erasure;
mod faults;
mod invoices;
mod limits;
mod locks;
mod memory;
mod models;
mod outages;
mod pins;
mod planning;
mod postgres;
mod premises;
mod queues;
mod quotes;
#[cfg(feature = "pdf")]
mod races;
mod releases;
mod reports;
mod revisions;
mod search;
mod shares;
mod simulated;
#[path = "../../src/testing/simulation/mod.rs"]
mod simulation;
mod spreadsheets;
mod staff;
mod standards;
mod starting;
mod tokens;
mod transfers;
mod webhooks;
