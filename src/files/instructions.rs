//! Instructions to curtail, as a table.

use crate::curtailment::{InstructionRequest, MOST_INSTRUCTIONS};
use crate::files::table::record::{self, Columns, Record};
use crate::values::Faults;

/// Each instruction in a file, with the pointer to its row.
pub fn read(bytes: &[u8]) -> Result<Vec<(String, InstructionRequest)>, Faults> {
    let mut found = Vec::new();
    let columns = Columns { required: &["start", "end", "kva"], optional: &["direction", "cause"] };
    let reading = record::read(bytes, columns, |row| {
        let (start, end) =
            (row.required("start", Record::instant), row.required("end", Record::instant));
        let (kva, direction, cause) =
            (row.required("kva", Record::kva), row.word("direction"), row.word("cause"));
        if let (Some(start), Some(end), Some(kva)) = (start, end, kva) {
            found.push((
                format!("/rows/{}", row.number()),
                InstructionRequest { direction, start, end, kva, cause },
            ));
        }
        found.len() <= MOST_INSTRUCTIONS
    });
    reading.faults.finish().map(|()| found)
}
