//! Half-hourly data (2.3(a)).

mod daylight;
mod file;
mod layout;
mod oddities;
mod readings;
mod units;

use std::collections::BTreeMap;

use jiff::Timestamp;
use rust_decimal::prelude::ToPrimitive;
use rust_decimal::{Decimal, RoundingStrategy, dec};
use serde::{Deserialize, Serialize};
use utoipa::{IntoParams, ToSchema};

pub(super) use daylight::is_daylight;
use oddities::{Oddity, Warning};
use units::Unit;

use crate::formats::sheet;
use crate::values::{Faults, Kva, Line, Number, ProfileId};

/// The power factor that 2.3 assumes.
pub(super) const POWER_FACTOR: Decimal = dec!(0.95);

/// Half-hours since the start of 1970, in UTC.
pub(super) type Slot = i32;

pub(super) fn start_of(slot: Slot) -> Timestamp {
    Timestamp::from_second(i64::from(slot) * 1800).unwrap_or_default()
}

/// Milliwatts at the assumed power factor. Both kW and kVA convert to this exactly, so a reading
/// that is on the threshold is never pushed over it by rounding.
pub(super) type Power = i64;

pub(super) fn power_of(kva: Decimal) -> Power {
    (kva * POWER_FACTOR * dec!(1_000_000)).to_i64().unwrap_or(Power::MAX)
}

pub(super) fn kva_of(power: Power) -> Kva {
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

/// How to read a file, where it does not say for itself.
#[derive(Clone, Debug, Default, Serialize, Deserialize, IntoParams, ToSchema)]
#[serde(deny_unknown_fields, default)]
#[into_params(parameter_in = Query)]
pub struct ProfileOptions {
    /// Default: `measured`.
    #[param(inline)]
    pub kind: Option<ProfileKind>,
    /// The heading of the values, if more than one column could be meant. Join several with `|` to
    /// sum them.
    pub column: Option<Line>,
    /// Needed only where the heading does not give it. Real power is divided by 0.95.
    #[param(inline)]
    pub unit: Option<Unit>,
    /// The line voltage, for readings in amps.
    #[param(value_type = Option<String>)]
    pub kv: Option<Line>,
    /// The heading of the column that names each transformer, if it is not plain which that is.
    pub series: Option<Line>,
    /// Turns every value's sign round.
    pub reverse_sign: Option<bool>,
    /// Oddities to leave out, with commas between: `zeros`, `spikes`, `duplicates`.
    pub exclude: Option<Line>,
}

/// Values in order of time. A missing half-hour has no entry.
#[derive(Clone, Debug, PartialEq)]
pub struct Profile {
    pub kind: ProfileKind,
    pub(super) points: Vec<(Slot, Power)>,
}

pub type Library = BTreeMap<ProfileId, Profile>;

#[derive(Clone, Debug, Serialize, Deserialize, ToSchema)]
pub struct ProfileSummary {
    pub id: ProfileId,
    pub kind: ProfileKind,
    /// How many half-hours have a value.
    pub half_hours: usize,
    /// The starts of the first and the last.
    pub first: Timestamp,
    pub last: Timestamp,
    /// The largest flow in either direction. Nil for daylight.
    pub peak_kva: Kva,
    pub warnings: Vec<Warning>,
}

impl ProfileOptions {
    fn excluded(&self) -> Result<Vec<Oddity>, Faults> {
        let names = self.exclude.iter().flat_map(|names| names.split(','));
        let known = |name: &str| {
            serde_plain::from_str(name.trim())
                .ok()
                .filter(|o| matches!(o, Oddity::Zeros | Oddity::Spikes | Oddity::Duplicates))
        };
        names.map(known).collect::<Option<_>>().ok_or_else(|| {
            Faults::one("/exclude", "must list only `zeros`, `spikes` and `duplicates`")
        })
    }

    fn kv(&self) -> Option<Number> {
        crate::values::parse_exact(self.kv.as_ref()?)
            .filter(|kv| (dec!(0.1)..=dec!(400)).contains(kv))
            .map(Number)
    }
}

impl Profile {
    pub fn read(bytes: &[u8], options: &ProfileOptions) -> Result<(Self, ProfileSummary), Faults> {
        // A column such as `Day name` or `Meter status` only looks as if it names transformers.
        Self::read_as(bytes, options, true)
            .or_else(|faults| Self::read_as(bytes, options, false).map_err(|_| faults))
    }

    fn read_as(
        bytes: &[u8],
        options: &ProfileOptions,
        guess_series: bool,
    ) -> Result<(Self, ProfileSummary), Faults> {
        let (kind, excluded) = (options.kind.unwrap_or_default(), options.excluded()?);
        let mut file = file::File::new(options, guess_series);
        sheet::read(bytes, &mut file)?;
        let as_one = "The rows were read as one series, as no column splits them into transformers with the same half-hours.";
        let mut warnings =
            Vec::from_iter((!guess_series).then(|| Warning::of_file(Oddity::OneSeries, as_one)));
        let points = file
            .finish(&mut warnings)?
            .into_half_hours(excluded.contains(&Oddity::Duplicates), &mut warnings)?;
        let mut profile = Self { kind, points };
        oddities::review(&mut profile, &excluded, &mut warnings);
        let Some((first, last)) = profile.points.first().zip(profile.points.last()) else {
            return Err(Faults::one("", "The file has no half-hour with a value."));
        };
        let peak = profile
            .points
            .iter()
            .map(|point| point.1.abs())
            .max()
            .filter(|_| kind != ProfileKind::Daylight);
        let summary = ProfileSummary {
            id: ProfileId::generate(),
            kind,
            half_hours: profile.points.len(),
            first: start_of(first.0),
            last: start_of(last.0),
            peak_kva: kva_of(peak.unwrap_or(0)),
            warnings,
        };
        Ok((profile, summary))
    }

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
