//! The demand of the homes beyond each cable.
//!
//! The load flow gives each home its share of its whole feeder's diversified demand. A cable that feeds
//! only a few of them must carry more than their shares, because a few homes are less diverse than many.
//! So its loading has that difference added. The homes are counted over all phases, and each phase
//! carries its own homes' part. A cable in a loop has no homes that are beyond it alone, and has nothing added.

use std::array::from_fn;

use super::{Case, real};
use crate::rules::statement::Diversity;

/// How many homes there are, how many have a charger, and how many a heat pump.
pub(super) type Homes = [f64; 3];

/// The statement's diversity, in floats. It runs straight between its corners.
#[derive(Clone)]
pub(super) struct DiversityCurve(Vec<(f64, Homes)>);

/// The homes on each phase, and the kVA that the load flow gives them.
#[derive(Clone, Copy, Default)]
pub(super) struct Beyond([(Homes, f64); 3]);

impl DiversityCurve {
    pub fn new(diversity: Diversity<'_>) -> Self {
        let demand = |[homes, chargers, heat_pumps]: [u32; 3]| {
            real(diversity.demand(homes.into(), chargers.into(), heat_pumps.into()).0)
        };
        let corner = |count: u32| {
            let added = |with| demand(with) - demand([1, 0, 0]);
            (f64::from(count), [demand([count, 0, 0]), added([1, count, 0]), added([1, 0, count])])
        };
        Self(diversity.corners().into_iter().map(corner).collect())
    }

    /// The kVA for each of so many homes, chargers or heat pumps.
    fn each(&self, kind: usize, count: f64) -> f64 {
        let (mut last_count, mut last_kva) = (0.0, 0.0);
        let count = count.max(1.0);
        for &(next_count, kva) in &self.0 {
            if count <= next_count {
                let fraction = (count - last_count) / (next_count - last_count);
                return (last_kva + (kva[kind] - last_kva) * fraction) / count;
            }
            (last_count, last_kva) = (next_count, kva[kind]);
        }
        last_kva / last_count
    }
}

impl Beyond {
    /// Adds a load that is shared equally between some phases.
    pub fn add_load(&mut self, phases: &[u8], homes: Homes, kva: f64) {
        let share = 1.0 / phases.len() as f64;
        for &phase in phases {
            let (known, known_kva) = &mut self.0[usize::from(phase)];
            *known = from_fn(|kind| known[kind] + share * homes[kind]);
            *known_kva += share * kva;
        }
    }

    pub fn plus(mut self, other: Self) -> Self {
        (0..3).zip(other.0).for_each(|(phase, (homes, kva))| self.add_load(&[phase], homes, kva));
        self
    }

    /// What each phase would carry at these homes' own diversity, above what the load flow gives it.
    pub fn further_kva(self, curve: &DiversityCurve) -> [f64; 3] {
        let each: Homes = from_fn(|kind| match self.0.iter().map(|(homes, _)| homes[kind]).sum() {
            0.0 => 0.0,
            count => curve.each(kind, count),
        });
        self.0.map(|(homes, kva)| {
            ((0..3).map(|kind| homes[kind] * each[kind]).sum::<f64>() - kva).max(0.0)
        })
    }
}

impl Case<'_> {
    /// For each cable that is in no loop, with some loads left out.
    pub(super) fn homes_beyond(&self, absent: &[usize]) -> Vec<Beyond> {
        let model = &self.layout.model;
        let mut at_bus = vec![Beyond::default(); model.buses.len()];
        for (index, (load, draw)) in model.loads.iter().zip(&self.layout.draws).enumerate() {
            if draw.homes[0] > 0.0 && !absent.contains(&index) {
                at_bus[load.terminal.bus].add_load(
                    &load.terminal.phases,
                    draw.homes,
                    draw.homes_kva,
                );
            }
        }
        let mut beyond = vec![Beyond::default(); model.cables.len()];
        for link in self.topology.tree.iter().rev() {
            let Some(cable) = link.cable else { continue };
            at_bus[link.from] = at_bus[link.from].plus(at_bus[link.bus]);
            if !self.topology.is_in_a_loop[cable] {
                beyond[cable] = at_bus[link.bus];
            }
        }
        beyond
    }
}
