//! Quotes connections to Great Britain's electricity networks.
//!
//! The service is the product, and its JSON is the contract. The library offers the
//! calculations that need no database: two in those same terms, and the load flow.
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

// Each layer uses only those below it. `docs/architecture.md` is the map.
mod api;
mod calculator;
mod cli;
mod console;

mod service;

mod documents;
mod files;
mod store;

mod rules;
mod shares;

mod values;

#[cfg(test)]
mod testing;

pub use calculator::{Calculator, Error, Feeder};
pub use cli::run;
