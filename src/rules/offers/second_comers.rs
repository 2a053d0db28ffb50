//! Second comers: the payments in an offer, and the register that energisation fills.

use jiff::civil::Date;
use serde::{Deserialize, Serialize};
use utoipa::ToSchema;

use super::book::At;
use super::{Book, Kind};
use crate::rules::charging::{Basis, Charge, ChargeLine, Design, Job, LineKind, Work};
use crate::rules::network::Network;
use crate::rules::second_comers::{Contribution, Contributor, FundedWorks, Funding, SecondComer};
use crate::values::{Code, Faults, Kva, Line, Money, QuoteId, RebateId, Step};

/// What the operator owes an earlier customer out of a later one's payment (Schedule 22, 1.35).
#[derive(Clone, Debug, Serialize, Deserialize, ToSchema)]
pub struct Rebate {
    pub id: RebateId,
    pub works: Code,
    pub owed_to: Line,
    /// The earlier customer's quote, if it was made here.
    pub owed_to_quote: Option<QuoteId>,
    pub from_quote: QuoteId,
    pub amount: Money,
    pub owed_on: Date,
    pub paid_on: Option<Date>,
}

/// What an offer's works will add to the register, once they are energised.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct WorksToRegister {
    priced_on: Date,
    extension: Money,
    reinforcement: Vec<Reinforcement>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
struct Reinforcement {
    asset: Code,
    description: Line,
    funding: Funding,
    cost: Money,
    paid: Money,
    capacity_kva: Kva,
}

impl WorksToRegister {
    /// An item of reinforcement belongs to the asset at its level that the design reinforces.
    pub(super) fn of(design: &Design, charge: &Charge, network: &Network, priced_on: Date) -> Self {
        let enhanced = design
            .enhanced_scheme
            .as_ref()
            .filter(|scheme| charge.basis == Basis::EnhancedScheme && scheme.is_operators());
        let items = &enhanced.unwrap_or(&design.minimum_scheme).items;
        let over_threshold = charge.lines.iter().any(|line| line.kind == LineKind::HighCostExcess);
        let reinforcement = items.iter().zip(&charge.lines).filter_map(|(item, line)| {
            let (upgrade, asset) = design.reinforces.iter().find_map(|upgrade| {
                let asset = network
                    .0
                    .get(&upgrade.asset)
                    .filter(|asset| Some(asset.details.level) == item.level)?;
                Some((upgrade, asset))
            })?;
            let added = upgrade.adds_import_kva.max(upgrade.adds_export_kva);
            let capacity_kva = line
                .new_network_capacity()
                .unwrap_or(asset.details.rating_kva.unwrap_or_default() + added);
            capacity_kva.is_positive().then(|| Reinforcement {
                asset: asset.id.clone(),
                description: item.description.clone(),
                funding: funding(line, over_threshold),
                cost: line.cost,
                paid: line.customer_pays,
                capacity_kva,
            })
        });
        let extension = charge.lines.iter().filter(|line| line.work == Some(Work::Extension));
        Self {
            priced_on,
            extension: extension.map(|line| line.customer_pays).sum(),
            reinforcement: reinforcement.collect(),
        }
    }
}

fn funding(line: &ChargeLine, over_threshold: bool) -> Funding {
    if line.customer_pays == line.cost {
        Funding::ReinforcementByCustomer
    } else if !line.customer_pays.is_positive() {
        Funding::ReinforcementByOperator
    } else if over_threshold {
        Funding::ReinforcementAboveThreshold
    } else {
        Funding::ReinforcementApportioned
    }
}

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

    fn contributor(&self, at: At, borne: Money) -> Contributor {
        Contributor {
            name: self[at].application.applicant.name.clone(),
            quote_id: Some(self[at].id),
            borne,
        }
    }

    /// Turns a quote's second-comer payments, now received, into rebates.
    pub(super) fn pass_on_contributions(&mut self, at: At) {
        let (from_quote, owed_on) = (self[at].id, self.today());
        for due in
            self[at].terms.iter().flat_map(|terms| terms.contributions.clone()).collect::<Vec<_>>()
        {
            let payer = self.contributor(at, due.payment.amount);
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

    pub(super) fn register_works(&mut self, at: At, extension_asset: Option<&Code>) -> Step {
        let Some(WorksToRegister { priced_on, extension, mut reinforcement }) =
            self[at].terms.as_ref().map(|t| t.works.clone())
        else {
            return Ok(());
        };
        if let Some(id) = extension_asset {
            let rating = self.network.0.get(id).and_then(|asset| asset.details.rating_kva);
            reinforcement.push(Reinforcement {
                asset: id.clone(),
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
            let adopted = self[at].kind == Kind::PocOffer && works.funding == Funding::Extension;
            self.funded_works.push(FundedWorks {
                id: Code::own(format!("{}-{}", self[at].reference, index + 1)),
                asset: works.asset,
                description: works.description,
                funding: works.funding,
                cost: works.cost,
                capacity_kva: works.capacity_kva,
                connected_on: self.today(),
                adopted_estimate_on: adopted.then_some(priced_on),
                contributors: vec![self.contributor(at, works.paid)],
            });
        }
        Ok(())
    }
}
