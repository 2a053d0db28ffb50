//! RPI and CPIH, as ONS publishes them.

use std::collections::BTreeMap;

use jiff::civil::{Date, date};
use rust_decimal::{Decimal, dec};

use super::table::cell::{Decimals, excerpt};
use super::table::columns::{Column, position_of};
use super::table::options::TableOptions;
use super::table::record::Reading;
use super::table::stamp::{DateOrder, Stamp, month_named};
use super::table::{self, ColumnUsed, FileReport, Found, Head, Row, Table};

use crate::values::{Faults, Number};

/// Unless they are named, they are the first two.
pub const COLUMNS: &[Column] = &[Column::required("month"), Column::required("index")];

#[derive(Clone, Copy, Debug)]
pub enum Series {
    Rpi,
    Cpih,
}

pub type Months = BTreeMap<Date, Number>;

impl Series {
    /// Its name, and the code that ONS gives it.
    pub fn names(self) -> [&'static str; 2] {
        match self {
            Self::Rpi => ["RPI", "CHAW"],
            Self::Cpih => ["CPIH", "L522"],
        }
    }
}

pub fn read(
    series: Series,
    bytes: &[u8],
    options: &TableOptions,
) -> Result<(Months, FileReport), Faults> {
    let (months, reading) = Default::default();
    let mut file =
        OnsFile { series, options, at: [0, 1], decimals: Decimals::Point, months, reading };
    let notes = table::read(bytes, options.selection(), &mut file)?;
    let OnsFile { months, mut reading, .. } = file;
    reading.notes.extend(notes);
    reading.faults.require(
        !months.is_empty(),
        "",
        "The file has no monthly figures, such as `2026 MAR`.",
    );
    Ok((months, reading.finish()?))
}

struct OnsFile<'a> {
    options: &'a TableOptions,
    at: [usize; 2],
    decimals: Decimals,
    series: Series,
    months: Months,
    reading: Reading,
}

/// `2026 MAR`, `2026-03`, or the date that a spreadsheet has made of either.
fn month_in(cell: &str, order: DateOrder) -> Option<Date> {
    let named = cell.split_once(char::is_whitespace).and_then(|(year, month)| {
        Date::new(year.parse().ok()?, month_named(month.trim())?, 1).ok()
    });
    let dated = [cell.to_owned(), format!("1-{cell}"), format!("{cell}-1")];
    named
        .or_else(|| {
            dated
                .iter()
                .filter_map(|text| Stamp::parse_as(text, order))
                .map(|stamp| stamp.date)
                .find(|day| day.day() == 1)
        })
        .filter(|day| Faults::DATES.contains(day))
}

fn is_year_or_quarter(cell: &str) -> bool {
    let (year, rest) = cell.split_once(char::is_whitespace).unwrap_or((cell, "Q1"));
    year.len() == 4
        && year.parse::<u16>().is_ok()
        && rest.len() == 2
        && rest.starts_with(['Q', 'q'])
}

impl Table for OnsFile<'_> {
    fn find_headings(&self, rows: &[Vec<String>]) -> Option<Found> {
        let has_index = |row: &Vec<String>| {
            row.len() == 2 && row[1].replace(',', ".").parse::<Decimal>().is_ok()
        };
        let at = match self.options.columns.values().next() {
            Some(name) => rows.iter().position(|row| position_of(row, "", name).is_ok()),
            None => {
                rows.iter().position(|row| row.len() == 2).filter(|_| rows.iter().any(has_index))
            }
        };
        at.map(|at| Found { at, score: 1 })
    }

    fn expected(&self) -> String {
        "The file needs two columns, as ONS publishes it: the month and the index. If it has more, send `month=HEADING` and `index=HEADING`.".into()
    }

    fn start(&mut self, head: &Head<'_>) -> Result<(), Faults> {
        self.decimals = head.decimals;
        for (column, at) in COLUMNS.iter().zip(&mut self.at) {
            if let Some(name) = self.options.columns.get(column.name) {
                *at = position_of(head.headings, column.name, name)?;
            }
            let heading = head.headings.get(*at).map_or(String::new(), |heading| excerpt(heading));
            self.reading.notes.report.columns.push(ColumnUsed {
                column: column.name.into(),
                heading,
                unit: None,
            });
        }
        let [name, code] = self.series.names();
        let mut rows = std::iter::once(head.headings).chain(head.preview.iter().map(Vec::as_slice));
        match rows
            .find(|row| row[0].eq_ignore_ascii_case("CDID"))
            .and_then(|row| row.get(self.at[1]))
        {
            Some(series) if !series.eq_ignore_ascii_case(code) => Err(Faults::one(
                "",
                format_args!("This is the series {}. {name} is {code}.", excerpt(series)),
            )),
            _ if month_in(&head.headings[0], DateOrder::Dmy).is_some() => {
                Err(Faults::one("", "The file needs its title rows, or a row of headings."))
            }
            _ => Ok(()),
        }
    }

    fn row(&mut self, row: &Row<'_>) -> Result<(), Faults> {
        let (Reading { notes, faults }, [period, index]) =
            (&mut self.reading, self.at.map(|at| row.cell(at)));
        let at = format_args!("/rows/{}/index", row.number);
        match (
            month_in(period, self.options.dates.unwrap_or_default()),
            self.decimals.number(index),
        ) {
            (None, Ok(_))
                if !is_year_or_quarter(period) && period.contains(|c: char| c.is_ascii_digit()) =>
            {
                faults.add(
                    format_args!("/rows/{}/month", row.number),
                    "is not a month, such as `2026 MAR`",
                );
            }
            (None, _) => notes.warn_of(row.number, "left out, as a title, a year or a quarter."),
            (Some(month), Ok(index)) if faults.between(at, index, Decimal::ONE, dec!(100_000)) => {
                // With no code to go by, RPI is told from CPIH by its size: they were 360 and 125 in 2023.
                let is_cpih = month != date(2023, 1, 1) || index < dec!(200);
                faults.require(
                    is_cpih || matches!(self.series, Series::Rpi),
                    at,
                    "is too high for CPIH, which is 124.8 for this month",
                );
                let earlier = self.months.insert(month, Number(index));
                let agrees = earlier.is_none_or(|earlier| earlier.0 == index);
                faults.require(agrees, at, "differs from an earlier row for the same month");
                notes.report.rows += 1;
            }
            (Some(_), Ok(_)) => {}
            (Some(_), Err(detail)) => faults.add(at, detail),
        }
        if faults.len() < 1000 { Ok(()) } else { Err(std::mem::take(faults)) }
    }
}
