//! Shares of other customers' works: the payments in an offer, and the register that energisation fills.

use std::collections::{BTreeMap, BTreeSet};

use jiff::civil::Date;
use rust_decimal::Decimal;

use super::{Book, Reach};
use crate::rules::billing::InvoiceKind;
use crate::rules::charging::Job;
use crate::rules::design::Plan;
use crate::rules::ledger::{Headroom, Load};
use crate::rules::network::{Commitment, UpgradeWorks};
use crate::rules::quote::{Kind, Quote};
use crate::rules::second_comers::*;
use crate::values::{Code, Faults, Line, Money, QuoteId, RebateId, Step};

impl Book {
    /// What a job owes towards works on the assets that it uses. `id` is its quote, if it has one.
    pub fn contributions(
        &self,
        job: &Job<'_>,
        load: Load,
        plan: Option<&Plan>,
        id: Option<QuoteId>,
    ) -> Result<Vec<Contribution>, String> {
        let (ledger, mut due) = (self.ledger(), Vec::new());
        let expenses =
            job.statement.figures.second_comers.map(|policy| policy.administrative_expenses);
        let is_small = job.design.is_small_job(job.connection, &job.statement.figures);
        let assets = self.assets_of(job.design).into_iter().filter_map(|id| self.network.0.get(id));
        for asset in assets.filter(|asset| asset.is_local() || !is_small) {
            let room = ledger.room(asset);
            let shares = |behind| {
                shares_of_committed(
                    job,
                    load,
                    Headroom { offered: room.offered.minus(behind), ..room },
                )
            };
            // The claims are read one by one only where their totals leave it in doubt.
            if !shares(Load::default()).is_empty() {
                due.extend(shares(
                    id.map(|id| self.not_ahead_of(id, &asset.id)).unwrap_or_default(),
                ));
            }

            let further = Vec::from_iter(
                job.design.reinforces.iter().filter(|named| named.asset == asset.id).cloned(),
            );
            let replaced =
                asset.commitments.iter().filter(|one| asset.supersedes(&one.upgrade, &further));
            let replaced = BTreeSet::from_iter(replaced.flat_map(|one| &one.funded_works));
            let comer = SecondComer {
                applied_on: job.application_date,
                offered_on: self.today(),
                required: job.required(),
                would_share: job.would_share(asset.details.level),
                administrative_expenses: expenses.unwrap_or_default(),
            };
            for works in self.funded_works.iter().filter(|works| {
                works.asset == asset.id && !works.only_if_joined && !replaced.contains(&works.id)
            }) {
                due.extend(works.contribution(&comer, &self.reference.rpi)?);
            }
        }
        if let Some(siting) = plan.and_then(|plan| plan.siting.as_ref()) {
            let shares = shares_on_model(job, load, &siting.substation, &siting.relies_on, &due);
            due.extend(shares);
        }
        Ok(due)
    }

    /// A job's own claim and those that came after it. They do not make it rely on an upgrade.
    fn not_ahead_of(&self, id: QuoteId, asset: &Code) -> Load {
        let (quote, turn) = (&self[id], self[id].turn());
        if turn != (Some(self.turn.now), self.turn.order) || quote.linked_to.is_some() {
            self.need(asset, Reach::Energised);
        }
        let mut jobs = BTreeMap::<_, Load>::new();
        for entry in self
            .claiming(asset)
            .filter_map(Quote::entry)
            .filter(|entry| entry.job == quote.job() || entry.turn > turn)
        {
            let counted = jobs.entry(entry.job).or_default();
            *counted = counted.with(entry.claim.load, Decimal::max);
        }
        jobs.into_values().fold(Load::default(), Load::plus)
    }

    /// From acceptance, an offer's upgrades are there for everyone.
    pub(super) fn commit_upgrades(&mut self, id: QuoteId) {
        let quote = &self.quotes[&id];
        for upgrade in quote.claim().into_iter().flat_map(|claim| &claim.reinforces) {
            let asset = self.network.0.get_mut(&upgrade.asset);
            let Some(asset) = asset.filter(|asset| asset.commitment(&upgrade.upgrade).is_none())
            else {
                continue;
            };
            let priced = quote.terms().into_iter().flat_map(|terms| &terms.works.reinforcement);
            let works = priced
                .filter(|item| item.is_part_of(upgrade))
                .map(|item| item.works.clone())
                .collect();
            asset.commitments.push(Commitment::to(upgrade.clone(), works));
        }
    }

    fn contributor(&self, id: QuoteId, borne: Money) -> Contributor {
        Contributor { name: self[id].application.applicant.name.clone(), quote_id: Some(id), borne }
    }

