//! Works out how a file of readings is laid out.

use rust_decimal::Decimal;
use rust_decimal::prelude::ToPrimitive;

use super::across::{Day, FEWEST};
use super::options::{Clock, ProfileOptions, Stamps};
use super::preview::{bare_time, has_word, is_number, mentions, says_date, stamp_in, time_in};
use crate::files::table::cell::{Decimals, excerpt, letters};
use crate::files::table::columns::{list, position_of};
use crate::files::table::stamp::Zone;
use crate::files::table::units::Unit;
use crate::files::table::{ColumnUsed, Head};
use crate::values::Faults;

/// Words in the heading of a column that says which transformer a row is from.
const SERIES_WORDS: [&str; 15] = [
    "id",
    "tx",
    "transformer",
    "circuit",
    "feeder",
    "asset",
    "meter",
    "mpan",
    "name",
    "site",
    "mpr",
    "mprn",
    "msid",
    "serial",
    "msn",
];
/// What a row measures, where a meter has several channels.
const CHANNELS: [&str; 10] = [
    "ai",
    "ae",
    "ri",
    "re",
    "import",
    "export",
    "activeimport",
    "activeexport",
    "reactiveimport",
    "reactiveexport",
];

/// Where a row says when it was.
#[derive(Default)]
pub enum Timing {
    #[default]
    Stamp,
    TimeColumn(usize),
    PeriodColumn(usize),
    Across(Day),
}

#[derive(Default)]
pub struct Layout {
    pub headings: Vec<String>,
    pub decimals: Decimals,
    pub date: usize,
    pub timing: Timing,
    pub series: Option<usize>,
    pub values: Vec<ValueColumn>,
    /// Columns of units or channels, each with the one value that every row must have.
    pub constant: Vec<(usize, String)>,
    /// What the options say, or else the headings.
    pub stamps: Option<Stamps>,
    pub clock: Option<Clock>,
}

#[derive(Clone, Copy)]
pub struct ValueColumn {
    pub column: usize,
    pub unit: Unit,
    /// The milliwatts in its unit.
    pub size: Decimal,
    /// The same, where that is a whole number.
    pub whole_size: Option<i64>,
}

impl Stamps {
    pub fn in_heading(heading: &str) -> Option<Self> {
        let all: String = letters(heading).collect();
        if mentions(heading, &["start", "begin"]) || has_word(heading, &["from"]) {
            Some(Self::Start)
        } else {
            let is_end = has_word(heading, &["end", "ends", "ended", "to", "until"])
                || all.ends_with("end")
                || mentions(
                    heading,
                    &["ending", "endtime", "enddate", "timeto", "periodend", "intervalend"],
                );
            is_end.then_some(Self::End)
        }
    }
}

impl Clock {
    fn in_heading(heading: &str) -> Option<Self> {
        match Zone::named_in(heading)? {
            Zone::Utc => Some(Self::Utc),
            Zone::London => Some(Self::London),
            Zone::Other => None,
        }
    }
}

/// Of several columns that say when, the best is the least.
fn rank(heading: &str) -> (bool, bool, bool) {
    let is_clerical = has_word(
        heading,
        &["published", "publish", "created", "updated", "exported", "extracted", "issued"],
    );
    (
        is_clerical,
        Stamps::in_heading(heading) == Some(Stamps::End),
        Clock::in_heading(heading) != Some(Clock::Utc),
    )
}

/// The column that says when each reading began, as exactly as it can.
fn date_column(head: &Head<'_>) -> usize {
    let heading = |column: usize| &head.headings[column];
    let is_dates = |&column: &usize| {
        head.is_mostly(column, |cell| stamp_in(cell, says_date(heading(column))).is_some())
    };
    // A meter's number can look like a date.
    let is_doubtful =
        |column: usize| head.is_mostly(column, is_number) && !says_date(heading(column));
    let rank = |&column: &usize| {
        (
            is_doubtful(column),
            rank(heading(column)),
            !head.has_times(column),
            !has_word(heading(column), &["settlement"]),
        )
    };
    (0..head.headings.len()).filter(is_dates).min_by_key(rank).unwrap_or(0)
}

