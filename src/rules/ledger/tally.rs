//! The running totals on each asset, which spare a step from reading the claims behind them.

use std::collections::BTreeMap;

use rust_decimal::Decimal;
use serde::{Deserialize, Serialize};

use super::{Entry, Headroom, Load, Standing};
use crate::rules::charging::Reinforces;
use crate::rules::network::Asset;
use crate::rules::statement::Diversity;
use crate::values::Code;

pub type Tallies = BTreeMap<Code, Tally>;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Tally {
    pub claims: i64,
    pub held: Load,
    /// By live offers, whether signed or not.
    pub offered: Load,
    /// The upgrades of this asset, once for each claim that names one.
    pub named: Vec<Reinforces>,
}

/// What a step does to a tally. Sums come to the same in any order, so steps may add theirs at once.
#[derive(Clone, Debug, Serialize)]
pub struct TallyChange {
    pub asset: Code,
    pub claims: i64,
    pub held: Load,
    pub offered: Load,
    /// The whole new list, if it differs. Only a step that has the asset alone may change it.
    pub named: Option<Vec<Reinforces>>,
}

impl Tally {
    /// Two linked offers must both be among the entries, or neither.
    pub fn of(entries: &[Entry<'_>]) -> Tallies {
        let mut tallies = BTreeMap::<&Code, Self>::new();
        let mut jobs = BTreeMap::<_, Load>::new();
        for &Entry { job, claim, standing, .. } in entries {
            for asset in &claim.assets {
                let tally = tallies.entry(asset).or_default();
                tally.claims += 1;
                tally.named.extend(claim.upgrades_of(asset).cloned());
                if standing == Standing::Held {
                    tally.held = tally.held.plus(claim.load);
                } else {
                    let counted = jobs.entry((job, asset)).or_default();
                    let larger = counted.with(claim.load, Decimal::max);
                    tally.offered = tally.offered.plus(larger).minus(*counted);
                    *counted = larger;
                }
            }
        }
        tallies.into_iter().map(|(asset, tally)| (asset.clone(), tally)).collect()
    }

    pub fn add(&mut self, other: &Self) {
        self.claims += other.claims;
        (self.held, self.offered) = (self.held.plus(other.held), self.offered.plus(other.offered));
        self.named.extend_from_slice(&other.named);
    }

    pub fn remove(&mut self, part: &Self) {
        self.claims -= part.claims;
        (self.held, self.offered) = (self.held.minus(part.held), self.offered.minus(part.offered));
        for upgrade in &part.named {
            self.named.iter().position(|named| named == upgrade).map(|at| self.named.remove(at));
        }
    }

    pub fn change_from(&self, before: &Self, asset: &Code) -> Option<TallyChange> {
        let mut gained = self.clone();
        gained.remove(before);
        let is_renamed = !gained.named.is_empty() || self.named.len() != before.named.len();
        (is_renamed || gained != Self::default()).then(|| TallyChange {
            asset: asset.clone(),
            claims: gained.claims,
            held: gained.held,
            offered: gained.offered,
            named: is_renamed.then(|| self.named.clone()),
        })
    }

    /// An upgrade stays committed once it is built, and while an offer names it,
    /// or the offers on its asset need it.
    pub fn unneeded_upgrade<'a>(
        &self,
        asset: &'a Asset,
        diversity: Diversity<'a>,
    ) -> Option<&'a Reinforces> {
        let unbuilt = asset.commitments.iter().filter(|one| !one.built && !one.in_spare);
        unbuilt.map(|one| &one.upgrade).find(|&upgrade| {
            let others = Vec::from_iter(asset.pending_upgrades().filter(|other| *other != upgrade));
            !self.named.iter().any(|named| named.is_same_upgrade(upgrade))
                && Headroom::new(asset, self, diversity).could_do_without(
                    Load::default(),
                    upgrade,
                    &others,
                )
        })
    }
}
