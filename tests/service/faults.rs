//! Three replicas on one Postgres, under load, while things break.

use std::path::Path;
use std::process::Command;
use std::sync::Mutex;
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering::SeqCst};
use std::time::Duration;

use nix::sys::signal::{Signal, kill};
use nix::unistd::Uid;

use crate::harness::*;

/// Applicants who retry each call, with its idempotency key, until some replica answers.
struct Load {
    replicas: Mutex<Vec<Server>>,
    journeys: AtomicUsize,
    stop: AtomicBool,
    quotes: Mutex<Vec<Value>>,
    payments: Mutex<Vec<Value>>,
    estimates: Mutex<Vec<Value>>,
}

impl Load {
    fn on(url: &str) -> Self {
        let replicas = Mutex::new(at_once(3, |_| Server::sandbox(url)));
        Self {
            replicas,
            journeys: 0.into(),
            stop: false.into(),
            quotes: Mutex::default(),
            payments: Mutex::default(),
            estimates: Mutex::default(),
        }
    }

    fn any_replica(&self) -> Client {
        Client::clone(&self.replicas.lock().unwrap()[fastrand::usize(..3)])
    }

    /// Gives `None` for a conflict, which is a full feeder.
    fn insist(&self, method: &str, path: &str, body: Value) -> Option<Value> {
        let (key, mut answer) = (uuid::Uuid::new_v4().to_string(), None);
        eventually(|| {
            answer = self
                .any_replica()
                .once(&key)
                .try_send(method, path, body.to_string().as_bytes())
                .ok();
            answer.as_ref().is_some_and(|reply| reply.status != 503)
        });
        answer.filter(|reply| reply.status != 409).map(|reply| reply.ok())
    }

    /// Four applicants want each feeder, which has room for three.
    fn journey(&self) -> Option<()> {
        let feeder = format!("feeder-{}", self.journeys.fetch_add(1, SeqCst) / 4);
        let asset = json!({"name": "Feeder", "level": "hv_network", "spare_import_kva": 1000, "spare_export_kva": 0});
        self.insist("PUT", &format!("/assets/{feeder}"), asset);
        let quote = self.insist("POST", "/quotes", claim(&feeder, 300, json!({})))?;
        self.quotes.lock().unwrap().push(quote.clone());
        let signed = self.insist("POST", &path(&quote, "/accept"), json!({"signed_by": "A"}))?;
        for amount in [2000, 10_000] {
            let payment = self.insist(
                "POST",
                &invoice_path(signed["invoices"].get(0)?, "/payments"),
                json!({"amount": amount}),
            );
            self.payments.lock().unwrap().push(payment.unwrap());
        }
        Some(())
    }

    /// With no key it cannot be retried, but one that is answered must be there.
    fn small_quote(&self) {
        let reply = self.any_replica().try_send(
            "POST",
            "/quotes",
            home(json!({"kind": "budget_estimate"})).to_string().as_bytes(),
        );
        self.estimates
            .lock()
            .unwrap()
            .extend(reply.ok().filter(|reply| reply.status != 503).map(|reply| reply.ok()));
    }

    /// The service has recovered when more journeys get through.
    fn let_run(&self) {
        let before = self.journeys.load(SeqCst);
        eventually(|| self.journeys.load(SeqCst) > before + 12);
    }

    fn through(&self, faults: impl FnOnce()) {
        let outcome = std::thread::scope(|scope| {
            for _ in 0..6 {
                scope.spawn(|| {
                    while !self.stop.load(SeqCst) {
                        self.small_quote();
                        self.journey();
                    }
                });
            }
            let outcome = std::panic::catch_unwind(std::panic::AssertUnwindSafe(faults));
            self.stop.store(true, SeqCst);
            outcome
        });
        outcome.unwrap();
    }

