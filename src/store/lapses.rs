//! Finds the quotes whose deadlines have passed.

use jiff::civil::Date;
use serde::Deserialize;

use super::{Result, Session};
use crate::values::QuoteId;

/// A quote that is due to lapse, with its place among the others.
#[derive(Clone, Copy, Deserialize)]
pub struct Lapse {
    pub id: QuoteId,
    last_day: Date,
    number: i64,
}

impl Session {
    /// The next few quotes whose last day is before `today`, earliest first.
    pub async fn lapsed(&mut self, today: Date, after: Option<Lapse>) -> Result<Vec<Lapse>> {
        let sql = "SELECT json_build_object('id', id, 'last_day', lapses_after, 'number', number) FROM quotes
            WHERE lapses_after < $1::date AND (lapses_after, number) > (coalesce($2::date, '-infinity'), $3)";
        let query = self.sql(sql).text(Some(today)).text(after.map(|last| last.last_day));
        query
            .bind(after.map_or(0, |last| last.number))
            .order("lapses_after, number", 50)
            .all()
            .await
    }
}
