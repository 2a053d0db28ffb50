//! Errors, as RFC 9457 problem documents.

use axum::http::header::{CONTENT_TYPE, RETRY_AFTER, WWW_AUTHENTICATE};
use axum::http::{HeaderValue, StatusCode};
use axum::response::{IntoResponse, Response};
use serde::Serialize;
use utoipa::ToSchema;

use crate::files::json::JsonError;
use crate::service::Error;
use crate::values::{Fault, Faults, name_of};

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum ProblemKind {
    Malformed,
    Unauthenticated,
    Forbidden,
    NotFound,
    MethodNotAllowed,
    TooSlow,
    Conflict,
    TooLarge,
    Invalid,
    IdempotencyKeyReused,
    RateLimited,
    Internal,
    NotBuilt,
    Unavailable,
}

#[derive(Debug, Serialize, ToSchema)]
pub struct Problem {
    /// Stable: programs may rely on it.
    #[serde(rename = "type")]
    #[schema(example = "urn:gridquote:problem:invalid")]
    urn: String,
    pub title: &'static str,
    pub status: u16,
    pub detail: String,
    /// With the status 422: every fault that was found.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub errors: Option<Vec<Fault>>,
    #[serde(skip)]
    pub cause: Option<Cause>,
}

/// Why the service failed. It goes to the log, and not to the caller.
#[derive(Clone, Debug)]
pub struct Cause(pub String);

pub type Result<T> = std::result::Result<T, Problem>;

impl ProblemKind {
    fn status_and_title(self) -> (u16, &'static str) {
        match self {
            Self::Malformed => (400, "The request cannot be read"),
            Self::Unauthenticated => (401, "A valid key is needed"),
            Self::Forbidden => (403, "Not allowed"),
            Self::NotFound => (404, "Not found"),
            Self::MethodNotAllowed => (405, "Method not allowed"),
            Self::TooSlow => (408, "The request came too slowly"),
            Self::Conflict => (409, "Not possible as things stand"),
            Self::TooLarge => (413, "The request is too large"),
            Self::Invalid => (422, "The request is not valid"),
            Self::IdempotencyKeyReused => (422, "The idempotency key has been used"),
            Self::RateLimited => (429, "Too many requests"),
            Self::Internal => (500, "Something went wrong"),
            Self::NotBuilt => (501, "Not in this build"),
            Self::Unavailable => (503, "The service is unavailable"),
        }
    }
}

impl Problem {
    pub fn new(kind: ProblemKind, detail: impl ToString) -> Self {
        let (status, title) = kind.status_and_title();
        let errors = (status == 422).then(Vec::new);
        Self {
            urn: format!("urn:gridquote:problem:{}", name_of(&kind)),
            title,
            status,
            detail: detail.to_string(),
            errors,
            cause: None,
        }
    }

    pub fn busy(cause: &str) -> Self {
        Error::Unavailable(cause.into()).into()
    }

    /// Gives any body this problem's status and headers.
    pub fn wrap(self, body: impl IntoResponse) -> Response {
        let mut response =
            (StatusCode::from_u16(self.status).unwrap_or(StatusCode::INTERNAL_SERVER_ERROR), body)
                .into_response();
        response.headers_mut().extend(match self.status {
            401 => Some((WWW_AUTHENTICATE, HeaderValue::from_static("Bearer"))),
            429 | 503 => Some((RETRY_AFTER, HeaderValue::from_static("1"))),
            _ => None,
        });
        self.cause.map(|cause| response.extensions_mut().insert(cause));
        response
    }
}

impl IntoResponse for Problem {
    fn into_response(self) -> Response {
        let body = serde_json::to_string(&self).unwrap_or_default();
        self.wrap(([(CONTENT_TYPE, "application/problem+json")], body))
    }
}

impl From<Faults> for Problem {
    fn from(faults: Faults) -> Self {
        let errors = faults.into_vec();
        let first = errors
            .first()
            .map(|fault| format!("{} {}", fault.pointer, fault.detail))
            .unwrap_or_default();
        let more = if errors.len() > 1 {
            format!(" (and {} more)", errors.len() - 1)
        } else {
            String::new()
        };
        Self {
            errors: Some(errors),
            ..Self::new(ProblemKind::Invalid, first.trim_start().to_owned() + &more)
        }
    }
}

impl From<Error> for Problem {
    fn from(error: Error) -> Self {
        let kind = match error {
            Error::Invalid(faults) => return faults.into(),
            Error::Unauthenticated(_) => ProblemKind::Unauthenticated,
            Error::Forbidden(_) => ProblemKind::Forbidden,
            Error::NotFound(_) => ProblemKind::NotFound,
            Error::Conflict(_) => ProblemKind::Conflict,
            Error::KeyReused => ProblemKind::IdempotencyKeyReused,
            Error::Unavailable(_) => ProblemKind::Unavailable,
            Error::NotBuilt => ProblemKind::NotBuilt,
            Error::Internal(_) => ProblemKind::Internal,
        };
        Self {
            cause: error.cause().map(|cause| Cause(cause.to_owned())),
            ..Self::new(kind, &error)
        }
    }
}

impl From<JsonError> for Problem {
    fn from(error: JsonError) -> Self {
        match error {
            JsonError::Malformed(detail) => Self::new(ProblemKind::Malformed, detail),
            JsonError::Invalid(faults) => faults.into(),
        }
    }
}
