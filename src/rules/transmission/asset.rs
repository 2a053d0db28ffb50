//! One connection asset in one charging year (3.1, 5.2, 5.4).

use jiff::civil::{Date, date};
use rust_decimal::{Decimal, dec};
use serde::Serialize;
use utoipa::ToSchema;

use super::TransmissionStatement;
use crate::values::{Money, Percent};

/// The year in which the charging year that holds `day` starts.
pub(super) fn charging_year(day: Date) -> i16 {
    day.year() - i16::from(day.month() < 4)
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, ToSchema)]
pub struct YearFigures {
    pub gav: Money,
    /// At mid-year, before any contribution.
    pub nav: Money,
    pub depreciation: Money,
    #[serde(rename = "return")]
    pub return_on_nav: Money,
    pub maintenance: Money,
    pub running_cost: Money,
    /// The four charges, before VAT.
    pub total: Money,
}

impl std::ops::Add for YearFigures {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self {
            gav: self.gav + other.gav,
            nav: self.nav + other.nav,
            depreciation: self.depreciation + other.depreciation,
            return_on_nav: self.return_on_nav + other.return_on_nav,
            maintenance: self.maintenance + other.maintenance,
            running_cost: self.running_cost + other.running_cost,
            total: self.total + other.total,
        }
    }
}

/// An asset in service.
#[derive(Clone, Copy)]
pub(super) struct InService {
    /// As indexed to the present year.
    pub gav: Money,
    pub life: u16,
    /// Charging years completed.
    pub age: u16,
    /// The days charged in its first year, and the days that year had.
    first_year: (Decimal, Decimal),
    /// The share of its capital that no contribution has met.
    pub unfunded: Decimal,
}

pub(super) fn whole_year(
    gav: Money,
    life: u16,
    age: u16,
    contributed: Percent,
    rates: &TransmissionStatement,
) -> YearFigures {
    let unfunded = Decimal::ONE - contributed.0 / Decimal::ONE_HUNDRED;
    InService { gav, life, age, first_year: (Decimal::ONE, Decimal::ONE), unfunded }.figures(rates)
}

impl InService {
    pub fn new(gav: Money, life: u16, commissioned_on: Date) -> Self {
        let year = charging_year(commissioned_on);
        let days_from =
            |day: Date| Decimal::from(date(year + 1, 4, 1).duration_since(day).as_hours() / 24);
        Self {
            gav: gav.rounded(),
            life,
            age: 0,
            first_year: (days_from(commissioned_on), days_from(date(year, 4, 1))),
            unfunded: Decimal::ONE,
        }
    }

    pub fn next_year(&mut self, index: Decimal) {
        (self.gav, self.age) = (Money(self.gav.0 * index).rounded(), self.age + 1);
    }

    /// What is still to be recovered on 1 April.
    pub fn opening_nav(&self) -> Money {
        let ((days, of), life) = (self.first_year, Decimal::from(self.life));
        let charged =
            if self.age == 0 { Decimal::ZERO } else { days + of * Decimal::from(self.age - 1) };
        Money(self.gav.0 * self.unfunded).share((life * of - charged).max(Decimal::ZERO), life * of)
    }

    /// The last year takes whatever is left: the odd pence, and the rest of a part first year.
    fn depreciation(&self) -> Money {
        let (capital, life, (days, of)) =
            (Money(self.gav.0 * self.unfunded), Decimal::from(self.life), self.first_year);
        let (first, usual) = (capital.share(days, of * life), capital.share(Decimal::ONE, life));
        let last_age = self.life - u16::from(days == of);
        let left =
            capital.rounded() - first - Money(usual.0 * Decimal::from(self.age.saturating_sub(1)));
        match self.age {
            0 => first,
            age if age < last_age => usual.min(left).max(Money::ZERO),
            age if age == last_age => left.max(Money::ZERO),
            _ => Money::ZERO,
        }
    }

    pub fn figures(&self, rates: &TransmissionStatement) -> YearFigures {
        let (days, of) = if self.age == 0 { self.first_year } else { (Decimal::ONE, Decimal::ONE) };
        // 5.4 misplaces a bracket. It is GAV × (life − (age + 0.5)) ÷ life.
        let (life, years_left) = (
            Decimal::from(self.life),
            (Decimal::from(self.life) - Decimal::from(self.age) - dec!(0.5)).max(Decimal::ZERO),
        );
        let of_gav = |percent: Percent| self.gav.share(percent.0 * days, Decimal::ONE_HUNDRED * of);
        let depreciation = self.depreciation();
        let return_on_nav = Money(self.gav.0 * self.unfunded)
            .share(rates.return_percent.0 * years_left * days, Decimal::ONE_HUNDRED * life * of);
        let (maintenance, running_cost) =
            (of_gav(rates.maintenance_percent), of_gav(rates.running_cost_percent));
        let total = depreciation + return_on_nav + maintenance + running_cost;
        YearFigures {
            gav: self.gav,
            nav: self.gav.share(years_left, life),
            depreciation,
            return_on_nav,
            maintenance,
            running_cost,
            total,
        }
    }

    /// Once it has been replaced, only what is left of its depreciation is charged.
    pub fn after_replacement(&self) -> YearFigures {
        let depreciation = self.depreciation();
        YearFigures { depreciation, total: depreciation, ..YearFigures::default() }
    }
}
