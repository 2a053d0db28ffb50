//! The Retail Prices Index.

use std::collections::BTreeMap;

use jiff::civil::Date;

use crate::values::Number;

/// By the first day of each month.
#[derive(Clone, Debug, Default)]
pub struct Rpi(pub BTreeMap<Date, Number>);

impl Rpi {
    /// The index of a day's month, or else the latest of the twelve months before it.
    pub fn at(&self, day: Date) -> Option<Number> {
        let earliest = day.first_of_month().saturating_sub(jiff::Span::new().years(1));
        self.0.range(earliest..=day).next_back().map(|(_, &index)| index)
    }
}
