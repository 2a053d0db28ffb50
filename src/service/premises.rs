//! Keeping the register of premises.

use std::collections::BTreeSet;

use tokio::sync::mpsc;

use super::assets::NO_PARENT;
use super::imports::BATCH;
use super::{Answer, Call, DryRun, Error, ImportReport, Result};
use crate::files::premises;
use crate::files::table::options::TableOptions;
use crate::files::table::record::MOST_FAULTS;
use crate::rules::access::Ops;
use crate::rules::premises::{Mpan, Registered};
use crate::values::Faults;

impl Call<Ops> {
    pub async fn premises(&self, mpan: &Mpan) -> Result<Registered> {
        self.session().premises([mpan].into_iter()).await?.pop().ok_or(Error::NotFound("premises"))
    }

    /// The file is read on another thread and saved a batch at a time.
    pub async fn import_premises(
        &self,
        file: Vec<u8>,
        table: TableOptions,
        DryRun { dry_run }: DryRun,
    ) -> Result<Answer<ImportReport>> {
        self.run(|mut work| async move {
            work.lock_premises_register().await?;
            let (sender, mut rows) = mpsc::channel(BATCH);
            let reader = self.blocking(move || {
                premises::read(&file, &table, |listed| sender.blocking_send(listed).is_ok())
            });
            let (mut report, mut faults, mut batch) = (
                ImportReport { dry_run, ..ImportReport::default() },
                Faults::default(),
                Vec::new(),
            );
            while faults.len() < MOST_FAULTS && rows.recv_many(&mut batch, BATCH).await > 0 {
                let named: BTreeSet<_> =
                    batch.iter().filter_map(|listed| listed.entry.asset.as_ref()).collect();
                let assets: BTreeSet<_> = work
                    .assets(named.into_iter())
                    .await?
                    .into_iter()
                    .map(|asset| asset.id)
                    .collect();
                let (stored, mut changed) = (
                    work.premises(batch.iter().map(|listed| &listed.entry.mpan)).await?,
                    Vec::new(),
                );
                for listed in batch.drain(..) {
                    let is_known = listed.entry.asset.as_ref().is_none_or(|id| assets.contains(id));
                    faults.require(is_known, format_args!("/rows/{}/asset", listed.row), NO_PARENT);
                    let old = stored
                        .binary_search_by(|old| old.mpan.cmp(&listed.entry.mpan))
                        .ok()
                        .map(|at| &stored[at]);
                    changed.extend(
                        Some(listed.over(old)).filter(|new| report.count(&new.mpan, old, new)),
                    );
                }
                if faults.is_empty() {
                    work.save_premises(&changed).await?;
                }
            }
            drop(rows);
            let mut reading = reader.await?;
            reading.faults.extend(faults);
            work.finish(ImportReport { file: reading.finish()?, ..report }, dry_run).await
        })
        .await
    }
}
