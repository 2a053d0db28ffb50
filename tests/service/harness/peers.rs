//! The other ends that tests need. All of them are on loopback.

use std::io::{BufRead, BufReader, Read, Write};
use std::net::{Shutdown, TcpListener, TcpStream};
use std::os::unix::net::UnixStream;
use std::path::PathBuf;
use std::sync::{Arc, Mutex};
use std::thread::spawn;

use super::*;

/// Answers every request alike, and keeps each one's headers and `body`.
pub struct Listener {
    pub url: String,
    answer: Arc<Mutex<(u16, Value)>>,
    received: Arc<Mutex<Vec<Value>>>,
}

impl Listener {
    pub fn start(status: u16, body: Value) -> Self {
        let socket = TcpListener::bind("127.0.0.1:0").unwrap();
        let url = format!("http://{}/", socket.local_addr().unwrap());
        let listener =
            Self { url, answer: Arc::new(Mutex::new((status, body))), received: Arc::default() };
        let (answer, received) = (listener.answer.clone(), listener.received.clone());
        spawn(move || {
            for mut stream in socket.incoming().flatten() {
                received.lock().unwrap().push(read_request(&stream));
                let (status, body) = answer.lock().unwrap().clone();
                _ = write!(stream, "HTTP/1.1 {status} X\r\nconnection: close\r\n\r\n{body}");
            }
        });
        listener
    }

    pub fn answer_with(&self, status: u16, body: Value) {
        *self.answer.lock().unwrap() = (status, body);
    }

    pub fn received(&self) -> Vec<Value> {
        self.received.lock().unwrap().clone()
    }
}

fn read_request(stream: &TcpStream) -> Value {
    let (mut reader, mut request) = (BufReader::new(stream), json!({"content-length": "0"}));
    for line in
        reader.by_ref().lines().map(Result::unwrap).skip(1).take_while(|line| !line.is_empty())
    {
        let (name, value) = line.split_once(": ").unwrap();
        request[name.to_lowercase()] = value.into();
    }
    let mut body = String::new();
    reader
        .take(text(&request["content-length"]).parse().unwrap())
        .read_to_string(&mut body)
        .unwrap();
    with(request, json!({"body": body}))
}

/// Stands between the service and Postgres, as a virtual address does.
pub struct Proxy {
    pub port: u16,
    target: Arc<Mutex<Option<PathBuf>>>,
    open: Arc<Mutex<Vec<TcpStream>>>,
}

impl Proxy {
    pub fn start(cluster: &Cluster) -> Self {
        let socket = TcpListener::bind("127.0.0.1:0").unwrap();
        let proxy = Self {
            port: socket.local_addr().unwrap().port(),
            target: Arc::default(),
            open: Arc::default(),
        };
        proxy.point_at(Some(cluster));
        let (target, open) = (proxy.target.clone(), proxy.open.clone());
        spawn(move || {
            for near in socket.incoming().flatten() {
                let Some(Ok(far)) = target.lock().unwrap().as_ref().map(UnixStream::connect) else {
                    continue;
                };
                near.set_nodelay(true).unwrap();
                open.lock().unwrap().push(near.try_clone().unwrap());
                let (mut from_near, mut to_far) =
                    (near.try_clone().unwrap(), far.try_clone().unwrap());
                spawn(move || {
                    (relay(&mut from_near, &mut to_far), to_far.shutdown(Shutdown::Both))
                });
                spawn(move || (relay(&mut &far, &mut &near), near.shutdown(Shutdown::Both)));
            }
        });
        proxy
    }

    pub fn url(&self, database: &str) -> String {
        format!("postgres://gridquote@127.0.0.1:{}/{database}", self.port)
    }

    /// Cuts every open connection. New ones go to `cluster`, or nowhere.
    pub fn point_at(&self, cluster: Option<&Cluster>) {
        *self.target.lock().unwrap() = cluster.map(|cluster| cluster.socket.join(".s.PGSQL.5432"));
        for stream in self.open.lock().unwrap().drain(..) {
            _ = stream.shutdown(Shutdown::Both);
        }
    }
}

fn relay(from: &mut impl Read, to: &mut impl Write) -> std::io::Result<()> {
    let mut buffer = [0; 16 << 10];
    loop {
        match from.read(&mut buffer)? {
            0 => return Ok(()),
            size => to.write_all(&buffer[..size])?,
        }
    }
}