    /// Turns a quote's second-comer payments, now received, into rebates. One is given back if its
    /// period has ended before this connection is made (Schedule 22, 1.29 and 1.37).
    pub(super) fn pass_on_contributions(&mut self, id: QuoteId, owed_on: Date) -> Step {
        for due in self[id].terms().map(|terms| terms.contributions.clone()).unwrap_or_default() {
            let payer = self.contributor(id, due.payment.amount);
            let works = self
                .funded_works
                .iter_mut()
                .find(|works| works.id == due.works && due.purpose != Purpose::Upgrade);
            let Some(works) = works else { continue };
            if !works.is_in_period(owed_on) {
                let kept = self.account(id).billed(InvoiceKind::ConnectionCharge) - payer.borne;
                self.credit_all(
                    id,
                    InvoiceKind::ConnectionCharge,
                    kept,
                    "The period for paying towards earlier works has ended",
                )?;
            } else if due.purpose == Purpose::Rebate {
                self.new.rebates.extend(
                    works.receive(payer, due.administrative_expenses).into_iter().map(|owed| {
                        Rebate {
                            id: RebateId::generate(),
                            works: due.works.clone(),
                            owed_to: owed.name,
                            owed_to_quote: owed.quote_id,
                            from_quote: id,
                            amount: owed.borne,
                            owed_on,
                            paid_on: None,
                        }
                    }),
                );
            }
        }
        Ok(())
    }

    /// The reinforcement that a job has paid towards, whether it named it or relied on it.
    fn paid_towards(&self, id: QuoteId) -> Vec<Reinforcement> {
        let Some(terms) = self[id].terms() else { return Vec::new() };
        let shared = terms
            .contributions
            .iter()
            .filter(|due| due.purpose == Purpose::Upgrade)
            .collect::<Vec<_>>();
        let relied_on = shared
            .chunk_by(|a, b| (&a.asset, &a.works) == (&b.asset, &b.works))
            .filter_map(|dues| {
                let asset = self.network.0.get(&dues[0].asset)?;
                let works = asset.works_of(asset.commitment(&dues[0].works)?).into_iter().zip(dues);
                Some(works.map(|(works, due)| Reinforcement {
                    asset: due.asset.clone(),
                    upgrade: Some(due.works.clone()),
                    funding: if works.above_threshold.is_some() {
                        Funding::ReinforcementAboveThreshold
                    } else {
                        Funding::ReinforcementApportioned
                    },
                    paid: due.payment.amount.min(works.cost),
                    works,
                }))
            });
        terms.works.reinforcement.iter().cloned().chain(relied_on.flatten()).collect()
    }

    pub(super) fn redate_works(&mut self, id: QuoteId, on: Date) {
        let prefix = format!("{}-", self[id].reference);
        for works in self.funded_works.iter_mut().filter(|works| works.id.starts_with(&prefix)) {
            works.connected_on = on;
        }
    }

    /// An upgrade is registered once, by the first job on it to be energised.
    pub(super) fn register_works(
        &mut self,
        id: QuoteId,
        extension_asset: Option<&Code>,
        on: Date,
    ) -> Step {
        let Some(own) = self[id].terms().map(|terms| terms.works.clone()) else { return Ok(()) };
        let commitment = |item: &Reinforcement| {
            self.network
                .0
                .get(&item.asset)?
                .commitments
                .iter()
                .find(|one| item.is_part_of(&one.upgrade))
        };
        let mut new = self.paid_towards(id);
        new.retain(|item| {
            item.works.capacity_kva.is_positive() && !commitment(item).is_some_and(|one| one.built)
        });
        if let Some(asset) = extension_asset {
            let details = self.network.0.get(asset).map(|asset| &asset.details);
            let (level, capacity_kva) = details
                .and_then(|details| Some((details.level, details.rating_kva?)))
                .ok_or_else(|| {
                    Faults::one(
                        "/extension_asset",
                        "must be a registered asset that has a `rating_kva`",
                    )
                })?;
            let cost = own.extension_at(level);
            let works = UpgradeWorks {
                description: Line::own("Extension Assets"),
                cost,
                capacity_kva,
                fault_rating_mva: None,
                above_threshold: None,
            };
            new.push(Reinforcement {
                asset: asset.clone(),
                upgrade: None,
                funding: Funding::Extension,
                paid: cost,
                works,
            });
        }
        for (index, item) in new.into_iter().enumerate() {
            let (entry, is_extension) = (
                Code::own(format!("{}-{}", self[id].reference, index + 1)),
                item.funding == Funding::Extension,
            );
            let mut commitments = self
                .network
                .0
                .get_mut(&item.asset)
                .into_iter()
                .flat_map(|asset| &mut asset.commitments);
            if let Some(commitment) =
                commitments.find(|one| !is_extension && item.is_part_of(&one.upgrade))
            {
                commitment.built = true;
                commitment.funded_works.push(entry.clone());
            }
            self.funded_works.push(FundedWorks {
                id: entry,
                asset: item.asset,
                description: item.works.description,
                funding: item.funding,
                cost: item.works.cost,
                capacity_kva: item.works.capacity_kva,
                connected_on: on,
                adopted_estimate_on: (is_extension && self[id].kind == Kind::PocOffer)
                    .then_some(own.priced_on),
                contributors: vec![self.contributor(id, item.paid)],
                above_threshold: item.works.above_threshold,
                only_if_joined: false,
            });
        }
        Ok(())
    }
}
