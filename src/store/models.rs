//! Versions of substations' networks. A model is passed as text, to be parsed off the async threads.

use jiff::Timestamp;
use serde::{Deserialize, Serialize};
use sqlx::Row;
use utoipa::ToSchema;

use super::{Result, Session};
use crate::rules::flow::Findings;
use crate::values::{Code, Page, Paging};

const VERSION: &str = "json_build_object('asset', asset, 'version', version, 'loaded_at', loaded_at, 'is_current', is_current, 'findings', findings)";

#[derive(Clone, Debug, Serialize, Deserialize, ToSchema)]
pub struct ModelVersion {
    pub asset: Code,
    pub version: u32,
    pub loaded_at: Timestamp,
    pub is_current: bool,
    /// What was read, and what a designer should know.
    pub findings: Findings,
}

impl Session {
    /// The asset must be locked, and have no current version.
    pub async fn add_model(
        &mut self,
        asset: &Code,
        at: Timestamp,
        findings: Findings,
        model: &str,
    ) -> Result<ModelVersion> {
        let sql = "INSERT INTO models SELECT $1, coalesce(max(version), 0) + 1, $2::timestamptz, true, $3::json, $4
            FROM models WHERE asset = $1 RETURNING to_json(version)";
        let version =
            self.sql(sql).bind(&**asset).text(Some(at)).json(&findings).bind(model).one().await?;
        Ok(ModelVersion {
            asset: asset.clone(),
            version,
            loaded_at: at,
            is_current: true,
            findings,
        })
    }

    pub async fn retire_model(&mut self, asset: &Code) -> Result<Option<ModelVersion>> {
        let sql = format!(
            "UPDATE models SET is_current = false WHERE asset = $1 AND is_current RETURNING {VERSION}"
        );
        self.sql(sql).bind(&**asset).optional().await
    }

    /// Newest first.
    pub async fn model_versions(
        &mut self,
        asset: &Code,
        paging: &Paging,
    ) -> Result<Page<ModelVersion>> {
        let query = self
            .sql(format!("SELECT {VERSION} FROM models WHERE asset = $1"))
            .bind(&**asset)
            .and("version < $?::bigint", paging.after::<u32>()?);
        let rows = query.order("version DESC", paging.rows()).all().await?;
        Ok(paging.page(rows, |one: &ModelVersion| one.version))
    }

    /// One version, or the current one.
    pub async fn model(&mut self, asset: &Code, version: Option<u32>) -> Result<Option<String>> {
        let sql = "SELECT model FROM models WHERE asset = $1 AND coalesce(version = $2::bigint, is_current)";
        let rows = self.sql(sql).bind(&**asset).text(version).rows().await?;
        Ok(rows.first().map(|row| row.try_get(0)).transpose()?)
    }
}
