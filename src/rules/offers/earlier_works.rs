//! Jobs that are fed through an accepted offer's new main or new substation.
//!
//! Such a job pays towards those works as a second comer (Schedule 22, 1.29), and cannot be energised
//! before them. If they fall through, it is priced again.

use serde_json::json;

use super::Book;
use crate::rules::charging::{Job, service_kva};
use crate::rules::mains::Works;
use crate::rules::quote::{EventKind, Kind, Quote, Status};
use crate::rules::second_comers::{Contribution, Contributor, FundedWorks, Funding, SecondComer};
use crate::values::{Code, Line, QuoteId, Step, ensure};

const FELL_THROUGH: &str =
    "The works for an earlier customer, which it was to be fed through, will not be built.";

fn works_of(quote: &Quote) -> Option<&Works> {
    Some(&quote.claim()?.placed.as_ref()?.works)
}

impl Book {
    /// The accepted offers, other than `own`, whose new mains or new substation would carry these works.
    pub(super) fn hosts_of(&self, works: &Works, own: Option<QuoteId>) -> Vec<QuoteId> {
        let accepted = |reference: &str| {
            let mut others = self.quotes.values().filter(|quote| Some(quote.id) != own);
            others.find(|quote| quote.reference == reference && quote.status().holds_capacity())
        };
        let host_of = |works: &Works| accepted(&works.tee.as_ref()?.offer);
        let mains = std::iter::successors(host_of(works), |host| host_of(works_of(host)?));
        let substation = works.new_substation.as_ref().and_then(|new| accepted(&new.offer));
        mains.take(self.quotes.len()).chain(substation).map(|host| host.id).collect()
    }

    /// An offer's new main or new substation, as an entry for the register of funded works.
    fn shared_works(&self, host: &Quote) -> Option<FundedWorks> {
        let (placed, priced) = (host.claim()?.placed.as_ref()?, &host.terms()?.works);
        let built = placed.works.new_substation.as_ref().filter(|new| new.offer == host.reference);
        let (description, capacity_kva) = match built {
            Some(new) => ("a new substation and its HV cable", new.transformer.kva),
            None => ("a new main", service_kva(3, placed.works.main()?.cable.rating_amps.0)),
        };
        let (name, cost) = (host.application.applicant.name.clone(), priced.extension);
        Some(FundedWorks {
            id: Code::own(format!("{}-site-works", host.reference)),
            asset: placed.substation.clone(),
            description: Line::own(description),
            funding: Funding::Extension,
            cost,
            capacity_kva,
            connected_on: host.energised_on().unwrap_or(self.today()),
            adopted_estimate_on: (host.kind == Kind::PocOffer).then_some(priced.priced_on),
            contributors: vec![Contributor { name, quote_id: Some(host.id), borne: cost }],
            above_threshold: None,
            only_if_joined: true,
        })
    }

    /// What a job owes towards the works that it is fed through.
    pub(super) fn shares_of_hosts(
        &self,
        job: &Job<'_>,
        hosts: &[QuoteId],
    ) -> Result<Vec<Contribution>, String> {
        let expenses =
            job.statement.figures.second_comers.map(|policy| policy.administrative_expenses);
        let comer = SecondComer {
            applied_on: job.application_date,
            offered_on: self.today(),
            required: job.required(),
            would_share: true,
            administrative_expenses: expenses.unwrap_or_default(),
        };
        let mut shares = Vec::new();
        for host in hosts.iter().map(|&host| &self[host]) {
            let Some(works) = self.shared_works(host) else { continue };
            let Some(mut share) = works.contribution(&comer, &self.reference.rpi)? else {
                continue;
            };
            if host.energised_on().is_none() {
                let description = &share.payment.description;
                share.payment.description = Line::own(format!(
                    "{description}. This is provisional until they are energised"
                ));
            }
            shares.push(share);
        }
        Ok(shares)
    }

    /// The accepted offers that a quote's offer depends on. They are in the book once the step has all that it needs.
    fn hosts_in_book(&self, id: QuoteId) -> Vec<&Quote> {
        let hosts = self[id].terms().into_iter().flat_map(|terms| &terms.depends_on);
        hosts.filter(|&&host| self.need_quote(host)).map(|&host| &self[host]).collect()
    }

    pub(super) fn ensure_hosts_stand(&self, id: QuoteId) -> Step {
        let stands =
            |host: &&Quote| host.status().holds_capacity() || host.energised_on().is_some();
        ensure(self.hosts_in_book(id).iter().all(stands), FELL_THROUGH)
    }

    /// Before a job is energised, the works that feed it must be. They then go on the register of funded
    /// works, so that its payment towards them can be passed on.
    pub(super) fn register_hosts(&mut self, id: QuoteId) -> Step {
        let hosts = self.hosts_in_book(id);
        ensure(
            hosts.iter().all(|host| host.energised_on().is_some()),
            "It is fed through the works for an earlier customer, which must be energised first.",
        )?;
        for works in Vec::from_iter(hosts.into_iter().filter_map(|host| self.shared_works(host))) {
            self.need(&works.asset, super::Reach::Alone);
            if self.funded_works.iter().all(|known| known.id != works.id) {
                self.funded_works.push(works);
            }
        }
        Ok(())
    }

    /// The works of `host` will not be built, so each job that was to be fed through them is designed again.
    /// An offer is replaced, or withdrawn if no other can be made at once. A signed offer is sent a
    /// revision, and may be cancelled free until it accepts one.
    pub(super) fn strand_dependants(&mut self, host: QuoteId) -> Step {
        let depends = |quote: &Quote| {
            let is_open = quote.status().is_live() || quote.status() == Status::Accepted;
            is_open && quote.terms().is_some_and(|terms| terms.depends_on.contains(&host))
        };
        let (stranded, today) = (self.matching(depends), self.today());
        // All are marked first, so that none is designed on to the main of another.
        for &id in &stranded {
            if self[id].signature().is_some() {
                self[id].stranded_since.get_or_insert(today);
            }
            self.record(id, EventKind::Changed, json!({ "major": false, "reason": FELL_THROUGH }));
        }
        for id in stranded {
            // An earlier one's new offer may have ended this one.
            if depends(&self[id]) && !self.reprice(id)? && self[id].status() == Status::Offered {
                self.end(id, Status::Withdrawn, FELL_THROUGH)?;
            }
        }
        Ok(())
    }
}
