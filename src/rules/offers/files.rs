//! The files that come with an application.

use serde::Deserialize;
use serde_json::json;
use utoipa::IntoParams;

use super::Book;
use crate::rules::quote::{Attachment, Change, EventKind};
use crate::values::{Code, Faults, FileId, Prose, QuoteId, Step, ensure};

const MOST_FILES: usize = 20;

#[derive(Clone, Debug, Deserialize, IntoParams)]
#[serde(deny_unknown_fields)]
#[into_params(parameter_in = Query)]
pub struct Filing {
    /// Such as `site-plan.pdf`. Any folders are left out.
    pub name: Code,
    /// This file completes the answer to a request for information.
    #[serde(default)]
    pub answers: bool,
}

impl Book {
    pub fn attach(&mut self, id: QuoteId, file: FileId, filing: &Filing, bytes: usize) -> Step {
        let name =
            filing.name.visible().rsplit(['/', '\\']).next().unwrap_or_default().parse::<Code>();
        let name = name.map_err(|detail| Faults::one("/name", detail))?;
        if bytes == 0 {
            return Err(Faults::one("", "The file is empty.").into());
        }
        let quote = &self[id];
        quote.ensure_not_erased()?;
        ensure(
            quote.files.len() < MOST_FILES,
            "A quote has at most 20 files. Ops can remove one.",
        )?;
        ensure(
            !filing.answers || !quote.information_needed.is_empty(),
            "No request for information waits for an answer.",
        )?;
        let added_at = self.turn.now;
        self[id].files.push(Attachment { id: file, name, bytes, added_at });
        self.record(id, EventKind::FileAdded, json!({ "file": file }));
        if !filing.answers {
            return Ok(());
        }
        self.change(
            id,
            &Change { information: Some(Prose::own("See the files.")), ..Change::default() },
        )
    }

    pub fn detach(&mut self, id: QuoteId, file: FileId) {
        self[id].files.retain(|other| other.id != file);
        self.record(id, EventKind::FileRemoved, json!({ "file": file }));
    }
}
