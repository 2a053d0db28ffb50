//! Solves a layout, and measures what the statement limits.

use std::sync::Arc;

use super::checks::Basis;
use super::topology::Topology;
use super::{Criterion, Layout, Measure, real};
use crate::rules::flow::{Complex, Flow, Meter, Network, Phasors, Role};
use crate::values::Direction;

pub struct Case<'a> {
    pub(super) layout: Layout<'a>,
    pub(super) network: Arc<Network>,
    pub(super) topology: Topology,
    pub(super) flow: Flow,
    meter: Meter,
}

/// One state of the loads on a layout.
#[derive(Clone, Debug, PartialEq)]
pub struct Scenario {
    /// Import is tested at maximum demand, and export at minimum demand with full generation.
    pub(super) case: Direction,
    /// The loads that are left out, as if they were never connected.
    pub(super) absent: Vec<usize>,
    pub(super) peak: Option<Peak>,
}

/// A supply that draws all that its letter states, with one of its loads at that load's own peak.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Peak {
    pub supply: usize,
    pub load: usize,
}

impl From<Direction> for Scenario {
    fn from(case: Direction) -> Self {
        Self { case, absent: Vec::new(), peak: None }
    }
}

impl<'a> Case<'a> {
    /// Nothing, if its equations cannot be solved even with no load.
    pub fn new(layout: Layout<'a>) -> Option<Self> {
        let network = Arc::new(Network::new(&layout.model).ok()?);
        let flow = Flow::new(&network, &layout.model.loads);
        let meter = flow.meter(0..layout.model.buses.len());
        let topology = Topology::new(&layout.model, &network.reach);
        Some(Self { layout, network, topology, flow, meter })
    }

    /// The cases in which a supply draws or exports anything.
    pub fn cases_of(&self, supply: usize) -> Vec<Direction> {
        let draw = self.layout.draws[self.layout.supplies[supply].loads.start];
        Direction::BOTH.into_iter().filter(|&case| draw.at(case) != Complex::ZERO).collect()
    }

    /// Voltages and loadings, each beside the statement's own limit.
    pub fn loading(&mut self, scenario: &Scenario) -> Vec<Measure> {
        let case = scenario.case;
        let is_diversified = case == Direction::Import && scenario.peak.is_none();
        let beyond = match is_diversified && !self.layout.standards.is_first_edition {
            true => self.homes_beyond(&scenario.absent),
            false => Vec::new(),
        };
        let Self { layout, network, flow, meter, .. } = self;
        for (load, kva) in layout.loads_in(scenario).into_iter().enumerate() {
            flow.set_kva(load, kva);
        }
        let Some(solved) = flow.solve() else { return vec![Measure::unsolved(case)] };
        let (volts, model, study) = (meter.read(solved), &layout.model, layout.standards.study);
        let [lowest, highest, drop, rise, loading, margin] = [
            study.limits.lowest_volts.0,
            study.limits.highest_volts.0,
            study.limits.drop_percent.0,
            study.limits.rise_percent.0,
            study.limits.loading_percent.0,
            study.new_cable_loading_percent().0,
        ]
        .map(real);

        let mut measures = Vec::with_capacity(3 * model.loads.len() + model.cables.len() + 1);
        for (at, load) in model.loads.iter().enumerate() {
            if !network.reach[load.terminal.bus].is_low_voltage() {
                continue;
            }
            let (mut least, mut most) = ([f64::MAX; 2], [0.0; 2]);
            for node in load.terminal.nodes() {
                let [now, idle] = [volts, &network.no_load_volts]
                    .map(|all| all.as_flattened()[node].norm_sqr().sqrt());
                least = [least[0].min(now), least[1].min(now / idle)];
                most = [now.max(most[0]), (now / idle).max(most[1])];
            }
            let feeder = Some(layout.draws[at].feeder);
            let mut measure = |limit, value, allowed| {
                measures.push(Measure { at, feeder, ..Measure::new(limit, value, allowed, case) });
            };
            measure(Criterion::HighestVolts, most[0], highest);
            if case == Direction::Export {
                measure(Criterion::RisePercent, 100.0 * (most[1] - 1.0).max(0.0), rise);
            } else if load.role != Role::Generator {
                measure(Criterion::LowestVolts, least[0], lowest);
                measure(Criterion::DropPercent, 100.0 * (1.0 - least[1]).max(0.0), drop);
            }
        }
        for (at, (cable, piece)) in model.cables.iter().zip(&layout.pieces).enumerate() {
            let Some(rating) = model.cable_types[cable.cable_type].rating_amps else { continue };
            let further =
                beyond.get(at).map_or([0.0; 3], |homes| homes.further_kva(&layout.diversity));
            let amps = if further == [0.0; 3] {
                network.cable_amps(at, volts)
            } else {
                with_further(network.cable_currents(at, volts), further, volts[cable.ends[0].bus])
            };
            let (allowed, basis) = match layout.keeps_margins && piece.is_new {
                true => (margin, Basis::Margin),
                false => (loading, Basis::Limit),
            };
            let measure =
                Measure::new(Criterion::CableLoadingPercent, 100.0 * amps / rating, allowed, case);
            measures.push(Measure { at, feeder: Some(piece.feeder), basis, ..measure });
        }
        // One premises' peak is too brief to heat a transformer.
        for (at, transformer) in
            model.transformers.iter().enumerate().filter(|_| scenario.peak.is_none())
        {
            let mut kva = network.transformer_kva(at, volts);
            if !layout.standards.is_first_edition {
                let phases = transformer.low_side().terminal.phases.len() as f64;
                let each = network.winding_powers(at, transformer.low_side_index(), volts);
                kva = each.iter().map(|one| phases * one.norm()).fold(kva, f64::max);
            }
            let percent = 100.0 * kva / transformer.kva;
            measures.push(Measure {
                at,
                ..Measure::new(Criterion::TransformerLoadingPercent, percent, loading, case)
            });
        }
        measures
    }

