//! Works out how a file of readings is laid out, and takes the readings from its rows.

use std::collections::HashMap;

use rust_decimal::Decimal;
use rust_decimal::prelude::ToPrimitive;

use super::oddities::Warning;
use super::readings::{Readings, When};
use super::{Power, ProfileKind, ProfileOptions, Unit};
use crate::formats::cell::{Decimals, excerpt, is_blank, is_same, snake_case};
use crate::formats::sheet::{Head, Row, Table};
use crate::formats::stamp::{Stamp, Time};
use crate::values::Faults;

/// 1,000 GW, which leaves room to add many series.
const LARGEST: Power = 1_000_000_000_000_000;
const MOST_SERIES: usize = 100;
const MOST_FAULTS: usize = 100;
/// Words in the heading of a column that says which transformer a row is from.
const SERIES_WORDS: [&str; 10] =
    ["id", "tx", "transformer", "circuit", "feeder", "asset", "meter", "mpan", "name", "site"];

/// Where a row says when it was.
#[derive(Clone, Copy, Default)]
enum Clock {
    #[default]
    Stamp,
    TimeColumn(usize),
    PeriodColumn(usize),
    /// A day a row, headed by times or by settlement periods.
    Across {
        by_period: bool,
    },
}

#[derive(Default)]
struct Layout {
    headings: Vec<String>,
    decimals: Decimals,
    date: usize,
    clock: Clock,
    series: Option<usize>,
    /// Each column of values, with the milliwatts in its unit.
    values: Vec<(usize, Decimal)>,
}

pub(super) struct File<'a> {
    options: &'a ProfileOptions,
    layout: Layout,
    names: HashMap<String, usize>,
    readings: Readings,
    faults: Faults,
}

fn has_word(heading: &str, words: &[&str]) -> bool {
    snake_case(heading).split('_').any(|word| words.contains(&word))
}

fn is_number(cell: &str) -> bool {
    Decimals::Point.number(cell).or_else(|_| Decimals::Comma.number(cell)).is_ok()
}

/// The number in a heading such as `7`, `HH07` or `Period 7`.
fn period_in(heading: &str) -> Option<i32> {
    heading.trim_matches(|c: char| !c.is_ascii_digit()).parse().ok()
}

/// The time in a heading such as `00:30` or `00:30-01:00`.
fn time_in(heading: &str) -> Option<Time> {
    Time::parse(heading.split(['-', '–']).next()?.trim()).or_else(|| Time::parse(heading))
}

/// The columns whose cells in the first rows are mostly of one sort.
fn columns_of(head: &Head<'_>, sort: impl Fn(&str) -> bool) -> Vec<usize> {
    let mostly = |&column: &usize| {
        let cells =
            || head.preview.iter().filter_map(|row| row.get(column)).filter(|cell| !is_blank(cell));
        cells().filter(|cell| sort(cell)).count() * 2 > cells().count()
    };
    (0..head.headings.len()).filter(mostly).collect()
}

fn named(head: &Head<'_>, option: &str, name: &str) -> Result<usize, Faults> {
    head.headings.iter().position(|heading| is_same(heading, name)).ok_or_else(|| {
        Faults::one(
            option,
            format_args!(
                "must be one of the file's headings: {}",
                list(head, 0..head.headings.len())
            ),
        )
    })
}

fn list(head: &Head<'_>, columns: impl IntoIterator<Item = usize>) -> String {
    columns
        .into_iter()
        .take(30)
        .map(|column| format!("`{}`", excerpt(&head.headings[column])))
        .collect::<Vec<_>>()
        .join(", ")
}

impl<'a> File<'a> {
    pub fn new(options: &'a ProfileOptions) -> Self {
        Self {
            options,
            layout: Layout::default(),
            names: HashMap::new(),
            readings: Readings::default(),
            faults: Faults::default(),
        }
    }

    pub fn finish(mut self, warnings: &mut Vec<Warning>) -> Result<Readings, Faults> {
        self.faults.finish()?;
        self.readings.settle_zone(warnings);
        Ok(self.readings)
    }

    fn is_daylight(&self) -> bool {
        self.options.kind == Some(ProfileKind::Daylight)
    }

    fn unit_size(&mut self, heading: &str) -> Result<Decimal, Faults> {
        if self.is_daylight() {
            return Ok(Decimal::from(1_000_000));
        }
        let unit = self.options.unit.or_else(|| Unit::in_heading(heading)).ok_or_else(|| {
            Faults::one("/unit", format_args!("is required, as the heading `{}` gives none: kva, mva, kw, mw, kwh, mwh or amps", excerpt(heading)))
        })?;
        self.readings.is_energy = unit.is_energy();
        Ok(unit.size(self.options.kv())?
            * Decimal::from(if self.options.reverse_sign == Some(true) { -1 } else { 1 }))
    }

