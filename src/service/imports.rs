//! Registers and rates from spreadsheets. An import is all or nothing.

use std::collections::BTreeSet;

use jiff::civil::Date;
use serde::Deserialize;
use utoipa::IntoParams;

use super::assets::NO_PARENT;
use super::{Answer, Call, DryRun, ImportReport, Result};
use crate::files::price_index::{self, Series};
use crate::files::table::options::TableOptions;
use crate::files::{funded_works, rates};
use crate::rules::access::{Admin, Ops};
use crate::rules::offers::Changes;
use crate::rules::statement::Statement;
use crate::store::{Family, Lock};
use crate::values::{Code, Faults};

pub(super) const BATCH: usize = 2000;

#[derive(Clone, Debug, Deserialize, IntoParams)]
#[serde(deny_unknown_fields)]
#[into_params(parameter_in = Query)]
pub struct RateImport {
    /// The statement that gets a new version, with the file's rates in place of its own.
    pub statement: Code,
    /// The new version's other figures are those in force on this day. Default: today.
    pub effective_from: Option<Date>,
    /// Check everything, and save nothing.
    #[serde(default)]
    pub dry_run: bool,
}

impl Call<Ops> {
    /// An entry with a known id replaces the one on record.
    pub async fn import_funded_works(
        &self,
        file: Vec<u8>,
        table: TableOptions,
        DryRun { dry_run }: DryRun,
    ) -> Result<Answer<ImportReport>> {
        let (mut reading, entries) =
            self.blocking(move || funded_works::read(&file, &table)).await?;
        self.run(|mut work| async move {
            work.lock_register(Lock::Exclusive).await?;
            let mut report = ImportReport { dry_run, ..ImportReport::default() };
            for batch in entries.chunks(BATCH) {
                let assets = work.assets(batch.iter().map(|(_, works)| &works.asset)).await?;
                let assets: BTreeSet<_> = assets.into_iter().map(|asset| asset.id).collect();
                for (row, works) in batch {
                    let at = format_args!("/rows/{row}/asset");
                    reading.faults.require(assets.contains(&works.asset), at, NO_PARENT);
                }
                if reading.faults.is_empty() {
                    let stored =
                        work.funded_works_by_id(batch.iter().map(|(_, works)| &works.id)).await?;
                    let mut changes = Changes::default();
                    for (_, works) in batch {
                        let old = stored.binary_search_by(|old| old.id.cmp(&works.id)).ok();
                        if report.count(&works.id, old.map(|at| &stored[at]), works) {
                            changes.funded_works.push(works.clone());
                        }
                    }
                    work.save(&mut changes).await?;
                }
            }
            work.finish(ImportReport { file: reading.finish()?, ..report }, dry_run).await
        })
        .await
    }
}

impl Call<Admin> {
    pub async fn import_rates(
        &self,
        file: Vec<u8>,
        table: TableOptions,
        options: RateImport,
    ) -> Result<Answer<ImportReport>> {
        let (unit_rates, file) = self.blocking(move || rates::read(&file, &table)).await??;
        self.run(|mut work| async move {
            // Read under the lock, as another version may have come while the file did.
            work.change_cached().await?;
            let (statements, name) = (work.statements().await?, &options.statement);
            if statements.named(name).all(|known| known.figures.is_shipped()) {
                let detail = "must name a statement of your own, so load one first";
                return Err(Faults::one("/statement", detail).into());
            }
            let effective_from = options.effective_from.unwrap_or(self.today());
            let base = &statements.in_force(name, effective_from, "/effective_from")?.figures;
            let mut report = ImportReport::new(options.dry_run, file);
            for rate in &unit_rates {
                report.count(
                    rate.label(),
                    base.unit_rates.iter().find(|old| old.key() == rate.key()),
                    rate,
                );
            }
            for old in base
                .unit_rates
                .iter()
                .filter(|old| unit_rates.iter().all(|rate| rate.key() != old.key()))
            {
                report.remove(old.label());
            }
            if report.removed > 0 {
                let count = report.removed;
                report.file.warnings.push(format!(
                    "The file lacks {count} rates of the version before, which are removed."
                ));
            }
            let figures = Statement { unit_rates, effective_from, ..base.clone() };
            figures.check()?;
            report.file.warnings.extend(statements.succession(&figures).warnings);
            work.add_statement(Family::Distribution, name, &figures).await?;
            work.finish(report, options.dry_run).await
        })
        .await
    }

    pub async fn import_index(
        &self,
        series: Series,
        file: Vec<u8>,
        table: TableOptions,
        DryRun { dry_run }: DryRun,
    ) -> Result<Answer<ImportReport>> {
        let (months, file) =
            self.blocking(move || price_index::read(series, &file, &table)).await??;
        self.run(|mut work| async move {
            work.change_cached().await?;
            let (known, mut report) =
                (work.price_index(series).await?, ImportReport::new(dry_run, file));
            for (month, index) in &months {
                report.count(month, known.get(month), index);
            }
            work.add_months(series, &months).await?;
            work.finish(report, dry_run).await
        })
        .await
    }
}
