//! Applicants' files.

use super::{Routes, router};
use crate::api::extract::{Path, Query, Upload};
use crate::api::problem::Result;
use crate::api::reply::{Binary, Created};
use crate::rules::access::{Anyone, Ops};
use crate::rules::offers::Filing;
use crate::service::{Answer, Call, QuoteView, StoredFile};
use crate::values::{FileId, QuoteId};

pub fn routes() -> Routes {
    router!(add_file, get_file, remove_file)
}

/// Add a file to an application
///
/// A quote has at most 20, and lists them in `files`.
#[utoipa::path(
    post, path = "/quotes/{id}/files", tag = "Quotes", params(("id" = QuoteId, Path), Filing),
    request_body(content = Binary, content_type = "application/octet-stream", description = "A file of up to 10 MB"),
    responses((status = 201, body = QuoteView)),
)]
async fn add_file(
    Path(id): Path<QuoteId>,
    Query(filing): Query<Filing>,
    Upload(call, bytes): Upload<Anyone>,
) -> Result<Created<QuoteView>> {
    Ok(Created(call.attach(id, filing, &bytes).await?, None))
}

/// Download one of a quote's files
///
/// The ids are in the quote's `files`. The service does not scan a file for viruses, and serves it
/// only as a download.
#[utoipa::path(
    get, path = "/quotes/{id}/files/{file}", tag = "Quotes", params(("id" = QuoteId, Path), ("file" = FileId, Path)),
    responses((status = 200, body = Binary, content_type = "application/octet-stream")),
)]
async fn get_file(Path((id, file)): Path<(QuoteId, FileId)>, call: Call) -> Result<StoredFile> {
    Ok(call.file(id, file).await?)
}

/// Remove a file for good (ops)
///
/// It cannot be brought back. The quote's history keeps only its id, and there is room for another
/// file.
#[utoipa::path(
    delete, path = "/quotes/{id}/files/{file}", tag = "Quotes", params(("id" = QuoteId, Path), ("file" = FileId, Path)),
    responses((status = 200, body = QuoteView)),
)]
async fn remove_file(
    Path((id, file)): Path<(QuoteId, FileId)>,
    call: Call<Ops>,
) -> Result<Answer<QuoteView>> {
    Ok(call.detach(id, file).await?)
}
