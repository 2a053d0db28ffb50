//! Decimals read and written digit for digit, with no float on the way.

use std::fmt;

use rust_decimal::Decimal;
use serde::de::{Deserialize, Deserializer, Error};
use serde_json::value::RawValue;

/// Reads `12`, `-0.5` or `1.2e3`. Gives `None` for anything that a decimal cannot hold exactly.
pub fn parse_exact(text: &str) -> Option<Decimal> {
    let text = text.trim();
    if text.contains('_') {
        return None;
    }
    let Some((digits, exponent)) = text.split_once(['e', 'E']) else {
        return Decimal::from_str_exact(text).ok().map(|n| n.normalize());
    };
    let mut number = Decimal::from_str_exact(digits).ok()?.normalize();
    let scale = i64::from(number.scale()) - i64::from(exponent.parse::<i16>().ok()?);
    number.set_scale(u32::try_from(scale.max(0)).ok()?).ok()?;
    // Any other number overflows within 29 steps.
    let steps = if number.is_zero() { 0 } else { -scale };
    (0..steps).try_fold(number, |number, _| number.checked_mul(Decimal::TEN))
}

/// Takes a JSON string or a JSON number. The raw token is read, since serde would pass a number
/// through `f64`.
pub(super) fn deserialize<'de, D: Deserializer<'de>>(input: D) -> Result<Decimal, D::Error> {
    let raw = <&RawValue>::deserialize(input)?;
    parse_exact(raw.get().trim_matches('"')).ok_or_else(|| {
        D::Error::custom(
            "must be a plain decimal number of at most 28 digits, such as \"1200.50\", \
             with no unit or thousands separator",
        )
    })
}

/// The same number with at least `places` decimals, and no other trailing zero.
pub(super) fn padded(number: Decimal, places: u32) -> Decimal {
    let mut number = number.normalize();
    number.rescale(number.scale().max(places));
    number
}

/// Writes a number for people, with commas between the thousands and at least `places` decimals.
pub(super) fn write_grouped(
    out: &mut impl fmt::Write,
    number: Decimal,
    places: u32,
) -> fmt::Result {
    let text = padded(number.abs(), places).to_string();
    let (whole, fraction) = text.split_at(text.find('.').unwrap_or(text.len()));
    for (index, digit) in whole.char_indices() {
        if index > 0 && (whole.len() - index).is_multiple_of(3) {
            out.write_char(',')?;
        }
        out.write_char(digit)?;
    }
    out.write_str(fraction)
}

/// Declares a newtype over `Decimal` that adds, subtracts and travels as a JSON string with at
/// least `$places` decimals.
macro_rules! decimal_type {
    ($name:ident, $places:expr, $example:literal, $description:literal) => {
        #[doc = $description]
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
        pub struct $name(pub rust_decimal::Decimal);

        impl std::ops::Add for $name {
            type Output = Self;
            fn add(self, other: Self) -> Self {
                Self(self.0 + other.0)
            }
        }

        impl std::ops::Sub for $name {
            type Output = Self;
            fn sub(self, other: Self) -> Self {
                Self(self.0 - other.0)
            }
        }

        impl std::iter::Sum for $name {
            fn sum<I: Iterator<Item = Self>>(parts: I) -> Self {
                Self(parts.map(|part| part.0).sum())
            }
        }

        impl serde::Serialize for $name {
            fn serialize<S: serde::Serializer>(&self, out: S) -> Result<S::Ok, S::Error> {
                serde::Serialize::serialize(&super::exact::padded(self.0, $places), out)
            }
        }

        impl<'de> serde::Deserialize<'de> for $name {
            fn deserialize<D: serde::Deserializer<'de>>(input: D) -> Result<Self, D::Error> {
                super::exact::deserialize(input).map(Self)
            }
        }

        impl utoipa::PartialSchema for $name {
            fn schema() -> utoipa::openapi::RefOr<utoipa::openapi::Schema> {
                use utoipa::openapi::schema::{ObjectBuilder, SchemaType, Type};
                ObjectBuilder::new()
                    .schema_type(SchemaType::from_iter([Type::String, Type::Number]))
                    .description(Some(concat!(
                        $description,
                        " Always answered as a string; a JSON number is read exactly as written."
                    )))
                    .examples([$example])
                    .into()
            }
        }

        impl utoipa::ToSchema for $name {}
    };
}
pub(super) use decimal_type;

#[cfg(test)]
mod tests {
    use super::*;
    use rust_decimal::dec;

    #[test]
    fn numbers_keep_every_digit() {
        assert_eq!(parse_exact("9999999999.99"), Some(dec!(9999999999.99)));
        assert_eq!(parse_exact("1.005"), Some(dec!(1.005)));
        assert_eq!(parse_exact("1e3"), Some(dec!(1000)));
        assert_eq!(parse_exact("1.25E+1"), Some(dec!(12.5)));
        assert_eq!(parse_exact("125e-2"), Some(dec!(1.25)));
        assert_eq!(parse_exact("0e32767"), Some(dec!(0)));
    }

    #[test]
    fn what_cannot_be_held_exactly_is_refused() {
        for text in ["", "NaN", "1e400", "1e-400", "1,200", "1_200", "£5", "1e", "true"] {
            assert_eq!(parse_exact(text), None, "{text}");
        }
    }
}
