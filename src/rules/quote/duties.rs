//! What falls due on a quote after its offer is made.

use jiff::Span;
use jiff::civil::Date;
use serde::Serialize;

use super::{Quote, Status};
use crate::rules::charging::ConnectionKind;
use crate::rules::reference::Reference;

/// The Development Phase of an embedded network, unless its ramp is longer (Schedule 22, 1.53).
const DEVELOPMENT_YEARS: i16 = 5;

/// Each is the name of one of the desk's lists.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[serde(rename_all = "snake_case")]
pub enum Duty {
    Claims,
    Compensation,
    Standards,
    Securities,
    Milestones,
    Conditions,
    Reinstatements,
    Settlements,
    Stranded,
    Stalled,
    Reviews,
    Disconnections,
}

impl Quote {
    /// No date depends on today's, so they hold until the quote next changes.
    pub fn duties(&self, reference: &Reference, today: Date) -> Vec<(Duty, Date)> {
        let (is_accepted, is_energised) =
            (self.status() == Status::Accepted, self.status() == Status::Energised);
        let unmet =
            Vec::from_iter(is_accepted.then(|| self.unmet_conditions()).into_iter().flatten());
        let next = unmet
            .iter()
            .filter_map(|item| item.evidence_on.or(item.remedy_by).or(item.due_on))
            .min();
        let over_on = self.ending().map(|ending| ending.on).or(self.energised_on());
        let all = [
            (Duty::Conditions, self.accepted_on().filter(|_| !unmet.is_empty())),
            (Duty::Milestones, next),
            (Duty::Standards, self.next_standard_on()),
            (Duty::Compensation, self.compensation_due_on(reference, today)),
            (
                Duty::Claims,
                self.accuracy_claim
                    .filter(|claim| claim.upheld.is_none())
                    .map(|claim| claim.made_on),
            ),
            (Duty::Securities, over_on.filter(|_| self.security_held().is_positive())),
            (Duty::Reinstatements, self.reinstatable_since),
            (Duty::Settlements, self.unsettled_since),
            (Duty::Stranded, self.stranded_since.filter(|_| !self.status().is_ending())),
            (Duty::Stalled, self.stalls_on().filter(|_| is_accepted)),
            (Duty::Reviews, self.next_review_on().filter(|_| is_energised)),
            (Duty::Disconnections, self.supply_ends_on().filter(|_| is_energised)),
        ];
        all.into_iter().filter_map(|(duty, day)| Some((duty, day?))).collect()
    }

    /// The first day on which it may be terminated for lack of progress (6.23).
    pub fn stalls_on(&self) -> Option<Date> {
        Some(self.accepted_on()?.saturating_add(Span::new().years(1)))
    }

    pub fn supply_ends_on(&self) -> Option<Date> {
        let months = Span::new().try_months(self.application.connection.temporary?.months).ok()?;
        Some(self.energised_on()?.saturating_add(months))
    }

    /// A review counts for the anniversary that it is nearest to.
    pub fn next_review_on(&self) -> Option<Date> {
        let connection = &self.application.connection;
        let start = self.energised_on().filter(|_| connection.kind == ConnectionKind::Ldno)?;
        let phase = start.saturating_add(Span::new().years(DEVELOPMENT_YEARS));
        let end = connection.ramp.iter().map(|step| step.from).fold(phase, Date::max);
        let covered =
            self.reviewed_on.map_or(start, |day| day.saturating_add(Span::new().months(6)));
        start.series(Span::new().years(1)).take_while(|&day| day <= end).find(|&day| day > covered)
    }
}
