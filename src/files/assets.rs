//! The asset register as a table. An asset takes one row, and one more for each further upgrade.

use crate::files::export::{Cell, row};
use crate::files::table::record::{Columns, Record};
use crate::network::{Asset, AssetDetails, UpgradeOption};
use crate::values::{Code, Faults, name_of};

pub const HEADINGS: [&str; 19] = [
    "id",
    "name",
    "level",
    "spare_import_kva",
    "spare_export_kva",
    "parent",
    "rating_kva",
    "fault_headroom_mva",
    "latitude",
    "longitude",
    "upgrade_id",
    "upgrade_description",
    "upgrade_cost",
    "upgrade_adds_import_kva",
    "upgrade_adds_export_kva",
    "upgrade_capacity_kva",
    "upgrade_adds_fault_mva",
    "upgrade_fault_rating_mva",
    "upgrade_low_side_switchgear",
];

pub const COLUMNS: Columns<'static> =
    Columns { required: HEADINGS.split_at(5).0, optional: HEADINGS.split_at(5).1 };

/// One row, read.
pub struct AssetRow {
    pub number: u32,
    pub id: Code,
    details: AssetDetails,
    /// Whether the file has each of the parent, rating, fault level, coordinates and upgrades.
    given: [bool; 5],
}

impl AssetRow {
    pub fn read(row: &mut Record<'_>) -> Option<Self> {
        let (id, name, level) = (
            row.required("id", Record::text),
            row.required("name", Record::text),
            row.required("level", Record::word),
        );
        let (import, export) = (
            row.required("spare_import_kva", Record::kva),
            row.required("spare_export_kva", Record::kva),
        );
        let (parent, rating_kva, fault_headroom_mva) =
            (row.text("parent"), row.kva("rating_kva"), row.mva("fault_headroom_mva"));
        let (latitude, longitude, upgrades) = (
            row.decimal("latitude"),
            row.decimal("longitude"),
            read_upgrade(row).into_iter().collect(),
        );
        let details = AssetDetails {
            name: name?,
            level: level?,
            parent,
            spare_import_kva: import?,
            spare_export_kva: export?,
            rating_kva,
            fault_headroom_mva,
            latitude,
            longitude,
            upgrades,
        };
        let given = ["parent", "rating_kva", "fault_headroom_mva", "latitude", "upgrade_id"]
            .map(|column| row.has_column(column));
        Some(Self { number: row.number(), id: id?, details, given })
    }

    /// The asset's new details. What the file has no column for stays as it was. `again` says that
    /// `known` came from an earlier row of the same file.
    pub fn merge(self, known: Option<&AssetDetails>, again: bool) -> Result<AssetDetails, Faults> {
        let (mut new, [parent, rating, fault_level, place, upgrades]) = (self.details, self.given);
        let mut faults = Faults::default();
        if let Some(old) = known.cloned() {
            keep(parent, &mut new.parent, old.parent.clone());
            keep(rating, &mut new.rating_kva, old.rating_kva);
            keep(fault_level, &mut new.fault_headroom_mva, old.fault_headroom_mva);
            keep(place, &mut new.latitude, old.latitude);
            keep(place, &mut new.longitude, old.longitude);
            if again || !upgrades {
                new.upgrades.splice(..0, old.upgrades.iter().cloned());
            }
            let agrees = !again || new == AssetDetails { upgrades: new.upgrades.clone(), ..old };
            faults.require(agrees, "/id", "is on an earlier row, with other details");
        }
        for fault in new.faults().into_vec() {
            let column = match fault
                .pointer
                .strip_prefix("/upgrades/")
                .and_then(|rest| rest.split_once('/'))
            {
                Some((_, field)) => format!("/upgrade_{field}"),
                None => fault.pointer,
            };
            faults.add(column, fault.detail);
        }
        if faults.is_empty() {
            Ok(new)
        } else {
            Err(faults.under(&format!("/rows/{}", self.number)))
        }
    }
}

fn keep<T>(is_given: bool, new: &mut T, old: T) {
    if !is_given {
        *new = old;
    }
}

fn read_upgrade(row: &mut Record<'_>) -> Option<UpgradeOption> {
    if HEADINGS[10..].iter().all(|column| crate::files::table::cell::is_blank(row.raw(column))) {
        return None;
    }
    let (id, description) = (
        row.required("upgrade_id", Record::text),
        row.required("upgrade_description", Record::text),
    );
    let cost = row.required("upgrade_cost", Record::money);
    Some(UpgradeOption {
        adds_import_kva: row.kva("upgrade_adds_import_kva").unwrap_or_default(),
        adds_export_kva: row.kva("upgrade_adds_export_kva").unwrap_or_default(),
        capacity_kva: row.kva("upgrade_capacity_kva"),
        adds_fault_mva: row.mva("upgrade_adds_fault_mva").unwrap_or_default(),
        fault_rating_mva: row.mva("upgrade_fault_rating_mva"),
        low_side_switchgear: row.flag("upgrade_low_side_switchgear").unwrap_or_default(),
        id: id?,
        description: description?,
        cost: cost?,
    })
}

pub fn rows(Asset { id, details: d, .. }: &Asset) -> Vec<Vec<Cell>> {
    let own = row![
        &**id,
        &*d.name,
        name_of(&d.level),
        d.spare_import_kva,
        d.spare_export_kva,
        d.parent.as_deref(),
        d.rating_kva,
        d.fault_headroom_mva,
        d.latitude,
        d.longitude
    ];
    let upgrades = d.upgrades.iter().map(|u| {
        let switchgear = if u.low_side_switchgear { "yes" } else { "no" };
        row![
            &*u.id,
            &*u.description,
            u.cost,
            u.adds_import_kva,
            u.adds_export_kva,
            u.capacity_kva,
            u.adds_fault_mva,
            u.fault_rating_mva,
            switchgear
        ]
    });
    let none = d.upgrades.is_empty().then(|| vec![Cell::Blank; HEADINGS.len() - own.len()]);
    upgrades.chain(none).map(|upgrade| [own.clone(), upgrade].concat()).collect()
}
