//! Designs routine LV and HV jobs from the statement's unit rates and the asset register.

mod accuracy;
mod comparison;
mod extension;
mod plan;
mod site;
mod upgrades;

use serde::{Deserialize, Serialize};
use utoipa::ToSchema;

pub use accuracy::{AccuracyCheck, AccuracyQuestion};
pub use comparison::{Comparison, ComparisonRequest};
pub use plan::{Plan, PriceRange};
pub use site::Site;

use crate::rules::charging::{Connection, ConnectionKind, Design};
use crate::rules::ledger::{Headroom, Load};
use crate::rules::statement::{AutomaticDesign, Category, Range, Statement};
use crate::values::{Direction, Kva, Money, Number, Voltage, name_of};

/// All that a design is made from.
#[derive(Clone, Copy)]
pub struct Brief<'a> {
    pub connection: &'a Connection,
    pub site: &'a Site,
    pub statement: &'a Statement,
    /// `site.asset` and the assets upstream of it.
    pub chain: &'a [Headroom<'a>],
    /// Only an indication is wanted, so it may be given without a named asset.
    pub estimate: bool,
}

/// What the service made of a job, and why.
#[derive(Clone, Debug, Default, Serialize, Deserialize, ToSchema)]
pub struct Study {
    /// Each scheme that was considered.
    pub candidates: Vec<Candidate>,
    /// The cheapest of them, ready to be edited and issued.
    pub design: Option<Design>,
    /// What the design is made of.
    pub plan: Option<Plan>,
    /// Why a designer must look at the job. Empty if an offer can be issued as it stands.
    pub needs: Vec<String>,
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
    fn cost(&self) -> Money {
        self.design.minimum_scheme.cost()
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
    let outcomes: Vec<_> =
        brief.voltages().into_iter().map(|poc| (poc, brief.scheme(policy, poc))).collect();
    let cheapest =
        outcomes.iter().filter_map(|(_, outcome)| outcome.as_ref().ok()).min_by_key(|s| s.cost());

    let mut needs = Vec::new();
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
    needs.extend(cheapest.into_iter().flat_map(|best| brief.reservations(policy, best)));
    Study {
        candidates: outcomes
            .iter()
            .map(|(poc, outcome)| candidate(*poc, outcome, cheapest))
            .collect(),
        design: cheapest.map(|best| best.design.clone()),
        plan: cheapest.map(|best| best.plan.clone()),
        needs,
    }
}

fn candidate(
    poc_voltage: Voltage,
    outcome: &Result<Costed, NoScheme>,
    cheapest: Option<&Costed>,
) -> Candidate {
    match outcome {
        Ok(scheme) => Candidate {
            poc_voltage,
            cost: Some(scheme.cost()),
            category: Some(scheme.category),
            works: scheme
                .design
                .minimum_scheme
                .items
                .iter()
                .map(|i| i.description.to_string())
                .collect(),
            rejected_because: cheapest.filter(|best| best.plan.poc_voltage != poc_voltage).map(
                |best| {
                    format!("it costs {} more than the Minimum Scheme", scheme.cost() - best.cost())
                },
            ),
        },
        Err(NoScheme::Infeasible(why) | NoScheme::Unknown { missing: why, .. }) => Candidate {
            poc_voltage,
            cost: None,
            category: None,
            works: Vec::new(),
            rejected_because: Some(why.clone()),
        },
    }
}

impl Brief<'_> {
    fn expected(&self) -> Category {
        Category::expected(self.connection, self.statement)
    }

    /// The statement's design policy, if the job is of a kind that the service designs.
    fn policy(&self) -> Result<&AutomaticDesign, String> {
        let Self { connection, site, statement, .. } = self;
        let Some(policy) = &statement.automatic_design else {
            return Err(format!(
                "The statement `{}` has no `automatic_design` policy.",
                statement.name
            ));
        };
        let mut missing = Vec::new();
        if site.cable.is_empty() {
            missing.push("`site.cable`, the route to the network");
        }
        if site.asset.is_none() && !self.estimate && !self.expected().is_small() {
            missing.push("`site.asset`, the nearest network asset");
        }
        if matches!(connection.kind, ConnectionKind::Unmetered | ConnectionKind::Ldno) {
            Err("Unmetered supplies and licensed networks are designed by ops.".into())
        } else if !Direction::BOTH.iter().any(|&side| connection.increase(side).is_positive()) {
            Err("No more capacity is asked for. Alterations are designed by ops.".into())
        } else if missing.is_empty() {
            Ok(policy)
        } else {
            Err(format!("An automatic design needs {}.", missing.join(", and ")))
        }
    }

