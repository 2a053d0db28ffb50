//! The steps on a curtailable connection, and the statuses that allow each.

use serde_json::json;

use super::Book;
use crate::rules::curtailment::*;
use crate::rules::quote::EventKind;
use crate::rules::quote::Status::{self, *};
use crate::values::{InstructionId, QuoteId, Refusal, Step};

const OPEN: &[Status] = &[Offered, ConditionallyAccepted, AwaitingPayment, Accepted, Energised];

impl Book {
    fn curtailed(
        &mut self,
        id: QuoteId,
        action: &str,
        allowed: &[Status],
    ) -> Step<&mut CurtailedConnection> {
        let not_one = || Refusal::Conflict("This is not a curtailable connection.".into());
        self[id].curtailment().ok_or_else(not_one)?;
        self[id].status().allows(action, allowed)?;
        self[id].curtailment_mut().ok_or_else(not_one)
    }

    pub fn change_limit(&mut self, id: QuoteId, change: &LimitChange) -> Step {
        let was = self.curtailed(id, "given new curtailment terms", OPEN)?.change_limit(change)?;
        self.record(
            id,
            EventKind::CurtailmentLimitChanged,
            json!({ "was": was, "change": change }),
        );
        Ok(())
    }

    pub fn change_end_date(&mut self, id: QuoteId, change: &EndDateChange) -> Step {
        let today = self.today();
        let was = self
            .curtailed(id, "given new curtailment terms", OPEN)?
            .change_end_date(change, today)?;
        self.record(
            id,
            EventKind::CurtailmentEndDateChanged,
            json!({ "was": was, "change": change }),
        );
        Ok(())
    }

    /// Gives the instructions to save. Each request comes with the pointer for its faults.
    pub fn instruct(
        &mut self,
        id: QuoteId,
        requests: &[(String, InstructionRequest)],
    ) -> Step<Vec<Instruction>> {
        let (known, today) = (self.stored.instructions.clone(), self.today());
        let curtailed = self.curtailed(id, "curtailed", &[Energised])?;
        let new = curtailed.admit(id, &known, requests)?;
        curtailed.owe_notices(&new);
        let warnings = curtailed.fresh_warnings(&[&known[..], &new].concat(), today);
        self.record(id, EventKind::CurtailmentInstructed, json!({ "instructions": new.len() }));
        for warning in warnings {
            self.record(id, EventKind::CurtailmentWarning, json!(warning));
        }
        Ok(new)
    }

    /// Takes back an instruction that was recorded in error.
    pub fn void_instruction(
        &mut self,
        id: QuoteId,
        voided: InstructionId,
    ) -> Step<Option<Instruction>> {
        let Some(&instruction) = self.stored.instructions.iter().find(|known| known.id == voided)
        else {
            return Ok(None);
        };
        self.curtailed(id, "curtailed", &[Energised])?.owe_notices(&[instruction]);
        self.record(id, EventKind::CurtailmentInstructionVoided, json!(instruction));
        Ok(Some(instruction))
    }

    pub fn give_curtailment_notice(
        &mut self,
        id: QuoteId,
        request: &QuarterRequest,
    ) -> Step<QuarterReport> {
        let (quarter, today) = (request.quarter()?, self.today());
        let (reference, instructions) = (self.reference.clone(), self.stored.instructions.clone());
        let curtailed =
            self.curtailed(id, "given a curtailment notice", &[Energised, Disconnected])?;
        let report = curtailed.give_notice(
            quarter,
            &instructions,
            &reference.curtailment_prices(today),
            today,
        )?;
        self.record(id, EventKind::CurtailmentNotice, json!(report));
        Ok(report)
    }

    pub fn pay_for_curtailment(&mut self, id: QuoteId, request: &QuarterRequest) -> Step {
        let (quarter, today) = (request.quarter()?, self.today());
        let amount = self
            .curtailed(id, "paid for curtailment", &[Energised, Disconnected])?
            .pay(quarter, today)?;
        self.record(
            id,
            EventKind::CurtailmentPaid,
            json!({ "quarter_end": quarter, "amount": amount }),
        );
        Ok(())
    }
}
