//! Tables with named columns, read a record at a time with every fault kept.

use std::borrow::Cow;
use std::fmt::Display;
use std::str::FromStr;

use jiff::civil::Date;
use jiff::{Timestamp, tz::AmbiguousOffset, tz::Offset};
use rust_decimal::{Decimal, RoundingStrategy};
use serde::de::DeserializeOwned;

use super::cell::{Decimals, excerpt, flaw_in, is_blank, snake_case};
use super::columns::{self, Column, Place, Source};
use super::options::TableOptions;
use super::stamp::{DateOrder, Stamp, Time, Zone};
use super::units::Unit;
use super::{FileReport, Found, Head, Notes, Row, Table};
use crate::rules::calendar::LONDON;
use crate::values::{Faults, Kva, Money, Number};

/// A file with more faults than this is not read to its end.
pub const MOST_FAULTS: usize = 10_000;

/// What a reading leaves behind.
#[derive(Default)]
pub struct Reading {
    pub notes: Notes,
    pub faults: Faults,
}

impl Reading {
    pub fn finish(self) -> Result<FileReport, Faults> {
        self.faults.by_row().finish().map(|()| self.notes.finish())
    }
}

/// Calls `visit` on each row, for as long as it answers `true`.
pub fn read(
    bytes: &[u8],
    columns: &[Column],
    options: &TableOptions,
    visit: impl FnMut(&mut Record<'_>) -> bool,
) -> Reading {
    let mut table =
        Records { columns, options, visit, layout: Layout::default(), reading: Reading::default() };
    let outcome = super::read(bytes, options.selection(), &mut table);
    let Reading { notes, faults } = &mut table.reading;
    let empty = match notes.report.skipped.first() {
        Some(first) => format!("Every row was left out. Row {}: {}.", first.row, first.reason),
        None => "The file has headings, and no rows under them.".into(),
    };
    match outcome {
        Ok(more) => notes.extend(more),
        Err(more) => faults.extend(more),
    }
    faults.require(notes.report.rows > 0 || !faults.is_empty(), "", empty);
    table.reading
}

#[derive(Default)]
struct Layout {
    found: Vec<(Column, Vec<Place>)>,
    headings: Vec<String>,
    decimals: Decimals,
    dates: Option<DateOrder>,
    power_factor: Option<Decimal>,
    units: Option<usize>,
}

struct Records<'a, F> {
    columns: &'a [Column],
    options: &'a TableOptions,
    visit: F,
    layout: Layout,
    reading: Reading,
}

