//! One version of a substation's model, with its mains told from its services.

use serde::{Deserialize, Serialize};
use utoipa::ToSchema;

use super::{Addition, Area, NewSubstation, Stretch};
use crate::rules::flow::{Cable, CableType, Model, Phases, Point, Role};
use crate::values::{Code, Direction, Limit};

/// How far a main may have moved between two versions of a model.
const DRIFT_METRES: f64 = 10.0;

#[derive(Clone, Debug)]
pub struct Mains {
    pub asset: Code,
    pub version: u32,
    /// Given if this is the network of an offer's new substation, which stands beside the model of `asset`.
    pub new_substation: Option<NewSubstation>,
    /// With the neutral allowed for where it seemed to be left out.
    pub(super) model: Model,
    /// For each cable: its route if it is a main, and otherwise none.
    routes: Vec<Vec<Point>>,
    /// Every live bus but the source's, after the one that feeds it.
    pub(super) tree: Vec<Link>,
    /// For each bus: the first bus of its feeder. A busbar is its own.
    pub(super) feeders: Vec<usize>,
    /// The same for each cable.
    pub(super) cable_feeders: Vec<usize>,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Link {
    pub bus: usize,
    pub from: usize,
    /// Nothing, for a transformer.
    pub cable: Option<usize>,
}

/// A place on a main.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, ToSchema)]
pub struct Joint {
    /// Counts the cables of the model that was studied.
    pub main: usize,
    pub metres_along: f64,
    pub at: Point,
}

impl Mains {
    /// A longer cable is taken in equal parts, each with its own joints, overlay and capacity.
    pub(super) const LONGEST_LENGTH_METRES: f64 = 50.0;
    /// A model with more junctions and customers than this is not designed on, or mapped.
    pub const MOST_BUSES: usize = 5000;
    /// How far a pin may be from the customer that it means.
    pub const PREMISES_METRES: f64 = 15.0;

    /// `model` is collapsed, and has no flaw.
    pub fn new(asset: Code, version: u32, mut model: Model) -> Self {
        let (tree, feeders) = trace(&model);
        let (reach, is_service) = (model.reach(), services(&model, &tree));
        let is_low = |cable: &Cable| !cable.is_switch && reach[cable.ends[0].bus].is_low_voltage();
        let routes = (model.cables.iter().zip(is_service))
            .map(|(cable, is_service)| model.route(cable).filter(|_| is_low(cable) && !is_service))
            .map(Option::unwrap_or_default)
            .collect();
        for cable in model.cables.iter().filter(|cable| is_low(cable)) {
            model.cable_types[cable.cable_type].allow_for_neutral();
        }
        // Of a cable's two ends, only a busbar can be outside its feeder, and no cable feeds a busbar.
        let mut is_fed_by_cable = vec![false; model.buses.len()];
        tree.iter().for_each(|link| is_fed_by_cable[link.bus] = link.cable.is_some());
        let ends = model.cables.iter().map(|cable| cable.ends.map(|end| end.bus));
        let cable_feeders =
            ends.map(|[from, to]| feeders[if is_fed_by_cable[to] { to } else { from }]).collect();
        Self { asset, version, new_substation: None, model, routes, tree, feeders, cable_feeders }
    }

    pub fn size(&self) -> usize {
        self.model.buses.len()
    }

    /// Each main's index and route.
    pub fn routes(&self) -> impl Iterator<Item = (usize, &[Point])> {
        self.routes.iter().map(Vec::as_slice).enumerate().filter(|(_, route)| !route.is_empty())
    }

    pub(super) fn is_main(&self, cable: usize) -> bool {
        self.routes.get(cable).is_some_and(|route| !route.is_empty())
    }

    pub fn cable(&self, joint: Joint) -> &Cable {
        &self.model.cables[joint.main]
    }

    /// A feeder is known by its first cable, and a busbar by its own name.
    pub(super) fn feeder_name(&self, feeder: usize) -> &str {
        let first = self.tree.iter().find(|link| link.bus == feeder).and_then(|link| link.cable);
        first.map_or(&self.model.buses[feeder].name, |cable| &self.model.cables[cable].name)
    }

