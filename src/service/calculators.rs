//! Questions that need the register, and change nothing.

use super::{Call, Result, blocking};
use crate::rules::access::Permission;
use crate::rules::charging::{Job, WhatIf};
use crate::rules::curtailment::{Limit, LimitRequest};
use crate::rules::design::{Comparison, ComparisonRequest};
use crate::rules::network::{CapacityCheck, CapacityQuestion};
use crate::store::Scope;

impl<P: Permission> Call<P> {
    pub async fn check_capacity(&self, question: &CapacityQuestion) -> Result<CapacityCheck> {
        let book = self.read_book(Scope::of_assets([question.asset.clone()])).await?;
        Ok(question.answer(&book.headroom(&question.asset))?)
    }

    pub async fn compare(&self, request: &ComparisonRequest) -> Result<Comparison> {
        let book = self.read_book(Scope::of_assets(request.site.asset.clone())).await?;
        let (today, statement) = (self.today(), self.reference().statements.current(self.today())?);
        let chain =
            request.site.asset.as_ref().map(|asset| book.headroom(asset)).unwrap_or_default();
        let region = request.region.unwrap_or(statement.figures.region);
        Ok(request.compare(statement, &chain, today, |connection, mut design| {
            let job = Job {
                statement,
                region,
                application_date: today,
                connection,
                design: &design,
                what_if: WhatIf::default(),
            };
            design.second_comer_payments =
                book.contributions(&job)?.into_iter().map(|due| due.payment).collect();
            Ok(design)
        })?)
    }

    /// Only staff may name a registered asset, as its curve shows what other customers take.
    pub async fn curtailment_limit(&self, mut request: LimitRequest) -> Result<Limit> {
        let registered: Vec<_> =
            request.assets.iter().take(12).filter_map(|study| study.asset.clone()).collect();
        self.refuse_staff_field(registered.first().map(|_| "asset"))?;
        if !registered.is_empty() {
            self.read_book(Scope::of_assets(registered))
                .await?
                .complete_study(&mut request, None)?;
        }
        let library = self
            .session()
            .library(&request.profile_ids(), self.actor.confine(None).as_ref())
            .await?;
        Ok(blocking(move || request.limit(&library)).await??)
    }
}
