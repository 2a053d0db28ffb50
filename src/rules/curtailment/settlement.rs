//! Measuring curtailment, and what is owed for too much of it (sections 3 to 5).

use std::collections::BTreeSet;

use jiff::civil::Date;
use jiff::{Span, Timestamp};
use rust_decimal::{Decimal, dec};
use serde::{Deserialize, Serialize};
use utoipa::ToSchema;

use super::instructions::Cause;
use super::{CurtailedCapacity, CurtailmentTerms, Instruction, Prices};
use crate::rules::calendar;
use crate::values::{Direction, Hours, Kva, Money, Rule};

/// Days after a Quarter's end in which to give notice (4.2) and to pay (3.3).
const DAYS_TO_SETTLE: u16 = 30;
/// The share of the limit at which the customer is warned. The text sets none (5.2).
const WARN_AT: Decimal = dec!(0.8);
/// The days of a year that must have passed before its rate is projected.
const PROJECT_AFTER_DAYS: i64 = 30;
const MOST_QUARTERS: usize = 400;

/// A calendar quarter, known by its last day.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize, ToSchema)]
pub struct Quarter(Date);

impl Quarter {
    pub fn of(day: Date) -> Self {
        Self(
            day.first_of_month()
                .saturating_add(Span::new().months(2 - (day.month() - 1) % 3))
                .last_of_month(),
        )
    }

    pub fn last_day(self) -> Date {
        self.0
    }

    pub fn settle_by(self) -> Date {
        calendar::days_after(self.0, DAYS_TO_SETTLE)
    }

    fn plus(self, quarters: i32) -> Self {
        Self::of(self.0.saturating_add(Span::new().months(3 * quarters)))
    }

    fn since(self, earlier: Self) -> i32 {
        i32::from(self.0.year() - earlier.0.year()) * 4
            + i32::from(self.0.month() - earlier.0.month()) / 3
    }

    fn close(self) -> Timestamp {
        calendar::close_of(self.0)
    }
}

/// A curtailable connection as it stands today.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, ToSchema)]
pub struct CurtailedConnection {
    /// Those of the offer, with any later agreement, direction or amendment.
    pub terms: CurtailmentTerms,
    pub energised_on: Option<Date>,
    /// The Quarters whose notice has yet to be given.
    pub notices_owed: BTreeSet<Quarter>,
    pub payments: Vec<AnnualPayment>,
    /// The last Quarter in which each warning was given, with whether the limit had been passed.
    #[schema(value_type = Vec<Vec<Value>>)]
    pub warned: Vec<(Direction, bool, Quarter)>,
}

/// What the operator owes the customer for a year. A corrected notice adds the difference.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, ToSchema)]
pub struct AnnualPayment {
    pub quarter_end: Quarter,
    pub amount: Money,
    pub due_on: Date,
    pub paid_on: Option<Date>,
}

#[derive(Clone, Debug, Serialize, ToSchema)]
pub struct Account {
    pub terms: CurtailmentTerms,
    pub energised_on: Option<Date>,
    /// From energisation to the present Quarter.
    pub quarters: Vec<QuarterReport>,
    pub warnings: Vec<LimitWarning>,
    pub notices_owed: BTreeSet<Quarter>,
    pub payments: Vec<AnnualPayment>,
}

#[derive(Clone, Debug, Serialize, Deserialize, ToSchema)]
pub struct QuarterReport {
    pub quarter_end: Quarter,
    /// It is a fourth Quarter since energisation, so any excess is paid for.
    pub ends_year: bool,
    /// The last day for the notice, and for any payment.
    pub due_on: Date,
    pub directions: Vec<DirectionReport>,
}

#[derive(Clone, Debug, Serialize, Deserialize, ToSchema)]
pub struct DirectionReport {
    pub direction: Direction,
    /// Full Curtailment Hours in this Quarter.
    pub quarter_hours: Hours,
    /// In this Quarter and the three before it (3.1, 3.2).
    pub rolling_hours: Hours,
    pub limit_hours: Hours,
    pub curtailable_kva: Kva,
    /// The Exceeded Curtailment Price at the Quarter's end. Null if none has been set.
    pub price_per_mvah: Option<Money>,
    /// Nil unless the Quarter ends a year. Null if something is owed and there is no price.
    pub payment: Option<Money>,
    /// Each period of Curtailment, cut to the Quarter.
    pub periods: Vec<Instruction>,
}

#[derive(Clone, Debug, Serialize, ToSchema)]
pub struct LimitWarning {
    pub direction: Direction,
    /// The limit has been passed already.
    pub exceeded: bool,
    pub rule: Rule,
}

/// The instructions that count, cut to a span of time.
fn within(
    instructions: &[Instruction],
    direction: Direction,
    from: Timestamp,
    to: Timestamp,
) -> impl Iterator<Item = Instruction> {
    let counts = move |i: &&Instruction| {
        i.direction == direction
            && i.cause == Cause::DistributionConstraint
            && i.start < to
            && i.end > from
    };
    instructions.iter().filter(counts).map(move |i| Instruction {
        start: i.start.max(from),
        end: i.end.min(to),
        ..*i
    })
}

/// Kept in kVA-seconds, which are exact, until the one division at the end.
fn kva_seconds(periods: impl Iterator<Item = Instruction>) -> Decimal {
    periods
        .map(|period| {
            period.kva.0 * Decimal::from(period.end.duration_since(period.start).as_secs())
        })
        .sum()
}

impl CurtailedCapacity {
    fn full_hours(&self, kva_seconds: Decimal) -> Hours {
        Hours::rounded(kva_seconds / (self.curtailable_kva.0 * dec!(3600)))
    }

