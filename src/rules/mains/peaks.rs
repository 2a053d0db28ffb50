//! Each new premises at its own peak, with the rest of the network diversified.
//!
//! An offer's letter promises that peak. So a job must keep the limits at its own, and must leave room for
//! the peak of each offer before it. A load flow for every one of those would be slow, so a generous bound
//! first passes over those that cannot come near a limit.

use std::collections::BTreeMap;

use super::case::Peak;
use super::{Case, Criterion, Measure};

/// The voltage at which a further load is turned into amps. It is low, so that the amps are high.
const LOW_VOLTS: f64 = 200.0;
/// Other loads draw more current as the voltage falls, which adds to the drop. This allows for that.
const KNOCK_ON: f64 = 1.4;

impl Case<'_> {
    /// The peaks of one supply: one for each phase that its premises are on.
    pub(super) fn peaks_of(&self, supply: usize) -> impl Iterator<Item = Peak> {
        let own = &self.layout.supplies[supply];
        let phases_each = self.layout.model.loads[own.loads.start].terminal.phases.len();
        let is_above_usual =
            move |&load: &usize| own.peak.norm() > self.layout.draws[load].busiest.norm();
        let loads = own.loads.clone().take(if phases_each == 3 { 1 } else { 3 });
        loads.filter(is_above_usual).map(move |load| Peak { supply, load })
    }

    /// The peaks on some phases that might break a limit, given the measures of the diversified case.
    pub(super) fn peaks_at_risk(&self, phases: &[u8], measures: &[Measure]) -> Vec<Peak> {
        let model = &self.layout.model;
        let is_on_them = |peak: &Peak| {
            model.loads[peak.load].terminal.phases.iter().any(|own| phases.contains(own))
        };
        let peaks = (0..self.layout.supplies.len()).rev().flat_map(|supply| self.peaks_of(supply));
        let mut peaks = Vec::from_iter(peaks.filter(is_on_them));
        if peaks.is_empty() {
            return peaks;
        }

        // How many volts each feeder could lose, and how many amps each cable could gain.
        let (mut spare_volts, mut spare_amps) =
            (BTreeMap::new(), vec![f64::MAX; model.cables.len()]);
        for one in measures {
            let spare = (one.allowed - one.value)
                * if one.limit == Criterion::LowestVolts { -1.0 } else { 1.0 };
            let volts = match one.limit {
                Criterion::LowestVolts | Criterion::HighestVolts => spare,
                Criterion::DropPercent => LOW_VOLTS * spare / 100.0,
                Criterion::CableLoadingPercent => {
                    let rating = model.cable_types[model.cables[one.at].cable_type].rating_amps;
                    spare_amps[one.at] = rating.unwrap_or_default() * spare / 100.0;
                    LOW_VOLTS * spare / one.value.max(1.0)
                }
                _ => continue,
            };
            let least = spare_volts.entry(one.feeder).or_insert(volts);
            *least = volts.min(*least);
        }
        let low_side_ohms = |one: &crate::rules::flow::Transformer| {
            10.0 * one.z_percent.norm() * one.low_side().kv.powi(2) / one.kva
        };
        let shared_ohms = model.transformers.iter().map(low_side_ohms).fold(0.0, f64::max);

        peaks.retain(|&Peak { supply, load }| {
            let (own, draws) = (&self.layout.supplies[supply], &self.layout.draws);
            let rest: f64 =
                own.loads.clone().map(|at| (own.stated - draws[at].busiest).norm()).sum();
            let amps = KNOCK_ON * 1000.0 * (rest + (own.peak - own.stated).norm()) / LOW_VOLTS;
            let (mut ohms, mut is_tight) = (shared_ohms, false);
            for (cable, _) in self.topology.up_from(model, model.loads[load].terminal.bus) {
                let whole = &model.cables[cable];
                ohms += model.cable_types[whole.cable_type].ohms_per_km[0][0].norm() * whole.metres
                    / 1000.0;
                is_tight |= spare_amps[cable] < amps || self.topology.is_in_a_loop[cable];
            }
            is_tight
                || spare_volts.iter().any(|(&feeder, &volts)| {
                    volts < amps * if feeder == Some(own.feeder) { ohms } else { shared_ohms }
                })
        });
        peaks
    }
}
