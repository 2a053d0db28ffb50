//! The small types that every other layer is written in.

mod difference;
mod exact;
mod fault;
mod grid;
mod id;
mod money;
mod page;
mod quantity;
mod refusal;
mod rule;
mod text;

pub use difference::Difference;
pub use exact::parse_exact;
pub use fault::{Fault, Faults};
pub use grid::{Direction, Level, Limit, Voltage};
pub use id::*;
pub use money::{Money, Totals};
pub use page::{Page, Paging};
pub use quantity::{Hours, Kva, Number, Percent};
pub use refusal::{Refusal, Step, ensure};
pub use rule::{Document, Rule};
pub use text::{Code, Line, Prose, email_key, visible};

/// The name that a unit enum variant has in JSON.
pub fn name_of(variant: &impl serde::Serialize) -> String {
    serde_plain::to_string(variant).unwrap_or_default()
}
