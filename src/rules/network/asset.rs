//! A part of the network.

use rust_decimal::{Decimal, dec};
use serde::{Deserialize, Serialize};
use utoipa::ToSchema;

use crate::rules::charging::Reinforces;
use crate::values::{Code, Faults, Kva, Level, Line, Money, Number, Voltage};

pub const MOST_UPGRADES: usize = 20;
pub const LOWER_PARENT: &str = "is at a lower voltage than this asset, and so cannot feed it";
const MOST_MVA: Decimal = dec!(100_000);

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Asset {
    pub id: Code,
    pub details: AssetDetails,
    pub profiles: Option<crate::rules::curtailment::AssetProfiles>,
    /// Upgrades that an accepted offer has committed the operator to.
    pub commitments: Vec<Commitment>,
    /// It is the parent of some other asset, or has a model of its mains. Known only where it is loaded for a step.
    #[serde(default)]
    pub feeds_others: bool,
}

/// What the operator records about an asset.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
pub struct AssetDetails {
    pub name: Line,
    pub level: Level,
    /// The asset that feeds this one.
    pub parent: Option<Code>,
    /// Before any offer that the service holds. Negative if the asset is overloaded already.
    pub spare_import_kva: Kva,
    pub spare_export_kva: Kva,
    /// The firm capacity.
    pub rating_kva: Option<Kva>,
    /// How much more fault level it can bear.
    pub fault_headroom_mva: Option<Number>,
    pub latitude: Option<Number>,
    pub longitude: Option<Number>,
    /// The costed ways of reinforcing it, at most 20.
    #[serde(default)]
    pub upgrades: Vec<UpgradeOption>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
pub struct UpgradeOption {
    pub id: Code,
    pub description: Line,
    pub cost: Money,
    #[serde(default)]
    pub adds_import_kva: Kva,
    #[serde(default)]
    pub adds_export_kva: Kva,
    /// New Network Capacity. Default: the asset's `rating_kva`, plus what this adds.
    pub capacity_kva: Option<Kva>,
    #[serde(default)]
    pub adds_fault_mva: Number,
    /// New Fault Level Capacity. Required with `adds_fault_mva`.
    pub fault_rating_mva: Option<Number>,
    /// The work is to switchgear on a substation's lower-voltage side.
    #[serde(default)]
    pub low_side_switchgear: bool,
    /// It adds to the asset's other upgrades, as a second circuit does. Otherwise it is an
    /// alternative to them, as a larger transformer is.
    #[serde(default)]
    pub adds_up: bool,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, ToSchema)]
pub struct Commitment {
    pub upgrade: Reinforces,
    /// The asset's spare figures now include it, so it adds nothing more.
    pub in_spare: bool,
    /// A job that pays towards it has been energised.
    #[serde(default)]
    pub built: bool,
    /// As the offer that committed it priced them. With none, the register's figures are used.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub works: Vec<UpgradeWorks>,
    /// Its entries among the funded works, once it is built.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub funded_works: Vec<Code>,
}

/// An item of reinforcement, and the capacity that its cost is shared over.
#[serde_with::skip_serializing_none]
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, ToSchema)]
pub struct UpgradeWorks {
    pub description: Line,
    pub cost: Money,
    pub capacity_kva: Kva,
    /// Given where the Fault Level CAF shares it.
    pub fault_rating_mva: Option<Number>,
    /// The part of `cost` that the first customer pays in full (Schedule 22, 1.15).
    pub above_threshold: Option<Money>,
}

impl Commitment {
    pub fn to(upgrade: Reinforces, works: Vec<UpgradeWorks>) -> Self {
        Self { upgrade, in_spare: false, built: false, works, funded_works: Vec::new() }
    }
}

impl Asset {
    pub fn new(id: Code, details: AssetDetails) -> Self {
        Self { id, details, profiles: None, commitments: Vec::new(), feeds_others: false }
    }
    /// It is an LV main or the substation that feeds one. A small job answers to no other asset.
    pub fn is_local(&self) -> bool {
        self.details.level.lower() == Voltage::Lv
    }

