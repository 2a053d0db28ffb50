//! What the service made of a job, for its designer: the limits, the voltage profile and the other schemes.

use maud::{Markup, html};
use serde_json::{Value, json};

use crate::api::extract::Path;
use crate::console::forms::{Choice, Field, Form, Shape, Task, read, text_of};
use crate::console::page::{self, cells, history, map};
use crate::console::quote::{plan_of, summary};
use crate::console::visit::{Result, Visit};
use crate::documents::words;
use crate::rules::access::Ops;
use crate::rules::design::{Candidate, Study};
use crate::rules::mains::{Area, Check, Criterion, Location, Standards};
use crate::rules::quote::{Change, Status};
use crate::service::{Call, DryRun, QuoteView};
use crate::values::{Faults, QuoteId};

fn limit(Check { limit, value, allowed, at, .. }: &Check) -> Vec<Markup> {
    let is_least = *limit == Criterion::LowestVolts;
    let is_kept = if is_least { value >= allowed } else { value <= allowed };
    cells![
        html! { (words::capitalised(limit.label().into())) span.note { "At " (at.replace('_', " ")) } },
        html! { @if is_kept { strong.tag.green { "Within" } } @else { strong.tag.red { "Outside" } } },
        limit.show(*value),
        format!("{} {}", if is_least { "At least" } else { "At most" }, limit.show(*allowed)),
    ]
}

fn candidate(candidate: &Candidate) -> Vec<Markup> {
    let outcome = candidate
        .rejected_because
        .as_ref()
        .map_or("The Minimum Scheme".into(), |why| format!("Rejected: {}", words::plain(why)));
    cells![
        html! { (candidate.poc_voltage.label()) span.note { (candidate.works.join("; ")) } },
        outcome,
        page::or_dash(candidate.cost.or(candidate.would_cost)),
    ]
}

pub async fn shown(visit: &Visit, quote: &QuoteView, study: &Study) -> Result<Markup> {
    let (ops, link) = (visit.ops()?, |path: &str| format!("/console/quotes/{}/{path}", quote.id));
    let plan = match study.plan.as_ref().and_then(|plan| plan.siting.clone()) {
        Some(siting) => Some(ops.draw(*siting).await?),
        None => plan_of(visit, quote).await?,
    };
    let profile = match &study.case {
        Some(case) => ops.voltage_profile(case).await?,
        None => None,
    };
    Ok(html! {
        @if quote.status == Status::AwaitingDesign || quote.pending_change.is_some() {
            section.next {
                h2 { "Why it waits" }
                (page::list(&study.needs))
                @if let Some(price) = study.price {
                    p { "The service's own draft comes to " (price.gross) ", with VAT. If you have checked all of that, you can issue it as it stands." }
                    p { a.button href=(link("confirm")) { "Preview the service's draft" } }
                }
            }
        }
        @if let Some(plan) = &plan { h2 { "The route and the works" } (map::works(visit, plan)) }
        @if quote.application.site.location.is_some() && quote.status.is_unsigned() {
            p { a href=(link("restudy")) { "Move the point of connection, or change a cable" } }
        }
        @if !study.checks.is_empty() {
            h2 { "The study" }
            p.hint { "It is of the service's own scheme, and does not follow what you type below." }
            .halves {
                (page::table(&["Measure", "Result", "Value", "Limit"], 2, study.checks.iter().map(limit)))
                @if let Some(profile) = profile { .picture { (profile) } }
            }
        }
        @if !study.peak_checks.is_empty() {
            h3 { "With one of the premises at its own peak" }
            (page::table(&["Measure", "Result", "Value", "Limit"], 2, study.peak_checks.iter().map(limit)))
        }
        @if study.candidates.len() > 1 {
            details { summary { "Schemes that were considered" } (page::table(&["Point of connection", "Outcome", "Capital cost"], 2, study.candidates.iter().map(candidate))) }
        }
    })
}

/// Settles some of the scheme, and has the service study the rest again.
pub async fn restudy(Path(id): Path<QuoteId>, visit: Visit) -> Result {
    let (quote, back) = (visit.ops()?.quote(id).await?, format!("/console/quotes/{id}/design"));
    let site = &quote.pending_change.as_ref().unwrap_or(&quote.application).site;
    let (chosen, statement) = (
        site.designer.clone().unwrap_or_default(),
        visit.call.reference().statements.current(visit.call.today())?,
    );
    let mains =
        Standards::of(&statement.figures).into_iter().flat_map(|standards| &standards.study.mains);
    let mains = Shape::Choice(mains.map(|main| Choice::new(&main.name, &main.name)).collect());
    let pin = chosen.point_of_connection.and_then(|place| place.point().ok());
    let fields = vec![
        Field::new("pin", "Point of connection", Shape::Text)
            .optional()
            .hint("Click within 20 m of a main, or type a grid reference. Leave it blank for the service to choose.")
            .starting(pin.map(|pin| format!("{}, {}", pin.0, pin.1))),
        Field::new("main", "Cable for the new main", mains.clone()).optional().starting(chosen.main),
        Field::new("overlay", "Cable for any overlay", mains).optional().starting(chosen.overlay),
        Field::reason("Why?"),
    ];
    let area = site.pin().map(|pin| Area(pin, pin).widened(200.0));
    let above = html! { (summary(&quote)) @if let Some(area) = area.filter(|_| !visit.pressed("submit")) { (map::mains(&visit, area, Some(pin), html! {})) } };
    let take = |call: Call, values: Value| async move {
        let place = values
            .get("pin")
            .map(|text| text_of(text).parse::<Location>())
            .transpose()
            .map_err(|problem| Faults::one("/pin", problem))?;
        let mut site = json!(site);
        site["designer"] = json!({ "point_of_connection": place, "main": values["main"], "overlay": values["overlay"] });
        let change: Change = read(&json!({ "site": site, "reason": values["reason"] }))?;
        call.require::<Ops>()?.change(id, change, DryRun::default()).await
    };
    let task = Task {
        title: "Study it again",
        above,
        done: "The job has been studied again",
        back: &back,
    };
    Form::new(&visit, fields)
        .carry_out(
            task,
            |call, values| Box::pin(take(call, values)),
            |answer| history::effects(&answer.effects, Some(id), true),
        )
        .await
}
