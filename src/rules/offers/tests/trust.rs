use super::*;

/// The manual's solar farm, at £121,408.
fn farm(changes: Value) -> Value {
    let cable = json!([{"surface": "unmade", "metres": 120}]);
    with(
        job(
            "rural-feeder",
            json!({"kind": "generation", "export_kva": 900}),
            json!({"site": {"cable": cable}}),
        ),
        changes,
    )
}

fn price(desk: &Desk, id: QuoteId) -> Value {
    desk.offer(id)["price"].take()
}

#[test]
fn a_word_that_contradicts_the_rest_is_corrected() {
    let honest = json!({"net": "121408.00", "vat": "24281.60", "gross": "145689.60"});
    for changes in [
        json!({}),
        json!({"connection": {"kind": "mixed"}}),
        json!({"connection": {"kind": "demand", "import_kva": 1}}),
        json!({"connection": {"new_dwellings": 1}}),
        json!({"connection": {"kind": "mixed", "domestic": true, "converted_dwellings": 1}}),
        json!({"site": {"fault_level_mva": 0}}),
        json!({"premises": {"region": "england_wales"}}),
    ] {
        let mut desk = Desk::sandbox();
        let id = desk.ask(farm(changes.clone()));
        assert_eq!(price(&desk, id), honest, "{changes}");
        assert_eq!(
            json!([
                desk.quotes[&id].claim().unwrap().load.fault_level_mva,
                desk.quotes[&id].region
            ]),
            json!(["1.08", "scotland"])
        );
        desk.accept(id);
        assert_eq!(json!(desk.invoices_of(id)[0].gross), honest["gross"]);
    }
}

#[test]
fn a_word_that_only_the_operator_can_check_waits_for_ops_to_confirm_it() {
    for (changes, field) in [
        (
            json!({"connection": {"existing": {"export_kva": 899}}}),
            "`connection.existing.export_kva`",
        ),
        (
            json!({"connection": {"import_kva": 900, "existing": {"phases": 3, "fuse_amps": 1300}}}),
            "`connection.existing.import_kva`",
        ),
        (json!({"site": {"asset": "sample-primary"}}), "`site.asset`"),
        (json!({"site": {"fault_level_mva": 24}}), "`site.fault_level_mva`"),
        (json!({"site": {"cable": route(0)}}), "`site.cable`"),
        (
            json!({"connection": {"temporary": {"months": 6, "precedes_permanent": true}}}),
            "precedes_permanent",
        ),
        (json!({"connection": {"kind": "mixed", "import_kva": 900}}), "`connection.kind`"),
        (
            json!({"connection": {"kind": "demand", "import_kva": 900, "export_kva": null, "new_dwellings": 1}}),
            "VAT",
        ),
        (json!({"speculative_signs": ["load_unknown"]}), "`speculative_signs`"),
    ] {
        let mut desk = Desk::sandbox();
        let id = desk.ask(farm(changes));
        let quote = &desk.quotes[&id];
        assert!(quote.design_needs.concat().contains(field), "{field}: {:?}", quote.design_needs);
        assert_eq!(
            (quote.status(), quote.claim().is_some()),
            (AwaitingDesign, field.contains("speculative"))
        );
        assert!(desk.act(id, Book::confirm, json!({"net": "0.01"})).is_err());
        desk.act(id, Book::confirm, json!({})).unwrap();
        assert_eq!(desk.status(id), Offered);
    }
}

#[test]
fn the_statement_says_whose_word_is_enough() {
    let mut desk = Desk::sandbox();
    desk.load_statement(json!({"sample": false}));
    let house = || job("main", home(json!({}))["connection"].take(), json!({}));
    let ids = [house(), farm(json!({})), farm(json!({"kind": "budget_estimate"}))]
        .map(|request| desk.ask(request));
    assert_eq!(ids.map(|id| desk.status(id)), [Offered, AwaitingDesign, Estimated]);
    assert_eq!(
        each(&desk.offer(ids[0])["assumptions"], "fact"),
        ["location", "route", "asset", "use", "homes"]
    );

    desk.load_statement(json!({"automatic_design": {"trusts": ["location", "route", "asset"]}}));
    let ids = [desk.ask(house()), desk.apply(house()), desk.ask(farm(json!({})))];
    assert_eq!(ids.map(|id| desk.status(id)), [AwaitingDesign, Offered, Offered]);
}

