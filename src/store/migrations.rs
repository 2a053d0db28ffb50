//! The schema's history. It is listed here because sqlx's macro would build a second copy of sqlx,
//! tokio and rustls only to read a folder.

use std::time::Duration;

use anyhow::{Context, Result, ensure};
use sqlx::migrate::{Migration, MigrationType, Migrator};
use sqlx::postgres::{PgConnectOptions, PgPoolOptions};
use sqlx::{Connection, PgPool, SqlStr};

use super::certificates::with_advice;
use super::servers::WAIT_AT_START;

const WAIT_FOR_MIGRATIONS: Duration = Duration::from_secs(3600);
const PAUSE_FOR_OTHERS: Duration = Duration::from_secs(3);

const MIGRATIONS: &[(&str, &str)] = &[
    ("initial", include_str!("../../migrations/0001_initial.sql")),
    ("invisible characters", include_str!("../../migrations/0002_invisible_characters.sql")),
    ("ledger", include_str!("../../migrations/0003_ledger.sql")),
    ("premises", include_str!("../../migrations/0004_premises.sql")),
    ("shares", include_str!("../../migrations/0005_shares.sql")),
    ("payments", include_str!("../../migrations/0006_payments.sql")),
    ("duties", include_str!("../../migrations/0007_duties.sql")),
    ("revisions", include_str!("../../migrations/0008_revisions.sql")),
    ("conditions", include_str!("../../migrations/0009_conditions.sql")),
    ("standards", include_str!("../../migrations/0010_standards.sql")),
    ("files", include_str!("../../migrations/0011_files.sql")),
    ("staff", include_str!("../../migrations/0012_staff.sql")),
    ("models", include_str!("../../migrations/0013_models.sql")),
    ("mains", include_str!("../../migrations/0014_mains.sql")),
    ("search", include_str!("../../migrations/0015_search.sql")),
    ("reports", include_str!("../../migrations/0016_reports.sql")),
    ("sign-ins", include_str!("../../migrations/0017_sign_ins.sql")),
    ("drafts", include_str!("../../migrations/0018_drafts.sql")),
    ("probe", include_str!("../../migrations/0019_probe.sql")),
    ("rolling", include_str!("../../migrations/0020_rolling.sql")),
    ("quoted keys", include_str!("../../migrations/0021_quoted_keys.sql")),
    ("receivers", include_str!("../../migrations/0022_receivers.sql")),
    ("quicker quotes", include_str!("../../migrations/0023_quicker_quotes.sql")),
    ("replica identity", include_str!("../../migrations/0024_replica_identity.sql")),
    ("erasure", include_str!("../../migrations/0025_erasure.sql")),
    ("joined works", include_str!("../../migrations/0026_joined_works.sql")),
    ("planning", include_str!("../../migrations/0027_planning.sql")),
];

pub(super) const KNOWN: usize = MIGRATIONS.len();

/// Replicas that start together take turns, and a failure leaves the schema as it was.
pub(super) async fn migrate(server: &PgConnectOptions) -> Result<()> {
    let waiting =
        PgPoolOptions::new().acquire_timeout(WAIT_AT_START).connect_with(server.clone()).await;
    let pool = waiting.map_err(with_advice).with_context(|| {
        format!("cannot connect to Postgres at {}:{}", server.get_host(), server.get_port())
    })?;
    let outcome = tokio::time::timeout(WAIT_FOR_MIGRATIONS, run_when_free(&pool)).await;
    _ = tokio::time::timeout(Duration::from_secs(1), pool.close()).await;
    outcome?.context("cannot bring the database's schema up to date")
}

/// Running replicas queue behind a migration that waits for a table, so it soon gives way.
async fn run_when_free(pool: &PgPool) -> Result<()> {
    // `lock_not_available` and `deadlock_detected`
    let is_in_use = |cause: &(dyn std::error::Error + 'static)| {
        let code = cause
            .downcast_ref()
            .and_then(sqlx::Error::as_database_error)
            .and_then(|refusal| refusal.code());
        matches!(code.as_deref(), Some("55P03" | "40P01"))
    };
    loop {
        match run(pool).await {
            Err(error) if error.chain().any(is_in_use) => {
                tracing::warn!("a migration needs a table that is in use, and will try again");
                tokio::time::sleep(PAUSE_FOR_OTHERS).await;
            }
            outcome => return outcome,
        }
    }
}

async fn run(pool: &PgPool) -> Result<()> {
    let begin = "BEGIN ISOLATION LEVEL READ COMMITTED; SET LOCAL idle_in_transaction_session_timeout = '60s';
        SELECT pg_advisory_xact_lock(7001, 1); SET LOCAL lock_timeout = '1s'";
    let mut transaction = pool.begin_with(begin).await?;
    let sql = "SELECT current_setting('server_encoding'), current_user::text,
        coalesce(has_schema_privilege(current_schema(), 'CREATE'), false) AND has_database_privilege(current_database(), 'TEMP')
        AND NOT EXISTS (SELECT FROM pg_class WHERE oid = to_regclass('_sqlx_migrations') AND NOT pg_has_role(relowner, 'USAGE'))";
    let (encoding, role, may_build): (String, String, bool) =
        sqlx::query_as(sql).fetch_one(&mut *transaction).await?;
    ensure!(
        may_build,
        "the role {role} must own the database and its tables: see ALTER DATABASE … OWNER TO, and REASSIGN OWNED"
    );

    ensure!(encoding == "UTF8", "its encoding is {encoding}: create it with ENCODING 'UTF8'");
    migrator().set_locking(false).set_ignore_missing(true).run(&mut *transaction).await?;
    // The migrator prepares statements by name, which must not be left on a pooler's connection.
    transaction.clear_cached_statements().await?;
    Ok(transaction.commit().await?)
}

fn migrator() -> Migrator {
    let numbered = (1..).zip(MIGRATIONS).map(|(version, &(name, sql))| {
        Migration::new(version, name.into(), MigrationType::Simple, SqlStr::from_static(sql), false)
    });
    Migrator::with_migrations(numbered.collect())
}

#[test]
fn every_file_is_listed_in_its_place() {
    let mut files: Vec<_> =
        std::fs::read_dir("migrations").unwrap().map(|file| file.unwrap().path()).collect();
    files.sort();
    let texts: Vec<_> = files.iter().map(|file| std::fs::read_to_string(file).unwrap()).collect();
    assert!(texts.iter().eq(MIGRATIONS.iter().map(|(_, sql)| sql)));
}
