//! The capacity ledger: who has each asset's spare capacity, and who is queuing for it.
//!
//! It knows claims and their order, and nothing else of a quote. Claims draw on constraints
//! (`constraint.rs`), each of which is a figure of the register or a substation's model. `queue.rs` puts the
//! live claims on any constraint in order, and `gate.rs` refuses a claim that does not fit.

mod check;
mod claim;
mod constraint;
mod gate;
mod headroom;
mod holdings;
mod placed;
mod pool;
mod queue;
mod studied;
mod tally;
mod turns;

pub use check::{CapacityCheck, CapacityQuestion, MainCapacity};
pub use claim::{Claim, Entry, Standing};
pub use constraint::Fit;
pub use gate::Exception;
pub use headroom::{Headroom, Shortfall};
pub use holdings::UnpaidOffer;
pub use placed::{Placed, Verdict};
pub use queue::Place;
pub use tally::{Tallies, Tally, TallyChange};

use crate::rules::charging::Reinforces;
pub use crate::rules::network::Load;
use crate::rules::network::{Asset, Network};
use crate::rules::statement::{Diversity, Statements};
use crate::values::{Code, QuoteId};

/// Part of the network, as it stands at one moment.
pub struct Ledger<'a> {
    network: &'a Network,
    statements: &'a Statements,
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
        (statements, today): (&'a Statements, jiff::civil::Date),
        elsewhere: &Tallies,
        mut entries: Vec<Entry<'a>>,
    ) -> Self {
        let mut tallies = Tally::of(&entries);
        for (asset, tally) in elsewhere {
            tallies.entry(asset.clone()).or_default().add(tally);
        }
        entries.sort_by_key(Entry::rank);
        Self {
            network,
            statements,
            diversity: statements.diversity(today),
            tallies,
            entries,
            without_holds: false,
        }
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
        assets.all(|asset| {
            !claim.answers_to(asset) || self.room(asset).cheapest_upgrades(claim.load).is_some()
        })
    }

    /// The same ledger, as it would be if no application were waiting.
    pub fn without_holds(mut self) -> Self {
        self.entries.retain(|entry| entry.standing != Standing::Waiting);
        Self { without_holds: true, ..self }
    }
}

#[cfg(test)]
mod tests;