/// Times, times with no colon, or settlement periods.
fn timing_of(head: &Head<'_>, column: usize) -> Option<Timing> {
    let numbers: Option<Vec<u32>> = head
        .filled(column)
        .map(|cell| Decimals::Point.number(cell).ok().filter(Decimal::is_integer)?.to_u32())
        .collect();
    let is_time = |&number: &u32| number % 5 == 0 && bare_time(number).is_some();
    match numbers {
        _ if head.is_mostly(column, |cell| time_in(cell).is_some()) => {
            Some(Timing::TimeColumn(column))
        }
        Some(all)
            if all.iter().all(is_time) && all.iter().any(|number| !(1..=50).contains(number)) =>
        {
            Some(Timing::TimeColumn(column))
        }
        _ => head.is_mostly(column, is_number).then_some(Timing::PeriodColumn(column)),
    }
}

/// Each column that gives the time of day, best first.
fn time_columns(head: &Head<'_>, date: usize) -> Vec<(usize, Timing)> {
    let could_be = |&column: &usize| {
        let heading = &head.headings[column];
        let says_time = mentions(heading, &["period", "halfhour"])
            || has_word(heading, &["sp", "hh", "slot"])
            || (mentions(heading, &["time", "interval"])
                && !head.has_times(date)
                && head.is_mostly(column, |cell| cell.len() < 5));
        head.is_mostly(column, |cell| time_in(cell).is_some())
            || (says_time
                && Unit::in_heading(heading).is_none()
                && !mentions(heading, &["consumption", "value", "length"]))
    };
    let others = (0..head.headings.len()).filter(|&column| column != date).filter(could_be);
    let mut found: Vec<_> =
        others.filter_map(|column| Some((column, timing_of(head, column)?))).collect();
    found.sort_by_key(|(column, timing)| {
        let heading = &head.headings[*column];
        (
            !matches!(timing, Timing::PeriodColumn(_)) || mentions(heading, &["interval"]),
            rank(heading),
        )
    });
    found
}

fn series_column(head: &Head<'_>, taken: impl Fn(usize) -> bool) -> Option<usize> {
    let differs = |column: usize, row: &Vec<String>| row.get(column) != head.preview[0].get(column);
    let names_series = |&column: &usize| {
        let heading = &head.headings[column];
        // A column that counts the rows is no transformer's name.
        let counts = head.is_mostly(column, is_number)
            && head.preview.iter().skip(1).all(|row| differs(column, row))
            && head.is_mostly(column, |cell| cell.len() < 8);
        has_word(heading, &SERIES_WORDS)
            && !taken(column)
            && !counts
            && Unit::in_heading(heading).is_none()
            && !head.is_mostly(column, |cell| !is_number(cell) && stamp_in(cell, false).is_some())
            && !mentions(heading, &["consumption", "reading", "demand", "load"])
    };
    let candidates: Vec<_> = (0..head.headings.len()).filter(names_series).collect();
    let varies = |&column: &usize| head.preview.iter().any(|row| differs(column, row));
    candidates.iter().copied().find(varies).or(candidates.last().copied())
}

