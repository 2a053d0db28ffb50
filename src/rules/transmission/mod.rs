//! Transmission connection charges. Paragraphs are those of Scottish Hydro Electric Transmission's
//! Basis of Transmission Owner Charges, April 2019.

mod annual;
mod asset;
mod fees;
mod one_off;
mod priced;
mod pricing;
mod revenue;
mod statement;
mod termination;

pub use annual::{AnnualCharges, AnnualChargesRequest};
pub use asset::YearFigures;
pub use fees::{ApplicationFeeRequest, FeeRefundRequest, ReconciliationRequest};
pub use one_off::OneOffRequest;
pub use priced::{Calculation, Priced};
pub use pricing::{IndicativeGavRequest, PriceAgreementRequest};
pub use revenue::{Revenue, RevenueRequest};
pub use statement::{TransmissionStatement, TransmissionStatements, TransmissionVersion};
pub use termination::{ReuseRequest, TerminationRequest};

#[cfg(test)]
mod tests;
