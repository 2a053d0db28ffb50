//! Interactive queues (2.23 to 2.33).

use std::collections::{BTreeMap, BTreeSet};

use serde::{Deserialize, Serialize};
use serde_json::json;
use utoipa::ToSchema;

use super::book::At;
use super::{Book, EventKind, Quote, Status};
use crate::rules::calendar;
use crate::rules::network::{Asset, Claim, Pool};
use crate::values::{Code, Direction, Kva, Step};

const NOTICE: &str = "Another offer is outstanding for the same part of the network, and there is \
    not room for all. To accept an unconditional offer, sign and pay within its validity. To accept \
    a conditional one, sign; if it succeeds, you then have 10 working days to pay.";

/// An offer's place in the queue for one asset's capacity in one direction.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize, ToSchema)]
pub struct Place {
    pub asset: Code,
    pub direction: Direction,
    /// Counts from 1. Two linked offers share a position.
    pub position: usize,
    /// It depends on offers ahead not being accepted.
    pub conditional: bool,
}

/// Everyone who has or wants one asset's capacity in one direction.
pub(super) struct Contest<'a> {
    pub asset: &'a Asset,
    pub direction: Direction,
    pub held: Kva,
    /// The live jobs in queue order, each with its one or two offers.
    pub jobs: Vec<Vec<(At, &'a Claim)>>,
}

