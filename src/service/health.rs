//! Whether this replica can do its work, and its metrics.

use std::time::{Duration, Instant};

use metrics::{counter, describe_counter, describe_gauge, gauge};
use tokio::sync::Mutex;

use super::documents::RENDERED;
use super::{Error, Result, Service, hash, within};
use crate::rules::access::Ops;

const CONNECTIONS: &str = "gridquote_database_connections";
const DATABASE_UP: &str = "gridquote_database_up";
const PENDING: &str = "gridquote_webhook_deliveries_pending";
const LAG: &str = "gridquote_webhook_lag_seconds";
pub(super) const ATTEMPTS: &str = "gridquote_webhook_attempts_total";

/// Anyone may ask, so one write answers all who ask in this time.
const PROBE_AT_MOST_EVERY: Duration = Duration::from_millis(200);
const WAIT_FOR_DATABASE: Duration = Duration::from_secs(3);
const WAIT_FOR_GAUGES: Duration = Duration::from_secs(2);

/// When the last probe ended, and why it failed.
pub(super) type LastProbe = Mutex<Option<(Instant, Option<String>)>>;

impl Service {
    pub async fn is_ready(&self) -> Result {
        let arrived = Instant::now();
        self.view().await?;
        let mut last = self.0.last_probe.lock().await;
        let failure = match &*last {
            Some((at, failure)) if arrived < *at + PROBE_AT_MOST_EVERY => failure.clone(),
            _ => {
                let failure = match within(WAIT_FOR_DATABASE, self.0.database.probe()).await {
                    Ok(outcome) => outcome.err().map(|error| error.to_string()),
                    Err(_) => Some("the database did not commit a write".into()),
                };
                last.insert((Instant::now(), failure)).1.clone()
            }
        };
        failure.map_or(Ok(()), |cause| Err(Error::Unavailable(cause)))
    }

    /// A scraper may have the metrics key. An ops key that this replica has seen serves too, even
    /// while the database is down.
    pub async fn admit_scraper(&self, bearer: &str) -> Result {
        if self.0.metrics_key == Some(hash(bearer)) {
            return Ok(());
        }
        match self.authenticate(bearer).await {
            Err(Error::Unavailable(_)) if self.0.cache.knew_staff(&hash(bearer)) => Ok(()),
            call => call?.require::<Ops>().map(drop),
        }
    }

    /// Brings the gauges up to date.
    pub async fn measure(&self) {
        let (open, idle) = self.0.database.connections();
        gauge!(CONNECTIONS, "state" => "idle").set(idle);
        gauge!(CONNECTIONS, "state" => "busy").set(open.saturating_sub(idle));
        let depth = within(WAIT_FOR_GAUGES, self.0.database.session().outbox_depth()).await;
        gauge!(DATABASE_UP).set(u8::from(matches!(depth, Ok(Ok(_)))));
        if let Ok(Ok((pending, lag))) = depth {
            gauge!(PENDING).set(pending);
            gauge!(LAG).set(lag);
        }
    }
}

/// A counter that first appears at 1 shows no increase, so each starts at 0.
pub(super) fn describe_metrics() {
    describe_gauge!(CONNECTIONS, "This replica's connections to Postgres, for requests.");
    describe_gauge!(
        DATABASE_UP,
        "1 if Postgres answered this scrape. Otherwise the webhook gauges are stale."
    );
    describe_gauge!(PENDING, "Webhook deliveries that have yet to succeed, on all replicas.");
    describe_gauge!(
        super::lapses::OVERDUE,
        "Quotes past a deadline that the last sweep could not lapse."
    );
    describe_gauge!(LAG, "How long the most overdue webhook delivery has waited.");
    describe_counter!(ATTEMPTS, "This replica's attempts to send a webhook, by their outcome.");
    describe_counter!(RENDERED, "The PDFs that this replica has rendered.");
    counter!(RENDERED).increment(0);
    for outcome in ["delivered", "failed", "dead"] {
        counter!(ATTEMPTS, "outcome" => outcome).increment(0);
    }
}
