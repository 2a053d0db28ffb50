//! Who is let in, and how many at once.

use std::num::NonZeroU32;
use std::sync::{Arc, OnceLock};

use axum::extract::{Request, State};
use axum::http::header::AUTHORIZATION;
use axum::http::{Extensions, HeaderMap};
use axum::middleware::Next;
use axum::response::Response;
use governor::{DefaultKeyedRateLimiter, Quota, RateLimiter};

use super::App;
use super::problem::{Problem, ProblemKind, Result};
use super::server::Introduction;
use crate::rules::access::Actor;
use crate::service::{Call, Error, Usage};
use crate::shares::{Party, Share, Shares};
use crate::values::Line;

/// Past this many callers, those who have been idle are forgotten.
const MOST_CALLERS: usize = 50_000;

pub struct Admission {
    rates: Option<DefaultKeyedRateLimiter<Line>>,
    in_flight: Shares,
}

/// Whom a request was let in for. It is in the request's extensions from the start, and is filled
/// in once the caller is known.
#[derive(Clone, Default)]
pub struct Ticket(Arc<OnceLock<Admitted>>);

pub struct Admitted {
    /// The key's id or the token's subject, for the log.
    pub id: Line,
    pub party: Party,
    /// The request keeps its shares until its answer is ready to be sent.
    _usage: Usage,
}

impl Ticket {
    pub fn admitted(&self) -> Option<&Admitted> {
        self.0.get()
    }
}

impl Admission {
    /// One organisation may have `most_in_flight` requests at once.
    pub fn new(rate: Option<NonZeroU32>, most_in_flight: usize) -> Self {
        Self {
            rates: rate.map(|rate| RateLimiter::keyed(Quota::per_second(rate))),
            in_flight: Shares::allowing_each(most_in_flight),
        }
    }

    /// Lets a request in, if its key is within its rate and its organisation within its share.
    pub fn admit(&self, call: &Call, request: &Extensions) -> Result<()> {
        if let Some(introduction) = request.get::<Introduction>() {
            introduction.has_shown_a_key();
        }
        if let Some(Ticket(ticket)) = request.get() {
            let (id, party) = (call.actor.id.clone(), call.party());
            ticket.get_or_init(|| Admitted { id, party, _usage: call.usage.clone() });
        }
        self.within_rate(&call.actor)?;
        call.usage.keep(self.place_for(&call.party())?);
        Ok(())
    }

    pub fn place_for(&self, party: &Party) -> Result<Share> {
        let place = self.in_flight.try_take(party, 1);
        place.ok_or_else(|| Problem::busy("too many requests are in flight"))
    }

    fn within_rate(&self, actor: &Actor) -> Result<()> {
        let Some(rates) = &self.rates else { return Ok(()) };
        if rates.len() > MOST_CALLERS {
            rates.retain_recent();
        }
        rates.check_key(&actor.id).map_err(|_| {
            Problem::new(
                ProblemKind::RateLimited,
                "This key has used its requests for this second.",
            )
        })
    }
}

pub fn bearer(headers: &HeaderMap) -> Result<&str> {
    let header = headers.get(AUTHORIZATION).and_then(|value| value.to_str().ok()?.split_once(' '));
    let bearer = header.filter(|(scheme, _)| scheme.eq_ignore_ascii_case("bearer"));
    let (_, bearer) =
        bearer.ok_or(Error::Unauthenticated("Send the header `Authorization: Bearer KEY`."))?;
    Ok(bearer.trim())
}

/// Runs before the body is read, so nobody without a key can make the service hold one.
pub async fn authenticate(
    State(app): State<App>,
    mut request: Request,
    next: Next,
) -> Result<Response> {
    let call = app.service.authenticate(bearer(request.headers())?).await?;
    app.admission.admit(&call, request.extensions())?;
    request.extensions_mut().insert(call);
    Ok(next.run(request).await)
}
