//! Lists of a bus, an x and a y, as `BusCoords` reads them.

use super::Place;
use crate::files::model::draft::Draft;
use crate::files::model::options::Placing;
use crate::files::model::quoted;
use crate::values::Faults;

/// It is kept as text until every bus is known.
pub struct Coordinates {
    pub start: Place,
    pub text: String,
    /// The latitude comes first, as in `LatLongCoords`.
    pub is_in_degrees: bool,
}

impl Coordinates {
    /// A line that names no bus, such as a heading, is passed over.
    pub fn place(&self, placing: Placing, draft: &mut Draft) -> Result<(), Faults> {
        for (line, text) in (self.start.line..).zip(self.text.lines()) {
            let cells = cells(text);
            let Some(bus) = cells.first().and_then(|name| draft.find_bus(name)) else { continue };
            // A comma is left in a cell only where something else is between the cells.
            let number = |cell: &&str| cell.replace(',', ".").replace('−', "-").parse().ok();
            let point = match cells[1..].iter().map(number).collect::<Vec<_>>()[..] {
                [] => continue,
                [Some(y), Some(x), ..] if self.is_in_degrees => Placing::Wgs84.place(x, y),
                [Some(x), Some(y)] | [Some(x), Some(y), _] => placing.place(x, y),
                _ => Err("must have two numbers after it"),
            };
            draft.buses[bus].at = Some(point.map_err(|problem| {
                self.start.on(line).fault(format_args!("bus {} {problem}", quoted(cells[0])))
            })?);
        }
        Ok(())
    }
}

fn cells(line: &str) -> Vec<&str> {
    let line = line.split('!').next().and_then(|line| line.split("//").next()).unwrap_or_default();
    let split = |marks: &[char]| -> Vec<_> {
        let cells = line.split(marks).map(|cell| cell.trim().trim_matches(['"', '\'', ',']));
        cells.filter(|cell| !cell.is_empty()).take(5).collect()
    };
    let strict =
        [[';'], ['\t'], ['|']].into_iter().map(|mark| split(&mark)).find(|cells| cells.len() >= 3);
    strict.unwrap_or_else(|| split(&[',', ' ', '\t', ';']))
}
