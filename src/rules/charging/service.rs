//! What a service can carry, and what an existing one needs for a new capacity.

use rust_decimal::{Decimal, dec};

use super::Connection;
use super::connection::{SMALL_FUSE_AMPS, service_kva};
use crate::rules::statement::Statement;
use crate::values::{Direction, Kva};

/// The most generation on each phase that needs only a notification (G98; SHEPD 2.35).
pub const SMALL_GENERATION_AMPS: Decimal = dec!(16);
/// The most generation on one phase of fewer than three (G99).
const ONE_PHASE_EXPORT: Kva = Kva(dec!(17));

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ServiceWork {
    /// There is no service, or it has to be replaced.
    New,
    Nothing,
    BiggerFuse,
    /// A supply that is beyond small fuses already, and is to carry more.
    Enlargement,
}

impl Connection {
    pub fn export_fits(&self, phases: u32) -> bool {
        phases >= 3
            || self.capacity(Direction::Export)
                <= ONE_PHASE_EXPORT.times(phases).times(self.exit_points())
    }

    pub(super) fn fits_a_service(&self, phases: u32) -> bool {
        self.fits_small_fuses(phases) && self.export_fits(phases)
    }

    /// The phases that are asked for, or three if those could not carry it.
    pub fn phases_needed(&self) -> u32 {
        if self.fits_a_service(self.phases()) { self.phases() } else { 3 }
    }

    /// Whether the Minimum Scheme may bring three phases where one would carry the capacity. A supply that
    /// stays on ordinary fuses with little or no generation keeps its phases, since the operator pays for
    /// any reinforcement that it needs (Schedule 22, 1.30A).
    pub fn may_be_given_three_phases(&self) -> bool {
        let keeps_its_service = self.service_work() != ServiceWork::New && self.exports_little(1);
        self.phases.is_none()
            && self.phases_needed() < 3
            && self.small_service() < Some(3)
            && !keeps_its_service
    }

    /// Whether it is small enough to answer only to its own substation, if it connects at LV. Its whole
    /// capacity counts in each direction that it adds to, so that a large site cannot grow in small steps.
    pub fn is_small_job(&self, statement: &Statement) -> bool {
        statement.small_jobs().is_some_and(|most| {
            Direction::BOTH.into_iter().all(|side| {
                !self.increase(side).is_positive()
                    || self.capacity(side) <= side.pick(most.import_kva, most.export_kva)
            })
        })
    }

    pub fn exports_little(&self, phases: u32) -> bool {
        self.capacity(Direction::Export)
            <= service_kva(phases, SMALL_GENERATION_AMPS).times(self.exit_points())
    }

    pub fn existing_size(&self) -> Kva {
        self.existing_capacity(Direction::Import).max(self.existing_capacity(Direction::Export))
    }

    /// The phases of an existing service whose fuses are 100 A or less.
    pub fn small_service(&self) -> Option<u32> {
        let existing = self
            .existing
            .as_ref()
            .filter(|existing| existing.fuse_amps.is_none_or(|amps| amps.0 <= SMALL_FUSE_AMPS))?;
        let carries = |&phases: &u32| {
            self.existing_size() <= service_kva(phases, SMALL_FUSE_AMPS).times(self.exit_points())
        };
        existing.phases.map_or([1, 3], |phases| [phases; 2]).into_iter().find(carries)
    }

    pub fn service_work(&self) -> ServiceWork {
        let kept = self
            .existing
            .as_ref()
            .filter(|existing| !existing.service_replaced && self.existing_size().is_positive());
        let Some(existing) = kept else { return ServiceWork::New };
        let outgrows = |phases| {
            self.phases > Some(phases)
                || !self.fits_a_service(phases)
                || existing
                    .service_rating_kva
                    .is_some_and(|rating| rating.times(self.exit_points()) < self.size())
        };
        match self.small_service() {
            Some(phases) if outgrows(phases) => ServiceWork::New,
            _ if self.size() <= self.existing_size() => ServiceWork::Nothing,
            Some(_) => ServiceWork::BiggerFuse,
            None => ServiceWork::Enlargement,
        }
    }

    /// Generation that one small premises may connect as of right. It pays nothing and claims nothing.
    pub fn needs_only_notifying(&self) -> bool {
        let rated = self.existing.as_ref().and_then(|existing| existing.generation_amps_per_phase);
        self.exit_points() == 1
            && self.service_work() == ServiceWork::Nothing
            && self.increase(Direction::Export).is_positive()
            && !self.increase(Direction::Import).is_positive()
            && self.small_service().is_some_and(|phases| self.exports_little(phases))
            && rated.is_none_or(|amps| amps.0 <= SMALL_GENERATION_AMPS)
    }
}
