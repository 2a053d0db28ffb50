//! How much an asset has left, and the capacity check that is built on it.

use rust_decimal::{Decimal, dec};
use serde::{Deserialize, Serialize};
use utoipa::ToSchema;

use super::Load;
use crate::rules::network::Asset;
use crate::values::{Code, Direction, Faults, Kva, Level, Line, Number};

/// An asset, with what accepted offers hold and what live offers want.
#[derive(Clone, Copy, Debug)]
pub struct Headroom<'a> {
    pub asset: &'a Asset,
    pub held: Load,
    pub offered: Load,
}

impl Headroom<'_> {
    /// What is left after accepted offers.
    pub fn kva(&self, direction: Direction) -> Kva {
        self.asset.shared_capacity(direction) - self.held.kva(direction)
    }

    /// The fault level left after accepted offers, if the register has a figure.
    pub fn fault_level_mva(&self) -> Option<Number> {
        let details = &self.asset.details;
        let is_pending =
            |id: &Code| self.asset.pending_upgrades().any(|pending| pending.upgrade == *id);
        let added =
            details.upgrades.iter().filter(|o| is_pending(&o.id)).map(|o| o.adds_fault_mva).sum();
        Some(details.fault_headroom_mva? + added - self.held.fault_level_mva)
    }
}

/// Can this much be connected at this asset?
#[derive(Clone, Debug, Serialize, Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
pub struct CapacityQuestion {
    pub asset: Code,
    #[serde(default)]
    pub import_kva: Kva,
    #[serde(default)]
    pub export_kva: Kva,
    #[serde(default)]
    pub fault_level_mva: Number,
}

#[derive(Clone, Debug, Serialize, ToSchema)]
pub struct CapacityCheck {
    /// It fits with no reinforcement, even if every live offer is accepted.
    pub fits: bool,
    /// It fits with no reinforcement if the live offers lapse. An offer would then be conditional.
    pub fits_if_offers_lapse: bool,
    /// The most that could be had with no reinforcement, allowing for accepted and live offers.
    pub available_import_kva: Kva,
    pub available_export_kva: Kva,
    /// Each asset that has too little, nearest first.
    pub limits: Vec<Shortfall>,
    /// The asset asked about, then each one upstream.
    pub assets: Vec<Available>,
}

#[derive(Clone, Debug, Serialize, ToSchema)]
pub struct Shortfall {
    pub asset: Code,
    /// `import_kva`, `export_kva` or `fault_level_mva`.
    pub measure: &'static str,
    pub short_by: Number,
}

#[derive(Clone, Debug, Serialize, ToSchema)]
pub struct Available {
    pub asset: Code,
    pub name: Line,
    pub level: Level,
    pub import_kva: Kva,
    pub export_kva: Kva,
    /// Null where the register has no figure, so that fault level was not checked.
    pub fault_level_mva: Option<Number>,
}

impl CapacityQuestion {
    /// `chain` is the asset asked about and its ancestors.
    pub fn answer(&self, chain: &[Headroom<'_>]) -> Result<CapacityCheck, Faults> {
        let mut faults = Faults::default();
        faults.require(!chain.is_empty(), "/asset", "is not in the asset register");
        faults.capacity("/import_kva", self.import_kva);
        faults.capacity("/export_kva", self.export_kva);
        faults.between("/fault_level_mva", self.fault_level_mva.0, Decimal::ZERO, dec!(100_000));
        faults.finish()?;

        let assets: Vec<_> = chain.iter().map(|room| available(room, room.offered)).collect();
        let limits: Vec<_> =
            chain.iter().flat_map(|room| self.limits(room, room.offered)).collect();
        let least = |kva: fn(&Available) -> Kva| assets.iter().map(kva).min().unwrap_or_default();
        Ok(CapacityCheck {
            fits: limits.is_empty(),
            fits_if_offers_lapse: chain
                .iter()
                .all(|room| self.limits(room, Load::default()).is_empty()),
            available_import_kva: least(|left| left.import_kva),
            available_export_kva: least(|left| left.export_kva),
            limits,
            assets,
        })
    }

    /// An overload counts towards the shortfall, in a measure that is asked for.
    fn limits(&self, room: &Headroom<'_>, offered: Load) -> Vec<Shortfall> {
        let left = available(room, offered);
        let fault = left.fault_level_mva.zip(room.fault_level_mva());
        [
            Some((
                "import_kva",
                self.import_kva.0,
                left.import_kva.0,
                room.kva(Direction::Import).0,
            )),
            Some((
                "export_kva",
                self.export_kva.0,
                left.export_kva.0,
                room.kva(Direction::Export).0,
            )),
            fault.map(|(left, spare)| ("fault_level_mva", self.fault_level_mva.0, left.0, spare.0)),
        ]
        .into_iter()
        .flatten()
        .filter(|(_, wanted, left, _)| wanted > left)
        .map(|(measure, wanted, left, spare)| (measure, wanted - left - spare.min(Decimal::ZERO)))
        .map(|(measure, short)| Shortfall {
            asset: left.asset.clone(),
            measure,
            short_by: Number(short),
        })
        .collect()
    }
}

fn available(room: &Headroom<'_>, offered: Load) -> Available {
    let kva = |direction| (room.kva(direction) - offered.kva(direction)).max(Kva::ZERO);
    Available {
        asset: room.asset.id.clone(),
        name: room.asset.details.name.clone(),
        level: room.asset.details.level,
        import_kva: kva(Direction::Import),
        export_kva: kva(Direction::Export),
        fault_level_mva: room
            .fault_level_mva()
            .map(|left| (left - offered.fault_level_mva).max(Number::default())),
    }
}
