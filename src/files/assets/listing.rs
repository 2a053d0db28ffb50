//! The second reading of the register, which gives each asset once and whole.

use std::collections::HashMap;

use serde::Deserialize;
use utoipa::{IntoParams, ToSchema};

use super::row::{AssetRow, gaps};
use super::{COLUMNS, Survey};
use crate::files::table::Notes;
use crate::files::table::options::TableOptions;
use crate::files::table::record::{self, Reading, Record};
use crate::files::table::units::Unit;
use crate::rules::network::{AssetDetails, MOST_UPGRADES};
use crate::values::{Code, Faults};

#[derive(Clone, Copy, Debug, Default, Deserialize, IntoParams)]
#[serde(deny_unknown_fields, default)]
#[into_params(parameter_in = Query)]
pub struct AssetOptions {
    /// Check everything, and save nothing.
    pub dry_run: bool,
    /// Leave out each row that lacks its id, name, level or a spare figure, and list it in `skipped`.
    pub skip_incomplete: bool,
    /// With `ignore`, an asset whose parent cannot be found keeps the one that it has, if any.
    #[param(inline)]
    pub unknown_parents: UnknownParents,
    /// With `skip`, an id whose rows disagree is left out, and listed in `skipped`.
    #[param(inline)]
    pub repeated_ids: RepeatedIds,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Deserialize, ToSchema)]
#[serde(rename_all = "snake_case")]
pub enum UnknownParents {
    #[default]
    Refuse,
    Ignore,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Deserialize, ToSchema)]
#[serde(rename_all = "snake_case")]
pub enum RepeatedIds {
    #[default]
    Refuse,
    Skip,
}

/// An asset that has several rows is held in memory from its first to its last.
const MOST_UNFINISHED: usize = 50_000;

/// An asset as a file has it.
pub struct Listed {
    /// Its first.
    pub row: u32,
    pub id: Code,
    details: AssetDetails,
    parent: Parent,
    /// Whether the file has each of the rating, fault level, coordinates and upgrades.
    given: [bool; 4],
}

#[derive(PartialEq)]
enum Parent {
    /// The file does not say, or says what cannot be found.
    Unchanged,
    Given(Option<Code>),
    /// Its rows give two.
    Disputed,
}

impl Survey {
    /// Calls `visit` on each asset, for as long as it answers `true`.
    pub fn list(
        &self,
        file: &[u8],
        table: &TableOptions,
        options: AssetOptions,
        mut visit: impl FnMut(Listed) -> bool,
    ) -> Reading {
        let mut unfinished: HashMap<Code, Listed> = HashMap::new();
        record::read(file, COLUMNS, table, |row| {
            let Some(mut listed) = self.read(row, options) else { return true };
            if let Some(earlier) = unfinished.remove(&listed.id) {
                listed = earlier.continued(listed, row, options);
            }
            if self.entries.get(&*listed.id).is_some_and(|entry| entry.last_row > row.number()) {
                unfinished.insert(listed.id.clone(), listed);
                if unfinished.len() > MOST_UNFINISHED {
                    row.fault(
                        "id",
                        "is one of over 50,000 that come again later: sort the rows by id",
                    );
                }
                return unfinished.len() <= MOST_UNFINISHED;
            }
            visit(listed)
        })
    }

    fn read(&self, row: &mut Record<'_>, options: AssetOptions) -> Option<Listed> {
        let gaps = gaps(row);
        if let Some((column, lack)) = gaps.first() {
            let heads_a_table = |column| {
                let cell = row.raw(column);
                !cell.contains(|c: char| c.is_ascii_digit()) && Unit::in_heading(cell).is_some()
            };
            if heads_a_table("spare_import_kva") {
                row.fault(
                    "spare_import_kva",
                    "heads a second table: put each table in a file or a sheet of its own",
                );
                return None;
            }
            if options.skip_incomplete {
                row.skip(format_args!("`{column}` {lack}"));
            }
            for (column, lack) in gaps.iter().filter(|_| !options.skip_incomplete) {
                row.fault(
                    column,
                    format_args!("{lack}. `skip_incomplete=true` leaves such rows out"),
                );
            }
            return None;
        }
        let asset = AssetRow::read(row)?;
        let entry = self.entries.get(&*asset.id)?;
        if entry.differs {
            match options.repeated_ids {
                RepeatedIds::Skip => row.skip("`id` is on another row, with other details"),
                RepeatedIds::Refuse if row.number() == entry.first_row => {}
                RepeatedIds::Refuse => row.fault(
                    "id",
                    "is on an earlier row, with other details. `id=HEADING|HEADING` joins columns into an id, \
                     `only=HEADING:VALUE` picks rows, and `repeated_ids=skip` leaves such assets out",
                ),
            }
            return None;
        }
        let parent =
            match asset.parent.as_ref().map(|mention| self.parent(&asset, mention)).transpose() {
                _ if !row.has_column("parent") => Parent::Unchanged,
                Ok(parent) => Parent::Given(parent),
                Err(why) => {
                    options.unknown_parent(row, why);
                    Parent::Unchanged
                }
            };
        let given = ["rating_kva", "fault_headroom_mva", "latitude", "upgrade_id"]
            .map(|column| row.has_column(column));
        Some(Listed { row: row.number(), id: asset.id, details: asset.details, parent, given })
    }
}

