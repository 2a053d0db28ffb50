//! The existing cables that would carry a job's current, and how they stand without it.

use std::collections::BTreeSet;

use super::clash::NEGLIGIBLE;
use super::demand::PhaseDraws;

use super::protection::Fusing;
use super::spurs::Beyond;
use super::{
    Addition, Case, Criterion, Layout, Mains, Measure, Outlet, Scenario, Standards, Stretch, real,
};
use crate::rules::flow::{Cable, CableType, Complex, Matrix, Phasors, Terminal};

use crate::values::Direction;

/// With more loops than this on its way, a job's schemes are not estimated.
const MOST_LOOPS: usize = 4;

/// A layout that is solved without the job, and cut wherever the job might join or overlay it.
pub struct Sketch<'a> {
    case: Case<'a>,
    /// At maximum demand, and at minimum demand with full generation.
    volts: [Vec<Phasors>; 2],
    /// Of each transformer: its LV bus, and the impedance there.
    busbars: Vec<(usize, Matrix)>,
    /// In each case: the limit on each load's voltage, each cable's loading and each transformer's.
    bounds: [Bounds; 2],
    /// For each cable. It is empty where one premises is at its peak.
    beyond: Vec<Beyond>,
    has_peak: bool,
}

/// Each is a measure of the network without the job, with the most that a job may take it to.
#[derive(Default)]
struct Bounds {
    loads: Vec<Option<VoltBound>>,
    cables: Vec<Option<Measure>>,
    transformers: Vec<Option<Measure>>,
}

/// The tighter of the two limits on a customer's voltage, in volts.
#[derive(Clone, Copy)]
pub(super) struct VoltBound {
    pub volts: f64,
    pub measure: Measure,
}

impl VoltBound {
    /// Nothing, unless it is a limit that a job in this case would push the voltage towards.
    fn new(measure: Measure, idle_volts: f64) -> Option<Self> {
        let volts = match (measure.limit, measure.case) {
            (Criterion::LowestVolts, _) | (Criterion::HighestVolts, Direction::Export) => {
                measure.allowed
            }
            (Criterion::DropPercent, _) => idle_volts * (1.0 - measure.allowed / 100.0),
            (Criterion::RisePercent, _) => idle_volts * (1.0 + measure.allowed / 100.0),
            _ => return None,
        };
        Some(Self { volts, measure })
    }

    /// How many volts a customer is inside it.
    pub fn spare(self, volts: f64) -> f64 {
        self.measure.case.pick(volts - self.volts, self.volts - volts)
    }

    fn tighter(self, other: Option<Self>) -> Self {
        other.filter(|other| other.spare(0.0) < self.spare(0.0)).unwrap_or(self)
    }
}

/// From one joint to the substation.
pub struct Way<'s> {
    pub(super) standards: Standards<'s>,
    pub(super) mains: &'s Mains,
    /// A *node* is the busbar, which is 0, or the far end of one of the first steps, which are a tree.
    pub(super) steps: Vec<Step<'s>>,
    pub(super) loops: Vec<Vec<(usize, f64)>>,
    /// The steps that are mains, from the joint to the substation and on round any loop.
    pub(super) lengths: Vec<(usize, Stretch)>,
    /// Where each span starts among the lengths, and where the last ends. An overlay covers whole spans.
    pub(super) spans: Vec<usize>,
    pub(super) joint: usize,
    /// Nothing, if the way is too meshed to estimate.
    pub(super) supply: Option<Supply>,
}

pub(super) struct Step<'s> {
    pub cable: &'s Cable,
    pub kind: &'s CableType,
    pub from: usize,
    pub ohms: Matrix,
    pub is_direct: bool,
    /// In each case. The amps flow away from `from`, and the volts are at the other end.
    pub amps: [Phasors; 2],
    pub volts: [Phasors; 2],
    /// In each case, if it has a rating.
    pub bounds: [Option<Measure>; 2],
    /// What the homes beyond it add at their own diversity, with the job's.
    pub further_kva: [f64; 3],
}

pub(super) struct Supply {
    pub ohms: Matrix,
    pub volts: [Phasors; 2],
    pub idle_volts: f64,
    /// What the transformer gives each phase in each case, and each phase's rating.
    pub kva: ([Phasors; 2], f64),
    pub transformer_bounds: [Option<Measure>; 2],
    pub job: PhaseDraws,
    pub fusing: Option<Fusing>,
    /// In each case, the limit on the voltage of the job's own premises.
    pub own_bounds: [Option<VoltBound>; 2],
    /// In each case, for each node and phase: the voltage of the customer there who is nearest to a limit.
    pub customers: [Vec<[Option<BoundedVolts>; 3]>; 2],
}

