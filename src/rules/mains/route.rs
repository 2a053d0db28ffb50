//! The way from the premises to a main: as drawn, along the streets, or straight.

use std::cmp::Reverse;
use std::collections::{BinaryHeap, HashMap};

use serde::{Deserialize, Serialize};
use serde_with::skip_serializing_none;
use utoipa::ToSchema;

use super::{Location, figure, real};
use crate::rules::flow::Point;
use crate::rules::statement::{NetworkStudy, Surface};
use crate::values::Number;

/// A main that is further than this from any street is not in one.
const VERGE_METRES: f64 = 20.0;
/// A drawn route that keeps this near to a street is in it.
const IN_STREET_METRES: f64 = 5.0;
/// A drawn leg is compared with the streets in pieces of this length, or in this many.
const PIECE_METRES: f64 = 20.0;
const MOST_PIECES: f64 = 20.0;

/// A length of cable in one kind of ground.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
pub struct Run {
    pub surface: Surface,
    pub metres: Number,
}

/// A straight part of a route that is drawn.
#[skip_serializing_none]
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
pub struct Leg {
    pub to: Location,
    /// Default: the dearest that is likely.
    pub surface: Option<Surface>,
}

/// Somewhere that cable can be laid. Streets are joined where they have a point in common.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Street {
    pub surface: Surface,
    pub line: Vec<Point>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, ToSchema)]
#[schema(as = CableRoute)]
pub struct Route {
    /// For the part that the applicant did not draw.
    pub found: Routing,
    /// From the premises to the point of connection, on the National Grid.
    pub line: Vec<Point>,
    /// In the same order, each rounded up to a metre.
    pub runs: Vec<Run>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, ToSchema)]
#[serde(rename_all = "snake_case")]
pub enum Routing {
    AlongStreets,
    /// With the statement's allowance, in its dearest likely surface.
    Straight,
}

#[derive(Clone, Copy)]
struct Segment {
    ends: [usize; 2],
    surface: Surface,
}

/// Knows the cheapest way from one premises to every corner of the streets about it.
pub struct Router<'a> {
    study: &'a NetworkStudy,
    /// The premises, and the end of each leg that is drawn, with its surface.
    drawn: Vec<(Point, Surface)>,
    corners: Vec<Point>,
    segments: Vec<Segment>,
    /// The segment at which the route meets the streets. That is at the last corner.
    entry: Option<usize>,
    /// For each corner: the weight of the way to it, and the last step of that.
    ways: Vec<Option<(u64, usize, Surface)>>,
    weights: [u64; 4],
}

impl<'a> Router<'a> {
    /// `weight` compares a metre in each surface.
    pub fn new(
        study: &'a NetworkStudy,
        premises: Point,
        legs: &[Leg],
        streets: &[Street],
        weight: impl Fn(Surface) -> u64,
    ) -> Self {
        let legs = legs.iter().filter_map(|leg| {
            Some((leg.to.point().ok()?, leg.surface.unwrap_or(study.unknown_surface)))
        });
        let mut router = Self {
            study,
            drawn: [(premises, study.plot_surface)].into_iter().chain(legs).collect(),
            corners: Vec::new(),
            segments: Vec::new(),
            entry: None,
            ways: Vec::new(),
            weights: Surface::ALL.map(weight),
        };
        let mut numbers = HashMap::new();
        for Street { surface, line } in streets {
            let corners = Vec::from_iter(line.iter().map(|&point| {
                *numbers
                    .entry([point.0, point.1].map(|metres| (10.0 * metres).round() as i64))
                    .or_insert_with(|| {
                        router.corners.push(point);
                        router.corners.len() - 1
                    })
            }));
            router.segments.extend(
                corners
                    .windows(2)
                    .map(|ends| Segment { ends: [ends[0], ends[1]], surface: *surface }),
            );
        }
        router.drawn = router.drawn_in_streets();
        router.spread();
        router
    }

    /// Where a leg runs along a street, it is in no cheaper ground than the operator says.
    fn drawn_in_streets(&self) -> Vec<(Point, Surface)> {
        let street_at = |point: Point| {
            let (segment, at) = self.nearest(point)?;
            (at.metres_to(point) <= IN_STREET_METRES).then_some(self.segments[segment].surface)
        };
        let mut drawn = vec![self.drawn[0]];
        for leg in self.drawn.windows(2) {
            let (from, (to, said)) = (leg[0].0, leg[1]);
            let count = (from.metres_to(to) / PIECE_METRES).ceil().clamp(1.0, MOST_PIECES);
            let points = Vec::from_iter((0..=count as u32).map(|step| {
                let point = from.towards(to, f64::from(step) / count);
                (point, street_at(point))
            }));
            let weight = |surface: &Surface| self.weights[*surface as usize];
            let pieces = Vec::from_iter(points.windows(2).map(|ends| {
                let street = ends[0]
                    .1
                    .zip(ends[1].1)
                    .map(|(one, other)| std::cmp::min_by_key(one, other, weight));
                (ends[1].0, street.filter(|street| weight(street) > weight(&said)).unwrap_or(said))
            }));
            drawn.extend(pieces.chunk_by(|a, b| a.1 == b.1).filter_map(<[_]>::last));
        }
        drawn
    }

    /// Where the drawn part ends.
    pub fn start(&self) -> Point {
        self.drawn[self.drawn.len() - 1].0
    }

