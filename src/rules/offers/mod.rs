//! The life of a quote, from application to energisation. Paragraphs are the SHEPD statement's.
//!
//! Every step is a method of [`Book`], which holds the quotes that can affect one another. The
//! service loads a book, calls one step, and saves what changed.

mod acceptance;
mod affected;
mod application;
mod applying;
mod assets;
mod billing;
mod book;
mod changes;
mod claims;
mod curtailable;
mod curtailing;
mod deadlines;
mod eligibility;
mod ending;
mod energisation;
mod erasure;
mod event;
mod inspection;
mod invoice;
mod issuing;
mod offer;
mod payments;
mod queue;
mod quote;
mod recovery;
mod status;

pub use acceptance::{Acceptance, Extension, Staging};
pub use affected::Affected;
pub use application::{Applicant, Application, Kind, Postcode, Premises, QuoteRequest};
pub use applying::{Arrival, InformationRequest};
pub use assets::{AssetQueue, AssetUpdate, QueueSide};
pub use book::{At, Book, Changes, Contents};
pub use changes::Change;
pub use curtailing::{EndDateChange, LimitChange, QuarterRequest};
pub use deadlines::Lateness;
pub use eligibility::Curtailable;
pub use ending::{Cancellation, Termination};
pub use energisation::{ConditionMet, Conditions, Energisation, InspectionReport};
pub use erasure::{Person, erase_free_text};
pub use event::{Event, EventKind};
pub use inspection::{InspectionLevel, InspectionOutcome};
pub use invoice::{Invoice, InvoiceKind, InvoiceStatus, Payment};
pub use offer::{Offer, OfferInputs, Repricing};
pub use payments::{CreditRequest, PaymentRequest, RefundRequest, Variation};
pub use queue::Place;
pub use quote::{Instalment, Quote, Signature};
pub use recovery::Rebate;
pub use status::Status;

use crate::values::Faults;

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
