//! Reads request bodies in bounded time and memory.

use std::sync::Arc;
use std::time::Duration;

use axum::body::{Body, HttpBody};
use futures_util::StreamExt;
use tokio::sync::{OwnedSemaphorePermit, Semaphore};
use tokio::time::timeout;

use super::problem::{Problem, ProblemKind, Result};
use crate::files::table::LARGEST_FILE;

const LARGEST_JSON: usize = 2 << 20;
/// A body of up to this size draws on no budget, since the limit on requests bounds those.
const SMALL: usize = 32 << 10;

/// The room for large bodies, across all requests.
pub struct Budget {
    json: Arc<Semaphore>,
    files: Arc<Semaphore>,
}

/// A body, and its place in the budget.
pub struct Held {
    pub bytes: Vec<u8>,
    pub place: Option<OwnedSemaphorePermit>,
}

impl Default for Budget {
    fn default() -> Self {
        Self {
            json: Arc::new(Semaphore::new(8 * LARGEST_JSON)),
            files: Arc::new(Semaphore::new(2 * LARGEST_FILE)),
        }
    }
}

impl Budget {
    pub async fn json(&self, body: Body) -> Result<Held> {
        read(&self.json, LARGEST_JSON, Duration::from_secs(8), body).await
    }

    pub async fn file(&self, body: Body, largest: usize) -> Result<Held> {
        read(&self.files, largest, Duration::from_secs(120), body).await
    }
}

async fn read(
    budget: &Arc<Semaphore>,
    largest: usize,
    patience: Duration,
    body: Body,
) -> Result<Held> {
    let declared = body.size_hint().exact().map(|size| size.try_into().unwrap_or(usize::MAX));
    let mut chunks = body.into_data_stream();
    if declared > Some(largest) {
        return Err(too_large(largest));
    }
    let whole =
        async {
            let mut held =
                Held { bytes: Vec::with_capacity(declared.unwrap_or(0).min(SMALL)), place: None };
            while let Some(chunk) = chunks.next().await {
                let chunk = chunk
                    .map_err(|_| Problem::new(ProblemKind::Malformed, "The body was cut short."))?;
                if held.bytes.len() + chunk.len() > largest {
                    return Err(too_large(largest));
                }
                if held.place.is_none() && held.bytes.len() + chunk.len() > SMALL {
                    let size = declared.unwrap_or(largest);
                    let place =
                        timeout(patience / 4, budget.clone().acquire_many_owned(size as u32)).await;
                    held.place =
                        Some(place.ok().and_then(std::result::Result::ok).ok_or_else(|| {
                            Problem::busy("too many large bodies are being read")
                        })?);
                    held.bytes.reserve_exact(size - held.bytes.len());
                }
                held.bytes.extend_from_slice(&chunk);
            }
            Ok(held)
        };
    let too_slow = |_| {
        Problem::new(
            ProblemKind::TooSlow,
            format_args!("The body must arrive within {} seconds.", patience.as_secs()),
        )
    };
    timeout(patience, whole).await.map_err(too_slow)?
}

fn too_large(largest: usize) -> Problem {
    Problem::new(
        ProblemKind::TooLarge,
        format_args!("The body must be at most {} MB.", largest >> 20),
    )
}
