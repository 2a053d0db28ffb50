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
    Ok(picture_alone(&png))
}

/// Leaves out the chunks that are not the picture. A colour profile or a comment is compressed, and
/// can unpack to a thousand times its size.
fn picture_alone(png: &[u8]) -> Vec<u8> {
    const KEPT: [&[u8]; 9] =
        [b"IHDR", b"PLTE", b"tRNS", b"gAMA", b"cHRM", b"sRGB", b"pHYs", b"IDAT", b"IEND"];
    let (signature, mut rest) = png.split_at(8);
    let mut picture = signature.to_vec();
    // A chunk is four bytes of length, four of name, its data, and four of checksum.
    while let Some(&length) = rest.first_chunk()
        && let Some((chunk, after)) =
            rest.split_at_checked((u32::from_be_bytes(length) as usize).saturating_add(12))
    {
        if KEPT.contains(&&chunk[4..8]) {
            picture.extend_from_slice(chunk);
        }
        rest = after;
    }
    picture
}

/// A statement never changes, so a logo that could not be drawn would spoil its letters for good.
pub fn check_logo(text: &str) -> Result<(), &'static str> {
    let trial = Letter { logo: Some(decode(text)?), ..Letter::default() };
    render(&trial).transpose().map(drop).map_err(|_| "is a damaged PNG picture")
}

#[test]
fn a_logo_loses_what_could_unpack_and_keeps_its_picture() {
    const PIXEL: &str = "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNkYPhfDwAChwGA60e6kgAAAABJRU5ErkJggg==";
    let plain = STANDARD.decode(PIXEL).unwrap();
    let (header, pixels) = plain.split_at(33);
    for name in [b"iCCP", b"zTXt", b"iTXt", b"eXIf", b"fdAT"] {
        let chunk = [&60_000_u32.to_be_bytes()[..], name, &[0; 60_004]].concat();
        let logo = STANDARD.encode([header, &chunk, pixels].concat());
        assert_eq!(decode(&logo).unwrap(), plain);
    }
}