/// A customer's voltage, with the limit on it.
type BoundedVolts = (Complex, VoltBound);

impl<'a> Sketch<'a> {
    /// Nothing, if it has no solution. Its loads are as in `scenario`, in both cases.
    pub fn new(mut layout: Layout<'a>, outlets: &[Outlet], scenario: &Scenario) -> Option<Self> {
        let mains = layout.mains;
        for (main, _) in mains.routes() {
            let marks = Mains::marks([0.0, mains.model.cables[main].metres]);
            marks[1..marks.len() - 1]
                .iter()
                .for_each(|&metres| _ = layout.cut(mains.joint(main, metres)));
        }
        outlets.iter().for_each(|outlet| _ = layout.open(outlet));

        let mut case = Case::new(layout)?;
        let [import, export] = Direction::BOTH.map(|side| {
            let peak = side.pick(scenario.peak, None);
            let measures =
                case.loading(&Scenario { case: side, absent: scenario.absent.clone(), peak });
            Some((case.volts()?, measures))
        });
        let ((import_volts, import), (export_volts, export)) = (import?, export?);
        // With no offer on it this is the model as loaded, which then need not be solved again.
        let faults = case.fault_levels(0.0, &[]);
        if case.layout.supplies.is_empty()
            && !import.iter().chain(&export).chain(&faults).any(Measure::is_breach)
        {
            case.layout.as_loaded.get_or_init(Default::default);
        }
        let busbars = case.layout.model.transformers.iter().map(|one| one.low_side().terminal.bus);
        let has_peak = scenario.peak.is_some();
        Some(Self {
            volts: [import_volts, export_volts],
            busbars: busbars.map(|bus| (bus, case.network.ohms_at(bus))).collect(),
            bounds: [import, export].map(|measures| case.bounds(measures)),
            beyond: if has_peak { Vec::new() } else { case.homes_beyond(&scenario.absent) },
            has_peak,
            case,
        })
    }

    /// The worst breach at any LV busbar, with this much more generation.
    pub fn fault_level(&self, further_mva: f64) -> Option<Measure> {
        let mut measures = self.case.fault_levels(further_mva, &[]);
        self.case.layout.tolerate_breaches(&mut measures, None);
        Measure::worst_breach(measures)
    }

    pub fn volts(&self, bus: usize, phase: u8, case: Direction) -> f64 {
        self.volts[case as usize][bus][usize::from(phase)].norm_sqr().sqrt()
    }

    /// The joint must be one that the sketch was cut at.
    pub fn way(&self, job: &Addition) -> Option<Way<'_>> {
        let (layout, network) = (&self.case.layout, &self.case.network);
        let (model, joint) = (&layout.model, layout.terminal_of(&job.works)?);
        let (topology, draws) = (&self.case.topology, layout.draw_by_phase(job));
        let direct =
            BTreeSet::from_iter(topology.up_from(model, joint.bus).map(|(cable, _)| cable));
        let (mut carriers, mut loops, mut others) =
            (direct.clone(), Vec::new(), Vec::from_iter(&topology.loops));
        while let Some(at) =
            others.iter().position(|round| round.iter().any(|(cable, _)| carriers.contains(cable)))
        {
            carriers.extend(others[at].iter().map(|(cable, _)| *cable));
            loops.push(others.remove(at));
        }