impl<F: FnMut(&mut Record<'_>) -> bool> Table for Records<'_, F> {
    /// The row with most of the columns. Failing that the widest, so that a refusal can list it.
    fn find_headings(&self, rows: &[Vec<String>]) -> Option<Found> {
        let is_words = |cell: &&String| cell.contains(char::is_alphabetic);
        let required = self.columns.iter().filter(|column| column.is_required).count();
        let mut best: Option<(Found, usize)> = None;
        for (at, row) in rows.iter().enumerate().filter(|(_, row)| row.len() > 1) {
            let score = columns::count_in(row, self.columns, self.options);
            let words = if score == 0 { row.iter().filter(is_words).count() } else { 0 };
            if (score, words) > best.map_or((0, 1), |(found, words)| (found.score, words)) {
                best = Some((Found { at, score }, words));
            }
            if score >= required.max(2) {
                break;
            }
        }
        best.map(|(found, _)| found)
    }

    fn expected(&self) -> String {
        let required = self.columns.iter().filter(|column| column.is_required);
        let names: Vec<_> = required.map(|column| column.name).collect();
        format!("The file needs the columns {}.", names.join(", "))
    }

    fn start(&mut self, head: &Head<'_>) -> Result<(), Faults> {
        self.layout = Layout {
            found: columns::find(self.columns, head, self.options, &mut self.reading.notes)?,
            headings: head.headings.to_vec(),
            decimals: head.decimals,
            units: columns::unit_column(head),
            dates: self.options.dates,
            power_factor: self.options.power_factor()?,
        };
        Ok(())
    }

    fn row(&mut self, row: &Row<'_>) -> Result<(), Faults> {
        let Self { layout, reading, .. } = self;
        // Joined exports repeat their headings.
        let repeats = |place: &Place| match place.source {
            Source::Cell(at) => row.cell(at) == layout.headings[at],
            Source::Given(_) => true,
        };
        if layout.found.iter().flat_map(|found| &found.1).all(repeats) {
            return Ok(());
        }
        reading.notes.report.rows += 1;
        let surplus = row.width() > layout.headings.len();
        reading.faults.require(
            !surplus,
            format_args!("/rows/{}", row.number),
            "has more cells than there are headings: a comma may need quotation marks",
        );
        if !surplus && !(self.visit)(&mut Record { row, layout, reading }) {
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

/// One of a column's cells.
#[derive(Clone, Copy)]
pub struct Cell<'a> {
    pub text: &'a str,
    pub heading: &'a str,
    unit: Option<Unit>,
}

/// One row. Each getter gives `None` for a blank cell, and for a bad one, whose fault it keeps. Of a
/// column with several cells it reads the first that is not blank, unless it says otherwise.
pub struct Record<'a> {
    row: &'a Row<'a>,
    layout: &'a Layout,
    reading: &'a mut Reading,
}

impl<'a> Record<'a> {
    pub fn number(&self) -> u32 {
        self.row.number
    }

    pub fn has_column(&self, column: &str) -> bool {
        self.cells(column).next().is_some()
    }

    pub fn fault(&mut self, column: &str, detail: impl Display) {
        self.reading.faults.add(format_args!("/rows/{}/{column}", self.row.number), detail);
    }

    /// Keeps faults whose pointers are this table's columns.
    pub fn faults(&mut self, faults: Faults) {
        if !faults.is_empty() {
            self.reading.faults.extend(faults.under(&format!("/rows/{}", self.row.number)));
        }
    }

    pub fn warn(&mut self, warning: impl Display) {
        self.reading.notes.warn_of(self.row.number, warning);
    }

    /// Leaves the row out, and says why.
    pub fn skip(&mut self, reason: impl Display) {
        self.reading.notes.report.rows -= 1;
        self.reading.notes.skip(self.row.number, reason);
    }

    pub fn cells(&self, column: &str) -> impl Iterator<Item = Cell<'a>> + use<'a> {
        let Self { row, layout, .. } = *self;
        let found = layout.found.iter().find(|found| found.0.name == column);
        found.into_iter().flat_map(|found| &found.1).map(move |Place { source, unit }| match source
        {
            Source::Cell(at) => {
                Cell { text: row.cell(*at), heading: &layout.headings[*at], unit: *unit }
            }
            Source::Given(text) => Cell { text, heading: "", unit: *unit },
        })
    }

    pub fn raw(&self, column: &str) -> &'a str {
        self.cells(column).map(|cell| cell.text).find(|text| !is_blank(text)).unwrap_or_default()
    }

    /// Reads one cell, unless it is a spreadsheet's error or a ditto mark.
    pub fn parse<T>(
        &mut self,
        column: &str,
        text: &str,
        parse: impl FnOnce(&str) -> Result<T, String>,
    ) -> Option<T> {
        let read = match flaw_in(text) {
            Some(flaw) => Err(flaw),
            None if text.is_empty() => return None,
            None => parse(text),
        };
        read.map_err(|detail| self.fault(column, detail)).ok()
    }

    fn read<T>(
        &mut self,
        column: &str,
        parse: impl FnOnce(&str) -> Result<T, String>,
    ) -> Option<T> {
        self.parse(column, self.raw(column), parse)
    }

    /// Reads a cell with `getter`, and takes a blank as a fault.
    pub fn required<T>(
        &mut self,
        column: &str,
        getter: impl FnOnce(&mut Self, &str) -> Option<T>,
    ) -> Option<T> {
        let before = self.reading.faults.len();
        let value = getter(self, column);
        if value.is_none() && self.reading.faults.len() == before {
            self.fault(column, "is required");
        }
        value
    }

    /// Several cells are joined with hyphens.
    pub fn text<T: FromStr<Err = String>>(&mut self, column: &str) -> Option<T> {
        let mut joined = Cow::from("");
        for text in self.cells(column).map(|cell| cell.text).filter(|text| !text.is_empty()) {
            self.parse(column, text, |_| Ok(()))?;
            joined =
                if joined.is_empty() { text.into() } else { format!("{joined}-{text}").into() };
        }
        self.parse(column, &joined, text_of)
    }

    /// Text that identifies something, and so must not have been rounded as a number.
    pub fn id<T: FromStr<Err = String>>(&mut self, column: &str) -> Option<T> {
        let text = self.raw(column);
        if text.contains("E+") && text.parse::<f64>().is_ok() {
            self.fault(column, "has been rounded by a spreadsheet: format the column as text");
            return None;
        }
        self.text(column)
    }

    pub fn decimal(&mut self, column: &str) -> Option<Number> {
        let decimals = self.layout.decimals;
        self.read(column, |cell| decimals.number(cell)).map(Number)
    }

    /// The highest of several.
    pub fn money(&mut self, column: &str) -> Option<Money> {
        let decimals = self.layout.decimals;
        let cells = self.cells(column).filter(|cell| !is_blank(cell.text));
        cells
            .filter_map(|cell| self.parse(column, cell.text, |text| decimals.number(text)))
            .max()
            .map(Money)
    }

    /// Thousands of a unit: the cell's own if it has one, and else its heading's.
    fn power(&mut self, column: &str, cell: Cell<'_>) -> Option<(Decimal, Unit)> {
        let decimals = self.layout.decimals;
        let in_row = self.layout.units.and_then(|at| Unit::named(self.row.cell(at)));
        let advice =
            if column == "rating_kva" { ". `rating_kva=none` leaves the column out" } else { "" };
        self.parse(column, cell.text, |text| {
            let (digits, unit) = Unit::split(text);
            let number = decimals.number(digits).map_err(|fault| fault + advice)?;
            let unit = unit.or(cell.unit).or(in_row).filter(|unit| !unit.is_energy());
            let unit =
                unit.ok_or("is not in kVA, MVA, kW or MW: send `unit` for a cell with none")?;
            Ok((number.saturating_mul(unit.thousands()).normalize(), unit))
        })
    }

    /// The lowest of several.
    pub fn kva(&mut self, column: &str) -> Option<Kva> {
        let cells = self.cells(column).filter(|cell| !is_blank(cell.text));
        let each = cells.filter_map(|cell| match (self.power(column, cell)?, self.layout.power_factor) {
            ((kva, unit), _) if unit.is_apparent_power() => Some(kva),
            ((kw, _), Some(factor)) => {
                let kva = kw.checked_div(factor).unwrap_or(kw);
                Some(kva.round_dp_with_strategy(3, RoundingStrategy::ToNegativeInfinity).normalize())
            }
            ((kw, _), None) => {
                self.warn(format_args!("`{column}` is real power, read at a power factor of 1. `power_factor` sets another."));
                Some(kw)
            }
        });
        each.min().map(Kva)
    }

    pub fn mva(&mut self, column: &str) -> Option<Number> {
        self.kva(column).map(|kva| Number((kva.0 / Decimal::ONE_THOUSAND).normalize()))
    }

    pub fn mw(&mut self, column: &str) -> Option<Number> {
        let (size, unit) =
            self.power(column, self.cells(column).find(|cell| !is_blank(cell.text))?)?;
        let factor = self.layout.power_factor.filter(|_| unit.is_apparent_power());
        Some(Number(size * factor.unwrap_or(Decimal::ONE) / Decimal::ONE_THOUSAND))
    }

    /// Of several cells, one may have the date and another the time.
    fn stamp(&mut self, column: &str) -> Option<Stamp> {
        let cells = || self.cells(column).map(|cell| cell.text).filter(|text| !is_blank(text));
        let time = cells().find_map(Time::parse);
        let (text, order) = (
            cells().find(|text| Time::parse(text).is_none()).unwrap_or(self.raw(column)),
            self.layout.dates,
        );
        let stamp =
            self.parse(column, text, |cell| Stamp::read(cell, order.unwrap_or_default()))?;
        let year_first = Stamp::parse_as(text, DateOrder::Ymd).filter(|other| *other != stamp);
        if order.is_none() && year_first.is_some() {
            self.warn(format_args!(
                "`{column}` was read with the year last. If it comes first, send `dates=ymd`."
            ));
        }
        Some(Stamp { time: time.or(stamp.time), ..stamp })
    }

    pub fn date(&mut self, column: &str) -> Option<Date> {
        self.stamp(column).map(|stamp| stamp.date)
    }

    /// A time with no zone is what a clock in the UK showed, unless its heading or the column `zone` says otherwise.
    pub fn instant(&mut self, column: &str) -> Option<Timestamp> {
        let stamp = self.stamp(column)?;
        if stamp.time.is_none() {
            self.warn(format_args!(
                "`{column}` has no time, and was read as the start of its day."
            ));
        }
        let headed = || self.cells(column).find_map(|cell| Zone::named_in(cell.heading));
        let named = match (stamp.time.and_then(|time| time.offset), self.raw("zone"), headed()) {
            (Some(own), ..) => Some(own),
            (_, "", None | Some(Zone::London)) => None,
            (_, "", Some(Zone::Utc)) => Some(Offset::UTC),
            (_, zone, _) => match Time::parse(&format!("0:00 {zone}")).and_then(|time| time.offset)
            {
                None if Zone::named_in(zone) != Some(Zone::London) => {
                    self.fault(column, "is not in UTC or UK time: add its offset, such as +01:00");
                    return None;
                }
                offset => offset,
            },
        };
        let offset = match (named, LONDON.to_ambiguous_timestamp(stamp.civil()).offset()) {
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
            serde_plain::from_str(&snake_case(&excerpt(cell))).map_err(|error| error.to_string())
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

/// Undoes the guard that an export puts before text that looks like a formula.
pub fn text_of<T: FromStr<Err = String>>(cell: &str) -> Result<T, String> {
    let unguarded = cell.strip_prefix('\'').filter(|rest| crate::files::export::needs_guard(rest));
    unguarded.unwrap_or(cell).replace(['\r', '\n'], " ").parse()
}
