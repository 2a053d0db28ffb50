//! The one reader or writer for each kind of file that comes in or goes out.

pub mod json;
