//! Putting a quote right, and ending a contract.

use super::{Routes, router};
use crate::api::extract::{Input, Path, Query};
use crate::api::problem::Result;
use crate::rules::access::Ops;
use crate::rules::offers::*;
use crate::service::{Answer, DryRun, Outcome, QuoteView};
use crate::values::QuoteId;

pub fn routes() -> Routes {
    router!(review, transfer, withdraw, reinstate, settle_costs, disconnect)
}

/// Take back an offer that is not yet binding (ops)
///
/// Everything invoiced is credited, offer expenses included.
#[utoipa::path(
    post, path = "/quotes/{id}/withdraw", tag = "Operations",
    params(("id" = QuoteId, Path), DryRun), request_body = Reason,
    responses((status = 200, body = Outcome<QuoteView>)),
)]
async fn withdraw(
    Path(id): Path<QuoteId>,
    Query(dry_run): Query<DryRun>,
    Input(call, body): Input<Ops, Reason>,
) -> Result<Answer<Outcome<QuoteView>>> {
    Ok(call.withdraw(id, body, dry_run).await?)
}

/// Bring back a quote that has ended (ops)
///
/// It has its Application Date, price and invoices again, and at least 10 working days to sign or pay.
/// It is 409 if its capacity has gone. On an application that is still open, this undoes a request for
/// information or the release of its hold.
#[utoipa::path(
    post, path = "/quotes/{id}/reinstate", tag = "Operations",
    params(("id" = QuoteId, Path), DryRun), request_body = Reason,
    responses((status = 200, body = Outcome<QuoteView>)),
)]
async fn reinstate(
    Path(id): Path<QuoteId>,
    Query(dry_run): Query<DryRun>,
    Input(call, body): Input<Ops, Reason>,
) -> Result<Answer<Outcome<QuoteView>>> {
    Ok(call.reinstate(id, body, dry_run).await?)
}

/// Settle the costs of a cancellation, a termination or a reduction (ops)
///
/// The rest of the Connection Charge is credited. What was paid is set against what is owed.
#[utoipa::path(
    post, path = "/quotes/{id}/settlement", tag = "Operations",
    params(("id" = QuoteId, Path), DryRun), request_body = Settlement,
    responses((status = 200, body = Outcome<QuoteView>)),
)]
async fn settle_costs(
    Path(id): Path<QuoteId>,
    Query(dry_run): Query<DryRun>,
    Input(call, body): Input<Ops, Settlement>,
) -> Result<Answer<Outcome<QuoteView>>> {
    Ok(call.settle_costs(id, body, dry_run).await?)
}

/// Record a disconnection (ops)
///
/// It frees the capacity, and credits equipment recovered from a Temporary Connection.
#[utoipa::path(
    post, path = "/quotes/{id}/disconnect", tag = "Operations",
    params(("id" = QuoteId, Path), DryRun), request_body = Disconnection,
    responses((status = 200, body = Outcome<QuoteView>)),
)]
async fn disconnect(
    Path(id): Path<QuoteId>,
    Query(dry_run): Query<DryRun>,
    Input(call, body): Input<Ops, Disconnection>,
) -> Result<Answer<Outcome<QuoteView>>> {
    Ok(call.disconnect(id, body, dry_run).await?)
}

/// Pass an application or an offer to another applicant or organisation (ops)
///
/// It keeps its date, place and price, and any linked quote goes with it. Open invoices for the
/// charge and for offer expenses are reissued to the new one. From then on, only staff can read
/// the former applicant's details and files.
#[utoipa::path(
    post, path = "/quotes/{id}/transfer", tag = "Operations",
    params(("id" = QuoteId, Path), DryRun), request_body = Transfer,
    responses((status = 200, body = Outcome<QuoteView>)),
)]
async fn transfer(
    Path(id): Path<QuoteId>,
    Query(dry_run): Query<DryRun>,
    Input(call, body): Input<Ops, Transfer>,
) -> Result<Answer<Outcome<QuoteView>>> {
    Ok(call.transfer(id, body, dry_run).await?)
}

/// Record an embedded network's yearly review (ops)
///
/// Release any unused capacity with `POST /quotes/{id}/changes`.
#[utoipa::path(
    post, path = "/quotes/{id}/reviews", tag = "Operations",
    params(("id" = QuoteId, Path)), request_body = Reason,
    responses((status = 200, body = QuoteView)),
)]
async fn review(
    Path(id): Path<QuoteId>,
    Input(call, body): Input<Ops, Reason>,
) -> Result<Answer<QuoteView>> {
    Ok(call.review(id, body).await?)
}
