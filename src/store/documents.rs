//! Documents, kept as first made.

use sqlx::Row;

use super::{Result, Session};
use crate::values::QuoteId;

impl Session {
    pub async fn document(&mut self, quote: QuoteId, name: &str) -> Result<Option<Vec<u8>>> {
        let rows = self
            .sql("SELECT pdf FROM documents WHERE quote_id = $1 AND name = $2")
            .bind(quote.0)
            .bind(name)
            .rows()
            .await?;
        Ok(rows.first().map(|row| row.try_get(0)).transpose()?)
    }

    /// If another replica got there first, its copy stays.
    pub async fn keep_document(&mut self, quote: QuoteId, name: &str, pdf: &[u8]) -> Result {
        self.sql("INSERT INTO documents VALUES ($1, $2, $3) ON CONFLICT DO NOTHING")
            .bind(quote.0)
            .bind(name)
            .bind(pdf)
            .run()
            .await
            .map(drop)
    }
}
