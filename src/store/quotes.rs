//! Reading quotes, their offers and their history.

use jiff::Timestamp;
use jiff::civil::Date;
use serde::Deserialize;
use utoipa::IntoParams;

use super::query::Query;
use super::search::RARE;
use super::{Result, Session};
use crate::rules::billing::Invoice;
use crate::rules::calendar;
use crate::rules::design::Study;
use crate::rules::offers::InspectionOutcome;
use crate::rules::premises::Postcode;
use crate::rules::quote::{Event, EventKind, Kind, Offer, Quote, Status};
use crate::values::{Code, Faults, Line, Page, Paging, QuoteId, email_key, name_of};

const WHOLE: &str = "SELECT json_build_object(
    'quote', q.state,
    'assigned_to', assigned_to,
    'offer', (SELECT offer FROM offers WHERE quote_id = q.id AND revision <= coalesce(standing_revision, 2147483647)
              ORDER BY revision DESC LIMIT 1),
    'invoices', (SELECT coalesce(json_agg(i ORDER BY number), '[]') FROM invoices i WHERE quote_id = q.id),
    'history', CASE WHEN strpos(q.state::text, 'former_addressees') = 0 THEN '[]' ELSE (
        SELECT coalesce(json_agg(e ORDER BY id), '[]') FROM events e WHERE quote_id = q.id
        AND id <= (SELECT max(id) FROM events WHERE quote_id = q.id AND type = 'transferred')) END)";

/// A quote, with the offer that stands and its invoices.
#[derive(Deserialize)]
pub struct StoredQuote {
    pub quote: Quote,
    pub offer: Option<Offer>,
    pub invoices: Vec<Invoice>,
    pub assigned_to: Option<Line>,
    /// Its events up to the last transfer, if it has had one. They tell its applicants' records apart.
    pub history: Vec<Event>,
}

#[derive(Clone, Debug, Default, Deserialize, IntoParams)]
#[serde(deny_unknown_fields)]
#[into_params(parameter_in = Query)]
pub struct QuoteFilter {
    /// Any part of the reference, the applicant's name or email, the agent's name, or the premises' address,
    /// postcode or MPAN. Or an invoice's number. No character is special, and case and accents do not count.
    pub q: Option<Line>,
    pub status: Option<Status>,
    pub kind: Option<Kind>,
    /// Such as `Q-000123`.
    pub reference: Option<Code>,
    pub postcode: Option<Postcode>,
    /// The applicant's, in any case.
    pub email: Option<Line>,
    /// For staff. An applicant sees only its own.
    pub organisation: Option<Code>,
    /// For staff, in any case.
    pub assigned_to: Option<Line>,
    /// The first and last day on which the quote was made.
    pub created_from: Option<Date>,
    pub created_to: Option<Date>,
    /// The same, for the Application Date. With either, the list is in that order.
    pub applied_from: Option<Date>,
    pub applied_to: Option<Date>,
}

impl Query<'_> {
    /// Keeps the rows of `q` that pass all of a filter but its text.
    pub(super) fn filtered(self, filter: &QuoteFilter) -> Result<Self> {
        let mut faults = Faults::default();
        let QuoteFilter { created_from, created_to, applied_from, applied_to, .. } = *filter;
        for (at, day) in [
            ("/created_from", created_from),
            ("/created_to", created_to),
            ("/applied_from", applied_from),
            ("/applied_to", applied_to),
        ] {
            day.map(|day| faults.date(at, day));
        }
        faults.finish()?;
        let number = filter.reference.as_ref().map(|reference| {
            reference.trim_start_matches(['Q', 'q', '-']).parse().unwrap_or(0_i64)
        });
        Ok(self
            .and("status = $?", filter.status.as_ref().map(name_of))
            .and("kind = $?", filter.kind.as_ref().map(name_of))
            .and("q.number = $?::bigint", number)
            .and("postcode = $?", filter.postcode.as_ref())
            .and("email = $?", filter.email.as_ref().map(|email| email_key(email)))
            .and("organisation = $?", filter.organisation.as_ref())
            .and("lower(assigned_to) = lower($?)", filter.assigned_to.as_ref())
            .and("created_at >= $?::timestamptz", created_from.map(calendar::start_of))
            .and("created_at < $?::timestamptz", created_to.map(calendar::close_of))
            .and("application_date >= $?::timestamptz", applied_from.map(calendar::start_of))
            .and("application_date < $?::timestamptz", applied_to.map(calendar::close_of)))
    }
}

impl Session {
    pub async fn quote(&mut self, id: QuoteId) -> Result<Option<StoredQuote>> {
        self.sql(WHOLE).push(" FROM quotes q WHERE id = $1").bind(id.0).optional().await
    }

