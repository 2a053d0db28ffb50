//! A cell as the spreadsheet shows it, but with every digit that it holds.

use std::borrow::Cow;

use calamine::DataRef;

use crate::files::table::units::Unit;

/// The part of a number format that changes what a number means.
#[derive(Default)]
pub enum Format {
    #[default]
    Plain,
    Percent,
    /// As in `0.0" MVA"`. Each comma after the digits divides by a thousand.
    Measured {
        unit: Unit,
        thousands: i32,
    },
    /// It shows the number with words, or at a scale, that no reader here knows.
    Worded {
        words: String,
        thousands: i32,
    },
    /// As in `00000` or `"SS-"000`, where `None` is the place of a digit.
    Padded(Vec<Option<char>>),
}

impl Format {
    pub fn new(code: &str) -> Self {
        let (mut shape, mut digits, mut rest) = (Vec::new(), String::new(), code.chars().take(255));
        while let Some(c) = rest.next().filter(|&c| c != ';') {
            match c {
                '"' => shape.extend(rest.by_ref().take_while(|&c| c != '"').map(Some)),
                '\\' => shape.push(rest.next()),
                '[' => {
                    let inside: String = rest.by_ref().take_while(|&c| c != ']').collect();
                    let currency = inside.strip_prefix('$').and_then(|rest| rest.split('-').next());
                    shape.extend(currency.unwrap_or_default().chars().map(Some));
                }
                '_' | '*' => _ = rest.next(),
                '0' | '#' | '?' | '.' | ',' | '%' => {
                    digits.push(c);
                    shape.push(None);
                }
                _ => shape.push(Some(c)),
            }
        }
        let words: String = shape.iter().flatten().collect();
        let thousands = (digits.len() - digits.trim_end_matches(',').len()) as i32;
        match Unit::split(&words).1 {
            Some(unit) => Self::Measured { unit, thousands },
            None if digits.contains('%') => Self::Percent,
            None if digits.len() > 1 && digits.bytes().all(|digit| digit == b'0') => {
                Self::Padded(shape)
            }
            None => {
                let words = words
                    .replace("General", "")
                    .replace("GBP", "")
                    .replace(['£', '(', ')', '-', '+', '@', '°'], "");
                let is_rate = ["/m", "per m", "per metre", "each"].contains(&words.trim());
                match (words.trim().to_lowercase().as_str(), thousands) {
                    ("" | "e", 0) | ("k", 1) | ("m", 2) => Self::Plain,
                    (_, 0)
                        if is_rate
                            || !words.contains(|c: char| c.is_alphabetic() || "€$".contains(c)) =>
                    {
                        Self::Plain
                    }
                    ("", _) => Self::Worded { words: "(shown in thousands)".into(), thousands },
                    _ => Self::Worded { words: words.trim().into(), thousands },
                }
            }
        }
    }

    fn show(&self, number: f64) -> String {
        // A spreadsheet keeps 15 digits. The rest is binary noise.
        let plain = |number: f64| format!("{number:.14e}").parse().unwrap_or(number).to_string();
        match self {
            Self::Percent => plain(number * 100.0) + "%",
            Self::Measured { unit, thousands } => {
                format!("{} {}", plain(number / 1000_f64.powi(*thousands)), unit.symbol())
            }
            Self::Worded { words, thousands } => {
                format!("{} {words}", plain(number / 1000_f64.powi(*thousands)))
            }
            Self::Padded(shape) if number >= 0.0 && number.fract() == 0.0 => {
                let width = shape.iter().filter(|place| place.is_none()).count();
                let digits = format!("{:0>width$}", plain(number));
                let mut take = digits.len() - width + 1;
                let (mut digits, mut shown) = (digits.chars(), String::new());
                for place in shape {
                    match place {
                        Some(literal) => shown.push(*literal),
                        None => shown.extend(digits.by_ref().take(std::mem::replace(&mut take, 1))),
                    }
                }
                shown
            }
            _ => plain(number),
        }
    }

    pub fn text_of<'a>(&self, value: &DataRef<'a>) -> Cow<'a, str> {
        Cow::Owned(match value {
            DataRef::Empty => String::new(),
            DataRef::SharedString(text) => return Cow::Borrowed(text),
            DataRef::Int(number) => self.show(*number as f64),
            DataRef::Float(number) => self.show(*number),
            DataRef::Bool(flag) => flag.to_string(),
            DataRef::String(text) | DataRef::DateTimeIso(text) | DataRef::DurationIso(text) => {
                text.clone()
            }
            DataRef::Error(error) => error.to_string(),
            DataRef::DateTime(moment) if (0.0..=1.0).contains(&moment.as_f64()) => {
                let minutes = (moment.as_f64() * 1440.0).round() as u32;
                format!("{:02}:{:02}", minutes / 60, minutes % 60)
            }
            DataRef::DateTime(moment) if (1.0..2_958_465.0).contains(&moment.as_f64()) => {
                let (year, month, day, hour, minute, second, milli) = moment.to_ymd_hms_milli();
                format!(
                    "{year:04}-{month:02}-{day:02} {hour:02}:{minute:02}:{second:02}.{milli:03}"
                )
            }
            DataRef::DateTime(moment) => moment.as_f64().to_string(),
        })
    }
}
