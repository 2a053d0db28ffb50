//! Turns readings, at any interval, into half-hours.

use super::clocks::{When, Zone};
use crate::rules::curtailment::profile::{Oddity, Power, Slot, Warning, start_of};
use crate::values::Faults;

pub const HALF_HOUR: i64 = 1800;
pub const HOUR: i64 = 3600;
const MOST_READINGS: usize = 4_000_000;

/// Sixteen bytes, as there may be millions.
#[derive(Clone, Copy)]
pub struct Reading {
    pub seconds: i64,
    /// The power, shifted left to make room for the zone and a flag.
    packed: i64,
}

impl Reading {
    const ZONE: i64 = 3;
    const BLANK: i64 = 4;

    fn new(when: When, power: Option<Power>) -> Self {
        Self {
            seconds: when.seconds,
            packed: power.map_or(Self::BLANK, |power| power << 3) | when.zone as i64,
        }
    }

    pub fn is_in(self, zone: Zone) -> bool {
        self.packed & Self::ZONE == zone as i64
    }

    pub fn power(self) -> Option<Power> {
        (self.packed & Self::BLANK == 0).then_some(self.packed >> 3)
    }
}

#[derive(Default)]
pub struct Readings {
    /// For each transformer, in the file's order. A blank cell is kept, as it shows the clock.
    pub series: Vec<Vec<Reading>>,
    count: usize,
    pub is_energy: bool,
    /// What to add to the warning that series were summed.
    pub summed: String,
}

fn slot_of(seconds: i64) -> Slot {
    seconds.div_euclid(HALF_HOUR) as Slot
}

impl Readings {
    #[inline(always)]
    pub fn push(&mut self, series: usize, when: When, power: Option<Power>) {
        if self.series.len() <= series {
            self.series.resize_with(series + 1, Vec::new);
        }
        self.series[series].push(Reading::new(when, power));
        self.count += 1;
    }

    pub fn is_full(&self) -> bool {
        self.count > MOST_READINGS
    }

    /// Sums the series, over the half-hours that all of them have.
    pub fn into_half_hours(
        self,
        drop_duplicates: bool,
        warnings: &mut Vec<Warning>,
    ) -> Result<Vec<(Slot, Power)>, Faults> {
        if self.series.len() > 1 {
            warnings.push(Warning::of_file(
                Oddity::Summed,
                format!(
                    "{} transformers or columns were summed.{}",
                    self.series.len(),
                    self.summed
                ),
            ));
        }
        let mut duplicates = Vec::new();
        let (mut total, mut span): (Option<Vec<(Slot, Power)>>, _) = (None, (Slot::MAX, Slot::MIN));
        for series in self.series {
            let readings = without_repeats(series, drop_duplicates, &mut duplicates)?;
            if self.is_energy
                && readings.len() > 96
                && readings.is_sorted_by_key(|one| one.1)
                && readings[0].1 < readings[readings.len() / 2].1
            {
                let detail = "The readings never fall, like a meter's running total. They were read as the energy of each interval.";
                warnings.push(Warning::of_file(Oddity::Layout, detail));
            }
            let points = averaged(&readings, self.is_energy)?;
            if let Some((first, last)) = points.first().zip(points.last()) {
                span = (span.0.min(first.0), span.1.max(last.0));
            }
            total = Some(match total {
                None => points,
                Some(total) => {
                    let add = |(slot, sum): (Slot, Power)| {
                        Some((
                            slot,
                            sum.saturating_add(
                                points[points.binary_search_by_key(&slot, |p| p.0).ok()?].1,
                            ),
                        ))
                    };
                    total.into_iter().filter_map(add).collect()
                }
            });
        }
        duplicates.sort_unstable();
        duplicates.dedup();
        let fate = if drop_duplicates {
            "Those that disagree were left out."
        } else {
            "Each was counted once, at its mean."
        };
        warnings.extend(Warning::about(
            Oddity::Duplicates,
            &duplicates,
            format!("have repeated readings. {fate}"),
        ));
        let total = total.unwrap_or_default();
        if let Some((first, last)) = total.first().zip(total.last()) {
            let ends = [(span.0, first.0), (last.0 + 1, span.1 + 1)];
            warnings.extend(Warning::about_runs(
                Oddity::Missing,
                ends.into_iter().filter(|(from, to)| from < to).collect(),
                "lack a transformer, and were left out.",
            ));
        }
        Ok(total)
    }
}

