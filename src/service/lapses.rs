//! Deadlines take effect when they pass.
//!
//! Every one falls at midnight in London. The first request of each day sees to them all, and a step
//! that straddles midnight sees to those in its book.

use super::books::take_step;
use super::cache::View;
use super::{Result, Service};
use crate::rules::offers::Scope;

impl Service {
    pub(super) async fn catch_up(&self, view: &View) -> Result {
        let mut swept = self.0.swept.lock().await;
        if *swept != Some(view.today()) {
            Box::pin(self.sweep(view)).await?;
            *swept = Some(view.today());
        }
        Ok(())
    }

    /// Replicas may sweep at once. Whichever locks a quote second finds nothing left to do.
    pub(super) async fn sweep(&self, view: &View) -> Result {
        loop {
            let mut session = self.0.database.transaction().await?;
            // The database's clock decides, as it does in every step.
            let today = crate::rules::calendar::date_of(session.now().await?);
            let quotes = session.lapsed(today).await?;
            if quotes.is_empty() && today < view.today() {
                return Err(super::Error::Unavailable(
                    "this replica's clock has passed midnight before the database's".into(),
                ));
            } else if quotes.is_empty() {
                return Ok(());
            }
            let scope = Scope { quotes, ..Scope::default() };
            take_step(&mut session, &view.reference, scope, false, |_| Ok(())).await?;
            session.commit().await?;
        }
    }
}
