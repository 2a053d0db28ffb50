//! Invoices as a table, for the accounts.

use std::collections::BTreeSet;

use super::export::{Cell, row};
use crate::rules::billing::{Invoice, Payment};

use crate::values::{Money, Percent, name_of};

const HEADINGS: &str = "number id kind status quote organisation customer description issued_on \
    due_on net vat gross paid credited refunded outstanding refund_due credits last_paid_on \
    last_refunded_on payments";

/// It has a column of net and one of VAT for each rate.
pub struct InvoiceTable(BTreeSet<Percent>);

impl InvoiceTable {
    /// Today's three rates always have their columns, so that every export has the same shape.
    pub fn new(rates: Vec<Percent>) -> Self {
        Self(rates.into_iter().chain([0, 5, 20].map(|usual| Percent(usual.into()))).collect())
    }

    pub fn headings(&self) -> Vec<String> {
        let by_rate = self.0.iter().flat_map(|percent| {
            ["net", "vat"].map(|sum| format!("{sum}_at_{}_percent", name_of(percent)))
        });
        HEADINGS.split(' ').map(str::to_owned).chain(by_rate).collect()
    }

    /// `payments` are in order of time.
    pub fn row(&self, i: &Invoice, payments: &[Payment]) -> Vec<Cell> {
        let day = |payment: &Payment| payment.received_on;
        let last = |is_receipt| {
            Payment::standing(payments)
                .filter(|one| one.amount.is_positive() == is_receipt)
                .map(day)
                .max()
        };
        let listed: Vec<_> =
            payments.iter().map(|one| format!("{} {}", day(one), name_of(&one.amount))).collect();
        let mut cells = row![
            i.number,
            i.id.to_string(),
            name_of(&i.kind),
            name_of(&i.status),
            &*i.quote_reference,
            &*i.organisation,
            &*i.customer,
            &*i.description,
            i.issued_on,
            i.due_on,
            i.net,
            i.vat,
            i.gross,
            i.paid,
            i.credited.gross,
            i.refunded,
            i.outstanding,
            i.refund_due,
            i.credits.map(|id| id.to_string()),
            last(true),
            last(false),
            listed.join("; "),
        ];
        let parts = i.vat_by_rate();
        for percent in &self.0 {
            let parts = || parts.iter().filter(|part| part.percent == *percent);
            let net: Money = parts().map(|part| part.net).sum();
            cells.extend(row![net, parts().map(|part| part.vat).sum::<Money>()]);
        }
        cells
    }
}
