//! What an applicant sends (2.7, 3.11).

use std::collections::BTreeSet;

use jiff::Timestamp;
use jiff::civil::Date;
use serde::{Deserialize, Serialize};
use serde_with::skip_serializing_none;
use utoipa::ToSchema;

use super::Curtailable;
use crate::rules::charging::{self, Charge, Connection, ConnectionKind, Design};
use crate::rules::design::{self, Site};
use crate::rules::premises::Premises;
use crate::rules::statement::{Requirement, Statement};
use crate::values::{Code, Direction, Faults, FileId, Line, Prose, QuoteId, Totals};

/// A pin that moves further than this is on another site.
const SAME_SITE_METRES: f64 = 25.0;

/// An application, and what ops may send with it.
#[derive(Clone, Debug, Serialize, Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
pub struct QuoteRequest {
    pub kind: Kind,
    pub applicant: Applicant,
    pub agent: Option<Agent>,
    /// The ICP that will do the contestable work, if one is appointed.
    pub icp: Option<Line>,
    pub premises: Premises,
    pub connection: Connection,
    pub site: Option<Site>,
    pub curtailable: Option<Curtailable>,
    /// The day by which the connection is wanted.
    pub required_by: Option<Date>,
    /// Any of these sends the job to a designer.
    pub speculative_signs: Option<BTreeSet<SpeculativeSign>>,
    /// The applicant's other offer for the same job: a Connection Offer if this is a POC offer, or
    /// the reverse. The two share one claim on capacity, and only one can be accepted.
    pub linked_to: Option<QuoteId>,
    /// Ops only. Issues the offer in this call.
    pub design: Option<Design>,
    /// Ops only: when the complete application arrived. Default: now.
    pub application_date: Option<Timestamp>,
    /// Ops only. Default: the operator's current statement.
    pub statement: Option<Code>,
    /// Ops only: whose quote it is. Default: the caller's organisation.
    pub organisation: Option<Code>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize, ToSchema)]
#[serde(rename_all = "snake_case")]
pub enum Kind {
    BudgetEstimate,
    FeasibilityStudy,
    ConnectionOffer,
    PocOffer,
}

/// An application as it now stands.
#[skip_serializing_none]
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, ToSchema)]
pub struct Application {
    pub applicant: Applicant,
    pub agent: Option<Agent>,
    pub icp: Option<Line>,
    pub premises: Premises,
    pub connection: Connection,
    pub site: Site,
    pub curtailable: Option<Curtailable>,
    pub required_by: Option<Date>,
    pub speculative_signs: Option<BTreeSet<SpeculativeSign>>,
}

/// The grounds on which an operator may judge a development speculative (Schedule 22, 1.39).
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize, ToSchema)]
#[serde(rename_all = "snake_case")]
pub enum SpeculativeSign {
    LoadUnknown,
    PhasingUnclear,
    ForFutureExpansion,
    ForLaterPhases,
    InfrastructureOnly,
}

#[skip_serializing_none]
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
pub struct Applicant {
    pub name: Line,
    pub email: Line,
    pub phone: Option<Line>,
    /// For letters and invoices. Default: that of the premises.
    pub address: Option<Prose>,
}

/// Someone who applies on the applicant's behalf (2.2).
#[skip_serializing_none]
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
pub struct Agent {
    pub name: Line,
    pub email: Line,
    /// Identifies the written evidence of appointment. The application is incomplete without it.
    pub authority: Option<Line>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, ToSchema)]
pub struct Attachment {
    pub id: FileId,
    pub name: Code,
    pub bytes: usize,
    pub added_at: Timestamp,
}

impl Kind {
    /// A formal offer, which can be accepted.
    pub fn is_offer(self) -> bool {
        matches!(self, Self::ConnectionOffer | Self::PocOffer)
    }

    pub fn price(self, charge: &Charge) -> Totals {
        if self == Self::PocOffer { charge.non_contestable_only } else { charge.all_works }
    }
}

impl QuoteRequest {
    /// The first field given that only ops may send.
    pub fn staff_only_field(&self) -> Option<&'static str> {
        [
            ("design", self.design.is_some()),
            ("application_date", self.application_date.is_some()),
            ("statement", self.statement.is_some()),
            ("organisation", self.organisation.is_some()),
            ("site.designer", self.site.as_ref().is_some_and(|site| site.designer.is_some())),
        ]
        .into_iter()
        .find_map(|(field, given)| given.then_some(field))
    }

    pub fn application(&self) -> Application {
        Application {
            applicant: self.applicant.clone(),
            agent: self.agent.clone(),
            icp: self.icp.clone(),
            premises: self.premises.clone(),
            connection: self.connection.clone(),
            site: self.site.clone().unwrap_or_default(),
            curtailable: self.curtailable,
            required_by: self.required_by,
            speculative_signs: self.speculative_signs.clone(),
        }
    }
}

