//! What must be shown before a POC offer is energised.

use jiff::civil::Date;
use serde::{Deserialize, Serialize};
use utoipa::ToSchema;

use crate::values::{Line, Step, ensure};

/// When each condition of a POC offer was met (3.3, 3.21). All must be before energisation.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize, ToSchema)]
pub struct Conditions {
    pub accreditation: Option<Date>,
    pub design_approval: Option<Date>,
    pub adoption_agreement: Option<Date>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, ToSchema)]
#[serde(rename_all = "snake_case")]
pub enum Condition {
    Accreditation,
    DesignApproval,
    AdoptionAgreement,
}

#[derive(Clone, Debug, Serialize, Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
pub struct ConditionMet {
    pub condition: Condition,
    /// Such as the ICP's registration number.
    pub evidence: Option<Line>,
}

impl Conditions {
    pub fn meet(&mut self, condition: Condition, today: Date) -> Step {
        ensure(
            condition == Condition::Accreditation || self.accreditation.is_some(),
            "The ICP's accreditation must be confirmed first (SHEPD 3.3).",
        )?;
        let met_on = match condition {
            Condition::Accreditation => &mut self.accreditation,
            Condition::DesignApproval => &mut self.design_approval,
            Condition::AdoptionAgreement => &mut self.adoption_agreement,
        };
        ensure(met_on.replace(today).is_none(), "This condition has been met already.")
    }

    pub fn unmet(self) -> Vec<&'static str> {
        [
            ("accreditation", self.accreditation),
            ("design_approval", self.design_approval),
            ("adoption_agreement", self.adoption_agreement),
        ]
        .into_iter()
        .filter_map(|(name, met_on)| met_on.is_none().then_some(name))
        .collect()
    }
}
