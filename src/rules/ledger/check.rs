//! Answers an enquiry about spare capacity.

use rust_decimal::{Decimal, dec};
use serde::{Deserialize, Serialize};
use utoipa::ToSchema;

use super::{Headroom, Load, Shortfall};
use crate::values::{Code, Direction, Faults, Kva, Level, Limit, Line, Number};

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

        let assets: Vec<_> = chain.iter().map(available).collect();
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
        let short = |limit: Limit| {
            let wanted = limit.pick(self.import_kva.0, self.export_kva.0, self.fault_level_mva.0);
            let left = room.left(limit, offered, &[])?.max(Decimal::ZERO);
            let overload = room.left(limit, Load::default(), &[])?.min(Decimal::ZERO);
            (wanted > left).then(|| room.shortfall(limit, wanted - left - overload))
        };
        Limit::ALL.into_iter().filter_map(short).collect()
    }
}

fn available(room: &Headroom<'_>) -> Available {
    let left = |limit| Some(room.left(limit, room.offered, &[])?.max(Decimal::ZERO));
    let [import_kva, export_kva] =
        Direction::BOTH.map(|side| Kva(left(Limit::Thermal(side)).unwrap_or_default()));
    Available {
        asset: room.asset.id.clone(),
        name: room.asset.details.name.clone(),
        level: room.asset.details.level,
        import_kva,
        export_kva,
        fault_level_mva: left(Limit::FaultLevel).map(Number),
    }
}
