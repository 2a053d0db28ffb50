//! One caller takes all that it can, and the others carry on.

use std::io::Read;
use std::net::TcpStream;

use crate::harness::*;
use crate::limits::{answer, start_sending};

const PROFILE: &str = "time,kW\n2025-01-01 00:00,1\n2025-01-01 00:30,2\n";

fn new_key(app: &App, organisation: &str) -> String {
    let made = app.post("/keys", json!({"role": "portal", "organisation": organisation})).ok();
    text(&made["key"]).to_owned()
}

/// Starts a request, and returns once the service is waiting for its body.
fn stall(app: &App, key: &str, path: &str, length: usize) -> TcpStream {
    let head = format!(
        "POST {path} HTTP/1.1\r\nhost: test\r\nauthorization: Bearer {key}\r\nexpect: 100-continue\r\ncontent-length: {length}\r\n\r\n"
    );
    let mut stream = start_sending(app, &head);
    let mut said = [0; b"HTTP/1.1 100 Continue\r\n\r\n".len()];
    stream.read_exact(&mut said).unwrap();
    assert!(said.starts_with(b"HTTP/1.1 100"), "{}", String::from_utf8_lossy(&said));
    stream
}

/// The same, but it has sent enough of the body to show that it is a large one.
fn stall_part_way(app: &App, key: &str, path: &str, length: usize) -> TcpStream {
    let mut stream = stall(app, key, path, length);
    std::io::Write::write_all(&mut stream, &[b' '; 40_000]).unwrap();
    stream
}

#[test]
fn callers_with_no_key_who_stall_hold_nothing_that_others_need() {
    let app = App::with(&["--max-in-flight=2"]);
    let _stalled = Vec::from_iter((0..20).map(|_| stall(&app, "", "/console/sign-in", 100)));
    app.apply(home(json!({})));
    let stranger = Client::new(&app.address);
    assert_eq!(stranger.send("POST", "/console/sign-in", format!("key={KEY}")).status, 303);
    assert_eq!(stranger.send("POST", "/console/sign-in", vec![b'a'; 9000]).status, 413);
}

#[test]
fn connections_with_no_key_make_way_before_any_that_has_shown_one() {
    let app = App::with_few_open_files();
    let ask = format!("GET /keys HTTP/1.1\r\nhost: test\r\nauthorization: Bearer {KEY}\r\n");
    let mut oldest = start_sending(&app, &format!("{ask}\r\n"));
    oldest.read_exact(&mut [0; 12]).unwrap();
    let mut stalled = Vec::from_iter((0..100).map(|_| stall(&app, "", "/console/sign-in", 100)));
    std::io::Write::write_all(&mut oldest, format!("{ask}connection: close\r\n\r\n").as_bytes())
        .unwrap();
    assert!(answer(oldest).contains("HTTP/1.1 200"));
    // It was cut off to make room. Had it been left to time out, it would have been told so.
    assert_eq!(answer(stalled.remove(0)), "");
}

#[test]
fn an_organisation_that_fills_its_requests_in_flight_stops_only_itself() {
    let app = App::with(&["--max-in-flight=6"]);
    let [first, second, quiet] = ["busy", "busy", "quiet"].map(|name| new_key(&app, name));
    let _stalled = Vec::from_iter((0..6).map(|_| stall(&app, &first, "/profiles", 100)));
    app.with_key(&second).get("/quotes").problem(503);
    app.with_key(&quiet).apply(home(json!({})));
}

#[test]
fn stalled_bodies_keep_no_other_organisation_waiting() {
    let app = App::start();
    let [busy, quiet] = ["busy", "quiet"].map(|name| new_key(&app, name));
    let _files = [(); 14].map(|()| stall_part_way(&app, &busy, "/profiles", 64 << 20));
    let _json = [(); 12].map(|()| stall_part_way(&app, &busy, "/quotes", 2 << 20));
    let (quiet, padding) = (app.with_key(&quiet), "\n".repeat(100_000));
    quiet.send("POST", "/quotes", home(json!({})).to_string() + &padding).ok();
    let profile = quiet.send("POST", "/profiles", PROFILE.to_owned() + &padding).ok();
    assert_eq!(profile["half_hours"], 2);
}

#[test]
fn large_answers_that_nobody_reads_wait_outside_memory_and_arrive_whole() {
    let app = App::start();
    let quote = app.apply(home(json!({})));
    let content = "0123456789abcde\n".repeat(600_000);
    let attached = app.send("POST", &path(&quote, "/files?name=plan"), &content).ok();
    let file = path(&quote, &format!("/files/{}", text(&attached["files"][0]["id"])));
    let ask = format!(
        "GET {file} HTTP/1.1\r\nhost: test\r\nauthorization: Bearer {KEY}\r\nconnection: close\r\n\r\n"
    );
    let mut unread = Vec::from_iter((0..60).map(|_| start_sending(&app, &ask)));
    for stream in &mut unread {
        let mut status = [0; 12];
        stream.read_exact(&mut status).unwrap();
        assert_eq!(&status, b"HTTP/1.1 200");
    }
    assert!(app.get(&file).bytes == content.as_bytes());
    app.assert_memory_stayed_within(512);
}

#[test]
fn a_file_is_still_taken_with_no_temporary_folder() {
    let database = Database::empty();
    let server = Server::start(Server::command(&database.url).env("TMPDIR", "/no/such/folder"));
    let profile = server.send("POST", "/profiles", "\n".repeat(100_000) + PROFILE).ok();
    assert_eq!(profile["half_hours"], 2);
    eventually(|| server.log().contains("TMPDIR"));
}
