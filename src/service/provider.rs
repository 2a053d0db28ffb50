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
const NOT_LET_IN: Error =
    Error::Unauthenticated("Your organisation's sign-in page did not let you in.");
/// The name under which a sign-in keeps the address that ends its session at the provider.
pub(super) const SIGN_OUT_ADDRESS: &str = "provider-sign-out";

pub struct ProviderSettings {
    pub issuer: String,
    pub client_id: String,
    pub client_secret: Option<String>,
    /// What to ask for. `openid` is asked for whether or not it is here.
    pub scopes: Vec<String>,
    /// The audiences that an ID token may name beside this client.
    pub other_audiences: Vec<String>,
    /// Where the provider sends the browser back to.
    pub redirect: Url,
    pub claims: ClaimNames,
}

/// What the provider puts in the address that it sends the browser back to.
#[derive(Deserialize)]
pub struct ProviderAnswer {
    #[serde(default)]
    state: String,
    code: Option<String>,
    iss: Option<String>,
    error: Option<String>,
    error_description: Option<String>,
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
    end_session: Option<Url>,
    /// The provider says that it names itself in every answer (RFC 9207).
    sends_issuer: bool,
    client: reqwest::Client,
    verifier: Verifier,
}

#[derive(Deserialize)]
struct Metadata {
    issuer: String,
    authorization_endpoint: String,
    token_endpoint: String,
    jwks_uri: String,
    end_session_endpoint: Option<String>,
    authorization_response_iss_parameter_supported: Option<bool>,
}

fn derived(purpose: &str, secret: &str) -> String {
    URL_SAFE_NO_PAD.encode(hash(format!("{purpose} {secret}")))
}

fn unavailable(cause: anyhow::Error) -> Error {
    Error::Unavailable(format!("the identity provider failed: {cause:#}"))
}

/// Logs why a sign-in was refused, which only whoever runs the service can put right.
fn not_let_in(cause: &str) -> Error {
    // Some of the text came through the browser, so its length is limited.
    let cause = String::from_iter(cause.chars().take(500));
    tracing::warn!(cause, "a sign-in through the identity provider failed");
    NOT_LET_IN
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
        let metadata: Metadata =
            serde_json::from_value(json_of(response.error_for_status()?).await?)?;
        let issuer = metadata.issuer;
        ensure!(
            issuer == self.settings.issuer,
            "it calls itself {issuer}, which --oidc-issuer must match exactly"
        );
        let (audience, claims) = (self.settings.client_id.clone(), self.settings.claims.clone());
        let token = metadata.token_endpoint.parse()?;
        Ok(Endpoints {
            authorization: metadata.authorization_endpoint.parse()?,
            end_session: metadata.end_session_endpoint.and_then(|url| url.parse().ok()),
            sends_issuer: metadata.authorization_response_iss_parameter_supported == Some(true),
            client: client_for(&token)?,
            token,
            verifier: Verifier::new(TokenSettings {
                issuer,
                audience,
                jwks_url: metadata.jwks_uri.parse()?,
                claims,
            })?,
        })
    }

    /// Gives the ID token, or the provider's reason for refusing the code.
    async fn redeem(
        &self,
        endpoints: &Endpoints,
        code: &str,
        secret: &str,
    ) -> anyhow::Result<Result<String, String>> {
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
        if let Some(Value::String(token)) = answer.get_mut("id_token").map(Value::take) {
            return Ok(Ok(token));
        }
        let cause = format!(
            "it gave no ID token, and the error {}: {}",
            answer["error"], answer["error_description"]
        );
        ensure!(answer["error"] == "invalid_grant", cause);
        Ok(Err(cause))
    }

    /// An ID token is for this client, and for nobody that it does not trust (OpenID Connect Core, 3.1.3.7).
    fn check_audiences(&self, claims: &Value) -> Result {
        let ProviderSettings { client_id, other_audiences, .. } = &self.settings;
        if claims["azp"].as_str().is_some_and(|party| party != client_id) {
            return Err(not_let_in("the ID token was issued to another client"));
        }
        for audience in claims["aud"].as_array().into_iter().flatten() {
            if audience != client_id && !other_audiences.iter().any(|other| audience == other) {
                return Err(not_let_in(&format!(
                    "the ID token is also for {audience}, which --oidc-other-audiences does not list"
                )));
            }
        }
        Ok(())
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
        answer: ProviderAnswer,
    ) -> Result<String> {
        let provider = self.provider()?;
        let secret = secret.ok_or(STALE)?;
        if hash(&answer.state) != hash(derived("state", secret)) {
            return Err(STALE);
        }
        let endpoints = provider.endpoints().await?;
        match &answer.iss {
            Some(issuer) if *issuer != provider.settings.issuer => {
                return Err(not_let_in(&format!("the answer came from another issuer, {issuer}")));
            }
            None if endpoints.sends_issuer => {
                return Err(not_let_in("the answer did not name its issuer"));
            }
            _ => {}
        }
        let (Some(code), None) = (answer.code, &answer.error) else {
            let [error, description] =
                [answer.error, answer.error_description].map(Option::unwrap_or_default);
            return Err(not_let_in(&format!("it answered with the error {error}: {description}")));
        };
        let redeemed = provider.redeem(endpoints, &code, secret).await.map_err(unavailable)?;
        let token = redeemed.map_err(|cause| not_let_in(&cause))?;
        let claims = endpoints.verifier.claims(&token).await?;
        provider.check_audiences(&claims)?;
        if claims["nonce"] != derived("nonce", secret) {
            return Err(STALE);
        }
        let actor = provider.settings.claims.actor(&claims, Some(OPERATOR)).ok_or(Error::Unauthenticated(
            "Your account has no role in this service. Ask whoever looks after your organisation's accounts.",
        ))?;
        let sign_in = self.admit(&actor, false).await?;
        if let Some(mut url) = endpoints.end_session.clone() {
            // No address to come back to is given, as providers refuse one that is not registered.
            let client_id = &provider.settings.client_id;
            url.query_pairs_mut()
                .extend_pairs([("id_token_hint", &token), ("client_id", client_id)]);
            let mut session = self.0.database.session();
            session.keep_scrap(&hash(&sign_in), SIGN_OUT_ADDRESS, url.as_str().as_bytes()).await?;
            session.commit().await?;
        }
        Ok(sign_in)
    }
}
