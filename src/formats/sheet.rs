//! Streams the rows of a CSV file or a workbook, however it was saved.

use std::borrow::Cow;

use csv::StringRecord;
use encoding_rs::{Encoding, UTF_16BE, UTF_16LE, WINDOWS_1252};

use super::cell::Decimals;
use super::workbook;
use crate::values::Faults;

pub const LARGEST_FILE: usize = 64 << 20;
pub(super) const MOST_COLUMNS: usize = 500;
pub(super) const MOST_ROWS: u32 = 3_000_000;
const LONGEST_LINE: usize = 1 << 20;
/// Headings are looked for in this many rows, blank ones aside.
pub(super) const PREVIEW: usize = 60;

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
    pub(super) cells: &'a StringRecord,
}

impl<'a> Row<'a> {
    /// Trimmed, and empty past the row's end.
    pub fn cell(&self, column: usize) -> &'a str {
        self.cells.get(column).map_or("", str::trim)
    }

    /// How many cells there are, up to the last that is filled.
    pub fn width(&self) -> usize {
        (0..self.cells.len())
            .rfind(|&column| !self.cell(column).is_empty())
            .map_or(0, |last| last + 1)
    }

    pub(super) fn to_vec(&self) -> Vec<String> {
        (0..self.width()).map(|column| self.cell(column).to_owned()).collect()
    }
}

