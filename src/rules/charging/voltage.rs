//! The one-voltage rule (1.30) and its tables (1.32).

use serde::{Deserialize, Serialize};
use utoipa::ToSchema;

use super::Item;
use super::scheme::on;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize, ToSchema)]
#[serde(rename_all = "snake_case")]
pub enum Voltage {
    Lv,
    Hv,
    Ehv,
    #[serde(rename = "132kv")]
    Kv132,
}

/// A row of the tables in 1.32.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, ToSchema)]
#[serde(rename_all = "snake_case")]
pub enum Level {
    LvNetwork,
    HvLvSubstation,
    HvNetwork,
    EhvHvSubstation,
    EhvNetwork,
    #[serde(rename = "132kv_hv_substation")]
    Kv132HvSubstation,
    #[serde(rename = "132kv_ehv_substation")]
    Kv132EhvSubstation,
    #[serde(rename = "132kv_network")]
    Kv132Network,
}

impl Voltage {
    pub fn label(self) -> &'static str {
        match self {
            Self::Lv => "LV",
            Self::Hv => "HV",
            Self::Ehv => "EHV",
            Self::Kv132 => "132 kV",
        }
    }
}

impl Level {
    pub fn lower(self) -> Voltage {
        match self {
            Self::LvNetwork | Self::HvLvSubstation => Voltage::Lv,
            Self::HvNetwork | Self::EhvHvSubstation | Self::Kv132HvSubstation => Voltage::Hv,
            Self::EhvNetwork | Self::Kv132EhvSubstation => Voltage::Ehv,
            Self::Kv132Network => Voltage::Kv132,
        }
    }

    pub fn higher(self) -> Voltage {
        match self {
            Self::LvNetwork => Voltage::Lv,
            Self::HvLvSubstation | Self::HvNetwork => Voltage::Hv,
            Self::EhvHvSubstation | Self::EhvNetwork => Voltage::Ehv,
            Self::Kv132HvSubstation | Self::Kv132EhvSubstation | Self::Kv132Network => {
                Voltage::Kv132
            }
        }
    }

    pub fn is_substation(self) -> bool {
        self.lower() != self.higher()
    }

    /// A substation counts at its higher voltage, and its low-side switchgear at its lower.
    pub(super) fn voltage_of(self, item: &Item) -> Voltage {
        if on(item.low_side_switchgear) { self.lower() } else { self.higher() }
    }

    /// How many levels above the POC an item is, or `None` where the table says "not applicable".
    pub(super) fn steps_above(self, poc: Voltage, item: &Item) -> Option<u8> {
        if self.lower() < poc {
            return None;
        }
        let steps = self.voltage_of(item) as u8 - poc as u8;
        // The table's footnote: direct transformation from 132 kV skips the EHV level.
        let direct = self == Self::Kv132HvSubstation || on(item.feeds_132kv_hv_substation);
        Some(if direct && poc == Voltage::Hv { steps.min(1) } else { steps })
    }
}
