//! The order in which live offers get an asset that cannot hold them all (SHEPD 2.23 to 2.29).

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};
use utoipa::ToSchema;

use super::{Entry, Ledger, Standing};
use crate::rules::network::Asset;
use crate::values::{Code, Direction, QuoteId};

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

/// A live offer in one queue.
pub struct Queued<'a> {
    pub entry: Entry<'a>,
    pub position: usize,
    /// With all those ahead of it.
    pub fits: bool,
    pub fits_alone: bool,
}

impl<'a> Ledger<'a> {
    /// The live offers that want an asset's capacity in one direction, in order.
    pub fn queue(&self, asset: &'a Asset, direction: Direction) -> Vec<Queued<'a>> {
        let wants = |entry: &&Entry<'_>| {
            entry.standing != Standing::Held
                && entry.claim.kva(direction).is_positive()
                && entry.claim.loads(&asset.id)
        };
        let live: Vec<_> = self.entries.iter().filter(wants).collect();
        let alone = self.pool(asset, direction);
        let (mut pool, mut queue) = (alone.clone(), Vec::new());
        for (job, position) in live.chunk_by(|a, b| a.job == b.job).zip(1..) {
            queue.extend(job.iter().map(|&&entry| Queued {
                entry,
                position,
                fits: pool.fits(entry.claim),
                fits_alone: alone.fits(entry.claim),
            }));
            let largest =
                job.iter().map(|entry| entry.claim).max_by_key(|claim| claim.kva(direction));
            largest.map(|claim| pool.draw(claim));
        }
        queue
    }

    fn queues(&self) -> impl Iterator<Item = (&'a Code, Direction, Vec<Queued<'a>>)> {
        self.crowded().flat_map(|asset| {
            Direction::BOTH.map(|side| (&asset.id, side, self.queue(asset, side)))
        })
    }

    /// The places of each offer that is interactive.
    pub fn places(&self) -> BTreeMap<QuoteId, Vec<Place>> {
        let mut places = BTreeMap::<_, Vec<_>>::new();
        for (asset, direction, queue) in self.queues() {
            if queue.iter().all(|one| one.fits) || queue.iter().all(|one| one.position == 1) {
                continue;
            }
            for Queued { entry, position, fits, .. } in queue {
                let conditional = !fits && entry.standing != Standing::Promised;
                let place = Place { asset: asset.clone(), direction, position, conditional };
                places.entry(entry.quote).or_default().push(place);
            }
        }
        places
    }

    /// The offers that an asset cannot hold even alone, each with that asset.
    pub fn without_room(&self) -> BTreeMap<QuoteId, Code> {
        let lost = self.queues().flat_map(|(asset, _, queue)| {
            let lost = queue
                .into_iter()
                .filter(|one| !one.fits_alone && one.entry.standing != Standing::Promised);
            lost.map(move |one| (one.entry.quote, asset.clone()))
        });
        lost.collect()
    }
}
