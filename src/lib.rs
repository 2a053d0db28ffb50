//! Quotes connections to Great Britain's electricity networks.
//!
//! The service is the product, and its JSON is the contract. The library offers the two
//! calculations that need no database, in those same terms.
//!
//! ```
//! let request = br#"{
//!     "statement": "illustrative",
//!     "connection": {"kind": "demand", "import_kva": "23"},
//!     "design": {"poc_voltage": "lv", "minimum_scheme": {"items": [
//!         {"description": "Service cable", "work": "extension", "cost": "1000", "contestable": true}
//!     ]}}
//! }"#;
//! let charge = gridquote::Calculator::new().charge(request)?;
//! assert!(charge.contains(r#""gross":"1200.00""#));
//! # Ok::<(), gridquote::Error>(())
//! ```

// A request goes one way: `cli` or `http`, then `service`, then `store`.
mod cli;
mod http;
mod service;
mod store;

// The rules are pure: no I/O, no clock and no database.
mod calendar;
mod charging;
mod curtailment;
mod designer;
mod network;
mod offers;
mod second_comers;
mod statement;
mod transmission;

// What the layers are written in.
mod access;
mod calculator;
mod documents;
mod files;
mod reference;
mod values;

#[cfg(test)]
mod fuzz;
#[cfg(test)]
mod testing;

pub use calculator::{Calculator, Error};
pub use cli::run;
