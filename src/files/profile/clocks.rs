//! Turns what the stamps say into the UTC time at which each reading began.

use std::borrow::Cow;
use std::collections::HashSet;

use jiff::Timestamp;
use jiff::civil::{Date, date};
use jiff::tz::{AmbiguousOffset, Offset};

use super::options::{Clock, Stamps};
use super::readings::{HALF_HOUR, HOUR, Reading, Readings};
use crate::files::table::stamp::Stamp;
use crate::rules::calendar::{self, LONDON};
use crate::rules::curtailment::profile::{Oddity, Warning};

const DAY: i64 = 86_400;

#[derive(Clone, Copy, PartialEq)]
pub enum Zone {
    /// The time on a clock's face.
    Unmarked = 0,
    /// Marked as UTC, which some programs do to any time.
    MarkedUtc = 1,
    Certain = 2,
}

/// Seconds since 1970, on the clock face if the stamp has no zone.
#[derive(Clone, Copy)]
pub struct When {
    pub seconds: i64,
    pub zone: Zone,
}

impl When {
    pub fn of(stamp: Stamp) -> Self {
        let time = stamp.time.unwrap_or_default();
        let midnight = stamp.date.duration_since(date(1970, 1, 1)).as_secs();
        let (offset, zone) = match time.offset.map(Offset::seconds) {
            None => (0, Zone::Unmarked),
            Some(0) => (0, Zone::MarkedUtc),
            Some(offset) => (offset, Zone::Certain),
        };
        Self { seconds: midnight + i64::from(time.seconds - offset), zone }
    }

    pub fn later_by(self, seconds: i64) -> Self {
        Self { seconds: self.seconds + seconds, ..self }
    }

    /// Periods count from midnight in London, so a day has 46, 48 or 50.
    pub fn of_period(day: Date, period: i32) -> Option<Self> {
        let seconds = calendar::start_of(day).as_second() + (i64::from(period) - 1) * HALF_HOUR;
        (period >= 1 && seconds < calendar::close_of(day).as_second())
            .then_some(Self { seconds, zone: Zone::Certain })
    }
}

fn instant(seconds: i64) -> Timestamp {
    Timestamp::from_second(seconds).unwrap_or_default()
}

/// What the changes of the clocks show of a series' stamps.
#[derive(Clone, Copy, PartialEq)]
enum Evidence {
    /// They skip and repeat as UK clocks do.
    London,
    /// They do not, or they are all in winter, when it makes no difference.
    Utc,
    Lacking,
}

/// `sorted` is in order of its stamps, each of which is taken `earlier_by` some seconds.
fn evidence(sorted: &[Reading], zone: Zone, earlier_by: i64) -> Evidence {
    let [first, last] = [sorted.first(), sorted.last()].map(|end| end.map_or(0, |one| one.seconds));
    let count = |from: i64| {
        let hour = sorted[sorted.partition_point(|one| one.seconds - earlier_by < from)..].iter();
        let hour = hour.take_while(|one| one.seconds - earlier_by < from + HOUR);
        // A skipped hour may be there with blank cells.
        hour.filter(|one| one.is_in(zone) && one.power().is_some()).count()
    };
    let (mut follows, mut is_steady, mut has_summer) =
        (false, false, LONDON.to_offset(instant(first)) != Offset::UTC);
    // Both changes fall at 01:00 UTC, and concern the hour from 01:00 on the clock face.
    for change in
        LONDON.following(instant(first)).take_while(|change| change.timestamp().as_second() < last)
    {
        let at = change.timestamp().as_second();
        let (before, during, after) = (count(at - HOUR), count(at), count(at + HOUR));
        has_summer = true;
        match change.dst().is_dst() {
            true if during > 0 => return Evidence::Utc,
            _ if before.min(after) == 0 => {}
            false if during <= before.max(after) => is_steady = true,
            _ => follows = true,
        }
    }
    match follows {
        true => Evidence::London,
        false if has_summer && !is_steady && sorted[0].is_in(zone) => Evidence::Lacking,
        false => Evidence::Utc,
    }
}

/// A day that runs to 00:00 may give that last reading the day's own date. Says whether it does.
fn carry_midnights(series: &mut [Reading]) -> bool {
    let is_wrapped = |pair: &[Reading]| {
        pair[1].seconds % DAY == 0
            && (DAY - HALF_HOUR..DAY).contains(&(pair[0].seconds - pair[1].seconds))
    };
    if series.first().is_none_or(|first| first.seconds % DAY == 0)
        || !series.windows(2).all(|pair| {
            is_wrapped(pair) == (pair[1].seconds % DAY == 0)
                && (is_wrapped(pair) || pair[1].seconds > pair[0].seconds - HOUR)
        })
    {
        return false;
    }
    series.iter_mut().filter(|one| one.seconds % DAY == 0).map(|one| one.seconds += DAY).count() > 0
}

