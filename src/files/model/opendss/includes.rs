//! Finds the files that a script names, within limits on their size and depth.

use super::Reading;
use crate::files::model::folder::{Folder, is_absolute, resolve};
use crate::files::model::{LARGEST_MODEL, quoted};
use crate::files::text;
use crate::values::visible;

const DEEPEST_INCLUDE: usize = 20;
/// What an include counts as, in bytes, however small it is.
const LEAST_INCLUDE: usize = 4096;
const LONGEST_PATH: usize = 4096;

pub struct Includes<'a> {
    folder: Folder<'a>,
    /// The files that are being read, from the master down, each with what `beside` was before it.
    open: Vec<(String, String)>,
    /// Names are found from this file's folder.
    beside: String,
    bytes_left: usize,
}

impl<'a> Includes<'a> {
    pub fn new(folder: Folder<'a>) -> Self {
        Self { folder, open: Vec::new(), beside: String::new(), bytes_left: LARGEST_MODEL }
    }

    pub fn enter(&mut self, path: &str) -> Reading {
        if self.open.iter().any(|(open, _)| open.eq_ignore_ascii_case(path)) {
            return Err(format!("{} includes itself, in a circle", quoted(path)));
        }
        if self.open.len() > DEEPEST_INCLUDE {
            return Err("includes are more than 20 deep".into());
        }
        let before = std::mem::replace(&mut self.beside, path.into());
        self.open.push((path.into(), before));
        Ok(())
    }

    /// `Compile` stays in the folder of the file that it read, and `Redirect` does not.
    pub fn leave(&mut self, stays: bool) {
        if let Some((_, before)) = self.open.pop()
            && !stays
        {
            self.beside = before;
        }
    }

    /// A whole path is a folder on the author's machine, most likely the script's own.
    pub fn change_folder(&mut self, folder: &str) {
        if !is_absolute(folder) && folder.len() + self.beside.len() <= LONGEST_PATH {
            self.beside = resolve(&self.beside, &format!("{folder}/_"));
        }
    }

    /// The path and the text of a file that the script names.
    pub fn require(&mut self, name: &str) -> Reading<(String, String)> {
        if name.len() > LONGEST_PATH {
            return Err("the path is longer than 4,096 bytes".into());
        }
        let path = resolve(&self.beside, name);
        for path in [path.clone(), path + ".dss"] {
            if let Some(text) = self.fetch(&path)? {
                return Ok((path, text));
            }
        }
        let advice =
            if let Folder::Nothing = self.folder { ": send a zip of all the files" } else { "" };
        Err(format!("the file {} is missing{advice}", quoted(name)))
    }

    pub fn fetch(&mut self, path: &str) -> Reading<Option<String>> {
        let bytes = self.folder.read(path, self.bytes_left)?;
        bytes.map(|bytes| self.decode(path, &bytes)).transpose()
    }

    pub fn decode(&mut self, path: &str, bytes: &[u8]) -> Reading<String> {
        let left = self.bytes_left.checked_sub(bytes.len().max(LEAST_INCLUDE));
        self.bytes_left = left.ok_or("with its includes, the model comes to more than 64 MB")?;
        let text = text::decode(bytes).ok().filter(|text| !text.contains('\0'));
        let text = text.ok_or_else(|| {
            format!("{} is not text in UTF-8, UTF-16 or Windows-1252", quoted(path))
        })?;
        // A DOS end-of-file mark, and old Mac line ends.
        let text = text::cleaned(text, visible);
        let text = text::cleaned(text, |text| text.replace("\r\n", "\n").into());
        Ok(text.trim_end_matches('\u{1a}').replace('\r', "\n"))
    }
}
