//! Offers that come to nothing: expiry, cancellation and termination (4.14 to 4.16, 6.23).

use jiff::Span;
use serde::{Deserialize, Serialize};
use serde_json::json;
use utoipa::ToSchema;

use super::book::At;
use super::{Book, InvoiceKind, Status};
use crate::values::{Money, Prose, Step, ensure};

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
    /// Any other ground in the offer's terms, which `reason` must give.
    Other,
}

impl Book {
    pub(super) fn expire(&mut self, at: At) -> Step {
        let reason = match self[at].status {
            Status::Offered => "It was not accepted within its validity.",
            _ => "What was due on acceptance was not paid in time.",
        };
        self.move_because(at, Status::Expired, reason)?;
        self.credit_all(at, InvoiceKind::ConnectionCharge, Money::ZERO, "The offer lapsed")?;
        Ok(())
    }

    pub fn cancel(&mut self, at: At, Cancellation { reason }: Cancellation) -> Step {
        let (before, is_cooling_off) =
            (self[at].status, self.today() <= self[at].cooling_off_until());
        // Losing a queue first does not take away the right to cancel free of charge.
        let has_fee = self
            .invoices_of(self[at].id)
            .any(|one| one.kind == InvoiceKind::OfferExpenses && one.standing().net.is_positive());
        if matches!(before, Status::Withdrawn | Status::Unsuccessful) && is_cooling_off && has_fee {
            return self.waive_expenses(at);
        }
        self.move_to(at, Status::Cancelled, json!({ "reason": reason }))?;
        if before == Status::Accepted {
            self.credit_unbuilt_works(at, "Cancelled after acceptance")?;
        } else {
            self.credit_all(at, InvoiceKind::ConnectionCharge, Money::ZERO, "Cancelled")?;
            if is_cooling_off {
                self.waive_expenses(at)?;
            } else if self[at].terms.is_none() {
                self.invoice_abandoned_work(
                    at,
                    "Connection Offer Expenses for a cancelled application",
                )?;
            }
        }
        self.settle()
    }

    fn waive_expenses(&mut self, at: At) -> Step {
        self.credit_all(
            at,
            InvoiceKind::OfferExpenses,
            Money::ZERO,
            "Cancelled in the cooling-off period",
        )
    }

    pub fn terminate(&mut self, at: At, Termination { ground, reason }: Termination) -> Step {
        self[at].status.allows("terminated", &[Status::Accepted])?;
        let from =
            self[at].accepted_on.unwrap_or(self.today()).saturating_add(Span::new().years(1));
        match ground {
            TerminationGround::LackOfProgress => {
                ensure(
                    self.today() >= from,
                    format_args!(
                        "This offer cannot be terminated for lack of progress before {from} (SHEPD 6.23)."
                    ),
                )?;
            }
            TerminationGround::Other if reason.is_none() => {
                return Err(crate::values::Faults::one(
                    "/reason",
                    "is required with the ground `other`",
                )
                .into());
            }
            TerminationGround::Other => {}
        }
        self.move_to(at, Status::Terminated, json!({ "ground": ground, "reason": reason }))?;
        self.credit_unbuilt_works(at, "Terminated")?;
        self.settle()
    }

    /// Credits the Connection Charge, but for the assessment and design in it (4.16). Ops invoice
    /// any work already done as a variation.
    fn credit_unbuilt_works(&mut self, at: At, why: &str) -> Step {
        let quote = &self[at];
        let kept = quote.terms.as_ref().map(|terms| terms.fee - quote.fee_invoiced.net);
        self.credit_all(at, InvoiceKind::ConnectionCharge, kept.unwrap_or_default(), why)?;
        self[at].instalments.clear();
        Ok(())
    }
}
