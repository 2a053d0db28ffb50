//! What a customer owes for a contract that is given up (4.16, and Schedule 22, 1.44A).

use serde::{Deserialize, Serialize};
use serde_json::json;
use utoipa::ToSchema;

use super::Book;
use crate::rules::billing::InvoiceKind;
use crate::rules::quote::{EventKind, WorksDates};
use crate::values::{Faults, Money, Prose, QuoteId, Step, ensure};

/// Both sums are before VAT.
#[derive(Clone, Debug, Serialize, Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
pub struct Settlement {
    /// The cost of work done and materials ordered, apart from assessment and design and anything
    /// invoiced as a variation. Required if the offer has ended, and otherwise not taken.
    pub works_done: Option<Money>,
    /// What the system operator charges for the cancellation or the reduction.
    #[serde(default)]
    pub cancellation_charge: Money,
    pub reason: Option<Prose>,
}

impl Book {
    /// For an offer that ends while it is not binding. Work may have begun on a payment that then bounced.
    pub(super) fn close_charge(&mut self, id: QuoteId, why: &str) -> Step {
        let has_begun = |works: WorksDates| works.started_on.or(works.completed_on).is_some();
        if self[id].has_costs || self[id].works.is_some_and(has_begun) {
            return self.await_settlement(id, why);
        }
        self.credit_all(id, InvoiceKind::ConnectionCharge, Money::ZERO, why)
    }

    /// Stages that are still unpaid are no longer asked for. Nothing goes back yet.
    pub(super) fn await_settlement(&mut self, id: QuoteId, why: &str) -> Step {
        self[id].unsettled_since = Some(self.today());
        self.bill(id, |account, to| {
            let unpaid = account
                .invoices()
                .iter()
                .filter(|one| one.stage.is_some() && one.paid == Money::ZERO);
            let unpaid = Vec::from_iter(unpaid.map(|one| (one.id, one.standing().net)));
            unpaid.into_iter().try_for_each(|(stage, net)| account.credit(to, stage, net, why))
        })
    }

    pub fn settle_costs(&mut self, id: QuoteId, settlement: &Settlement) -> Step {
        let Settlement { works_done, cancellation_charge, .. } = *settlement;
        let quote = &self[id];
        ensure(
            quote.unsettled_since.is_some(),
            "This quote has no cancellation or reduction to settle.",
        )?;
        let mut faults = Faults::default();
        faults.pence("/works_done", works_done.unwrap_or_default());
        faults.pence("/cancellation_charge", cancellation_charge);
        faults.require(
            works_done.is_some() == quote.status().is_ending(),
            "/works_done",
            "is required for an offer that has ended, even if it is 0, and only for that",
        );
        faults.finish()?;
        let fee =
            quote.terms().map(|terms| terms.fee - quote.expenses.invoiced).unwrap_or_default();
        self[id].unsettled_since = None;
        self[id].has_costs |= works_done.is_some_and(Money::is_positive);
        self.record(id, EventKind::Settled, json!(settlement));
        if let Some(owed) = works_done.map(|works| works + fee) {
            let more = owed - self.account(id).billed(InvoiceKind::ConnectionCharge);
            self.credit_all(id, InvoiceKind::ConnectionCharge, owed, "Works not done")?;
            self.invoice_under_terms(
                id,
                InvoiceKind::Variation,
                "Work done before the offer ended",
                more.max(Money::ZERO),
            )?;
        }
        self.invoice_under_terms(
            id,
            InvoiceKind::CancellationCharge,
            "Transmission cancellation charge",
            cancellation_charge,
        )?;
        self.bill(id, |account, to| account.carry_over(to))
    }
}
