//! Security that a customer has given (Electricity Act 1989, section 20).

use jiff::civil::Date;
use rust_decimal::Decimal;
use serde::{Deserialize, Serialize};
use utoipa::ToSchema;

use super::Quote;
use crate::values::{Code, Money, Percent};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, ToSchema)]
pub struct Security {
    pub form: SecurityForm,
    pub amount: Money,
    pub reference: Option<Code>,
    pub received_on: Date,
    /// A year's interest on cash.
    pub interest_percent: Option<Percent>,
    pub released_on: Option<Date>,
    /// What goes back with cash, beside its `amount`. Set on release.
    pub interest: Option<Money>,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, ToSchema)]
#[serde(rename_all = "snake_case")]
pub enum SecurityForm {
    Cash,
    Bond,
    Guarantee,
    LetterOfCredit,
}

impl Security {
    /// Interest is simple, by the day, over a year of 365 days.
    pub fn release(&mut self, on: Date) {
        let days = Decimal::from((on - self.received_on).get_days());
        self.released_on = Some(on);
        self.interest = self
            .interest_percent
            .map(|rate| self.amount.share(rate.0 * days, Decimal::from(36_500)));
    }
}

impl Quote {
    pub fn security_held(&self) -> Money {
        self.securities.iter().filter(|one| one.released_on.is_none()).map(|one| one.amount).sum()
    }
}
