//! Keeping the models of substations' networks.

use std::sync::Arc;

use super::assets::{NO_ASSET, alone};
use super::outcome::Corrected;
use super::{Answer, Call, DryRun, Error, ModelVersion, Result, blocking, in_turn};
use crate::files::model::{self, ModelOptions};
use crate::rules::access::Ops;
use crate::rules::flow::Model;
use crate::rules::mains::OutsideLimits;
use crate::rules::offers::Book;
use crate::store::StoredModel;
use crate::values::{Code, Level, Page, Paging, ensure};

const NO_MODEL: Error = Error::NotFound("model");

impl Call<Ops> {
    pub async fn put_model(
        &self,
        id: Code,
        file: Vec<u8>,
        options: ModelOptions,
        dry_run: DryRun,
    ) -> Corrected<ModelVersion> {
        let (asset, includes) = (id.clone(), options.includes.clone());
        let (read, _turn) = in_turn(&self.service.0.modeller, move || -> Result<_> {
            let read = model::read(&file, &options)?;
            drop((file, read.network));
            Ok(StoredModel::new(&asset, &read.model, read.findings)?)
        })
        .await?;
        let (stored, mains) = read?;
        let includes = includes.iter().flat_map(|list| list.split(',')).map(str::trim);
        let (includes, mains) =
            (Vec::from_iter(includes.filter(|one| !one.is_empty())), Arc::new(mains));
        self.run(|mut work| async move {
            let remodel = |book: &mut Book| {
                let level = book.network().0.get(&id).ok_or(NO_ASSET)?.details.level;
                ensure(level == Level::HvLvSubstation, "Only an `hv_lv_substation` has a model.")?;
                let before = book.standings();
                book.remodel(mains.clone(), &includes)?;
                Ok((book.affected_since(&before), book.outside_limits(&id)))
            };
            let ((affected, outside), _) = self.in_book(&mut work, alone(&id), remodel).await?;
            work.retire_model(&id).await?;
            let mut version = work.add_model(&id, self.view.now(), stored).await?;
            self.record_breaches(&mut work, &id, &outside).await?;
            version.findings.warnings.extend(outside.iter().map(OutsideLimits::warning));
            work.conclude(version, affected, dry_run).await
        })
        .await
    }

    pub async fn retire_model(&self, id: Code) -> Result<Answer<ModelVersion>> {
        self.run(|mut work| async move {
            work.lock_book(&mut alone(&id)).await?.network.0.get(&id).ok_or(NO_ASSET)?;
            let version = work.retire_model(&id).await?.ok_or(NO_MODEL)?;
            work.commit(version).await
        })
        .await
    }

    pub async fn current_model(&self, id: &Code) -> Result<ModelVersion> {
        let latest = self.model_versions(id, &Paging::of(1, None)).await?.data.pop();
        latest.filter(|one| one.is_current).ok_or(NO_MODEL)
    }

    pub async fn model_versions(&self, id: &Code, paging: &Paging) -> Result<Page<ModelVersion>> {
        Ok(self.session().model_versions(id, paging).await?)
    }

    pub async fn export_model(
        &self,
        id: &Code,
        version: Option<u32>,
        write: fn(&Model) -> String,
    ) -> Result<String> {
        let turn =
            self.service.0.modeller.clone().acquire_owned().await.map_err(Error::internal)?;
        let json = self.session().model(id, version).await?.ok_or(NO_MODEL)?;
        Ok(blocking(move || (serde_json::from_str(&json).map(|model| write(&model)), turn).0)
            .await??)
    }
}
