//! Pounds and pence.

use std::fmt;

use rust_decimal::{Decimal, RoundingStrategy, dec};
use serde::{Deserialize, Serialize};
use utoipa::ToSchema;

use super::exact::{decimal_type, write_grouped};

decimal_type!(Money, 2, "1100.00", "Pounds sterling, at most 10 billion.");

impl Money {
    pub const ZERO: Self = Self(Decimal::ZERO);
    /// The largest amount taken as input, which keeps every product within a decimal's range.
    pub const LIMIT: Self = Self(dec!(10_000_000_000));

    /// To the penny, halves away from zero.
    pub fn rounded(self) -> Self {
        if self.0.scale() <= 2 {
            return self;
        }
        Self(self.0.round_dp_with_strategy(2, RoundingStrategy::MidpointAwayFromZero))
    }

    /// The fraction `part / whole` of this amount, never more than all of it, to the penny.
    pub fn share(self, part: Decimal, whole: Decimal) -> Self {
        if part >= whole {
            return self.rounded();
        }
        // Multiplying first keeps an exact half penny exact.
        let exact = match self.0.checked_mul(part) {
            Some(product) => product / whole,
            None => self.0 * (part / whole),
        };
        Self(exact).rounded()
    }

    pub fn is_positive(self) -> bool {
        self > Self::ZERO
    }
}

impl fmt::Display for Money {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(if *self < Self::ZERO { "-£" } else { "£" })?;
        write_grouped(out, self.0, 2)
    }
}

/// An amount before and after VAT.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize, ToSchema)]
pub struct Totals {
    pub net: Money,
    pub vat: Money,
    pub gross: Money,
}

impl Totals {
    pub fn new(net: Money, vat: Money) -> Self {
        Self { net, vat, gross: net + vat }
    }
}

impl std::ops::Add for Totals {
    type Output = Self;
    fn add(self, other: Self) -> Self {
        Self::new(self.net + other.net, self.vat + other.vat)
    }
}

impl std::ops::Sub for Totals {
    type Output = Self;
    fn sub(self, other: Self) -> Self {
        Self::new(self.net - other.net, self.vat - other.vat)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn halves_round_away_from_zero() {
        assert_eq!(Money(dec!(0.125)).rounded(), Money(dec!(0.13)));
        assert_eq!(Money(dec!(-0.125)).rounded(), Money(dec!(-0.13)));
        assert_eq!(Money(dec!(0.03)).share(dec!(1), dec!(6)), Money(dec!(0.01)));
    }

    #[test]
    fn money_is_written_with_pence() {
        assert_eq!(Money(dec!(1234567.5)).to_string(), "£1,234,567.50");
        assert_eq!(Money(dec!(-100)).to_string(), "-£100.00");
        let json = |amount| serde_json::to_string(&Money(amount)).unwrap();
        assert_eq!(json(dec!(1100)), r#""1100.00""#);
        assert_eq!(json(dec!(-0.5)), r#""-0.50""#);
        assert_eq!(json(-Decimal::ZERO), r#""0.00""#);
    }
}
