//! Decimals read and written digit for digit, with no float on the way.

use std::fmt;

use rust_decimal::Decimal;
use serde::de::{Deserialize, Deserializer, Error};
use serde_json::value::RawValue;

/// The usual case, quickly: a few digits and perhaps a point, as an integer and its decimal places.
#[inline]
pub fn parse_short(text: &str) -> Option<(i64, u32)> {
    let digits = text.strip_prefix('-').unwrap_or(text).as_bytes();
    if digits.len() > 18 || !digits.last()?.is_ascii_digit() {
        return None;
    }
    let (mut integer, mut places) = (0, 0);
    for (index, &byte) in digits.iter().enumerate() {
        match byte {
            b'0'..=b'9' => integer = integer * 10 + i64::from(byte - b'0'),
            b'.' if places == 0 => places = (digits.len() - index - 1) as u32,
            _ => return None,
        }
    }
    Some((if digits.len() < text.len() { -integer } else { integer }, places))
}

/// Reads `12`, `-0.5` or `1.2e3`. Gives `None` for anything that a decimal cannot hold exactly.
pub fn parse_exact(text: &str) -> Option<Decimal> {
    if let Some((integer, places)) = parse_short(text) {
        let number = Decimal::new(integer, places);
        return Some(if places == 0 { number } else { number.normalize() });
    }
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

/// Gives `write` the digits of a number with at least `places` decimals, and no other trailing zero.
pub(super) fn with_digits<T>(number: Decimal, places: u32, write: impl FnOnce(&str) -> T) -> T {
    let padding = places.saturating_sub(number.scale());
    let Ok(mut rest) = u64::try_from(number.mantissa() * 10_i128.pow(padding)) else {
        let mut number = number.normalize();
        number.rescale(number.scale().max(places));
        return write(&number.to_string());
    };
    // The usual case is written by hand, as a decimal's own printing is a tenth of a charge's time.
    let mut scale = number.scale() + padding;
    while scale > places && rest.is_multiple_of(10) {
        (rest, scale) = (rest / 10, scale - 1);
    }
    let mut buffer = [b'.'; 32];
    let point = buffer.len() - 1 - scale as usize;
    let mut start = buffer.len();
    while rest > 0 || start > point - usize::from(scale > 0) {
        start -= 1;
        if start != point || scale == 0 {
            (buffer[start], rest) = (b'0' + (rest % 10) as u8, rest / 10);
        }
    }
    write(str::from_utf8(&buffer[start..]).unwrap_or_default())
}

/// Writes a number for people, with commas between the thousands and at least `places` decimals.
pub(super) fn write_grouped(
    out: &mut impl fmt::Write,
    number: Decimal,
    places: u32,
) -> fmt::Result {
    with_digits(number.abs(), places, |digits| group(out, digits))
}

fn group(out: &mut impl fmt::Write, text: &str) -> fmt::Result {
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
                super::exact::with_digits(self.0, $places, |digits| out.serialize_str(digits))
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

    proptest::proptest! {
        #![proptest_config(crate::testing::seeded(2000))]

        #[test]
        fn the_quick_paths_agree_with_the_decimal_crate(integer: i64, shift in 0..64, scale in 0..=28_u32) {
            let number = Decimal::new(integer >> shift, scale);
            assert_eq!(parse_exact(&number.to_string()), Some(number));
            assert_eq!(with_digits(number, 0, str::to_owned), number.normalize().to_string());
            let places = number.normalize().scale().max(2) as usize;
            assert_eq!(with_digits(number, 2, str::to_owned), format!("{number:.places$}"));
        }
    }
}
