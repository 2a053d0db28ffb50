//! Every reader and writer of a file.

pub mod annual_charges;
mod archive;
pub mod assets;
pub mod export;
pub mod flexibility;
pub mod funded_works;
pub mod holidays;
pub mod instructions;
pub mod invoices;
pub mod json;
pub mod limit_data;
pub mod maps;
pub mod model;
pub mod premises;
pub mod price_index;
pub mod price_statement;
pub mod profile;
pub mod quotes;
pub mod rates;

pub mod table;
mod text;
