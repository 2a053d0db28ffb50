//! One-off works, abortive works and outage services (sections 8, 10, 13 and 17).

use serde::Deserialize;
use utoipa::ToSchema;

use super::fees::{Labour, add_labour};
use super::priced::{MOST_LINES, Working};
use super::{Calculation, TransmissionStatement};
use crate::values::{Code, Line, Money, Percent};

#[derive(Clone, Debug, Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
pub struct OneOffRequest {
    pub statement: Option<Code>,
    #[serde(default)]
    pub items: Vec<OneOffItem>,
    /// Overtime for an outage, at the charge-out rates.
    #[serde(default)]
    pub labour: Vec<Labour>,
    /// The "reasonable return" of 8.2. Default: the statement's rate of return.
    pub return_percent: Option<Percent>,
}

#[derive(Clone, Debug, Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
pub struct OneOffItem {
    pub kind: OneOffKind,
    pub description: Line,
    /// For a write-off, the asset's remaining NAV.
    pub cost: Money,
}

#[derive(Clone, Copy, Debug, Deserialize, ToSchema)]
#[serde(rename_all = "snake_case")]
pub enum OneOffKind {
    Works,
    Diversion,
    Intertrip,
    Abortive,
    WriteOff,
    Outage,
    /// Reinforcement that was under way when the construction agreement was terminated.
    TerminatedReinforcement,
}

impl OneOffKind {
    /// The paragraph, the reason, and whether a return is added.
    fn treatment(self) -> (&'static str, &'static str, bool) {
        match self {
            Self::Works => ("8.2", "One-off works are charged at cost, with a return.", true),
            Self::Diversion => ("8.4", "A diversion is charged as one-off works.", true),
            Self::Intertrip => (
                "8.5",
                "A Category 1 or 3 inter-tripping scheme is charged as one-off works.",
                true,
            ),
            Self::Abortive => {
                ("8.6", "Work that is no longer needed (10.1) is charged as one-off works.", true)
            }
            Self::WriteOff => {
                ("8.3", "All of a redundant asset's remaining NAV is charged.", false)
            }
            Self::Outage => {
                ("13.1", "The cost of rearranging or adding to an outage is passed on.", false)
            }
            Self::TerminatedReinforcement => {
                ("17.1", "The cost incurred up to termination is passed on.", false)
            }
        }
    }
}

impl Calculation for OneOffRequest {
    fn statement(&self) -> Option<&Code> {
        self.statement.as_ref()
    }

    fn work(&self, figures: &TransmissionStatement, working: &mut Working) {
        working.faults.require(
            !self.items.is_empty() || !self.labour.is_empty(),
            "/items",
            "must have an entry, unless `labour` does",
        );
        working.faults.at_most("/items", &self.items, MOST_LINES);
        let mut earning = Money::ZERO;
        for (index, item) in self.items.iter().enumerate().take(MOST_LINES) {
            let (cost, (paragraph, reason, earns)) = (
                working.amount(format_args!("/items/{index}/cost"), item.cost),
                item.kind.treatment(),
            );
            working.add(&item.description, cost, paragraph, reason);
            earning = if earns { earning + cost } else { earning };
        }
        add_labour(&self.labour, figures, working);
        let percent = self.return_percent.unwrap_or(figures.return_percent);
        if working.faults.percent("/return_percent", percent) && earning.is_positive() {
            working.add(
                "Return",
                percent.of(earning),
                "8.2",
                format_args!("{percent} of {earning}."),
            );
            let silent = "The statement gives no figure for a reasonable return (8.2), so its rate of return on NAV was used.";
            working.warnings.extend(self.return_percent.is_none().then(|| silent.into()));
        }
    }
}
