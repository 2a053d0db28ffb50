//! Dates and times as files in the UK write them: the day comes before the month.

use jiff::civil::{Date, DateTime, date};
use jiff::tz::Offset;
use jiff::{SignedDuration, Span};
use serde::{Deserialize, Serialize};
use utoipa::ToSchema;

use super::cell::excerpt;
use crate::values::name_of;

const MONTHS: [&str; 12] =
    ["jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec"];

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Stamp {
    pub date: Date,
    pub time: Option<Time>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Time {
    /// Since midnight. `24:00` is 86,400.
    pub seconds: i32,
    pub offset: Option<Offset>,
}

/// The order of the day, the month and the year, where the date does not show it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize, ToSchema)]
#[serde(rename_all = "snake_case")]
pub enum DateOrder {
    #[default]
    Dmy,
    Mdy,
    Ymd,
}

impl Stamp {
    /// Reads `2025-04-03`, `20250403`, `03/04/2025`, `3-Apr-25` or `3 April 2025`, with any time
    /// after it or before it.
    pub fn parse(text: &str) -> Option<Self> {
        Self::parse_as(text, DateOrder::Dmy)
    }

    pub fn parse_as(text: &str, order: DateOrder) -> Option<Self> {
        let text = text.trim_start_matches('\'');
        Self::date_first(text, order).or_else(|| {
            text.match_indices(' ').take(3).find_map(|(at, _)| {
                let time = Time::parse(text[..at].trim_end_matches(','))?;
                let day = Self::date_first(text[at..].trim_start(), order)
                    .filter(|day| day.time.is_none())?;
                Some(Self { time: Some(time), ..day })
            })
        })
    }

    fn date_first(text: &str, order: DateOrder) -> Option<Self> {
        let mut rest = Scanner(without_weekday(text));
        let is_compact = rest.0.bytes().take_while(u8::is_ascii_digit).count() >= 8;
        let date = if is_compact { rest.compact_date() } else { rest.date(order) };
        let date = date.filter(|day| (1900..=2200).contains(&day.year()))?;
        let time = match rest.0.trim_start_matches([' ', 'T', ',', '_']) {
            "" => None,
            time if is_compact => Some(Time::parse(time).or_else(|| Time::compact(time))?),
            time => Some(Time::parse(time)?),
        };
        Some(Self { date, time })
    }

    /// For a column of dates, which also takes the day number that a spreadsheet shows for a date
    /// that has lost its format.
    pub fn read(text: &str, order: DateOrder) -> Result<Self, String> {
        let serial = || {
            let days = text
                .replace(',', ".")
                .parse::<f64>()
                .ok()
                .filter(|days| (20_000.0..80_000.0).contains(days))?;
            // It may have been saved with too few places to hold the seconds.
            let time = Time { seconds: (days.fract() * 1440.0).round() as i32 * 60, offset: None };
            let date = date(1899, 12, 30).saturating_add(Span::new().days(days as i32));
            Some(Self { date, time: Some(time) })
        };
        Self::parse_as(text, order).or_else(serial).ok_or_else(|| {
            let other = [DateOrder::Mdy, DateOrder::Ymd]
                .into_iter()
                .find(|&other| Self::parse_as(text, other).is_some());
            let advice = other.map(|other| {
                format!(". If the file's dates are all so, send `dates={}`", name_of(&other))
            });
            let apart = Time::parse(text)
                .map(|_| ". If the date has a column of its own, name both, as `DATE|TIME`".into());
            let advice = advice.or(apart);
            format!(
                "`{}` is not a date, such as 2025-04-30 or 30/04/2025{}",
                excerpt(text),
                advice.unwrap_or_default()
            )
        })
    }

    pub fn civil(self) -> DateTime {
        DateTime::from(self.date)
            .saturating_add(SignedDuration::from_secs(self.time.unwrap_or_default().seconds.into()))
    }
}

impl Time {
    /// Reads `1330`, `133000` or `133000Z`.
    fn compact(text: &str) -> Option<Self> {
        let (hour, rest) = text.split_at_checked(2)?;
        let (minute, rest) = rest.split_at_checked(2)?;
        let gap = if rest.starts_with(|c: char| c.is_ascii_digit()) { ":" } else { "" };
        Self::parse(&format!("{hour}:{minute}{gap}{rest}"))
    }

    /// Reads `13:30`, `1:30:00 PM` or `13:30:00.000+01:00`.
    pub fn parse(text: &str) -> Option<Self> {
        let mut rest = Scanner(text);
        let mut hour = rest.digits(2)?;
        let minute = rest.after(':')?.digits(2).filter(|&minute| minute < 60)?;
        let mut second =
            rest.after(':').map_or(Some(0), |rest| rest.digits(2)).filter(|&second| second < 60)?;
        if rest.after('.').is_some() {
            second += i32::from(rest.0.starts_with(['5', '6', '7', '8', '9']));
            rest.0 = rest.0.trim_start_matches(|c: char| c.is_ascii_digit());
        }
        let mut zone = rest.0.trim_start();
        for (half, adds) in [("am", 0), ("pm", 12)] {
            if zone.get(..2).is_some_and(|start| start.eq_ignore_ascii_case(half))
                && (1..=12).contains(&hour)
            {
                (hour, zone) = (hour % 12 + adds, zone[2..].trim_start());
            }
        }
        let offset = match zone {
            "" => None,
            "Z" | "z" | "UTC" | "GMT" => Some(Offset::UTC),
            "BST" => Some(Offset::constant(1)),
            _ => Some(Scanner(zone).offset()?),
        };
        let seconds = hour * 3600 + minute * 60 + second;
        (seconds <= 86_400).then_some(Self { seconds, offset })
    }
}

fn without_weekday(text: &str) -> &str {
    let is_weekday = |start: &str| {
        ["mon", "tue", "wed", "thu", "fri", "sat", "sun"]
            .iter()
            .any(|day| start.eq_ignore_ascii_case(day))
    };
    match text.get(..3) {
        Some(start) if is_weekday(start) => {
            text.trim_start_matches(char::is_alphabetic).trim_start_matches([',', ' '])
        }
        _ => text,
    }
}

pub fn month_named(name: &str) -> Option<i8> {
    let start = name.get(..3)?;
    (1..)
        .zip(MONTHS)
        .find_map(|(number, month)| start.eq_ignore_ascii_case(month).then_some(number))
}

/// The text that is still to be read.
struct Scanner<'a>(&'a str);

