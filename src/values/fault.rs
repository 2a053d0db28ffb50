//! What is wrong with an input, and where.

use std::fmt::{self, Display};
use std::ops::RangeInclusive;

use jiff::civil::{Date, date};
use rust_decimal::{Decimal, dec};
use serde::Serialize;
use utoipa::ToSchema;

use super::{Kva, Money, Number, Percent};

/// One thing wrong with a request.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, ToSchema)]
pub struct Fault {
    /// A JSON pointer (RFC 6901) to the field. For a query parameter, `/` and its name. For a
    /// spreadsheet, `/rows/NUMBER/COLUMN`.
    #[schema(example = "/design/minimum_scheme/items/0/cost")]
    pub pointer: String,
    pub detail: String,
}

/// Gathers faults, so that a caller hears of all of them at once. Pointers are taken as `Display`
/// and written out only for a fault.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Faults(Vec<Fault>);

impl Faults {
    /// The dates taken as input. Any period added to one stays within the calendar.
    pub const DATES: RangeInclusive<Date> = date(1900, 1, 1)..=date(9000, 12, 31);

    pub fn one(at: impl Display, detail: impl Display) -> Self {
        let mut faults = Self::default();
        faults.add(at, detail);
        faults
    }

    pub fn add(&mut self, at: impl Display, detail: impl Display) {
        self.0.push(Fault { pointer: at.to_string(), detail: detail.to_string() });
    }

    /// Records a fault unless `holds`, and passes `holds` on.
    pub fn require(&mut self, holds: bool, at: impl Display, detail: impl Display) -> bool {
        if !holds {
            self.add(at, detail);
        }
        holds
    }

    pub fn between(
        &mut self,
        at: impl Display,
        value: Decimal,
        low: Decimal,
        high: Decimal,
    ) -> bool {
        let detail = format_args!("must be from {} to {}", Number(low), Number(high));
        self.require((low..=high).contains(&value), at, detail)
    }

    pub fn count(&mut self, at: impl Display, value: u32, range: RangeInclusive<u32>) -> bool {
        self.between(at, value.into(), (*range.start()).into(), (*range.end()).into())
    }

    pub fn amount(&mut self, at: impl Display, value: Money) -> bool {
        let holds = (Money::ZERO..=Money::LIMIT).contains(&value);
        self.require(holds, at, "must be from £0 to £10 billion")
    }

    /// An amount that changes hands as it stands, and so cannot hold part of a penny.
    pub fn pence(&mut self, at: impl Display, value: Money) -> bool {
        self.amount(&at, value)
            && self.require(value == value.rounded(), at, "must be in whole pence")
    }

    /// A capacity that may be nil.
    pub fn capacity(&mut self, at: impl Display, value: Kva) -> bool {
        let holds = (Kva::ZERO..=Kva::LIMIT).contains(&value);
        self.require(holds, at, "must be from 0 to 10,000,000 kVA (10 GVA)")
    }

    /// Spare capacity, which is negative on an overloaded asset.
    pub fn headroom(&mut self, at: impl Display, value: Kva) -> bool {
        self.require(
            value.0.abs() <= Kva::LIMIT.0,
            at,
            "must be within 10,000,000 kVA (10 GVA) of 0",
        )
    }

    /// A capacity that must be above nil.
    pub fn rating(&mut self, at: impl Display, value: Kva) -> bool {
        let holds = (Kva(dec!(0.001))..=Kva::LIMIT).contains(&value);
        self.require(holds, at, "must be from 0.001 to 10,000,000 kVA (10 GVA)")
    }

    pub fn percent(&mut self, at: impl Display, value: Percent) -> bool {
        self.between(at, value.0, Decimal::ZERO, Decimal::ONE_HUNDRED)
    }

    pub fn date(&mut self, at: impl Display, value: Date) -> bool {
        self.require(Self::DATES.contains(&value), at, "must be in the years 1900 to 9000")
    }

    /// A name that can stand in a path as it is.
    pub fn slug(&mut self, at: impl Display, name: &str) -> bool {
        let holds = name.starts_with(char::is_alphanumeric)
            && name.chars().all(|c| c.is_ascii_alphanumeric() || "-_.".contains(c));
        self.require(
            holds,
            at,
            "must start with a letter or digit, and have only those, `-`, `_` and `.`",
        )
    }

    pub fn email(&mut self, at: impl Display, text: &str) -> bool {
        let has_parts = text.rsplit_once('@').is_some_and(|(local, domain)| {
            !local.is_empty() && domain.trim_matches('.').contains('.')
        });
        self.require(
            has_parts && !text.contains(char::is_whitespace),
            at,
            "must be an email address",
        )
    }

    pub fn at_most<T>(&mut self, at: impl Display, list: &[T], most: usize) -> bool {
        self.require(list.len() <= most, at, format_args!("must have at most {most} entries"))
    }

    pub fn extend(&mut self, other: Self) {
        self.0.extend(other.0);
    }

    /// The same faults, for an input that sits at `parent` in a larger one.
    pub fn under(mut self, parent: &str) -> Self {
        for fault in &mut self.0 {
            fault.pointer.insert_str(0, parent);
        }
        self
    }

    /// The reverse of [`under`](Self::under), for the faults that are there.
    pub fn lifted_from(mut self, parent: &str) -> Self {
        for fault in self.0.iter_mut().filter(|fault| fault.pointer.starts_with(parent)) {
            fault.pointer.drain(..parent.len());
        }
        self
    }

    pub fn reworded(self, reword: impl Fn(String) -> String) -> Self {
        Self(
            self.0
                .into_iter()
                .map(|fault| Fault { detail: reword(fault.detail), ..fault })
                .collect(),
        )
    }

    /// In the order of a spreadsheet's rows.
    pub fn by_row(mut self) -> Self {
        self.0.sort_by_cached_key(|fault| {
            fault.pointer.split('/').nth(2).and_then(|row| row.parse::<u32>().ok())
        });
        self
    }

    pub fn len(&self) -> usize {
        self.0.len()
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub fn into_vec(self) -> Vec<Fault> {
        self.0
    }

    pub fn finish(self) -> Result<(), Self> {
        if self.is_empty() { Ok(()) } else { Err(self) }
    }
}

impl Display for Faults {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        for (index, Fault { pointer, detail }) in self.0.iter().enumerate() {
            let gap = if index == 0 { "" } else { "\n" };
            let colon = if pointer.is_empty() { "" } else { ": " };
            write!(out, "{gap}{pointer}{colon}{detail}")?;
        }
        Ok(())
    }
}

impl std::error::Error for Faults {}
