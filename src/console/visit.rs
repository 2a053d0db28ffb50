//! A signed-in request for a page.

use std::collections::BTreeMap;
use std::sync::Arc;

use axum::body::Body;
use axum::extract::{FromRequest, Multipart, Request};
use axum::http::header::{CONTENT_TYPE, COOKIE, HOST, ORIGIN};
use axum::http::request::Parts;
use axum::http::{HeaderMap, Method};
use axum::response::{IntoResponse, Redirect, Response};
use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use cookie::Cookie;
use maud::{Markup, PreEscaped, html};
use serde::Serialize;
use serde::de::DeserializeOwned;

use super::{Settings, page};
use crate::api::App;
use crate::api::body::{LARGEST_JSON, file_kind};
use crate::api::problem::{Problem, ProblemKind};
use crate::documents::words;
use crate::rules::access::{Admin, Ops};
use crate::service::{Call, Error, Retry, hash};

/// The prefix makes a browser keep it for this host alone, and only over a secure connection.
pub const COOKIE_NAME: &str = "__Host-gridquote";

pub type Fields = BTreeMap<String, String>;
pub type Result<T = Response> = std::result::Result<T, Failure>;

pub struct Visit {
    pub call: Call,
    pub sandbox: bool,
    pub secret: String,
    /// A form that was sent back, and has passed the forgery checks.
    pub posted: Option<Fields>,
    pub file: Option<Vec<u8>>,
    pub file_name: String,
    /// What the form that led here did.
    pub said: Option<Markup>,
    pub settings: Arc<Settings>,
    pub has_provider: bool,
}

/// A problem, as a page.
pub struct Failure(Problem);

impl<E: Into<Problem>> From<E> for Failure {
    fn from(error: E) -> Self {
        Self(error.into())
    }
}

impl IntoResponse for Failure {
    fn into_response(self) -> Response {
        if self.0.status == 401 {
            return Redirect::to("/console/sign-in").into_response();
        }
        let page = page::page(
            None,
            self.0.title,
            html! { p { (words::plain(&self.0.detail)) } p { a href="/console" { "Go to the start" } } },
        );
        self.0.wrap(page)
    }
}

fn forged() -> Failure {
    Problem::new(
        ProblemKind::Forbidden,
        "This form did not come from your own console page. Go back, reload it, and try again.",
    )
    .into()
}

/// Browsers say where a request came from. The token in each form covers those that do not.
pub fn refuse_other_sites(headers: &HeaderMap) -> Result<()> {
    let text = |name: &str| headers.get(name).and_then(|value| value.to_str().ok());
    let is_own = match (text("sec-fetch-site"), text(ORIGIN.as_str())) {
        (Some(site), _) => site == "same-origin",
        (None, Some(origin)) => {
            origin.split_once("://").map(|(_, host)| host) == text(HOST.as_str())
        }
        (None, None) => true,
    };
    if is_own { Ok(()) } else { Err(forged()) }
}

pub fn digest(text: &str) -> String {
    URL_SAFE_NO_PAD.encode(hash(text))
}

impl Visit {
    /// Only the holder of the cookie can work it out.
    fn token(&self) -> String {
        digest(&format!("csrf {}", self.secret))
    }

    /// What every form sends back: proof of where it came from, and an id that makes a second click harmless.
    pub fn tokens(&self) -> Markup {
        html! { input type="hidden" name="csrf" value=(self.token()); input type="hidden" name="once" value=(uuid::Uuid::new_v4()); }
    }

    pub fn is_staff(&self) -> bool {
        self.call.actor.is_staff()
    }

    pub fn ops(&self) -> crate::service::Result<Call<Ops>> {
        self.call.clone().require()
    }

    pub fn admin(&self) -> crate::service::Result<Call<Admin>> {
        self.call.clone().require()
    }

    pub fn field(&self, name: &str) -> Option<&str> {
        self.posted.as_ref()?.get(name).map(String::as_str)
    }

    pub fn pressed(&self, button: &str) -> bool {
        self.field("do") == Some(button)
    }

    /// Until the sign-in ends, or something else is kept under the same name.
    pub async fn keep(&self, name: &str, value: &impl Serialize) -> Result<()> {
        let json = serde_json::to_vec(value).map_err(Error::from)?;
        Ok(self.call.keep_scrap(&self.secret, name, &json).await?)
    }

    pub async fn kept<T: DeserializeOwned + Default>(&self, name: &str) -> Result<T> {
        Ok(serde_json::from_slice(&self.call.scrap(&self.secret, name).await?).unwrap_or_default())
    }

