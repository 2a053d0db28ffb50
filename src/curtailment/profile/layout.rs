//! Works out how a file of readings is laid out.

use rust_decimal::Decimal;
use rust_decimal::prelude::ToPrimitive;

use super::{ProfileKind, ProfileOptions, Unit};
use crate::formats::cell::{Decimals, excerpt, is_blank, is_same, snake_case};
use crate::formats::sheet::Head;
use crate::formats::stamp::{Stamp, Time};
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
pub(super) fn period_in(heading: &str) -> Option<i32> {
    heading.trim_matches(|c: char| !c.is_ascii_digit()).parse().ok()
}

/// The time in a heading such as `00:30` or `00:30-01:00`.
pub(super) fn time_in(heading: &str) -> Option<Time> {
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

    /// The headings are on the row above the first that has a date and a number.
    pub(super) fn find_headings(&self, rows: &[Vec<String>]) -> Option<usize> {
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

    pub(super) fn layout(&self, head: &Head<'_>) -> Result<Layout, Faults> {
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
                    .filter(|_| !has_times);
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
