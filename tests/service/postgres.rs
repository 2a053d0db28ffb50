//! The service works with Postgres as operators set it up.

use std::os::unix::fs::{MetadataExt, chown};
use std::os::unix::process::CommandExt;
use std::path::PathBuf;
use std::process::Command;

use crate::harness::*;

#[test]
fn every_table_has_a_key_and_so_can_be_published_for_logical_replication() {
    let app = App::start();
    let keyless =
        "SELECT relname FROM pg_class WHERE relkind = 'r' AND relnamespace = 'public'::regnamespace
        AND NOT EXISTS (SELECT FROM pg_index WHERE indrelid = pg_class.oid AND indisprimary)";
    assert_eq!(app.database.sql(keyless), "");

    app.database.sql("CREATE PUBLICATION upgrade FOR ALL TABLES");
    assert_eq!(app.sign_and_pay(&app.apply(home(json!({}))))["status"], "accepted");
    assert_eq!(app.get("/readyz").status, 200);
}

#[test]
fn nothing_is_left_in_a_session_that_pgbouncer_lends_to_its_next_client() {
    // With one connection behind the pooler, the test gets the very session that the service used.
    let pooler = PgBouncer::start(&Database::empty(), 1);
    let server = Server::sandbox(&pooler.database.url);
    server.sign_and_pay(&server.apply(home(json!({}))));
    let assets = "id,name,level,spare_import_kva,spare_export_kva\nnew,New,hv_network,100,100\n";
    server.send("POST", "/imports/assets", assets).ok();
    assert_eq!(server.get("/readyz").status, 200);

    // PgBouncer itself sets the first four afresh for each client. Postgres resets the last for each transaction.
    let left = "SELECT name FROM pg_settings WHERE source = 'session'
            AND name NOT IN ('application_name', 'client_encoding', 'DateStyle', 'TimeZone', 'transaction_isolation')
        UNION ALL SELECT statement FROM pg_prepared_statements
        UNION ALL SELECT relname FROM pg_class WHERE relnamespace = pg_my_temp_schema()
        UNION ALL SELECT locktype FROM pg_locks WHERE locktype = 'advisory' AND pid = pg_backend_pid()";
    assert_eq!(pooler.database.sql(left), "");
}

#[test]
fn of_several_hosts_the_one_that_takes_writes_is_used_and_is_followed_when_it_changes() {
    let (database, folder) = (Database::empty(), open_folder());
    let other_cluster = Cluster::start(folder.path());
    let set_read_only = |value: &str| {
        let statement = format!("ALTER ROLE gridquote SET default_transaction_read_only = {value}");
        other_cluster.database("postgres").sql(&format!("BEGIN READ WRITE; {statement}; COMMIT"));
    };
    other_cluster.database("postgres").sql(&format!("CREATE DATABASE {}", database.name));
    let standby = other_cluster.database(&database.name);
    set_read_only("on");
    let [to_standby, to_primary] = [&other_cluster, Cluster::shared()].map(Proxy::start);
    let hosts = [free_port(), to_standby.port, to_primary.port];
    let hosts = hosts.map(|port| format!("127.0.0.1:{port}")).join(",");
    let server = Server::sandbox(&format!(
        "postgres://gridquote@{hosts}/{}?target_session_attrs=read-write",
        database.name
    ));
    let quote = server.apply(home(json!({})));

    // The standby is given the primary's data and promoted, and the primary falls silent.
    let dump = folder.path().join("gridquote.dump");
    run(database.tool("pg_dump").args(["--format=custom", "--file"]).arg(&dump));
    set_read_only("off");
    run(standby.tool("pg_restore").arg(&dump));
    to_primary.fall_silent(true);
    eventually(|| server.get("/readyz").status == 200);
    eventually(|| server.once("sign").sign(&quote).status == 200);
    let statuses = [standby, database].map(|one| one.sql("SELECT status FROM quotes"));
    assert_eq!(statuses, ["awaiting_payment", "offered"]);
}

/// Postgres on a TCP port of loopback, which it needs for TLS.
struct TlsPostgres {
    folder: tempfile::TempDir,
    programs: PathBuf,
    port: u16,
}

