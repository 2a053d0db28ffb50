//! `gridquote serve`.

use std::net::SocketAddr;
use std::num::NonZeroU32;
use std::path::PathBuf;
use std::time::Duration;

use anyhow::{Context, Result, bail};
use axum::http::HeaderValue;
use clap::builder::BoolishValueParser;
use clap::{Args, value_parser};
use tokio::net::TcpListener;
use tokio::signal::unix::{SignalKind, signal};
use tracing_appender::non_blocking::{NonBlockingBuilder, WorkerGuard};
use tracing_subscriber::filter::Targets;
use tracing_subscriber::prelude::*;

use super::{block_on, say};
use crate::rules::access::Role;
use crate::service::{self, ClaimNames, ProviderSettings, Service, TokenSettings, WebhookSettings};
use crate::store::own_postgres::{PrivatePostgres, default_folder};
use crate::store::{DatabaseSettings, servers_at};
use crate::{api, console};

const LIVE_RATE: u32 = 100;

#[derive(Args)]
pub struct Storage {
    /// Run with a clock that can be set and a made-up network. A database is one or the other for good
    #[arg(long, env = "GRIDQUOTE_SANDBOX", value_parser = BoolishValueParser::new())]
    sandbox: bool,
    /// Where the private Postgres keeps its data [default: gridquote/ in the user's data folder]
    #[arg(long, env = "GRIDQUOTE_DATA_DIR", value_name = "FOLDER")]
    data_dir: Option<PathBuf>,
}

#[derive(Args)]
#[command(after_help = "Secrets are taken only from the environment:
  DATABASE_URL                  The Postgres to use. Without it, the service runs a private one
  GRIDQUOTE_ADMIN_KEY           The first admin key. Without it, one is made up and printed
  GRIDQUOTE_METRICS_KEY         A key that can read /metrics, and nothing else
  GRIDQUOTE_OIDC_CLIENT_SECRET  For --oidc-client-id, unless that is a public client")]
pub struct Serve {
    /// The address to listen on
    #[arg(long, env = "GRIDQUOTE_LISTEN", default_value = "127.0.0.1:8080", value_name = "ADDR")]
    listen: String,
    #[command(flatten)]
    storage: Storage,
    /// The most connections to Postgres for requests. Two more are kept for checks
    #[arg(long, env = "GRIDQUOTE_DATABASE_CONNECTIONS", default_value_t = 16, value_parser = value_parser!(u32).range(2..=1000), value_name = "N")]
    database_connections: u32,
    /// DATABASE_URL names a pooler in transaction mode, such as PgBouncer
    #[arg(long, env = "GRIDQUOTE_DATABASE_POOLER", value_parser = BoolishValueParser::new())]
    database_pooler: bool,
    /// Requests a second for each key, on each replica. 0 is no limit [default: 100, or 0 in a sandbox]
    #[arg(long, env = "GRIDQUOTE_RATE_LIMIT", value_name = "N")]
    rate_limit: Option<u32>,
    /// One organisation's requests at once, beyond which the answer is 503. A third as many again are kept for other callers
    #[arg(long, env = "GRIDQUOTE_MAX_IN_FLIGHT", default_value_t = 512, value_parser = value_parser!(u16).range(1..), value_name = "N")]
    max_in_flight: u16,
    /// How long a connection is kept between requests. Make it longer than your load balancer's
    #[arg(long, env = "GRIDQUOTE_IDLE_SECONDS", default_value_t = 75, value_parser = value_parser!(u64).range(1..=7200), value_name = "N")]
    idle_seconds: u64,
    /// Origins that browsers may call from, or `*`
    #[arg(long, env = "GRIDQUOTE_CORS_ORIGIN", value_delimiter = ',', value_parser = origin, value_name = "ORIGIN")]
    cors_origin: Vec<HeaderValue>,
    /// Private ranges that webhooks may be sent to, such as 10.1.0.0/16
    #[arg(long, env = "GRIDQUOTE_WEBHOOK_ALLOW", value_delimiter = ',', value_name = "CIDR")]
    webhook_allow: Vec<ipnet::IpNet>,
    /// The wait before each retry of a webhook
    #[arg(
        long,
        env = "GRIDQUOTE_WEBHOOK_RETRY_SECONDS",
        value_delimiter = ',',
        default_value = "5,60,300,1800,7200,18000,36000,36000",
        value_name = "LIST"
    )]
    webhook_retry_seconds: Vec<u32>,
    /// Also accept OAuth 2.0 tokens from this issuer
    #[arg(long, env = "GRIDQUOTE_OAUTH_ISSUER", requires_all = ["oauth_audience", "oauth_jwks_url"], value_name = "ISS")]
    oauth_issuer: Option<String>,
    /// The audience that a token must name
    #[arg(long, env = "GRIDQUOTE_OAUTH_AUDIENCE", requires = "oauth_issuer", value_name = "AUD")]
    oauth_audience: Option<String>,
    /// Where the issuer publishes its keys
    #[arg(long, env = "GRIDQUOTE_OAUTH_JWKS_URL", requires = "oauth_issuer", value_name = "URL")]
    oauth_jwks_url: Option<url::Url>,
    /// Let people sign in to the console through this OpenID Connect provider
    #[arg(long, env = "GRIDQUOTE_OIDC_ISSUER", requires_all = ["oidc_client_id", "public_url"], value_name = "URL")]
    oidc_issuer: Option<String>,
    /// What the provider calls this service
    #[arg(long, env = "GRIDQUOTE_OIDC_CLIENT_ID", requires = "oidc_issuer", value_name = "ID")]
    oidc_client_id: Option<String>,
    /// The scopes to ask the provider for, such as profile,groups. `openid` is always asked for
    #[arg(
        long,
        env = "GRIDQUOTE_OIDC_SCOPES",
        value_delimiter = ',',
        default_value = "profile",
        value_name = "SCOPE"
    )]
    oidc_scopes: Vec<String>,
    /// Audiences that an ID token may name beside --oidc-client-id
    #[arg(long, env = "GRIDQUOTE_OIDC_OTHER_AUDIENCES", value_delimiter = ',', value_name = "AUD")]
    oidc_other_audiences: Vec<String>,
    /// Where browsers reach this service, such as https://connections.example.com
    #[arg(long, env = "GRIDQUOTE_PUBLIC_URL", value_name = "URL")]
    public_url: Option<url::Url>,
    /// The claim that holds the role, or a list of roles. It may be a path, such as realm_access.roles
    #[arg(long, env = "GRIDQUOTE_OAUTH_ROLE_CLAIM", default_value = "role", value_name = "CLAIM")]
    oauth_role_claim: String,
    /// That claim's values and their roles, such as gridquote.ops=ops. With any, no other value counts
    #[arg(long, env = "GRIDQUOTE_OAUTH_ROLES", value_delimiter = ',', value_parser = role_of, value_name = "VALUE=ROLE")]
    oauth_roles: Vec<(String, Role)>,
    /// The claim that holds the organisation
    #[arg(
        long,
        env = "GRIDQUOTE_OAUTH_ORGANISATION_CLAIM",
        default_value = "organisation",
        value_name = "CLAIM"
    )]
    oauth_organisation_claim: String,
    /// Your own tiles for the console's map, such as https://maps.example.com/{z}/{x}/{y}.png. Without them it draws your streets
    #[arg(long, env = "GRIDQUOTE_MAP_TILES", value_name = "URL")]
    map_tiles: Option<String>,
    /// The credit that those tiles must be shown with
    #[arg(long, env = "GRIDQUOTE_MAP_CREDIT", requires = "map_tiles", value_name = "TEXT")]
    map_credit: Option<String>,
    /// What to log, such as `warn` or `info,sqlx=debug`
    #[arg(long, env = "GRIDQUOTE_LOG", default_value = "info,sqlx=error", value_name = "FILTER")]
    log: Targets,
}

