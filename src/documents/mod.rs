//! What people read: offers, notices and invoices.
//!
//! Each is composed as plain [`Block`]s of text. The PDF template, the console and the command line
//! lay the same blocks out, and none of them treats the text as markup.

mod annex;
mod breakdown;
mod duration_curve;
mod invoice;
mod law;
mod logo;
mod network_map;
mod notices;
mod offer;
#[cfg(feature = "pdf")]
mod pdf;
mod site_plan;
mod supply;
mod terms;
mod voltage_profile;
pub mod words;

use jiff::civil::Date;
use serde::Serialize;

pub use annex::{annex, curtailment_facts};
pub use breakdown::Breakdown;
pub use invoice::{invoice, receipt};
pub use logo::check_logo;
pub use network_map::network_map;
pub use notices::notice;
pub use offer::offer;
#[cfg(feature = "pdf")]
pub use pdf::render;
pub use site_plan::site_plan;
pub use voltage_profile::voltage_profile;

use crate::rules::quote::Quote;
use crate::rules::statement::Statement;
use crate::values::{Line, Prose};

/// Nothing can be rendered in a build without typst.
#[cfg(not(feature = "pdf"))]
pub fn render(_: &Letter) -> Option<Result<Vec<u8>, String>> {
    None
}

/// Whom a document is from, and what it is about.
#[derive(Clone, Copy)]
pub struct Subject<'a> {
    pub quote: &'a Quote,
    pub statement: &'a Statement,
    pub sandbox: bool,
}

#[derive(Default, Serialize)]
pub struct Letter {
    title: String,
    #[serde(skip)]
    #[cfg_attr(not(feature = "pdf"), expect(dead_code, reason = "only a PDF shows it"))]
    logo: Option<Vec<u8>>,
    footer: String,
    operator: String,
    letterhead: Vec<String>,
    /// Says on every page that the document is not a real one.
    mark: Option<&'static str>,
    recipient: Vec<String>,
    details: Vec<[String; 2]>,
    pub blocks: Vec<Block>,
}

#[derive(Clone, Serialize)]
#[serde(tag = "kind", content = "body", rename_all = "snake_case")]
pub enum Block {
    Heading(String),
    Paragraph(String),
    Callout(String),
    Facts(Vec<[String; 2]>),
    Table(Table),
    /// Our own drawing, in which all text is escaped.
    Picture {
        svg: String,
        alt: &'static str,
    },
}

/// The first column is words, and the others are figures.
#[derive(Clone, Serialize)]
pub struct Table {
    pub headings: Vec<&'static str>,
    pub rows: Vec<Row>,
}

#[derive(Clone, Serialize)]
pub struct Row {
    pub cells: Vec<String>,
    /// Goes under the first cell.
    pub note: Option<String>,
    pub is_total: bool,
}

impl Block {
    fn heading(text: &str) -> Self {
        Self::Heading(text.to_owned())
    }

    fn text(text: impl Into<String>) -> Self {
        Self::Paragraph(text.into())
    }

    fn table(headings: &[&'static str], rows: impl IntoIterator<Item = Row>) -> Self {
        Self::Table(Table { headings: headings.to_vec(), rows: rows.into_iter().collect() })
    }
}

impl Row {
    fn of(cells: &[&dyn ToString]) -> Self {
        Self {
            cells: cells.iter().map(|cell| cell.to_string()).collect(),
            note: None,
            is_total: false,
        }
    }

    fn total(cells: &[&dyn ToString]) -> Self {
        Self { is_total: true, ..Self::of(cells) }
    }
}

pub fn fact(name: &str, value: impl ToString) -> [String; 2] {
    [name.to_owned(), value.to_string()]
}

impl Subject<'_> {
    fn letter(
        self,
        title: &str,
        dated: Date,
        (name, address): (&Line, &Prose),
        blocks: Vec<Block>,
    ) -> Letter {
        let head = self.statement.letterhead.clone().unwrap_or_default();
        let letterhead =
            head.address.iter().flat_map(|address| address.lines()).chain(head.contact.as_deref());
        Letter {
            title: title.to_owned(),
            logo: head.logo.as_deref().and_then(|text| logo::decode(text).ok()),
            footer: format!("{title}, {}", self.quote.reference),
            operator: self.statement.operator.to_string(),
            letterhead: letterhead.map(str::to_owned).collect(),
            mark: match (self.sandbox, self.statement.sample) {
                (true, true) => Some("Sandbox, with sample figures. This is not a real document."),
                (true, false) => Some("Sandbox. This is not a real document."),
                (false, true) => Some("Sample figures. This is not a real document."),
                (false, false) => None,
            },
            recipient: [&**name].into_iter().chain(address.lines()).map(str::to_owned).collect(),
            details: vec![
                fact("Reference", &self.quote.reference),
                fact("Date", words::date(dated)),
            ],
            blocks,
        }
    }

    fn how_to_pay(self) -> Option<Block> {
        Some(Block::text(self.statement.letterhead.as_ref()?.how_to_pay.as_ref()?.to_string()))
    }
}