impl Readings {
    /// `stamps` and `clock` are what the options or the headings say. Only with `overrides_marks` is
    /// a mark of UTC disbelieved.
    pub fn settle_times(
        &mut self,
        stamps: Option<Stamps>,
        clock: Option<Clock>,
        overrides_marks: bool,
        warnings: &mut Vec<Warning>,
    ) {
        let carried = self.series.iter_mut().map(|series| carry_midnights(series)).filter(|&is| is);
        // Only the end of a reading can be the midnight that closes its own day.
        let stamps = stamps.or((carried.count() > 0).then_some(Stamps::End));
        let Some(longest) = self.series.iter().max_by_key(|series| series.len()) else { return };
        let mut sorted = Cow::from(longest);
        if !longest.is_sorted_by_key(|one| one.seconds) {
            sorted.to_mut().sort_unstable_by_key(|one| one.seconds);
        }
        let mut warn = |kind, detail: &str| warnings.push(Warning::of_file(kind, detail));
        if let ([first, second, .., last], None) = (&sorted[..], stamps)
            && last.seconds % DAY == 0
            && first.seconds % DAY == second.seconds - first.seconds
        {
            warn(
                Oddity::EndStamps,
                "The days run to 00:00, as if each stamp marked the end of its reading. They were read as starts: `stamps=end` moves them back.",
            );
        }
        let is_all_marked = sorted.first().is_some_and(|first| first.is_in(Zone::MarkedUtc))
            && !sorted.iter().any(|one| one.is_in(Zone::Certain));
        let zone = if is_all_marked { Zone::MarkedUtc } else { Zone::Unmarked };
        // An end may be the start's clock time and half an hour, or the clock time of its own moment.
        let ends = i64::from(stamps == Some(Stamps::End));
        let shift_first =
            if ends == 1 && evidence(&sorted, zone, 1) == Evidence::London { 1 } else { 0 };
        let is_london = match (clock, evidence(&sorted, zone, shift_first), is_all_marked) {
            (Some(Clock::London), _, _) if overrides_marks || !is_all_marked => true,
            (None | Some(Clock::London), Evidence::London, true) => {
                warn(
                    Oddity::LocalTime,
                    "The stamps are marked as UTC, and were read so, but skip or repeat as UK clocks do. If they are clock times, send `clock=london`.",
                );
                false
            }
            (None, Evidence::London, false) => true,
            (None, Evidence::Lacking, false) => {
                warn(
                    Oddity::UnknownClock,
                    "The stamps have no zone, and were read as UTC. If they follow British Summer Time, send `clock=london`.",
                );
                false
            }
            _ => false,
        };
        self.shift_back(shift_first);
        if is_london {
            let lost: usize = self.series.iter_mut().map(|series| from_london(series, zone)).sum();
            let lost = if lost > 0 {
                format!(" {lost} readings in the hour that the clocks skip were left out.")
            } else {
                String::new()
            };
            warn(
                Oddity::LocalTime,
                &format!(
                    "The stamps were read as UK clock time. `clock=utc` says otherwise.{lost}"
                ),
            );
        }
        self.shift_back(ends - shift_first);
    }

    /// A second before its end, a reading is in its own half-hour.
    fn shift_back(&mut self, seconds: i64) {
        if seconds > 0 {
            self.series.iter_mut().flatten().for_each(|one| one.seconds -= seconds);
        }
    }
}

/// Gives the number of readings that are not nil and have no such time.
fn from_london(series: &mut Vec<Reading>, zone: Zone) -> usize {
    let newest_first = series.windows(2).filter(|pair| pair[0].seconds > pair[1].seconds).count()
        * 2
        > series.len();
    let (mut seen, mut lost) = (HashSet::new(), 0);
    series.retain_mut(|one| {
        let offset =
            match LONDON
                .to_ambiguous_timestamp(Offset::UTC.to_datetime(instant(one.seconds)))
                .offset()
            {
                _ if !one.is_in(zone) => Offset::UTC,
                AmbiguousOffset::Unambiguous { offset } => offset,
                AmbiguousOffset::Gap { .. } => {
                    lost += usize::from(one.power().is_some_and(|power| power != 0));
                    return false;
                }
                AmbiguousOffset::Fold { before, after } => {
                    if seen.insert(one.seconds) == newest_first { after } else { before }
                }
            };
        one.seconds -= i64::from(offset.seconds());
        true
    });
    lost
}
