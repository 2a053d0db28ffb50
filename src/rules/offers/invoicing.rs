//! What is invoiced and credited, and when (2.14, 4.9 to 4.16).

use jiff::civil::Date;
use serde_json::json;

use super::book::At;
use super::{Book, EventKind, Invoice, InvoiceKind, InvoiceStatus, Kind, Quote};
use crate::rules::calendar;
use crate::rules::charging::VatMix;
use crate::rules::statement::{Category, Statement};
use crate::values::{InvoiceId, Line, Money, Step, Totals};

impl Quote {
    /// The day by which the next part of an invoice must be paid. The Connection Charge follows the
    /// quote's `pay_by` and its instalments, which can move after it is invoiced.
    pub(super) fn next_due_on(&self, invoice: &Invoice) -> Option<Date> {
        if invoice.status != InvoiceStatus::Open {
            return None;
        }
        let mut instalments = self.instalments.iter().map(|instalment| instalment.due_on);
        let staged = self
            .pay_by
            .or_else(|| instalments.find(|&day| invoice.outstanding > self.deferred_beyond(day)));
        staged.filter(|_| invoice.kind == InvoiceKind::ConnectionCharge).or(Some(invoice.due_on))
    }
}

impl Book {
    pub(super) fn give_expenses_notice(&mut self, at: At, statement: &Statement) {
        let quote = &self[at];
        if quote.kind.is_offer()
            && !quote.category.is_small()
            && quote.category != Category::Unmetered
        {
            let detail = json!({
                "notice": "Connection Offer Expenses are payable whether or not you accept the offer, unless you \
                           cancel by the end of the cooling-off period. The amount follows the class of the works.",
                "expected_net": statement.offer_expenses(quote.category, quote.application.connection.size()).on_issue,
                "cooling_off_until": quote.cooling_off_until(),
                "statement": statement.name,
            });
            self.record(at, EventKind::ExpensesNotice, detail);
        }
    }

    /// After a major change. Cooling-off starts again unless expenses are owed already.
    pub(super) fn renew_expenses_notice(&mut self, at: At, statement: &Statement) {
        if self.indices_of(at, InvoiceKind::OfferExpenses).is_empty() {
            self[at].noticed_on = self.today();
            self.give_expenses_notice(at, statement);
        }
    }

    pub(super) fn invoice_on_issue(&mut self, at: At, statement: &Statement) -> Step {
        let quote = &self[at];
        let fee = quote
            .terms
            .as_ref()
            .map(|terms| terms.vat.add_to(terms.fee_on_issue))
            .unwrap_or_default();
        if quote.kind == Kind::FeasibilityStudy {
            let fee = statement.feasibility_study_fee.unwrap_or_default();
            self.invoice_under_terms(at, InvoiceKind::FeasibilityStudy, "Feasibility study", fee)?;
        } else if quote.kind.is_offer() && quote.fee_invoiced != fee {
            // A revision with another fee, or another rate of VAT, replaces the earlier invoice.
            let earlier = self
                .indices_of(at, InvoiceKind::OfferExpenses)
                .pop()
                .filter(|_| quote.fee_invoiced.net.is_positive());
            if let Some(index) = earlier {
                self.credit(
                    at,
                    index,
                    self.invoices[index].standing().net,
                    "The offer was revised",
                )?;
            }
            self[at].fee_invoiced = fee;
            self.invoice_under_terms(
                at,
                InvoiceKind::OfferExpenses,
                "Connection Offer Expenses",
                fee.net,
            )?;
        }
        Ok(())
    }

    /// The fee for an application that is given up before any offer (4.15).
    pub(super) fn invoice_abandoned_work(&mut self, at: At, description: &str) -> Step {
        let (quote, reference) = (&self[at], self.reference.clone());
        if quote.kind.is_offer() {
            let statement = &self.statement(&reference, quote.statement.as_deref())?.figures;
            let connection = &quote.application.connection;
            let fee = VatMix::of(connection, statement)
                .add_to(statement.offer_expenses(quote.category, connection.size()).on_issue);
            let due_on = calendar::days_after(self.today(), statement.payment_days);
            self.raise(at, InvoiceKind::OfferExpenses, description, fee, due_on, None)?;
        }
        Ok(())
    }

    /// The price less the fee invoiced on issue. The VAT is a difference too, so that the two
    /// invoices come to the offer exactly.
    pub(super) fn connection_charge(&self, at: At) -> Totals {
        let quote = &self[at];
        quote.terms.as_ref().map(|terms| terms.price - quote.fee_invoiced).unwrap_or_default()
    }