impl Layout {
    pub fn of(
        head: &Head<'_>,
        options: &ProfileOptions,
        guess_series: bool,
    ) -> Result<Self, Faults> {
        let named = |option, name: Option<&str>| {
            name.map(|name| position_of(head.headings, option, name)).transpose()
        };
        let date = named("date", options.date.as_deref())?.unwrap_or_else(|| date_column(head));
        let is_channel = |cell: &str| {
            Unit::named(cell).is_some()
                || (cell.len() < 8
                    && cell.len() > 2
                    && !cell.contains(|c: char| !c.is_alphabetic())
                    && Unit::is_foreign(cell))
                || CHANNELS.iter().any(|channel| letters(cell).eq(channel.chars()))
        };
        let constant = head.columns_of(is_channel).into_iter();
        let constant: Vec<_> = constant
            .filter_map(|column| Some((column, head.filled(column).next()?.to_owned())))
            .collect();
        let day = Day::find(head, options)?;
        let mut times = if day.is_some() { Vec::new() } else { time_columns(head, date) };
        if let Some(column) = named("time", options.time.as_deref())? {
            times
                .insert(0, (column, timing_of(head, column).unwrap_or(Timing::TimeColumn(column))));
        }
        let mut taken: Vec<_> = times
            .iter()
            .map(|time| time.0)
            .chain(constant.iter().map(|one| one.0))
            .chain([date])
            .collect();
        taken.extend(day.iter().flat_map(|day| &day.columns).map(|one| one.0));
        let guessed =
            || series_column(head, |column| taken.contains(&column)).filter(|_| guess_series);
        let series = named("series", options.series.as_deref())?.or_else(guessed);
        taken.extend(series);

        let time =
            times.into_iter().next().filter(|_| options.time.is_some() || !head.has_times(date));
        let said: Vec<_> = time
            .iter()
            .map(|time| time.0)
            .chain([date])
            .map(|column| &head.headings[column])
            .collect();
        let is_ranges = time.iter().any(|time| {
            head.is_mostly(time.0, |cell| {
                cell.contains(['-', '–']) && cell.matches(':').count() % 2 == 0
            })
        });
        let stamps = options
            .stamps
            .or(is_ranges.then_some(Stamps::Start))
            .or(said.iter().find_map(|heading| Stamps::in_heading(heading)));
        let is_marked = head.is_mostly(date, |cell| {
            stamp_in(cell, true).and_then(|stamp| stamp.time?.offset).is_some()
        });
        if let Some(heading) =
            said.iter().find(|heading| Zone::named_in(heading) == Some(Zone::Other) && !is_marked)
        {
            let detail = format_args!(
                "`{}` is in another time zone. Give the times in UTC or UK time, or each with its offset.",
                excerpt(heading)
            );
            return Err(Faults::one("", detail));
        }
        // Settlement periods count from midnight in London, whatever the date is headed.
        let is_settled = said.iter().any(|heading| mentions(heading, &["settlement"]))
            && matches!(time, Some((_, Timing::PeriodColumn(_))));
        let headed =
            said.iter().find_map(|heading| Clock::in_heading(heading)).filter(|_| !is_settled);
        let clock = options.clock.or(headed);
        let (columns, timing) = match (day, time) {
            (Some(day), _) => (day.columns.iter().map(|one| one.0).collect(), Timing::Across(day)),
            (None, time) => {
                let is_daily = time.is_none() && !head.has_times(date);
                (
                    value_columns(head, options, &taken, is_daily)?,
                    time.map(|time| time.1).unwrap_or_default(),
                )
            }
        };
        let in_rows = constant.iter().find_map(|(_, value)| Unit::named(value));
        let values = columns
            .into_iter()
            .map(|column| measure(head, options, column, in_rows))
            .collect::<Result<_, _>>()?;
        let (headings, decimals) = (head.headings.to_vec(), head.decimals);
        Ok(Self { headings, decimals, date, timing, series, values, constant, stamps, clock })
    }

    pub fn used(&self) -> Vec<ColumnUsed> {
        let heading = |column: usize| excerpt(&self.headings[column]);
        let used =
            |column: &str, heading, unit| ColumnUsed { column: column.into(), heading, unit };
        let mut found = vec![used("date", heading(self.date), None)];
        if let Timing::TimeColumn(column) | Timing::PeriodColumn(column) = self.timing {
            found.push(used("time", heading(column), None));
        }
        found.extend(self.series.map(|column| used("series", heading(column), None)));
        match (&self.timing, &self.values[..]) {
            (Timing::Across(_), [first, .., last]) => {
                found.push(used(
                    "column",
                    format!("{}..{}", heading(first.column), heading(last.column)),
                    Some(first.unit),
                ));
            }
            (_, values) => found.extend(
                values.iter().map(|one| used("column", heading(one.column), Some(one.unit))),
            ),
        }
        found
    }
}

