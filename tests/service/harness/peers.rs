//! The other ends that tests need. All of them are on loopback.

use std::io::{BufRead, BufReader, Read, Write};
use std::net::Shutdown::Both;
use std::net::{TcpListener, TcpStream};
use std::os::unix::net::UnixStream;
use std::path::PathBuf;
use std::sync::atomic::{AtomicUsize, Ordering::SeqCst};
use std::sync::{Arc, Mutex};
use std::thread::{sleep, spawn};

use rustls::pki_types::pem::PemObject;
use rustls::pki_types::{CertificateDer, PrivateKeyDer};
use rustls::{ServerConfig, ServerConnection, StreamOwned};

use super::*;

/// Answers every request alike, and keeps each one's headers and `body`.
pub struct Listener {
    pub url: String,
    answer: Arc<Mutex<Answer>>,
    received: Arc<Mutex<Vec<Value>>>,
}

#[derive(Clone, Default)]
struct Answer {
    status: u16,
    body: Value,
    header: String,
    delay: Duration,
}

impl Listener {
    pub fn start(status: u16, body: Value) -> Self {
        Self::over("http", |stream| stream, status, body)
    }

    pub fn with_tls(certificate: &Certificate) -> Self {
        let chain = vec![CertificateDer::from_pem_file(&certificate.file).unwrap()];
        let key = PrivateKeyDer::from_pem_file(&certificate.key).unwrap();
        #[expect(deprecated, reason = "the service is built with ring, and no other provider")]
        let ring = rustls::crypto::ring::default_provider().into();
        let builder =
            ServerConfig::builder_with_provider(ring).with_safe_default_protocol_versions();
        let settings = builder.unwrap().with_no_client_auth().with_single_cert(chain, key);
        let settings = Arc::new(settings.unwrap());
        let secure = move |stream| {
            StreamOwned::new(ServerConnection::new(settings.clone()).unwrap(), stream)
        };
        Self::over("https", secure, 200, json!({}))
    }

    fn over<S: Read + Write + Send + 'static>(
        scheme: &str,
        wrap: impl Fn(TcpStream) -> S + Send + 'static,
        status: u16,
        body: Value,
    ) -> Self {
        let socket = TcpListener::bind("127.0.0.1:0").unwrap();
        let url = format!("{scheme}://{}/", socket.local_addr().unwrap());
        let listener = Self { url, answer: Arc::default(), received: Arc::default() };
        listener.answer_with(status, body);
        let (answer, received) = (listener.answer.clone(), listener.received.clone());
        spawn(move || {
            for mut stream in socket.incoming().flatten().map(wrap) {
                let Answer { status, body, header, delay } = answer.lock().unwrap().clone();
                // A client that distrusts the certificate hangs up without a request.
                let Ok(request) = read_request(&mut stream) else { continue };
                received.lock().unwrap().push(request);
                spawn(move || {
                    sleep(delay);
                    write!(stream, "HTTP/1.1 {status} X\r\n{header}connection: close\r\n\r\n{body}")
                });
            }
        });
        listener
    }

    pub fn answer_with(&self, status: u16, body: Value) {
        let mut answer = self.answer.lock().unwrap();
        (answer.status, answer.body) = (status, body);
    }

    pub fn add_header(&self, line: &str) {
        self.answer.lock().unwrap().header = format!("{line}\r\n");
    }

    pub fn take_seconds(&self, seconds: u64) {
        self.answer.lock().unwrap().delay = Duration::from_secs(seconds);
    }

    pub fn received(&self) -> Vec<Value> {
        self.received.lock().unwrap().clone()
    }
}

fn read_request(stream: impl Read) -> std::io::Result<Value> {
    let (mut reader, mut request) = (BufReader::new(stream), json!({"content-length": "0"}));
    reader.read_line(&mut String::new())?;
    for line in reader.by_ref().lines() {
        let line = line?;
        let Some((name, value)) = line.split_once(": ") else { break };
        request[name.to_lowercase()] = value.into();
    }
    let mut body = String::new();
    reader.take(text(&request["content-length"]).parse().unwrap()).read_to_string(&mut body)?;
    Ok(with(request, json!({"body": body})))
}

