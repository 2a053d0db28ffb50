//! How much an asset has left, and the cheapest way to give it more.

use rust_decimal::Decimal;
use serde::Serialize;
use utoipa::ToSchema;

use super::{Load, Tally};
use crate::rules::charging::Reinforces;
use crate::rules::network::{Asset, UpgradeOption};
use crate::rules::statement::Diversity;
use crate::values::{Code, Limit, Money, Number};

/// The most of one asset's upgrades that a job is given.
const MOST_COMBINED: usize = 3;

/// An asset, with what accepted offers hold and what live offers want.
#[derive(Clone, Copy, Debug)]
pub struct Headroom<'a> {
    pub asset: &'a Asset,
    pub held: Load,
    pub offered: Load,
    pub diversity: Diversity<'a>,
}

#[derive(Clone, Debug, Serialize, ToSchema)]
pub struct Shortfall {
    pub asset: Code,
    /// `import_kva`, `export_kva` or `fault_level_mva`.
    pub measure: &'static str,
    pub short_by: Number,
}

impl<'a> Headroom<'a> {
    pub fn new(asset: &'a Asset, tally: &Tally, diversity: Diversity<'a>) -> Self {
        Self { asset, held: tally.held, offered: tally.offered, diversity }
    }

    /// What is left after accepted offers and `load`, with `upgrades` built as well as those that are
    /// committed. `None` if the register has no figure.
    pub fn left(&self, limit: Limit, load: Load, upgrades: &[Reinforces]) -> Option<Decimal> {
        Some(
            self.asset.capacity(limit, upgrades)?
                - self.held.plus(load).amount(limit, self.diversity),
        )
    }

    /// An overload in a measure that the load does not add to is not its to mend.
    pub fn is_short(&self, limit: Limit, load: Load, upgrades: &[Reinforces]) -> bool {
        load.wants(limit)
            && self.left(limit, load, upgrades).is_some_and(|left| left < Decimal::ZERO)
    }

    pub fn lacks(&self, load: Load, upgrades: &[Reinforces]) -> Option<Limit> {
        Limit::ALL.into_iter().find(|&limit| self.is_short(limit, load, upgrades))
    }

    /// The live offers would not all fit in what is there for everyone. Only then has the asset a queue.
    pub fn is_crowded(&self) -> bool {
        self.lacks(self.offered, &[]).is_some()
    }

    /// Whether accepted offers, live ones and `load` would do as well with only the `others`.
    pub fn could_do_without(
        &self,
        load: Load,
        upgrade: &Reinforces,
        others: &[&Reinforces],
    ) -> bool {
        let all = self.held.plus(self.offered).plus(load);
        Limit::ALL.into_iter().filter(|&limit| all.wants(limit)).all(|limit| {
            let without = self.asset.capacity_of(limit, others.iter().copied());
            let with = self.asset.capacity_of(limit, others.iter().copied().chain([upgrade]));
            with == without || without >= Some(all.amount(limit, self.diversity))
        })
    }

    /// Where accepted offers hold more than there is, as they can once the register is corrected.
    pub fn overcommitments(&self) -> impl Iterator<Item = Shortfall> {
        Limit::ALL.into_iter().filter(|&limit| self.held.wants(limit)).filter_map(|limit| {
            let left = self.left(limit, Load::default(), &[])?;
            (left < Decimal::ZERO).then(|| self.shortfall(limit, -left))
        })
    }

    pub(super) fn shortfall(&self, limit: Limit, amount: Decimal) -> Shortfall {
        Shortfall { asset: self.asset.id.clone(), measure: limit.field(), short_by: Number(amount) }
    }

    /// The cheapest of the register's upgrades that make room for a load, if any do. Live offers are
    /// not allowed for: they may lapse, and the queue decides between them.
    pub fn cheapest_upgrades(&self, load: Load) -> Option<Vec<&'a UpgradeOption>> {
        self.cheapest_beside(load, &[], &self.asset.details.upgrades)
    }

    fn cheapest_beside(
        &self,
        load: Load,
        chosen: &[Reinforces],
        options: &'a [UpgradeOption],
    ) -> Option<Vec<&'a UpgradeOption>> {
        if self.lacks(load, chosen).is_none() {
            return Some(Vec::new());
        }
        let starting_with = |(index, option): (usize, &'a UpgradeOption)| {
            let (asset, upgrade) = (self.asset, option.of(self.asset));
            let mut planned = asset.pending_upgrades().chain(chosen);
            if chosen.len() == MOST_COMBINED
                || planned
                    .any(|other| asset.covers(other, &upgrade) || asset.clashes(other, &upgrade))
            {
                return None;
            }
            let rest =
                self.cheapest_beside(load, &[chosen, &[upgrade]].concat(), &options[index + 1..])?;
            Some([vec![option], rest].concat())
        };
        let ways = options.iter().enumerate().filter_map(starting_with);
        ways.min_by_key(|way| (way.iter().map(|option| option.cost).sum::<Money>(), way.len()))
    }
}