    /// For the page that is next asked for with `?done=` and this mark.
    pub async fn say(&self, mark: &str, words: Markup) -> Result<()> {
        self.keep("said", &(mark, words.0)).await
    }

    async fn read_form(&mut self, app: &App, parts: Parts, body: Body) -> Result<()> {
        refuse_other_sites(&parts.headers)?;
        let target = parts.uri.path().to_owned();
        let fields = if parts
            .headers
            .get(CONTENT_TYPE)
            .is_some_and(|kind| kind.as_bytes().starts_with(b"multipart/"))
        {
            let bytes = app.bodies.file(&self.call, file_kind(&target), true, body).await?;
            let (fields, file) = read_multipart(Request::from_parts(parts, bytes.into()))
                .await
                .ok_or_else(|| Problem::new(ProblemKind::Malformed, "The form cannot be read."))?;
            if let Some((name, bytes)) = file {
                (self.file_name, self.file) = (name, Some(bytes));
            }
            fields
        } else {
            form_urlencoded::parse(&app.bodies.json(&self.call, body).await?).into_owned().collect()
        };
        // Hashes are compared, so that the time taken says nothing of the token.
        if hash(fields.get("csrf").map_or("", String::as_str)) != hash(self.token()) {
            return Err(forged());
        }
        // A second click on the same form does nothing more.
        self.call.retry =
            fields.get("once").and_then(|once| once.parse::<uuid::Uuid>().ok()).map(|once| {
                Retry::new(
                    &format!("console-{once}"),
                    target.as_bytes(),
                    format!("{fields:?} {}", self.file_name).as_bytes(),
                )
            });
        self.posted = Some(fields);
        Ok(())
    }
}

async fn read_multipart(request: Request) -> Option<(Fields, Option<(String, Vec<u8>)>)> {
    let (mut form, mut fields, mut file) =
        (Multipart::from_request(request, &()).await.ok()?, Fields::new(), None);
    let mut room_for_text = LARGEST_JSON;
    while let Some(part) = form.next_field().await.ok()? {
        match part.name()?.to_owned() {
            name if name == "file" => {
                let name = part.file_name().unwrap_or_default().to_owned();
                file = Some((name, Vec::from(part.bytes().await.ok()?)))
                    .filter(|(_, bytes)| !bytes.is_empty());
            }
            _ if fields.len() > 100 => return None,
            name => {
                let text = part.bytes().await.ok()?;
                room_for_text = room_for_text.checked_sub(name.len() + text.len())?;
                fields.insert(name, String::from_utf8_lossy(&text).into_owned());
            }
        }
    }
    Some((fields, file))
}

pub fn cookie_in(headers: &HeaderMap, name: &str) -> Option<String> {
    let mut cookies = headers
        .get_all(COOKIE)
        .iter()
        .filter_map(|header| header.to_str().ok())
        .flat_map(Cookie::split_parse)
        .flatten();
    cookies.find(|cookie| cookie.name() == name).map(|cookie| cookie.value().to_owned())
}

#[derive(Clone)]
struct Done(String);

/// Takes `?done=` off a request, as no page's own query has it.
pub async fn take_done(mut request: Request) -> Request {
    let mark =
        request.uri().query().and_then(|query| query.strip_prefix("done=")).map(str::to_owned);
    if let (Some(mark), Ok(bare)) = (mark, request.uri().path().parse()) {
        *request.uri_mut() = bare;
        request.extensions_mut().insert(Done(mark));
    }
    request
}

impl FromRequest<App> for Visit {
    type Rejection = Failure;

    async fn from_request(request: Request, app: &App) -> Result<Self> {
        let (parts, body) = request.into_parts();
        let secret =
            cookie_in(&parts.headers, COOKIE_NAME).ok_or(Error::Unauthenticated("Sign in."))?;
        let call = app.service.resume(&secret).await?;
        app.admission.admit(&call, &parts.extensions)?;
        let mut visit = Self {
            call,
            sandbox: app.service.is_sandbox(),
            secret,
            posted: None,
            file: None,
            file_name: String::new(),
            said: None,
            settings: parts.extensions.get().cloned().unwrap_or_default(),
            has_provider: app.service.has_provider(),
        };
        if let Some(Done(mark)) = parts.extensions.get().filter(|_| parts.method == Method::GET) {
            let (kept_for, words): (String, String) = visit.kept("said").await?;
            visit.said = (kept_for == *mark).then_some(PreEscaped(words));
        }
        if parts.method == Method::POST {
            visit.read_form(app, parts, body).await?;
        }
        Ok(visit)
    }
}
