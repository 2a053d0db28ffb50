//! Faults in a design, outside its schemes.

use super::only_for;
use crate::rules::calendar::Region;
use crate::rules::charging::design::{LdnoNeed, LdnoReason};
use crate::rules::charging::flexible::{Flexible, FlexibleType};
use crate::rules::charging::{ConnectionKind, Design, Job};
use crate::rules::statement::Condition;
use crate::values::{Faults, Voltage};

const MOST_REFERENCES: usize = 100;
pub(super) const TRANSMISSION_IN_SCOTLAND: &str =
    "cannot be 132 kV in Scotland, where that is transmission (1.32)";

pub(super) fn check(faults: &mut Faults, job: &Job<'_>) {
    let (design, at) = (job.design, format_args!("/design"));
    let is_transmission = job.region == Region::Scotland && design.poc_voltage == Voltage::Kv132;
    faults.require(!is_transmission, "/design/poc_voltage", TRANSMISSION_IN_SCOTLAND);
    faults.amount("/design/cic_charges", design.cic_charges.unwrap_or_default());

    faults.extend(Condition::faults(&design.conditions).under("/design/conditions"));
    for (index, own) in design.conditions.iter().enumerate().take(MOST_REFERENCES) {
        only_for(
            faults,
            format_args!("/design/conditions/{index}"),
            false,
            "a statement",
            &[("blocks_energisation", own.blocks_energisation), ("applies", own.applies.is_some())],
        );
    }

    let (speculative, ldno) = (design.speculative, job.connection.kind == ConnectionKind::Ldno);
    only_for(
        faults,
        at,
        speculative,
        "a speculative development",
        &[("speculative_terms", design.speculative_terms.is_some())],
    );
    only_for(faults, at, ldno, "a connection of kind `ldno`", &[("ldno", design.ldno.is_some())]);
    let recovered = [("recovered_equipment", design.recovered_equipment.is_some())];
    only_for(
        faults,
        at,
        job.connection.is_temporary(),
        "a Temporary Connection (1.33)",
        &recovered,
    );

    if let Some(reserved) =
        design.speculative_terms.as_ref().and_then(|t| t.reserved_capacity.as_ref())
    {
        let at = "/design/speculative_terms/reserved_capacity";
        faults.amount(format_args!("{at}/charge"), reserved.charge);
        faults.date(format_args!("{at}/until"), reserved.until);
        if faults.rating(format_args!("{at}/kva"), reserved.kva) {
            let within = reserved.kva <= job.connection.size();
            faults.require(
                within,
                format_args!("{at}/kva"),
                "must not exceed the connection's capacity",
            );
        }
    }
    if let Some(equipment) = design.recovered_equipment {
        for (field, amount) in [
            ("value", equipment.value),
            ("depreciation", equipment.depreciation),
            ("removal", equipment.removal),
            ("refurbishment", equipment.refurbishment),
        ] {
            faults.amount(format_args!("/design/recovered_equipment/{field}"), amount);
        }
    }
    if let Some(quantities) = design.quantities {
        for (field, metres) in [
            ("underground", quantities.underground_metres),
            ("overhead", quantities.overhead_metres),
        ] {
            faults.between(
                format_args!("/design/quantities/{field}_metres"),
                metres.unwrap_or_default().0,
                0.into(),
                10_000_000.into(),
            );
        }
    }
    if let Some(transmission) = design.transmission {
        faults.extend(transmission.faults());
    }
    if let Some(flexible) = design.flexible {
        check_flexible(faults, flexible);
    }
    if let Some(need) = design.ldno {
        check_ldno(faults, need, design.poc_voltage);
    }
    check_lists(faults, design);
}

fn check_flexible(faults: &mut Faults, flexible: Flexible) {
    let at = "/design/flexible/participants";
    match (flexible.scheme, flexible.participants) {
        (FlexibleType::Multiple, None) => faults.add(at, "is required for a Type 1B scheme"),
        (FlexibleType::Multiple, Some(count)) => _ = faults.count(at, count, 2..=10_000),
        (FlexibleType::Single, Some(2.. | 0)) => faults.add(at, "must be 1 for a Type 1A scheme"),
        _ => {}
    }
}

fn check_ldno(faults: &mut Faults, need: LdnoNeed, poc: Voltage) {
    let at = "/design/ldno/voltage";
    match need.voltage {
        Some(voltage) if voltage > poc => faults.add(at, "must not be above the POC's voltage"),
        None if need.reason != LdnoReason::GeneralLoadGrowth => {
            faults.add(at, "is required (1.31)")
        }
        _ => {}
    }
}

fn check_lists(faults: &mut Faults, design: &Design) {
    faults.at_most("/design/assets", &design.assets, MOST_REFERENCES);
    if faults.at_most("/design/reinforces", &design.reinforces, MOST_REFERENCES) {
        for (index, upgrade) in design.reinforces.iter().enumerate() {
            let at = format_args!("/design/reinforces/{index}");
            faults.capacity(format_args!("{at}/adds_import_kva"), upgrade.adds_import_kva);
            faults.capacity(format_args!("{at}/adds_export_kva"), upgrade.adds_export_kva);
            let mva = upgrade.adds_fault_mva.unwrap_or_default().0;
            faults.between(
                format_args!("{at}/adds_fault_mva"),
                mva,
                0.into(),
                super::section::MOST_MVA,
            );
            let repeated =
                design.reinforces[..index].iter().any(|other| other.is_same_upgrade(upgrade));
            faults.require(!repeated, format_args!("{at}/upgrade"), "is named twice");
        }
    }
    if faults.at_most(
        "/design/second_comer_payments",
        &design.second_comer_payments,
        MOST_REFERENCES,
    ) {
        for (index, payment) in design.second_comer_payments.iter().enumerate() {
            faults.amount(
                format_args!("/design/second_comer_payments/{index}/amount"),
                payment.amount,
            );
        }
    }
}
