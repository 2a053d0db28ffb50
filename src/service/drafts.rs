//! Keeping work that is not finished.

use serde_json::Value;

use super::{Call, DesignDraft, FileKind, Result, hash};
use crate::rules::access::Ops;
use crate::values::QuoteId;

impl Call {
    /// What was last kept under a name, for the sign-in that has this secret. It is empty if nothing was.
    pub async fn scrap(&self, secret: &str, name: &str) -> Result<Vec<u8>> {
        Ok(self.session().scrap(&hash(secret), name).await?.unwrap_or_default())
    }

    /// A scrap that is a file, with the memory that reading it will need.
    pub async fn kept_file(&self, secret: &str, name: &str, kind: FileKind) -> Result<Vec<u8>> {
        let size = self.session().scrap_size(&hash(secret), name).await?;
        self.reserve_memory(kind.memory_needed(size.unwrap_or(0), true)).await;
        self.scrap(secret, name).await
    }

    pub async fn keep_scrap(&self, secret: &str, name: &str, content: &[u8]) -> Result {
        let mut session = self.session();
        session.keep_scrap(&hash(secret), name, content).await?;
        Ok(session.commit().await?)
    }
}

impl Call<Ops> {
    pub async fn design_draft(&self, id: QuoteId) -> Result<Option<DesignDraft>> {
        Ok(self.session().design_draft(id).await?)
    }

    /// A quote has one, which all staff share. With no form, it is thrown away.
    pub async fn save_design_draft(&self, quote_id: QuoteId, form: Option<Value>) -> Result {
        let (mut session, saved_at, saved_by) =
            (self.about(quote_id).await?, self.view.now(), self.actor.clone());
        match form {
            Some(form) => {
                session
                    .save_design_draft(&DesignDraft { quote_id, saved_at, saved_by, form })
                    .await?
            }
            None => session.discard_design_draft(quote_id).await?,
        }
        Ok(session.commit().await?)
    }
}
