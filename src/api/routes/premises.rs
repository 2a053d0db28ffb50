//! What each premises already has.

use super::{Routes, router};
use crate::api::body::Held;
use crate::api::extract::{Exporting, Format, Path, Upload};
use crate::api::importing::{Importing, Premises};
use crate::api::problem::Result;
use crate::api::reply::{Binary, Download, Json, XLSX};
use crate::rules::access::Ops;
use crate::rules::premises::{Mpan, Registered};
use crate::service::{Answer, Call, ImportReport};

pub fn routes() -> Routes {
    router!(get_premises, import_premises, export_premises)
}

/// What the register has for a meter point (ops)
#[utoipa::path(
    get, path = "/premises/{mpan}", tag = "Premises", params(("mpan" = Mpan, Path)),
    responses((status = 200, body = Registered)),
)]
async fn get_premises(Path(mpan): Path<Mpan>, call: Call<Ops>) -> Result<Json<Registered>> {
    Ok(Json(call.premises(&mpan).await?))
}

/// Import premises, with their agreed capacities and feeding assets (ops)
///
/// All or nothing. Premises that the file leaves out, and columns that it lacks, stay as they are.
#[utoipa::path(
    post, path = "/imports/premises", tag = "Spreadsheets", params(Premises),
    request_body(content = Binary, content_type = "application/octet-stream", description = "A CSV or xlsx file of up to 64 MB"),
    responses((status = 200, body = ImportReport)),
)]
async fn import_premises(
    Importing(table, options, _): Importing<Premises>,
    Upload(call, Held { bytes, place: _place }): Upload<Ops>,
) -> Result<Answer<ImportReport>> {
    Ok(call.import_premises(bytes, table, options).await?)
}

/// Export premises (ops)
#[utoipa::path(
    get, path = "/exports/premises", tag = "Spreadsheets", params(Format),
    responses((status = 200, content((Binary = "text/csv"), (Binary = XLSX)))),
)]
async fn export_premises(call: Call<Ops>, Exporting(_, format): Exporting) -> Result<Download> {
    Ok(Download(call.export_premises(format).await?, "premises"))
}
