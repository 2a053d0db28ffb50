//! A bill of quantities, which any statement's rates can turn into a design.

use rust_decimal::Decimal;
use rust_decimal::prelude::ToPrimitive;
use serde::{Deserialize, Serialize};
use utoipa::ToSchema;

use super::Siting;
use crate::rules::charging::{
    self, Charge, Design, ExtensionPart, Item, Job, Party, Quantities, Reinforces, Scheme, Section,
    Work,
};
use crate::rules::ledger::Placed;
use crate::rules::statement::{Range, RateItem, Statement, Surface, UnitRate};
use crate::values::{Code, Faults, Kva, Level, Line, Money, Number, Totals, Voltage, name_of};

#[derive(Clone, Debug, Serialize, Deserialize, ToSchema)]
pub struct Plan {
    pub poc_voltage: Voltage,
    pub extends_mains: bool,
    /// Given where it is not the usual direction for the kind of connection.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub driven_by: Option<crate::values::Direction>,
    /// The asset at the point of connection.
    pub asset: Option<Code>,
    pub parts: Vec<Part>,
    pub upgrades: Vec<Upgrade>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub network_works: Vec<NetworkWork>,
    /// Given for a job that was designed from its location.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub siting: Option<Box<Siting>>,
    /// The Minimum Scheme, where this plan is a dearer one that the customer asked for.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    #[schema(no_recursion)]
    pub minimum: Option<Box<Plan>>,
}

#[derive(Clone, Debug, Serialize, Deserialize, ToSchema)]
pub struct Part {
    pub item: RateItem,
    pub surface: Option<Surface>,
    /// What it must carry, which picks its standard size.
    pub carries_kva: Kva,
    /// Metres of cable, or a count.
    pub quantity: Number,
}

/// Reinforcement, at the register's cost.
#[derive(Clone, Debug, Serialize, Deserialize, ToSchema)]
pub struct Upgrade {
    pub section: Section,
    pub item: Item,
    pub reinforces: Reinforces,
}

/// Reinforcement that a study of the network model found, at the statement's rates.
#[derive(Clone, Debug, Serialize, Deserialize, ToSchema)]
pub struct NetworkWork {
    pub description: Line,
    pub section: Section,
    pub parts: Vec<Part>,
    /// What it adds to the substation's spare figures.
    pub reinforces: Option<Reinforces>,
    /// It is needed because the network was outside its limits before the job.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub is_remedy: bool,
}

/// A price at each of the statement's three rates.
#[derive(Clone, Copy, Debug, Serialize, Deserialize, ToSchema)]
pub struct PriceRange {
    pub low: Totals,
    pub likely: Totals,
    pub high: Totals,
}

impl Plan {
    fn scheme(&self, statement: &Statement, range: Range) -> Result<Scheme, String> {
        let no_work = || {
            Ok(Item::new(
                Line::own("Your existing service is large enough, and needs no work"),
                Work::Alteration,
                Money::ZERO,
                false,
            ))
        };
        let parts = self
            .parts
            .iter()
            .map(|part| part.item(statement, range))
            .chain(self.parts.is_empty().then(no_work));
        Ok(Scheme {
            requested_by: self.minimum.as_ref().map(|_| Party::Customer),
            sections: (self.upgrades.iter().map(|upgrade| upgrade.section.clone()))
                .chain(self.network_works.iter().map(|work| work.section.clone()))
                .collect(),
            items: parts
                .chain(self.upgrades.iter().map(|u| Ok(u.item.clone())))
                .chain(self.network_works.iter().map(|work| work.item(statement, range)))
                .collect::<Result<_, _>>()?,
        })
    }

    /// Its works on a model, to be held to a statement of this name and version.
    pub fn placed(&self, statement: (Code, u32)) -> Option<Placed> {
        let siting = self.siting.as_ref()?;
        Some(Placed::new(siting.substation.clone(), siting.works.clone()?, statement))
    }

    /// How many phases each of the premises has, if the plan lays new cable to them on a model.
    pub fn phases(&self) -> Option<u32> {
        let works = self.siting.as_ref()?.works.as_ref()?;
        works.joint.map(|_| works.phases_each)
    }

    pub fn reinforces(&self) -> bool {
        !self.upgrades.is_empty() || !self.network_works.is_empty()
    }

    pub fn has(&self, item: RateItem) -> bool {
        self.parts.iter().any(|part| part.item == item)
    }

    /// The design, or the rate that the statement lacks.
    pub fn design(&self, statement: &Statement, range: Range) -> Result<Design, String> {
        let own = self.scheme(statement, range)?;
        let (minimum, enhanced_scheme) = match &self.minimum {
            Some(minimum) => (minimum.scheme(statement, range)?, Some(own)),
            None => (own, None),
        };
        Ok(Design {
            extends_mains: self.extends_mains,
            driven_by: self.driven_by,
            quantities: Some(Quantities {
                underground_metres: Some(self.parts.iter().map(Part::metres).sum()),
                overhead_metres: None,
                substations: self
                    .parts
                    .iter()
                    .filter(|part| part.item == RateItem::Substation)
                    .map(|part| part.quantity.0.to_u32())
                    .sum(),
            }),
            assets: self.asset.iter().cloned().collect(),
            reinforces: (self.upgrades.iter().map(|upgrade| upgrade.reinforces.clone()))
                .chain(self.network_works.iter().filter_map(|work| work.reinforces.clone()))
                .collect(),
            cic_charges: self.parts.is_empty().then_some(Money::ZERO),
            enhanced_scheme,
            ..Design::plain(self.poc_voltage, minimum)
        })
    }

