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
