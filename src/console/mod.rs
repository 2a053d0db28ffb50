//! The console: a page for each task, rendered on the server over the same use cases as the API.
//!
//! Every page works without scripts. They add the moving map, and rows that need no reload.

mod apply;
mod design;
mod desk;
mod forms;
mod page;
mod quote;
mod settings;
mod sign_in;
mod tools;
mod visit;

use std::sync::Arc;

use anyhow::Context;
use axum::extract::{DefaultBodyLimit, State};
use axum::http::HeaderValue;
use axum::http::header::{CACHE_CONTROL, CONTENT_SECURITY_POLICY, CONTENT_TYPE, REFERRER_POLICY};
use axum::middleware::{map_request, map_response_with_state};
use axum::response::{Redirect, Response};
use axum::routing::{MethodFilter, get, on, post};
use axum::{Extension, Router};

use desk::{figures, invoices, money, others};
use settings::{access, calendar};
use tools::{assets, calculator, curtailment};

use crate::api::App;

/// Where the identity provider sends people back to.
pub const RETURN_PATH: &str = "/console/sign-in/return";
/// A form's page shows it, and takes it back.
const FORM: MethodFilter = MethodFilter::GET.or(MethodFilter::POST);

const STATIC: [(&str, &str); 5] = [
    ("style.css", include_str!("static/style.css")),
    ("rows.js", include_str!("static/rows.js")),
    ("map.js", include_str!("static/map.js")),
    ("leaflet.css", include_str!("static/leaflet/leaflet.css")),
    ("leaflet.js", include_str!("static/leaflet/leaflet.js")),
];

#[derive(Default)]
pub struct Settings {
    /// The address of the operator's own map tiles, with `{z}`, `{x}` and `{y}` in it.
    pub tiles: Option<String>,
    pub tiles_credit: Option<String>,
}

/// The origins that a template's tiles come from. Leaflet puts `a`, `b` or `c` in place of `{s}`.
fn tile_origins(template: &str) -> anyhow::Result<String> {
    let mut origins = Vec::new();
    for subdomain in ["a", "b", "c"] {
        let url = url::Url::parse(&template.replace("{s}", subdomain));
        origins.push(url.context("--map-tiles is not a URL")?.origin().ascii_serialization());
    }
    origins.dedup();
    Ok(origins.join(" "))
}

pub fn router(settings: Settings) -> anyhow::Result<Router<App>> {
    let tiles = settings.tiles.as_deref().map(tile_origins).transpose()?;
    let policy = format!(
        "default-src 'none'; script-src 'self'; style-src 'self'; connect-src 'self'; img-src 'self' data: {}; \
         form-action 'self'; frame-ancestors 'none'; base-uri 'none'",
        tiles.unwrap_or_default()
    );
    let files = STATIC.into_iter().fold(Router::new(), |router, (name, text)| {
        let kind = if name.ends_with(".css") { "text/css" } else { "text/javascript" };
        router.route(
            &format!("/console/static/{name}"),
            get(([(CONTENT_TYPE, kind), (CACHE_CONTROL, "max-age=300")], text)),
        )
    });
    Ok(files
        .route("/", get(Redirect::to("/console")))
        .route("/console/", get(Redirect::to("/console")))
        .route("/console/sign-in", get(sign_in::page).post(sign_in::sign_in))
        .route("/console/sign-in/provider", get(sign_in::leave))
        .route(RETURN_PATH, get(sign_in::come_back))
        .route("/console/sign-out", post(sign_in::sign_out))
        .merge(quotes())
        .merge(desk())
        .merge(network())
        .merge(admin())
        // A visit reads its own body, within the service's limits.
        .layer(DefaultBodyLimit::disable())
        .layer(map_request(visit::take_done))
        .layer(Extension(Arc::new(settings)))
        .layer(map_response_with_state(HeaderValue::try_from(policy)?, guard)))
}

