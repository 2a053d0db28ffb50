//! Steps taken at a desk in memory.

mod buildable;
mod capacity;
mod earlier_works;
mod gate;
mod order;
mod pins;
mod pins_queued;
mod real_networks;
mod records;
mod shares;
mod small_jobs;
mod splitting;
mod standards;
mod steps;
mod sums;
mod supply;
mod trust;

use serde_json::{Value, json};

use super::*;
use crate::rules::quote::EventKind;
use crate::rules::quote::Status::*;
use crate::testing::desk::{Desk, claim, home, job, portal, route};
use crate::testing::{each, with};
use crate::values::QuoteId;
