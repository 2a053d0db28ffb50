use std::io::{Read, Write};
use std::net::TcpStream;

use crate::harness::*;

pub fn start_sending(app: &App, text: &str) -> TcpStream {
    let mut stream = TcpStream::connect(&app.address).unwrap();
    stream.set_read_timeout(Some(std::time::Duration::from_secs(120))).unwrap();
    stream.write_all(text.as_bytes()).unwrap();
    stream
}

fn head(path: &str, length: usize) -> String {
    format!(
        "POST {path} HTTP/1.1\r\nhost: test\r\nconnection: close\r\nauthorization: Bearer {KEY}\r\ncontent-length: {length}\r\n\r\n"
    )
}

/// All that comes before the service hangs up.
pub fn answer(mut stream: TcpStream) -> String {
    let mut answer = String::new();
    stream.read_to_string(&mut answer).unwrap();
    answer
}

#[test]
fn large_and_deep_bodies_are_refused() {
    let app = App::start();
    app.send("POST", "/charges", vec![b' '; (2 << 20) + 1]).problem(413);
    assert!(
        answer(start_sending(&app, &head("/profiles", (64 << 20) + 1))).starts_with("HTTP/1.1 413")
    );
    let crowded = format!(r#"{{"assets": [{}{{}}]}}"#, "{},".repeat(150_000));
    app.send("POST", "/curtailment/limits", crowded).problem(413);
    let deep = "[".repeat(500_000) + &"]".repeat(500_000);
    for body in [
        deep.clone(),
        format!(r#"{{"connection": {{"import_kva": {deep}}}}}"#),
        format!(r#"{{"scotland": {deep}}}"#),
    ] {
        app.once("deep").send("POST", "/quotes", &body).problem(422);
        app.send("PUT", "/bank-holidays", &body).problem(422);
    }
}

#[test]
fn slow_clients_are_cut_off_and_overload_is_shed_meanwhile() {
    let app = App::with(&["--max-in-flight=1"]);
    let (slow_head, slow_body) = (
        start_sending(&app, "GET /healthz HT"),
        start_sending(&app, &(head("/charges", 100) + "{")),
    );
    std::thread::sleep(std::time::Duration::from_secs(1));
    let shed = app.get("/quotes");
    assert_eq!((shed.status, shed.header("retry-after")), (503, "1"));
    app.get("/healthz").ok();
    assert!(answer(slow_body).starts_with("HTTP/1.1 408"));
    assert!(!answer(slow_head).contains("200"));
    app.get("/quotes").ok();
}

#[test]
fn each_key_has_its_own_rate() {
    let app = App::with(&["--rate-limit=3"]);
    let [busy, quiet] = ["a", "b"].map(|name| app.as_role("portal", name));
    let limited =
        at_once(20, |_| busy.get("/statements")).into_iter().find(|reply| reply.status == 429);
    assert_eq!(limited.unwrap().header("retry-after"), "1");
    quiet.get("/statements").ok();
}

#[test]
fn a_request_in_flight_is_finished_before_shutdown() {
    let (mut app, body) = (App::start(), home(json!({})).to_string());
    let mut stream = start_sending(
        &app,
        &head("/quotes", body.len()).replace("host:", "expect: 100-continue\r\nhost:"),
    );
    stream.read_exact(&mut [0; b"HTTP/1.1 100 Continue\r\n\r\n".len()]).unwrap();
    app.ask_to_stop();
    eventually(|| TcpStream::connect(&app.address).is_err());
    stream.write_all(body.as_bytes()).unwrap();
    assert!(answer(stream).starts_with("HTTP/1.1 201"));
    assert!(app.server.wait().success());
}

#[test]
fn a_connection_outlives_a_refusal_that_came_before_its_body() {
    let app = App::start();
    let mut stream =
        start_sending(&app, "POST /quotes HTTP/1.1\r\nhost: test\r\ncontent-length: 2\r\n\r\n");
    stream.read_exact(&mut [0; 12]).unwrap();
    stream
        .write_all(b"{}GET /healthz HTTP/1.1\r\nhost: test\r\nconnection: close\r\n\r\n")
        .unwrap();
    assert!(answer(stream).contains("HTTP/1.1 200"));
}

const PING: &str = "GET /healthz HTTP/1.1\r\nhost: test\r\n\r\n";

#[test]
fn a_connection_may_idle_for_longer_than_its_first_headers_may_take() {
    let (app, hasty) = (App::start(), App::with(&["--idle-seconds=1"]));
    let mut kept = start_sending(&app, PING);
    assert_eq!(answer(start_sending(&hasty, PING)).matches("HTTP/1.1 200").count(), 1);
    std::thread::sleep(std::time::Duration::from_secs(1));
    assert_eq!(answer(start_sending(&app, "")), "");
    kept.write_all(PING.replace("host:", "connection: close\r\nhost:").as_bytes()).unwrap();
    assert_eq!(answer(kept).matches("HTTP/1.1 200").count(), 2);
}

#[test]
fn idle_connections_make_way_when_files_are_few() {
    let app = App::with_few_open_files();
    let mut idle = Vec::from_iter((0..200).map(|index| start_sending(&app, ["", PING][index % 2])));
    app.apply(home(json!({})));
    // The newest is still open, so the others did not just time out.
    let mut newest = idle.remove(198);
    newest.write_all(PING.replace("host:", "connection: close\r\nhost:").as_bytes()).unwrap();
    assert!(answer(newest).starts_with("HTTP/1.1 200"));
    assert!(!app.log().contains("cannot accept"));
}
