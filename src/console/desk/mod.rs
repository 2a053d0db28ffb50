//! The desk: all the open work, with how much there is of each kind.

pub mod figures;
pub mod invoices;
pub mod money;
pub mod others;
pub mod search;

use axum::extract::RawQuery;
use axum::response::{IntoResponse, Redirect};
use maud::{Markup, html};

use super::page::{self, cells};
use super::visit::{Result, Visit};
use crate::api::extract::{Listing, Path};
use crate::service::{DeskFilter, DeskItem, DeskList};
use crate::values::{Paging, name_of};

/// A count stops here, so that the desk is as quick with a million quotes.
const MOST_COUNTED: u32 = 1000;
const SHOWN: u32 = 10;

/// Each list's title, and the headings of its date and its amount. The first five always have a count.
const LISTS: [(DeskList, &str, &str, &str); 22] = [
    (DeskList::AwaitingDesign, "Awaiting design", "Due", "Owed so far"),
    (DeskList::Late, "Late for design", "Was due", "Owed so far"),
    (DeskList::Due, "Designs due in five working days", "Due", "Amount"),
    (DeskList::Expiring, "Offers lapsing in five working days", "Last day", "Price"),
    (DeskList::Unpaid, "Unpaid invoices", "Pay by", "Outstanding"),
    (DeskList::Refunds, "Refunds to make", "Invoiced", "Refund"),
    (DeskList::Curtailment, "Curtailment notices and payments", "Due", "Owed"),
    (DeskList::IssuedLate, "Issued late", "Was due", "Owed"),
    (DeskList::Reinstatements, "Offers to reinstate", "Since", "Price"),
    (DeskList::LargeHoldings, "Applicants who hold much of an asset unpaid", "Last day", "Price"),
    (
        DeskList::RepeatApplications,
        "Applicants who cancelled and applied again",
        "Last day",
        "Price",
    ),
    (DeskList::Stranded, "Jobs whose earlier works fell through", "Since", "Price"),
    (DeskList::Settlements, "Cancellations to settle", "Since", "Price"),
    (DeskList::Conditions, "Conditions to meet", "Accepted", "Price"),
    (DeskList::Milestones, "Milestones and evidence", "Due", "Price"),
    (DeskList::Securities, "Security to release", "Since", "Held"),
    (DeskList::Standards, "Dates for the works", "Due", "Owed so far"),
    (DeskList::Compensation, "Guaranteed payments to make", "Pay by", "Owed"),
    (DeskList::Claims, "Claims of inaccuracy", "Made", "Price"),
    (DeskList::Stalled, "Not energised in a year", "Since", "Price"),
    (DeskList::Reviews, "Yearly reviews of capacity", "Due", "Price"),
    (DeskList::Disconnections, "Temporary supplies that end", "Ends", "Price"),
];

fn items((list, _, date, amount): (DeskList, &str, &str, &str), items: &[DeskItem]) -> Markup {
    let row = |item: &DeskItem| {
        let first = match item.invoice_id {
            Some(id) => {
                html! { a href={ "/console/invoices/" (id) } { (if list == DeskList::Refunds { "Refund" } else { "Invoice" }) " on " span.brief { (item.reference) } } }
            }
            None => page::quote_link(item.quote_id, &item.reference),
        };
        cells![
            first,
            item.customer,
            page::status(item.status),
            page::or_dash(item.assigned_to.as_ref()),
            page::day(item.date),
            page::or_dash(item.amount)
        ]
    };
    html! {
        @if items.is_empty() { p { "There is nothing on this list." } }
        @else { (page::table(&["Quote", "Applicant", "Status", "Assigned to", date, amount], 4, items.iter().map(row))) }
    }
}

fn tile(path: &str, title: &str, count: u32, has_more: bool) -> Markup {
    html! { li { a href=(path) { strong { (count) @if has_more { "+" } } " " (title) } } }
}

pub async fn desk(
    Listing(filter, _): Listing<DeskFilter>,
    RawQuery(query): RawQuery,
    visit: Visit,
) -> Result {
    let Ok(ops) = visit.ops() else { return Ok(Redirect::to("/console/quotes").into_response()) };
    let (mut tiles, mut sections, query) = (Vec::new(), Vec::new(), query.unwrap_or_default());
    for (index, known @ (list, title, ..)) in LISTS.into_iter().enumerate() {
        let (count, path) = (
            ops.count_on_desk(list, &filter, MOST_COUNTED).await?,
            format!("/console/desk/{}?{query}", name_of(&list)),
        );
        // The payments that are still owed for late quotes are on another list.
        if list != DeskList::IssuedLate && (index < 5 || count > 0) {
            tiles.push(tile(&path, title, count, count == MOST_COUNTED));
        }
        if count > 0 && !matches!(list, DeskList::Late | DeskList::Due | DeskList::IssuedLate) {
            let first = ops.desk(list, filter.clone(), &Paging::of(SHOWN, None)).await?;
            sections.push(html! { h2 { (title) } (items(known, &first.data)) @if count > SHOWN { p { a href=(path) { "See all: " (title.to_lowercase()) } } } });
        }
    }
    let others = others::counts(&ops).await?.into_iter().filter(|&(_, _, count, _)| count > 0);
    tiles.extend(others.map(|(path, title, count, has_more)| tile(path, title, count, has_more)));
    let content = html! {
        (search::form(&visit, &Default::default()))
        ul.tiles { @for tile in tiles { (tile) } }
        form.filters {
            .field.grow { label for="assigned" { "Only the jobs of this person or team" } input #assigned name="assigned_to" value=[filter.assigned_to.as_deref()]; }
            button.secondary { "Show" }
        }
        @for section in sections { (section) }
    };
    Ok(page::page(Some(&visit), "Connections desk", content))
}

pub async fn whole_list(
    Path(list): Path<DeskList>,
    Listing(filter, paging): Listing<DeskFilter>,
    RawQuery(query): RawQuery,
    visit: Visit,
) -> Result {
    let page = visit.ops()?.desk(list, filter, &paging).await?;
    let list = LISTS.into_iter().find(|known| known.0 == list).unwrap_or(LISTS[0]);
    let content = html! { (page::back("/console", "the desk")) (items(list, &page.data)) (page::next_page(query.as_deref(), page.next_cursor.as_ref())) };
    Ok(page::page(Some(&visit), list.1, content))
}
