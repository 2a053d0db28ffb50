//! Signing in, with a key or through the operator's identity provider, and out.

use axum::body::Body;
use axum::extract::State;
use axum::http::header::SET_COOKIE;
use axum::http::{HeaderMap, StatusCode};
use axum::response::{AppendHeaders, IntoResponse, Redirect, Response};
use cookie::time::Duration;
use cookie::{Cookie, CookieBuilder, SameSite};
use maud::html;

use super::page;
use super::visit::{COOKIE_NAME, Result, Visit, cookie_in, refuse_other_sites};
use crate::api::App;
use crate::api::extract::Query;
use crate::service::{Error, ProviderAnswer};
use crate::shares::Party;

/// Held while the browser is away at the provider.
const AWAY: &str = "__Host-gridquote-away";

/// It is `Lax`, so that someone who follows a link from their email arrives signed in. Only a POST
/// changes a record, and a browser sends no `Lax` cookie with another site's POST.
fn cookie(name: &'static str, value: String) -> CookieBuilder<'static> {
    Cookie::build((name, value)).path("/").secure(true).http_only(true).same_site(SameSite::Lax)
}

fn removal(name: &'static str) -> String {
    cookie(name, String::new()).removal().to_string()
}

fn form(app: &App, error: Option<&str>) -> Response {
    let content = html! {
        @if let Some(error) = error { .error-summary role="alert" { h2 { "There is a problem" } p.error { (error) } } }
        @if app.service.has_provider() {
            p { a.button href="/console/sign-in/provider" { "Sign in with your work account" } }
            h2 { "Or use a key" }
        }
        form.stack method="post" action="/console/sign-in" {
            .field {
                label for="key" { "Your key" }
                p.hint #key-hint { "The network operator gives you this. An admin's first key is printed when the service first starts." }
                input #key name="key" type="password" autocomplete="current-password" aria-describedby="key-hint";
            }
            button.secondary[app.service.has_provider()] { "Sign in" }
        }
    };
    let status = error.map_or(StatusCode::OK, |_| StatusCode::UNPROCESSABLE_ENTITY);
    (status, page::page(None, "Sign in", content)).into_response()
}

fn refused(app: &App, error: Error) -> Result {
    match error {
        Error::Unauthenticated(reason) => Ok(form(app, Some(reason))),
        other => Err(other.into()),
    }
}

pub async fn page(State(app): State<App>) -> Response {
    form(&app, None)
}

pub async fn sign_in(State(app): State<App>, headers: HeaderMap, body: Body) -> Result {
    refuse_other_sites(&headers)?;
    let body = app.bodies.with_no_key(body).await?;
    let _place = app.admission.place_for(&Party::Public)?;
    let key = form_urlencoded::parse(&body).find(|(name, _)| name == "key").unwrap_or_default().1;
    match app.service.sign_in(key.trim()).await {
        Ok(secret) => {
            Ok(([(SET_COOKIE, cookie(COOKIE_NAME, secret).to_string())], Redirect::to("/console"))
                .into_response())
        }
        Err(error) => refused(&app, error),
    }
}

pub async fn leave(State(app): State<App>) -> Result {
    let _place = app.admission.place_for(&Party::Public)?;
    let (url, secret) = app.service.leave_for_provider().await?;
    let away = cookie(AWAY, secret).max_age(Duration::minutes(10));
    Ok(([(SET_COOKIE, away.to_string())], Redirect::to(url.as_str())).into_response())
}

pub async fn come_back(
    State(app): State<App>,
    headers: HeaderMap,
    Query(answer): Query<ProviderAnswer>,
) -> Result {
    let _place = app.admission.place_for(&Party::Public)?;
    let away = cookie_in(&headers, AWAY);
    match app.service.return_from_provider(away.as_deref(), answer).await {
        Ok(secret) => {
            let cookies = [
                (SET_COOKIE, cookie(COOKIE_NAME, secret).to_string()),
                (SET_COOKIE, removal(AWAY)),
            ];
            Ok((AppendHeaders(cookies), Redirect::to("/console")).into_response())
        }
        Err(error) => refused(&app, error),
    }
}

pub async fn sign_out(State(app): State<App>, visit: Visit) -> Result {
    let forget = [(SET_COOKIE, removal(COOKIE_NAME))];
    let Some(provider) = app.service.sign_out(&visit.secret).await? else {
        return Ok((forget, Redirect::to("/console/sign-in")).into_response());
    };
    // The console's forms may not lead to another site, even by a redirect. So a page goes there.
    let content = html! {
        meta http-equiv="refresh" content={ "0; url=" (provider) };
        p { a href=(provider) { "Sign out of your work account too" } }
    };
    Ok((forget, page::page(None, "You are signed out", content)).into_response())
}