/// As a browser would send it.
fn origin(typed: &str) -> Result<HeaderValue> {
    let typed = typed.trim();
    Ok(match url::Url::parse(typed).map(|url| url.origin()) {
        Ok(origin) if origin.is_tuple() => origin.ascii_serialization().parse()?,
        _ if typed.contains("://") || matches!(typed, "*" | "null" | "") => {
            typed.trim_end_matches('/').parse()?
        }
        _ => bail!("an origin has a scheme, as in https://portal.example"),
    })
}

fn role_of(pair: &str) -> Result<(String, Role)> {
    let (value, role) = pair.rsplit_once('=').context("it must be VALUE=ROLE")?;
    Ok((value.trim().into(), serde_plain::from_str(role.trim())?))
}

fn setting(name: &str) -> Option<String> {
    std::env::var(name).ok().map(|value| value.trim().to_owned()).filter(|value| !value.is_empty())
}

impl Storage {
    fn start(&self) -> Result<PrivatePostgres> {
        PrivatePostgres::start(
            &self.data_dir.clone().map_or_else(|| default_folder(self.sandbox), Ok)?,
        )
    }

    pub fn run_alone(self) -> Result<()> {
        let postgres = self.start()?;
        say(postgres.url())?;
        Ok(std::io::copy(&mut std::io::stdin(), &mut std::io::sink()).map(drop)?)
    }
}

