//! Sessions, their transactions, and how long they may take.

use std::time::Duration;

use sqlx::postgres::PgConnectOptions;
use sqlx::{AssertSqlSafe, ConnectOptions, Connection, Executor, Row};
use tokio::time::error::Elapsed;

use super::pool::{Connector, Lease, Pool};
use super::query::Query;
use super::{Result, Servers};
use crate::shares::Party;

tokio::task_local! {
    static TIME_LIMIT: Duration;
}

/// Runs work under a time limit. Postgres is told it too, so that a transaction whose connection has
/// fallen silent gives up its locks.
pub fn within<F: Future>(
    limit: Duration,
    work: F,
) -> impl Future<Output = std::result::Result<F::Output, Elapsed>> {
    TIME_LIMIT.scope(limit, tokio::time::timeout(limit, work))
}

pub struct DatabaseSettings {
    pub servers: Servers,
    pub connections: u32,
    /// Behind a pooler in transaction mode, no statement is prepared by name.
    pub behind_pooler: bool,
}

#[derive(Clone)]
pub struct Database {
    pool: Pool,
    /// Two checks must not queue behind requests, so each has a connection of its own.
    for_cache: Pool,
    for_probe: Pool,
    behind_pooler: bool,
}

/// One connection's worth of work. It is taken from the pool when first needed.
pub struct Session {
    pool: Pool,
    behind_pooler: bool,
    lease: Option<Lease>,
}

impl Database {
    /// Connects, and brings the schema up to date.
    pub async fn open(settings: DatabaseSettings) -> anyhow::Result<Self> {
        let server = settings.servers.primary().await?;
        super::migrations::migrate(server).await?;
        let behind_pooler = settings.behind_pooler
            || within(Duration::from_secs(30), shares_backends(server)).await??;
        let connector = Connector::new(settings.servers, behind_pooler);
        Ok(Self {
            pool: connector.pool(settings.connections)?,
            for_cache: connector.pool(1)?,
            for_probe: connector.pool(1)?,
            behind_pooler,
        })
    }

    /// The same database, with connections that count against this party's share of the pool.
    /// Otherwise they count against the service's own.
    pub fn share_of(&self, party: Party) -> Self {
        Self { pool: self.pool.share_of(party), ..self.clone() }
    }

    pub fn session(&self) -> Session {
        Session { pool: self.pool.clone(), behind_pooler: self.behind_pooler, lease: None }
    }

    pub fn reserve(&self) -> Session {
        Session { pool: self.for_cache.clone(), ..self.session() }
    }

    pub async fn transaction(&self) -> Result<Session> {
        let mut session = self.session();
        self.pool.ensure_commits_end(session.take().await?).await?;
        session.begin().await?;
        Ok(session)
    }

    /// A transaction in which every query sees the same moment.
    pub async fn snapshot(&self) -> Result<Session> {
        let mut session = self.session();
        session.begin_at("REPEATABLE READ READ ONLY").await?;
        Ok(session)
    }

    /// Commits a real write, which also waits for any synchronous standby. It is one message, so its
    /// row is never left locked.
    pub async fn probe(&self) -> Result {
        let sql = "SET TRANSACTION ISOLATION LEVEL READ COMMITTED; SET LOCAL lock_timeout = '2s'; UPDATE probe SET at = now()";
        self.for_probe.take().await?.script(sql).await
    }

    /// How many connections are open, and how many of those are idle.
    pub fn connections(&self) -> (u32, u32) {
        self.pool.connections()
    }
}

/// Notices a pooler that nobody mentioned: only a pooler's backend outlives its client. To take a
/// slow server for one costs a little speed, and nothing else.
async fn shares_backends(server: &PgConnectOptions) -> sqlx::Result<bool> {
    let (mut first, mut second) = (server.connect().await?, server.connect().await?);
    let row = sqlx::raw_sql("SELECT pg_backend_pid()").fetch_one(&mut first).await?;
    let backend: i32 = row.try_get(0)?;
    first.close().await?;
    let mut outlives = true;
    for _ in 0..100 {
        let listed = AssertSqlSafe(format!("SELECT FROM pg_stat_get_activity({backend})"));
        outlives = second.execute(sqlx::raw_sql(listed)).await?.rows_affected() > 0;
        if !outlives {
            break;
        }
        tokio::time::sleep(Duration::from_millis(10)).await;
    }
    second.close().await.map(|()| outlives)
}

impl Session {
    /// Starts a transaction, unless one is open. Dropping the session rolls it back.
    pub async fn begin(&mut self) -> Result {
        // Steps rely on seeing what was committed while they waited for a lock.
        self.begin_at("READ COMMITTED").await
    }

    /// The limits are set for each transaction, which is the one way that a pooler passes on.
    async fn begin_at(&mut self, level: &str) -> Result {
        let lease = self.take().await?;
        if std::mem::replace(&mut lease.in_transaction, true) {
            return Ok(());
        }
        let limit = TIME_LIMIT.try_with(Duration::as_millis).unwrap_or(60_000);
        lease
            .script(format!(
                "BEGIN ISOLATION LEVEL {level}; SET LOCAL lock_timeout = '8s';
                SET LOCAL statement_timeout = {limit}; SET LOCAL idle_in_transaction_session_timeout = {limit}"
            ))
            .await
    }

    pub async fn commit(self) -> Result {
        if let Some(mut lease) = self.lease.filter(|lease| lease.in_transaction) {
            lease.script("COMMIT").await?;
            lease.in_transaction = false;
        }
        Ok(())
    }

    pub(super) fn sql(&mut self, text: impl Into<String>) -> Query<'_> {
        let by_name = !self.behind_pooler;
        Query::new(self, text.into(), by_name)
    }

    pub(super) async fn lease(&mut self) -> Result<&mut Lease> {
        // A pooler may give each statement outside a transaction to another connection.
        if self.behind_pooler {
            self.begin().await?;
        }
        self.take().await
    }

    async fn take(&mut self) -> Result<&mut Lease> {
        Ok(match &mut self.lease {
            Some(lease) => lease,
            none => none.insert(self.pool.take().await?),
        })
    }
}
