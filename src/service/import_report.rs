//! What an import did, or would do.

use serde::Serialize;
use utoipa::ToSchema;

use crate::files::table::FileReport;
use crate::rules::ledger::Shortfall;
use crate::rules::offers::Affected;
use crate::values::Difference;

/// Of each action, so that a flood of new entries cannot hide one that changed.
const MOST_LISTED: usize = 1000;

#[derive(Clone, Debug, Default, Serialize, ToSchema)]
pub struct ImportReport {
    pub dry_run: bool,
    #[serde(flatten)]
    pub file: FileReport,
    /// How many entries the rows make, and how many of those are new or different.
    pub entries: usize,
    pub changed: usize,
    /// How many of `changed` are new.
    pub added: usize,
    /// Only an import of unit rates removes what its file leaves out.
    pub removed: usize,
    /// The first 1,000 of each action.
    pub changes: Vec<EntryChange>,
    /// Each live offer whose standing changes.
    pub affected: Vec<Affected>,
    /// Each changed asset, or one above it, that is left with less than accepted offers hold.
    pub overcommitted: Vec<Shortfall>,
}

#[derive(Clone, Debug, Serialize, ToSchema)]
pub struct EntryChange {
    pub entry: String,
    /// `added`, `changed` or `removed`.
    pub action: &'static str,
    /// Empty unless it is changed.
    pub fields: Vec<Difference>,
}

impl ImportReport {
    pub(super) fn new(dry_run: bool, file: FileReport) -> Self {
        Self { dry_run, file, ..Self::default() }
    }

    /// Counts an entry of the file, and says whether it is new or different.
    pub(super) fn count<T: PartialEq + Serialize>(
        &mut self,
        entry: impl ToString,
        old: Option<&T>,
        new: &T,
    ) -> bool {
        self.entries += 1;
        if old == Some(new) {
            return false;
        }
        self.changed += 1;
        self.added += usize::from(old.is_none());
        let (action, count) = if old.is_none() {
            ("added", self.added)
        } else {
            ("changed", self.changed - self.added)
        };
        if count <= MOST_LISTED {
            let fields = old.map(|old| Difference::between(old, new)).unwrap_or_default();
            self.changes.push(EntryChange { entry: entry.to_string(), action, fields });
        }
        true
    }

    pub(super) fn remove(&mut self, entry: String) {
        self.removed += 1;
        if self.removed <= MOST_LISTED {
            self.changes.push(EntryChange { entry, action: "removed", fields: Vec::new() });
        }
    }
}
