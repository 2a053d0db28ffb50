//! No worse than today: what is allowed where a limit is broken in the model as it was loaded.
//!
//! Every allowance is measured from the bare model, and never from the offers since, so jobs cannot creep.
//!
//! - Where a feeder's voltage is outside a limit, each customer on it may become worse by the tolerance,
//!   and new premises may be as bad as its worst customer, with the tolerance.
//! - A cable, a transformer or switchgear that is over its rating may become worse by the tolerance.
//! - What is broken on one feeder never counts against a job on another.

use std::collections::{BTreeMap, HashMap};

use serde::{Deserialize, Serialize};
use utoipa::ToSchema;

use super::checks::Basis;
use super::{Case, Check, Criterion, Layout, Measure, real};
use crate::rules::flow::{Concern, Warning};
use crate::values::Direction;

const NOMINAL_VOLTS: f64 = 230.0;

#[derive(Default)]
pub(super) struct AsLoaded {
    /// The worst value of each limit that is broken, by its feeder.
    broken: BTreeMap<(Option<usize>, Criterion, usize), f64>,
    /// The value at each place, for those same limits and feeders.
    values: HashMap<(Criterion, usize, usize), f64>,
}

/// A part of a substation's network that is outside a limit.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, ToSchema)]
pub struct OutsideLimits {
    /// The name of the feeder's first cable. Null for what all feeders share, such as the transformer.
    pub feeder: Option<String>,
    /// It is so in the model as it was loaded. Otherwise accepted offers have made it so.
    pub as_loaded: bool,
    /// Each limit that is broken, at its worst place.
    pub checks: Vec<Check>,
}

impl OutsideLimits {
    pub fn describe(&self) -> String {
        let what = self.feeder.as_ref().map_or("The substation".into(), |name| {
            format!("The feeder that starts with cable {name}")
        });
        let checks = self.checks.iter().map(|Check { limit, value, allowed, at, .. }| {
            format!(
                "the {} is {} at {at}, and the limit is {}",
                limit.label(),
                limit.show(*value),
                limit.show(*allowed)
            )
        });
        let why = if self.as_loaded { "" } else { " with its accepted offers" };
        match Vec::from_iter(checks).join("; ") {
            checks if checks.is_empty() => format!("{what} has no solution{why}."),
            checks => format!("{what} is outside its limits{why}: {checks}."),
        }
    }

    pub fn warning(&self) -> Warning {
        let examples = Vec::from_iter(self.feeder.clone());
        Warning { kind: Concern::OutsideLimits, detail: self.describe(), count: 1, examples }
    }
}

impl AsLoaded {
    fn of(layout: &Layout<'_>) -> Self {
        let bare = Case::new(Layout::new(layout.mains, layout.standards, &[], None));
        let measures = bare.map(|mut case| case.plain_measures()).unwrap_or_default();
        let key = |one: &Measure| (one.feeder, one.limit, one.case as usize);
        let mut found = Self::default();
        for breach in
            measures.iter().filter(|one| one.is_breach() && one.limit != Criterion::NoSolution)
        {
            let worst = found.broken.entry(key(breach)).or_insert(breach.value);
            *worst = breach.limit.worse_of(*worst, breach.value);
        }
        for one in &measures {
            if found.broken.contains_key(&key(one)) && (one.limit.is_voltage() || one.is_breach()) {
                found.values.insert((one.limit, one.case as usize, one.at), one.value);
            }
        }
        found
    }

    fn has_bad_voltage(&self, feeder: Option<usize>) -> bool {
        self.broken.keys().any(|&(own, limit, _)| own == feeder && limit.is_voltage())
    }
}

