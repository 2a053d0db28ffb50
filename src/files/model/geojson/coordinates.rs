//! The coordinates of a shape. They are read as they come, since there may be millions.

use serde::de::{Error, SeqAccess, Visitor};
use serde::{Deserialize, Deserializer, Serialize};

/// A height, or anything else after the first two numbers, is passed over.
pub type Position = [f64; 2];

const EXPECTED: &str = "the numbers of a point or a line";

#[derive(Serialize)]
#[serde(untagged)]
pub enum Coordinates {
    /// One number, which is only ever a part of a position.
    Number(f64),
    Point(Position),
    Line(Vec<Position>),
    Lines(Vec<Vec<Position>>),
}

impl Coordinates {
    /// The parts of a shape that has several are run together.
    pub fn positions(&self) -> impl Iterator<Item = Position> {
        let (line, lines): (&[Position], &[Vec<Position>]) = match self {
            Self::Number(_) => (&[], &[]),
            Self::Point(position) => (std::slice::from_ref(position), &[]),
            Self::Line(line) => (line, &[]),
            Self::Lines(lines) => (&[], lines),
        };
        line.iter().chain(lines.iter().flatten()).copied()
    }
}

impl<'de> Deserialize<'de> for Coordinates {
    fn deserialize<D: Deserializer<'de>>(input: D) -> Result<Self, D::Error> {
        input.deserialize_any(AnyDepth)
    }
}

struct AnyDepth;

impl<'de> Visitor<'de> for AnyDepth {
    type Value = Coordinates;

    fn expecting(&self, out: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        out.write_str(EXPECTED)
    }

    fn visit_f64<E>(self, number: f64) -> Result<Coordinates, E> {
        Ok(Coordinates::Number(number))
    }

    fn visit_i64<E>(self, number: i64) -> Result<Coordinates, E> {
        Ok(Coordinates::Number(number as f64))
    }

    fn visit_u64<E>(self, number: u64) -> Result<Coordinates, E> {
        Ok(Coordinates::Number(number as f64))
    }

    /// The first item shows what the array is.
    fn visit_seq<A: SeqAccess<'de>>(self, mut items: A) -> Result<Coordinates, A::Error> {
        use Coordinates::*;
        let misshapen = || A::Error::custom(format_args!("must be {EXPECTED}"));
        let mut whole = match items.next_element()? {
            None => return Ok(Line(Vec::new())),
            Some(Number(x)) => match items.next_element()? {
                Some(y) => Point([x, y]),
                None => return Err(A::Error::custom("must have two numbers, and has one")),
            },
            Some(Point(first)) => Line(vec![first]),
            Some(Line(first)) => Lines(vec![first]),
            Some(Lines(_)) => return Err(misshapen()),
        };
        while let Some(item) = items.next_element()? {
            match (&mut whole, item) {
                (Point(_), Number(_)) => {}
                (Line(line), Point(position)) => line.push(position),
                (Lines(lines), Line(line)) => lines.push(line),
                _ => return Err(misshapen()),
            }
        }
        Ok(whole)
    }
}
