//! Says what to change when Postgres's certificate is refused.
//!
//! The driver checks certificates with rustls, which is stricter than the OpenSSL that psql uses.

use rustls::CertificateError;

const UNUSABLE: &str = "The server's certificate cannot be used. Whatever the sslmode, it must be X.509 version 3. \
    To be verified, it must also have a subjectAltName, and must not itself be an authority (CA:FALSE). \
    This makes one that can be its own sslrootcert, with the server's name in place of HOST:
    openssl req -x509 -newkey rsa:2048 -nodes -days 365 -keyout server.key -out server.crt -subj /CN=HOST \
    -addext subjectAltName=DNS:HOST -addext basicConstraints=critical,CA:FALSE";
const WRONG_NAME: &str = "The server's certificate is not for this host. It must list the host in its subjectAltName, \
    as the common name is not read. To connect by address, give a name that it lists as the host, and add hostaddr=ADDRESS.";
const UNKNOWN_AUTHORITY: &str = "The server's certificate is not signed by a trusted authority. \
    Give that authority's certificate as sslrootcert.";
const OUT_OF_DATE: &str = "The server's certificate has expired or is not yet valid. \
    Renew it, or correct this machine's clock.";

/// Adds advice to a failure to connect, if a certificate was the cause.
pub(super) fn with_advice(error: sqlx::Error) -> anyhow::Error {
    let cause = match &error {
        sqlx::Error::Io(cause) => cause.get_ref().and_then(|inner| inner.downcast_ref()),
        sqlx::Error::Tls(cause) => cause.downcast_ref(),
        _ => None,
    };
    let Some(rustls::Error::InvalidCertificate(fault)) = cause else { return error.into() };
    let advice = match fault {
        CertificateError::NotValidForName | CertificateError::NotValidForNameContext { .. } => {
            WRONG_NAME
        }
        CertificateError::UnknownIssuer | CertificateError::BadSignature => UNKNOWN_AUTHORITY,
        CertificateError::ExpiredContext { .. } | CertificateError::NotValidYetContext { .. } => {
            OUT_OF_DATE
        }
        _ => UNUSABLE,
    };
    anyhow::anyhow!("{fault}. {advice}")
}