    pub(super) fn invoice_connection_charge(&mut self, at: At, pay_by: Date) -> Step {
        self.raise(
            at,
            InvoiceKind::ConnectionCharge,
            "Connection Charge",
            self.connection_charge(at),
            pay_by,
            None,
        )
    }

    pub(super) fn invoice_under_terms(
        &mut self,
        at: At,
        kind: InvoiceKind,
        description: &str,
        net: Money,
    ) -> Step {
        let Some(terms) = &self[at].terms else { return Ok(()) };
        let due_on = calendar::days_after(self.today(), terms.payment_days);
        self.raise(at, kind, description, terms.vat.add_to(net), due_on, None)
    }

    fn raise(
        &mut self,
        at: At,
        kind: InvoiceKind,
        description: &str,
        amount: Totals,
        due_on: Date,
        credits: Option<InvoiceId>,
    ) -> Step {
        if amount.gross == Money::ZERO {
            return Ok(());
        }
        let quote = &self[at];
        // A credit note follows its invoice, and an invoice the offer, if there is one.
        let corrected = self
            .invoices
            .iter()
            .find(|invoice| Some(invoice.id) == credits)
            .map(|i| (&i.statement, i.statement_version));
        let named =
            corrected.or(quote.terms.as_ref().map(|terms| (&terms.statement, terms.version)));
        let statement =
            named.and_then(|(name, version)| self.reference.statements.exactly(name, version));
        let statement = statement
            .map_or_else(|| self.statement(&self.reference, quote.statement.as_deref()), Ok)?;
        let rates = VatMix::of(&quote.application.connection, &statement.figures).split(amount.net);
        let sample = if statement.figures.sample { " (sample figures)" } else { "" };
        let mut invoice = Invoice {
            id: InvoiceId::generate(),
            number: 0,
            quote_id: quote.id,
            quote_reference: quote.reference.clone(),
            organisation: quote.organisation.clone(),
            customer: quote.application.applicant.name.clone(),
            customer_address: quote.application.postal_address(),
            statement: statement.figures.name.clone(),
            statement_version: statement.version,
            vat_rates: rates
                .iter()
                .map(|rate| super::invoice::NetAtRate { percent: rate.percent, net: rate.net })
                .collect(),
            kind,
            description: Line::own(format!("{description}{sample}")),
            net: amount.net,
            vat: amount.vat,
            gross: amount.gross,
            issued_on: self.today(),
            due_on,
            credits,
            status: InvoiceStatus::Open,
            paid: Money::ZERO,
            credited: Totals::default(),
            refunded: Money::ZERO,
            outstanding: Money::ZERO,
            refund_due: Money::ZERO,
            next_due_on: None,
        };
        invoice.rebalance();
        self.record(
            at,
            EventKind::InvoiceIssued,
            json!({ "invoice_id": invoice.id, "kind": kind, "gross": invoice.gross }),
        );
        self.invoices.push(invoice);
        Ok(())
    }

    /// Credits `net` of an invoice, with the same share of its VAT.
    pub(super) fn credit(&mut self, at: At, index: usize, net: Money, why: &str) -> Step {
        let invoice = &mut self.invoices[index];
        let standing = invoice.standing();
        let credit = Totals::new(net, standing.vat.share(net.0, standing.net.0));
        invoice.credited = invoice.credited + credit;
        invoice.rebalance();
        let id = invoice.id;
        self.raise(
            at,
            InvoiceKind::CreditNote,
            why,
            Totals::default() - credit,
            self.today(),
            Some(id),
        )
    }

    pub(super) fn indices_of(&self, at: At, kind: InvoiceKind) -> Vec<usize> {
        (0..self.invoices.len())
            .filter(|&i| self.invoices[i].quote_id == self[at].id && self.invoices[i].kind == kind)
            .collect()
    }

    /// Credits each invoice of a kind down to `kept`, before VAT.
    pub(super) fn credit_all(&mut self, at: At, kind: InvoiceKind, kept: Money, why: &str) -> Step {
        for index in self.indices_of(at, kind) {
            let net = self.invoices[index].standing().net - kept;
            if net.is_positive() {
                self.credit(at, index, net, why)?;
            }
        }
        Ok(())
    }

    pub(super) fn outstanding(&self, at: At) -> Money {
        self.invoices_of(self[at].id).map(|invoice| invoice.outstanding).sum()
    }
}
