//! Keys, and how a caller comes to be known.

use std::sync::PoisonError;

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use ring::digest::{SHA256, digest};
use ring::rand::{self, SystemRandom};
use serde::{Deserialize, Serialize};
use utoipa::ToSchema;

use super::provider::SIGN_OUT_ADDRESS;
use super::{Answer, Call, Error, Key, Result, Service};
use crate::rules::access::{Actor, Admin, Role};
use crate::shares::Party;
use crate::store::Session;
use crate::values::{Code, KeyId, Line, Page, Paging};

const UNKNOWN: Error = Error::Unauthenticated("The key is not known, or has been revoked.");

#[derive(Clone, Debug, Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
pub struct KeyRequest {
    pub role: Role,
    /// Required for `portal` and `icp`. Default for staff: the caller's.
    pub organisation: Option<Code>,
    /// Who holds it. The history of a quote gives this name to all who can read it.
    pub name: Option<Line>,
}

#[derive(Clone, Debug, Serialize, ToSchema)]
pub struct NewKey {
    pub id: KeyId,
    /// Shown this once. It is null in the answer to a retry.
    pub key: Option<String>,
    pub role: Role,
    pub organisation: Code,
    pub name: Option<Line>,
}

/// SHA-256. A fast hash is enough for a key, which has 256 random bits.
pub fn hash(secret: impl AsRef<[u8]>) -> [u8; 32] {
    digest(&SHA256, secret.as_ref()).as_ref().try_into().unwrap_or_default()
}

pub(super) fn random_bytes() -> Result<[u8; 32]> {
    rand::generate(&SystemRandom::new()).map(rand::Random::expose).map_err(Error::internal)
}

pub(super) fn random_secret(prefix: &str) -> Result<String> {
    Ok(format!("{prefix}{}", URL_SAFE_NO_PAD.encode(random_bytes()?)))
}

impl Service {
    /// For finding out who a caller is. Anyone can cause that, so it has the public's share.
    fn public_session(&self) -> Session {
        self.0.database.share_of(Party::Public).session()
    }

    /// Takes a key, or a token from the operator's identity provider.
    pub async fn authenticate(&self, bearer: &str) -> Result<Call> {
        let (view, hash) = (self.view().await?, hash(bearer));
        let actor = match (view.holder(&hash), &self.0.tokens) {
            (Some(actor), _) => actor,
            (None, Some(tokens)) if bearer.starts_with("ey") && bearer.split('.').count() == 3 => {
                Box::pin(tokens.verify(bearer)).await?
            }
            (None, _) => {
                let actor = Box::pin(self.public_session().holder(&hash)).await?.ok_or(UNKNOWN)?;
                view.keys
                    .write()
                    .unwrap_or_else(PoisonError::into_inner)
                    .insert(hash, actor.clone());
                actor
            }
        };
        Ok(Call::new(self.clone(), view, actor))
    }

    /// Exchanges a key for a secret that lasts 12 hours, so that a browser need not keep the key.
    pub async fn sign_in(&self, key: &str) -> Result<String> {
        let actor = self.public_session().holder(&hash(key)).await?.ok_or(UNKNOWN)?;
        self.admit(&actor, true).await
    }

    pub(super) async fn admit(&self, actor: &Actor, by_key: bool) -> Result<String> {
        let database = self.0.database.share_of(Party::Organisation(actor.organisation.clone()));
        let (secret, mut session) = (random_secret("")?, database.transaction().await?);
        session.sign_in(&hash(&secret), actor, by_key).await?;
        Ok(session.commit().await.map(|()| secret)?)
    }

    pub async fn resume(&self, secret: &str) -> Result<Call> {
        let view = self.view().await?;
        Ok(Call::new(
            self.clone(),
            view,
            self.public_session().signed_in(&hash(secret)).await?.ok_or(UNKNOWN)?,
        ))
    }

    /// Gives the address where the browser can sign out of the identity provider too, if there is one.
    pub async fn sign_out(&self, secret: &str) -> Result<Option<String>> {
        let mut session = self.0.database.transaction().await?;
        let address = session.scrap(&hash(secret), SIGN_OUT_ADDRESS).await?;
        session.sign_out(&hash(secret)).await?;
        session.commit().await?;
        Ok(address.and_then(|address| String::from_utf8(address).ok()))
    }
}

impl Call<Admin> {
    pub async fn create_key(
        &self,
        KeyRequest { role, organisation, name }: KeyRequest,
    ) -> Result<Answer<NewKey>> {
        let organisation =
            organisation.or_else(|| (role >= Role::Ops).then(|| self.actor.organisation.clone()));
        let organisation = organisation.ok_or_else(|| {
            crate::values::Faults::one("/organisation", "is required for an applicant's key")
        })?;
        self.run(|mut work| async move {
            let secret = random_secret("gq_")?;
            let Key { id, .. } = work
                .add_key(&hash(&secret), role, &organisation, name.as_ref())
                .await?
                .ok_or_else(|| Error::internal("a random key was repeated"))?;
            let replay = NewKey { id, key: None, role, organisation, name };
            work.commit_secret(NewKey { key: Some(secret), ..replay.clone() }, replay).await
        })
        .await
    }

    pub async fn keys(&self, paging: &Paging) -> Result<Page<Key>> {
        Ok(self.session().keys(paging).await?)
    }

    pub async fn revoke_key(&self, id: KeyId) -> Result<Answer<Key>> {
        self.run(|mut work| async move {
            work.change_cached().await?;
            let key = work.revoke_key(id).await?.ok_or(Error::NotFound("key"))?;
            crate::values::ensure(
                work.has_admin().await?,
                "This is the last admin key. Make another first.",
            )?;
            work.commit(key).await
        })
        .await
    }
}
