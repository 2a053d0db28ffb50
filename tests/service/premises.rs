use crate::harness::*;

fn farm(changes: Value) -> Value {
    let connection = json!({"kind": "generation", "import_kva": null, "export_kva": 300});
    with(
        factory(
            0,
            json!({"connection": connection, "site": {"asset": "sample-rural-feeder", "cable": [{"surface": "unmade", "metres": 50}]}}),
        ),
        changes,
    )
}

#[test]
fn the_register_of_premises_is_imported_and_bears_out_an_application() {
    let app = App::start();
    let import = |file: &str| app.send("POST", "/imports/premises", file);
    let headings = "MPAN Core,Post Code,MIC (kVA),Asset";
    assert_eq!(
        import(&format!(
            "{headings}\n1.7E+12,PH1 3AQ,500,\n1700000000005,,500,nowhere\n1700000000005,,501,\n"
        ))
        .faults(),
        ["/rows/2/mpan", "/rows/3/asset", "/rows/4/mpan"]
    );
    import(&format!("{headings}\n17 0000 0000 005,ph13aq,500,sample-town-feeder\n")).ok();
    assert!(
        import("mpan,export_kva\n1700000000005.0,20\n1700000000006,1\n").ok()["warnings"]
            .to_string()
            .contains("check digit")
    );
    let known = app.get("/premises/1700000000005").ok();
    assert_eq!(
        [&known["postcode"], &known["import_kva"], &known["export_kva"]],
        ["PH1 3AQ", "500", "20"]
    );
    for format in ["csv", "xlsx"] {
        let exported = app.get(&format!("/exports/premises?format={format}")).bytes;
        let report = app.send("POST", "/imports/premises", exported).ok();
        assert_eq!([&report["entries"], &report["changed"]], [2, 0]);
    }

    let quote = app
        .as_role("portal", "portal")
        .apply(farm(json!({"premises": {"mpan": "1700000000005"}, "site": null})));
    assert_eq!(quote["offer"]["price"]["net"], "0.00");
    assert_eq!(
        each(&app.get("/assets/sample-town-feeder/queue").ok()["export"]["offers"], "kva"),
        ["280"]
    );
}

#[test]
fn of_many_applications_at_once_for_one_address_only_one_claims() {
    let app = App::start();
    let portal = app.as_role("portal", "portal");
    let quotes = at_once(6, |_| portal.apply(farm(json!({}))));
    assert_eq!(quotes.iter().filter(|quote| quote["status"] == "offered").count(), 1);
    assert_eq!(
        each(&app.get("/assets/sample-rural-feeder/queue").ok()["export"]["offers"], "kva"),
        ["300"]
    );

    let waiting = quotes.iter().find(|quote| quote["status"] != "offered").unwrap();
    let draft = app.get(&path(waiting, "/design")).ok();
    let offer =
        app.act(waiting, "confirm", json!({"net": draft["price"]["net"]})).ok()["offer"].take();
    assert_eq!(offer["price"], draft["price"]);
    app.act(waiting, "confirm", json!({})).problem(409);
}

#[test]
fn notifications_add_up_at_one_premises_and_are_erased_with_the_person() {
    let app = App::start();
    let (portal, stranger) = (app.as_role("portal", "portal"), app.as_role("icp", "other"));
    let mut house = home(json!({}));
    let panels = json!({"applicant": house["applicant"].take(), "premises": house["premises"].take(), "phases": 1, "fuse_amps": 100, "generation": [{"amps": 16, "type_tested": true}]});
    let mut pair = at_once(2, |_| portal.post("/notifications", panels.clone()).ok());
    pair.sort_by_key(|one| one["status"].to_string());
    assert_eq!(each(&json!(pair), "status"), ["fast_track", "recorded"]);
    let waiting = format!("/notifications/{}", text(&pair[0]["id"]));
    stranger.get(&waiting).problem(404);
    assert_eq!(
        [app.list("/notifications?status=fast_track"), stranger.list("/notifications")],
        [json!([pair[0]]), json!([])]
    );
    app.post(
        &format!("{waiting}/decision"),
        json!({"approved": true, "reason": "The main has room"}),
    )
    .ok();

    let existing = json!({"phases": 1, "fuse_amps": 100, "export_kva": "7.36"});
    let more = home(
        json!({"connection": {"kind": "mixed", "export_kva": 10, "existing": existing}, "site": {"asset": "sample-main"}}),
    );
    let quotes = [&portal, &stranger].map(|client| client.apply(more.clone()));
    assert_eq!(
        quotes
            .each_ref()
            .map(|quote| quote["design_needs"].to_string().contains("existing.export_kva")),
        [false, true]
    );

    quotes.iter().for_each(|quote| drop(app.cancel(quote)));
    app.post("/erasures", json!({"email": "grid@example.com"})).ok();
    assert!(!app.list("/notifications").to_string().contains("Example"));
    assert_eq!(portal.post("/notifications", panels).ok()["status"], "recorded");
}
