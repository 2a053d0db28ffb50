//! Tables with named columns, read a record at a time with every fault kept.

use std::fmt::Display;

use jiff::civil::Date;
use jiff::{Timestamp, tz::AmbiguousOffset};
use rust_decimal::Decimal;
use serde::de::DeserializeOwned;

use super::cell::{Decimals, excerpt, is_blank, is_same, snake_case};
use super::stamp::Stamp;
use super::{Head, Row, Table};
use crate::calendar::LONDON;
use crate::values::{Faults, Kva, Money, Number};

/// A file with more faults than this is not read to its end.
const MOST_FAULTS: usize = 10_000;

/// The columns of a table. One whose name ends in `_kva` may be headed in MVA, and the reverse.
#[derive(Clone, Copy)]
pub struct Columns<'a> {
    pub required: &'a [&'a str],
    pub optional: &'a [&'a str],
}

/// What a reading leaves behind.
#[derive(Default)]
pub struct Reading {
    pub rows: u32,
    pub ignored_columns: Vec<String>,
    pub faults: Faults,
}

/// Calls `visit` on each row, for as long as it answers `true`.
pub fn read(
    bytes: &[u8],
    columns: Columns<'_>,
    visit: impl FnMut(&mut Record<'_>) -> bool,
) -> Reading {
    let mut table =
        Records { columns, visit, layout: Layout::default(), reading: Reading::default() };
    if let Err(faults) = super::read(bytes, &mut table) {
        table.reading.faults.extend(faults);
    }
    let Reading { rows, faults, .. } = &mut table.reading;
    faults.require(
        *rows > 0 || !faults.is_empty(),
        "",
        "The file has headings, and no rows under them.",
    );
    table.reading
}

#[derive(Default)]
struct Layout {
    /// Each known column's name, position, and the size of its heading's unit in kVA.
    found: Vec<(String, usize, Decimal)>,
    headings: Vec<String>,
    decimals: Decimals,
}

struct Records<'a, F> {
    columns: Columns<'a>,
    visit: F,
    layout: Layout,
    reading: Reading,
}

/// Splits `kVA` or `MVA` from the end of a heading or a cell, and gives its size in kVA.
fn split_unit(text: &str) -> (&str, Option<Decimal>) {
    let trimmed = text.trim_end_matches([')', ']', ' ']);
    match trimmed.len().checked_sub(3).and_then(|at| trimmed.split_at_checked(at)) {
        Some((rest, unit)) if unit.eq_ignore_ascii_case("kva") => (rest, Some(Decimal::ONE)),
        Some((rest, unit)) if unit.eq_ignore_ascii_case("mva") => {
            (rest, Some(Decimal::ONE_THOUSAND))
        }
        _ => (text, None),
    }
}

/// The unit of the heading, if it heads this column.
fn heads(heading: &str, column: &str) -> Option<Decimal> {
    match (split_unit(heading), split_unit(column)) {
        ((stem, Some(unit)), (wanted, Some(_))) => is_same(stem, wanted).then_some(unit),
        _ => (is_same(heading, column) || is_same(heading, &format!("{column} GBP")))
            .then_some(Decimal::ONE),
    }
}

impl<F: FnMut(&mut Record<'_>) -> bool> Table for Records<'_, F> {
    fn find_headings(&self, rows: &[Vec<String>]) -> Option<usize> {
        let required = self.columns.required;
        let count = |row: &Vec<String>| {
            required.iter().filter(|column| row.iter().any(|h| heads(h, column).is_some())).count()
        };
        let (at, most) =
            rows.iter().map(count).enumerate().rev().max_by_key(|&(_, count)| count)?;
        (most > 0 && most * 2 >= required.len()).then_some(at)
    }

    fn expected(&self) -> String {
        format!("The file needs the columns {}.", self.columns.required.join(", "))
    }

    fn start(&mut self, head: &Head<'_>) -> Result<(), Faults> {
        let mut faults = Faults::default();
        for column in self.columns.required.iter().chain(self.columns.optional) {
            let mut found = head
                .headings
                .iter()
                .enumerate()
                .filter_map(|(at, h)| Some(((*column).to_owned(), at, heads(h, column)?)));
            match found.next() {
                Some(first) => self.layout.found.push(first),
                None if self.columns.required.contains(column) => {
                    faults.add(format_args!("/columns/{column}"), "is missing")
                }
                None => {}
            }
            faults.require(
                found.next().is_none(),
                format_args!("/columns/{column}"),
                "is there twice",
            );
        }
        let ignored = head
            .headings
            .iter()
            .enumerate()
            .filter(|(at, h)| !h.is_empty() && self.layout.found.iter().all(|f| f.1 != *at));
        self.reading.ignored_columns = ignored.map(|(_, heading)| excerpt(heading)).collect();
        (self.layout.headings, self.layout.decimals) = (head.headings.to_vec(), head.decimals);
        faults.finish()
    }

    fn row(&mut self, row: &Row<'_>) -> Result<(), Faults> {
        let Self { layout, reading, .. } = self;
        // Joined exports repeat their headings.
        if layout.found.iter().all(|&(_, at, _)| row.cell(at) == layout.headings[at]) {
            return Ok(());
        }
        reading.rows += 1;
        let surplus = row.width() > layout.headings.len();
        reading.faults.require(
            !surplus,
            format_args!("/rows/{}", row.number),
            "has more cells than there are headings: a comma may need quotation marks",
        );
        if !surplus && !(self.visit)(&mut Record { row, layout, faults: &mut reading.faults }) {
            return Err(Faults::one("", "The reading was stopped."));
        }
        match reading.faults.len() {
            ..MOST_FAULTS => Ok(()),
            _ => Err(Faults::one(
                "",
                format_args!("Reading stopped at row {}, after 10,000 faults.", row.number),
            )),
        }
    }
}

/// One row. Each getter gives `None` for a blank cell, and for a bad one, whose fault it keeps.
pub struct Record<'a> {
    row: &'a Row<'a>,
    layout: &'a Layout,
    faults: &'a mut Faults,
}

