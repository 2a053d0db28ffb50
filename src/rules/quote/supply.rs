//! What an offer for an LV supply says of its earthing, its fuse and its faults.

use rust_decimal::Decimal;
use serde::{Deserialize, Serialize};
use serde_with::skip_serializing_none;
use utoipa::ToSchema;

use super::OfferInputs;
use crate::rules::charging::{ServiceWork, service_kva};
use crate::rules::design::demand_of_homes;
use crate::rules::statement::{Earthing, Statement};
use crate::values::{Faults, Kva, Number, Voltage};

/// No new service has a smaller fuse.
const USUAL_FUSE_AMPS: u32 = 100;

/// The supply at each of the premises.
#[skip_serializing_none]
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, ToSchema)]
#[schema(as = LvSupply)]
pub struct Supply {
    /// The cut-out's fuse on each phase. Above the largest standard fuse, it is a circuit breaker's setting.
    pub fuse_amps: Number,
    /// The most that the loop impedance will be, however the network changes.
    pub highest_loop_ohms: Number,
    /// The most that a fault at the cut-out will draw, however the network changes.
    pub fault_amps: Number,
    /// For several homes: what they may draw together.
    pub diversified_kva: Option<Kva>,
    /// For homes that were studied on a model: what one may draw at its own peak.
    pub peak_kva: Option<Kva>,
}

impl OfferInputs {
    /// It is metered at LV, whether or not it has a substation of its own.
    fn is_supplied_at_lv(&self) -> bool {
        let has_substation = self.design.quantities.and_then(|all| all.substations) > Some(0);
        self.design.poc_voltage == Voltage::Lv
            || (has_substation && self.application.site.supply_voltage != Some(Voltage::Hv))
    }

    pub fn earthing(&self, statement: &Statement) -> Option<Earthing> {
        let is_denied_pme =
            self.connection().special_use.is_some_and(|own| statement.supply().denies_pme(own));
        let usual = if is_denied_pme { Earthing::Tt } else { Earthing::Pme };
        self.is_supplied_at_lv().then(|| self.design.earthing.unwrap_or(usual))
    }

    /// A designer may depart from the statement's list of uses, but not from the law.
    pub fn earthing_faults(&self) -> Faults {
        let is_forbidden =
            self.connection().special_use.is_some_and(|own| own.is_denied_pme_by_law());
        let mut faults = Faults::default();
        faults.require(
            !is_forbidden || self.design.earthing != Some(Earthing::Pme),
            "/design/earthing",
            "cannot be `pme` for a caravan or a boat (Electricity Safety, Quality and Continuity Regulations 2002, 9(4))",
        );
        faults
    }

    pub fn supply(&self, statement: &Statement) -> Option<Supply> {
        if !self.is_supplied_at_lv() {
            return None;
        }
        let (connection, policy) = (self.connection(), statement.supply());
        let siting = self.plan.as_ref().and_then(|plan| plan.siting.as_ref());
        let studied = siting.and_then(|siting| siting.protection);
        let declared_amps = match self.phases() {
            1 => policy.single_phase_fault_amps,
            _ => policy.three_phase_fault_amps,
        };
        let peak_kva = siting.and_then(|siting| siting.works.as_ref()?.peak_kva);
        let is_development = connection.is_housing() && connection.exit_points() > 1;
        Some(Supply {
            fuse_amps: self.fuse_amps(statement),
            highest_loop_ohms: studied
                .map(|one| one.loop_ohms)
                .unwrap_or_default()
                .max(policy.highest_loop_ohms),
            fault_amps: studied.map(|one| one.fault_amps).unwrap_or_default().max(declared_amps),
            diversified_kva: if is_development {
                demand_of_homes(connection, statement)
            } else {
                None
            },
            peak_kva: if connection.has_ordinary_homes() { peak_kva } else { None },
        })
    }

    /// Premises that keep their service keep its phases.
    pub fn phases(&self) -> u32 {
        let connection = self.connection();
        match connection.service_work() {
            ServiceWork::Nothing | ServiceWork::BiggerFuse => connection.small_service(),
            _ => None,
        }
        .unwrap_or(connection.phases_needed())
    }

    fn fuse_amps(&self, statement: &Statement) -> Number {
        let connection = self.connection();
        let present = connection.existing.as_ref().and_then(|existing| existing.fuse_amps);
        if let Some(amps) = present.filter(|_| connection.service_work() == ServiceWork::Nothing) {
            return amps;
        }
        let each_amp = service_kva(self.phases(), Decimal::ONE).times(connection.exit_points());
        let mut amps = (connection.size().0 / each_amp.0).ceil();
        if connection.service_work() == ServiceWork::New {
            amps = amps.max(USUAL_FUSE_AMPS.into());
        }
        let standard = statement.supply().cut_out_amps.iter().find(|fuse| fuse.0 >= amps);
        standard.copied().unwrap_or(Number(amps))
    }
}
