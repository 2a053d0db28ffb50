//! What an offer takes from the network, and where it stands.

use jiff::Timestamp;
use rust_decimal::Decimal;
use serde::{Deserialize, Serialize};

use crate::rules::charging::Reinforces;
use crate::values::{Code, Direction, Kva, Number, QuoteId};

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Claim {
    /// Every asset that it loads, ancestors included.
    pub assets: Vec<Code>,
    pub load: Load,
    pub reinforces: Vec<Reinforces>,
}

/// What some offers take from one asset, in all.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Load {
    pub import_kva: Kva,
    pub export_kva: Kva,
    pub fault_level_mva: Number,
}

/// One quote's line in the ledger.
#[derive(Clone, Copy, Debug)]
pub struct Entry<'a> {
    pub quote: QuoteId,
    /// The same for two linked offers, which count once.
    pub job: QuoteId,
    pub claim: &'a Claim,
    pub standing: Standing,
    /// The Application Date, and the order of arrival.
    pub turn: (Option<Timestamp>, i64),
}

/// The strongest first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Standing {
    /// Accepted or energised.
    Held,
    /// Signed and not conditional. Nothing can overtake it while payment is awaited.
    Promised,
    Offered,
}

impl Claim {
    pub fn kva(&self, direction: Direction) -> Kva {
        self.load.kva(direction)
    }

    pub fn loads(&self, asset: &Code) -> bool {
        self.assets.contains(asset)
    }

    pub fn upgrades_of(&self, asset: &Code) -> impl Iterator<Item = &Reinforces> {
        self.reinforces.iter().filter(move |upgrade| upgrade.asset == *asset)
    }
}

impl Load {
    pub fn kva(self, direction: Direction) -> Kva {
        direction.pick(self.import_kva, self.export_kva)
    }

    /// Puts each measure together with the other's.
    pub(super) fn with(self, other: Self, join: fn(Decimal, Decimal) -> Decimal) -> Self {
        Self {
            import_kva: Kva(join(self.import_kva.0, other.import_kva.0)),
            export_kva: Kva(join(self.export_kva.0, other.export_kva.0)),
            fault_level_mva: Number(join(self.fault_level_mva.0, other.fault_level_mva.0)),
        }
    }

    pub fn plus(self, other: Self) -> Self {
        self.with(other, |ours, theirs| ours + theirs)
    }

    pub fn minus(self, other: Self) -> Self {
        self.with(other, |ours, theirs| ours - theirs)
    }
}
