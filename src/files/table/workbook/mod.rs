//! The xlsx side of the sheet reader.

mod markup;
mod shown;
pub(super) mod size;

use std::borrow::Cow;
use std::io::Cursor;
use std::rc::Rc;

use calamine::{Reader, SheetType, SheetVisible, Xlsx};

use super::cell::{Decimals, UNCALCULATED, excerpt, is_same};
use super::columns::list;
use super::feed::{Feed, Kept, PREVIEW, shortened};
use super::{Found, LONGEST_ROW, MOST_COLUMNS, Notes, Row, Selection, Table, check_size};
use crate::values::{Faults, visible};
use markup::Markup;
use shown::Format;

const MOST_SHEETS: usize = 100;

type Workbook<'a> = Xlsx<Cursor<&'a [u8]>>;

fn unreadable(error: impl std::fmt::Display) -> Faults {
    Faults::one("", format_args!("The file cannot be read as an xlsx workbook: {error}."))
}

/// A sheet that has the table.
struct Sheet {
    name: String,
    markup: Markup,
    top: Kept,
    found: Found,
}

/// Gives `None` if no sheet has the table.
pub(super) fn read(
    bytes: &[u8],
    part: Selection<'_>,
    table: &mut impl Table,
) -> Result<Option<Notes>, Faults> {
    size::check(bytes)?;
    let mut workbook: Workbook<'_> = Xlsx::new(Cursor::new(bytes)).map_err(unreadable)?;
    let (mut best, mut others): (Option<Sheet>, _) = (None, Vec::new());
    for name in sheet_names(&workbook, part.sheet)? {
        let (markup, mut top) = (Markup::read(bytes, &name)?, Kept::default());
        each_row(&mut workbook, &name, &markup, PREVIEW, |row| top.push_top(row))?;
        let Some(found) = table.find_headings(&top.rows) else { continue };
        let (sheet, has_rows) =
            (Sheet { name, markup, found, top }, |s: &Sheet| s.found.at + 1 < s.top.rows.len());
        let rank = |sheet: &Sheet| (has_rows(sheet), sheet.found.score);
        let passed_over = match best.take() {
            Some(first)
                if has_rows(&first)
                    && has_rows(&sheet)
                    && found.score > 0
                    && first.top.rows[first.found.at] == sheet.top.rows[found.at] =>
            {
                let [one, other] = [&first.name, &sheet.name].map(|name| excerpt(name));
                let detail = format_args!(
                    "The sheets `{one}` and `{other}` have the same headings. Send `sheet={one}`, and then the other, or put all the rows on one sheet."
                );
                return Err(Faults::one("", detail));
            }
            Some(first) if rank(&first) >= rank(&sheet) => {
                best = Some(first);
                Some(sheet)
            }
            first => {
                best = Some(sheet);
                first
            }
        };
        others.extend(passed_over.filter(|s| has_rows(s) && s.found.score > 0).map(|s| s.name));
    }
    let Some(sheet) = best else { return Ok(None) };
    let mut notes = sheet.feed(&mut workbook, part, table)?;
    if markup::has_raised_digits(bytes) {
        notes.warn("A number in the workbook is followed by a raised digit, such as a footnote's. If its cell was read, the digit was read as part of it.");
    }
    if !others.is_empty() {
        let others = list(&others, 0..others.len());
        notes.warn(format_args!("Only one sheet was read. To read {others}, send `sheet=NAME`."));
    }
    Ok(Some(notes))
}

/// The one that is named, or else those that are not hidden.
fn sheet_names(workbook: &Workbook<'_>, wanted: Option<&str>) -> Result<Vec<String>, Faults> {
    let sheets =
        || workbook.sheets_metadata().iter().filter(|sheet| sheet.typ == SheetType::WorkSheet);
    let Some(wanted) = wanted else {
        let shown = sheets().filter(|sheet| sheet.visible == SheetVisible::Visible);
        return Ok(shown.map(|sheet| sheet.name.clone()).take(MOST_SHEETS).collect());
    };
    let names: Vec<_> = sheets().map(|sheet| sheet.name.clone()).collect();
    let found =
        names.iter().filter(|name| is_same(name, wanted)).max_by_key(|name| *name == wanted);
    found.map(|name| vec![name.clone()]).ok_or_else(|| {
        Faults::one("/sheet", format_args!("must be one of {}", list(&names, 0..names.len())))
    })
}

