//! Opens a zip, which a workbook is too.

use std::io::Cursor;

use zip::ZipArchive;

const MOST_ENTRIES: usize = 20_000;

pub fn open(bytes: &[u8]) -> Result<ZipArchive<Cursor<&[u8]>>, String> {
    // They are counted first, because opening it takes memory for every entry.
    if memchr::memmem::find_iter(bytes, b"PK\x01\x02").count() > MOST_ENTRIES {
        return Err("it has more than 20,000 files".into());
    }
    ZipArchive::new(Cursor::new(bytes)).map_err(|error| error.to_string())
}
