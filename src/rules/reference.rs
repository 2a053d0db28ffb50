//! The dated data that the rules look things up in.

use std::collections::BTreeMap;

use jiff::civil::Date;

use crate::rules::calendar::Calendar;
use crate::rules::curtailment::Prices;
use crate::rules::indexation::Cpih;
use crate::rules::rpi::Rpi;
use crate::rules::statement::Statements;
use crate::rules::transmission::TransmissionStatements;
use crate::values::Money;

#[derive(Clone, Debug, Default)]
pub struct Reference {
    pub statements: Statements,
    pub transmission: TransmissionStatements,
    pub calendar: Calendar,
    pub rpi: Rpi,
    pub cpih: Cpih,
    /// The Exceeded Import and Export Curtailment Prices, by the start of each period.
    pub curtailment_prices: BTreeMap<Date, [Option<Money>; 2]>,
}

impl Reference {
    pub fn curtailment_prices(&self, today: Date) -> Prices<'_> {
        let statement = self.statements.current(today).ok();
        Prices {
            periods: &self.curtailment_prices,
            reinforcement: statement.and_then(|s| s.figures.curtailment_pricing),
        }
    }
}
