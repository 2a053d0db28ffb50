//! Invoices and credit notes.

use jiff::civil::Date;
use serde::{Deserialize, Serialize};
use utoipa::ToSchema;

use crate::rules::charging::VatAtRate;
use crate::rules::statement::Category;
use crate::values::{Code, InvoiceId, Kva, Line, Money, Percent, Prose, QuoteId, Totals};

/// What was billed never changes. The fields from `status` on follow payments and credit notes.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, ToSchema)]
pub struct Invoice {
    pub id: InvoiceId,
    /// Invoices and credit notes share one series, with no gaps.
    pub number: i64,
    pub quote_id: QuoteId,
    pub quote_reference: String,
    pub organisation: Code,
    pub customer: Line,
    pub customer_address: Prose,
    /// The statement whose operator raised it.
    pub statement: Code,
    pub statement_version: u32,
    pub kind: InvoiceKind,
    pub description: Line,
    /// Negative on a credit note, as are `vat` and `gross`.
    pub net: Money,
    pub vat: Money,
    pub gross: Money,
    /// The part of `net` that takes each rate of VAT.
    pub vat_rates: Vec<NetAtRate>,
    pub issued_on: Date,
    pub due_on: Date,
    /// For a credit note: the invoice that it corrects.
    pub credits: Option<InvoiceId>,
    /// The credited invoice whose place it takes.
    pub replaces: Option<InvoiceId>,
    /// Counts the parts of the Connection Charge that fall due after acceptance, from 1.
    pub stage: Option<u32>,
    pub works: Option<Works>,
    pub status: InvoiceStatus,
    pub paid: Money,
    pub credited: Totals,
    pub refunded: Money,
    /// Still to be paid.
    pub outstanding: Money,
    /// Paid and no longer owed.
    pub refund_due: Money,
    /// The day by which the next part of `outstanding` must be paid.
    pub next_due_on: Option<Date>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, ToSchema)]
#[serde(rename_all = "snake_case")]
pub enum InvoiceKind {
    OfferExpenses,
    ConnectionCharge,
    FeasibilityStudy,
    Variation,
    Inspection,
    /// What the system operator charges for a cancellation or a reduction (Schedule 22, 1.44A).
    CancellationCharge,
    Disconnection,
    CreditNote,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, ToSchema)]
#[serde(rename_all = "snake_case")]
pub enum InvoiceStatus {
    Open,
    Paid,
    /// Credited in full, or itself a credit note.
    Credited,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, ToSchema)]
pub struct NetAtRate {
    pub percent: Percent,
    pub net: Money,
}

/// The job that an invoice is for, as it stood on the day.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, ToSchema)]
#[schema(as = InvoicedWorks)]
pub struct Works {
    pub premises: Prose,
    pub category: Category,
    pub capacity_kva: Kva,
}

/// Splits `net` between some rates, as they share their own total.
pub(super) fn share_of_rates(rates: &[NetAtRate], net: Money) -> Vec<NetAtRate> {
    let (mut left, mut whole) = (net, rates.iter().map(|rate| rate.net).sum::<Money>());
    let share = |rate: &NetAtRate| {
        let net = left.share(rate.net.0, whole.0);
        (left, whole) = (left - net, whole - rate.net);
        NetAtRate { net, ..*rate }
    };
    rates.iter().map(share).collect()
}

impl Invoice {
    /// The highest rate takes any penny of rounding, so that the parts come to the invoice's VAT.
    pub fn vat_by_rate(&self) -> Vec<VatAtRate> {
        let at_rate =
            |&NetAtRate { percent, net }| VatAtRate { percent, net, vat: percent.of(net) };
        let mut parts: Vec<_> = self.vat_rates.iter().map(at_rate).collect();
        let rounding = self.vat - parts.iter().map(|part| part.vat).sum();
        if let Some(highest) = parts.iter_mut().max_by_key(|part| part.percent) {
            highest.vat = highest.vat + rounding;
        }
        parts
    }

    /// What has not been credited.
    pub fn standing(&self) -> Totals {
        Totals::new(self.net, self.vat) - self.credited
    }

    /// Nothing is owed on it in either direction.
    pub fn is_settled(&self) -> bool {
        self.outstanding + self.refund_due == Money::ZERO
    }

    pub(super) fn rebalance(&mut self) {
        let owed = self.standing().gross.max(Money::ZERO);
        let balance = owed - (self.paid - self.refunded);
        self.outstanding = balance.max(Money::ZERO);
        self.refund_due = self.outstanding - balance;
        self.status = match (owed.is_positive(), balance.is_positive()) {
            (false, _) => InvoiceStatus::Credited,
            (true, true) => InvoiceStatus::Open,
            (true, false) => InvoiceStatus::Paid,
        };
    }
}
