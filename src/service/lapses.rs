//! Deadlines take effect when they pass.
//!
//! Every one falls at midnight in London. The first request of each day sweeps them all up, so that
//! its answer is up to date. No request fails because the sweep did: a step sees to the deadlines of
//! the quotes in its own book, and the background goes on trying the rest.

use std::time::Duration;

use jiff::civil::Date;

use super::books::take_step;
use super::cache::View;
use super::{Error, Result, Service, within};
use crate::rules::calendar::date_of;
use crate::rules::offers::Scope;
use crate::store::Lapse;

pub(super) const OVERDUE: &str = "gridquote_lapses_overdue";
/// Requests wait this long for the day's sweep, which is half of their time.
const WAIT_FOR_SWEEP: Duration = Duration::from_secs(5);
const WAIT_FOR_TRANSACTION: Duration = Duration::from_secs(30);
const LOOK_EVERY: Duration = Duration::from_secs(5);

impl Service {
    pub(super) async fn catch_up(&self, view: &View) {
        let mut swept = self.0.swept.lock().await;
        if *swept != Some(view.today()) {
            *swept = match tokio::time::timeout(WAIT_FOR_SWEEP, Box::pin(self.sweep(view))).await {
                // If midnight has yet to come by the database's clock, the next request sweeps again.
                Ok(Ok(day)) => Some(day.min(view.today())),
                _ => Some(view.today()),
            };
        }
    }

    /// Runs until it is dropped.
    pub(super) async fn sweep_each_day(&self) {
        let mut finished = None;
        loop {
            if let Ok(view) = self.view().await
                && finished != Some(view.today())
            {
                match self.sweep(&view).await {
                    Ok(day) => finished = Some(day),
                    Err(error) => {
                        tracing::warn!(cause = error.cause(), "the lapses will be tried again")
                    }
                }
            }
            tokio::time::sleep(LOOK_EVERY).await;
        }
    }

    /// Gives the day that it swept for. A quote that cannot lapse is passed over, and makes the sweep
    /// fail only once the others are done.
    ///
    /// Replicas may sweep at once. Whichever locks a quote second finds nothing left to do.
    pub(super) async fn sweep(&self, view: &View) -> Result<Date> {
        let (mut last, mut failures, mut first_failure) = (None, 0, None);
        // The database's clock decides, as it does in every step.
        let today = date_of(in_time(async { Ok(self.0.database.session().now().await?) }).await?);
        loop {
            let listing = async { Ok(self.0.database.session().lapsed(today, last).await?) };
            let batch = in_time(listing).await?;
            let Some(&end) = batch.last() else { break };
            last = Some(end);
            if self.lapse(view, &batch).await.is_ok() {
                continue;
            }
            for one in batch {
                if let Err(error) = self.lapse(view, &[one]).await {
                    failures += 1;
                    let cause = error.cause().map_or_else(|| error.to_string(), str::to_owned);
                    first_failure
                        .get_or_insert(format!("the quote {} cannot lapse: {cause}", one.id));
                }
            }
        }
        metrics::gauge!(OVERDUE).set(failures);
        first_failure.map_or(Ok(today), |cause| Err(Error::Unavailable(cause)))
    }

    async fn lapse(&self, view: &View, due: &[Lapse]) -> Result {
        let scope = Scope { quotes: due.iter().map(|one| one.id).collect(), ..Scope::default() };
        in_time(Box::pin(async {
            let mut session = self.0.database.transaction().await?;
            take_step(&mut session, &view.reference, scope, false, |_| Ok(())).await?;
            Ok(session.commit().await?)
        }))
        .await
    }
}

async fn in_time<T>(work: impl Future<Output = Result<T>>) -> Result<T> {
    let outcome = within(WAIT_FOR_TRANSACTION, work).await;
    outcome.map_err(|_| Error::Unavailable("it ran out of time".into()))?
}
