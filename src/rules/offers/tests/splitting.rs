//! Moving the pin, splitting a site and sitting on capacity, none of which gains anything.

use super::pins::*;
use super::*;
use crate::testing::lanes::lane;
use crate::testing::parse;

#[test]
fn premises_on_the_register_are_held_to_its_substation() {
    let mut desk = Desk::with_model(&lane(500, &[(100, "thin")]));
    desk.registered.push(parse(&json!({"mpan": "1700000000005", "asset": "sub"})));
    let known = json!({"premises": {"mpan": "1700000000005"}, "site": {"cable": route(2)}});
    let away = desk.apply(with(pin(2000, 10, house()), known.clone()));
    assert_waits(&desk, away, "the substation that the register gives");
    assert!(desk.quotes[&away].claim().is_none());
    let at_home = desk.ask(with(pin(50, 10, house()), known));
    assert_eq!(desk.status(at_home), Offered);
}

#[test]
fn a_second_job_close_by_waits_if_it_shares_an_applicant_or_an_address() {
    let status_of = |east, name: &str, address: &str| {
        let mut desk = Desk::with_model(&lane(800, &[(100, "thick")]));
        let by = |name: &str, address: &str| json!({"applicant": {"name": name, "email": format!("{name}@example.com")}, "premises": {"address": address}});
        desk.ask(with(pin(20, 10, shop(60)), by("ann", "Flat 2/1, 5 Mill Street")));
        let second = desk.ask(with(pin(east, 10, shop(60)), by(name, address)));
        desk.status(second)
    };
    assert_eq!(status_of(45, "ann", "Bay B"), AwaitingDesign);
    assert_eq!(status_of(55, "ann", "Bay B"), Offered);
    assert_eq!(status_of(45, "bob", "Bay B"), Offered);
    assert_eq!(status_of(45, "bob", "flat 2/1 5 mill st."), AwaitingDesign);
    assert_eq!(status_of(45, "bob", "Flat 21, 5 Mill Street"), Offered);
}

#[test]
fn an_application_that_waits_on_an_untrusted_fact_holds_nothing_and_any_other_keeps_its_place() {
    for (waits_because, is_held) in [
        (json!({"connection": {"existing": {"import_kva": 100}}}), false),
        (json!({"connection": {"disturbing_load": true}}), true),
    ] {
        let mut desk = Desk::sandbox();
        let waiting = desk.ask(job("rural-feeder", shop(800), waits_because));
        let later = desk.ask(job("rural-feeder", shop(600), json!({})));
        assert_eq!(
            (desk.status(waiting), desk.quotes[&later].is_conditional()),
            (AwaitingDesign, is_held)
        );
    }
}
