//! A quote as callers see it.

use jiff::Timestamp;
use jiff::civil::Date;
use serde::Serialize;
use utoipa::ToSchema;

use crate::rules::billing::{Instalment, Invoice};
use crate::rules::curtailment::CurtailmentTerms;
use crate::rules::ledger::Place;
use crate::rules::quote::*;
use crate::rules::reference::Reference;
use crate::rules::statement::Category;
use crate::store::StoredQuote;
use crate::values::{Code, Line, QuoteId};

#[derive(Clone, Debug, Serialize, ToSchema)]
#[schema(as = Quote)]
pub struct QuoteView {
    pub id: QuoteId,
    #[schema(example = "Q-000123")]
    pub reference: String,
    pub kind: Kind,
    pub status: Status,
    pub category: Category,
    pub organisation: Code,
    pub created_at: Timestamp,
    /// Sets the place in a queue. Null until the application is complete.
    pub application_date: Option<Timestamp>,
    /// The last day for the operator to quote.
    pub due_on: Option<Date>,
    pub late: Option<Lateness>,
    /// The last day to pay, while payment is awaited.
    pub pay_by: Option<Date>,
    /// The last day on which cancelling is free of offer expenses.
    pub cooling_off_until: Date,
    #[serde(flatten)]
    pub application: Application,
    /// A minor change that waits for a designer. The offer stands until then.
    pub pending_change: Option<Application>,
    /// What the applicant has been asked for.
    pub information_needed: Vec<Line>,
    /// Why the service did not design the job itself.
    pub design_needs: Vec<String>,
    pub linked_to: Option<QuoteId>,
    pub reapplied_as: Option<QuoteId>,
    /// It waits for a designer, and later offers are conditional behind it.
    pub holds_place: bool,
    /// Empty unless the offer is interactive.
    pub queue: Vec<Place>,
    /// The offer that stands. Left out until one is issued.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub offer: Option<Offer>,
    pub revised_offer: Option<RevisedOffer>,
    /// A curtailable connection's terms, as they stand today.
    pub curtailment: Option<CurtailmentTerms>,
    pub signature: Option<Signature>,
    pub accepted_on: Option<Date>,
    pub energised_on: Option<Date>,
    /// The last day of a temporary supply.
    pub supply_ends_on: Option<Date>,
    /// When an embedded network's capacity is next reviewed.
    pub next_review_on: Option<Date>,
    /// It ended or was reduced after acceptance, and no refund is due until ops settle its costs.
    pub awaits_settlement: bool,
    pub instalments: Vec<Instalment>,
    /// For a POC offer.
    pub conditions: Option<Conditions>,
    /// Every condition and milestone of the offer.
    pub checklist: Vec<ChecklistItem>,
    pub securities: Vec<Security>,
    pub files: Vec<Attachment>,
    pub works: Option<WorksDates>,
    pub accuracy_claim: Option<AccuracyClaim>,
    /// What the operator owes, or has paid, for each standard that it missed.
    pub guaranteed_payments: Vec<GuaranteedPayment>,
    pub invoices: Vec<Invoice>,
    /// Shown only to staff.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub assigned_to: Option<Line>,
}

impl QuoteView {
    pub(super) fn new(
        StoredQuote { quote, offer, invoices, assigned_to, .. }: StoredQuote,
        reference: &Reference,
        today: Date,
    ) -> Self {
        let (issued, dates) = (quote.offer(), quote.dates());
        Self {
            status: quote.status(),
            application_date: dates.application_date,
            due_on: dates.due_on,
            late: quote.lateness(reference, today),
            pay_by: quote.pay_by(),
            cooling_off_until: quote.cooling_off_until(),
            pending_change: quote.pending_change().cloned(),
            holds_place: quote.status() == Status::AwaitingDesign && quote.claim().is_some(),
            queue: quote.queue().to_vec(),
            offer: offer
                .zip(issued)
                .map(|(offer, now)| Offer { valid_until: now.valid_until, ..offer }),
            curtailment: quote.curtailment().map(|curtailed| curtailed.terms.clone()),
            signature: quote.signature().cloned(),
            accepted_on: quote.accepted_on(),
            energised_on: quote.energised_on(),
            supply_ends_on: quote.supply_ends_on(),
            next_review_on: quote.next_review_on(),
            revised_offer: quote.revised_offer(today),
            awaits_settlement: quote.unsettled_since.is_some(),
            instalments: quote.instalments().to_vec(),
            conditions: quote.poc_conditions(),
            checklist: quote.checklist(),
            works: quote.works,
            accuracy_claim: quote.accuracy_claim,
            guaranteed_payments: quote.compensation(reference, today),
            id: quote.id,
            reference: quote.reference,
            kind: quote.kind,
            category: quote.category,
            organisation: quote.organisation,
            created_at: quote.created_at,
            application: quote.application,
            information_needed: quote.information_needed,
            design_needs: quote.design_needs,
            linked_to: quote.linked_to,
            reapplied_as: quote.reapplied_as,
            securities: quote.securities,
            files: quote.files,
            assigned_to,
            invoices,
        }
    }
}
