//! The asset register as a table. An asset takes one row, and one more for each further upgrade.

mod levels;
mod listing;
mod row;
mod survey;

#[cfg(test)]
pub mod tests;

pub use listing::{AssetOptions, Listed};
pub use survey::Survey;

use super::export::{Cell, row};
use super::table::columns::Column;
use super::table::columns::Measure::{Capacity, FaultLevel, Money};
use super::table::options::TableOptions;
use super::table::{FileReport, Notes};
use crate::rules::network::Asset;
use crate::values::{Faults, name_of};

/// The usual headings are those of the six distribution groups' published files.
pub const COLUMNS: &[Column] = &[
    Column::required("id").usually(
        "assetid networkreferenceid substationid mrid siteid \
         sitefunctionallocation|functionallocation substationnumber assetnumber|assetref*|substationref*",
    ),
    Column::required("name").usually("substationname assetname sitename substation site"),
    Column::required("level").usually("assettype substationtype sitetype type substationclass networklevel"),
    Column::required("spare_import_kva").of(Capacity).usually(
        "*demand*headroom*|*import*headroom*|*load*headroom*|*headroom*demand|*headroom*import|demhr*|\
         demandavailable*|*available*demand*|*available*import*|spare*demand*|spare*import*|*demand*spare* \
         !*rag !*status* !*upstream* !*aggregated* !*constraint* !*factor* !*used* !*shortfall* !*deficit*",
    ),
    Column::required("spare_export_kva").of(Capacity).usually(
        "*gen*headroom*|*export*headroom*|*headroom*generation|*headroom*export|genhr*|generationavailable*|\
         *available*generation*|*available*export*|spare*generation*|spare*export*|*generation*spare* \
         !*rag !*status* !*upstream* !*aggregated* !*constraint* !*factor* !*used* !*shortfall* !*deficit*",
    ),
    Column::optional("parent").usually(
        "parent*id parent*name|parentasset|parentsubstation|upstreamsubstation|fedfrom \
         upstreamprimary|primary+upstreambsp|bsp|bspname|bulksupplypoint|bulksupplypointname+\
         upstreamgsp|gsp|gspname|gridsupplypoint|gridsupplypointname",
    ),
    Column::optional("rating_kva").of(Capacity).usually("firmcapacity*|demandfirmcapacity|firmcap"),
    Column::optional("fault_headroom_mva").of(FaultLevel).usually("faultlevelheadroom"),
    Column::optional("latitude").usually("*latitude|lat"),
    Column::optional("longitude").usually("*longitude|lon|long|lng"),
    Column::optional("upgrade_id"),
    Column::optional("upgrade_description"),
    Column::optional("upgrade_cost").of(Money),
    Column::optional("upgrade_adds_import_kva").of(Capacity),
    Column::optional("upgrade_adds_export_kva").of(Capacity),
    Column::optional("upgrade_capacity_kva").of(Capacity),
    Column::optional("upgrade_adds_fault_mva").of(FaultLevel),
    Column::optional("upgrade_fault_rating_mva").of(FaultLevel),
    Column::optional("upgrade_low_side_switchgear"),
    Column::optional("upgrade_adds_up"),
];

/// Reads a small file that needs nothing from the register.
pub fn read_alone(
    file: &[u8],
    table: &TableOptions,
    options: AssetOptions,
) -> Result<(Vec<Asset>, FileReport), Faults> {
    let (mut survey, mut listed) = (Survey::of(file, table)?, Vec::new());
    survey.learn(Vec::new());
    let report = survey.list(file, table, options, |asset| {
        listed.push(asset);
        true
    });
    let whole =
        |asset: Listed| Ok(Asset::new(asset.id.clone(), asset.over(None, &mut Notes::default())?));
    let report = report.finish()?;
    Ok((listed.into_iter().map(whole).collect::<Result<_, Faults>>()?, report))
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
        let [switchgear, adds_up] =
            [u.low_side_switchgear, u.adds_up].map(|flag| if flag { "yes" } else { "no" });
        row![
            &*u.id,
            &*u.description,
            u.cost,
            u.adds_import_kva,
            u.adds_export_kva,
            u.capacity_kva,
            u.adds_fault_mva,
            u.fault_rating_mva,
            switchgear,
            adds_up,
        ]
    });
    let none = d.upgrades.is_empty().then(|| vec![Cell::Blank; COLUMNS.len() - own.len()]);
    upgrades.chain(none).map(|upgrade| [own.clone(), upgrade].concat()).collect()
}