    pub(super) fn feeder_at(&self, joint: Joint) -> usize {
        let cable = self.cable(joint);
        let end =
            [0.0, cable.metres].iter().position(|end| (end - joint.metres_along).abs() < 0.01);
        end.map_or_else(|| self.cable_feeders[joint.main], |end| self.feeders[cable.ends[end].bus])
    }

    /// The transformer that feeds a joint, or else the premises at a pin.
    pub fn transformer_for(&self, joint: Option<Joint>, premises: Point) -> Option<usize> {
        let mut bus = match joint {
            Some(joint) => self.cable(joint).ends[0].bus,
            None => self.model.loads[self.customer_at(premises)?.0].terminal.bus,
        };
        for link in self.tree.iter().rev() {
            if link.bus == bus && link.cable.is_some() {
                bus = link.from;
            }
        }
        (self.model.transformers.iter())
            .position(|one| one.windings.iter().any(|side| side.terminal.bus == bus))
    }

    /// Each transformer's rating, and where it is.
    pub fn transformers(&self) -> impl Iterator<Item = (f64, Option<Point>)> {
        let place = |bus: usize| self.model.buses[bus].at;
        (self.model.transformers.iter()).map(move |one| {
            (one.kva, one.windings.iter().rev().find_map(|side| place(side.terminal.bus)))
        })
    }

    pub fn transformer_name(&self, index: usize) -> &str {
        &self.model.transformers[index].name
    }

    /// A later version may have renamed its only one.
    pub fn transformer_named(&self, name: &str) -> Option<usize> {
        let all = &self.model.transformers;
        all.iter().position(|one| all.len() == 1 || one.name.eq_ignore_ascii_case(name))
    }

    /// The route of a main between two distances along it, which go by its stated length.
    pub fn route(&self, main: usize, [from, to]: [f64; 2]) -> Vec<Point> {
        let whole = &self.routes[main];
        let scale = Point::metres_along(whole) / self.model.cables[main].metres;
        Point::part_of(whole, [from * scale, to * scale])
    }

    pub(super) fn joint(&self, main: usize, metres: f64) -> Joint {
        let at = self.route(main, [metres; 2]).first().copied().unwrap_or(self.routes[main][0]);
        Joint { main, metres_along: (metres * 1000.0).round() / 1000.0, at }
    }

    pub(super) fn joint_near(&self, main: usize, point: Point) -> Option<Joint> {
        Some(self.joint(main, self.model.spot(main, point)?.metres))
    }

    pub fn nearest(&self, point: Point) -> Option<Joint> {
        self.nearest_among(point, |_| true)
    }

    /// The nearest joint, if it is so close that it must be the same place.
    fn at_same_place(&self, point: Point) -> Option<Joint> {
        let about = Area(point, point).widened(DRIFT_METRES);
        self.nearest_among(point, |route| about.meets(route))
            .filter(|near| near.at.metres_to(point) <= DRIFT_METRES)
    }

    fn nearest_among(&self, point: Point, is_wanted: impl Fn(&[Point]) -> bool) -> Option<Joint> {
        let mains = self.routes().filter(|(_, route)| is_wanted(route));
        let joints = mains.filter_map(|(main, _)| self.joint_near(main, point));
        joints.min_by(|a, b| point.metres_to(a.at).total_cmp(&point.metres_to(b.at)))
    }

    /// The same place in this version, which may number its cables otherwise.
    pub fn find(&self, joint: &Joint) -> Option<Joint> {
        let is_here = self.is_main(joint.main) && {
            // A joint's distance is rounded, so one at the very end may be just beyond it.
            let whole = self.model.cables[joint.main].metres;
            joint.metres_along <= whole + 0.001
                && self.joint(joint.main, joint.metres_along.min(whole)).at.metres_to(joint.at)
                    < 0.5
        };
        is_here.then_some(*joint).or_else(|| self.at_same_place(joint.at))
    }

