//! A schedule of transmission charges, as a table.

use super::export::{Cell, row};
use crate::rules::transmission::{AnnualCharges, YearFigures};

pub const HEADINGS: [&str; 22] = [
    "Charging year",
    "GAV",
    "NAV",
    "Depreciation",
    "Return",
    "Maintenance",
    "Running cost",
    "Total",
    "VAT",
    "Contribution",
    "Apr",
    "May",
    "Jun",
    "Jul",
    "Aug",
    "Sep",
    "Oct",
    "Nov",
    "Dec",
    "Jan",
    "Feb",
    "Mar",
];

/// The first row's contribution is the one paid in advance.
pub fn rows(schedule: &AnnualCharges) -> impl Iterator<Item = Vec<Cell>> {
    schedule.years.iter().map(|year| {
            let YearFigures {
                gav,
                nav,
                depreciation,
                return_on_nav,
                maintenance,
                running_cost,
                total,
            } = year.figures;
            let contribution = if year.age == 0 { schedule.contribution } else { year.contribution };
            let mut cells = row![
                year.year.clone(),
                gav,
                nav,
                depreciation,
                return_on_nav,
                maintenance,
                running_cost,
                total,
                year.vat,
                contribution
            ];
            cells.extend(year.months.iter().copied().map(Cell::from));
            cells
        })
}
