//! Group commit, for new quotes that lock nothing.
//!
//! Half of what such a quote costs Postgres is the statement and its commit. So those that arrive
//! while one statement runs share the next. Nobody waits for a group to fill, and nobody is answered
//! before the commit.

use std::sync::Arc;
use std::time::Duration;

use tokio::sync::{Mutex, mpsc, oneshot};

use super::{Database, Error, Result, Session};
use crate::rules::offers::{Changes, Turn};

const LARGEST_GROUP: usize = 64;
const PATIENCE: Duration = Duration::from_secs(8);

pub struct Groups {
    turns: Queue<(), Turn>,
    saves: Queue<Changes, ()>,
}

impl Groups {
    pub fn start(database: &Database) -> Self {
        Self {
            turns: Queue::start(database, 1, |session, wanted| session.turns_alone(wanted.len())),
            // One group is written while another waits for the disk.
            saves: Queue::start(database, 2, save),
        }
    }

    /// The time, and the number of a new quote.
    pub async fn turn(&self) -> Result<Turn> {
        self.turns.join(()).await
    }

    /// Saves a new quote that has no invoice and touches no asset.
    pub async fn save(&self, changes: Changes) -> Result {
        debug_assert!(changes.invoices.is_empty() && changes.assets.is_empty());
        self.saves.join(changes).await
    }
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

type Member<T, R> = (T, oneshot::Sender<Result<R>>);

struct Queue<T, R>(mpsc::Sender<Member<T, R>>);

impl<T: Send + 'static, R: Send + 'static> Queue<T, R> {
    /// `run` gives one result for each of a group, in order.
    fn start<F>(database: &Database, at_once: usize, run: fn(Session, Vec<T>) -> F) -> Self
    where
        F: Future<Output = Result<Vec<R>>> + Send + 'static,
    {
        let (sender, queue) = mpsc::channel(LARGEST_GROUP);
        let queue = Arc::new(Mutex::new(queue));
        for _ in 0..at_once {
            tokio::spawn(Self::work(database.clone(), queue.clone(), run));
        }
        Self(sender)
    }

    async fn work<F: Future<Output = Result<Vec<R>>>>(
        database: Database,
        queue: Arc<Mutex<mpsc::Receiver<Member<T, R>>>>,
        run: fn(Session, Vec<T>) -> F,
    ) {
        let mut waiting = Vec::new();
        while queue.lock().await.recv_many(&mut waiting, LARGEST_GROUP).await > 0 {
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
    }

    async fn join(&self, member: T) -> Result<R> {
        let (reply, answer) = oneshot::channel();
        // If the worker has gone, so has `reply`, which the next line notices.
        _ = self.0.send((member, reply)).await;
        answer.await.map_err(|gone| Error::Group(gone.to_string()))?
    }
}
