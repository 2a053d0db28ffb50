//! Offers that come to nothing: expiry, withdrawal, cancellation, termination (4.14 to 4.16, 6.23) and erasure.

use serde::{Deserialize, Serialize};
use serde_json::{Value, json};
use utoipa::ToSchema;

use super::{Book, Reason};
use crate::rules::billing::InvoiceKind;
use crate::rules::quote::{ChecklistItem, EventKind, Quote, Removal, Status};
use crate::values::{Faults, Money, Prose, QuoteId, Step, ensure};

#[derive(Clone, Debug, Default, Serialize, Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
pub struct Cancellation {
    pub reason: Option<Prose>,
}

#[derive(Clone, Debug, Serialize, Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
pub struct Termination {
    #[serde(default)]
    pub ground: TerminationGround,
    pub reason: Option<Prose>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize, ToSchema)]
#[serde(rename_all = "snake_case")]
pub enum TerminationGround {
    /// Available from a year after acceptance.
    #[default]
    LackOfProgress,
    /// A remedy notice has run out, and no evidence waits for an answer.
    Milestone,
    /// Any other ground in the offer's terms, which `reason` must give.
    Other,
}

impl Book {
    pub(super) fn end(&mut self, id: QuoteId, how: Status, reason: &str) -> Step {
        self.end_with(id, how, json!({ "reason": reason }))
    }

    pub(super) fn end_with(&mut self, id: QuoteId, how: Status, detail: Value) -> Step {
        if self[id].status().holds_capacity() {
            self.hand_down_claim(id)?;
        }
        let (reference, invoices) = (self.reference.clone(), self.account(id).invoices().len());
        let unbuilt = self[id]
            .claim()
            .and_then(|claim| claim.placed.as_ref())
            .filter(|_| self[id].energised_on().is_none());
        // Any job that was to be fed through its works is on the same model.
        unbuilt.inspect(|placed| _ = self.model_of(&placed.substation));
        let has_unbuilt_works = unbuilt.is_some();
        self.take(id, detail, |quote, now| quote.end(how, invoices, &reference, now))?;
        if has_unbuilt_works { self.strand_dependants(id) } else { Ok(()) }
    }

    /// A later offer for the same premises claims only its increase over this one. If it is not yet
    /// signed it is withdrawn, and otherwise it now needs the whole.
    fn hand_down_claim(&mut self, id: QuoteId) -> Step {
        let (base, Some(load)) = (&self[id], self[id].claim().map(|claim| claim.load)) else {
            return Ok(());
        };
        let builds_on = |other: &&Quote| {
            let recorded = other.claim().map(|claim| claim.builds_on.as_ref());
            other.offer().is_some()
                && recorded.is_some_and(|recorded| match recorded {
                    Some(earlier) => earlier.contains(&id),
                    None => {
                        other.number > base.number
                            && other.connection().could_build_on(base.connection())
                    }
                })
        };
        let later =
            self.records_of(id).into_iter().flat_map(|records| &records.quotes).filter(builds_on);
        for other in
            Vec::from_iter(later.map(|other| other.id).filter(|&other| self.need_quote(other)))
        {
            let reason = "The connection that it was to add to will not be made.";
            if self[other].status() == Status::Offered
                && self[other].organisation == self[id].organisation
            {
                self.end(other, Status::Withdrawn, reason)?;
            } else if let Some(claim) = self[other].claim_mut() {
                claim.load = claim.load.plus(load);
                claim.builds_on.get_or_insert_default().retain(|&earlier| earlier != id);
                self.excuse_from_gate(other);
                let reason = format!("{reason} It now claims that capacity too.");
                self.record(other, EventKind::Changed, json!({ "major": false, "reason": reason }));
            }
        }
        Ok(())
    }

    pub(super) fn expire(&mut self, id: QuoteId) -> Step {
        let reason = match self[id].status() {
            Status::Offered => "It was not accepted within its validity.",
            _ => "What was due on acceptance was not paid in time.",
        };
        self.end(id, Status::Expired, reason)?;
        self.close_charge(id, "The offer lapsed")
    }