impl<'a> Contest<'a> {
    pub fn pool(&self) -> Pool<'a> {
        Pool::new(self.asset, self.direction, self.held)
    }

    /// The one claim that a job counts for.
    pub fn claim_of(&self, job: &[(At, &'a Claim)]) -> Option<&'a Claim> {
        job.iter().map(|&(_, claim)| claim).max_by_key(|claim| claim.kva(self.direction))
    }

    /// Each offer with its position, and whether it fits with all those ahead of it.
    pub fn standings(&self) -> Vec<(At, usize, bool)> {
        let mut pool = self.pool();
        let mut standings = Vec::new();
        for (index, job) in self.jobs.iter().enumerate() {
            standings.extend(job.iter().map(|&(at, claim)| (at, index + 1, pool.fits(claim))));
            self.claim_of(job).map(|claim| pool.draw(claim));
        }
        standings
    }
}

impl Quote {
    pub fn is_conditional(&self) -> bool {
        self.queue.iter().any(|place| place.conditional)
    }
}

impl Book {
    /// A contest for each asset and direction that some offer claims.
    pub(super) fn contests(&self) -> BTreeMap<(&Code, Direction), Contest<'_>> {
        let mut contests = BTreeMap::new();
        for job in self.jobs_in_order() {
            let mut entered = BTreeSet::new();
            for at in job {
                let Some(claim) = &self[at].claim else { continue };
                let assets = claim.assets.iter().filter_map(|id| self.network.0.get(id));
                for (asset, direction) in
                    assets.flat_map(|asset| Direction::BOTH.map(|side| (asset, side)))
                {
                    let key = (&asset.id, direction);
                    let contest = contests.entry(key).or_insert(Contest {
                        asset,
                        direction,
                        held: Kva::ZERO,
                        jobs: Vec::new(),
                    });
                    if self[at].status.holds_capacity() {
                        contest.held = contest.held + claim.kva(direction);
                    } else if claim.kva(direction).is_positive() {
                        if entered.insert(key) {
                            contest.jobs.push(Vec::new());
                        }
                        contest.jobs.last_mut().into_iter().for_each(|job| job.push((at, claim)));
                    }
                }
            }
        }
        contests
    }

    /// Those awaiting payment first, then by Application Date, then by arrival (2.29).
    fn jobs_in_order(&self) -> Vec<Vec<At>> {
        let rank = |at: &At| {
            let quote = &self[*at];
            (
                quote.status != Status::AwaitingPayment,
                quote.application_date,
                quote.arrival,
                quote.number,
            )
        };
        let mut jobs: BTreeMap<_, Vec<At>> = BTreeMap::new();
        for at in self.matching(|quote| quote.claim.is_some()) {
            jobs.entry(self[at].job()).or_default().push(at);
        }
        let mut jobs: Vec<_> = jobs.into_values().collect();
        jobs.sort_by_cached_key(|job| job.iter().map(rank).min());
        jobs
    }

    /// The places of each offer that is interactive.
    fn places(&self) -> BTreeMap<At, Vec<Place>> {
        let mut places: BTreeMap<_, Vec<_>> = BTreeMap::new();
        for contest in self.contests().values().filter(|contest| contest.jobs.len() > 1) {
            let standings = contest.standings();
            if standings.iter().all(|&(_, _, fits)| fits) {
                continue;
            }
            for (at, position, fits) in standings {
                let conditional = !fits && self[at].status != Status::AwaitingPayment;
                let place = Place {
                    asset: contest.asset.id.clone(),
                    direction: contest.direction,
                    position,
                    conditional,
                };
                places.entry(at).or_default().push(place);
            }
        }
        places
    }

    /// The offers that an asset cannot hold even alone, each with that asset.
    fn without_room(&self) -> BTreeMap<At, Code> {
        let mut found = BTreeMap::new();
        for contest in self.contests().values() {
            let pool = contest.pool();
            for &(at, claim) in contest.jobs.iter().flatten() {
                if self[at].status != Status::AwaitingPayment && !pool.fits(claim) {
                    found.insert(at, contest.asset.id.clone());
                }
            }
        }
        found
    }

    /// Brings every queue up to date after a change: ends the offers that have no room left, lets
    /// through the signed ones that now fit, and tells each applicant where they stand.
    pub fn settle(&mut self) -> Step {
        let mut places = loop {
            for (at, asset) in self.without_room() {
                let next = if self[at].status == Status::Offered {
                    Status::Withdrawn
                } else {
                    Status::Unsuccessful
                };
                self.move_because(
                    at,
                    next,
                    &format!("The network asset `{asset}` no longer has room for this offer."),
                )?;
            }
            self.release_unneeded_upgrades();
            let places = self.places();
            let winner = self.jobs_in_order().into_iter().flatten().find(|at| {
                self[*at].status == Status::ConditionallyAccepted
                    && !places
                        .get(at)
                        .is_some_and(|places| places.iter().any(|place| place.conditional))
            });
            match winner {
                Some(at) => self.await_payment(at)?,
                None => break places,
            }
        };
        for at in self.matching(|quote| quote.status.is_live()) {
            let queue = places.remove(&at).unwrap_or_default();
            if queue == self[at].queue {
                continue;
            }
            let mut detail = json!({ "queue": queue, "valid_until": self[at].valid_until });
            let is_news = self[at].queue.is_empty();
            if is_news {
                detail["notice"] = NOTICE.into();
            }
            self[at].queue = queue;
            self.record(
                at,
                if is_news { EventKind::NoticeOfInteractivity } else { EventKind::QueueChanged },
                detail,
            );
        }
        Ok(())
    }

    /// Issuing an interactive offer shortens its own validity and that of the offers it meets
    /// (2.30). Nothing is ever lengthened.
    pub(super) fn cut_validity_for(&mut self, issued: At, days: u16) {
        let places = self.places();
        let Some(own) = places.get(&issued) else { return };
        // A revision cuts nothing in the queues that its offer was in before.
        let already = self[issued].queue.clone();
        let meets = |place: &Place| {
            let is_same =
                |ours: &Place| (&ours.asset, ours.direction) == (&place.asset, place.direction);
            own.iter().any(is_same) && !already.iter().any(is_same)
        };
        let last_day = calendar::days_after(self.today(), days);
        for (&at, _) in places.iter().filter(|(_, theirs)| theirs.iter().any(meets)) {
            let quote = &mut self[at];
            if quote.valid_until.is_none_or(|day| day <= last_day) {
                continue;
            }
            quote.valid_until = Some(last_day);
            if quote.signature.as_ref().is_some_and(|signature| !signature.conditional) {
                quote.pay_by = quote.pay_by.map(|day| day.min(last_day));
            }
            if at != issued {
                self.record(
                    at,
                    EventKind::ValidityCut,
                    json!({ "valid_until": last_day, "pay_by": self[at].pay_by }),
                );
            }
        }
    }
}
