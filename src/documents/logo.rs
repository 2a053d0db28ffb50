//! The operator's logo.

use base64::Engine;
use base64::engine::general_purpose::STANDARD;

use super::{Letter, render};

const LARGEST_BYTES: usize = 200_000;
const MOST_PIXELS: u32 = 2000;

/// It may have line breaks, or be a `data:` URL.
pub(super) fn decode(text: &str) -> Result<Vec<u8>, &'static str> {
    let text: String =
        text.rsplit(',').next().unwrap_or_default().split_ascii_whitespace().collect();
    let png = STANDARD.decode(text).map_err(|_| "must be a PNG picture in base64")?;
    let header = png.strip_prefix(b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR").and_then(|rest| rest.get(..8));
    let (sides, _) =
        header.ok_or("must be a PNG picture, and is another kind of file")?.as_chunks();
    if png.len() > LARGEST_BYTES || sides.iter().any(|&side| u32::from_be_bytes(side) > MOST_PIXELS)
    {
        return Err("must be at most 200 kB, and 2,000 pixels each way");
    }
    Ok(png)
}

/// A statement never changes, so a logo that could not be drawn would spoil its letters for good.
pub fn check_logo(text: &str) -> Result<(), &'static str> {
    let trial = Letter { logo: Some(decode(text)?), ..Letter::default() };
    render(&trial).transpose().map(drop).map_err(|_| "is a damaged PNG picture")
}
