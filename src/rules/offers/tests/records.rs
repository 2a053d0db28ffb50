use super::*;
use crate::rules::access::Role;
use crate::testing::desk::actor;
use crate::testing::parse;

const MPAN: &str = "1700000000005";

fn farm(kva: u32, changes: Value) -> Value {
    let request = job(
        "rural-feeder",
        json!({"kind": "generation", "export_kva": kva}),
        json!({"premises": {"address": "Hill Farm, Perth"}}),
    );
    with(request, changes)
}

fn needs(desk: &Desk, id: QuoteId) -> String {
    desk.quotes[&id].design_needs.concat()
}

fn claimed(desk: &Desk, id: QuoteId) -> Value {
    json!(desk.quotes[&id].claim().map(|claim| claim.load.export_kva))
}

fn with_350_energised() -> Desk {
    let mut desk = Desk::sandbox();
    let id = desk.ask(farm(350, json!({})));
    desk.accept(id);
    desk.act(id, Book::energise, json!({})).unwrap();
    desk.pass_days(30);
    desk
}

fn share(desk: &Desk, id: QuoteId) -> Value {
    let lines = desk.offer(id)["charge"]["lines"].take();
    lines.as_array().unwrap().iter().find(|line| line["work"] == "reinforcement").unwrap()["customer_pays"].clone()
}

#[test]
fn the_services_own_offers_give_existing_capacity_and_earlier_increases() {
    let declared = json!({"existing": {"export_kva": 350}});
    let owned_to =
        with(declared.clone(), json!({"earlier_increases": [{"date": "2026-03-02", "kva": 350}]}));
    for connection in [json!({}), declared, owned_to] {
        let mut desk = with_350_energised();
        let id = desk.ask(farm(
            900,
            json!({"connection": connection, "premises": {"address": "HILL FARM\nperth."}}),
        ));
        assert!(!needs(&desk, id).contains("`connection.existing"));
        desk.act(id, Book::confirm, json!({})).unwrap();
        assert_eq!([share(&desk, id), claimed(&desk, id)], ["19800.00", "550"]);
    }
}

#[test]
fn another_organisations_record_only_holds_a_job_or_raises_its_price() {
    let (mut desk, icp) = (with_350_energised(), actor(Role::Icp, "icp"));
    let hopeful = desk
        .apply_as(&icp, &farm(360, json!({"connection": {"existing": {"export_kva": 350}}})))
        .unwrap();
    assert!(needs(&desk, hopeful).contains("`connection.existing.export_kva`"));
    desk.act(hopeful, Book::cancel, json!({})).unwrap();

    let id = desk.apply_as(&icp, &farm(550, json!({}))).unwrap();
    assert_eq!(
        needs(&desk, id),
        "Ops must confirm `connection.earlier_increases` (Schedule 22, 1.27)."
    );
    desk.act(id, Book::confirm, json!({})).unwrap();
    assert_eq!([share(&desk, id), claimed(&desk, id)], ["19800.00", "550"]);

    let small = desk.apply_as(&icp, &farm(10, json!({"kind": "budget_estimate"}))).unwrap();
    assert!(!desk.offer(small)["inputs"].to_string().contains("350"));
}

#[test]
fn the_register_bears_out_an_applicant_or_does_not() {
    let mut desk = Desk::sandbox();
    desk.load_statement(json!({"sample": false}));
    desk.registered.push(parse(&json!({"mpan": MPAN, "postcode": "PH1 3AQ", "import_kva": 500, "asset": "sample-town-feeder"})));
    let mut ask = |changes| {
        let id =
            desk.ask(with(farm(300, json!({"site": null, "premises": {"mpan": MPAN}})), changes));
        let outcome =
            (needs(&desk, id), desk.offers.get(&(id, 1)).map(|offer| json!(offer.price.net)));
        desk.act(id, Book::cancel, json!({})).unwrap();
        outcome
    };
    assert_eq!(ask(json!({})), (String::new(), Some(json!("0.00"))));
    for (changes, field) in [
        (
            json!({"connection": {"existing": {"import_kva": 501}}}),
            "`connection.existing.import_kva`",
        ),
        (json!({"site": {"asset": "sample-rural-feeder"}}), "`site.asset` against"),
        (json!({"premises": {"postcode": "DD1 1AA"}}), "`premises.mpan`"),
    ] {
        assert!(ask(changes).0.contains(field), "{field}");
    }
}

#[test]
fn a_further_claim_for_the_same_premises_waits_and_holds_nothing() {
    let mut desk = Desk::sandbox();
    let [first, second] = [300, 300].map(|kva| desk.ask(farm(kva, json!({}))));
    assert_eq!((desk.status(second), claimed(&desk, second)), (AwaitingDesign, json!(null)));
    let linked = desk.ask(farm(300, json!({"kind": "poc_offer", "linked_to": first})));
    let by_ops = desk.apply(farm(50, json!({})));
    assert_eq!([linked, by_ops].map(|id| desk.status(id)), [Offered; 2]);
    // Whoever applies first for someone else's address does not take away their place.
    let owner = desk.apply_as(&actor(Role::Icp, "icp"), &farm(40, json!({}))).unwrap();
    assert_eq!((desk.status(owner), claimed(&desk, owner)), (AwaitingDesign, json!("40")));
}

#[test]
fn applying_afresh_does_not_shake_off_a_designer() {
    let mut desk = Desk::sandbox();
    let first = desk.ask(farm(300, json!({"site": null})));
    desk.design(first, &claim("sample-rural-feeder", 0, json!({}))["design"]).unwrap();
    desk.act(first, Book::cancel, json!({})).unwrap();
    let second = desk.ask(farm(300, json!({})));
    assert!(needs(&desk, second).contains("A designer has worked"));
}

#[test]
fn an_increase_cannot_outlive_what_it_adds_to() {
    for is_signed in [false, true] {
        let mut desk = Desk::sandbox();
        let base = desk.ask(farm(350, json!({})));
        desk.accept(base);
        let more = desk.ask(farm(380, json!({})));
        assert!(needs(&desk, more).contains("not yet energised"));
        desk.act(more, Book::confirm, json!({})).unwrap();
        if is_signed {
            desk.accept(more);
        }
        desk.act(base, Book::cancel, json!({})).unwrap();
        assert_eq!(claimed(&desk, more), if is_signed { json!("380") } else { json!(null) });
    }
}
