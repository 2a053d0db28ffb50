//! The CSV side of the sheet reader.

use std::borrow::Cow;
use std::io::Read;

use csv::StringRecord;
use memchr::{memchr, memchr_iter, memchr2_iter, memrchr};

use super::cell::Decimals;
use super::feed::{Feed, Kept, PREVIEW};
use super::{LONGEST_ROW, Notes, Row, Selection, Table};
use crate::files::text;
use crate::values::{Faults, visible};

/// Gives `None` if the file does not have the table, under any delimiter.
pub(super) fn read(
    bytes: &[u8],
    part: Selection<'_>,
    table: &mut impl Table,
) -> Result<Option<Notes>, Faults> {
    let mut text = text::cleaned(decode(bytes)?, visible);
    // Old Mac line ends, and a DOS end-of-file mark.
    if !text.contains('\n') {
        text = text.replace('\r', "\n").into();
    }
    let text = text.trim_end_matches('\u{1a}');
    if has_overlong_line(text.as_bytes()) {
        return Err(Faults::one("", "A line of the file is longer than 1 MB."));
    }
    let is_used = |&mark: &u8| mark == b',' || memchr(mark, text.as_bytes()).is_some();
    let candidates =
        [b'|', b'\t', b';', b','].into_iter().filter(is_used).filter_map(|delimiter| {
            let mut top = Kept::default();
            // A fault under one delimiter only ends its preview. The real reading reports it.
            let _ = each_row(text, delimiter, PREVIEW, |row| top.push_top(row));
            Some((delimiter, table.find_headings(&top.rows)?, top))
        });
    let best = candidates.max_by_key(|(_, found, top)| (found.score, top.rows[found.at].len()));
    let Some((delimiter, found, top)) = best else { return Ok(None) };
    let decimals = decimals_in(text, delimiter, top.number(found.at))?;
    let mut feed = Feed::new(table, &top, found, decimals, part.only)?;
    each_row(text, delimiter, usize::MAX, |row| feed.row(row))?;
    feed.finish().map(Some)
}

/// Only a file that does not separate its cells with commas can have decimal commas.
fn decimals_in(text: &str, delimiter: u8, headings_row: u32) -> Result<Decimals, Faults> {
    if delimiter == b',' || !text.contains(',') {
        return Ok(Decimals::Point);
    }
    let (mut point, mut comma) = (false, false);
    each_row(text, delimiter, usize::MAX, |row| {
        if row.number > headings_row {
            for shown in row.cells.iter().copied().filter_map(Decimals::shown_by) {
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

fn decode(bytes: &[u8]) -> Result<Cow<'_, str>, Faults> {
    let text = text::decode(bytes)?;
    match text.trim().is_empty() {
        true => Err(Faults::one("", "The file is empty.")),
        false if memchr(0, text.as_bytes()).is_some() => {
            Err(Faults::one("", "The file holds NUL bytes, so it is not CSV or xlsx."))
        }
        false => Ok(text),
    }
}

fn has_overlong_line(mut rest: &[u8]) -> bool {
    while rest.len() > LONGEST_ROW {
        let Some(end) = memrchr(b'\n', &rest[..=LONGEST_ROW]) else { return true };
        rest = &rest[end + 1..];
    }
    false
}

/// Visits the first `most` rows that are not blank.
fn each_row(
    text: &str,
    delimiter: u8,
    mut most: usize,
    mut visit: impl FnMut(&Row<'_>) -> Result<(), Faults>,
) -> Result<(), Faults> {
    let bytes = text.as_bytes();
    let mut take = |number, cells: &mut [&str]| {
        let row = Row::new(number, cells)?;
        if row.width() > 0 {
            most -= 1;
            visit(&row)?;
        }
        Ok::<_, Faults>(most > 0)
    };
    // With no quotation mark and one kind of line end, there is nothing to parse. Logged data is so.
    if memchr2_iter(b'"', b'\r', bytes).all(|at| bytes[at..].starts_with(b"\r\n")) {
        let (mut cells, mut start, mut number) = (Vec::new(), 0, 0);
        for end in memchr2_iter(delimiter, b'\n', bytes).chain([bytes.len()]) {
            cells.push(&text[std::mem::replace(&mut start, end + 1)..end]);
            if bytes.get(end) != Some(&delimiter) {
                number += u32::from(end < bytes.len() || cells != [""]);
                if !take(number, &mut cells)? {
                    break;
                }
                cells.clear();
            }
        }
        return Ok(());
    }
    let mut reader = csv::ReaderBuilder::new()
        .has_headers(false)
        .flexible(true)
        .delimiter(delimiter)
        .from_reader(bytes.take(2 * LONGEST_ROW as u64));
    let (mut cells, mut number, mut start) = (StringRecord::new(), 0, 0);
    while reader.read_record(&mut cells).map_err(|error| Faults::one("", error))? {
        let end = reader.position().byte() as usize;
        let (before, record) = (&bytes[..start], &bytes[start..end]);
        start = end;
        // The reader skips empty lines, which a spreadsheet would count.
        let gap =
            record.iter().take_while(|byte| b"\r\n".contains(byte)).filter(|&&byte| byte == b'\n');
        number += 1 + gap.count() as u32
            - u32::from(before.ends_with(b"\r") && record.starts_with(b"\n"));
        if let Some(detail) = stray_mark(record, delimiter) {
            return Err(Faults::one(format_args!("/rows/{number}"), detail));
        }
        // Quoted line breaks let a row run past the longest line. The reader is given only so much
        // for each row, and takes the end of that for the end of the file.
        if record.len() > LONGEST_ROW {
            return Err(Faults::one(format_args!("/rows/{number}"), "is longer than 1 MB"));
        }
        reader.get_mut().set_limit(2 * LONGEST_ROW as u64);
        if !take(number, &mut Vec::from_iter(&cells))? {
            return Ok(());
        }
    }
    if !bytes[start..].trim_ascii().is_empty() {
        return Err(Faults::one("", "The file has more than a million empty lines together."));
    }
    Ok(())
}

/// A quotation mark that was never meant to open a cell swallows all that lies before the next one.
fn stray_mark(record: &[u8], delimiter: u8) -> Option<&'static str> {
    let is_edge = |byte: &u8| [delimiter, b'\r', b'\n'].contains(byte);
    let mut marks = memchr_iter(b'"', record).peekable();
    while let Some(opening) = marks.next() {
        if !record[..opening].last().is_none_or(is_edge) {
            continue;
        }
        let closing = std::iter::from_fn(|| {
            let mark = marks.next()?;
            Some(marks.next_if_eq(&(mark + 1)).is_none().then_some(mark))
        });
        let closing = closing.flatten().next();
        let inside = &record[opening + 1..closing.unwrap_or(record.len())];
        let stands_alone = |text: Option<&u8>| text.is_none_or(is_edge);
        let is_ditto = inside.iter().find(|byte| **byte != b' ').is_some_and(is_edge);
        let ends_well = closing
            .is_some_and(|at| stands_alone(record[at + 1..].iter().find(|byte| **byte != b' ')));
        if is_ditto
            && (!ends_well
                || (stands_alone(
                    inside.trim_ascii_end().last().filter(|_| !inside.ends_with(b"\n")),
                ) && inside.contains(&delimiter)))
        {
            return Some(
                "has a quotation mark alone in a cell. If it is a ditto mark, write the value out",
            );
        } else if !ends_well && (closing.is_none() || inside.contains(&b'\n')) {
            return Some("opens a quotation mark that is never closed");
        }
    }
    None
}
