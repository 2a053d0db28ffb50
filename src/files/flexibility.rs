//! Reads an operator's own record of flexibility trades, in whatever columns it has.

use std::collections::HashSet;

use jiff::civil::Date;
use rust_decimal::Decimal;
use serde::Deserialize;
use utoipa::IntoParams;

use crate::charging::Direction;
use crate::curtailment::{FlexibilityPrice, MOST_DATA, PriceRequest, PriceSource, regulatory_year};
use crate::files::table::cell::{is_same, snake_case};
use crate::files::table::record::{self, Columns, Record};
use crate::values::{Faults, Line, Number, Prose};

/// The headings of the file's columns. Where several are taken, put `|` between them.
#[derive(Clone, Debug, Deserialize, IntoParams)]
#[serde(deny_unknown_fields)]
#[into_params(parameter_in = Query)]
pub struct FlexibilityColumns {
    /// The six months to set prices for: 1 April or 1 October.
    pub period_start: Date,
    /// Contracted prices in £/MWh. Of several, the highest is used. Nil means that there is none.
    pub contract_price: Option<Line>,
    pub contract_capacity: Option<Line>,
    /// The maximum utilisation price of the tender, in the same way.
    pub tender_price: Option<Line>,
    pub tender_capacity: Option<Line>,
    /// The capacities are in kW. Default: whatever each heading says, or else MW.
    pub in_kw: Option<bool>,
    /// The first day of delivery.
    pub delivery_start: Line,
    /// The last day of delivery. Default: the first.
    pub delivery_end: Option<Line>,
    /// A column of `import` or `export`. Default: all rows are import.
    pub direction: Option<Line>,
    /// Together these identify a contract. Rows that repeat one at the same price count once.
    pub contract_key: Option<Prose>,
    /// The same, for a tender.
    pub tender_key: Option<Prose>,
    /// A column that names the product, to keep only those that are pre-fault.
    pub product: Option<Line>,
    /// The values of `product` to keep.
    pub pre_fault: Option<Line>,
    /// Work the prices out, and save nothing.
    pub dry_run: Option<bool>,
}

fn several(names: Option<&str>) -> Vec<&str> {
    names.into_iter().flat_map(|names| names.split('|')).map(str::trim).collect()
}

struct Source<'a> {
    source: PriceSource,
    prices: Vec<&'a str>,
    capacity: &'a str,
    key: Vec<&'a str>,
}

impl FlexibilityColumns {
    fn sources(&self) -> Result<Vec<Source<'_>>, Faults> {
        let mut faults = Faults::default();
        let mut sources = Vec::new();
        for (source, name, price, capacity, key) in [
            (
                PriceSource::Contract,
                "contract",
                &self.contract_price,
                &self.contract_capacity,
                &self.contract_key,
            ),
            (
                PriceSource::Tender,
                "tender",
                &self.tender_price,
                &self.tender_capacity,
                &self.tender_key,
            ),
        ] {
            faults.require(
                price.is_some() == capacity.is_some(),
                format_args!("/{name}_capacity"),
                format_args!("goes with `{name}_price`"),
            );
            sources.extend(capacity.as_deref().map(|capacity| Source {
                source,
                prices: several(price.as_deref()),
                capacity,
                key: several(key.as_deref()),
            }));
        }
        faults.require(!sources.is_empty(), "/contract_price", "or `tender_price` is required");
        faults.require(
            self.product.is_some() == self.pre_fault.is_some(),
            "/pre_fault",
            "goes with `product`",
        );
        faults.finish().map(|()| sources)
    }

    pub fn read(&self, bytes: &[u8]) -> Result<PriceRequest, Faults> {
        let sources = self.sources()?;
        let others = [
            self.delivery_end.as_deref(),
            self.direction.as_deref(),
            self.product.as_deref(),
            Some(&self.delivery_start),
        ];
        let named = sources.iter().flat_map(|source| {
            source.prices.iter().chain(&source.key).copied().chain([source.capacity])
        });
        let mut required: Vec<_> = named.chain(others.into_iter().flatten()).collect();
        required.sort_unstable();
        required.dedup();

        let (mut data, mut seen) = (Vec::new(), HashSet::new());
        let reading = record::read(bytes, Columns { required: &required, optional: &[] }, |row| {
            let is_pre_fault = |product: &Line| {
                several(self.pre_fault.as_deref())
                    .iter()
                    .any(|kept| is_same(kept, row.raw(product)))
            };
            if self.product.as_ref().is_none_or(is_pre_fault) {
                for source in &sources {
                    let Some(entry) = self.entry(row, source) else { continue };
                    let key: Vec<_> = source.key.iter().map(|column| row.raw(column)).collect();
                    if key.is_empty() || seen.insert(format!("{key:?}{entry:?}")) {
                        data.push(entry);
                    }
                }
            }
            data.len() <= MOST_DATA
        });
        reading.faults.finish().map(|()| PriceRequest {
            period_start: self.period_start,
            data,
            host: None,
        })
    }

    fn entry(&self, row: &mut Record<'_>, source: &Source<'_>) -> Option<FlexibilityPrice> {
        let price_per_mwh = source
            .prices
            .iter()
            .filter_map(|column| row.money(column))
            .max()
            .filter(|price| price.is_positive())?;
        let capacity = row
            .required(source.capacity, Record::decimal)
            .filter(|capacity| !capacity.0.is_zero())?;
        let in_kw = self
            .in_kw
            .unwrap_or_else(|| snake_case(source.capacity).split('_').any(|word| word == "kw"));
        let first = regulatory_year(row.required(&self.delivery_start, Record::date)?);
        let last = self
            .delivery_end
            .as_ref()
            .and_then(|column| row.date(column))
            .map_or(first, regulatory_year);
        let entry = FlexibilityPrice {
            direction: match &self.direction {
                Some(column) => row.required(column, Record::word)?,
                None => Direction::Import,
            },
            source: source.source,
            price_per_mwh,
            mw: Number(if in_kw { capacity.0 / Decimal::ONE_THOUSAND } else { capacity.0 }),
            // A delivery that spans years counts in the latest that is not in the future.
            delivery_year: last.min(regulatory_year(self.period_start)).max(first),
        };
        row.faults(entry.faults());
        Some(entry)
    }
}
