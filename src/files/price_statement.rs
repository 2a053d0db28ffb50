//! The statement of Exceeded Curtailment Prices, as a table.

use super::export::{Cell, row};
use crate::rules::curtailment::PriceStatement;
use crate::values::name_of;

pub const HEADINGS: [&str; 6] = ["table", "direction", "price", "unit", "mw", "regulatory_year"];

/// The three tables of Appendix A, one under another.
pub fn rows(statement: &PriceStatement) -> impl Iterator<Item = Vec<Cell>> {
    let prices = [("import", &statement.import), ("export", &statement.export)]
        .into_iter()
        .flat_map(|(direction, price)| {
            [
                row![
                    "Flexibility Market Price (contracted)",
                    direction,
                    price.contracted_per_mwh,
                    "£/MWh"
                ],
                row![
                    "Flexibility Market Price (tendered)",
                    direction,
                    price.tendered_per_mwh,
                    "£/MWh"
                ],
                row!["Exceeded Curtailment Price", direction, price.exceeded_per_mvah, "£/MVAh"],
            ]
        });
    let mut data: Vec<_> = statement.data.iter().collect();
    data.sort_by_key(|entry| {
        (entry.source, entry.direction, std::cmp::Reverse(entry.price_per_mwh))
    });
    prices.chain(data.into_iter().map(|entry| {
        let year = format!("{}/{:02}", entry.delivery_year, (entry.delivery_year + 1) % 100);
        row![
            format!("Flexibility {} data", name_of(&entry.source)),
            entry.direction.name(),
            entry.price_per_mwh,
            "£/MWh",
            entry.mw,
            year
        ]
    }))
}
