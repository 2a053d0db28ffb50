//! What an applicant knows about the ground between the site and the network.

use rust_decimal::{Decimal, dec};
use serde::{Deserialize, Serialize};
use serde_with::skip_serializing_none;
use utoipa::ToSchema;

use crate::rules::charging::Connection;
use crate::rules::statement::{Statement, Surface};
use crate::values::{Code, Direction, Faults, Level, Number, Voltage};

const MOST_RUNS: usize = 50;

#[skip_serializing_none]
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
pub struct Site {
    /// The route from the premises to the nearest network, in at most 50 runs.
    #[serde(default)]
    pub cable: Vec<Run>,
    /// The nearest network asset.
    pub asset: Option<Code>,
    /// The route to the HV network, where the nearest asset is an LV main.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub hv_cable: Vec<Run>,
    /// `lv` or `hv`, at the meter. Default: LV, unless no standard substation is large enough.
    pub supply_voltage: Option<Voltage>,
    /// What the site's equipment adds. Default: the statement's multiple of the export, which only ops
    /// can lower.
    pub fault_level_mva: Option<Number>,
}

/// A length of cable in one kind of ground.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
pub struct Run {
    pub surface: Surface,
    pub metres: Number,
}

impl Site {
    pub fn faults(&self) -> Faults {
        let mut faults = Faults::default();
        for (field, route) in [("cable", &self.cable), ("hv_cable", &self.hv_cable)] {
            faults.at_most(format_args!("/site/{field}"), route, MOST_RUNS);
            for (index, run) in route.iter().enumerate().take(MOST_RUNS) {
                faults.between(
                    format_args!("/site/{field}/{index}/metres"),
                    run.metres.0,
                    Decimal::ZERO,
                    dec!(100_000),
                );
            }
        }
        faults.require(
            self.supply_voltage <= Some(Voltage::Hv),
            "/site/supply_voltage",
            "must be `lv` or `hv`",
        );
        faults.between(
            "/site/fault_level_mva",
            self.fault_level_mva.unwrap_or_default().0,
            Decimal::ZERO,
            dec!(100_000),
        );
        faults
    }

    pub fn fault_level(&self, connection: &Connection, statement: &Statement) -> Number {
        self.fault_level_mva
            .unwrap_or_else(|| statement.fault_level(connection.increase(Direction::Export)))
    }

    /// The route to a POC, and whether it is the real one and not just the shortest it could be.
    pub(super) fn route_to(&self, poc: Voltage, nearest: Option<Level>) -> (&[Run], bool) {
        match poc {
            Voltage::Lv => (&self.cable, true),
            _ if !self.hv_cable.is_empty() => (&self.hv_cable, true),
            _ => (&self.cable, nearest != Some(Level::LvNetwork)),
        }
    }
}
