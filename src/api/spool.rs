//! Keeps a large body on disk while it travels, so that a slow client holds no memory.

use std::io::{self, SeekFrom};

use axum::body::{Body, Bytes};
use tokio::fs::File;
use tokio::io::{AsyncReadExt, AsyncSeekExt, AsyncWriteExt};

use crate::shares::Share;

const CHUNK: usize = 32 << 10;

pub struct Spool {
    /// It has no name, so the system removes it when it is dropped or the process dies.
    file: Option<File>,
    /// This takes the file's place on a machine that has no temporary folder to write in.
    in_memory: Vec<u8>,
    size: usize,
    room: Share,
}

/// Bytes that keep their share until the client has read them.
struct Unread {
    bytes: Bytes,
    _share: Share,
}

impl AsRef<[u8]> for Unread {
    fn as_ref(&self) -> &[u8] {
        &self.bytes
    }
}

/// A body that gives its share back once it has been sent.
pub fn body_holding(share: Share, bytes: Bytes) -> Body {
    Bytes::from_owner(Unread { bytes, _share: share }).into()
}

impl Spool {
    /// `room` is the share of the disk that it may fill.
    pub fn new(room: Share) -> Self {
        let file = tempfile::tempfile().inspect_err(|error| {
            tracing::warn!(%error, "a large body is kept in memory, as TMPDIR cannot be written in")
        });
        Self { file: file.ok().map(File::from_std), in_memory: Vec::new(), size: 0, room }
    }

    pub async fn write(&mut self, bytes: &[u8]) -> io::Result<()> {
        self.size += bytes.len();
        match &mut self.file {
            Some(file) => file.write_all(bytes).await?,
            None => self.in_memory.extend_from_slice(bytes),
        }
        Ok(())
    }

    pub async fn into_bytes(self) -> io::Result<Vec<u8>> {
        let Some(file) = self.file else { return Ok(self.in_memory) };
        let mut bytes = vec![0; self.size];
        rewound(file).await?.read_exact(&mut bytes).await?;
        Ok(bytes)
    }

    pub async fn into_body(self) -> io::Result<Body> {
        let Some(file) = self.file else {
            return Ok(body_holding(self.room, self.in_memory.into()));
        };
        let next_chunk = async |(mut file, room): (File, Share)| {
            let mut chunk = Vec::with_capacity(CHUNK);
            if file.read_buf(&mut chunk).await? == 0 {
                return io::Result::Ok(None);
            }
            Ok(Some((Bytes::from(chunk), (file, room))))
        };
        let start = (rewound(file).await?, self.room);
        Ok(Body::from_stream(futures_util::stream::try_unfold(start, next_chunk)))
    }
}

/// The same file, ready to read, and without the buffer that writing it needed.
async fn rewound(mut file: File) -> io::Result<File> {
    file.flush().await?;
    file.seek(SeekFrom::Start(0)).await?;
    Ok(File::from_std(file.into_std().await))
}
