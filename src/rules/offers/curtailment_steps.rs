//! Running a curtailable connection (Schedule 2D, 2.6 and sections 3 to 7).

use jiff::civil::Date;
use rust_decimal::{Decimal, dec};
use serde::{Deserialize, Serialize};
use serde_json::json;
use utoipa::ToSchema;

use super::{At, Book, EventKind, Status};
use crate::rules::curtailment::{
    AnnualPayment, CurtailedConnection, Instruction, InstructionRequest, Quarter, QuarterReport,
};
use crate::values::{Direction, Faults, Hours, InstructionId, Money, Prose, Refusal, Step, ensure};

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
    fn quarter(self) -> Result<Quarter, Faults> {
        let quarter =
            Faults::DATES.contains(&self.quarter_end).then(|| Quarter::of(self.quarter_end));
        quarter
            .filter(|quarter| quarter.last_day() == self.quarter_end)
            .ok_or_else(|| Faults::one("/quarter_end", "must be the last day of a Quarter"))
    }
}

impl Book {
    fn ledger(
        &mut self,
        at: At,
        action: &str,
        allowed: &[Status],
    ) -> Step<&mut CurtailedConnection> {
        let status = self[at].status;
        let ledger = self[at]
            .curtailment
            .as_mut()
            .ok_or_else(|| Refusal::Conflict("This is not a curtailable connection.".into()))?;
        status.allows(action, allowed).map(|()| ledger)
    }

    fn open_ledger(&mut self, at: At) -> Step<&mut CurtailedConnection> {
        use Status::*;
        self.ledger(
            at,
            "given new curtailment terms",
            &[Offered, ConditionallyAccepted, AwaitingPayment, Accepted, Energised],
        )
    }

    pub fn change_limit(&mut self, at: At, change: LimitChange) -> Step {
        let terms = &mut self.open_ledger(at)?.terms;
        let side = change.direction.pick(&mut terms.import, &mut terms.export).as_mut();
        let side = side.ok_or_else(|| {
            Faults::one("/direction", "must be one in which the connection is curtailable")
        })?;
        let mut faults = Faults::default();
        faults.between("/limit_hours", change.limit_hours.0, Decimal::ZERO, dec!(8784));
        faults.finish()?;
        let was = std::mem::replace(&mut side.limit_hours, Hours::rounded(change.limit_hours.0));
        self.record(
            at,
            EventKind::CurtailmentLimitChanged,
            json!({ "was": was, "change": change }),
        );
        Ok(())
    }

    pub fn change_end_date(&mut self, at: At, change: EndDateChange) -> Step {
        let today = self.today();
        let terms = &mut self.open_ledger(at)?.terms;
        let refusal =
            "An enduring Curtailable Connection becomes firm only through a new application.";
        let was = terms.end_date.ok_or_else(|| Refusal::Conflict(refusal.into()))?;
        ensure(
            was >= today || change.ground == EndDateGround::Agreement,
            format_args!("The connection has been firm since the end of {was}."),
        )?;
        let mut faults = Faults::default();
        faults.date("/end_date", change.end_date);
        faults.require(change.end_date >= today, "/end_date", "must not be in the past");
        faults.finish()?;
        terms.end_date = Some(change.end_date);
        self.record(
            at,
            EventKind::CurtailmentEndDateChanged,
            json!({ "was": was, "change": change }),
        );
        Ok(())
    }

    /// Gives the instructions to save. Each request comes with the pointer for its faults.
    pub fn instruct(
        &mut self,
        at: At,
        known: &[Instruction],
        requests: &[(String, InstructionRequest)],
    ) -> Step<Vec<Instruction>> {
        let id = self[at].id;
        let ledger = self.ledger(at, "curtailed", &[Status::Energised])?;
        let new = ledger.admit(id, known, requests)?;
        ledger.owe_notices(&new);
        self.record(at, EventKind::CurtailmentInstructed, json!({ "instructions": new.len() }));
        self.warn_of_limit(at, &[known, &new].concat());
        Ok(new)
    }