impl Layout<'_> {
    fn as_loaded(&self) -> &AsLoaded {
        self.as_loaded.get_or_init(|| AsLoaded::of(self))
    }

    /// Where a measure's place is in the model as loaded, unless it is new or has been replaced.
    fn loaded_place(&self, &Measure { limit, at, .. }: &Measure) -> Option<usize> {
        let loaded = &self.mains.model;
        match limit {
            Criterion::CableLoadingPercent => {
                let (main, _) = self.pieces[at].part_of?;
                (loaded.cables.get(main)?.cable_type == self.model.cables[at].cable_type)
                    .then_some(main)
            }
            Criterion::TransformerLoadingPercent => {
                (loaded.transformers[at].kva == self.model.transformers[at].kva).then_some(at)
            }
            Criterion::FaultAmps => Some(at),
            _ if at < loaded.loads.len() => Some(at),
            _ => self.supplies.iter().find(|supply| supply.loads.contains(&at))?.adds_to,
        }
    }

    /// A measure with what it is allowed for a job on the feeder `own`. Nothing, if it does not count
    /// against that job. With no feeder, everything counts.
    pub(super) fn tolerate(&self, measure: Measure, own: Option<usize>) -> Option<Measure> {
        let (Measure { limit, case, feeder, allowed, .. }, as_loaded) = (measure, self.as_loaded());
        let is_elsewhere = own.is_some() && feeder.is_some() && feeder != own;
        if is_elsewhere && as_loaded.has_bad_voltage(feeder) {
            return None;
        }
        let Some(&worst) = as_loaded.broken.get(&(feeder, limit, case as usize)) else {
            return Some(measure);
        };
        let was = match self.loaded_place(&measure) {
            Some(at) => as_loaded.values.get(&(limit, case as usize, at)).copied(),
            None if limit.is_voltage() => Some(worst),
            None => None,
        };
        let Some(was) = was else { return Some(measure) };
        let tolerance = self.standards.study.tolerance.unwrap_or_default();
        let [voltage, rating] =
            [tolerance.voltage_percent, tolerance.rating_percent].map(|one| real(one.0));
        let tolerated = match limit {
            Criterion::LowestVolts => was - voltage * NOMINAL_VOLTS / 100.0,
            Criterion::HighestVolts => was + voltage * NOMINAL_VOLTS / 100.0,
            Criterion::DropPercent | Criterion::RisePercent => was + voltage,
            Criterion::FaultAmps => was + rating * allowed / 100.0,
            _ => was + rating,
        };
        let allowed = limit.worse_of(allowed, tolerated);
        (!is_elsewhere).then_some(Measure { allowed, basis: Basis::Tolerance, ..measure })
    }

    /// Gives each breach what it is allowed. The model as loaded is solved only if there is one.
    pub(super) fn tolerate_breaches(&self, measures: &mut Vec<Measure>, own: Option<usize>) {
        if measures.iter().any(Measure::is_breach) {
            *measures = Vec::from_iter(measures.iter().filter_map(|&one| self.tolerate(one, own)));
        }
    }

    /// A measure that is within its tolerance, and beyond the statement's own limit.
    pub(super) fn is_only_tolerated(&self, measure: &Measure) -> bool {
        let limits = self.standards.study.limits;
        measure.is_inherited() && {
            let allowed = real(match measure.limit {
                Criterion::LowestVolts => limits.lowest_volts.0,
                Criterion::HighestVolts => limits.highest_volts.0,
                Criterion::DropPercent => limits.drop_percent.0,
                Criterion::RisePercent => limits.rise_percent.0,
                Criterion::FaultAmps => limits.fault_amps.0,
                _ => limits.loading_percent.0,
            });
            Measure { allowed, ..*measure }.is_breach()
        }
    }

    /// Each feeder that is outside its limits, with the offers that the layout has.
    pub fn outside_limits(self) -> Vec<OutsideLimits> {
        let Some(mut case) = Case::new(self) else { return Vec::new() };
        let mut by_feeder = BTreeMap::<_, Vec<_>>::new();
        for breach in case.plain_measures().into_iter().filter(Measure::is_breach) {
            by_feeder.entry(breach.feeder).or_default().push(breach);
        }
        let layout = &case.layout;
        let each = by_feeder.into_iter().map(|(feeder, breaches)| OutsideLimits {
            feeder: feeder.map(|feeder| layout.mains.feeder_name(feeder).to_owned()),
            as_loaded: layout.supplies.is_empty()
                || breaches
                    .iter()
                    .all(|&one| layout.tolerate(one, None).is_some_and(|one| one.is_inherited())),
            checks: case.checks(breaches, None).into_iter().next().unwrap_or_default(),
        });
        each.collect()
    }
}

impl Case<'_> {
    /// With every load on, and nothing tolerated.
    pub(super) fn plain_measures(&mut self) -> Vec<Measure> {
        let mut measures = Direction::BOTH.map(|case| self.loading(&case.into())).concat();
        measures.extend(self.fault_levels(0.0, &[]));
        measures
    }
}
