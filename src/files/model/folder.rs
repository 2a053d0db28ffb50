//! Where includes come from. Names are matched as on Windows, where most models are made.

use std::collections::BTreeMap;
use std::fs::File;
use std::io::{Cursor, Read};
use std::path::{Path, PathBuf};

use zip::ZipArchive;

use super::{LARGEST_MODEL, quoted};
use crate::files::archive;
use crate::values::Faults;

pub enum Folder<'a> {
    /// With the index of each file, by its path in lower case.
    Zip(ZipArchive<Cursor<&'a [u8]>>, BTreeMap<String, usize>),
    Disk,
    Nothing,
}

/// The path of `name`, as it is seen from the file at `beside`.
pub fn resolve(beside: &str, name: &str) -> String {
    let name = name.replace('\\', "/");
    let folder =
        beside.rfind('/').filter(|_| !is_absolute(&name)).map_or("", |end| &beside[..=end]);
    let whole = format!("{folder}{name}");
    let mut parts = Vec::new();
    for part in whole.split('/').filter(|part| !["", "."].contains(part)) {
        match (part, parts.last()) {
            ("..", Some(&last)) if last != ".." => _ = parts.pop(),
            _ => parts.push(part),
        }
    }
    format!("{}{}", if whole.starts_with('/') { "/" } else { "" }, parts.join("/"))
}

pub fn is_absolute(path: &str) -> bool {
    path.starts_with(['/', '\\']) || path.get(1..2) == Some(":")
}

impl<'a> Folder<'a> {
    pub fn zip(bytes: &'a [u8]) -> Result<Self, Faults> {
        let archive = archive::open(bytes)
            .map_err(|error| Faults::one("", format_args!("The zip cannot be read: {error}.")))?;
        let mut paths = BTreeMap::new();
        for (index, name) in archive.file_names().enumerate() {
            let Ok(name) = name else { continue };
            let path = resolve("", &name).to_lowercase();
            let is_file = !name.ends_with(['/', '\\']) && !path.starts_with("__macosx/");
            if is_file && paths.insert(path, index).is_some() {
                return Err(Faults::one("", format_args!("The zip has {} twice.", quoted(&name))));
            }
        }
        Ok(Self::Zip(archive, paths))
    }

    /// The path and the contents of the file to start from, which may be in any folder of a zip.
    pub fn master(&mut self, named: Option<&str>) -> Result<(String, Vec<u8>), Faults> {
        let fault = |detail: &str| Faults::one("/master", detail);
        let Self::Zip(archive, paths) = self else { return Err(fault("needs a zip")) };
        let ending = |end: &str| Vec::from_iter(paths.keys().filter(|path| path.ends_with(end)));
        let wanted = resolve("", named.unwrap_or("master.dss")).to_lowercase();
        let found = match (paths.get_key_value(&wanted), ending(&format!("/{wanted}"))) {
            (Some((path, _)), _) => vec![path],
            (None, deeper) if deeper.is_empty() && named.is_none() => ending(".dss"),
            (None, deeper) => deeper,
        };
        let [path] = found[..] else {
            let choices = if found.is_empty() { ending(".dss") } else { found };
            let shown: Vec<_> = choices.iter().take(10).map(|path| quoted(path)).collect();
            return Err(match shown.is_empty() {
                true => fault("must name a file in the zip, which has none ending in `.dss`"),
                false => {
                    fault(&format!("must name one file in the zip, such as {}", shown.join(", ")))
                }
            });
        };
        let name = archive.file_names().nth(paths[path]).and_then(Result::ok);
        let path = resolve("", name.as_deref().unwrap_or(path));
        let bytes = self.read(&path, LARGEST_MODEL).map_err(|problem| fault(&problem))?;
        Ok((path, bytes.unwrap_or_default()))
    }

    /// Nothing, if there is no such file. It stops a byte after `most`, whatever size is declared.
    pub fn read(&mut self, path: &str, most: usize) -> Result<Option<Vec<u8>>, String> {
        let unreadable =
            |error: &dyn std::error::Error| format!("{} cannot be read: {error}", quoted(path));
        let file: Box<dyn Read> = match self {
            Self::Zip(..) if is_absolute(path) || path.split('/').next() == Some("..") => {
                return Err(format!("{} is outside the zip", quoted(path)));
            }
            Self::Zip(archive, paths) => match paths.get(&path.to_lowercase()) {
                Some(&index) => {
                    Box::new(archive.by_index(index).map_err(|error| unreadable(&error))?)
                }
                None => return Ok(None),
            },
            Self::Disk => match on_disk(Path::new(path)).filter(|path| path.is_file()) {
                Some(path) => Box::new(File::open(path).map_err(|error| unreadable(&error))?),
                None => return Ok(None),
            },
            Self::Nothing => return Ok(None),
        };
        let mut bytes = Vec::new();
        file.take(most as u64 + 1).read_to_end(&mut bytes).map_err(|error| unreadable(&error))?;
        Ok(Some(bytes))
    }
}

fn on_disk(path: &Path) -> Option<PathBuf> {
    path.iter().try_fold(PathBuf::from("."), |folder, name| {
        Some(folder.join(name)).filter(|exact| exact.exists()).or_else(|| {
            let entries = folder.read_dir().ok()?.flatten();
            entries
                .filter(|one| one.file_name().eq_ignore_ascii_case(name))
                .map(|one| one.path())
                .min()
        })
    })
}
