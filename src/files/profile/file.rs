//! Takes the readings from a file's rows.

use std::collections::BTreeSet;

use indexmap::IndexSet;
use jiff::civil::Date;
use rust_decimal::Decimal;
use rust_decimal::prelude::ToPrimitive;

use super::across::Day;
use super::clocks::When;
use super::layout::{Layout, Timing, ValueColumn};
use super::options::{Clock, ProfileOptions, Stamps};
use super::preview::{bare_time, time_in};
use super::readings::Readings;
use crate::files::table::cell::{Decimals, excerpt, flaw_in, is_blank, is_total, snake_case};
use crate::files::table::columns::list;
use crate::files::table::stamp::{DateOrder, Stamp, Time};
use crate::files::table::units::Unit;
use crate::files::table::{Found, Head, Row, Table};
use crate::rules::curtailment::profile::{Oddity, Power, Slot, Warning};
use crate::values::Faults;

/// 1,000 GW, which leaves room to add many series.
const LARGEST: Power = 1_000_000_000_000_000;
const MOST_SERIES: usize = 100;
const MOST_FAULTS: usize = 100;

/// A float's rounding error, such as `5.5e-17`, has more decimal places than a decimal holds.
fn noise(cell: &str) -> Option<Decimal> {
    cell.parse::<f64>().ok().filter(|number| number.abs() < 1e-9).map(|_| 0.into())
}

/// Whether a series is part of one meter's readings, or another fuel, and so is no load of its own.
fn is_channel(name: &str) -> bool {
    const WORDS: &str =
        "total check gas imp exp import export consumption generation active reactive";
    ["A+", "A-", "R+", "R-", "I"].contains(&name)
        || snake_case(name).split('_').any(|word| WORDS.split(' ').any(|known| known == word))
}

/// A column, and what is wrong in it.
type BadCell = (usize, String);

pub struct File<'a> {
    options: &'a ProfileOptions,
    guess_series: bool,
    pub layout: Layout,
    names: IndexSet<String>,
    /// The last `YYYY-MM-DD` that was read, and its start.
    day: Option<([u8; 10], When)>,
    /// Each day as it was read, and as it would be with the month or the year first.
    days: BTreeSet<[Option<Date>; 3]>,
    last_date: Option<Date>,
    has_times: bool,
    readings: Readings,
    faults: Faults,
}

impl<'a> File<'a> {
    pub fn new(options: &'a ProfileOptions, guess_series: bool) -> Self {
        Self {
            options,
            guess_series,
            layout: Layout::default(),
            names: IndexSet::new(),
            day: None,
            days: BTreeSet::new(),
            last_date: None,
            has_times: false,
            readings: Readings::default(),
            faults: Faults::default(),
        }
    }

    /// The order in which most days follow one another, and what to say of it.
    pub fn likely_order(&self) -> (DateOrder, Option<&'static str>) {
        let [day_first, month_first, year_first] = [0, 1, 2].map(|order| {
            let days: BTreeSet<_> =
                self.days.iter().map(|each| each[order]).collect::<Option<_>>()?;
            Some(
                days.iter()
                    .filter(|day| day.tomorrow().is_ok_and(|next| days.contains(&next)))
                    .count(),
            )
        });
        let could_be_year_first = self.days.iter().any(|[read, _, other]| read != other);
        if year_first > day_first {
            (
                DateOrder::Ymd,
                Some(
                    "The dates were read with the year first, as only then do the days follow one another. `dates=dmy` says otherwise.",
                ),
            )
        } else if month_first > day_first {
            (
                DateOrder::Dmy,
                Some(
                    "The dates were read with the day first, but would follow one another with the month first. If so, send `dates=mdy`.",
                ),
            )
        } else {
            let doubt =
                "The dates were read with the year last. If it comes first, send `dates=ymd`.";
            (DateOrder::Dmy, (could_be_year_first && year_first == day_first).then_some(doubt))
        }
    }

