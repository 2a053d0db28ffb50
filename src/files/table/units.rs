//! The units that headings and cells name.

use rust_decimal::Decimal;
use serde::{Deserialize, Serialize};
use utoipa::ToSchema;

use super::cell::snake_case;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, ToSchema)]
#[serde(rename_all = "snake_case")]
pub enum Unit {
    Kva,
    Mva,
    Kw,
    Mw,
    Kwh,
    Mwh,
    Amps,
}

const SYMBOLS: [(&str, Unit); 6] = [
    ("kVA", Unit::Kva),
    ("MVA", Unit::Mva),
    ("kW", Unit::Kw),
    ("MW", Unit::Mw),
    ("kWh", Unit::Kwh),
    ("MWh", Unit::Mwh),
];

/// Units that nothing here is measured in.
const FOREIGN: [&str; 14] = [
    "ka", "kv", "v", "w", "va", "wh", "gw", "gva", "gwh", "kvar", "mvar", "kvarh", "mvarh", "kvah",
];

impl Unit {
    pub fn symbol(self) -> &'static str {
        SYMBOLS.iter().find(|known| known.1 == self).map_or("amps", |known| known.0)
    }

    /// The unit that is the whole of some text, such as `(kWh)`.
    pub fn named(text: &str) -> Option<Self> {
        match Self::split(text.trim_start_matches(['(', '['])) {
            ("", unit) => unit,
            _ => None,
        }
    }

    /// Takes a unit off the end of a cell or a heading: `1.5 MVA`, `headroomMW` or `Size (kW)`.
    pub fn split(text: &str) -> (&str, Option<Self>) {
        let trimmed = text.trim_end_matches([')', ']', ' ']);
        let ends_with = |&(symbol, unit): &(&str, Self)| {
            let (rest, end) = trimmed.split_at_checked(trimmed.len().checked_sub(symbol.len())?)?;
            end.eq_ignore_ascii_case(symbol)
                .then(|| (rest.trim_end_matches(['(', '[', ' ']), Some(unit)))
        };
        SYMBOLS.iter().find_map(ends_with).unwrap_or((text, None))
    }

    pub fn in_heading(heading: &str) -> Option<Self> {
        let as_word = |word: &str| match word {
            "amp" | "amps" => Some(Self::Amps),
            _ => Self::named(word.trim_matches(|c: char| c.is_ascii_digit())),
        };
        let named = snake_case(heading).rsplit('_').find_map(as_word);
        named.or(Self::split(heading).1).or(heading.ends_with("(A)").then_some(Self::Amps))
    }

    /// Whether a heading gives a unit that is none of these, such as kA or per cent.
    pub fn is_foreign(heading: &str) -> bool {
        let words = snake_case(heading);
        let words: Vec<_> = words.split('_').collect();
        // In `Demand at 11 kV`, that is not the unit.
        let is_named = (0..words.len()).any(|at| {
            let follows_a_number = at > 0 && words[at - 1].ends_with(|c: char| c.is_ascii_digit());
            FOREIGN.contains(&words[at])
                && (words[at].len() > 2 || (at + 1 == words.len() && !follows_a_number))
        });
        Self::in_heading(heading).is_none() && (heading.contains('%') || is_named)
    }

    /// Whether a heading is of something for each unit, such as `p/kWh`.
    pub fn is_rate(heading: &str) -> bool {
        let tight = heading.to_lowercase().replace(' ', "");
        let marks = ["(p/", "gbp/", "pence/", "£/", "kg/", "(g/", "co2/", "co2e/", "per"]
            .map(|mark| ["kwh", "mwh"].map(|unit| format!("{mark}{unit}")));
        marks.iter().flatten().any(|mark| tight.contains(mark))
            || heading.to_lowercase().split(' ').any(|word| word.starts_with("p/kw"))
    }

    pub fn is_energy(self) -> bool {
        matches!(self, Self::Kwh | Self::Mwh)
    }

    pub fn is_real_power(self) -> bool {
        matches!(self, Self::Kw | Self::Mw)
    }

    pub fn is_apparent_power(self) -> bool {
        matches!(self, Self::Kva | Self::Mva)
    }

    /// How many of the kilo- unit it is.
    pub fn thousands(self) -> Decimal {
        match self {
            Self::Mva | Self::Mw | Self::Mwh => Decimal::ONE_THOUSAND,
            _ => Decimal::ONE,
        }
    }
}
