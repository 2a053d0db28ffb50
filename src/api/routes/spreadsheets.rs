//! Imports and exports. An export has the columns that its import takes.

use serde::Deserialize;
use utoipa::IntoParams;

use super::{Routes, router};
use crate::api::extract::{Exporting, Format, Upload};
use crate::api::importing::{Assets, Flexibility, FundedWorks, Importing, PriceIndex, Rates};
use crate::api::problem::Result;
use crate::api::reply::{Binary, Download, XLSX};
use crate::files::price_index::Series;
use crate::rules::access::{Admin, Ops};
use crate::service::{Answer, Call, ImportReport, ImportedPrices, InvoiceFilter};
use crate::values::Code;

pub fn routes() -> Routes {
    router!(
        import_assets,
        import_funded_works,
        import_rates,
        import_rpi,
        import_cpih,
        import_flexibility,
        export_assets,
        export_funded_works,
        export_rates,
        export_invoices
    )
}

#[derive(Deserialize, IntoParams)]
#[serde(deny_unknown_fields)]
#[into_params(parameter_in = Query)]
struct RateSource {
    /// Default: the current one.
    statement: Option<Code>,
    /// The version that is in force on this day. Default: today.
    on: Option<jiff::civil::Date>,
}

/// Import assets (ops)
///
/// All or nothing. Assets that the file leaves out, and columns that it lacks, stay as they are.
/// Operators' usual headings are known, and a parent may be given by its id or its name.
#[utoipa::path(
    post, path = "/imports/assets", tag = "Spreadsheets", params(Assets),
    request_body(content = Binary, content_type = "application/octet-stream", description = "A CSV or xlsx file of up to 64 MB"),
    responses((status = 200, body = ImportReport)),
)]
async fn import_assets(
    Importing(table, options, _): Importing<Assets>,
    Upload(call, bytes): Upload<Ops>,
) -> Result<Answer<ImportReport>> {
    Ok(call.import_assets(bytes, table, options).await?)
}

/// Import who paid for which asset (ops)
///
/// Give a row for each contributor, on an asset that is in the register. It is all or nothing, and
/// an entry with a known id replaces the one on record.
#[utoipa::path(
    post, path = "/imports/funded-works", tag = "Spreadsheets", params(FundedWorks),
    request_body(content = Binary, content_type = "application/octet-stream", description = "A CSV or xlsx file of up to 64 MB"),
    responses((status = 200, body = ImportReport)),
)]
async fn import_funded_works(
    Importing(table, options, _): Importing<FundedWorks>,
    Upload(call, bytes): Upload<Ops>,
) -> Result<Answer<ImportReport>> {
    Ok(call.import_funded_works(bytes, table, options).await?)
}

/// Import unit rates, as a new version of a statement (admin)
///
/// The file is the whole list of rates. `warnings` names any later version that lacks them.
#[utoipa::path(
    post, path = "/imports/unit-rates", tag = "Spreadsheets", params(Rates),
    request_body(content = Binary, content_type = "application/octet-stream", description = "A CSV or xlsx file of up to 64 MB"),
    responses((status = 200, body = ImportReport)),
)]
async fn import_rates(
    Importing(table, options, _): Importing<Rates>,
    Upload(call, bytes): Upload<Admin>,
) -> Result<Answer<ImportReport>> {
    Ok(call.import_rates(bytes, table, options).await?)
}

/// Import RPI, from the file that ONS publishes for the series CHAW (admin)
///
/// It indexes the value of assets that an ICP built, for second comers, and transmission charges
/// that ask for `actual_rpi`.
#[utoipa::path(
    post, path = "/imports/rpi", tag = "Spreadsheets", params(PriceIndex),
    request_body(content = Binary, content_type = "application/octet-stream", description = "A CSV or xlsx file of up to 64 MB"),
    responses((status = 200, body = ImportReport)),
)]
async fn import_rpi(
    Importing(table, options, _): Importing<PriceIndex>,
    Upload(call, bytes): Upload<Admin>,
) -> Result<Answer<ImportReport>> {
    Ok(call.import_index(Series::Rpi, bytes, table, options).await?)
}

