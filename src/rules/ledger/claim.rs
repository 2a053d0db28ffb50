//! What an offer takes from the network, and where it stands.

use jiff::Timestamp;
use rust_decimal::Decimal;
use serde::{Deserialize, Serialize};

use crate::rules::charging::{Connection, Reinforces};
use crate::rules::network::{Asset, Network};
use crate::rules::statement::Diversity;
use crate::values::{Code, Direction, Kva, Limit, Number, QuoteId};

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
    /// Homes are counted, since what each adds to the import depends on how many others there are.
    pub homes: Number,
    pub chargers: Number,
    pub heat_pumps: Number,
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
    /// An application that waits for a designer. It takes its turn among the offers.
    Waiting,
}

impl Entry<'_> {
    /// Those awaiting payment first, then by Application Date, then by arrival (SHEPD 2.29).
    pub(super) fn rank(&self) -> impl Ord + Copy + use<> {
        (self.standing.min(Standing::Offered), self.turn, self.quote)
    }
}

impl Claim {
    pub fn loads(&self, asset: &Code) -> bool {
        self.assets.contains(asset)
    }

    /// Leaves the assets that no longer feed it, and joins those that now do. One whose spare
    /// figures allow for it already stays so.
    pub fn follow(&mut self, old: &Network, new: &Network) {
        let above = old.with_ancestors(
            self.assets.iter().filter_map(|id| old.0.get(id)?.details.parent.as_ref()),
        );
        let is_named = |id: &&Code| !above.contains(id) || self.upgrades_of(id).next().is_some();
        let named = Vec::from_iter(self.assets.iter().filter(is_named));
        let before = old.with_ancestors(named.iter().copied());
        let after = new
            .with_ancestors(named)
            .into_iter()
            .filter(|id| self.loads(id) || !before.contains(id));
        self.assets = after.cloned().collect();
    }

    pub fn upgrades_of(&self, asset: &Code) -> impl Iterator<Item = &Reinforces> {
        self.reinforces.iter().filter(move |upgrade| upgrade.asset == *asset)
    }

    /// Those that no accepted offer has committed the operator to.
    pub fn own_upgrades(&self, asset: &Asset) -> Vec<Reinforces> {
        self.upgrades_of(&asset.id)
            .filter(|named| asset.commitment(&named.upgrade).is_none())
            .cloned()
            .collect()
    }
}

impl Load {
    /// What a connection adds to what its site has already.
    pub fn of(connection: &Connection, fault_level_mva: Number) -> Self {
        if connection.needs_only_notifying() {
            return Self::default();
        }
        let [import_kva, export_kva] = Direction::BOTH.map(|side| connection.increase(side));
        let load = Self { import_kva, export_kva, fault_level_mva, ..Self::default() };
        if !connection.is_housing() {
            return load;
        }
        let [homes, chargers, heat_pumps] =
            [Some(connection.exit_points()), connection.chargers, connection.heat_pumps]
                .map(|count| Number(count.unwrap_or(0).into()));
        Self { import_kva: Kva::ZERO, homes, chargers, heat_pumps, ..load }
    }

    pub fn wants(self, limit: Limit) -> bool {
        limit.pick(self.import_kva.0 + self.homes.0, self.export_kva.0, self.fault_level_mva.0)
            > Decimal::ZERO
    }

    /// In kVA, or in MVA of fault level.
    pub fn amount(self, limit: Limit, diversity: Diversity<'_>) -> Decimal {
        match limit {
            Limit::Thermal(Direction::Import) => {
                (self.import_kva
                    + diversity.demand(self.homes.0, self.chargers.0, self.heat_pumps.0))
                .0
            }
            Limit::Thermal(Direction::Export) => self.export_kva.0,
            Limit::FaultLevel => self.fault_level_mva.0,
        }
    }

    /// Puts each measure together with the other's.
    pub fn with(self, other: Self, join: fn(Decimal, Decimal) -> Decimal) -> Self {
        Self {
            import_kva: Kva(join(self.import_kva.0, other.import_kva.0)),
            export_kva: Kva(join(self.export_kva.0, other.export_kva.0)),
            fault_level_mva: Number(join(self.fault_level_mva.0, other.fault_level_mva.0)),
            homes: Number(join(self.homes.0, other.homes.0)),
            chargers: Number(join(self.chargers.0, other.chargers.0)),
            heat_pumps: Number(join(self.heat_pumps.0, other.heat_pumps.0)),
        }
    }

    pub fn plus(self, other: Self) -> Self {
        self.with(other, |ours, theirs| ours + theirs)
    }

    pub fn minus(self, other: Self) -> Self {
        self.with(other, |ours, theirs| ours - theirs)
    }
}
