//! Signing in through the operator's OpenID Connect provider: the code flow, with PKCE.
//!
//! The browser keeps one secret while it is away. The state, the nonce and the code verifier are all
//! made from that, so any replica can finish what another began.

use anyhow::{Context, ensure};
use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use serde::Deserialize;
use serde_json::Value;
use tokio::sync::OnceCell;
use url::Url;

use super::keys::{hash, random_secret};
use super::start::OPERATOR;
use super::tokens::{Verifier, client_for, json_of};
use super::{ClaimNames, Error, Result, Service, TokenSettings};

const STALE: Error =
    Error::Unauthenticated("That sign-in has run out, or was begun in another browser. Try again.");

pub struct ProviderSettings {
    pub issuer: String,
    pub client_id: String,
    pub client_secret: Option<String>,
    /// What to ask for. `openid` is asked for whether or not it is here.
    pub scopes: Vec<String>,
    /// Where the provider sends the browser back to.
    pub redirect: Url,
    pub claims: ClaimNames,
}

pub(super) struct Provider {
    settings: ProviderSettings,
    discovery: Url,
    /// Asked for when it is first needed, so that the service can start without its provider.
    found: OnceCell<Endpoints>,
}

struct Endpoints {
    authorization: Url,
    token: Url,
    client: reqwest::Client,
    verifier: Verifier,
}

#[derive(Deserialize)]
struct Metadata {
    issuer: String,
    authorization_endpoint: String,
    token_endpoint: String,
    jwks_uri: String,
}

fn derived(purpose: &str, secret: &str) -> String {
    URL_SAFE_NO_PAD.encode(hash(format!("{purpose} {secret}")))
}

fn unavailable(cause: anyhow::Error) -> Error {
    Error::Unavailable(format!("the identity provider failed: {cause:#}"))
}

impl Provider {
    pub fn new(settings: ProviderSettings) -> anyhow::Result<Self> {
        let discovery =
            format!("{}/.well-known/openid-configuration", settings.issuer.trim_end_matches('/'));
        let discovery = discovery.parse().context("--oidc-issuer is not a URL")?;
        client_for(&discovery)?;
        Ok(Self { settings, discovery, found: OnceCell::new() })
    }

    async fn endpoints(&self) -> Result<&Endpoints> {
        self.found.get_or_try_init(|| self.discover()).await.map_err(unavailable)
    }

    async fn discover(&self) -> anyhow::Result<Endpoints> {
        let response = client_for(&self.discovery)?.get(self.discovery.clone()).send().await?;
        let Metadata { issuer, authorization_endpoint, token_endpoint, jwks_uri } =
            serde_json::from_value(json_of(response.error_for_status()?).await?)?;
        ensure!(
            issuer == self.settings.issuer,
            "it calls itself {issuer}, which --oidc-issuer must match exactly"
        );
        let (audience, claims) = (self.settings.client_id.clone(), self.settings.claims.clone());
        let token = token_endpoint.parse()?;
        Ok(Endpoints {
            authorization: authorization_endpoint.parse()?,
            client: client_for(&token)?,
            token,
            verifier: Verifier::new(TokenSettings {
                issuer,
                audience,
                jwks_url: jwks_uri.parse()?,
                claims,
            })?,
        })
    }

    /// Nothing, if the provider does not know the code.
    async fn redeem(
        &self,
        endpoints: &Endpoints,
        code: &str,
        secret: &str,
    ) -> anyhow::Result<Option<String>> {
        let ProviderSettings { client_id, client_secret, redirect, .. } = &self.settings;
        let verifier = derived("verifier", secret);
        let mut form = vec![
            ("grant_type", "authorization_code"),
            ("code", code),
            ("redirect_uri", redirect.as_str()),
            ("code_verifier", &verifier),
        ];
        let mut request = endpoints.client.post(endpoints.token.clone());
        // The client names itself once: Okta refuses a request that does so in two ways.
        if let Some(client_secret) = client_secret {
            // RFC 6749, 2.3.1.
            let encoded =
                |text: &str| String::from_iter(form_urlencoded::byte_serialize(text.as_bytes()));
            request = request.basic_auth(encoded(client_id), Some(encoded(client_secret)));
        } else {
            form.push(("client_id", client_id));
        }
        let request = request
            .header("content-type", "application/x-www-form-urlencoded")
            .body(serde_urlencoded::to_string(form)?);
        let mut answer = json_of(request.send().await?).await?;
        match answer.get_mut("id_token").map(Value::take) {
            Some(Value::String(token)) => Ok(Some(token)),
            _ if answer["error"] == "invalid_grant" => Ok(None),
            _ => anyhow::bail!("it gave no ID token, and the error {}", answer["error"]),
        }
    }
}

impl Service {
    pub fn has_provider(&self) -> bool {
        self.0.provider.is_some()
    }

    fn provider(&self) -> Result<&Provider> {
        self.0.provider.as_ref().ok_or(Error::NotFound("identity provider"))
    }

    /// Where to send the browser, and the secret that it must come back with.
    pub async fn leave_for_provider(&self) -> Result<(Url, String)> {
        let (provider, secret) = (self.provider()?, random_secret("")?);
        let mut url = provider.endpoints().await?.authorization.clone();
        let mut scopes = vec!["openid"];
        let asked = provider.settings.scopes.iter().flat_map(|scope| scope.split_whitespace());
        scopes.extend(asked.filter(|&scope| scope != "openid"));
        url.query_pairs_mut().extend_pairs([
            ("response_type", "code"),
            ("scope", &scopes.join(" ")),
            ("client_id", &provider.settings.client_id),
            ("redirect_uri", provider.settings.redirect.as_str()),
            ("state", &derived("state", &secret)),
            ("nonce", &derived("nonce", &secret)),
            ("code_challenge", &URL_SAFE_NO_PAD.encode(hash(derived("verifier", &secret)))),
            ("code_challenge_method", "S256"),
        ]);
        Ok((url, secret))
    }

    /// Gives the secret of a sign-in, as a key does.
    pub async fn return_from_provider(
        &self,
        secret: Option<&str>,
        state: &str,
        code: &str,
    ) -> Result<String> {
        let provider = self.provider()?;
        let secret =
            secret.filter(|secret| hash(state) == hash(derived("state", secret))).ok_or(STALE)?;
        let endpoints = provider.endpoints().await?;
        let token =
            provider.redeem(endpoints, code, secret).await.map_err(unavailable)?.ok_or(STALE)?;
        let claims = endpoints.verifier.claims(&token).await?;
        let is_ours =
            claims["azp"].as_str().is_none_or(|party| party == provider.settings.client_id);
        if !is_ours || claims["nonce"] != derived("nonce", secret) {
            return Err(STALE);
        }
        let actor = provider.settings.claims.actor(&claims, Some(OPERATOR)).ok_or(Error::Unauthenticated(
            "Your account has no role in this service. Ask whoever looks after your organisation's accounts.",
        ))?;
        self.admit(&actor, false).await
    }
}
