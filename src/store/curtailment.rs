//! Profiles, instructions and prices.

use jiff::civil::Date;
use sqlx::Row;

use super::{Result, Session};
use crate::files::profile::ProfileSummary;
use crate::rules::curtailment::{Instruction, Library, PriceStatement, Profile};
use crate::values::{Code, InstructionId, Page, Paging, ProfileId, QuoteId, name_of};

impl Session {
    pub async fn add_profile(
        &mut self,
        owner: &Code,
        profile: &Profile,
        summary: &ProfileSummary,
    ) -> Result {
        let query = self
            .sql("INSERT INTO profiles VALUES ($1, $2, $3, $4::json, $5)")
            .bind(summary.id.0)
            .bind(&**owner);
        query
            .bind(name_of(&profile.kind))
            .json(summary)
            .bind(profile.to_bytes())
            .run()
            .await
            .map(drop)
    }

    pub async fn profiles_of(&mut self, owner: &Code) -> Result<i64> {
        self.sql("SELECT to_json(count(*)) FROM profiles WHERE organisation = $1")
            .bind(&**owner)
            .one()
            .await
    }

    pub async fn profiles(
        &mut self,
        owner: Option<&Code>,
        id: Option<ProfileId>,
        paging: &Paging,
    ) -> Result<Page<ProfileSummary>> {
        let query = self
            .sql("SELECT summary FROM profiles WHERE true")
            .and("organisation = $?", owner)
            .and("id = $?::uuid", id);
        let rows = query
            .and("id < $?::uuid", paging.after::<ProfileId>()?)
            .order("id DESC", paging.rows())
            .all()
            .await?;
        Ok(paging.page(rows, |summary: &ProfileSummary| summary.id))
    }

    /// The size of the library that the same arguments would load.
    pub async fn half_hours_in(
        &mut self,
        ids: &[ProfileId],
        owner: Option<&Code>,
    ) -> Result<usize> {
        let sql = "SELECT to_json(coalesce(sum(length(points) / 12), 0)) FROM profiles WHERE id = ANY($1::uuid[])";
        self.sql(sql).texts(ids).and("organisation = $?", owner).one().await
    }

    /// Those of the ids that exist, and belong to `owner` if one is given.
    pub async fn library(&mut self, ids: &[ProfileId], owner: Option<&Code>) -> Result<Library> {
        if ids.is_empty() {
            return Ok(Library::new());
        }
        let query = self
            .sql("SELECT id, to_json(kind), points FROM profiles WHERE id = ANY($1::uuid[])")
            .texts(ids)
            .and("organisation = $?", owner);
        let read = |row: &sqlx::postgres::PgRow| -> Result<_> {
            Ok((
                ProfileId(row.try_get(0)?),
                Profile::from_bytes(
                    serde_json::from_str(row.try_get_unchecked(1)?)?,
                    row.try_get(2)?,
                ),
            ))
        };
        query.rows().await?.iter().map(read).collect()
    }

    pub async fn instructions(&mut self, id: QuoteId) -> Result<Vec<Instruction>> {
        self.sql("SELECT to_json(i) FROM instructions i WHERE quote_id = $1 AND NOT voided ORDER BY start, id").bind(id.0).all().await
    }

    pub async fn add_instructions(&mut self, instructions: &[Instruction]) -> Result {
        let sql = "INSERT INTO instructions
            SELECT id, quote_id, direction, start, \"end\", kva, cause, false FROM json_populate_recordset(NULL::instructions, $1::json)";
        self.sql(sql).json(instructions).run().await.map(drop)
    }

    pub async fn void_instruction(&mut self, id: InstructionId) -> Result {
        self.sql("UPDATE instructions SET voided = true WHERE id = $1")
            .bind(id.0)
            .run()
            .await
            .map(drop)
    }

    /// A later statement for the same period replaces an earlier one, which is kept.
    pub async fn add_prices(&mut self, statement: &PriceStatement) -> Result {
        let sql = "INSERT INTO curtailment_prices (period_start, import_per_mvah, export_per_mvah, statement)
            SELECT (s ->> 'period_start')::date, (s -> 'import' ->> 'exceeded_per_mvah')::numeric, (s -> 'export' ->> 'exceeded_per_mvah')::numeric, s
            FROM (SELECT $1::json AS s) given";
        self.sql(sql).json(statement).run().await.map(drop)
    }

    pub async fn prices(&mut self, period_start: Date) -> Result<Option<PriceStatement>> {
        self.sql("SELECT statement FROM curtailment_prices WHERE period_start = $1::date")
            .text(Some(period_start))
            .order("position DESC", 1)
            .optional()
            .await
    }
}