        // A bus that is off the way takes the node that it is fed from.
        let (mut nodes, mut cables, mut tops) =
            (vec![0; model.buses.len()], Vec::new(), BTreeSet::new());
        for link in &topology.tree {
            nodes[link.bus] = nodes[link.from];
            if let Some(cable) = link.cable.filter(|cable| carriers.contains(cable)) {
                tops.extend(topology.links[link.from].is_none().then_some(link.from));
                cables.push((cable, link.from));
                nodes[link.bus] = cables.len();
            }
        }
        cables.extend(loops.iter().map(|round| (round[0].0, model.cables[round[0].0].ends[0].bus)));
        let sign = |(cable, from): (usize, usize)| {
            if model.cables[cable].ends[0].bus == from { 1.0 } else { -1.0 }
        };
        let step = |&(index, from): &(usize, usize)| {
            let cable = &model.cables[index];
            let (kind, to) = (
                &model.cable_types[cable.cable_type],
                cable.ends[usize::from(cable.ends[0].bus == from)].bus,
            );
            let conductor = |phase: usize| {
                cable.ends[0].phases.iter().position(|&own| usize::from(own) == phase)
            };
            let entry = |row, column| {
                Some(kind.ohms_per_km[conductor(row)?][conductor(column)?] * cable.metres / 1000.0)
            };
            Step {
                cable,
                kind,
                from: nodes[from],
                ohms: Matrix::from_fn(|row, column| entry(row, column).unwrap_or_default()),
                is_direct: direct.contains(&index),
                amps: self.volts.each_ref().map(|volts| {
                    network.cable_currents(index, volts).map(|amps| amps * sign((index, from)))
                }),
                volts: self.volts.each_ref().map(|volts| volts[to]),
                bounds: self.bounds.each_ref().map(|bounds| bounds.cables[index]),
                further_kva: match self.beyond.get(index) {
                    Some(homes) if !topology.is_in_a_loop[index] => {
                        homes.plus(draws.homes).further_kva(&layout.diversity)
                    }
                    _ => [0.0; 3],
                },
            }
        };
        let steps = Vec::from_iter(cables.iter().map(step));
        let number = |cable: usize| cables.iter().position(|&(own, _)| own == cable);
        let in_steps = |round: &&Vec<(usize, f64)>| {
            round
                .iter()
                .filter_map(|&(cable, way)| number(cable).map(|at| (at, way * sign(cables[at]))))
                .collect()
        };
        let is_plain = tops.len() <= 1
            && loops.len() <= MOST_LOOPS
            && steps.iter().all(|step| step.cable.ends[0].phases == step.cable.ends[1].phases);
        let top = tops.first().copied().unwrap_or(joint.bus);
        let lengths = self.in_order(joint, carriers).into_iter();
        let lengths = Vec::from_iter(
            lengths.filter_map(|cable| Some((number(cable)?, layout.stretch(cable)?))),
        );
        // With design margins, an overlay ends only at a joint, and not wherever the sketch has cut a main.
        let is_boundary = |&at: &usize| {
            layout.standards.study.margins.is_none()
                || [0, lengths.len()].contains(&at)
                || lengths[at - 1].1.from.main != lengths[at].1.from.main
        };
        Some(Way {
            standards: layout.standards,
            mains: layout.mains,
            loops: loops.iter().map(in_steps).collect(),
            spans: (0..=lengths.len()).filter(is_boundary).collect(),
            lengths,
            joint: nodes[joint.bus],
            supply: is_plain
                .then(|| self.supply((job, draws), top, &nodes, steps.len() + 1))
                .flatten(),
            steps,
        })
    }

    fn in_order(&self, joint: Terminal, mut left: BTreeSet<usize>) -> Vec<usize> {
        let ends = |cable: usize| self.case.layout.model.cables[cable].ends.map(|end| end.bus);
        let (mut order, mut trail) = (Vec::new(), vec![joint.bus]);
        while let Some(&bus) = trail.last() {
            let upwards = self.case.topology.links[bus]
                .and_then(|link| link.cable)
                .filter(|cable| left.contains(cable));
            match upwards.or_else(|| left.iter().copied().find(|&cable| ends(cable).contains(&bus)))
            {
                Some(cable) => {
                    left.remove(&cable);
                    order.push(cable);
                    trail.push(ends(cable)[usize::from(ends(cable)[0] == bus)]);
                }
                None => _ = trail.pop(),
            }
        }
        order
    }

    fn supply(
        &self,
        (job, mut draws): (&Addition, PhaseDraws),
        busbar: usize,
        nodes: &[usize],
        count: usize,
    ) -> Option<Supply> {
        let (layout, network) = (&self.case.layout, &self.case.network);
        let mut feeding = self.busbars.iter().enumerate().filter(|(_, (bus, _))| *bus == busbar);
        let (index, &(_, ohms)) = feeding.next().filter(|_| feeding.next().is_none())?;
        let (transformer, feeder) = (&layout.model.transformers[index], layout.feeder_of(job));
        let given = |volts: &Vec<Phasors>| {
            network.winding_powers(index, transformer.low_side_index(), volts).map(|kva| -kva)
        };
        let mut customers =
            [vec![[None::<(Complex, VoltBound)>; 3]; count], vec![[None; 3]; count]];
        let is_near = |bus: usize| nodes[bus] > 0 || self.busbars.len() == 1;
        for (side, bounds) in self.bounds.iter().enumerate() {
            for (load, bound) in layout.model.loads.iter().zip(&bounds.loads) {
                // On another feeder, only a customer who is within the limits counts against the job.
                let counts = |VoltBound { measure, .. }: &VoltBound| {
                    measure.feeder == feeder
                        || !(measure.is_inherited() || measure.excess() > -2.0 * NEGLIGIBLE)
                };
                let Some(bound) = bound.filter(|bound| is_near(load.terminal.bus) && counts(bound))
                else {
                    continue;
                };
                for node in load.terminal.nodes() {
                    let (volts, known) = (
                        self.volts[side].as_flattened()[node],
                        &mut customers[side][nodes[node / 3]][node % 3],
                    );
                    let spare =
                        |(volts, bound): (Complex, VoltBound)| bound.spare(volts.norm_sqr().sqrt());
                    if known.is_none_or(|known| spare((volts, bound)) < spare(known)) {
                        *known = Some((volts, bound));
                    }
                }
            }
        }
        let (idle_volts, limits) = (self.case.idle_volts(busbar), layout.standards.study.limits);
        let own_bounds = Direction::BOTH.map(|case| {
            let both = case.pick(
                [
                    (Criterion::LowestVolts, limits.lowest_volts.0),
                    (Criterion::DropPercent, limits.drop_percent.0),
                ],
                [
                    (Criterion::HighestVolts, limits.highest_volts.0),
                    (Criterion::RisePercent, limits.rise_percent.0),
                ],
            );
            let bounds = both.into_iter().filter_map(|(limit, allowed)| {
                let measure = Measure {
                    at: usize::MAX,
                    feeder,
                    ..Measure::new(limit, 0.0, real(allowed), case)
                };
                VoltBound::new(layout.tolerate(measure, None)?, idle_volts)
            });
            bounds.reduce(|one, other| one.tighter(Some(other)))
        });
        // Only one premises is at its peak at a time.
        draws.peak.take_if(|_| self.has_peak);
        Some(Supply {
            ohms,
            volts: self.volts.each_ref().map(|volts| volts[busbar]),
            idle_volts,
            kva: (
                self.volts.each_ref().map(given),
                transformer.kva / transformer.low_side().terminal.phases.len() as f64,
            ),
            transformer_bounds: self.bounds.each_ref().map(|bounds| bounds.transformers[index]),
            job: draws,
            fusing: layout.fusing(job),
            own_bounds,
            customers,
        })
    }
}