    pub fn cancel(&mut self, id: QuoteId, Cancellation { reason }: &Cancellation) -> Step {
        let (before, is_cooling_off) =
            (self[id].status(), self.today() <= self[id].cooling_off_until());
        // Losing a queue first does not take away the right to cancel free of charge.
        let has_fee = self
            .account(id)
            .of_kind(InvoiceKind::OfferExpenses)
            .any(|fee| fee.standing().net.is_positive());
        if matches!(before, Status::Withdrawn | Status::Unsuccessful) && is_cooling_off && has_fee {
            return self.waive_expenses(id);
        }
        self.end_with(id, Status::Cancelled, json!({ "reason": reason }))?;
        if self[id].stranded_since.is_some() {
            let why = "Cancelled free, as the works that it depended on fell through";
            self.credit_all(id, InvoiceKind::ConnectionCharge, Money::ZERO, why)?;
            self.credit_all(id, InvoiceKind::OfferExpenses, Money::ZERO, why)?;
        } else if before == Status::Accepted {
            self.await_settlement(id, "Cancelled after acceptance")?;
        } else {
            self.close_charge(id, "Cancelled")?;
            if is_cooling_off {
                self.waive_expenses(id)?;
            } else if self[id].terms().is_none() {
                self.invoice_abandoned_work(
                    id,
                    "Connection Offer Expenses for a cancelled application",
                )?;
            }
        }
        self.settle()
    }

    /// The operator takes its offer back, so the applicant owes nothing but for work that has begun.
    pub fn withdraw(&mut self, id: QuoteId, why: &Reason) -> Step {
        // One that is listed for reinstatement is left as it is, and comes off the list.
        if self[id].reinstatable_since.take().is_some() {
            self.record(id, EventKind::Withdrawn, json!(why));
        } else {
            self.end(id, Status::Withdrawn, &why.reason)?;
        }
        self.close_charge(id, "The offer was withdrawn")?;
        self.credit_all(id, InvoiceKind::OfferExpenses, Money::ZERO, "The offer was withdrawn")?;
        self.settle()
    }

    fn waive_expenses(&mut self, id: QuoteId) -> Step {
        self.credit_all(
            id,
            InvoiceKind::OfferExpenses,
            Money::ZERO,
            "Cancelled in the cooling-off period",
        )
    }

    pub fn terminate(&mut self, id: QuoteId, Termination { ground, reason }: &Termination) -> Step {
        self[id].status().allows("terminated", &[Status::Accepted])?;
        let from = self[id].stalls_on().unwrap_or(self.today());
        match ground {
            TerminationGround::LackOfProgress => {
                ensure(
                    self.today() >= from,
                    format_args!(
                        "This offer cannot be terminated for lack of progress before {from} (SHEPD 6.23)."
                    ),
                )?;
            }
            TerminationGround::Milestone => {
                let is_missed = |item: ChecklistItem| {
                    item.evidence_on.is_none()
                        && item.remedy_by.is_some_and(|day| day < self.today())
                };
                ensure(
                    self[id].unmet_conditions().any(is_missed),
                    "This needs a remedy notice that has run out, with no evidence that waits for an answer.",
                )?;
            }
            TerminationGround::Other if reason.is_none() => {
                return Err(Faults::one("/reason", "is required with the ground `other`").into());
            }
            TerminationGround::Other => {}
        }
        self.end_with(id, Status::Terminated, json!({ "ground": ground, "reason": reason }))?;
        self.await_settlement(id, "Terminated")?;
        self.settle()
    }

    /// Refused while the operator still has business with the person.
    pub fn erase(&mut self, id: QuoteId, removal: &Removal) -> Step {
        let (quote, status) = (&self[id], self[id].status());
        let is_settled = self.account(id).is_settled()
            && quote.unsettled_since.is_none()
            && !quote.security_held().is_positive();
        let is_curtailed = status == Status::Energised
            && quote.curtailment().is_some_and(|curtailed| curtailed.is_open(self.today()));
        let has_no_business = if removal.is_of_present_person() {
            !status.may_become(Status::Cancelled) && is_settled && !is_curtailed
        } else {
            let mut invoices = self.account(id).invoices().iter();
            invoices.all(|invoice| invoice.is_settled() || !removal.covers_invoice(invoice))
        };
        ensure(
            has_no_business,
            format_args!(
                "Nothing was erased: {} is still live, or has money to settle.",
                quote.reference
            ),
        )?;
        removal.erase_from_quote(&mut self[id]);
        self.record(id, EventKind::Erased, json!({ "former": !removal.is_of_present_person() }));
        Ok(())
    }
}