impl AssetOptions {
    fn unknown_parent(self, row: &mut Record<'_>, why: &str) {
        match self.unknown_parents {
            UnknownParents::Refuse => row.fault(
                "parent",
                format_args!("{why}. With `unknown_parents=ignore`, such an asset keeps the parent that it has, if any"),
            ),
            UnknownParents::Ignore => row.warn(format_args!(
                "`parent` {why}. The asset keeps the parent that it has. With none, nothing upstream limits its offers."
            )),
        }
    }
}

impl Listed {
    /// With a further row for the same asset.
    fn continued(mut self, next: Self, row: &mut Record<'_>, options: AssetOptions) -> Self {
        if next.details.upgrades.is_empty() {
            row.warn("the asset is on an earlier row too, and counts once.");
        }
        let has_room = self.details.upgrades.len() <= MOST_UPGRADES;
        self.details.upgrades.extend(next.details.upgrades.into_iter().filter(|_| has_room));
        self.parent = match (self.parent, next.parent) {
            (Parent::Given(one), Parent::Given(other)) if one != other => {
                options
                    .unknown_parent(row, "differs from that on an earlier row for the same asset");
                Parent::Disputed
            }
            (Parent::Unchanged, next) => next,
            (earlier, _) => earlier,
        };
        self
    }

    /// The asset's new details. What the file has no column for stays as it was.
    pub fn over(
        self,
        old: Option<&AssetDetails>,
        notes: &mut Notes,
    ) -> Result<AssetDetails, Faults> {
        let (mut new, [rating, fault_level, place, upgrades]) = (self.details, self.given);
        new.parent = match self.parent {
            Parent::Given(parent) => parent,
            _ => old.and_then(|old| old.parent.clone()),
        };
        if let Some(old) = old {
            keep(rating, &mut new.rating_kva, &old.rating_kva);
            keep(fault_level, &mut new.fault_headroom_mva, &old.fault_headroom_mva);
            keep(place, &mut new.latitude, &old.latitude);
            keep(place, &mut new.longitude, &old.longitude);
            keep(upgrades, &mut new.upgrades, &old.upgrades);
            for (column, is_lost) in [
                ("parent", old.parent.is_some() && new.parent.is_none()),
                ("rating_kva", old.rating_kva.is_some() && new.rating_kva.is_none()),
                (
                    "fault_headroom_mva",
                    old.fault_headroom_mva.is_some() && new.fault_headroom_mva.is_none(),
                ),
            ] {
                if is_lost {
                    notes.warn_of(
                        self.row,
                        format_args!(
                            "`{column}` is blank, so the asset loses the one that it had."
                        ),
                    );
                }
            }
        }
        let mut faults = Faults::default();
        for fault in new.faults().into_vec() {
            let (at, detail) = (fault.pointer.trim_start_matches('/'), fault.detail);
            match at.strip_prefix("upgrades/").and_then(|rest| rest.split_once('/')) {
                Some((_, field)) => faults.add(format_args!("/upgrade_{field}"), detail),
                None if at == "rating_kva" => {
                    faults.add("/rating_kva", detail + ". `rating_kva=none` leaves the column out")
                }
                None => faults.add(format_args!("/{at}"), detail),
            }
        }
        faults.finish().map(|()| new).map_err(|faults| faults.under(&format!("/rows/{}", self.row)))
    }
}

fn keep<T: Clone>(is_given: bool, new: &mut T, old: &T) {
    if !is_given {
        new.clone_from(old);
    }
}
