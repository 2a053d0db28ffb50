//! Registers and rates from spreadsheets. An import is all or nothing.

use std::collections::{BTreeMap, BTreeSet, HashMap};

use jiff::civil::Date;
use serde::{Deserialize, Serialize};
use tokio::sync::mpsc;
use utoipa::{IntoParams, ToSchema};

use super::assets::{NO_PARENT, NO_ROOT};
use super::call::Work;
use super::{Answer, Call, Error, Result, blocking};
use crate::access::{Admin, Ops};
use crate::formats::record::{self, Reading};
use crate::network::sheet::{self, AssetRow};
use crate::network::{Asset, AssetDetails};
use crate::offers::{Changes, Refusal};
use crate::reference::Rpi;
use crate::statement::Statement;
use crate::store::{Family, Lock, Scope};
use crate::values::{Code, Faults};
use crate::{second_comers, statement};

const BATCH: usize = 2000;
const MOST_FAULTS: usize = 10_000;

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
    fn new(reading: Reading, entries: usize, changed: usize, dry_run: bool) -> Result<Self> {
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

/// An asset import, part way through.
#[derive(Default)]
struct AssetImport {
    first_rows: HashMap<Box<str>, u32>,
    /// Assets that offers rely on. Their changes wait for the end, and go through a book.
    claimed: BTreeSet<Code>,
    deferred: BTreeMap<Code, AssetDetails>,
    changed: BTreeSet<u32>,
    faults: Faults,
}

impl AssetImport {
    async fn take(&mut self, work: &mut Work, rows: Vec<AssetRow>) -> Result {
        let stored: HashMap<_, _> = work
            .assets(rows.iter().map(|row| &row.id))
            .await?
            .into_iter()
            .map(|asset| (asset.id.clone(), asset))
            .collect();
        let mut merged: HashMap<Code, AssetDetails> = HashMap::new();
        for row in rows {
            let (id, number) = (row.id.clone(), row.number);
            let again = *self.first_rows.entry((*id).into()).or_insert(number) != number;
            let known = merged
                .get(&id)
                .or(self.deferred.get(&id))
                .or(stored.get(&id).map(|asset| &asset.details));
            match row.merge(known, again) {
                Ok(details) => _ = merged.insert(id, details),
                Err(faults) => self.faults.extend(faults),
            }
        }
        let mut changes = Changes::default();
        for (id, details) in merged {
            let old = stored.get(&id);
            if old.is_some_and(|old| old.details == details) && !self.deferred.contains_key(&id) {
                continue;
            }
            self.changed.extend(self.first_rows.get(&*id));
            match old {
                _ if self.claimed.contains(&id) => _ = self.deferred.insert(id, details),
                Some(old) => changes.assets.push(Asset { details, ..old.clone() }),
                None => changes.assets.push(Asset::new(id, details)),
            }
        }
        changes.assets.sort_unstable_by(|a, b| a.id.cmp(&b.id));
        Ok(work.save(&mut changes).await?)
    }

    fn fault(&mut self, id: &Code, column: &str, detail: impl std::fmt::Display) {
        if let Some(row) = self.first_rows.get(&**id) {
            self.faults.add(format_args!("/rows/{row}/{column}"), detail);
        }
    }
}

impl Call<Ops> {
    /// The file is read on another thread and saved a batch at a time, so memory stays flat.
    pub async fn import_assets(
        &self,
        file: Vec<u8>,
        dry_run: bool,
    ) -> Result<Answer<ImportReport>> {
        self.run(|mut work| async move {
            work.lock_register(Lock::Exclusive).await?;
            let mut import =
                AssetImport { claimed: work.claimed_assets().await?, ..AssetImport::default() };
            let (sender, mut batches) = mpsc::channel(2);
            let reader = tokio::task::spawn_blocking(move || read_in_batches(&file, &sender));
            while let Some(rows) =
                batches.recv().await.filter(|_| import.faults.len() < MOST_FAULTS)
            {
                import.take(&mut work, rows).await?;
            }
            drop(batches);
            let mut reading = reader.await.map_err(Error::internal)?;
            self.finish_assets(&mut work, &mut import, reading.faults.is_empty()).await?;
            reading.faults.extend(import.faults);
            work.finish(
                ImportReport::new(reading, import.first_rows.len(), import.changed.len(), dry_run)?,
                dry_run,
            )
            .await
        })
        .await
    }

    async fn finish_assets(
        &self,
        work: &mut Work,
        import: &mut AssetImport,
        all_were_read: bool,
    ) -> Result {
        // A row that was refused would make its children look like orphans.
        let rootless = if all_were_read && import.faults.is_empty() {
            work.rootless_assets().await?
        } else {
            Vec::new()
        };
        let has_orphans = rootless.iter().any(|(_, has_parent)| !has_parent);
        for (id, has_parent) in
            rootless.iter().filter(|(_, has_parent)| !(has_orphans && *has_parent))
        {
            import.fault(id, "parent", if *has_parent { NO_ROOT } else { NO_PARENT });
        }
        if let Some((id, _)) = rootless.first().filter(|_| import.faults.is_empty()) {
            import
                .faults
                .add("", format_args!("The file leaves `{id}` more than 12 assets from its root."));
        }
        let mut book = self.open(work, Scope::of_assets(import.deferred.keys().cloned())).await?;
        for (id, details) in std::mem::take(&mut import.deferred) {
            if let Err(Refusal::Conflict(reason)) = book.update_asset(&id, details) {
                import.fault(&id, "id", reason);
            }
        }
        if import.faults.is_empty() {
            book.settle()?;
            work.save(&mut book.close()).await?;
        }
        Ok(())
    }

    /// An entry with a known id replaces the one on record.
    pub async fn import_funded_works(
        &self,
        file: Vec<u8>,
        dry_run: bool,
    ) -> Result<Answer<ImportReport>> {
        let (mut reading, entries) = blocking(move || second_comers::sheet::read(&file)).await?;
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

fn read_in_batches(file: &[u8], sender: &mpsc::Sender<Vec<AssetRow>>) -> Reading {
    let mut batch = Vec::new();
    let reading = record::read(file, sheet::COLUMNS, |row| {
        batch.extend(AssetRow::read(row));
        batch.len() < BATCH || sender.blocking_send(std::mem::take(&mut batch)).is_ok()
    });
    // If the receiver has gone, so has the import.
    let _ = sender.blocking_send(batch);
    reading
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
        let (reading, unit_rates) = blocking(move || statement::sheet::read(&file)).await?;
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
        let rpi = blocking(move || Rpi::read(&file)).await??;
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
