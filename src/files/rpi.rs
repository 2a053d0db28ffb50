//! The Retail Prices Index, as ONS publishes it.

use jiff::civil::Date;
use rust_decimal::{Decimal, dec};

use crate::files::table::cell::{Decimals, excerpt};
use crate::files::table::stamp::{Stamp, month_named};
use crate::files::table::{self, Head, Row, Table};
use crate::reference::Rpi;
use crate::values::{Faults, Number};

/// Reads the months from the file that ONS publishes for the series CHAW.
pub fn read(bytes: &[u8]) -> Result<Rpi, Faults> {
    let mut file = OnsFile::default();
    table::read(bytes, &mut file)?;
    file.faults.require(
        !file.rpi.0.is_empty(),
        "",
        "The file has no monthly figures, such as `2026 MAR`.",
    );
    file.faults.finish().map(|()| file.rpi)
}

#[derive(Default)]
struct OnsFile {
    rpi: Rpi,
    decimals: Decimals,
    faults: Faults,
}

/// `2026 MAR`, or the date that a spreadsheet has made of it.
fn month_in(cell: &str) -> Option<Date> {
    let named = cell
        .split_once(' ')
        .and_then(|(year, month)| Date::new(year.parse().ok()?, month_named(month)?, 1).ok());
    named
        .or_else(|| Some(Stamp::parse(cell).or_else(|| Stamp::parse(&format!("1-{cell}")))?.date))
        .filter(|day| day.day() == 1 && Faults::DATES.contains(day))
}

impl Table for OnsFile {
    fn find_headings(&self, rows: &[Vec<String>]) -> Option<usize> {
        let has_index = |row: &Vec<String>| {
            row.len() == 2 && row[1].replace(',', ".").parse::<Decimal>().is_ok()
        };
        rows.iter().position(|row| row.len() == 2).filter(|_| rows.iter().any(has_index))
    }

    fn expected(&self) -> String {
        "The file needs two columns, as ONS publishes it: the month and the index.".into()
    }

    fn start(&mut self, head: &Head<'_>) -> Result<(), Faults> {
        self.decimals = head.decimals;
        match head.preview.iter().find(|row| row.len() == 2 && row[0].eq_ignore_ascii_case("CDID"))
        {
            Some(row) if !row[1].eq_ignore_ascii_case("CHAW") => Err(Faults::one(
                "",
                format_args!("This is the series {}. RPI is CHAW.", excerpt(&row[1])),
            )),
            _ if month_in(&head.headings[0]).is_some() => {
                Err(Faults::one("", "The file needs its title rows, or a row of headings."))
            }
            _ => Ok(()),
        }
    }

    /// Title rows, years and quarters are passed over.
    fn row(&mut self, row: &Row<'_>) -> Result<(), Faults> {
        let Some(month) = month_in(row.cell(0)) else { return Ok(()) };
        let at = format_args!("/rows/{}/index", row.number);
        match self.decimals.number(row.cell(1)) {
            Ok(index) if self.faults.between(at, index, Decimal::ONE, dec!(100_000)) => {
                let agrees = self
                    .rpi
                    .0
                    .insert(month, Number(index))
                    .is_none_or(|earlier| earlier.0 == index);
                self.faults.require(agrees, at, "differs from an earlier row for the same month");
            }
            Ok(_) => {}
            Err(detail) => self.faults.add(at, detail),
        }
        if self.faults.len() < 1000 { Ok(()) } else { Err(std::mem::take(&mut self.faults)) }
    }
}
