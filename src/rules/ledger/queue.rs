//! The order in which live offers get an asset that cannot hold them all (SHEPD 2.23 to 2.29).

use std::collections::BTreeMap;

use rust_decimal::Decimal;
use serde::{Deserialize, Serialize};
use utoipa::ToSchema;

use super::{Entry, Headroom, Ledger, Load, Placed, Pool, Standing};
use crate::rules::charging::Reinforces;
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

/// A live offer in one queue.
pub struct Queued<'a> {
    pub entry: Entry<'a>,
    pub position: usize,
    /// With all those ahead of it.
    pub fits: bool,
    pub fits_alone: bool,
}

/// The upgrades that a load would be designed with.
fn needed_by(load: Load, room: Headroom<'_>) -> Vec<Reinforces> {
    room.cheapest_upgrades(load).iter().flatten().map(|option| option.of(room.asset)).collect()
}

/// The upgrades that are built if a claim is accepted.
pub(super) fn brought_by(entry: &Entry<'_>, room: Headroom<'_>) -> Vec<Reinforces> {
    match entry.standing {
        Standing::Waiting => needed_by(entry.claim.load, room),
        _ => entry.claim.own_upgrades(room.asset),
    }
}

impl<'a> Ledger<'a> {
    /// The live offers that want one of an asset's limits, in order.
    pub fn queue(&self, asset: &'a Asset, limit: Limit) -> Vec<Queued<'a>> {
        let wants = |entry: &&Entry<'_>| {
            entry.standing != Standing::Held
                && entry.claim.load.wants(limit)
                && entry.claim.loads(&asset.id)
        };
        // Two linked offers have the earlier one's turn, but only on the assets that both use.
        let (mut live, mut turns) =
            (Vec::from_iter(self.entries.iter().filter(wants)), BTreeMap::new());
        for (turn, entry) in live.iter().enumerate() {
            turns.entry(entry.job).or_insert(turn);
        }
        live.sort_by_cached_key(|entry| turns[&entry.job]);
        let room = self.room(asset);
        let alone = Pool::new(room, limit);
        let (mut pool, mut queue) = (alone.clone(), Vec::new());
        for (job, position) in live.chunk_by(|a, b| a.job == b.job).zip(1..) {
            // Either of two linked offers may be the one, so only an upgrade that both name is sure.
            let (mut larger, mut sure) = (Load::default(), None::<Vec<Reinforces>>);
            for &&entry in job {
                let load = entry.claim.load;
                let upgrades = brought_by(&entry, room);
                queue.push(Queued {
                    entry,
                    position,
                    fits: pool.fits(load, &upgrades),
                    fits_alone: alone.fits(load, &upgrades),
                });
                larger = larger.with(load, Decimal::max);
                sure.get_or_insert_with(|| upgrades.clone()).retain(|one| upgrades.contains(one));
            }
            pool.draw(larger, sure.unwrap_or_default());
        }
        queue
    }

    /// The room to design a quote's next offer in. Others may have been let through because it was to
    /// bring an upgrade, and then it must still fit behind all that are ahead of it.
    pub fn room_for(&self, quote: QuoteId, load: Load, room: Headroom<'a>) -> Headroom<'a> {
        let on_asset = || {
            self.entries.iter().filter(|entry| {
                entry.standing != Standing::Held && entry.claim.loads(&room.asset.id)
            })
        };
        let Some(own) = on_asset().find(|entry| entry.quote == quote) else { return room };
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
            ahead().for_each(|entry| pool.draw(entry.claim.load, brought_by(entry, room)));
            pool.fits(load, &needed)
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

    fn queues(&self) -> impl Iterator<Item = (&'a Code, Limit, Vec<Queued<'a>>)> {
        self.crowded()
            .flat_map(|asset| Limit::ALL.map(|limit| (&asset.id, limit, self.queue(asset, limit))))
    }

    /// The places of each offer that is interactive.
    pub fn places(&self) -> BTreeMap<QuoteId, Vec<Place>> {
        let mut places = BTreeMap::<_, Vec<_>>::new();
        for (asset, limit, queue) in self.queues() {
            let offers = || queue.iter().filter(|one| one.entry.standing != Standing::Waiting);
            if offers().all(|one| one.fits) || queue.iter().all(|one| one.position == 1) {
                continue;
            }
            for &Queued { entry, position, fits, .. } in offers() {
                places.entry(entry.quote).or_default().push(Place {
                    asset: asset.clone(),
                    direction: limit.pick(Direction::Import, Direction::Export, Direction::Export),
                    fault_level: limit == Limit::FaultLevel,
                    position,
                    conditional: !fits && entry.standing != Standing::Promised,
                });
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
        let lost = self.queues().flat_map(|(asset, _, queue)| {
            let lost = queue
                .into_iter()
                .filter(|one| !one.fits_alone && one.entry.standing != Standing::Promised);
            lost.map(move |one| (one.entry.quote, asset.clone()))
        });
        let is_promised = |id| {
            self.entries
                .iter()
                .any(|entry| entry.quote == id && entry.standing == Standing::Promised)
        };
        let crowded_out = self.placed().filter(|(id, placed)| {
            placed.verdict.is_some_and(|one| !one.has_room) && !is_promised(*id)
        });
        lost.chain(crowded_out.map(|(id, placed)| (id, placed.substation.clone()))).collect()
    }
}
