//! Sharing out the desk's work.

use serde::Deserialize;
use utoipa::ToSchema;

use super::quotes::NO_QUOTE;
use super::{Answer, Call, Note, QuoteView, Result};
use crate::rules::access::Ops;
use crate::rules::offers::Scope;
use crate::values::{Line, Page, Paging, Prose, QuoteId};

#[derive(Clone, Debug, Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
pub struct NoteRequest {
    pub text: Prose,
}

#[derive(Clone, Debug, Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
pub struct Assignment {
    /// A person or a team. With none, the job is nobody's.
    pub assigned_to: Option<Line>,
}

impl Call<Ops> {
    pub async fn notes(&self, id: QuoteId, paging: &Paging) -> Result<Page<Note>> {
        Ok(self.about(id).await?.notes(id, paging).await?)
    }

    pub async fn add_note(&self, id: QuoteId, note: NoteRequest) -> Result<Answer<Note>> {
        self.run(|mut work| async move {
            self.on_quote(&mut work, id, Scope::default(), |book| book[id].ensure_not_erased())
                .await?;
            let note = work.add_note(id, self.view.now(), &self.actor, &note.text).await?;
            work.commit(note).await
        })
        .await
    }

    pub async fn assign(&self, id: QuoteId, to: Assignment) -> Result<Answer<QuoteView>> {
        self.run(|mut work| async move {
            work.assign(id, to.assigned_to.as_ref()).await?;
            let stored = work.quote(id).await?.ok_or(NO_QUOTE)?;
            let text =
                to.assigned_to.map_or("Unassigned.".into(), |name| format!("Assigned to {name}."));
            work.add_note(id, self.view.now(), &self.actor, &text).await?;
            work.commit(self.present(stored)).await
        })
        .await
    }
}
