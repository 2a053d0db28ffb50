//! Documents, kept as first made, and applicants' files.

use sqlx::Row;

use super::{Result, Session};
use crate::values::{FileId, QuoteId};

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

    /// Says whether this transaction is the one that is to make a document. It never waits, so it
    /// has no place in the order of locks.
    pub async fn try_lock_document(&mut self, quote: QuoteId, name: &str) -> Result<bool> {
        let sql = "SELECT to_json(pg_try_advisory_xact_lock(hashtextextended($1, 0)))";
        self.sql(sql).bind(format!("document\n{quote}\n{name}")).one().await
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

    pub async fn file(&mut self, id: FileId) -> Result<Option<Vec<u8>>> {
        let rows = self.sql("SELECT content FROM files WHERE id = $1").bind(id.0).rows().await?;
        Ok(rows.first().map(|row| row.try_get(0)).transpose()?)
    }

    pub async fn add_file(&mut self, quote: QuoteId, id: FileId, content: &[u8]) -> Result {
        self.sql("INSERT INTO files VALUES ($1, $2, $3)")
            .bind(id.0)
            .bind(quote.0)
            .bind(content)
            .run()
            .await
            .map(drop)
    }

    /// Says whether the quote had it.
    pub async fn remove_file(&mut self, quote: QuoteId, id: FileId) -> Result<bool> {
        Ok(self
            .sql("DELETE FROM files WHERE id = $1 AND quote_id = $2")
            .bind(id.0)
            .bind(quote.0)
            .run()
            .await?
            == 1)
    }
}
