//! Each route is registered once, for both the router and the specification. A handler's doc
//! comment is its public documentation.

mod administration;
mod assets;
mod calculators;
mod contracts;
mod corrections;
mod curtailment;
mod documents;
mod files;
mod health;
mod invoices;
mod maps;
mod models;
mod notes;
mod operations;
mod planning;
mod premises;
mod quotes;
mod reports;
mod spreadsheets;
mod transmission;
mod webhooks;

type Routes = utoipa_axum::router::OpenApiRouter<super::App>;

/// Makes a router from handlers, each of which has its own `#[utoipa::path]`.
macro_rules! router {
    ($($handler:ident),* $(,)?) => {
        super::Routes::new()$(.routes(utoipa_axum::routes!($handler)))*
    };
}
use router;

/// The routes that need a key.
pub(super) fn keyed(sandbox: bool) -> Routes {
    let areas = [
        quotes::routes(),
        operations::routes(),
        corrections::routes(),
        files::routes(),
        notes::routes(),
        contracts::routes(),
        calculators::routes(),
        invoices::routes(),
        assets::routes(),
        models::routes(),
        maps::routes(),
        planning::routes(),
        premises::routes(),
        curtailment::routes(),
        transmission::routes(),
        documents::routes(),
        spreadsheets::routes(),
        reports::routes(),
        administration::routes(),
        webhooks::routes(),
    ];
    areas
        .into_iter()
        .chain(sandbox.then(administration::sandbox))
        .fold(Routes::new(), Routes::merge)
}

pub(super) fn open() -> Routes {
    health::open()
}
