//! Paying a Connection Charge in stages (SHEPD 6.20).

use jiff::civil::Date;
use serde::{Deserialize, Serialize};
use utoipa::ToSchema;

use super::{Invoice, InvoiceKind, InvoiceStatus};
use crate::values::{Faults, Money};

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
        let instalments = Instalments(self.instalments.clone());
        if instalments.deferred_beyond(Date::MIN) > charge {
            let detail = format_args!("must not come to more than the {charge} to be invoiced");
            return Err(Faults::one("/instalments", detail));
        }
        Ok(instalments)
    }
}

impl Instalments {
    pub fn parts(&self) -> &[Instalment] {
        &self.0
    }

    pub fn deferred_beyond(&self, day: Date) -> Money {
        self.0.iter().filter(|later| later.due_on > day).map(|later| later.amount).sum()
    }

    /// The day by which the next part of an invoice must be paid. The Connection Charge follows
    /// `pay_by` and the instalments, which can move after it is invoiced.
    pub fn next_due_on(&self, invoice: &Invoice, pay_by: Option<Date>) -> Option<Date> {
        let mut days = self.0.iter().map(|part| part.due_on);
        let staged =
            pay_by.or_else(|| days.find(|&day| invoice.outstanding > self.deferred_beyond(day)));
        let due_on = staged.filter(|_| invoice.kind == InvoiceKind::ConnectionCharge);
        (invoice.status == InvoiceStatus::Open).then(|| due_on.unwrap_or(invoice.due_on))
    }
}
