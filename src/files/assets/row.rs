//! One row of the register.

use rust_decimal::dec;

use super::COLUMNS;
use super::levels::{is_grid_supply_point, level_in};
use crate::files::table::cell::{flaw_in, is_none};
use crate::files::table::record::{Record, text_of};
use crate::rules::network::{AssetDetails, UpgradeOption};
use crate::values::{Code, Level, Line};

const LEVELS: &str = "is blank, or no level such as `Primary`, `BSP`, `33/11 kV` or `hv_network`";

pub struct AssetRow {
    pub id: Code,
    /// With no parent yet.
    pub details: AssetDetails,
    pub parent: Option<Mention>,
}

/// A parent's id or name.
pub struct Mention {
    pub text: Line,
    /// It stands under a heading such as `BSP`, so it is no asset of the row's own level.
    pub is_above: bool,
}

/// The required columns in which a row has nothing to go on, and what each lacks.
pub fn gaps(row: &Record<'_>) -> Vec<(&'static str, &'static str)> {
    let gap = |column: &'static str| {
        let cell = row.raw(column);
        let lack = match column {
            _ if flaw_in(cell).is_some() => None,
            "level" => level_in(cell).is_none().then_some(LEVELS),
            "id" | "name" => {
                row.cells(column).all(|cell| cell.text.is_empty()).then_some("is blank")
            }
            _ => (!cell.contains(|c: char| c.is_ascii_digit())).then_some("has no figure"),
        };
        Some((column, lack?))
    };
    COLUMNS
        .iter()
        .filter(|column| column.is_required)
        .filter_map(|column| gap(column.name))
        .collect()
}

impl AssetRow {
    /// For a row with no gaps.
    pub fn read(row: &mut Record<'_>) -> Option<Self> {
        let (id, name) = (row.id("id"), row.text("name"));
        let level =
            row.parse("level", row.raw("level"), |cell| level_in(cell).ok_or(LEVELS.into()));
        if level == Some(Level::Kv132Network) && is_grid_supply_point(row.raw("level")) {
            row.warn("a grid supply point was read as `132kv_network`.");
        }
        let (import, export) = (row.kva("spare_import_kva"), row.kva("spare_export_kva"));
        let (rating_kva, fault_headroom_mva) =
            (row.kva("rating_kva"), row.mva("fault_headroom_mva"));
        let (latitude, longitude) = (row.decimal("latitude"), row.decimal("longitude"));
        if latitude.zip(longitude).is_some_and(|(north, east)| {
            !(dec!(49)..dec!(61)).contains(&north.0) || !(dec!(-9)..dec!(2)).contains(&east.0)
        }) {
            row.warn("the latitude and longitude are not in Great Britain.");
        }
        let (parent, upgrades) = (read_parent(row, level), read_upgrade(row).into_iter().collect());
        let details = AssetDetails {
            name: name?,
            level: level?,
            parent: None,
            spare_import_kva: import?,
            spare_export_kva: export?,
            rating_kva,
            fault_headroom_mva,
            latitude,
            longitude,
            upgrades,
        };
        Some(Self { id: id?, details, parent })
    }
}

/// A file with a column for each level upstream may have the row's own name in one of them.
fn read_parent(row: &mut Record<'_>, level: Option<Level>) -> Option<Mention> {
    let named = row.cells("parent").filter(|cell| !is_none(cell.text));
    let (cell, headed) = named.map(|cell| (cell, level_in(cell.heading))).find(|(_, headed)| {
        headed
            .zip(level)
            .is_none_or(|(headed, own)| headed.lower() >= own.higher() && headed != own)
    })?;
    Some(Mention { text: row.parse("parent", cell.text, text_of)?, is_above: headed.is_some() })
}

fn read_upgrade(row: &mut Record<'_>) -> Option<UpgradeOption> {
    let mut columns = COLUMNS.iter().filter(|column| column.name.starts_with("upgrade_"));
    if columns.all(|column| row.raw(column.name).is_empty()) {
        return None;
    }
    let (id, description) =
        (row.required("upgrade_id", Record::id), row.required("upgrade_description", Record::text));
    let cost = row.required("upgrade_cost", Record::money);
    Some(UpgradeOption {
        adds_import_kva: row.kva("upgrade_adds_import_kva").unwrap_or_default(),
        adds_export_kva: row.kva("upgrade_adds_export_kva").unwrap_or_default(),
        capacity_kva: row.kva("upgrade_capacity_kva"),
        adds_fault_mva: row.mva("upgrade_adds_fault_mva").unwrap_or_default(),
        fault_rating_mva: row.mva("upgrade_fault_rating_mva"),
        low_side_switchgear: row.flag("upgrade_low_side_switchgear").unwrap_or_default(),
        adds_up: row.flag("upgrade_adds_up").unwrap_or_default(),
        id: id?,
        description: description?,
        cost: cost?,
    })
}