impl Case<'_> {
    fn idle_volts(&self, bus: usize) -> f64 {
        self.network.no_load_volts[bus]
            .iter()
            .map(|volts| volts.norm_sqr())
            .fold(0.0, f64::max)
            .sqrt()
    }

    /// What a job may take each measure to: its limit or its tolerance, or no further if it is beyond those.
    fn bounds(&self, measures: Vec<Measure>) -> Bounds {
        let model = &self.layout.model;
        let mut bounds = Bounds {
            loads: vec![None; model.loads.len()],
            cables: vec![None; model.cables.len()],
            transformers: vec![None; model.transformers.len()],
        };
        for mut measure in measures.into_iter().filter_map(|one| self.layout.tolerate(one, None)) {
            if measure.is_breach() {
                let further = NEGLIGIBLE
                    * measure.allowed
                    * if measure.limit == Criterion::LowestVolts { -1.0 } else { 1.0 };
                measure.allowed = measure.value + further;
            }
            match measure.limit {
                Criterion::CableLoadingPercent => bounds.cables[measure.at] = Some(measure),
                Criterion::TransformerLoadingPercent => {
                    bounds.transformers[measure.at] = Some(measure)
                }
                Criterion::NoSolution => {}
                _ => {
                    let known = &mut bounds.loads[measure.at];
                    let idle_volts = self.idle_volts(model.loads[measure.at].terminal.bus);
                    *known = VoltBound::new(measure, idle_volts)
                        .map(|bound| bound.tighter(*known))
                        .or(*known);
                }
            }
        }
        bounds
    }
}

impl Way<'_> {
    /// The line codes of its cables that nobody has rated, and that are not to be replaced.
    pub fn unrated(&self, replaced: &[Stretch]) -> BTreeSet<Option<&str>> {
        let is_replaced = |at: usize| {
            self.lengths.iter().any(|(step, stretch)| *step == at && replaced.contains(stretch))
        };
        let kept = self
            .steps
            .iter()
            .enumerate()
            .filter(|(at, step)| !step.cable.is_switch && !is_replaced(*at));
        kept.filter(|(_, step)| step.kind.rating_amps.is_none())
            .map(|(_, step)| step.kind.code.as_deref())
            .collect()
    }
}
