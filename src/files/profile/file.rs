//! Takes the readings from a file's rows.

use std::collections::HashMap;

use rust_decimal::prelude::ToPrimitive;

use super::Warning;
use super::layout::{Clock, Layout, ValueColumn, time_in};
use super::readings::{Readings, When};
use super::{Power, ProfileOptions};
use crate::files::table::cell::{Decimals, excerpt, is_blank, snake_case};
use crate::files::table::stamp::{Stamp, Time};
use crate::files::table::{Head, Row, Table};
use crate::values::{Faults, parse_short};

/// 1,000 GW, which leaves room to add many series.
const LARGEST: Power = 1_000_000_000_000_000;
const MOST_SERIES: usize = 100;
const MOST_FAULTS: usize = 100;

fn is_footer(cell: &str) -> bool {
    matches!(&*snake_case(cell), "total" | "totals" | "grand_total" | "sum" | "average")
}

/// A float's rounding error, such as `5.5e-17`, has more decimal places than a decimal holds.
fn noise(cell: &str) -> Option<rust_decimal::Decimal> {
    cell.parse::<f64>().ok().filter(|number| number.abs() < 1e-9).map(|_| 0.into())
}

/// A column, and what is wrong in it.
type BadCell = (usize, String);

pub(super) struct File<'a> {
    options: &'a ProfileOptions,
    guess_series: bool,
    layout: Layout,
    names: HashMap<String, usize>,
    /// The last `YYYY-MM-DD` that was read, and its start.
    day: Option<([u8; 10], When)>,
    readings: Readings,
    faults: Faults,
}

impl<'a> File<'a> {
    pub fn new(options: &'a ProfileOptions, guess_series: bool) -> Self {
        Self {
            options,
            guess_series,
            layout: Layout::default(),
            names: HashMap::new(),
            day: None,
            readings: Readings::default(),
            faults: Faults::default(),
        }
    }

    pub fn finish(mut self, warnings: &mut Vec<Warning>) -> Result<Readings, Faults> {
        self.faults.finish()?;
        self.readings.settle_zone(warnings);
        Ok(self.readings)
    }

