//! What one request holds of its organisation's shares, and how much memory its work needs.

use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use super::{Call, Result};
use crate::rules::access::Permission;
use crate::shares::Share;

const MB: usize = 1 << 20;
/// The memory for reading files and studying profiles. With what the process needs for itself,
/// it comes to 512 MB.
pub(super) const WORKING_MEMORY: usize = 384 * MB;
/// The most that any work but a model takes. It leaves room for other organisations' files.
pub(super) const LARGEST_WORK: usize = 256 * MB;

/// The shares are given back when the request has ended, and so has any work that it started.
#[derive(Clone, Default)]
pub struct Usage(Arc<Mutex<Held>>);

#[derive(Default)]
struct Held {
    working_memory: Option<Share>,
    others: Vec<Share>,
}

/// What a file was sent for.
#[derive(Clone, Copy, PartialEq)]
pub enum FileKind {
    /// It is stored, and never opened.
    Attachment,
    Table,
    /// A model of a network, or streets.
    Model,
}

impl FileKind {
    /// The most memory that a file of this size takes to read and to save. The readers' own limits
    /// are what make this true.
    pub fn memory_needed(self, size: usize, may_be_zip: bool) -> usize {
        match (self, may_be_zip) {
            (Self::Attachment, _) => 4 * size,
            (Self::Table, false) => (4 * MB + 32 * size).min(LARGEST_WORK),
            (Self::Table, true) => (80 * MB + 100 * size).min(LARGEST_WORK),
            (Self::Model, false) => (16 * MB + 64 * size).min(WORKING_MEMORY),
            (Self::Model, true) => (80 * MB + 1000 * size).min(WORKING_MEMORY),
        }
    }
}

impl Usage {
    fn held(&self) -> MutexGuard<'_, Held> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }

    pub fn keep(&self, share: Share) {
        self.held().others.push(share);
    }
}

impl<P: Permission> Call<P> {
    /// Waits for working memory. Any that the request had is given back first, so that no two
    /// requests can be waiting for each other's.
    pub async fn reserve_memory(&self, bytes: usize) {
        self.usage.held().working_memory = None;
        let share = self.service.0.working_memory.take(&self.party(), bytes).await;
        self.usage.held().working_memory = Some(share);
    }

    /// Starts work that keeps a core busy, off the threads that answer requests. It cannot be
    /// stopped, so it counts against the caller's shares until it ends, even if they hang up.
    pub(super) fn blocking<T: Send + 'static, F: FnOnce() -> T + Send + 'static>(
        &self,
        work: F,
    ) -> impl Future<Output = Result<T>> + use<P, T, F> {
        let usage = self.usage.clone();
        let running = tokio::task::spawn_blocking(move || (work(), usage).0);
        async { running.await.map_err(super::Error::internal) }
    }
}
