//! Validity, signing and becoming binding (2.16, 2.31, 2.32, 4.2, 6.20).

use jiff::civil::Date;
use serde::{Deserialize, Serialize};
use serde_json::json;
use utoipa::ToSchema;

use super::Book;
use crate::rules::billing::{InvoiceKind, Staging};
use crate::rules::quote::{EventKind, Status};
use crate::values::{Line, QuoteId, Step, ensure};

#[derive(Clone, Debug, Serialize, Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
pub struct Acceptance {
    pub signed_by: Line,
    /// The revision that was read. If another has been issued since, the answer is 409.
    pub revision: Option<u32>,
}

#[derive(Clone, Debug, Serialize, Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
pub struct Extension {
    /// Later than the present date, and at most 730 days from today.
    pub valid_until: Date,
}

impl Book {
    pub fn accept(&mut self, id: QuoteId, acceptance: &Acceptance) -> Step {
        let (quote, revision) = (&self[id], self[id].revision());
        ensure(
            quote.kind.is_offer(),
            "An estimate or a study is not an offer, and cannot be accepted (SHEPD 2.8, 2.9).",
        )?;
        if quote.revised().is_none() {
            quote.status().allows("accepted", &[Status::Offered])?;
        }
        let is_current = acceptance.revision.is_none_or(|read| read == revision);
        ensure(is_current, format_args!("The offer that stands is revision {revision}."))?;
        if let Some(revised) = quote.revised().cloned() {
            return self.accept_revision(id, &revised, acceptance);
        }
        ensure(
            self.linked(id).is_none_or(|other| other.status() != Status::ConditionallyAccepted),
            "The linked offer for this job has been signed. Cancel it to accept this one.",
        )?;
        let pay_by = quote.lapses_after().filter(|_| !quote.is_conditional());
        let mut detail = json!({ "revision": revision });
        pay_by.inspect(|day| detail["pay_by"] = json!(day));
        self.take(id, detail, |quote, now| quote.sign(acceptance.signed_by.clone(), now))?;
        if pay_by.is_some() {
            self.ask_for_payment(id)?;
        }
        self.settle()
    }

    /// An offer is signed and has its turn.
    pub(super) fn ask_for_payment(&mut self, id: QuoteId) -> Step {
        self.withdraw_linked(id)?;
        self.invoice_charge(id, self.connection_charge(id))?;
        self.bind_if_paid(id)
    }

    pub(super) fn withdraw_linked(&mut self, id: QuoteId) -> Step {
        let Some(other) = self.linked(id).filter(|other| other.status().is_unsigned()) else {
            return Ok(());
        };
        self.end(other.id, Status::Withdrawn, "The linked offer for this job was accepted.")
    }

    pub fn extend(&mut self, id: QuoteId, extension: &Extension) -> Step {
        let today = self.today();
        self[id].extend(extension.valid_until, today)?;
        self.record(id, EventKind::Extended, json!(extension));
        Ok(())
    }

    pub fn stage_payments(&mut self, id: QuoteId, staging: &Staging) -> Step {
        let live = [Status::Offered, Status::ConditionallyAccepted, Status::AwaitingPayment];
        self[id].status().allows("given staged payments", &live)?;
        let terms = self[id].terms().map(|terms| (terms.price.net, terms.staged_payments_above));
        let (net, floor) = terms.unwrap_or_default();
        ensure(
            net > floor,
            format_args!(
                "Only a charge above {floor}, before VAT, may be paid in stages (SHEPD 6.20)."
            ),
        )?;
        let billed = Some(self.account(id).billed(InvoiceKind::ConnectionCharge));
        let net = billed.filter(|net| net.is_positive()).unwrap_or(self.connection_charge(id));
        let (charge, _) = self.bill(id, |_, to| to.with_vat(InvoiceKind::ConnectionCharge, net))?;
        let instalments = staging.check(charge.gross, self.today())?;
        self.record(id, EventKind::PaymentsStaged, json!(staging));
        self[id].stage_payments(instalments);
        self.invoice_charge(id, net)?;
        self.bind_if_paid(id)?;
        self.settle()
    }
}
