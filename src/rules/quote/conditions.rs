//! An offer's conditions and milestones, and how far each has been met.

use jiff::Span;
use jiff::civil::Date;
use serde::{Deserialize, Serialize};
use serde_with::skip_serializing_none;
use utoipa::ToSchema;

use super::{Kind, OfferInputs, Quote};
use crate::rules::charging::{Charge, ConnectionKind, Work};
use crate::rules::statement::{Applies, Condition, ConditionPolicy};
use crate::values::{Code, Direction, Line};

/// When each condition of a POC offer was met (3.3, 3.21). All must be before energisation.
#[derive(Clone, Copy, Debug, Serialize, ToSchema)]
pub struct Conditions {
    pub accreditation: Option<Date>,
    pub design_approval: Option<Date>,
    pub adoption_agreement: Option<Date>,
}

/// It is kept by name, and so outlasts a revision of the offer.
#[skip_serializing_none]
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Progress {
    pub evidence: Option<Line>,
    pub evidence_on: Option<Date>,
    pub met_on: Option<Date>,
    pub extended_to: Option<Date>,
    pub remedy_by: Option<Date>,
}

/// A condition as it stands today.
#[derive(Clone, Debug, Serialize, ToSchema)]
pub struct ChecklistItem {
    pub name: Code,
    pub description: Line,
    pub blocks_energisation: bool,
    /// For a milestone, once the offer is accepted.
    pub due_on: Option<Date>,
    pub evidence: Option<Line>,
    pub evidence_on: Option<Date>,
    pub met_on: Option<Date>,
    /// The last day of a remedy notice.
    pub remedy_by: Option<Date>,
}

impl OfferInputs {
    /// The statement's conditions that apply, and then the design's own.
    pub fn conditions(
        &self,
        kind: Kind,
        charge: &Charge,
        policy: &ConditionPolicy,
    ) -> Vec<Condition> {
        if !kind.is_offer() {
            return Vec::new();
        }
        let (connection, design) = (self.connection(), &self.design);
        let [import, export] = Direction::BOTH.map(|side| {
            Some(connection.capacity(side))
                .filter(|_| connection.increase(side).is_positive())
                .unwrap_or_default()
        });
        let is_assessed = policy.needs_assessment(self.region, export)
            || design.transmission.is_some_and(|passed| passed.statement_of_works_fee.is_some());
        let applies = |to| match to {
            Applies::Never => false,
            Applies::PocOffer => kind == Kind::PocOffer,
            Applies::LandRights => {
                charge.lines.iter().any(|line| line.work == Some(Work::LandRights))
            }
            Applies::Security => charge.security.is_some(),
            Applies::TransmissionAssessment => is_assessed,
            Applies::NewMeter => {
                connection.existing.is_none()
                    && !matches!(connection.kind, ConnectionKind::Unmetered | ConnectionKind::Ldno)
            }
            Applies::NewSubstation => {
                design.quantities.and_then(|quantities| quantities.substations) > Some(0)
            }
            Applies::EarlierWorks => self.awaits_earlier_works,
            Applies::Generator => export.is_positive() && !connection.exports_little(self.phases()),
            Applies::NotSmall => !charge.category.is_free(),
            Applies::Large => is_assessed || policy.is_large(import, export),
        };
        let stated = policy.all().filter(|one| {
            one.applies.is_none_or(applies)
                && design.conditions.iter().all(|own| own.name != one.name)
        });
        let own = design.conditions.iter().map(|own| Condition {
            blocks_energisation: policy
                .all()
                .any(|one| one.name == own.name && one.blocks_energisation),
            ..own.clone()
        });
        stated.map(|one| Condition { applies: None, ..one.clone() }).chain(own).collect()
    }
}

impl Kind {
    /// Release 0.1.0 stored none with an offer. It had a POC offer's three, and no other.
    pub fn conditions(self, stored: Option<&[Condition]>) -> Vec<&Condition> {
        let of_poc =
            |one: &&Condition| self == Self::PocOffer && one.applies == Some(Applies::PocOffer);
        stored.map_or_else(|| ConditionPolicy::USUAL.all().filter(of_poc).collect(), Vec::from_iter)
    }
}

impl Quote {
    pub fn checklist(&self) -> Vec<ChecklistItem> {
        let item = |condition: &Condition| {
            let Progress { evidence, evidence_on, met_on, extended_to, remedy_by } =
                self.progress.get(&condition.name).cloned().unwrap_or_default();
            let due_on = self.accepted_on().zip(condition.due_months);
            ChecklistItem {
                name: condition.name.clone(),
                description: condition.description.clone(),
                blocks_energisation: condition.blocks_energisation,
                due_on: extended_to.or(due_on.map(|(day, months)| {
                    day.saturating_add(Span::new().months(i16::from(months)))
                })),
                evidence,
                evidence_on,
                met_on,
                remedy_by,
            }
        };
        self.terms()
            .into_iter()
            .flat_map(|terms| self.kind.conditions(terms.conditions.as_deref()))
            .map(item)
            .collect()
    }

    pub fn unmet_conditions(&self) -> impl Iterator<Item = ChecklistItem> + use<> {
        self.checklist().into_iter().filter(|item| item.met_on.is_none())
    }

    pub fn poc_conditions(&self) -> Option<Conditions> {
        let met = |name| self.progress.get(&Code::own(name)).and_then(|progress| progress.met_on);
        let has_begun = self.accepted_on().is_some() || !self.progress.is_empty();
        (self.kind == Kind::PocOffer && has_begun).then(|| Conditions {
            accreditation: met("accreditation"),
            design_approval: met("design_approval"),
            adoption_agreement: met("adoption_agreement"),
        })
    }
}
