//! Signing in with a key, and out.

use axum::body::Body;
use axum::extract::State;
use axum::http::header::SET_COOKIE;
use axum::http::{HeaderMap, StatusCode};
use axum::response::{IntoResponse, Redirect, Response};
use cookie::{Cookie, SameSite};
use maud::html;

use super::layout;
use super::visit::{COOKIE_NAME, Result, Visit, refuse_other_sites};
use crate::api::App;
use crate::service::Error;

fn cookie(value: String) -> Cookie<'static> {
    Cookie::build((COOKIE_NAME, value))
        .path("/")
        .secure(true)
        .http_only(true)
        .same_site(SameSite::Strict)
        .build()
}

fn form(error: Option<&str>) -> Response {
    layout::page(
        None,
        "Sign in",
        html! {
            form.narrow method="post" {
                .field.has-error[error.is_some()] {
                    label for="key" { "Your key" }
                    p.hint #key-hint { "An admin makes keys. The first is printed when the service first starts." }
                    @if let Some(error) = error { p.error #key-error role="alert" { (error) } }
                    input #key name="key" type="password" autocomplete="current-password" aria-describedby={ "key-hint" (if error.is_some() { " key-error" } else { "" }) };
                }
                button { "Sign in" }
            }
        },
    )
}

pub async fn page() -> Response {
    form(None)
}

pub async fn sign_in(State(app): State<App>, headers: HeaderMap, body: Body) -> Result {
    refuse_other_sites(&headers)?;
    let body = app.bodies.json(body).await?;
    let key =
        form_urlencoded::parse(&body.bytes).find(|(name, _)| name == "key").unwrap_or_default().1;
    match app.service.sign_in(key.trim()).await {
        Ok(secret) => {
            Ok(([(SET_COOKIE, cookie(secret).to_string())], Redirect::to("/console"))
                .into_response())
        }
        Err(Error::Unauthenticated(reason)) => {
            Ok((StatusCode::UNPROCESSABLE_ENTITY, form(Some(reason))).into_response())
        }
        Err(other) => Err(other.into()),
    }
}

pub async fn sign_out(State(app): State<App>, visit: Visit) -> Result {
    app.service.sign_out(&visit.secret).await?;
    let mut gone = cookie(String::new());
    gone.make_removal();
    Ok(([(SET_COOKIE, gone.to_string())], Redirect::to("/console/sign-in")).into_response())
}