    /// The same stretch in this version, in which more joints may have parted it.
    pub(super) fn stretches_along(&self, stretch: &Stretch) -> Vec<Stretch> {
        let Stretch { from, to } = *stretch;
        if [from, to].iter().all(|end| self.find(end) == Some(*end)) {
            return vec![*stretch];
        }
        let parts = self.routes().filter_map(|(main, _)| {
            let is_beside =
                |point: Point| point.metres_to(point.nearest_between(from.at, to.at)) < 2.0;
            let mut ends = [self.joint_near(main, from.at)?, self.joint_near(main, to.at)?];
            ends.sort_by(|a, b| a.metres_along.total_cmp(&b.metres_along));
            let part = Stretch { from: ends[0], to: ends[1] };
            (part.metres() > 0.1 && ends.iter().all(|end| is_beside(end.at))).then_some(part)
        });
        parts.collect()
    }

    /// The ends of the equal parts of a stretch of cable.
    pub(super) fn marks([from, to]: [f64; 2]) -> Vec<f64> {
        let parts = ((to - from) / Self::LONGEST_LENGTH_METRES).ceil().clamp(1.0, 100.0);
        (0..=parts as u8).map(|part| from + (to - from) * f64::from(part) / parts).collect()
    }

    /// Where a connection might be made: at each end of a length, and where a main comes nearest.
    pub fn joints(&self, point: Point, within_metres: f64) -> Vec<Joint> {
        let (mut joints, mut is_listed) = (Vec::new(), vec![false; self.size()]);
        let reach = Area(point, point).widened(within_metres);
        for (main, _) in self.routes().filter(|(_, route)| reach.meets(route)) {
            let cable = &self.model.cables[main];
            let mut marks = Self::marks([0.0, cable.metres]);
            let nearest = self.model.spot(main, point).map(|spot| spot.metres);
            marks.extend(nearest.filter(|near| marks.iter().all(|mark| (mark - near).abs() > 0.1)));
            for metres in marks {
                let end = [0.0, cable.metres].iter().position(|end| (end - metres).abs() < 1e-6);
                if !end
                    .is_some_and(|end| std::mem::replace(&mut is_listed[cable.ends[end].bus], true))
                {
                    joints.push(self.joint(main, metres));
                }
            }
        }
        joints.retain(|joint| joint.at.metres_to(point) <= within_metres);
        joints
    }

    /// Whether a joint is at a transformer's own busbar.
    pub fn is_at_board(&self, joint: Joint) -> bool {
        let feeder = self.feeder_at(joint);
        self.model.transformers.iter().any(|one| one.low_side().terminal.bus == feeder)
    }

    /// For each transformer that has a main beside it, the joint that stands for its board.
    pub fn boards(&self) -> impl Iterator<Item = Joint> {
        self.transformers().filter_map(|(_, at)| self.at_same_place(at?))
    }

    /// The customer at a pin, as an index among the loads, and how far off it is.
    pub fn customer_at(&self, point: Point) -> Option<(usize, f64)> {
        let customers =
            self.model.loads.iter().enumerate().filter(|(_, load)| load.role.is_customer());
        let placed = customers.filter_map(|(index, load)| {
            Some((index, self.model.buses[load.terminal.bus].at?.metres_to(point)))
        });
        placed
            .filter(|(_, metres)| *metres <= Self::PREMISES_METRES)
            .min_by(|a, b| a.1.total_cmp(&b.1))
    }

    pub fn phases_of_customer(&self, point: Point) -> Option<Phases> {
        Some(self.model.loads[self.customer_at(point)?.0].terminal.phases)
    }

