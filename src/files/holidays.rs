//! The bank holidays file of GOV.UK, as it is served and as it is kept in its source.

use std::collections::{BTreeMap, BTreeSet};

use jiff::civil::Date;
use serde::{Deserialize, Serialize};
use serde_json::Value;

use crate::calendar::{Correction, Region, days_of, is_usual};
use crate::values::Faults;

/// A year with this many days is taken to be listed whole.
const WHOLE_YEAR: usize = 8;
const MOST_IN_A_YEAR: usize = 30;

#[derive(Debug, Serialize, Deserialize)]
pub struct GovUkFile(Value);

impl GovUkFile {
    /// Every listed day becomes a holiday. A usual holiday that a whole year leaves out has been
    /// moved. Built-in one-off days stay, since an older file may not know of them.
    pub fn corrections(&self) -> Result<Vec<Correction>, Faults> {
        let mut corrections = Vec::new();
        for ((region, year), listed) in self.years()? {
            if listed.len() > MOST_IN_A_YEAR {
                let detail = format!("lists more than {MOST_IN_A_YEAR} holidays in {year}");
                return Err(Faults::one("", detail));
            }
            let moved = |day| listed.len() >= WHOLE_YEAR && is_usual(region, day);
            corrections.extend(
                days_of(year)
                    .filter(|&day| listed.contains(&day) || moved(day))
                    .map(|day| Correction { region, day, is_holiday: listed.contains(&day) }),
            );
        }
        Ok(corrections)
    }

    fn years(&self) -> Result<BTreeMap<(Region, i16), BTreeSet<Date>>, Faults> {
        let (root, divisions) = match self.0.get("divisions") {
            Some(divisions) => ("/divisions", divisions),
            None => ("", &self.0),
        };
        let mut faults = Faults::default();
        let mut years: BTreeMap<_, BTreeSet<_>> = BTreeMap::new();
        for (name, division) in divisions.as_object().into_iter().flatten() {
            let region = match name {
                name if name.contains("england-and-wales") => Region::EnglandWales,
                name if name.contains("scotland") => Region::Scotland,
                _ => continue,
            };
            // The served file has one list, `events`; the source has one for each year.
            for (list, events) in division.as_object().into_iter().flatten() {
                for (index, event) in events.as_array().into_iter().flatten().enumerate() {
                    match event["date"].as_str().and_then(read_date) {
                        Some(day) => _ = years.entry((region, day.year())).or_default().insert(day),
                        None => faults.add(
                            format_args!("{root}/{name}/{list}/{index}/date"),
                            "must be a date from 1900 to 2200, as 2026-06-15 or 15/06/2026",
                        ),
                    }
                }
            }
        }
        if faults.is_empty() && years.is_empty() {
            faults.add("", "must list `events` under `england-and-wales` or `scotland`");
        }
        faults.finish().map(|()| years)
    }
}

fn read_date(text: &str) -> Option<Date> {
    ["%Y-%m-%d", "%d/%m/%Y"]
        .into_iter()
        .find_map(|format| Date::strptime(format, text.trim()).ok())
        .filter(|day| (1900..=2200).contains(&day.year()))
}
