//! Carries the bodies of requests and answers, in bounded time and within each caller's shares.

use std::time::Duration;

use axum::body::{Body, BodyDataStream, Bytes, HttpBody};
use axum::http::header::CONTENT_LENGTH;
use axum::response::Response;
use futures_util::StreamExt;
use tokio::time::timeout;

use super::problem::{Problem, ProblemKind, Result};
use super::spool::{Spool, body_holding};
use crate::files::table::LARGEST_FILE;
use crate::rules::access::Permission;
use crate::service::{Call, Error, FileKind, LARGEST_ATTACHMENT};
use crate::shares::{Party, Share, Shares};

pub const LARGEST_JSON: usize = 2 << 20;
const MOST_OBJECTS: usize = 150_000;
const FEW_OBJECTS: usize = 256;
const BYTES_FOR_OBJECT: usize = 1024;
const LARGEST_WITH_NO_KEY: usize = 8 << 10;
/// A body of up to this size draws on no share, since the limit on requests bounds those.
const SMALL: usize = 32 << 10;
const WAIT_FOR_JSON: Duration = Duration::from_secs(8);
const WAIT_FOR_FILE: Duration = Duration::from_secs(120);

/// The room for large bodies. Clients decide how long these shares are held, so they are kept
/// apart from the service's working memory.
pub struct Bodies {
    json: Shares,
    answers: Shares,
    disk: Shares,
}

impl Default for Bodies {
    fn default() -> Self {
        Self {
            json: Shares::allowing_each(8 * LARGEST_JSON),
            answers: Shares::new(16 << 20),
            disk: Shares::new(1 << 30),
        }
    }
}

/// A request's body, which may still be on its way.
struct Arriving {
    chunks: BodyDataStream,
    /// The size that was declared, or else the largest that is allowed.
    most: usize,
    received: usize,
}

impl Arriving {
    fn new(body: Body, largest: usize) -> Result<Self> {
        let declared = body.size_hint().exact().map(|size| size.try_into().unwrap_or(usize::MAX));
        if declared > Some(largest) {
            return Err(too_large(largest));
        }
        Ok(Self { chunks: body.into_data_stream(), most: declared.unwrap_or(largest), received: 0 })
    }

    async fn next(&mut self) -> Result<Option<Bytes>> {
        let Some(chunk) = self.chunks.next().await else { return Ok(None) };
        let chunk =
            chunk.map_err(|_| Problem::new(ProblemKind::Malformed, "The body was cut short."))?;
        self.received += chunk.len();
        if self.received > self.most {
            return Err(too_large(self.most));
        }
        Ok(Some(chunk))
    }

    /// All of a small body. Of any other, enough to show that it is not small.
    async fn beginning(&mut self) -> Result<Vec<u8>> {
        let mut bytes = Vec::with_capacity(self.most.min(SMALL));
        while bytes.len() <= SMALL
            && let Some(chunk) = self.next().await?
        {
            bytes.extend_from_slice(&chunk);
        }
        Ok(bytes)
    }
}

/// What the file that is sent to a route, or to one of the console's pages, is for.
pub fn file_kind(route: &str) -> FileKind {
    if route.ends_with("/files") || route.ends_with("/upload") {
        FileKind::Attachment
    } else if route.ends_with("/model") || route.contains("/streets") {
        FileKind::Model
    } else {
        FileKind::Table
    }
}

impl Bodies {
    /// It is too small to need a share, so callers who stall keep nobody else from signing in.
    pub async fn with_no_key(&self, body: Body) -> Result<Vec<u8>> {
        in_time(WAIT_FOR_JSON, Arriving::new(body, LARGEST_WITH_NO_KEY)?.beginning()).await
    }

    /// The share lasts as long as the request, which holds what was parsed from the body.
    pub async fn json<P: Permission>(&self, call: &Call<P>, body: Body) -> Result<Vec<u8>> {
        let mut body = Arriving::new(body, LARGEST_JSON)?;
        let bytes = in_time(WAIT_FOR_JSON, async {
            let mut bytes = body.beginning().await?;
            if bytes.len() <= SMALL {
                return Ok(bytes);
            }
            call.usage.keep(room_in(&self.json, call.party(), body.most, WAIT_FOR_JSON).await?);
            bytes.reserve_exact(body.most - bytes.len());
            while let Some(chunk) = body.next().await? {
                bytes.extend_from_slice(&chunk);
            }
            Ok(bytes)
        })
        .await?;
        make_room_to_parse(call, &bytes).await?;
        Ok(bytes)
    }

