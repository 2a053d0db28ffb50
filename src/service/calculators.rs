//! Questions that need the register, and change nothing.

use super::{Call, Result};
use crate::rules::access::Permission;
use crate::rules::charging::Job;
use crate::rules::curtailment::{Limit, LimitRequest};
use crate::rules::design::{Comparison, ComparisonRequest};
use crate::rules::ledger::{CapacityCheck, CapacityQuestion, Load};
use crate::rules::offers::{Book, Scope};

impl<P: Permission> Call<P> {
    pub async fn check_capacity(&self, question: &CapacityQuestion) -> Result<CapacityCheck> {
        let scope = Scope {
            pins: Vec::from_iter(question.pin()?),
            ..Scope::of_assets(question.asset.clone())
        };
        Ok(self.read_book(scope, |book| Ok(book.check_capacity(question)?)).await?.0)
    }

    pub async fn compare(&self, request: &ComparisonRequest) -> Result<Comparison> {
        let scope = Scope {
            pins: Vec::from_iter(request.site.centre()),
            ..Scope::of_assets(request.site.asset.clone())
        };
        Ok(self.read_book(scope, |book| self.compare_in(book, request)).await?.0)
    }

    fn compare_in(&self, book: &Book, request: &ComparisonRequest) -> Result<Comparison> {
        let (today, statement) = (self.today(), self.reference().statements.current(self.today())?);
        let chain = request
            .site
            .asset
            .as_ref()
            .map(|asset| book.ledger().headroom(asset))
            .unwrap_or_default();
        let region = request.region.unwrap_or(statement.figures.region);
        let survey = book.survey(None, &request.site, statement);
        Ok(request.compare(
            statement,
            (&chain, survey.as_ref()),
            today,
            |connection, plan, mut design| {
                let job = Job { region, ..Job::new(statement, today, connection, &design) };
                design.second_comer_payments = book
                    .contributions(
                        &job,
                        Load::of(
                            connection,
                            request.site.fault_level(connection, &statement.figures),
                        ),
                        Some(plan),
                        None,
                    )?
                    .into_iter()
                    .map(|due| due.payment)
                    .collect();
                Ok(design)
            },
        )?)
    }

    /// Only staff may name a registered asset, as its curve shows what other customers take.
    pub async fn curtailment_limit(&self, mut request: LimitRequest) -> Result<Limit> {
        let registered: Vec<_> =
            request.assets.iter().take(12).filter_map(|study| study.asset.clone()).collect();
        self.refuse_staff_field(registered.first().map(|_| "asset"))?;
        if !registered.is_empty() {
            let completed = self.read_book(Scope::of_assets(registered), |book| {
                let mut request = request.clone();
                Ok(book.complete_study(&mut request, None).map(|()| request)?)
            });
            request = completed.await?.0;
        }
        let library =
            self.library(&request.profile_ids(), self.actor.confine(None).as_ref()).await?;
        Ok(self.blocking(move || request.limit(&library)).await??)
    }
}