impl Serve {
    pub fn run(self) -> Result<()> {
        // The port is taken first, so that a clash cannot waste the one showing of the first key.
        let listener = std::net::TcpListener::bind(&self.listen).with_context(|| {
            format!("cannot listen on {}: choose another address with --listen", self.listen)
        })?;
        socket2::SockRef::from(&listener).listen(1024)?;
        listener.set_nonblocking(true)?;
        let pages = console::router(console::Settings {
            tiles: self.map_tiles.clone(),
            tiles_credit: self.map_credit.clone(),
        })?;
        let (url, private) = match setting("DATABASE_URL") {
            Some(url) => (url, None),
            None if std::env::var_os("DATABASE_URL").is_some() => {
                bail!("DATABASE_URL is empty: give it a server, or unset it for a private Postgres")
            }
            None => self.storage.start().map(|postgres| (postgres.url(), Some(postgres)))?,
        };
        let _logging = self.start_logging();
        block_on(async {
            let (mut terminate, mut interrupt) =
                (signal(SignalKind::terminate())?, signal(SignalKind::interrupt())?);
            let mut stop = std::pin::pin!(async {
                tokio::select! {
                    _ = terminate.recv() => {}
                    _ = interrupt.recv() => {}
                }
            });
            let metrics = api::install_metrics()?;
            let (service, new_key) = tokio::select! {
                started = Service::start(self.settings(&url)?) => started?,
                () = &mut stop => return Ok(()),
            };
            let rate_limit = NonZeroU32::new(self.rate_limit.unwrap_or(if self.storage.sandbox {
                0
            } else {
                LIVE_RATE
            }));
            let settings = api::Settings {
                cors_origins: self.cors_origin.clone(),
                rate_limit,
                most_in_flight: self.max_in_flight.into(),
                metrics,
            };
            let router = api::router(service.clone(), settings, pages);
            say(greeting(listener.local_addr()?, self.storage.sandbox, private.as_ref(), new_key))?;
            let background = tokio::spawn(service.clone().work_in_background());
            let idle = Duration::from_secs(self.idle_seconds);
            api::serve(TcpListener::from_std(listener)?, router, idle, stop).await;
            background.abort();

            Ok(())
        })
    }

    fn settings(&self, url: &str) -> Result<service::Settings> {
        let oauth = self
            .oauth_issuer
            .clone()
            .zip(self.oauth_audience.clone())
            .zip(self.oauth_jwks_url.clone());
        let claims = ClaimNames {
            role: self.oauth_role_claim.clone(),
            roles: self.oauth_roles.clone(),
            organisation: self.oauth_organisation_claim.clone(),
        };
        let redirect =
            self.public_url.as_ref().map(|url| url.join(console::RETURN_PATH)).transpose();
        let oidc = self
            .oidc_issuer
            .clone()
            .zip(self.oidc_client_id.clone())
            .zip(redirect.context("--public-url is not a web address")?);
        Ok(service::Settings {
            database: DatabaseSettings {
                servers: servers_at(url, setting).context("cannot use DATABASE_URL")?,
                connections: self.database_connections,
                behind_pooler: self.database_pooler,
            },
            sandbox: self.storage.sandbox,
            admin_key: setting("GRIDQUOTE_ADMIN_KEY"),
            metrics_key: setting("GRIDQUOTE_METRICS_KEY"),
            tokens: oauth.map(|((issuer, audience), jwks_url)| TokenSettings {
                issuer,
                audience,
                jwks_url,
                claims: claims.clone(),
            }),
            provider: oidc.map(|((issuer, client_id), redirect)| ProviderSettings {
                issuer,
                client_id,
                client_secret: setting("GRIDQUOTE_OIDC_CLIENT_SECRET"),
                scopes: self.oidc_scopes.clone(),
                other_audiences: self.oidc_other_audiences.clone(),
                redirect,
                claims,
            }),
            webhooks: WebhookSettings {
                allowed: self.webhook_allow.clone(),
                retry_seconds: self.webhook_retry_seconds.clone(),
            },
        })
    }

    /// JSON lines go to standard error. If nobody reads them, lines are dropped and requests go on.
    fn start_logging(&self) -> WorkerGuard {
        let (writer, guard) = NonBlockingBuilder::default()
            .buffered_lines_limit(8192)
            .finish(std::io::BufWriter::new(std::io::stderr()));
        let lines = tracing_subscriber::fmt::layer()
            .json()
            .flatten_event(true)
            .with_target(false)
            .with_current_span(false)
            .with_span_list(false);
        tracing_subscriber::registry()
            .with(lines.with_writer(writer))
            .with(self.log.clone())
            .init();
        guard
    }
}

fn greeting(
    address: SocketAddr,
    sandbox: bool,
    private: Option<&PrivatePostgres>,
    new_key: Option<String>,
) -> String {
    let mut text = format!(
        "gridquote is listening on http://{address}{}\n",
        if sandbox { " as a sandbox" } else { "" }
    );
    text += &format!("  Console:  http://{address}/console\n  API docs: http://{address}/docs\n");
    text.extend(private.map(|postgres| {
        format!("  Data:     {}\n  Postgres: {}\n", postgres.folder.display(), postgres.url())
    }));
    text.extend(new_key.map(|key| {
        format!("\nThis admin key is shown only once:\n\nexport GRIDQUOTE_KEY={key}\n")
    }));
    text + &format!(
        r#"
Try it:

curl http://{address}/quotes -H "Authorization: Bearer $GRIDQUOTE_KEY" -d '{{
  "kind": "{}",
  "applicant": {{"name": "Example Homes Ltd", "email": "grid@example.com"}},
  "premises": {{"address": "1 Example Road, Perth", "postcode": "PH1 3AQ"}},
  "connection": {{"kind": "demand", "import_kva": "23", "phases": 1, "domestic": true}},
  "site": {{"cable": [{{"surface": "footpath", "metres": "15"}}]}}
}}'
"#,
        if sandbox { "connection_offer" } else { "budget_estimate" }
    )
}
