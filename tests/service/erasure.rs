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

#[test]
fn invisible_characters_are_dropped_on_the_way_in() {
    let app = App::start();
    let pasted = home(json!({
        "applicant": {"name": "می\u{200c}خواهم", "email": "\u{feff}sam\u{200b}@example.com"},
        "premises": {"address": r"1 \u200b Road", "postcode": "PH1 ESCAPED3AQ"},
    }));
    let quote = app.send("POST", "/quotes", pasted.to_string().replace("ESCAPED", r"\u200B")).ok();
    assert_eq!(quote["applicant"], json!({"name": "می\u{200c}خواهم", "email": "sam@example.com"}));
    assert_eq!(quote["premises"], json!({"address": r"1 \u200b Road", "postcode": "PH1 3AQ"}));
    assert_eq!(app.list("/quotes?email=sam@example.com%E2%80%8B")[0]["id"], quote["id"]);
    app.cancel(&quote);
    let erased = app.post("/erasures", json!({"email": "sam@exam\u{ad}ple.com"})).ok();
    assert_eq!(erased["references"], json!([quote["reference"]]));
}