    /// The 48 or 50 columns of a day, if the file has a day on each row.
    fn across(head: &Head<'_>) -> Option<(Clock, Vec<usize>)> {
        let columns = |fits: fn(&str) -> bool| -> Vec<_> {
            (0..head.headings.len()).filter(|&c| fits(&head.headings[c])).collect()
        };
        let times = columns(|heading| time_in(heading).is_some());
        let periods =
            columns(|heading| period_in(heading).is_some_and(|period| (1..=50).contains(&period)));
        match (times.len(), periods.len()) {
            (48, _) => Some((Clock::Across { by_period: false }, times)),
            (_, 48..=50) => Some((Clock::Across { by_period: true }, periods)),
            _ => None,
        }
    }

    fn value_columns(
        &self,
        head: &Head<'_>,
        taken: &[Option<usize>],
    ) -> Result<Vec<usize>, Faults> {
        if let Some(names) = &self.options.column {
            let whole = named(head, "/column", names).map(|column| vec![column]);
            return whole
                .or_else(|_| names.split('|').map(|name| named(head, "/column", name)).collect());
        }
        let mut found = columns_of(head, |cell| is_number(cell) || self.flag(cell).is_some());
        found
            .retain(|column| !taken.contains(&Some(*column)) && !head.headings[*column].is_empty());
        // Of several, one alone may be in a unit of power.
        let in_power = |&column: &usize| {
            Unit::in_heading(&head.headings[column]).is_some_and(|unit| match self.options.unit {
                Some(asked) => unit == asked,
                None => unit != Unit::Amps,
            })
        };
        let likely: Vec<_> = found.iter().copied().filter(in_power).collect();
        match (found.len(), likely.len()) {
            (0, _) => Err(Faults::one(
                "/column",
                "is required, as no column has numbers in the first rows",
            )),
            (1, _) => Ok(found),
            (_, 1) if !self.is_daylight() => Ok(likely),
            _ => Err(Faults::one(
                "/column",
                format_args!("is required, as the values could be in any of {}", list(head, found)),
            )),
        }
    }

    fn flag(&self, cell: &str) -> Option<Decimal> {
        let lit = [("true", 1), ("false", 0)]
            .into_iter()
            .find(|(word, _)| self.is_daylight() && cell.eq_ignore_ascii_case(word));
        lit.map(|(_, value)| value.into())
    }

    fn power(&self, cell: &str, size: Decimal) -> Result<Power, String> {
        let number =
            self.layout.decimals.number(cell).or_else(|fault| self.flag(cell).ok_or(fault))?;
        let power = number
            .checked_mul(size)
            .and_then(|power| power.to_i64())
            .filter(|power| (-LARGEST..=LARGEST).contains(power));
        power.ok_or_else(|| "is more than 1,000 GW".into())
    }

    /// When the value in the `index`th column of values was read. A fault comes with its column.
    fn when(&self, row: &Row<'_>, stamp: Stamp, index: usize) -> Result<When, (usize, String)> {
        let Layout { clock, values, headings, .. } = &self.layout;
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
                period(values[index].0, period_in(&headings[values[index].0]))
            }
            // Whether the headings run from 00:00 or to 24:00, the first column is the first half-hour.
            Clock::Across { by_period: false } => Ok(When::of(Stamp {
                time: Some(Time { seconds: index as i32 * 1800, offset: None }),
                ..stamp
            })),
        }
    }

    fn take(&mut self, row: &Row<'_>) -> Result<(), (usize, String)> {
        let Layout { date, clock, series, headings, .. } = &self.layout;
        let (date, across) = (*date, matches!(clock, Clock::Across { .. }));
        if row.width() > headings.len() {
            return Err((date, "starts a row that has more cells than there are headings".into()));
        }
        let Some(stamp) = Stamp::parse_in_date_column(row.cell(date)) else {
            let repeats_heading = row.cell(date) == headings[date];
            return if repeats_heading {
                Ok(())
            } else {
                Err((
                    date,
                    format!(
                        "`{}` is not a date, with the day before the month",
                        excerpt(row.cell(date))
                    ),
                ))
            };
        };
        let named = match *series {
            None => 0,
            Some(column) => match self.names.get(row.cell(column)) {
                Some(&known) => known,
                None if self.names.len() == MOST_SERIES => {
                    return Err((column, "names more than 100 transformers".into()));
                }
                None => {
                    self.names.insert(row.cell(column).to_owned(), self.names.len());
                    self.names.len() - 1
                }
            },
        };
        let count = self.layout.values.len();
        for index in 0..count {
            let (column, size) = self.layout.values[index];
            let series = if across { named } else { named * count + index };
            let power = Some(row.cell(column))
                .filter(|cell| !is_blank(cell))
                .map(|cell| self.power(cell, size));
            match (
                self.when(row, stamp, index),
                power.transpose().map_err(|fault| (column, fault))?,
            ) {
                (Ok(when), power) => self.readings.push(series, when, power),
                // The columns that a short day does not use.
                (Err(_), None | Some(0)) if across => {}
                (Err(fault), _) => return Err(fault),
            }
        }
        Ok(())
    }
}

