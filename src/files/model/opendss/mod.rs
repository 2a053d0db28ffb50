//! OpenDSS scripts.
//!
//! A script is a run of edits, and many properties change others, so their order matters. Each
//! class follows OpenDSS, even where it surprises: a file must mean here what it means there.

mod circuit;
mod classes;
mod conductors;
mod coordinates;
mod includes;
mod line;
mod load;
mod nodes;
mod reactor;
mod script;
mod settings;
mod source;
mod transformer;
mod words;
mod write;

use std::fmt::{self, Display};
use std::rc::Rc;

pub use script::read;
pub use write::write;

use crate::values::Faults;

/// An error is the end of a sentence about the element or the command.
type Reading<T = ()> = Result<T, String>;

/// A line of a file.
#[derive(Clone)]
struct Place {
    file: Rc<str>,
    line: usize,
}

impl Display for Place {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{}, line {}", self.file, self.line)
    }
}

impl Place {
    /// Only the end of a long path is kept, since every element has a copy for its faults.
    fn top_of(path: &str) -> Self {
        let end = &path[path.ceil_char_boundary(path.len().saturating_sub(200))..];
        Self { file: end.replace(char::is_control, "?").into(), line: 1 }
    }

    fn on(&self, line: usize) -> Self {
        Self { line, ..self.clone() }
    }

    fn fault(&self, problem: impl Display) -> Faults {
        Faults::one("", format_args!("{self}: {problem}."))
    }
}

fn not_modelled<T>() -> Reading<T> {
    Err("is not modelled".into())
}
