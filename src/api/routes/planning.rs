//! The areas that are wholly modelled, and the feeders that are outside their limits.

use super::{Routes, router};
use crate::api::extract::{Input, Listing, Nothing, Path};
use crate::api::problem::Result;
use crate::api::reply::Json;
use crate::rules::access::Ops;
use crate::service::{Answer, AreaBoundary, Call, ModelledArea, SubstationOutsideLimits};
use crate::values::{Code, Page, Paging};

pub fn routes() -> Routes {
    router!(outside_limits, list_modelled_areas, put_modelled_area, remove_modelled_area)
}

/// The feeders and transformers that are outside their limits (ops)
///
/// Each model is studied with its accepted offers, by the current statement. A reading first studies afresh
/// up to 20 models for which either has changed, so read it again after a change that affects more.
#[utoipa::path(
    get, path = "/desk/outside-limits", tag = "Operations", params(Paging),
    responses((status = 200, body = Page<SubstationOutsideLimits>)),
)]
async fn outside_limits(
    call: Call<Ops>,
    Listing(Nothing {}, paging): Listing<Nothing>,
) -> Result<Json<Page<SubstationOutsideLimits>>> {
    Ok(Json(call.outside_limits(&paging).await?))
}

/// The areas that are wholly modelled (ops)
///
/// They are in order of name.
#[utoipa::path(
    get, path = "/modelled-areas", tag = "Assets", params(Paging),
    responses((status = 200, body = Page<ModelledArea>)),
)]
async fn list_modelled_areas(
    call: Call<Ops>,
    Listing(Nothing {}, paging): Listing<Nothing>,
) -> Result<Json<Page<ModelledArea>>> {
    Ok(Json(call.modelled_areas(&paging).await?))
}

/// Mark an area as wholly modelled (ops)
///
/// An applicant's pin there that has no main in reach waits for a person, whatever length of cable it
/// claims. This replaces any area of the same name.
#[utoipa::path(
    put, path = "/modelled-areas/{name}", tag = "Assets", params(("name" = Code, Path)),
    request_body = AreaBoundary, responses((status = 200, body = ModelledArea)),
)]
async fn put_modelled_area(
    Path(name): Path<Code>,
    Input(call, boundary): Input<Ops, AreaBoundary>,
) -> Result<Answer<ModelledArea>> {
    Ok(call.put_modelled_area(name.visible(), boundary).await?)
}

/// Take the mark off an area that was wholly modelled (ops)
///
/// Its models stay as they are.
#[utoipa::path(
    delete, path = "/modelled-areas/{name}", tag = "Assets", params(("name" = Code, Path)),
    responses((status = 200, body = ModelledArea)),
)]
async fn remove_modelled_area(
    Path(name): Path<Code>,
    call: Call<Ops>,
) -> Result<Answer<ModelledArea>> {
    Ok(call.remove_modelled_area(name.visible()).await?)
}
