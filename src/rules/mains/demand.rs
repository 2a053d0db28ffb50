//! What each load draws at maximum demand, and at minimum demand with full generation.

use std::collections::BTreeMap;

use rust_decimal::Decimal;

use super::case::{Peak, Scenario};
use super::spurs::{Beyond, Homes};
use super::{Addition, Layout, Mains, Standards, Works, real};
use crate::rules::flow::{Complex, Phasors, Role};
use crate::rules::network::Load;
use crate::values::Direction;

/// What one load draws, in kVA. A case is known by the direction that it tests.
#[derive(Clone, Copy, Default)]
pub(super) struct Draw {
    pub busiest: Complex,
    quietest: Complex,
    /// Its homes, and the part of `busiest` that is their diversified demand.
    pub homes: Homes,
    pub homes_kva: f64,
    pub feeder: usize,
}

/// What an offer would add to each phase.
pub(super) struct PhaseDraws {
    /// In each case.
    pub usual: [Phasors; 2],
    /// With its first premises at its own peak, if that is more.
    pub peak: Option<Phasors>,
    pub homes: Beyond,
}

impl Standards<'_> {
    fn demand(self, kva: f64) -> Complex {
        let factor = real(self.study.power_factor.0);
        kva * Complex::new(factor, (1.0 - factor * factor).sqrt())
    }

    fn of_homes(self, homes: Decimal, chargers: Decimal, heat_pumps: Decimal) -> f64 {
        real(self.policy.diversity().demand(homes, chargers, heat_pumps).0)
    }

    /// What an offer's homes draw among themselves. For a development it is the total that its letter states.
    fn alone(self, works: &Works, load: Load) -> f64 {
        let diversified = self.of_homes(load.homes.0, load.chargers.0, load.heat_pumps.0);
        if load.homes.0 > Decimal::ONE && !works.is_first_edition() {
            diversified.max(real(self.policy.housing.demand(load.homes.0).0))
        } else {
            diversified
        }
    }

    /// One of the equal parts of an offer. At the quietest time it imports nothing.
    fn each(
        self,
        [homes_kva, agreed_kva]: [f64; 2],
        load: Load,
        parts: f64,
        feeder: usize,
    ) -> Draw {
        Draw {
            busiest: self.demand(homes_kva + agreed_kva) / parts,
            quietest: (-real(load.export_kva.0) / parts).into(),
            homes: [load.homes, load.chargers, load.heat_pumps].map(|count| real(count.0) / parts),
            homes_kva: homes_kva / parts,
            feeder,
        }
    }

    fn of_each_home(self, homes: Decimal) -> f64 {
        self.of_homes(homes, Decimal::ZERO, Decimal::ZERO) / real(homes).max(1.0)
    }
}

/// How many homes each feeder has.
fn homes_of(mains: &Mains) -> BTreeMap<usize, Decimal> {
    let mut homes = BTreeMap::new();
    for load in &mains.model.loads {
        *homes.entry(mains.feeders[load.terminal.bus]).or_default() +=
            Decimal::from(load.role.homes());
    }
    homes
}

impl Draw {
    pub fn at(self, case: Direction) -> Complex {
        case.pick(self.busiest, self.quietest)
    }

    /// A home draws its share of its feeder's diversified demand, whatever its model says.
    pub fn of_model(mains: &Mains, standards: Standards<'_>) -> Vec<Self> {
        let each = homes_of(mains)
            .into_iter()
            .map(|(feeder, homes)| (feeder, standards.of_each_home(homes)));
        let (each, least) =
            (BTreeMap::from_iter(each), real(standards.study.minimum_demand_percent.0) / 100.0);
        let draws = mains.model.loads.iter().map(|load| {
            let (feeder, homes) = (mains.feeders[load.terminal.bus], f64::from(load.role.homes()));
            let homes_kva = homes * each[&feeder];
            let varying = |busiest: Complex| (busiest, busiest * least);
            let (busiest, quietest) = match load.role {
                Role::Homes(_) => varying(standards.demand(homes_kva)),
                Role::Business => varying(load.kva),
                Role::Equipment => (load.kva, load.kva),
                Role::Generator => (Complex::ZERO, load.kva),
            };
            Self { busiest, quietest, homes: [homes, 0.0, 0.0], homes_kva, feeder }
        });
        draws.collect()
    }
}

