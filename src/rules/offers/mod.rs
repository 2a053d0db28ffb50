//! The steps in a quote's life, each of which may move other quotes. Paragraphs are the SHEPD
//! statement's.
//!
//! A step is a method of [`Book`]. It asks `quote`, `ledger`, `billing` and `curtailment` to do
//! their parts, in order, and records the events. The service loads a book, takes one step, and
//! saves what changed.

mod acceptance;
mod affected;
mod assets;
mod book;
mod changes;
mod conditions;
mod curtailment_steps;
mod curtailment_terms;
mod disconnection;
mod drafts;
mod earlier_works;
mod ending;
mod energisation;
mod files;
mod gate;
mod inspection;
mod intake;
mod invoicing;
mod issuing;

mod models;
mod paying;
mod queues;
mod reinstatement;
mod revisions;
mod scope;
mod second_comers;
mod settlement;
mod standards;

pub use acceptance::{Acceptance, Extension};
pub use affected::Affected;
pub use assets::{AssetQueue, AssetUpdate, QueueSide};
pub use book::{Book, Changes, Contents, Reason, Surroundings, Turn};
pub use conditions::{
    ConditionAction, ConditionMet, ConditionStep, SecurityGiven, SecurityRelease,
};
pub use disconnection::Disconnection;
pub use drafts::Confirmation;
pub use ending::{Cancellation, Termination};
pub use energisation::{Energisation, InspectionReport};
pub use files::Filing;
pub use inspection::{InspectionLevel, InspectionOutcome};
pub use intake::InformationRequest;
pub use models::MappedLength;
pub use paying::Variation;
pub use queues::HoldRelease;
pub use revisions::Transfer;
pub use scope::{Needs, Reach, Scope};
pub use settlement::Settlement;
pub use standards::{AccuracyDecision, PaymentDecision, WorksReport};

#[cfg(test)]
mod tests;
