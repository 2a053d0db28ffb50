//! Splits each item of a scheme between the customer and the operator (1.8 to 1.32B).

use rust_decimal::Decimal;

use super::apportionment::{self, Apportionment};
use super::check::{CheckedItem, CheckedScheme};
use super::high_cost::HighCost;
use super::reinforcement::{self, Funding, Placed};
use super::scheme::on;
use super::{ChargeLine, Item, Job, LineKind, Rule, Work};
use crate::values::{Level, Money, Voltage};

enum Outcome<'a> {
    Pays(Money, Rule),
    Counted(Rule),
    Apportioned(&'a Placed<'a>),
}

/// A line for each item, and one for any excess over the high-cost threshold.
pub(super) fn allocate(job: &Job<'_>, scheme: &CheckedScheme<'_>) -> Vec<ChargeLine> {
    let outcomes: Vec<_> =
        scheme.items.iter().map(|item| (item.item(), decide(job, item))).collect();
    let cost_of = |wanted: fn(&Outcome<'_>) -> bool| -> Money {
        outcomes.iter().filter(|(_, outcome)| wanted(outcome)).map(|(item, _)| item.cost).sum()
    };
    let apportioned = cost_of(|outcome| matches!(outcome, Outcome::Apportioned(_)));
    let counted = cost_of(|outcome| !matches!(outcome, Outcome::Pays(..)));
    let threshold = HighCost::of(job);
    // Only cost up to the threshold is apportioned, so that no pound is charged twice.
    let scaled_to = threshold.as_ref().map(|t| t.limit).filter(|&limit| limit < apportioned);
    let scale = scaled_to.map_or((Decimal::ONE, Decimal::ONE), |limit| (limit.0, apportioned.0));

    // With room for the lines that are added later, which saves moving them all.
    let mut lines = Vec::with_capacity(outcomes.len() + 4);
    lines.extend(outcomes.into_iter().map(|(item, outcome)| match outcome {
        Outcome::Pays(amount, rule) => line(job, item, amount, rule, None),
        Outcome::Counted(rule) => line(job, item, Money::ZERO, rule, None),
        Outcome::Apportioned(work) => {
            let (caf, mut rule) = apportionment::factor(job, work);
            if let Some(limit) = scaled_to {
                *rule.reason.to_mut() += &format!(
                    " Only {} of the {} of shared work is within the high-cost threshold, so \
                         the cost is first scaled down in that proportion (1.15).",
                    limit.rounded(),
                    apportioned.rounded(),
                );
            }
            ChargeLine {
                above_threshold: item.cost.rounded() - item.cost.share(scale.0, scale.1),
                ..line(job, item, caf.apply(item.cost, scale), rule, Some(caf))
            }
        }
    }));
    lines.extend(threshold.and_then(|threshold| threshold.excess(counted)));
    lines
}

fn decide<'a>(job: &Job<'_>, checked: &'a CheckedItem<'a>) -> Outcome<'a> {
    let item = checked.item();
    if item.needed_for_connection == Some(false) {
        let reason = "We pay: we chose to add this, and your connection does not need it.";
        return Outcome::Pays(Money::ZERO, Rule::schedule_22("1.6", reason));
    }
    let (amount, rule) = match checked {
        CheckedItem::Other(_) => other_work(item),
        CheckedItem::SystemManagement(_, flexible, component) => {
            flexible.allocate(*component, item.cost)
        }
        CheckedItem::Reinforcement(work) => match reinforcement::funding(job, work) {
            Funding::Customer(rule) => (item.cost, rule),
            Funding::Operator(rule) => (Money::ZERO, rule),
            Funding::Counted(rule) => return Outcome::Counted(rule),
            Funding::Apportioned => return Outcome::Apportioned(work),
        },
    };
    Outcome::Pays(amount, rule)
}

/// Work that is never shared.
fn other_work(item: &Item) -> (Money, Rule) {
    let elsewhere = on(item.caused_by_supplier) || on(item.charged_separately);
    let (paragraph, reason) = match (item.work, elsewhere) {
        (Work::Reconfiguration, _) => (
            "1.13",
            "You pay in full: the network is rearranged for you, and no capacity is added.",
        ),
        (Work::Diversion, _) => ("1.7", "You pay in full: your development needs this diversion."),
        (Work::Alteration, _) => ("1.42", "You pay in full for an alteration that you asked for."),
        (Work::Disconnection, false) => {
            ("1.57", "You pay in full for a disconnection at your request or for your breach.")
        }
        (Work::Disconnection, true) => {
            ("1.56", "Your supplier pays for a disconnection at its request or for its breach.")
        }
        (Work::LandRights, false) => {
            ("1.45", "You pay in full for the land rights that the connection needs.")
        }
        (Work::LandRights, true) => {
            ("1.45", "Not in this price: you pay for these land rights under a separate agreement.")
        }
        (Work::Transmission, false) => {
            ("1.44", "Passed on to you in full: the system operator charges us for this.")
        }
        (Work::Transmission, true) => (
            "1.43",
            "Not in this price: you pay this transmission charge under a separate agreement.",
        ),
        _ => ("1.10", "You pay in full: this Extension Asset is installed to connect you."),
    };
    (if elsewhere { Money::ZERO } else { item.cost }, Rule::schedule_22(paragraph, reason))
}

fn line(
    job: &Job<'_>,
    item: &Item,
    pays: Money,
    mut rule: Rule,
    apportionment: Option<Apportionment>,
) -> ChargeLine {
    let (cost, customer_pays) = (item.cost.rounded(), pays.rounded());
    let reserved = item.contestable
        && job.statement.figures.restricts_contestable_reinforcement
        && item.level.is_some_and(|level| customer_pays < cost || !icp_may_build(level));
    if reserved {
        *rule.reason.to_mut() += " We must do this work: an ICP may reinforce only circuits up to \
                                  33 kV and HV/LV substations that you fund in full (SHEPD 6.15).";
    }
    ChargeLine {
        description: item.description.to_string(),
        kind: LineKind::Work,
        work: Some(item.work),
        cost,
        customer_pays,
        contestable: item.contestable && !reserved,
        rule,
        apportionment,
        above_threshold: Money::ZERO,
    }
}

fn icp_may_build(level: Level) -> bool {
    level.higher() <= Voltage::Hv || level == Level::EhvNetwork
}
