//! System management equipment for Flexible Connections (1.32A, 1.32B).

use rust_decimal::Decimal;
use serde::{Deserialize, Serialize};
use serde_with::skip_serializing_none;
use utoipa::ToSchema;

use super::Rule;
use crate::values::Money;

/// The scheme that manages a Flexible Connection.
#[skip_serializing_none]
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
pub struct Flexible {
    #[serde(rename = "type")]
    pub scheme: FlexibleType,
    /// How many customers share a Type 1B scheme, this one included.
    pub participants: Option<u32>,
}

/// `1a` is dedicated to one customer, `1b` to several, and `2` covers a wide area.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, ToSchema)]
pub enum FlexibleType {
    #[serde(rename = "1a")]
    Single,
    #[serde(rename = "1b")]
    Multiple,
    #[serde(rename = "2")]
    WideArea,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, ToSchema)]
#[serde(rename_all = "snake_case")]
pub enum Component {
    EndUserControl,
    LocalUnit,
    SchemeUnit,
    CentralUnit,
    Ongoing,
}

impl Flexible {
    /// The customer's part of a component's cost.
    pub(super) fn allocate(self, component: Component, cost: Money) -> (Money, Rule) {
        let rule = |reason: &'static str| Rule::schedule_22("1.32B", reason);
        match (component, self.scheme) {
            (Component::EndUserControl, _) => {
                (cost.rounded(), rule("You pay in full for the control unit at your premises."))
            }
            (Component::Ongoing, _) => (Money::ZERO, rule("We pay the scheme's running costs.")),
            (Component::CentralUnit, _) | (_, FlexibleType::WideArea) => {
                (Money::ZERO, rule("We pay for equipment that manages a wide area."))
            }
            (_, FlexibleType::Single) => {
                (cost.rounded(), rule("You pay in full: the scheme manages your connection alone."))
            }
            (_, FlexibleType::Multiple) => {
                let participants = self.participants.unwrap_or(1);
                let reason =
                    format!("Shared equally among the scheme's {participants} participants.");
                (cost.share(Decimal::ONE, participants.into()), Rule::schedule_22("1.32B", reason))
            }
        }
    }
}
