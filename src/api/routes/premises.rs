//! What each premises already has.

use super::{Routes, router};
use crate::api::extract::{Exporting, Format, Input, Listing, Path, Upload};
use crate::api::importing::{Importing, Premises};
use crate::api::problem::Result;
use crate::api::reply::{Binary, Created, Download, Json, XLSX};
use crate::rules::access::{Anyone, Ops};
use crate::rules::facts::{Decision, Notification, NotificationRequest};
use crate::rules::premises::{Mpan, Registered};
use crate::service::{Answer, Call, ImportReport, NotificationFilter};
use crate::values::{NotificationId, Page, Paging};

pub fn routes() -> Routes {
    router!(
        get_premises,
        import_premises,
        export_premises,
        notify,
        list_notifications,
        get_notification,
        decide
    )
}

/// What the register has for a meter point (ops)
///
/// It has the agreed capacities and the feeding asset that `POST /imports/premises` loaded. It
/// leaves out the service's own offers and notifications.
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
    Upload(call, bytes): Upload<Ops>,
) -> Result<Answer<ImportReport>> {
    Ok(call.import_premises(bytes, table, options).await?)
}

/// Export premises (ops)
///
/// The file has the columns that `POST /imports/premises` takes, so it serves as a template.
#[utoipa::path(
    get, path = "/exports/premises", tag = "Spreadsheets", params(Format),
    responses((status = 200, content((Binary = "text/csv"), (Binary = XLSX)))),
)]
async fn export_premises(call: Call<Ops>, Exporting(_, format): Exporting) -> Result<Download> {
    Ok(Download(call.export_premises(format).await?, "premises"))
}

/// Notify small generation, a car charger or a heat pump
///
/// `status` says whether that is all, whether to wait for an answer on the fast track, or whether to
/// ask for a quote. What is on record for the same premises is counted too.
#[utoipa::path(
    post, path = "/notifications", tag = "Premises", request_body = NotificationRequest,
    responses((status = 201, body = Notification)),
)]
async fn notify(
    Input(call, body): Input<Anyone, NotificationRequest>,
) -> Result<Created<Notification>> {
    Ok(Created(call.notify(body).await?, Some("/notifications")))
}

/// List notifications, oldest first
///
/// With `status=fast_track`, it is the list of those that wait for ops.
#[utoipa::path(
    get, path = "/notifications", tag = "Premises", params(NotificationFilter, Paging),
    responses((status = 200, body = Page<Notification>)),
)]
async fn list_notifications(
    call: Call<Anyone>,
    Listing(filter, paging): Listing<NotificationFilter>,
) -> Result<Json<Page<Notification>>> {
    Ok(Json(call.notifications(filter, &paging).await?))
}

/// Read a notification
///
/// A notification sends no webhook, so read it again to learn the answer to one on the
/// `fast_track`.
#[utoipa::path(
    get, path = "/notifications/{id}", tag = "Premises", params(("id" = NotificationId, Path)),
    responses((status = 200, body = Notification)),
)]
async fn get_notification(
    Path(id): Path<NotificationId>,
    call: Call<Anyone>,
) -> Result<Json<Notification>> {
    Ok(Json(call.notification(id).await?))
}

/// Approve or refuse a notification (ops)
///
/// A refusal also takes back one that was recorded or approved. It is 409 if the equipment needs an
/// application.
#[utoipa::path(
    post, path = "/notifications/{id}/decision", tag = "Premises", params(("id" = NotificationId, Path)),
    request_body = Decision, responses((status = 200, body = Notification)),
)]
async fn decide(
    Path(id): Path<NotificationId>,
    Input(call, body): Input<Ops, Decision>,
) -> Result<Answer<Notification>> {
    Ok(call.decide(id, body).await?)
}