    fn allowance(&self) -> Decimal {
        self.limit_hours.0 * self.curtailable_kva.0 * dec!(3600)
    }
}

impl CurtailedConnection {
    pub fn new(terms: CurtailmentTerms) -> Self {
        Self {
            terms,
            energised_on: None,
            notices_owed: BTreeSet::new(),
            payments: Vec::new(),
            warned: Vec::new(),
        }
    }

    /// The Quarter of energisation is the first of the first year.
    fn year_end(&self, quarter: Quarter) -> Quarter {
        quarter
            .plus(3 - quarter.since(self.energised_on.map_or(quarter, Quarter::of)).rem_euclid(4))
    }

    pub fn report(
        &self,
        quarter: Quarter,
        instructions: &[Instruction],
        prices: &Prices<'_>,
    ) -> QuarterReport {
        let ends_year = self.year_end(quarter) == quarter;
        let directions = self.terms.sides().map(|(direction, side)| {
            let since = |back: i32| {
                within(instructions, direction, quarter.plus(-back).close(), quarter.close())
            };
            let rolling = kva_seconds(since(4));
            let price =
                prices.on(quarter.0, direction, self.terms.reinforcement_cost, side.maximum_kva);
            let excess = Some(rolling - side.allowance())
                .filter(|excess| ends_year && excess > &Decimal::ZERO);
            DirectionReport {
                direction,
                quarter_hours: side.full_hours(kva_seconds(since(1))),
                rolling_hours: side.full_hours(rolling),
                limit_hours: side.limit_hours,
                curtailable_kva: side.curtailable_kva,
                price_per_mvah: price,
                payment: excess.map_or(Some(Money::ZERO), |excess| {
                    Some(Money(excess.saturating_mul(price?.0) / dec!(3_600_000)).rounded())
                }),
                periods: since(1).collect(),
            }
        });
        QuarterReport {
            quarter_end: quarter,
            ends_year,
            due_on: quarter.settle_by(),
            directions: directions.collect(),
        }
    }

    /// Notes the notices that a change to these instructions calls for: those of their Quarters,
    /// and of the years that they fall in.
    pub fn owe_notices(&mut self, changed: &[Instruction]) {
        for instruction in changed.iter().filter(|i| i.cause == Cause::DistributionConstraint) {
            let quarters = std::iter::successors(
                Some(Quarter::of(calendar::date_of(instruction.start))),
                |quarter| Some(quarter.plus(1)),
            );
            for quarter in
                quarters.take(6).take_while(|quarter| quarter.plus(-1).close() < instruction.end)
            {
                self.notices_owed.extend([quarter, self.year_end(quarter)]);
            }
        }
    }

    /// The limit is passed, is four-fifths used, or will be passed at this year's rate (5.2, 5.3).
    pub fn warnings(&self, instructions: &[Instruction], today: Date) -> Vec<LimitWarning> {
        let (quarter, year_end) = (Quarter::of(today), self.year_end(Quarter::of(today)));
        let year_start =
            year_end.plus(-4).close().max(calendar::start_of(self.energised_on.unwrap_or(today)));
        let [gone, whole] = [calendar::close_of(today), year_end.close()]
            .map(|to| to.duration_since(year_start).as_hours() / 24);
        let warning = |(direction, side): (Direction, &CurtailedCapacity)| {
            let rolling = kva_seconds(within(
                instructions,
                direction,
                quarter.plus(-4).close(),
                quarter.close(),
            ));
            let this_year =
                kva_seconds(within(instructions, direction, year_start, calendar::close_of(today)));
            let on_course = gone >= PROJECT_AFTER_DAYS
                && this_year * Decimal::from(whole) > side.allowance() * Decimal::from(gone);
            let exceeded = rolling > side.allowance();
            let (paragraph, verdict) = if exceeded {
                ("5.3", "has been passed")
            } else {
                ("5.2", "is likely to be passed")
            };
            let (hours, limit) = (side.full_hours(rolling), side.limit_hours);
            let reason = format!(
                "The {} limit of {limit} {verdict}: {hours} have been curtailed in four Quarters.",
                direction.name()
            );
            (on_course || rolling > side.allowance() * WARN_AT).then(|| LimitWarning {
                direction,
                exceeded,
                rule: Rule::schedule_2d(paragraph, reason),
            })
        };
        self.terms.sides().filter_map(warning).collect()
    }

    /// The earliest day on which a notice or a payment is due.
    pub fn next_due_on(&self) -> Option<Date> {
        let unpaid = self
            .payments
            .iter()
            .filter(|payment| payment.paid_on.is_none())
            .map(|payment| payment.due_on);
        unpaid.chain(self.notices_owed.first().map(|quarter| quarter.settle_by())).min()
    }

    pub fn account(
        &self,
        instructions: &[Instruction],
        prices: &Prices<'_>,
        today: Date,
    ) -> Account {
        let last = Quarter::of(today).min(
            self.terms.end_date.map_or(Quarter::of(today), |day| self.year_end(Quarter::of(day))),
        );
        let quarters = std::iter::successors(self.energised_on.map(Quarter::of), |quarter| {
            Some(quarter.plus(1))
        });
        Account {
            terms: self.terms.clone(),
            energised_on: self.energised_on,
            quarters: quarters
                .take(MOST_QUARTERS)
                .take_while(|&q| q <= last)
                .map(|q| self.report(q, instructions, prices))
                .collect(),
            warnings: self.warnings(instructions, today),
            notices_owed: self.notices_owed.clone(),
            payments: self.payments.clone(),
        }
    }
}