fn without_repeats(
    series: Vec<Reading>,
    drop_duplicates: bool,
    duplicates: &mut Vec<Slot>,
) -> Result<Vec<(i64, Power)>, Faults> {
    let mut readings: Vec<_> = series
        .into_iter()
        .filter_map(|reading| Some((reading.seconds, reading.power()?)))
        .collect();
    if readings.is_sorted_by(|a, b| a.0 < b.0) {
        return Ok(readings);
    }
    readings.sort_unstable();
    let mut disagreeing = Vec::new();
    let kept: Vec<_> = readings
        .chunk_by(|a, b| a.0 == b.0)
        .filter_map(|same| {
            let (first, last) = (same[0], same[same.len() - 1]);
            duplicates.extend((same.len() > 1).then_some(slot_of(first.0)));
            disagreeing.extend((first != last).then_some(first.0));
            match (first == last, drop_duplicates) {
                (false, true) => None,
                _ => Some((first.0, mean(same))),
            }
        })
        .collect();
    if disagreeing.len() * 2 > kept.len().max(disagreeing.len()) {
        let detail = "is required, as most stamps have several readings that differ: name the column that says which transformer each is from, to sum them, or pick one channel with `only=HEADING:VALUE`";
        return Err(Faults::one("/series", detail));
    }
    Ok(kept)
}

fn mean(readings: &[(i64, Power)]) -> Power {
    (readings.iter().map(|reading| i128::from(reading.1)).sum::<i128>() / readings.len() as i128)
        as Power
}

fn averaged(readings: &[(i64, Power)], is_energy: bool) -> Result<Vec<(Slot, Power)>, Faults> {
    let steps = || readings.windows(2).map(|pair| pair[1].0 - pair[0].0);
    let usual = || {
        let (mut steps, middle) = (Vec::from_iter(steps()), steps().len() / 2);
        if steps.is_empty() { HALF_HOUR } else { *steps.select_nth_unstable(middle).1 }
    };
    let widest = if steps().len() > 10 { HALF_HOUR } else { 22 * HOUR };
    if steps().len() > 0 && steps().all(|step| step > widest) {
        return Err(Faults::one(
            "",
            format_args!(
                "The readings are {} minutes apart. Schedule 2D needs one at least every half-hour.",
                usual() / 60
            ),
        ));
    }
    let interval = is_energy.then(|| usual().min(HALF_HOUR));
    if let Some(usual) = interval {
        let is_other = |run: &&[(i64, Power)]| {
            let step = run[1].0 - run[0].0;
            step != usual
                && step <= HALF_HOUR
                && run.windows(2).all(|pair| pair[1].0 - pair[0].0 == step)
        };
        if let Some(run) = readings.windows(5).find(is_other) {
            let at = start_of(slot_of(run[0].0));
            return Err(Faults::one(
                "",
                format_args!(
                    "The interval between readings of energy changes near {at}. Give power, or one interval."
                ),
            ));
        }
    }
    let power = |mean: Power| {
        interval.map_or(mean, |seconds| (mean * HOUR / seconds).clamp(-1 << 56, 1 << 56))
    };
    if steps().all(|step| step >= HALF_HOUR) {
        return Ok(readings
            .iter()
            .map(|&(seconds, only)| (slot_of(seconds), power(only)))
            .collect());
    }
    let half_hours = readings.chunk_by(|a, b| slot_of(a.0) == slot_of(b.0));
    Ok(half_hours.map(|within| (slot_of(within[0].0), power(mean(within)))).collect())
}
