//! The fuse that protects a new main, and the faults that a new supply would see.

use serde::{Deserialize, Serialize};
use serde_with::skip_serializing_none;
use utoipa::ToSchema;

use super::checks::Basis;
use super::{Addition, Case, Criterion, Layout, Measure, figure, real};
use crate::rules::statement::FeederFuse;
use crate::values::{Direction, Number};

const NOMINAL_VOLTS: f64 = 230.0;

/// What the study found of faults at a job's premises, and at the end of its new main.
#[skip_serializing_none]
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, ToSchema)]
pub struct Protection {
    /// From phase to neutral, at the cut-out.
    pub loop_ohms: Number,
    /// The most that a fault at the cut-out would draw, on the phases that the premises have.
    pub fault_amps: Number,
    /// The feeder's fuse, and the least current that blows it. These two and the next come with a new main.
    pub feeder_fuse_amps: Option<Number>,
    pub least_fault_amps: Option<Number>,
    /// What that fuse would carry in a fault from phase to neutral at the far end of the new main.
    pub far_end_fault_amps: Option<Number>,
}

/// The fuse of a feeder, and how many of them share its current.
#[derive(Clone, Copy)]
pub(super) struct Fusing {
    fuse: FeederFuse,
    count: f64,
}

impl Fusing {
    /// The loop impedance at the far end of a new main, beside the most at which a fault blows the fuse.
    pub fn measure(self, loop_ohms: f64, idle_volts: f64) -> Measure {
        let allowed = idle_volts / (self.count * real(self.fuse.least_fault_amps.0));
        Measure {
            basis: Basis::Fuse,
            ..Measure::new(Criterion::LoopOhms, loop_ohms, allowed, Direction::Import)
        }
    }
}

impl Layout<'_> {
    /// Each cable of a new feeder has a fuse of its own, sized for the job. An existing feeder has the
    /// fuse that the statement assumes, or a larger one if the job alone needs that.
    pub(super) fn fusing(&self, job: &Addition) -> Option<Fusing> {
        let fuses = self.standards.study.feeder_fuses.as_ref()?;
        let is_new_feeder = job.works.is_new_feeder && job.works.tee.is_none();
        let in_parallel = job.works.main().and_then(|main| main.in_parallel).unwrap_or(1);
        let count = f64::from(if is_new_feeder { in_parallel } else { 1 });
        let kva = self
            .draw_by_phase(job)
            .usual
            .as_flattened()
            .iter()
            .map(|kva| kva.norm())
            .fold(0.0, f64::max);
        let amps = figure(1000.0 * kva / NOMINAL_VOLTS / count, 1).0;
        Some(Fusing { fuse: fuses.for_current(amps, is_new_feeder)?, count })
    }
}

impl Case<'_> {
    /// Nothing, unless the supply is being designed and has a new main.
    pub(super) fn fuse_check(&self, supply: usize) -> Option<Measure> {
        let own = &self.layout.supplies[supply];
        let (fusing, (_, far_end)) = own.fusing.zip(own.main)?;
        let level = self.network.fault_level(far_end)?;
        let measure = fusing.measure(level.loop_ohms, level.amps * level.loop_ohms);
        Some(Measure { at: own.loads.start, feeder: Some(own.feeder), ..measure })
    }

    pub fn protection(&self, supply: usize) -> Option<Protection> {
        let own = &self.layout.supplies[supply];
        let terminal = self.layout.model.loads[own.loads.start].terminal;
        let level = self.network.fault_level(terminal.bus)?;
        let amps = if terminal.phases.len() > 1 {
            level.amps.max(level.all_phase_amps)
        } else {
            level.amps
        };
        let fused = own.fusing.zip(own.main);
        let far_end = fused.and_then(|(fusing, (_, bus))| {
            Some(self.network.fault_level(bus)?.amps / fusing.count)
        });
        Some(Protection {
            loop_ohms: figure(level.loop_ohms, 3),
            fault_amps: figure(amps, 0),
            feeder_fuse_amps: fused.map(|(fusing, _)| fusing.fuse.amps),
            least_fault_amps: fused.map(|(fusing, _)| fusing.fuse.least_fault_amps),
            far_end_fault_amps: far_end.map(|amps| figure(amps, 0)),
        })
    }
}
