//! Every difference between the editions of Schedule 22, as data.
//!
//! Part B's row comes from operators' published summaries, not its legal text. All else is
//! carried over from Part A.

use jiff::civil::{Date, date};
use rust_decimal::dec;
use serde::{Deserialize, Serialize};
use utoipa::ToSchema;

use super::ConnectionKind;
use crate::values::{Direction, Money};

/// Part A is for applications received before 1 April 2023, and Part B for later ones.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, ToSchema)]
#[serde(rename_all = "snake_case")]
pub enum Edition {
    CccmPartA,
    CccmPartB,
}

/// The two ways in which reinforcement is charged.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Customer {
    Demand,
    Generation,
}

#[derive(Clone, Copy, Debug)]
pub(super) enum Threshold {
    PerKw(Money),
    PerKva(Money),
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Treatment {
    /// How many voltage levels are apportioned, counting the POC's own as the first.
    pub apportioned_levels: u8,
    pub threshold: Option<Threshold>,
}

const PART_B_FROM: Date = date(2023, 4, 1);

impl Edition {
    pub fn for_application(received: Date) -> Self {
        if received < PART_B_FROM { Self::CccmPartA } else { Self::CccmPartB }
    }

    pub(super) fn treatment(self, customer: Customer) -> Treatment {
        use Threshold::{PerKva, PerKw};
        let (apportioned_levels, threshold) = match (self, customer) {
            (Self::CccmPartA, Customer::Demand) => (2, None),
            (Self::CccmPartA, Customer::Generation) => (2, Some(PerKw(Money(dec!(200))))),
            (Self::CccmPartB, Customer::Demand) => (0, Some(PerKva(Money(dec!(1720))))),
            (Self::CccmPartB, Customer::Generation) => (1, Some(PerKw(Money(dec!(200))))),
        };
        Treatment { apportioned_levels, threshold }
    }

    pub(super) fn customer(self, kind: ConnectionKind, driven_by: Direction) -> Customer {
        match (self, kind, driven_by) {
            (_, ConnectionKind::Generation | ConnectionKind::Storage, _)
            | (Self::CccmPartA, ConnectionKind::Mixed, Direction::Export) => Customer::Generation,
            _ => Customer::Demand,
        }
    }
}
