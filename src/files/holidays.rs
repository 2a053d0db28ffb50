//! The bank holidays file of GOV.UK, as it is served and as it is kept in its source.

use jiff::civil::Date;
use serde::{Deserialize, Serialize};
use serde_json::Value;

use crate::rules::calendar::{Listed, Region};
use crate::values::Faults;

const MOST_IN_A_YEAR: usize = 30;

#[derive(Debug, Serialize, Deserialize)]
pub struct GovUkFile(Value);

impl GovUkFile {
    /// The days that the file lists, for each region and year that it covers.
    pub fn years(&self) -> Result<Listed, Faults> {
        let (root, divisions) = match self.0.get("divisions") {
            Some(divisions) => ("/divisions", divisions),
            None => ("", &self.0),
        };
        let mut faults = Faults::default();
        let mut years = Listed::new();
        // A file of one division names it in a field.
        let alone = self.0["division"].as_str().map(|name| (name, String::new(), &self.0));
        let named = divisions.as_object().into_iter().flatten();
        let named =
            named.map(|(name, division)| (name.as_str(), format!("{root}/{name}"), division));
        for (name, at, division) in named.chain(alone) {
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
                            format_args!("{at}/{list}/{index}/date"),
                            "must be a date from 1900 to 2200, as 2026-06-15 or 15/06/2026",
                        ),
                    }
                }
            }
        }
        for ((_, year), days) in &years {
            let detail = format_args!("lists more than {MOST_IN_A_YEAR} holidays in {year}");
            faults.require(days.len() <= MOST_IN_A_YEAR, "", detail);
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
