//! Work that is not finished: a designer's on a quote, and anyone's between two pages.

use jiff::Timestamp;
use serde::{Deserialize, Serialize};
use serde_json::Value;
use sqlx::Row;

use super::{Result, Session};
use crate::rules::access::Actor;
use crate::values::QuoteId;

#[derive(Serialize, Deserialize)]
pub struct DesignDraft {
    pub quote_id: QuoteId,
    pub saved_at: Timestamp,
    pub saved_by: Actor,
    /// As it was typed, sound or not.
    pub form: Value,
}

impl Session {
    pub async fn scrap(&mut self, sign_in: &[u8], name: &str) -> Result<Option<Vec<u8>>> {
        let query = self.sql("SELECT content FROM scraps WHERE sign_in = $1 AND name = $2");
        let rows = query.bind(sign_in).bind(name).rows().await?;
        Ok(rows.first().map(|row| row.try_get(0)).transpose()?)
    }

    pub async fn scrap_size(&mut self, sign_in: &[u8], name: &str) -> Result<Option<usize>> {
        let sql = "SELECT to_json(length(content)) FROM scraps WHERE sign_in = $1 AND name = $2";
        self.sql(sql).bind(sign_in).bind(name).optional().await
    }

    pub async fn keep_scrap(&mut self, sign_in: &[u8], name: &str, content: &[u8]) -> Result {
        let sql =
            "INSERT INTO scraps SELECT hash, $2, $3 FROM sign_ins WHERE hash = $1 FOR KEY SHARE
            ON CONFLICT (sign_in, name) DO UPDATE SET content = excluded.content";
        self.sql(sql).bind(sign_in).bind(name).bind(content).run().await.map(drop)
    }

    pub async fn design_draft(&mut self, id: QuoteId) -> Result<Option<DesignDraft>> {
        self.sql("SELECT to_json(d) FROM design_drafts d WHERE quote_id = $1")
            .bind(id.0)
            .optional()
            .await
    }

    pub async fn save_design_draft(&mut self, draft: &DesignDraft) -> Result {
        let sql = "INSERT INTO design_drafts (quote_id, saved_at, saved_by, form)
            SELECT quote_id, saved_at, saved_by, form FROM json_populate_record(NULL::design_drafts, $1::json)
            ON CONFLICT (quote_id) DO UPDATE SET (saved_at, saved_by, form) = (excluded.saved_at, excluded.saved_by, excluded.form)";
        self.sql(sql).json(draft).run().await.map(drop)
    }

    pub async fn discard_design_draft(&mut self, id: QuoteId) -> Result {
        self.sql("DELETE FROM design_drafts WHERE quote_id = $1").bind(id.0).run().await.map(drop)
    }
}