    pub(super) fn amps(&self, kva: f64, bus: usize, phases: usize) -> f64 {
        1000.0 * kva / phases as f64 / self.network.reach[bus].nominal_volts
    }

    /// At each LV busbar, with all the generation that there is and `further_mva` more. The loads
    /// in `absent` are left out.
    pub fn fault_levels(&self, further_mva: f64, absent: &[usize]) -> Vec<Measure> {
        let Layout { model, standards, supplies, switchgear_amps, .. } = &self.layout;
        let generators = model.loads.iter().filter(|load| load.role == Role::Generator);
        let offered = supplies.iter().filter(|supply| !absent.contains(&supply.loads.start));
        let added_kva = generators.map(|load| load.kva.norm()).sum::<f64>()
            * real(standards.policy.fault_kva_per_export_kva.0)
            + 1000.0 * (further_mva + offered.map(|supply| supply.fault_mva).sum::<f64>());
        let buses =
            model.transformers.iter().flat_map(|one| one.windings).map(|side| side.terminal.bus);
        let measure = |at: usize| {
            let level = self.network.fault_level(at)?;
            let value = level.all_phase_amps.max(level.amps) + self.amps(added_kva, at, 3);
            Some(Measure {
                at,
                ..Measure::new(Criterion::FaultAmps, value, *switchgear_amps, Direction::Export)
            })
        };
        buses.filter(|&bus| self.network.reach[bus].is_low_voltage()).filter_map(measure).collect()
    }

    /// A supply's loop impedance and step change.
    pub fn strength(&self, supply: usize) -> Vec<Measure> {
        let (own, loads, limits) = (
            &self.layout.supplies[supply],
            &self.layout.model.loads,
            self.layout.standards.study.limits,
        );
        let measure = |limit, at, value, allowed| Measure {
            at,
            feeder: Some(own.feeder),
            ..Measure::new(limit, value, real(allowed), Direction::Import)
        };
        // Plots differ only in their phases.
        let new = own.loads.clone().take(3).filter(|_| own.adds_to.is_none()).map(|at| {
            let ohms = self
                .network
                .fault_level(loads[at].terminal.bus)
                .map_or(f64::MAX, |level| level.loop_ohms);
            measure(Criterion::LoopOhms, at, ohms, limits.loop_ohms.0)
        });
        let step = own.step_kva.and_then(|kva| {
            // At the worst power factor, the step is its share of what a short circuit would draw.
            let (level, phases) = (
                self.network.fault_level(own.joint.bus)?,
                loads[own.loads.start].terminal.phases.len(),
            );
            let shorted = if phases == 3 { level.all_phase_amps } else { level.amps };
            Some(measure(
                Criterion::StepPercent,
                0,
                100.0 * self.amps(kva, own.joint.bus, phases) / shorted,
                limits.step_percent.0,
            ))
        });
        new.chain(step).collect()
    }

    /// What is reported of a study: every limit with every load on, as it counts for the supply `own`.
    pub fn measures(&mut self, own: Option<usize>) -> Vec<Measure> {
        let mut measures = self.plain_measures();
        self.layout
            .tolerate_breaches(&mut measures, own.map(|own| self.layout.supplies[own].feeder));
        measures.extend(own.into_iter().flat_map(|own| self.strength(own)));
        measures
    }

    /// The same for a supply's own peak, on whichever of its phases is worst. It is empty if the supply
    /// never draws more than it does at maximum demand.
    pub fn measures_at_peak(&mut self, own: usize) -> Vec<Measure> {
        let at = |peak| Scenario { peak: Some(peak), ..Direction::Import.into() };
        let scenarios = Vec::from_iter(self.peaks_of(own).map(at));
        let mut measures = Vec::from_iter(scenarios.iter().flat_map(|one| self.loading(one)));
        self.layout.tolerate_breaches(&mut measures, Some(self.layout.supplies[own].feeder));
        measures
    }

    /// At each bus, in the case that was last measured.
    pub(super) fn volts(&mut self) -> Option<Vec<Phasors>> {
        Some(self.meter.read(self.flow.solve()?).to_vec())
    }
}

/// The amps in the busiest phase, if each phase carried some further kVA at these voltages.
pub(super) fn with_further(amps: Phasors, further_kva: [f64; 3], volts: Phasors) -> f64 {
    let size = |phasor: Complex| phasor.norm_sqr().sqrt();
    let each =
        (0..3).map(|at| size(amps[at]) + 1000.0 * further_kva[at] / size(volts[at]).max(100.0));
    each.fold(0.0, f64::max)
}
