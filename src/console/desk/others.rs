//! The desk's work that is not on a quote: notifications, rebates and overcommitted assets.

use maud::html;

use crate::api::extract::{Path, Query};
use crate::console::forms::{Field, Form, Shape, Task, taking};
use crate::console::page::{self, cells};
use crate::console::visit::{Result, Visit};
use crate::documents::{fact, words};
use crate::rules::access::Ops;
use crate::rules::facts::NotificationStatus;
use crate::rules::ledger::Shortfall;
use crate::rules::quote::Status;
use crate::service::{Call, NotificationFilter, QuoteFilter};
use crate::values::{NotificationId, Page, Paging, RebateId};

fn waiting() -> NotificationFilter {
    NotificationFilter {
        status: Some(NotificationStatus::FastTrack),
        mpan: None,
        organisation: None,
    }
}

/// The path and the title of each list, how long it is, and whether it is longer than that.
pub async fn counts(ops: &Call<Ops>) -> Result<[(&'static str, &'static str, u32, bool); 5]> {
    fn count<T>(
        path: &'static str,
        title: &'static str,
        page: Page<T>,
    ) -> (&'static str, &'static str, u32, bool) {
        (path, title, page.data.len() as u32, page.next_cursor.is_some())
    }
    let (paging, incomplete) = (
        Paging::default(),
        QuoteFilter { status: Some(Status::AwaitingInformation), ..QuoteFilter::default() },
    );
    Ok([
        count(
            "/console/quotes?status=awaiting_information",
            "Waiting for the applicant",
            ops.quotes(incomplete, &paging).await?,
        ),
        count(
            "/console/notifications",
            "Notifications to answer",
            ops.notifications(waiting(), &paging).await?,
        ),
        count("/console/rebates", "Rebates to pay", ops.rebates(Some(false), &paging).await?),
        count("/console/overcommitted", "Overcommitted assets", ops.overcommitted(&paging).await?),
        count(
            "/console/outside-limits",
            "Substations outside their limits",
            ops.outside_limits(&paging).await?,
        ),
    ])
}

pub async fn notifications(Query(paging): Query<Paging>, visit: Visit) -> Result {
    let page = visit.ops()?.notifications(waiting(), &paging).await?;
    let rows = page.data.iter().map(|one| {
        let link = html! { a href={ "/console/notifications/" (one.id) } { (one.request.premises.full_address()) } };
        cells![link, one.request.applicant.name, page::or_dash(one.due_on.map(words::date))]
    });
    let content = html! { (page::table(&["Premises", "From", "Answer by"], 3, rows)) (page::next_page(None, page.next_cursor.as_ref())) };
    Ok(page::page(Some(&visit), "Notifications to answer", content))
}

pub async fn decide(Path(id): Path<NotificationId>, visit: Visit) -> Result {
    let notification = visit.ops()?.notification(id).await?;
    let request = &notification.request;
    let units = Vec::from_iter(request.generation.iter().map(|unit| format!("{} A", unit.amps)));
    let above = page::facts(&[
        fact("Premises", request.premises.full_address()),
        fact("From", format_args!("{}\n{}", request.applicant.name, request.applicant.email)),
        fact("Service", format_args!("{} × {} A", request.phases, request.fuse_amps)),
        fact("New generation", units.join(", ")),
        fact(
            "Export limit",
            page::or_dash(request.export_limit_amps.map(|amps| format!("{amps} A"))),
        ),
        fact(&words::label(&notification.status), words::as_typed(&notification.reason)),
    ]);
    let task = Task {
        title: "Answer the notification",
        above,
        done: "The answer is recorded. Tell the applicant",
        back: "/console/notifications",
    };
    let fields =
        vec![Field::new("approved", "May it be connected?", Shape::YesNo), Field::reason("Why?")];
    Form::new(&visit, fields)
        .carry_out_at_once(task, |ops, body| taking!(ops as Ops, body => ops.decide(id, body)))
        .await
}

pub async fn rebates(Query(paging): Query<Paging>, visit: Visit) -> Result {
    let page = visit.ops()?.rebates(None, &paging).await?;
    let rows = page.data.iter().map(|one| {
        let (step, text) = match one.paid_on {
            Some(day) => ("unpay", format!("Paid on {}: undo", words::date(day))),
            None => ("pay", "Record it as paid".into()),
        };
        let link = html! { a href={ "/console/rebates/" (one.id) "/" (step) } { (text) } };
        cells![
            one.owed_to,
            page::quote_link(one.from_quote, "The later job"),
            page::day(one.owed_on),
            link,
            one.amount
        ]
    });
    let content = html! {
        p { "Earlier customers are owed these, as later ones have used works that they paid for." }
        @if page.data.is_empty() { p { "There are none." } } @else { (page::table(&["Owed to", "From", "Since", "Payment", "Amount"], 4, rows)) }
        (page::next_page(None, page.next_cursor.as_ref()))
    };
    Ok(page::page(Some(&visit), "Rebates", content))
}

pub async fn mark_rebate(Path((id, step)): Path<(RebateId, String)>, visit: Visit) -> Result {
    visit.ops()?;
    let is_paid = step == "pay";
    let title = if is_paid { "Record the rebate as paid" } else { "Record the rebate as not paid" };
    let task = Task {
        title,
        above: page::back("/console/rebates", "rebates"),
        done: "The rebate is updated",
        back: "/console/rebates",
    };
    Form::new(&visit, Vec::new())
        .carry_out(
            task,
            |call, _| Box::pin(async move { call.require::<Ops>()?.mark_rebate(id, is_paid).await }),
            |answer| html! { @if let Some(rebate) = &answer.value { p { (rebate.amount) " to " (rebate.owed_to) ": " (if is_paid { "paid" } else { "still owed" }) "." } } },
        )
        .await
}

pub fn shortfall(Shortfall { asset, measure, short_by }: &Shortfall) -> String {
    let (what, unit) = measure.rsplit_once('_').unwrap_or_default();
    format!("{asset} is short of {short_by} {} of {}", words::term(unit), words::term(what))
}

pub async fn overcommitted(Query(paging): Query<Paging>, visit: Visit) -> Result {
    let page = visit.ops()?.overcommitted(&paging).await?;
    let rows = page.data.iter().map(|one| {
        cells![
            html! { a href={ "/console/assets/" (page::segment(&one.asset)) } { (one.name) } },
            page::list(one.limits.iter().map(shortfall))
        ]
    });
    let content = html! {
        p { "Accepted offers hold more of these than the register says that there is." }
        (page::table(&["Asset", "Shortfall"], 2, rows))
        (page::next_page(None, page.next_cursor.as_ref()))
    };
    Ok(page::page(Some(&visit), "Overcommitted assets", content))
}

pub async fn outside_limits(Query(paging): Query<Paging>, visit: Visit) -> Result {
    let page = visit.ops()?.outside_limits(&paging).await?;
    let rows = page.data.iter().map(|one| {
        cells![
            html! { a href={ "/console/assets/" (page::segment(&one.asset)) } { (one.name) } },
            page::list(one.feeders.iter().map(|feeder| feeder.describe().replace('_', " ")))
        ]
    });
    let content = html! {
        p { "Jobs here are still offered if they make nothing worse by more than the tolerance. Any other waits, with a draft of the remedy." }
        (page::table(&["Substation", "What is outside"], 2, rows))
        (page::next_page(None, page.next_cursor.as_ref()))
    };
    Ok(page::page(Some(&visit), "Substations outside their limits", content))
}