    /// Every surface that a route might be in, beyond the drawn part.
    pub fn surfaces(&self) -> impl Iterator<Item = Surface> {
        Surface::ALL.into_iter().filter(|&surface| {
            surface == self.study.unknown_surface
                || (self.entry.is_some() && surface == self.study.plot_surface)
                || self.segments.iter().any(|segment| segment.surface == surface)
        })
    }

    fn weight(&self, from: Point, to: Point, surface: Surface) -> u64 {
        ((100.0 * from.metres_to(to)) as u64).saturating_mul(self.weights[surface as usize])
    }

    fn nearest(&self, point: Point) -> Option<(usize, Point)> {
        let near = |segment: &Segment| {
            point.nearest_between(self.corners[segment.ends[0]], self.corners[segment.ends[1]])
        };
        let distances =
            self.segments.iter().map(|segment| point.metres_to(near(segment))).enumerate();
        let (index, _) = distances.min_by(|a, b| a.1.total_cmp(&b.1))?;
        Some((index, near(&self.segments[index])))
    }

    /// Dijkstra's search.
    fn spread(&mut self) {
        let Some((entry, at)) = self.nearest(self.start()) else { return };
        let (first, Segment { ends, surface }) = (self.corners.len(), self.segments[entry]);
        self.corners.push(at);
        let mut links = vec![Vec::new(); self.corners.len()];
        links[first].extend(ends.map(|end| (end, surface)));
        for &Segment { ends: [one, other], surface } in &self.segments {
            links[one].push((other, surface));
            links[other].push((one, surface));
        }
        let (mut ways, mut waiting) =
            (vec![None; links.len()], BinaryHeap::from([Reverse((0_u64, first, first, surface))]));
        while let Some(Reverse((weight, corner, from, surface))) = waiting.pop() {
            if ways[corner].is_none() {
                ways[corner] = Some((weight, from, surface));
                waiting.extend(links[corner].iter().map(|&(next, surface)| {
                    let step = self.weight(self.corners[corner], self.corners[next], surface);
                    Reverse((weight.saturating_add(step), next, corner, surface))
                }));
            }
        }
        (self.entry, self.ways) = (Some(entry), ways);
    }

    /// The steps from the end of the drawn part, if the streets lead there.
    fn along_streets(&self, to: Point) -> Option<Vec<(Point, Surface)>> {
        let (exit, leaves_at) =
            self.nearest(to).filter(|(_, at)| at.metres_to(to) <= VERGE_METRES)?;
        let (first, Segment { ends, surface }) = (self.corners.len() - 1, self.segments[exit]);
        if self.start().metres_to(to) <= self.start().metres_to(self.corners[first]) {
            return Some(vec![(to, self.study.plot_surface)]);
        }
        let mut steps = vec![(to, surface), (leaves_at, surface)];
        if self.entry != Some(exit) {
            let reached = ends.into_iter().filter_map(|end| {
                Some((
                    self.ways[end]?.0.saturating_add(self.weight(
                        self.corners[end],
                        leaves_at,
                        surface,
                    )),
                    end,
                ))
            });
            let (_, mut corner) = reached.min()?;
            while let Some((_, from, surface)) = self.ways[corner].filter(|_| corner != first) {
                steps.push((self.corners[corner], surface));
                corner = from;
            }
        }
        steps.push((self.corners[first], self.study.plot_surface));
        steps.reverse();
        Some(steps)
    }

    pub fn route(&self, to: Point) -> Route {
        let along = self.along_streets(to);
        let found = if along.is_some() { Routing::AlongStreets } else { Routing::Straight };
        let steps =
            [self.drawn.clone(), along.unwrap_or(vec![(to, self.study.unknown_surface)])].concat();
        let mut legs =
            Vec::from_iter(steps.windows(2).map(|leg| (leg[1].1, leg[0].0.metres_to(leg[1].0))));
        if let Some((_, metres)) = legs.last_mut().filter(|_| found == Routing::Straight) {
            *metres *= 1.0 + real(self.study.route_allowance_percent.0) / 100.0;
        }
        // A joint takes some cable, however near it is.
        let least = Run { surface: steps[steps.len() - 1].1, metres: Number(1.into()) };
        legs.retain(|(_, metres)| *metres > 0.01);
        let runs = legs.chunk_by(|a, b| a.0 == b.0).map(|run| Run {
            surface: run[0].0,
            metres: figure((run.iter().map(|leg| leg.1).sum::<f64>() - 0.005).ceil(), 0),
        });
        let runs =
            Some(Vec::from_iter(runs)).filter(|runs| !runs.is_empty()).unwrap_or(vec![least]);
        let mut line = Vec::from_iter(steps.iter().map(|(point, _)| point.rounded()));
        line.dedup();
        Route { found, line, runs }
    }
}

impl Route {
    /// The line of its last so many metres, from the point of connection back towards the premises.
    pub fn last_part(&self, metres: Number) -> Vec<Point> {
        let line = Vec::from_iter(self.line.iter().rev().copied());
        // The runs have an allowance and are rounded up, so they are longer than the line.
        let drawn = Point::metres_along(&line) * real(metres.0) / real(self.metres().0);
        Point::part_of(&line, [0.0, drawn])
    }

    pub fn metres(&self) -> Number {
        self.runs.iter().map(|run| run.metres).sum()
    }
}
