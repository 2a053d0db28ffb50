//! What ops record against an invoice: payments, refunds, corrections and variations.

use serde::{Deserialize, Serialize};
use serde_json::json;
use utoipa::ToSchema;

use super::book::At;
use super::{Book, EventKind, InvoiceKind, InvoiceStatus, Payment, Status};
use crate::values::{Code, Faults, InvoiceId, Line, Money, PaymentId, Refusal, Step, ensure};

#[derive(Clone, Debug, Serialize, Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
pub struct PaymentRequest {
    pub amount: Money,
    /// The bank's reference. One that the invoice already has is refused.
    pub reference: Option<Code>,
    /// Record the payment even if it is more than is owed, and show the excess as a refund due.
    #[serde(default)]
    pub refund_excess: bool,
}

#[derive(Clone, Debug, Serialize, Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
pub struct RefundRequest {
    pub amount: Money,
    pub reference: Option<Code>,
}

#[derive(Clone, Debug, Serialize, Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
pub struct CreditRequest {
    pub reason: Line,
    /// Before VAT. Default: all that is not yet credited.
    pub net: Option<Money>,
}

/// A difference between the estimated and the actual cost (Schedule 22, 1.7).
#[derive(Clone, Debug, Serialize, Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
pub struct Variation {
    pub description: Line,
    /// Before VAT. A negative amount is credited against the Connection Charge.
    pub net: Money,
}

fn positive_pence(at: &str, amount: Money) -> Result<(), Faults> {
    let mut faults = Faults::default();
    if faults.pence(at, amount) {
        faults.require(amount.is_positive(), at, "must be above zero");
    }
    faults.finish()
}

impl Book {
    fn invoice_index(&self, id: InvoiceId) -> Step<usize> {
        let index = self
            .invoices
            .iter()
            .position(|invoice| invoice.id == id && invoice.kind != InvoiceKind::CreditNote);
        index.ok_or_else(|| {
            Refusal::Conflict("This is a credit note. Use the invoice that it corrects.".into())
        })
    }

    pub fn pay(&mut self, at: At, id: InvoiceId, request: PaymentRequest) -> Step<Payment> {
        positive_pence("/amount", request.amount)?;
        let index = self.invoice_index(id)?;
        let invoice = &mut self.invoices[index];
        let (amount, owed) = (request.amount, invoice.outstanding);
        let state = if invoice.status == InvoiceStatus::Credited {
            "has been credited, so it "
        } else {
            ""
        };
        ensure(
            amount <= owed || request.refund_excess,
            format_args!(
                "Nothing was recorded: the payment is {amount}, and this invoice {state}has {owed} outstanding. \
                 To record it with the excess as a refund due, send `refund_excess: true`."
            ),
        )?;
        invoice.paid = invoice.paid + amount;
        let payment =
            self.record_payment(at, index, EventKind::PaymentRecorded, amount, request.reference);
        self.bind_if_paid(at)?;
        self.settle().map(|()| payment)
    }

    pub fn refund(&mut self, at: At, id: InvoiceId, request: RefundRequest) -> Step<Payment> {
        positive_pence("/amount", request.amount)?;
        let index = self.invoice_index(id)?;
        let invoice = &mut self.invoices[index];
        ensure(
            request.amount <= invoice.refund_due,
            format_args!("The refund due on this invoice is {}.", invoice.refund_due),
        )?;
        invoice.refunded = invoice.refunded + request.amount;
        Ok(self.record_payment(
            at,
            index,
            EventKind::RefundRecorded,
            Money::ZERO - request.amount,
            request.reference,
        ))
    }

    fn record_payment(
        &mut self,
        at: At,
        index: usize,
        kind: EventKind,
        amount: Money,
        reference: Option<Code>,
    ) -> Payment {
        let invoice = &mut self.invoices[index];
        invoice.rebalance();
        let payment = Payment {
            id: PaymentId::generate(),
            invoice_id: invoice.id,
            amount,
            reference,
            recorded_at: self.now,
        };
        let detail = json!({ "invoice_id": invoice.id, "amount": amount, "outstanding": invoice.outstanding, "refund_due": invoice.refund_due });
        self.record(at, kind, detail);
        self.new.payments.push(payment.clone());
        payment
    }

    /// Corrects an invoice with a credit note.
    pub fn correct(&mut self, at: At, id: InvoiceId, request: &CreditRequest) -> Step {
        let index = self.invoice_index(id)?;
        let standing = self.invoices[index].standing().net;
        ensure(standing.is_positive(), "This invoice has been credited in full.")?;
        let net = request.net.unwrap_or(standing);
        positive_pence("/net", net)?;
        ensure(
            net <= standing,
            format_args!("At most {standing} of this invoice is left to credit."),
        )?;
        self.credit(at, index, net, &request.reason)?;
        self.bind_if_paid(at)?;
        self.settle()
    }

    pub fn vary(&mut self, at: At, Variation { description, net }: Variation) -> Step {
        positive_pence("/net", Money(net.0.abs()))?;
        if self[at].accepted_on.is_none() {
            self[at].status.allows("varied", &[Status::Accepted, Status::Energised])?;
        }
        if net.is_positive() {
            return self.invoice_under_terms(at, InvoiceKind::Variation, &description, net);
        }
        let charge = self.indices_of(at, InvoiceKind::ConnectionCharge).pop();
        let id = charge.map(|index| self.invoices[index].id);
        let id =
            id.ok_or_else(|| Refusal::Conflict("There is no Connection Charge to credit.".into()))?;
        self.correct(at, id, &CreditRequest { reason: description, net: Some(Money::ZERO - net) })
    }
}
