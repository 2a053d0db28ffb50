//! Which heading of a file is which column of a table, and in what unit.

use super::cell::{excerpt, is_blank, is_same, snake_case};
use super::options::TableOptions;
use super::stamp::Zone;
use super::units::Unit;
use super::{ColumnUsed, Head, Notes};
use crate::values::Faults;

/// In a heading, each of these says that the figures are not plain ones of their unit.
const SCALES: [&str; 9] =
    ["'000", "(000", "000s", "x1000", "x 1000", "x1,000", "thousand", "million", "hundred"];
/// The same for money, with what is wanted instead.
const OTHER_MONEY: [(&str, &str); 4] = [
    ("£k|£m|£000|£ 000|(p)|pence|€|(eur| eur)|$|usd", "in pounds"),
    ("/kw", "for each MWh"),
    ("/km|per km|/100", "for each metre"),
    ("inc vat|inc. vat|incl vat|incl. vat|including vat|with vat|gross", "before VAT"),
];
/// Headroom that is headed so may not be there to sell today.
const DOUBTS: [&str; 8] = ["nonfirm", "flexible", "forecast", "future", "202", "203", "204", "205"];

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Measure {
    Plain,
    Money,
    /// kVA, MVA, kW or MW.
    Capacity,
    /// kVA or MVA.
    FaultLevel,
}

#[derive(Clone, Copy, Debug)]
pub struct Column {
    pub name: &'static str,
    pub is_required: bool,
    pub measure: Measure,
    usual: &'static str,
}

/// Where a column's value is in a row.
#[derive(Clone)]
pub struct Place {
    pub source: Source,
    pub unit: Option<Unit>,
}

#[derive(Clone, PartialEq)]
pub enum Source {
    Cell(usize),
    /// The same for every row.
    Given(String),
}

impl Column {
    pub const fn required(name: &'static str) -> Self {
        Self { name, is_required: true, measure: Measure::Plain, usual: "" }
    }

    pub const fn optional(name: &'static str) -> Self {
        Self { is_required: false, ..Self::required(name) }
    }

    pub const fn of(self, measure: Measure) -> Self {
        Self { measure, ..self }
    }

    /// The headings that others give it, best first, as lower-case letters with no unit. `*` stands
    /// for any letters, `|` puts headings on a par, `+` takes each that is there, and `!` rules out.
    pub const fn usually(self, usual: &'static str) -> Self {
        Self { usual, ..self }
    }

    fn has_unit(self) -> bool {
        matches!(self.measure, Measure::Capacity | Measure::FaultLevel)
    }

    fn takes(self, unit: Unit) -> bool {
        unit.is_apparent_power() || (self.measure == Measure::Capacity && unit.is_real_power())
    }

    /// The positions of its own name. kVA is preferred to kW, where a file has both.
    fn by_name(self, headings: &[Heading<'_>]) -> Vec<usize> {
        let name = Heading::new(self.name).stem;
        let mut found = positions(headings, |heading| {
            heading.stem == name
                && (heading.unit.is_some() || !name.is_empty())
                && (self.has_unit() || heading.unit.is_none())
        });
        let is_apparent = |&at: &usize| headings[at].unit.is_some_and(Unit::is_apparent_power);
        if found.iter().any(is_apparent) {
            found.retain(is_apparent);
        }
        found
    }

    /// The positions of its best usual heading, and whether they are to be taken together.
    fn by_custom(self, headings: &[Heading<'_>]) -> (Vec<usize>, bool) {
        let patterns = || self.usual.split_whitespace();
        let fits = |heading: &Heading<'_>, pattern: &str| {
            let mut barred = patterns().filter_map(|pattern| pattern.strip_prefix('!'));
            pattern.split('|').any(|one| matches(one, &heading.stem))
                && !barred.any(|barred| matches(barred, &heading.stem))
                && (self.has_unit() || heading.unit.is_none())
                && !(self.has_unit() && Unit::is_foreign(heading.text))
        };
        let found = patterns().map(|pattern| {
            let each = pattern.split('+').flat_map(|part| positions(headings, |h| fits(h, part)));
            (each.collect::<Vec<_>>(), pattern.contains('+'))
        });
        found.into_iter().find(|(found, _)| !found.is_empty()).unwrap_or_default()
    }

    /// `HEADING`, `HEADING (UNIT)`, several of those with `|` between, `all:VALUE` or `none`.
    fn by_option(self, headings: &[String], given: &str) -> Result<Vec<Place>, Faults> {
        let named = |name: &str| {
            let place = |at: usize, unit| Place { source: Source::Cell(at), unit };
            let (stem, unit) = Unit::split(name);
            position_of(headings, self.name, name)
                .map(|at| place(at, Unit::in_heading(&headings[at])))
                .or_else(|fault| match position_of(headings, self.name, stem) {
                    Ok(at) if Unit::in_heading(&headings[at]).is_none() => Ok(place(at, unit)),
                    _ => Err(fault),
                })
        };
        if let Some(value) = given.strip_prefix("all:") {
            let unit = (value == "0").then_some(Unit::Kva);
            return Ok(vec![Place { source: Source::Given(value.trim().into()), unit }]);
        }
        match named(given) {
            Ok(place) => Ok(vec![place]),
            Err(_) if given == "none" && !self.is_required => Ok(Vec::new()),
            Err(_) => given.split('|').map(named).collect(),
        }
    }
}

/// As the heading of an export.
impl AsRef<str> for Column {
    fn as_ref(&self) -> &str {
        self.name
    }
}

struct Heading<'a> {
    text: &'a str,
    /// Its letters and digits, without any unit.
    stem: String,
    unit: Option<Unit>,
}

