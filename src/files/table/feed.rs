//! What lies between a file's rows and a table: titles, units, filters and closing notes.

use super::cell::{Decimals, excerpt, is_same, is_total};
use super::columns::position_of;
use super::units::Unit;
use super::{Found, Head, Notes, Row, Table};
use crate::values::Faults;

/// Headings are looked for in this many rows, blank ones aside. As many again show the layout.
pub const PREVIEW: usize = 60;
/// No cell that is read holds more, and a workbook can repeat one long text for nothing.
const LONGEST_KEPT: usize = 2100;
/// Of all the cells of a row that is kept, once they are shortened.
const LONGEST_KEPT_ROW: usize = 64 << 10;

pub fn shortened(cell: &str) -> &str {
    cell.char_indices().nth(LONGEST_KEPT).map_or(cell, |(end, _)| &cell[..end])
}

/// Rows that are kept for later.
#[derive(Default)]
pub struct Kept {
    numbers: Vec<u32>,
    pub rows: Vec<Vec<String>>,
}

impl Kept {
    fn push(&mut self, row: &Row<'_>) -> Result<(), Faults> {
        let kept = row.cells.iter().map(|cell| shortened(cell));
        if kept.clone().map(str::len).sum::<usize>() > LONGEST_KEPT_ROW {
            let detail = "has more than 64 KB of text: remove the columns that are not needed";
            return Err(Faults::one(format_args!("/rows/{}", row.number), detail));
        }
        self.numbers.push(row.number);
        self.rows.push(kept.map(String::from).collect());
        Ok(())
    }

    /// For the top of a file, where a row of units belongs to the headings above it.
    pub fn push_top(&mut self, row: &Row<'_>) -> Result<(), Faults> {
        let is_unit = |cell: &&str| Unit::named(cell).is_some();
        let is_units = row.cells.iter().any(is_unit)
            && row.cells.iter().all(|cell| {
                is_unit(cell)
                    || ["", "£", "-"].contains(cell)
                    || (cell.len() < 8 && Unit::is_foreign(cell))
            });
        match self.rows.last_mut().zip(self.numbers.last_mut()) {
            Some((headings, number)) if is_units && headings.len() >= row.width().max(2) => {
                *number = row.number;
                for (heading, unit) in
                    headings.iter_mut().zip(row.cells).filter(|h| !["", "-"].contains(h.1))
                {
                    *heading =
                        format!("{heading} ({})", excerpt(unit.trim_matches(['(', ')', '[', ']'])));
                }
            }
            _ => {
                self.push(row)?;
                self.join_tiers();
            }
        }
        Ok(())
    }

    /// Headings such as `Headroom (MVA)`, twice, are told apart by the groups in the row above.
    fn join_tiers(&mut self) {
        let [.., upper, lower] = &mut self.rows[..] else { return };
        let is_words = |cell: &String| !cell.starts_with(|c: char| c.is_ascii_digit() || c == '-');
        let is_twice = |cell: &String| {
            Unit::in_heading(cell).is_some()
                && lower.iter().filter(|other| *other == cell).count() > 1
        };
        if upper.len() < 2
            || !upper.iter().chain(&*lower).all(is_words)
            || !lower.iter().any(is_twice)
        {
            return;
        }
        let twice: Vec<_> = lower.iter().map(is_twice).collect();
        lower.resize(lower.len().max(upper.len()), String::new());
        for (at, cell) in lower.iter_mut().enumerate() {
            match upper.iter().take(at + 1).rfind(|group| !group.is_empty()) {
                Some(group) if twice.get(at) == Some(&true) => *cell = format!("{group} {cell}"),
                _ if cell.is_empty() => *cell = upper.get(at).cloned().unwrap_or_default(),
                _ => {}
            }
        }
        upper.truncate(1);
    }

    pub fn number(&self, at: usize) -> u32 {
        self.numbers[at]
    }

