//! A model as a GeoJSON feature collection, with flat properties that a GIS can show and edit.

mod coordinates;
mod feature;
mod read;
pub mod streets;
mod write;

pub use read::read;
pub use write::{CRS, write};
