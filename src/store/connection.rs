//! Connections, transactions and migrations.

use std::time::Duration;

use anyhow::{Context, bail};
use sqlx::pool::PoolConnection;
use sqlx::postgres::{PgConnectOptions, PgPoolOptions};
use sqlx::{
    AssertSqlSafe, ConnectOptions, Connection, Executor, PgConnection, PgPool, Postgres, Row,
    Transaction,
};

use super::Result;
use super::query::Query;

const WAIT_FOR_CONNECTION: Duration = Duration::from_secs(2);
const WAIT_AT_START: Duration = Duration::from_secs(30);
/// The limits are set for each transaction, which is the one way that a pooler passes on.
const BEGIN: &str =
    "BEGIN; SET LOCAL lock_timeout = '8s'; SET LOCAL idle_in_transaction_session_timeout = '60s'";

pub struct DatabaseSettings {
    pub server: PgConnectOptions,
    pub connections: u32,
    /// Behind a pooler in transaction mode, no statement is prepared by name.
    pub behind_pooler: bool,
}

#[derive(Clone)]
pub struct Database {
    pool: PgPool,
    /// For the checks that must not queue behind requests.
    reserve: PgPool,
    behind_pooler: bool,
}

/// One connection's worth of work. It is taken from the pool when first needed.
pub struct Session {
    pool: PgPool,
    behind_pooler: bool,
    state: State,
}

enum State {
    Idle,
    /// Each statement commits by itself.
    Plain(PoolConnection<Postgres>),
    Transaction(Transaction<'static, Postgres>),
}

impl Database {
    /// Connects, and brings the schema up to date.
    pub async fn open(settings: DatabaseSettings) -> anyhow::Result<Self> {
        let server = settings
            .server
            .application_name("gridquote")
            .extra_float_digits(None)
            .disable_statement_logging();
        let pool = |size| {
            PgPoolOptions::new()
                .max_connections(size)
                .acquire_timeout(WAIT_FOR_CONNECTION)
                .test_before_acquire(false)
                .before_acquire(|connection, seen| {
                    Box::pin(async move {
                        if seen.idle_for > Duration::from_millis(200) {
                            connection.ping().await?;
                        }
                        Ok(true)
                    })
                })
                .connect_lazy_with(server.clone())
        };
        migrate(&server).await?;
        let behind_pooler = settings.behind_pooler || shares_backends(&server).await?;
        Ok(Self { pool: pool(settings.connections), reserve: pool(1), behind_pooler })
    }

    pub fn session(&self) -> Session {
        Session { pool: self.pool.clone(), behind_pooler: self.behind_pooler, state: State::Idle }
    }

    pub fn reserve(&self) -> Session {
        Session { pool: self.reserve.clone(), ..self.session() }
    }

    pub async fn transaction(&self) -> Result<Session> {
        let mut session = self.session();
        session.begin().await?;
        Ok(session)
    }

    /// A transaction in which every query sees the same moment.
    pub async fn snapshot(&self) -> Result<Session> {
        let transaction =
            self.pool.begin_with("BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY").await?;
        Ok(Session { state: State::Transaction(transaction), ..self.session() })
    }

    /// How many connections are open, and how many of those are idle.
    pub fn connections(&self) -> (u32, u32) {
        (self.pool.size(), self.pool.num_idle() as u32)
    }

    pub async fn close(&self) {
        tokio::join!(self.pool.close(), self.reserve.close());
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

/// Replicas that start together take turns, and a failure leaves the schema as it was.
async fn migrate(server: &PgConnectOptions) -> anyhow::Result<()> {
    let waiting =
        PgPoolOptions::new().acquire_timeout(WAIT_AT_START).connect_with(server.clone()).await;
    let pool = waiting.with_context(|| {
        format!("cannot connect to Postgres at {}:{}", server.get_host(), server.get_port())
    })?;
    // The migrator prepares statements by name, which must not be left on a pooler's connection.
    let mut transaction = pool.begin_with("BEGIN; SELECT pg_advisory_xact_lock(7001, 1)").await?;
    let encoding: String =
        sqlx::query_scalar("SHOW server_encoding").fetch_one(&mut *transaction).await?;
    if encoding != "UTF8" {
        bail!("the database's encoding is {encoding}: create it with ENCODING 'UTF8'");
    }
    let mut migrator = super::migrations::migrator();
    migrator
        .set_locking(false)
        .run(&mut *transaction)
        .await
        .context("cannot bring the database's schema up to date")?;
    transaction.clear_cached_statements().await?;
    transaction.commit().await?;
    pool.close().await;
    Ok(())
}

impl Session {
    /// Starts a transaction, unless one is open. Dropping the session rolls it back.
    pub async fn begin(&mut self) -> Result {
        if !matches!(self.state, State::Transaction(_)) {
            self.state = State::Idle;
            self.state = State::Transaction(self.pool.begin_with(BEGIN).await?);
        }
        Ok(())
    }

    pub async fn commit(self) -> Result {
        if let State::Transaction(transaction) = self.state {
            transaction.commit().await?;
        }
        Ok(())
    }

    pub(super) fn sql(&mut self, text: impl Into<String>) -> Query<'_> {
        let by_name = !self.behind_pooler;
        Query::new(self, text.into(), by_name)
    }

    pub(super) async fn connection(&mut self) -> Result<&mut PgConnection> {
        match self.state {
            // A pooler may give each statement outside a transaction to another connection.
            State::Idle if self.behind_pooler => self.begin().await?,
            State::Idle => self.state = State::Plain(self.pool.acquire().await?),
            _ => {}
        }
        match &mut self.state {
            State::Plain(connection) => Ok(connection),
            State::Transaction(transaction) => Ok(transaction),
            State::Idle => Err(sqlx::Error::PoolClosed.into()),
        }
    }
}
