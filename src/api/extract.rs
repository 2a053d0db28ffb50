//! What handlers take. Whatever does not fit becomes a problem document.

use axum::extract::{FromRequest, FromRequestParts, MatchedPath, Request};
use axum::http::header::CONTENT_TYPE;
use axum::http::request::Parts;
use serde::de::DeserializeOwned;

use super::App;
use super::body::file_kind;
use super::problem::{Problem, ProblemKind, Result};
use crate::files::json;
use crate::rules::access::Permission;
use crate::service::{Call, DryRun, Error, Retry};
use crate::values::{Faults, Paging};

/// A caller with the permission `P`, and a JSON body.
pub struct Input<P, T>(pub Call<P>, pub T);

/// A caller with the permission `P`, and a file.
pub struct Upload<P>(pub Call<P>, pub Vec<u8>);

/// A path's parameters. One that cannot be read names nothing, so it is not found.
pub struct Path<T>(pub T);

pub struct Query<T>(pub T);

/// A list's filter and its page.
pub struct Listing<F = Nothing>(pub F, pub Paging);

/// For a route that takes no body or no filter.
#[derive(serde::Deserialize, utoipa::ToSchema)]
#[serde(deny_unknown_fields)]
pub struct Nothing {}

impl<P: Permission> FromRequestParts<App> for Call<P> {
    type Rejection = Problem;

    async fn from_request_parts(parts: &mut Parts, _: &App) -> Result<Self> {
        Ok(parts
            .extensions
            .remove::<Call>()
            .ok_or(Error::Unauthenticated("A key is needed."))?
            .require()?)
    }
}

/// Two requests are the same if they have the same role, method, URL and content.
fn retry<P, B: AsRef<[u8]>>(
    parts: &Parts,
    call: &Call<P>,
    content: impl FnOnce() -> B,
) -> Result<Option<Retry>> {
    let Some(header) = parts.headers.get("idempotency-key") else { return Ok(None) };
    let key = header.to_str().ok().map(unquoted).filter(|key| (1..=255).contains(&key.len()));
    let key = key.ok_or_else(|| {
        Problem::new(
            ProblemKind::Malformed,
            "Idempotency-Key must be from 1 to 255 ASCII characters.",
        )
    })?;
    let target = parts.uri.path_and_query().map_or("", |target| target.as_str());
    let head = format!("{:?} {} {target}\n", call.actor.role, parts.method);
    Ok(Some(Retry::new(key, head.as_bytes(), content().as_ref())))
}

/// The IETF's draft writes a key as a quoted string, and most clients do not.
fn unquoted(key: &str) -> &str {
    let inner = key.strip_prefix('"').and_then(|key| key.strip_suffix('"'));
    inner.filter(|inner| !inner.contains(['"', '\\'])).unwrap_or(key)
}

/// The same for any spacing, and any order of fields.
fn canonical(body: &[u8]) -> String {
    let mut value: serde_json::Value = json::read(body).unwrap_or_default();
    value.sort_all_objects();
    value.to_string()
}

impl<P: Permission, T: DeserializeOwned + Send> FromRequest<App> for Input<P, T> {
    type Rejection = Problem;

    async fn from_request(request: Request, app: &App) -> Result<Self> {
        let (mut parts, body) = request.into_parts();
        let mut call = Call::<P>::from_request_parts(&mut parts, app).await?;
        let bytes = app.bodies.json(&call, body).await?;
        let value = match json::read(if bytes.is_empty() { b"{}" } else { &bytes }) {
            Err(_) if bytes.is_empty() => {
                return Err(Problem::new(
                    ProblemKind::Malformed,
                    "This request needs a JSON body.",
                ));
            }
            read => read?,
        };
        call.retry = retry(&parts, &call, || canonical(&bytes))?;
        Ok(Self(call, value))
    }
}

impl<P: Permission> FromRequest<App> for Upload<P> {
    type Rejection = Problem;

    async fn from_request(request: Request, app: &App) -> Result<Self> {
        let (mut parts, body) = request.into_parts();
        let mut call = Call::<P>::from_request_parts(&mut parts, app).await?;
        let route = parts.extensions.get::<MatchedPath>().map_or("", MatchedPath::as_str);
        let bytes = app.bodies.file(&call, file_kind(route), false, body).await?;
        if parts
            .headers
            .get(CONTENT_TYPE)
            .is_some_and(|kind| kind.as_bytes().starts_with(b"multipart/"))
        {
            return Err(Faults::one("", "Send the file itself as the body, as curl's `--data-binary @FILE` does, and not a form.").into());
        }
        call.retry = retry(&parts, &call, || &bytes)?;
        Ok(Self(call, bytes))
    }
}

impl<T: DeserializeOwned + Send> FromRequestParts<App> for Path<T> {
    type Rejection = Problem;

    async fn from_request_parts(parts: &mut Parts, app: &App) -> Result<Self> {
        let path = axum::extract::Path::from_request_parts(parts, app).await;
        path.map(|path| Self(path.0)).map_err(|_| {
            Problem::new(ProblemKind::NotFound, "Nothing has an id or a name of this form.")
        })
    }
}

fn read_query<T: DeserializeOwned>(parts: &Parts, wanted: impl Fn(&str) -> bool) -> Result<T> {
    Ok(json::read_query(parts.uri.query().unwrap_or_default(), wanted)?)
}

impl<T: DeserializeOwned> FromRequestParts<App> for Query<T> {
    type Rejection = Problem;

    async fn from_request_parts(parts: &mut Parts, _: &App) -> Result<Self> {
        read_query(parts, |_| true).map(Self)
    }
}

impl<F: DeserializeOwned> FromRequestParts<App> for Listing<F> {
    type Rejection = Problem;

    async fn from_request_parts(parts: &mut Parts, _: &App) -> Result<Self> {
        let is_paging = |name: &str| matches!(name, "cursor" | "limit");
        Ok(Self(read_query(parts, |name| !is_paging(name))?, read_query(parts, is_paging)?))
    }
}

/// An export's filter and its format.
pub struct Exporting<F = Nothing>(pub F, pub crate::files::export::FileFormat);

#[derive(serde::Deserialize, utoipa::IntoParams)]
#[into_params(parameter_in = Query)]
pub struct Format {
    /// Default: `csv`.
    #[param(inline)]
    pub format: Option<crate::files::export::FileFormat>,
}

impl<F: DeserializeOwned> FromRequestParts<App> for Exporting<F> {
    type Rejection = Problem;

    async fn from_request_parts(parts: &mut Parts, _: &App) -> Result<Self> {
        let Format { format } = read_query(parts, |name| name == "format")?;
        Ok(Self(read_query(parts, |name| name != "format")?, format.unwrap_or_default()))
    }
}

/// A query, and whether it asks for a dry run.
pub struct Tried<T>(pub T, pub DryRun);

impl<T: DeserializeOwned> FromRequestParts<App> for Tried<T> {
    type Rejection = Problem;

    async fn from_request_parts(parts: &mut Parts, _: &App) -> Result<Self> {
        let is_dry_run = |name: &str| name == "dry_run";
        Ok(Self(read_query(parts, |name| !is_dry_run(name))?, read_query(parts, is_dry_run)?))
    }
}
