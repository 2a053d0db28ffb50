//! Whether an offer keeps the limits, whichever of the other offers are ever connected.
//!
//! A load on one phase can relieve another phase, and reinforcement is built only if its offer is
//! accepted. So having all the others on is not the worst case, and the study tries them in groups.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::case::Scenario;
use super::{Addition, Case, Criterion, Layout, Measure};
use crate::values::Direction;

/// Beyond this many offers with reinforcement in one queue, later ones' is not relied on.
const MOST_REINFORCING: usize = 3;
/// A change of less than this fraction of a limit is not an offer's doing.
pub(super) const NEGLIGIBLE: f64 = 0.001;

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

/// A limit that a supply is to blame for, and the state of the loads in which it is broken.
#[derive(Clone)]
pub struct Breach {
    pub measure: Measure,
    pub scenario: Scenario,
}

impl From<Measure> for Breach {
    fn from(measure: Measure) -> Self {
        Self { measure, scenario: measure.case.into() }
    }
}

impl Layout<'_> {
    /// What an offer would put outside the limits, behind these live ones.
    pub fn clash(&self, ahead: &[Rival], own: &Addition) -> Option<Clash> {
        self.judge(ahead, own).err()
    }

    /// An offer that fits says whether it needs the tolerance to do so.
    pub fn judge(&self, ahead: &[Rival], own: &Addition) -> Result<bool, Clash> {
        let reinforcing =
            (0..ahead.len()).filter(|&at| !ahead[at].offer.works.reinforcement.is_empty());
        let reinforcing = Vec::from_iter(reinforcing.take(MOST_REINFORCING));
        (0..1_usize << reinforcing.len()).try_fold(false, |needs_tolerance, accepted| {
            let (mut layout, mut conditional) = (self.clone(), Vec::new());
            for (index, rival) in ahead.iter().enumerate() {
                let supply = match reinforcing.iter().position(|&at| at == index) {
                    Some(bit) if accepted >> bit & 1 == 1 => layout.add(&rival.offer),
                    Some(_) => None,
                    None => layout.connect(&rival.offer),
                };
                conditional.extend(rival.clash.and(supply));
            }
            let placed = layout.add(own).and_then(|supply| Some((supply, Case::new(layout)?)));
            let (supply, mut case) =
                placed.ok_or(Clash { direction: Direction::Import, feeder: None })?;
            let feeder = Some(case.layout.supplies[supply].feeder);
            let clash = |Breach { measure, .. }| Clash {
                direction: measure.case,
                feeder: if measure.feeder == feeder { feeder } else { None },
            };
            Ok(case.judge(supply, &conditional).map_err(clash)? || needs_tolerance)
        })
    }

    /// Whether every limit, or its tolerance, would be kept with all of these.
    pub fn holds(mut self, offers: &[Addition]) -> bool {
        offers.iter().for_each(|offer| _ = self.connect(offer));
        let supplies = self.supplies.len();
        Case::new(self)
            .is_some_and(|mut case| (0..supplies).all(|own| case.judge(own, &[]).is_ok()))
    }
}