    pub fn commitment(&self, upgrade: &Code) -> Option<&Commitment> {
        self.commitments.iter().find(|commitment| commitment.upgrade.upgrade == *upgrade)
    }

    /// The upgrades that are committed, and not yet in the spare figures.
    pub fn pending_upgrades(&self) -> impl Iterator<Item = &Reinforces> {
        self.commitments.iter().filter(|commitment| !commitment.in_spare).map(|c| &c.upgrade)
    }
}

impl AssetDetails {
    pub fn faults(&self) -> Faults {
        let mut faults = Faults::default();
        faults.headroom("/spare_import_kva", self.spare_import_kva);
        faults.headroom("/spare_export_kva", self.spare_export_kva);
        if let Some(rating) = self.rating_kva {
            faults.rating("/rating_kva", rating);
        }
        faults.between(
            "/fault_headroom_mva",
            self.fault_headroom_mva.unwrap_or_default().0,
            -MOST_MVA,
            MOST_MVA,
        );
        faults.between("/latitude", self.latitude.unwrap_or_default().0, dec!(-90), dec!(90));
        faults.between("/longitude", self.longitude.unwrap_or_default().0, dec!(-180), dec!(180));
        let paired = self.latitude.is_some() == self.longitude.is_some();
        faults.require(paired, "/longitude", "must be given together with `latitude`");
        if faults.at_most("/upgrades", &self.upgrades, MOST_UPGRADES) {
            for (index, option) in self.upgrades.iter().enumerate() {
                let at = format!("/upgrades/{index}");
                faults.extend(option.faults(self).under(&at));
                let is_new = self.upgrades[..index].iter().all(|earlier| earlier.id != option.id);
                faults.require(is_new, format_args!("{at}/id"), "is the id of an earlier upgrade");
            }
        }
        faults
    }
}

impl UpgradeOption {
    pub fn of(&self, asset: &Asset) -> Reinforces {
        Reinforces {
            asset: asset.id.clone(),
            upgrade: self.id.clone(),
            adds_import_kva: self.adds_import_kva,
            adds_export_kva: self.adds_export_kva,
            adds_fault_mva: Some(self.adds_fault_mva).filter(|mva| !mva.0.is_zero()),
        }
    }

    pub fn new_capacity(&self, asset: &AssetDetails) -> Option<Kva> {
        self.capacity_kva
            .or_else(|| Some(asset.rating_kva? + self.adds_import_kva.max(self.adds_export_kva)))
    }

    fn faults(&self, asset: &AssetDetails) -> Faults {
        let mut faults = Faults::default();
        faults.amount("/cost", self.cost);
        faults.capacity("/adds_import_kva", self.adds_import_kva);
        faults.capacity("/adds_export_kva", self.adds_export_kva);
        faults.between("/adds_fault_mva", self.adds_fault_mva.0, Decimal::ZERO, MOST_MVA);
        let adds_kva = self.adds_import_kva.max(self.adds_export_kva).is_positive();
        let adds_fault = self.adds_fault_mva > Number::default();
        faults.require(
            adds_kva || adds_fault,
            "/adds_import_kva",
            "an upgrade must add capacity or fault level",
        );
        match self.capacity_kva {
            Some(capacity) => _ = faults.rating("/capacity_kva", capacity),
            None if adds_kva && asset.rating_kva.is_none() => {
                faults.add("/capacity_kva", "is required, unless the asset has a `rating_kva`");
            }
            None => {}
        }
        match self.fault_rating_mva {
            Some(rating) => {
                _ = faults.between("/fault_rating_mva", rating.0, dec!(0.001), MOST_MVA)
            }
            None if adds_fault => {
                faults.add("/fault_rating_mva", "is required with `adds_fault_mva`")
            }
            None => {}
        }
        let fits = !self.low_side_switchgear || asset.level.is_substation();
        faults.require(fits, "/low_side_switchgear", "applies only to a substation");
        faults
    }
}
