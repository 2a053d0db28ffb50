//! The time to quote, and what is owed for missing it.

use jiff::civil::Date;
use rust_decimal::{Decimal, dec};
use serde::{Deserialize, Serialize};
use utoipa::ToSchema;

use super::{Kind, Quote, Status};
use crate::rules::calendar::Calendar;
use crate::rules::reference::Reference;
use crate::rules::statement::Category;
use crate::values::{Kva, Money};

/// The outer limit for any offer, in working days (2.5).
const OUTER_LIMIT: u16 = 65;

/// A quote that was not dispatched by its `due_on`.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, ToSchema)]
pub struct Lateness {
    /// Up to and including the day of dispatch, or today if it is still to be issued.
    pub working_days: u32,
    /// What the operator owes. Null where the statement has no figure, as for POC offers.
    pub payment: Option<Money>,
}

/// Working days to quote: 3.9 for POC offers, and otherwise the Electricity (Connection Standards
/// of Performance) Regulations 2015. The figures for generation offers are unconfirmed.
fn time_to_quote(kind: Kind, category: Category, size: Kva) -> u16 {
    use Category::*;
    let (connection_offer, poc_offer) = match category {
        SingleLvService => (5, 15),
        SmallProject => (15, 15),
        LvDemand | Unmetered => (25, 15),
        HvDemand => (35, 20),
        EhvDemand => (65, 50),
        LvGeneration => (45, 30),
        HvGeneration => (65, 50),
        Kv132Demand | EhvGeneration => (OUTER_LIMIT, OUTER_LIMIT),
    };
    match kind {
        Kind::BudgetEstimate if size < Kva(dec!(1000)) => 10,
        Kind::BudgetEstimate => 20,
        Kind::FeasibilityStudy => OUTER_LIMIT,
        Kind::ConnectionOffer => connection_offer,
        Kind::PocOffer => poc_offer,
    }
}

impl super::Book {
    /// A change to a quicker category gives that category's time from today, within the old deadline.
    pub(super) fn allow_time_for_change(&mut self, at: super::At) {
        let quote = &self[at];
        let afresh = self.reference.calendar.working_days_after(
            quote.region,
            self.today(),
            quote.days_to_quote(),
        );
        self[at].due_no_earlier = quote.due_on.min(Some(afresh));
    }
}

impl std::ops::Add for Lateness {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        let payment = self.payment.into_iter().chain(other.payment).reduce(Money::add);
        Self { working_days: self.working_days + other.working_days, payment }
    }
}

impl Quote {
    fn days_to_quote(&self) -> u16 {
        time_to_quote(self.kind, self.category, self.application.connection.size())
    }
    pub(super) fn set_due_on(&mut self, calendar: &Calendar) {
        let days = self.days_to_quote();
        let start = self.complete_at.map(|arrived| calendar.day_received(self.region, arrived));
        self.due_on = start
            .map(|start| calendar.working_days_after(self.region, start, days))
            .max(self.due_no_earlier);
    }

    /// How late the quote was when it was issued, or is today if it has not been.
    pub fn lateness(&self, reference: &Reference, today: Date) -> Option<Lateness> {
        self.late
            .into_iter()
            .chain(self.running_late(reference, today))
            .reduce(|earlier, now| earlier + now)
    }

    fn running_late(&self, reference: &Reference, today: Date) -> Option<Lateness> {
        if self.status != Status::AwaitingDesign {
            return None;
        }
        let working_days =
            reference.calendar.working_days_between(self.region, self.due_on?, today);
        let statements = &reference.statements;
        let name = self.statement.as_deref().unwrap_or_else(|| statements.current_name(today));
        let statement = statements.in_force(name, today, "").ok();
        let payment =
            statement.and_then(|s| s.figures.guaranteed_payments.as_ref()).and_then(|sums| {
                match self.kind {
                    Kind::BudgetEstimate => Some(sums.late_budget_estimate),
                    Kind::ConnectionOffer => {
                        let daily = sums.late_quote_per_working_day.get(&self.category)?;
                        Some(Money(daily.0 * Decimal::from(working_days)))
                    }
                    Kind::FeasibilityStudy | Kind::PocOffer => None,
                }
            });
        (working_days > 0).then_some(Lateness { working_days, payment })
    }
}