    /// Exactly what was acknowledged is there.
    fn audit(&self, database: &Database) {
        let client = self.any_replica();
        eventually(|| client.get("/quotes?limit=1").status == 200);
        let ids = |acknowledged: &Mutex<Vec<Value>>| {
            let mut ids: Vec<_> = acknowledged
                .lock()
                .unwrap()
                .iter()
                .map(|one| text(&one["id"]).to_owned())
                .collect();
            ids.sort();
            ids.join("\n")
        };
        assert!(
            database.sql("SELECT id FROM quotes WHERE kind = 'connection_offer' ORDER BY id")
                == ids(&self.quotes)
        );
        let priced = database.sql("SELECT quote_id FROM offers");
        assert!(ids(&self.estimates).split('\n').all(|id| !id.is_empty() && priced.contains(id)));
        assert!(database.sql("SELECT id FROM payments ORDER BY id") == ids(&self.payments));
        for must_hold in [
            "SELECT count(*) = max(number) AND sum(paid) = (SELECT sum(amount) FROM payments) FROM invoices",
            "SELECT count(*) = (SELECT count(*) FROM quotes) FROM events WHERE type IN ('offered', 'estimated')",
            "SELECT count(*) = (SELECT count(*) FROM payments) FROM events WHERE type = 'payment_recorded'",
            "SELECT count(*) = (SELECT count(*) / 2 FROM payments) FROM events WHERE type = 'accepted'",
            "SELECT max(held) = 3 FROM (SELECT count(*) AS held FROM quotes WHERE status IN ('accepted', 'awaiting_payment') GROUP BY claims_on) feeder",
        ] {
            assert_eq!(database.sql(must_hold), "t", "{must_hold}");
        }
        println!("{} journeys", self.journeys.load(SeqCst));
    }
}

/// Stops a server that this test started, with no checkpoint and no goodbye.
pub fn crash(cluster: Cluster, folder: &Path) {
    kill(postmaster(folder), Signal::SIGQUIT).unwrap();
    drop(cluster);
}

pub fn synchronous_standby(primary: &Database, folder: &Path) -> Cluster {
    let data = folder.join("postgres");
    run(primary
        .tool("pg_basebackup")
        .args(["--write-recovery-conf", "--checkpoint=fast", "-D"])
        .arg(&data));
    if Uid::effective().is_root() {
        run(Command::new("chown").args(["-R", "postgres:"]).arg(&data));
    }
    let standby = Cluster::start(folder);
    primary.sql("ALTER SYSTEM SET synchronous_standby_names = '*'");
    primary.sql("SELECT pg_reload_conf()");
    eventually(|| primary.sql("SELECT sync_state FROM pg_stat_replication") == "sync");
    standby
}

/// `GRIDQUOTE_FAULT_ROUNDS` makes a longer run.
#[test]
fn nothing_acknowledged_is_lost_or_doubled() {
    let (first_folder, second_folder) = (open_folder(), open_folder());
    let mut cluster = Some(Cluster::start(first_folder.path()));
    let proxy = Proxy::start(cluster.as_ref().unwrap());
    let url = proxy.url("postgres");
    let load = Load::on(&url);
    load.through(|| {
        for round in
            0..std::env::var("GRIDQUOTE_FAULT_ROUNDS").map_or(2, |rounds| rounds.parse().unwrap())
        {
            load.let_run();
            let replacement = Server::sandbox(&url);
            load.replicas.lock().unwrap()[round % 3] = replacement;
            load.let_run();
            proxy.point_at(cluster.as_ref());
            load.let_run();
            proxy.delay(Duration::from_millis(40));
            load.let_run();
            proxy.delay(Duration::ZERO);
            proxy.fall_silent(false);
            load.let_run();
            crash(cluster.take().unwrap(), first_folder.path());
            cluster = Some(Cluster::start(first_folder.path()));
            proxy.point_at(cluster.as_ref());
        }
        let standby = synchronous_standby(
            &cluster.as_ref().unwrap().database("postgres"),
            second_folder.path(),
        );
        load.let_run();
        crash(cluster.take().unwrap(), first_folder.path());
        // The replicas meet the standby while it is still read-only.
        proxy.point_at(Some(&standby));
        standby.database("postgres").sql("SELECT pg_promote()");
        cluster = Some(standby);
        load.let_run();
    });
    load.audit(&cluster.as_ref().unwrap().database("postgres"));
}

#[test]
fn it_works_through_pgbouncer_in_transaction_mode() {
    let database = Database::empty();
    let pooler = PgBouncer::start(&database, 4);
    let load = Load::on(&pooler.database.url);
    load.through(|| (0..3).for_each(|_| load.let_run()));
    load.audit(&database);
}
