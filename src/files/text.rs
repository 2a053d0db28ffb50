//! Finds the encoding of a text file.

use std::borrow::Cow;

use encoding_rs::{Encoding, UTF_16BE, UTF_16LE, WINDOWS_1252};
use memchr::memchr_iter;

use crate::values::Faults;

/// UTF-8 or UTF-16, with or without a byte-order mark, or else Windows-1252.
pub fn decode(bytes: &[u8]) -> Result<Cow<'_, str>, Faults> {
    let marked = Encoding::for_bom(bytes).or(match bytes {
        [0, 1..=127, 0, ..] => Some((UTF_16BE, 0)),
        [1..=127, 0, _, 0, ..] => Some((UTF_16LE, 0)),
        _ => None,
    });
    Ok(match (marked, str::from_utf8(bytes)) {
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
        (None, Err(_)) => WINDOWS_1252.decode_without_bom_handling(bytes).0,
    })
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
