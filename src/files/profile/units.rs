//! The units that readings come in.

use rust_decimal::{Decimal, dec};
use serde::{Deserialize, Serialize};
use utoipa::ToSchema;

use super::POWER_FACTOR;
use crate::files::table::cell::snake_case;
use crate::values::{Faults, Number};

const ROOT_THREE: Decimal = dec!(1.732050807569);

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, ToSchema)]
#[serde(rename_all = "snake_case")]
pub enum Unit {
    Kva,
    Mva,
    Kw,
    Mw,
    Kwh,
    Mwh,
    Amps,
}

impl Unit {
    pub(super) fn in_heading(heading: &str) -> Option<Self> {
        let words = snake_case(heading);
        let is_amps = |word| word == "amp" || heading.ends_with("(A)");
        let named = words.rsplit('_').find_map(|word| {
            serde_plain::from_str(word).ok().or(is_amps(word).then_some(Self::Amps))
        });
        // A heading with no gaps, such as `DemandMW`.
        let glued = || {
            [
                ("kVA", Self::Kva),
                ("MVA", Self::Mva),
                ("kW", Self::Kw),
                ("MW", Self::Mw),
                ("kWh", Self::Kwh),
                ("MWh", Self::Mwh),
            ]
            .into_iter()
            .find_map(|(ending, unit)| heading.ends_with(ending).then_some(unit))
        };
        named.or_else(glued)
    }

    pub(super) fn is_energy(self) -> bool {
        matches!(self, Self::Kwh | Self::Mwh)
    }

    /// Milliwatts for each unit. Energy is counted as if it were spread over an hour.
    pub(super) fn size(self, kv: Option<Number>) -> Result<Decimal, Faults> {
        let kw = match self {
            Self::Kw | Self::Kwh => Decimal::ONE,
            Self::Mw | Self::Mwh => Decimal::ONE_THOUSAND,
            Self::Kva => POWER_FACTOR,
            Self::Mva => POWER_FACTOR * Decimal::ONE_THOUSAND,
            Self::Amps => {
                let kv = kv.ok_or_else(|| {
                    Faults::one(
                        "/kv",
                        "is required for readings in amps: the line voltage, from 0.1 to 400",
                    )
                })?;
                POWER_FACTOR * ROOT_THREE * kv.0
            }
        };
        Ok((kw * dec!(1_000_000)).normalize())
    }
}