impl Application {
    /// Works out the import that is left unsaid. A developer who gives only a number of homes gets
    /// their diversified demand (1.24 of Schedule 22).
    pub fn fill_in(&mut self, statement: &Statement) {
        let connection = &mut self.connection;
        connection.allow_for_charging();
        let is_development =
            connection.exit_points() > 1 || connection.heat_pumps.or(connection.chargers).is_some();
        if connection.kind == ConnectionKind::Demand && is_development && !connection.undiversified
        {
            connection.import_kva =
                connection.import_kva.or(design::demand_of_homes(connection, statement));
        }
    }

    pub fn faults(&self, design: Option<&Design>, applied_on: Date) -> Faults {
        let connection = &self.connection;
        let usual = match connection.kind {
            ConnectionKind::Mixed if connection.import_kva.is_none() => Direction::Export,
            kind => kind.usual_direction(),
        };
        let direction = design.and_then(|design| design.driven_by).unwrap_or(usual);
        let mut faults = charging::check_connection(connection, direction, applied_on);
        if let Some(curtailable) = self.curtailable.filter(|_| faults.is_empty()) {
            faults.extend(curtailable.faults(connection, applied_on));
        }
        faults.extend(self.site.faults());
        self.required_by.map(|day| faults.date("/required_by", day));
        self.check_contacts(&mut faults);
        faults
    }

    pub fn check_contacts(&self, faults: &mut Faults) {
        faults.email("/applicant/email", &self.applicant.email);
        self.agent.as_ref().map(|agent| faults.email("/agent/email", &agent.email));
    }

    pub fn postal_address(&self) -> Prose {
        self.applicant.address.clone().unwrap_or_else(|| self.premises.full_address())
    }

    /// Each field that is lacking before the application counts as complete, and what it is.
    pub fn missing(
        &self,
        statement: &Statement,
        has_files: bool,
    ) -> Vec<(&'static str, &'static str)> {
        let (connection, asks) = (&self.connection, |what| statement.requires.contains(&what));
        let asks_of_homes = asks(Requirement::HeatPumpsAndChargers) && connection.domestic;
        [
            (
                "agent.authority",
                "Written evidence of the agent's appointment",
                self.lacks_authority(),
            ),
            (
                "required_by",
                "The day by which the connection is wanted",
                asks(Requirement::RequiredBy) && self.required_by.is_none(),
            ),
            (
                "premises.mpan",
                "The number of the existing meter point",
                asks(Requirement::Mpan)
                    && connection.existing.is_some()
                    && self.premises.mpan.is_none(),
            ),
            (
                "connection.heat_pumps",
                "How many homes have a heat pump",
                asks_of_homes && connection.heat_pumps.is_none(),
            ),
            (
                "connection.chargers",
                "How many homes have a car charger",
                asks_of_homes && connection.chargers.is_none(),
            ),
            (
                "site.location",
                "Where the meter will be",
                asks(Requirement::Location) && self.site.location.is_none(),
            ),
            ("files", "A plan of the site", asks(Requirement::Files) && !has_files),
            (
                "speculative_signs",
                "Whether the development is speculative in any way",
                asks(Requirement::SpeculativeSigns) && self.speculative_signs.is_none(),
            ),
        ]
        .into_iter()
        .filter_map(|(field, what, is_missing)| is_missing.then_some((field, what)))
        .collect()
    }

    pub fn lacks_authority(&self) -> bool {
        self.agent.as_ref().is_some_and(|agent| agent.authority.is_none())
    }

    pub fn is_speculative(&self) -> bool {
        self.speculative_signs.as_ref().is_some_and(|signs| !signs.is_empty())
    }

    pub fn with_contacts_of(&self, other: &Self) -> Self {
        let Self { applicant, agent, icp, .. } = other.clone();
        Self { applicant, agent, icp, ..self.clone() }
    }

    pub fn differs_only_in_contacts(&self, other: &Self) -> bool {
        self.with_contacts_of(other) == *other
    }

    pub fn is_same_site(&self, other: &Self) -> bool {
        let (ours, theirs) = (&self.premises, &other.premises);
        let same_place = match ours.postcode.as_ref().zip(theirs.postcode.as_ref()) {
            Some((a, b)) => a == b,
            None => ours.address.eq_ignore_ascii_case(&theirs.address),
        };
        let pins = self.site.pin().zip(other.site.pin());
        same_place
            && pins.is_none_or(|(a, b)| a.metres_to(b) <= SAME_SITE_METRES)
            && ours.region.zip(theirs.region).is_none_or(|(a, b)| a == b)
    }
}
