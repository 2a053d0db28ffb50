//! Designs a job from its location, on the models of the substations about it.
//!
//! `choices` says what could be built, `search` finds the cheapest that keeps every limit, and `bill`
//! makes a plan of that.

mod base;
mod bill;
mod choices;
mod family;
mod scheme;
mod search;
mod site_plan;
mod survey;

#[cfg(test)]
mod tests;

use std::cell::OnceCell;

use serde::{Deserialize, Serialize};
use serde_with::skip_serializing_none;
use utoipa::ToSchema;

pub use site_plan::SitePlan;
pub use survey::{Substation, Survey};

use super::{Brief, Costed, NoScheme, Schemes, Site, extension};
use crate::rules::mains::{
    Addition, Check, Layout, Location, Mains, Reinforcement, Route, Standards, Works,
};

use crate::values::{Code, Money, Voltage};
use choices::Choices;
use search::Search;

/// Where a job's works are, and how they stand against the statement's limits.
#[skip_serializing_none]
#[derive(Clone, Debug, Serialize, Deserialize, ToSchema)]
pub struct Siting {
    /// The substation whose model was studied. An HV supply is taken from beside it.
    pub substation: Code,
    pub model_version: u32,
    pub point_of_connection: Location,
    /// Left out where no cable is laid, or where `site.hv_cable` is the route.
    pub route: Option<Route>,
    /// For a point of connection at LV.
    pub works: Option<Works>,
    pub checks: Vec<Check>,
    /// The same with one of the premises at its own peak, where that is more than it draws in `checks`.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub peak_checks: Vec<Check>,
    /// Reinforcement that accepted offers are to bring, without which this job would not fit.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub relies_on: Vec<Reinforcement>,
}

/// All that is needed to solve a study again.
#[derive(Clone, Debug, Serialize, Deserialize, ToSchema)]
pub struct StudiedCase {
    pub substation: Code,
    pub model_version: u32,
    pub statement: Code,
    pub statement_version: u32,
    pub accepted: Vec<Addition>,
    pub job: Option<Addition>,
}

impl StudiedCase {
    /// With the job's number among the supplies.
    pub fn layout<'a>(
        &self,
        mains: &'a Mains,
        standards: Standards<'a>,
    ) -> (Layout<'a>, Option<usize>) {
        let standards = self.job.as_ref().map_or(standards, |job| standards.as_for(&job.works));
        let mut layout = Layout::new(mains, standards, &self.accepted, None);
        let supply = self.job.as_ref().and_then(|job| layout.add(job));
        (layout, supply)
    }
}

/// Nothing, if the statement or the site gives no basis for a study.
pub(super) fn schemes(brief: &Brief<'_>, survey: &Survey<'_>) -> Option<Schemes> {
    let choices = Choices::new(brief, survey, Standards::of(brief.statement)?)?;
    let bases = Vec::from_iter(survey.substations.iter().map(|_| OnceCell::new()));
    let high = choices.lays_cable().then(|| new_substation(&choices));
    let ceiling = high.as_ref().and_then(|high| Some(high.as_ref().ok()?.cost()));
    let (low, found) = match extension::allows(brief, choices.standards.policy, Voltage::Lv) {
        Ok(()) => Search::new(&choices, &bases, ceiling.unwrap_or(Money::LIMIT)).conclude(),
        Err(why) => (Err(NoScheme::Infeasible(why)), Default::default()),
    };
    choices.widen(low.as_ref().map_or(Money::LIMIT, Costed::cost));
    // A substation is no answer to what the model cannot say.
    let high = high.filter(|_| !matches!(low, Err(NoScheme::Unknown { .. })));
    let outcomes = [(Voltage::Lv, low)].into_iter().chain(high.map(|high| (Voltage::Hv, high)));
    Some(Schemes { outcomes: outcomes.collect(), found })
}

/// From the register. Models have no HV cables, but the nearest transformer is sure to have one.
fn new_substation(choices: &Choices<'_>) -> Result<Costed, NoScheme> {
    let (brief, from) = (choices.brief, choices.router.start());
    let places = choices.survey.substations.iter().flat_map(|substation| {
        substation.mains.transformers().filter_map(move |(_, at)| Some((substation, at?)))
    });
    let unplaced = || NoScheme::Unknown {
        missing: "no model says where its transformer is".into(),
        at_least: Money::LIMIT,
    };
    let (substation, at) = places
        .min_by(|a, b| from.metres_to(a.1).total_cmp(&from.metres_to(b.1)))
        .ok_or_else(unplaced)?;
    let route = brief.site.hv_cable.is_empty().then(|| choices.router.route(at));
    let hv_cable = route.as_ref().map_or(&brief.site.hv_cable, |route| &route.runs).clone();
    let site = &Site { hv_cable, ..brief.site.clone() };
    let mut scheme = Brief { site, chain: &substation.chain, ..*brief }
        .scheme(choices.standards.policy, Voltage::Hv)?;
    scheme.plan.siting = Some(Box::new(Siting {
        substation: substation.mains.asset.clone(),
        model_version: substation.mains.version,
        point_of_connection: Location::of(at),
        route,
        works: None,
        checks: Vec::new(),
        peak_checks: Vec::new(),
        relies_on: Vec::new(),
    }));
    Ok(scheme)
}
