//! What a sheet says about its cells beside their values, which calamine does not give.

use std::collections::{HashMap, HashSet};
use std::io::{BufReader, Cursor};

use quick_xml::XmlVersion;
use quick_xml::events::{BytesStart, Event};
use zip::ZipArchive;

use super::unreadable;
use crate::values::Faults;

const MOST_MARKS: usize = 500_000;

/// A row and a column, each from 0.
pub type Position = (u32, u32);

#[derive(Default)]
pub struct Markup {
    /// The last cell of each merged range, by its first.
    pub merged: HashMap<Position, Position>,
    /// Formulas that no spreadsheet has worked out.
    pub uncalculated: HashSet<Position>,
    pub hidden_rows: HashSet<u32>,
    pub hidden_columns: Vec<(u32, u32)>,
    /// The range of the latest array formula in each column that starts one.
    arrays: HashMap<u32, (Position, Position)>,
}

fn attribute(element: &BytesStart<'_>, name: &str) -> Option<String> {
    let mut attributes = element.attributes();
    let found = attributes
        .with_checks(false)
        .flatten()
        .find(|one| one.key.local_name().as_ref() == name)?;
    found.normalized_value(XmlVersion::Implicit1_0).ok().map(Into::into)
}

fn is_on(element: &BytesStart<'_>, name: &str) -> bool {
    attribute(element, name).is_some_and(|value| value == "1" || value == "true")
}

fn count(element: &BytesStart<'_>, name: &str) -> Option<u32> {
    attribute(element, name)?.parse::<u32>().ok()?.checked_sub(1)
}

/// `B7` is (6, 1).
fn position(name: &str) -> Option<Position> {
    let (letters, digits) = name.split_at(name.find(|c: char| c.is_ascii_digit())?);
    let column = letters.bytes().try_fold(0_u32, |column, letter| {
        column.checked_mul(26)?.checked_add(letter.to_ascii_uppercase().checked_sub(b'@')?.into())
    })?;
    Some((digits.parse::<u32>().ok()?.checked_sub(1)?, column.checked_sub(1)?))
}

fn range(element: &BytesStart<'_>) -> Option<(Position, Position)> {
    let range = attribute(element, "ref")?;
    range.split_once(':').and_then(|(first, last)| position(first).zip(position(last)))
}

/// Whether a raised digit, such as a footnote's, follows a number in any text.
pub fn has_raised_digits(bytes: &[u8]) -> bool {
    let (mut after_digit, mut is_raised, mut found) = (false, false, false);
    // A workbook need have no shared text.
    _ = each_event(bytes, "sharedStrings.xml", |event| {
        match event {
            Event::Start(element) => match element.local_name().as_ref() {
                "si" => (after_digit, is_raised) = (false, false),
                "r" => is_raised = false,
                "vertAlign" => {
                    is_raised = attribute(element, "val").is_some_and(|how| how != "baseline")
                }
                _ => {}
            },
            Event::Text(text) if !text.trim().is_empty() => {
                found |= after_digit && is_raised && text.starts_with(|c: char| c.is_ascii_digit());
                after_digit = text.ends_with(|c: char| c.is_ascii_digit());
            }
            _ => {}
        }
        true
    });
    found
}

