//! Keys, statements, the calendar, erasure and the sandbox's clock.

use serde::Deserialize;
use utoipa::IntoParams;

use super::{Routes, router};
use crate::api::extract::{Input, Listing, Path, Query};
use crate::api::problem::Result;
use crate::api::reply::{Created, Json};
use crate::files::holidays::GovUkFile;
use crate::rules::access::Admin;
use crate::rules::statement::{Statement, Version};
use crate::service::{
    Answer, Call, Clock, Erased, Erasure, HolidayYear, Holidays, Key, KeyRequest, LoadedHolidays,
    LoadedStatement, NewKey, StatementSummary,
};
use crate::values::{Code, KeyId, Page, Paging};

pub fn routes() -> Routes {
    router!(
        create_key,
        list_keys,
        revoke_key,
        list_statements,
        get_statement,
        load_statement,
        get_holidays,
        load_holidays,
        erase
    )
}

pub fn sandbox() -> Routes {
    router!(get_clock, set_clock)
}

#[derive(Deserialize, IntoParams)]
#[serde(deny_unknown_fields)]
#[into_params(parameter_in = Query)]
struct WhichVersion {
    /// Default: the latest.
    version: Option<u32>,
}

/// Make a key (admin)
///
/// The key is shown once. Only its hash is kept.
#[utoipa::path(
    post, path = "/keys", tag = "Administration", request_body = KeyRequest,
    responses((status = 201, body = NewKey)),
)]
async fn create_key(Input(call, body): Input<Admin, KeyRequest>) -> Result<Created<NewKey>> {
    Ok(Created(call.create_key(body).await?, None))
}

/// List keys (admin)
///
/// Revoked keys are listed too, with `revoked_at`. The keys themselves are never shown again.
#[utoipa::path(
    get, path = "/keys", tag = "Administration", params(Paging),
    responses((status = 200, body = Page<Key>)),
)]
async fn list_keys(call: Call<Admin>, Listing(_, paging): Listing) -> Result<Json<Page<Key>>> {
    Ok(Json(call.keys(&paging).await?))
}

/// Revoke a key (admin)
///
/// By the time of the answer, every replica refuses it.
#[utoipa::path(
    delete, path = "/keys/{id}", tag = "Administration", params(("id" = KeyId, Path)),
    responses((status = 200, body = Key)),
)]
async fn revoke_key(Path(id): Path<KeyId>, call: Call<Admin>) -> Result<Answer<Key>> {
    Ok(call.revoke_key(id).await?)
}

/// List every version of every statement
///
/// A statement holds an operator's rates and policies. The version marked `current` prices a quote
/// that is made today.
#[utoipa::path(
    get, path = "/statements", tag = "Administration", params(Paging),
    responses((status = 200, body = Page<StatementSummary>)),
)]
async fn list_statements(
    call: Call,
    Listing(_, paging): Listing,
) -> Result<Json<Page<StatementSummary>>> {
    Ok(Json(call.statements(&paging)?))
}

/// Read a statement
///
/// To make a statement of your own, change the answer's `figures` and send them to
/// `POST /statements`.
#[utoipa::path(
    get, path = "/statements/{name}", tag = "Administration",
    params(("name" = Code, Path), WhichVersion), responses((status = 200, body = Version)),
)]
async fn get_statement(
    Path(name): Path<Code>,
    call: Call,
    Query(which): Query<WhichVersion>,
) -> Result<Json<Version>> {
    Ok(Json(call.statement(&name, which.version)?.clone()))
}

/// Load a statement, or a new version of one (admin)
///
/// From its `effective_from`, it prices new quotes. No version is ever changed or removed. Each
/// is whole, so `warnings` says where this one undoes another, or will be undone.
#[utoipa::path(
    post, path = "/statements", tag = "Administration", request_body = Statement,
    responses((status = 201, body = LoadedStatement)),
)]
async fn load_statement(
    Input(call, body): Input<Admin, Statement>,
) -> Result<Created<LoadedStatement>> {
    Ok(Created(call.load_statement(body).await?, None))
}

/// A year's bank holidays
///
/// These are the days that deadlines in working days pass over, for England and Wales and for
/// Scotland.
#[utoipa::path(
    get, path = "/bank-holidays", tag = "Administration", params(HolidayYear),
    responses((status = 200, body = Holidays)),
)]
async fn get_holidays(call: Call, Query(year): Query<HolidayYear>) -> Result<Json<Holidays>> {
    Ok(Json(call.holidays(year)?))
}

/// Load bank holidays, in GOV.UK's format (admin)
///
/// The file, of all divisions or of one, replaces the list for each region and year that it covers.
/// A year with fewer than eight days keeps the built-in ones too. Deadlines that are already set do
/// not move.
#[utoipa::path(
    put, path = "/bank-holidays", tag = "Administration", request_body = Object,
    responses((status = 200, body = LoadedHolidays)),
)]
async fn load_holidays(
    Input(call, body): Input<Admin, GovUkFile>,
) -> Result<Answer<LoadedHolidays>> {
    Ok(call.load_holidays(&body).await?)
}

/// Erase a person's details (admin)
///
/// Invoices keep the name and address that the financial record needs. It is refused while any of
/// the person's quotes is live. Someone who has transferred a quote can be erased from it while it
/// goes on, once their own invoices are settled.
#[utoipa::path(
    post, path = "/erasures", tag = "Administration", request_body = Erasure,
    responses((status = 200, body = Erased)),
)]
async fn erase(Input(call, body): Input<Admin, Erasure>) -> Result<Answer<Erased>> {
    Ok(call.erase(body).await?)
}

/// The sandbox's time
///
/// Quotes are dated by this clock, which `PUT /sandbox/clock` freezes. A live service has no such
/// route.
#[utoipa::path(
    get, path = "/sandbox/clock", tag = "Administration", responses((status = 200, body = Clock)),
)]
async fn get_clock(call: Call) -> Result<Json<Clock>> {
    Ok(Json(call.clock()))
}

/// Freeze the sandbox's clock (admin)
///
/// Answers once all that fell due has happened. It never goes back once a quote exists. A live
/// service has no such route.
#[utoipa::path(
    put, path = "/sandbox/clock", tag = "Administration", request_body = Clock,
    responses((status = 200, body = Clock)),
)]
async fn set_clock(Input(call, body): Input<Admin, Clock>) -> Result<Json<Clock>> {
    Ok(Json(call.freeze_clock(body).await?))
}
