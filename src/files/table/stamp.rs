//! Dates and times as files in the UK write them: the day comes before the month.

use jiff::civil::{Date, DateTime, date};
use jiff::tz::Offset;
use jiff::{SignedDuration, Span};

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

impl Stamp {
    /// Reads `2025-04-03`, `03/04/2025`, `3-Apr-25` or `3 April 2025`, each with or without a time.
    pub fn parse(text: &str) -> Option<Self> {
        let mut rest = Scanner(without_weekday(text.trim_start_matches('\'')));
        let date = rest.date().filter(|day| (1900..=2200).contains(&day.year()))?;
        let time = rest.0.trim_start_matches([' ', 'T', ',']);
        Some(Self { date, time: if time.is_empty() { None } else { Some(Time::parse(time)?) } })
    }

    /// Also takes `20250403`, and the day number that a spreadsheet shows for a date that has lost its format.
    pub fn parse_in_date_column(text: &str) -> Option<Self> {
        Self::parse(text)
            .or_else(|| {
                Self::parse(
                    &Date::strptime("%Y%m%d", text).ok().filter(|_| text.len() == 8)?.to_string(),
                )
            })
            .or_else(|| {
                let days =
                    text.parse::<f64>().ok().filter(|days| (20_000.0..80_000.0).contains(days))?;
                let time = Time { seconds: (days.fract() * 86_400.0).round() as i32, offset: None };
                Some(Self {
                    date: date(1899, 12, 30).saturating_add(Span::new().days(days as i32)),
                    time: Some(time),
                })
            })
    }

    pub fn civil(self) -> DateTime {
        DateTime::from(self.date)
            .saturating_add(SignedDuration::from_secs(self.time.unwrap_or_default().seconds.into()))
    }
}

impl Time {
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

    fn date(&mut self) -> Option<Date> {
        let leading_month = self.month_name();
        let first = if leading_month.is_some() { self.gap()?.digits(2)? } else { self.digits(4)? };
        self.0 = ["st", "nd", "rd", "th"]
            .iter()
            .find_map(|ordinal| self.0.strip_prefix(ordinal))
            .unwrap_or(self.0);
        let month =
            leading_month.or_else(|| self.gap()?.digits(2).or_else(|| self.month_name()))?;
        let last = self.gap()?.digits(4)?;
        let (year, day) = match (first, last) {
            (100.., _) => (first, last),
            (_, 0..70) => (2000 + last, first),
            (_, 70..100) => (1900 + last, first),
            _ => (last, first),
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
