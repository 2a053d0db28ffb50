//! Profiles, curtailable connections and their prices.

use jiff::civil::Date;
use serde::Deserialize;
use utoipa::IntoParams;

use super::{Routes, router};
use crate::api::extract::{Exporting, Format, Input, Listing, Path, Query, Upload};
use crate::api::importing::{Importing, Instructions};
use crate::api::problem::Result;
use crate::api::reply::{Binary, Created, Download, Json, XLSX};
use crate::files::export::Writer;
use crate::files::price_statement;
use crate::files::profile::{ProfileOptions, ProfileSummary};
use crate::rules::access::{Admin, Anyone, Ops};
use crate::rules::curtailment::{
    Account, EndDateChange, Instruction, InstructionRequest, LimitChange, PriceRequest,
    PriceStatement, QuarterReport, QuarterRequest,
};
use crate::service::{Answer, Call, DryRun, Error, Instructed, PricePeriod, QuoteView};
use crate::values::{Direction, InstructionId, Page, Paging, ProfileId, QuoteId};

pub fn routes() -> Routes {
    router!(
        add_profile,
        list_profiles,
        get_profile,
        get_curtailment,
        get_curtailment_data,
        change_limit,
        change_end_date,
        list_instructions,
        instruct,
        import_instructions,
        void_instruction,
        give_curtailment_notice,
        pay_for_curtailment,
        list_prices,
        set_prices,
        get_prices,
        get_price_statement
    )
}

#[derive(Deserialize, IntoParams)]
#[serde(deny_unknown_fields)]
#[into_params(parameter_in = Query)]
struct Side {
    /// Default: import, if that is curtailable.
    direction: Option<Direction>,
}

/// Upload half-hourly data
///
/// Oddities are reported in `warnings`, and left out only if `exclude` names them.
#[utoipa::path(
    post, path = "/profiles", tag = "Curtailment", params(ProfileOptions),
    request_body(content = Binary, content_type = "application/octet-stream", description = "A CSV or xlsx file of up to 64 MB"),
    responses((status = 201, body = ProfileSummary)),
)]
async fn add_profile(
    Query(options): Query<ProfileOptions>,
    Upload(call, bytes): Upload<Anyone>,
) -> Result<Created<ProfileSummary>> {
    Ok(Created(call.add_profile(bytes, options).await?, Some("/profiles")))
}

/// List profiles, newest first
///
/// An applicant sees only its own organisation's, and can keep 500.
#[utoipa::path(
    get, path = "/profiles", tag = "Curtailment", params(Paging),
    responses((status = 200, body = Page<ProfileSummary>)),
)]
async fn list_profiles(
    call: Call,
    Listing(_, paging): Listing,
) -> Result<Json<Page<ProfileSummary>>> {
    Ok(Json(call.profiles(&paging).await?))
}

/// Read a profile's summary
///
/// It is the answer that the upload gave, with its `columns` and `warnings`. Another organisation's
/// is 404 to an applicant.
#[utoipa::path(
    get, path = "/profiles/{id}", tag = "Curtailment", params(("id" = ProfileId, Path)),
    responses((status = 200, body = ProfileSummary)),
)]
async fn get_profile(Path(id): Path<ProfileId>, call: Call) -> Result<Json<ProfileSummary>> {
    Ok(Json(call.profile(id).await?))
}

/// A curtailable connection's terms, hours, warnings and payments
///
/// Hours are counted over four rolling Quarters. It is 404 if the connection is not curtailable.
#[utoipa::path(
    get, path = "/quotes/{id}/curtailment", tag = "Curtailment", params(("id" = QuoteId, Path)),
    responses((status = 200, body = Account)),
)]
async fn get_curtailment(Path(id): Path<QuoteId>, call: Call) -> Result<Json<Account>> {
    Ok(Json(call.curtailment_account(id).await?))
}

