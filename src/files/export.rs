//! Writes tables as CSV or xlsx, with text that stays text.

use jiff::civil::Date;
use rust_decimal::Decimal;
use rust_xlsxwriter::{ExcelDateTime, Format, Workbook};
use serde::Deserialize;
use utoipa::ToSchema;

use crate::values::{Kva, Money, Number};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Deserialize, ToSchema)]
#[serde(rename_all = "snake_case")]
pub enum FileFormat {
    #[default]
    Csv,
    Xlsx,
}

#[derive(Debug, thiserror::Error)]
pub enum ExportError {
    #[error(transparent)]
    Csv(#[from] csv::Error),
    #[error(transparent)]
    Xlsx(#[from] rust_xlsxwriter::XlsxError),
}

#[derive(Clone, Debug)]
pub enum Cell {
    Blank,
    Text(String),
    Number(Decimal),
    Money(Money),
    Date(Date),
}

impl Cell {
    pub fn text(text: impl ToString) -> Self {
        Self::Text(text.to_string())
    }
}

macro_rules! cells_from {
    ($($source:ty => $make:expr),* $(,)?) => {$(
        impl From<$source> for Cell {
            fn from(value: $source) -> Self {
                $make(value)
            }
        }
    )*};
}

cells_from! {
    Money => Cell::Money,
    Date => Cell::Date,
    Kva => |kva: Kva| Cell::Number(kva.0),
    Number => |number: Number| Cell::Number(number.0),
    i64 => |number: i64| Cell::Number(number.into()),
    &str => Cell::text,
    String => Cell::Text,
}

impl<T: Into<Cell>> From<Option<T>> for Cell {
    fn from(value: Option<T>) -> Self {
        value.map_or(Self::Blank, Into::into)
    }
}

/// Makes a row from values of different types.
macro_rules! row {
    ($($value:expr),* $(,)?) => {
        vec![$($crate::files::export::Cell::from($value)),*]
    };
}
pub(crate) use row;

/// Whether a spreadsheet could take this text, in a CSV file, for a formula.
pub(super) fn needs_guard(text: &str) -> bool {
    text.trim_start_matches('\'').starts_with(['=', '+', '-', '@', '\t', '\r'])
}

fn guarded(text: String) -> String {
    if needs_guard(&text) { format!("'{text}") } else { text }
}

/// A finished file.
pub struct File {
    pub format: FileFormat,
    pub bytes: Vec<u8>,
}

pub enum Writer {
    Csv(Box<csv::Writer<Vec<u8>>>),
    Xlsx { workbook: Box<Workbook>, next_row: u32 },
}

impl Writer {
    pub fn new(format: FileFormat, headings: &[impl AsRef<str>]) -> Result<Self, ExportError> {
        let mut writer = match format {
            // The byte-order mark makes Excel read the file as UTF-8.
            FileFormat::Csv => Self::Csv(Box::new(
                csv::WriterBuilder::new().flexible(true).from_writer("\u{feff}".into()),
            )),
            FileFormat::Xlsx => {
                let mut workbook = Box::new(Workbook::new());
                let sheet = workbook.add_worksheet_with_constant_memory()?;
                sheet
                    .set_column_range_width(0, headings.len().max(8) as u16, 20)?
                    .set_freeze_panes(1, 0)?;
                Self::Xlsx { workbook, next_row: 0 }
            }
        };
        writer.write([headings.iter().map(|heading| Cell::text(heading.as_ref())).collect()])?;
        Ok(writer)
    }

    pub fn whole(
        format: FileFormat,
        headings: &[impl AsRef<str>],
        rows: impl IntoIterator<Item = Vec<Cell>>,
    ) -> Result<File, ExportError> {
        let mut writer = Self::new(format, headings)?;
        writer.write(rows)?;
        writer.finish()
    }

    pub fn write(&mut self, rows: impl IntoIterator<Item = Vec<Cell>>) -> Result<(), ExportError> {
        match self {
            Self::Csv(writer) => rows
                .into_iter()
                .try_for_each(|row| writer.write_record(row.into_iter().map(csv_text)))?,
            Self::Xlsx { workbook, next_row } => {
                let sheet = workbook.worksheet_from_index(0)?;
                let [pounds, day] =
                    ["£#,##0.00", "yyyy-mm-dd"].map(|shown| Format::new().set_num_format(shown));
                for row in rows {
                    for (column, cell) in (0..).zip(row) {
                        match cell {
                            Cell::Blank => continue,
                            // A string cell is never a formula, but an import takes one guard off.
                            Cell::Text(text) if text.starts_with('\'') => {
                                sheet.write_string(*next_row, column, guarded(text))?
                            }
                            Cell::Text(text) => sheet.write_string(*next_row, column, text)?,
                            Cell::Number(number) => sheet.write(*next_row, column, number)?,
                            Cell::Money(amount) => {
                                sheet.write_with_format(*next_row, column, amount.0, &pounds)?
                            }
                            Cell::Date(date) => {
                                let date = ExcelDateTime::from_ymd(
                                    date.year() as u16,
                                    date.month() as u8,
                                    date.day() as u8,
                                )?;
                                sheet.write_datetime_with_format(*next_row, column, date, &day)?
                            }
                        };
                    }
                    *next_row += 1;
                }
            }
        }
        Ok(())
    }

    pub fn finish(self) -> Result<File, ExportError> {
        Ok(match self {
            Self::Csv(writer) => {
                let bytes =
                    writer.into_inner().map_err(|error| csv::Error::from(error.into_error()))?;
                File { format: FileFormat::Csv, bytes }
            }
            Self::Xlsx { mut workbook, .. } => {
                File { format: FileFormat::Xlsx, bytes: workbook.save_to_buffer()? }
            }
        })
    }
}

fn csv_text(cell: Cell) -> String {
    match cell {
        Cell::Blank => String::new(),
        Cell::Text(text) => guarded(text),
        Cell::Number(number) => number.normalize().to_string(),
        Cell::Money(amount) => crate::values::name_of(&amount),
        Cell::Date(date) => date.to_string(),
    }
}
