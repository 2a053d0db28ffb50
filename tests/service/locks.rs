//! Who waits for whom. Another session holds a lock, so that each race is run in a known order.

use std::io::Write;
use std::process::{Child, Stdio};
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

use crate::harness::*;

fn two_feeders(root_kva: u32) -> App {
    let app = App::start();
    app.put_asset("root", root_kva, json!({})).ok();
    for feeder in ["east", "west"] {
        app.put_asset(feeder, 1000, json!({"parent": "root"})).ok();
    }
    app
}

pub fn await_sessions(app: &App, count: usize, which: &str) {
    let query = format!(
        "SELECT count(*) FROM pg_stat_activity WHERE datname = current_database() AND {which}"
    );
    eventually(|| app.database.sql(&query) == count.to_string());
}

/// It holds the lock until it is waited for.
pub fn hold(app: &App, lock: &str) -> Child {
    let mut holder =
        app.database.psql().stdin(Stdio::piped()).stdout(Stdio::null()).spawn().unwrap();
    writeln!(holder.stdin.as_mut().unwrap(), "BEGIN; {lock}; SELECT 'held';").unwrap();
    await_sessions(app, 1, "state = 'idle in transaction' AND query = 'SELECT ''held'';'");
    holder
}

#[test]
fn neither_a_busy_feeder_nor_an_import_holds_up_the_next_feeder() {
    let app = two_feeders(10_000);
    let mut holder = hold(
        &app,
        "SELECT pg_advisory_xact_lock(hashtextextended('east', 0)), pg_advisory_xact_lock(7001, 3)",
    );
    std::thread::scope(|scope| {
        let file = "id,name,level,spare_import_kva,spare_export_kva\nwest,West,hv_network,900,900";
        let waiting = [
            scope.spawn(|| app.apply(claim("east", 100, json!({})))),
            scope.spawn(|| app.send("POST", "/imports/assets", &*file).ok()),
        ];
        await_sessions(&app, 2, "wait_event_type = 'Lock'");
        assert_eq!(
            app.sign_and_pay(&app.apply(claim("west", 100, json!({}))))["status"],
            "accepted"
        );
        assert!(waiting.iter().all(|thread| !thread.is_finished()));
        holder.wait().unwrap();
    });
}

#[test]
fn offers_that_each_found_room_at_once_are_queued_before_either_is_answered() {
    let app = two_feeders(1000);
    let replica = app.replica();
    app.apply(claim("east", 1, json!({})));
    let mut holder = hold(&app, "SELECT FROM tallies WHERE asset = 'root' FOR UPDATE");
    let quotes = std::thread::scope(|scope| {
        let sides: [(&Client, _); 2] = [(&app, "east"), (&replica, "west")];
        let both = sides.map(|(client, feeder)| {
            scope.spawn(move || client.apply(claim(feeder, 600, json!({}))))
        });
        await_sessions(&app, 2, "wait_event_type = 'Lock'");
        holder.wait().unwrap();
        both.map(|thread| thread.join().unwrap())
    });
    let signed = quotes.map(|quote| app.sign(&quote).ok()["status"].take());
    assert!(
        signed.contains(&json!("awaiting_payment"))
            && signed.contains(&json!("conditionally_accepted"))
    );
}

#[test]
fn a_rush_across_feeders_never_oversells_their_root() {
    let app = two_feeders(1500);
    let replica = app.replica();
    at_once(8, |index| {
        let client: &Client = if index % 2 == 0 { &app } else { &replica };
        for round in 0..4 {
            let applied =
                client.post("/quotes", claim(["east", "west"][index / 4], 200, json!({})));
            if applied.status != 409 && client.sign(&applied.ok()).status != 409 {
                let quote = client.pay_all(&applied.ok());
                if round % 2 == 0 {
                    assert!(matches!(client.act(&quote, "cancel", json!({})).status, 200 | 409));
                }
            }
        }
    });
    let holding = ["accepted", "awaiting_payment"]
        .map(|status| app.list(&format!("/quotes?status={status}")).as_array().unwrap().len());
    assert!((1..=7).contains(&(holding[0] + holding[1])));
    assert_eq!(
        app.get("/assets/root/queue").ok()["import"]["held_kva"],
        (holding[0] * 200).to_string()
    );
}

#[test]
fn one_organisation_waiting_for_a_lock_leaves_connections_for_the_others() {
    let app = two_feeders(10_000);
    let [busy, quiet] = ["busy", "quiet"].map(|name| app.as_role("ops", name));
    let own = quiet.apply(claim("west", 100, json!({})));
    let mut holder = hold(&app, "SELECT pg_advisory_xact_lock(hashtextextended('east', 0))");
    let waiters = "SELECT count(*) FROM pg_stat_activity WHERE datname = current_database() AND wait_event_type = 'Lock'";
    let is_over = AtomicBool::new(false);
    std::thread::scope(|scope| {
        for _ in 0..20 {
            scope.spawn(|| {
                // A wait for a lock ends after some seconds, so each is followed by another.
                for _ in (0..50).take_while(|_| !is_over.load(Relaxed)) {
                    busy.post("/quotes", claim("east", 1, json!({})));
                }
            });
        }
        eventually(|| app.database.sql(waiters) == "4");
        assert_eq!(quiet.sign_and_pay(&own)["status"], "accepted");
        // The replica has six connections.
        assert!(app.database.sql(waiters).parse::<u32>().unwrap() <= 4);
        is_over.store(true, Relaxed);
        holder.wait().unwrap();
    });
}
