//! Designs a job from its location, on the models of the substations about it.
//!
//! `choices` says what could be built, `search` finds the cheapest that keeps every limit, and `bill`
//! makes a plan of that.

mod base;
mod bill;
mod choices;
mod family;
mod new_substation;
mod scheme;
mod search;
mod site_plan;
mod survey;

#[cfg(test)]
mod tests;

use std::borrow::Cow;
use std::cell::OnceCell;

use serde::{Deserialize, Serialize};
use serde_with::skip_serializing_none;
use utoipa::ToSchema;

pub use site_plan::SitePlan;
pub use survey::{Substation, Survey};

use super::{Brief, Costed, NoScheme, Schemes, Study, extension};
use crate::rules::charging::Connection;
use crate::rules::flow::Point;
use crate::rules::mains::{
    Addition, Case, Check, Layout, Location, Mains, Protection, Reinforcement, Route, Standards,
    Works,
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
    /// For a supply at LV.
    pub works: Option<Works>,
    pub checks: Vec<Check>,
    /// The same with one of the premises at its own peak, where that is more than it draws in `checks`.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub peak_checks: Vec<Check>,
    pub protection: Option<Protection>,
    /// The lines of the accepted offers' new mains that it is fed through.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub earlier_mains: Vec<Vec<Point>>,
    /// Reinforcement that accepted offers are to bring, without which this job would not fit.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub relies_on: Vec<Reinforcement>,
}

impl Siting {
    /// Puts a solved case's checks in the siting, as its applicant may see them, and in the study, as ops do.
    fn record(&mut self, case: &mut Case<'_>, supply: usize, study: &mut Study) {
        let (usual, at_peak) = (case.measures(Some(supply)), case.measures_at_peak(supply));
        [study.checks, self.checks] = case.checks(usual, Some(supply));
        [study.peak_checks, self.peak_checks] = case.checks(at_peak, Some(supply));
        self.protection = case.protection(supply);
    }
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
    fn new(choices: &Choices<'_>, substation: &Substation<'_>, job: Option<Addition>) -> Self {
        Self {
            substation: substation.mains.asset.clone(),
            model_version: substation.mains.version,
            statement: choices.brief.statement.name.clone(),
            statement_version: choices.survey.statement_version,
            accepted: substation.accepted.clone(),
            job,
        }
    }

    /// The network that was studied, given the model of its substation.
    pub fn network<'m>(&self, mains: &'m Mains) -> Option<Cow<'m, Mains>> {
        match self.job.as_ref().or(self.accepted.first()) {
            Some(offer) => mains.network_for(&offer.works),
            None => Some(Cow::Borrowed(mains)),
        }
    }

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
    let least_cost = |outcome: &Option<Result<Costed, NoScheme>>| match outcome {
        Some(Ok(scheme)) => scheme.cost(),
        _ => Money::LIMIT,
    };
    let mut high = choices.lays_cable().then(|| new_substation::from_register(&choices));
    let ceiling = least_cost(&high);
    let (mut low, mut found) = at_low_voltage(&choices, ceiling);

    // A new substation is studied only once it looks the cheapest, and may then prove dearer.
    if let (Err(NoScheme::Infeasible(_)), Some(Ok(scheme))) = (&low, &mut high) {
        let mut own = Study::default();
        new_substation::study(&choices, scheme, &mut own);
        if scheme.cost() > ceiling {
            (low, found) = at_low_voltage(&choices, scheme.cost());
        }
        if low.is_err() && own.case.is_some() {
            (found.case, found.checks, found.peak_checks) = (own.case, own.checks, own.peak_checks);
        }
        found.needs.extend(own.needs.into_iter().filter(|_| low.is_err()));
    }
    choices.widen(low.as_ref().map_or(Money::LIMIT, Costed::cost));
    // A substation is no answer to what the model cannot say, or to a fault that is the operator's to mend.
    if low.as_ref().map_or_else(|why| matches!(why, NoScheme::Unknown { .. }), Costed::has_remedy) {
        high = None;
    }
    let outcomes = [(Voltage::Lv, low)].into_iter().chain(high.map(|high| (Voltage::Hv, high)));
    Some(Schemes { outcomes: outcomes.collect(), found })
}

/// The cheapest scheme at LV for less than a ceiling: on the phases that the job needs, or on three if the
/// applicant has left that open.
fn at_low_voltage(choices: &Choices<'_>, ceiling: Money) -> (Result<Costed, NoScheme>, Study) {
    fn search(choices: &Choices<'_>, ceiling: Money) -> (Result<Costed, NoScheme>, Study) {
        let bases = Vec::from_iter(choices.survey.substations.iter().map(|_| OnceCell::new()));
        Search::new(choices, &bases, ceiling).conclude()
    }
    let (brief, survey) = (choices.brief, choices.survey);
    if let Err(why) = extension::allows(brief, choices.standards.policy, Voltage::Lv) {
        return (Err(NoScheme::Infeasible(why)), Study::default());
    }
    let (least, mut found) = search(choices, ceiling);
    // If the first scheme that was tried has passed, three phases could only cost more.
    let is_in_doubt = matches!(least, Err(NoScheme::Unknown { .. }));
    if !brief.connection.may_be_given_three_phases() || found.candidates.is_empty() || is_in_doubt {
        return (least, found);
    }
    let connection = &Connection { phases: Some(3), ..brief.connection.clone() };
    let brief = &Brief { connection, ..*brief };
    let ceiling = least.as_ref().map_or(ceiling, Costed::cost);
    let on_three =
        Choices::new(brief, survey, choices.standards).map(|choices| search(&choices, ceiling));
    match on_three {
        Some((Ok(scheme), mut other)) if scheme.cost() < ceiling => {
            found.candidates.append(&mut other.candidates);
            (Ok(scheme), Study { candidates: found.candidates, ..other })
        }
        _ => (least, found),
    }
}