/// Stands between the service and Postgres, as a virtual address does.
pub struct Proxy {
    pub port: u16,
    shared: Arc<Relaying>,
}

#[derive(Default)]
struct Relaying {
    target: Mutex<Option<PathBuf>>,
    open: Mutex<Vec<TcpStream>>,
    /// Connections are numbered as they come. Those below this pass nothing on, and are never closed.
    silent_below: AtomicUsize,
    accepted: AtomicUsize,
    delay: Mutex<Duration>,
    /// Silence falls when this is about to be sent.
    last_words: Mutex<Option<&'static str>>,
}

impl Proxy {
    pub fn start(cluster: &Cluster) -> Self {
        let socket = TcpListener::bind("127.0.0.1:0").unwrap();
        let proxy = Self { port: socket.local_addr().unwrap().port(), shared: Arc::default() };
        proxy.point_at(Some(cluster));
        let shared = proxy.shared.clone();
        spawn(move || {
            let mut silenced = Vec::new();
            for near in socket.incoming().flatten() {
                let Some(Ok(far)) = shared.target.lock().unwrap().as_ref().map(UnixStream::connect)
                else {
                    continue;
                };
                near.set_nodelay(true).unwrap();
                shared.open.lock().unwrap().push(near.try_clone().unwrap());
                let (shared, number) = (shared.clone(), shared.accepted.fetch_add(1, SeqCst));
                // The thread's result keeps both ends open.
                silenced.push(spawn(move || {
                    std::thread::scope(|scope| {
                        scope.spawn(|| {
                            shared.relay(number, &near, &far).then(|| far.shutdown(Both))
                        });
                        shared.relay(number, &far, &near).then(|| near.shutdown(Both));
                    });
                    (number < shared.silent_below.load(SeqCst)).then_some((near, far))
                }));
            }
        });
        proxy
    }

    pub fn url(&self, database: &str) -> String {
        format!("postgres://gridquote@127.0.0.1:{}/{database}", self.port)
    }

    pub fn send_new_ones_to(&self, cluster: Option<&Cluster>) {
        *self.shared.target.lock().unwrap() =
            cluster.map(|cluster| cluster.socket.join(".s.PGSQL.5432"));
    }

    /// Cuts every open connection. New ones go to `cluster`, or nowhere.
    pub fn point_at(&self, cluster: Option<&Cluster>) {
        self.send_new_ones_to(cluster);

        for stream in self.shared.open.lock().unwrap().drain(..) {
            _ = stream.shutdown(Both);
        }
    }

    /// Stops relaying on the connections that are open, and on new ones too until it is called again.
    pub fn fall_silent(&self, on_new_ones: bool) {
        let open = self.shared.accepted.load(SeqCst);
        self.shared.silent_below.store(if on_new_ones { usize::MAX } else { open }, SeqCst);
    }

    pub fn fall_silent_before(&self, words: &'static str) {
        *self.shared.last_words.lock().unwrap() = Some(words);
    }

    pub fn delay(&self, by: Duration) {
        *self.shared.delay.lock().unwrap() = by;
    }
}

impl Relaying {
    /// Says whether it ended with a close, and not in silence.
    fn relay(&self, number: usize, mut from: impl Read, mut to: impl Write) -> bool {
        let mut buffer = [0; 16 << 10];
        loop {
            let size = from.read(&mut buffer).unwrap_or(0);
            let is_last =
                |words: &mut &str| String::from_utf8_lossy(&buffer[..size]).contains(*words);
            if self.last_words.lock().unwrap().take_if(is_last).is_some() {
                self.silent_below.store(self.accepted.load(SeqCst), SeqCst);
            }
            let delay = *self.delay.lock().unwrap();
            sleep(delay);
            if number < self.silent_below.load(SeqCst) {
                return false;
            } else if size == 0 || to.write_all(&buffer[..size]).is_err() {
                return true;
            }
        }
    }
}
