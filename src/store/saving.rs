//! Saves what a step changed: in one statement, and then its tallies in another.

use jiff::Timestamp;
use jiff::civil::Date;
use serde::Serialize;

use super::assets::TALLY;
use super::query::Query;
use super::search::Words;
use super::{Result, Session};
use crate::rules::design::Study;
use crate::rules::ledger::Tallies;
use crate::rules::offers::Changes;
use crate::rules::premises::{Postcode, PremisesKey};
use crate::rules::quote::{Kind, Quote, Status};
use crate::values::{Code, QuoteId, email_key};

/// The rows' own locks keep a tally right, so a step under very many roots need not queue for all.
const MOST_ROOTS: usize = 20;

// A quote's or an offer's document goes in beside its row, so that Postgres parses it only once.
const QUOTES: &str = "quote AS (
    INSERT INTO quotes
    SELECT id, number, organisation, kind, status, created_at, application_date, postcode, email, agent_email,
        design_due_on, issued_late_on, lapses_after, curtailment_due_on, claims_on, ($@::text[])[ordinality]::json,
        address_key, mpan, standing_revision
    FROM json_populate_recordset(NULL::quotes, $?::json) WITH ORDINALITY
    ON CONFLICT (id) DO UPDATE SET
        (organisation, status, application_date, postcode, email, agent_email, design_due_on, issued_late_on, lapses_after,
         curtailment_due_on, claims_on, state, address_key, mpan, standing_revision)
      = (excluded.organisation, excluded.status, excluded.application_date, excluded.postcode, excluded.email, excluded.agent_email,
         excluded.design_due_on, excluded.issued_late_on, excluded.lapses_after, excluded.curtailment_due_on,
         excluded.claims_on, excluded.state, excluded.address_key, excluded.mpan, excluded.standing_revision)),";

const WORDS: &str = "words AS (
    INSERT INTO search SELECT number, folded(words) FROM json_populate_recordset(NULL::search, $?::json)
    ON CONFLICT (number) DO UPDATE SET words = excluded.words WHERE search.words <> excluded.words),";

const OFFERS: &str = "offer AS (
    INSERT INTO offers SELECT quote_id, revision, ($@::text[])[ordinality]::json
    FROM json_populate_recordset(NULL::offers, $?::json) WITH ORDINALITY),";

const STUDIES: &str = "study AS (
    INSERT INTO studies SELECT quote_id, study FROM json_populate_recordset(NULL::studies, $?::json)
    ON CONFLICT (quote_id) DO UPDATE SET study = excluded.study),";

/// Each event goes into the outbox in the statement that records it.
const EVENTS: &str = "event AS (
    INSERT INTO events (quote_id, organisation, type, at, actor, status, detail)
    SELECT quote_id, organisation, type, at, actor, status, detail FROM json_populate_recordset(NULL::events, $?::json)
    RETURNING id, quote_id, organisation, type),
delivery AS (
    INSERT INTO deliveries (webhook_id, quote_id, event_id, state, next_attempt_at)
    SELECT w.id, e.quote_id, e.id, CASE WHEN w.disabled THEN 'dead' ELSE 'pending' END, CASE WHEN NOT w.disabled THEN now() END
    FROM event e JOIN webhooks w
      ON NOT w.removed AND coalesce(w.organisation = e.organisation, true) AND coalesce(e.type = ANY(w.types), true)
    ORDER BY e.id),";

/// The rows are all of their quotes' duties. One with no date names a quote that has none left.
const DUTIES: &str = "listed AS (SELECT * FROM json_populate_recordset(NULL::duties, $?::json)),
discharged AS (
    DELETE FROM duties d WHERE quote_id = ANY(ARRAY(SELECT quote_id FROM listed))
      AND NOT EXISTS (SELECT FROM listed WHERE (quote_id, list) = (d.quote_id, d.list))),
duty AS (
    INSERT INTO duties SELECT quote_id, list, due_on, number FROM listed WHERE due_on IS NOT NULL
    ON CONFLICT (quote_id, list) DO UPDATE SET due_on = excluded.due_on),";

