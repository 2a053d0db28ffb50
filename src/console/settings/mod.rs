//! An admin's settings, and the checklist for going live.

pub mod access;
pub mod areas;
pub mod calendar;
pub mod imports;
mod reports;
pub mod statement;

use maud::{Markup, html};

use super::page;
use super::visit::{Result, Visit};
use crate::rules::statement::RateItem::{
    ServiceJoint, SinglePhaseService, SinglePhaseServiceCable,
};

pub fn back() -> Markup {
    page::back("/console/settings", "settings")
}

/// Something to do before going live.
struct Check {
    path: &'static str,
    title: &'static str,
    is_done: bool,
    is_needed: bool,
    says: String,
}

async fn checklist(visit: &Visit) -> Result<Vec<Check>> {
    let (has, today) = (visit.admin()?.holdings().await?, visit.call.today());
    let figures = &visit.call.reference().statements.current(today)?.figures;
    let (wording, rates) = (figures.wording_to_replace(), figures.sample_rates());
    let gaps = figures.missing_rates();
    let lacks_house = gaps.iter().any(|(item, _)| {
        matches!(item, SinglePhaseService | SinglePhaseServiceCable | ServiceJoint)
    });
    let gap_names = Vec::from_iter(gaps.iter().map(|(item, surface)| match surface {
        Some(surface) => format!("{} in {}", item.label(), surface.label()),
        None => item.label().to_owned(),
    }));
    let check = |path, title, is_done, is_needed, says: &str| Check {
        path,
        title,
        is_done,
        is_needed,
        says: says.to_owned(),
    };

    Ok(vec![
        check(
            "statement/letterhead",
            "Put your name, VAT number and bank details on letters",
            wording.is_empty(),
            true,
            "Some of it is missing, or is still the sample's.",
        ),
        check(
            "imports/unit-rates",
            "Load your unit rates",
            rates == 0,
            true,
            &format!("{rates} are still the sample's, which are made up."),
        ),
        check(
            "imports/unit-rates",
            "Have a rate for each kind of work",
            gaps.is_empty(),
            lacks_house,
            &format!(
                "A job that needs one of these waits for a designer: {}.",
                gap_names.join("; ")
            ),
        ),
        check(
            "statement/real",
            "Check your periods, fees and design limits, and declare them real",
            !figures.sample,
            true,
            "Until then, every letter says that it is not real.",
        ),
        check(
            "imports/assets",
            "Load your substations and circuits",
            has.assets,
            true,
            "Larger jobs are checked against their spare capacity.",
        ),
        check(
            "keys",
            "Give each member of staff their own sign-in",
            has.named_staff || visit.has_provider,
            true,
            "A quote's history then says who did what.",
        ),
        check(
            "keys",
            "Make a key for your portal, or for a provider",
            has.applicant_keys,
            true,
            "",
        ),
        check(
            "imports/cpih",
            "Load this year's CPIH",
            !visit.call.reference().cpih.on(today).is_provisional,
            true,
            "Guaranteed payments follow it, each April.",
        ),
        check(
            "imports/model",
            "Load models of your LV networks",
            has.models,
            false,
            "With them, a pin on the map is enough for an offer.",
        ),
        check(
            "imports/streets",
            "Load your streets",
            has.streets,
            false,
            "The map shows them, and cables follow them.",
        ),
        check(
            "imports/premises",
            "Load your premises",
            has.premises,
            false,
            "They bear out what applicants say that they have.",
        ),
        check(
            "webhooks",
            "Tell your other systems of each event",
            has.webhooks,
            false,
            "The service sends no email itself.",
        ),
    ])
}

fn shown(visit: &Visit, checks: &[Check]) -> Markup {
    let left = checks.iter().filter(|check| check.is_needed && !check.is_done).count();
    html! {
        h2 { "Going live" }
        p {
            @match left { 0 => "All that is needed is done.", 1 => "One thing is still needed.", _ => { (left) " things are still needed." } }
            @if visit.sandbox { " This is a sandbox, which can never go live: rehearse here, and then do the same on a service that was started without it." }
            " Have your lawyer read an offer letter first."
        }
        ol.checklist {
            @for Check { path, title, is_done, is_needed, says } in checks {
                li {
                    span { a href={ "/console/settings/" (path) } { (title) } @if !is_done && !says.is_empty() { span.note { (says) } } }
                    @match (is_done, is_needed) { (true, _) => strong.tag.green { "Done" }, (_, true) => strong.tag.amber { "To do" }, _ => strong.tag.grey { "Optional" } }
                }
            }
        }
    }
}

pub async fn page(visit: Visit) -> Result {
    visit.ops()?;
    let is_admin = visit.admin().is_ok();
    let checks = if is_admin { Some(checklist(&visit).await?) } else { None };
    let others = [
        ("keys", "Keys"),
        ("webhooks", "Webhooks"),
        ("prices", "Curtailment prices and price indices"),
        ("holidays", "Bank holidays"),
        ("erasures", "Erase a person's details"),
    ];
    let content = html! {
        @if let Some(checks) = &checks { (shown(&visit, checks)) }
        .halves {
            @if is_admin { div { h2 { "Your charging statement" } (statement::menu(&visit)?) h2 { "Access and dates" } (page::links(others.map(|(path, title)| (format!("/console/settings/{path}"), title)))) } }
            div { h2 { "Load a file" } (imports::menu(is_admin)) h2 { "Your network" } (page::links([("/console/settings/areas", "Mark an area as wholly modelled")])) }
        }
    };
    Ok(page::page(Some(&visit), "Settings", content))
}
