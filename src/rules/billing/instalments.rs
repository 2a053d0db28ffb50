//! Paying a Connection Charge in stages (SHEPD 6.20).

use jiff::civil::Date;
use serde::{Deserialize, Serialize};
use utoipa::ToSchema;

use super::invoice::share_of_rates;
use super::{Account, Heading, Invoice, InvoiceKind, InvoiceStatus};
use crate::values::{Faults, InvoiceId, Money, Step, Totals};

const MOST_INSTALMENTS: usize = 60;

/// Part of the Connection Charge that is paid after acceptance (6.20).
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
pub struct Instalment {
    pub due_on: Date,
    /// With VAT.
    pub amount: Money,
}

#[derive(Clone, Debug, Serialize, Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
pub struct Staging {
    /// What is put off until after acceptance, in at most 60 parts. The rest is due on acceptance.
    pub instalments: Vec<Instalment>,
}

/// In order of date, and together no more than the charge.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Instalments(Vec<Instalment>);

impl Staging {
    /// `charge` is what is to be invoiced on acceptance, with VAT.
    pub fn check(&self, charge: Money, today: Date) -> Result<Instalments, Faults> {
        let (mut faults, mut after) = (Faults::default(), today);
        faults.at_most("/instalments", &self.instalments, MOST_INSTALMENTS);
        for (index, part) in self.instalments.iter().enumerate().take(MOST_INSTALMENTS) {
            let [amount, due_on] =
                ["amount", "due_on"].map(|field| format!("/instalments/{index}/{field}"));
            faults.require(part.amount.is_positive(), &amount, "must be above zero");
            faults.pence(&amount, part.amount);
            faults.date(&due_on, part.due_on);
            faults.require(part.due_on > after, &due_on, format_args!("must be after {after}"));
            after = part.due_on;
        }
        faults.finish()?;
        if deferred_beyond(&self.instalments, Date::MIN) > charge {
            let detail = format_args!("must not come to more than the {charge} to be invoiced");
            return Err(Faults::one("/instalments", detail));
        }
        Ok(Instalments(self.instalments.clone()))
    }
}

impl Instalments {
    pub fn parts(&self) -> &[Instalment] {
        &self.0
    }
}

impl Account {
    /// Invoices the Connection Charge: what is due on acceptance, and each stage by itself.
    pub fn raise_charge(
        &mut self,
        to: &Heading<'_>,
        net: Money,
        pay_by: Date,
        instalments: &Instalments,
    ) -> Step {
        let (kind, statement) = (InvoiceKind::ConnectionCharge, to.statement.clone()?);
        let (mut left, rates) = to.with_vat(kind, net)?;
        let invoice = |description: &str, amount: Totals, due_on| {
            let amount = (amount, share_of_rates(&rates, amount.net));
            to.invoice(statement, kind, description, amount, due_on)
        };
        // Invoices are numbered in the order of their ids.
        let (first, mut stages) = (InvoiceId::generate(), Vec::new());
        for (part, stage) in instalments.0.iter().zip(1..) {
            let gross = part.amount.min(left.gross);
            let vat = left.vat.share(gross.0, left.gross.0);
            let amount = Totals::new(gross - vat, vat);
            left = left - amount;
            let description =
                format!("Connection Charge, stage {stage} of {}", instalments.0.len());
            stages
                .push(Invoice { stage: Some(stage), ..invoice(&description, amount, part.due_on) });
        }
        let all = [Invoice { id: first, ..invoice("Connection Charge", left, pay_by) }]
            .into_iter()
            .chain(stages);
        all.filter(|one| one.gross.is_positive()).for_each(|one| self.post(one));
        Ok(())
    }

    /// Changes a Connection Charge that is binding already. An increase is one more stage of it.
    pub fn adjust_charge(
        &mut self,
        to: &Heading<'_>,
        [old, new]: [Money; 2],
        why: &str,
        due_on: Date,
    ) -> Step {
        let kind = InvoiceKind::ConnectionCharge;
        // VAT on the difference alone could miss the new price by a penny.
        let by = to.with_vat(kind, new)?.0 - to.with_vat(kind, old)?.0;
        if !by.net.is_positive() {
            let Totals { net, vat, .. } = Totals::default() - by;
            self.credit_latest(to, kind, net, Some(vat), why)?;
            return self.carry_over(to);
        }
        let amount = (by, to.with_vat(kind, by.net)?.1);
        let stage = self.invoices.iter().filter_map(|one| one.stage).max().unwrap_or(0) + 1;
        let invoice = to.invoice(to.statement.clone()?, kind, why, amount, due_on);
        self.post(Invoice { stage: Some(stage), ..invoice });
        Ok(())
    }

    /// A charge that release 0.1.0 staged has one invoice, which its instalments are parts of.
    fn undivided<'a>(&self, instalments: &'a [Instalment]) -> &'a [Instalment] {
        if self.invoices.iter().any(|one| one.stage.is_some()) { &[] } else { instalments }
    }

    /// Adds up some measure of the invoices that must be paid before the offer binds.
    pub fn due_on_acceptance(
        &self,
        instalments: &[Instalment],
        measure: impl Fn(&Invoice) -> Money,
    ) -> Money {
        let due = self.invoices.iter().filter(|one| {
            one.stage.is_none()
                && matches!(one.kind, InvoiceKind::OfferExpenses | InvoiceKind::ConnectionCharge)
        });
        due.map(measure).sum::<Money>() - deferred_beyond(self.undivided(instalments), Date::MIN)
    }

    /// The day by which the next part of an invoice must be paid. The Connection Charge follows
    /// `pay_by`, which can move after it is invoiced.
    pub fn next_due_on(
        &self,
        invoice: &Invoice,
        instalments: &[Instalment],
        pay_by: Option<Date>,
    ) -> Option<Date> {
        let parts = self.undivided(instalments);
        let mut days = parts.iter().map(|part| part.due_on);
        let moved = pay_by
            .or_else(|| days.find(|&day| invoice.outstanding > deferred_beyond(parts, day)))
            .filter(|_| invoice.kind == InvoiceKind::ConnectionCharge && invoice.stage.is_none());
        (invoice.status == InvoiceStatus::Open).then(|| moved.unwrap_or(invoice.due_on))
    }
}

fn deferred_beyond(parts: &[Instalment], day: Date) -> Money {
    parts.iter().filter(|later| later.due_on > day).map(|later| later.amount).sum()
}
