//! Registers and rates from spreadsheets. An import is all or nothing.

use std::collections::BTreeSet;

use jiff::civil::Date;
use serde::{Deserialize, Serialize};
use utoipa::{IntoParams, ToSchema};

use super::assets::NO_PARENT;
use super::{Answer, Call, Result, blocking};
use crate::access::{Admin, Ops};
use crate::files::table::record::Reading;
use crate::offers::Changes;
use crate::statement::Statement;
use crate::store::{Family, Lock};
use crate::values::{Code, Faults};
use crate::{files, second_comers};

pub(super) const BATCH: usize = 2000;

#[derive(Clone, Copy, Debug, Default, Deserialize, IntoParams)]
#[serde(deny_unknown_fields)]
#[into_params(parameter_in = Query)]
pub struct DryRun {
    /// Check everything, and save nothing.
    #[serde(default)]
    pub dry_run: bool,
}

#[derive(Clone, Debug, Deserialize, IntoParams)]
#[serde(deny_unknown_fields)]
#[into_params(parameter_in = Query)]
pub struct RateImport {
    /// The statement that gets a new version, with the file's rates in place of its own.
    pub statement: Code,
    /// Default: today.
    pub effective_from: Option<Date>,
    /// Check everything, and save nothing.
    #[serde(default)]
    pub dry_run: bool,
}

#[derive(Clone, Debug, Serialize, ToSchema)]
pub struct ImportReport {
    pub dry_run: bool,
    pub rows: u32,
    /// How many entries the rows make, and how many of those are new or different.
    pub entries: usize,
    pub changed: usize,
    /// Headings that the import does not know.
    pub ignored_columns: Vec<String>,
}

impl ImportReport {
    pub(super) fn new(
        reading: Reading,
        entries: usize,
        changed: usize,
        dry_run: bool,
    ) -> Result<Self> {
        reading.faults.by_row().finish()?;
        Ok(Self {
            dry_run,
            rows: reading.rows,
            entries,
            changed,
            ignored_columns: reading.ignored_columns,
        })
    }
}

impl Call<Ops> {
    /// An entry with a known id replaces the one on record.
    pub async fn import_funded_works(
        &self,
        file: Vec<u8>,
        dry_run: bool,
    ) -> Result<Answer<ImportReport>> {
        let (mut reading, entries) = blocking(move || files::funded_works::read(&file)).await?;
        self.run(|mut work| async move {
            work.lock_register(Lock::Exclusive).await?;
            let mut changed = 0;
            for batch in entries.chunks(BATCH) {
                let assets: BTreeSet<_> = work
                    .assets(batch.iter().map(|(_, works)| &works.asset))
                    .await?
                    .into_iter()
                    .map(|asset| asset.id)
                    .collect();
                for (row, works) in batch {
                    reading.faults.require(
                        assets.contains(&works.asset),
                        format_args!("/rows/{row}/asset"),
                        NO_PARENT,
                    );
                }
                if reading.faults.is_empty() {
                    let stored = work.funded_works_on(&assets.iter().collect()).await?;
                    let is_new = |works: &&second_comers::FundedWorks| {
                        stored
                            .binary_search_by(|old| old.id.cmp(&works.id))
                            .map_or(true, |at| stored[at] != **works)
                    };
                    let funded_works: Vec<_> =
                        batch.iter().map(|(_, works)| works).filter(is_new).cloned().collect();
                    changed += funded_works.len();
                    work.save(&mut Changes { funded_works, ..Changes::default() }).await?;
                }
            }
            work.finish(ImportReport::new(reading, entries.len(), changed, dry_run)?, dry_run).await
        })
        .await
    }
}

impl Call<Admin> {
    pub async fn import_rates(
        &self,
        file: Vec<u8>,
        options: RateImport,
    ) -> Result<Answer<ImportReport>> {
        let base = self
            .reference()
            .statements
            .named(&options.statement)
            .last()
            .filter(|base| !base.figures.is_shipped());
        let base = base.ok_or_else(|| {
            Faults::one(
                "/statement",
                "must name a statement of your own. Load one first, with `POST /statements`",
            )
        })?;
        let (reading, unit_rates) = blocking(move || files::rates::read(&file)).await?;
        let changed =
            unit_rates.iter().filter(|rate| !base.figures.unit_rates.contains(rate)).count();
        let report = ImportReport::new(reading, unit_rates.len(), changed, options.dry_run)?;
        let figures = Statement {
            unit_rates,
            effective_from: options.effective_from.unwrap_or(self.today()),
            ..base.figures.clone()
        };
        figures.check()?;
        self.run(|mut work| async move {
            work.change_cached().await?;
            work.add_statement(Family::Distribution, &figures.name, &figures).await?;
            work.finish(report, options.dry_run).await
        })
        .await
    }

    pub async fn import_rpi(&self, file: Vec<u8>, dry_run: bool) -> Result<Answer<ImportReport>> {
        let rpi = blocking(move || files::rpi::read(&file)).await??;
        let changed = rpi
            .0
            .iter()
            .filter(|(month, index)| self.reference().rpi.0.get(month) != Some(index))
            .count();
        let report = ImportReport {
            dry_run,
            rows: rpi.0.len() as u32,
            entries: rpi.0.len(),
            changed,
            ignored_columns: Vec::new(),
        };
        self.run(|mut work| async move {
            work.change_cached().await?;
            work.add_rpi(&rpi).await?;
            work.finish(report, dry_run).await
        })
        .await
    }
}
