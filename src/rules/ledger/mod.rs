//! The capacity ledger: who has each asset's spare capacity, and who is queuing for it.
//!
//! It knows claims and their order, and nothing else of a quote. It holds that no claim is let
//! through unless it fits with every claim ahead of it, on every asset that it loads.

mod claim;
mod headroom;
mod pool;
mod queue;
mod tally;

use std::collections::BTreeMap;

pub use claim::{Claim, Entry, Load, Standing};
pub use headroom::{CapacityCheck, CapacityQuestion, Headroom};
use pool::Pool;
pub use queue::Place;
pub use tally::{Tallies, Tally, TallyChange};

use crate::rules::network::{Asset, Network};
use crate::values::{Code, Direction, Kva, QuoteId, Step, ensure};

/// Part of the network, as it stands at one moment.
pub struct Ledger<'a> {
    network: &'a Network,
    tallies: Tallies,
    /// In queue order, with linked offers side by side.
    entries: Vec<Entry<'a>>,
}

impl<'a> Ledger<'a> {
    /// `elsewhere` totals the claims that are not among the entries. What is said of queues is
    /// true only if none of those is a live offer on a [crowded](Self::crowded) asset.
    pub fn new(network: &'a Network, elsewhere: &Tallies, mut entries: Vec<Entry<'a>>) -> Self {
        let mut tallies = Tally::of(&entries);
        for (asset, tally) in elsewhere {
            tallies.entry(asset.clone()).or_default().add(tally);
        }
        // Those awaiting payment first, then by Application Date, then by arrival (SHEPD 2.29).
        let mut ranks = BTreeMap::new();
        for entry in &entries {
            let rank = (entry.standing, entry.turn, entry.quote);
            ranks.entry(entry.job).and_modify(|best| *best = rank.min(*best)).or_insert(rank);
        }
        entries.sort_by_cached_key(|entry| (ranks[&entry.job], entry.quote));
        Self { network, tallies, entries }
    }

    pub fn tally(&self, asset: &Code) -> &Tally {
        static NONE: std::sync::LazyLock<Tally> = std::sync::LazyLock::new(Tally::default);
        self.tallies.get(asset).unwrap_or(&NONE)
    }

    pub fn in_order(&self) -> impl Iterator<Item = QuoteId> {
        self.entries.iter().map(|entry| entry.quote)
    }

    pub fn crowded(&self) -> impl Iterator<Item = &'a Asset> {
        self.network.0.values().filter(|asset| self.tally(&asset.id).crowds(asset))
    }

    /// An asset and each one upstream, with what offers take from it.
    pub fn headroom(&self, asset: &Code) -> Vec<Headroom<'a>> {
        let room = |asset: &'a Asset| {
            let &Tally { held, offered, .. } = self.tally(&asset.id);
            Headroom { asset, held, offered }
        };
        self.network.chain(asset).map(room).collect()
    }

    fn pool(&self, asset: &'a Asset, direction: Direction) -> Pool<'a> {
        Pool::new(asset, direction, self.tally(&asset.id).held.kva(direction))
    }

    /// Refuses a claim that does not fit even alone, or that gives a shared upgrade another size.
    pub fn ensure_room(&self, claim: &'a Claim, replaces: Option<&Claim>) -> Step {
        for asset in claim.assets.iter().filter_map(|id| self.network.0.get(id)) {
            let (id, mut others) = (&asset.id, self.tally(&asset.id).clone());
            let named = replaces.iter().flat_map(|old| old.upgrades_of(id)).cloned().collect();
            others.remove(&Tally { named, ..Tally::default() });
            for known in others.named.iter().chain(asset.pending_upgrades()) {
                let (upgrade, import, export) =
                    (&known.upgrade, known.adds_import_kva, known.adds_export_kva);
                ensure(
                    claim
                        .reinforces
                        .iter()
                        .all(|ours| !ours.is_same_upgrade(known) || ours == known),
                    format_args!(
                        "The upgrade `{upgrade}` of `{id}` is already offered as adding {import} of import and {export} of export."
                    ),
                )?;
            }
            for direction in
                Direction::BOTH.into_iter().filter(|&side| claim.kva(side).is_positive())
            {
                let pool = self.pool(asset, direction);
                let (left, side, wanted) = (pool.shared(), direction.name(), claim.kva(direction));
                ensure(
                    pool.fits(claim),
                    format_args!(
                        "The network asset `{id}` has {left} of {side} capacity left, and the design does not add enough for {wanted}."
                    ),
                )?;
            }
        }
        Ok(())
    }

    /// Spare capacity cannot be cut below what accepted offers and those awaiting payment hold.
    pub fn ensure_promises_kept(&self, asset: &'a Asset, direction: Direction) -> Step {
        let (id, mut pool) = (&asset.id, self.pool(asset, direction));
        let mut promised = self.tally(id).held.kva(direction);
        for entry in &self.entries {
            if entry.standing == Standing::Promised && entry.claim.loads(id) {
                pool.draw(entry.claim);
                promised = promised + entry.claim.kva(direction);
            }
        }
        let (side, least) = (direction.name(), asset.details.spare(direction) - pool.shared());
        ensure(
            pool.shared() >= Kva::ZERO || promised == Kva::ZERO,
            format_args!(
                "The spare {side} capacity of `{id}` cannot be below {least}, which accepted offers and those awaiting payment hold."
            ),
        )
    }
}

#[cfg(test)]
mod tests;
