//! The register of who paid for which asset, as a table with a row for each contributor.

use std::collections::BTreeMap;

use crate::files::export::{Cell, row};
use crate::files::table::columns::{Column, Measure};
use crate::files::table::options::TableOptions;
use crate::files::table::record::{self, Reading, Record};
use crate::rules::second_comers::{Contributor, FundedWorks};
use crate::values::{Code, QuoteId, name_of};

const MOST_WORKS: usize = 200_000;

pub const COLUMNS: &[Column] = &[
    Column::required("id"),
    Column::required("asset"),
    Column::required("description"),
    Column::required("funding"),
    Column::required("cost").of(Measure::Money),
    Column::required("capacity_kva").of(Measure::Capacity),
    Column::required("connected_on"),
    Column::required("paid_by"),
    Column::required("paid").of(Measure::Money),
    Column::optional("adopted_estimate_on"),
    Column::optional("quote_id"),
    Column::optional("above_threshold").of(Measure::Money),
];

/// Each entry, with the number of its first row.
pub fn read(bytes: &[u8], options: &TableOptions) -> (Reading, Vec<(u32, FundedWorks)>) {
    let mut found: BTreeMap<Code, (u32, FundedWorks)> = BTreeMap::new();
    let reading = record::read(bytes, COLUMNS, options, |row| {
        if let Some(mut new) = read_row(row) {
            let contributors = std::mem::take(&mut new.contributors);
            let (_, works) =
                found.entry(new.id.clone()).or_insert_with(|| (row.number(), new.clone()));
            let earlier = std::mem::take(&mut works.contributors);
            if *works != new {
                row.fault("id", "is on an earlier row, with other details");
            }
            works.contributors = [earlier, contributors].concat();
            row.faults(works.faults());
        }
        if found.len() > MOST_WORKS {
            row.fault("id", "is past the limit of 200,000 entries in a file");
        }
        found.len() <= MOST_WORKS
    });
    (reading, found.into_values().collect())
}

fn read_row(row: &mut Record<'_>) -> Option<FundedWorks> {
    let [id, asset] = ["id", "asset"].map(|column| row.required(column, Record::id::<Code>));
    let [description, name] =
        ["description", "paid_by"].map(|column| row.required(column, Record::text));
    let [cost, borne] = ["cost", "paid"].map(|column| row.required(column, Record::money));
    let (funding, capacity) =
        (row.required("funding", Record::word), row.required("capacity_kva", Record::kva));
    let (connected_on, adopted_estimate_on) =
        (row.required("connected_on", Record::date), row.date("adopted_estimate_on"));
    let quote = row.text::<Code>("quote_id").map(|id| id.parse().map(QuoteId));
    let quote_id =
        quote.transpose().map_err(|_| row.fault("quote_id", "must be a quote's id")).ok()?;
    Some(FundedWorks {
        id: id?,
        asset: asset?,
        description: description?,
        funding: funding?,
        cost: cost?,
        capacity_kva: capacity?,
        connected_on: connected_on?,
        adopted_estimate_on,
        only_if_joined: false,
        above_threshold: row.money("above_threshold"),
        contributors: vec![Contributor { name: name?, quote_id, borne: borne? }],
    })
}

pub fn rows(w: &FundedWorks) -> Vec<Vec<Cell>> {
    let row = |c: &Contributor| {
        row![
            &*w.id,
            &*w.asset,
            &*w.description,
            name_of(&w.funding),
            w.cost,
            w.capacity_kva,
            w.connected_on,
            &*c.name,
            c.borne,
            w.adopted_estimate_on,
            c.quote_id.map(|id| id.to_string()),
            w.above_threshold,
        ]
    };
    w.contributors.iter().map(row).collect()
}
