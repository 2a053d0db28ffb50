//! A scheme at LV, and its parts.

use std::rc::Rc;

use rust_decimal::Decimal;

use crate::rules::charging::Reinforces;
use crate::rules::design::Plan;
use crate::rules::design::plan::{Part, Upgrade};
use crate::rules::flow::Phases;
use crate::rules::mains::{Laid, Outlet, Route, Stretch};
use crate::rules::statement::{RateItem, StandardCable, StandardTransformer};
use crate::values::{Kva, Money, Number};

/// A point of connection, with each way of laying cable to it.
pub(super) struct Tap {
    pub substation: usize,
    /// Nothing, where the premises keep their service.
    pub outlet: Option<Outlet>,
    /// How many cables its new main has, side by side.
    pub in_parallel: u32,
    pub route: Option<Route>,
    /// The one that feeds it.
    pub transformer: Option<usize>,
    /// For a longer service and then a shorter, each main from the smallest.
    pub extensions: Vec<Vec<Rc<Extension>>>,
}

pub(super) struct Extension {
    pub plan: Plan,
    pub cables: Vec<Laid>,
    pub cost: Money,
}

/// What is done at the substation and above it.
#[derive(Clone)]
pub(super) struct Plant {
    /// With what it adds to the register, unless it is in a new substation, which the register does not have.
    pub transformer: Option<(usize, StandardTransformer, Option<Reinforces>)>,
    pub switchgear_amps: Option<Number>,
    pub upgrades: Vec<Upgrade>,
    pub cost: Money,
}

/// One unbroken run of the way to the substation, less what is as large already.
#[derive(Clone)]
pub(super) struct Overlay<'a> {
    pub rate: OverlayRate<'a>,
    pub stretches: Vec<Stretch>,
}

#[derive(Clone, Copy)]
pub(super) struct OverlayRate<'a> {
    pub cable: &'a StandardCable,
    pub each_metre: Money,
    pub joints: Money,
    /// No overlay is priced as shorter than this.
    pub shortest_metres: Number,
}

#[derive(Clone)]
pub(super) struct Scheme<'a> {
    pub tap: Rc<Tap>,
    pub extension: Rc<Extension>,
    pub phases: Phases,
    pub plant: Rc<Plant>,
    pub overlay: Option<Overlay<'a>>,
}

impl Plant {
    pub fn transformer_part(&self) -> Option<Part> {
        self.transformer.as_ref().map(|(_, new, _)| Part::units(RateItem::Transformer, 1, new.kva))
    }

    pub fn switchgear_part(&self) -> Option<Part> {
        self.switchgear_amps.map(|_| Part::units(RateItem::LvSwitchgear, 1, Kva::ZERO))
    }
}

impl Overlay<'_> {
    pub fn parts_of(cable: &StandardCable, metres: Decimal) -> [Part; 2] {
        [
            Part::units(RateItem::LvOverlay, metres, cable.size_kva),
            Part::units(RateItem::LvJoint, 2, Kva::ZERO),
        ]
    }

    pub fn parts(&self) -> [Part; 2] {
        Self::parts_of(
            self.rate.cable,
            Stretch::total(&self.stretches).max(self.rate.shortest_metres).0,
        )
    }
}

impl Scheme<'_> {
    pub fn cost(&self) -> Money {
        let overlaid = self
            .overlay
            .as_ref()
            .map(|overlay| overlay.parts()[0].cost(overlay.rate.each_metre) + overlay.rate.joints);
        self.extension.cost + self.plant.cost + overlaid.unwrap_or_default()
    }
}
