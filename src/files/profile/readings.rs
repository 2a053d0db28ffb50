//! Turns readings, at any interval and on either clock, into half-hours.

use std::collections::HashMap;

use jiff::Timestamp;
use jiff::civil::{Date, date};
use jiff::tz::{AmbiguousOffset, Offset};

use super::{Oddity, Warning};
use super::{Power, Slot};
use crate::calendar::{self, LONDON};
use crate::files::table::stamp::Stamp;
use crate::values::Faults;

const HALF_HOUR: i64 = 1800;
const HOUR: i64 = 3600;
const MOST_READINGS: usize = 4_000_000;

/// Seconds since 1970, on the clock face if the stamp has no zone.
#[derive(Clone, Copy)]
pub(super) struct When {
    seconds: i64,
    is_zoned: bool,
}

impl When {
    pub fn of(stamp: Stamp) -> Self {
        let time = stamp.time.unwrap_or_default();
        let midnight = stamp.date.duration_since(date(1970, 1, 1)).as_secs();
        let offset = time.offset.map_or(0, Offset::seconds);
        Self {
            seconds: midnight + i64::from(time.seconds - offset),
            is_zoned: time.offset.is_some(),
        }
    }

    pub fn later_by(self, seconds: i64) -> Self {
        Self { seconds: self.seconds + seconds, ..self }
    }

    /// Periods count from midnight in London, so a day has 46, 48 or 50.
    pub fn of_period(day: Date, period: i32) -> Option<Self> {
        let seconds = calendar::start_of(day).as_second() + (i64::from(period) - 1) * HALF_HOUR;
        (period >= 1 && seconds < calendar::close_of(day).as_second())
            .then_some(Self { seconds, is_zoned: true })
    }
}

/// Sixteen bytes, as there may be millions.
#[derive(Clone, Copy)]
struct Reading {
    seconds: i64,
    /// The power, shifted left to make room for two flags.
    packed: i64,
}

impl Reading {
    const ZONED: i64 = 1;
    const BLANK: i64 = 2;

    fn new(when: When, power: Option<Power>) -> Self {
        Self {
            seconds: when.seconds,
            packed: power.map_or(Self::BLANK, |power| power << 2) | i64::from(when.is_zoned),
        }
    }

    fn is_zoned(self) -> bool {
        self.packed & Self::ZONED != 0
    }

    fn power(self) -> Option<Power> {
        (self.packed & Self::BLANK == 0).then_some(self.packed >> 2)
    }
}

#[derive(Default)]
pub(super) struct Readings {
    /// For each transformer, in the file's order. A blank cell is kept, as it shows the clock.
    series: Vec<Vec<Reading>>,
    count: usize,
    pub is_energy: bool,
}

fn slot_of(seconds: i64) -> Slot {
    seconds.div_euclid(HALF_HOUR) as Slot
}

fn on_london_clock(seconds: i64) -> AmbiguousOffset {
    LONDON
        .to_ambiguous_timestamp(
            Offset::UTC.to_datetime(Timestamp::from_second(seconds).unwrap_or_default()),
        )
        .offset()
}

impl Readings {
    #[inline]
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

    /// Stamps with no zone are UTC, unless they skip and repeat as UK clocks do.
    fn follow_uk_clocks(&self) -> bool {
        let Some(series) = self.series.iter().max_by_key(|series| series.len()) else {
            return false;
        };
        let mut sorted = std::borrow::Cow::from(series);
        if !series.is_sorted_by_key(|one| one.seconds) {
            sorted.to_mut().sort_unstable_by_key(|one| one.seconds);
        }
        let [Reading { seconds: first, .. }, .., Reading { seconds: last, .. }] = sorted[..] else {
            return false;
        };
        let count = |from: i64| {
            let hour = sorted[sorted.partition_point(|one| one.seconds < from)..]
                .iter()
                .take_while(|one| one.seconds < from + HOUR);
            // A skipped hour may be there with blank cells.
            hour.filter(|one| !one.is_zoned() && one.power().is_some()).count()
        };
        let (mut follows, start) = (false, Timestamp::from_second(first).unwrap_or_default());
        // Both changes fall at 01:00 UTC, and concern the hour from 01:00 on the clock face.
        for change in
            LONDON.following(start).take_while(|change| change.timestamp().as_second() < last)
        {
            let at = change.timestamp().as_second();
            let (before, during, after) = (count(at - HOUR), count(at), count(at + HOUR));
            match change.dst().is_dst() {
                true if during > 0 => return false,
                true => follows |= before > 0 && after > 0,
                false => follows |= during > before.max(after) && before.min(after) > 0,
            }
        }
        follows
    }

    pub fn settle_zone(&mut self, warnings: &mut Vec<Warning>) {
        if !self.follow_uk_clocks() {
            return;
        }
        warnings.push(Warning::of_file(
            Oddity::LocalTime,
            "The stamps skip or repeat as UK clocks do, so they were read as UK time.",
        ));
        for series in &mut self.series {
            let newest_first =
                series.windows(2).filter(|pair| pair[0].seconds > pair[1].seconds).count() * 2
                    > series.len();
            let mut repeats = HashMap::new();
            series.retain_mut(|when| {
                let offset = match on_london_clock(when.seconds) {
                    _ if when.is_zoned() => Offset::UTC,
                    AmbiguousOffset::Unambiguous { offset } => offset,
                    AmbiguousOffset::Gap { .. } => return false,
                    AmbiguousOffset::Fold { before, after } => {
                        if repeats.insert(when.seconds, ()).is_some() == newest_first {
                            before
                        } else {
                            after
                        }
                    }
                };
                when.seconds -= i64::from(offset.seconds());
                true
            });
        }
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
                format!("{} transformers or columns were summed.", self.series.len()),
            ));
        }
        let mut duplicates = Vec::new();
        let (mut total, mut span): (Option<Vec<(Slot, Power)>>, _) = (None, (Slot::MAX, Slot::MIN));
        for series in self.series {
            let readings = without_repeats(series, drop_duplicates, &mut duplicates)?;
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
            let ends: Vec<_> = (span.0..first.0).chain(last.0 + 1..=span.1).collect();
            warnings.extend(Warning::about(
                Oddity::Missing,
                &ends,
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
        let detail = "is required, as most stamps have several readings that differ: name the column that says which transformer each is from";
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
    if steps().len() > 10 && steps().all(|step| step > HALF_HOUR) {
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
            let at = super::start_of(slot_of(run[0].0));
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
