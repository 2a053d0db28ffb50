//! What will physically be there, once some of an asset's upgrades are built.

use rust_decimal::Decimal;

use super::{Asset, Commitment, UpgradeOption, UpgradeWorks};
use crate::rules::charging::Reinforces;
use crate::values::Limit;

impl Asset {
    fn option(&self, upgrade: &Reinforces) -> Option<&UpgradeOption> {
        self.details.upgrades.iter().find(|option| option.id == upgrade.upgrade)
    }

    fn adds_up(&self, upgrade: &Reinforces) -> bool {
        self.option(upgrade).is_some_and(|option| option.adds_up)
    }

    pub fn adds(&self, upgrade: &Reinforces, limit: Limit) -> Decimal {
        let fault_level =
            upgrade.adds_fault_mva.or_else(|| Some(self.option(upgrade)?.adds_fault_mva));
        limit.pick(
            upgrade.adds_import_kva.0,
            upgrade.adds_export_kva.0,
            fault_level.unwrap_or_default().0,
        )
    }

    /// The spare figure, with committed upgrades and `further` ones. `None` if the register has no figure.
    pub fn capacity(&self, limit: Limit, further: &[Reinforces]) -> Option<Decimal> {
        self.capacity_of(limit, self.pending_upgrades().chain(further))
    }

    /// The spare figure, with only these upgrades.
    pub fn capacity_of<'u>(
        &self,
        limit: Limit,
        upgrades: impl Iterator<Item = &'u Reinforces>,
    ) -> Option<Decimal> {
        let details = &self.details;
        let spare = limit.pick(
            Some(details.spare_import_kva.0),
            Some(details.spare_export_kva.0),
            details.fault_headroom_mva.map(|mva| mva.0),
        )?;
        let in_spare =
            || self.commitments.iter().filter(|one| one.in_spare).map(|one| &one.upgrade);
        // Alternatives that are listed beside one in the spare figures were sized against the old plant.
        let replaced =
            in_spare().filter(|upgrade| self.option(upgrade).is_some_and(|option| !option.adds_up));
        let replaced = replaced.map(|upgrade| self.adds(upgrade, limit)).max().unwrap_or_default();
        let (mut largest, mut added, mut counted) =
            (replaced, Decimal::ZERO, Vec::from_iter(in_spare()));
        for upgrade in upgrades {
            if counted.iter().any(|other| other.is_same_upgrade(upgrade)) {
                continue;
            }
            counted.push(upgrade);
            match self.adds_up(upgrade) {
                true => added += self.adds(upgrade, limit),
                false => largest = largest.max(self.adds(upgrade, limit)),
            }
        }
        Some(spare + largest - replaced + added)
    }

    pub fn works_of(&self, commitment: &Commitment) -> Vec<UpgradeWorks> {
        let registered = self
            .option(&commitment.upgrade)
            .filter(|_| commitment.works.is_empty())
            .map(|option| UpgradeWorks {
                description: option.description.clone(),
                cost: option.cost,
                capacity_kva: option.new_capacity(&self.details).unwrap_or_default(),
                fault_rating_mva: option
                    .fault_rating_mva
                    .filter(|_| !option.adds_import_kva.max(option.adds_export_kva).is_positive()),
                above_threshold: None,
            });
        commitment.works.iter().cloned().chain(registered).collect()
    }

    /// A larger alternative is committed, or is among `further`.
    pub fn supersedes(&self, upgrade: &Reinforces, further: &[Reinforces]) -> bool {
        let mut others = self.commitments.iter().map(|one| &one.upgrade).chain(further);
        others.any(|other| self.covers(other, upgrade) && !self.covers(upgrade, other))
    }

    /// With `one` built, `other` would add nothing.
    pub fn covers(&self, one: &Reinforces, other: &Reinforces) -> bool {
        let is_no_smaller =
            Limit::ALL.into_iter().all(|limit| self.adds(one, limit) >= self.adds(other, limit));
        one.is_same_upgrade(other) || (is_no_smaller && !self.adds_up(one) && !self.adds_up(other))
    }

    /// Two of the register's alternatives for the same plant, each of which gives something that the
    /// other does not. Whichever was built, someone would be short.
    pub fn clashes(&self, one: &Reinforces, other: &Reinforces) -> bool {
        let plant = |upgrade| {
            let [import, export, fault_level] =
                Limit::ALL.map(|limit| !self.adds(upgrade, limit).is_zero());
            let is_alternative = self.option(upgrade).is_some_and(|option| !option.adds_up);
            [import || export, fault_level].map(|is_changed| is_changed && is_alternative)
        };
        plant(one).into_iter().zip(plant(other)).any(|(ours, theirs)| ours && theirs)
            && !self.covers(one, other)
            && !self.covers(other, one)
    }
}