impl Case<'_> {
    /// Holds the supply `own` to every limit. If it keeps them, says whether it needs the tolerance to do
    /// so. `conditional` has the supplies that cannot all be accepted.
    pub fn judge(&mut self, own: usize, conditional: &[usize]) -> Result<bool, Breach> {
        let (cases, mut needs_tolerance) = (self.cases_of(own), false);
        let mut hold = |this: &mut Self, scenario: &Scenario| {
            let measures = this.blame(own, scenario, Self::loading)?;
            needs_tolerance |= measures.iter().any(|one| this.layout.is_only_tolerated(one));
            Ok::<_, Breach>(measures)
        };
        for (absent, worst_for) in self.absences(own, conditional) {
            for &case in &cases {
                let mut scenario = Scenario { case, absent: absent.clone(), peak: None };
                let measures = hold(self, &scenario)?;
                if case == Direction::Import && !self.layout.standards.is_first_edition {
                    for peak in self.peaks_at_risk(&worst_for, &measures) {
                        scenario.peak = Some(peak);
                        hold(self, &scenario)?;
                    }
                }
            }
        }
        self.blame(own, &Direction::Export.into(), |this, scenario| {
            this.fault_levels(0.0, &scenario.absent)
        })?;
        match Measure::worst_breach(self.strength(own).into_iter().chain(self.fuse_check(own))) {
            Some(weak) => Err(weak.into()),
            None => Ok(needs_tolerance),
        }
    }

    /// Everything that is broken in the cases of the supply `own`, if it is to blame for anything.
    pub fn breaches(&mut self, own: usize) -> Vec<Measure> {
        let Err(Breach { measure, .. }) = self.judge(own, &[]) else { return Vec::new() };
        let cases = self.cases_of(own);
        let mut breaches = [self.measures(Some(own)), self.measures_at_peak(own)].concat();
        breaches.retain(|one| one.is_breach() && cases.contains(&one.case));
        breaches.push(measure);
        breaches
    }

    /// Each group of other offers' loads that is left out in turn, with the phases that it is the worst
    /// case for. A phase is worst off when the uneven loads on it are there, and those on the others are not.
    fn absences(&self, own: usize, conditional: &[usize]) -> BTreeMap<Vec<usize>, Vec<u8>> {
        let (supplies, loads) = (&self.layout.supplies, &self.layout.model.loads);
        let mut uneven = Vec::new();
        for (_, supply) in
            supplies.iter().enumerate().filter(|&(at, one)| at != own && !one.is_relied_on)
        {
            // Premises take the phases in turn, so all but the last one or two balance each other.
            let count = if loads[supply.loads.start].terminal.phases.len() == 3 {
                0
            } else {
                supply.loads.len() % 3
            };
            uneven.extend(supply.loads.end - count..supply.loads.end);
        }
        let mut absences = BTreeMap::<_, Vec<_>>::new();
        for phases in [&[0, 1, 2][..], &[0], &[1], &[2], &[0, 1], &[1, 2], &[0, 2]] {
            let is_absent = |&&load: &&usize| {
                loads[load].terminal.phases.iter().all(|own| !phases.contains(own))
            };
            let worst_for =
                absences.entry(uneven.iter().filter(is_absent).copied().collect()).or_default();
            worst_for.extend(phases.iter().filter(|_| phases.len() == 1));
        }
        absences
            .entry(conditional.iter().flat_map(|&at| supplies[at].loads.clone()).collect())
            .or_default();
        absences
    }

    /// A supply is to blame for a breach that it causes, or that it worsens on plant that it uses. If it is
    /// to blame for none, this gives the measures.
    fn blame(
        &mut self,
        own: usize,
        scenario: &Scenario,
        measure: fn(&mut Self, &Scenario) -> Vec<Measure>,
    ) -> Result<Vec<Measure>, Breach> {
        let (loads, feeder) =
            (self.layout.supplies[own].loads.clone(), self.layout.supplies[own].feeder);
        let mut measures = measure(self, scenario);
        self.layout.tolerate_breaches(&mut measures, Some(feeder));
        if !measures.iter().any(Measure::is_breach) {
            return Ok(measures);
        }
        let absent = scenario.absent.iter().copied().chain(loads.clone()).collect();
        let without = measure(self, &Scenario { absent, ..scenario.clone() });
        let is_to_blame = |(index, breach): &(usize, &Measure)| {
            // Both lists are in one order, though what does not count has been taken out of the first.
            let before = without
                .iter()
                .skip(*index)
                .find(|one| (one.limit, one.at) == (breach.limit, breach.at));
            let was =
                before.map_or(0.0, |before| Measure { value: before.value, ..**breach }.excess());
            let is_own = breach.limit.is_voltage() && loads.contains(&breach.at);
            let is_worse =
                breach.limit == Criterion::NoSolution || breach.excess() > was + NEGLIGIBLE;
            is_own || was <= 1e-7 || (is_worse && breach.feeder.is_none_or(|place| place == feeder))
        };
        let blamed =
            measures.iter().enumerate().filter(|(_, one)| one.is_breach()).filter(is_to_blame);
        let blamed = Vec::from_iter(blamed.map(|(_, one)| *one));
        // What is short for every feeder makes the longer queue, so it comes first.
        let shared =
            blamed.iter().copied().filter(|one| one.feeder != Some(feeder) && !one.is_inherited());
        match Measure::worst_breach(shared).or_else(|| Measure::worst_breach(blamed)) {
            Some(measure) => Err(Breach { measure, scenario: scenario.clone() }),
            None => Ok(measures),
        }
    }
}
