//! How much more each part of the mains could take.

use std::collections::BTreeSet;

use serde::Serialize;
use utoipa::ToSchema;

use super::{Case, Criterion, Joint, Layout, Mains, Rival, real};
use crate::rules::flow::{Constraint, Flow, Hosting, Limits, Point};
use crate::values::Direction;

/// What stops a main from taking more.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, ToSchema)]
#[serde(rename_all = "snake_case")]
#[schema(as = CapacityBound)]
pub enum Bound {
    Voltage,
    Cable,
    Transformer,
    LoopImpedance,
    /// An asset in the register.
    Upstream,
    /// Offers are queuing for it.
    Queue,
    /// The feeder or the transformer is outside its limits already, or the network has no solution.
    OutsideLimits,
}

/// For a connection on all the phases of the main, with no reinforcement.
#[derive(Clone, Copy, Debug)]
pub struct Room {
    /// For import, and for export.
    pub kva: [(f64, Bound); 2],
    /// A cable on the way to the substation has no rating, so the true figures may be lower.
    pub is_unrated: bool,
}

impl Room {
    pub fn least(self, other: Self) -> Self {
        let lower = |side: usize| {
            if other.kva[side].0 < self.kva[side].0 { other.kva[side] } else { self.kva[side] }
        };
        Self { kva: [lower(0), lower(1)], is_unrated: self.is_unrated || other.is_unrated }
    }
}

/// Main that does not fork, and is short enough to have one figure.
struct Length {
    ends: [Joint; 2],
    metres: f64,
    line: Vec<Point>,
}

impl Mains {
    fn lengths(&self) -> Vec<Length> {
        let cables = &self.model.cables;
        let (mut mains_at, mut is_in_tree) = (vec![0; self.size()], vec![false; cables.len()]);
        self.routes()
            .flat_map(|(main, _)| cables[main].ends)
            .for_each(|end| mains_at[end.bus] += 1);
        let outwards =
            Vec::from_iter(self.tree.iter().filter_map(|link| Some((link.cable?, link.from))));
        outwards.iter().for_each(|&(cable, _)| is_in_tree[cable] = true);
        let closing = (0..cables.len())
            .filter(|&cable| !is_in_tree[cable])
            .map(|cable| (cable, cables[cable].ends[0].bus));

        let (mut lengths, mut ending_at) = (Vec::<Length>::new(), vec![None::<usize>; self.size()]);
        for (main, from) in
            outwards.into_iter().chain(closing).filter(|&(cable, _)| self.is_main(cable))
        {
            let (cable, mut last) =
                (&cables[main], ending_at[from].take().filter(|_| mains_at[from] == 2));
            let is_reversed = cable.ends[0].bus != from;
            let mut marks = Self::marks([0.0, cable.metres]);
            marks.iter_mut().filter(|_| is_reversed).for_each(|mark| *mark = cable.metres - *mark);
            for span in marks.windows(2) {
                let (metres, mut line) = (
                    (span[1] - span[0]).abs(),
                    self.route(main, [span[0].min(span[1]), span[0].max(span[1])]),
                );
                if is_reversed {
                    line.reverse();
                }
                let ends = [0, 1].map(|end| self.joint(main, span[end]));
                match last.filter(|&at| lengths[at].metres + metres <= Self::LONGEST_LENGTH_METRES)
                {
                    Some(at) => {
                        lengths[at].line.extend(line.into_iter().skip(1));
                        (lengths[at].ends[1], lengths[at].metres) =
                            (ends[1], lengths[at].metres + metres);
                    }
                    None => {
                        last = Some(lengths.len());
                        lengths.push(Length { ends, metres, line });
                    }
                }
            }
            ending_at[cable.ends[usize::from(!is_reversed)].bus] = last;
        }
        lengths
    }
}

