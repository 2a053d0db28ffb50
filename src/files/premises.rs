//! The register of premises, as a table with a row for each meter point.

use std::collections::HashMap;
use std::hash::{BuildHasher, RandomState};

use crate::files::export::{Cell, row};
use crate::files::table::cell::is_none;
use crate::files::table::columns::{Column, Measure};
use crate::files::table::options::TableOptions;
use crate::files::table::record::{self, Reading, Record};
use crate::rules::premises::{Mpan, Registered};

pub const COLUMNS: &[Column] = &[
    Column::required("mpan").usually("mpancore|corempan|importmpan|meterpoint*|supplynumber"),
    Column::optional("address").usually("siteaddress|premisesaddress|fulladdress"),
    Column::optional("postcode").usually("sitepostcode|postalcode"),
    Column::optional("import_kva")
        .of(Measure::Capacity)
        .usually("mic|maximumimportcapacity|maximportcapacity|agreedimport*|importcapacity"),
    Column::optional("export_kva")
        .of(Measure::Capacity)
        .usually("mec|maximumexportcapacity|maxexportcapacity|agreedexport*|exportcapacity"),
    Column::optional("asset").usually("assetid|feedingasset|fedfrom"),
];

/// One row of the file.
pub struct Listed {
    pub row: u32,
    pub entry: Registered,
    /// Which of the optional columns the file has.
    has: [bool; 5],
}

impl Listed {
    /// A column that the file lacks stays as it is on record.
    pub fn over(self, old: Option<&Registered>) -> Registered {
        fn pick<T: Clone>(is_given: bool, new: T, old: &T) -> T {
            if is_given { new } else { old.clone() }
        }
        let (new, [address, postcode, import, export, asset]) = (self.entry, self.has);
        let Some(old) = old else { return new };
        Registered {
            address: pick(address, new.address, &old.address),
            postcode: pick(postcode, new.postcode, &old.postcode),
            import_kva: pick(import, new.import_kva, &old.import_kva),
            export_kva: pick(export, new.export_kva, &old.export_kva),
            asset: pick(asset, new.asset, &old.asset),
            ..new
        }
    }
}

/// `take` says whether to go on. A row that only repeats another is left out.
pub fn read(bytes: &[u8], options: &TableOptions, mut take: impl FnMut(Listed) -> bool) -> Reading {
    let (hasher, mut seen) = (RandomState::new(), HashMap::new());
    record::read(bytes, COLUMNS, options, |row| {
        let Some(entry) = read_row(row) else { return true };
        let details = hasher.hash_one(format!("{entry:?}"));
        match seen.insert(hasher.hash_one(entry.mpan.to_string()), details) {
            None => {
                return take(Listed {
                    row: row.number(),
                    entry,
                    has: std::array::from_fn(|at| row.has_column(COLUMNS[at + 1].name)),
                });
            }
            Some(earlier) if earlier == details => row.skip("it repeats an earlier row"),
            Some(_) => row.fault("mpan", "is on an earlier row, with other details"),
        }
        true
    })
}

fn checked<T: TryFrom<String, Error = &'static str>>(
    row: &mut Record<'_>,
    column: &str,
    stray_ending: &str,
) -> Option<T> {
    let cell = Some(row.raw(column)).filter(|cell| !cell.is_empty() && !is_none(cell))?;
    row.parse(column, cell, |cell| Ok(T::try_from(cell.trim_end_matches(stray_ending).to_owned())?))
}

fn read_row(row: &mut Record<'_>) -> Option<Registered> {
    // A program that takes an MPAN for a number saves it with a point.
    let mpan: Option<Mpan> = row.required("mpan", |row, column| checked(row, column, ".0"));
    if mpan.as_ref().is_some_and(|mpan| !mpan.checks_out()) {
        row.warn("the MPAN's check digit is wrong.");
    }
    let (address, postcode) = (row.text("address"), checked(row, "postcode", ""));
    let (import_kva, export_kva, asset) =
        (row.kva("import_kva"), row.kva("export_kva"), row.id("asset"));
    let entry = Registered { mpan: mpan?, address, postcode, import_kva, export_kva, asset };
    row.faults(entry.faults());
    Some(entry)
}

pub fn rows(p: &Registered) -> Vec<Vec<Cell>> {
    vec![row![
        p.mpan.to_string(),
        p.address.as_deref(),
        p.postcode.as_ref().map(ToString::to_string),
        p.import_kva,
        p.export_kva,
        p.asset.as_deref()
    ]]
}
