//! The outcome of a step that the rules may refuse.

use super::Faults;

/// Why a step was not taken.
#[derive(Debug, thiserror::Error)]
pub enum Refusal {
    /// The request is wrong in itself.
    #[error("{0}")]
    Invalid(#[from] Faults),
    /// The request is sound, but not as things stand.
    #[error("{0}")]
    Conflict(String),
}

pub type Step<T = ()> = Result<T, Refusal>;

/// Refuses with a conflict unless `holds`.
pub fn ensure(holds: bool, otherwise: impl std::fmt::Display) -> Step {
    if holds { Ok(()) } else { Err(Refusal::Conflict(otherwise.to_string())) }
}