    /// Takes back an instruction that was recorded in error.
    pub fn void_instruction(
        &mut self,
        at: At,
        known: &[Instruction],
        id: InstructionId,
    ) -> Step<Option<Instruction>> {
        let Some(&instruction) = known.iter().find(|instruction| instruction.id == id) else {
            return Ok(None);
        };
        self.ledger(at, "curtailed", &[Status::Energised])?.owe_notices(&[instruction]);
        self.record(at, EventKind::CurtailmentInstructionVoided, json!(instruction));
        Ok(Some(instruction))
    }

    /// Each sort of warning is given at most once a Quarter.
    fn warn_of_limit(&mut self, at: At, instructions: &[Instruction]) {
        let today = self.today();
        let Some(ledger) = &mut self[at].curtailment else { return };
        let mut fresh = ledger.warnings(instructions, today);
        ledger.warned.retain(|given| given.2 == Quarter::of(today));
        fresh.retain(|warning| {
            !ledger.warned.contains(&(warning.direction, warning.exceeded, Quarter::of(today)))
        });
        ledger.warned.extend(
            fresh.iter().map(|warning| (warning.direction, warning.exceeded, Quarter::of(today))),
        );
        for warning in fresh {
            self.record(at, EventKind::CurtailmentWarning, json!(warning));
        }
    }

    /// Gives the notice for a Quarter that has ended (4.1), and fixes any payment (3.3, 3.4).
    pub fn give_curtailment_notice(
        &mut self,
        at: At,
        instructions: &[Instruction],
        request: QuarterRequest,
    ) -> Step<QuarterReport> {
        let (quarter, today, reference) =
            (request.quarter()?, self.today(), self.reference.clone());
        let prices = reference.curtailment_prices(today);
        let ledger = self.ledger(at, "given a curtailment notice", &[Status::Energised])?;
        ensure(quarter.last_day() < today, "That Quarter has not ended.")?;
        ensure(
            ledger.energised_on <= Some(quarter.last_day()),
            "That Quarter ended before energisation.",
        )?;
        let report = ledger.report(quarter, instructions, &prices);
        let is_priced = report.directions.iter().all(|side| side.price_per_mvah.is_some());
        ensure(
            is_priced,
            format_args!(
                "There is no Exceeded Curtailment Price for {}. Set the period's prices; with no market price, the statement needs `curtailment_pricing`.",
                quarter.last_day()
            ),
        )?;
        let fixed: Money = ledger
            .payments
            .iter()
            .filter(|payment| payment.quarter_end == quarter)
            .map(|payment| payment.amount)
            .sum();
        let amount =
            report.directions.iter().filter_map(|side| side.payment).sum::<Money>() - fixed;
        if amount != Money::ZERO {
            ledger.payments.push(AnnualPayment {
                quarter_end: quarter,
                amount,
                due_on: quarter.settle_by(),
                paid_on: None,
            });
        }
        ledger.notices_owed.remove(&quarter);
        self.record(at, EventKind::CurtailmentNotice, json!(report));
        Ok(report)
    }

    pub fn pay_for_curtailment(&mut self, at: At, request: QuarterRequest) -> Step {
        let (quarter, today) = (request.quarter()?, self.today());
        let payments =
            self.ledger(at, "paid for curtailment", &[Status::Energised])?.payments.iter_mut();
        let unpaid: Vec<_> = payments
            .filter(|payment| payment.quarter_end == quarter && payment.paid_on.is_none())
            .collect();
        ensure(
            !unpaid.is_empty(),
            "Nothing is unpaid for that Quarter. A payment is fixed by its notice.",
        )?;
        let amount: Money = unpaid.iter().map(|payment| payment.amount).sum();
        unpaid.into_iter().for_each(|payment| payment.paid_on = Some(today));
        self.record(
            at,
            EventKind::CurtailmentPaid,
            json!({ "quarter_end": quarter, "amount": amount }),
        );
        Ok(())
    }
}
