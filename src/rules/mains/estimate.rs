//! Rules schemes out without a load flow, from the change that they make along one way.
//!
//! It is a hundred times as quick, and errs on the side of passing. So it never decides that a scheme
//! is good: what it passes is then solved in full.

use std::array::from_fn;
use std::ops::Range;

use super::case::with_further;
use super::checks::Basis;
use super::layout::sequence;
use super::way::{Supply, VoltBound};
use super::{Criterion, Laid, Measure, Way, Works, real};
use crate::rules::flow::{Complex, Matrix, Phasors};
use crate::rules::statement::StandardCable;
use crate::values::Direction;

/// How far out it may be, in volts and as a fraction of any other figure.
const DOUBT_VOLTS: f64 = 0.15;
const DOUBT: f64 = 0.005;
const NONE: Phasors = [Complex::ZERO; 3];

fn add(to: &mut Phasors, by: f64, other: Phasors) {
    (to[0], to[1], to[2]) = (to[0] + other[0] * by, to[1] + other[1] * by, to[2] + other[2] * by);
}

fn size(phasor: Complex) -> f64 {
    phasor.norm_sqr().sqrt()
}

/// For a metre.
fn ohms_of(cable: &StandardCable) -> Matrix {
    let square = sequence(cable).scaled(0.001).square(3);
    Matrix::from_fn(|row, column| square[row][column])
}

/// A way with one scheme's cables.
struct Ladder<'w> {
    way: &'w Way<'w>,
    supply: &'w Supply,
    /// For each step, with its rating, and whether it is overlaid.
    steps: Vec<(Matrix, Option<f64>, bool)>,
    /// For each loop, the inverse of its impedance.
    loops: Vec<Matrix>,
    /// It stands for lesser overlays too, which leave old cable that need keep no margin.
    or_less: bool,
}

impl Way<'_> {
    pub fn can_estimate(&self) -> bool {
        self.supply.is_some()
    }

    pub fn has_loops(&self) -> bool {
        !self.loops.is_empty()
    }

    /// A limit that is sure to be broken, if `works` had these new cables and this overlay. With
    /// `or_less`, it is sure to be with a lesser overlay too.
    pub fn estimate(
        &self,
        works: &Works,
        cables: &[Laid],
        overlay: Option<(&StandardCable, Range<usize>)>,
        or_less: bool,
    ) -> Option<Measure> {
        let mut steps =
            Vec::from_iter(self.steps.iter().map(|step| (step.ohms, step.kind.rating_amps, false)));
        if let Some((cable, run)) = overlay {
            let (ohms, rating) = (ohms_of(cable), Some(real(cable.rating_amps.0)));
            self.improved(cable, run).for_each(|&(at, _)| {
                steps[at] = (ohms * self.steps[at].cable.metres, rating, true)
            });
        }
        if or_less {
            // A larger cable draws more of a loop's current, and may overload the rest of its leg.
            self.loops.iter().flatten().for_each(|&(at, _)| steps[at].1 = None);
        }
        let closed = |round: &Vec<(usize, f64)>| {
            let is_whole = from_fn(|phase| {
                round
                    .iter()
                    .all(|&(at, _)| self.steps[at].cable.ends[0].phases.contains(&(phase as u8)))
            });
            round
                .iter()
                .fold(Matrix::default(), |sum, &(at, _)| sum + steps[at].0)
                .inverse(is_whole)
        };
        let loops = self.loops.iter().map(closed).collect::<Option<_>>()?;
        let ladder = Ladder { way: self, supply: self.supply.as_ref()?, steps, loops, or_less };
        let own = |laid: &Laid| ohms_of(&laid.cable) * real(laid.metres.0);
        let tail = cables.iter().fold(Matrix::default(), |sum, laid| sum + own(laid));
        let plot = works.plot_service.as_ref().map(own).unwrap_or_default();
        let job = &ladder.supply.job;
        let usual = Direction::BOTH.map(|case| (case, job.usual[case as usize], false));
        let loaded = usual.into_iter().chain(job.peak.map(|kva| (Direction::Import, kva, true)));
        let mut worst = None;
        for loads in loaded.filter(|(_, kva, _)| *kva != NONE) {
            worst = Measure::worst_breach(worst.into_iter().chain(ladder.loading(
                loads,
                works,
                (tail, plot),
                cables,
            )));
            if worst.is_some_and(|worst| !worst.is_inherited()) {
                return worst;
            }
        }
        let main = cables.iter().find(|laid| laid.is_main).map(own);
        ladder.strength(works, tail + plot, main).or(worst)
    }
}

