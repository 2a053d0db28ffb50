//! Every reader and writer of a file.

pub mod assets;
pub mod export;
pub mod flexibility;
pub mod funded_works;
pub mod holidays;
pub mod instructions;
pub mod invoices;
pub mod json;
pub mod profile;
pub mod rates;
pub mod rpi;
pub mod table;
