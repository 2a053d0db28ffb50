//! The earthing, the fuse and the conditions that an LV offer gives.

use super::pins::*;
use super::*;
use crate::testing::lanes::lane;

#[test]
fn a_use_that_may_not_have_pme_gets_tt_and_no_designer_can_overrule_the_law() {
    let mut desk = Desk::sandbox();
    let used = |special: &str| home(json!({"connection": {"special_use": special}}));
    let ids = [home(json!({})), used("swimming_pool"), used("fuel_station"), used("boat")]
        .map(|one| desk.ask(one));
    assert_eq!(ids.map(|id| desk.offer(id)["earthing"].take()), ["pme", "pme", "tt", "tt"]);

    let with_earthing = |desk: &Desk, id, earthing: &str| {
        with(desk.offer(id)["inputs"]["design"].take(), json!({"earthing": earthing}))
    };
    desk.design(ids[0], &with_earthing(&desk, ids[0], "tn_s")).unwrap();
    assert_eq!(desk.offer(ids[0])["earthing"], "tn_s");
    let refusal = desk.design(ids[3], &with_earthing(&desk, ids[3], "pme")).unwrap_err();
    assert!(refusal.to_string().contains("a caravan or a boat"), "{refusal}");

    desk.load_statement(json!({"supply": null}));
    let ids = [used("fuel_station"), used("caravan")].map(|one| desk.ask(one));
    assert_eq!(ids.map(|id| desk.offer(id)["earthing"].take()), ["pme", "tt"]);
}

#[test]
fn the_fuse_carries_the_capacity_and_an_hv_supply_has_none() {
    let mut desk = Desk::with_model(&lane(1000, &[(50, "thick")]));
    let fuses = [10, 69, 100].map(|kva| {
        let id = desk.ask(pin(20, 10, shop(kva)));
        let supply = desk.offer(id)["supply"].take();
        [supply["fuse_amps"].clone(), supply["fault_amps"].clone()]
    });
    assert_eq!(fuses, [["100", "16000"], ["100", "25000"], ["160", "25000"]]);
    let id = desk.apply(claim("feeder", 900, json!({})));
    assert!(desk.offer(id)["earthing"].is_null());
}

#[test]
fn only_a_generator_beyond_g98_has_the_conditions_of_g99() {
    let mut desk = Desk::with_model(&lane(1000, &[(50, "thick")]));
    let counts = [house(), solar(3), solar(30)].map(|connection| {
        let id = desk.ask(pin(20, 10, connection));
        let conditions = desk.offer(id)["conditions"].take();
        each(&conditions, "name")
            .iter()
            .filter(|name| name.as_str().unwrap().starts_with("g99"))
            .count()
    });
    assert_eq!(counts, [0, 0, 3]);
}
