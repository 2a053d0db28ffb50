//! Connections to Postgres, which may fall silent or turn read-only at any moment.
//!
//! sqlx's own pool waits with no limit for a connection that is given back. Here, one whose
//! statement was never answered is closed instead.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, AtomicU64, Ordering::Relaxed};
use std::time::{Duration, Instant};

use deadpool::managed::{self, Metrics, Object, PoolError, QueueMode, RecycleError, RecycleResult};
use futures_util::future::BoxFuture;
use sqlx::{AssertSqlSafe, Connection, Executor, PgConnection};
use tokio::time::timeout;

use super::{Error, Result, Servers};
use crate::shares::{Party, Share, Shares};

const WAIT_FOR_CONNECTION: Duration = Duration::from_secs(3);
/// For a ping or a rollback, which are no work for the server.
const WAIT_FOR_ECHO: Duration = Duration::from_secs(1);
const PING_IF_IDLE_FOR: Duration = Duration::from_millis(200);
const LIFETIME: Duration = Duration::from_secs(1800);

#[derive(Clone)]
pub(super) struct Connector {
    servers: Servers,
    behind_pooler: bool,
    /// What befalls one connection has most likely befallen the rest. When this rises, all are made anew.
    era: Arc<AtomicU64>,
    /// A statement was given up, and may still be waiting in the server.
    abandoned: Arc<AtomicBool>,
}

pub(super) struct Link {
    raw: PgConnection,
    era: u64,
    used_at: Instant,
}

impl Connector {
    pub fn new(servers: Servers, behind_pooler: bool) -> Self {
        Self { servers, behind_pooler, era: Arc::default(), abandoned: Arc::default() }
    }

    pub fn pool(&self, size: u32) -> anyhow::Result<Pool> {
        let builder = managed::Pool::builder(self.clone()).queue_mode(QueueMode::Lifo);
        let links = builder.max_size(size as usize).build()?;
        Ok(Pool { links, shares: Shares::new(size as usize), party: Party::Service })
    }

    fn doubt(&self, era: u64) {
        self.era.fetch_max(era + 1, Relaxed);
    }
}

impl managed::Manager for Connector {
    type Type = Link;
    type Error = Error;

    async fn create(&self) -> Result<Link> {
        let era = self.era.load(Relaxed);
        let Some(mut raw) = self.servers.connect().await? else {
            self.doubt(era);
            return Err(Error::Unavailable("it is read-only".into()));
        };
        // The server then stops work that we have given up. Not every system can. A pooler would pass
        // the setting on to its other clients, so there the statement's own time limit has to serve.
        if !self.behind_pooler {
            _ = raw.execute(sqlx::raw_sql("SET client_connection_check_interval = 1000")).await;
        }
        Ok(Link { raw, era, used_at: Instant::now() })
    }

    async fn recycle(&self, link: &mut Link, metrics: &Metrics) -> RecycleResult<Error> {
        if link.era < self.era.load(Relaxed) || metrics.age() > LIFETIME {
            return Err(RecycleError::message("it is out of date"));
        }
        if link.used_at.elapsed() > PING_IF_IDLE_FOR
            && !matches!(timeout(WAIT_FOR_ECHO, link.raw.ping()).await, Ok(Ok(())))
        {
            self.doubt(link.era);
            return Err(RecycleError::message("it did not answer"));
        }
        Ok(())
    }
}

#[derive(Clone)]
pub(super) struct Pool {
    links: managed::Pool<Connector>,
    shares: Shares,
    /// Whose share the connections that are taken through this handle count against.
    party: Party,
}

impl Pool {
    pub fn share_of(&self, party: Party) -> Self {
        Self { links: self.links.clone(), shares: self.shares.clone(), party }
    }

    pub async fn take(&self) -> Result<Lease> {
        let taking = async {
            let share = self.shares.take(&self.party, 1).await;
            self.links.get().await.map(|link| (link, share))
        };
        match timeout(WAIT_FOR_CONNECTION, Box::pin(taking)).await {
            Ok(Ok((link, share))) => {
                Ok(Lease { link: Some(link), share: Some(share), in_transaction: false })
            }
            Ok(Err(PoolError::Backend(error))) => Err(error),
            _ => Err(Error::Unavailable("no connection could be had in time".into())),
        }
    }

    /// A commit that waits for a lost standby keeps its place in the server, even after we hang up.
    /// More of them would use up every connection that the server allows.
    pub async fn ensure_commits_end(&self, lease: &mut Lease) -> Result {
        let abandoned = &self.links.manager().abandoned;
        if abandoned.load(Relaxed) {
            let sql = "SELECT FROM pg_stat_activity WHERE wait_event = 'SyncRep' AND state_change < now() - interval '1s'";
            let stuck = lease.run(|connection| connection.execute(sqlx::raw_sql(sql))).await?;
            if stuck.rows_affected() > 0 {
                return Err(Error::Unavailable("its commits are waiting for a standby".into()));
            }
            abandoned.store(false, Relaxed);
        }
        Ok(())
    }

    /// How many connections are open, and how many of those are idle.
    pub fn connections(&self) -> (u32, u32) {
        let status = self.links.status();
        (status.size as u32, status.available as u32)
    }
}

/// A connection that is in use. Dropping it rolls back any transaction.
pub(super) struct Lease {
    link: Option<Object<Connector>>,
    share: Option<Share>,
    pub in_transaction: bool,
}

/// Closes a connection that is dropped in the middle of a statement.
struct InFlight(Option<Object<Connector>>);

impl Drop for InFlight {
    fn drop(&mut self) {
        if let Some(link) = self.0.take() {
            Object::pool(&link).inspect(|pool| pool.manager().abandoned.store(true, Relaxed));
            drop(Object::take(link));
        }
    }
}

impl Lease {
    pub async fn run<T>(
        &mut self,
        statement: impl FnOnce(&mut PgConnection) -> BoxFuture<'_, sqlx::Result<T>>,
    ) -> Result<T> {
        let mut flight = InFlight(self.link.take());
        let Some(link) = &mut flight.0 else {
            return Err(Error::Unavailable("the connection was lost".into()));
        };
        let outcome = statement(&mut link.raw).await;
        link.used_at = Instant::now();
        let refusal = outcome.as_ref().err().and_then(sqlx::Error::as_database_error);
        // `read_only_sql_transaction`
        if refusal.is_some_and(|refusal| refusal.code().as_deref() == Some("25006")) {
            Object::pool(link).inspect(|pool| pool.manager().doubt(link.era));
        }
        let outcome = outcome.map_err(Error::from);
        if !matches!(outcome, Err(Error::Unavailable(_))) {
            self.link = flight.0.take();
        }
        outcome
    }

    /// Runs statements that have no values, in one round trip.
    pub async fn script(&mut self, sql: impl Into<String>) -> Result {
        let script = sqlx::raw_sql(AssertSqlSafe(sql.into()));
        self.run(|connection| connection.execute(script)).await.map(drop)
    }
}

impl Drop for Lease {
    fn drop(&mut self) {
        if !self.in_transaction {
            // Otherwise each connection would keep room for the largest file that it had carried.
            if let Some(link) = &mut self.link {
                link.raw.shrink_buffers();
            }
            return;
        }
        let (flight, share) = (InFlight(self.link.take()), self.share.take());
        if let Ok(runtime) = tokio::runtime::Handle::try_current() {
            runtime.spawn(async move {
                let mut flight = flight;
                let mut lease = Lease { link: flight.0.take(), share, in_transaction: false };
                timeout(WAIT_FOR_ECHO, lease.script("ROLLBACK")).await
            });
        }
    }
}
