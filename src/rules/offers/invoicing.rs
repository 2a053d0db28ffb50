//! What is invoiced and credited, and when (2.14, 4.9 to 4.16).

use serde_json::json;

use super::Book;
use crate::rules::billing::*;
use crate::rules::calendar;
use crate::rules::charging::Connection;
use crate::rules::quote::{EventKind, Kind};
use crate::rules::statement::{Category, Statement};
use crate::values::{Money, QuoteId, Step};

impl Book {
    pub(super) fn account(&self, id: QuoteId) -> &Account {
        static NONE: std::sync::LazyLock<Account> = std::sync::LazyLock::new(Account::default);
        self.accounts.get(&id).unwrap_or(&NONE)
    }

    /// Does something to a quote's account, and records it.
    pub(super) fn bill<T>(
        &mut self,
        id: QuoteId,
        post: impl FnOnce(&mut Account, &Heading<'_>) -> Step<T>,
    ) -> Step<T> {
        let reference = self.reference.clone();
        let (quote, statements) = (&self.quotes[&id], &reference.statements);
        let heading = Heading {
            quote_id: id,
            quote_reference: &quote.reference,
            organisation: &quote.organisation,
            customer: &quote.application.applicant.name,
            customer_address: quote.application.postal_address(),
            premises: quote.application.premises.full_address(),
            category: quote.category,
            connection: quote.connection(),
            expenses: quote.expenses.invoiced,
            is_sample: quote.terms().is_some_and(|terms| terms.sample),
            statement: self.statement(&reference, None),
            statements,
            now: self.turn.now,
        };
        let account = self.accounts.entry(id).or_default();
        let outcome = post(account, &heading)?;
        for posting in account.take_postings() {
            match posting {
                Posting::Invoiced { invoice_id, kind, gross } => {
                    let detail = json!({ "invoice_id": invoice_id, "kind": kind, "gross": gross });
                    self.record(id, EventKind::InvoiceIssued, detail);
                }
                Posting::Paid { payment, outstanding, refund_due } => {
                    let Payment {
                        id: payment_id, invoice_id, amount, received_on, reverses, ..
                    } = payment;
                    let kind = match (reverses, amount.is_positive()) {
                        (Some(_), _) => EventKind::PaymentReversed,
                        (None, true) => EventKind::PaymentRecorded,
                        (None, false) => EventKind::RefundRecorded,
                    };
                    let detail = json!({
                        "payment_id": payment_id, "invoice_id": invoice_id, "amount": amount,
                        "received_on": received_on, "outstanding": outstanding, "refund_due": refund_due,
                    });
                    self.record(id, kind, detail);
                    self.new.payments.push(payment);
                }
            }
        }
        Ok(outcome)
    }

    pub(super) fn give_expenses_notice(
        &mut self,
        id: QuoteId,
        connection: &Connection,
        statement: &Statement,
    ) {
        let category = Category::expected(connection, statement);
        if category.is_free() || connection.needs_only_notifying() {
            return;
        }
        (self[id].expenses.noticed_on, self[id].expenses.unnoticed) = (self.today(), false);
        if self[id].kind.is_offer() {
            let detail = json!({
                "notice": "Connection Offer Expenses are payable whether or not you accept the offer, unless you \
                           cancel by the end of the cooling-off period. The amount follows the class of the works.",
                "expected_net": statement.offer_expenses(category, connection.size()).on_issue,
                "cooling_off_until": self[id].cooling_off_until(),
                "statement": statement.name,
            });
            self.record(id, EventKind::ExpensesNotice, detail);
        }
    }

    pub(super) fn invoice_on_issue(
        &mut self,
        id: QuoteId,
        statement: &Statement,
        is_revision: bool,
    ) -> Step {
        let quote = &self[id];
        let fee = quote.terms().map(|terms| terms.fee_on_issue).unwrap_or_default();
        if quote.kind == Kind::FeasibilityStudy {
            let fee = statement.feasibility_study_fee.unwrap_or_default();
            self.invoice_under_terms(id, InvoiceKind::FeasibilityStudy, "Feasibility study", fee)?;
        } else if quote.kind.is_offer() && quote.expenses.invoiced != fee {
            // A correction brings no new fee. It is in the price, and so is paid only on acceptance.
            if self.reason.is_some() && is_revision && fee > quote.expenses.invoiced {
                return Ok(());
            }
            // A revision with another fee replaces the earlier invoice.
            let earlier = self.account(id).of_kind(InvoiceKind::OfferExpenses).next_back();
            if let Some(earlier) = earlier.filter(|_| quote.expenses.invoiced.is_positive()) {
                let (earlier, net) = (earlier.id, earlier.standing().net);
                self.bill(id, |account, to| {
                    account.credit(to, earlier, net, "The offer was revised")
                })?;
            }
            self[id].expenses.invoiced = fee;
            self.invoice_under_terms(
                id,
                InvoiceKind::OfferExpenses,
                "Connection Offer Expenses",
                fee,
            )?;
        }
        Ok(())
    }

    /// The fee for an application that is given up before any offer (4.15).
    pub(super) fn invoice_abandoned_work(&mut self, id: QuoteId, description: &str) -> Step {
        let (quote, reference) = (&self[id], self.reference.clone());
        if !quote.kind.is_offer() || quote.expenses.unnoticed {
            return Ok(());
        }
        let statement = &self.statement(&reference, quote.statement.as_deref())?.figures;
        let fee =
            statement.offer_expenses(quote.category, quote.application.connection.size()).on_issue;
        let due_on = calendar::days_after(self.today(), statement.payment_days);
        self.bill(id, |account, to| {
            account.raise(to, InvoiceKind::OfferExpenses, description, fee, due_on)
        })
    }

    /// Invoices the Connection Charge, in place of any that stands. What was paid is carried over.
    pub(super) fn invoice_charge(&mut self, id: QuoteId, net: Money) -> Step {
        let (Some(offer), Some(pay_by)) = (self[id].offer(), self[id].pay_by()) else {
            return Ok(());
        };
        let (instalments, kind) = (offer.instalments.clone(), InvoiceKind::ConnectionCharge);
        self.bill(id, |account, to| {
            let replaces = account.billed(kind).is_positive();
            account.credit_all(to, kind, Money::ZERO, "Invoiced afresh")?;
            account.raise_charge(to, net, pay_by, &instalments)?;
            if replaces { account.carry_over(to) } else { Ok(()) }
        })
    }

    /// The price less the fee invoiced on issue, before VAT.
    pub(super) fn connection_charge(&self, id: QuoteId) -> Money {
        self[id]
            .terms()
            .map(|terms| terms.price.net - self[id].expenses.invoiced)
            .unwrap_or_default()
    }

    pub(super) fn invoice_under_terms(
        &mut self,
        id: QuoteId,
        kind: InvoiceKind,
        description: &str,
        net: Money,
    ) -> Step {
        let due_on = self.payment_due_on(id);
        self.bill(id, |account, to| account.raise(to, kind, description, net, due_on))
    }

    pub(super) fn payment_due_on(&self, id: QuoteId) -> jiff::civil::Date {
        calendar::days_after(self.today(), self[id].terms().map_or(0, |terms| terms.payment_days))
    }

    /// Credits the invoices of a kind until they come to `kept`, before VAT.
    pub(super) fn credit_all(
        &mut self,
        id: QuoteId,
        kind: InvoiceKind,
        kept: Money,
        why: &str,
    ) -> Step {
        self.bill(id, |account, to| account.credit_all(to, kind, kept, why))
    }
}