impl Layout<'_> {
    /// Every length of main, with the room at its weaker end.
    pub fn map(&self, live: &[Rival]) -> Vec<(Vec<Point>, Room)> {
        let lengths = self.mains.lengths();
        let rooms =
            self.rooms(&Vec::from_iter(lengths.iter().flat_map(|length| length.ends)), live);
        lengths
            .into_iter()
            .zip(rooms.chunks(2))
            .map(|(length, ends)| (length.line, ends[0].least(ends[1])))
            .collect()
    }

    /// The room at each joint, whether or not the live offers are accepted.
    pub fn rooms(&self, joints: &[Joint], live: &[Rival]) -> Vec<Room> {
        let mut layout = self.clone();
        live.iter().filter(|one| one.clash.is_none()).for_each(|one| _ = layout.add(&one.offer));
        let mut rooms = layout.rooms_as_built(joints);
        if live.iter().any(|one| one.clash.is_none() && !one.offer.works.reinforcement.is_empty()) {
            let without = self.clone().rooms_as_built(joints);
            rooms.iter_mut().zip(without).for_each(|(room, other)| *room = room.least(other));
        }
        for clash in live.iter().filter_map(|one| one.clash) {
            for (room, _) in rooms
                .iter_mut()
                .zip(joints)
                .filter(|(_, joint)| clash.reaches(Some(self.mains.feeder_at(**joint))))
            {
                room.kva[clash.direction.pick(0, 1)] = (0.0, Bound::Queue);
            }
        }
        rooms
    }

    fn rooms_as_built(mut self, joints: &[Joint]) -> Vec<Room> {
        let (is_unrated, limits) = (self.unrated_ways(), self.standards.study.limits);
        let (mut buses, mut places) = (Vec::new(), Vec::new());
        for &joint in joints {
            let bus = self.cut(joint).bus;
            places.push(buses.iter().rposition(|&known| known == bus).unwrap_or(buses.len()));
            buses.extend((places.last() == Some(&buses.len())).then_some(bus));
        }
        let (bands, mains) = (self.limits(real(limits.loading_percent.0)), self.mains);
        let mut case = if self.has_lost_an_offer { None } else { Case::new(self) };
        let levels = case.as_ref().map(|case| case.network.fault_levels()).unwrap_or_default();
        let sides = Direction::BOTH.map(|side| case.as_mut()?.rooms_at(&buses, side, &bands));
        let room = |(joint, at): (&Joint, usize)| {
            let is_weak =
                || levels[buses[at]].is_none_or(|level| level.loop_ohms > real(limits.loop_ohms.0));
            let kva = sides.each_ref().map(|side| match side {
                Some((bad_feeders, _)) if bad_feeders.contains(&mains.feeder_at(*joint)) => {
                    (0.0, Bound::OutsideLimits)
                }
                Some(_) if is_weak() => (0.0, Bound::LoopImpedance),
                Some((_, rooms)) => {
                    (rooms[at].kw.unwrap_or_default(), Bound::of(rooms[at].constraint))
                }
                None => (0.0, Bound::OutsideLimits),
            });
            Room { kva, is_unrated: is_unrated[joint.main] }
        };
        joints.iter().zip(places).map(room).collect()
    }

    fn limits(&self, loading_percent: f64) -> Limits {
        let limits = self.standards.study.limits;
        Limits {
            checks_each_phase: true,
            volts: real(limits.lowest_volts.0)..=real(limits.highest_volts.0),
            loading_percent,
        }
    }

    /// For each cable of the model: whether it, or one between it and the substation, has no rating.
    fn unrated_ways(&self) -> Vec<bool> {
        let (model, mut beyond) = (&self.model, vec![false; self.mains.size()]);
        let is_unrated = |cable: usize| {
            !model.cables[cable].is_switch
                && model.cable_types[model.cables[cable].cable_type].rating_amps.is_none()
        };
        for link in &self.mains.tree {
            beyond[link.bus] =
                link.cable.is_some_and(|cable| beyond[link.from] || is_unrated(cable));
        }
        let cables = self.mains.model.cables.iter().enumerate();
        cables
            .map(|(index, cable)| is_unrated(index) || cable.ends.iter().any(|end| beyond[end.bus]))
            .collect()
    }
}

impl Bound {
    fn of(constraint: Constraint) -> Self {
        match constraint {
            Constraint::Cable(_) => Self::Cable,
            Constraint::Transformer(_) => Self::Transformer,
            _ => Self::Voltage,
        }
    }
}

impl Case<'_> {
    /// The feeders that are outside a limit, and the room at each bus if those are passed over. Nothing,
    /// if what every feeder shares is outside a limit.
    fn rooms_at(
        &mut self,
        buses: &[usize],
        side: Direction,
        bands: &Limits,
    ) -> Option<(BTreeSet<usize>, Vec<Hosting>)> {
        let (measures, volts) = (self.loading(&side.into()), self.volts()?);
        let (layout, model) = (&self.layout, &self.layout.model);
        let (mut bad_feeders, mut reserved) =
            (BTreeSet::new(), vec![Some(0.0); model.cables.len()]);
        for one in &measures {
            let mut is_on_a_service = false;
            if one.limit == Criterion::CableLoadingPercent {
                // The loading of a spur is more than the load flow gives it.
                let rating = model.cable_types[model.cables[one.at].cable_type].rating_amps?;
                let solved = 100.0 * self.network.cable_amps(one.at, &volts) / rating;
                reserved[one.at] = (!one.is_breach()).then_some(one.value - solved);
                is_on_a_service = !layout.pieces[one.at]
                    .part_of
                    .is_some_and(|(cable, _)| layout.mains.is_main(cable));
            }
            if one.is_breach() && !is_on_a_service {
                bad_feeders.insert(one.feeder?);
            }
        }
        let on_bad_feeders = model
            .loads
            .iter()
            .zip(&layout.draws)
            .filter(|(_, draw)| bad_feeders.contains(&draw.feeder));
        let bad_buses = BTreeSet::from_iter(on_bad_feeders.map(|(load, _)| load.terminal.bus));
        let reserved = |constraint| match constraint {
            Constraint::Cable(at) if bad_feeders.contains(&layout.pieces[at].feeder) => None,
            Constraint::Cable(at) => reserved[at],
            Constraint::LowVolts(bus) if bad_buses.contains(&bus) => None,
            _ => Some(0.0),
        };
        let limits = layout.standards.study.limits;
        let change = real(side.pick(limits.drop_percent, limits.rise_percent).0) / 100.0;
        let rooms = self.flow.solve()?.room_at(buses, side, bands, change, &reserved);
        Some((bad_feeders, rooms))
    }

    /// What the network could take at a supply's joint within its limits on voltage, with nothing else on it.
    pub fn voltage_capacity(&self, supply: usize, side: Direction) -> Option<f64> {
        let (limits, bus) =
            (self.layout.standards.study.limits, self.layout.supplies[supply].joint.bus);
        let change = real(side.pick(limits.drop_percent, limits.rise_percent).0) / 100.0;
        let rooms = Flow::new(&self.network, &[]).solve()?.room_at(
            &[bus],
            side,
            &self.layout.limits(1e9),
            change,
            &|_| Some(0.0),
        );
        rooms.first()?.kw
    }
}
