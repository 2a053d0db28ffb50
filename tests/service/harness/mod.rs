mod certificates;
mod client;
mod jobs;
mod peers;
mod postgres;
mod server;
#[path = "../../../src/testing/values.rs"]
mod values;

use std::process::Command;
use std::time::{Duration, Instant};

pub use certificates::Certificate;
pub use client::{Client, Reply};
pub use jobs::*;
pub use peers::{Listener, Proxy};
pub use postgres::{Cluster, Database, PgBouncer, free_port, open_folder, postmaster};
pub use serde_json::{Value, json};
pub use server::{App, KEY, Server, gridquote};
pub use values::{each, with};

pub fn text(value: &Value) -> &str {
    value.as_str().unwrap_or_else(|| panic!("{value} is not text"))
}

pub fn pence(amount: &Value) -> i64 {
    text(amount).replace('.', "").parse().unwrap()
}

/// The standard output of a command that must succeed.
#[track_caller]
pub fn run(command: &mut Command) -> String {
    let output = command.output().unwrap_or_else(|error| panic!("{command:?}: {error}"));
    assert!(output.status.success(), "{command:?}: {}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).unwrap()
}

/// The standard error of a command that must fail.
#[track_caller]
pub fn failure_of(command: &mut Command) -> String {
    let output = command.output().unwrap();
    assert_eq!(output.status.code(), Some(1), "{command:?}");
    String::from_utf8(output.stderr).unwrap()
}

/// Waits for something that another process does in its own time.
#[track_caller]
pub fn eventually(mut holds: impl FnMut() -> bool) {
    let started = Instant::now();
    while !holds() {
        assert!(started.elapsed() < Duration::from_secs(120), "it never happened");
        std::thread::sleep(Duration::from_millis(25));
    }
}

/// Runs `work` on `count` threads at once.
pub fn at_once<T: Send>(count: usize, work: impl Fn(usize) -> T + Sync) -> Vec<T> {
    let work = &work;
    std::thread::scope(|scope| {
        let threads: Vec<_> = (0..count).map(|index| scope.spawn(move || work(index))).collect();
        threads.into_iter().map(|thread| thread.join().unwrap()).collect()
    })
}
