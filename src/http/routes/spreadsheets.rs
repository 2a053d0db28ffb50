//! Imports and exports. An export has the columns that its import takes.

use serde::Deserialize;
use utoipa::IntoParams;

use super::{Routes, router};
use crate::access::{Admin, Ops};
use crate::curtailment::PriceStatement;
use crate::files::flexibility::FlexibilityColumns;
use crate::http::body::Held;
use crate::http::extract::{Exporting, Format, Query, Upload};
use crate::http::problem::Result;
use crate::http::reply::{Binary, Download, XLSX};
use crate::service::{Answer, Call, DryRun, ImportReport, InvoiceFilter, RateImport};
use crate::values::Code;

pub fn routes() -> Routes {
    router!(
        import_assets,
        import_funded_works,
        import_rates,
        import_rpi,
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
}

/// Import assets (ops)
///
/// All or nothing. Assets that the file leaves out, and columns that it lacks, stay as they are.
#[utoipa::path(
    post, path = "/imports/assets", tag = "Spreadsheets", params(DryRun),
    request_body(content = Binary, content_type = "application/octet-stream", description = "A CSV or xlsx file of up to 64 MB"),
    responses((status = 200, body = ImportReport)),
)]
async fn import_assets(
    Query(options): Query<DryRun>,
    Upload(call, Held { bytes, place: _place }): Upload<Ops>,
) -> Result<Answer<ImportReport>> {
    Ok(call.import_assets(bytes, options.dry_run).await?)
}

/// Import who paid for which asset (ops)
#[utoipa::path(
    post, path = "/imports/funded-works", tag = "Spreadsheets", params(DryRun),
    request_body(content = Binary, content_type = "application/octet-stream", description = "A CSV or xlsx file of up to 64 MB"),
    responses((status = 200, body = ImportReport)),
)]
async fn import_funded_works(
    Query(options): Query<DryRun>,
    Upload(call, Held { bytes, place: _place }): Upload<Ops>,
) -> Result<Answer<ImportReport>> {
    Ok(call.import_funded_works(bytes, options.dry_run).await?)
}

/// Import unit rates, as a new version of a statement (admin)
#[utoipa::path(
    post, path = "/imports/unit-rates", tag = "Spreadsheets", params(RateImport),
    request_body(content = Binary, content_type = "application/octet-stream", description = "A CSV or xlsx file of up to 64 MB"),
    responses((status = 200, body = ImportReport)),
)]
async fn import_rates(
    Query(options): Query<RateImport>,
    Upload(call, Held { bytes, place: _place }): Upload<Admin>,
) -> Result<Answer<ImportReport>> {
    Ok(call.import_rates(bytes, options).await?)
}

/// Import RPI, from the file that ONS publishes for the series CHAW (admin)
#[utoipa::path(
    post, path = "/imports/rpi", tag = "Spreadsheets", params(DryRun),
    request_body(content = Binary, content_type = "application/octet-stream", description = "A CSV or xlsx file of up to 64 MB"),
    responses((status = 200, body = ImportReport)),
)]
async fn import_rpi(
    Query(options): Query<DryRun>,
    Upload(call, Held { bytes, place: _place }): Upload<Admin>,
) -> Result<Answer<ImportReport>> {
    Ok(call.import_rpi(bytes, options.dry_run).await?)
}

/// Set a period's Exceeded Curtailment Prices from flexibility trades (admin)
#[utoipa::path(
    post, path = "/imports/flexibility", tag = "Spreadsheets", params(FlexibilityColumns),
    request_body(content = Binary, content_type = "application/octet-stream", description = "A CSV or xlsx file of up to 64 MB"),
    responses((status = 200, body = PriceStatement)),
)]
async fn import_flexibility(
    Query(options): Query<FlexibilityColumns>,
    Upload(call, Held { bytes, place: _place }): Upload<Admin>,
) -> Result<Answer<PriceStatement>> {
    Ok(call.import_prices(bytes, options).await?)
}

/// Export assets (ops)
#[utoipa::path(
    get, path = "/exports/assets", tag = "Spreadsheets", params(Format),
    responses((status = 200, content((Binary = "text/csv"), (Binary = XLSX)))),
)]
async fn export_assets(call: Call<Ops>, Exporting(_, format): Exporting) -> Result<Download> {
    Ok(Download(call.export_assets(format).await?, "assets"))
}

/// Export who paid for which asset (ops)
#[utoipa::path(
    get, path = "/exports/funded-works", tag = "Spreadsheets", params(Format),
    responses((status = 200, content((Binary = "text/csv"), (Binary = XLSX)))),
)]
async fn export_funded_works(call: Call<Ops>, Exporting(_, format): Exporting) -> Result<Download> {
    Ok(Download(call.export_funded_works(format).await?, "funded-works"))
}

/// Export unit rates (ops)
#[utoipa::path(
    get, path = "/exports/unit-rates", tag = "Spreadsheets", params(RateSource, Format),
    responses((status = 200, content((Binary = "text/csv"), (Binary = XLSX)))),
)]
async fn export_rates(
    call: Call<Ops>,
    Exporting(filter, format): Exporting<RateSource>,
) -> Result<Download> {
    Ok(Download(call.export_rates(filter.statement.as_ref(), format)?, "unit-rates"))
}

/// Export invoices (ops)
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
