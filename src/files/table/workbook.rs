//! The xlsx side of the sheet reader.

use std::io::{Cursor, Read};

use calamine::{DataRef, Reader, Xlsx};
use csv::StringRecord;

use super::cell::Decimals;
use super::{Head, PREVIEW, Row, Table, check_size};
use crate::values::Faults;

/// Sheets are streamed, so they may unpack to more than the parts that are held whole.
const LARGEST_SHEETS: u64 = 512 << 20;
const LARGEST_REST: u64 = 64 << 20;
/// Real workbooks unpack to about ten times their size.
const LARGEST_RATIO: u64 = 100;
const SMALL_ENOUGH: u64 = 16 << 20;

const MOST_SHEETS: usize = 100;

type Workbook<'a> = Xlsx<Cursor<&'a [u8]>>;

fn unreadable(error: impl std::fmt::Display) -> Faults {
    Faults::one("", format_args!("The file cannot be read as an xlsx workbook: {error}."))
}

/// Says whether any sheet has the table.
pub(super) fn read(bytes: &[u8], table: &mut impl Table) -> Result<bool, Faults> {
    check_unpacked_size(bytes)?;
    let mut workbook: Workbook<'_> = Xlsx::new(Cursor::new(bytes)).map_err(unreadable)?;
    let visible = workbook.sheets_metadata().iter().filter(|sheet| {
        sheet.visible == calamine::SheetVisible::Visible
            && sheet.typ == calamine::SheetType::WorkSheet
    });
    let mut found: Option<(String, usize, Vec<Vec<String>>)> = None;
    for name in visible.map(|sheet| sheet.name.clone()).take(MOST_SHEETS).collect::<Vec<_>>() {
        let mut rows = Vec::new();
        each_row(&mut workbook, &name, PREVIEW, |row| {
            rows.push(row.to_vec());
            Ok(())
        })?;
        match (&found, table.find_headings(&rows)) {
            (None, Some(at)) => found = Some((name, at, rows)),
            (Some((first, first_at, first_rows)), Some(at))
                if rows[at] == first_rows[*first_at] && at + 1 < rows.len() =>
            {
                let detail = format_args!(
                    "The sheets `{first}` and `{name}` have the same headings. Put all the rows on one sheet."
                );
                return Err(Faults::one("", detail));
            }
            _ => {}
        }
    }
    let Some((name, at, rows)) = found else { return Ok(false) };
    table.start(&Head {
        headings: &rows[at],
        preview: &rows[at + 1..],
        decimals: Decimals::Point,
    })?;
    let mut position = 0..;
    each_row(&mut workbook, &name, usize::MAX, |row| {
        if position.next() > Some(at) { table.row(row) } else { Ok(()) }
    })?;
    Ok(true)
}

/// Unpacks into nothing, since the sizes that an archive declares may be false.
fn check_unpacked_size(bytes: &[u8]) -> Result<(), Faults> {
    let mut archive = zip::ZipArchive::new(Cursor::new(bytes)).map_err(unreadable)?;
    let allowed = (bytes.len() as u64 * LARGEST_RATIO).max(SMALL_ENOUGH);
    let mut left = [allowed.min(LARGEST_REST), allowed.min(LARGEST_SHEETS)];
    for index in 0..archive.len() {
        let part = archive.by_index(index).map_err(unreadable)?;
        let left = &mut left[usize::from(part.name_raw().starts_with(b"xl/worksheets/"))];
        let size = match part.size() {
            declared if declared > *left => declared,
            _ => std::io::copy(&mut part.take(*left + 1), &mut std::io::sink())
                .map_err(unreadable)?,
        };
        *left = left.checked_sub(size).ok_or_else(|| {
            Faults::one("", "The workbook unpacks to too much. Save the sheet as CSV.")
        })?;
    }
    Ok(())
}

fn each_row(
    workbook: &mut Workbook<'_>,
    sheet: &str,
    most: usize,
    mut visit: impl FnMut(&Row<'_>) -> Result<(), Faults>,
) -> Result<(), Faults> {
    let mut reader = workbook.worksheet_cells_reader(sheet).map_err(unreadable)?;
    let (mut cells, mut number, mut seen) = (StringRecord::new(), 0, 0);
    while seen < most {
        let next = reader.next_cell().map_err(unreadable)?;
        let next_number = next.as_ref().map(|cell| cell.get_position().0.saturating_add(1));
        if next_number != Some(number) && !cells.is_empty() {
            visit(&Row::new(number, &mut Vec::from_iter(&cells))?)?;
            cells.clear();
            seen += 1;
        }
        let Some((cell, row)) = next.zip(next_number) else { break };
        let (text, column) = (text_of(cell.get_value()), cell.get_position().1 as usize);
        number = row;
        if !text.trim().is_empty() {
            check_size(number, column + 1)?;
            cells.extend(std::iter::repeat_n("", column.saturating_sub(cells.len())));
            cells.push_field(&text);
        }
    }
    Ok(())
}

/// A cell as the spreadsheet shows it.
fn text_of(value: &DataRef<'_>) -> String {
    match value {
        DataRef::Empty => String::new(),
        DataRef::Int(number) => number.to_string(),
        // A spreadsheet keeps 15 digits. The rest is binary noise.
        DataRef::Float(number) => format!("{number:.14e}").parse().unwrap_or(*number).to_string(),
        DataRef::Bool(flag) => flag.to_string(),
        DataRef::SharedString(text) => (*text).to_owned(),
        DataRef::String(text) | DataRef::DateTimeIso(text) | DataRef::DurationIso(text) => {
            text.clone()
        }
        DataRef::Error(error) => error.to_string(),
        DataRef::DateTime(moment) if (0.0..=1.0).contains(&moment.as_f64()) => {
            let minutes = (moment.as_f64() * 1440.0).round() as u32;
            format!("{:02}:{:02}", minutes / 60, minutes % 60)
        }
        DataRef::DateTime(moment) if (1.0..2_958_465.0).contains(&moment.as_f64()) => {
            let (year, month, day, hour, minute, second, milli) = moment.to_ymd_hms_milli();
            format!("{year:04}-{month:02}-{day:02} {hour:02}:{minute:02}:{second:02}.{milli:03}")
        }
        DataRef::DateTime(moment) => moment.as_f64().to_string(),
    }
}