    /// Whether it has all of an offer, in loads and generators that are named for it.
    pub fn includes(&self, Addition { reference, works, load, .. }: &Addition) -> bool {
        let named = self.model.loads.iter().filter(|load| {
            load.name.split_at_checked(reference.len()).is_some_and(|(start, rest)| {
                start.eq_ignore_ascii_case(reference)
                    && !rest.starts_with(|c: char| c.is_ascii_digit())
            })
        });
        let (generators, customers) =
            named.partition::<Vec<_>, _>(|one| one.role == Role::Generator);
        let premises: u64 = customers.iter().map(|one| u64::from(one.role.homes().max(1))).sum();
        let [imports, exports] = Direction::BOTH.map(|side| load.wants(Limit::Thermal(side)));
        (!imports || premises >= works.premises.into()) && (!exports || !generators.is_empty())
    }
}

/// The tree of ways from the source, and each bus's feeder.
pub(super) fn trace(model: &Model) -> (Vec<Link>, Vec<usize>) {
    let mut links = vec![Vec::new(); model.buses.len()];
    let mut is_busbar = vec![false; links.len()];
    let cables =
        model.cables.iter().enumerate().map(|(at, one)| (one.ends.map(|end| end.bus), Some(at)));
    let windings =
        model.transformers.iter().map(|one| (one.windings.map(|side| side.terminal.bus), None));
    for ([one, other], cable) in cables.chain(windings) {
        for (from, bus) in [(one, other), (other, one)] {
            links[from].push(Link { bus, from, cable });
            is_busbar[bus] |= cable.is_none() || bus == model.source.bus;
        }
    }
    let spread = |start: usize, is_seen: &mut [bool]| {
        let mut found = vec![Link { bus: start, from: start, cable: None }];
        let mut next = 0;
        is_seen[start] = true;
        while let Some(&Link { bus, .. }) = found.get(next) {
            found.extend(
                links[bus].iter().filter(|link| !std::mem::replace(&mut is_seen[link.bus], true)),
            );
            next += 1;
        }
        found.split_off(1)
    };
    let tree = spread(model.source.bus, &mut vec![false; links.len()]);
    let (mut feeders, mut is_seen) = (Vec::from_iter(0..links.len()), is_busbar);
    for link in &tree {
        if !is_seen[link.bus] {
            spread(link.bus, &mut is_seen)
                .into_iter()
                .for_each(|found| feeders[found.bus] = link.bus);
        }
    }
    (tree, feeders)
}

/// Models do not say which cables are services. One starts where the kind of cable changes, and ends
/// soon after at a few customers. All that lies beyond it is a service too.
fn services(model: &Model, tree: &[Link]) -> Vec<bool> {
    let (mut customers, mut furthest) =
        (vec![0; model.buses.len()], vec![0.0_f64; model.buses.len()]);
    model.loads.iter().for_each(|load| customers[load.terminal.bus] = 1);
    let metres = |link: &Link| link.cable.map_or(0.0, |cable| model.cables[cable].metres);
    for link in tree.iter().rev() {
        customers[link.from] += customers[link.bus];
        furthest[link.from] = furthest[link.from].max(furthest[link.bus] + metres(link));
    }
    let kind = |cable: usize| &model.cable_types[model.cables[cable].cable_type];
    let (mut is_service, mut fed_by) =
        (vec![false; model.cables.len()], vec![None; model.buses.len()]);
    for link in tree {
        let Some(cable) = link.cable else { continue };
        let (own, reach) = (kind(cable), furthest[link.bus] + metres(link));
        let is_short = match customers[link.bus] {
            1 if is_thin(own) => reach <= 100.0,
            0..=4 if is_thin(own) => reach <= 50.0,
            1 => reach <= 50.0 && furthest[link.bus] == 0.0,
            _ => false,
        };
        is_service[cable] = match fed_by[link.from] {
            Some(before) => {
                is_service[before] || (is_short && kind(before).ohms_per_km != own.ohms_per_km)
            }
            None => is_short && own.conductors() < 3,
        };
        fed_by[link.bus] = Some(cable);
    }
    is_service
}

/// Smaller than 50 mm² of aluminium, or not built as a main is.
fn is_thin(kind: &CableType) -> bool {
    kind.conductors() < 3 || kind.has_doubtful_neutral() || kind.resistance() > 0.7
}
