//! What looks wrong in a profile. It is always reported, and changed only on request.

use jiff::Timestamp;
use serde::{Deserialize, Serialize};
use utoipa::ToSchema;

use super::{Power, Profile, ProfileKind, Slot, start_of};

const MOST_PERIODS: usize = 20;
/// A demand that reads nil for this many half-hours together is taken for an outage.
const RUN_OF_ZEROS: usize = 2;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, ToSchema)]
#[serde(rename_all = "snake_case")]
pub enum Oddity {
    Missing,
    Zeros,
    Spikes,
    Duplicates,
    ReversedSign,
    LocalTime,
    Summed,
    OneSeries,
    /// The stamps may mark the ends of their readings.
    EndStamps,
    /// Nothing shows whether the stamps follow British Summer Time.
    UnknownClock,
    DateOrder,
    /// Something about the file's rows, columns or units.
    Layout,
}

#[derive(Clone, Debug, Serialize, Deserialize, ToSchema)]
pub struct Warning {
    pub kind: Oddity,
    pub detail: String,
    pub half_hours: usize,
    /// The first 20 periods concerned.
    pub periods: Vec<Period>,
}

#[derive(Clone, Copy, Debug, Serialize, Deserialize, ToSchema)]
pub struct Period {
    pub from: Timestamp,
    pub to: Timestamp,
}

impl Warning {
    pub fn of_file(kind: Oddity, detail: impl Into<String>) -> Self {
        Self { kind, detail: detail.into(), half_hours: 0, periods: Vec::new() }
    }

    pub fn about(kind: Oddity, slots: &[Slot], what: impl std::fmt::Display) -> Option<Self> {
        Self::about_runs(
            kind,
            slots
                .chunk_by(|a, b| a + 1 == *b)
                .map(|run| (run[0], run[0] + run.len() as Slot))
                .collect(),
            what,
        )
    }

    /// Each run is its first half-hour, and the one after its last.
    pub fn about_runs(
        kind: Oddity,
        runs: Vec<(Slot, Slot)>,
        what: impl std::fmt::Display,
    ) -> Option<Self> {
        let half_hours = runs.iter().map(|(from, to)| (to - from) as usize).sum();
        let [first, last] =
            [runs.first()?.0, runs.last()?.1 - 1].map(|slot| start_of(slot).strftime("%Y-%m-%d"));
        Some(Self {
            kind,
            detail: format!("{half_hours} half-hours from {first} to {last} {what}"),
            half_hours,
            periods: runs
                .iter()
                .take(MOST_PERIODS)
                .map(|&(from, to)| Period { from: start_of(from), to: start_of(to) })
                .collect(),
        })
    }
}

pub fn review(profile: &mut Profile, excluded: &[Oddity], warnings: &mut Vec<Warning>) {
    let Profile { kind, points } = profile;
    let gaps =
        points.windows(2).map(|pair| (pair[0].0 + 1, pair[1].0)).filter(|(from, to)| from < to);
    warnings.extend(Warning::about_runs(
        Oddity::Missing,
        gaps.collect(),
        "have no value, and were left out.",
    ));
    let (zeros, spikes) = match kind {
        ProfileKind::Daylight => {
            return points.iter_mut().for_each(|point| point.1 = Power::from(point.1 > 0));
        }
        ProfileKind::Measured => (runs_of_zeros(points), spikes(points)),
        ProfileKind::Generation | ProfileKind::Storage => (Vec::new(), far_above_the_rest(points)),
    };
    for (oddity, slots, what) in
        [(Oddity::Zeros, zeros, "are in runs of zeros"), (Oddity::Spikes, spikes, "are spikes")]
    {
        let fate = if excluded.contains(&oddity) {
            points.retain(|point| slots.binary_search(&point.0).is_err());
            "They were left out.".into()
        } else {
            format!(
                "They were kept: `exclude={}` leaves them out.",
                crate::values::name_of(&oddity)
            )
        };
        warnings.extend(Warning::about(oddity, &slots, format_args!("{what}. {fate}")));
    }
    let negative: Vec<_> = points.iter().filter(|point| point.1 < 0).map(|point| point.0).collect();
    let mostly_negative = points.iter().map(|point| i128::from(point.1)).sum::<i128>() < 0;
    match kind {
        ProfileKind::Generation if mostly_negative => {
            points.iter_mut().for_each(|point| point.1 = -point.1);
            warnings.extend(Warning::about(
                Oddity::ReversedSign,
                &negative,
                "are negative, which was taken as output.",
            ));
        }
        ProfileKind::Measured if negative.len() * 2 > points.len() => {
            let what = "are negative, and were kept as export. If the sign is reversed, send `reverse_sign=true`.";
            warnings.extend(Warning::about(Oddity::ReversedSign, &negative, what));
        }
        _ => {}
    }
}

fn runs_of_zeros(points: &[(Slot, Power)]) -> Vec<Slot> {
    let runs = points.chunk_by(|a, b| a.1 == 0 && b.1 == 0).filter(|run| run.len() >= RUN_OF_ZEROS);
    runs.flatten().map(|point| point.0).collect()
}

/// The flow that 99% of the half-hours with any flow stay within.
fn usual_peak(points: &[(Slot, Power)]) -> Power {
    let mut sizes: Vec<_> = points.iter().map(|point| point.1.abs()).collect();
    sizes.retain(|&size| size > 0);
    let at = sizes.len().saturating_sub(1) * 99 / 100;
    if sizes.is_empty() { 0 } else { *sizes.select_nth_unstable(at).1 }
}

fn far_above_the_rest(points: &[(Slot, Power)]) -> Vec<Slot> {
    let limit = usual_peak(points) * 2;
    points.iter().filter(|point| point.1.abs() > limit).map(|point| point.0).collect()
}

/// Half as much again as the usual peak, or half that peak above both neighbours.
fn spikes(points: &[(Slot, Power)]) -> Vec<Slot> {
    let peak = usual_peak(points);
    let size = |index: usize| points.get(index).map_or(peak, |point| point.1.abs());
    let is_spike = |&index: &usize| {
        size(index) > peak / 2 + peak.min(size(index.wrapping_sub(1)).max(size(index + 1)))
    };
    (0..points.len()).filter(is_spike).map(|index| points[index].0).collect()
}
