//! Finds the cheapest scheme that keeps every limit, by branch and bound.
//!
//! At one tap, a scheme is a pick from five ranges, each of which runs from cheap and weak to dear
//! and strong. So if the strongest scheme in some ranges fails, they all do, but for the loading of
//! a loop. Ranges are taken in order of their cheapest scheme, and so the first that passes is the
//! cheapest of all.

use std::array::from_fn;
use std::collections::BTreeMap;
use std::rc::Rc;

use super::base::{Base, Bases, Solved, Variant};
use super::choices::{Choices, unknown};
use super::family::{Family, Pick};
use super::scheme::{Plant, Scheme, Tap};
use crate::rules::design::NoScheme;
use crate::rules::mains::*;
use crate::values::Money;

/// The most buses that are solved for one job, in all its trials. An estimate counts as two.
const MOST_WORK: usize = 300_000;

enum Step<'a> {
    Place(usize),
    /// With the transformer as it is, or of a standard size.
    Plant(Rc<Tap>, Option<usize>),
    Plain(Rc<Family<'a>>),
    /// From the weakest to the strongest, and what is known of each.
    Ranges(Rc<Family<'a>>, [Pick; 2], [bool; 2]),
}

pub(super) struct Search<'a> {
    pub choices: &'a Choices<'a>,
    bases: &'a Bases<'a>,
    places: Vec<(usize, Option<Outlet>)>,
    /// By the least that each could cost, and then in order of arrival.
    waiting: BTreeMap<(Money, usize), Step<'a>>,
    pushed: usize,
    plants: BTreeMap<(usize, usize), Option<Rc<Plant>>>,
    work: usize,
    /// Only a cheaper scheme is wanted.
    pub ceiling: Money,
    pub rejected: Vec<(Scheme<'a>, Measure)>,
    /// The first reason why some schemes cannot be built.
    pub infeasible: Option<String>,
    /// The first thing that the data does not say, the least that a scheme which turns on it would
    /// cost, and the substation if the doubt is about its network.
    pub doubt: Option<(String, Money, Option<usize>)>,
}

/// The scheme that was chosen, as it was solved.
pub(super) struct Found<'a> {
    pub family: Rc<Family<'a>>,
    pub scheme: Scheme<'a>,
    pub solved: Solved<'a>,
}

impl<'a> Search<'a> {
    pub fn new(choices: &'a Choices<'a>, bases: &'a Bases<'a>, ceiling: Money) -> Self {
        let (places, waiting, plants, rejected, infeasible, doubt) = Default::default();
        let mut search = Self {
            choices,
            bases,
            places,
            waiting,
            pushed: 0,
            plants,
            work: 0,
            ceiling,
            rejected,
            infeasible,
            doubt,
        };
        search.places = search.noting(choices.places(), Money::ZERO).unwrap_or_default();
        search
    }

