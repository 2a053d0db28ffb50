//! The capacity ledger: who has each asset's spare capacity, and who is queuing for it.
//!
//! It knows claims and their order, and nothing else of a quote. It holds that no claim is let
//! through unless it fits with every claim ahead of it, on every asset that it loads.

mod check;
mod claim;
mod headroom;
mod placed;
mod pool;
mod queue;
mod tally;

pub use check::{CapacityCheck, CapacityQuestion, MainCapacity};
pub use claim::{Claim, Entry, Standing};
pub use headroom::{Headroom, Shortfall};
pub use placed::{Placed, Verdict};
use pool::Pool;
pub use queue::Place;
pub use tally::{Tallies, Tally, TallyChange};

use crate::rules::charging::Reinforces;
pub use crate::rules::network::Load;
use crate::rules::network::{Asset, Network};
use crate::rules::statement::Diversity;
use crate::values::{Code, Limit, Number, QuoteId, Step, ensure};

/// Part of the network, as it stands at one moment.
pub struct Ledger<'a> {
    network: &'a Network,
    diversity: Diversity<'a>,
    tallies: Tallies,
    /// In order of rank.
    entries: Vec<Entry<'a>>,
    without_holds: bool,
}

impl<'a> Ledger<'a> {
    /// `elsewhere` totals the claims that are not among the entries. What is said of queues is
    /// true only if none of those is a live offer on a [crowded](Self::crowded) asset.
    pub fn new(
        network: &'a Network,
        diversity: Diversity<'a>,
        elsewhere: &Tallies,
        mut entries: Vec<Entry<'a>>,
    ) -> Self {
        let mut tallies = Tally::of(&entries);
        for (asset, tally) in elsewhere {
            tallies.entry(asset.clone()).or_default().add(tally);
        }
        entries.sort_by_key(Entry::rank);
        Self { network, diversity, tallies, entries, without_holds: false }
    }

    pub fn tally(&self, asset: &Code) -> &Tally {
        static NONE: std::sync::LazyLock<Tally> = std::sync::LazyLock::new(Tally::default);
        self.tallies.get(asset).unwrap_or(&NONE)
    }

    pub fn in_order(&self) -> impl Iterator<Item = QuoteId> {
        self.entries.iter().map(|entry| entry.quote)
    }

