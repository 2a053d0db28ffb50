//! The charging statement, a part at a time. Each change is a new version, and shows what it would do to past quotes.

use axum::http::header::{CONTENT_DISPOSITION, CONTENT_TYPE};
use axum::response::IntoResponse;
use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use maud::{Markup, PreEscaped, html};
use serde_json::{Value, json};

use crate::api::extract::Path;
use crate::console::forms::{Field, Form, MOVING, Shape, Task, fields_of, filled, read};
use crate::console::page::{self, cells};
use crate::console::visit::{Result, Visit};
use crate::documents::words;
use crate::rules::access::Admin;
use crate::rules::quote::Repricing;
use crate::rules::statement::{AutomaticDesign, NetworkStudy, Statement};
use crate::service::{self, Answer, Call, Error, LoadedStatement, RepricingRequest};
use crate::values::{Difference, Money, Paging};

/// What an operator's first statement is called, when it starts from the sample.
const OWN: &str = "own";
const REPRICED: u32 = 200;

type Part = (&'static str, &'static str, fn() -> Vec<Field>);

const PARTS: [Part; 9] = [
    ("letterhead", "Change the letterhead", || {
        let long = |name, label| Field::new(name, label, Shape::LongText);
        let head = vec![
            long("address", "Your address"),
            Field::new("contact", "How customers contact you", Shape::Text)
                .hint("An email address or a phone number."),
            Field::new("vat_number", "VAT number", Shape::Text),
            long("how_to_pay", "How to pay").hint(
                "Your bank details. Customers see them once they accept, and on each invoice.",
            ),
            long("complaints", "How to complain").optional(),
            Field::hidden("logo", ()),
        ];
        vec![
            Field::new("operator", "Your company's name", Shape::Text),
            Field::new("methodology", "The name of your charging statement", Shape::Text)
                .optional(),
            Field::new("letterhead", "On letters and invoices", Shape::record(head)),
            Field::new("file", "A new logo", Shape::File)
                .optional()
                .hint("A PNG picture of up to 200 kB."),
            Field::new("terms", "Your own terms", Shape::Lines)
                .optional()
                .hint("A paragraph to a line. Every offer has them."),
        ]
    }),
    ("periods", "Change the periods and VAT", || {
        let days = |name, label| Field::new(name, label, Shape::Integer);
        let rates = vec![
            Field::new("standard_percent", "Standard rate (%)", Shape::Number),
            Field::new("reduced_percent", "Reduced rate (%)", Shape::Number),
        ];
        vec![
            Field::new(
                "region",
                "Whose bank holidays apply?",
                Shape::radios(&[
                    ["england_wales", "England and Wales", ""],
                    ["scotland", "Scotland", ""],
                ]),
            ),
            days("validity_days", "Days that an offer is open for"),
            days("interactive_validity_days", "The same, for an offer in a queue"),
            days("payment_days", "Days to pay other invoices"),
            Field::new(
                "staged_payments_above",
                "Allow stages above, before VAT (£)",
                Shape::Number,
            ),
            Field::new("vat", "VAT", Shape::record(rates)),
        ]
    }),
    ("fees", "Change the fees and margins", || {
        only::<Statement>(
            "margin_percent offer_expenses feasibility_study_fee cic_charges operation_and_maintenance guaranteed_payments second_comers recovered_equipment_floor curtailment_pricing",
        )
    }),
    ("rates", "Change the unit rates", || only::<Statement>("unit_rates")),
    ("design", "Change what is offered automatically", || {
        let limits = only::<AutomaticDesign>(
            "longest_lv_metres longest_service_metres longest_hv_metres largest_lv_export_kva housing binding small_jobs same_site_metres large_holding_percent",
        );
        vec![Field::new("automatic_design", "Automatic design", Shape::record(limits))]
    }),
    ("limits", "Change the limits that networks are held to", || {
        of_network_study("limits tolerance home_peak_kva minimum_demand_percent power_factor")
    }),
    ("standards", "Change the design standards", || {
        of_network_study(
            "margins feeder_fuses board_ways plot_frontage_metres plot_service_metres service larger_service mains transformers",
        )
    }),
    ("supply", "Change the earthing, fuses and fault currents", || only::<Statement>("supply")),
    ("real", "Declare the figures real", || {
        vec![
            Field::new("sample", "Are any of the figures still samples?", Shape::YesNo)
                .hint("Answer no only once you have been through every part of the statement. Offers then bind you at these prices."),
            Field::new("sources", "Where the figures come from", Shape::Lines).optional().hint("A source to a line. Take out those of the sample."),
        ]
    }),
];

fn of_network_study(names: &str) -> Vec<Field> {
    let study =
        Field::new("network_study", "Network studies", Shape::record(only::<NetworkStudy>(names)));
    vec![Field::new("automatic_design", "Automatic design", Shape::record(vec![study]))]
}

fn only<T: utoipa::ToSchema>(names: &str) -> Vec<Field> {
    fields_of::<T>(&[])
        .into_iter()
        .filter(|field| names.split(' ').any(|name| name == field.name))
        .collect()
}

