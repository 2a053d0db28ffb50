//! The one reader or writer for each kind of file that comes in or goes out.

pub mod cell;
mod delimited;
pub mod export;
pub mod json;
pub mod record;
pub mod sheet;
pub mod stamp;
mod workbook;

#[cfg(test)]
mod tests;
