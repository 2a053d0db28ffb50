//! Half-hourly data, in the layouts that operators and suppliers use.

mod file;
mod layout;
mod readings;
mod units;

#[cfg(test)]
mod tests;

use rust_decimal::dec;
use serde::{Deserialize, Serialize};
use utoipa::{IntoParams, ToSchema};

use units::Unit;

use super::table;
use crate::curtailment::profile::*;
use crate::values::{Faults, Line, Number, ProfileId};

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

pub fn read(bytes: &[u8], options: &ProfileOptions) -> Result<(Profile, ProfileSummary), Faults> {
    // A column such as `Day name` or `Meter status` only looks as if it names transformers.
    read_as(bytes, options, true)
        .or_else(|faults| read_as(bytes, options, false).map_err(|_| faults))
}

fn read_as(
    bytes: &[u8],
    options: &ProfileOptions,
    guess_series: bool,
) -> Result<(Profile, ProfileSummary), Faults> {
    let (kind, excluded) = (options.kind.unwrap_or_default(), options.excluded()?);
    let mut file = file::File::new(options, guess_series);
    table::read(bytes, &mut file)?;
    let as_one = "The rows were read as one series, as no column splits them into transformers with the same half-hours.";
    let mut warnings =
        Vec::from_iter((!guess_series).then(|| Warning::of_file(Oddity::OneSeries, as_one)));
    let points = file
        .finish(&mut warnings)?
        .into_half_hours(excluded.contains(&Oddity::Duplicates), &mut warnings)?;
    let mut profile = Profile { kind, points };
    review(&mut profile, &excluded, &mut warnings);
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