impl Sheet {
    fn feed(
        &self,
        workbook: &mut Workbook<'_>,
        part: Selection<'_>,
        table: &mut impl Table,
    ) -> Result<Notes, Faults> {
        let Self { name, markup, top, found } = self;
        let mut feed = Feed::new(table, top, *found, Decimals::Point, part.only)?;
        let mut notes = Notes::default();
        each_row(workbook, name, markup, usize::MAX, |row| {
            if row.number > feed.headings_row && markup.hidden_rows.contains(&(row.number - 1)) {
                notes.warn_of(row.number, "hidden in the workbook, and read like any other.");
            }
            feed.row(row)
        })?;
        let is_hidden = |&at: &usize| {
            markup.hidden_columns.iter().any(|&(first, last)| (first..=last).contains(&(at as u32)))
        };
        let headings = &top.rows[found.at];
        let hidden = list(headings, (0..headings.len()).filter(is_hidden));
        if !hidden.is_empty() {
            notes.warn(format_args!("Hidden columns count like any other: {hidden}."));
        }
        notes.extend(feed.finish()?);
        notes.report.sheet = Some(excerpt(name));
        Ok(notes)
    }
}

/// A merged range: its value, its first column and its last row.
type Merged = (Rc<str>, usize, u32);

/// Visits the first `most` rows that are not blank.
fn each_row(
    workbook: &mut Workbook<'_>,
    sheet: &str,
    markup: &Markup,
    mut most: usize,
    mut visit: impl FnMut(&Row<'_>) -> Result<(), Faults>,
) -> Result<(), Faults> {
    let mut reader = workbook.worksheet_cells_reader(sheet).map_err(unreadable)?;
    let codes = reader.styles().iter().map(|style| style.number_format.as_ref());
    let formats: Vec<_> = codes
        .map(|code| code.map_or(Format::Plain, |code| Format::new(&code.format_code)))
        .collect();
    let (mut cells, mut merged, mut at) = (Vec::new(), Vec::<Option<Merged>>::new(), 0);
    let mut row_length = 0;
    while most > 0 {
        let next = reader.next_cell_with_style_id().map_err(unreadable)?;
        if next.as_ref().is_none_or(|(cell, _)| cell.get_position().0 != at) && !cells.is_empty() {
            visit(&Row::new(at + 1, &mut with_merged(&cells, &merged, at))?)?;
            cells.clear();
            row_length = 0;
            most -= 1;
        }
        let Some((cell, style)) = next else { break };
        let (position, format) =
            (cell.get_position(), formats.get(style).unwrap_or(&Format::Plain));
        let text = match markup.uncalculated.contains(&position) {
            true => UNCALCULATED.into(),
            false => format.text_of(cell.get_value()),
        };
        let text = if let Cow::Owned(clean) = visible(&text) { clean.into() } else { text };
        let column = position.1 as usize;
        at = position.0;
        if text.trim().is_empty() {
            continue;
        }
        check_size(at.saturating_add(1), column + 1)?;
        row_length += text.len();
        if row_length > LONGEST_ROW {
            return Err(Faults::one(format_args!("/rows/{}", at + 1), "is longer than 1 MB"));
        }
        if let Some(&(last_row, last)) = markup.merged.get(&position) {
            let end = (last as usize + 1).clamp(column + 1, MOST_COLUMNS);
            merged.resize(merged.len().max(end), None);
            merged[column..end].fill(Some((shortened(&text).into(), column, last_row)));
        }
        cells.resize(cells.len().max(column + 1), Cow::from(""));
        cells[column] = text;
    }
    Ok(())
}

/// A merged value applies to every cell of its range, unless it is a title, alone in its row.
fn with_merged<'a>(
    cells: &'a [Cow<'_, str>],
    merged: &'a [Option<Merged>],
    row: u32,
) -> Vec<&'a str> {
    let mut texts: Vec<&str> = cells.iter().map(AsRef::as_ref).collect();
    let is_alone = texts.iter().filter(|text| !text.is_empty()).count() == 1;
    for (column, range) in merged.iter().enumerate() {
        if let Some((text, first, last_row)) = range
            && row <= *last_row
            && !(is_alone && *first + 1 == cells.len())
        {
            texts.resize(texts.len().max(column + 1), "");
            texts[column] = text;
        }
    }
    texts
}
