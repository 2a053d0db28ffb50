use crate::harness::*;

#[test]
fn erasure_leaves_a_person_only_on_their_invoices() {
    let app = App::start();
    let person = json!({"applicant": {"name": "Private Name", "email": "Private@example.com", "phone": "Private phone"}, "premises": {"address": "Private House"}});
    let [quote, other] = [app.once("key").apply(home(person)), app.apply(home(json!({})))];
    app.act(&quote, "accept", json!({"signed_by": "Private Name"})).ok();
    app.get(&path(&quote, "/offer.pdf"));
    let erase = || app.post("/erasures", json!({"email": "private@EXAMPLE.com"}));
    erase().conflicts("still live");

    app.act(&quote, "cancel", json!({"reason": "Private matters"})).ok();
    assert_eq!(erase().ok()["references"], json!([quote["reference"]]));
    let rest = run(app.database.tool("pg_dump").args(["--data-only", "--exclude-table=invoices"]));
    assert!(!rest.contains("Private") && !rest.contains("private@"));
    assert_eq!(app.database.sql("SELECT count(*) FROM documents"), "0");
    let erased = app.read(&quote);
    assert_eq!((&erased["offer"]["charge"], app.read(&other)), (&quote["offer"]["charge"], other));
    assert_eq!(each(&erased["invoices"], "customer"), ["Private Name"; 2]);
}
