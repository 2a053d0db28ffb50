//! The one check on capacity: a claim that is new or larger must fit every constraint that it draws on.
//!
//! It fails closed, so a claim that cannot be checked is refused. What it lets past a limit on purpose
//! it reports as an [`Exception`].

use serde::Serialize;

use super::constraint::{Constraint, Fit};
use super::pool::Pool;
use super::{Entry, Headroom, Ledger, Standing, Tally};
use crate::rules::mains::Mains;
use crate::rules::network::Asset;
use crate::values::{Code, Limit, Number, Refusal, Step, ensure};

/// Why a claim was let past a limit of an asset.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(tag = "kind", rename_all = "snake_case")]
pub enum Exception {
    /// A designer issued this revision although it fails the study.
    Override { asset: Code },
    /// A limit was broken already in the model as it was loaded, and the claim is within the tolerance.
    Tolerance { asset: Code },
    /// It is a small job, and takes an asset above its own substation over its figure.
    SmallJob { asset: Code },
}

impl<'a> Ledger<'a> {
    /// Checks a quote's claim as it is to be, given what it was `before`. `mains` is the model that it is
    /// placed on. The ledger may have the quote in either state.
    pub fn admit(
        &self,
        entry: &Entry<'_>,
        before: Option<&Entry<'_>>,
        mains: Option<&Mains>,
    ) -> Step<Vec<Exception>> {
        let mut exceptions = Vec::new();
        for id in &entry.claim.assets {
            let unknown = || Refusal::Conflict(format!("There is no network asset `{id}`."));
            let asset = self.network.0.get(id).ok_or_else(unknown)?;
            if before.is_none_or(|old| old.claim.reinforces != entry.claim.reinforces) {
                self.ensure_upgrades_agree(entry, asset)?;
            }
            let is_new = before.is_none_or(|old| {
                old.standing == Standing::Waiting || old.claim.load != entry.claim.load
            });
            if is_new
                && !entry.claim.answers_to(asset)
                && self.room_beside(entry, asset).lacks(entry.claim.load, &[]).is_some()
            {
                exceptions.push(Exception::SmallJob { asset: id.clone() });
            }
            for limit in Limit::ALL {
                self.ensure_fits(
                    &mut Pool::new(self.room_beside(entry, asset), limit),
                    entry,
                    before,
                )?;
            }
        }
        if let Some(placed) = &entry.claim.placed {
            let asset = placed.substation.clone();
            let unknown =
                || Refusal::Conflict(format!("The model of `{asset}` is not to be found."));
            let network =
                mains.and_then(|mains| mains.network_for(&placed.works)).ok_or_else(unknown)?;
            let mut model = self.studied(&network, Some(entry.job));
            let is_raised = before.is_none_or(|old| {
                old.standing == Standing::Waiting || model.is_raised(entry.claim, old.claim)
            });
            // Only a verdict that was reached for this very claim, in its turn, can stand in for a study.
            if entry.verdict().is_none() || (is_raised && entry.standing.is_sure()) {
                model.known.remove(&entry.quote);
            }
            let fit = self.ensure_fits(&mut model, entry, before)?;
            if placed.is_overridden && is_raised {
                exceptions.push(Exception::Override { asset });
            } else if is_raised && fit.is_some_and(|fit| fit.needs_tolerance) {
                exceptions.push(Exception::Tolerance { asset });
            }
        }
        Ok(exceptions)
    }

    /// An offer need only fit alone, as the queue decides between offers. A claim that is sure of its
    /// capacity will not queue, so it must also fit behind every other such claim. If it is new or larger
    /// it has not waited its turn either, and must fit behind all that applied before it.
    ///
    /// It gives nothing if the claim asks for nothing new, and so was not judged.
    fn ensure_fits(
        &self,
        constraint: &mut dyn Constraint,
        entry: &Entry<'_>,
        before: Option<&Entry<'_>>,
    ) -> Step<Option<Fit>> {
        let kept = before.filter(|old| {
            old.standing != Standing::Waiting
                && constraint.binds(old.claim)
                && !constraint.is_raised(entry.claim, old.claim)
        });
        let is_sure = entry.standing.is_sure();
        // What a claim has already it keeps, even if the asset has since been derated.
        if !constraint.binds(entry.claim)
            || kept.is_some_and(|old| old.standing.is_sure() || !is_sure)
        {
            return Ok(None);
        }
        self.queue_for(constraint, |other| {
            let is_earlier = kept.is_none() && other.turn < entry.turn;
            is_sure && other.job != entry.job && (other.standing.is_sure() || is_earlier)
        });
        let fit = constraint.judge(entry);
        if !fit.fits_alone {
            return Err(Refusal::Conflict(constraint.explain_refusal(entry.claim)));
        }
        ensure(
            !is_sure || fit.clash.is_none(),
            format_args!("Other offers come first for the capacity of `{}`.", constraint.asset()),
        )?;
        Ok(Some(fit))
    }

    /// The quote's line in this ledger, which may be older than `entry`.
    fn line_of(&self, entry: &Entry<'_>) -> Option<&Entry<'a>> {
        self.entries.iter().find(|own| own.quote == entry.quote)
    }

    /// What the quote holds already is its own to use again.
    fn room_beside(&self, entry: &Entry<'_>, asset: &'a Asset) -> Headroom<'a> {
        let room = self.room(asset);
        match self.line_of(entry) {
            Some(own) if own.standing == Standing::Held && own.claim.loads(&asset.id) => {
                Headroom { held: room.held.minus(own.claim.load), ..room }
            }
            _ => room,
        }
    }

    /// An upgrade has one size, and two that cannot both be built are never both offered.
    fn ensure_upgrades_agree(&self, entry: &Entry<'_>, asset: &Asset) -> Step {
        let (id, claim, mut others) = (&asset.id, entry.claim, self.tally(&asset.id).clone());
        let named =
            self.line_of(entry).iter().flat_map(|own| own.claim.upgrades_of(id)).cloned().collect();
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
        Ok(())
    }
}
