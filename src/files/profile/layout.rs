//! Works out how a file of readings is laid out.

use rust_decimal::Decimal;
use rust_decimal::prelude::ToPrimitive;

use super::{ProfileKind, ProfileOptions, Unit};
use crate::files::table::Head;
use crate::files::table::cell::{Decimals, excerpt, is_blank, is_same, snake_case};
use crate::files::table::stamp::{Stamp, Time};
use crate::values::Faults;

/// Words in the heading of a column that says which transformer a row is from.
const SERIES_WORDS: [&str; 10] =
    ["id", "tx", "transformer", "circuit", "feeder", "asset", "meter", "mpan", "name", "site"];

/// Where a row says when it was.
#[derive(Clone, Copy, Default)]
pub(super) enum Clock {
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
pub(super) struct Layout {
    pub headings: Vec<String>,
    pub decimals: Decimals,
    pub date: usize,
    pub clock: Clock,
    pub series: Option<usize>,
    pub values: Vec<ValueColumn>,
}

#[derive(Clone, Copy)]
pub(super) struct ValueColumn {
    pub column: usize,
    /// The milliwatts in its unit.
    pub size: Decimal,
    /// The same, where that is a whole number.
    pub whole_size: Option<i64>,
    pub is_energy: bool,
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
pub(super) fn time_in(heading: &str) -> Option<Time> {
    let before = |marks: &[char]| Time::parse(heading.split(marks).next()?.trim());
    before(&['-', '–']).or_else(|| Time::parse(heading)).or_else(|| before(&[' ']))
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

fn has_times(head: &Head<'_>, column: usize) -> bool {
    head.preview
        .iter()
        .filter_map(|row| Stamp::parse(row.get(column)?)?.time)
        .any(|time| time.seconds != 0)
}

/// Of several, the one that says when each reading began, as exactly as it can.
fn date_column(head: &Head<'_>, dates: &[usize]) -> usize {
    let rank = |&column: &usize| {
        let says = |words: &[&str]| has_word(&head.headings[column], words);
        let is_clerical = says(&[
            "published",
            "publish",
            "created",
            "updated",
            "exported",
            "extracted",
            "issued",
        ]);
        (
            is_clerical,
            says(&["end", "to", "ending"]),
            !says(&["utc", "gmt"]),
            !has_times(head, column),
            !says(&["settlement"]),
        )
    };
    dates.iter().copied().min_by_key(rank).unwrap_or(0)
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

/// The columns of a day, if the file has a day on each row. Only with 49 or 50 are they settlement
/// periods: 48 cannot hold the day on which the clocks go back.
fn across(head: &Head<'_>) -> Option<(Clock, Vec<usize>)> {
    let is_time = |heading: &str| {
        time_in(heading).is_some()
            || (heading.len() == 4
                && ["00", "30"].iter().any(|end| heading.ends_with(end))
                && is_number(heading))
    };
    let times: Vec<_> =
        (0..head.headings.len()).filter(|&column| is_time(&head.headings[column])).collect();
    let numbers: Vec<_> = head
        .headings
        .iter()
        .map(|heading| period_in(heading))
        .zip(0..)
        .filter(|numbered| numbered.0.is_some())
        .collect();
    let mut runs = numbers.chunk_by(|a, b| a.0.and_then(|number| number.checked_add(1)) == b.0);
    let periods = runs.find(|run| run[0].0 <= Some(1) && (48..=50).contains(&run.len()));
    let columns = if times.len() == 48 {
        times
    } else {
        periods?.iter().map(|numbered| numbered.1).collect()
    };
    Some((Clock::Across { by_period: columns.len() > 48 }, columns))
}

impl ProfileOptions {
    fn is_daylight(&self) -> bool {
        self.kind == Some(ProfileKind::Daylight)
    }

    /// A daylight profile may be in `true` and `false`.
    pub(super) fn flag(&self, cell: &str) -> Option<Decimal> {
        cell.to_ascii_lowercase()
            .parse::<bool>()
            .ok()
            .filter(|_| self.is_daylight())
            .map(|lit| u8::from(lit).into())
    }

    /// The headings are above the first row that has a date and a number, and above any before it
    /// that have only the date.
    pub(super) fn find_headings(&self, rows: &[Vec<String>]) -> Option<usize> {
        let date_of_data = |row: &[String]| {
            let date = row
                .iter()
                .position(|cell| Stamp::parse(cell).is_some())
                .or_else(|| Stamp::parse_in_date_column(row.first()?).map(|_| 0))?;
            let is_value = |(at, cell): (usize, &String)| {
                at != date && (is_number(cell) || is_blank(cell) || self.flag(cell).is_some())
            };
            (row.len() == 1 || row.iter().enumerate().any(is_value)).then_some(date)
        };
        (1..rows.len()).find_map(|first| {
            let date = date_of_data(&rows[first])?;
            let is_dated = |row: &Vec<String>| {
                row.get(date).and_then(|cell| Stamp::parse_in_date_column(cell)).is_some()
            };
            rows[..first]
                .iter()
                .rposition(|row| !is_dated(row))
                .filter(|&at| rows[at].len() > 1 && date_of_data(&rows[at]).is_none())
        })
    }

    pub(super) fn layout(&self, head: &Head<'_>, guess_series: bool) -> Result<Layout, Faults> {
        let dates = columns_of(head, |cell| Stamp::parse(cell).is_some());
        let date = date_column(head, &dates);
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
        let names_series = |&column: &usize| {
            has_word(&head.headings[column], &SERIES_WORDS) && !dates.contains(&column) && Unit::in_heading(&head.headings[column]).is_none()
                // A column that counts the rows is no transformer's name.
                && (!numbers.contains(&column) || head.preview.iter().skip(1).any(|row| row.get(column) == head.preview[0].get(column)))
        };
        let varies = |&column: &usize| {
            head.preview.iter().any(|row| row.get(column) != head.preview[0].get(column))
        };
        let candidates: Vec<_> =
            (0..head.headings.len()).filter(|_| guess_series).filter(names_series).collect();
        let series = match &self.series {
            Some(name) => Some(named(head, "/series", name)?),
            None => candidates.iter().copied().find(varies).or(candidates.last().copied()),
        };

        let (clock, columns) = match across(head) {
            Some(day) => day,
            None => {
                let clock = period
                    .map(Clock::PeriodColumn)
                    .or(time.map(Clock::TimeColumn))
                    .filter(|_| !has_times(head, date));
                (
                    clock.unwrap_or_default(),
                    self.value_columns(head, &[Some(date), period, time, series])?,
                )
            }
        };
        let values = columns
            .into_iter()
            .map(|column| self.measure(head, column))
            .collect::<Result<_, _>>()?;
        Ok(Layout {
            headings: head.headings.to_vec(),
            decimals: head.decimals,
            date,
            clock,
            series,
            values,
        })
    }

    fn value_columns(
        &self,
        head: &Head<'_>,
        taken: &[Option<usize>],
    ) -> Result<Vec<usize>, Faults> {
        if let Some(names) = &self.column {
            let whole = named(head, "/column", names).map(|column| vec![column]);
            return whole
                .or_else(|_| names.split('|').map(|name| named(head, "/column", name)).collect());
        }
        let mut found = columns_of(head, |cell| is_number(cell) || self.flag(cell).is_some());
        found
            .retain(|column| !taken.contains(&Some(*column)) && !head.headings[*column].is_empty());
        // A column that is blank at first may still be meant, and a rating never is.
        let is_blank_at_first = |column: usize| {
            head.preview.iter().all(|row| row.get(column).is_none_or(|cell| is_blank(cell)))
        };
        found.extend((0..head.headings.len()).filter(|&column| {
            is_blank_at_first(column) && Unit::in_heading(&head.headings[column]).is_some()
        }));
        if found.len() > 1 {
            found.retain(|&column| {
                !has_word(&head.headings[column], &["rating", "capacity", "limit", "firm"])
            });
        }
        // Of several, one alone may be in a unit of power.
        let in_power = |&column: &usize| {
            Unit::in_heading(&head.headings[column]).is_some_and(|unit| match self.unit {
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

    fn measure(&self, head: &Head<'_>, column: usize) -> Result<ValueColumn, Faults> {
        let heading = &head.headings[column];
        let unit = if self.is_daylight() {
            Some(Unit::Kw)
        } else {
            self.unit.or_else(|| Unit::in_heading(heading))
        };
        let unit = unit.ok_or_else(|| {
            let heading = excerpt(heading);
            let detail = format_args!("is required, as the heading `{heading}` gives none: kva, mva, kw, mw, kwh, mwh or amps");
            Faults::one("/unit", detail)
        })?;
        let size = unit.size(self.kv())?;
        let size = if self.reverse_sign == Some(true) { -size } else { size };
        Ok(ValueColumn {
            column,
            size,
            whole_size: size.to_i64().filter(|_| size.is_integer()),
            is_energy: unit.is_energy(),
        })
    }
}
