//! The schemes at one tap, which differ in their cables and their overlay.

use std::cell::{Cell, RefCell};
use std::ops::Range;
use std::rc::Rc;

use super::base::{Base, Variant};
use super::choices::Choices;
use super::scheme::{Overlay, OverlayRate, Plant, Scheme, Tap};
use crate::rules::flow::Phases;
use crate::rules::mains::{Addition, Criterion, Measure, Sketch, Way};
use crate::values::Money;

/// The service, the main, the overlay's cable or 0 for none, and how far the overlay runs towards the
/// premises and towards the substation.
pub(super) type Pick = [usize; 5];

/// The schemes that have a tap, its phases and the plant in common.
pub(super) struct Family<'a> {
    pub base: &'a Base<'a>,
    pub variant: &'a Variant<'a>,
    pub sketch: &'a Sketch<'a>,
    tap: Rc<Tap>,
    phases: Phases,
    plant: Rc<Plant>,
    pub way: Way<'a>,
    /// The same way, in each of the variant's lessons.
    other_ways: RefCell<Vec<Option<Way<'a>>>>,
    pub job: Addition,
    /// The estimate has passed a scheme that the load flow did not, or cannot be made.
    pub needs_solving: Cell<bool>,
}

impl<'a> Family<'a> {
    pub fn new(
        choices: &Choices<'a>,
        (base, variant, sketch): (&'a Base<'a>, &'a Variant<'a>, &'a Sketch<'a>),
        tap: &Rc<Tap>,
        phases: Phases,
        plant: &Rc<Plant>,
    ) -> Option<Self> {
        let (tap, plant, extension) = (tap.clone(), plant.clone(), tap.extensions[0][0].clone());
        let job = choices.addition(&Scheme {
            tap: tap.clone(),
            extension,
            phases,
            plant: plant.clone(),
            overlay: None,
        });
        let way = sketch.way(&job)?;
        Some(Self {
            base,
            variant,
            sketch,
            tap,
            phases,
            plant,
            needs_solving: (!way.can_estimate()).into(),
            way,
            other_ways: RefCell::default(),
            job,
        })
    }

    /// A limit that every scheme in the ranges is sure to break.
    pub fn estimate(&self, choices: &Choices<'a>, [weakest, pick]: [Pick; 2]) -> Option<Measure> {
        let overlay = self.run(choices, pick).map(|(rate, run)| (rate.cable, run));
        let cables = &self.tap.extensions[pick[0]][pick[1]].cables;
        let on = |way: &Way<'_>| {
            way.estimate(&self.job.works, cables, overlay.clone(), weakest[2..] != pick[2..])
        };
        on(&self.way).or_else(|| {
            let mut ways = self.other_ways.borrow_mut();
            let known = ways.len();
            ways.extend(self.variant.lessons().skip(known).map(|sketch| sketch.way(&self.job)));
            ways.iter().flatten().find_map(on)
        })
    }

    /// Whether the weaker schemes in the ranges are sure to fail, as the strongest has.
    pub fn is_ruled_out(&self, [weakest, strongest]: [Pick; 2], breach: &Measure) -> bool {
        // A lesser overlay may draw less of a loop's current, and leaves old cable that need keep no margin.
        breach.limit != Criterion::CableLoadingPercent
            || !(self.way.has_loops() || breach.is_beyond_margin())
            || weakest[2..] == strongest[2..]
    }

    /// With no overlay, and with one.
    pub fn ranges(&self, choices: &Choices<'_>) -> [[Pick; 2]; 2] {
        let (service, main, lengths) =
            (self.tap.extensions.len() - 1, self.tap.extensions[0].len() - 1, self.way.spans());
        [
            [[0; 5], [service, main, 0, 0, 0]],
            [[0, 0, 1, 0, 0], [service, main, choices.overlays.len(), lengths, lengths]],
        ]
    }

    fn run<'c>(
        &self,
        choices: &'c Choices<'a>,
        [.., cable, towards, away]: Pick,
    ) -> Option<(&'c OverlayRate<'a>, Range<usize>)> {
        Some((choices.overlays.get(cable.checked_sub(1)?)?, self.way.spans() - towards..away))
    }

    fn overlay(&self, choices: &Choices<'a>, pick: Pick) -> Option<Overlay<'a>> {
        self.run(choices, pick).map(|(rate, run)| Overlay {
            rate: *rate,
            stretches: self.way.stretches(rate.cable, run),
        })
    }

    pub fn is_buildable(&self, choices: &Choices<'a>, pick: Pick) -> bool {
        self.run(choices, pick).is_none_or(|(rate, run)| self.way.is_buildable(rate.cable, run))
    }

    pub fn cost(&self, choices: &Choices<'a>, pick: Pick) -> Money {
        self.scheme(choices, pick).cost()
    }

    pub fn scheme(&self, choices: &Choices<'a>, pick: Pick) -> Scheme<'a> {
        Scheme {
            tap: self.tap.clone(),
            extension: self.tap.extensions[pick[0]][pick[1]].clone(),
            phases: self.phases,
            plant: self.plant.clone(),
            overlay: self.overlay(choices, pick),
        }
    }
}