#[test]
fn homes_are_designed_for_no_less_than_their_diversified_demand() {
    let mut desk = Desk::sandbox();
    let [low, honest] = [json!(1), json!(null)].map(|kva| {
        desk.apply(job(
            "town-feeder",
            json!({"kind": "demand", "domestic": true, "exit_points": 40, "import_kva": kva}),
            json!({}),
        ))
    });
    assert_eq!(desk.offer(low)["charge"], desk.offer(honest)["charge"]);
    assert_eq!(desk.offer(low)["inputs"]["priced_as"]["import_kva"], "98");
}

#[test]
fn a_designers_work_cannot_be_shaken_off() {
    let mut design = claim("sample-rural-feeder", 0, json!({}))["design"].take();
    design["speculative"] = true.into();
    for change in [
        json!({"connection": {"kind": "generation", "export_kva": 301}}),
        json!({"connection": {"kind": "generation", "export_kva": 299}}),
        json!({"site": {"cable": route(10)}}),
    ] {
        let mut desk = Desk::sandbox();
        let applicant = json!({"email": "grid@example.com"});
        let id = desk.apply(farm(
            json!({"connection": {"export_kva": 300}, "design": design, "applicant": applicant}),
        ));
        let before = price(&desk, id);
        desk.change_as(
            &portal(),
            id,
            json!({"applicant": {"name": "Another name", "email": "grid@example.com"}}),
        )
        .unwrap();
        desk.change_as(&portal(), id, change).unwrap();
        assert_eq!(
            (desk.quotes[&id].revision(), desk.quotes[&id].design_due_on().is_some()),
            (2, true)
        );
        desk.act(id, Book::confirm, json!({})).unwrap();
        assert_eq!(price(&desk, id), before);
    }
}

#[test]
fn taking_back_what_needed_a_designer_does_not_avoid_one() {
    for is_queried in [true, false] {
        let mut desk = Desk::sandbox();
        let id = desk.ask(farm(json!({"connection": {"disturbing_load": true}})));
        if is_queried {
            desk.act(id, Book::request_information, json!({"needed": ["The motors' data"]}))
                .unwrap();
        }
        desk.change_as(&portal(), id, json!({"connection": farm(json!({}))["connection"]}))
            .unwrap();
        assert_eq!(desk.status(id), AwaitingDesign);
    }
}

#[test]
fn claiming_more_without_asking_for_more_is_a_major_change() {
    let mut desk = Desk::sandbox();
    let estate = json!({"kind": "demand", "domestic": true, "exit_points": 40, "import_kva": 800});
    let id = desk.ask(job("rural-feeder", estate.clone(), json!({})));
    desk.pass_days(1);
    desk.change_as(&portal(), id, json!({"connection": with(estate, json!({"domestic": false}))}))
        .unwrap();
    assert_eq!(desk.quotes[&id].dates().application_date, Some(desk.turn.now));
}

#[test]
fn a_statement_may_ask_for_more_before_an_application_is_complete() {
    let mut desk = Desk::sandbox();
    desk.load_statement(json!({"requires": ["required_by", "mpan", "heat_pumps_and_chargers", "speculative_signs"]}));
    let id = desk.ask(home(json!({"connection": {"chargers": 0}})));
    assert_eq!(
        (desk.status(id), desk.quotes[&id].information_needed.len()),
        (AwaitingInformation, 3)
    );
    let connection =
        home(json!({"connection": {"chargers": 0, "heat_pumps": 0}}))["connection"].take();
    desk.change_as(
        &portal(),
        id,
        json!({"connection": connection, "required_by": "2026-09-01", "speculative_signs": []}),
    )
    .unwrap();
    assert_eq!(desk.status(id), Offered);
}
