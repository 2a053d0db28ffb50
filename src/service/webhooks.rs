//! Keeping webhooks.

use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use serde::{Deserialize, Deserializer, Serialize};
use utoipa::ToSchema;

use super::call::Work;
use super::keys::random_bytes;
use super::outbound::{SECRET_PREFIX, TYPE_PREFIX};
use super::{Answer, Call, Delivery, DeliveryState, Error, Result, Webhook};
use crate::rules::access::Admin;
use crate::rules::quote::EventKind;
use crate::values::{Code, Faults, Page, Paging, Prose, WebhookId, ensure};

const MOST_WEBHOOKS: usize = 100;

#[derive(Clone, Debug, Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
pub struct WebhookRequest {
    pub url: Prose,
    /// Send only this organisation's events. Default: all.
    pub organisation: Option<Code>,
    /// Such as `offered`, or `quote.offered` as it is sent. Default: all.
    #[serde(default, deserialize_with = "event_kinds")]
    pub types: Option<Vec<EventKind>>,
}

fn event_kinds<'de, D: Deserializer<'de>>(from: D) -> Result<Option<Vec<EventKind>>, D::Error> {
    #[derive(Deserialize)]
    #[serde(try_from = "String")]
    struct Named(EventKind);
    impl TryFrom<String> for Named {
        type Error = serde_plain::Error;
        fn try_from(name: String) -> Result<Self, Self::Error> {
            serde_plain::from_str(name.strip_prefix(TYPE_PREFIX).unwrap_or(&name)).map(Self)
        }
    }
    let named = Option::<Vec<Named>>::deserialize(from)?;
    Ok(named.map(|named| named.into_iter().map(|Named(kind)| kind).collect()))
}

#[derive(Clone, Debug, Serialize, ToSchema)]
pub struct NewWebhook {
    #[serde(flatten)]
    pub webhook: Webhook,
    /// Verifies signatures. Shown this once; it is null in the answer to a retry.
    pub secret: Option<String>,
}

#[derive(Clone, Copy, Debug, Serialize, ToSchema)]
pub struct Retried {
    /// How many dead deliveries are pending again.
    pub deliveries: u64,
}

fn new_secret() -> Result<String> {
    Ok(format!("{SECRET_PREFIX}{}", STANDARD.encode(random_bytes()?)))
}

async fn show_once(work: Work, webhook: Webhook, secret: String) -> Result<Answer<NewWebhook>> {
    let replay = NewWebhook { webhook, secret: None };
    work.commit_secret(NewWebhook { secret: Some(secret), ..replay.clone() }, replay).await
}

impl Call<Admin> {
    pub async fn create_webhook(
        &self,
        WebhookRequest { url, organisation, types }: WebhookRequest,
    ) -> Result<Answer<NewWebhook>> {
        let mut faults = Faults::default();
        if let Err(detail) = self.service.0.outbound.check(&url) {
            faults.add("/url", detail);
        }
        faults.require(
            types.as_ref().is_none_or(|types| (1..=100).contains(&types.len())),
            "/types",
            "must have from 1 to 100 entries",
        );
        faults.finish()?;
        self.run(|mut work| async move {
            ensure(
                work.webhooks().await?.len() < MOST_WEBHOOKS,
                "There can be at most 100 webhooks.",
            )?;
            let (id, secret) = (WebhookId::generate(), new_secret()?);
            let webhook = Webhook { id, url, organisation, types, disabled: false };
            work.add_webhook(&webhook, &secret).await?;
            show_once(work, webhook, secret).await
        })
        .await
    }

    pub async fn rotate_webhook_secret(&self, id: WebhookId) -> Result<Answer<NewWebhook>> {
        self.run(|mut work| async move {
            let secret = new_secret()?;
            let webhook =
                work.rotate_secret(id, &secret).await?.ok_or(Error::NotFound("webhook"))?;
            show_once(work, webhook, secret).await
        })
        .await
    }

    pub async fn webhooks(&self, paging: &Paging) -> Result<Page<Webhook>> {
        Ok(paging.slice(self.session().webhooks().await?)?)
    }

    pub async fn webhook(&self, id: WebhookId) -> Result<Webhook> {
        self.session()
            .webhooks()
            .await?
            .into_iter()
            .find(|webhook| webhook.id == id)
            .ok_or(Error::NotFound("webhook"))
    }

    pub async fn remove_webhook(&self, id: WebhookId) -> Result {
        let mut session = self.database().transaction().await?;
        let existed = session.remove_webhook(id).await?;
        session.commit().await?;
        existed.then_some(()).ok_or(Error::NotFound("webhook"))
    }

    pub async fn deliveries(
        &self,
        id: WebhookId,
        state: Option<DeliveryState>,
        paging: &Paging,
    ) -> Result<Page<Delivery>> {
        self.webhook(id).await?;
        Ok(self.session().deliveries(id, state, paging).await?)
    }

    pub async fn retry_deliveries(&self, id: WebhookId) -> Result<Answer<Retried>> {
        self.webhook(id).await?;
        self.run(|mut work| async move {
            let deliveries = work.revive_deliveries(id).await?;
            work.commit(Retried { deliveries }).await
        })
        .await
    }
}
