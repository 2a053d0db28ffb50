//! An asset as ops see it: its queue, and changes to its spare capacity.

use jiff::Timestamp;
use serde::{Deserialize, Serialize};
use serde_json::json;
use utoipa::ToSchema;

use super::{Book, Reach};
use crate::rules::ledger::{Load, Shortfall, Standing};
use crate::rules::network::AssetDetails;
use crate::rules::quote::{EventKind, Quote, Status};
use crate::values::{Code, Direction, Kva, Limit, QuoteId, Refusal, Step};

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
    /// Accepted offers hold more than the register says there is.
    pub overcommitted: Vec<Shortfall>,
}

#[derive(Clone, Debug, Serialize, ToSchema)]
pub struct QueueSide {
    /// The spare figure, with committed upgrades.
    pub capacity_kva: Kva,
    pub held_kva: Kva,
    pub interactive: bool,
    /// Accepted and energised offers.
    pub holders: Vec<QueueEntry>,
    /// Live offers and waiting applications, in order.
    pub offers: Vec<QueueEntry>,
}

/// For homes, `kva` is what they add to the diversified demand of those before them.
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

    /// Records assets' new details. One that moves takes its claims with it.
    pub fn update_assets(&mut self, updates: &[(Code, AssetDetails)]) -> Step {
        let (old, mut moved) = (self.network.clone(), Vec::new());
        for (id, details) in updates {
            let Some(asset) = self.network.0.get_mut(id) else { continue };
            if std::mem::replace(&mut asset.details, details.clone()).parent != details.parent {
                self.need(id, Reach::Energised);
                details.parent.iter().for_each(|parent| self.need(parent, Reach::Tally));
                moved.push(id);
            }
        }
        for quote in self.quotes.values_mut() {
            if let Some(claim) =
                quote.claim_mut().filter(|claim| moved.iter().any(|id| claim.loads(id)))
            {
                claim.follow(&old, &self.network);
                self.admitted.update(quote);
            }
        }
        self.settle()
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
                commitment.in_spare |=
                    claim.reinforces.iter().any(|named| named.is_same_upgrade(&commitment.upgrade));
            }
            self[holder].stop_holding(id);
            self.record(holder, EventKind::CapacityRecorded, json!({ "asset": id }));
        }
        faults.finish()?;
        self.network.0.insert(id.clone(), asset);
        self.settle()
    }

    pub fn queue_of(&self, id: &Code) -> Option<AssetQueue> {
        let (asset, ledger) = (self.network.0.get(id)?, self.ledger());
        self.need(id, Reach::Energised);
        let room = ledger.room(asset);
        let [import, export] = Direction::BOTH.map(Limit::Thermal).map(|limit| {
            let amount = |load: Load| Kva(load.amount(limit, room.diversity));
            let mut before = Load::default();
            let mut entry = |quote: &Quote, position| {
                let after = before.plus(quote.claim().map(|claim| claim.load).unwrap_or_default());
                QueueEntry {
                    quote_id: quote.id,
                    reference: quote.reference.clone(),
                    organisation: quote.organisation.clone(),
                    status: quote.status(),
                    application_date: quote.dates().application_date,
                    kva: amount(after) - amount(std::mem::replace(&mut before, after)),
                    position,
                    conditional: quote.is_conditional(),
                }
            };
            let queue = ledger.queue(asset, limit);
            let is_queued = |quote: &Quote| {
                quote.queue().iter().any(|place| (&place.asset, place.limit()) == (id, limit))
            };
            let holds = |quote: &&Quote| {
                quote.status().holds_capacity()
                    && quote.claim().is_some_and(|claim| claim.load.wants(limit))
            };
            QueueSide {
                capacity_kva: Kva(asset.capacity(limit, &[]).unwrap_or_default()),
                held_kva: amount(room.held),
                interactive: queue.iter().any(|one| {
                    (one.fit.clash.is_some() && one.entry.standing != Standing::Waiting)
                        || is_queued(&self[one.entry.quote])
                }),
                holders: self.claiming(id).filter(holds).map(|quote| entry(quote, None)).collect(),
                offers: queue
                    .iter()
                    .map(|one| entry(&self[one.entry.quote], Some(one.position)))
                    .collect(),
            }
        });
        Some(AssetQueue {
            asset: id.clone(),
            import,
            export,
            overcommitted: room.overcommitments().collect(),
        })
    }

    pub fn overcommitments(&self) -> Vec<Shortfall> {
        let ledger = self.ledger();
        self.network
            .0
            .values()
            .flat_map(|asset| Vec::from_iter(ledger.room(asset).overcommitments()))
            .collect()
    }
}
