//! Accepts connections, with a limit on their number and on how slow they may be.

use std::sync::Arc;
use std::time::Duration;

use axum::Router;
use hyper::Request;
use hyper::body::Incoming;
use hyper::server::conn::http1;
use hyper::service::{Service, service_fn};
use hyper_util::rt::{TokioIo, TokioTimer};
use hyper_util::server::graceful::GracefulShutdown;
use hyper_util::service::TowerToHyperService;
use tokio::net::{TcpListener, TcpStream};
use tokio::sync::Semaphore;

use super::lingering::Lingering;

const MOST_CONNECTIONS: usize = 2048;
/// For a request's headers to arrive, which is also how long an idle connection is kept.
const WAIT_FOR_HEADERS: Duration = Duration::from_secs(15);
const LARGEST_HEADERS: usize = 32 << 10;
const WAIT_AT_SHUTDOWN: Duration = Duration::from_secs(20);

/// Serves until `stop` comes, and then lets the requests in flight finish.
pub async fn serve(listener: TcpListener, router: Router, stop: impl Future<Output = ()>) {
    let (places, graceful) = (Arc::new(Semaphore::new(MOST_CONNECTIONS)), GracefulShutdown::new());
    let mut http = http1::Builder::new();
    http.timer(TokioTimer::new())
        .header_read_timeout(WAIT_FOR_HEADERS)
        .max_buf_size(LARGEST_HEADERS);
    let accept = async {
        while let Ok(place) = places.clone().acquire_owned().await {
            match listener.accept().await {
                Ok((stream, _)) => {
                    tune(&stream);
                    let routes = TowerToHyperService::new(router.clone());
                    let service = service_fn(move |request: Request<Incoming>| {
                        routes.call(request.map(Lingering::new))
                    });
                    let connection =
                        graceful.watch(http.serve_connection(TokioIo::new(stream), service));
                    tokio::spawn(async move { (connection.await, place).0 });
                }
                Err(error) => {
                    tracing::warn!(%error, "cannot accept a connection");
                    tokio::time::sleep(Duration::from_millis(100)).await;
                }
            }
        }
    };
    tokio::select! {
        () = accept => {}
        () = stop => {}
    }
    drop(listener);
    if tokio::time::timeout(WAIT_AT_SHUTDOWN, graceful.shutdown()).await.is_err() {
        tracing::warn!("some requests were still running at shutdown");
    }
}

/// A connection works without these, so a failure is ignored.
fn tune(stream: &TcpStream) {
    let _ = stream.set_nodelay(true);
    // Drops a client that stops reading its answer.
    #[cfg(target_os = "linux")]
    let _ = socket2::SockRef::from(stream).set_tcp_user_timeout(Some(Duration::from_secs(30)));
}
