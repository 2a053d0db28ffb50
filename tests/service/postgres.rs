//! The service works with Postgres as operators set it up.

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
