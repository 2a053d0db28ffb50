//! The asset register, and the claims that offers make on its spare capacity.

mod asset;
mod headroom;
mod pool;
mod study_defaults;

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

pub use asset::{Asset, AssetDetails, Commitment, MOST_UPGRADES, UpgradeOption};
pub use headroom::{CapacityCheck, CapacityQuestion, Headroom, Load};
pub use pool::Pool;

use crate::rules::charging::Reinforces;
use crate::values::{Code, Direction, Kva, Number};

/// The most assets from a point of connection up to its root.
pub const DEEPEST: usize = 12;

/// Some of the register's assets, each with all of its ancestors.
#[derive(Clone, Debug, Default)]
pub struct Network(pub BTreeMap<Code, Asset>);

impl Network {
    pub fn new(assets: impl IntoIterator<Item = Asset>) -> Self {
        Self(assets.into_iter().map(|asset| (asset.id.clone(), asset)).collect())
    }

    /// The asset at the top of a chain of parents.
    pub fn root_of(&self, id: &Code) -> Option<&Code> {
        self.chain(id).last().map(|root| &root.id)
    }

    /// An asset, then each one upstream of it. Empty if the id is unknown.
    pub fn chain<'a>(&'a self, id: &Code) -> impl Iterator<Item = &'a Asset> + use<'a> {
        std::iter::successors(self.0.get(id), |asset| self.0.get(asset.details.parent.as_ref()?))
            .take(DEEPEST)
    }
}

/// What an offer takes from the network.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Claim {
    /// Every asset that it loads, ancestors included.
    pub assets: Vec<Code>,
    pub import_kva: Kva,
    pub export_kva: Kva,
    pub fault_level_mva: Number,
    pub reinforces: Vec<Reinforces>,
}

impl Claim {
    pub fn kva(&self, direction: Direction) -> Kva {
        direction.pick(self.import_kva, self.export_kva)
    }

    pub fn loads(&self, asset: &Code) -> bool {
        self.assets.contains(asset)
    }

    pub fn upgrades_of(&self, asset: &Code) -> impl Iterator<Item = &Reinforces> {
        self.reinforces.iter().filter(move |upgrade| upgrade.asset == *asset)
    }
}
