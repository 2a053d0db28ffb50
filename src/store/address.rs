//! Reads `DATABASE_URL`. Whatever libpq would check, and sqlx would pass over, is refused.

use anyhow::{Context, Result, bail, ensure};
use sqlx::ConnectOptions;
use sqlx::postgres::{PgConnectOptions, PgSslMode};
use url::Url;

use super::Servers;

const HONOURED: &str = "host hostaddr port dbname user password options application_name sslmode ssl-mode \
    sslrootcert ssl-root-cert ssl-ca sslcert ssl-cert sslkey ssl-key statement-cache-capacity";
/// These ask for nothing that the service does not see to in its own way.
const HARMLESS: &str = "connect_timeout keepalives keepalives_idle keepalives_interval keepalives_count \
    tcp_user_timeout client_encoding fallback_application_name sslsni sslcompression";

/// `variable` looks in the environment.
pub fn servers_at(url: &str, variable: impl Fn(&str) -> Option<String>) -> Result<Servers> {
    let server = |url: &String| {
        let server = server_at(url, &variable)?;
        Ok(server
            .application_name("gridquote")
            .extra_float_digits(None)
            .disable_statement_logging())
    };
    Ok(Servers::new(url_of_each_host(url).iter().map(server).collect::<Result<_>>()?))
}

/// libpq takes a list of hosts, as in `postgres://someone@one:5432,two:5433/gridquote`.
fn url_of_each_host(url: &str) -> Vec<String> {
    let Some((scheme, rest)) = url.split_once("://") else { return vec![url.into()] };
    let (authority, path) = rest.split_at(rest.find(['/', '?']).unwrap_or(rest.len()));
    let (user, hosts) = authority.split_at(authority.rfind('@').map_or(0, |at| at + 1));
    hosts.split(',').map(|host| format!("{scheme}://{user}{host}{path}")).collect()
}

fn server_at(url: &str, variable: impl Fn(&str) -> Option<String>) -> Result<PgConnectOptions> {
    let mut url = Url::parse(url).context("it is not a URL")?;
    ensure!(matches!(url.scheme(), "postgres" | "postgresql"), "it must start with postgres://");
    let mut roots = variable("PGSSLROOTCERT");
    let mut mode = variable("PGSSLMODE");
    let mut kept = Vec::new();
    for (name, value) in url.query_pairs().into_owned() {
        let is_in = |names: &str| names.split(' ').any(|known| known == name);
        match (name.as_str(), value.as_str()) {
            ("sslrootcert" | "ssl-root-cert" | "ssl-ca", _) => roots = Some(value),
            ("sslmode" | "ssl-mode", _) => mode = Some(value),
            ("channel_binding" | "gssencmode", "disable" | "prefer") => {}
            ("target_session_attrs", "any" | "primary" | "read-write") => {}
            ("host" | "hostaddr" | "port", list) if list.contains(',') => {
                bail!("list several hosts before the path, as in postgres://one:5432,two:5432/name")
            }
            _ if is_in(HARMLESS) => {}
            _ if is_in(HONOURED) || name.starts_with("options[") => kept.push((name, value)),
            _ => bail!("its parameter `{name}` is not known, or cannot be honoured"),
        }
    }
    url.query_pairs_mut().clear().extend_pairs(kept);
    let server = PgConnectOptions::from_url(&url)?;
    if server.get_socket().is_some() || server.get_host().starts_with('/') {
        if mode.is_some() {
            tracing::warn!("sslmode and PGSSLMODE do not apply, as Postgres is on a Unix socket");
        }
        return Ok(server.ssl_mode(PgSslMode::Disable));
    }
    let is_system = roots.as_deref() == Some("system");
    let mode = mode.as_deref().unwrap_or(if is_system { "verify-full" } else { "prefer" });
    let mode: PgSslMode = mode.parse().with_context(|| format!("`{mode}` is not an sslmode"))?;
    let is_unchecked = match mode {
        PgSslMode::Disable | PgSslMode::VerifyFull => false,
        PgSslMode::VerifyCa => true,
        _ => roots.is_some(),
    };
    ensure!(
        !is_unchecked,
        "use sslmode=verify-full. With any other mode, the server's certificate cannot be held to sslrootcert. \
         To connect by address, give a name that the certificate lists as the host, and add hostaddr=ADDRESS"
    );
    Ok(match roots {
        // sqlx reads the variable too, and would take `system` for a file's name.
        Some(_) if is_system => server.ssl_root_cert_from_pem(Vec::new()),
        Some(file) if matches!(mode, PgSslMode::VerifyFull) => {
            tracing::warn!("the system's authorities are trusted beside sslrootcert, unless SSL_CERT_FILE replaces them");
            server.ssl_root_cert(file)
        }
        _ => server,
    }
    .ssl_mode(mode))
}

#[test]
fn nothing_is_checked_less_than_it_asks_in_silence() {
    let read = |query: &str, variable: (&str, &str)| {
        let url = format!("postgres://someone@db.example/gridquote?{query}");
        let server = server_at(&url, |name| (name == variable.0).then(|| variable.1.into()));
        server
            .map_or_else(|error| error.to_string(), |server| format!("{:?}", server.get_ssl_mode()))
    };
    let none = ("", "");
    for (query, variable, outcome) in [
        ("sslmode=require&connect_timeout=5&channel_binding=prefer", none, "Require"),
        ("sslmode=verify-full&sslrootcert=ca.pem", none, "VerifyFull"),
        ("sslrootcert=system", none, "VerifyFull"),
        ("host=/tmp", ("PGSSLMODE", "require"), "Disable"),
        ("sslmode=require&sslrootcert=ca.pem", none, "use sslmode=verify-full"),
        ("sslmode=require", ("PGSSLROOTCERT", "ca.pem"), "use sslmode=verify-full"),
        ("sslrootcert=ca.pem", none, "use sslmode=verify-full"),
        ("sslmode=verify-ca", none, "use sslmode=verify-full"),
        ("", ("PGSSLMODE", "verify_full"), "`verify_full` is not an sslmode"),
        ("sslmod=verify-full", none, "its parameter `sslmod`"),
        ("host=one,two", none, "list several hosts before the path"),
        ("channel_binding=require", none, "its parameter `channel_binding`"),
    ] {
        assert!(read(query, variable).starts_with(outcome), "{query}: {}", read(query, variable));
    }
}

#[test]
fn each_host_of_a_list_gets_the_rest_of_the_url() {
    assert_eq!(
        url_of_each_host("postgres://me:a,b@one:1,[::1]/name?options=c,d"),
        ["postgres://me:a,b@one:1/name?options=c,d", "postgres://me:a,b@[::1]/name?options=c,d"]
    );
}