/// Visits the part whose path has this ending. A visit says whether to go on.
fn each_event(
    bytes: &[u8],
    ending: &str,
    mut visit: impl FnMut(&Event<'_>) -> bool,
) -> Result<(), Faults> {
    let mut archive = ZipArchive::new(Cursor::new(bytes)).map_err(unreadable)?;
    let count = archive.len();
    let is_part = |&index: &usize| {
        archive.by_index_raw(index).is_ok_and(|part| {
            let path = String::from_utf8_lossy(part.name_raw()).replace('\\', "/");
            format!("/{path}").to_lowercase().ends_with(&format!("/{}", ending.to_lowercase()))
        })
    };
    let index = (0..count).find(is_part);
    let part = archive.by_index(index.ok_or_else(|| unreadable("a part is missing"))?);
    let mut reader = quick_xml::Reader::from_reader(BufReader::new(part.map_err(unreadable)?));
    (reader.config_mut().expand_empty_elements, reader.config_mut().check_end_names) =
        (true, false);
    let mut buffer = Vec::new();
    loop {
        match reader.read_event_into(&mut buffer).map_err(unreadable)? {
            Event::Eof => return Ok(()),
            event if !visit(&event) => {
                return Err(Faults::one(
                    "",
                    "The sheet has over 500,000 merged cells, hidden rows and formulas with no value. Open it, and save it as CSV.",
                ));
            }
            _ => buffer.clear(),
        }
    }
}

/// The path of a sheet, and whether the program that wrote the workbook left its formulas undone.
fn locate(bytes: &[u8], sheet: &str) -> Result<(String, bool), Faults> {
    let (mut id, mut path, mut is_undone) = (None, None, false);
    each_event(bytes, "workbook.xml", |event| {
        let Event::Start(element) = event else { return true };
        match element.local_name().as_ref() {
            "sheet" if attribute(element, "name").as_deref() == Some(sheet) => {
                id = attribute(element, "id")
            }
            "calcPr" => {
                is_undone = is_on(element, "fullCalcOnLoad")
                    || attribute(element, "calcMode").is_some_and(|mode| mode == "manual")
            }
            _ => {}
        }
        true
    })?;
    each_event(bytes, "workbook.xml.rels", |event| {
        if let Event::Start(element) = event
            && attribute(element, "Id") == id
        {
            path = attribute(element, "Target");
        }
        true
    })?;
    let path = path.ok_or_else(|| unreadable("a sheet is missing"))?;
    Ok((path.trim_start_matches(['/', '.']).to_owned(), is_undone))
}

/// The cell that is being read.
#[derive(Default)]
struct Open {
    is_formula: bool,
    is_text: bool,
    value: Option<String>,
    in_value: bool,
}

impl Markup {
    pub fn read(bytes: &[u8], sheet: &str) -> Result<Self, Faults> {
        let (path, is_undone) = locate(bytes, sheet)?;
        let (mut markup, mut at, mut cell) = (Self::default(), (0, 0), Open::default());
        each_event(bytes, &path, |event| {
            match event {
                Event::Start(element) => markup.start(element, &mut at, &mut cell),
                Event::Text(text) if cell.in_value => cell.value = Some(text.trim().into()),
                Event::End(element) => match element.local_name().as_ref() {
                    "row" => at = (at.0.saturating_add(1), 0),
                    "v" => cell.in_value = false,
                    "c" => {
                        let is_worked_out = match cell.value.as_deref() {
                            None => false,
                            Some("") => cell.is_text,
                            // XlsxWriter and its kin store 0, and ask for a calculation on opening.
                            Some(value) => value != "0" || !is_undone,
                        };
                        markup
                            .uncalculated
                            .extend((cell.is_formula && !is_worked_out).then_some(at));
                        at.1 = at.1.saturating_add(1);
                    }
                    _ => {}
                },
                _ => {}
            }
            let Self { merged, uncalculated, hidden_rows, hidden_columns, .. } = &markup;
            merged.len() + uncalculated.len() + hidden_rows.len() + hidden_columns.len()
                <= MOST_MARKS
        })?;
        Ok(markup)
    }

    fn start(&mut self, element: &BytesStart<'_>, at: &mut Position, cell: &mut Open) {
        match element.local_name().as_ref() {
            "row" => {
                at.0 = count(element, "r").unwrap_or(at.0);
                self.hidden_rows.extend(is_on(element, "hidden").then_some(at.0));
            }
            "c" => {
                *at = attribute(element, "r").and_then(|name| position(&name)).unwrap_or(*at);
                let is_text = attribute(element, "t").is_some_and(|kind| kind == "str");
                let is_formula = self.arrays.values().any(|(first, last)| {
                    (first.0..=last.0).contains(&at.0) && (first.1..=last.1).contains(&at.1)
                });
                *cell = Open { is_text, is_formula, ..Open::default() };
            }
            "f" => {
                cell.is_formula = true;
                let is_array = self.arrays.len() < 50
                    && attribute(element, "t").is_some_and(|kind| kind == "array");
                self.arrays.extend(range(element).filter(|_| is_array).map(|range| (at.1, range)));
            }
            "v" => (cell.value, cell.in_value) = (Some(String::new()), true),
            "is" => cell.value = Some("text".into()),
            "col" if is_on(element, "hidden") => {
                self.hidden_columns.extend(count(element, "min").zip(count(element, "max")));
            }
            "mergeCell" => self.merged.extend(range(element)),
            _ => {}
        }
    }
}