impl Table for File<'_> {
    /// The headings are on the row above the first that has a date and a number.
    fn find_headings(&self, rows: &[Vec<String>]) -> Option<usize> {
        let is_data = |row: &[String]| {
            let date = row
                .iter()
                .position(|cell| Stamp::parse(cell).is_some())
                .or_else(|| Stamp::parse_in_date_column(row.first()?).map(|_| 0));
            date.is_some_and(|date| {
                row.len() == 1
                    || row.iter().enumerate().any(|(at, cell)| {
                        at != date
                            && (is_number(cell) || is_blank(cell) || self.flag(cell).is_some())
                    })
            })
        };
        rows.windows(2)
            .position(|pair| pair[0].len() > 1 && !is_data(&pair[0]) && is_data(&pair[1]))
    }

    fn expected(&self) -> String {
        "A profile needs a row of headings, and under it rows that each have a date and a number."
            .into()
    }

    fn start(&mut self, head: &Head<'_>) -> Result<(), Faults> {
        let dates = columns_of(head, |cell| Stamp::parse(cell).is_some());
        let is_end = |&column: &usize| has_word(&head.headings[column], &["end", "to", "ending"]);
        let in_utc = dates
            .iter()
            .copied()
            .filter(|c| !is_end(c))
            .find(|&c| has_word(&head.headings[c], &["utc", "gmt"]));
        let date = in_utc
            .or(dates.iter().copied().find(|c| !is_end(c)))
            .or(dates.first().copied())
            .unwrap_or(0);
        let numbers = columns_of(head, is_number);
        let is_period = |&column: &usize| {
            snake_case(&head.headings[column]).contains("period")
                || has_word(&head.headings[column], &["sp", "hh"])
        };
        let period = numbers
            .iter()
            .copied()
            .filter(|&c| Unit::in_heading(&head.headings[c]).is_none())
            .find(is_period);
        let time = columns_of(head, |cell| time_in(cell).is_some()).first().copied();
        let has_times = head
            .preview
            .iter()
            .filter_map(|row| Stamp::parse(row.get(date)?)?.time)
            .any(|time| time.seconds != 0);

        let names_series = |&column: &usize| {
            has_word(&head.headings[column], &SERIES_WORDS) && !dates.contains(&column) && Unit::in_heading(&head.headings[column]).is_none()
                // A column that counts the rows is no transformer's name.
                && (!numbers.contains(&column) || head.preview.iter().skip(1).any(|row| row.get(column) == head.preview[0].get(column)))
        };
        let varies = |&column: &usize| {
            head.preview.iter().any(|row| row.get(column) != head.preview[0].get(column))
        };
        let candidates: Vec<_> = (0..head.headings.len()).filter(names_series).collect();
        let series = match &self.options.series {
            Some(name) => Some(named(head, "/series", name)?),
            None => candidates.iter().copied().find(varies).or(candidates.last().copied()),
        };

        let (clock, columns) = match Self::across(head) {
            Some(day) => day,
            None => {
                let clock = period
                    .map(Clock::PeriodColumn)
                    .or(time.map(Clock::TimeColumn))
                    .filter(|_| !has_times);
                (
                    clock.unwrap_or_default(),
                    self.value_columns(head, &[Some(date), period, time, series])?,
                )
            }
        };
        let values = columns
            .into_iter()
            .map(|column| Ok((column, self.unit_size(&head.headings[column])?)))
            .collect::<Result<_, Faults>>()?;
        self.layout = Layout {
            headings: head.headings.to_vec(),
            decimals: head.decimals,
            date,
            clock,
            series,
            values,
        };
        Ok(())
    }

    fn row(&mut self, row: &Row<'_>) -> Result<(), Faults> {
        if let Err((column, detail)) = self.take(row) {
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
