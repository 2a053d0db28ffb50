//! Reinforcement for equipment at existing small premises (1.30A, 1.30B).

use super::Job;
use super::connection::SMALL_FUSE_AMPS;
use super::service::SMALL_GENERATION_AMPS;
use crate::values::Voltage;

/// Whether the operator funds all of the job's reinforcement.
pub(super) fn qualifies(job: &Job<'_>) -> bool {
    let connection = job.connection;
    let Some(existing) = &connection.existing else { return false };
    let (Some(phases), Some(fuse)) = (existing.phases, existing.fuse_amps) else { return false };

    let keeps_its_service = job.design.poc_voltage == Voltage::Lv
        && connection.phases.is_none_or(|wanted| wanted == phases)
        && connection.fits_small_fuses(phases)
        && (!existing.service_replaced || (existing.looped && phases == 1));
    let generation_is_small = connection.exports_little(phases)
        && existing.generation_amps_per_phase.is_none_or(|amps| amps.0 <= SMALL_GENERATION_AMPS);

    fuse.0 <= SMALL_FUSE_AMPS
        && existing.whole_current_metering
        && existing.equipment_meets_standards
        && keeps_its_service
        && generation_is_small
}
