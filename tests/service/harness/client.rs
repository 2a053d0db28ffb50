//! A caller with a key.

use ureq::Agent;
use ureq::http::{HeaderMap, Request};

use super::*;

#[derive(Clone)]
pub struct Client {
    pub address: String,
    agent: Agent,
    headers: Vec<(&'static str, String)>,
}

pub struct Reply {
    pub status: u16,
    pub bytes: Vec<u8>,
    headers: HeaderMap,
}

impl Client {
    pub fn new(address: &str) -> Self {
        let config =
            Agent::config_builder().http_status_as_error(false).proxy(None).max_redirects(0);
        let agent = config
            .max_idle_age(Duration::from_secs(5))
            .timeout_global(Some(Duration::from_secs(120)))
            .build()
            .into();
        Self { address: address.to_owned(), agent, headers: Vec::new() }
    }

    pub fn with_header(&self, name: &'static str, value: &str) -> Self {
        let mut client = self.clone();
        client.headers.retain(|header| header.0 != name);
        client.headers.push((name, value.to_owned()));
        client
    }

    pub fn with_key(&self, key: &str) -> Self {
        self.with_header("authorization", &format!("Bearer {key}"))
    }

    pub fn once(&self, key: &str) -> Self {
        self.with_header("idempotency-key", key)
    }

    pub fn try_send(&self, method: &str, path: &str, body: &[u8]) -> Result<Reply, ureq::Error> {
        let request =
            Request::builder().method(method).uri(format!("http://{}{path}", self.address));
        let request = self
            .headers
            .iter()
            .fold(request, |request, (name, value)| request.header(*name, value));
        let (head, mut body) = match method {
            "POST" | "PUT" => self.agent.run(request.body(body)?)?,
            _ => self.agent.run(request.body(())?)?,
        }
        .into_parts();
        Ok(Reply {
            status: head.status.as_u16(),
            bytes: body.read_to_vec()?,
            headers: head.headers,
        })
    }

    #[track_caller]
    pub fn send(&self, method: &str, path: &str, body: impl AsRef<[u8]>) -> Reply {
        self.try_send(method, path, body.as_ref()).unwrap()
    }

    pub fn get(&self, path: &str) -> Reply {
        self.send("GET", path, "")
    }

    pub fn post(&self, path: &str, body: Value) -> Reply {
        self.send("POST", path, body.to_string())
    }

    pub fn put(&self, path: &str, body: Value) -> Reply {
        self.send("PUT", path, body.to_string())
    }

    /// Every entry of a list, across its pages.
    #[track_caller]
    pub fn list(&self, path: &str) -> Value {
        let (mut entries, mut cursor) = (Vec::new(), String::new());
        loop {
            let join = if path.contains('?') { '&' } else { '?' };
            let page = self.get(&format!("{path}{join}cursor={cursor}")).ok();
            entries.extend_from_slice(page["data"].as_array().unwrap());
            match page["next_cursor"].as_str() {
                Some(next) => cursor = next.to_owned(),
                None => return entries.into(),
            }
        }
    }
}

impl Reply {
    pub fn text(&self) -> String {
        String::from_utf8_lossy(&self.bytes).into_owned()
    }

    #[track_caller]
    pub fn header(&self, name: &str) -> &str {
        self.headers
            .get(name)
            .unwrap_or_else(|| panic!("no {name}: {}", self.text()))
            .to_str()
            .unwrap()
    }

    #[track_caller]
    pub fn ok(&self) -> Value {
        assert!(matches!(self.status, 200 | 201), "{}: {}", self.status, self.text());
        serde_json::from_slice(&self.bytes).unwrap()
    }

    /// The problem document that comes with `status`.
    #[track_caller]
    pub fn problem(&self, status: u16) -> Value {
        assert_eq!(self.status, status, "{}", self.text());
        assert_eq!(self.header("content-type"), "application/problem+json");
        serde_json::from_slice(&self.bytes).unwrap()
    }

    /// The pointers of a 422.
    #[track_caller]
    pub fn faults(&self) -> Vec<String> {
        each(&self.problem(422)["errors"], "pointer")
            .into_iter()
            .map(|at| text(at).to_owned())
            .collect()
    }

    #[track_caller]
    pub fn conflicts(&self, words: &str) {
        assert!(text(&self.problem(409)["detail"]).contains(words), "{}", self.text());
    }
}
