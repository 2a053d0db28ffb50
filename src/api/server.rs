//! Accepts connections, with a limit on their number and on how slow they may be.

use std::pin::{Pin, pin};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::time::Duration;

use axum::Router;
use futures_util::FutureExt;
use hyper::Request;
use hyper::body::Incoming;
use hyper::server::conn::http1;
use hyper::service::{Service, service_fn};
use hyper_util::rt::{TokioIo, TokioTimer};
use hyper_util::service::TowerToHyperService;
use nix::sys::resource::{Resource, getrlimit, setrlimit};
use tokio::net::{TcpListener, TcpStream};
use tokio::sync::futures::OwnedNotified;
use tokio::sync::{Notify, OwnedSemaphorePermit, Semaphore};
use tokio::time::{sleep, timeout};

use super::lingering::Lingering;

const MOST_CONNECTIONS: u64 = 2048;
const WAIT_FOR_FIRST_HEADERS: Duration = Duration::from_secs(15);
const LARGEST_HEADERS: usize = 32 << 10;
const WAIT_AT_SHUTDOWN: Duration = Duration::from_secs(20);

/// Room for a number of connections. When it is full, the oldest is asked to make way.
struct Room {
    places: Arc<Semaphore>,
    dismissal: Arc<Notify>,
}

/// One connection's place in a [`Room`].
struct Place {
    _permit: OwnedSemaphorePermit,
    dismissed: Pin<Box<OwnedNotified>>,
}

impl Room {
    fn new(places: u32) -> Self {
        Self { places: Arc::new(Semaphore::new(places as usize)), dismissal: Arc::default() }
    }

    async fn enter(&self) -> Place {
        loop {
            if self.places.available_permits() == 0 {
                self.dismissal.notify_one();
            }
            let waiting = self.places.clone().acquire_owned();
            if let Ok(Ok(permit)) = timeout(Duration::from_millis(20), waiting).await {
                // A dismissal that nobody was left to hear is not meant for this connection.
                self.dismissal.notified().now_or_never();
                let mut dismissed = Box::pin(self.dismissal.clone().notified_owned());
                dismissed.as_mut().enable();
                return Place { _permit: permit, dismissed };
            }
        }
    }
}

/// In each request's extensions, to tell its connection that the caller is no stranger.
#[derive(Clone, Default)]
pub struct Introduction(Arc<Notify>);

impl Introduction {
    pub fn has_shown_a_key(&self) {
        self.0.notify_one();
    }
}

/// Raises the limit on open files as far as it may. Half are kept for Postgres, webhooks and imports.
fn most_connections() -> u32 {
    let limits = || getrlimit(Resource::RLIMIT_NOFILE).unwrap_or((1024, 1024));
    let (soft, hard) = limits();
    _ = setrlimit(Resource::RLIMIT_NOFILE, hard.min(8192).max(soft), hard);
    MOST_CONNECTIONS.min(limits().0 / 2) as u32
}

/// Serves until `stop` comes, and then lets the requests in flight finish. A connection is kept for
/// `idle` between requests.
pub async fn serve(listener: TcpListener, router: Router, idle: Duration, stop: impl Future) {
    let most = most_connections();
    // Connections that have never shown a key can take only half of the places.
    let (everyone, strangers) = (Room::new(most), Room::new(most.div_ceil(2)));
    let mut http = http1::Builder::new();
    http.timer(TokioTimer::new()).header_read_timeout(idle).max_buf_size(LARGEST_HEADERS);
    let accept = async {
        loop {
            let stream = match listener.accept().await {
                Ok((stream, _)) => stream,
                Err(error) => {
                    tracing::warn!(%error, "cannot accept a connection");
                    sleep(Duration::from_millis(100)).await;
                    continue;
                }
            };
            let places = (strangers.enter().await, everyone.enter().await);
            tokio::spawn(converse(stream, http.clone(), router.clone(), places));
        }
    };
    tokio::select! {
        () = accept => {}
        _ = stop => {}
    }
    drop(listener);
    everyone.dismissal.notify_waiters();
    if timeout(WAIT_AT_SHUTDOWN, everyone.places.acquire_many(most)).await.is_err() {
        tracing::warn!("some requests were still running at shutdown");
    }
}

/// A stranger who is asked to make way is cut off at once. Anyone else finishes their request.
async fn converse(
    stream: TcpStream,
    http: http1::Builder,
    router: Router,
    (as_stranger, mut place): (Place, Place),
) {
    tune(&stream);
    let introduction = Introduction::default();
    let (has_asked, routes) = (AtomicBool::new(false), TowerToHyperService::new(router));
    let service = service_fn(|mut request: Request<Incoming>| {
        request.extensions_mut().insert(introduction.clone());
        has_asked.store(true, Relaxed);
        routes.call(request.map(Lingering::new))
    });
    let mut connection = pin!(http.serve_connection(TokioIo::new(stream), service));
    let is_mute = async {
        sleep(WAIT_FOR_FIRST_HEADERS).await;
        !has_asked.load(Relaxed)
    };
    let is_unwanted_stranger = async {
        let mut place = as_stranger;
        tokio::select! {
            biased;
            () = introduction.0.notified() => false,
            () = &mut place.dismissed => true,
        }
    };
    let conversation = async {
        tokio::select! {
            biased;
            _ = connection.as_mut() => return,
            true = is_mute => return,
            () = &mut place.dismissed => connection.as_mut().graceful_shutdown(),
        }
        if has_asked.load(Relaxed) {
            _ = connection.await;
        }
    };
    tokio::select! {
        biased;
        () = conversation => {}
        true = is_unwanted_stranger => {}
    }
}

/// A connection works without these, so a failure is ignored.
fn tune(stream: &TcpStream) {
    let _ = stream.set_nodelay(true);
    // Drops a client that stops reading its answer.
    #[cfg(target_os = "linux")]
    let _ = socket2::SockRef::from(stream).set_tcp_user_timeout(Some(Duration::from_secs(30)));
}
