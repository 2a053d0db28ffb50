//! An asset as ops see it: its queue, and changes to its spare capacity.

use jiff::Timestamp;
use serde::{Deserialize, Serialize};
use serde_json::json;
use utoipa::ToSchema;

use super::book::At;
use super::{Book, EventKind, Status};
use crate::rules::network::{AssetDetails, Pool};
use crate::values::{Code, Direction, Kva, QuoteId, Refusal, Step, ensure};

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
            let mut promised = self.headroom_of(asset).held.kva(direction);
            let mut pool = Pool::new(asset, direction, promised);
            for (_, claim) in
                self.claims_on(id).filter(|&(at, _)| self[at].status == Status::AwaitingPayment)
            {
                pool.draw(claim);
                promised = promised + claim.kva(direction);
            }
            let (side, least) = (direction.name(), asset.details.spare(direction) - pool.shared());
            let refusal = format_args!(
                "The spare {side} capacity of `{id}` cannot be below {least}, which accepted offers and those awaiting payment hold."
            );
            ensure(pool.shared() >= Kva::ZERO || promised == Kva::ZERO, refusal)?;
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