    pub fn finish(
        mut self,
        drop_duplicates: bool,
        warnings: &mut Vec<Warning>,
    ) -> Result<Vec<(Slot, Power)>, Faults> {
        self.faults.finish()?;
        let Layout { timing, stamps, clock, headings, values, series, .. } = &self.layout;
        if matches!(timing, Timing::Stamp) && !self.has_times && self.day.is_none() {
            return Err(Faults::one(
                "",
                "The file has one reading a day, and Schedule 2D needs one every half-hour. If a column gives the time, send `time=HEADING`.",
            ));
        }
        if let Some(&column) = series.as_ref().filter(|_| self.names.len() > 1) {
            let (heading, names) =
                (excerpt(&headings[column]), Vec::from_iter(self.names.iter().cloned()));
            let listed = list(&names, 0..names.len());
            if names.iter().any(|name| is_channel(name)) {
                let detail = format_args!(
                    "is required, as `{heading}` has {listed}, which cannot be added up: send `only={heading}:VALUE`"
                );
                return Err(Faults::one("/only", detail));
            }
            self.readings.summed = format!(" They are {listed}: `only={heading}:VALUE` reads one.");
        }
        let mut warn = |kind, detail| warnings.push(Warning::of_file(kind, detail));
        if matches!(timing, Timing::Across(Day { is_unclear: true, .. })) {
            warn(Oddity::EndStamps, "The days do not start at midnight. Each heading was read as the start of its half-hour: `stamps=end` moves them back.".into());
        }
        let heading = &headings[values[0].column];
        if !self.options.is_daylight()
            && (Unit::is_foreign(heading)
                || Unit::in_heading(heading).is_some_and(|unit| unit != values[0].unit))
        {
            warn(
                Oddity::Layout,
                format!(
                    "`{}` was read in {}, as `unit` says, though it is headed otherwise.",
                    excerpt(heading),
                    values[0].unit.symbol()
                ),
            );
        }
        // A day's columns and settlement periods have been turned into starts already.
        let stamps = if matches!(timing, Timing::Stamp | Timing::TimeColumn(_)) {
            *stamps
        } else {
            Some(Stamps::Start)
        };
        self.readings.settle_times(stamps, *clock, self.options.clock.is_some(), warnings);
        let has_values = self.readings.series.iter().flatten().any(|one| one.power().is_some());
        let points = self.readings.into_half_hours(drop_duplicates, warnings)?;
        match (series, self.names.first()) {
            (Some(column), Some(first))
                if points.is_empty() && has_values && self.names.len() > 1 =>
            {
                let (heading, count) = (excerpt(&headings[*column]), self.names.len());
                Err(Faults::one(
                    "/series",
                    format_args!(
                        "`{heading}` names {count} meters or transformers that have no half-hour in common, so they cannot be summed. To read one, send `only={heading}:{}`",
                        excerpt(first)
                    ),
                ))
            }
            _ => Ok(points),
        }
    }

    /// The commonest row, a plain ISO stamp and one plain number, read in integers alone. Any
    /// other is left to [`take`](Self::take), which reads these the same.
    #[inline]
    fn take_quickly(&mut self, row: &Row<'_>) -> Option<()> {
        let Layout {
            timing: Timing::Stamp,
            series: None,
            decimals: Decimals::Point,
            date,
            values,
            headings,
            ..
        } = &self.layout
        else {
            return None;
        };
        let ([value], stamp) = (&values[..], row.cell(*date)) else { return None };
        let (day, &[b' ' | b'T', h, hh, b':', m, mm, b':', b'0', b'0']) =
            stamp.as_bytes().split_first_chunk()?
        else {
            return None;
        };
        let pair = |tens: u8, units: u8, below| {
            let digits = (tens.is_ascii_digit() && units.is_ascii_digit())
                .then(|| (tens - b'0') * 10 + units - b'0');
            digits.filter(|&number| number < below).map(i64::from)
        };
        let seconds = pair(h, hh, 24)? * 3600 + pair(m, mm, 60)? * 60;
        if self.day.is_none_or(|(known, _)| known != *day) {
            self.day = Some((
                *day,
                When::of(Stamp::parse(&stamp[..10]).filter(|day| day.time.is_none())?),
            ));
        }
        let cell =
            Some(row.cell(value.column)).filter(|cell| cell.bytes().all(|byte| byte != b'_'))?;
        let number = Decimal::from_str_exact(cell).ok()?;
        let power = i64::try_from(number.mantissa()).ok()?.checked_mul(value.whole_size?)?
            / 10_i64.checked_pow(number.scale())?;
        let when = self.day?.1.later_by(seconds);
        (row.width() <= headings.len() && (-LARGEST..=LARGEST).contains(&power))
            .then(|| self.readings.push(0, when, Some(power)))
    }

