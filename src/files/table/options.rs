//! What a caller can say about a table, in the same way for every import.

use std::collections::BTreeMap;

use rust_decimal::{Decimal, dec};
use serde::Deserialize;
use serde::de::DeserializeOwned;
use utoipa::IntoParams;

use super::Selection;
use super::columns::Column;
use super::stamp::DateOrder;
use super::units::Unit;
use crate::files::json::read_query;
use crate::values::{Faults, Line, Prose, parse_exact};

const NAMES: [&str; 5] = ["sheet", "only", "unit", "power_factor", "dates"];

#[derive(Clone, Debug, Default, Deserialize, IntoParams)]
#[into_params(parameter_in = Query)]
pub struct TableOptions {
    /// The sheet to read, in a workbook. Default: the one that has the table.
    pub sheet: Option<Line>,
    /// Keeps only some rows, as `HEADING:VALUE`. Put `|` between several.
    pub only: Option<Line>,
    /// The unit of any capacity whose heading gives none.
    #[param(inline)]
    pub unit: Option<Unit>,
    /// Turns kW and MW into kVA: from 0.5 to 1. Default: 1.
    #[param(value_type = Option<String>)]
    pub power_factor: Option<Line>,
    /// The order in a date such as `01-02-03`. Default: `dmy`.
    #[param(inline)]
    pub dates: Option<DateOrder>,
    /// What was given for each column, by its name.
    #[serde(skip)]
    #[param(ignore, value_type = String)]
    pub columns: BTreeMap<String, Prose>,
}

impl TableOptions {
    /// Splits a query into these options, and the import's own.
    pub fn from_query<T: DeserializeOwned>(
        query: &str,
        columns: &[Column],
    ) -> Result<(Self, T), Faults> {
        let is_column = |name: &str| columns.iter().any(|column| column.name == name);
        let options = Self {
            columns: read_query(query, is_column)?,
            ..read_query(query, |name| NAMES.contains(&name))?
        };
        let own = read_query(query, |name| !is_column(name) && !NAMES.contains(&name));
        let own = own.map_err(|faults| {
            let others: Vec<_> = NAMES.into_iter().chain(columns.iter().map(|c| c.name)).collect();
            faults.reworded(|detail| match detail.starts_with("is not a known field") {
                true => format!("{detail}, or one of `{}`", others.join("`, `")),
                false => detail,
            })
        })?;
        options.power_factor().map(|_| (options, own))
    }

    pub fn selection(&self) -> Selection<'_> {
        Selection { sheet: self.sheet.as_deref(), only: self.only.as_deref() }
    }

    pub fn power_factor(&self) -> Result<Option<Decimal>, Faults> {
        let read = |text: &Line| {
            parse_exact(text)
                .filter(|factor| (dec!(0.5)..=Decimal::ONE).contains(factor))
                .ok_or_else(|| Faults::one("/power_factor", "must be from 0.5 to 1"))
        };
        self.power_factor.as_ref().map(read).transpose()
    }
}
