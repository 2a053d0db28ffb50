//! Starting the service, and the work that it does unasked.

use std::sync::Arc;
use std::time::Duration;

use anyhow::{Context, bail, ensure};
use tokio::sync::Semaphore;

use super::keys::{hash, random_secret};
use super::outbound::Outbound;
use super::provider::Provider;
use super::tokens::Verifier;
use super::{
    Error, Parts, ProviderSettings, Result, Service, TokenSettings, WebhookSettings, within,
};

use crate::rules::access::Role;

use crate::rules::statement::{Statements, Version};
use crate::rules::transmission::{TransmissionStatements, TransmissionVersion};
use crate::shares::Shares;
use crate::store::{Database, DatabaseSettings, Family, Session};
use crate::values::Code;

/// The organisation of the first key.
pub(super) const OPERATOR: &str = "operator";
const WAIT_AT_START: Duration = Duration::from_secs(60);
/// A job commits as it goes, so one that is cut short carries on from there.
const WAIT_FOR_JOB: Duration = Duration::from_secs(10);

pub struct Settings {
    pub database: DatabaseSettings,
    pub sandbox: bool,
    pub admin_key: Option<String>,
    pub metrics_key: Option<String>,
    pub tokens: Option<TokenSettings>,
    pub provider: Option<ProviderSettings>,
    pub webhooks: WebhookSettings,
}

impl Service {
    /// Also gives an admin key, if one had to be made up.
    pub async fn start(settings: Settings) -> anyhow::Result<(Self, Option<String>)> {
        super::health::describe_metrics();
        let tokens = settings.tokens.map(Verifier::new).transpose()?;
        let provider = settings.provider.map(Provider::new).transpose()?;
        let outbound = Outbound::new(settings.webhooks)?;
        let database = Database::open(settings.database).await?;
        // Nothing may fail after this, or a new key would be saved and never shown.
        let made_up =
            within(WAIT_AT_START, prepare(&database, settings.sandbox, settings.admin_key))
                .await
                .context("the database stopped answering")??;
        let parts = Parts {
            database,
            sandbox: settings.sandbox,
            cache: Default::default(),
            swept: Default::default(),
            last_probe: Default::default(),
            metrics_key: settings.metrics_key.map(hash),
            tokens,
            provider,
            outbound,
            working_memory: Shares::new(super::usage::WORKING_MEMORY),
            renderer: Shares::new(1),
            modeller: Arc::new(Semaphore::new(1)),
        };
        Ok((Self(Arc::new(parts)), made_up))
    }

    /// Lapses offers, sends webhooks and prunes old keys, until it is dropped. Every replica runs it.
    pub async fn work_in_background(self) {
        tokio::join!(
            self.sweep_each_day(),
            self.send_webhooks(),
            repeat("pruning", Duration::from_secs(600), || async {
                let mut session = self.0.database.transaction().await?;
                let more = session.prune().await?;
                Ok(session.commit().await.map(|()| more)?)
            }),
        );
    }
}

/// Stores what every database needs. Gives the first admin key, if that had to be made up.
async fn prepare(
    database: &Database,
    sandbox: bool,
    admin_key: Option<String>,
) -> anyhow::Result<Option<String>> {
    let mut session = database.transaction().await?;
    match (session.settle_mode(sandbox).await?, sandbox) {
        (true, false) => bail!("this database is a sandbox: start with --sandbox, or use another"),
        (false, true) => bail!("this database is live: start without --sandbox, or use another"),
        _ => {}
    }
    session.next_generation().await?;
    let is_new = session.pulse().await?.generation == 1;
    for Version { version, figures } in Statements::shipped().0 {
        session
            .add_shipped_statement(Family::Distribution, &figures.name, version, &figures)
            .await?;
    }
    for TransmissionVersion { version, figures } in TransmissionStatements::shipped().0 {
        session
            .add_shipped_statement(Family::Transmission, &figures.name, version, &figures)
            .await?;
    }
    if is_new && sandbox {
        super::sandbox::furnish(&mut session).await?;
    }
    let made_up = first_key(&mut session, admin_key, sandbox).await?;
    Ok(session.commit().await.map(|()| made_up)?)
}

/// Runs a job again at once while it says that there is more, and otherwise after a pause.
async fn repeat<F: Future<Output = Result<bool>>>(job: &str, pause: Duration, run: impl Fn() -> F) {
    loop {
        if attempt_job(job, run()).await != Some(true) {
            tokio::time::sleep(pause).await;
        }
    }
}

/// A failure is logged, and followed by a pause.
pub(super) async fn attempt_job<T>(job: &str, work: impl Future<Output = Result<T>>) -> Option<T> {
    let late = |_| Err(Error::Unavailable("it ran out of time".into()));
    match within(WAIT_FOR_JOB, work).await.unwrap_or_else(late) {
        Ok(outcome) => return Some(outcome),
        Err(error) => {
            tracing::warn!(
                job,
                cause = error.cause(),
                "background work failed, and will be tried again"
            )
        }
    }
    tokio::time::sleep(Duration::from_secs(1)).await;
    None
}

async fn first_key(
    session: &mut Session,
    given: Option<String>,
    sandbox: bool,
) -> anyhow::Result<Option<String>> {
    if let Some(key) = &given {
        ensure!(
            key.chars().all(|c| c.is_ascii_graphic()),
            "GRIDQUOTE_ADMIN_KEY must be printable ASCII, with no spaces"
        );
        ensure!(
            sandbox || key.len() >= 16,
            "GRIDQUOTE_ADMIN_KEY must have at least 16 characters, outside a sandbox"
        );
    }
    let made_up = if given.is_none() && !session.has_admin().await? {
        Some(random_secret("gq_")?)
    } else {
        None
    };
    if let Some(key) = given.as_ref().or(made_up.as_ref()) {
        session.add_key(&hash(key), Role::Admin, &Code::own(OPERATOR), None).await?;
    }
    Ok(made_up)
}