impl Layout<'_> {
    /// What each load draws.
    pub(super) fn loads_in(&self, scenario: &Scenario) -> Vec<Complex> {
        let mut kva = Vec::from_iter(self.draws.iter().map(|draw| draw.at(scenario.case)));
        if let Some(Peak { supply, load }) = scenario.peak {
            let supply = &self.supplies[supply];
            kva[supply.loads.clone()].fill(supply.stated);
            kva[load] = supply.peak;
        }
        scenario.absent.iter().for_each(|&load| kva[load] = Complex::ZERO);
        kva
    }

    /// The part of an offer's import that is not diversified, with any that the model lacks.
    pub(super) fn agreed_kva(&self, works: &Works, load: Load) -> f64 {
        let unmodelled =
            works.existing_kva.filter(|_| load.import_kva.is_positive()).map(|existing| {
                let customer = self.mains.customer_at(works.premises_at);
                real(existing.0) - customer.map_or(0.0, |(at, _)| self.draws[at].busiest.norm())
            });
        real(load.import_kva.0) + unmodelled.unwrap_or_default().max(0.0)
    }

    /// What each of an offer's premises draws while its homes are diversified only among themselves, as
    /// they are until it is accepted. With that comes what one of them draws at its own peak.
    pub(super) fn draw_alone(&self, works: &Works, load: Load, feeder: usize) -> (Draw, Complex) {
        let kva = [self.standards.alone(works, load), self.agreed_kva(works, load)];
        let draw = self.standards.each(kva, load, f64::from(works.premises), feeder);
        // Premises that keep their service draw part of their peak in the model already.
        let kept =
            if works.joint.is_none() { self.mains.customer_at(works.premises_at) } else { None };
        let modelled = kept.map_or(0.0, |(at, _)| self.draws[at].busiest.norm());
        let peak = real(works.peak_kva.unwrap_or_default().0) - modelled;
        let is_higher = draw.busiest != Complex::ZERO && peak > draw.busiest.norm() + 1e-6;
        (draw, if is_higher { self.standards.demand(peak) } else { draw.busiest })
    }

    pub(super) fn draw_by_phase(&self, Addition { works, load, .. }: &Addition) -> PhaseDraws {
        let (each, peak) = self.draw_alone(works, *load, 0);
        let (mut shares, mut homes) = ([0.0; 3], Beyond::default());
        for phases in (0..works.premises).map(|premises| works.phases_of(premises)) {
            phases
                .iter()
                .for_each(|&phase| shares[usize::from(phase)] += 1.0 / phases.len() as f64);
            homes.add_load(&phases, each.homes, each.homes_kva);
        }
        let usual = Direction::BOTH.map(|case| shares.map(|share| each.at(case) * share));
        let (mut at_peak, first) = (usual[0], works.phases_of(0));
        for &phase in first.iter() {
            at_peak[usize::from(phase)] += (peak - each.busiest) / first.len() as f64;
        }
        PhaseDraws { usual, peak: (peak != each.busiest).then_some(at_peak), homes }
    }

    /// Accepted homes are diversified with the rest of their feeder's. No load rises by it, so offers
    /// that fitted together still do.
    pub(super) fn diversify(&mut self, accepted: &[Load]) {
        let (standards, existing, mut totals) =
            (self.standards, homes_of(self.mains), BTreeMap::<_, Load>::new());
        for (supply, &load) in self.supplies.iter().zip(accepted) {
            let total = totals.entry(supply.feeder).or_default();
            *total = total.plus(load);
        }
        let (none, one) = (Decimal::ZERO, Decimal::ONE);
        for (index, &load) in
            accepted.iter().enumerate().filter(|(_, load)| !load.homes.0.is_zero())
        {
            let feeder = self.supplies[index].feeder;
            let (all, plain) = (totals[&feeder], standards.of_each_home(one));
            let part = |own: Decimal, all: Decimal| real(own) / real(all).max(1.0);
            let homes = existing.get(&feeder).copied().unwrap_or_default() + all.homes.0;
            let pooled = real(load.homes.0) * standards.of_each_home(homes)
                + part(load.chargers.0, all.chargers.0)
                    * (standards.of_homes(one, all.chargers.0, none) - plain)
                + part(load.heat_pumps.0, all.heat_pumps.0)
                    * (standards.of_homes(one, none, all.heat_pumps.0) - plain);
            let supply = &self.supplies[index];
            let (parts, alone) =
                (supply.loads.len() as f64, self.draws[supply.loads.start].homes_kva);
            let kva = [pooled.min(alone * parts), supply.agreed_kva];
            self.draws[supply.loads.clone()].fill(standards.each(kva, load, parts, feeder));
        }
    }
}
