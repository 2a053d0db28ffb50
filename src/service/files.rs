//! Applicants' files. The service keeps them, and never opens one.

use super::{Answer, Call, Error, FileKind, QuoteView, Result};
use crate::rules::access::{Ops, Permission};
use crate::rules::offers::{Filing, Scope};
use crate::rules::quote::Attachment;
use crate::values::{Code, FileId, QuoteId};

pub const LARGEST_ATTACHMENT: usize = 10 << 20;
const NO_FILE: Error = Error::NotFound("file");

pub struct StoredFile {
    pub name: Code,
    pub bytes: Vec<u8>,
}

impl<P: Permission> Call<P> {
    pub async fn attach(
        &self,
        id: QuoteId,
        filing: Filing,
        content: &[u8],
    ) -> Result<Answer<QuoteView>> {
        self.run(|mut work| async move {
            let file = FileId::generate();
            self.on_quote(&mut work, id, Scope::default(), |book| {
                book.attach(id, file, &filing, content.len())
            })
            .await?;
            work.add_file(id, file, content).await?;
            self.commit_quote(work, id).await
        })
        .await
    }

    pub async fn file(&self, id: QuoteId, file: FileId) -> Result<StoredFile> {
        let files = self.quote(id).await?.files;
        let Attachment { name, bytes: size, .. } =
            files.into_iter().find(|one| one.id == file).ok_or(NO_FILE)?;
        self.reserve_memory(FileKind::Attachment.memory_needed(size, false)).await;
        Ok(StoredFile { name, bytes: self.session().file(file).await?.ok_or(NO_FILE)? })
    }
}

impl Call<Ops> {
    pub async fn detach(&self, id: QuoteId, file: FileId) -> Result<Answer<QuoteView>> {
        self.run(|mut work| async move {
            self.on_quote(&mut work, id, Scope::default(), |book| {
                book.detach(id, file);
                Ok(())
            })
            .await?;
            work.remove_file(id, file).await?.then_some(()).ok_or(NO_FILE)?;
            self.commit_quote(work, id).await
        })
        .await
    }
}
