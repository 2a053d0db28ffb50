//! The HTTP API. A handler parses, calls one use case, and answers.

mod admission;
pub mod body;
pub mod extract;
mod importing;
mod lingering;
mod observe;
mod openapi;
pub mod problem;
pub mod reply;
mod routes;
mod server;
mod spool;

use std::num::NonZeroU32;
use std::sync::Arc;

use axum::Router;
use axum::http::header::CONTENT_TYPE;
use axum::http::{HeaderName, HeaderValue, Method};
use axum::middleware::from_fn_with_state;
use axum::routing::get;
use metrics_exporter_prometheus::PrometheusHandle;
use tower_http::cors::{AllowHeaders, AllowOrigin, CorsLayer};
use utoipa_swagger_ui::SwaggerUi;

pub use observe::install_metrics;
pub use openapi::specification;
pub use server::serve;

use crate::service::Service;
use problem::{Problem, ProblemKind};

pub struct Settings {
    pub cors_origins: Vec<HeaderValue>,
    /// Requests a second, for each key.
    pub rate_limit: Option<NonZeroU32>,
    pub most_in_flight: usize,
    pub metrics: PrometheusHandle,
}

#[derive(Clone)]
pub struct App(Arc<Shared>);

pub struct Shared {
    pub service: Service,
    pub admission: admission::Admission,
    pub bodies: body::Bodies,
    metrics: PrometheusHandle,
}

impl std::ops::Deref for App {
    type Target = Shared;

    fn deref(&self) -> &Shared {
        &self.0
    }
}

/// `pages` are served beside the API, and let their own callers in.
pub fn router(service: Service, settings: Settings, pages: Router<App>) -> Router {
    let sandbox = service.is_sandbox();
    let admission = admission::Admission::new(settings.rate_limit, settings.most_in_flight);
    let app = App(Arc::new(Shared {
        service,
        admission,
        bodies: body::Bodies::default(),
        metrics: settings.metrics,
    }));
    let docs = Router::from(SwaggerUi::new("/docs")).route(
        "/docs/swagger-initializer.js",
        get(async || ([(CONTENT_TYPE, "text/javascript")], include_str!("docs.js"))),
    );
    let router = Router::from(routes::keyed(sandbox))
        .route_layer(from_fn_with_state(app.clone(), admission::authenticate))
        .merge(routes::open())
        .merge(docs)
        .merge(pages)
        .fallback(async || {
            Problem::new(ProblemKind::NotFound, "There is no such route. `/docs` lists them.")
        })
        .method_not_allowed_fallback(async || {
            Problem::new(ProblemKind::MethodNotAllowed, "This route does not take that method.")
        })
        .layer(from_fn_with_state(app.clone(), observe::observe))
        .with_state(app);
    if settings.cors_origins.is_empty() {
        router
    } else {
        router.layer(cors(settings.cors_origins))
    }
}

fn cors(origins: Vec<HeaderValue>) -> CorsLayer {
    let exposed =
        ["location", "retry-after", "x-request-id", "idempotent-replayed", "content-disposition"];
    CorsLayer::new()
        .allow_origin(if origins.iter().any(|origin| origin == "*") {
            AllowOrigin::any()
        } else {
            origins.into()
        })
        .allow_methods([Method::GET, Method::POST, Method::PUT, Method::DELETE])
        .allow_headers(AllowHeaders::mirror_request())
        .expose_headers(exposed.map(HeaderName::from_static))
}
