//! Whose word binds. An applicant says what they want. What the network is, and what the site
//! already has, is for the operator to say.
//!
//! It holds that a fact which could lower a price or free capacity is corrected, or sent to a person,
//! or written into the offer as an assumption.

mod assumptions;
mod doubts;
mod notifications;
mod records;

pub use notifications::{Decision, Notification, NotificationRequest, NotificationStatus};
pub use records::{MOST_RECORDS, Records};

use crate::rules::charging::{Connection, ConnectionKind, Design};
use crate::rules::design::{Site, demand_of_homes};
use crate::rules::ledger::Load;
use crate::rules::quote::{Application, Quote};
use crate::rules::statement::Statement;
use crate::values::Direction;

/// What a job is designed and priced from.
pub struct Facts<'a> {
    quote: &'a Quote,
    statement: &'a Statement,
    records: Option<&'a Records>,
    pub connection: Connection,
    pub site: Site,
    is_by_hand: bool,
    is_on_model: bool,
}

impl<'a> Facts<'a> {
    /// `by_hand` is a designer's design, which has the last word on what the site is.
    pub fn of(
        quote: &'a Quote,
        statement: &'a Statement,
        records: Option<&'a Records>,
        by_hand: Option<&Design>,
    ) -> Self {
        let Application { connection, site, .. } = quote.latest_application();
        let mut facts = Self {
            quote,
            statement,
            records,
            connection: connection.clone(),
            site: site.clone(),
            is_by_hand: by_hand.is_some(),
            is_on_model: false,
        };
        facts.fill_from_records();
        facts.correct(by_hand);
        facts
    }

    fn correct(&mut self, by_hand: Option<&Design>) {
        let (connection, vouched) = (&mut self.connection, self.quote.vouched);
        let is_demand = matches!(connection.kind, ConnectionKind::Demand | ConnectionKind::Mixed);
        if is_demand
            && connection.mainly_exports()
            && by_hand.is_none_or(|design| design.driven_by == Some(Direction::Export))
        {
            connection.kind = ConnectionKind::Generation;
        }
        // A home with a large array is still a home.
        let is_home = is_demand && connection.domestic && connection.fits_small_fuses(3);
        if connection.kind.generates() && !is_home && !(self.is_by_hand && vouched.connection) {
            (connection.new_dwellings, connection.converted_dwellings) = (None, None);
        }
        if by_hand.is_none() && connection.is_housing() && connection.exit_points() > 1 {
            connection.import_kva =
                demand_of_homes(connection, self.statement).or(connection.import_kva);
        }
        if !vouched.site {
            let assumed = self.statement.fault_level(connection.increase(Direction::Export));
            self.site.fault_level_mva = self.site.fault_level_mva.filter(|&own| own > assumed);
        }
    }

    /// The models say which main is nearest and how far off it is, whatever the application does.
    pub fn defer_to_models(&mut self) {
        (self.site.cable, self.site.asset, self.is_on_model) = (Vec::new(), None, true);
    }

    pub fn load(&self) -> Load {
        Load::of(&self.connection, self.site.fault_level(&self.connection, self.statement))
    }

    /// The connection, if it is not the application's own. `designed` is the phases of its scheme.
    pub fn priced_as(&self, designed: Option<u32>) -> Option<Box<Connection>> {
        let mut connection = self.connection.clone();
        let phases = designed.unwrap_or(connection.phases_needed());
        if !self.is_by_hand && phases != connection.phases() {
            connection.phases = Some(phases);
        }
        (connection != self.quote.latest_application().connection).then(|| connection.into())
    }
}