    fn take(&mut self, row: &Row<'_>) -> Result<(), BadCell> {
        let Layout { date, timing, headings, .. } = &self.layout;
        let (date, across) = (*date, matches!(timing, Timing::Across(_)));
        if row.width() > headings.len() {
            return Err((date, "starts a row that has more cells than there are headings".into()));
        }
        let text = row.cell(date);
        let stamp = match Stamp::read(text, self.options.dates.unwrap_or_default()) {
            Ok(stamp) => stamp,
            Err(_) if text == headings[date] || is_total(row.cell(0)) => return Ok(()),
            Err(detail) => return Err((date, flaw_in(text).unwrap_or(detail))),
        };
        self.has_times |= stamp.time.is_some();
        if self.options.dates.is_none() && self.last_date.replace(stamp.date) != Some(stamp.date) {
            let read_as = |order| Stamp::read(text, order).ok().map(|other| other.date);
            self.days.insert([Some(stamp.date), read_as(DateOrder::Mdy), read_as(DateOrder::Ymd)]);
        }
        let by_period = self.is_by_period(row, stamp)?;
        let (named, count) = (self.series(row)?, self.layout.values.len());
        for index in 0..count {
            let series = if across { named } else { named * count + index };
            match (
                self.when(row, stamp, index, by_period),
                self.power(row, self.layout.values[index])?,
            ) {
                (Ok(when), power) => self.readings.push(series, when, power),
                // The columns that a short day does not use.
                (Err(_), None | Some(0)) if across => {}
                (Err(fault), _) => return Err(fault),
            }
        }
        Ok(())
    }

    /// Whether a day's columns are settlement periods. Forty-eight cannot hold the day on which the
    /// clocks go back, so they are times, unless the file is known to follow UK clocks.
    fn is_by_period(&self, row: &Row<'_>, stamp: Stamp) -> Result<bool, BadCell> {
        let Layout { timing: Timing::Across(day), values, date, clock, .. } = &self.layout else {
            return Ok(false);
        };
        if stamp.time.is_some_and(|time| time.seconds == 23 * 3600) {
            return Err((
                *date,
                "is at 23:00, which may be the next day's midnight: give the date alone".into(),
            ));
        }
        let is_filled = |index: usize| !is_blank(row.cell(values[index].column));
        let is_short = When::of_period(stamp.date, 47).is_none();
        let is_packed =
            is_short && values.len() == 48 && (0..48).all(|index| is_filled(index) == (index < 46));
        match (values.len(), clock) {
            (49 | 50, _) => Ok(day.is_numbered && *clock != Some(Clock::Utc)),
            (48, Some(Clock::London)) => Ok(is_packed || (day.is_numbered && !is_short)),
            (48, None) if is_packed => Err((
                *date,
                "has 46 settlement periods, so the file follows UK clocks: send `clock=london`"
                    .into(),
            )),
            _ => Ok(false),
        }
    }

    /// Numbers the transformers as they appear.
    fn series(&mut self, row: &Row<'_>) -> Result<usize, BadCell> {
        let Some(column) = self.layout.series else { return Ok(0) };
        match (self.names.get_index_of(row.cell(column)), flaw_in(row.cell(column))) {
            (Some(known), _) => Ok(known),
            (None, Some(flaw)) => Err((column, flaw)),
            _ if self.names.len() == MOST_SERIES => {
                Err((column, "names more than 100 transformers".into()))
            }
            _ => Ok(self.names.insert_full(row.cell(column).to_owned()).0),
        }
    }

    fn power(
        &self,
        row: &Row<'_>,
        ValueColumn { column, size, unit, .. }: ValueColumn,
    ) -> Result<Option<Power>, BadCell> {
        let cell = row.cell(column);
        // Spreadsheets use this error to mark a gap in a series.
        if is_blank(cell) || cell == "#N/A" {
            return Ok(None);
        }
        let number = self.layout.decimals.number(cell).or_else(|fault| match Unit::split(cell) {
            (digits, Some(own)) if own == unit => self.layout.decimals.number(digits),
            (_, Some(_)) => Err(format!("`{}` is not in {}", excerpt(cell), unit.symbol())),
            _ => self
                .options
                .flag(cell)
                .or_else(|| noise(cell))
                .ok_or(flaw_in(cell).unwrap_or(fault)),
        });
        let number = number.map_err(|detail| (column, detail))?;
        let power = number
            .checked_mul(size)
            .and_then(|power| power.to_i64())
            .filter(|power| (-LARGEST..=LARGEST).contains(power));
        power.map(Some).ok_or_else(|| (column, "is more than 1,000 GW".into()))
    }

