//! Finding a person in quotes, and writing over them.

use super::{Result, Session};
use crate::rules::quote::{Event, Offer, Removal};
use crate::values::{QuoteId, email_key};

impl Session {
    /// The quotes on which someone is the applicant or the agent, or once was.
    pub async fn quotes_of_person(&mut self, email: &str) -> Result<Vec<QuoteId>> {
        // Only a quote that has been changed can name anyone who is not in its two columns.
        let sql = "WITH changed AS MATERIALIZED (
                SELECT DISTINCT quote_id FROM events WHERE type IN ('transferred', 'changed', 'revised'))
            SELECT to_json(id) FROM (
                SELECT id FROM quotes WHERE email = $1 OR agent_email = $1
                UNION SELECT id FROM changed, LATERAL (SELECT id, state FROM quotes WHERE id = quote_id OFFSET 0) q
                WHERE strpos(lower(state::text), to_json($1)::text) > 0 OR EXISTS (
                    SELECT FROM offers WHERE offers.quote_id = q.id AND strpos(lower(offer::text), to_json($1)::text) > 0)
            ) found";
        self.sql(sql).bind(email_key(email)).order("id", 500).all().await
    }

    /// A quote's offers, and its events in order.
    pub async fn whole_record(&mut self, id: QuoteId) -> Result<(Vec<Offer>, Vec<Event>)> {
        let offers =
            self.sql("SELECT offer FROM offers WHERE quote_id = $1").bind(id.0).all().await?;
        let events = self.sql("SELECT to_json(e) FROM events e WHERE quote_id = $1 ORDER BY id");
        Ok((offers, events.bind(id.0).all().await?))
    }

    /// Writes erased offers and events over the old, and drops the letters that were made from them.
    pub async fn overwrite_erased(
        &mut self,
        id: QuoteId,
        offers: &[Offer],
        events: &[Event],
    ) -> Result {
        self.sql("SELECT set_config('gridquote.erasing', 'on', true)").run().await?;
        let sql = "WITH
            offer AS (UPDATE offers SET offer = o FROM json_array_elements($2::json) o
                      WHERE quote_id = $1 AND revision = (o ->> 'revision')::int),
            event AS (UPDATE events SET detail = e -> 'detail', actor = (e ->> 'actor')::json FROM json_array_elements($3::json) e
                      WHERE quote_id = $1 AND id = (e ->> 'id')::bigint)
            DELETE FROM documents WHERE quote_id = $1 AND name NOT LIKE 'invoice-%'";
        self.sql(sql).bind(id.0).json(offers).json(events).run().await.map(drop)
    }

    /// Deletes the files, notes and working papers that go with a person.
    pub async fn delete_papers(&mut self, id: QuoteId, removal: &Removal) -> Result {
        if removal.is_of_present_person() {
            let sql = "WITH
                file AS (DELETE FROM files WHERE quote_id = $1),
                note AS (DELETE FROM notes WHERE quote_id = $1),
                draft AS (DELETE FROM design_drafts WHERE quote_id = $1)
                DELETE FROM studies WHERE quote_id = $1 AND coalesce(study -> 'case', study #> '{plan,siting}') IS NOT NULL";
            return self.sql(sql).bind(id.0).run().await.map(drop);
        }
        for tenure in removal.tenures() {
            let sql = "WITH file AS (DELETE FROM files WHERE quote_id = $1 AND id = ANY($2::uuid[]))
                DELETE FROM notes WHERE quote_id = $1 AND at BETWEEN $3::timestamptz AND $4::timestamptz";
            let query = self.sql(sql).bind(id.0).texts(&tenure.files);
            query.bind(tenure.from.to_string()).bind(tenure.until.to_string()).run().await?;
        }
        Ok(())
    }
}
