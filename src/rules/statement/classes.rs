//! The classes of job, which set its time to quote, its margin and its fees.

use serde::{Deserialize, Serialize};
use utoipa::ToSchema;

use crate::values::Voltage;

/// Follows the highest voltage of any works, reinforcement included. The first two are defined in
/// SHEPD 7.6.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize, ToSchema)]
#[serde(rename_all = "snake_case")]
pub enum Category {
    SingleLvService,
    SmallProject,
    LvDemand,
    HvDemand,
    EhvDemand,
    #[serde(rename = "132kv_demand")]
    Kv132Demand,
    LvGeneration,
    HvGeneration,
    /// At EHV or 132 kV.
    EhvGeneration,
    Unmetered,
}

/// The market segments of SHEPD 6.38 that may carry a margin.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize, ToSchema)]
#[serde(rename_all = "snake_case")]
pub enum Segment {
    DemandLvWork,
    DemandHvWork,
    DemandHvAndEhvWork,
    DemandEhvWork,
    GenerationLvWork,
    GenerationHvAndEhvWork,
    Unmetered,
}

impl Category {
    /// A single LV service or a small project.
    pub fn is_small(self) -> bool {
        matches!(self, Self::SingleLvService | Self::SmallProject)
    }

    /// Its applicants pay no offer expenses (SHEPD 4.11).
    pub fn is_free(self) -> bool {
        self.is_small() || self == Self::Unmetered
    }

    /// Picks the figure for LV, HV, or EHV and 132 kV.
    pub fn by_voltage(self, [lv, hv, ehv]: [u16; 3]) -> u16 {
        match self.voltage() {
            Voltage::Lv => lv,
            Voltage::Hv => hv,
            Voltage::Ehv | Voltage::Kv132 => ehv,
        }
    }

    pub fn is_metered_demand(self) -> bool {
        !matches!(
            self,
            Self::LvGeneration | Self::HvGeneration | Self::EhvGeneration | Self::Unmetered
        )
    }

    pub fn voltage(self) -> Voltage {
        match self {
            Self::HvDemand | Self::HvGeneration => Voltage::Hv,
            Self::EhvDemand | Self::EhvGeneration => Voltage::Ehv,
            Self::Kv132Demand => Voltage::Kv132,
            _ => Voltage::Lv,
        }
    }
}