impl Scanner<'_> {
    fn digits(&mut self, most: usize) -> Option<i32> {
        let count = self.0.bytes().take(most).take_while(u8::is_ascii_digit).count();
        let (digits, rest) = self.0.split_at(count);
        self.0 = rest;
        (count > 0)
            .then(|| digits.bytes().fold(0, |number, digit| number * 10 + i32::from(digit - b'0')))
    }

    fn after(&mut self, mark: char) -> Option<&mut Self> {
        self.0 = self.0.strip_prefix(mark)?;
        Some(self)
    }

    fn gap(&mut self) -> Option<&mut Self> {
        let rest = self.0.trim_start_matches(['-', '/', '.', ' ', ',']);
        (std::mem::replace(&mut self.0, rest).len() > rest.len()).then_some(self)
    }

    fn month_name(&mut self) -> Option<i32> {
        let month = month_named(self.0)?;
        self.0 = self.0.trim_start_matches(char::is_alphabetic);
        Some(month.into())
    }

    fn compact_date(&mut self) -> Option<Date> {
        Date::new(self.digits(4)? as i16, self.digits(2)? as i8, self.digits(2)? as i8).ok()
    }

    fn date(&mut self, order: DateOrder) -> Option<Date> {
        let leading_month = self.month_name();
        let first = if leading_month.is_some() { self.gap()?.digits(2)? } else { self.digits(4)? };
        self.0 = ["st", "nd", "rd", "th"]
            .iter()
            .find_map(|ordinal| self.0.strip_prefix(ordinal))
            .unwrap_or(self.0);
        let is_parted = leading_month.is_some() || self.gap().is_some();
        let named = leading_month.or_else(|| self.month_name());
        let middle = named.or_else(|| self.digits(2).filter(|_| is_parted))?;
        // Only a month's name can stand between numbers with no gap, as in `03APR25`.
        if self.gap().is_none() && (named.is_none() || is_parted) {
            return None;
        }
        let last = self.digits(4)?;
        let (year, month, day) = match order {
            _ if first >= 100 => (first, middle, last),
            DateOrder::Ymd if last < 100 && named.is_none() => (first, middle, last),
            DateOrder::Mdy if named.is_none() => (last, first, middle),
            _ => (last, middle, first),
        };
        let year = match year {
            0..70 => 2000 + year,
            70..100 => 1900 + year,
            _ => year,
        };
        Date::new(year.try_into().ok()?, month.try_into().ok()?, day.try_into().ok()?).ok()
    }

    fn offset(&mut self) -> Option<Offset> {
        let sign = if self.after('-').is_some() { -1 } else { self.after('+').map(|_| 1)? };
        let hours = self.digits(2)?;
        self.after(':');
        let minutes = self.digits(2).unwrap_or(0);
        Offset::from_seconds(sign * (hours * 3600 + minutes * 60))
            .ok()
            .filter(|_| self.0.is_empty())
    }
}

/// The clock that a heading or a cell names.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Zone {
    Utc,
    London,
    /// Such as `CET` or `UTC+1`.
    Other,
}

impl Zone {
    pub const WORDS: [&str; 4] = ["utc", "gmt", "bst", "local"];

    pub fn named_in(text: &str) -> Option<Self> {
        let (tight, words) = (text.to_lowercase().replace(' ', ""), super::cell::snake_case(text));
        let has = |wanted: &[&str]| words.split('_').any(|word| wanted.contains(&word));
        let is_shifted = ["utc+", "utc-", "gmt+", "gmt-"].iter().any(|mark| {
            tight.split_once(mark).is_some_and(|(_, hours)| {
                hours.trim_start_matches('0').starts_with(|c: char| c.is_ascii_digit())
            })
        });
        if is_shifted || has(&["cet", "cest", "eet"]) {
            Some(Self::Other)
        } else if has(&["bst", "uk"])
            || ["local", "london", "clock"].iter().any(|word| tight.contains(word))
        {
            Some(Self::London)
        } else {
            (tight.contains("utc") || tight.contains("gmt")).then_some(Self::Utc)
        }
    }
}
