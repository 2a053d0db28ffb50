//! Offers and the asset register: claims, committed upgrades, and changes to spare capacity.

use std::collections::BTreeSet;

use jiff::Timestamp;
use serde::{Deserialize, Serialize};
use serde_json::json;
use utoipa::ToSchema;

use super::book::At;
use super::{Book, EventKind, OfferInputs, Refusal, Status, Step, ensure};
use crate::charging::{Design, Direction};
use crate::curtailment::CurtailmentTerms;
use crate::network::{Asset, AssetDetails, Claim, Commitment, Headroom, Load, Pool};
use crate::statement::Statement;
use crate::values::{Code, Faults, Kva, QuoteId};

/// New spare figures that include an accepted connection, and the upgrades that it paid for.
#[derive(Clone, Debug, Serialize, Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
pub struct AssetUpdate {
    /// Accepted or energised quotes. They stop holding capacity on this asset.
    pub quotes: Vec<QuoteId>,
    pub spare_import_kva: Kva,
    pub spare_export_kva: Kva,
    /// Default: unchanged.
    pub fault_headroom_mva: Option<crate::values::Number>,
}

/// Who has and who wants an asset's capacity.
#[derive(Clone, Debug, Serialize, ToSchema)]
pub struct AssetQueue {
    pub asset: Code,
    pub import: QueueSide,
    pub export: QueueSide,
}

#[derive(Clone, Debug, Serialize, ToSchema)]
pub struct QueueSide {
    /// The spare figure, with committed upgrades.
    pub capacity_kva: Kva,
    pub held_kva: Kva,
    pub interactive: bool,
    /// Accepted and energised offers.
    pub holders: Vec<QueueEntry>,
    /// Live offers, in order.
    pub offers: Vec<QueueEntry>,
}

#[derive(Clone, Debug, Serialize, ToSchema)]
pub struct QueueEntry {
    pub quote_id: QuoteId,
    pub reference: String,
    pub organisation: Code,
    pub status: Status,
    pub application_date: Option<Timestamp>,
    pub kva: Kva,
    /// Null for a holder.
    pub position: Option<usize>,
    pub conditional: bool,
}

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

    fn headroom_of<'a>(&self, asset: &'a Asset) -> Headroom<'a> {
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
                        || room.offered.kva(side) + upgrade.adds(side) <= room.kva(side)
                })
        })?;
        Some((asset.id.clone(), unneeded.upgrade.clone()))
    }

    /// Records an asset's new details. Call [`settle`](Self::settle) after the last.
    pub fn update_asset(&mut self, id: &Code, details: AssetDetails) -> Step {
        let mut claimed =
            self.quotes.iter().flat_map(|quote| &quote.claim).flat_map(|claim| &claim.assets);
        let moved =
            self.network.0.get(id).is_some_and(|asset| asset.details.parent != details.parent);
        let is_pinned = moved
            && claimed.any(|claimed| self.network.chain(claimed).any(|above| above.id == *id));
        ensure(
            !is_pinned,
            format_args!("The parent of `{id}` cannot change while offers claim its capacity."),
        )?;
        let Some(asset) = self.network.0.get_mut(id) else { return Ok(()) };
        let cut = Direction::BOTH
            .into_iter()
            .filter(|&side| details.spare(side) < asset.details.spare(side))
            .collect();
        asset.details = details;
        self.ensure_promises_kept(id, cut)
    }

    /// Spare capacity cannot be cut below what accepted offers and those awaiting payment hold.
    fn ensure_promises_kept(&self, id: &Code, directions: Vec<Direction>) -> Step {
        let Some(asset) = self.network.0.get(id) else { return Ok(()) };
        for direction in directions {
            let mut pool = Pool::new(asset, direction, self.headroom_of(asset).held.kva(direction));
            for (_, claim) in
                self.claims_on(id).filter(|&(at, _)| self[at].status == Status::AwaitingPayment)
            {
                pool.draw(claim);
            }
            let (side, least) = (direction.name(), asset.details.spare(direction) - pool.shared());
            let refusal = format_args!(
                "The spare {side} capacity of `{id}` cannot be below {least}, which accepted offers and those awaiting payment hold."
            );
            ensure(pool.shared() >= Kva::ZERO, refusal)?;
        }
        Ok(())
    }

    /// Records that an asset's spare figures now allow for some connections.
    pub fn allow_for(&mut self, id: &Code, update: &AssetUpdate) -> Step {
        let unknown = || Refusal::Conflict(format!("There is no asset `{id}`."));
        let mut asset = self.network.0.get(id).ok_or_else(unknown)?.clone();
        (asset.details.spare_import_kva, asset.details.spare_export_kva) =
            (update.spare_import_kva, update.spare_export_kva);
        asset.details.fault_headroom_mva =
            update.fault_headroom_mva.or(asset.details.fault_headroom_mva);
        let mut faults = asset.details.faults();
        for (index, &quote) in update.quotes.iter().enumerate() {
            let holder = self
                .claims_on(id)
                .find(|&(at, _)| self[at].id == quote && self[at].status.holds_capacity());
            let Some((at, claim)) = holder else {
                faults.add(
                    format_args!("/quotes/{index}"),
                    "is not an accepted or energised quote that holds capacity on this asset",
                );
                continue;
            };
            for commitment in
                asset.commitments.iter_mut().filter(|c| claim.reinforces.contains(&c.upgrade))
            {
                commitment.in_spare = true;
            }
            let mut claim = claim.clone();
            claim.assets.retain(|other| other != id);
            self[at].roots = self.roots_of(Some(&claim));
            self[at].claim = Some(claim).filter(|claim| !claim.assets.is_empty());
            self.record(at, EventKind::CapacityRecorded, json!({ "asset": id }));
        }
        faults.finish()?;
        self.network.0.insert(id.clone(), asset);
        self.ensure_promises_kept(id, Direction::BOTH.into())?;
        self.settle()
    }

    pub fn queue_of(&self, id: &Code) -> Option<AssetQueue> {
        let asset = self.network.0.get(id)?;
        let contests = self.contests();
        let [import, export] = Direction::BOTH.map(|direction| {
            let entry = |at: At, position: Option<usize>| {
                let quote = &self[at];
                QueueEntry {
                    quote_id: quote.id,
                    reference: quote.reference.clone(),
                    organisation: quote.organisation.clone(),
                    status: quote.status,
                    application_date: quote.application_date,
                    kva: quote.claim.as_ref().map(|claim| claim.kva(direction)).unwrap_or_default(),
                    position,
                    conditional: quote.is_conditional(),
                }
            };
            let standings = contests
                .get(&(id, direction))
                .map(|contest| contest.standings())
                .unwrap_or_default();
            let holders = self.claims_on(id).filter(|&(at, claim)| {
                self[at].status.holds_capacity() && claim.kva(direction).is_positive()
            });
            QueueSide {
                capacity_kva: asset.shared_capacity(direction),
                held_kva: self.headroom_of(asset).held.kva(direction),
                interactive: standings.iter().any(|&(_, _, fits)| !fits),
                holders: holders.map(|(at, _)| entry(at, None)).collect(),
                offers: standings
                    .iter()
                    .map(|&(at, position, _)| entry(at, Some(position)))
                    .collect(),
            }
        });
        Some(AssetQueue { asset: id.clone(), import, export })
    }
}