    pub fn crowded(&self) -> impl Iterator<Item = &'a Asset> {
        self.network.0.values().filter(|asset| self.room(asset).is_crowded())
    }

    pub fn room(&self, asset: &'a Asset) -> Headroom<'a> {
        Headroom::new(asset, self.tally(&asset.id), self.diversity)
    }

    /// An asset and each one upstream, with what offers take from it.
    pub fn headroom(&self, asset: &Code) -> Vec<Headroom<'a>> {
        self.network.chain(asset).map(|asset| self.room(asset)).collect()
    }

    pub fn unneeded_upgrade(&self) -> Option<&'a Reinforces> {
        self.network
            .0
            .values()
            .find_map(|asset| self.tally(&asset.id).unneeded_upgrade(asset, self.diversity))
    }

    /// Some upgrades in the register would make room for it.
    pub fn could_fit(&self, claim: &Claim) -> bool {
        let mut assets = claim.assets.iter().filter_map(|id| self.network.0.get(id));
        assets.all(|asset| self.room(asset).cheapest_upgrades(claim.load).is_some())
    }

    /// The same ledger, as it would be if no application were waiting.
    pub fn without_holds(mut self) -> Self {
        self.entries.retain(|entry| entry.standing != Standing::Waiting);
        Self { without_holds: true, ..self }
    }

    /// Refuses a claim that does not fit even alone, or whose upgrades are at odds with others'.
    /// What the quote holds already is its own to use again.
    pub fn ensure_room(&self, quote: QuoteId, claim: &Claim) -> Step {
        let own = self.entries.iter().find(|entry| entry.quote == quote);
        for asset in claim.assets.iter().filter_map(|id| self.network.0.get(id)) {
            let (id, mut others) = (&asset.id, self.tally(&asset.id).clone());
            let named = own.iter().flat_map(|old| old.claim.upgrades_of(id)).cloned().collect();
            others.remove(&Tally { named, ..Tally::default() });
            let size = |upgrade| Limit::ALL.map(|limit| Number(asset.adds(upgrade, limit)));
            for known in others.named.iter().chain(asset.pending_upgrades()) {
                let (upgrade, [import, export, fault_level]) = (&known.upgrade, size(known));
                ensure(
                    claim
                        .reinforces
                        .iter()
                        .all(|ours| !ours.is_same_upgrade(known) || size(ours) == size(known)),
                    format_args!(
                        "The upgrade `{upgrade}` of `{id}` is already offered as adding {import} kVA of import, {export} kVA of export and {fault_level} MVA of fault level."
                    ),
                )?;
                ensure(
                    claim.upgrades_of(id).all(|ours| !asset.clashes(ours, known)),
                    format_args!(
                        "The upgrade `{upgrade}` of `{id}` is already offered, and cannot be built together with this design's."
                    ),
                )?;
            }
            let (room, upgrades) = (self.room_beside(own, asset), claim.own_upgrades(asset));
            for limit in self.limits_at_stake(own, claim, asset) {
                let left = |load| room.left(limit, load, &[]).unwrap_or_default();
                let (before, what, unit) = (left(Load::default()), limit.label(), limit.unit());
                ensure(
                    Pool::new(room, limit).fits(claim.load, &upgrades),
                    format_args!(
                        "The network asset `{id}` has {} {unit} of {what} left, and the design does not add enough for {} {unit}.",
                        Number(before),
                        Number(before - left(claim.load))
                    ),
                )?;
            }
        }
        Ok(())
    }

    /// Refuses a claim that is to be sure of its capacity, unless it fits behind every offer that is
    /// sure of its own or has an earlier turn.
    pub fn ensure_certain(&self, new: Entry<'_>) -> Step {
        let own = self.entries.iter().find(|entry| entry.quote == new.quote);
        for asset in new.claim.assets.iter().filter_map(|id| self.network.0.get(id)) {
            let is_ahead = |other: &&Entry<'_>| {
                other.job != new.job
                    && other.claim.loads(&asset.id)
                    && other.standing != Standing::Held
                    && (other.standing == Standing::Promised || other.turn < new.turn)
            };
            let room = self.room_beside(own, asset);
            for limit in self.limits_at_stake(own, new.claim, asset) {
                let mut pool = Pool::new(room, limit);
                for other in self.entries.iter().filter(is_ahead) {
                    pool.draw(other.claim.load, queue::brought_by(other, room));
                }
                ensure(
                    pool.fits(new.claim.load, &new.claim.own_upgrades(asset)),
                    format_args!(
                        "Other offers come first for the {} of `{}`.",
                        limit.label(),
                        asset.id
                    ),
                )?;
            }
        }
        Ok(())
    }

    fn room_beside(&self, own: Option<&Entry<'_>>, asset: &'a Asset) -> Headroom<'a> {
        let room = self.room(asset);
        let held = own.filter(|own| own.standing == Standing::Held && own.claim.loads(&asset.id));
        Headroom { held: held.map_or(room.held, |own| room.held.minus(own.claim.load)), ..room }
    }

    /// An offer that is sure of some capacity keeps it, even if the asset has since been derated.
    fn limits_at_stake(&self, own: Option<&Entry<'_>>, claim: &Claim, asset: &Asset) -> Vec<Limit> {
        let sure = own.filter(|own| {
            own.standing <= Standing::Promised
                && own.claim.loads(&asset.id)
                && own.claim.own_upgrades(asset) == claim.own_upgrades(asset)
        });
        let amount = |load: Load, limit| load.amount(limit, self.diversity);
        let is_at_stake = |&limit: &Limit| {
            claim.load.wants(limit)
                && sure.is_none_or(|own| amount(claim.load, limit) > amount(own.claim.load, limit))
        };
        Limit::ALL.into_iter().filter(is_at_stake).collect()
    }
}

#[cfg(test)]
mod tests;