const INVOICES: &str = "invoice AS (
    INSERT INTO invoices
    SELECT id, number, quote_id, quote_reference, organisation, customer, customer_address, statement, statement_version, kind,
        description, net, vat, gross, vat_rates, issued_on, due_on, credits, status, paid, credited, refunded, outstanding,
        refund_due, next_due_on, stage, replaces, works
    FROM json_populate_recordset(NULL::invoices, $?::json)
    ON CONFLICT (id) DO UPDATE SET
        (status, paid, credited, refunded, outstanding, refund_due, next_due_on)
      = (excluded.status, excluded.paid, excluded.credited, excluded.refunded, excluded.outstanding,
         excluded.refund_due, excluded.next_due_on)),";

const PAYMENTS: &str = "payment AS (
    INSERT INTO payments SELECT id, invoice_id, amount, reference, recorded_at, received_on, reverses, part_of
    FROM json_populate_recordset(NULL::payments, $?::json)),";

const REBATES: &str = "rebate AS (
    INSERT INTO rebates SELECT id, works, owed_to, owed_to_quote, from_quote, amount, owed_on, paid_on
    FROM json_populate_recordset(NULL::rebates, $?::json)),";

const INSPECTIONS: &str = "inspection AS (
    INSERT INTO inspections (quote_id, builder, voltage, passed)
    SELECT quote_id, builder, voltage, passed FROM json_populate_recordset(NULL::inspections, $?::json)),";

const ASSETS: &str = "asset AS (
    INSERT INTO assets (id, details, profiles, commitments)
    SELECT * FROM json_to_recordset($?::json) AS a (id text, details jsonb, profiles jsonb, commitments jsonb)
    ON CONFLICT (id) DO UPDATE SET
        (details, profiles, commitments) = (excluded.details, excluded.profiles, excluded.commitments)),";

const FUNDED_WORKS: &str = "works AS (
    INSERT INTO funded_works
    SELECT id, asset, description, funding, cost, capacity_kva, connected_on, adopted_estimate_on, contributors, above_threshold,
        coalesce(only_if_joined, false)
    FROM json_populate_recordset(NULL::funded_works, $?::json)
    ON CONFLICT (id) DO UPDATE SET
        (asset, description, funding, cost, capacity_kva, connected_on, adopted_estimate_on, contributors, above_threshold)
      = (excluded.asset, excluded.description, excluded.funding, excluded.cost, excluded.capacity_kva,
         excluded.connected_on, excluded.adopted_estimate_on, excluded.contributors, excluded.above_threshold)),";

#[derive(Serialize)]
struct QuoteRow<'a> {
    id: QuoteId,
    number: i64,
    organisation: &'a Code,
    kind: Kind,
    status: Status,
    created_at: Timestamp,
    application_date: Option<Timestamp>,
    postcode: Option<&'a Postcode>,
    email: String,
    agent_email: Option<String>,
    design_due_on: Option<Date>,
    issued_late_on: Option<Date>,
    lapses_after: Option<Date>,
    curtailment_due_on: Option<Date>,
    claims_on: Option<Vec<&'a Code>>,
    standing_revision: Option<u32>,
    #[serde(flatten)]
    premises: Option<PremisesKey>,
}

#[derive(Serialize)]
struct OfferRow {
    quote_id: QuoteId,
    revision: u32,
}

#[derive(Serialize)]
struct StudyRow<'a> {
    quote_id: QuoteId,
    study: &'a Study,
}

impl<'a> From<&'a Quote> for QuoteRow<'a> {
    fn from(quote: &'a Quote) -> Self {
        let (application, dates) = (&quote.application, quote.dates());
        Self {
            id: quote.id,
            number: quote.number,
            organisation: &quote.organisation,
            kind: quote.kind,
            status: quote.status(),
            created_at: quote.created_at,
            application_date: dates.application_date,
            postcode: application.premises.postcode.as_ref(),
            email: email_key(&application.applicant.email),
            agent_email: application.agent.as_ref().map(|agent| email_key(&agent.email)),
            design_due_on: quote.design_due_on(),
            issued_late_on: dates.late.map(|_| dates.due_on.unwrap_or(quote.expenses.noticed_on)),
            lapses_after: quote.lapses_after(),
            curtailment_due_on: quote.curtailment().and_then(|curtailed| curtailed.next_due_on()),
            claims_on: quote.claim().map(|claim| claim.listed_on().collect()),
            premises: quote.premises_key(),
            standing_revision: Some(quote.standing_revision())
                .filter(|&own| own < quote.revision()),
        }
    }
}

