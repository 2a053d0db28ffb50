//! One job, and the scheme that it would need at each voltage.

use super::{Costed, NoScheme, Plan, Schemes, Site, Survey, extension, pin, upgrades};
use crate::rules::charging::{Connection, ConnectionKind, ServiceWork};
use crate::rules::ledger::{Headroom, Load};
use crate::rules::statement::{AutomaticDesign, Category, Range, RateItem, Statement};
use crate::values::{Direction, Kva, Money, Number, Voltage, name_of};

pub(super) const BOTH_DIRECTIONS: &str =
    "Both directions need reinforcement, so a designer must say which drives the work.";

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
    /// Given if a modelled main is within reach of `site.location`. It takes the place of `chain`.
    pub survey: Option<&'a Survey<'a>>,
}

impl Brief<'_> {
    fn expected(&self) -> Category {
        Category::expected(self.connection, self.statement)
    }

    /// The statement's design policy, if the job is of a kind that the service designs.
    pub(super) fn policy(&self) -> Result<&AutomaticDesign, String> {
        let Self { connection, site, statement, .. } = self;
        let Some(policy) = &statement.automatic_design else {
            return Err(format!(
                "The statement `{}` has no `automatic_design` policy.",
                statement.name
            ));
        };
        let mut missing = Vec::new();
        if site.cable.is_empty() && connection.service_work() == ServiceWork::New {
            missing.push("`site.cable`, the route to the network");
        }
        let is_slight = connection.needs_only_notifying()
            || (self.expected().is_small() && connection.exports_little(connection.phases()));
        if site.asset.is_none() && !self.estimate && !is_slight {
            missing.push("`site.asset`, the nearest network asset");
        }
        if matches!(connection.kind, ConnectionKind::Unmetered | ConnectionKind::Ldno) {
            Err("Unmetered supplies and licensed networks are designed by ops.".into())
        } else if !Direction::BOTH.iter().any(|&side| connection.increase(side).is_positive()) {
            Err("No more capacity is asked for. Alterations are designed by ops.".into())
        } else if missing.is_empty() || self.survey.is_some() {
            Ok(policy)
        } else if site.location.is_some() && policy.network_study.is_none() {
            Err(format!(
                "The statement `{}` has no `network_study`, to design from a location by.",
                statement.name
            ))
        } else if site.location.is_some() {
            Err(format!(
                "Nothing is in reach: no network model has an LV main within {} m of `site.{}`.",
                Survey::reach(site, policy),
                site.moved_to().map_or("location", |_| "designer.point_of_connection")
            ))
        } else {
            Err(format!("An automatic design needs {}.", missing.join(", and ")))
        }
    }

    /// Where an existing supply comes from.
    fn present_voltage(&self) -> Voltage {
        match self.chain.first() {
            _ if self.connection.small_service().is_some() => Voltage::Lv,
            Some(nearest) => nearest.asset.details.level.lower(),
            None => self.expected().voltage(),
        }
    }

    pub(super) fn schemes(&self, policy: &AutomaticDesign) -> Schemes {
        if let Some(schemes) = self.survey.and_then(|survey| pin::schemes(self, survey)) {
            return schemes;
        }
        let brief = Brief {
            chain: if self.connection.needs_only_notifying() { &[] } else { self.chain },
            ..*self
        };
        let voltages = match self.connection.service_work() {
            ServiceWork::Nothing | ServiceWork::BiggerFuse
                if self.site.supply_voltage.is_none() =>
            {
                vec![self.present_voltage()]
            }
            // With no asset to look at, only the usual voltage for the size is tried.
            _ if brief.chain.is_empty() => vec![self.expected().voltage()],
            _ => vec![Voltage::Lv, Voltage::Hv],
        };
        let outcomes = voltages.into_iter().map(|poc| (poc, brief.scheme(policy, poc))).collect();
        Schemes { outcomes, ..Schemes::default() }
    }

    /// An HV supply that costs more than the capacity needs is the customer's Enhanced Scheme (1.11).
    fn minimum_below(&self, policy: &AutomaticDesign, plan: &Plan) -> Option<Box<Plan>> {
        self.site.supply_voltage.filter(|&asked| asked == Voltage::Hv)?;
        let site = &Site { supply_voltage: None, ..self.site.clone() };
        let schemes = Brief { site, ..*self }
            .schemes(policy)
            .outcomes
            .into_iter()
            .filter_map(|(_, scheme)| scheme.ok());
        let (least, own) =
            (schemes.min_by_key(Costed::cost)?, plan.design(self.statement, Range::Likely).ok()?);
        (least.cost() < own.minimum_scheme.cost()).then(|| least.plan.into())
    }

    pub(super) fn load(&self) -> Load {
        Load::of(self.connection, self.site.fault_level(self.connection, self.statement))
    }

    /// The assets that a POC at this voltage would load, nearest first.
    fn upstream_of(&self, poc: Voltage) -> &[Headroom<'_>] {
        let start = self.chain.iter().position(|room| room.asset.details.level.lower() == poc);
        self.answerable(start.map_or(&[], |start| &self.chain[start..]), poc)
    }

    /// Those of a chain that a POC at this voltage answers to. A small job at LV answers to nothing above its
    /// own substation.
    pub(super) fn answerable<'c, 'h>(
        &self,
        chain: &'c [Headroom<'h>],
        poc: Voltage,
    ) -> &'c [Headroom<'h>] {
        if poc == Voltage::Lv && self.connection.is_small_job(self.statement) {
            &chain[..chain.iter().take_while(|room| room.asset.is_local()).count()]
        } else {
            chain
        }
    }

    pub(super) fn scheme(
        &self,
        policy: &AutomaticDesign,
        poc: Voltage,
    ) -> Result<Costed, NoScheme> {
        let upstream = self.upstream_of(poc);
        if upstream.is_empty() && !self.chain.is_empty() {
            return Err(NoScheme::Infeasible(format!(
                "the register has no {} network at or above the site's asset",
                poc.label()
            )));
        }
        let (route, route_is_known) =
            self.site.route_to(poc, self.chain.first().map(|room| room.asset.details.level));
        let mut plan = extension::plan(self, policy, poc, route, poc == self.present_voltage())
            .map_err(NoScheme::Infeasible)?;
        plan.asset = upstream.first().map(|room| room.asset.id.clone());
        plan.upgrades = upgrades::needed(upstream, self.load()).map_err(NoScheme::Infeasible)?;
        let usual = self.connection.kind.usual_direction();
        plan.driven_by = Some(self.driver(upstream, &plan)).filter(|&side| side != usual);
        plan.minimum = self.minimum_below(policy, &plan);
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
    pub(super) fn driver(&self, upstream: &[Headroom<'_>], plan: &Plan) -> Direction {
        let (load, usual) = (self.load(), self.connection.kind.usual_direction());
        let other = usual.pick(Direction::Export, Direction::Import);
        match upgrades::overloaded(upstream, load)[..] {
            [only] => only,
            // Only fault level is short, and generation is what raises it.
            [] if plan.reinforces() && load.export_kva.is_positive() => Direction::Export,
            _ if self.connection.increase(usual) >= self.connection.increase(other) => usual,
            _ => other,
        }
    }

    /// Why a finished design may not be offered without a designer.
    pub(super) fn reservations(&self, policy: &AutomaticDesign, best: &Costed) -> Vec<String> {
        let (connection, category) = (self.connection, best.category);
        let is_looped = connection.existing.as_ref().is_some_and(|existing| existing.looped);
        let is_binding = policy.binding.iter().any(|limit| {
            limit.categories.contains(&category)
                && self.connection.size() <= limit.up_to_kva
                && best.cost() <= limit.up_to_cost
                && (limit.with_reinforcement || !best.plan.reinforces())
        });
        let upstream = self.upstream_of(best.plan.poc_voltage);
        let is_modelled = best.plan.siting.as_ref().is_some_and(|siting| siting.works.is_some());
        // A new substation's own study says nothing of the fault level at HV.
        let is_on_lv_model = is_modelled && best.plan.poc_voltage == Voltage::Lv;
        let fault_level_unchecked = self.load().fault_level_mva > Number::default()
            && !upstream.is_empty()
            && !is_on_lv_model
            && upstream.iter().all(|room| room.asset.details.fault_headroom_mva.is_none());
        let beyond_policy = format!(
            "The statement has a designer check a `{}` job of this size and cost.",
            name_of(&category)
        );
        [
            (!is_binding, beyond_policy.as_str()),
            (upgrades::overloaded(upstream, self.load()).len() > 1, BOTH_DIRECTIONS),
            (connection.phases_needed() != connection.phases(), "One phase carries at most 100 A of import and 17 kVA of export. The draft has three phases."),
            (self.expected().is_small() && best.plan.has(RateItem::Substation), "A job this small would need a substation of its own. A designer may find a better way."),
            (connection.service_work() == ServiceWork::Enlargement, "A designer must say how much of the existing supply can stay."),
            (is_looped && connection.increase(Direction::Import).is_positive(), "A looped service may have to be replaced before it carries more."),
            (best.plan.minimum.as_ref().is_some_and(|least| least.reinforces() || best.plan.reinforces()), "A designer must share reinforcement between the Minimum Scheme and the supply that is asked for."),
            (connection.step_kva.is_some_and(Kva::is_positive) && !is_on_lv_model, "Only a network model can check `connection.step_kva`. A designer must assess it."),
            (connection.disturbing_load, "A disturbing load needs a designer's assessment."),
            (fault_level_unchecked, "No asset that feeds the site has a `fault_headroom_mva`, so fault level is unchecked."),
        ]
        .into_iter()
        .filter(|(applies, _)| *applies)
        .map(|(_, need)| need.to_owned())
        .collect()
    }
}
