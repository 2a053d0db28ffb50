//! A first reading of the register, which learns what a row cannot know alone: where its parent is,
//! and whether its id comes again. It keeps a few bytes for each asset.

use std::collections::{HashMap, HashSet};
use std::hash::{BuildHasher, RandomState};

use indexmap::IndexMap;

use super::COLUMNS;
use super::row::{AssetRow, Mention, gaps};
use crate::files::table::cell::letters;
use crate::files::table::options::TableOptions;
use crate::files::table::record;
use crate::rules::network::{AssetDetails, LOWER_PARENT};
use crate::values::{Code, Faults, Level, Line};

const MOST_ASSETS: usize = 1_000_000;
const MOST_PARENTS: usize = 500_000;

#[derive(Default)]
pub struct Survey {
    pub(super) entries: IndexMap<Box<str>, Entry>,
    hasher: RandomState,
    /// What the file gives as parents.
    mentioned: HashSet<Line>,
    /// The assets that go by each of those, but for its id in this file.
    called: HashMap<u64, Vec<(Code, Level)>>,
    registered: HashMap<Code, Level>,
}

pub(super) struct Entry {
    pub first_row: u32,
    pub last_row: u32,
    /// Its rows disagree.
    pub differs: bool,
    /// `None` if its row has a fault, which is not to be blamed on its children too.
    level: Option<Level>,
    name: u64,
    details: u64,
}

impl Survey {
    pub fn of(file: &[u8], options: &TableOptions) -> Result<Self, Faults> {
        let mut survey = Self::default();
        // The second reading reports the faults.
        record::read(file, COLUMNS, options, |row| {
            if gaps(row).is_empty() {
                match AssetRow::read(row) {
                    Some(asset) => {
                        survey.enter(row.number(), &asset.id, Some(&asset), &asset.details.name)
                    }
                    None => survey.enter(row.number(), row.raw("id"), None, row.raw("name")),
                }
            }
            !survey.is_too_large()
        });
        if survey.is_too_large() {
            return Err(Faults::one(
                "",
                "The file has more than a million assets, or 500,000 parents. Split it in two.",
            ));
        }
        Ok(survey)
    }

    fn is_too_large(&self) -> bool {
        self.entries.len() > MOST_ASSETS || self.mentioned.len() > MOST_PARENTS
    }

    fn key(&self, name: &str) -> u64 {
        self.hasher.hash_one(letters(name).collect::<String>())
    }

    fn enter(&mut self, row: u32, id: &str, asset: Option<&AssetRow>, name: &str) {
        let details = self.hasher.hash_one(asset.map(|AssetRow { details: d, .. }| {
            let AssetDetails { rating_kva, fault_headroom_mva, latitude, longitude, .. } = d;
            let figures = [fault_headroom_mva, latitude, longitude].map(|one| one.map(|one| one.0));
            (
                name,
                d.level as u8,
                d.spare_import_kva.0,
                d.spare_export_kva.0,
                rating_kva.map(|kva| kva.0),
                figures,
            )
        }));
        let (level, name) = (asset.map(|asset| asset.details.level), self.key(name));
        let first = Entry { first_row: row, last_row: row, differs: false, level, name, details };
        let entry = self.entries.entry(id.into()).or_insert(first);
        entry.differs |= entry.details != details && level.and(entry.level).is_some();
        entry.last_row = row;
        self.mentioned.extend(asset.and_then(|asset| Some(asset.parent.as_ref()?.text.clone())));
    }

    fn sound(&self, id: &str) -> Option<&Entry> {
        self.entries.get(id).filter(|entry| !entry.differs)
    }

    /// The parents that are no id of this file, to be looked for in the register.
    pub fn sought(&self) -> Vec<&str> {
        self.mentioned
            .iter()
            .map(|text| &**text)
            .filter(|text| self.sound(text).is_none())
            .collect()
    }

    /// Takes the id, name and level of each asset of the register that was sought.
    pub fn learn(&mut self, registered: Vec<(Code, Line, Level)>) {
        let mentioned = std::mem::take(&mut self.mentioned);
        let wanted: HashSet<_> = mentioned.into_iter().map(|text| self.key(&text)).collect();
        for (id, entry) in self.entries.iter().filter(|(_, entry)| wanted.contains(&entry.name)) {
            let level = entry.level.unwrap_or(Level::Kv132Network);
            self.called
                .entry(entry.name)
                .or_insert_with(|| Vec::with_capacity(1))
                .extend((!entry.differs).then(|| (Code::own(&**id), level)));
        }
        for (id, name, level) in registered {
            if self.sound(&id).is_none() {
                self.called.entry(self.key(&name)).or_default().push((id.clone(), level));
                self.registered.insert(id, level);
            }
        }
    }

    pub fn first_row(&self, id: &str) -> Option<u32> {
        self.entries.get(id).map(|entry| entry.first_row)
    }

    /// The asset with that id, or else the only one of that name that could feed the row's.
    pub(super) fn parent(&self, row: &AssetRow, parent: &Mention) -> Result<Code, &'static str> {
        let needs = row.details.level.higher();
        let could_feed = |level: Level| !parent.is_above || level.lower() >= needs;
        let checked = |id: &Code, level: Option<Level>| {
            level
                .is_none_or(|level| level.may_feed(row.details.level))
                .then(|| id.clone())
                .ok_or(LOWER_PARENT)
        };
        if let Ok(id) = parent.text.parse::<Code>() {
            let known = self.sound(&id).map(|entry| entry.level).or(self
                .registered
                .get(&id)
                .copied()
                .map(Some));
            if let Some(level) = known.filter(|level| id != row.id && level.is_none_or(could_feed))
            {
                return checked(&id, level);
            }
        }
        // Only so many are looked at, as a file may give one name to every asset.
        let namesakes = self.called.get(&self.key(&parent.text)).map_or(&[][..], Vec::as_slice);
        let mut found: Vec<_> = namesakes
            .iter()
            .take(50)
            .filter(|(id, level)| *id != row.id && could_feed(*level))
            .collect();
        if found.len() > 1 && found.iter().any(|(_, level)| level.lower() == needs) {
            found.retain(|(_, level)| level.lower() == needs);
        }
        match found[..] {
            [(id, level)] if namesakes.len() <= 50 => checked(id, Some(*level)),
            [] => Err(
                "is not the id or name of an asset in the register, or of one that this file loads",
            ),
            _ => Err("is the name of several assets, so it needs an id"),
        }
    }
}