/// What a caller is looking for in a file.
pub trait Table {
    /// Which of the first rows holds the headings.
    fn find_headings(&self, rows: &[Vec<String>]) -> Option<usize>;
    /// Says what was looked for, when no row has it.
    fn expected(&self) -> String;
    fn start(&mut self, head: &Head<'_>) -> Result<(), Faults>;
    fn row(&mut self, row: &Row<'_>) -> Result<(), Faults>;
}

/// Feeds `table` from the first sheet, or with the delimiter, in which it finds its headings.
pub fn read(bytes: &[u8], table: &mut impl Table) -> Result<(), Faults> {
    let found = match bytes {
        _ if bytes.len() > LARGEST_FILE => {
            return Err(Faults::one("", "The file is larger than 64 MB."));
        }
        [b'P', b'K', 3, 4, ..] => workbook::read(bytes, table)?,
        [0xD0, 0xCF, 0x11, 0xE0, ..] => {
            return Err(Faults::one(
                "",
                "This is an old .xls or a password-protected workbook. Save it as .xlsx or CSV.",
            ));
        }
        _ => read_text(&decode(bytes)?, table)?,
    };
    if found {
        Ok(())
    } else {
        Err(Faults::one("", format_args!("No row of headings was found. {}", table.expected())))
    }
}

fn decode(bytes: &[u8]) -> Result<Cow<'_, str>, Faults> {
    let marked = Encoding::for_bom(bytes).or(match bytes {
        [0, 1..=127, 0, ..] => Some((UTF_16BE, 0)),
        [1..=127, 0, _, 0, ..] => Some((UTF_16LE, 0)),
        _ => None,
    });
    let text = match (marked, std::str::from_utf8(bytes)) {
        (Some((encoding, mark)), _) => encoding
            .decode_without_bom_handling_and_without_replacement(&bytes[mark..])
            .ok_or_else(|| {
                Faults::one(
                    "",
                    format_args!(
                        "The file is marked as {}, but is damaged or cut short.",
                        encoding.name()
                    ),
                )
            })?,
        (None, Ok(text)) => text.into(),
        (None, Err(_)) => WINDOWS_1252.decode_without_bom_handling(bytes).0,
    };
    match text.trim().is_empty() {
        true => Err(Faults::one("", "The file is empty.")),
        false if text.contains('\0') => {
            Err(Faults::one("", "The file holds NUL bytes, so it is not CSV or xlsx."))
        }
        false => Ok(text),
    }
}

fn read_text(text: &str, table: &mut impl Table) -> Result<bool, Faults> {
    // A DOS end-of-file mark, and old Mac line ends.
    let text = text.trim_end_matches('\u{1a}');
    let text = if text.contains('\n') { Cow::from(text) } else { text.replace('\r', "\n").into() };
    if text.split('\n').any(|line| line.len() > LONGEST_LINE) {
        return Err(Faults::one("", "A line of the file is longer than 1 MB."));
    }
    let candidates = [b'|', b'\t', b';', b','].into_iter().filter_map(|delimiter| {
        let mut rows = Vec::new();
        // A fault under one delimiter only ends its preview. The real reading reports it.
        let _ = each_row(&text, delimiter, PREVIEW, |row| {
            rows.push(row.to_vec());
            Ok(())
        });
        Some((delimiter, table.find_headings(&rows)?, rows))
    });
    let Some((delimiter, at, rows)) = candidates.max_by_key(|(_, at, rows)| rows[*at].len()) else {
        return Ok(false);
    };
    let decimals = decimals_in(&text, delimiter, at)?;
    table.start(&Head { headings: &rows[at], preview: &rows[at + 1..], decimals })?;
    let mut position = 0..;
    each_row(&text, delimiter, usize::MAX, |row| {
        if position.next() > Some(at) { table.row(row) } else { Ok(()) }
    })?;
    Ok(true)
}

/// Only a file that does not separate its cells with commas can have decimal commas.
fn decimals_in(text: &str, delimiter: u8, headings_at: usize) -> Result<Decimals, Faults> {
    if delimiter == b',' || !text.contains(',') {
        return Ok(Decimals::Point);
    }
    let (mut point, mut comma, mut position) = (false, false, 0..);
    each_row(text, delimiter, usize::MAX, |row| {
        if position.next() > Some(headings_at) {
            for shown in row.cells.iter().filter_map(Decimals::shown_by) {
                point |= shown == Decimals::Point;
                comma |= shown == Decimals::Comma;
            }
        }
        Ok(())
    })?;
    Ok(match (point, comma) {
        (false, true) => Decimals::Comma,
        (true, false) => Decimals::Point,
        _ => Decimals::Unclear,
    })
}

fn each_row(
    text: &str,
    delimiter: u8,
    most: usize,
    mut visit: impl FnMut(&Row<'_>) -> Result<(), Faults>,
) -> Result<(), Faults> {
    let mut reader = csv::ReaderBuilder::new()
        .has_headers(false)
        .flexible(true)
        .delimiter(delimiter)
        .from_reader(text.as_bytes());
    let (mut cells, mut number, mut seen) = (StringRecord::new(), 0, 0);
    while seen < most && reader.read_record(&mut cells).map_err(|error| Faults::one("", error))? {
        // The reader skips empty lines, which a spreadsheet would count.
        let start = cells.position().map_or(0, |position| position.byte() as usize);
        let (before, from) = text.as_bytes().split_at(start);
        let gap = from
            .iter()
            .take_while(|byte| b"\r\n".contains(byte))
            .filter(|&&byte| byte == b'\n')
            .count();
        number += 1 + gap as u32 - u32::from(before.ends_with(b"\r") && from.starts_with(b"\n"));
        let row = Row { number, cells: &cells };
        check_size(number, row.width())?;
        let whole = &text.as_bytes()[start..reader.position().byte() as usize];
        if cells.as_slice().contains('\n')
            && !whole.iter().filter(|&&byte| byte == b'"').count().is_multiple_of(2)
        {
            return Err(Faults::one(
                format_args!("/rows/{number}"),
                "opens a quotation mark that is never closed",
            ));
        }
        if row.width() > 0 {
            seen += 1;
            visit(&row)?;
        }
    }
    Ok(())
}

pub(super) fn check_size(number: u32, width: usize) -> Result<(), Faults> {
    let mut faults = Faults::default();
    faults.require(number <= MOST_ROWS, "", "The file has more than 3,000,000 rows.");
    faults.require(
        width <= MOST_COLUMNS,
        format_args!("/rows/{number}"),
        "has more than 500 columns",
    );
    faults.finish()
}
