//! Second comers: the payments in an offer, and the register that energisation fills.

use super::Book;
use crate::rules::charging::Job;
use crate::rules::quote::Kind;
use crate::rules::second_comers::*;
use crate::values::{Code, Faults, Line, Money, QuoteId, RebateId, Step};

impl Book {
    /// What a job owes towards earlier works on the assets that it uses.
    pub fn contributions(&self, job: &Job<'_>) -> Result<Vec<Contribution>, String> {
        let used = self.assets_of(job.design);
        let expenses =
            job.statement.figures.second_comers.map(|policy| policy.administrative_expenses);
        let due =
            self.funded_works.iter().filter(|works| used.contains(&works.asset)).map(|works| {
                let comer = SecondComer {
                    applied_on: job.application_date,
                    offered_on: self.today(),
                    required: job.required(),
                    would_share: self
                        .network
                        .0
                        .get(&works.asset)
                        .is_some_and(|asset| job.would_share(asset.details.level)),
                    administrative_expenses: expenses.unwrap_or_default(),
                };
                works.contribution(&comer, &self.reference.rpi)
            });
        due.filter_map(Result::transpose).collect()
    }

    fn contributor(&self, id: QuoteId, borne: Money) -> Contributor {
        Contributor { name: self[id].application.applicant.name.clone(), quote_id: Some(id), borne }
    }

    /// Turns a quote's second-comer payments, now received, into rebates.
    pub(super) fn pass_on_contributions(&mut self, id: QuoteId) {
        let (from_quote, owed_on) = (id, self.today());
        for due in self[id].terms().map(|terms| terms.contributions.clone()).unwrap_or_default() {
            let payer = self.contributor(id, due.payment.amount);
            let Some(works) = self.funded_works.iter_mut().find(|works| works.id == due.works)
            else {
                continue;
            };
            self.new.rebates.extend(
                works.receive(payer, due.administrative_expenses).into_iter().map(|owed| Rebate {
                    id: RebateId::generate(),
                    works: due.works.clone(),
                    owed_to: owed.name,
                    owed_to_quote: owed.quote_id,
                    from_quote,
                    amount: owed.borne,
                    owed_on,
                    paid_on: None,
                }),
            );
        }
    }

    pub(super) fn register_works(&mut self, id: QuoteId, extension_asset: Option<&Code>) -> Step {
        let Some(WorksToRegister { priced_on, extension, mut reinforcement }) =
            self[id].terms().map(|t| t.works.clone())
        else {
            return Ok(());
        };
        if let Some(asset) = extension_asset {
            let rating = self.network.0.get(asset).and_then(|asset| asset.details.rating_kva);
            reinforcement.push(Reinforcement {
                asset: asset.clone(),
                description: Line::own("Extension Assets"),
                funding: Funding::Extension,
                cost: extension,
                paid: extension,
                capacity_kva: rating.ok_or_else(|| {
                    Faults::one(
                        "/extension_asset",
                        "must be a registered asset that has a `rating_kva`",
                    )
                })?,
            });
        }
        for (index, works) in reinforcement.into_iter().enumerate() {
            let adopted = self[id].kind == Kind::PocOffer && works.funding == Funding::Extension;
            self.funded_works.push(FundedWorks {
                id: Code::own(format!("{}-{}", self[id].reference, index + 1)),
                asset: works.asset,
                description: works.description,
                funding: works.funding,
                cost: works.cost,
                capacity_kva: works.capacity_kva,
                connected_on: self.today(),
                adopted_estimate_on: adopted.then_some(priced_on),
                contributors: vec![self.contributor(id, works.paid)],
            });
        }
        Ok(())
    }
}
