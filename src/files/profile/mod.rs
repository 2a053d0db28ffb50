//! Half-hourly data, in the layouts that operators and suppliers use.

mod across;
mod clocks;
mod file;
mod layout;
mod options;
mod preview;
mod readings;

#[cfg(test)]
mod tests;

use jiff::Timestamp;
use serde::{Deserialize, Serialize};
use utoipa::ToSchema;

pub use options::ProfileOptions;

use super::table::stamp::DateOrder;
use super::table::{self, ColumnUsed};
use crate::rules::curtailment::profile::{
    Oddity, Profile, ProfileKind, Warning, kva_of, review, start_of,
};
use crate::values::{Faults, Kva, ProfileId};
use file::File;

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
    /// What each heading was taken for.
    #[serde(default)]
    pub columns: Vec<ColumnUsed>,
    pub warnings: Vec<Warning>,
}

pub fn read(bytes: &[u8], options: &ProfileOptions) -> Result<(Profile, ProfileSummary), Faults> {
    read_as(bytes, options, true).or_else(|faults| {
        // A column such as `Day name` or `Meter status` only looks as if it names transformers.
        let (profile, mut summary) = read_as(bytes, options, false).map_err(|_| faults.clone())?;
        let is_mixed = |one: &Warning| one.kind == Oddity::Duplicates && one.half_hours * 10 > summary.half_hours;
        if summary.warnings.iter().any(is_mixed) {
            return Err(faults);
        }
        let as_one = "The rows were read as one series, as no column splits them into transformers with the same half-hours.";
        summary.warnings.insert(0, Warning::of_file(Oddity::OneSeries, as_one));
        Ok((profile, summary))
    })
}

fn read_as(
    bytes: &[u8],
    options: &ProfileOptions,
    guess_series: bool,
) -> Result<(Profile, ProfileSummary), Faults> {
    let (kind, excluded) = (options.kind.unwrap_or_default(), options.excluded()?);
    let mut file = File::new(options, guess_series);
    let notes = table::read(bytes, options.selection(), &mut file)?.finish();
    let (order, doubt) = file.likely_order();
    let mut warnings =
        Vec::from_iter(doubt.map(|detail| Warning::of_file(Oddity::DateOrder, detail)));
    if order == DateOrder::Ymd {
        let year_first = ProfileOptions { dates: Some(order), ..options.clone() };
        let (profile, mut summary) = read_as(bytes, &year_first, guess_series)?;
        summary.warnings.splice(..0, warnings);
        return Ok((profile, summary));
    }
    let skipped = notes.skipped.iter().map(|row| format!("Row {}: {}.", row.row, row.reason));
    warnings.extend(
        skipped.chain(notes.warnings).map(|detail| Warning::of_file(Oddity::Layout, detail)),
    );
    let columns = file.layout.used();
    let mut profile = Profile {
        kind,
        points: file.finish(excluded.contains(&Oddity::Duplicates), &mut warnings)?,
    };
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
        columns,
        warnings,
    };
    Ok((profile, summary))
}
