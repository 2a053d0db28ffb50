//! Finding the server that takes writes, among those that `DATABASE_URL` names.

use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::time::{Duration, Instant};

use sqlx::postgres::PgConnectOptions;
use sqlx::{ConnectOptions, Executor, PgConnection, Row};

use super::certificates::with_advice;

pub(super) const WAIT_AT_START: Duration = Duration::from_secs(30);
/// A server that is silent for this long is passed over, if there is another to try.
const WAIT_FOR_ONE_OF_SEVERAL: Duration = Duration::from_secs(2);

/// One server, or a primary and its standbys. There is always at least one.
#[derive(Clone)]
pub struct Servers {
    all: Arc<[PgConnectOptions]>,
    /// The place in the list of the server to try first. It moves on when that server fails.
    preferred: Arc<AtomicUsize>,
}

impl Servers {
    pub(super) fn new(all: Vec<PgConnectOptions>) -> Self {
        Self { all: all.into(), preferred: Arc::default() }
    }

    /// Tries each server once. Gives nothing if any answered, but all that did were read-only.
    pub(super) async fn connect(&self) -> sqlx::Result<Option<PgConnection>> {
        let (first, count) = (self.preferred.load(Relaxed), self.all.len());
        let (mut met_standby, mut failure) = (false, None);
        for index in (first..count).chain(0..first) {
            self.preferred.store(index, Relaxed);
            let attempt = connect_if_writable(&self.all[index]);
            let outcome = if count == 1 {
                attempt.await
            } else {
                let timed = tokio::time::timeout(WAIT_FOR_ONE_OF_SEVERAL, attempt).await;
                timed.unwrap_or_else(|elapsed| Err(sqlx::Error::Io(elapsed.into())))
            };
            match outcome {
                Ok(Some(connection)) => return Ok(Some(connection)),
                Ok(None) => met_standby = true,
                Err(error) => failure = Some(error),
            }
        }
        match failure {
            Some(error) if !met_standby => Err(error),
            _ => Ok(None),
        }
    }

    /// The server to run migrations on. Of several, it waits for one to take writes.
    pub(super) async fn primary(&self) -> anyhow::Result<&PgConnectOptions> {
        let started = Instant::now();
        while self.all.len() > 1 {
            let failure = match self.connect().await {
                Ok(Some(_)) => break,
                Ok(None) => anyhow::anyhow!("those that answer are read-only"),
                Err(error) => with_advice(error),
            };
            if started.elapsed() > WAIT_AT_START {
                return Err(failure.context("none of the Postgres servers takes writes"));
            }
            tokio::time::sleep(Duration::from_millis(500)).await;
        }
        Ok(&self.all[self.preferred.load(Relaxed)])
    }
}

async fn connect_if_writable(server: &PgConnectOptions) -> sqlx::Result<Option<PgConnection>> {
    let mut connection = server.connect().await?;
    let setting = connection.fetch_one(sqlx::raw_sql("SHOW transaction_read_only")).await?;
    if setting.try_get::<&str, _>(0)? == "on" {
        return Ok(None);
    }
    Ok(Some(connection))
}
