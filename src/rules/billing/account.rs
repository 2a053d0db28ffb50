//! Raising one quote's invoices.

use jiff::Timestamp;
use jiff::civil::Date;

use super::invoice::NetAtRate;
use super::{Invoice, InvoiceKind, InvoiceStatus, Payment, Works};
use crate::rules::calendar;
use crate::rules::charging::{Connection, VatMix};
use crate::rules::statement::{Category, Statements, Version};
use crate::values::{Code, Faults, InvoiceId, Line, Money, Prose, QuoteId, Refusal, Step, Totals};

#[derive(Clone, Debug, Default)]
pub struct Account {
    /// In the order in which they were raised. New ones have the number 0 until they are saved.
    pub(super) invoices: Vec<Invoice>,
    /// Those of each invoice that has anything paid.
    pub(super) payments: Vec<Payment>,
    pub(super) postings: Vec<Posting>,
}

/// Who is billed, by whom, and when.
pub struct Heading<'a> {
    pub quote_id: QuoteId,
    pub quote_reference: &'a str,
    pub organisation: &'a Code,
    pub customer: &'a Line,
    pub customer_address: Prose,
    pub premises: Prose,
    pub category: Category,
    pub connection: &'a Connection,
    /// The offer expenses in the price that are invoiced already, before VAT.
    pub expenses: Money,
    /// The offer was priced from sample figures.
    pub is_sample: bool,
    /// Today's, which gives a new invoice its letterhead and its rates of VAT (HMRC's VATTOS7210). A
    /// credit note has that of its invoice, from `statements`.
    pub statement: Result<&'a Version, Faults>,
    pub statements: &'a Statements,
    pub now: Timestamp,
}

/// Something done to an account, for the quote's history.
#[derive(Clone, Debug)]
pub enum Posting {
    Invoiced { invoice_id: InvoiceId, kind: InvoiceKind, gross: Money },
    Paid { payment: Payment, outstanding: Money, refund_due: Money },
}

impl Account {
    pub fn include(&mut self, invoice: Invoice) {
        self.invoices.push(invoice);
    }

    pub fn include_payment(&mut self, payment: Payment) {
        self.payments.push(payment);
    }

    pub fn invoices(&self) -> &[Invoice] {
        &self.invoices
    }

    pub fn take_postings(&mut self) -> Vec<Posting> {
        std::mem::take(&mut self.postings)
    }

    pub fn of_kind(&self, kind: InvoiceKind) -> impl DoubleEndedIterator<Item = &Invoice> {
        self.invoices.iter().filter(move |invoice| invoice.kind == kind)
    }

    /// What stands of the invoices of a kind, before VAT.
    pub fn billed(&self, kind: InvoiceKind) -> Money {
        self.of_kind(kind).map(|one| one.standing().net).sum()
    }

    pub fn outstanding(&self) -> Money {
        self.invoices.iter().map(|invoice| invoice.outstanding).sum()
    }

    /// Nothing is owed either way.
    pub fn is_settled(&self) -> bool {
        self.invoices.iter().all(Invoice::is_settled)
    }

    /// An amount of nil makes no invoice.
    pub fn raise(
        &mut self,
        to: &Heading<'_>,
        kind: InvoiceKind,
        description: &str,
        net: Money,
        due_on: Date,
    ) -> Step {
        if net != Money::ZERO {
            let amount = to.with_vat(kind, net)?;
            self.post(to.invoice(to.statement.clone()?, kind, description, amount, due_on));
        }
        Ok(())
    }

    pub(super) fn invoice_mut(&mut self, id: InvoiceId) -> Step<&mut Invoice> {
        let mut invoices =
            self.invoices.iter_mut().filter(|one| one.kind != InvoiceKind::CreditNote);
        invoices.find(|invoice| invoice.id == id).ok_or_else(|| {
            Refusal::Conflict("This is a credit note. Use the invoice that it corrects.".into())
        })
    }

    pub(super) fn post(&mut self, mut invoice: Invoice) {
        invoice.rebalance();
        let Invoice { id: invoice_id, kind, gross, .. } = invoice;
        self.postings.push(Posting::Invoiced { invoice_id, kind, gross });
        self.invoices.push(invoice);
    }
}

impl Heading<'_> {
    pub(super) fn today(&self) -> Date {
        calendar::date_of(self.now)
    }

    /// The Connection Charge takes what is left of the whole price's VAT, so that it and the expenses
    /// come to the offer exactly.
    pub fn with_vat(&self, kind: InvoiceKind, net: Money) -> Step<(Totals, Vec<NetAtRate>)> {
        let figures = &self.statement.clone()?.figures;
        let mix = |expenses| VatMix::of(self.connection, figures, expenses);
        let standard = figures.vat.standard_percent;
        let (total, rates) = match kind {
            InvoiceKind::OfferExpenses
            | InvoiceKind::FeasibilityStudy
            | InvoiceKind::CancellationCharge
            | InvoiceKind::Disconnection => {
                return Ok((
                    Totals::new(net, standard.of(net)),
                    vec![NetAtRate { percent: standard, net }],
                ));
            }
            InvoiceKind::ConnectionCharge => {
                let earlier = Totals::new(self.expenses, standard.of(self.expenses));
                (
                    mix(self.expenses).add_to(net + self.expenses) - earlier,
                    mix(Money::ZERO).split(net),
                )
            }
            _ => (mix(Money::ZERO).add_to(net), mix(Money::ZERO).split(net)),
        };
        Ok((
            total,
            rates.iter().map(|rate| NetAtRate { percent: rate.percent, net: rate.net }).collect(),
        ))
    }

    pub(super) fn invoice(
        &self,
        statement: &Version,
        kind: InvoiceKind,
        description: &str,
        (amount, vat_rates): (Totals, Vec<NetAtRate>),
        due_on: Date,
    ) -> Invoice {
        let sample =
            if self.is_sample || statement.figures.sample { " (sample figures)" } else { "" };
        Invoice {
            id: InvoiceId::generate(),
            number: 0,
            quote_id: self.quote_id,
            quote_reference: self.quote_reference.to_owned(),
            organisation: self.organisation.clone(),
            customer: self.customer.clone(),
            customer_address: self.customer_address.clone(),
            statement: statement.figures.name.clone(),
            statement_version: statement.version,
            vat_rates,
            kind,
            description: Line::own(format!("{description}{sample}")),
            net: amount.net,
            vat: amount.vat,
            gross: amount.gross,
            issued_on: self.today(),
            due_on,
            credits: None,
            replaces: None,
            stage: None,
            works: Some(Works {
                premises: self.premises.clone(),
                category: self.category,
                capacity_kva: self.connection.size(),
            }),
            status: InvoiceStatus::Open,
            paid: Money::ZERO,
            credited: Totals::default(),
            refunded: Money::ZERO,
            outstanding: Money::ZERO,
            refund_due: Money::ZERO,
            next_due_on: None,
        }
    }
}