    /// With no asset to look at, only the usual voltage for the size is tried.
    fn voltages(&self) -> Vec<Voltage> {
        if self.chain.is_empty() {
            vec![self.expected().voltage()]
        } else {
            vec![Voltage::Lv, Voltage::Hv]
        }
    }

    fn load(&self) -> Load {
        Load::of(self.connection, self.site.fault_level(self.connection, self.statement))
    }

    /// The assets that a POC at this voltage would load, nearest first.
    fn upstream_of(&self, poc: Voltage) -> &[Headroom<'_>] {
        let start = self.chain.iter().position(|room| room.asset.details.level.lower() == poc);
        start.map_or(&[], |start| &self.chain[start..])
    }

    fn scheme(&self, policy: &AutomaticDesign, poc: Voltage) -> Result<Costed, NoScheme> {
        let upstream = self.upstream_of(poc);
        if upstream.is_empty() && !self.chain.is_empty() {
            return Err(NoScheme::Infeasible(format!(
                "the register has no {} network at or above the site's asset",
                poc.label()
            )));
        }
        let (route, route_is_known) =
            self.site.route_to(poc, self.chain.first().map(|room| room.asset.details.level));
        let mut plan = extension::plan(self, policy, poc, route).map_err(NoScheme::Infeasible)?;
        plan.asset = upstream.first().map(|room| room.asset.id.clone());
        plan.upgrades = upgrades::needed(upstream, self.load()).map_err(NoScheme::Infeasible)?;
        let usual = self.connection.kind.usual_direction();
        plan.driven_by = Some(self.driver(upstream, &plan)).filter(|&side| side != usual);
        let design = plan
            .design(self.statement, Range::Likely)
            .map_err(|missing| NoScheme::Unknown { missing, at_least: Money::ZERO })?;
        if !route_is_known {
            // The site's asset is its nearest, so the route to HV is no shorter than this one.
            let missing = "`site.hv_cable`, the route to the HV network, is not given".into();
            return Err(NoScheme::Unknown { missing, at_least: design.minimum_scheme.cost() });
        }
        Ok(Costed { category: Category::of_design(self.connection, &design), plan, design })
    }

    /// The direction that makes the reinforcement necessary, whose increase is Required Capacity.
    fn driver(&self, upstream: &[Headroom<'_>], plan: &Plan) -> Direction {
        let (load, usual) = (self.load(), self.connection.kind.usual_direction());
        match upgrades::overloaded(upstream, load)[..] {
            [only] => only,
            // Only fault level is short, and generation is what raises it.
            [] if !plan.upgrades.is_empty() && load.export_kva.is_positive() => Direction::Export,
            _ if self.connection.increase(usual).is_positive() => usual,
            _ => usual.pick(Direction::Export, Direction::Import),
        }
    }

    /// Why a finished design may not be offered without a designer.
    fn reservations(&self, policy: &AutomaticDesign, best: &Costed) -> Vec<String> {
        let category = best.category;
        let is_binding = policy.binding.iter().any(|limit| {
            limit.categories.contains(&category)
                && self.connection.size() <= limit.up_to_kva
                && best.cost() <= limit.up_to_cost
                && (limit.with_reinforcement || best.plan.upgrades.is_empty())
        });
        let upstream = self.upstream_of(best.plan.poc_voltage);
        let fault_level_unchecked = self.load().fault_level_mva > Number::default()
            && !upstream.is_empty()
            && upstream.iter().all(|room| room.asset.details.fault_headroom_mva.is_none());
        let beyond_policy = format!(
            "The statement has a designer check a `{}` job of this size and cost.",
            name_of(&category)
        );
        [
            (!is_binding, beyond_policy.as_str()),
            (upgrades::overloaded(upstream, self.load()).len() > 1, "Both directions need reinforcement, so a designer must say which drives the work."),
            (self.connection.disturbing_load, "A disturbing load needs a designer's assessment."),
            (fault_level_unchecked, "No asset that feeds the site has a `fault_headroom_mva`, so fault level is unchecked."),
        ]
        .into_iter()
        .filter(|(applies, _)| *applies)
        .map(|(_, need)| need.to_owned())
        .collect()
    }
}

#[cfg(test)]
mod tests;
