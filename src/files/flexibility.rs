//! Reads an operator's own record of flexibility trades, in whatever columns it has.

use std::collections::HashSet;

use jiff::civil::Date;
use serde::Deserialize;
use utoipa::IntoParams;

use super::table::FileReport;
use super::table::cell::is_same;
use super::table::columns::{Column, Measure};
use super::table::options::TableOptions;
use super::table::record::{self, Record};
use super::table::units::Unit;
use crate::rules::curtailment::{
    FlexibilityPrice, MOST_DATA, PriceRequest, PriceSource, regulatory_year,
};
use crate::values::{Direction, Faults, Line};

pub const COLUMNS: &[Column] = &[
    Column::required("delivery_start"),
    Column::optional("delivery_end"),
    Column::optional("contract_price").of(Measure::Money),
    Column::optional("contract_capacity").of(Measure::Capacity),
    Column::optional("contract_key"),
    Column::optional("tender_price").of(Measure::Money),
    Column::optional("tender_capacity").of(Measure::Capacity),
    Column::optional("tender_key"),
    Column::optional("direction"),
    Column::optional("product"),
];

/// Each source, with its columns for the price, the capacity and the key.
const SOURCES: [(PriceSource, [&str; 3]); 2] = [
    (PriceSource::Contract, ["contract_price", "contract_capacity", "contract_key"]),
    (PriceSource::Tender, ["tender_price", "tender_capacity", "tender_key"]),
];

#[derive(Clone, Debug, Deserialize, IntoParams)]
#[serde(deny_unknown_fields)]
#[into_params(parameter_in = Query)]
pub struct FlexibilityOptions {
    /// The six months to set prices for: 1 April or 1 October.
    pub period_start: Date,
    /// The same as `unit=kw`, or if false `unit=mw`, which is the default.
    pub in_kw: Option<bool>,
    /// The values of `product` to keep, with `|` between them.
    pub pre_fault: Option<Line>,
    /// Work the prices out, and save nothing.
    pub dry_run: Option<bool>,
}

impl FlexibilityOptions {
    fn check(&self, has: impl Fn(&str) -> bool) -> Result<(), Faults> {
        let mut faults = Faults::default();
        for (_, [price, capacity, _]) in SOURCES {
            let detail = format_args!("goes with `{price}`");
            faults.require(has(price) == has(capacity), format_args!("/{capacity}"), detail);
        }
        let has_price = has("contract_price") || has("tender_price");
        faults.require(has_price, "/contract_price", "or `tender_price` is required");
        faults.require(
            has("product") == self.pre_fault.is_some(),
            "/pre_fault",
            "goes with `product`",
        );
        faults.finish()
    }

    pub fn read(
        &self,
        bytes: &[u8],
        mut table: TableOptions,
    ) -> Result<(PriceRequest, FileReport), Faults> {
        self.check(|column| table.columns.contains_key(column))?;
        let unit_is_assumed = table.unit.is_none() && self.in_kw.is_none();
        table.unit.get_or_insert(if self.in_kw == Some(true) { Unit::Kw } else { Unit::Mw });
        // No heading is usual, and a `Direction` or a `Product` could be anything.
        let is_named =
            |column: &&Column| column.is_required || table.columns.contains_key(column.name);
        let columns: Vec<_> = COLUMNS.iter().filter(is_named).copied().collect();

        let (mut data, mut seen) = (Vec::new(), HashSet::new());
        let mut reading = record::read(bytes, &columns, &table, |row| {
            let is_kept = |kept: &Line| kept.split('|').any(|one| is_same(one, row.raw("product")));
            if !self.pre_fault.as_ref().is_none_or(is_kept) {
                row.warn("left out, as `product` is not among `pre_fault`.");
                return true;
            }
            for (source, [price, capacity, key]) in
                SOURCES.into_iter().filter(|s| table.columns.contains_key(s.1[0]))
            {
                let Some(entry) = self.entry(row, source, price, capacity) else {
                    row.warn(format_args!("no `{price}` was taken, as it or `{capacity}` is nil."));
                    continue;
                };
                let parts: Vec<_> = row.cells(key).map(|cell| cell.text).collect();
                if parts.is_empty() || seen.insert(format!("{parts:?}{entry:?}")) {
                    data.push(entry);
                } else {
                    row.warn(format_args!(
                        "the same `{key}` and figures as an earlier row, so counted once."
                    ));
                }
            }
            data.len() <= MOST_DATA
        });
        let used = &reading.notes.report.columns;
        if unit_is_assumed
            && used.iter().any(|one| one.unit.is_some() && Unit::in_heading(&one.heading).is_none())
        {
            reading.notes.warn(
                "A capacity whose heading gives no unit was read in MW. `unit` sets another.",
            );
        }
        Ok((PriceRequest { period_start: self.period_start, data, host: None }, reading.finish()?))
    }

    fn entry(
        &self,
        row: &mut Record<'_>,
        source: PriceSource,
        price: &str,
        capacity: &str,
    ) -> Option<FlexibilityPrice> {
        let price_per_mwh = row.money(price).filter(|price| price.is_positive())?;
        let mw = row.required(capacity, Record::mw).filter(|mw| !mw.0.is_zero())?;
        let first = regulatory_year(row.required("delivery_start", Record::date)?);
        let last = row.date("delivery_end").map_or(first, regulatory_year);
        let entry = FlexibilityPrice {
            direction: match row.has_column("direction") {
                true => row.required("direction", Record::word)?,
                false => Direction::Import,
            },
            source,
            price_per_mwh,
            mw,
            // A delivery that spans years counts in the latest that is not in the future.
            delivery_year: last.min(regulatory_year(self.period_start)).max(first),
        };
        row.faults(entry.faults());
        Some(entry)
    }
}
