//! Imports the asset register, which may be large and may have offers relying on it.

use std::collections::{BTreeMap, BTreeSet, HashMap};

use tokio::sync::mpsc;

use super::assets::{NO_PARENT, NO_ROOT};
use super::call::Work;
use super::imports::{BATCH, ImportReport};
use super::{Answer, Call, Error, Result};
use crate::access::Ops;
use crate::files::assets::{self, AssetRow};
use crate::files::table::record::{self, Reading};
use crate::network::{Asset, AssetDetails};
use crate::offers::{Changes, Refusal};
use crate::store::{Lock, Scope};
use crate::values::{Code, Faults};

const MOST_FAULTS: usize = 10_000;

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
}

fn read_in_batches(file: &[u8], sender: &mpsc::Sender<Vec<AssetRow>>) -> Reading {
    let mut batch = Vec::new();
    let reading = record::read(file, assets::COLUMNS, |row| {
        batch.extend(AssetRow::read(row));
        batch.len() < BATCH || sender.blocking_send(std::mem::take(&mut batch)).is_ok()
    });
    // If the receiver has gone, so has the import.
    let _ = sender.blocking_send(batch);
    reading
}
