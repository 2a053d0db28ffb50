//! What offers take from the network, and the upgrades that they commit it to.

use std::collections::BTreeSet;

use super::book::At;
use super::{Book, OfferInputs};
use crate::rules::charging::Design;
use crate::rules::curtailment::CurtailmentTerms;
use crate::rules::network::{Asset, Claim, Commitment, Headroom, Load, Pool};
use crate::rules::statement::Statement;
use crate::values::{Code, Direction, Faults, Kva, Step, ensure};

impl Book {
    pub(super) fn unknown_assets(&self, design: &Design) -> Faults {
        let mut faults = Faults::default();
        let relied_on =
            design.assets.iter().enumerate().map(|(i, id)| (format!("/design/assets/{i}"), id));
        let reinforced = design
            .reinforces
            .iter()
            .enumerate()
            .map(|(i, u)| (format!("/design/reinforces/{i}/asset"), &u.asset));
        for (at, id) in relied_on.chain(reinforced) {
            faults.require(self.network.0.contains_key(id), at, "is not in the asset register");
        }
        faults
    }

    /// The assets that a design loads or reinforces, with their ancestors.
    pub(super) fn assets_of(&self, design: &Design) -> BTreeSet<&Code> {
        let named =
            design.assets.iter().chain(design.reinforces.iter().map(|upgrade| &upgrade.asset));
        named.flat_map(|id| self.network.chain(id)).map(|asset| &asset.id).collect()
    }

    /// A curtailable offer claims only its firm part, and its reinforcement is for its own use.
    pub(super) fn claim_of(
        &self,
        inputs: &OfferInputs,
        statement: &Statement,
        curtailment: Option<&CurtailmentTerms>,
    ) -> Option<Claim> {
        let curtailable = |direction| {
            curtailment
                .and_then(|terms| terms.side(direction))
                .map_or(Kva::ZERO, |side| side.curtailable_kva)
        };
        let (connection, assets) = (&inputs.application.connection, self.assets_of(&inputs.design));
        (!assets.is_empty()).then(|| Claim {
            assets: assets.into_iter().cloned().collect(),
            import_kva: connection.increase(Direction::Import) - curtailable(Direction::Import),
            export_kva: connection.increase(Direction::Export) - curtailable(Direction::Export),
            fault_level_mva: inputs.application.site.fault_level(connection, statement),
            reinforces: if curtailment.is_some() {
                Vec::new()
            } else {
                inputs.design.reinforces.clone()
            },
        })
    }

    pub(super) fn roots_of(&self, claim: Option<&Claim>) -> Vec<Code> {
        let assets = claim.into_iter().flat_map(|claim| &claim.assets);
        assets
            .filter_map(|id| self.network.root_of(id))
            .cloned()
            .collect::<BTreeSet<_>>()
            .into_iter()
            .collect()
    }

    pub(super) fn claims_on(&self, asset: &Code) -> impl Iterator<Item = (At, &Claim)> {
        let claims = self
            .quotes
            .iter()
            .enumerate()
            .filter_map(|(i, quote)| Some((At(i), quote.claim.as_ref()?)));
        claims.filter(move |(_, claim)| claim.loads(asset))
    }

    /// An asset and each one upstream, with what offers take from it. Linked offers count once.
    pub fn headroom(&self, asset: &Code) -> Vec<Headroom<'_>> {
        self.network.chain(asset).map(|asset| self.headroom_of(asset)).collect()
    }

    pub(super) fn headroom_of<'a>(&self, asset: &'a Asset) -> Headroom<'a> {
        let mut room = Headroom { asset, held: Load::default(), offered: Load::default() };
        let mut jobs = BTreeSet::new();
        for (at, claim) in self.claims_on(&asset.id) {
            if self[at].status.holds_capacity() {
                room.held = room.held.plus(Load::of(claim));
            } else if jobs.insert(self[at].job()) {
                room.offered = room.offered.plus(Load::of(claim));
            }
        }
        room
    }

    /// Refuses a claim that does not fit even alone, or that gives a shared upgrade another size.
    pub(super) fn ensure_room(&self, at: At, claim: &Claim) -> Step {
        for asset in claim.assets.iter().filter_map(|id| self.network.0.get(id)) {
            let others = self
                .claims_on(&asset.id)
                .filter(|&(other, _)| other != at)
                .flat_map(|(_, c)| &c.reinforces);
            for known in others.chain(asset.pending_upgrades()) {
                let differs = claim
                    .reinforces
                    .iter()
                    .any(|ours| ours.is_same_upgrade(known) && ours != known);
                let (upgrade, import, export) =
                    (&known.upgrade, known.adds_import_kva, known.adds_export_kva);
                let id = &known.asset;
                ensure(
                    !differs,
                    format_args!(
                        "The upgrade `{upgrade}` of `{id}` is already offered as adding {import} of import and {export} of export."
                    ),
                )?;
            }
            let held = self.headroom_of(asset).held;
            for direction in
                Direction::BOTH.into_iter().filter(|&side| claim.kva(side).is_positive())
            {
                let pool = Pool::new(asset, direction, held.kva(direction));
                let (id, left, side, wanted) =
                    (&asset.id, pool.shared(), direction.name(), claim.kva(direction));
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

    /// From acceptance, an offer's upgrades are there for everyone.
    pub(super) fn commit_upgrades(&mut self, at: At) {
        for upgrade in
            self[at].claim.iter().flat_map(|claim| claim.reinforces.clone()).collect::<Vec<_>>()
        {
            if let Some(asset) = self
                .network
                .0
                .get_mut(&upgrade.asset)
                .filter(|a| a.commitment(&upgrade.upgrade).is_none())
            {
                asset.commitments.push(Commitment { upgrade, in_spare: false });
            }
        }
    }

    /// An upgrade stays committed while an offer names it, or the offers on its asset need it.
    pub(super) fn release_unneeded_upgrades(&mut self) {
        while let Some((id, upgrade)) =
            self.network.0.values().find_map(|asset| self.unneeded_upgrade(asset))
        {
            if let Some(asset) = self.network.0.get_mut(&id) {
                asset.commitments.retain(|commitment| commitment.upgrade.upgrade != upgrade);
            }
        }
    }

    fn unneeded_upgrade(&self, asset: &Asset) -> Option<(Code, Code)> {
        let unneeded = asset.pending_upgrades().find(|upgrade| {
            let room = self.headroom_of(asset);
            let named =
                self.claims_on(&asset.id).any(|(_, claim)| claim.reinforces.contains(upgrade));
            !named
                && Direction::BOTH.iter().all(|&side| {
                    upgrade.adds(side) == Kva::ZERO
                        || room.held.plus(room.offered).kva(side) == Kva::ZERO
                        || room.offered.kva(side) + upgrade.adds(side) <= room.kva(side)
                })
        })?;
        Some((asset.id.clone(), unneeded.upgrade.clone()))
    }
}
