//! Hosting capacity at many buses at once, for a map.
//!
//! [`Flow::hosting`](super::Flow::hosting) solves each trial in full. Here the power is corrected after
//! every pass instead, which is several times as quick, and within 1% below the exact figure.

use super::hosting::{Constraint, Hosting};
use super::load_flow::Solved;
use super::matrix::Phasors;
use super::{Complex, Limits, Network};
use crate::values::Direction;

/// The search ends when a pass moves the power by less than this fraction.
const TOLERANCE: f64 = 0.002;
/// This fraction is then taken off, as the power may still be moving.
const MARGIN: f64 = 0.005;
const MOST_PASSES: usize = 40;
const MOST_KW: f64 = 100_000.0;

impl Solved<'_> {
    /// The most that a new connection could take on all the phases of each bus, at unity power factor.
    /// It may move no voltage further from its value with no load than the fraction `most_change`.
    ///
    /// `reserved` gives the percentage of a cable's rating that is spoken for beyond the load flow, or
    /// nothing for a limit that is to be passed over.
    pub fn room_at(
        self,
        buses: &[usize],
        direction: Direction,
        limits: &Limits,
        most_change: f64,
        reserved: &dyn Fn(Constraint) -> Option<f64>,
    ) -> Vec<Hosting> {
        let (mut flow, network) = (self.0.clone(), &*self.0.network);
        let no_load = network.no_load_volts.as_flattened();
        let nodes = Vec::from_iter(0..no_load.len());
        let (mut sweep, mut amps) = (network.sweep(&nodes, &nodes), no_load.to_vec());
        let live =
            |bus: usize| (3 * bus..3 * bus + 3).filter(move |at| network.reach[bus].live[at % 3]);
        let sign = direction.pick(1000.0, -1000.0);
        let mut pass = |volts: &mut [Phasors], bus: usize, kw: f64| {
            let volts = volts.as_flattened_mut();
            flow.draw_at(volts, &mut amps);
            let watts = sign * kw / live(bus).count() as f64;
            live(bus).for_each(|node| amps[node] -= watts / volts[node].conj());
            for ((volts, no_load), rise) in volts.iter_mut().zip(no_load).zip(sweep.run(&amps)) {
                *volts = no_load + rise;
            }
        };
        let mut before = network.no_load_volts.clone();
        for (&node, &volts) in self.0.nodes.iter().zip(&self.0.volts) {
            before.as_flattened_mut()[node] = volts;
        }
        pass(&mut before, 0, 0.0);

        let band = |node: usize| {
            let ((low, high), idle) =
                (limits.volts.clone().into_inner(), no_load[node].norm_sqr().sqrt());
            let was = before.as_flattened()[node].norm_sqr().sqrt();
            let (low, high) = direction.pick(
                (low.max(idle * (1.0 - most_change)), high),
                (low, high.min(idle * (1.0 + most_change))),
            );
            (node, was, low, high)
        };
        let loaded = self.0.nodes.iter().filter(|&node| network.reach[node / 3].is_low_voltage());
        let watched = loaded.filter(|&node| reserved(Constraint::LowVolts(node / 3)).is_some());
        let bands = Vec::from_iter(watched.map(|&node| band(node)));
        let mut flows_before = Vec::new();
        each_flow(network, limits, &before, |constraint, flow, rating| {
            let most = |reserved| rating * (limits.loading_percent - reserved) / 100.0;
            flows_before.push(reserved(constraint).map(|reserved| (flow, most(reserved))));
        });

        // How many times the change from `before` could be made, and what would then stop it.
        let reach = |volts: &[Phasors], bus: usize| {
            let mut least = (f64::INFINITY, Constraint::NoSolution);
            let mut allow = |times: f64, constraint| {
                if times < least.0 {
                    least = (times, constraint);
                }
            };
            for (node, was, low, high) in bands.iter().copied().chain(live(bus).map(band)) {
                match volts.as_flattened()[node].norm_sqr().sqrt() - was {
                    rise if rise > 0.0 => {
                        allow((high - was) / rise, Constraint::HighVolts(node / 3))
                    }
                    rise if rise < 0.0 => allow((low - was) / rise, Constraint::LowVolts(node / 3)),
                    _ => {}
                }
            }
            let mut flows = flows_before.iter();
            each_flow(network, limits, volts, |constraint, now, _| {
                if let Some(&Some((was, most))) = flows.next() {
                    allow(times_within(was, now - was, most), constraint);
                }
            });
            least
        };

        // Each bus starts from the answer at the last, which is usually its neighbour.
        let (mut volts, mut kw) = (before.clone(), 1.0);
        let search = |&bus: &usize| {
            for passes in 1..=MOST_PASSES {
                pass(&mut volts, bus, kw);
                let (times, constraint) = reach(&volts, bus);
                let times = times.clamp(1e-3 / kw, MOST_KW / kw);
                for (now, was) in volts.as_flattened_mut().iter_mut().zip(before.as_flattened()) {
                    *now = was + (*now - was) * times;
                }
                kw *= times;
                if passes > 1 && (times - 1.0).abs() < TOLERANCE {
                    let tenths = (10.0 * kw * (1.0 - MARGIN)).floor();
                    return Hosting { kw: Some(tenths / 10.0), constraint };
                }
            }
            (volts, kw) = (before.clone(), 1.0);
            Hosting { kw: None, constraint: Constraint::NoSolution }
        };
        buses.iter().map(search).collect()
    }
}

/// The amps in each phase of a rated cable, and the kVA at each side of a transformer, with the rating.
fn each_flow(
    network: &Network,
    limits: &Limits,
    volts: &[Phasors],
    mut visit: impl FnMut(Constraint, Complex, f64),
) {
    for (index, (cable, rating)) in network.cables.iter().enumerate() {
        let Some(rating) = *rating else { continue };
        cable
            .amps_in(0, volts)
            .into_iter()
            .for_each(|amps| visit(Constraint::Cable(index), amps, rating));
    }
    for (index, (transformer, rating)) in network.transformers.iter().enumerate() {
        for kva in transformer.powers_kva(volts) {
            visit(Constraint::Transformer(index), kva, *rating);
        }
    }
    if limits.checks_each_phase {
        super::hosting::each_transformer_phase(network, volts, visit);
    }
}

/// The largest `t` for which `start + t × step` is no larger than `most`.
fn times_within(start: Complex, step: Complex, most: f64) -> f64 {
    let (along, square) = ((start * step.conj()).re, step.norm_sqr());
    if square < 1e-12 {
        return f64::INFINITY;
    }
    ((along * along + square * (most * most - start.norm_sqr())).max(0.0).sqrt() - along) / square
}
