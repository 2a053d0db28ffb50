//! What the first rows show of each column.

use super::ProfileOptions;
use crate::files::table::cell::{Decimals, is_blank, letters, snake_case};
use crate::files::table::stamp::{DateOrder, Stamp, Time};
use crate::files::table::units::Unit;
use crate::files::table::{Found, Head};

pub fn has_word(heading: &str, words: &[&str]) -> bool {
    snake_case(heading).split('_').any(|word| words.contains(&word))
}

/// Whether a heading has any of these, even with no gap around it.
pub fn mentions(heading: &str, parts: &[&str]) -> bool {
    let letters: String = letters(heading).collect();
    parts.iter().any(|part| letters.contains(part))
}

pub fn is_number(cell: &str) -> bool {
    let digits = Unit::split(cell).0;
    !digits.contains(':')
        && Decimals::Point.number(digits).or_else(|_| Decimals::Comma.number(digits)).is_ok()
}

/// The time in `00:30`, or the first in `00:30-01:00`.
pub fn time_in(text: &str) -> Option<Time> {
    let before = |marks: &[char]| Time::parse(text.split(marks).next()?.trim());
    before(&['-', '–']).or_else(|| Time::parse(text)).or_else(|| before(&[' ']))
}

/// The seconds since midnight in `30`, `0030` or `2400`.
pub fn bare_time(number: u32) -> Option<i32> {
    (number % 100 < 60 && number <= 2400).then(|| (number / 100 * 3600 + number % 100 * 60) as i32)
}

/// In any order of day and month, or as a spreadsheet's number if that is allowed.
pub fn stamp_in(cell: &str, may_be_a_number: bool) -> Option<Stamp> {
    let parsed = [DateOrder::Dmy, DateOrder::Mdy, DateOrder::Ymd]
        .into_iter()
        .find_map(|order| Stamp::parse_as(cell, order));
    parsed.or_else(|| Stamp::read(cell, DateOrder::Dmy).ok().filter(|_| may_be_a_number))
}

pub fn says_date(heading: &str) -> bool {
    mentions(heading, &["date", "time"]) || letters(heading).eq("day".chars())
}

impl Head<'_> {
    /// A column's cells that are not blank.
    pub(super) fn filled(&self, column: usize) -> impl Iterator<Item = &str> {
        self.preview
            .iter()
            .filter_map(move |row| row.get(column))
            .map(String::as_str)
            .filter(|cell| !is_blank(cell))
    }

    pub(super) fn is_mostly(&self, column: usize, sort: impl Fn(&str) -> bool) -> bool {
        self.filled(column).filter(|cell| sort(cell)).count() * 2 > self.filled(column).count()
    }

    pub(super) fn columns_of(&self, sort: impl Fn(&str) -> bool) -> Vec<usize> {
        (0..self.headings.len()).filter(|&column| self.is_mostly(column, &sort)).collect()
    }

    pub(super) fn has_times(&self, column: usize) -> bool {
        self.filled(column)
            .filter_map(|cell| stamp_in(cell, true)?.time)
            .any(|time| time.seconds != 0)
    }
}

impl ProfileOptions {
    /// The headings are above the first row that has a date and a number, and above any before it
    /// that have only the date.
    pub(super) fn find_headings(&self, rows: &[Vec<String>]) -> Option<Found> {
        let date_of_data = |at: usize| {
            let (row, above) = (&rows[at], &rows[at.saturating_sub(1)]);
            let is_serial = |&column: &usize| {
                stamp_in(
                    &row[column],
                    column == 0 || above.get(column).is_some_and(|h| says_date(h)),
                )
                .is_some()
            };
            let date = row
                .iter()
                .position(|cell| stamp_in(cell, false).is_some())
                .or_else(|| (0..row.len()).find(is_serial))?;
            let is_value = |(at, cell): (usize, &String)| {
                at != date && (is_number(cell) || is_blank(cell) || self.flag(cell).is_some())
            };
            (row.len() == 1 || row.iter().enumerate().any(is_value)).then_some(date)
        };
        let mut found = (1..rows.len()).filter_map(|first| {
            let date = date_of_data(first)?;
            let is_dated =
                |row: &Vec<String>| row.get(date).and_then(|cell| stamp_in(cell, true)).is_some();
            let at = rows[..first].iter().rposition(|row| !is_dated(row))?;
            let score = rows[first..].iter().take_while(|row| is_dated(row)).count();
            (rows[at].len() > 1 && date_of_data(at).is_none()).then_some(Found { at, score })
        });
        // A title block may have a date and a number too, but the table is longer or wider.
        let size = |found: &Found| found.score * rows[found.at].len();
        let mut best = found.next()?;
        while best.score < 3
            && let Some(next) = found.next()
        {
            if size(&next) > size(&best) && rows[next.at] != rows[best.at] {
                best = next;
            }
        }
        Some(best)
    }
}
