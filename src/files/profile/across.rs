//! Finds the columns of a day, in a file that has a day on each row.

use indexmap::IndexMap;

use super::options::{ProfileOptions, Stamps};
use super::preview::{bare_time, has_word, is_number, mentions, time_in};
use crate::files::table::Head;
use crate::files::table::cell::snake_case;
use crate::files::table::columns::{list, position_of};
use crate::files::table::units::Unit;
use crate::values::Faults;

const DAY: i32 = 86_400;
/// A day of hours has this many columns, and is found only so that it can be refused.
pub const FEWEST: usize = 24;

pub struct Day {
    /// Each column, with the seconds from midnight to the start of its interval.
    pub columns: Vec<(usize, i32)>,
    /// They are headed by numbers, and not by times.
    pub is_numbered: bool,
    /// The times could mark either end of their intervals.
    pub is_unclear: bool,
}

#[derive(Clone, Copy, PartialEq)]
enum Mark {
    Time(i32),
    Number(u32),
}

/// What tells a heading from its neighbours, as in `[00:30]`, `H0030` or `interval_7`.
fn mark_in(heading: &str) -> Option<Mark> {
    let from_digit = heading.trim_start_matches(|c: char| !c.is_ascii_digit());
    let clock = from_digit.split([']', ')', '(', '[']).next()?.replacen(['.', '_', 'h'], ":", 1);
    let clock = clock.split(['_', '.']).next()?.trim();
    match time_in(clock).filter(|_| {
        clock
            .split(':')
            .nth(1)
            .is_some_and(|minutes| minutes.bytes().take_while(u8::is_ascii_digit).count() == 2)
    }) {
        // The last of a day may be headed 23:59.
        Some(time) => Some(Mark::Time((time.seconds + 60) / 300 * 300)),
        None => {
            let mut numbers =
                heading.split(|c: char| !c.is_ascii_digit()).filter(|digits| !digits.is_empty());
            let (first, last) = (numbers.next()?, numbers.next_back());
            // In `0000-0030` the first counts, and in `Meter 1 HH7` the last.
            last.filter(|_| first.len() < 4).unwrap_or(first).parse().ok().map(Mark::Number)
        }
    }
}

/// Runs of numeric columns whose headings differ only in their marks.
fn runs(head: &Head<'_>, options: &ProfileOptions) -> Vec<Vec<(usize, Mark)>> {
    let mut families: IndexMap<String, Vec<(usize, Mark)>> = IndexMap::new();
    for (column, heading) in head.headings.iter().enumerate() {
        let is_value = |cell: &str| is_number(cell) || options.flag(cell).is_some();
        let is_flag =
            mentions(heading, &["flag", "status", "type", "quality", "estimat", "indicator"]);
        let has_values = head.is_mostly(column, is_value) || head.filled(column).next().is_none();
        let stem = snake_case(&heading.replace(|c: char| c.is_ascii_digit(), " "));
        let stem = stem.split('_').filter(|word| !["am", "pm"].contains(word)).collect();
        // One bad cell in a short file must not lose its column.
        let family = families.entry(stem).or_default();
        let is_first = |mark: &Mark| family.iter().all(|known| known.1 != *mark);
        let mark = mark_in(heading).filter(|mark| !is_flag && (has_values || is_first(mark)));
        family.extend(mark.map(|mark| (column, mark)));
    }
    let mut runs = Vec::new();
    for family in families.into_values() {
        let is_again = |at: usize| family[..at].iter().any(|earlier| earlier.1 == family[at].1);
        let (again, first): (Vec<_>, Vec<_>) = (0..family.len()).partition(|&at| is_again(at));
        // A few repeats are the hour when the clocks go back, or a last midnight. Many are another run.
        match again.len() < FEWEST {
            true => runs.push(family),
            false => {
                runs.extend([first, again].map(|run| run.iter().map(|&at| family[at]).collect()))
            }
        }
    }
    let has_numbers = |run: &Vec<(usize, Mark)>| {
        let is_value = |&&(column, _): &&(usize, Mark)| {
            head.is_mostly(column, |cell| is_number(cell) || options.flag(cell).is_some())
        };
        let filled = run.iter().filter(|(column, _)| head.filled(*column).next().is_some());
        filled.clone().filter(is_value).count() * 2 >= filled.count()
    };
    runs.retain(|run| run.len() >= FEWEST && has_numbers(run));
    runs
}