/// The half-hourly data behind a Curtailment Limit
///
/// It has the half-hours of the limit as it was issued, so that the customer can check it (Schedule
/// 2D, 2.8).
#[utoipa::path(
    get, path = "/quotes/{id}/curtailment/data", tag = "Curtailment",
    params(("id" = QuoteId, Path), Side, Format),
    responses((status = 200, content((Binary = "text/csv"), (Binary = XLSX)))),
)]
async fn get_curtailment_data(
    Path(id): Path<QuoteId>,
    call: Call,
    Exporting(filter, format): Exporting<Side>,
) -> Result<Download> {
    Ok(Download(call.curtailment_data(id, filter.direction, format).await?, "curtailment-data"))
}

/// Record a new Curtailment Limit, by agreement or direction (ops)
///
/// Nothing else changes a limit once it is issued (Schedule 2D, 2.6). `evidence` identifies the
/// written agreement or the Authority's direction.
#[utoipa::path(
    post, path = "/quotes/{id}/curtailment/limit", tag = "Curtailment",
    params(("id" = QuoteId, Path)), request_body = LimitChange,
    responses((status = 200, body = QuoteView)),
)]
async fn change_limit(
    Path(id): Path<QuoteId>,
    Input(call, body): Input<Ops, LimitChange>,
) -> Result<Answer<QuoteView>> {
    Ok(call.change_limit(id, body).await?)
}

/// Amend the Curtailment End Date (ops)
///
/// The date moves by agreement, or on a ground in Schedule 2D, 7.3, and cannot be put in the past.
/// An enduring connection has none, and gets 409.
#[utoipa::path(
    post, path = "/quotes/{id}/curtailment/end-date", tag = "Curtailment",
    params(("id" = QuoteId, Path)), request_body = EndDateChange,
    responses((status = 200, body = QuoteView)),
)]
async fn change_end_date(
    Path(id): Path<QuoteId>,
    Input(call, body): Input<Ops, EndDateChange>,
) -> Result<Answer<QuoteView>> {
    Ok(call.change_end_date(id, body).await?)
}

/// List curtailment instructions, earliest first
///
/// These are what the hours in `GET /quotes/{id}/curtailment` are counted from. It is 404 if the
/// connection is not curtailable.
#[utoipa::path(
    get, path = "/quotes/{id}/curtailment/instructions", tag = "Curtailment",
    params(("id" = QuoteId, Path), Paging), responses((status = 200, body = Page<Instruction>)),
)]
async fn list_instructions(
    Path(id): Path<QuoteId>,
    call: Call,
    Listing(_, paging): Listing,
) -> Result<Json<Page<Instruction>>> {
    Ok(Json(call.instructions(id, &paging).await?))
}

/// Record a curtailment instruction (ops)
///
/// The connection must be energised. An instruction that overlaps another, or is above the
/// curtailable capacity, is refused.
#[utoipa::path(
    post, path = "/quotes/{id}/curtailment/instructions", tag = "Curtailment",
    params(("id" = QuoteId, Path)), request_body = InstructionRequest,
    responses((status = 201, body = Instruction)),
)]
async fn instruct(
    Path(id): Path<QuoteId>,
    Input(call, body): Input<Ops, InstructionRequest>,
) -> Result<Created<Instruction>> {
    Ok(Created(call.instruct(id, body).await?, None))
}

/// Record curtailment instructions from a file (ops)
///
/// The columns are `start`, `end`, `kva`, and optionally `direction` and `cause`. A time with no
/// zone is UK time.
#[utoipa::path(
    post, path = "/quotes/{id}/curtailment/instruction-files", tag = "Curtailment",
    params(("id" = QuoteId, Path), Instructions),
    request_body(content = Binary, content_type = "application/octet-stream", description = "A CSV or xlsx file of up to 64 MB"),
    responses((status = 200, body = Instructed)),
)]
async fn import_instructions(
    Path(id): Path<QuoteId>,
    Importing(table, options, _): Importing<Instructions>,
    Upload(call, bytes): Upload<Ops>,
) -> Result<Answer<Instructed>> {
    Ok(call.import_instructions(id, bytes, table, options).await?)
}

