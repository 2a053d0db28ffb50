//! Directions of flow, voltages, and the levels of a network.

use serde::{Deserialize, Serialize};
use utoipa::ToSchema;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize, ToSchema)]
#[serde(rename_all = "snake_case")]
pub enum Direction {
    Import,
    Export,
}

impl Direction {
    pub const BOTH: [Self; 2] = [Self::Import, Self::Export];

    pub fn pick<T>(self, import: T, export: T) -> T {
        match self {
            Self::Import => import,
            Self::Export => export,
        }
    }

    pub fn name(self) -> &'static str {
        self.pick("import", "export")
    }
}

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
}
