//! Plans of works, the capacity map and the operator's streets.

use axum::http::header::{CONTENT_DISPOSITION, CONTENT_SECURITY_POLICY, CONTENT_TYPE};
use axum::response::IntoResponse;
use serde::Deserialize;
use utoipa::IntoParams;

use super::{Routes, router};
use crate::api::extract::{Path, Query, Tried, Upload};
use crate::api::problem::Result;
use crate::api::reply::{Binary, GeoJson};
use crate::documents::site_plan;
use crate::files::maps;
use crate::files::model::{Crs, StreetOptions, write_opendss};
use crate::rules::access::Ops;
use crate::rules::mains::Area;
use crate::service::{Answer, Call, DryRun, LoadedStreets, Outcome};
use crate::values::{Code, Faults, Line, QuoteId};

pub fn routes() -> Routes {
    router!(
        capacity_map,
        plan_geojson,
        plan_svg,
        studied_model,
        list_streets,
        put_streets,
        remove_streets
    )
}

#[derive(Deserialize, IntoParams)]
#[serde(deny_unknown_fields)]
#[into_params(parameter_in = Query)]
struct Window {
    /// West, south, east and north, in degrees or in metres on the National Grid.
    #[param(example = "299900,759300,300900,760300")]
    bbox: Line,
    /// Of the answer. Default: `wgs84`.
    #[param(inline)]
    crs: Option<Crs>,
}

impl Window {
    fn area(&self) -> Result<Area> {
        Ok(self.bbox.parse().map_err(|problem| Faults::one("/bbox", problem))?)
    }
}

#[derive(Deserialize, IntoParams)]
#[serde(deny_unknown_fields)]
#[into_params(parameter_in = Query)]
struct WhichPlan {
    /// Default: the latest offer. For staff, the draft of a quote that waits.
    revision: Option<u32>,
    /// Of GeoJSON. Default: `wgs84`.
    #[param(inline)]
    crs: Option<Crs>,
}

#[derive(Deserialize, IntoParams)]
#[into_params(parameter_in = Query)]
struct WhichCase {
    /// Puts the first of the new premises at its own peak.
    #[serde(default)]
    peak: bool,
}

fn geojson(text: String) -> impl IntoResponse {
    ([(CONTENT_TYPE, "application/geo+json")], text)
}

/// The mains in an area, with what each length could take
///
/// Each feature has `import_kva` and `export_kva`, what limits each as `import_limited_by` and
/// `export_limited_by`, its `substation`, and `ratings_missing`. It allows for accepted and live offers.
#[utoipa::path(
    get, path = "/capacity-map", tag = "Calculators", params(Window),
    responses((status = 200, body = GeoJson, content_type = "application/geo+json")),
)]
async fn capacity_map(call: Call, Query(window): Query<Window>) -> Result<impl IntoResponse> {
    Ok(geojson(maps::capacity(&call.capacity_map(window.area()?).await?, window.crs)))
}

/// The route, the point of connection and the works, as GeoJSON
///
/// Only a job that the service designed from its location has a plan.
#[utoipa::path(
    get, path = "/quotes/{id}/plan.geojson", tag = "Documents", params(("id" = QuoteId, Path), WhichPlan),
    responses((status = 200, body = GeoJson, content_type = "application/geo+json")),
)]
async fn plan_geojson(
    Path(id): Path<QuoteId>,
    call: Call,
    Query(which): Query<WhichPlan>,
) -> Result<impl IntoResponse> {
    Ok(geojson(maps::plan(&call.site_plan(id, which.revision).await?, which.crs)))
}

/// The plan of the works, as SVG
///
/// It is the drawing that the letter has. Only a job that the service designed from its location
/// has one.
#[utoipa::path(
    get, path = "/quotes/{id}/plan.svg", tag = "Documents", params(("id" = QuoteId, Path), WhichPlan),
    responses((status = 200, body = Binary, content_type = "image/svg+xml")),
)]
async fn plan_svg(
    Path(id): Path<QuoteId>,
    call: Call,
    Query(which): Query<WhichPlan>,
) -> Result<impl IntoResponse> {
    let drawing = site_plan(&call.site_plan(id, which.revision).await?).into_string();
    Ok((
        [(CONTENT_TYPE, "image/svg+xml"), (CONTENT_SECURITY_POLICY, "default-src 'none'")],
        drawing,
    ))
}

/// The case that was studied, as one OpenDSS file that solves by itself (ops)
///
/// It is at maximum demand, with the accepted offers, the works and the new connection.
#[utoipa::path(
    get, path = "/quotes/{id}/design/model.dss", tag = "Operations", params(("id" = QuoteId, Path), WhichCase),
    responses((status = 200, body = String, content_type = "text/plain")),
)]
async fn studied_model(
    Path(id): Path<QuoteId>,
    call: Call<Ops>,
    Query(which): Query<WhichCase>,
) -> Result<impl IntoResponse> {
    Ok((
        [(CONTENT_DISPOSITION, "attachment")],
        write_opendss(&call.studied_model(id, which.peak).await?),
    ))
}

/// The operator's streets in an area
///
/// These are the lines, each with its `surface`, along which a cable is routed from a pin. One
/// answer has at most 20,000.
#[utoipa::path(
    get, path = "/streets", tag = "Assets", params(Window),
    responses((status = 200, body = GeoJson, content_type = "application/geo+json")),
)]
async fn list_streets(call: Call, Query(window): Query<Window>) -> Result<impl IntoResponse> {
    Ok(geojson(maps::streets(&call.streets(window.area()?).await?, window.crs)))
}

/// Load the streets of a named area, in place of any that it had (ops)
///
/// Lines are joined only where they have a point in common. The area is any name that you choose,
/// and can have 200,000 streets.
#[utoipa::path(
    put, path = "/streets/{area}", tag = "Assets", params(("area" = Code, Path), StreetOptions, DryRun),
    request_body(content = Binary, content_type = "application/octet-stream", description = "GeoJSON lines, each with a `surface`"),
    responses((status = 200, body = Outcome<LoadedStreets>)),
)]
async fn put_streets(
    Path(area): Path<Code>,
    Tried(options, dry_run): Tried<StreetOptions>,
    Upload(call, file): Upload<Ops>,
) -> Result<Answer<Outcome<LoadedStreets>>> {
    Ok(call.put_streets(area.visible(), file, options, dry_run).await?)
}

/// Remove the streets of a named area (ops)
///
/// Offers that were issued keep their routes. Where no streets lead to a main, a later route is
/// straight, with an allowance.
#[utoipa::path(
    delete, path = "/streets/{area}", tag = "Assets", params(("area" = Code, Path), DryRun),
    responses((status = 200, body = Outcome<LoadedStreets>)),
)]
async fn remove_streets(
    Path(area): Path<Code>,
    call: Call<Ops>,
    Query(dry_run): Query<DryRun>,
) -> Result<Answer<Outcome<LoadedStreets>>> {
    Ok(call.replace_streets(area.visible(), &[], dry_run).await?)
}
