//! What the operator's statement adds to the works, and the two totals.

use super::charge::total;
use super::check::CheckedScheme;
use super::edition::Customer;
use super::{Basis, Breakdown, ChargeLine, Job, LineKind, Rule, Work};
use crate::values::Money;

/// Completes a scheme's lines of work into a priced breakdown.
pub(super) fn complete(
    job: &Job<'_>,
    scheme: &CheckedScheme<'_>,
    mut lines: Vec<ChargeLine>,
) -> Breakdown {
    let statement = &job.statement.figures;
    let category = job.category();
    let additions = [
        margin(job, &lines),
        high_cost_upkeep(job, &lines),
        speculative_upkeep(job, &lines),
        reserved_capacity(job),
        job.design.transmission.and_then(super::pass_through::PassThrough::fee),
    ];
    lines.extend(additions.into_iter().flatten());
    lines.extend(job.design.second_comer_payments.iter().map(|payment| {
        let reason =
            "You pay towards assets that an earlier customer paid for and that you will use.";
        let rule = Rule::schedule_22("1.29", reason);
        ChargeLine::addition(
            LineKind::SecondComerPayment,
            &payment.description,
            payment.amount,
            rule,
        )
    }));

    let fee = job.offer_expenses();
    let cic = job.design.cic_charges.unwrap_or_else(|| statement.cic_charges(category).total());
    let non_contestable_extras: Vec<_> =
        [assessment(fee.on_issue, fee.on_acceptance_poc_only), cic_charges(cic)]
            .into_iter()
            .flatten()
            .collect();
    let non_contestable =
        total(lines.iter().filter(|l| !l.contestable).chain(&non_contestable_extras));
    lines.extend(assessment(fee.on_issue, fee.on_acceptance_all_works));

    let vat = job.vat();
    Breakdown {
        basis: if scheme.requested_by.is_some() {
            Basis::EnhancedScheme
        } else {
            Basis::MinimumScheme
        },
        scheme_cost: scheme.cost(|_| true),
        all_works: vat.add_to(total(&lines)),
        non_contestable_only: vat.add_to(non_contestable),
        lines,
        non_contestable_extras,
    }
}

/// Margin on contestable work, by market segment (6.36 to 6.38).
fn margin(job: &Job<'_>, lines: &[ChargeLine]) -> Option<ChargeLine> {
    let segment = job.category().segment(job.design.poc_voltage)?;
    let percent = *job.statement.figures.margin_percent.get(&segment)?;
    let base = total(lines.iter().filter(|line| line.contestable));
    let amount = percent.of(base);
    amount.is_positive().then(|| {
        let rule =
            Rule::shepd("6.36", format!("Our margin of {percent} on {base} of contestable work."));
        ChargeLine {
            contestable: true,
            ..ChargeLine::addition(LineKind::Margin, "Margin", amount, rule)
        }
    })
}

/// Capitalised O&M (6.31). It is non-contestable, since we maintain what an ICP builds too (6.30).
pub(super) fn operation_and_maintenance(
    job: &Job<'_>,
    base: Money,
    assets: &str,
    cite: impl Fn(String) -> Rule,
) -> Option<ChargeLine> {
    let rates = &job.statement.figures.operation_and_maintenance;
    let percent = match job.customer() {
        Customer::Demand => rates.demand_percent,
        Customer::Generation => rates.generation_percent,
    };
    let amount = percent.of(base);
    amount.is_positive().then(|| {
        let rule =
            cite(format!("A single payment to run and maintain {assets}: {percent} of {base}."));
        ChargeLine::addition(
            LineKind::OperationAndMaintenance,
            "Operation and maintenance",
            amount,
            rule,
        )
    })
}

fn high_cost_upkeep(job: &Job<'_>, lines: &[ChargeLine]) -> Option<ChargeLine> {
    let levied = job.statement.figures.operation_and_maintenance.on_high_cost_generation
        && job.customer() == Customer::Generation;
    let excess = lines.iter().find(|line| levied && line.kind == LineKind::HighCostExcess)?;
    let assets = "the reinforcement above the high-cost threshold";
    operation_and_maintenance(job, excess.customer_pays, assets, |reason| {
        Rule::shepd("6.28", reason)
    })
}

fn speculative_upkeep(job: &Job<'_>, lines: &[ChargeLine]) -> Option<ChargeLine> {
    job.design.speculative_terms.as_ref().filter(|terms| terms.operation_and_maintenance)?;
    let is_asset =
        |line: &&ChargeLine| matches!(line.work, Some(Work::Extension | Work::Reinforcement));
    let assets = "the assets for a speculative development";
    let base = total(lines.iter().filter(is_asset));
    operation_and_maintenance(job, base, assets, |reason| Rule::schedule_22("1.40", reason))
}

fn reserved_capacity(job: &Job<'_>) -> Option<ChargeLine> {
    let reserved = job.design.speculative_terms.as_ref()?.reserved_capacity.as_ref()?;
    let reason =
        format!("The agreed charge to keep {} for you until {}.", reserved.kva, reserved.until);
    let rule = Rule::schedule_22("1.41", reason);
    Some(ChargeLine::addition(
        LineKind::ReservedCapacity,
        "Reserved capacity",
        reserved.charge,
        rule,
    ))
}

/// Connection Offer Expenses (4.9 to 4.16).
fn assessment(on_issue: Money, on_acceptance: Money) -> Option<ChargeLine> {
    let amount = on_issue + on_acceptance;
    amount.is_positive().then(|| {
        let reason = format!(
            "Our cost of preparing the offer: {on_issue} due whether or not you accept it, and \
             {on_acceptance} on acceptance."
        );
        let rule = Rule::shepd("4.9", reason);
        ChargeLine::addition(LineKind::AssessmentAndDesign, "Assessment and design", amount, rule)
    })
}

fn cic_charges(amount: Money) -> Option<ChargeLine> {
    amount.is_positive().then(|| {
        let reason = "We approve the design of your ICP's work, inspect it and adopt it.";
        let rule = Rule::schedule_22("1.60", reason);
        ChargeLine::addition(
            LineKind::CicCharges,
            "Competition in Connections charges",
            amount,
            rule,
        )
    })
}
