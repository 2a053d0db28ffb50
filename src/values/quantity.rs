//! Capacities, percentages and other measures.

use std::fmt;

use rust_decimal::{Decimal, dec};

use super::Money;
use super::exact::{decimal_type, write_grouped};

decimal_type!(Kva, 0, "650", "A capacity in kVA, at most 10 GVA.");
decimal_type!(Percent, 0, "20", "A percentage, from 0 to 100.");
decimal_type!(Number, 0, "15", "A decimal number, in the unit that ends the field's name.");

decimal_type!(Hours, 2, "309.00", "Hours, to two decimal places.");

impl Hours {
    pub fn rounded(hours: Decimal) -> Self {
        Self(Money(hours).rounded().0)
    }
}

impl fmt::Display for Hours {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write_grouped(out, self.0, 2)?;
        out.write_str(" hours")
    }
}

impl Kva {
    pub const ZERO: Self = Self(Decimal::ZERO);
    pub const LIMIT: Self = Self(dec!(10_000_000));

    pub fn is_positive(self) -> bool {
        self > Self::ZERO
    }

    pub fn times(self, count: u32) -> Self {
        Self(self.0 * Decimal::from(count))
    }
}

impl Percent {
    /// This percentage of an amount, to the penny.
    pub fn of(self, amount: Money) -> Money {
        amount.share(self.0, Decimal::ONE_HUNDRED)
    }
}

impl fmt::Display for Number {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.0 < Decimal::ZERO {
            out.write_str("-")?;
        }
        write_grouped(out, self.0, 0)
    }
}

impl fmt::Display for Kva {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{} kVA", Number(self.0))
    }
}

impl fmt::Display for Percent {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{}%", Number(self.0))
    }
}
