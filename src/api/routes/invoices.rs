//! Money owed to the operator, and by it.

use serde::Deserialize;
use utoipa::IntoParams;

use super::{Routes, router};
use crate::api::extract::{Input, Listing, Nothing, Path};
use crate::api::problem::Result;
use crate::api::reply::{Created, Json};
use crate::rules::access::Ops;
use crate::rules::billing::{CreditRequest, Invoice, Payment, PaymentRequest, RefundRequest};
use crate::rules::second_comers::{FundedWorks, Rebate};
use crate::service::{Answer, Call, InvoiceFilter};
use crate::values::{Code, InvoiceId, Page, Paging, RebateId};

pub fn routes() -> Routes {
    router!(
        list_invoices,
        get_invoice,
        list_payments,
        pay,
        refund,
        credit,
        list_funded_works,
        list_rebates,
        pay_rebate
    )
}

#[derive(Deserialize, IntoParams)]
#[serde(deny_unknown_fields)]
#[into_params(parameter_in = Query)]
struct RebateFilter {
    paid: Option<bool>,
}

#[derive(Deserialize, IntoParams)]
#[serde(deny_unknown_fields)]
#[into_params(parameter_in = Query)]
struct WorksFilter {
    asset: Option<Code>,
}

/// List invoices and credit notes, by number
#[utoipa::path(
    get, path = "/invoices", tag = "Invoices", params(InvoiceFilter, Paging),
    responses((status = 200, body = Page<Invoice>)),
)]
async fn list_invoices(
    call: Call,
    Listing(filter, paging): Listing<InvoiceFilter>,
) -> Result<Json<Page<Invoice>>> {
    Ok(Json(call.invoices(filter, &paging).await?))
}

/// Read an invoice
#[utoipa::path(
    get, path = "/invoices/{id}", tag = "Invoices", params(("id" = InvoiceId, Path)),
    responses((status = 200, body = Invoice)),
)]
async fn get_invoice(Path(id): Path<InvoiceId>, call: Call) -> Result<Json<Invoice>> {
    Ok(Json(call.invoice(id).await?))
}

/// An invoice's payments and refunds
#[utoipa::path(
    get, path = "/invoices/{id}/payments", tag = "Invoices",
    params(("id" = InvoiceId, Path), Paging), responses((status = 200, body = Page<Payment>)),
)]
async fn list_payments(
    Path(id): Path<InvoiceId>,
    call: Call,
    Listing(_, paging): Listing,
) -> Result<Json<Page<Payment>>> {
    Ok(Json(call.payments(id, &paging).await?))
}

/// Record a payment (ops)
///
/// More than is outstanding is refused with 409, unless `refund_excess` is set.
#[utoipa::path(
    post, path = "/invoices/{id}/payments", tag = "Invoices", params(("id" = InvoiceId, Path)),
    request_body = PaymentRequest, responses((status = 201, body = Payment)),
)]
async fn pay(
    Path(id): Path<InvoiceId>,
    Input(call, body): Input<Ops, PaymentRequest>,
) -> Result<Created<Payment>> {
    Ok(Created(call.pay(id, body).await?, None))
}

/// Record a refund (ops)
#[utoipa::path(
    post, path = "/invoices/{id}/refunds", tag = "Invoices", params(("id" = InvoiceId, Path)),
    request_body = RefundRequest, responses((status = 201, body = Payment)),
)]
async fn refund(
    Path(id): Path<InvoiceId>,
    Input(call, body): Input<Ops, RefundRequest>,
) -> Result<Created<Payment>> {
    Ok(Created(call.refund(id, body).await?, None))
}

/// Correct an invoice with a credit note (ops)
#[utoipa::path(
    post, path = "/invoices/{id}/credit-notes", tag = "Invoices", params(("id" = InvoiceId, Path)),
    request_body = CreditRequest, responses((status = 201, body = Invoice)),
)]
async fn credit(
    Path(id): Path<InvoiceId>,
    Input(call, body): Input<Ops, CreditRequest>,
) -> Result<Created<Invoice>> {
    Ok(Created(call.credit(id, body).await?, Some("/invoices")))
}

/// Who paid for which asset (ops)
#[utoipa::path(
    get, path = "/funded-works", tag = "Invoices", params(WorksFilter, Paging),
    responses((status = 200, body = Page<FundedWorks>)),
)]
async fn list_funded_works(
    call: Call<Ops>,
    Listing(filter, paging): Listing<WorksFilter>,
) -> Result<Json<Page<FundedWorks>>> {
    Ok(Json(call.funded_works(filter.asset.as_ref(), &paging).await?))
}

/// Rebates owed to earlier customers (ops)
#[utoipa::path(
    get, path = "/rebates", tag = "Invoices", params(RebateFilter, Paging),
    responses((status = 200, body = Page<Rebate>)),
)]
async fn list_rebates(
    call: Call<Ops>,
    Listing(filter, paging): Listing<RebateFilter>,
) -> Result<Json<Page<Rebate>>> {
    Ok(Json(call.rebates(filter.paid, &paging).await?))
}

/// Record that a rebate has been paid (ops)
#[utoipa::path(
    post, path = "/rebates/{id}/payment", tag = "Invoices", params(("id" = RebateId, Path)),
    request_body = Nothing, responses((status = 200, body = Rebate)),
)]
async fn pay_rebate(
    Path(id): Path<RebateId>,
    Input(call, _): Input<Ops, Nothing>,
) -> Result<Answer<Rebate>> {
    Ok(call.pay_rebate(id).await?)
}