/// Import CPIH, from the file that ONS publishes for the series L522 (admin)
///
/// Guaranteed payments follow it. Load it each year, before 1 April.
#[utoipa::path(
    post, path = "/imports/cpih", tag = "Spreadsheets", params(PriceIndex),
    request_body(content = Binary, content_type = "application/octet-stream", description = "A CSV or xlsx file of up to 64 MB"),
    responses((status = 200, body = ImportReport)),
)]
async fn import_cpih(
    Importing(table, options, _): Importing<PriceIndex>,
    Upload(call, bytes): Upload<Admin>,
) -> Result<Answer<ImportReport>> {
    Ok(call.import_index(Series::Cpih, bytes, table, options).await?)
}

/// Set a period's Exceeded Curtailment Prices from flexibility trades (admin)
///
/// Name the columns of contracts, of tenders, or of both. A price is in £/MWh: of several the highest
/// is used, and nil means that there is none. Rows with the same key and figures count once. With no
/// `direction`, all are import.
#[utoipa::path(
    post, path = "/imports/flexibility", tag = "Spreadsheets", params(Flexibility),
    request_body(content = Binary, content_type = "application/octet-stream", description = "A CSV or xlsx file of up to 64 MB"),
    responses((status = 200, body = ImportedPrices)),
)]
async fn import_flexibility(
    Importing(table, options, _): Importing<Flexibility>,
    Upload(call, bytes): Upload<Admin>,
) -> Result<Answer<ImportedPrices>> {
    Ok(call.import_prices(bytes, table, options).await?)
}

/// Export assets (ops)
///
/// The file has the columns that `POST /imports/assets` takes, with a row for each further upgrade.
/// The register keeps no history, so export it before a large change.
#[utoipa::path(
    get, path = "/exports/assets", tag = "Spreadsheets", params(Format),
    responses((status = 200, content((Binary = "text/csv"), (Binary = XLSX)))),
)]
async fn export_assets(call: Call<Ops>, Exporting(_, format): Exporting) -> Result<Download> {
    Ok(Download(call.export_assets(format).await?, "assets"))
}

/// Export who paid for which asset (ops)
///
/// The file has a row for each contributor, in the columns that `POST /imports/funded-works` takes.
#[utoipa::path(
    get, path = "/exports/funded-works", tag = "Spreadsheets", params(Format),
    responses((status = 200, content((Binary = "text/csv"), (Binary = XLSX)))),
)]
async fn export_funded_works(call: Call<Ops>, Exporting(_, format): Exporting) -> Result<Download> {
    Ok(Download(call.export_funded_works(format).await?, "funded-works"))
}

/// Export unit rates (ops)
///
/// The file is a statement's whole list of rates. Edit it, and load it with
/// `POST /imports/unit-rates`.
#[utoipa::path(
    get, path = "/exports/unit-rates", tag = "Spreadsheets", params(RateSource, Format),
    responses((status = 200, content((Binary = "text/csv"), (Binary = XLSX)))),
)]
async fn export_rates(
    call: Call<Ops>,
    Exporting(filter, format): Exporting<RateSource>,
) -> Result<Download> {
    Ok(Download(call.export_rates(filter.statement.as_ref(), filter.on, format)?, "unit-rates"))
}

/// Export invoices (ops)
///
/// The file has net and VAT at each rate, and the dates of payments and refunds. It takes the
/// filters of `GET /invoices`.
#[utoipa::path(
    get, path = "/exports/invoices", tag = "Spreadsheets", params(InvoiceFilter, Format),
    responses((status = 200, content((Binary = "text/csv"), (Binary = XLSX)))),
)]
async fn export_invoices(
    call: Call<Ops>,
    Exporting(filter, format): Exporting<InvoiceFilter>,
) -> Result<Download> {
    Ok(Download(call.export_invoices(&filter, format).await?, "invoices"))
}
