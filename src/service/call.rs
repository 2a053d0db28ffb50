//! One request by one caller, and the transaction that it runs in.

use std::marker::PhantomData;
use std::ops::{Deref, DerefMut};

use jiff::civil::Date;
use ring::digest::{Context, Digest, SHA256};
use serde::{Deserialize, Serialize};

use super::cache::{LEASE, View};
use super::{Effects, Error, Result, Service, Usage};
use crate::rules::access::{Actor, Anyone, Permission};
use crate::rules::reference::Reference;
use crate::shares::Party;
use crate::store::{Database, Session};
use crate::values::{Code, name_of};

/// A caller who has been shown to have the permission `P`.
pub struct Call<P = Anyone> {
    pub(super) service: Service,
    pub(super) view: View,
    pub actor: Actor,
    pub retry: Option<Retry>,
    pub usage: Usage,
    is_rehearsal: bool,
    permission: PhantomData<P>,
}

/// An `Idempotency-Key`, and a hash of the request that came with it.
#[derive(Clone)]
pub struct Retry {
    key: String,
    fingerprint: Digest,
}

impl Retry {
    pub fn new(key: &str, target: &[u8], content: &[u8]) -> Self {
        let mut fingerprint = Context::new(&SHA256);
        fingerprint.update(target);
        fingerprint.update(content);
        Self { key: key.to_owned(), fingerprint: fingerprint.finish() }
    }
}

/// A `T` as JSON: made now, or saved when the same request was first made.
pub struct Answer<T> {
    pub json: String,
    /// Only the JSON is saved, so a replay has none.
    pub value: Option<T>,
    /// Empty, unless the call was a rehearsal.
    pub effects: Effects,
}

impl<T> Answer<T> {
    pub(super) fn of(value: T) -> Result<Self>
    where
        T: Serialize,
    {
        Ok(Self {
            json: serde_json::to_string(&value)?,
            value: Some(value),
            effects: Effects::default(),
        })
    }

    pub fn is_replay(&self) -> bool {
        self.value.is_none()
    }

    pub fn map<U>(self, change: impl FnOnce(T) -> U) -> Answer<U> {
        Answer { json: self.json, value: self.value.map(change), effects: self.effects }
    }

    /// The id of what was made.
    pub fn id(&self) -> Option<&str> {
        #[derive(Deserialize)]
        struct Identified<'a> {
            id: &'a str,
        }
        serde_json::from_str(&self.json).ok().map(|Identified { id }| id)
    }
}

/// The transaction of a call that changes something.
pub(super) struct Work {
    session: Session,
    claimed: Option<(Code, String)>,
    changes_cache: bool,
    /// In a rehearsal, what its step changed.
    pub rehearsed: Option<Effects>,
}

impl Call {
    pub(super) fn new(service: Service, view: View, actor: Actor) -> Self {
        Self {
            service,
            view,
            actor,
            retry: None,
            usage: Usage::default(),
            is_rehearsal: false,
            permission: PhantomData,
        }
    }

    /// The same caller, for whom a use case does all its work and then undoes it.
    pub fn rehearsal(&self) -> Self {
        Self { is_rehearsal: true, ..self.clone() }
    }

    pub fn require<P: Permission>(self) -> Result<Call<P>> {
        if self.actor.role < P::LEAST {
            return Err(Error::Forbidden(format!(
                "This needs the role `{}`, and yours is `{}`.",
                name_of(&P::LEAST),
                name_of(&self.actor.role)
            )));
        }
        Ok(Call {
            service: self.service,
            view: self.view,
            actor: self.actor,
            retry: self.retry,
            usage: self.usage,
            is_rehearsal: self.is_rehearsal,
            permission: PhantomData,
        })
    }
}

impl Clone for Call {
    fn clone(&self) -> Self {
        Self {
            retry: self.retry.clone(),
            usage: self.usage.clone(),
            is_rehearsal: self.is_rehearsal,
            ..Self::new(self.service.clone(), self.view.clone(), self.actor.clone())
        }
    }
}

impl<P: Permission> Call<P> {
    pub fn reference(&self) -> &Reference {
        &self.view.reference
    }

    pub fn today(&self) -> Date {
        self.view.today()
    }

    pub fn party(&self) -> Party {
        Party::Organisation(self.actor.organisation.clone())
    }

    /// A use case takes its connections from here, so that they count against the caller's share.
    pub(super) fn database(&self) -> Database {
        self.service.0.database.share_of(self.party())
    }

    pub(super) fn session(&self) -> Session {
        self.database().session()
    }

    /// For reading quotes or money: whatever has fallen due happens first.
    pub(super) async fn up_to_date(&self) -> Result<Session> {
        self.service.catch_up(&self.view).await;
        Ok(self.session())
    }

    /// Runs `work` in a transaction, unless the same request has been answered before.
    pub(super) async fn run<T, F: Future<Output = Result<Answer<T>>>>(
        &self,
        work: impl FnOnce(Work) -> F,
    ) -> Result<Answer<T>> {
        // A tally counts an offer until its lapse is recorded.
        self.service.catch_up(&self.view).await;
        let (session, rehearsed) =
            (self.database().transaction().await?, self.is_rehearsal.then(Effects::default));
        let mut begun = Work { session, claimed: None, changes_cache: false, rehearsed };
        let Some(Retry { key, fingerprint }) = &self.retry else { return work(begun).await };
        match begun.claim_key(&self.actor.organisation, key, fingerprint.as_ref()).await? {
            None => {
                work(Work {
                    claimed: Some((self.actor.organisation.clone(), key.clone())),
                    ..begun
                })
                .await
            }
            Some((true, Some(json))) => {
                Ok(Answer { json, value: None, effects: Effects::default() })
            }
            Some((true, None)) => Err(Error::Conflict(
                "This request was carried out, and its answer has since been erased.".into(),
            )),
            Some((false, _)) => Err(Error::KeyReused),
        }
    }
}

impl Work {
    /// Call this before changing anything that replicas cache.
    pub async fn change_cached(&mut self) -> Result {
        self.changes_cache = true;
        Ok(self.session.next_generation().await?)
    }

    pub async fn commit<T: Serialize>(self, value: T) -> Result<Answer<T>> {
        self.commit_answer(Answer::of(value)?, None).await
    }

    /// For an answer with a secret in it, which must not be stored. A retry gets `replay`.
    pub async fn commit_secret<T: Serialize>(self, value: T, replay: T) -> Result<Answer<T>> {
        self.commit_answer(Answer::of(value)?, Some(serde_json::to_string(&replay)?)).await
    }

    /// Commits, or for a dry run rolls back.
    pub async fn finish<T: Serialize>(self, value: T, dry_run: bool) -> Result<Answer<T>> {
        if dry_run { Answer::of(value) } else { self.commit(value).await }
    }

    async fn commit_answer<T>(
        mut self,
        answer: Answer<T>,
        replay: Option<String>,
    ) -> Result<Answer<T>> {
        if let Some(effects) = self.rehearsed {
            return Ok(Answer { effects, ..answer });
        }
        if let Some((organisation, key)) = &self.claimed {
            self.session
                .save_answer(organisation, key, replay.as_ref().unwrap_or(&answer.json))
                .await?;
        }
        self.session.commit().await?;
        if self.changes_cache {
            tokio::time::sleep(LEASE).await;
        }
        Ok(answer)
    }
}

impl Deref for Work {
    type Target = Session;

    fn deref(&self) -> &Session {
        &self.session
    }
}

impl DerefMut for Work {
    fn deref_mut(&mut self) -> &mut Session {
        &mut self.session
    }
}
