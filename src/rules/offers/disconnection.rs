//! The end of a connection (Schedule 22, 1.33 and 1.56 to 1.58).

use jiff::civil::Date;
use serde::{Deserialize, Serialize};
use serde_json::json;
use utoipa::ToSchema;

use super::Book;
use crate::rules::billing::InvoiceKind;
use crate::rules::charging::RecoveredEquipment;
use crate::rules::quote::Status;
use crate::values::{Faults, Money, Prose, QuoteId, Step};

#[derive(Clone, Debug, Serialize, Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
pub struct Disconnection {
    pub reason: Prose,
    /// Default: today.
    pub disconnected_on: Option<Date>,
    /// What the customer is invoiced for disconnection and removal, before VAT (Schedule 22, 1.57
    /// and 1.58). Leave out any cost that their supplier bears (1.56).
    #[serde(default)]
    pub cost: Money,
    /// What was in fact recovered from a Temporary Connection. Default: what the design expected.
    pub recovered_equipment: Option<RecoveredEquipment>,
}

impl Book {
    pub fn disconnect(&mut self, id: QuoteId, request: &Disconnection) -> Step {
        self[id].status().allows("disconnected", &[Status::Energised])?;
        let energised_on = self[id].energised_on().unwrap_or(self.today());
        let on = self.day_within("/disconnected_on", request.disconnected_on, energised_on)?;
        let mut faults = Faults::default();
        faults.pence("/cost", request.cost);
        faults.finish()?;
        let credit = self.recovered(id, request.recovered_equipment)?;
        let detail = json!({ "reason": request.reason, "disconnected_on": on, "credit": credit });
        self.end_with(id, Status::Disconnected, detail)?;
        let kept = self.account(id).billed(InvoiceKind::ConnectionCharge) - credit;
        self.credit_all(
            id,
            InvoiceKind::ConnectionCharge,
            kept,
            "Equipment recovered (Schedule 22, 1.33)",
        )?;
        self.invoice_under_terms(id, InvoiceKind::Disconnection, "Disconnection", request.cost)?;
        self.bill(id, |account, to| account.carry_over(to))?;
        self.settle()
    }

    /// By the rule and the floor that the offer was priced under.
    fn recovered(&self, id: QuoteId, found: Option<RecoveredEquipment>) -> Step<Money> {
        let statements = &self.reference.statements;
        let statement =
            self[id].terms().and_then(|terms| statements.exactly(&terms.statement, terms.version));
        let Some((mut inputs, statement)) = self.offered().zip(statement) else {
            return Ok(Money::ZERO);
        };
        inputs.design.recovered_equipment = found.or(inputs.design.recovered_equipment);
        if inputs.design.recovered_equipment.is_none() {
            return Ok(Money::ZERO);
        }
        inputs.plan = None;
        let charge = inputs.price(statement).map_err(|faults| faults.lifted_from("/design"))?;
        Ok(charge.recovered_equipment_credit.map_or(Money::ZERO, |credit| credit.amount))
    }
}
