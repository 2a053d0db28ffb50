use std::collections::BTreeSet;

use crate::harness::*;

/// Who may call each route. `owner` is staff, and the organisation whose thing it is.
const TABLE: &str = include_str!("access.txt");

#[test]
fn every_route_is_walked_with_every_kind_of_caller() {
    let app = App::start();
    let table: Vec<Vec<_>> = TABLE.lines().map(|row| row.split_whitespace().collect()).collect();
    let operations = crate::contract::operations(&app);
    let served: BTreeSet<_> =
        operations.iter().map(|(method, route, _)| [&**method, route]).collect();
    assert_eq!(
        served,
        table.iter().map(|row| [row[1], row[2]]).collect(),
        "access.txt must list every route"
    );

    // The curtailable quote belongs to `operator`, and has one of everything.
    let quote = app.sign(&app.curtailable_offer()).ok();
    let payment = app.pay(&quote["invoices"][0], 1).ok();
    let file = app.send("POST", &path(&quote, "/files?name=a"), "a").ok()["files"][0].take();
    let profile = app.list("/profiles")[0].take();
    app.post("/curtailment/prices", json!({"period_start": "2025-10-01"})).ok();
    let callers = [
        ("nobody", Client::new(&app.address)),
        ("nobody", app.with_key("unknown")),
        ("stranger", app.as_role("portal", "other")),
        ("stranger", app.as_role("icp", "other")),
        ("owner", app.as_role("portal", "operator")),
        ("owner", app.as_role("icp", "operator")),
        ("ops", app.as_role("ops", "other")),
        ("admin", app.as_role("admin", "other")),
    ];
    for row in &table {
        let (least, method, route) = (row[0], row[1], row[2]);
        let id = match route.split('/').nth(1).unwrap() {
            "invoices" => &quote["invoices"][0]["id"],
            "payments" => &payment["id"],
            "profiles" => &profile["id"],
            _ => &quote["id"],
        };
        let blanks = [
            ("{id}", text(id)),
            ("{instruction}", text(id)),
            ("{revision}", "1"),
            ("{file}", if method == "GET" { text(&file["id"]) } else { text(id) }),
            ("{kind}", "expenses"),
            ("{list}", "late"),
            ("{name}", "sample"),
            ("{builder}", "b"),
            ("{mpan}", "1700000000005"),
            ("{period_start}", "2025-10-01"),
        ];
        let path =
            blanks.iter().fold(route.to_owned(), |path, (blank, value)| path.replace(blank, value));
        let path = path + row.get(3).unwrap_or(&"");
        let body = match route.rsplit('/').next().unwrap() {
            "accuracy-claim" => r#"{"reason": "A"}"#,
            "accept" => r#"{"signed_by": "A"}"#,
            "{name}" => r#"{"action": "evidence"}"#,
            _ => "{}",
        };
        for (who, client) in &callers {
            let reply = client.send(method, &path, body);
            let refusal = match (least, *who) {
                ("open", _) => None,
                (_, "nobody") => Some(401),
                ("owner", "stranger") => Some(404),
                ("ops", "stranger" | "owner") | ("admin", "stranger" | "owner" | "ops") => {
                    Some(403)
                }
                _ => None,
            };
            let hidden =
                reply.status == 404 && least == "owner" && reply.text().contains("no such quote");
            let as_expected = refusal
                .map_or(!hidden && ![401, 403, 500].contains(&reply.status), |status| {
                    status == reply.status
                });
            assert!(as_expected, "{method} {route} by {who}: {} {}", reply.status, reply.text());
        }
    }
}

#[test]
fn applicants_see_only_their_own_and_cannot_set_a_price_or_a_place() {
    let app = App::start();
    app.sign(&app.curtailable_offer()).ok();
    let portal = app.as_role("portal", "web");
    for list in ["/quotes?organisation=operator", "/invoices?organisation=operator", "/profiles"] {
        assert_eq!(portal.list(list), json!([]));
    }
    let staff_only = json!({"design": scheme("1"), "application_date": "2020-01-01T00:00:00Z", "statement": "illustrative", "organisation": "x"});
    for (field, value) in staff_only.as_object().unwrap() {
        portal.post("/quotes", home(json!({field: value}))).problem(403);
    }
    portal
        .act(&portal.apply(home(json!({}))), "changes", json!({"design": scheme("1")}))
        .problem(403);
}

#[test]
fn a_key_is_kept_as_a_hash_and_revoked_on_every_replica_at_once() {
    let app = App::start();
    let (replica, made) =
        (app.replica(), app.once("key").post("/keys", json!({"role": "ops"})).ok());
    assert!(!run(&mut app.database.tool("pg_dump")).contains(text(&made["key"])));
    let holder = replica.with_key(text(&made["key"]));
    holder.get("/quotes").ok();
    let revoke = |key: &Value| app.send("DELETE", &format!("/keys/{}", text(&key["id"])), "");
    revoke(&made).ok();
    holder.get("/quotes").problem(401);
    revoke(&app.list("/keys")[0]).conflicts("last admin key");
}
