//! The use cases. Each is one transaction: load, decide, save.
//!
//! They are methods of [`Call`], whose type says what the caller has been shown to be allowed.

mod administration;
mod asset_import;
mod assets;
mod billing;
mod books;
mod cache;
mod calculators;
mod call;
mod claims;
mod curtailment;
mod desk;
mod dispatch;
mod documents;
mod drafts;
mod erasure;
mod error;
mod exports;
mod files;
mod health;
mod import_report;
mod imports;
mod keys;
mod lapses;
mod maps;
mod models;
mod notes;
mod notifications;
mod outbound;
mod outcome;
mod planning;
mod premises;
mod provider;
mod quotes;
mod sandbox;
mod signatures;
mod signing_keys;
mod start;
mod steps;
mod tokens;
mod usage;
mod view;
mod webhooks;

use std::sync::Arc;

use tokio::sync::{OwnedSemaphorePermit, Semaphore};

pub use administration::{
    Clock, HolidayYear, Holidays, LoadedHolidays, LoadedStatement, LoadedTransmissionStatement,
    RepricingRequest, StatementSummary,
};
pub use assets::{AssetSummary, AssetView};
pub use call::{Answer, Call, Retry};
pub use claims::ClaimNames;
pub use curtailment::{ImportedPrices, Instructed, PricePeriod};
pub use desk::{DeskFilter, DeskItem, Overcommitted};
pub use documents::{Notice, Pdf};
pub use erasure::{Erased, Erasure};
pub use error::{Error, Result};
pub use files::{LARGEST_ATTACHMENT, StoredFile};
pub use import_report::ImportReport;
pub use imports::RateImport;
pub use keys::{KeyRequest, NewKey, hash};
pub use maps::LoadedStreets;
pub use notes::{Assignment, NoteRequest};
pub use outbound::{WebhookSettings, http_client};
pub use outcome::{DryRun, Effects, Explained, Outcome};
pub use planning::AreaBoundary;
pub use provider::{ProviderAnswer, ProviderSettings};
pub use start::Settings;
pub use tokens::TokenSettings;
pub use usage::{FileKind, Usage};
pub use view::QuoteView;
pub use webhooks::{NewWebhook, Retried, WebhookRequest};

pub use crate::store::{
    AssetSearch, Delivery, DeliveryState, DesignDraft, DeskList, Holdings, InvoiceFilter, Key,
    ModelVersion, ModelledArea, Note, NotificationFilter, QuoteFilter, SubstationOutsideLimits,
    Webhook, within,
};

use crate::shares::Shares;
use crate::store::Database;

/// Holds no state of its own: all that it caches comes from the database.
#[derive(Clone)]
pub struct Service(Arc<Parts>);

struct Parts {
    database: Database,

    sandbox: bool,
    cache: cache::Cache,
    /// The last day on which a request waited for the sweep of lapses.
    swept: tokio::sync::Mutex<Option<jiff::civil::Date>>,
    last_probe: health::LastProbe,
    /// Its hash.
    metrics_key: Option<[u8; 32]>,
    tokens: Option<tokens::Verifier>,
    provider: Option<provider::Provider>,
    outbound: outbound::Outbound,
    working_memory: Shares,
    /// Documents are rendered one at a time, which leaves the other cores for requests.
    renderer: Shares,
    /// Whole models are read and written one at a time too, which bounds their memory.
    modeller: Arc<Semaphore>,
}

impl Service {
    pub fn is_sandbox(&self) -> bool {
        self.0.sandbox
    }
}

/// Runs work that keeps a core busy, off the threads that answer requests.
async fn blocking<T: Send + 'static>(work: impl FnOnce() -> T + Send + 'static) -> Result<T> {
    tokio::task::spawn_blocking(work).await.map_err(Error::internal)
}

/// The same, once it has its turn. The turn lasts until what comes back is dropped.
async fn in_turn<T: Send + 'static>(
    turns: &Arc<Semaphore>,
    work: impl FnOnce() -> T + Send + 'static,
) -> Result<(T, OwnedSemaphorePermit)> {
    let turn = turns.clone().acquire_owned().await.map_err(Error::internal)?;
    blocking(move || (work(), turn)).await
}
