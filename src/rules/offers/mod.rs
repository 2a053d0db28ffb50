//! The life of a quote, from application to energisation. Paragraphs are the SHEPD statement's.
//!
//! Every step is a method of [`Book`], which holds the quotes that can affect one another. The
//! service loads a book, calls one step, and saves what changed.

mod acceptance;
mod affected;
mod application;
mod assets;
mod book;
mod changes;
mod claims;
mod curtailment_steps;
mod curtailment_terms;
mod deadlines;
mod eligibility;
mod ending;
mod energisation;
mod erasure;
mod event;
mod inspection;
mod intake;
mod invoice;
mod invoicing;
mod issuing;
mod offer;
mod payments;
mod queues;
mod quote;
mod second_comers;
mod status;

pub use acceptance::{Acceptance, Extension, Staging};
pub use affected::Affected;
pub use application::{Applicant, Application, Kind, Postcode, Premises, QuoteRequest};
pub use assets::{AssetQueue, AssetUpdate, QueueSide};
pub use book::{At, Book, Changes, Contents};
pub use changes::Change;
pub use curtailment_steps::{EndDateChange, LimitChange, QuarterRequest};
pub use deadlines::Lateness;
pub use eligibility::Curtailable;
pub use ending::{Cancellation, Termination};
pub use energisation::{ConditionMet, Conditions, Energisation, InspectionReport};
pub use erasure::{Person, erase_free_text};
pub use event::{Event, EventKind};
pub use inspection::{InspectionLevel, InspectionOutcome};
pub use intake::{Arrival, InformationRequest};
pub use invoice::{Invoice, InvoiceKind, InvoiceStatus, Payment};
pub use offer::{Offer, OfferInputs, Repricing};
pub use payments::{CreditRequest, PaymentRequest, RefundRequest, Variation};
pub use queues::Place;
pub use quote::{Instalment, Quote, Signature};
pub use second_comers::Rebate;
pub use status::Status;
