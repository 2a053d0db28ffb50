//! Faults in a Relevant Section of Network.

use std::fmt::Arguments;

use rust_decimal::{Decimal, dec};

use super::only_for;
use crate::rules::charging::apportionment::{NewCapacity, capacity_of_circuits};
use crate::rules::charging::{Driver, Section, WhatIf};
use crate::values::{Faults, Kva, Number};

pub(super) const MOST_MVA: Decimal = dec!(100_000);
const MOST_CIRCUITS: usize = 50;

/// The section's new capacity, if it has no fault.
pub(super) fn check(
    faults: &mut Faults,
    at: Arguments<'_>,
    section: &Section,
    what_if: WhatIf,
) -> Option<NewCapacity> {
    let s = section;
    let thermal_fields = [
        ("capacity_kva", s.capacity_kva.is_some()),
        ("circuits_kva", s.circuits_kva.is_some()),
        ("security", s.security.is_some()),
        ("candidate_circuits_kva", s.candidate_circuits_kva.is_some()),
    ];
    let dcp172_fields = [
        ("thermal_capacity_kva", s.thermal_capacity_kva.is_some()),
        ("complete_asset", s.complete_asset.is_some()),
        ("demand_dominated", s.demand_dominated.is_some()),
        ("customers", s.customers.is_some()),
    ];
    let fault_fields = [
        ("contribution_mva", s.contribution_mva.is_some()),
        ("equipment_rating_mva", s.equipment_rating_mva.is_some()),
        ("network_limit_mva", s.network_limit_mva.is_some()),
        ("increase_needed", s.increase_needed.is_some()),
    ];
    let limit_field = [("voltage_rise_limit_kva", s.voltage_rise_limit_kva.is_some())];
    only_for(faults, at, s.driver == Driver::Thermal, "a `thermal` section", &thermal_fields);
    only_for(faults, at, s.driver == Driver::VoltageRise, "a `voltage_rise` section", &limit_field);
    only_for(
        faults,
        at,
        s.driver == Driver::VoltageRise,
        "a `voltage_rise` section",
        &dcp172_fields,
    );
    only_for(faults, at, s.driver == Driver::FaultLevel, "a `fault_level` section", &fault_fields);

    match section.driver {
        Driver::Thermal => thermal(faults, at, section).map(NewCapacity::Thermal),
        Driver::FaultLevel => fault_level(faults, at, section),
        Driver::VoltageRise => {
            for (field, given) in dcp172_fields {
                let detail = "is required for DCP 172 option 3";
                faults.require(
                    given || !what_if.dcp172_option_3,
                    format_args!("{at}/{field}"),
                    detail,
                );
            }
            if let Some(capacity) = section.thermal_capacity_kva {
                faults.rating(format_args!("{at}/thermal_capacity_kva"), capacity);
            }
            let at = format_args!("{at}/voltage_rise_limit_kva");
            let limit = required(faults, at, section.voltage_rise_limit_kva)?;
            faults.rating(at, limit).then_some(NewCapacity::VoltageRise(limit))
        }
    }
}

pub(super) fn required<T>(faults: &mut Faults, at: Arguments<'_>, value: Option<T>) -> Option<T> {
    faults.require(value.is_some(), at, "is required here");
    value
}

fn thermal(faults: &mut Faults, at: Arguments<'_>, section: &Section) -> Option<Kva> {
    let Some(circuits) = &section.circuits_kva else {
        let candidates = [("candidate_circuits_kva", section.candidate_circuits_kva.is_some())];
        only_for(faults, at, false, "a section given by `circuits_kva`", &candidates);
        let at = format_args!("{at}/capacity_kva");
        faults.require(
            section.capacity_kva.is_some(),
            at,
            "is required, unless `circuits_kva` is given",
        );
        return section.capacity_kva.filter(|&capacity| faults.rating(at, capacity));
    };
    let detail = "cannot be given as well as `circuits_kva`";
    let mut sound =
        faults.require(section.capacity_kva.is_none(), format_args!("{at}/capacity_kva"), detail);
    sound &= faults.require(
        !circuits.is_empty(),
        format_args!("{at}/circuits_kva"),
        "must not be empty",
    );
    let candidates = section.candidate_circuits_kva.as_deref().unwrap_or_default();
    for (field, ratings) in
        [("circuits_kva", circuits.as_slice()), ("candidate_circuits_kva", candidates)]
    {
        sound &= faults.at_most(format_args!("{at}/{field}"), ratings, MOST_CIRCUITS);
        for (index, &rating) in ratings.iter().enumerate().take(MOST_CIRCUITS) {
            sound &= faults.rating(format_args!("{at}/{field}/{index}"), rating);
        }
    }
    let security =
        required(faults, format_args!("{at}/security"), section.security).filter(|_| sound)?;
    let capacity = capacity_of_circuits(circuits, candidates, security);
    let detail = "must have two circuits or more: one alone has no secure capacity";
    faults
        .require(capacity.is_positive(), format_args!("{at}/circuits_kva"), detail)
        .then_some(capacity)
}

fn fault_level(faults: &mut Faults, at: Arguments<'_>, section: &Section) -> Option<NewCapacity> {
    let mut mva = |field: &str, value: Option<Number>, least: Decimal| {
        let at = format_args!("{at}/{field}");
        required(faults, at, value).filter(|value| faults.between(at, value.0, least, MOST_MVA))
    };
    let contribution = mva("contribution_mva", section.contribution_mva, Decimal::ZERO);
    let rating = mva("equipment_rating_mva", section.equipment_rating_mva, dec!(0.001));
    let limit = match section.network_limit_mva {
        None => rating,
        limit => mva("network_limit_mva", limit, dec!(0.001)),
    };
    Some(NewCapacity::FaultLevel {
        contribution_mva: contribution?,
        capacity_mva: rating?.min(limit?),
    })
}