fn quotes() -> Router<App> {
    Router::new()
        .route("/console/apply", get(apply::start))
        .route("/console/apply/check", on(FORM, apply::check))
        .route("/console/apply/full", on(FORM, apply::full))
        .route("/console/apply/{question}", on(FORM, apply::question))
        .route("/console/quotes", get(desk::search::quotes))
        .route("/console/quotes/{id}", get(quote::page))
        .route("/console/quotes/{id}/accept", on(FORM, quote::accept::accept))
        .route("/console/quotes/{id}/second-price", on(FORM, quote::accept::second_price))
        .route("/console/quotes/{id}/change", get(apply::start_change))
        .route("/console/quotes/{id}/design", on(FORM, design::design))
        .route("/console/quotes/{id}/confirm", on(FORM, design::confirm))
        .route("/console/quotes/{id}/restudy", on(FORM, design::study::restudy))
        .route("/console/quotes/{id}/upload", on(FORM, quote::documents::upload))
        .route("/console/quotes/{id}/pdf/{document}", get(quote::documents::document))
        .route("/console/quotes/{id}/files/{file}", get(quote::documents::file))
        .route("/console/quotes/{id}/{step}", on(FORM, quote::steps::step))
}

fn desk() -> Router<App> {
    Router::new()
        .route("/console", get(desk::desk))
        .route("/console/desk/{list}", get(desk::whole_list))
        .route("/console/invoices", get(invoices::list))
        .route("/console/invoices/{id}", get(invoices::invoice))
        .route("/console/invoices/{id}/pdf", get(invoices::invoice_pdf))
        .route("/console/invoices/{id}/{step}", on(FORM, money::on_invoice))
        .route("/console/payments", get(invoices::all_payments))
        .route("/console/payments/{id}", get(invoices::payment))
        .route("/console/payments/{id}/pdf", get(invoices::receipt_pdf))
        .route("/console/payments/{id}/reverse", on(FORM, money::reverse))
        .route("/console/notifications", get(others::notifications))
        .route("/console/notifications/{id}", on(FORM, others::decide))
        .route("/console/rebates", get(others::rebates))
        .route("/console/rebates/{id}/{step}", on(FORM, others::mark_rebate))
        .route("/console/overcommitted", get(others::overcommitted))
        .route("/console/outside-limits", get(others::outside_limits))
        .route("/console/settings/areas", on(FORM, settings::areas::page))
        .route("/console/reports", get(figures::figures))
        .route("/console/exports/{table}", get(figures::export))
}

fn network() -> Router<App> {
    Router::new()
        .route("/console/map", get(assets::map))
        .route("/console/map/layers", get(page::map::layers))
        .route("/console/map/picture", get(page::map::picture))
        .route("/console/assets", get(assets::search))
        .route("/console/assets/{id}", get(assets::page))
        .route("/console/assets/{id}/edit", on(FORM, assets::edit))
        .route("/console/assets/{id}/remove", on(FORM, assets::remove))
        .route("/console/calculator", on(FORM, calculator::calculator))
        .route("/console/study", on(FORM, curtailment::upload))
        .route("/console/study/{id}", on(FORM, curtailment::limit))
}

fn admin() -> Router<App> {
    Router::new()
        .route("/console/settings", get(settings::page))
        .route("/console/settings/statement/{part}", on(FORM, settings::statement::part))
        .route("/console/settings/imports/{table}", on(FORM, settings::imports::page))
        .route("/console/settings/keys", on(FORM, access::keys))
        .route("/console/settings/keys/{id}", on(FORM, access::revoke))
        .route("/console/settings/webhooks", on(FORM, access::webhooks))
        .route("/console/settings/webhooks/{id}", on(FORM, access::webhook))
        .route("/console/settings/webhooks/{id}/remove", on(FORM, access::remove_webhook))
        .route("/console/settings/erasures", on(FORM, access::erase))
        .route("/console/settings/prices", get(calendar::prices))
        .route("/console/settings/holidays", get(calendar::holidays))
}

async fn guard(State(policy): State<HeaderValue>, mut response: Response) -> Response {
    // A browser's PDF viewer does not run under the policy.
    if response.headers().get(CONTENT_TYPE).is_none_or(|kind| kind != "application/pdf") {
        response.headers_mut().insert(CONTENT_SECURITY_POLICY, policy);
    }
    response.headers_mut().insert(REFERRER_POLICY, HeaderValue::from_static("same-origin"));
    response
}
