//! The models of substations' networks.

use axum::http::header::{CONTENT_DISPOSITION, CONTENT_TYPE};
use axum::response::IntoResponse;
use serde::Deserialize;
use utoipa::IntoParams;

use super::{Routes, router};
use crate::api::extract::{Listing, Path, Query, Tried, Upload};
use crate::api::problem::Result;
use crate::api::reply::{Binary, GeoJson, Json};
use crate::files::model::{ModelOptions, write_geojson, write_opendss};
use crate::rules::access::Ops;
use crate::service::{Answer, Call, DryRun, ModelVersion, Outcome};
use crate::values::{Code, Page, Paging};

pub fn routes() -> Routes {
    router!(put_model, get_model, retire_model, list_model_versions, export_geojson, export_opendss)
}

#[derive(Deserialize, IntoParams)]
#[serde(deny_unknown_fields)]
#[into_params(parameter_in = Query)]
struct Which {
    /// Default: the current one.
    version: Option<u32>,
}

/// Store a new version of a substation's LV network (ops)
///
/// The answer counts what was read, and warns of what is missing or doubtful. A fault names its file and line.
#[utoipa::path(
    put, path = "/assets/{id}/model", tag = "Assets", params(("id" = Code, Path), ModelOptions, DryRun),
    request_body(content = Binary, content_type = "application/octet-stream", description = "GeoJSON, a zip of OpenDSS files, or one OpenDSS file"),
    responses((status = 200, body = Outcome<ModelVersion>)),
)]
async fn put_model(
    Path(id): Path<Code>,
    Tried(options, dry_run): Tried<ModelOptions>,
    Upload(call, file): Upload<Ops>,
) -> Result<Answer<Outcome<ModelVersion>>> {
    Ok(call.put_model(id.visible(), file, options, dry_run).await?)
}

/// What a substation's current model holds (ops)
///
/// It has the counts and warnings from when the model was loaded. It is 404 if there is no current
/// model.
#[utoipa::path(
    get, path = "/assets/{id}/model", tag = "Assets", params(("id" = Code, Path)),
    responses((status = 200, body = ModelVersion)),
)]
async fn get_model(Path(id): Path<Code>, call: Call<Ops>) -> Result<Json<ModelVersion>> {
    Ok(Json(call.current_model(&id.visible()).await?))
}

/// Leave a substation with no current model (ops)
///
/// Its versions are kept.
#[utoipa::path(
    delete, path = "/assets/{id}/model", tag = "Assets", params(("id" = Code, Path)),
    responses((status = 200, body = ModelVersion)),
)]
async fn retire_model(Path(id): Path<Code>, call: Call<Ops>) -> Result<Answer<ModelVersion>> {
    Ok(call.retire_model(id.visible()).await?)
}

/// A model's versions, newest first (ops)
///
/// Each load is a version, and all are kept. `is_current` marks the one that jobs are designed on.
#[utoipa::path(
    get, path = "/assets/{id}/model/versions", tag = "Assets", params(("id" = Code, Path), Paging),
    responses((status = 200, body = Page<ModelVersion>)),
)]
async fn list_model_versions(
    Path(id): Path<Code>,
    call: Call<Ops>,
    Listing(_, paging): Listing,
) -> Result<Json<Page<ModelVersion>>> {
    Ok(Json(call.model_versions(&id.visible(), &paging).await?))
}

/// Export a model as GeoJSON, on the National Grid (ops)
///
/// `PUT /assets/{id}/model` takes the same format, so the file can be edited and loaded as a new
/// version.
#[utoipa::path(
    get, path = "/assets/{id}/model.geojson", tag = "Assets", params(("id" = Code, Path), Which),
    responses((status = 200, body = GeoJson, content_type = "application/geo+json")),
)]
async fn export_geojson(
    Path(id): Path<Code>,
    call: Call<Ops>,
    Query(which): Query<Which>,
) -> Result<impl IntoResponse> {
    let text = call.export_model(&id.visible(), which.version, write_geojson).await?;
    Ok(([(CONTENT_TYPE, "application/geo+json"), (CONTENT_DISPOSITION, "attachment")], text))
}

/// Export a model as one OpenDSS file that solves by itself (ops)
///
/// It has no bends, and `_` replaces any character of a name that OpenDSS could misread.
#[utoipa::path(
    get, path = "/assets/{id}/model.dss", tag = "Assets", params(("id" = Code, Path), Which),
    responses((status = 200, body = String, content_type = "text/plain")),
)]
async fn export_opendss(
    Path(id): Path<Code>,
    call: Call<Ops>,
    Query(which): Query<Which>,
) -> Result<impl IntoResponse> {
    let text = call.export_model(&id.visible(), which.version, write_opendss).await?;
    Ok(([(CONTENT_DISPOSITION, "attachment")], text))
}
