//! What a reader took from a file, and what it left.

use std::fmt::Display;

use indexmap::IndexMap;
use serde::{Deserialize, Serialize};
use utoipa::ToSchema;

use super::units::Unit;

const MOST_SKIPPED: usize = 10_000;
const MOST_WARNINGS: usize = 100;
const ROWS_IN_A_WARNING: usize = 10;

#[derive(Clone, Debug, Default, Serialize, ToSchema)]
pub struct FileReport {
    /// How many rows were taken.
    pub rows: u32,
    /// The sheet that was read, in a workbook.
    pub sheet: Option<String>,
    /// What each heading was taken for.
    pub columns: Vec<ColumnUsed>,
    /// Headings that were taken for nothing.
    pub ignored_columns: Vec<String>,
    /// How many rows were left out, and the first 10,000 of them.
    pub skipped_rows: u32,
    pub skipped: Vec<Skipped>,
    /// What could have meant something else, and how it was read.
    pub warnings: Vec<String>,
}

#[derive(Clone, Debug, Serialize, Deserialize, ToSchema)]
pub struct ColumnUsed {
    pub column: String,
    pub heading: String,
    #[schema(inline)]
    pub unit: Option<Unit>,
}

#[derive(Clone, Debug, Serialize, ToSchema)]
pub struct Skipped {
    pub row: u32,
    pub reason: String,
}

/// A report in the making. A warning is given once, with the rows that it is about.
#[derive(Default)]
pub struct Notes {
    pub report: FileReport,
    about_rows: IndexMap<String, (Vec<u32>, usize)>,
}

impl Notes {
    pub fn warn(&mut self, warning: impl Display) {
        self.report.warnings.push(warning.to_string());
    }

    pub fn warn_of(&mut self, row: u32, warning: impl Display) {
        let warning = warning.to_string();
        if self.about_rows.len() < MOST_WARNINGS || self.about_rows.contains_key(&warning) {
            let (first, count) = self.about_rows.entry(warning).or_default();
            first.extend((*count < ROWS_IN_A_WARNING).then_some(row));
            *count += 1;
        }
    }

    pub fn skip(&mut self, row: u32, reason: impl Display) {
        self.report.skipped_rows += 1;
        if self.report.skipped.len() < MOST_SKIPPED {
            self.report.skipped.push(Skipped { row, reason: reason.to_string() });
        }
    }

    /// Adds what was noted elsewhere.
    pub fn extend(&mut self, other: Self) {
        let FileReport { sheet, skipped_rows, skipped, warnings, .. } = other.finish();
        self.report.sheet = self.report.sheet.take().or(sheet);
        self.report.skipped_rows += skipped_rows;
        self.report.skipped.extend(skipped);
        self.report.warnings.extend(warnings);
    }

    pub fn finish(mut self) -> FileReport {
        for (warning, (first, count)) in self.about_rows {
            let rows: Vec<_> = first.iter().map(u32::to_string).collect();
            let place = match count - first.len() {
                0 if count == 1 => format!("Row {}", rows[0]),
                0 => format!("Rows {}", rows.join(", ")),
                more => format!("Rows {} and {more} more", rows.join(", ")),
            };
            self.report.warnings.push(format!("{place}: {warning}"));
        }
        self.report.skipped.sort_by_key(|skipped| skipped.row);
        self.report.skipped.truncate(MOST_SKIPPED);
        self.report
    }
}