    fn replay(self, mut visit: impl FnMut(&Row<'_>) -> Result<(), Faults>) -> Result<(), Faults> {
        self.numbers.into_iter().zip(&self.rows).try_for_each(|(number, row)| {
            visit(&Row { number, cells: &Vec::from_iter(row.iter().map(String::as_str)) })
        })
    }
}

pub struct Feed<'a, T> {
    table: &'a mut T,
    headings: &'a [String],
    pub headings_row: u32,
    decimals: Decimals,
    /// For each column that `only` names, the values that keep a row.
    filter: Vec<(usize, Vec<&'a str>)>,
    filtered_out: u32,
    /// The first rows, until there are enough to start the table with.
    opening: Option<Kept>,
    /// Rows that are closing notes, unless more of the table follows them.
    closing: Kept,
}

impl<'a, T: Table> Feed<'a, T> {
    pub fn new(
        table: &'a mut T,
        top: &'a Kept,
        Found { at, .. }: Found,
        decimals: Decimals,
        only: Option<&'a str>,
    ) -> Result<Self, Faults> {
        let (headings, mut filter) = (&top.rows[at], Vec::<(usize, Vec<_>)>::new());
        for condition in only.into_iter().flat_map(|only| only.split('|')) {
            let (heading, value) = condition.split_once(':').ok_or_else(|| {
                Faults::one("/only", "must be HEADING:VALUE, with | between several")
            })?;
            let column = position_of(headings, "only", heading)?;
            match filter.iter_mut().find(|known| known.0 == column) {
                Some((_, values)) => values.push(value.trim()),
                None => filter.push((column, vec![value.trim()])),
            }
        }
        Ok(Self {
            table,
            headings,
            headings_row: top.number(at),
            decimals,
            filter,
            filtered_out: 0,
            opening: Some(Kept::default()),
            closing: Kept::default(),
        })
    }

    #[inline]
    pub fn row(&mut self, row: &Row<'_>) -> Result<(), Faults> {
        if row.number <= self.headings_row {
            return Ok(());
        }
        if self.is_note(row) && self.closing.rows.len() < PREVIEW {
            return self.closing.push(row);
        }
        if !self.closing.rows.is_empty() {
            std::mem::take(&mut self.closing).replay(|row| self.pass(row))?;
        }
        self.pass(row)
    }

    /// A total, or a sentence in a row that is otherwise empty.
    #[inline]
    fn is_note(&self, row: &Row<'_>) -> bool {
        if row.cell(0).as_bytes().first().is_some_and(u8::is_ascii_digit) && row.width() > 1 {
            return false;
        }
        let filled = || row.cells.iter().filter(|cell| !cell.is_empty());
        let is_sparse = filled().nth(if self.headings.len() > 4 { 2 } else { 1 }).is_none();
        let is_sentence = || {
            let words = filled().flat_map(|cell| cell.split_whitespace());
            let opening =
                filled().next().map_or(String::new(), |cell| excerpt(cell).to_lowercase());
            words.filter(|word| word.contains(char::is_alphabetic)).count() > 2
                || ["note", "source", "end ", "generated", "exported", "page ", "©", "*"]
                    .iter()
                    .any(|start| opening.starts_with(start))
        };
        filled().next().is_some_and(|first| is_total(first)) || (is_sparse && is_sentence())
    }

    #[inline]
    fn pass(&mut self, row: &Row<'_>) -> Result<(), Faults> {
        let is_wanted = |(column, values): &(usize, Vec<&str>)| {
            values.iter().any(|value| {
                value.eq_ignore_ascii_case(row.cell(*column))
                    || (value.contains(char::is_alphabetic) && is_same(value, row.cell(*column)))
            })
        };
        if !self.filter.iter().all(is_wanted) {
            self.filtered_out += 1;
            return Ok(());
        }
        let Some(opening) = &mut self.opening else { return self.table.row(row) };
        opening.push(row)?;
        if opening.rows.len() < PREVIEW { Ok(()) } else { self.start() }
    }

    fn start(&mut self) -> Result<(), Faults> {
        let Some(opening) = self.opening.take() else { return Ok(()) };
        if opening.rows.is_empty() && self.filtered_out > 0 {
            return Err(Faults::one("/only", "matches no row"));
        }
        let Self { headings, decimals, .. } = *self;
        self.table.start(&Head { headings, preview: &opening.rows, decimals })?;
        opening.replay(|row| self.table.row(row))
    }

    pub fn finish(mut self) -> Result<Notes, Faults> {
        self.start()?;
        let mut notes = Notes::default();
        for (&number, row) in self.closing.numbers.iter().zip(&self.closing.rows) {
            let text = excerpt(row.join(" ").trim());
            notes.skip(number, format_args!("`{text}` was taken for a note under the table"));
        }
        if self.filtered_out > 0 {
            notes.warn(format_args!("`only` left out {} rows.", self.filtered_out));
        }
        Ok(notes)
    }
}