    /// When the value in the `index`th column of values was read.
    fn when(
        &self,
        row: &Row<'_>,
        stamp: Stamp,
        index: usize,
        by_period: bool,
    ) -> Result<When, BadCell> {
        let period = |column, period: Option<i32>| {
            if period == Some(0) {
                return Err((column, "is 0, and settlement periods count from 1".into()));
            }
            When::of_period(stamp.date, period.unwrap_or(0)).ok_or_else(|| {
                (
                    column,
                    format!(
                        "is not a settlement period of {}. If every day has 48, send `clock=utc`",
                        stamp.date
                    ),
                )
            })
        };
        let at = |seconds| {
            let offset = stamp.time.and_then(|time| time.offset);
            When::of(Stamp { time: Some(Time { seconds, offset }), ..stamp })
        };
        let whole = |column| {
            Decimals::Point.number(row.cell(column)).ok().filter(|n| n.is_integer())?.to_i32()
        };
        match &self.layout.timing {
            Timing::Stamp => Ok(When::of(stamp)),
            &Timing::TimeColumn(column) => {
                let bare = || {
                    Some(Time { seconds: bare_time(row.cell(column).parse().ok()?)?, offset: None })
                };
                let time = time_in(row.cell(column))
                    .or_else(bare)
                    .ok_or((column, "is not a time, such as 13:30".into()))?;
                Ok(When::of(Stamp { time: Some(time), ..stamp }))
            }
            &Timing::PeriodColumn(column) if self.layout.clock == Some(Clock::Utc) => {
                let period = whole(column).filter(|period| (1..=48).contains(period));
                period
                    .map(|period| at((period - 1) * 1800))
                    .ok_or((column, "must be from 1 to 48".into()))
            }
            &Timing::PeriodColumn(column) => period(column, whole(column)),
            Timing::Across(day) => match day.columns[index] {
                (column, _) if by_period => period(column, Some(index as i32 + 1)),
                (column, 86_400..) if day.is_numbered => {
                    Err((column, "is past the end of a day of UTC".into()))
                }
                (_, seconds) => Ok(at(seconds)),
            },
        }
    }
}

impl Table for File<'_> {
    fn find_headings(&self, rows: &[Vec<String>]) -> Option<Found> {
        self.options.find_headings(rows)
    }

    fn expected(&self) -> String {
        "A profile needs a row of headings, and under it rows that each have a date and a number."
            .into()
    }

    fn start(&mut self, head: &Head<'_>) -> Result<(), Faults> {
        self.layout = Layout::of(head, self.options, self.guess_series)?;
        self.readings.is_energy = self.layout.values.iter().any(|value| value.unit.is_energy());
        let mut faults = Faults::default();
        let is_alike = self
            .layout
            .values
            .iter()
            .all(|value| value.unit.is_energy() == self.readings.is_energy);
        faults.require(is_alike, "/column", "must not mix power with energy");
        faults.finish()
    }

    #[inline]
    fn row(&mut self, row: &Row<'_>) -> Result<(), Faults> {
        for (column, first) in &self.layout.constant {
            let (heading, cell) = (&self.layout.headings[*column], row.cell(*column));
            if !cell.eq_ignore_ascii_case(first) && !cell.is_empty() && cell != heading {
                let [heading, first, cell] = [heading, first, cell].map(excerpt);
                let detail = format_args!(
                    "is required, as `{heading}` has both `{first}` and `{cell}`, which cannot be added up: send `only={heading}:VALUE`"
                );
                return Err(Faults::one("/only", detail));
            }
        }
        if self.take_quickly(row).is_none()
            && let Err((column, detail)) = self.take(row)
        {
            self.faults.add(
                format_args!(
                    "/rows/{}/{}",
                    row.number,
                    snake_case(&excerpt(&self.layout.headings[column]))
                ),
                detail,
            );
        }
        if self.readings.is_full() {
            return Err(Faults::one("", "The file has more than 4,000,000 readings."));
        }
        if self.faults.len() < MOST_FAULTS { Ok(()) } else { Err(std::mem::take(&mut self.faults)) }
    }
}
