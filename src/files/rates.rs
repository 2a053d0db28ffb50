//! Unit rates as a table.

use std::collections::BTreeSet;

use crate::files::export::{Cell, row};
use crate::files::table::FileReport;
use crate::files::table::columns::{Column, Measure};
use crate::files::table::options::TableOptions;
use crate::files::table::record::{self, Record};
use crate::rules::statement::{MOST_RATES, UnitRate};
use crate::values::{Faults, name_of};

pub const COLUMNS: &[Column] = &[
    Column::required("item"),
    Column::required("likely")
        .of(Measure::Money)
        .usually("rate|unitrate|price|unitprice|cost|unitcost"),
    Column::optional("low").of(Measure::Money),
    Column::optional("high").of(Measure::Money),
    Column::optional("surface"),
    Column::optional("size_kva").of(Measure::Capacity),
    Column::optional("source"),
];

/// A rate with no `low` or `high` has its likely figure for both.
pub fn read(bytes: &[u8], options: &TableOptions) -> Result<(Vec<UnitRate>, FileReport), Faults> {
    let (mut rates, mut seen) = (Vec::new(), BTreeSet::new());
    let reading = record::read(bytes, COLUMNS, options, |row| {
        let (item, likely) =
            (row.required("item", Record::word), row.required("likely", Record::money));
        let (low, high, surface, size_kva, source) = (
            row.money("low"),
            row.money("high"),
            row.word("surface"),
            row.kva("size_kva"),
            row.text("source"),
        );
        if let Some((item, likely)) = item.zip(likely) {
            let rate = UnitRate {
                item,
                surface,
                size_kva,
                low: low.unwrap_or(likely),
                likely,
                high: high.unwrap_or(likely),
                source,
            };
            row.faults(rate.faults());
            if !seen.insert(rate.key()) {
                row.fault("item", "repeats an earlier rate for the same surface and size");
            }
            rates.push(rate);
        }
        if rates.len() > MOST_RATES {
            row.fault("item", "is past the limit of 2,000 rates");
        }
        rates.len() <= MOST_RATES
    });
    Ok((rates, reading.finish()?))
}

pub fn row(rate: &UnitRate) -> Vec<Cell> {
    row![
        name_of(&rate.item),
        rate.likely,
        rate.low,
        rate.high,
        rate.surface.as_ref().map(name_of),
        rate.size_kva,
        rate.source.as_deref()
    ]
}
