//! Who paid for which asset, and the rebates that follow.

use std::collections::BTreeSet;

use jiff::civil::Date;

use super::{Result, Session};
use crate::rules::second_comers::{FundedWorks, Rebate};
use crate::values::{Code, Page, Paging, RebateId};

impl Session {
    /// In order of id.
    pub async fn funded_works_by_id<'a>(
        &mut self,
        ids: impl Iterator<Item = &'a Code>,
    ) -> Result<Vec<FundedWorks>> {
        self.sql("SELECT to_json(w) FROM funded_works w WHERE id = ANY($1) ORDER BY id")
            .texts(ids)
            .all()
            .await
    }

    pub async fn funded_works_on(&mut self, assets: &BTreeSet<&Code>) -> Result<Vec<FundedWorks>> {
        if assets.is_empty() {
            return Ok(Vec::new());
        }
        self.sql("SELECT to_json(w) FROM funded_works w WHERE asset = ANY($1) ORDER BY id")
            .texts(assets)
            .all()
            .await
    }

    pub async fn funded_works(
        &mut self,
        asset: Option<&Code>,
        after: Option<&Code>,
        rows: i64,
    ) -> Result<Vec<FundedWorks>> {
        self.sql("SELECT to_json(w) FROM funded_works w WHERE true")
            .and("asset = $?", asset)
            .and("id > $?", after)
            .order("id", rows)
            .all()
            .await
    }

    pub async fn rebates(&mut self, paid: Option<bool>, paging: &Paging) -> Result<Page<Rebate>> {
        let query = self
            .sql("SELECT to_json(r) FROM rebates r WHERE true")
            .and("(paid_on IS NOT NULL) = $?::boolean", paid);
        let rows = query
            .and("id > $?::uuid", paging.after::<RebateId>()?)
            .order("id", paging.rows())
            .all()
            .await?;
        Ok(paging.page(rows, |rebate: &Rebate| rebate.id))
    }

    /// A rebate that is paid already keeps its date.
    pub async fn mark_rebate(
        &mut self,
        id: RebateId,
        paid_on: Option<Date>,
    ) -> Result<Option<Rebate>> {
        let sql = "UPDATE rebates r SET paid_on = CASE WHEN $2::date IS NOT NULL THEN coalesce(paid_on, $2::date) END WHERE id = $1 RETURNING to_json(r)";
        self.sql(sql).bind(id.0).text(paid_on).optional().await
    }
}