/// `is_daily` says that no row gives a time of day.
fn value_columns(
    head: &Head<'_>,
    options: &ProfileOptions,
    taken: &[usize],
    is_daily: bool,
) -> Result<Vec<usize>, Faults> {
    let mut found = head.columns_of(|cell| is_number(cell) || options.flag(cell).is_some());
    found.retain(|column| !taken.contains(column) && !head.headings[*column].is_empty());
    if is_daily && found.len() >= FEWEST {
        let detail = "The file seems to have a day on each row, and its headings do not say which half-hour each column is. \
            If they are in order from midnight, send `column=FIRST..LAST`, with the first heading and the last.";
        return Err(Faults::one("", detail));
    }
    if let Some(names) = &options.column {
        let named = |name| position_of(head.headings, "column", name);
        return named(names)
            .map(|column| vec![column])
            .or_else(|_| names.split('|').map(named).collect());
    }
    let unit = |column: usize| Unit::in_heading(&head.headings[column]);
    found.retain(|&column| !Unit::is_rate(&head.headings[column]));
    // A column that is blank at first may still be meant, and a rating never is.
    found.extend(
        (0..head.headings.len())
            .filter(|&column| head.filled(column).next().is_none() && unit(column).is_some()),
    );
    if found.len() > 1 {
        found.retain(|&column| {
            !has_word(&head.headings[column], &["rating", "capacity", "limit", "firm"])
        });
    }
    // Of several, one alone may be in a unit of power.
    let in_power = |&column: &usize| {
        unit(column)
            .is_some_and(|unit| options.unit.map_or(unit != Unit::Amps, |asked| unit == asked))
    };
    let likely: Vec<_> = found.iter().copied().filter(in_power).collect();
    match (found.len(), likely.len()) {
        (0, _) => {
            Err(Faults::one("/column", "is required, as no column has readings in the first rows"))
        }
        (1, _) => Ok(found),
        (_, 1) if !options.is_daylight() => Ok(likely),
        _ => Err(Faults::one(
            "/column",
            format_args!(
                "is required, as the values could be in any of {}",
                list(head.headings, found)
            ),
        )),
    }
}

fn measure(
    head: &Head<'_>,
    options: &ProfileOptions,
    column: usize,
    in_rows: Option<Unit>,
) -> Result<ValueColumn, Faults> {
    let heading = &head.headings[column];
    if Unit::is_rate(heading)
        || (mentions(heading, &["cumulative", "runningtotal", "registerread"])
            && !options.is_daylight())
    {
        let detail = format_args!(
            "must hold the power or energy of each interval, and `{}` does not",
            excerpt(heading)
        );
        return Err(Faults::one("/column", detail));
    }
    let in_cells = || head.filled(column).next().and_then(|cell| Unit::split(cell).1);
    let unit = options.is_daylight().then_some(Unit::Kw).or(options.unit);
    let unit = unit.or_else(|| Unit::in_heading(heading)).or(in_rows).or_else(in_cells).ok_or_else(|| {
        let quoted = excerpt(heading);
        match Unit::is_foreign(heading) {
            true => Faults::one("/column", format_args!("must hold power, energy or amps, and `{quoted}` does not")),
            false => Faults::one("/unit", format_args!("is required, as the heading `{quoted}` gives none: kva, mva, kw, mw, kwh, mwh or amps")),
        }
    })?;
    let size = options.size_of(unit)?;
    Ok(ValueColumn { column, unit, size, whole_size: size.to_i64().filter(|_| size.is_integer()) })
}
