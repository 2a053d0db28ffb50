//! Taking a step in a book, with no more of the register locked than it proves to need.

use std::sync::Arc;

use super::call::Work;
use super::quotes::NO_QUOTE;
use super::{Call, Effects, Result};
use crate::rules::access::Permission;
use crate::rules::calendar::date_of;
use crate::rules::offers::{Book, Changes, Contents, Scope, Turn};
use crate::rules::reference::Reference;
use crate::store::Session;
use crate::values::{QuoteId, Step};

fn try_step<T>(
    contents: Contents,
    reference: &Arc<Reference>,
    turn: Turn,
    step: impl Fn(&mut Book) -> Result<T>,
) -> (Result<T>, Changes) {
    let has_models = !contents.models.is_empty();
    let take = || Book::run(contents, reference.clone(), turn, step);
    // A study can keep a core busy for seconds, so other requests are moved off this thread.
    if has_models { tokio::task::block_in_place(take) } else { take() }
}

/// Takes a step and saves it. If it meets a queue that it had not locked, even one that other steps
/// have only just brought about, it is undone and taken again with that queue.
pub(super) async fn take_step<T>(
    session: &mut Session,
    reference: &Arc<Reference>,
    mut scope: Scope,
    makes_quote: bool,
    step: impl Fn(&mut Book) -> Result<T>,
) -> Result<(T, Changes)> {
    let mut number = 0;
    loop {
        let contents = session.lock_book(&mut scope).await?;
        let turn = session.turn(makes_quote && number == 0).await?;
        number = number.max(turn.number);
        let (outcome, mut changes) = try_step(contents, reference, Turn { number, ..turn }, &step);
        if !scope.meet(std::mem::take(&mut changes.needs)) {
            let outcome = outcome?;
            let tallies = session.save(&mut changes).await?;
            if !scope.add(
                changes.needs_given(&tallies, reference.statements.diversity(date_of(turn.now))),
            ) {
                return Ok((outcome, changes));
            }
        }
        session.unlock_book().await?;
    }
}

impl<P: Permission> Call<P> {
    pub(super) async fn in_book<T>(
        &self,
        work: &mut Work,
        scope: Scope,
        step: impl Fn(&mut Book) -> Result<T>,
    ) -> Result<(T, Changes)> {
        let (outcome, changes) =
            Box::pin(take_step(work, &self.view.reference, scope, false, step)).await?;
        if let Some(effects) = &mut work.rehearsed {
            *effects = Effects::of(&changes);
        }
        Ok((outcome, changes))
    }

    pub(super) async fn on_quote<T>(
        &self,
        work: &mut Work,
        id: QuoteId,
        mut scope: Scope,
        step: impl Fn(&mut Book) -> Step<T>,
    ) -> Result<(T, Changes)> {
        scope.quotes.insert(id);
        self.in_book(work, scope, |book| {
            book.act_on(id, &self.actor).ok_or(NO_QUOTE)?;
            Ok(step(book)?)
        })
        .await
    }

    /// Tries a step in a snapshot. Nothing is locked, and nothing is saved.
    pub(super) async fn read_book<T>(
        &self,
        mut scope: Scope,
        step: impl Fn(&mut Book) -> Result<T>,
    ) -> Result<(T, Changes)> {
        self.service.catch_up(&self.view).await;
        let mut session = self.database().snapshot().await?;
        let turn = Turn { now: self.view.now(), order: i64::MAX, number: 0 };
        loop {
            let contents = session.read_book(&mut scope).await?;
            let (outcome, mut changes) = try_step(contents, &self.view.reference, turn, &step);
            if !scope.meet(std::mem::take(&mut changes.needs)) {
                return Ok((outcome?, changes));
            }
        }
    }
}