    /// The commonest row, a plain ISO stamp and one plain number, read in integers alone. Any
    /// other is left to [`take`](Self::take), which reads these the same.
    #[inline]
    fn take_quickly(&mut self, row: &Row<'_>) -> Option<()> {
        let Layout {
            clock: Clock::Stamp,
            series: None,
            decimals: Decimals::Point,
            date,
            values,
            headings,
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
        let (integer, places) = parse_short(row.cell(value.column))?;
        let power =
            (0..places).fold(integer.checked_mul(value.whole_size?)?, |power, _| power / 10);
        let when = self.day?.1.later_by(seconds);
        (row.width() <= headings.len() && (-LARGEST..=LARGEST).contains(&power))
            .then(|| self.readings.push(0, when, Some(power)))
    }

    fn take(&mut self, row: &Row<'_>) -> Result<(), BadCell> {
        let Layout { date, clock, headings, .. } = &self.layout;
        let (date, across) = (*date, matches!(clock, Clock::Across { .. }));
        if row.width() > headings.len() {
            return Err((date, "starts a row that has more cells than there are headings".into()));
        }
        let stamp = match Stamp::parse_in_date_column(row.cell(date)) {
            Some(stamp) => stamp,
            None if row.cell(date) == headings[date] || is_footer(row.cell(0)) => return Ok(()),
            None => {
                let cell = excerpt(row.cell(date));
                return Err((
                    date,
                    format!("`{cell}` is not a date, with the day before the month"),
                ));
            }
        };
        self.refuse_short_day(row, stamp)?;
        let (named, count) = (self.series(row)?, self.layout.values.len());
        for index in 0..count {
            let series = if across { named } else { named * count + index };
            match (self.when(row, stamp, index), self.power(row, self.layout.values[index])?) {
                (Ok(when), power) => self.readings.push(series, when, power),
                // The columns that a short day does not use.
                (Err(_), None | Some(0)) if across => {}
                (Err(fault), _) => return Err(fault),
            }
        }
        Ok(())
    }

    /// Forty-eight columns are read as UTC, which a day of 46 periods shows to be wrong.
    fn refuse_short_day(&self, row: &Row<'_>, stamp: Stamp) -> Result<(), BadCell> {
        let Layout { clock: Clock::Across { by_period: false }, values, date, .. } = &self.layout
        else {
            return Ok(());
        };
        let is_filled = |index: usize| !is_blank(row.cell(values[index].column));
        if When::of_period(stamp.date, 47).is_none()
            && (0..48).all(|index| is_filled(index) == (index < 46))
        {
            return Err((
                *date,
                "has 46 settlement periods, so the file needs columns for periods 49 and 50 too"
                    .into(),
            ));
        }
        Ok(())
    }

    /// Numbers the transformers as they appear.
    fn series(&mut self, row: &Row<'_>) -> Result<usize, BadCell> {
        let Some(column) = self.layout.series else { return Ok(0) };
        match (self.names.get(row.cell(column)), self.names.len()) {
            (Some(&known), _) => Ok(known),
            (None, MOST_SERIES) => Err((column, "names more than 100 transformers".into())),
            (None, next) => Ok(*self.names.entry(row.cell(column).to_owned()).or_insert(next)),
        }
    }

    fn power(
        &self,
        row: &Row<'_>,
        ValueColumn { column, size, .. }: ValueColumn,
    ) -> Result<Option<Power>, BadCell> {
        let cell = row.cell(column);
        if is_blank(cell) {
            return Ok(None);
        }
        let number = self.layout.decimals.number(cell).or_else(|fault| {
            self.options.flag(cell).or_else(|| noise(cell)).ok_or((column, fault))
        })?;
        let power = number
            .checked_mul(size)
            .and_then(|power| power.to_i64())
            .filter(|power| (-LARGEST..=LARGEST).contains(power));
        power.map(Some).ok_or_else(|| (column, "is more than 1,000 GW".into()))
    }

    /// When the value in the `index`th column of values was read.
    fn when(&self, row: &Row<'_>, stamp: Stamp, index: usize) -> Result<When, BadCell> {
        let Layout { clock, values, .. } = &self.layout;
        let period = |column, period: Option<i32>| {
            When::of_period(stamp.date, period.unwrap_or(0))
                .ok_or_else(|| (column, format!("is not a settlement period of {}", stamp.date)))
        };
        match *clock {
            Clock::Stamp => Ok(When::of(stamp)),
            Clock::TimeColumn(column) => match time_in(row.cell(column)) {
                None => Err((column, "is not a time, such as 13:30".into())),
                time => Ok(When::of(Stamp { time, ..stamp })),
            },
            Clock::PeriodColumn(column) => period(
                column,
                Decimals::Point.number(row.cell(column)).ok().and_then(|n| n.to_i32()),
            ),
            Clock::Across { by_period: true } => {
                period(values[index].column, Some(index as i32 + 1))
            }
            // Whether the headings run from 00:00 or to 24:00, the first column is the first half-hour.
            Clock::Across { by_period: false } => Ok(When::of(Stamp {
                time: Some(Time { seconds: index as i32 * 1800, offset: None }),
                ..stamp
            })),
        }
    }
}

impl Table for File<'_> {
    fn find_headings(&self, rows: &[Vec<String>]) -> Option<usize> {
        self.options.find_headings(rows)
    }

    fn expected(&self) -> String {
        "A profile needs a row of headings, and under it rows that each have a date and a number."
            .into()
    }

    fn start(&mut self, head: &Head<'_>) -> Result<(), Faults> {
        self.layout = self.options.layout(head, self.guess_series)?;
        self.readings.is_energy = self.layout.values.iter().any(|value| value.is_energy);
        let mut faults = Faults::default();
        let is_alike =
            self.layout.values.iter().all(|value| value.is_energy == self.readings.is_energy);
        faults.require(is_alike, "/column", "must not mix power with energy");
        faults.finish()
    }

    #[inline]
    fn row(&mut self, row: &Row<'_>) -> Result<(), Faults> {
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