impl Day {
    fn numbered(columns: impl ExactSizeIterator<Item = (usize, u32)>) -> Option<Self> {
        let step = match columns.len() {
            24 => 3600,
            48..=50 => 1800,
            count @ (96 | 144 | 288) => DAY / count as i32,
            _ => return None,
        };
        let mut columns: Vec<_> =
            columns.map(|(column, index)| (column, index as i32 * step)).collect();
        columns.sort_by_key(|&(_, seconds)| seconds);
        Some(Self { columns, is_numbered: true, is_unclear: false })
    }

    fn of(run: &[(usize, Mark)], heading: &str, stamps: Option<Stamps>) -> Option<Self> {
        let number = |&(_, mark): &(usize, Mark)| {
            if let Mark::Number(number) = mark { Some(number) } else { None }
        };
        let mut numbers: Vec<_> = run.iter().filter_map(number).collect();
        numbers.sort_unstable();
        if numbers.len() == run.len()
            && numbers[0] <= 1
            && numbers.windows(2).all(|pair| pair[0] + 1 == pair[1])
        {
            return Self::numbered(
                run.iter().map(|one| (one.0, number(one).unwrap_or(0) - numbers[0])),
            );
        }
        let time = |&(column, mark): &(usize, Mark)| match mark {
            Mark::Time(seconds) => Some((column, seconds)),
            Mark::Number(number) => Some((column, bare_time(number)?)),
        };
        let mut columns: Vec<_> = run.iter().map(time).collect::<Option<_>>()?;
        let (first, step) = (columns[0].1, (columns[1].1 - columns[0].1).rem_euclid(DAY));
        columns.iter_mut().filter(|one| one.1 < first).for_each(|one| one.1 += DAY);
        let is_whole = step > 0
            && (0..DAY / step).all(|index| columns.iter().any(|one| one.1 == first + index * step));
        let is_last_midnight = columns.last().is_some_and(|last| last.1 == first)
            && columns.len() as i32 == DAY / step.max(1) + 1;
        let said = stamps.or(Stamps::in_heading(heading));
        if said.map_or(first == step, |said| said == Stamps::End) {
            columns.iter_mut().for_each(|one| one.1 -= step);
        }
        let is_unclear = said.is_none() && first != 0 && first != step;
        (is_whole && !is_last_midnight).then_some(Self { columns, is_numbered: false, is_unclear })
    }

    pub fn find(head: &Head<'_>, options: &ProfileOptions) -> Result<Option<Self>, Faults> {
        let named = |name: &str| position_of(head.headings, "column", name);
        if let Some((first, last)) = options.column.as_ref().and_then(|name| name.split_once(".."))
        {
            let (first, last) = (named(first)?, named(last)?);
            let day =
                Self::numbered((first..last + 1).map(|column| (column, (column - first) as u32)));
            return day.map(Some).ok_or_else(|| {
                Faults::one("/column", "must span the 48, 50 or 96 columns of one day")
            });
        }
        let runs = runs(head, options);
        let mut days: Vec<_> = runs
            .iter()
            .filter_map(|run| Self::of(run, &head.headings[run[0].0], options.stamps))
            .collect();
        let first = |day: &Self| day.columns[0].0;
        let mut prefer = |wanted: &dyn Fn(&Self) -> bool| {
            if days.iter().any(wanted) {
                days.retain(wanted);
            }
        };
        let chosen = options.column.as_ref().and_then(|name| named(name).ok());
        prefer(&|day| day.columns.iter().any(|one| Some(one.0) == chosen));
        prefer(&|day| day.columns.iter().any(|one| head.filled(one.0).next().is_some()));
        prefer(&|day| {
            !Unit::is_foreign(&head.headings[first(day)])
                && !Unit::is_rate(&head.headings[first(day)])
                && !has_word(&head.headings[first(day)], &["cost", "price"])
        });
        prefer(&|day| {
            options.unit.is_some() && Unit::in_heading(&head.headings[first(day)]) == options.unit
        });
        if days.len() > 1 {
            let runs = list(head.headings, days.iter().map(first));
            return Err(Faults::one(
                "/column",
                format_args!("is required, as a day's values could start at any of {runs}"),
            ));
        }
        Ok(days.pop())
    }
}
