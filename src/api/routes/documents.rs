//! PDFs.

use serde::Deserialize;
use utoipa::IntoParams;

use super::{Routes, router};
use crate::api::extract::{Path, Query};
use crate::api::problem::Result;
use crate::api::reply::Binary;
use crate::service::{Call, Notice, Pdf};
use crate::values::{InvoiceId, PaymentId, QuoteId};

pub fn routes() -> Routes {
    router!(offer_pdf, annex_pdf, notice_pdf, invoice_pdf, receipt_pdf)
}

#[derive(Deserialize, IntoParams)]
#[serde(deny_unknown_fields)]
#[into_params(parameter_in = Query)]
struct Revision {
    /// Default: the latest.
    revision: Option<u32>,
}

#[derive(Deserialize, IntoParams)]
#[serde(deny_unknown_fields)]
#[into_params(parameter_in = Query)]
struct Occasion {
    /// The id of the event that gave the notice. Default: the latest.
    event: Option<i64>,
}

/// The offer letter
#[utoipa::path(
    get, path = "/quotes/{id}/offer.pdf", tag = "Documents",
    params(("id" = QuoteId, Path), Revision),
    responses((status = 200, body = Binary, content_type = "application/pdf")),
)]
async fn offer_pdf(
    Path(id): Path<QuoteId>,
    call: Call,
    Query(which): Query<Revision>,
) -> Result<Pdf> {
    Ok(call.offer_pdf(id, which.revision, false).await?)
}

/// Annex 1 to the Curtailable Connection Agreement
#[utoipa::path(
    get, path = "/quotes/{id}/annex-1.pdf", tag = "Documents",
    params(("id" = QuoteId, Path), Revision),
    responses((status = 200, body = Binary, content_type = "application/pdf")),
)]
async fn annex_pdf(
    Path(id): Path<QuoteId>,
    call: Call,
    Query(which): Query<Revision>,
) -> Result<Pdf> {
    Ok(call.offer_pdf(id, which.revision, true).await?)
}

/// A notice, or a request for information
#[utoipa::path(
    get, path = "/quotes/{id}/notices/{kind}/notice.pdf", tag = "Documents",
    params(("id" = QuoteId, Path), ("kind" = Notice, Path), Occasion),
    responses((status = 200, body = Binary, content_type = "application/pdf")),
)]
async fn notice_pdf(
    Path((id, kind)): Path<(QuoteId, Notice)>,
    call: Call,
    Query(which): Query<Occasion>,
) -> Result<Pdf> {
    Ok(call.notice_pdf(id, kind, which.event).await?)
}

/// An invoice or a credit note
#[utoipa::path(
    get, path = "/invoices/{id}/invoice.pdf", tag = "Documents", params(("id" = InvoiceId, Path)),
    responses((status = 200, body = Binary, content_type = "application/pdf")),
)]
async fn invoice_pdf(Path(id): Path<InvoiceId>, call: Call) -> Result<Pdf> {
    Ok(call.invoice_pdf(id).await?)
}

/// The receipt for a payment, or the advice of a refund or a reversal
#[utoipa::path(
    get, path = "/payments/{id}/receipt.pdf", tag = "Documents", params(("id" = PaymentId, Path)),
    responses((status = 200, body = Binary, content_type = "application/pdf")),
)]
async fn receipt_pdf(Path(id): Path<PaymentId>, call: Call) -> Result<Pdf> {
    Ok(call.receipt_pdf(id).await?)
}