impl<'a> Record<'a> {
    pub fn number(&self) -> u32 {
        self.row.number
    }

    pub fn has_column(&self, column: &str) -> bool {
        self.place(column).is_some()
    }

    pub fn fault(&mut self, column: &str, detail: impl Display) {
        self.faults.add(format_args!("/rows/{}/{column}", self.row.number), detail);
    }

    /// Keeps faults whose pointers are this table's columns.
    pub fn faults(&mut self, faults: Faults) {
        if !faults.is_empty() {
            self.faults.extend(faults.under(&format!("/rows/{}", self.row.number)));
        }
    }

    fn place(&self, column: &str) -> Option<(usize, Decimal)> {
        self.layout.found.iter().find(|found| found.0 == column).map(|&(_, at, unit)| (at, unit))
    }

    pub fn raw(&self, column: &str) -> &'a str {
        self.place(column).map_or("", |(at, _)| self.row.cell(at))
    }

    fn read<T>(
        &mut self,
        column: &str,
        parse: impl FnOnce(&str) -> Result<T, String>,
    ) -> Option<T> {
        let cell = Some(self.raw(column)).filter(|cell| !is_blank(cell))?;
        parse(cell).map_err(|detail| self.fault(column, detail)).ok()
    }

    /// Reads a cell with `getter`, and takes a blank as a fault.
    pub fn required<T>(
        &mut self,
        column: &str,
        getter: impl FnOnce(&mut Self, &str) -> Option<T>,
    ) -> Option<T> {
        let before = self.faults.len();
        let value = getter(self, column);
        if value.is_none() && self.faults.len() == before {
            self.fault(column, "is required");
        }
        value
    }

    /// Undoes the guard that an export puts before text that looks like a formula.
    pub fn text<T: std::str::FromStr<Err = String>>(&mut self, column: &str) -> Option<T> {
        let cell = Some(self.raw(column)).filter(|cell| !cell.is_empty())?;
        let unguarded = cell
            .strip_prefix('\'')
            .filter(|rest| crate::files::export::needs_guard(rest))
            .unwrap_or(cell);
        unguarded
            .replace(['\r', '\n'], " ")
            .parse()
            .map_err(|detail| self.fault(column, detail))
            .ok()
    }

    pub fn decimal(&mut self, column: &str) -> Option<Number> {
        let decimals = self.layout.decimals;
        self.read(column, |cell| decimals.number(cell)).map(Number)
    }

    pub fn money(&mut self, column: &str) -> Option<Money> {
        self.decimal(column).map(|number| Money(number.0))
    }

    /// In the cell's own unit if it has one, and else its heading's.
    pub fn kva(&mut self, column: &str) -> Option<Kva> {
        let (decimals, (_, heading_unit)) = (self.layout.decimals, self.place(column)?);
        self.read(column, |cell| {
            let (digits, unit) = split_unit(cell);
            Ok(Kva(decimals
                .number(digits.trim())?
                .saturating_mul(unit.unwrap_or(heading_unit))
                .normalize()))
        })
    }

    pub fn mva(&mut self, column: &str) -> Option<Number> {
        self.kva(column).map(|kva| Number((kva.0 / Decimal::ONE_THOUSAND).normalize()))
    }

    fn stamp(&mut self, column: &str) -> Option<Stamp> {
        self.read(column, |cell| {
            Stamp::parse_in_date_column(cell).ok_or_else(|| {
                format!("`{}` is not a date, such as 2025-04-30 or 30/04/2025", excerpt(cell))
            })
        })
    }

    pub fn date(&mut self, column: &str) -> Option<Date> {
        self.stamp(column).map(|stamp| stamp.date)
    }

    /// A time with no zone is what a clock in the UK showed.
    pub fn instant(&mut self, column: &str) -> Option<Timestamp> {
        let stamp = self.stamp(column)?;
        let offset = match (
            stamp.time.and_then(|time| time.offset),
            LONDON.to_ambiguous_timestamp(stamp.civil()).offset(),
        ) {
            (Some(offset), _) | (None, AmbiguousOffset::Unambiguous { offset }) => offset,
            _ => {
                self.fault(
                    column,
                    "falls in the hour when the clocks change: add its offset, +00:00 or +01:00",
                );
                return None;
            }
        };
        offset.to_timestamp(stamp.civil()).ok()
    }

    /// One of an enum's names, in any case and spacing.
    pub fn word<T: DeserializeOwned>(&mut self, column: &str) -> Option<T> {
        self.read(column, |cell| {
            serde_plain::from_str(&snake_case(&excerpt(cell)).replace("132_kv", "132kv"))
                .map_err(|error| error.to_string())
        })
    }

    pub fn flag(&mut self, column: &str) -> Option<bool> {
        self.read(column, |cell| match cell.to_lowercase().as_str() {
            "true" | "yes" | "y" | "1" => Ok(true),
            "false" | "no" | "n" | "0" => Ok(false),
            _ => Err("must be yes or no".into()),
        })
    }
}
