//! What every request gets: an id, a trace, a time limit, a line in the log and a measurement.

use std::borrow::Cow;
use std::fmt::Write;
use std::panic::AssertUnwindSafe;
use std::time::{Duration, Instant};

use axum::extract::{MatchedPath, Request, State};
use axum::http::header::{CACHE_CONTROL, X_CONTENT_TYPE_OPTIONS};
use axum::http::{HeaderName, HeaderValue};
use axum::middleware::Next;
use axum::response::{IntoResponse, Response};
use futures_util::FutureExt;
use metrics_exporter_prometheus::{PrometheusBuilder, PrometheusHandle};

use super::App;
use super::admission::Ticket;
use super::problem::{Cause, Problem};
use crate::service::{Error, within};

const REQUEST_ID: HeaderName = HeaderName::from_static("x-request-id");
const TRACEPARENT: HeaderName = HeaderName::from_static("traceparent");
const SECONDS: &str = "gridquote_request_seconds";
const FAILURES: &str = "gridquote_server_errors_total";
const USUAL_LIMIT: Duration = Duration::from_secs(10);
const LONG_LIMIT: Duration = Duration::from_secs(600);
const LONG_ROUTES: &[&str] = &[
    "/reports",
    "/streets/",
    "/model",
    "/files",
    "/imports/",
    "/exports/",
    "/profiles",
    "/erasures",
    "/sandbox/",
    "pdf",
    "/curtailment/",
    "/console/study",
    "/upload",
];

pub fn install_metrics() -> anyhow::Result<PrometheusHandle> {
    let seconds = [0.001, 0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1.0, 2.5, 10.0];
    let handle = PrometheusBuilder::new().set_buckets(&seconds)?.install_recorder()?;
    metrics::describe_histogram!(SECONDS, "The time to answer, by route and class of status.");
    metrics::describe_counter!(FAILURES, "Answers with a status of 500 or more.");
    metrics::counter!(FAILURES).increment(0);
    let kept = handle.clone();
    // Samples pile up until they are sorted into buckets.
    tokio::spawn(async move {
        loop {
            tokio::time::sleep(Duration::from_secs(1)).await;
            kept.run_upkeep();
        }
    });
    Ok(handle)
}

/// The trace id and flags of a W3C `traceparent`.
fn trace_of(header: &str) -> Option<(u128, u8)> {
    let is_hex = |part: &&str| part.bytes().all(|byte| matches!(byte, b'0'..=b'9' | b'a'..=b'f'));
    let mut parts = header.split('-');
    let mut next = |length| {
        u128::from_str_radix(parts.next().filter(|part| part.len() == length).filter(is_hex)?, 16)
            .ok()
    };
    let (version, trace, parent, flags) = (next(2)?, next(32)?, next(16)?, next(2)?);
    (version != 0xff && trace != 0 && parent != 0 && (version > 0 || parts.next().is_none()))
        .then_some((trace, flags as u8 & 1))
}

fn header(request: &Request, name: HeaderName) -> Option<&str> {
    request.headers().get(name)?.to_str().ok()
}

fn method_of(request: &Request) -> &'static str {
    ["GET", "POST", "PUT", "DELETE"]
        .into_iter()
        .find(|known| request.method() == known)
        .unwrap_or("other")
}

pub async fn observe(State(app): State<App>, mut request: Request, next: Next) -> Response {
    let started = Instant::now();
    let (trace, flags) = header(&request, TRACEPARENT)
        .and_then(trace_of)
        .unwrap_or_else(|| (fastrand::u128(1..), 0));
    let mut traceparent = String::with_capacity(55);
    _ = write!(traceparent, "00-{trace:032x}-{:016x}-{flags:02x}", fastrand::u64(1..));
    let given = header(&request, REQUEST_ID).filter(|id| (1..=100).contains(&id.len()));
    let request_id = given.unwrap_or(&traceparent[36..52]).to_owned();
    // The route's pattern is logged, and never its path or query, which may hold personal data.
    let matched = request.extensions().get::<MatchedPath>().cloned();
    let route = matched.as_ref().map_or("unknown", MatchedPath::as_str);
    let method = method_of(&request);

    let limit =
        if LONG_ROUTES.iter().any(|part| route.contains(part)) { LONG_LIMIT } else { USUAL_LIMIT };
    let ticket = Ticket::default();
    request.extensions_mut().insert(ticket.clone());
    let mut response = match within(limit, AssertUnwindSafe(next.run(request)).catch_unwind()).await
    {
        Ok(Ok(response)) => response,
        Ok(Err(_)) => Problem::from(Error::Internal("a handler panicked".into())).into_response(),
        Err(_) => Problem::busy("the request ran out of time").into_response(),
    };
    // The large answers that need no key are constants, which take no memory of their own.
    if let Some(admitted) = ticket.admitted() {
        response = app.bodies.answer(&admitted.party, response).await.into_response();
    }

    let (status, elapsed) = (response.status(), started.elapsed());
    let class =
        ["1xx", "2xx", "3xx", "4xx", "5xx"][usize::from(status.as_u16() / 100).clamp(1, 5) - 1];
    if status.is_server_error() {
        metrics::counter!(FAILURES).increment(1);
    }
    metrics::histogram!(SECONDS, "method" => method, "route" => Cow::from(route.to_owned()), "status" => class).record(elapsed);
    let caller = ticket.admitted().map(|admitted| &*admitted.id);
    let (status, micros, trace_id) =
        (status.as_u16(), elapsed.as_micros() as u64, &traceparent[3..35]);
    match response.extensions().get::<Cause>() {
        Some(Cause(cause)) => {
            tracing::error!(method, route, status, micros, caller, request_id, trace_id, cause)
        }
        None => tracing::info!(method, route, status, micros, caller, request_id, trace_id),
    }
    let headers = response.headers_mut();
    headers.extend(
        [(REQUEST_ID, request_id), (TRACEPARENT, traceparent)]
            .into_iter()
            .filter_map(|(name, value)| Some((name, value.try_into().ok()?))),
    );
    headers.insert(X_CONTENT_TYPE_OPTIONS, HeaderValue::from_static("nosniff"));
    headers.entry(CACHE_CONTROL).or_insert(HeaderValue::from_static("no-store"));
    response
}
