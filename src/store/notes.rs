//! Who has a job, and ops' notes on it. Neither is an event, so no applicant or webhook learns of it.

use jiff::Timestamp;
use serde::{Deserialize, Serialize};
use utoipa::ToSchema;

use super::{Result, Session};
use crate::rules::access::Actor;
use crate::values::{Line, Page, Paging, Prose, QuoteId};

#[derive(Clone, Debug, Serialize, Deserialize, ToSchema)]
#[schema(as = QuoteNote)]
pub struct Note {
    pub id: i64,
    pub quote_id: QuoteId,
    pub at: Timestamp,
    pub actor: Actor,
    pub text: Prose,
}

impl Session {
    pub async fn add_note(
        &mut self,
        id: QuoteId,
        at: Timestamp,
        actor: &Actor,
        text: &str,
    ) -> Result<Note> {
        let sql = "INSERT INTO notes AS n (quote_id, at, actor, text) VALUES ($1, $2::timestamptz, $3::json, $4) RETURNING to_json(n)";
        self.sql(sql).bind(id.0).bind(at.to_string()).json(actor).bind(text).one().await
    }

    pub async fn notes(&mut self, id: QuoteId, paging: &Paging) -> Result<Page<Note>> {
        let query = self
            .sql("SELECT to_json(n) FROM notes n WHERE quote_id = $1")
            .bind(id.0)
            .and("id > $?::bigint", paging.after::<i64>()?);
        Ok(paging.page(query.order("id", paging.rows()).all().await?, |note: &Note| note.id))
    }

    pub async fn assign(&mut self, id: QuoteId, to: Option<&Line>) -> Result {
        let query = self.sql("UPDATE quotes SET assigned_to = $2 WHERE id = $1");
        query.bind(id.0).bind(to.map(|name| &**name)).run().await.map(drop)
    }
}