impl TlsPostgres {
    fn new() -> Self {
        let folder = open_folder();
        let cluster = Cluster::start(folder.path());
        let programs =
            cluster.database("postgres").sql("SELECT setting FROM pg_config WHERE name = 'BINDIR'");
        drop(cluster);
        let access = "hostssl all all 127.0.0.1/32 trust\n";
        std::fs::write(folder.path().join("postgres/pg_hba.conf"), access).unwrap();
        Self { folder, programs: programs.into(), port: free_port() }
    }

    fn control(&self, action: &str) -> Command {
        let data = self.folder.path().join("postgres");
        let (owner, mut command) =
            (data.metadata().unwrap(), Command::new(self.programs.join("pg_ctl")));
        command.uid(owner.uid()).gid(owner.gid()).current_dir(&data);
        command.args([action, "--log=log", "--pgdata"]).arg(data);
        command
    }

    fn restart_with(&self, certificate: &Certificate) {
        let owner = self.folder.path().join("postgres").metadata().unwrap();
        chown(&certificate.key, Some(owner.uid()), None).unwrap();
        let options = format!(
            "-h 127.0.0.1 -p {} -k '' -c ssl=on -c ssl_cert_file={} -c ssl_key_file={}",
            self.port,
            certificate.file.display(),
            certificate.key.display()
        );
        run(self.control("restart").args(["-o", &options]));
    }

    fn url(&self, host: &str, query: &str) -> String {
        format!("postgres://gridquote@{host}:{}/postgres?{query}", self.port)
    }
}

impl Drop for TlsPostgres {
    fn drop(&mut self) {
        self.control("stop").output().unwrap();
    }
}

#[test]
fn a_certificate_that_psql_takes_works_or_its_refusal_gives_advice_that_does() {
    let postgres = TlsPostgres::new();
    let folder = postgres.folder.path();
    let advice_for = |url: String| {
        let database = Database { name: "postgres".into(), url };
        assert_eq!(database.sql("SELECT ssl FROM pg_stat_ssl WHERE pid = pg_backend_pid()"), "t");
        failure_of(&mut Server::command(&database.url))
    };
    let assert_works = |url: String| assert_eq!(Server::sandbox(&url).get("/readyz").status, 200);
    let verified_by = |root: &Certificate, mode: &str| {
        format!("hostaddr=127.0.0.1&sslmode={mode}&sslrootcert={}", root.file.display())
    };

    postgres.restart_with(&Certificate::of_first_version(folder, "old"));
    let advice = advice_for(postgres.url("127.0.0.1", "sslmode=prefer"));
    assert!(advice.contains("X.509 version 3"), "{advice}");

    let own_authority = Certificate::self_signed(folder, "localhost");
    postgres.restart_with(&own_authority);
    assert_works(postgres.url("127.0.0.1", "sslmode=require"));
    let advice = advice_for(postgres.url("localhost", &verified_by(&own_authority, "verify-full")));
    let command = advice[advice.find("openssl req").unwrap()..].replace("HOST", "localhost");
    run(Command::new("sh").args(["-c", &command]).current_dir(folder));
    let advised = Certificate { file: folder.join("server.crt"), key: folder.join("server.key") };
    postgres.restart_with(&advised);
    assert_works(postgres.url("localhost", &verified_by(&advised, "verify-full")));

    let authority = Certificate::self_signed(folder, "authority");
    postgres.restart_with(&authority.issue("database", "DNS:db.invalid"));
    let advice = advice_for(postgres.url("127.0.0.1", &verified_by(&authority, "verify-ca")));
    assert!(advice.contains("verify-full") && advice.contains("hostaddr=ADDRESS"), "{advice}");
    assert_works(postgres.url("db.invalid", &verified_by(&authority, "verify-full")));

    for (host, root, words) in [
        ("127.0.0.1", &authority, "not for this host"),
        ("db.invalid", &advised, "trusted authority"),
    ] {
        let url = postgres.url(host, &verified_by(root, "verify-full"));
        let refusal = failure_of(&mut Server::command(&url));
        assert!(refusal.contains(words), "{refusal}");
    }
}