impl<'a> Heading<'a> {
    fn new(text: &'a str) -> Self {
        let words = snake_case(Unit::split(text).0);
        let stem = words.split('_').filter(|word| {
            *word != "gbp" && !Zone::WORDS.contains(word) && Unit::named(word).is_none()
        });
        Self { text, stem: stem.collect(), unit: Unit::in_heading(text) }
    }

    fn all(row: &'a [String]) -> Vec<Self> {
        row.iter().map(|text| Self::new(if text.len() > 200 { "" } else { text })).collect()
    }
}

fn positions(headings: &[Heading<'_>], wanted: impl Fn(&Heading<'_>) -> bool) -> Vec<usize> {
    (0..headings.len()).filter(|&at| wanted(&headings[at])).collect()
}

fn matches(pattern: &str, text: &str) -> bool {
    let Some((start, rest)) = pattern.split_once('*') else { return pattern == text };
    let (middle, end) = rest.rsplit_once('*').unwrap_or(("", rest));
    let inner = text.strip_prefix(start).and_then(|text| text.strip_suffix(end));
    inner
        .and_then(|inner| {
            middle
                .split('*')
                .try_fold(inner, |left, part| Some(&left[left.find(part)? + part.len()..]))
        })
        .is_some()
}

/// How many of a table's columns a row would give, as its headings.
pub fn count_in(row: &[String], columns: &[Column], options: &TableOptions) -> usize {
    let mut headings = Heading::all(row);
    headings.retain(|heading| heading.text.contains(char::is_alphabetic));
    let is_there = |column: &&Column| match options.columns.get(column.name) {
        Some(given) => column
            .by_option(row, given)
            .is_ok_and(|places| places.iter().any(|place| matches!(place.source, Source::Cell(_)))),
        None => !column.by_name(&headings).is_empty() || !column.by_custom(&headings).0.is_empty(),
    };
    columns.iter().filter(is_there).count()
}

/// Some headings, to quote in a message.
pub fn list(headings: &[String], columns: impl IntoIterator<Item = usize>) -> String {
    let named = columns.into_iter().map(|at| &headings[at]).filter(|heading| !heading.is_empty());
    let quoted: Vec<_> = named.take(60).map(|heading| format!("`{}`", excerpt(heading))).collect();
    quoted.join(", ")
}

/// The one heading that an option names: exactly, or else but for case and punctuation.
pub fn position_of(headings: &[String], option: &str, name: &str) -> Result<usize, Faults> {
    let all = 0..headings.len();
    let mut found: Vec<_> = all.clone().filter(|&at| headings[at] == name.trim()).collect();
    if found.is_empty() && name.contains(char::is_alphanumeric) {
        found.extend(all.clone().filter(|&at| is_same(&headings[at], name)));
    }
    let detail = match found[..] {
        [only] => return Ok(only),
        [] => format!("must be one of the file's headings: {}", list(headings, all)),
        _ => "names a heading that the file has twice: rename one of them".into(),
    };
    Err(Faults::one(format_args!("/{option}"), detail))
}

/// The places of each column that the file has.
pub fn find(
    columns: &[Column],
    head: &Head<'_>,
    options: &TableOptions,
    notes: &mut Notes,
) -> Result<Vec<(Column, Vec<Place>)>, Faults> {
    let (headings, mut faults, mut found) =
        (Heading::all(head.headings), Faults::default(), vec![]);
    // A file in the table's own layout may have other columns that only look as if they belong.
    let is_own_layout = options.columns.is_empty()
        && columns.iter().filter(|column| column.is_required).all(|column| {
            let is_own = |&at: &usize| {
                !column.has_unit() || headings[at].unit.is_some_and(Unit::is_apparent_power)
            };
            column.by_name(&headings).iter().any(is_own)
        });
    for &column in columns {
        let places = match options.columns.get(column.name) {
            Some(given) => column.by_option(head.headings, given),
            None => guess(column, head, &headings, is_own_layout, notes),
        };
        let measured = places.and_then(|places| {
            places.into_iter().map(|place| measure(column, place, head, options, notes)).collect()
        });
        match measured {
            Ok::<Vec<_>, _>(places) => {
                found.extend((!places.is_empty()).then_some((column, places)))
            }
            Err(more) => faults.extend(more),
        }
    }
    let is_used =
        |at| found.iter().flat_map(|f| &f.1).any(|place| place.source == Source::Cell(at));
    let ignored = (0..headings.len()).filter(|&at| !headings[at].text.is_empty() && !is_used(at));
    notes.report.ignored_columns = ignored.map(|at| excerpt(headings[at].text)).collect();
    faults.finish().map(|()| found)
}

