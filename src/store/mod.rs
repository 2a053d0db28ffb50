//! All the SQL.
//!
//! An insert gives only the columns that this release knows, so that a later one gets its default.
//!
//! Locks are always taken in this order: the idempotency key, assets' details, the register, assets,
//! quotes by id, the invoice counter, and last tallies by asset.

mod address;
mod assets;
mod books;
mod certificates;
mod connection;
mod curtailment;
mod desk;
mod documents;
mod drafts;
mod erasure;
mod funded_works;
mod idempotency;
mod invoices;
mod keys;
mod lapses;
mod later;
mod locks;
mod migrations;
mod models;
mod notes;
mod notifications;
mod outbox;
pub mod own_postgres;
mod planning;
mod pool;
mod premises;
mod query;
mod quotes;
mod reference;
mod reports;
mod saving;
mod search;
mod servers;
mod staging;
mod streets;

pub use address::servers_at;
pub use assets::{AssetSearch, NearAsset};
pub use connection::{Database, DatabaseSettings, Session, within};
pub use desk::{DeskEntry, DeskList, DeskQuery};
pub use drafts::DesignDraft;

pub use invoices::InvoiceFilter;
pub use keys::Key;
pub use lapses::Lapse;
pub use locks::Lock;
pub use models::{ModelVersion, StoredModel};
pub use notes::Note;
pub use notifications::NotificationFilter;
pub use outbox::{Attempt, Delivery, DeliveryState, Verdict, Webhook};
pub use planning::{ModelledArea, SubstationOutsideLimits};
pub use quotes::{QuoteFilter, StoredQuote};
pub use reference::{Family, Holdings, Pulse};
pub use search::invoice_number;
pub use servers::Servers;

use crate::values::Faults;

#[derive(Debug, thiserror::Error)]
pub enum Error {
    /// The database cannot be reached, or is too busy. The same request may work later.
    #[error("the database is unavailable: {0}")]
    Unavailable(String),

    #[error("{0}")]
    Invalid(#[from] Faults),

    #[error(transparent)]
    Sql(sqlx::Error),
    #[error("a stored value does not have the expected shape: {0}")]
    Shape(serde_json::Error),
}

pub type Result<T = ()> = std::result::Result<T, Error>;

impl From<serde_json::Error> for Error {
    fn from(error: serde_json::Error) -> Self {
        if later::is_from_later_release(&error) {
            Self::Unavailable(format!("it needs a later release to read this: {error}"))
        } else {
            Self::Shape(error)
        }
    }
}

impl From<sqlx::Error> for Error {
    fn from(error: sqlx::Error) -> Self {
        use sqlx::Error::*;
        match &error {
            Io(_) | Tls(_) | Protocol(_) => Self::Unavailable(error.to_string()),

            Database(cause) => match cause.code().as_deref().and_then(|code| code.get(..2)) {
                // Connection, read-only standby, sign-in, rollback, resources, locks and shutdown.
                Some("08" | "25" | "28" | "3D" | "40" | "53" | "55" | "57") => {
                    Self::Unavailable(error.to_string())
                }
                Some("22") => Self::Invalid(Faults::one("", "holds a value that is out of range")),
                _ => Self::Sql(error),
            },
            _ => Self::Sql(error),
        }
    }
}
