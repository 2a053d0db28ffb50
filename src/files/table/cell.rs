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

/// Without currency signs, and with any minus sign in front. A space goes too, unless it parts what
/// could be two numbers.
fn bare(cell: &str) -> String {
    let cell = cell
        .trim()
        .trim_start_matches('\'')
        .replace("GBP", "")
        .replace('£', "")
        .replace(['−', '–'], "-");
    let mut digits = String::new();
    let mut before = "";
    for part in cell.split([' ', '\u{A0}', '\u{202F}', '\u{2009}']).filter(|part| !part.is_empty())
    {
        let is_digit = |c: char| c.is_ascii_digit();
        let leading = |text: &str| text.len() - text.trim_start_matches(is_digit).len();
        let whole = before.trim_start_matches(['-', '+', '(']);
        let is_group = leading(part) == 3 && leading(whole) == whole.len() && whole.len() <= 3;
        if before.contains(is_digit) && part.contains(is_digit) && !is_group {
            digits.push(' ');
        }
        digits.push_str(part);
        before = part;
    }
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
    is_none(cell)
        || is_one_of(
            cell,
            "?|tbc|tbd|unknown|missing|no data|not available|data not available|redacted",
        )
}

/// The same, but not a way of writing that the value is unknown.
pub fn is_none(cell: &str) -> bool {
    cell.is_empty()
        || is_one_of(
            cell,
            "-|–|—|--|n/a|n.a.|na|nan|null|none|\\n|not applicable|data not applicable",
        )
}

fn is_one_of(cell: &str, words: &str) -> bool {
    !cell.ends_with(|c: char| c.is_ascii_digit())
        && words.split('|').any(|word| cell.eq_ignore_ascii_case(word))
}

/// Stands for a workbook's formula that has no value, in the manner of its errors.
pub const UNCALCULATED: &str = "#UNCALCULATED!";

/// Why a cell cannot be read as anything at all.
pub fn flaw_in(cell: &str) -> Option<String> {
    let is_error = |name: &str| {
        let is_shout = name.ends_with(['!', '?'])
            && name.len() > 3
            && !name.contains(|c: char| c.is_lowercase() || c == ' ');
        is_shout || name == "N/A" || (name.len() > 1 && name.bytes().all(|byte| byte == b'#'))
    };
    match cell {
        UNCALCULATED => {
            Some("is a formula with no stored value: open the workbook and save it first".into())
        }
        "\"" | "''" | "”" | "“" | "〃" | "″" | "ditto" | "Ditto" => {
            Some("is a ditto mark: write the value out".into())
        }
        _ if cell.strip_prefix('#').is_some_and(is_error) || cell.starts_with("Err:5") => {
            Some(format!("is the spreadsheet error `{}`: mend the cell", excerpt(cell)))
        }
        _ => None,
    }
}

/// Whether a row that starts with this cell sums the others up.
pub fn is_total(cell: &str) -> bool {
    let word = cell.trim_end_matches([':', ' ']);
    ["total", "totals", "grand total", "sum", "average"]
        .iter()
        .any(|one| word.eq_ignore_ascii_case(one))
}

/// `Spare Import (kVA)` becomes `spare_import_kva`.
pub fn snake_case(text: &str) -> String {
    let words = text.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty());
    words.collect::<Vec<_>>().join("_").to_lowercase()
}

/// What is left of a name without its case, spaces and punctuation.
pub fn letters(text: &str) -> impl Iterator<Item = char> {
    text.chars().filter(|c| c.is_alphanumeric()).flat_map(char::to_lowercase)
}

/// Whether two headings or words are the same but for case, spaces and punctuation.
pub fn is_same(one: &str, other: &str) -> bool {
    letters(one).eq(letters(other))
}