impl Ladder<'_> {
    /// Sets the change in volts at each node and the amps in each step, for what the job draws. With
    /// no case, there is no other load.
    fn pass(
        &self,
        job: Phasors,
        case: Option<usize>,
        changes: &mut [Phasors],
        amps: &mut [Phasors],
    ) {
        let steps = &self.way.steps;
        let nodes = steps.len() - self.loops.len();
        let was = |at: usize| case.map_or(NONE, |case| steps[at].amps[case]);
        for (at, step) in steps.iter().enumerate() {
            amps[at] = was(at);
            if let Some(case) = case.filter(|_| at < nodes) {
                // Other loads keep their power, so their current goes against their voltage.
                for (phase, volts) in step.volts[case]
                    .iter()
                    .enumerate()
                    .filter(|(_, volts)| **volts != Complex::ZERO)
                {
                    amps[at][phase] *=
                        1.0 - (changes[at + 1][phase] * volts.conj()).re / volts.norm_sqr();
                }
            }
            add(&mut amps[at], f64::from(step.is_direct), job);
        }
        let further_drop = |at: usize, amps: Phasors| {
            let mut drop = self.steps[at].0 * amps;
            add(&mut drop, -1.0, steps[at].ohms * was(at));
            drop
        };
        // Current goes round each loop until the drops about it cancel. Loops that meet take turns.
        let turns = if self.loops.len() > 1 { 25 * self.loops.len() } else { self.loops.len() };
        for (round, siemens) in self.way.loops.iter().zip(&self.loops).cycle().take(turns) {
            let mut drop = NONE;
            round.iter().for_each(|&(at, sign)| add(&mut drop, sign, further_drop(at, amps[at])));
            let circling = *siemens * drop;
            round.iter().for_each(|&(at, sign)| add(&mut amps[at], -sign, circling));
        }
        changes[0] = (self.supply.ohms * job).map(|drop| -drop);
        for at in 0..nodes {
            changes[at + 1] = changes[steps[at].from];
            add(&mut changes[at + 1], -1.0, further_drop(at, amps[at]));
        }
    }

    fn loading(
        &self,
        (case, kva, is_peak): (Direction, Phasors, bool),
        works: &Works,
        (tail, plot): (Matrix, Matrix),
        cables: &[Laid],
    ) -> Option<Measure> {
        let (Way { steps, joint, standards, .. }, supply, side) =
            (self.way, self.supply, case as usize);

        let before = joint.checked_sub(1).map_or(supply.volts[side], |at| steps[at].volts[side]);
        // Each phase's plots share its current. Three phases at one plot need no neutral.
        let plots =
            (f64::from(works.premises * works.phases_each) / works.phases.len() as f64).ceil();
        let plot = (plot.0[0][0] - plot.0[0][1] * f64::from(works.phases_each > 1)) / plots;
        let (mut changes, mut amps) = (vec![NONE; steps.len() + 1], vec![NONE; steps.len()]);
        let (mut own, mut job) = (before, NONE);
        for _ in 0..3 {
            job = from_fn(|phase| {
                if kva[phase] == Complex::ZERO {
                    kva[phase]
                } else {
                    (1000.0 * kva[phase] / own[phase]).conj()
                }
            });
            self.pass(job, Some(side), &mut changes, &mut amps);
            let drop = tail * job;
            own = from_fn(|phase| {
                before[phase] + changes[*joint][phase] - drop[phase] - plot * job[phase]
            });
            if (0..3)
                .any(|phase| kva[phase] != Complex::ZERO && (own[phase] / before[phase]).re < 0.5)
            {
                return Some(Measure::unsolved(case));
            }
        }

        let voltage = |(volts, bound): (Complex, VoltBound)| {
            let volts = size(volts) + case.pick(DOUBT_VOLTS, -DOUBT_VOLTS);
            let moved = 100.0 * (volts / supply.idle_volts - 1.0);
            let value = match bound.measure.limit {
                Criterion::DropPercent => -moved,
                Criterion::RisePercent => moved,
                _ => volts,
            };
            (bound.spare(volts) < 0.0).then_some(Measure { value, ..bound.measure })
        };
        let others = supply.customers[side].iter().zip(&changes).flat_map(|(known, change)| {
            (0..3).filter_map(|phase| {
                known[phase].map(|(volts, bound)| (volts + change[phase], bound))
            })
        });
        let own = (0..3).filter(|&phase| kva[phase] != Complex::ZERO).map(|phase| own[phase]);
        let own = own.filter_map(|volts| Some((volts, supply.own_bounds[side]?)));

        let loading = |fraction: f64, bound: Measure| Measure {
            value: 100.0 * fraction * (1.0 - DOUBT),
            ..bound
        };
        let margin = real(standards.study.new_cable_loading_percent().0);
        let margin = Measure {
            basis: Basis::Margin,
            ..Measure::new(Criterion::CableLoadingPercent, 0.0, margin, case)
        };
        let most = job.iter().copied().map(size).fold(0.0, f64::max);
        let laid = cables.iter().map(|laid| loading(most / real(laid.cable.rating_amps.0), margin));
        let carriers = self.steps.iter().zip(steps).zip(&amps);
        let carriers = carriers.filter_map(|((&(_, rating, is_overlaid), step), &amps)| {
            let further =
                if case == Direction::Import && !is_peak { step.further_kva } else { [0.0; 3] };
            // The highest voltage that it could be at gives the fewest amps.
            let amps = with_further(amps, further, [supply.idle_volts.into(); 3]);
            let bound = if is_overlaid && !self.or_less { Some(margin) } else { step.bounds[side] };
            Some(loading(amps / rating?, bound?))
        });
        let through = (0..3).map(|phase| {
            let added =
                (supply.volts[side][phase] + changes[0][phase]) * job[phase].conj() / 1000.0;
            size(supply.kva.0[side][phase] + added) / supply.kva.1
        });
        let transformer = supply.transformer_bounds[side].filter(|_| !is_peak);
        let transformer = transformer.map(|bound| loading(through.fold(0.0, f64::max), bound));
        Measure::worst_breach(
            others.chain(own).filter_map(voltage).chain(laid).chain(carriers).chain(transformer),
        )
    }

    fn strength(&self, works: &Works, own: Matrix, main: Option<Matrix>) -> Option<Measure> {
        let (steps, limits, phase) =
            (self.steps.len(), self.way.standards.study.limits, works.phases.at(0));
        let ohms = |amps: Phasors| {
            let mut changes = vec![NONE; steps + 1];
            self.pass(amps, None, &mut changes, &mut vec![NONE; steps]);
            -changes[self.way.joint][phase] / amps[phase]
        };
        let alone = ohms(from_fn(|own| f64::from(own == phase).into()));
        let loop_ohms = works
            .joint
            .map(|_| (Criterion::LoopOhms, size(alone + own.0[0][0]), limits.loop_ohms.0));
        let step = works.step_kva.map(|kva| {
            let ohms = if works.phases_each == 3 { ohms(self.supply.volts[0]) } else { alone };
            let percent = 1e5 * real(kva.0) / f64::from(works.phases_each) * size(ohms)
                / self.supply.idle_volts.powi(2);
            (Criterion::StepPercent, percent, limits.step_percent.0)
        });
        let measures = loop_ohms.into_iter().chain(step).map(|(limit, value, allowed)| {
            Measure::new(limit, value, real(allowed), Direction::Import)
        });
        let fuse = self.supply.fusing.zip(main).map(|(fusing, main)| {
            fusing.measure(size(alone + main.0[0][0]), self.supply.idle_volts)
        });
        Measure::worst_breach(
            measures.chain(fuse).map(|one| Measure { value: one.value * (1.0 - DOUBT), ..one }),
        )
    }
}
