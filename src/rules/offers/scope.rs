//! How much a step has to read, and what it must have to itself.

use std::collections::{BTreeMap, BTreeSet};

use super::Contents;
use crate::rules::charging::Design;
use crate::rules::design::Site;
use crate::rules::flow::Point;
use crate::rules::premises::PremisesKey;
use crate::rules::quote::{Change, QuoteRequest};
use crate::values::{Code, ProfileId, QuoteId};

/// What a step needs of an asset. Each includes those before it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Reach {
    /// Its record and its totals. Other steps may add to them meanwhile.
    #[default]
    Tally,
    /// No other step on it, or on anything below it.
    Alone,
    /// Its live offers.
    Queue,
    Accepted,
    Energised,
    /// Its model, if it is a substation that has had one.
    Model,
}

/// What a step found that it had to have.
#[derive(Clone, Debug, Default)]
pub struct Needs {
    pub assets: BTreeMap<Code, Reach>,
    pub quotes: BTreeSet<QuoteId>,
    pub premises: Vec<PremisesKey>,
    pub pins: Vec<Point>,
}

/// What a book is loaded from. It only ever grows.
#[derive(Clone, Debug, Default)]
pub struct Scope {
    pub quotes: BTreeSet<QuoteId>,
    /// Each comes with those upstream of it, and with their funded works.
    pub assets: BTreeSet<Code>,
    pub needs: BTreeMap<Code, Reach>,
    /// The premises whose records are wanted. No other step reads them meanwhile.
    pub premises: Vec<PremisesKey>,
    /// The places whose substations and streets are wanted.
    pub pins: Vec<Point>,
    /// With `Some`, these profiles are loaded, and those of the assets in scope and upstream.
    pub profiles: Option<Vec<ProfileId>>,
    /// The quote whose standing offer is wanted.
    pub offer_of: Option<QuoteId>,
    /// The quote whose curtailment instructions are wanted.
    pub instructions_of: Option<QuoteId>,
}

fn add_once<T: PartialEq>(list: &mut Vec<T>, entry: T) {
    if !list.contains(&entry) {
        list.push(entry);
    }
}

impl Scope {
    pub fn of_quote(id: QuoteId) -> Self {
        Self { quotes: [id].into(), ..Self::default() }
    }

    pub fn of_assets(assets: impl IntoIterator<Item = Code>) -> Self {
        Self { assets: assets.into_iter().collect(), ..Self::default() }
    }

    pub fn of_application(request: &QuoteRequest, by_ops: bool) -> Self {
        let premises = request.application().needs_records(by_ops).then(|| request.premises.key());
        let asset = request.site.as_ref().and_then(|site| site.asset.clone());
        let pin = request.site.as_ref().and_then(Site::centre);
        Self {
            quotes: request.linked_to.into_iter().collect(),
            premises: Vec::from_iter(premises),
            pins: Vec::from_iter(pin),
            ..Self::of_assets(asset)
        }
        .with_design(request.design.as_ref())
    }

    pub fn of_change(id: QuoteId, change: &Change) -> Self {
        let asset = change.site.as_ref().and_then(|site| site.asset.clone());
        Self { offer_of: Some(id), ..Self::of_assets(asset) }.with_design(change.design.as_ref())
    }

    pub fn with_design(mut self, design: Option<&Design>) -> Self {
        self.assets.extend(design.into_iter().flat_map(Design::asset_ids).take(300).cloned());
        let curtailment = design.and_then(|design| design.curtailment.as_ref());
        self.profiles = curtailment.map(|terms| terms.profile_ids().collect());
        self
    }

    pub fn is_empty(&self) -> bool {
        self.quotes.is_empty()
            && self.assets.is_empty()
            && self.profiles.is_none()
            && self.premises.is_empty()
            && self.pins.is_empty()
    }

    /// The assets that are needed at least this far.
    pub fn reaching(&self, least: Reach) -> impl Iterator<Item = &Code> {
        self.needs.iter().filter(move |&(_, &reach)| reach >= least).map(|(asset, _)| asset)
    }

    /// Says whether any of it was new.
    pub fn meet(&mut self, Needs { assets, quotes, premises, pins }: Needs) -> bool {
        let sizes = |scope: &Self| [scope.quotes.len(), scope.premises.len(), scope.pins.len()];
        let before = sizes(self);
        self.quotes.extend(quotes);
        premises.into_iter().for_each(|key| add_once(&mut self.premises, key));
        pins.into_iter().for_each(|pin| add_once(&mut self.pins, pin));
        self.add(assets) || sizes(self) != before
    }

    pub fn add(&mut self, needs: impl IntoIterator<Item = (Code, Reach)>) -> bool {
        needs.into_iter().fold(false, |grew, (asset, wanted)| {
            let is_new = self.assets.insert(asset.clone());
            let reach = self.needs.entry(asset).or_default();
            std::mem::replace(reach, wanted.max(*reach)) < wanted || is_new || grew
        })
    }

    /// Adds the assets that these quotes bring. Gives every asset that their book must have.
    pub fn assets_for(&mut self, quotes: &[crate::rules::quote::Quote]) -> BTreeSet<Code> {
        let named = quotes.iter().filter(|quote| self.quotes.contains(&quote.id));
        self.assets.extend(named.flat_map(|quote| quote.assets_in_play()).cloned());
        let claimed =
            quotes.iter().filter_map(|quote| quote.claim()).flat_map(|claim| &claim.assets);
        claimed.chain(&self.assets).collect::<BTreeSet<_>>().into_iter().cloned().collect()
    }

    /// Adds the linked offers that were found, and says whether there were any.
    pub fn widen(&mut self, found: &Contents) -> bool {
        let loaded: BTreeSet<_> = found.quotes.iter().map(|quote| quote.id).collect();
        let before = self.quotes.len();
        let linked = found.quotes.iter().filter_map(|quote| quote.linked_to);
        self.quotes.extend(linked.filter(|other| !loaded.contains(other)));
        self.quotes.len() > before
    }
}
