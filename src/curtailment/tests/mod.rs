mod limits;
mod prices;
mod profiles;
mod settlement;

use jiff::{SignedDuration, Timestamp};
use serde_json::{Value, json};

use super::*;
use crate::formats::json::read_query;
use crate::testing::{outcome, parse, pointers, with};

fn try_read(file: impl AsRef<[u8]>, options: &str) -> Result<(Profile, Value), Vec<String>> {
    let read = Profile::read(file.as_ref(), &read_query(options, |_| true).unwrap());
    read.map(|(profile, summary)| (profile, json!(summary))).map_err(pointers)
}

fn half_hours_from(start: &str) -> impl Iterator<Item = Timestamp> + Clone + use<> {
    start.parse::<Timestamp>().unwrap().series(SignedDuration::from_mins(30).try_into().unwrap())
}

/// A file of kVA, a half-hour to a row.
fn file_of(start: &str, values: impl IntoIterator<Item = i32>) -> String {
    let rows = half_hours_from(start).zip(values).map(|(at, kva)| format!("{at},{kva}\n"));
    format!("time,kVA\n{}", rows.collect::<String>())
}
