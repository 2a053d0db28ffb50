//! Rules that bear on a job without adding to its price.

use super::charge::SeparateSum;

use super::{Basis, ConnectionKind, Job, Rule, Scheme};
use crate::values::Money;

pub(super) fn notes(job: &Job<'_>, basis: Basis) -> Vec<Rule> {
    let mut notes = Vec::new();
    if job.design.enhanced_scheme.as_ref().is_some_and(Scheme::is_operators) {
        notes.push(Rule::schedule_22(
            "1.5",
            match basis {
                Basis::MinimumScheme => "We will build an Enhanced Scheme. You pay only the charge for the Minimum Scheme.",
                Basis::EnhancedScheme => "We will build an Enhanced Scheme. You pay its charge, which is lower than the Minimum Scheme's.",
            },
        ));
    }
    if job.connection.kind == ConnectionKind::Unmetered {
        let reason = "An unmetered supply needs an unmetered Connection Agreement, and an inventory \
                      of your equipment that we can audit.";
        notes.push(Rule::schedule_22("1.48", reason));
    }
    if let Some(last) = job.connection.ramp.last() {
        let reason = format!(
            "The charge is for the {} that you need from {}, at the end of the Development Phase. \
             We may review unused capacity each year until then (1.53).",
            last.import_kva, last.from
        );
        notes.push(Rule::schedule_22("1.54", reason));
    }
    if !job.what_if.high_cost_threshold {
        notes.push(Rule::schedule_22(
            "1.15",
            "For study only: the high-cost threshold is left out.",
        ));
    }
    if job.what_if.dcp172_option_3 {
        notes.push(Rule::schedule_22("1.24", "For study only: DCP 172 option 3 is not in force."));
    }
    notes
}

/// The net value of equipment recovered from a Temporary Connection (1.33), unless it is below the
/// statement's floor (6.39).
pub(super) fn recovered_equipment_credit(job: &Job<'_>) -> Option<SeparateSum> {
    let equipment = job.design.recovered_equipment?;
    let costs = equipment.depreciation + equipment.removal + equipment.refurbishment;
    let net = (equipment.value - costs).max(Money::ZERO).rounded();
    let floor = job.statement.figures.recovered_equipment_floor;
    Some(if net < floor {
        let reason =
            format!("Nothing is paid: the equipment's net value of {net} is below {floor}.");
        SeparateSum { amount: Money::ZERO, rule: Rule::shepd("6.39", reason) }
    } else {
        let reason = format!(
            "On disconnection we pay you the equipment's value of {}, less {costs} for \
             depreciation, removal and refurbishment.",
            equipment.value
        );
        SeparateSum { amount: net, rule: Rule::schedule_22("1.33", reason) }
    })
}
