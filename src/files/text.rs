//! Finds the encoding of a text file.

use std::borrow::Cow;

use encoding_rs::{Encoding, UTF_16BE, UTF_16LE, WINDOWS_1252};
use memchr::memchr_iter;

use crate::values::Faults;

/// In UTF-8, text can take three times the room that it did in its own encoding.
const LARGEST_DECODED: usize = 80 << 20;

/// Keeps only one copy of a text that may be large.
pub fn cleaned<'a>(text: Cow<'a, str>, clean: fn(&str) -> Cow<'_, str>) -> Cow<'a, str> {
    if let Cow::Owned(clean) = clean(&text) {
        return clean.into();
    }
    text
}

/// UTF-8 or UTF-16, with or without a byte-order mark, or else Windows-1252.
pub fn decode(bytes: &[u8]) -> Result<Cow<'_, str>, Faults> {
    let marked = Encoding::for_bom(bytes).or(match bytes {
        [0, 1..=127, 0, ..] => Some((UTF_16BE, 0)),
        [1..=127, 0, _, 0, ..] => Some((UTF_16LE, 0)),
        _ => None,
    });
    let text = match (marked, str::from_utf8(bytes)) {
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
        (None, Err(error)) if !is_western(bytes) => {
            let line = memchr_iter(b'\n', &bytes[..error.valid_up_to()]).count() + 1;
            return Err(Faults::one(
                "",
                format_args!(
                    "Line {line} is not UTF-8, and the file is not Windows-1252. Save it as UTF-8."
                ),
            ));
        }
        // Most accented letters take two bytes in UTF-8, and no character takes more than three.
        (None, Err(_)) if bytes.len() + 2 * beyond_ascii(bytes) > LARGEST_DECODED => {
            return Err(too_large());
        }
        (None, Err(_)) => WINDOWS_1252.decode_without_bom_handling(bytes).0,
    };
    if text.len() > LARGEST_DECODED { Err(too_large()) } else { Ok(text) }
}

fn beyond_ascii(bytes: &[u8]) -> usize {
    bytes.iter().filter(|byte| !byte.is_ascii()).count()
}

fn too_large() -> Faults {
    Faults::one("", "The file would be too large in UTF-8. Split it in two.")
}

/// Western text seldom looks like UTF-8 by chance, and has no long runs of accented letters.
fn is_western(bytes: &[u8]) -> bool {
    let (as_utf8, not) = bytes.utf8_chunks().fold((0, 0), |(valid, invalid), chunk| {
        (
            valid + chunk.valid().chars().filter(|c| !c.is_ascii()).count(),
            invalid + chunk.invalid().len(),
        )
    });
    let is_unusual = |byte: &u8| !byte.is_ascii() && ![0xA0, 0xA3].contains(byte);
    as_utf8 <= not && !bytes.windows(4).any(|run| run.iter().all(is_unusual))
}
