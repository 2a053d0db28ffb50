//! A free-standing request for a charge.

use jiff::civil::Date;
use serde::{Deserialize, Serialize};
use utoipa::ToSchema;

use super::{Charge, Connection, Design, Job};
use crate::rules::calendar::Region;
use crate::rules::statement::Statements;
use crate::values::{Code, Faults};

/// A connection and its design, to be priced without making a quote.
#[derive(Clone, Debug, Serialize, Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
pub struct ChargeRequest {
    /// Whose figures to use. Default: the operator's current statement.
    pub statement: Option<Code>,
    /// Default: the statement's.
    pub region: Option<Region>,
    /// Picks the edition of Schedule 22 and the version of the statement. Default: today.
    pub application_date: Option<Date>,
    pub connection: Connection,
    pub design: Design,
    pub what_if: Option<WhatIf>,
}

/// Departures from the rules in force, for study. An offer never has any.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, ToSchema)]
#[serde(deny_unknown_fields, default)]
pub struct WhatIf {
    /// `false` leaves out the high-cost project threshold (1.15).
    pub high_cost_threshold: bool,
    /// `true` applies option 3 of the draft change DCP 172 to voltage rise.
    pub dcp172_option_3: bool,
}

impl Default for WhatIf {
    fn default() -> Self {
        Self { high_cost_threshold: true, dcp172_option_3: false }
    }
}

impl ChargeRequest {
    pub fn price(&self, statements: &Statements, today: Date) -> Result<Charge, Faults> {
        if self.design.curtailment.is_some() {
            return Err(Faults::one("/design/curtailment", "applies only to a quote"));
        }
        let application_date = self.application_date.unwrap_or(today);
        let name = self.statement.as_deref().unwrap_or_else(|| statements.current_name(today));
        let date_field =
            if self.application_date.is_some() { "/application_date" } else { "/statement" };
        let statement = statements.in_force(name, application_date, date_field)?;
        super::price(&Job {
            region: self.region.unwrap_or(statement.figures.region),
            what_if: self.what_if.unwrap_or_default(),
            ..Job::new(statement, application_date, &self.connection, &self.design)
        })
    }
}
