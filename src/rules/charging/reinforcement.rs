//! Who pays for an item of reinforcement: the first rule that fits.

use super::apportionment::NewCapacity;
use super::design::LdnoReason;
use super::edition::Customer;
use super::scheme::{Party, on};
use super::{Item, Job, Rule, Section, small_premises};
use crate::values::Level;

/// An item of reinforcement, placed in its section and in the voltage table.
#[derive(Clone, Copy)]
pub(super) struct Placed<'a> {
    pub item: &'a Item,
    pub section: &'a Section,
    pub capacity: NewCapacity,
    pub level: Level,
    pub steps_above_poc: u8,
    /// Who asked for its scheme, if that is an Enhanced Scheme.
    pub requested_by: Option<Party>,
}

pub(super) enum Funding {
    Customer(Rule),
    Operator(Rule),
    /// Paid for by the operator, but counted towards the high-cost threshold.
    Counted(Rule),
    /// Counted towards the threshold, and shared by a CAF.
    Apportioned,
}

/// The rules that settle who pays whatever the voltage or the capacity.
pub(super) fn settled(job: &Job<'_>, work: &Placed<'_>) -> Option<Funding> {
    let customer =
        |paragraph, reason| Some(Funding::Customer(Rule::schedule_22(paragraph, reason)));
    let operator =
        |paragraph, reason| Some(Funding::Operator(Rule::schedule_22(paragraph, reason)));
    let Placed { item, section, .. } = work;
    let joins = on(section.joins_two_points);

    if on(item.remedy) {
        operator(
            "1.9",
            "We pay: our network was outside its limits before you applied, and this is its remedy.",
        )
    } else if job.design.speculative {
        customer(
            "1.40",
            "You pay in full: reinforcement for a speculative development is not shared.",
        )
    } else if job.connection.is_temporary() {
        customer(
            "1.19",
            "You pay in full: reinforcement for a temporary connection is not shared (Exception 3).",
        )
    } else if on(item.for_requested_phases_or_voltage) {
        customer(
            "1.11",
            "You pay in full: this provides phases or a voltage that you asked for and your capacity does not need.",
        )
    } else if section.increase_needed == Some(false) {
        customer(
            "1.20",
            "You pay in full: the switchgear is replaced to connect you, and its higher rating is only that of standard equipment (Exception 4).",
        )
    } else if joins && on(item.within_development) && job.connection.exit_points() > 1 {
        customer(
            "1.21",
            "You pay in full: this length links the premises within your development (Exception 5).",
        )
    } else if joins
        && work.requested_by == Some(Party::Operator)
        && on(section.downstream_of_poc)
        && section.needed_within_five_years == Some(false)
    {
        customer(
            "1.17",
            "You pay in full: others are unlikely to use this capacity within five years (Exception 1).",
        )
    } else if small_premises::qualifies(job) {
        operator(
            "1.30A",
            "We pay: this is for equipment at existing premises that keep a service of 100 A or less.",
        )
    } else if job.design.ldno.is_some_and(|need| need.reason == LdnoReason::GeneralLoadGrowth) {
        operator("1.31", "We pay: this meets general load growth on your network.")
    } else {
        None
    }
}

pub(super) fn funding(job: &Job<'_>, work: &Placed<'_>) -> Funding {
    if let Some(funding) = settled(job, work) {
        return funding;
    }
    if work.steps_above_poc > 1 {
        let from = job.design.voltage_for_rule().label();
        let (paragraph, point) = match job.design.ldno {
            Some(_) => ("1.31", "connection to your network"),
            None => ("1.30", "point of connection"),
        };
        let reason =
            format!("We pay: this is more than one voltage level above the {from} {point}.");
        return Funding::Operator(Rule::schedule_22(paragraph, reason));
    }
    if work.steps_above_poc < job.edition().treatment(job.customer()).apportioned_levels {
        return Funding::Apportioned;
    }
    // Only Part B gets this far. Part A has no such rule, and so no paragraph number to lend it.
    Funding::Counted(Rule::schedule_22(
        "Part B",
        match job.customer() {
            Customer::Demand => {
                "We pay: under Part B, demand pays for reinforcement only above the high-cost threshold."
            }
            Customer::Generation => {
                "We pay: under Part B, generation shares only the reinforcement at the voltage of its point of connection. This still counts towards the high-cost threshold."
            }
        },
    ))
}
