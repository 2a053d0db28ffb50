//! The Connection Charge: DCUSA Schedule 22, and the additions of an operator's own statement.
//!
//! Paragraphs 1.x are Schedule 22's. Paragraphs 4.x, 6.x and 7.x are those of the SHEPD statement.

mod additions;
mod allocation;
mod apportionment;
mod category;
mod charge;
mod check;
mod connection;
mod design;
mod edition;
mod enhanced;
mod flexible;
mod high_cost;
mod notes;
mod pass_through;
mod reinforcement;
mod request;
mod scheme;
mod service;
mod small_premises;
mod vat;
mod voltage;

use jiff::civil::Date;

pub use charge::{Basis, Breakdown, Charge, ChargeLine, LineKind};
pub use check::{MOST_HISTORY, check_connection};
pub use connection::{Connection, ConnectionKind, EarlierIncrease, service_kva};
pub use design::{Design, Quantities, RecoveredEquipment, Reinforces, SecondComerPayment};
pub use edition::Edition;
pub use request::ChargeRequest;
use request::WhatIf;
pub use scheme::{Driver, ExtensionPart, Item, Party, Scheme, Section, Work};
pub use service::{SMALL_GENERATION_AMPS, ServiceWork};
pub use vat::{VatAtRate, VatMix};

use crate::rules::calendar::Region;
use crate::rules::statement::{Category, ExpensesBand, Version};
use crate::values::{Direction, Document, Faults, Kva, Level, Rule};
use edition::Customer;

/// The worked examples of Schedule 22, the SHEPD statement and DCP 172, as requests with their
/// totals. Facts that an example leaves unsaid are model-labelled.
pub const PUBLISHED_EXAMPLES: &str = include_str!("published_examples.json");

/// Everything that a charge depends on.
#[derive(Clone, Copy)]
pub struct Job<'a> {
    pub statement: &'a Version,
    pub region: Region,
    pub application_date: Date,
    pub connection: &'a Connection,
    pub design: &'a Design,
    pub what_if: WhatIf,
    /// No notice of offer expenses was given, so none are owed (SHEPD 4.14).
    pub expenses_waived: bool,
}

impl<'a> Job<'a> {
    /// Under the rules in force, in the statement's own region.
    pub fn new(
        statement: &'a Version,
        application_date: Date,
        connection: &'a Connection,
        design: &'a Design,
    ) -> Self {
        let (region, what_if) = (statement.figures.region, WhatIf::default());
        Self {
            statement,
            region,
            application_date,
            connection,
            design,
            what_if,
            expenses_waived: false,
        }
    }

    /// Reinforcement is the network's own need, and never changes the fee (SHEPD 4.8).
    pub fn offer_expenses(&self) -> &'a ExpensesBand {
        let category = Category::of_works(self.connection, self.design, |item| {
            item.work != Work::Reinforcement
        });
        let band = self.statement.figures.offer_expenses(category, self.connection.size());
        if self.expenses_waived { ExpensesBand::NIL } else { band }
    }

    fn vat(&self) -> VatMix {
        VatMix::of(self.connection, &self.statement.figures, self.offer_expenses().on_issue)
    }

    fn edition(&self) -> Edition {
        Edition::for_application(self.application_date)
    }

    fn direction(&self) -> Direction {
        self.design.driven_by.unwrap_or(self.connection.kind.usual_direction())
    }

    fn customer(&self) -> Customer {
        self.edition().customer(self.connection.kind, self.direction())
    }

    /// Required Capacity (1.24).
    pub fn required(&self) -> Kva {
        self.connection.increase(self.direction())
    }

    /// Whether the customer would pay a share of new reinforcement at this level.
    pub fn would_share(&self, level: Level) -> bool {
        let steps = (level.higher() as u8).saturating_sub(self.design.voltage_for_rule() as u8);
        steps < self.edition().treatment(self.customer()).apportioned_levels
            && !small_premises::qualifies(self)
    }

    fn category(&self) -> Category {
        Category::of_design(self.connection, self.design)
    }
}

/// Prices a job, or lists every fault that stands in the way.
pub fn price(job: &Job<'_>) -> Result<Charge, Faults> {
    let checked = check::check(job)?;
    let minimum_works = allocation::allocate(job, &checked.minimum);

    let enhanced = checked.enhanced.as_ref().map(|scheme| {
        let works = match scheme.requested_by {
            Some(Party::Customer) => {
                enhanced::at_customers_request(job, minimum_works.clone(), &checked.minimum, scheme)
            }
            _ => allocation::allocate(job, scheme),
        };
        (scheme.requested_by, additions::complete(job, scheme, works))
    });
    let minimum = additions::complete(job, &checked.minimum, minimum_works);
    let (charged, other_scheme) = enhanced::choose(minimum, enhanced);
    Ok(Charge {
        edition: job.edition(),
        basis: charged.basis,
        category: job.category(),
        statement: job.statement.cite(),
        required_capacity_kva: job.required(),
        scheme_cost: charged.scheme_cost,
        all_works: charged.all_works,
        non_contestable_only: charged.non_contestable_only,
        vat_rates: job.vat().split(charged.all_works.net),
        lines: charged.lines,
        non_contestable_extras: charged.non_contestable_extras,
        recovered_equipment_credit: notes::recovered_equipment_credit(job),
        security: job.design.transmission.and_then(pass_through::PassThrough::security),
        notes: notes::notes(job, charged.basis),
        other_scheme,
    })
}

#[cfg(test)]
mod tests;
