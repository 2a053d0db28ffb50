//! Imports the asset register, which may be large and may have offers relying on it.
//!
//! Quoting goes on while the file is read. New assets are saved as they come, since nobody can see
//! them yet. Changes to the others are set aside, and take effect together at the end.

use std::collections::HashMap;
use std::sync::Arc;

use tokio::sync::mpsc;

use super::assets::{NO_PARENT, NO_ROOT, misfed};
use super::call::Work;
use super::imports::BATCH;
use super::{Answer, Call, ImportReport, Result};
use crate::files::assets::{AssetOptions, Listed, Survey};
use crate::files::table::options::TableOptions;
use crate::files::table::record::{MOST_FAULTS, Reading};
use crate::rules::access::Ops;
use crate::rules::network::Asset;
use crate::rules::offers::Scope;
use crate::store::Lock;
use crate::values::{Code, Faults};

/// An asset import, part way through.
struct AssetImport {
    survey: Arc<Survey>,
    reading: Reading,
    report: ImportReport,
    moves_an_asset: bool,
    changes_a_level: bool,
}

impl AssetImport {
    async fn take(&mut self, work: &mut Work, batch: Vec<Listed>) -> Result {
        let stored = work.assets(batch.iter().map(|listed| &listed.id)).await?;
        let stored: HashMap<_, _> =
            stored.into_iter().map(|asset| (asset.id, asset.details)).collect();
        let (mut new, mut changed) = (Vec::new(), Vec::new());
        for listed in batch {
            let (id, old) = (listed.id.clone(), stored.get(&listed.id));
            match listed.over(old, &mut self.reading.notes) {
                Ok(details) if self.report.count(&id, old, &details) => {
                    self.moves_an_asset |= old.is_some_and(|old| old.parent != details.parent);
                    self.changes_a_level |= old.is_some_and(|old| old.level != details.level);
                    if old.is_some() { &mut changed } else { &mut new }
                        .push(Asset::new(id, details));
                }
                Ok(_) => {}
                Err(faults) => self.reading.faults.extend(faults),
            }
        }
        Ok(work.stage_assets(&new, &changed).await?)
    }

    fn fault(&mut self, id: &Code, column: &str, detail: impl std::fmt::Display) {
        if let Some(row) = self.survey.first_row(id) {
            self.reading.faults.add(format_args!("/rows/{row}/{column}"), detail);
        }
    }

    /// Ends the import if there is any fault so far.
    fn check(&mut self) -> Result {
        Ok(std::mem::take(&mut self.reading.faults).by_row().finish()?)
    }

    /// A row's own parent is checked as it is read. This finds the links that the file leaves as they were.
    async fn check_levels(&mut self, work: &mut Work) -> Result {
        for (parent, child) in work.misfed_assets().await? {
            for id in [&parent, &child] {
                self.fault(id, "level", misfed(&parent, &child));
            }
        }
        self.check()
    }

    async fn check_trees(&mut self, work: &mut Work) -> Result {
        let rootless = work.rootless_assets().await?;
        for (id, has_parent) in &rootless {
            self.fault(id, "parent", if *has_parent { NO_ROOT } else { NO_PARENT });
        }
        self.check()?;
        rootless.first().map_or(Ok(()), |(id, _)| {
            Err(Faults::one(
                "",
                format_args!("The file leaves `{id}` more than 12 assets from its root."),
            )
            .into())
        })
    }
}

impl Call<Ops> {
    /// The file is read on another thread and saved a batch at a time, so memory stays flat.
    pub async fn import_assets(
        &self,
        file: Vec<u8>,
        table: TableOptions,
        options: AssetOptions,
    ) -> Result<Answer<ImportReport>> {
        let (survey, file, table) =
            self.blocking(move || (Survey::of(&file, &table), file, table)).await?;
        let mut survey = survey?;
        self.run(|mut work| async move {
            work.lock_asset_details(Lock::Exclusive).await?;
            survey.learn(work.assets_called(&survey.sought()).await?);
            let survey = Arc::new(survey);
            let mut import = AssetImport {
                survey: survey.clone(),
                reading: Reading::default(),
                report: ImportReport::default(),
                moves_an_asset: false,
                changes_a_level: false,
            };
            let (sender, mut batches) = mpsc::channel(2);
            let reader = self.blocking(move || {
                let mut batch = Vec::new();
                let reading = survey.list(&file, &table, options, |listed| {
                    batch.push(listed);
                    batch.len() < BATCH || sender.blocking_send(std::mem::take(&mut batch)).is_ok()
                });
                // If the receiver has gone, so has the import.
                let _ = sender.blocking_send(batch);
                reading
            });
            work.start_staging().await?;
            while let Some(batch) =
                batches.recv().await.filter(|_| import.reading.faults.len() < MOST_FAULTS)
            {
                import.take(&mut work, batch).await?;
            }
            drop(batches);
            let Reading { mut notes, faults } = reader.await?;
            import.reading.faults.extend(faults);
            import.check()?;
            self.put_into_effect(&mut work, &mut import).await?;
            notes.extend(import.reading.notes);
            let report =
                ImportReport { dry_run: options.dry_run, file: notes.finish(), ..import.report };
            work.finish(report, options.dry_run).await
        })
        .await
    }

    async fn put_into_effect(&self, work: &mut Work, import: &mut AssetImport) -> Result {
        if import.report.added > 0 || import.moves_an_asset {
            import.check_trees(work).await?;
        }
        if import.changes_a_level {
            import.check_levels(work).await?;
        }
        work.check_constraints().await?;
        if import.report.changed == import.report.added {
            return Ok(());
        }
        work.lock_register(Lock::Exclusive).await?;
        let claimed = work.staged_and_claimed().await?;
        work.apply_unclaimed_assets().await?;
        let scope = Scope::of_assets(claimed.iter().map(|(id, _)| id.clone()));
        let (outcome, _) = self
            .in_book(work, scope, |book| {
                let before = book.standings();
                book.update_assets(&claimed)?;
                Ok((book.affected_since(&before), book.overcommitments()))
            })
            .await?;
        (import.report.affected, import.report.overcommitted) = outcome;
        Ok(())
    }
}