pub fn menu(visit: &Visit) -> Result<Markup> {
    let statements = &visit.call.reference().statements;
    let (today, current) = (visit.call.today(), statements.current(visit.call.today())?);
    let later = statements.0.iter().filter(|version| version.figures.effective_from > today);
    let parts = PARTS
        .map(|(path, title, _)| (path, title))
        .into_iter()
        .chain([("download", "Download the whole of it, for a developer")]);
    Ok(html! {
        p { "Version " (current.version) " of “" (current.figures.name) "” has been in force since " (words::date(current.figures.effective_from)) "." }
        @for version in later { p { "Version " (version.version) " takes over on " (words::date(version.figures.effective_from)) "." } }
        (page::links(parts.map(|(path, title)| (format!("/console/settings/statement/{path}"), title))))
    })
}

/// Writes each field of the form over the statement's. One that was left blank is taken out.
fn overlay(figures: &mut Value, fields: &[Field], values: &Value) {
    for Field { name, shape, .. } in fields {
        match (shape, values.get(name)) {
            (Shape::Record { fields, .. }, Some(inner)) if figures[name].is_object() => {
                overlay(&mut figures[name], fields, inner)
            }
            (_, Some(value)) => figures[name] = value.clone(),
            (_, None) => _ = figures.as_object_mut().map(|figures| figures.remove(name)),
        }
    }
}

pub type Loaded = (LoadedStatement, Vec<Repricing>);

/// The latest quotes, as these figures would have priced them.
pub async fn repriced(call: &Call, figures: Statement) -> service::Result<Vec<Repricing>> {
    let (admin, draft) = (
        call.clone().require::<Admin>()?,
        RepricingRequest { statement: None, draft: Some(figures) },
    );
    Ok(admin.reprice(draft, &Default::default(), &Paging::of(REPRICED, None)).await?.data)
}

pub async fn load(call: Call, figures: Statement) -> service::Result<Answer<Loaded>> {
    let answer = call.clone().require::<Admin>()?.load_statement(figures.clone()).await?;
    let repriced = repriced(&call, figures).await?;
    Ok(answer.map(|loaded| (loaded, repriced)))
}

/// `before` is what is in force today.
pub fn effect(before: &Statement, (loaded, repriced): &Loaded) -> Markup {
    let mut changes = Difference::between(before, &loaded.figures);
    changes.retain(|change| !matches!(change.field.as_str(), "name" | "effective_from"));
    html! {
        p { "From " (words::date(loaded.figures.effective_from)) ", new quotes and invoices use version " (loaded.version) ". No offer that has been issued changes." }
        (page::differences(&changes))
        @if !loaded.succession.warnings.is_empty() { .inset.warning { (page::list(&loaded.succession.warnings)) } }
        (past_quotes(repriced))
    }
}

pub fn past_quotes(repriced: &[Repricing]) -> Markup {
    let mut moved =
        Vec::from_iter(repriced.iter().filter(|one| one.difference != Some(Money::ZERO)));
    moved.sort_by_key(|one| {
        std::cmp::Reverse(one.difference.map_or(Money::LIMIT.0, |by| by.0.abs()))
    });
    let total: Money = moved.iter().filter_map(|one| one.difference).sum();
    let row = |one: &&Repricing| {
        let name = html! { (page::quote_link(one.quote_id, &one.reference)) @if let Some(problem) = &one.problem { span.note { (words::plain(problem.trim_start_matches("/statement: "))) } } };
        cells![
            name,
            one.offered.net,
            page::or_dash(one.repriced.map(|price| price.net)),
            page::or_dash(one.difference)
        ]
    };
    html! {
        (PreEscaped(MOVING))
        h3 { "What it would have done to past quotes" }
        div {
            @if moved.is_empty() { p { "None of the latest " (repriced.len()) " would have had another price." } } @else {
                p { (moved.len()) " of the latest " (repriced.len()) " would have had another price. Together they move by " strong { (total) } ", before VAT. These move most:" }
                (page::table(&["Quote", "Offered, before VAT", "Would be", "Difference"], 1, moved.iter().take(10).map(row)))
            }
        }
    }
}

pub async fn part(Path(path): Path<String>, visit: Visit) -> Result {
    visit.admin()?;
    let current = &visit.call.reference().statements.current(visit.call.today())?.figures;
    if path == "download" {
        let headers = [
            (CONTENT_TYPE, "application/json"),
            (CONTENT_DISPOSITION, "attachment; filename=\"statement.json\""),
        ];
        return Ok(
            (headers, serde_json::to_string_pretty(current).map_err(Error::from)?).into_response()
        );
    }
    let (_, title, fields) =
        PARTS.into_iter().find(|part| part.0 == path).ok_or(Error::NotFound("page"))?;
    let from =
        Field::new("effective_from", "Takes effect on", Shape::Date).starting(visit.call.today());
    let fields = &[filled(fields(), current), vec![from]].concat();
    let mut form = Form::new(&visit, fields.clone());
    if let Some(logo) = &visit.file {
        form.typed["letterhead"]["logo"] = STANDARD.encode(&logo[..logo.len().min(1 << 20)]).into();
    }
    let take = |call, values: Value| async move {
        let mut figures = json!(current);
        overlay(&mut figures, fields, &values);
        if current.is_shipped() {
            figures["name"] = OWN.into();
        }
        load(call, read(&figures)?).await
    };
    let task = Task {
        title,
        above: super::back(),
        done: "The statement has a new version",
        back: "/console/settings",
    };
    let values = form.values();
    let shown = |answer: &Answer<Loaded>| html! { @if let Some(loaded) = &answer.value { (effect(current, loaded)) } };
    let next = form
        .ask_first(&task, values, html! {}, |call, values| Box::pin(take(call, values)), shown)
        .await?;
    Ok(next.unwrap_or_else(|| form.page(title, task.above, "Continue")))
}
