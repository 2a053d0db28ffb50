//! Group commit, for new quotes that lock nothing.
//!
//! Half of what such a quote costs Postgres is the statement and its commit. So those that arrive
//! while one statement runs share the next. Nobody waits for a group to fill, and nobody is answered
//! before the commit.

use std::time::Duration;

use jiff::Timestamp;
use tokio::sync::{mpsc, oneshot};

use super::{Database, Error, Result, Session};
use crate::offers::Changes;

const LARGEST_GROUP: usize = 64;
const PATIENCE: Duration = Duration::from_secs(8);

pub struct Groups {
    tickets: Queue<(), (Timestamp, i64)>,
    saves: Queue<Changes, ()>,
}

impl Groups {
    pub fn start(database: &Database) -> Self {
        Self {
            tickets: Queue::start(database.clone(), tickets),
            saves: Queue::start(database.clone(), save),
        }
    }

    /// The time, and the number of a new quote.
    pub async fn ticket(&self) -> Result<(Timestamp, i64)> {
        self.tickets.join(()).await
    }

    /// Saves a new quote that has no invoice and touches no asset.
    pub async fn save(&self, changes: Changes) -> Result {
        debug_assert!(changes.invoices.is_empty() && changes.assets.is_empty());
        self.saves.join(changes).await
    }
}

async fn tickets(mut session: Session, wanted: Vec<()>) -> Result<Vec<(Timestamp, i64)>> {
    let tickets = session.tickets(wanted.len()).await?;
    session.commit().await.map(|()| tickets)
}

async fn save(mut session: Session, group: Vec<Changes>) -> Result<Vec<()>> {
    let (mut all, done) = (Changes::default(), vec![(); group.len()]);
    for Changes { quotes, offers, studies, events, .. } in group {
        all.quotes.extend(quotes);
        all.offers.extend(offers);
        all.studies.extend(studies);
        all.events.extend(events);
    }
    session.save(&mut all).await?;
    session.commit().await.map(|()| done)
}

struct Queue<T, R>(mpsc::Sender<(T, oneshot::Sender<Result<R>>)>);

impl<T: Send + 'static, R: Send + 'static> Queue<T, R> {
    /// `run` gives one result for each of a group, in order.
    fn start<F>(database: Database, run: fn(Session, Vec<T>) -> F) -> Self
    where
        F: Future<Output = Result<Vec<R>>> + Send + 'static,
    {
        let (sender, mut queue) = mpsc::channel::<(T, oneshot::Sender<_>)>(LARGEST_GROUP);
        tokio::spawn(async move {
            let mut waiting = Vec::new();
            while queue.recv_many(&mut waiting, LARGEST_GROUP).await > 0 {
                // A request that has timed out is not carried out later.
                let (group, replies): (Vec<_>, Vec<_>) =
                    waiting.drain(..).filter(|(_, reply)| !reply.is_closed()).unzip();
                let outcome = tokio::time::timeout(PATIENCE, run(database.session(), group)).await;
                match outcome.unwrap_or_else(|late| Err(Error::Group(late.to_string()))) {
                    Ok(results) => replies
                        .into_iter()
                        .zip(results)
                        .for_each(|(reply, result)| _ = reply.send(Ok(result))),
                    Err(error) => replies
                        .into_iter()
                        .for_each(|reply| _ = reply.send(Err(Error::Group(error.to_string())))),
                }
            }
        });
        Self(sender)
    }

    async fn join(&self, member: T) -> Result<R> {
        let (reply, answer) = oneshot::channel();
        // If the worker has gone, so has `reply`, which the next line notices.
        _ = self.0.send((member, reply)).await;
        answer.await.map_err(|gone| Error::Group(gone.to_string()))?
    }
}
