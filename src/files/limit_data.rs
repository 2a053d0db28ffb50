//! The half-hours behind a Curtailment Limit, as a table.

use super::export::{Cell, row};
use crate::rules::curtailment::Datum;

pub const HEADINGS: [&str; 10] = [
    "asset",
    "half_hour_start_utc",
    "measured_kva",
    "generation_kva",
    "storage_import_kva",
    "daylight",
    "baseline_kva",
    "committed_kva",
    "threshold_kva",
    "over_threshold",
];

pub fn row(h: Datum) -> Vec<Cell> {
    let (start, daylight, is_over) =
        (h.start.to_string(), i64::from(h.daylight), i64::from(h.is_over));
    row![
        h.asset,
        start,
        h.measured,
        h.generation,
        h.charging,
        daylight,
        h.baseline,
        h.committed,
        h.threshold,
        is_over
    ]
}