    /// Reads a quote, and keeps any step or erasure from changing it until the transaction ends.
    pub async fn hold_quote(&mut self, id: QuoteId) -> Result<Quote> {
        self.sql("SELECT state FROM quotes WHERE id = $1 FOR SHARE").bind(id.0).one().await
    }

    pub async fn organisation_of(&mut self, id: QuoteId) -> Result<Option<Code>> {
        self.sql("SELECT to_json(organisation) FROM quotes WHERE id = $1")
            .bind(id.0)
            .optional()
            .await
    }

    /// Newest first.
    pub async fn quotes(
        &mut self,
        filter: &QuoteFilter,
        paging: &Paging,
    ) -> Result<Page<StoredQuote>> {
        let by_application = filter.applied_from.or(filter.applied_to).is_some();
        let first = if by_application { "application_date" } else { "created_at" };
        let (order, text) = (format!("{first} DESC, number DESC"), filter.q.as_deref());
        let before = format!(
            "({first}, number) < (($?::json ->> 0)::timestamptz, ($?::json ->> 1)::bigint)"
        );
        let (cursor, mut rows) = (paging.after::<(Timestamp, i64)>()?, Vec::new());
        // Common text soon fills a page from the latest quotes, where the index would find them all.
        if text.is_some() {
            let latest = self
                .sql(WHOLE)
                .push(" FROM (SELECT * FROM quotes q WHERE true")
                .filtered(filter)?;
            let latest = latest.and_json(&before, cursor).order(&order, RARE * paging.rows());
            rows = latest
                .push(") q WHERE true")
                .matching(text, false)
                .order(&order, paging.rows())
                .all()
                .await?;
        }
        if (rows.len() as i64) < paging.rows() {
            let all = self
                .sql(WHOLE)
                .push(" FROM quotes q WHERE true")
                .filtered(filter)?
                .matching(text, true);
            rows = all.and_json(&before, cursor).order(&order, paging.rows()).all().await?;
        }
        Ok(paging.page(rows, |StoredQuote { quote, .. }| {
            (
                quote
                    .dates()
                    .application_date
                    .filter(|_| by_application)
                    .unwrap_or(quote.created_at),
                quote.number,
            )
        }))
    }

    pub async fn offers(&mut self, id: QuoteId, paging: &Paging) -> Result<Page<Offer>> {
        let query = self
            .sql("SELECT offer FROM offers WHERE quote_id = $1")
            .bind(id.0)
            .and("revision > $?::bigint", paging.after::<u32>()?);
        Ok(paging.page(query.order("revision", paging.rows()).all().await?, |offer: &Offer| {
            offer.revision
        }))
    }

    /// One revision, or the latest.
    pub async fn offer(&mut self, id: QuoteId, revision: Option<u32>) -> Result<Option<Offer>> {
        let query = self
            .sql("SELECT offer FROM offers WHERE quote_id = $1")
            .bind(id.0)
            .and("revision = $?::bigint", revision);
        query.order("revision DESC", 1).optional().await
    }

    /// The latest, unless an earlier one was signed.
    pub(super) async fn standing_offer(&mut self, id: QuoteId) -> Result<Option<Offer>> {
        let query = self.sql("SELECT offer FROM offers JOIN quotes ON id = quote_id WHERE id = $1 AND revision <= coalesce(standing_revision, revision)");
        query.bind(id.0).order("revision DESC", 1).optional().await
    }

    pub async fn study(&mut self, id: QuoteId) -> Result<Option<Study>> {
        self.sql("SELECT study FROM studies WHERE quote_id = $1").bind(id.0).optional().await
    }

    pub async fn events(&mut self, id: QuoteId, paging: &Paging) -> Result<Page<Event>> {
        let query = self
            .sql("SELECT to_json(e) FROM events e WHERE quote_id = $1")
            .bind(id.0)
            .and("id > $?::bigint", paging.after::<i64>()?);
        Ok(paging.page(query.order("id", paging.rows()).all().await?, |event: &Event| event.id))
    }

    /// One event of a kind, or the latest.
    pub async fn event(
        &mut self,
        id: QuoteId,
        kind: EventKind,
        event: Option<i64>,
    ) -> Result<Option<Event>> {
        let query = self
            .sql("SELECT to_json(e) FROM events e WHERE quote_id = $1 AND type = $2")
            .bind(id.0)
            .bind(name_of(&kind));
        query.and("id = $?::bigint", event).order("id DESC", 1).optional().await
    }

    pub async fn inspections(&mut self, builder: &str) -> Result<Vec<InspectionOutcome>> {
        self.sql("SELECT to_json(i) FROM inspections i WHERE lower(builder) = lower($1) ORDER BY position").bind(builder).all().await
    }
}