    /// Waits for all of a file to arrive, and only then for the memory that reading it will need.
    pub async fn file<P: Permission>(
        &self,
        call: &Call<P>,
        kind: FileKind,
        in_form: bool,
        body: Body,
    ) -> Result<Vec<u8>> {
        // A form's page says for itself when an attachment is too large.
        let is_attachment = kind == FileKind::Attachment && !in_form;
        let mut body =
            Arriving::new(body, if is_attachment { LARGEST_ATTACHMENT } else { LARGEST_FILE })?;
        let receive = async {
            let beginning = body.beginning().await?;
            if beginning.len() <= SMALL {
                return Ok((beginning, None));
            }
            let room = room_in(&self.disk, call.party(), body.most, WAIT_FOR_FILE).await?;
            let mut spool = Spool::new(room);
            spool.write(&beginning).await.map_err(disk_failed)?;
            while let Some(chunk) = body.next().await? {
                spool.write(&chunk).await.map_err(disk_failed)?;
            }
            Ok((beginning, Some(spool)))
        };
        let (beginning, spool) = in_time(WAIT_FOR_FILE, receive).await?;
        let may_be_zip = in_form || beginning.starts_with(b"PK");
        call.reserve_memory(kind.memory_needed(body.received, may_be_zip)).await;
        match spool {
            Some(spool) => spool.into_bytes().await.map_err(disk_failed),
            None => Ok(beginning),
        }
    }

    /// A large answer waits for its reader in memory if the caller has room there, and otherwise
    /// on disk.
    pub async fn answer(&self, party: &Party, response: Response) -> Result<Response> {
        let size = response.body().size_hint().exact().unwrap_or(0) as usize;
        if size <= SMALL {
            return Ok(response);
        }
        let (mut head, body) = response.into_parts();
        let bytes = axum::body::to_bytes(body, size)
            .await
            .map_err(|error| Error::Internal(error.to_string()))?;
        if let Some(share) = self.answers.try_take(party, size) {
            return Ok(Response::from_parts(head, body_holding(share, bytes)));
        }
        let room = self.disk.try_take(party, size);
        let room = room.ok_or_else(|| Problem::busy("too many large answers are unread"))?;
        let mut spool = Spool::new(room);
        spool.write(&bytes).await.map_err(disk_failed)?;
        head.headers.insert(CONTENT_LENGTH, size.into());
        Ok(Response::from_parts(head, spool.into_body().await.map_err(disk_failed)?))
    }
}

/// Two bytes of JSON can make an object of hundreds, so objects are counted before they are parsed.
async fn make_room_to_parse<P: Permission>(call: &Call<P>, json: &[u8]) -> Result<()> {
    let objects = memchr::memchr_iter(b'{', json).count();
    if objects > MOST_OBJECTS {
        let detail = "The body must have at most 150,000 objects.";
        return Err(Problem::new(ProblemKind::TooLarge, detail));
    }
    if objects > FEW_OBJECTS {
        call.reserve_memory(objects * BYTES_FOR_OBJECT).await;
    }
    Ok(())
}

async fn room_in(shares: &Shares, party: Party, size: usize, patience: Duration) -> Result<Share> {
    let share = timeout(patience / 4, shares.take(&party, size)).await;
    share.map_err(|_| Problem::busy("too many large bodies are being read"))
}

async fn in_time<T>(patience: Duration, reading: impl Future<Output = Result<T>>) -> Result<T> {
    timeout(patience, reading).await.map_err(|_| {
        Problem::new(
            ProblemKind::TooSlow,
            format_args!("The body must arrive within {} seconds.", patience.as_secs()),
        )
    })?
}

fn disk_failed(error: impl std::fmt::Display) -> Problem {
    Problem::busy(&format!("a body cannot be kept in the temporary folder: {error}"))
}

fn too_large(largest: usize) -> Problem {
    let limit = match largest >> 20 {
        0 => format!("{} KB", largest >> 10),
        megabytes => format!("{megabytes} MB"),
    };
    Problem::new(ProblemKind::TooLarge, format_args!("The body must be at most {limit}."))
}