/// A column that the caller has not named.
fn guess(
    column: Column,
    head: &Head<'_>,
    headings: &[Heading<'_>],
    is_own_layout: bool,
    notes: &mut Notes,
) -> Result<Vec<Place>, Faults> {
    let (name, own) = (column.name, column.by_name(headings));
    let (found, together) =
        if own.is_empty() { column.by_custom(headings) } else { (own.clone(), false) };
    let seen = list(head.headings, found.iter().copied());
    let refuse = |detail: String| Err(Faults::one(format_args!("/columns/{name}"), detail));
    let is_several = found.len() > 1 && !together;
    let lacks_unit = column.has_unit()
        && found.iter().any(|&at| headings[at].unit.is_none_or(|unit| !column.takes(unit)));
    match (found.is_empty(), column.is_required) {
        (true, false) => {}
        (true, true) => {
            return refuse(format!(
                "is missing. Send `{name}=HEADING`, or `{name}=all:VALUE` if every row has the same. The headings are {}",
                list(head.headings, 0..headings.len())
            ));
        }
        _ if is_several && (column.is_required || !own.is_empty()) => {
            return refuse(format!("could be any of {seen}: send `{name}=HEADING`"));
        }
        (_, false) if lacks_unit => {
            notes.warn(format_args!(
                "{seen} was not taken for `{name}`, as it is not headed in a unit of that."
            ));
        }
        (_, false) if own.is_empty() && (is_several || (is_own_layout && name != "zone")) => {
            notes.warn(format_args!("{seen} was left out. To read it, send `{name}=HEADING`."));
        }
        _ => {
            if column.has_unit()
                && found
                    .iter()
                    .any(|&at| DOUBTS.iter().any(|word| headings[at].stem.contains(word)))
            {
                notes.warn(format_args!(
                    "{seen} was taken for `{name}`, which should be firm capacity as it is today."
                ));
            }
            let place = |at: usize| Place { source: Source::Cell(at), unit: headings[at].unit };
            return Ok(found.into_iter().map(place).collect());
        }
    }
    Ok(Vec::new())
}

/// The column that gives each row's unit, for the capacities whose headings give none.
pub fn unit_column(head: &Head<'_>) -> Option<usize> {
    (0..head.headings.len()).find(|&at| {
        ["unit", "units", "uom"].iter().any(|name| is_same(&head.headings[at], name))
            && head
                .preview
                .iter()
                .any(|row| row.get(at).is_some_and(|cell| Unit::named(cell).is_some()))
    })
}

/// Settles a place's unit, and records what it was taken for.
fn measure(
    column: Column,
    Place { source, unit }: Place,
    head: &Head<'_>,
    options: &TableOptions,
    notes: &mut Notes,
) -> Result<Place, Faults> {
    let (heading, cells): (_, Vec<_>) = match &source {
        Source::Cell(at) => (
            excerpt(&head.headings[*at]),
            head.preview.iter().filter_map(|row| row.get(*at)).collect(),
        ),
        Source::Given(value) => (format!("all:{}", excerpt(value)), vec![value]),
    };
    let by_row = unit_column(head).is_some();
    let unit = unit.or(options.unit.filter(|_| !by_row)).filter(|_| column.has_unit());
    let (name, lower) = (column.name, heading.to_lowercase());
    let other_money =
        OTHER_MONEY.iter().find(|(marks, _)| marks.split('|').any(|mark| lower.contains(mark)));
    let refuse = |detail| Err(Faults::one(format_args!("/columns/{name}"), detail));
    let is_bare = |cell: &&String| !is_blank(cell) && Unit::split(cell).1.is_none();
    if column.has_unit()
        && (Unit::is_foreign(&heading) || unit.is_some_and(|unit| !column.takes(unit)))
    {
        let units =
            if column.measure == Measure::Capacity { "kVA, MVA, kW or MW" } else { "kVA or MVA" };
        return refuse(format!("cannot be `{heading}`, which is not in {units}"));
    } else if column.has_unit() && unit.is_none() && !by_row && cells.iter().any(is_bare) {
        return refuse(format!(
            "is `{heading}`, which gives no unit: send `unit=kva`, `mva`, `kw` or `mw`"
        ));
    } else if column.measure != Measure::Plain && SCALES.iter().any(|scale| lower.contains(scale)) {
        return refuse(format!("cannot be `{heading}`: give the figures in full"));
    } else if let Some((_, wanted)) = other_money.filter(|_| column.measure == Measure::Money) {
        return refuse(format!("cannot be `{heading}`: give it {wanted}"));
    }
    notes.report.columns.push(ColumnUsed { column: name.into(), heading, unit });
    Ok(Place { source, unit })
}