    pub fn run(&mut self) -> Option<Found<'a>> {
        self.push(Money::ZERO, Step::Place(0));
        self.take_steps()
    }

    /// The cheapest scheme at one tap, whatever it costs.
    pub fn run_at(&mut self, tap: Rc<Tap>) -> Option<Found<'a>> {
        (self.waiting, self.work, self.ceiling) = (BTreeMap::new(), 0, Money::LIMIT);
        self.push(Money::ZERO, Step::Plant(tap, None));
        self.take_steps()
    }

    fn take_steps(&mut self) -> Option<Found<'a>> {
        while let Some(((least, _), step)) = self.waiting.pop_first() {
            if self.work > MOST_WORK {
                return self.noting(
                    Err(unknown("the network is too large for every scheme to be tried")),
                    least,
                );
            }
            let found = match step {
                Step::Place(index) => self.open_place(index, least),
                Step::Plant(tap, size) => self.open_plant(&tap, size, least),
                Step::Plain(family) => self.open_family(family, least),
                Step::Ranges(family, ranges, known) => self.narrow(family, ranges, known),
            };
            if found.is_some() {
                return found;
            }
        }
        None
    }

    fn push(&mut self, least: Money, step: Step<'a>) {
        self.pushed += 1;
        self.waiting.extend((least < self.ceiling).then_some(((least, self.pushed), step)));
    }

    fn noting<T>(&mut self, outcome: Result<T, NoScheme>, at_least: Money) -> Option<T> {
        let note = |why| match why {
            NoScheme::Infeasible(why) => _ = self.infeasible.get_or_insert(why),
            NoScheme::Unknown { missing, .. } => {
                _ = self.doubt.get_or_insert((missing, at_least, None))
            }
        };
        outcome.map_err(note).ok()
    }

    fn open_place(&mut self, index: usize, least: Money) -> Option<Found<'a>> {
        let place = self.places.get(index)?.clone();
        for &in_parallel in self.choices.cable_counts() {
            if let Some(tap) = self.noting(self.choices.tap(place.clone(), in_parallel), least) {
                self.push(tap.extensions[0][0].cost, Step::Plant(tap.into(), None));
            }
        }
        if let Some((_, Some(next))) = self.places.get(index + 1) {
            self.push(
                self.choices.floor(self.choices.router.start().metres_to(next.at())),
                Step::Place(index + 1),
            );
        }
        None
    }

    fn open_plant(
        &mut self,
        tap: &Rc<Tap>,
        size: Option<usize>,
        least: Money,
    ) -> Option<Found<'a>> {
        for family in self.families(tap, size, least) {
            self.push(family.cost(self.choices, [0; 5]), Step::Plain(family));
        }
        if let Some(next) = self.larger_size(tap, size) {
            self.push(
                tap.extensions[0][0].cost + self.choices.transformer_cost(next),
                Step::Plant(tap.clone(), Some(next)),
            );
        }
        None
    }

    /// The next standard size of transformer to try.
    pub fn larger_size(&self, tap: &Tap, size: Option<usize>) -> Option<usize> {
        let base = self.bases[tap.substation].get()?.as_ref().ok()?;
        let present = base.layout.transformer_kva(tap.transformer?);
        let sizes = &self.choices.standards.study.transformers;
        (size.map_or(0, |size| size + 1)..sizes.len())
            .find(|&size| real(sizes[size].kva.0) > present)
    }

    pub fn families(
        &mut self,
        tap: &Rc<Tap>,
        size: Option<usize>,
        least: Money,
    ) -> Vec<Rc<Family<'a>>> {
        let Some((base, variant, sketch, plant)) = self.plant(tap, size, least) else {
            return Vec::new();
        };
        let own_board =
            tap.outlet.as_ref().filter(|outlet| outlet.is_new_feeder && outlet.tee.is_none());
        let most_ways = self.choices.standards.study.board_ways();
        if own_board
            .is_some_and(|board| base.layout.ways_in_use(board) + tap.in_parallel > most_ways)
        {
            self.infeasible.get_or_insert("the substation's board has no spare way".into());
            return Vec::new();
        }
        let orders = self.choices.phases(tap, sketch);
        if orders.is_empty() {
            self.infeasible.get_or_insert("the main has too few phases".into());
        }
        let family = |phases| {
            Family::new(self.choices, (base, variant, sketch), tap, phases, &plant).map(Rc::new)
        };
        orders.into_iter().filter_map(family).collect()
    }

    fn plant(
        &mut self,
        tap: &Tap,
        size: Option<usize>,
        least: Money,
    ) -> Option<(&'a Base<'a>, &'a Variant<'a>, &'a Sketch<'a>, Rc<Plant>)> {
        let choices = self.choices;
        let outlets = self
            .places
            .iter()
            .filter(|place| place.0 == tap.substation)
            .filter_map(|place| place.1.clone());
        let base = match self.bases[tap.substation]
            .get_or_init(|| Base::new(choices, tap.substation, outlets.collect()))
        {
            Ok(base) => base,
            Err(why) => {
                self.doubt.get_or_insert((why.clone(), least, Some(tap.substation)));
                return None;
            }
        };
        let sizes = &choices.standards.study.transformers;
        let new = tap.transformer.zip(size).map(|(index, size)| (index, sizes[size]));
        let number =
            tap.transformer.zip(size).map_or(0, |(index, size)| 1 + index * sizes.len() + size);
        let change = new.map(|(index, new)| choices.substation(tap).replacement(index, new));
        let (variant, sketch) = base.variant(number, change)?;
        if !self.plants.contains_key(&(tap.substation, number)) {
            // Fault level matters only to a scheme that would raise it.
            let added_mva = real(choices.load.fault_level_mva.0);
            let fault =
                if added_mva > 0.0 || new.is_some() { sketch.fault_level(added_mva) } else { None };
            let plant = self.noting(choices.plant(choices.substation(tap), new, fault), least);
            self.plants.insert((tap.substation, number), plant.map(Rc::new));
        }
        Some((base, variant, sketch, self.plants[&(tap.substation, number)].clone()?))
    }

    fn open_family(&mut self, family: Rc<Family<'a>>, least: Money) -> Option<Found<'a>> {
        let breach = match self.attempt(&family, [0; 5]) {
            Ok(found) => return Some(found),
            Err(breach) => breach,
        };
        self.rejected.push((family.scheme(self.choices, [0; 5]), breach));
        let [plain, overlaid] = family.ranges(self.choices);
        self.push(least, Step::Ranges(family.clone(), plain, [true, false]));
        if family.way.spans() > 0 && self.noting(self.choices.check_overlays(), least).is_some() {
            self.push(
                family.cost(self.choices, overlaid[0]),
                Step::Ranges(family, overlaid, [true, false]),
            );
        }
        None
    }

    /// `known` says that the weakest has failed, and that the strongest might pass.
    fn narrow(
        &mut self,
        family: Rc<Family<'a>>,
        [weakest, strongest]: [Pick; 2],
        known: [bool; 2],
    ) -> Option<Found<'a>> {
        if !known[1]
            && (self.estimate(&family, [weakest, strongest]).is_some()
                || (family.needs_solving.get()
                    && weakest != strongest
                    && self
                        .solve(&family, strongest)
                        .is_err_and(|breach| family.is_ruled_out([weakest, strongest], &breach))))
        {
            return None;
        }
        if !known[0]
            && family.is_buildable(self.choices, weakest)
            && let Ok(found) = self.attempt(&family, weakest)
        {
            return Some(found);
        }
        // Halve the range that makes most difference to the cost.
        let with = |pick: Pick, range: usize, choice: usize| {
            from_fn(|at| if at == range { choice } else { pick[at] })
        };
        let open = (0..5).filter(|&range| weakest[range] < strongest[range]);
        let range = open.min_by_key(|&range| {
            family.cost(self.choices, with(strongest, range, weakest[range]))
        })?;
        let middle = weakest[range].midpoint(strongest[range]);
        for (ranges, known) in [
            ([weakest, with(strongest, range, middle)], [true, false]),
            ([with(weakest, range, middle + 1), strongest], [false, true]),
        ] {
            let is_spent = known[0] && ranges[0] == ranges[1];
            if !is_spent {
                self.push(
                    family.cost(self.choices, ranges[0]),
                    Step::Ranges(family.clone(), ranges, known),
                );
            }
        }
        None
    }

    fn estimate(&mut self, family: &Family<'a>, ranges: [Pick; 2]) -> Option<Measure> {
        self.work += 2;
        family.estimate(self.choices, ranges)
    }

    fn attempt(&mut self, family: &Rc<Family<'a>>, pick: Pick) -> Result<Found<'a>, Measure> {
        self.estimate(family, [pick; 2]).map_or(Ok(()), Err)?;
        let (scheme, solved) = self.solve(family, pick)?;
        Ok(Found { family: family.clone(), scheme, solved })
    }

    fn solve(
        &mut self,
        family: &Family<'a>,
        pick: Pick,
    ) -> Result<(Scheme<'a>, Solved<'a>), Measure> {
        self.work += family.base.layout.mains.size() + family.job.works.premises as usize;
        let scheme = family.scheme(self.choices, pick);
        let solved = family.base.study(&self.choices.addition(&scheme)).map_err(|breach| {
            if !family.base.learn(family.variant, &breach.scenario) {
                family.needs_solving.set(true);
            }
            breach.measure
        })?;
        Ok((scheme, solved))
    }
}
