//! Files of half-hourly data.

use jiff::{SignedDuration, Timestamp};
use serde_json::{Value, json};

use super::pointers;
use crate::files::json::read_query;
use crate::rules::curtailment::Profile;

pub fn try_read(file: impl AsRef<[u8]>, options: &str) -> Result<(Profile, Value), Vec<String>> {
    let read = crate::files::profile::read(file.as_ref(), &read_query(options, |_| true).unwrap());
    read.map(|(profile, summary)| (profile, json!(summary))).map_err(pointers)
}

pub fn half_hours_from(start: &str) -> impl Iterator<Item = Timestamp> + Clone + use<> {
    start.parse::<Timestamp>().unwrap().series(SignedDuration::from_mins(30).try_into().unwrap())
}

/// A file of kVA, a half-hour to a row.
pub fn file_of(start: &str, values: impl IntoIterator<Item = i32>) -> String {
    let rows = half_hours_from(start).zip(values).map(|(at, kva)| format!("{at},{kva}\n"));
    format!("time,kVA\n{}", rows.collect::<String>())
}
