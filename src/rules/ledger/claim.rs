//! What an offer takes from the network, and where it stands.

use std::collections::BTreeMap;

use jiff::Timestamp;

use serde::ser::SerializeMap;
use serde::{Deserialize, Serialize, Serializer};

use super::{Headroom, Placed, Verdict};
use crate::rules::charging::Reinforces;
use crate::rules::mains::{Addition, Mains};
use crate::rules::network::{Asset, Load, Network};
use crate::values::{Code, QuoteId};

#[derive(Clone, Debug, Default, PartialEq, Deserialize)]
pub struct Claim {
    /// Every asset that it loads, ancestors included.
    pub assets: Vec<Code>,
    pub load: Load,
    pub reinforces: Vec<Reinforces>,
    #[serde(default, alias = "placed_apart")]
    pub placed: Option<Box<Placed>>,
    /// For an increase: the accepted offers that are to give its premises the capacity that it adds to.
    /// Release 0.2.0 did not record them.
    #[serde(default)]
    pub builds_on: Option<Vec<QuoteId>>,
    /// It is in the tallies of every asset that it loads, but has no part in the queues above its own substation.
    #[serde(default)]
    pub is_small: bool,
    /// For each asset: the small jobs that have been accepted while this one was queuing for it. They never
    /// count against it.
    #[serde(default)]
    pub excused: BTreeMap<Code, Load>,
}

/// One quote's line in the ledger.
#[derive(Clone, Copy, Debug)]
pub struct Entry<'a> {
    pub quote: QuoteId,
    /// The same for two linked offers, which count once.
    pub job: QuoteId,
    pub reference: &'a str,
    pub claim: &'a Claim,
    pub standing: Standing,
    pub is_energised: bool,
    /// Later jobs may be joined to its new main or its new substation.
    pub is_joinable: bool,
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

impl Standing {
    /// No other offer can take its capacity.
    pub fn is_sure(self) -> bool {
        self <= Self::Promised
    }
}

impl Entry<'_> {
    pub fn verdict(&self) -> Option<Verdict> {
        self.claim.placed.as_ref()?.verdict
    }

    /// Its works and its load, if it is on a model.
    pub(super) fn addition(&self) -> Option<Addition> {
        let works = self.claim.placed.as_ref()?.works.clone();
        Some(Addition {
            reference: self.reference.into(),
            works,
            load: self.claim.load,
            is_connected: self.is_energised,
            is_joinable: self.is_joinable,
        })
    }

    /// It is the same quote, with the same standing and the same claim. What a study found may differ.
    pub fn asks_the_same(&self, other: &Entry<'_>) -> bool {
        let (ours, theirs) = (self.claim, other.claim);
        let [our_works, their_works] = [ours, theirs]
            .map(|claim| claim.placed.as_ref().map(|placed| (&placed.substation, &placed.works)));
        (self.quote, self.job, self.standing, ours.load, ours.is_small)
            == (other.quote, other.job, other.standing, theirs.load, theirs.is_small)
            && (&ours.assets, &ours.reinforces, our_works)
                == (&theirs.assets, &theirs.reinforces, their_works)
    }

    /// Those awaiting payment first, then by Application Date, then by arrival (SHEPD 2.29).
    pub fn rank(&self) -> impl Ord + Copy + use<> {
        (self.standing.min(Standing::Offered), self.turn, self.quote)
    }
}

/// Release 0.2.0 would take works at a new substation to be on the model beside it, and withdraw them
/// for having no place there. So they are stored under a name that it passes over.
impl Serialize for Claim {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let Self { assets, load, reinforces, placed, builds_on, is_small, excused } = self;
        let mut fields = serializer.serialize_map(None)?;
        fields.serialize_entry("assets", assets)?;
        fields.serialize_entry("load", load)?;
        fields.serialize_entry("reinforces", reinforces)?;
        if let Some(placed) = placed {
            let is_apart = placed.works.new_substation.is_some();
            fields.serialize_entry(if is_apart { "placed_apart" } else { "placed" }, placed)?;
        }
        if let Some(earlier) = builds_on {
            fields.serialize_entry("builds_on", earlier)?;
        }
        if *is_small {
            fields.serialize_entry("is_small", is_small)?;
        }
        if !excused.is_empty() {
            fields.serialize_entry("excused", excused)?;
        }
        fields.end()
    }
}

impl Claim {
    pub fn answers_to(&self, asset: &Asset) -> bool {
        self.loads(&asset.id) && (asset.is_local() || !self.is_small)
    }

    /// An asset's room as this claim is judged by it.
    pub(super) fn view_of<'a>(&self, room: Headroom<'a>) -> Headroom<'a> {
        let excused = self.excused.get(&room.asset.id).copied().unwrap_or_default();
        Headroom { held: room.held.minus(excused.with(room.held, Ord::min)), ..room }
    }

    pub fn is_on(&self, mains: &Mains) -> bool {
        self.placed
            .as_ref()
            .is_some_and(|placed| placed.substation == mains.asset && mains.carries(&placed.works))
    }

    pub fn loads(&self, asset: &Code) -> bool {
        self.assets.contains(asset)
    }

    /// The assets by which it is found. It stays in a model after the spare figures allow for it.
    pub fn listed_on(&self) -> impl Iterator<Item = &Code> {
        let substation = self.placed.as_ref().map(|placed| &placed.substation);
        self.assets.iter().chain(substation.filter(|asset| !self.loads(asset)))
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