impl Query<'_> {
    fn part<T: Serialize>(self, sql: &str, rows: &[T]) -> Self {
        if rows.is_empty() { self } else { self.push_next(sql).json(rows) }
    }

    /// `$@` in `sql` stands for the documents, one for each row.
    fn part_with_documents(
        self,
        sql: &str,
        rows: &[impl Serialize],
        documents: &[impl Serialize],
    ) -> Result<Self> {
        let Some((before, after)) = sql.split_once("$@").filter(|_| !rows.is_empty()) else {
            return Ok(self);
        };
        let documents =
            documents.iter().map(serde_json::to_string).collect::<serde_json::Result<Vec<_>>>()?;
        Ok(self.push(before).push_next("$?").bind(documents).part(after, rows))
    }
}

impl Session {
    /// Gives new invoices their numbers. Answers with each tally that changed, as it now is.
    pub async fn save(&mut self, changes: &mut Changes) -> Result<Tallies> {
        let unnumbered: Vec<_> =
            changes.invoices.iter_mut().filter(|invoice| invoice.number == 0).collect();
        if !unnumbered.is_empty() {
            // The counter stays locked until the commit, and goes back if there is none.
            self.begin().await?;
            let take = self.sql(
                "UPDATE invoice_counter SET last = last + $1 RETURNING to_json(last - $1 + 1)",
            );
            let first: i64 = take.bind(unnumbered.len() as i64).one().await?;
            unnumbered
                .into_iter()
                .zip(first..)
                .for_each(|(invoice, number)| invoice.number = number);
        }
        let quotes: Vec<_> = changes.quotes.iter().map(QuoteRow::from).collect();
        let offers: Vec<_> = changes
            .offers
            .iter()
            .map(|offer| OfferRow { quote_id: offer.quote_id, revision: offer.revision })
            .collect();
        let studies: Vec<_> = changes
            .studies
            .iter()
            .map(|(quote_id, study)| StudyRow { quote_id: *quote_id, study })
            .collect();
        let statement = self
            .sql("WITH ")
            .part_with_documents(QUOTES, &quotes, &changes.quotes)?
            .part_with_documents(OFFERS, &offers, &changes.offers)?
            .part(WORDS, &Vec::from_iter(changes.quotes.iter().map(Words::from)))
            .part(STUDIES, &studies)
            .part(DUTIES, &changes.duties)
            .part(EVENTS, &changes.events)
            .part(INVOICES, &changes.invoices)
            .part(PAYMENTS, &changes.payments)
            .part(INSPECTIONS, &changes.inspections)
            .part(ASSETS, &changes.assets)
            .part(FUNDED_WORKS, &changes.funded_works)
            .part(REBATES, &changes.rebates);
        statement.push("done AS (SELECT) SELECT").run().await?;
        self.add_to_tallies(changes).await
    }

    /// Steps under one root take turns from here to their commits, so it comes last. They queue for a
    /// lock on the root, since all who wait for a row wake at each commit.
    async fn add_to_tallies(&mut self, changes: &Changes) -> Result<Tallies> {
        if changes.tallies.is_empty() {
            return Ok(Tallies::new());
        }
        let sql = format!(
            "INSERT INTO tallies AS t
            SELECT asset, claims, held, offered, named FROM json_populate_recordset(NULL::tallies, $1::json)
            WHERE (SELECT count(pg_advisory_xact_lock(7002, root)) FROM unnest(ARRAY(SELECT hashtext(unnest((SELECT $2))) ORDER BY 1)) root) >= 0
            ORDER BY asset
            ON CONFLICT (asset) DO UPDATE SET claims = t.claims + excluded.claims, held = add_up(t.held, excluded.held),
                offered = add_up(t.offered, excluded.offered), named = coalesce(excluded.named, t.named)
            RETURNING json_build_array(asset, {TALLY})"
        );
        let roots = changes.tallied.iter().filter(|asset| asset.details.parent.is_none());
        let roots = roots.map(|asset| &asset.id).take(MOST_ROOTS);
        Ok(self.sql(sql).json(&changes.tallies).texts(roots).all().await?.into_iter().collect())
    }
}
