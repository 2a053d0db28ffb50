//! An asset as ops see it: its queue, and changes to its spare capacity.

use jiff::Timestamp;
use serde::{Deserialize, Serialize};
use serde_json::json;
use utoipa::ToSchema;

use super::{Book, Reach};
use crate::rules::network::AssetDetails;
use crate::rules::quote::{EventKind, Quote, Status};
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
    /// Those in the book. There may be more, unless the step has asked for them.
    pub(super) fn claiming(&self, asset: &Code) -> impl Iterator<Item = &Quote> {
        self.quotes.values().filter(|quote| quote.claim().is_some_and(|claim| claim.loads(asset)))
    }

    /// Records assets' new details, and gives each refusal. Call [`settle`](Self::settle) if there is none.
    pub fn update_assets<'a>(
        &mut self,
        updates: &'a [(Code, AssetDetails)],
    ) -> Vec<(&'a Code, Refusal)> {
        for (id, details) in updates {
            self.network.0.entry(id.clone()).and_modify(|asset| asset.details = details.clone());
        }
        let ledger = self.ledger();
        let check = |id: &Code| {
            let Some((old, new)) = self.stored.network.0.get(id).zip(self.network.0.get(id)) else {
                return Ok(());
            };
            ensure(
                old.details.parent == new.details.parent || ledger.tally(id).claims == 0,
                format_args!("The parent of `{id}` cannot change while offers claim its capacity."),
            )?;
            let mut cut = Direction::BOTH
                .into_iter()
                .filter(|&side| new.details.spare(side) < old.details.spare(side));
            cut.try_for_each(|side| ledger.ensure_promises_kept(new, side))
        };
        updates.iter().filter_map(|(id, _)| Some((id, check(id).err()?))).collect()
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
        for (index, &holder) in update.quotes.iter().enumerate() {
            let quote = self.quotes.get(&holder).filter(|quote| quote.status().holds_capacity());
            let Some(claim) = quote.and_then(Quote::claim).filter(|claim| claim.loads(id)) else {
                faults.add(
                    format_args!("/quotes/{index}"),
                    "is not an accepted or energised quote that holds capacity on this asset",
                );
                continue;
            };
            for commitment in &mut asset.commitments {
                commitment.in_spare |= claim.reinforces.contains(&commitment.upgrade);
            }
            self[holder].stop_holding(id);
            self.record(holder, EventKind::CapacityRecorded, json!({ "asset": id }));
        }
        faults.finish()?;
        self.network.0.insert(id.clone(), asset.clone());
        let ledger = self.ledger();
        Direction::BOTH
            .into_iter()
            .try_for_each(|side| ledger.ensure_promises_kept(&asset, side))?;
        self.settle()
    }

    pub fn queue_of(&self, id: &Code) -> Option<AssetQueue> {
        let (asset, ledger) = (self.network.0.get(id)?, self.ledger());
        self.need(id, Reach::Energised);
        let [import, export] = Direction::BOTH.map(|direction| {
            let entry = |quote: &Quote, position| QueueEntry {
                quote_id: quote.id,
                reference: quote.reference.clone(),
                organisation: quote.organisation.clone(),
                status: quote.status(),
                application_date: quote.dates().application_date,
                kva: quote.claim().map(|claim| claim.kva(direction)).unwrap_or_default(),
                position,
                conditional: quote.is_conditional(),
            };
            let queue = ledger.queue(asset, direction);
            let holders = self.claiming(id).filter(|quote| quote.status().holds_capacity());
            QueueSide {
                capacity_kva: asset.shared_capacity(direction),
                held_kva: ledger.tally(id).held.kva(direction),
                interactive: queue.iter().any(|one| !one.fits),
                holders: holders
                    .map(|quote| entry(quote, None))
                    .filter(|one| one.kva.is_positive())
                    .collect(),
                offers: queue
                    .iter()
                    .map(|one| entry(&self[one.entry.quote], Some(one.position)))
                    .collect(),
            }
        });
        Some(AssetQueue { asset: id.clone(), import, export })
    }
}