    /// Prices `job` with this plan's works at the rates of the job's statement.
    pub fn price(&self, job: &Job<'_>, range: Range) -> Result<Charge, Faults> {
        let works = self
            .design(&job.statement.figures, range)
            .map_err(|missing| Faults::one("/statement", missing))?;
        let design = Design {
            minimum_scheme: works.minimum_scheme,
            enhanced_scheme: works.enhanced_scheme,
            ..job.design.clone()
        };
        charging::price(&Job { design: &design, ..*job })
    }

    pub fn range(
        &self,
        job: &Job<'_>,
        pick: impl Fn(&Charge) -> Totals,
    ) -> Result<PriceRange, Faults> {
        let at = |range| self.price(job, range).map(|charge| pick(&charge));
        Ok(PriceRange { low: at(Range::Low)?, likely: at(Range::Likely)?, high: at(Range::High)? })
    }
}

impl NetworkWork {
    fn item(&self, statement: &Statement, range: Range) -> Result<Item, String> {
        let parts = self.parts.iter().map(|part| part.item(statement, range));
        let parts = parts.collect::<Result<Vec<_>, _>>()?;
        let bill = Vec::from_iter(parts.iter().map(|part| &*part.description)).join("; ");
        let has = |item| self.parts.iter().any(|part| part.item == item);
        let (description, cost) =
            (format!("{}. {bill}", self.description), parts.iter().map(|part| part.cost).sum());
        Ok(Item {
            section: Some(self.section.id.clone()),
            remedy: self.is_remedy.then_some(true),
            level: Some(if has(RateItem::LvOverlay) {
                Level::LvNetwork
            } else {
                Level::HvLvSubstation
            }),
            low_side_switchgear: (has(RateItem::LvSwitchgear) && !has(RateItem::Transformer))
                .then_some(true),
            ..Item::new(Line::own(description), Work::Reinforcement, cost, false)
        })
    }
}

/// What some parts are likely to cost, or the rate that the statement lacks.
pub(super) fn cost_of(parts: &[Part], statement: &Statement) -> Result<Money, String> {
    parts.iter().map(|part| Ok(part.cost(part.priced(statement)?.likely))).sum()
}

impl Part {
    pub(super) fn units(item: RateItem, quantity: impl Into<Decimal>, carries_kva: Kva) -> Self {
        Self { item, surface: None, carries_kva, quantity: Number(quantity.into()) }
    }

    pub(super) fn cost(&self, each: Money) -> Money {
        Money(each.0 * self.quantity.0).rounded()
    }

    fn metres(&self) -> Number {
        match self.item {
            RateItem::HvCableStart => Number(super::extension::HV_START_METRES),
            item if item.is_new_cable() => self.quantity,
            _ => Number::default(),
        }
    }
    /// The cheapest standard size that is large enough.
    pub(super) fn rate<'s>(&self, statement: &'s Statement) -> Option<&'s UnitRate> {
        statement
            .unit_rates
            .iter()
            .filter(|rate| rate.item == self.item && rate.surface == self.surface)
            .filter(|rate| rate.size_kva.is_none_or(|size| size >= self.carries_kva))
            .min_by_key(|rate| (rate.likely, rate.size_kva))
    }

    pub(super) fn priced<'s>(&self, statement: &'s Statement) -> Result<&'s UnitRate, String> {
        self.rate(statement).ok_or_else(|| {
            let surface =
                self.surface.map(|s| format!(" in `{}`", name_of(&s))).unwrap_or_default();
            format!("the statement has no unit rate for `{}`{surface}", name_of(&self.item))
        })
    }

    fn item(&self, statement: &Statement, range: Range) -> Result<Item, String> {
        Ok(item_at(self.priced(statement)?, range, self.quantity))
    }
}

/// So many metres or units of what a rate is for.
pub fn item_at(rate: &UnitRate, range: Range, quantity: Number) -> Item {
    let each = rate.at(range);
    let size = rate.size_kva.map(|size| format!(" ({size})")).unwrap_or_default();

    let measure = match rate.surface {
        Some(surface) => format!(", {quantity} m in {} at {each} a metre", surface.label()),
        None if rate.item == RateItem::LvOverlay => format!(", {quantity} m at {each} a metre"),
        None if quantity.0 == Decimal::ONE => String::new(),
        None => format!(", {quantity} at {each} each"),
    };
    // Connecting to the live network is the operator's own work (SHEPD 6.3).
    let contestable =
        !matches!(rate.item, RateItem::ServiceJoint | RateItem::LvJoint | RateItem::HvJoint);
    let description = Line::own(format!("{}{size}{measure}", rate.item.label()));
    let part = match rate.item {
        RateItem::Substation => ExtensionPart::Substation,
        RateItem::LvMainCable
        | RateItem::LvJoint
        | RateItem::HvCableStart
        | RateItem::HvCable
        | RateItem::HvJoint => ExtensionPart::Circuit,
        _ => ExtensionPart::Premises,
    };
    let cost = Money(each.0 * quantity.0).rounded();
    Item { part: Some(part), ..Item::new(description, Work::Extension, cost, contestable) }
}
