//! What can be done to a curtailable connection once it is offered (2.6, and sections 3 to 7).

use jiff::civil::Date;
use rust_decimal::{Decimal, dec};
use serde::{Deserialize, Serialize};
use utoipa::ToSchema;

use super::settlement::LimitWarning;
use super::{AnnualPayment, CurtailedConnection, Instruction, Prices, Quarter, QuarterReport};
use crate::values::{Direction, Faults, Hours, Money, Prose, Refusal, Step, ensure};

/// A new Curtailment Limit, which only agreement or direction can bring about (2.6).
#[derive(Clone, Debug, Serialize, Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
pub struct LimitChange {
    pub direction: Direction,
    pub limit_hours: Hours,
    pub basis: LimitBasis,
    /// Identifies the written agreement or the Authority's direction.
    pub evidence: Prose,
}

#[derive(Clone, Copy, Debug, Serialize, Deserialize, ToSchema)]
#[serde(rename_all = "snake_case")]
pub enum LimitBasis {
    Agreement,
    Direction,
}

#[derive(Clone, Debug, Serialize, Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
pub struct EndDateChange {
    pub end_date: Date,
    pub ground: EndDateGround,
    pub reason: Prose,
}

/// Agreement (7.1), or one of the seven circumstances in 7.3.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, ToSchema)]
#[serde(rename_all = "snake_case")]
pub enum EndDateGround {
    Agreement,
    SevereWeather,
    SystemEmergency,
    LiveWorking,
    StreetWorks,
    Consents,
    PrerequisiteWorks,
    OtherPrerequisites,
}

#[derive(Clone, Copy, Debug, Serialize, Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
pub struct QuarterRequest {
    /// The last day of March, June, September or December.
    pub quarter_end: Date,
}

impl QuarterRequest {
    pub fn quarter(self) -> Result<Quarter, Faults> {
        let quarter =
            Faults::DATES.contains(&self.quarter_end).then(|| Quarter::of(self.quarter_end));
        quarter
            .filter(|quarter| quarter.last_day() == self.quarter_end)
            .ok_or_else(|| Faults::one("/quarter_end", "must be the last day of a Quarter"))
    }
}

impl CurtailedConnection {
    /// Gives the limit as it was.
    pub fn change_limit(&mut self, change: &LimitChange) -> Step<Hours> {
        let side = change.direction.pick(&mut self.terms.import, &mut self.terms.export).as_mut();
        let side = side.ok_or_else(|| {
            Faults::one("/direction", "must be one in which the connection is curtailable")
        })?;
        let mut faults = Faults::default();
        faults.between("/limit_hours", change.limit_hours.0, Decimal::ZERO, dec!(8784));
        faults.finish()?;
        Ok(std::mem::replace(&mut side.limit_hours, Hours::rounded(change.limit_hours.0)))
    }

    /// Gives the date as it was.
    pub fn change_end_date(&mut self, change: &EndDateChange, today: Date) -> Step<Date> {
        let refusal =
            "An enduring Curtailable Connection becomes firm only through a new application.";
        let was = self.terms.end_date.ok_or_else(|| Refusal::Conflict(refusal.into()))?;
        ensure(
            was >= today || change.ground == EndDateGround::Agreement,
            format_args!("The connection has been firm since the end of {was}."),
        )?;
        let mut faults = Faults::default();
        faults.date("/end_date", change.end_date);
        faults.require(change.end_date >= today, "/end_date", "must not be in the past");
        faults.finish()?;
        self.terms.end_date = Some(change.end_date);
        Ok(was)
    }

    /// Each sort of warning is given at most once a Quarter.
    pub fn fresh_warnings(
        &mut self,
        instructions: &[Instruction],
        today: Date,
    ) -> Vec<LimitWarning> {
        let sort =
            |warning: &LimitWarning| (warning.direction, warning.exceeded, Quarter::of(today));
        let mut fresh = self.warnings(instructions, today);
        self.warned.retain(|given| given.2 == Quarter::of(today));
        fresh.retain(|warning| !self.warned.contains(&sort(warning)));
        self.warned.extend(fresh.iter().map(sort));
        fresh
    }

    /// Gives the notice for a Quarter that has ended (4.1), and fixes any payment (3.3, 3.4).
    pub fn give_notice(
        &mut self,
        quarter: Quarter,
        instructions: &[Instruction],
        prices: &Prices<'_>,
        today: Date,
    ) -> Step<QuarterReport> {
        ensure(quarter.last_day() < today, "That Quarter has not ended.")?;
        ensure(
            self.energised_on <= Some(quarter.last_day()),
            "That Quarter ended before energisation.",
        )?;
        let report = self.report(quarter, instructions, prices);
        ensure(
            report.directions.iter().all(|side| side.price_per_mvah.is_some()),
            format_args!(
                "There is no Exceeded Curtailment Price for {}. Set the period's prices; with no market price, the statement needs `curtailment_pricing`.",
                quarter.last_day()
            ),
        )?;
        let fixed = self.payments.iter().filter(|payment| payment.quarter_end == quarter);
        let amount = report.directions.iter().filter_map(|side| side.payment).sum::<Money>()
            - fixed.map(|payment| payment.amount).sum();
        if amount != Money::ZERO {
            let due_on = quarter.settle_by();
            self.payments.push(AnnualPayment {
                quarter_end: quarter,
                amount,
                due_on,
                paid_on: None,
            });
        }
        self.notices_owed.remove(&quarter);
        Ok(report)
    }

    /// Gives the amount.
    pub fn pay(&mut self, quarter: Quarter, today: Date) -> Step<Money> {
        let unpaid = self
            .payments
            .iter_mut()
            .filter(|due| due.quarter_end == quarter && due.paid_on.is_none());
        let paid = unpaid.map(|payment| {
            payment.paid_on = Some(today);
            payment.amount
        });
        paid.reduce(|sum, amount| sum + amount).ok_or_else(|| {
            Refusal::Conflict(
                "Nothing is unpaid for that Quarter. A payment is fixed by its notice.".into(),
            )
        })
    }

    /// It can still be curtailed, or is owed a notice or a payment.
    pub fn is_open(&self, today: Date) -> bool {
        self.next_due_on().is_some() || self.terms.end_date.is_none_or(|day| day >= today)
    }
}
