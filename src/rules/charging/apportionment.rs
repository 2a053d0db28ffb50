//! The Cost Apportionment Factors (1.23 to 1.28), and the capacities that they divide by.

use std::cmp::Reverse;

use rust_decimal::{Decimal, dec};
use serde::Serialize;
use utoipa::ToSchema;

use super::reinforcement::Placed;
use super::scheme::{Security, on};
use super::{Document, Job, Rule};
use crate::values::{Kva, Level, Money, Number};

/// A Relevant Section of Network is at most a ring of three feeders (Example 13).
const RING: usize = 3;

/// What a section can carry once it is reinforced (1.24).
#[derive(Clone, Copy, Debug)]
pub(super) enum NewCapacity {
    Thermal(Kva),
    VoltageRise(Kva),
    FaultLevel { contribution_mva: Number, capacity_mva: Number },
}

/// A Cost Apportionment Factor: `numerator / denominator`, and at most 100%.
#[derive(Clone, Copy, Debug, Serialize, ToSchema)]
pub struct Apportionment {
    pub factor: Factor,
    /// Required Capacity in kVA, or three times the fault level contribution in MVA.
    pub numerator: Number,
    /// New Network Capacity in kVA, or New Fault Level Capacity in MVA.
    pub denominator: Number,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, ToSchema)]
#[serde(rename_all = "snake_case")]
pub enum Factor {
    Security,
    FaultLevel,
}

/// New Network Capacity from circuits: their sum, less the largest if the section is secure.
pub(super) fn capacity_of_circuits(
    circuits: &[Kva],
    candidates: &[Kva],
    security: Security,
) -> Kva {
    let largest = |ring: &[Kva]| ring.iter().copied().max().unwrap_or_default();
    let reference = largest(circuits);
    let mut candidates = candidates.to_vec();
    candidates.sort_by_key(|&rating| ((rating - reference).0.abs(), Reverse(rating)));
    candidates.truncate(RING.saturating_sub(circuits.len()));
    let ring = [circuits, &candidates].concat();
    let sum: Kva = ring.iter().copied().sum();
    match security {
        Security::Secure => sum - largest(&ring),
        Security::NonSecure => sum,
    }
}

/// The CAF of an item, and the words that explain it.
pub(super) fn factor(job: &Job<'_>, work: &Placed<'_>) -> (Apportionment, Rule) {
    match work.capacity {
        NewCapacity::Thermal(capacity) => security(job, capacity, "will carry"),
        NewCapacity::VoltageRise(limit) => match thermal_under_dcp172(job, work) {
            Some(capacity) => {
                let (caf, rule) = security(job, capacity, "will carry at its thermal rating");
                (caf, Rule { document: Document::Dcp172, paragraph: "1.24", ..rule })
            }
            None => security(job, limit, "will take within its voltage limits"),
        },
        NewCapacity::FaultLevel { contribution_mva, capacity_mva } => {
            let earlier: Number = job
                .connection
                .recent_increases(job.application_date)
                .filter_map(|increase| increase.fault_level_mva)
                .sum();
            let added = contribution_mva + earlier;
            let caf = Apportionment {
                factor: Factor::FaultLevel,
                numerator: Number(added.0 * dec!(3)),
                denominator: capacity_mva,
            };
            let mut reason = format!(
                "Shared: you pay for three times the {added} MVA of fault level that you add, \
                 out of the {capacity_mva} MVA that this section will withstand."
            );
            if !earlier.0.is_zero() {
                reason +=
                    &format!(" That counts {earlier} MVA added in the last three years (1.27).");
            }
            (caf, Rule::schedule_22("1.26", caf.with_cap_noted(reason)))
        }
    }
}

fn security(job: &Job<'_>, capacity: Kva, verb: &str) -> (Apportionment, Rule) {
    let earlier: Kva =
        job.connection.recent_increases(job.application_date).map(|increase| increase.kva).sum();
    let needed = job.required() + earlier;
    let caf = Apportionment {
        factor: Factor::Security,
        numerator: Number(needed.0),
        denominator: Number(capacity.0),
    };
    let mut reason =
        format!("Shared: you need {needed} of the {capacity} that this section {verb}.");
    if earlier.is_positive() {
        reason += &format!(" That counts {earlier} added in the last three years (1.27).");
    }
    (caf, Rule::schedule_22("1.25", caf.with_cap_noted(reason)))
}

/// DCP 172 option 3: the thermal rating stands in for the voltage rise limit on a substantial,
/// complete asset that serves many customers on a demand-dominated network.
fn thermal_under_dcp172(job: &Job<'_>, work: &Placed<'_>) -> Option<Kva> {
    let section = work.section;
    let thermal = section.thermal_capacity_kva.filter(|_| job.what_if.dcp172_option_3)?;
    let (substantial, customer_threshold) = match work.level {
        Level::LvNetwork => (Kva(dec!(100)), 10),
        _ => (Kva(dec!(500)), 20),
    };
    let holds = thermal >= substantial
        && on(section.complete_asset)
        && on(section.demand_dominated)
        && section.customers? > customer_threshold;
    holds.then_some(thermal)
}

impl Apportionment {
    /// `cost × CAF × part / whole`, rounded once.
    pub(super) fn apply(self, cost: Money, (part, whole): (Decimal, Decimal)) -> Money {
        cost.share(self.numerator.min(self.denominator).0 * part, self.denominator.0 * whole)
    }

    fn with_cap_noted(self, mut reason: String) -> String {
        if self.numerator > self.denominator {
            reason += " Your share stops at 100%.";
        }
        reason
    }
}
