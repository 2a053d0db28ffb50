//! The order in which live offers get a constraint that cannot hold them all (SHEPD 2.23 to 2.29).

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};
use utoipa::ToSchema;

use super::constraint::{Constraint, Queued};
use super::pool::{Pool, needed_by};
use super::{Entry, Headroom, Ledger, Load, Placed, Standing};
use crate::rules::network::Asset;
use crate::values::{Code, Direction, Limit, QuoteId};

/// An offer's place in the queue for one asset's capacity in one direction.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize, ToSchema)]
pub struct Place {
    pub asset: Code,
    pub direction: Direction,
    /// The queue is for fault level headroom, which counts as export.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub fault_level: bool,
    /// Counts from 1. Two linked offers share a position.
    pub position: usize,
    /// It depends on offers ahead not being accepted.
    pub conditional: bool,
}

impl Place {
    pub fn limit(&self) -> Limit {
        if self.fault_level { Limit::FaultLevel } else { Limit::Thermal(self.direction) }
    }
}

/// The places of the offers in one constraint's queue. An offer has a place only if some offer would
/// overload plant that it uses, in a direction that it wants.
pub(super) fn places_in(
    constraint: &dyn Constraint,
    queue: &[Queued<'_>],
) -> BTreeMap<QuoteId, Vec<Place>> {
    let is_offer = |one: &&Queued<'_>| one.entry.standing != Standing::Waiting;
    let (mut places, fault_level) = (BTreeMap::<_, Vec<_>>::new(), constraint.is_fault_level());
    // A job that is alone is not queuing behind anyone, even if it has no room.
    if queue.iter().all(|one| one.position == 1) {
        return places;
    }
    for direction in Direction::BOTH {
        let clash = |one: &Queued<'_>| one.fit.clash.filter(|clash| clash.direction == direction);
        let mut clashes = Vec::from_iter(queue.iter().filter(is_offer).filter_map(clash));
        clashes.sort_by_key(|clash| clash.feeder);
        clashes.dedup();
        let members = Vec::from_iter(queue.iter().filter(|one| {
            let wants = fault_level || one.entry.claim.load.wants(Limit::Thermal(direction));
            clash(one).is_some()
                || (wants && clashes.iter().any(|clash| clash.reaches(one.fit.feeder)))
        }));
        for (job, position) in members.chunk_by(|a, b| a.position == b.position).zip(1..) {
            for one in job.iter().copied().filter(is_offer) {
                places.entry(one.entry.quote).or_default().push(Place {
                    asset: constraint.asset().clone(),
                    direction,
                    fault_level,
                    position,
                    conditional: clash(one).is_some() && one.entry.standing != Standing::Promised,
                });
            }
        }
    }
    places
}

impl<'a> Ledger<'a> {
    /// Judges in turn each live claim on a constraint that `counts` picks, and draws it from the constraint.
    pub(super) fn queue_for(
        &self,
        constraint: &mut dyn Constraint,
        counts: impl Fn(&Entry<'a>) -> bool,
    ) -> Vec<Queued<'a>> {
        let is_live = |entry: &&Entry<'a>| {
            entry.standing != Standing::Held && constraint.binds(entry.claim) && counts(entry)
        };
        // Two linked offers have the earlier one's turn, but only on the constraints that both use.
        let (mut live, mut turns) =
            (Vec::from_iter(self.entries.iter().filter(is_live)), BTreeMap::new());
        for (turn, entry) in live.iter().enumerate() {
            turns.entry(entry.job).or_insert(turn);
        }
        live.sort_by_cached_key(|entry| turns[&entry.job]);

        let mut queue = Vec::new();
        for (job, position) in live.chunk_by(|a, b| a.job == b.job).zip(1..) {
            let first = queue.len();
            for &&entry in job {
                queue.push(Queued { entry, position, fit: constraint.judge(&entry) });
            }
            constraint.draw(&queue[first..]);
        }
        queue
    }

    /// The live claims that want one of an asset's limits, in order.
    pub fn queue(&self, asset: &'a Asset, limit: Limit) -> Vec<Queued<'a>> {
        self.queue_for(&mut Pool::new(self.room(asset), limit), |_| true)
    }

    /// The room to design a quote's next offer in. Others may have been let through because it was to
    /// bring an upgrade, and then it must still fit behind all that are ahead of it.
    pub fn room_for(&self, quote: QuoteId, load: Load, room: Headroom<'a>) -> Headroom<'a> {
        let asset = room.asset;
        let on_asset = || {
            self.entries
                .iter()
                .filter(|entry| entry.standing != Standing::Held && entry.claim.answers_to(asset))
        };
        let Some(own) = on_asset().find(|entry| entry.quote == quote) else { return room };
        let room = own.claim.view_of(room);
        let ahead = || {
            on_asset().take_while(|entry| entry.quote != quote).filter(|entry| entry.job != own.job)
        };
        let is_relied_on = !own.claim.own_upgrades(room.asset).is_empty()
            || ahead().any(|entry| entry.turn > own.turn);
        if !is_relied_on {
            return room;
        }
        let needed = needed_by(load, room);
        let fits_anyway = Limit::ALL.into_iter().all(|limit| {
            let mut pool = Pool::new(room, limit);
            self.queue_for(&mut pool, |entry| entry.job != own.job && entry.rank() < own.rank());
            pool.fits(room, load, &needed)
        });
        if fits_anyway {
            return room;
        }
        let behind = Headroom {
            held: ahead().fold(room.held, |sum, entry| sum.plus(entry.claim.load)),
            ..room
        };
        if behind.cheapest_upgrades(load).is_some() { behind } else { room }
    }

    /// The queue for each limit of each crowded asset.
    fn tallied_queues(&self) -> impl Iterator<Item = (Pool<'a>, Vec<Queued<'a>>)> {
        let pools = self
            .crowded()
            .flat_map(|asset| Limit::ALL.map(|limit| Pool::new(self.room(asset), limit)));
        pools.map(|mut pool| {
            let queue = self.queue_for(&mut pool, |_| true);
            (pool, queue)
        })
    }

    /// The places of each offer that is interactive. Those on a model are as its last study left them.
    pub fn places(&self) -> BTreeMap<QuoteId, Vec<Place>> {
        let mut places = BTreeMap::<_, Vec<_>>::new();
        for (pool, queue) in self.tallied_queues() {
            for (quote, own) in places_in(&pool, &queue) {
                places.entry(quote).or_default().extend(own);
            }
        }
        for (quote, placed) in self.placed() {
            for place in &placed.places[usize::from(self.without_holds)] {
                let own = places.entry(quote).or_default();
                match own
                    .iter_mut()
                    .find(|known| (&known.asset, known.limit()) == (&place.asset, place.limit()))
                {
                    Some(known) => known.conditional |= place.conditional,
                    None => own.push(place.clone()),
                }
            }
        }
        places
    }

    /// The live claims that are on a model.
    fn placed(&self) -> impl Iterator<Item = (QuoteId, &'a Placed)> {
        let live = self.entries.iter().filter(|entry| entry.standing != Standing::Held);
        live.filter_map(|entry| Some((entry.quote, entry.claim.placed.as_deref()?)))
    }

    /// The claims that an asset cannot hold even alone, each with that asset.
    pub fn without_room(&self) -> BTreeMap<QuoteId, Code> {
        let mut lost = BTreeMap::new();
        for (pool, queue) in self.tallied_queues() {
            let short = queue.iter().filter(|one| !one.fit.fits_alone);
            lost.extend(short.map(|one| (one.entry.quote, pool.asset().clone())));
        }
        let short =
            self.placed().filter(|(_, placed)| placed.verdict.is_some_and(|one| !one.has_room));
        lost.extend(short.map(|(quote, placed)| (quote, placed.substation.clone())));
        // An offer that awaits payment keeps its capacity, whatever has changed since it was signed.
        for entry in self.entries.iter().filter(|entry| entry.standing == Standing::Promised) {
            lost.remove(&entry.quote);
        }
        lost
    }
}
