//! Small jobs, which answer only to their own substation.

use super::gate::exceptions;
use super::pins::*;
use super::*;
use crate::testing::lanes::lane;
use crate::values::{Code, Kva};

/// The HV feeder above the model has this much to spare in each direction.
fn under_a_feeder_with(spare_kva: i32) -> Desk {
    let mut desk = Desk::with_model(&lane(1000, &[(50, "thick")]));
    let details = &mut desk.network.0.get_mut(&Code::own("feeder")).unwrap().details;
    (details.spare_import_kva, details.spare_export_kva) =
        (Kva(spare_kva.into()), Kva(spare_kva.into()));
    desk
}

fn overcommitted(desk: &mut Desk) -> usize {
    desk.take(Scope::of_assets([Code::own("feeder")]), |book| Ok(book.overcommitments().len()))
        .unwrap()
}

#[test]
fn no_headroom_above_the_substation_holds_a_small_job_but_the_desk_is_told() {
    let mut desk = under_a_feeder_with(0);
    let [small, large] = [50, 51].map(|kva| desk.ask(pin(20, 10, solar(kva))));
    assert!(desk.status(small) == Offered && desk.quotes[&small].queue().is_empty());
    assert_eq!(exceptions(&desk, small), [json!({"kind": "small_job", "asset": "feeder"})]);
    assert_waits(&desk, large, "too little export capacity");
    desk.accept(small);
    assert_eq!(overcommitted(&mut desk), 1);

    desk.load_statement(json!({"automatic_design": {"small_jobs": null}}));
    let id = desk.ask(pin(20, 10, solar(10)));
    assert_waits(&desk, id, "too little export capacity");
}

#[test]
fn small_jobs_never_withdraw_or_demote_an_offer_above_but_count_against_a_later_one() {
    let mut desk = under_a_feeder_with(1000);
    let early = desk.ask(pin(20, 10, shop(60)));
    let [first, second] = [500, 490].map(|kva| desk.apply(claim("feeder", kva, json!({}))));
    let late = desk.ask(pin(20, 10, shop(60)));
    [early, late].into_iter().for_each(|id| desk.accept(id));
    assert!(
        [first, second]
            .iter()
            .all(|id| desk.status(*id) == Offered && desk.quotes[id].queue().is_empty())
    );
    desk.accept(first);
    desk.accept(second);
    assert_eq!((desk.status(second), overcommitted(&mut desk)), (Accepted, 1));

    // 880 is left once those two have gone.
    [first, second].into_iter().for_each(|id| desk.act(id, Book::cancel, json!({})).unwrap());
    let ops = crate::testing::desk::actor(crate::rules::access::Role::Ops, "ops");
    desk.apply_as(&ops, &claim("feeder", 881, json!({}))).unwrap_err();
}

#[test]
fn a_small_job_that_is_cancelled_is_excused_no_longer() {
    let mut desk = under_a_feeder_with(1000);
    let [_, second] = [600, 440].map(|kva| desk.apply(claim("feeder", kva, json!({}))));
    let small = desk.ask(pin(20, 10, shop(60)));
    desk.accept(small);
    desk.act(small, Book::cancel, json!({})).unwrap();
    assert!(
        desk.quotes[&second].is_conditional()
            && desk.quotes[&second].claim().unwrap().excused.is_empty()
    );
}

#[test]
fn a_large_site_cannot_grow_in_small_steps() {
    let mut desk = under_a_feeder_with(0);
    let more = with(shop(120), json!({"existing": {"import_kva": 100}}));
    let id = desk.apply(pin(50, -10, more));
    assert_waits(&desk, id, "too little import capacity");
}
