//! A scheme: its items of work, and the sections of network that they reinforce.

use serde::{Deserialize, Serialize};
use serde_with::skip_serializing_none;
use utoipa::ToSchema;

use super::flexible::Component;
use crate::values::{Code, Kva, Level, Line, Money, Number};

/// One way of providing the connection.
#[skip_serializing_none]
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
pub struct Scheme {
    /// Who wants it. Required on an Enhanced Scheme, and not taken on the Minimum Scheme.
    pub requested_by: Option<Party>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub sections: Vec<Section>,
    /// From 1 to 2,000 items.
    pub items: Vec<Item>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, ToSchema)]
#[serde(rename_all = "snake_case")]
pub enum Party {
    Customer,
    Operator,
}

/// A piece of work and its cost.
#[skip_serializing_none]
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
pub struct Item {
    pub description: Line,
    pub work: Work,
    /// Before margin and VAT.
    pub cost: Money,
    /// An ICP may do this work.
    pub contestable: bool,
    /// Extension: which part it is, which decides what a later customer shares. Default: `circuit`.
    pub part: Option<ExtensionPart>,
    /// Reinforcement: the `id` of its section.
    pub section: Option<Code>,
    /// Reinforcement: its row of the table in 1.32.
    pub level: Option<Level>,
    /// Reinforcement: switchgear on a substation's lower-voltage side.
    pub low_side_switchgear: Option<bool>,
    /// Reinforcement: a 132 kV circuit that feeds a 132 kV/HV substation.
    pub feeds_132kv_hv_substation: Option<bool>,
    /// Reinforcement: network length inside the development (1.21).
    pub within_development: Option<bool>,
    /// Reinforcement: only for phases or a voltage that the capacity does not need (1.11).
    pub for_requested_phases_or_voltage: Option<bool>,
    /// Reinforcement: it remedies a network that was outside its limits before the job, so the operator pays.
    pub remedy: Option<bool>,
    /// System management: which part of the scheme it is (1.32B).
    pub component: Option<Component>,
    /// An operator's Enhanced Scheme: `false` for an asset that the connection does not need (1.6).
    pub needed_for_connection: Option<bool>,
    /// Disconnection: the supplier asked for it or is in breach (1.56).
    pub caused_by_supplier: Option<bool>,
    /// Land rights and transmission: paid under a separate agreement (1.43, 1.45).
    pub charged_separately: Option<bool>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, ToSchema)]
#[serde(rename_all = "snake_case")]
pub enum Work {
    Extension,
    Reinforcement,
    Reconfiguration,
    Diversion,
    Alteration,
    Disconnection,
    LandRights,
    Transmission,
    SystemManagement,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, ToSchema)]
#[serde(rename_all = "snake_case")]
pub enum ExtensionPart {
    Circuit,
    Substation,
    /// Services, metering and switchgear, which nobody else can use.
    Premises,
}

/// A Relevant Section of Network (1.24), as it will be after reinforcement.
#[skip_serializing_none]
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
pub struct Section {
    pub id: Code,
    pub driver: Driver,
    /// Thermal: the New Network Capacity, if it is not to be worked out from circuits.
    pub capacity_kva: Option<Kva>,
    /// Thermal: the rating of each circuit or transformer.
    pub circuits_kva: Option<Vec<Kva>>,
    /// Thermal, with `circuits_kva`: whether the section must bear the loss of its largest circuit.
    pub security: Option<Security>,
    /// Thermal: existing circuits that might have fed the site. Those closest in rating to the
    /// largest circuit fill the ring to three (Example 13).
    pub candidate_circuits_kva: Option<Vec<Kva>>,
    /// Voltage rise: the most generation that keeps the voltage within limits.
    pub voltage_rise_limit_kva: Option<Kva>,
    /// Voltage rise, for DCP 172.
    pub thermal_capacity_kva: Option<Kva>,
    /// Voltage rise, for DCP 172.
    pub complete_asset: Option<bool>,
    /// Voltage rise, for DCP 172.
    pub demand_dominated: Option<bool>,
    /// Voltage rise, for DCP 172: how many customers the asset normally connects.
    pub customers: Option<u32>,
    /// Fault level: what the connection adds.
    pub contribution_mva: Option<Number>,
    /// Fault level: the rating of the new equipment.
    pub equipment_rating_mva: Option<Number>,
    /// Fault level: any lower limit that the local network sets.
    pub network_limit_mva: Option<Number>,
    /// Fault level: `false` if the higher rating is only that of standard equipment (Exception 4).
    pub increase_needed: Option<bool>,
    /// The work connects two points of the existing network (Exceptions 1 and 5).
    pub joins_two_points: Option<bool>,
    pub downstream_of_poc: Option<bool>,
    /// `false` if there is little prospect of the capacity being used in five years (Exception 1).
    pub needed_within_five_years: Option<bool>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, ToSchema)]
#[serde(rename_all = "snake_case")]
pub enum Driver {
    Thermal,
    VoltageRise,
    FaultLevel,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, ToSchema)]
#[serde(rename_all = "snake_case")]
pub enum Security {
    Secure,
    NonSecure,
}

/// Reads an optional flag, which is off unless given.
pub(super) fn on(flag: Option<bool>) -> bool {
    flag == Some(true)
}

impl Scheme {
    /// An Enhanced Scheme that the operator chose to design (1.4).
    pub fn is_operators(&self) -> bool {
        self.requested_by == Some(Party::Operator)
    }

    /// The capital cost, whoever pays it.
    pub fn cost(&self) -> Money {
        self.items.iter().map(|item| item.cost.rounded()).sum()
    }
}

impl Item {
    /// Reinforcement at the POC's voltage or the one above.
    pub fn is_within_one_level_of(&self, poc: crate::values::Voltage) -> bool {
        self.level.is_some_and(|level| level.steps_above(poc, self).is_none_or(|steps| steps <= 1))
    }
    pub fn new(description: Line, work: Work, cost: Money, contestable: bool) -> Self {
        Self {
            description,
            work,
            cost,
            contestable,
            part: None,
            section: None,
            level: None,
            low_side_switchgear: None,
            feeds_132kv_hv_substation: None,
            within_development: None,
            for_requested_phases_or_voltage: None,
            remedy: None,
            component: None,
            needed_for_connection: None,
            caused_by_supplier: None,
            charged_separately: None,
        }
    }
}

impl Section {
    pub fn new(id: Code, driver: Driver) -> Self {
        Self {
            id,
            driver,
            capacity_kva: None,
            circuits_kva: None,
            security: None,
            candidate_circuits_kva: None,
            voltage_rise_limit_kva: None,
            thermal_capacity_kva: None,
            complete_asset: None,
            demand_dominated: None,
            customers: None,
            contribution_mva: None,
            equipment_rating_mva: None,
            network_limit_mva: None,
            increase_needed: None,
            joins_two_points: None,
            downstream_of_poc: None,
            needed_within_five_years: None,
        }
    }
}
