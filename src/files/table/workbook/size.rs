//! Measures a workbook before calamine opens it, since calamine sets no limits of its own.
//!
//! Calamine streams a sheet's cells, but it holds each cell whole, and all the shared text and
//! styles. Any part can be named as a sheet or as the styles, so every part is measured alike.

use std::io::{self, BufReader, Read};

use quick_xml::events::Event;

use super::unreadable;
use crate::files::archive;
use crate::values::Faults;

/// Real workbooks unpack to about ten times their size.
const LARGEST_RATIO: u64 = 100;
const SMALL_ENOUGH: u64 = 16 << 20;
const LARGEST_SHEETS: u64 = 512 << 20;
const LARGEST_REST: u64 = 64 << 20;
/// Of one tag, one run of text, or one cell. Excel's own cells have at most 32,767 characters.
const LONGEST_PIECE: u64 = 4 << 20;
/// The XML reader keeps the name of every element that is open.
const DEEPEST: usize = 5000;
const LONGEST_NAME: usize = 1000;
/// What calamine may hold in memory: [`LARGEST_RATIO`] times the file's size, within this range.
/// The lower end has room for as many styles as Excel allows.
const LEAST_HELD: u64 = 64 << 20;
const MOST_HELD: u64 = 144 << 20;

/// What calamine holds for a shared text, and for a style or a sheet, beside their characters.
const BYTES_FOR_TEXT: u64 = 40;
const BYTES_FOR_ENTRY: u64 = 400;

/// The elements that calamine reads whole.
const READ_WHOLE: [&str; 13] = [
    "t",
    "v",
    "f",
    "is",
    "si",
    "definedName",
    "sheet",
    "Relationship",
    "xf",
    "font",
    "fill",
    "border",
    "numFmt",
];

fn too_large() -> Faults {
    Faults::one("", "The workbook unpacks to too much. Save the sheet as CSV.")
}

fn too_long() -> Faults {
    Faults::one("", "A cell or a setting in the workbook is longer than 4 MB.")
}

/// An estimate of the memory that calamine would hold.
#[derive(Default)]
struct Held {
    bytes: u64,
    /// Each style has its own copy of a font and a format, and each sheet of a path.
    copies: u64,
    longest_copied: u64,
}

impl Held {
    fn add(&mut self, element: &str, length: u64, in_cell_styles: bool) {
        match element {
            "t" | "v" | "f" | "is" => {}
            "si" | "definedName" => self.bytes += length + BYTES_FOR_TEXT,
            "xf" if !in_cell_styles => {}
            "xf" | "sheet" => {
                self.bytes += length + BYTES_FOR_ENTRY;
                self.copies += 1;
            }
            "font" | "numFmt" | "Relationship" => {
                self.bytes += length + BYTES_FOR_ENTRY;
                self.longest_copied = self.longest_copied.max(length);
            }
            _ => self.bytes += BYTES_FOR_ENTRY,
        }
    }

    fn total(&self) -> u64 {
        self.bytes + self.copies * self.longest_copied
    }
}

/// Unpacks into nothing, since the sizes that an archive declares may be false.
pub fn check(bytes: &[u8]) -> Result<(), Faults> {
    let mut archive = archive::open(bytes).map_err(unreadable)?;
    let allowed = bytes.len() as u64 * LARGEST_RATIO;
    let mut left = [LARGEST_REST, LARGEST_SHEETS].map(|most| allowed.clamp(SMALL_ENOUGH, most));
    let mut held = Held::default();
    for index in 0..archive.len() {
        let part = archive.by_index(index).map_err(unreadable)?;
        let left = &mut left[usize::from(part.name_raw().starts_with(b"xl/worksheets/"))];
        if part.size() > *left {
            return Err(too_large());
        }
        let mut part = part.take(*left + 1);
        measure(&mut part, &mut held)?;
        // What is not XML, such as a picture, is left over. Calamine would stop there too, but only
        // after it had read as far as the next tag.
        let unmeasured = io::copy(&mut part, &mut io::sink()).map_err(unreadable)?;
        *left = part.limit().checked_sub(1).ok_or_else(too_large)?;
        if unmeasured > LARGEST_REST || held.total() > allowed.clamp(LEAST_HELD, MOST_HELD) {
            return Err(too_large());
        }
    }
    Ok(())
}

/// Reads a part as calamine would, for as long as it is XML.
fn measure(part: impl Read, held: &mut Held) -> Result<(), Faults> {
    let mut reader = quick_xml::Reader::from_reader(BufReader::new(part).take(0));
    let config = reader.config_mut();
    (config.expand_empty_elements, config.check_end_names) = (true, false);
    // Those of `READ_WHOLE` that are open: the name, the name with any prefix, and where it began.
    let mut open: Vec<(&str, String, u64)> = Vec::new();
    let (mut buffer, mut depth, mut in_cell_styles) = (Vec::new(), 0, false);
    loop {
        buffer.clear();
        reader.get_mut().set_limit(LONGEST_PIECE);
        let start = reader.buffer_position();
        let event = reader.read_event_into(&mut buffer);
        if reader.get_ref().limit() == 0 {
            let is_binary = event.is_err()
                && str::from_utf8(&buffer).is_err_and(|error| error.error_len().is_some());
            return if is_binary { Ok(()) } else { Err(too_long()) };
        }
        match event {
            Ok(Event::Start(element)) => {
                let (name, local_name) = (element.name(), element.local_name());
                depth += 1;
                if depth > DEEPEST
                    || open.len() > DEEPEST / 100
                    || name.as_ref().len() > LONGEST_NAME
                {
                    return Err(unreadable("its XML is nested too deeply"));
                }
                in_cell_styles |= local_name.as_ref() == "cellXfs";
                if let Some(kind) = READ_WHOLE.into_iter().find(|kind| *kind == local_name.as_ref())
                {
                    open.push((kind, name.as_ref().to_owned(), start));
                }
            }
            Ok(Event::End(element)) => {
                depth = depth.saturating_sub(1);
                for (kind, _, began) in
                    open.extract_if(.., |(_, name, _)| name == element.name().as_ref())
                {
                    held.add(kind, reader.buffer_position() - began, in_cell_styles);
                }
            }
            Ok(Event::Eof) | Err(_) => return Ok(()),
            Ok(_) => {}
        }
        if open.first().is_some_and(|(.., began)| reader.buffer_position() - began > LONGEST_PIECE)
        {
            return Err(too_long());
        }
    }
}
