//! Numbers, words and headings as people type them.

use rust_decimal::Decimal;

use crate::values::parse_exact;

/// How a file marks the decimal place.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Decimals {
    #[default]
    Point,
    Comma,
    /// The file shows both, or neither, so `1,200` could be either.
    Unclear,
}

impl Decimals {
    /// The convention that a cell proves, if only one can read it.
    pub(super) fn shown_by(cell: &str) -> Option<Self> {
        let digits = bare(cell);
        match (read_with(&digits, '.', ','), read_with(&digits, ',', '.')) {
            (Some(_), None) => Some(Self::Point),
            (None, Some(_)) => Some(Self::Comma),
            _ => None,
        }
    }

    /// Reads `1200.5`, `£1,200.50`, `(3)` or `1 200,5`.
    pub fn number(self, cell: &str) -> Result<Decimal, String> {
        if self == Self::Point
            && let Some(plain) = parse_exact(cell)
        {
            return Ok(plain);
        }
        let digits = bare(cell);
        let number = match (self, read_with(&digits, '.', ','), read_with(&digits, ',', '.')) {
            (Self::Point, number, _) | (Self::Comma, _, number) => number,
            (Self::Unclear, Some(one), Some(other)) if one != other && !cell.contains('£') => {
                return Err(format!(
                    "`{cell}` could be {one} or {other}: write it with no thousands separator"
                ));
            }
            (Self::Unclear, one, other) => one.or(other),
        };
        number.ok_or_else(|| format!("`{}` is not a number", excerpt(cell)))
    }
}

/// Without currency signs and spaces, and with any minus sign in front.
fn bare(cell: &str) -> String {
    let cell = cell.trim().trim_start_matches('\'').replace("GBP", "");
    let digits: String = cell
        .chars()
        .filter(|&c| c != '£' && !c.is_whitespace())
        .map(|c| if c == '−' { '-' } else { c })
        .collect();
    match digits
        .strip_prefix('(')
        .and_then(|rest| rest.strip_suffix(')'))
        .or_else(|| digits.strip_suffix('-'))
    {
        Some(negative) => format!("-{negative}"),
        None => digits,
    }
}

fn read_with(text: &str, point: char, thousands: char) -> Option<Decimal> {
    let (whole, fraction) = text.split_once(point).unwrap_or((text, ""));
    let mut groups = whole.trim_start_matches(['-', '+']).split(thousands);
    let first = groups.next()?;
    let is_grouped = (1..=3).contains(&first.len())
        && !first.starts_with('0')
        && groups.all(|group| group.len() == 3);
    if fraction.contains([point, thousands]) || (whole.contains(thousands) && !is_grouped) {
        return None;
    }
    parse_exact(&text.replace(thousands, "").replace(point, "."))
}

/// The start of a cell, to quote in a message.
pub fn excerpt(cell: &str) -> String {
    cell.chars().take(60).map(|c| if c.is_control() { ' ' } else { c }).collect()
}

/// One of the ways of writing that there is no value.
pub fn is_blank(cell: &str) -> bool {
    cell.len() <= 4
        && ["", "-", "–", "—", "n/a", "na", "nan", "null", "none", "#n/a", "\\n"]
            .iter()
            .any(|blank| cell.eq_ignore_ascii_case(blank))
}

/// `Spare Import (kVA)` becomes `spare_import_kva`.
pub fn snake_case(text: &str) -> String {
    let words = text.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty());
    words.collect::<Vec<_>>().join("_").to_lowercase()
}

/// Whether two headings or words are the same but for case, spaces and punctuation.
pub fn is_same(one: &str, other: &str) -> bool {
    fn letters(text: &str) -> impl Iterator<Item = char> {
        text.chars().filter(|c| c.is_alphanumeric()).flat_map(char::to_lowercase)
    }
    letters(one).eq(letters(other))
}
