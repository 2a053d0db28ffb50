//! What ops record against an invoice: payments, refunds, corrections and variations.

use serde::{Deserialize, Serialize};
use utoipa::ToSchema;

use super::{Account, Heading, Invoice, InvoiceKind, InvoiceStatus, Payment, Posting};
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

pub fn positive_pence(at: &str, amount: Money) -> Result<(), Faults> {
    let mut faults = Faults::default();
    if faults.pence(at, amount) {
        faults.require(amount.is_positive(), at, "must be above zero");
    }
    faults.finish()
}

impl Account {
    fn invoice_mut(&mut self, id: InvoiceId) -> Step<&mut Invoice> {
        let mut invoices =
            self.invoices.iter_mut().filter(|one| one.kind != InvoiceKind::CreditNote);
        invoices.find(|invoice| invoice.id == id).ok_or_else(|| {
            Refusal::Conflict("This is a credit note. Use the invoice that it corrects.".into())
        })
    }

    pub fn pay(
        &mut self,
        to: &Heading<'_>,
        id: InvoiceId,
        request: &PaymentRequest,
    ) -> Step<Payment> {
        positive_pence("/amount", request.amount)?;
        let invoice = self.invoice_mut(id)?;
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
        self.post_payment(to, id, amount, request.reference.clone())
    }

    pub fn refund(
        &mut self,
        to: &Heading<'_>,
        id: InvoiceId,
        request: &RefundRequest,
    ) -> Step<Payment> {
        positive_pence("/amount", request.amount)?;
        let invoice = self.invoice_mut(id)?;
        ensure(
            request.amount <= invoice.refund_due,
            format_args!("The refund due on this invoice is {}.", invoice.refund_due),
        )?;
        invoice.refunded = invoice.refunded + request.amount;
        self.post_payment(to, id, Money::ZERO - request.amount, request.reference.clone())
    }

    fn post_payment(
        &mut self,
        to: &Heading<'_>,
        invoice_id: InvoiceId,
        amount: Money,
        reference: Option<Code>,
    ) -> Step<Payment> {
        let invoice = self.invoice_mut(invoice_id)?;
        invoice.rebalance();
        let (outstanding, refund_due) = (invoice.outstanding, invoice.refund_due);
        let payment = Payment {
            id: PaymentId::generate(),
            invoice_id,
            amount,
            reference,
            recorded_at: to.now,
        };
        self.postings.push(Posting::Paid { payment: payment.clone(), outstanding, refund_due });
        Ok(payment)
    }

    /// Corrects an invoice with a credit note.
    pub fn correct(&mut self, to: &Heading<'_>, id: InvoiceId, request: &CreditRequest) -> Step {
        let standing = self.invoice_mut(id)?.standing().net;
        ensure(standing.is_positive(), "This invoice has been credited in full.")?;
        let net = request.net.unwrap_or(standing);
        positive_pence("/net", net)?;
        ensure(
            net <= standing,
            format_args!("At most {standing} of this invoice is left to credit."),
        )?;
        self.credit(to, id, net, &request.reason)
    }
}
