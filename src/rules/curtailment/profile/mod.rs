//! Half-hourly data (2.3(a)).

mod daylight;
mod oddities;

use std::collections::BTreeMap;

use jiff::Timestamp;
use rust_decimal::prelude::ToPrimitive;
use rust_decimal::{Decimal, RoundingStrategy, dec};
use serde::{Deserialize, Serialize};
use utoipa::ToSchema;

pub use daylight::is_daylight;
pub use oddities::{Oddity, Warning, review};

use crate::values::{Kva, ProfileId};

/// The power factor that 2.3 assumes.
pub const POWER_FACTOR: Decimal = dec!(0.95);

/// Half-hours since the start of 1970, in UTC.
pub type Slot = i32;

pub fn start_of(slot: Slot) -> Timestamp {
    Timestamp::from_second(i64::from(slot) * 1800).unwrap_or_default()
}

/// Milliwatts at the assumed power factor. Both kW and kVA convert to this exactly, so a reading
/// that is on the threshold is never pushed over it by rounding.
pub type Power = i64;

pub fn power_of(kva: Decimal) -> Power {
    (kva * POWER_FACTOR * dec!(1_000_000)).to_i64().unwrap_or(Power::MAX)
}

pub fn kva_of(power: Power) -> Kva {
    let exact = Decimal::new(power, 6) / POWER_FACTOR;
    Kva(exact.round_dp_with_strategy(3, RoundingStrategy::MidpointAwayFromZero).normalize())
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize, ToSchema)]
#[serde(rename_all = "snake_case")]
pub enum ProfileKind {
    /// Flow through the asset, with import positive.
    #[default]
    Measured,
    /// Output, in whichever sign the file uses throughout.
    Generation,
    /// A battery, with charging positive.
    Storage,
    /// Above zero by day.
    Daylight,
}

/// Values in order of time. A missing half-hour has no entry.
#[derive(Clone, Debug, PartialEq)]
pub struct Profile {
    pub kind: ProfileKind,
    pub points: Vec<(Slot, Power)>,
}

pub type Library = BTreeMap<ProfileId, Profile>;

impl Profile {
    /// The stored form: twelve bytes for each half-hour, its slot and then its power, big-endian.
    pub fn to_bytes(&self) -> Vec<u8> {
        self.points
            .iter()
            .flat_map(|(slot, power)| slot.to_be_bytes().into_iter().chain(power.to_be_bytes()))
            .collect()
    }

    pub fn from_bytes(kind: ProfileKind, bytes: &[u8]) -> Self {
        let point = |&[a, b, c, d, ref power @ ..]: &[u8; 12]| {
            (Slot::from_be_bytes([a, b, c, d]), Power::from_be_bytes(*power))
        };
        Self { kind, points: bytes.as_chunks().0.iter().map(point).collect() }
    }
}
