//! Splits a line into names and values, and reads the values.

use super::Reading;
use crate::rules::flow::{Complex, Square};

const MOST_WORDS: usize = 1000;

/// `name=value`, or a value alone.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Word<'a> {
    pub name: Option<&'a str>,
    pub value: Value<'a>,
}

/// Without its quotes or brackets.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Value<'a>(pub &'a str);

fn is_gap(c: char) -> bool {
    c.is_whitespace() || c == ','
}

fn is_comment(text: &str) -> bool {
    text.starts_with('!') || text.starts_with("//")
}

/// As far as any comment.
pub fn words(line: &str) -> Reading<Vec<Word<'_>>> {
    let (mut words, mut rest) = (Vec::new(), line.trim_start_matches(is_gap));
    while !rest.is_empty() && !is_comment(rest) {
        let (first, after) = token(rest);
        let (name, (value, after)) = match after.trim_start().strip_prefix('=') {
            Some(after) => (Some(first), named_value(after.trim_start())),
            None => (None, (first, after)),
        };
        if words.len() == MOST_WORDS {
            return Err("the line has more than 1,000 values".into());
        }
        words.push(Word { name, value: Value(value) });
        rest = after.trim_start_matches(is_gap);
    }
    Ok(words)
}

/// OpenDSS would give the 5 of `length=1,5` to the next property. Kept whole, it is refused.
fn named_value(text: &str) -> (&str, &str) {
    let is_digits = |text: &str| !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit());
    let (value, after) = token(text);
    match after.strip_prefix(',').map(token) {
        Some((fraction, rest))
            if text.starts_with(value)
                && is_digits(value.trim_start_matches('-'))
                && is_digits(fraction) =>
        {
            text.split_at(text.len() - rest.len())
        }
        _ => (value, after),
    }
}

/// A quote that is not closed runs to the end of the line.
fn token(text: &str) -> (&str, &str) {
    let pairs = [('"', '"'), ('\'', '\''), ('(', ')'), ('[', ']'), ('{', '}'), ('“', '”')];
    if let Some((inside, close)) = pairs.iter().find_map(|&(a, b)| Some((text.strip_prefix(a)?, b)))
    {
        let (inside, after) = inside.split_once(close).unwrap_or((inside, ""));
        return (inside.trim(), after);
    }
    let is_end = |&(at, c): &(usize, char)| is_gap(c) || c == '=' || is_comment(&text[at..]);
    text.split_at(text.char_indices().find(is_end).map_or(text.len(), |(at, _)| at))
}

/// The place and the spelling of a word in a list: itself, or else the first that it is short for.
pub fn lookup(list: &'static str, word: &str) -> Option<(usize, &'static str)> {
    let mut longer = list.split(' ').enumerate().filter(|(_, whole)| {
        whole.get(..word.len()).is_some_and(|start| start.eq_ignore_ascii_case(word))
    });
    let exact = longer.clone().find(|(_, whole)| whole.len() == word.len());
    exact.or_else(|| longer.next()).filter(|_| !word.is_empty())
}

impl<'a> Value<'a> {
    pub fn number(self) -> Reading<f64> {
        let number = self.0.parse().ok().or_else(|| self.calculated());
        number.filter(|number| number.is_finite()).ok_or_else(|| {
            let advice =
                if self.0.contains(',') { ": write it with a point, and no comma" } else { "" };
            format!("is not a number{advice}")
        })
    }

    /// In reverse Polish, such as `(0.4 3 sqrt /)`.
    fn calculated(self) -> Option<f64> {
        let mut stack = Vec::<f64>::new();
        for Value(item) in self.items().take(MOST_WORDS) {
            let result = match &*item.to_ascii_lowercase() {
                "+" => stack.pop()? + stack.pop()?,
                "-" => -stack.pop()? + stack.pop()?,
                "*" => stack.pop()? * stack.pop()?,
                "/" => stack.pop().zip(stack.pop()).map(|(under, over)| over / under)?,
                "^" => stack.pop().zip(stack.pop()).map(|(power, base)| base.powf(power))?,
                "sqr" => stack.pop()?.powi(2),
                "sqrt" => stack.pop()?.sqrt(),
                "inv" => stack.pop()?.recip(),
                "pi" => std::f64::consts::PI,
                number => number.parse().ok()?,
            };
            stack.push(result);
        }
        stack.pop().filter(|_| stack.is_empty())
    }

    pub fn count(self, least: usize, most: usize) -> Reading<usize> {
        let number = self.number()?;
        let fits = number.fract() == 0.0 && (least as f64..=most as f64).contains(&number);
        fits.then_some(number as usize).ok_or_else(|| match least == most {
            true => format!("is not modelled: it must be {least}"),
            false => format!("must be a whole number from {least} to {most}"),
        })
    }

    pub fn is_yes(self) -> Reading<bool> {
        match self.0.as_bytes().first().map(u8::to_ascii_lowercase) {
            Some(b'y' | b't') => Ok(true),
            Some(b'n' | b'f') => Ok(false),
            _ => Err("must be yes or no".into()),
        }
    }

    pub fn one_of(self, list: &'static str) -> Reading<&'static str> {
        let found = lookup(list, self.0).map(|(_, word)| word);
        found.ok_or_else(|| format!("must be one of: {}", list.replace(' ', ", ")))
    }

    pub fn items(self) -> impl Iterator<Item = Value<'a>> {
        let items = self.0.split(is_gap).map(|item| item.trim_matches(['"', '\'']));
        items.filter(|item| !item.is_empty()).map(Value)
    }

    pub fn complex(self) -> Reading<Complex> {
        match self.items().take(3).collect::<Vec<_>>()[..] {
            [real, imaginary] => Ok(Complex::new(real.number()?, imaginary.number()?)),
            _ => Err("must be a resistance and a reactance".into()),
        }
    }

    /// A symmetric matrix, from rows with `|` between them. Only the lower triangle counts.
    pub fn square(self, size: usize) -> Reading<Square<f64>> {
        let row = |row| Value(row).items().take(size + 1).map(Value::number).collect();
        let rows: Square<f64> =
            self.0.split('|').take(size + 1).map(row).collect::<Reading<_>>()?;
        let fits = |(index, row): (usize, &Vec<_>)| (index + 1..=size).contains(&row.len());
        if rows.len() != size || !rows.iter().enumerate().all(fits) {
            return Err(format!(
                "must have a row for each of {size} phases, with `|` between them"
            ));
        }
        Ok((0..size).map(|a| (0..size).map(|b| rows[a.max(b)][a.min(b)]).collect()).collect())
    }
}
