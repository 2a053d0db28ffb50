//! Designs routine LV and HV jobs from the statement's unit rates, the asset register and the models.

mod accuracy;
mod brief;
mod comparison;
mod extension;
mod pin;
mod plan;
mod site;
mod upgrades;

use serde::{Deserialize, Serialize};
use utoipa::ToSchema;

pub use accuracy::{AccuracyCheck, AccuracyQuestion};
pub use brief::Brief;
pub use comparison::{Comparison, ComparisonRequest};
pub use pin::{SitePlan, Siting, StudiedCase, Substation, Survey};
pub use plan::{Plan, PriceRange, Upgrade, item_at};
pub use site::Site;

use crate::rules::charging::{Connection, Design};
use crate::rules::mains::{Check, Criterion, Location};
use crate::rules::statement::{Category, Statement};
use crate::values::{Kva, Money, Totals, Voltage};

/// What the service made of a job, and why.
#[derive(Clone, Debug, Default, Serialize, Deserialize, ToSchema)]
pub struct Study {
    /// Each scheme that was considered.
    pub candidates: Vec<Candidate>,
    /// The cheapest of them, ready to be edited and issued.
    pub design: Option<Design>,
    /// What the design is made of.
    pub plan: Option<Plan>,
    /// What confirming the draft would offer. Null if it cannot be issued as it stands.
    pub price: Option<Totals>,
    /// Why a designer must look at the job. Empty if an offer can be issued as it stands.
    pub needs: Vec<String>,
    /// For a job that was studied on a network model: each limit, beside its value in `case`.
    #[serde(default)]
    pub checks: Vec<Check>,
    /// The same with one of the premises at its own peak, where that is more than it draws in `checks`.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub peak_checks: Vec<Check>,
    /// The Minimum Scheme at LV. Failing that, the cheapest that was tried, or the network as it is.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub case: Option<StudiedCase>,
}

#[derive(Clone, Debug, Serialize, Deserialize, ToSchema)]
pub struct Candidate {
    pub poc_voltage: Voltage,
    /// The capital cost, whoever pays. Null if the scheme cannot be built.
    pub cost: Option<Money>,
    pub category: Option<Category>,
    pub works: Vec<String>,
    /// Null for the Minimum Scheme.
    pub rejected_because: Option<String>,
    /// The limit that it failed on a network model. This comes with the next two.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub limit: Option<Criterion>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub would_cost: Option<Money>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub point_of_connection: Option<Location>,
}

/// The best that there is at each voltage, and what else a study of the models found.
#[derive(Default)]
struct Schemes {
    outcomes: Vec<(Voltage, Result<Costed, NoScheme>)>,
    found: Study,
}

/// Why there is no scheme at a voltage.
enum NoScheme {
    /// It cannot be built.
    Infeasible(String),
    /// The data does not say. If it can be built, it costs at least `at_least`.
    Unknown { missing: String, at_least: Money },
}

struct Costed {
    category: Category,
    plan: Plan,
    design: Design,
}

impl Costed {
    fn has_remedy(&self) -> bool {
        self.plan.network_works.iter().any(|work| work.is_remedy)
    }

    fn cost(&self) -> Money {
        self.design.enhanced_scheme.as_ref().unwrap_or(&self.design.minimum_scheme).cost()
    }
}

/// What the works for a development of homes are sized for (1.24).
pub fn demand_of_homes(connection: &Connection, statement: &Statement) -> Option<Kva> {
    let policy = statement
        .automatic_design
        .as_ref()
        .filter(|_| connection.domestic && connection.exit_points() <= 1_000_000)?;
    let homes = connection.exit_points();
    let [chargers, heat_pumps] = [connection.chargers, connection.heat_pumps]
        .map(|count| count.unwrap_or(0).min(homes).into());
    Some(policy.housing.demand(homes.into()).max(policy.diversity().demand(
        homes.into(),
        chargers,
        heat_pumps,
    )))
}

/// Builds a scheme at each voltage, and takes the one with the lowest capital cost (1.1).
pub fn study(brief: &Brief<'_>) -> Study {
    let policy = match brief.policy() {
        Ok(policy) => policy,
        Err(need) => return Study { needs: vec![need], ..Study::default() },
    };
    let Schemes { outcomes, found } = brief.schemes(policy);
    let cheapest =
        outcomes.iter().filter_map(|(_, outcome)| outcome.as_ref().ok()).min_by_key(|s| s.cost());

    let mut needs = found.needs;
    for (poc, outcome) in &outcomes {
        let poc = poc.label();
        match (outcome, cheapest) {
            (Err(NoScheme::Infeasible(why) | NoScheme::Unknown { missing: why, .. }), None) => {
                needs.push(format!("No scheme at {poc}: {why}."));
            }
            (Err(NoScheme::Unknown { missing, at_least }), Some(best))
                if *at_least < best.cost() =>
            {
                needs.push(format!("A scheme at {poc} might be cheaper, but {missing}."));
            }
            _ => {}
        }
    }
    if let Some(best) = cheapest {
        let chain = brief.survey.map_or(brief.chain, |survey| survey.chain_for(Some(&best.plan)));
        needs.extend(Brief { chain, ..*brief }.reservations(policy, best));
    }
    Study {
        candidates: outcomes
            .iter()
            .map(|(poc, outcome)| candidate(*poc, outcome, cheapest))
            .chain(found.candidates)
            .collect(),
        design: cheapest.map(|best| best.design.clone()),
        plan: cheapest.map(|best| best.plan.clone()),
        needs,
        ..found
    }
}

impl Candidate {
    fn rejected(poc_voltage: Voltage, why: String) -> Self {
        Self {
            poc_voltage,
            cost: None,
            category: None,
            works: Vec::new(),
            rejected_because: Some(why),
            limit: None,
            would_cost: None,
            point_of_connection: None,
        }
    }
}

fn candidate(
    poc: Voltage,
    outcome: &Result<Costed, NoScheme>,
    cheapest: Option<&Costed>,
) -> Candidate {
    let scheme = match outcome {
        Ok(scheme) => scheme,
        Err(NoScheme::Infeasible(why) | NoScheme::Unknown { missing: why, .. }) => {
            return Candidate::rejected(poc, why.clone());
        }
    };
    let dearer = cheapest
        .filter(|best| best.plan.poc_voltage != poc)
        .map(|best| scheme.cost() - best.cost());
    Candidate {
        cost: Some(scheme.cost()),
        category: Some(scheme.category),
        works: scheme
            .design
            .minimum_scheme
            .items
            .iter()
            .map(|item| item.description.to_string())
            .collect(),
        rejected_because: dearer.map(|by| format!("it costs {by} more than the Minimum Scheme")),
        ..Candidate::rejected(poc, String::new())
    }
}

#[cfg(test)]
mod tests;
