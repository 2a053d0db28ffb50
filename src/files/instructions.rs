//! Instructions to curtail, as a table.

use super::table::FileReport;
use super::table::columns::{Column, Measure};
use super::table::options::TableOptions;
use super::table::record::{self, Record};
use crate::rules::curtailment::{InstructionRequest, MOST_INSTRUCTIONS};
use crate::values::Faults;

pub const COLUMNS: &[Column] = &[
    Column::required("start").usually("startdatetime startdate|datefrom+starttime|timefrom from"),
    Column::required("end").usually("enddatetime enddate|dateto+endtime|timeto to"),
    Column::required("kva")
        .of(Measure::Capacity)
        .usually("*instructionvalue|curtailed|curtailment|reduction"),
    Column::optional("direction"),
    Column::optional("cause").usually("reason"),
    Column::optional("zone").usually("timezone|tz"),
];

/// Each instruction in a file, with the pointer to its row.
pub fn read(
    bytes: &[u8],
    options: &TableOptions,
) -> Result<(Vec<(String, InstructionRequest)>, FileReport), Faults> {
    let mut found = Vec::new();
    let reading = record::read(bytes, COLUMNS, options, |row| {
        let [start, end] = ["start", "end"].map(|column| row.required(column, Record::instant));
        let (kva, direction, cause) =
            (row.required("kva", Record::kva), row.word("direction"), row.word("cause"));
        if let (Some(start), Some(end), Some(kva)) = (start, end, kva) {
            let request = InstructionRequest { direction, start, end, kva, cause };
            found.push((format!("/rows/{}", row.number()), request));
        }
        found.len() <= MOST_INSTRUCTIONS
    });
    Ok((found, reading.finish()?))
}
