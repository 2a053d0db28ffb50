//! Reinforcement for equipment at existing small premises (1.30A, 1.30B).

use rust_decimal::{Decimal, dec};

use super::Job;
use super::connection::{SMALL_FUSE_AMPS, service_kva};
use crate::values::{Direction, Voltage};

const SMALL_GENERATION_AMPS: Decimal = dec!(16);

/// Whether the operator funds all of the job's reinforcement.
pub(super) fn qualifies(job: &Job<'_>) -> bool {
    let connection = job.connection;
    let Some(existing) = &connection.existing else { return false };
    let (Some(phases), Some(fuse)) = (existing.phases, existing.fuse_amps) else { return false };

    let keeps_its_service = job.design.poc_voltage == Voltage::Lv
        && connection.phases.is_none_or(|wanted| wanted == phases)
        && connection.fits_small_fuses(phases)
        && (!existing.service_replaced || (existing.looped && phases == 1));
    let most_export = service_kva(phases, SMALL_GENERATION_AMPS).times(connection.exit_points());
    let generation_is_small = connection.capacity(Direction::Export) <= most_export
        && existing.generation_amps_per_phase.is_none_or(|amps| amps.0 <= SMALL_GENERATION_AMPS);

    fuse.0 <= SMALL_FUSE_AMPS
        && existing.whole_current_metering
        && existing.equipment_meets_standards
        && keeps_its_service
        && generation_is_small
}