/// Void a curtailment instruction that was recorded in error (ops)
///
/// Its hours stop counting. If its Quarter's notice has been given, give the notice again.
#[utoipa::path(
    delete, path = "/quotes/{id}/curtailment/instructions/{instruction}", tag = "Curtailment",
    params(("id" = QuoteId, Path), ("instruction" = InstructionId, Path)),
    responses((status = 200, body = Instruction)),
)]
async fn void_instruction(
    Path((id, instruction)): Path<(QuoteId, InstructionId)>,
    call: Call<Ops>,
) -> Result<Answer<Instruction>> {
    Ok(call.void_instruction(id, instruction).await?)
}

/// Give a Quarter's curtailment notice (ops)
///
/// In a fourth Quarter this fixes the annual payment. Giving it again corrects it.
#[utoipa::path(
    post, path = "/quotes/{id}/curtailment/notices", tag = "Curtailment",
    params(("id" = QuoteId, Path)), request_body = QuarterRequest,
    responses((status = 201, body = QuarterReport)),
)]
async fn give_curtailment_notice(
    Path(id): Path<QuoteId>,
    Input(call, body): Input<Ops, QuarterRequest>,
) -> Result<Created<QuarterReport>> {
    Ok(Created(call.give_curtailment_notice(id, body).await?, None))
}

/// Record that an annual curtailment payment has been made (ops)
///
/// Give the `quarter_end` of the notice that fixed it. It is 409 if nothing is unpaid for that
/// Quarter.
#[utoipa::path(
    post, path = "/quotes/{id}/curtailment/payments", tag = "Curtailment",
    params(("id" = QuoteId, Path)), request_body = QuarterRequest,
    responses((status = 200, body = QuoteView)),
)]
async fn pay_for_curtailment(
    Path(id): Path<QuoteId>,
    Input(call, body): Input<Ops, QuarterRequest>,
) -> Result<Answer<QuoteView>> {
    Ok(call.pay_for_curtailment(id, body).await?)
}

/// The Exceeded Curtailment Prices of each period
///
/// A period is the six months from 1 April or 1 October. A price is null where each connection's
/// own cost of reinforcement sets it.
#[utoipa::path(
    get, path = "/curtailment/prices", tag = "Curtailment", params(Paging),
    responses((status = 200, body = Page<PricePeriod>)),
)]
async fn list_prices(call: Call, Listing(_, paging): Listing) -> Result<Json<Page<PricePeriod>>> {
    Ok(Json(call.price_periods(&paging)?))
}

/// Set a period's Exceeded Curtailment Prices (admin)
///
/// `POST /imports/flexibility` does the same from a file.
#[utoipa::path(
    post, path = "/curtailment/prices", tag = "Curtailment", params(DryRun),
    request_body = PriceRequest, responses((status = 200, body = PriceStatement)),
)]
async fn set_prices(
    Query(options): Query<DryRun>,
    Input(call, body): Input<Admin, PriceRequest>,
) -> Result<Answer<PriceStatement>> {
    Ok(call.set_prices(body, options.dry_run).await?)
}

/// A period's Flexibility Market Price Statement
///
/// `period_start` is a 1 April or a 1 October. It is 404 until an admin has set that period's
/// prices.
#[utoipa::path(
    get, path = "/curtailment/prices/{period_start}", tag = "Curtailment",
    params(("period_start" = Date, Path)), responses((status = 200, body = PriceStatement)),
)]
async fn get_prices(Path(start): Path<Date>, call: Call) -> Result<Json<PriceStatement>> {
    Ok(Json(call.price_statement(start).await?))
}

/// A period's Flexibility Market Price Statement, as a spreadsheet
///
/// This is the statement of Schedule 2D, Appendix A. It is 404 until an admin has set that period's
/// prices.
#[utoipa::path(
    get, path = "/curtailment/prices/{period_start}/statement", tag = "Curtailment",
    params(("period_start" = Date, Path), Format),
    responses((status = 200, content((Binary = "text/csv"), (Binary = XLSX)))),
)]
async fn get_price_statement(
    Path(start): Path<Date>,
    call: Call,
    Exporting(_, format): Exporting,
) -> Result<Download> {
    let statement = call.price_statement(start).await?;
    let file = Writer::whole(format, &price_statement::HEADINGS, price_statement::rows(&statement))
        .map_err(Error::from)?;
    Ok(Download(file, "flexibility-market-price-statement"))
}
