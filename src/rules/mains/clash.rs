//! Whether an offer fits behind others that may or may not be accepted.

use std::collections::BTreeSet;

use serde::{Deserialize, Serialize};

use super::{Addition, Case, Criterion, Layout, Measure};
use crate::values::Direction;

/// Beyond this many offers with reinforcement in one queue, later ones' is not relied on.
const MOST_REINFORCING: usize = 3;
/// A change of less than this fraction of a limit is not an offer's doing.
const NEGLIGIBLE: f64 = 0.001;

/// What an offer would put outside the limits.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Clash {
    pub direction: Direction,
    /// Nothing, if it is not confined to the offer's own feeder.
    pub feeder: Option<usize>,
}

/// A live offer, and what it clashes with among those ahead of it.
#[derive(Clone)]
pub struct Rival {
    pub offer: Addition,
    pub clash: Option<Clash>,
}

impl Clash {
    /// Whether it is on a feeder, or on plant that every feeder shares.
    pub fn reaches(self, feeder: Option<usize>) -> bool {
        self.feeder.is_none() || self.feeder == feeder
    }
}

impl Layout<'_> {
    /// Reinforcement is built only if its offer is accepted, and a load on one phase can relieve
    /// another. So it is tried with each such group of those ahead, and without it.
    pub fn clash(&self, ahead: &[Rival], own: &Addition) -> Option<Clash> {
        let reinforcing =
            (0..ahead.len()).filter(|&at| !ahead[at].offer.works.reinforcement.is_empty());
        let reinforcing = Vec::from_iter(reinforcing.take(MOST_REINFORCING));
        (0..1_usize << reinforcing.len()).find_map(|accepted| {
            let (mut layout, mut rivals) = (self.clone(), Vec::new());
            for (index, rival) in ahead.iter().enumerate() {
                let supply = match reinforcing.iter().position(|&at| at == index) {
                    Some(bit) if accepted >> bit & 1 == 1 => layout.add(&rival.offer),
                    Some(_) => None,
                    None => layout.connect(&rival.offer),
                };
                rivals.extend(supply.map(|supply| (supply, rival)));
            }
            let placed = layout.add(own).and_then(|supply| Some((supply, Case::new(layout)?)));
            match placed {
                Some((supply, mut case)) => case.clash(supply, &rivals),
                None => Some(Clash { direction: Direction::Import, feeder: None }),
            }
        })
    }

    /// The feeder that an offer would be on.
    pub fn feeder_of(&self, offer: &Addition) -> Option<usize> {
        match &offer.works.joint {
            Some(joint) => Some(self.mains.feeder_at(self.mains.find(joint)?)),
            None => {
                let (customer, _) = self.mains.customer_at(offer.works.premises_at)?;
                Some(self.mains.feeders[self.model.loads[customer].terminal.bus])
            }
        }
    }

    /// Whether every limit would be kept with all of these.
    pub fn holds(mut self, offers: &[Addition]) -> bool {
        offers.iter().for_each(|offer| _ = self.connect(offer));
        let supplies = self.supplies.len();
        Case::new(self).is_some_and(|mut case| {
            let mut measures = case.measures(None);
            measures.extend((0..supplies).flat_map(|own| case.strength(own)));
            !measures.iter().any(Measure::is_breach)
        })
    }
}

impl Case<'_> {
    fn clash(&mut self, own: usize, rivals: &[(usize, &Rival)]) -> Option<Clash> {
        let those = |pick: &dyn Fn(usize, &Rival) -> bool| {
            Vec::from_iter(
                rivals
                    .iter()
                    .filter(|(supply, rival)| pick(*supply, rival))
                    .map(|(supply, _)| *supply),
            )
        };
        let by_phase = (1..8).map(|on: u8| {
            those(&|supply, _| self.uneven_phase(supply).is_some_and(|phase| on >> phase & 1 == 0))
        });
        let absences =
            BTreeSet::from_iter(by_phase.chain([those(&|_, rival| rival.clash.is_some())]));
        for off in absences {
            for case in self.cases_of(own) {
                let clash = self.blame(own, &off, |this, off| this.loading(case, off));
                if clash.is_some() {
                    return clash;
                }
            }
        }
        let strength = |this: &Self, off: &[usize]| {
            if off.is_empty() { this.strength(own) } else { Vec::new() }
        };
        self.blame(own, &[], |this, off| {
            [this.fault_levels(0.0, off), strength(this, off)].concat()
        })
    }

    /// The phase that a supply loads most, unless it loads all alike.
    fn uneven_phase(&self, supply: usize) -> Option<u8> {
        let loads = &self.layout.model.loads[self.layout.supplies[supply].loads.clone()];
        let phases = loads.first()?.terminal.phases;
        (!(loads.len() * phases.len()).is_multiple_of(3)).then_some(phases[0])
    }

    /// A supply is to blame for a breach that it causes, or that it worsens on plant that it uses.
    fn blame(
        &mut self,
        own: usize,
        off: &[usize],
        mut measure: impl FnMut(&mut Self, &[usize]) -> Vec<Measure>,
    ) -> Option<Clash> {
        let mut breaches = measure(self, off);
        breaches.retain(Measure::is_breach);
        let without =
            if breaches.is_empty() { Vec::new() } else { measure(self, &[off, &[own]].concat()) };
        let feeder = self.layout.supplies[own].feeder;
        let clashes = breaches.iter().filter_map(|breach| {
            let before =
                without.iter().find(|one| (one.limit, one.at) == (breach.limit, breach.at));
            let (was, place) =
                (before.map_or(0.0, Measure::excess), self.feeder_of(breach, feeder));
            let is_worse =
                breach.limit == Criterion::NoSolution || breach.excess() > was + NEGLIGIBLE;
            (was <= 0.0 || (is_worse && place.is_none_or(|place| place == feeder))).then_some(
                Clash { direction: breach.case, feeder: place.filter(|&place| place == feeder) },
            )
        });
        clashes.min_by_key(|clash| clash.feeder.is_some())
    }

    /// Nothing, for what every feeder shares.
    fn feeder_of(&self, &Measure { limit, at, .. }: &Measure, own: usize) -> Option<usize> {
        let Layout { mains, supplies, pieces, model, .. } = &self.layout;
        let offer = |has: &dyn Fn(&super::layout::Supply) -> bool| {
            supplies.iter().rfind(|one| has(one)).map(|one| one.feeder)
        };
        match limit {
            Criterion::TransformerLoadingPercent | Criterion::FaultAmps | Criterion::NoSolution => {
                None
            }
            Criterion::StepPercent => Some(own),
            Criterion::CableLoadingPercent => match pieces[at] {
                Some((cable, _)) => Some(mains.feeder_of(cable)),
                None => offer(&|one| one.first_cable <= at),
            },
            _ => offer(&|one| one.loads.contains(&at))
                .or_else(|| Some(mains.feeders[model.loads[at].terminal.bus])),
        }
    }
}
