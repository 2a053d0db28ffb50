//! Streams the rows of a CSV file or a workbook, however it was saved.

pub mod cell;
pub mod columns;
mod delimited;
mod feed;
mod notes;
pub mod options;
pub mod record;
pub mod stamp;
pub mod units;
mod workbook;

#[cfg(test)]
mod tests;

pub use notes::{ColumnUsed, FileReport, Notes};

use crate::values::Faults;
use cell::Decimals;

pub const LARGEST_FILE: usize = 64 << 20;
const MOST_COLUMNS: usize = 500;
/// In bytes of text.
const LONGEST_ROW: usize = 1 << 20;
const MOST_ROWS: u32 = 3_000_000;

/// The top of a table.
pub struct Head<'a> {
    pub headings: &'a [String],
    /// The first few rows under the headings.
    pub preview: &'a [Vec<String>],
    pub decimals: Decimals,
}

/// A row that is not blank, numbered as a spreadsheet would show it.
pub struct Row<'a> {
    pub number: u32,
    cells: &'a [&'a str],
}

impl<'a> Row<'a> {
    /// Trims the cells, and leaves out the empty ones at the end.
    #[inline(always)]
    fn new<'t: 'a>(number: u32, cells: &'a mut [&'t str]) -> Result<Self, Faults> {
        let is_trim = |end: Option<&u8>| end.is_none_or(u8::is_ascii_graphic);
        for cell in cells.iter_mut() {
            if !(is_trim(cell.as_bytes().first()) && is_trim(cell.as_bytes().last())) {
                *cell = cell.trim();
            }
        }
        let width = cells.iter().rposition(|cell| !cell.is_empty()).map_or(0, |last| last + 1);
        check_size(number, width).map(|()| Self { number, cells: &cells[..width] })
    }

    /// Empty past the row's end.
    pub fn cell(&self, column: usize) -> &'a str {
        self.cells.get(column).copied().unwrap_or_default()
    }

    pub fn width(&self) -> usize {
        self.cells.len()
    }
}

#[inline]
fn check_size(number: u32, width: usize) -> Result<(), Faults> {
    if number > MOST_ROWS {
        Err(Faults::one("", "The file has more than 3,000,000 rows."))
    } else if width > MOST_COLUMNS {
        Err(Faults::one(format_args!("/rows/{number}"), "has more than 500 columns"))
    } else {
        Ok(())
    }
}

/// Where a table's headings are.
#[derive(Clone, Copy)]
pub struct Found {
    pub at: usize,
    /// Of several sheets or delimiters, the one that scores most is read.
    pub score: usize,
}

/// What a caller is looking for in a file.
pub trait Table {
    /// Which of the first rows holds the headings.
    fn find_headings(&self, rows: &[Vec<String>]) -> Option<Found>;
    /// Says what was looked for, when no row has it.
    fn expected(&self) -> String;
    fn start(&mut self, head: &Head<'_>) -> Result<(), Faults>;
    fn row(&mut self, row: &Row<'_>) -> Result<(), Faults>;
}

/// The part of a file that is wanted, as the options `sheet` and `only` give it.
#[derive(Clone, Copy, Default)]
pub struct Selection<'a> {
    pub sheet: Option<&'a str>,
    pub only: Option<&'a str>,
}

/// Feeds `table` from the sheet, or with the delimiter, in which it best finds its headings.
pub fn read(bytes: &[u8], part: Selection<'_>, table: &mut impl Table) -> Result<Notes, Faults> {
    let notes = match bytes {
        _ if bytes.len() > LARGEST_FILE => {
            return Err(Faults::one("", "The file is larger than 64 MB."));
        }
        [b'P', b'K', 3, 4, ..] => workbook::read(bytes, part, table)?,
        [0xD0, 0xCF, 0x11, 0xE0, ..] => {
            return Err(Faults::one(
                "",
                "This is an old .xls or a password-protected workbook. Save it as .xlsx or CSV.",
            ));
        }
        _ => delimited::read(bytes, part, table)?,
    };
    notes.ok_or_else(|| {
        Faults::one("", format_args!("No row of headings was found. {}", table.expected()))
    })
}
