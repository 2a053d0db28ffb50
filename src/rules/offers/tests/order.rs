use super::*;

fn solar(asset: &str, kva: u32) -> Value {
    job(asset, json!({"kind": "generation", "export_kva": kva}), json!({}))
}

fn positions(desk: &Desk, id: QuoteId) -> Vec<(usize, bool)> {
    desk.quotes[&id].queue().iter().map(|place| (place.position, place.conditional)).collect()
}

fn last_day(desk: &Desk, id: QuoteId) -> String {
    desk.quotes[&id].lapses_after().unwrap().to_string()
}

#[test]
fn an_application_keeps_its_place_while_it_waits_for_a_designer() {
    let mut desk = Desk::sandbox();
    let first = desk.apply(solar("town-feeder", 1400));
    desk.pass_days(7);
    let second = desk.apply(solar("town-feeder", 900));
    assert_eq!((desk.status(first), positions(&desk, second)), (AwaitingDesign, vec![(2, true)]));
    assert!(desk.history(second).contains(&EventKind::NoticeOfInteractivity));
    assert_eq!(last_day(&desk, second), "2026-06-07");
    desk.sign(second).unwrap();
    desk.design(first, &claim("sample-town-feeder", 0, json!({}))["design"]).unwrap();
    desk.accept(first);
    assert_eq!([desk.status(first), desk.status(second)], [Accepted, Unsuccessful]);
}

#[test]
fn a_hold_allows_for_its_own_upgrade_and_ends_if_none_is_enough_or_ops_release_it() {
    for (kva, is_behind) in [(1400, true), (2500, false), (3000, true), (3600, false)] {
        let mut desk = Desk::sandbox();
        let [first, second] = [kva, 900].map(|kva| desk.apply(solar("town-feeder", kva)));
        assert_eq!(desk.quotes[&second].is_conditional(), is_behind, "{kva}");
        desk.sign(second).unwrap();
        assert_eq!(desk.act(first, Book::release_hold, json!({})).is_ok(), kva < 3600);
        desk.change(first, json!({"information": "Any news?"})).unwrap();
        assert_eq!((desk.status(second), desk.quotes[&first].claim()), (AwaitingPayment, None));
    }
}

#[test]
fn a_released_application_gets_its_date_back_with_its_offer_but_overtakes_no_signature() {
    for (is_signed, expected) in [(false, [(1, false), (2, true)]), (true, [(2, true), (1, false)])]
    {
        let mut desk = Desk::sandbox();
        let [first, second] = [1400, 900].map(|kva| desk.apply(solar("town-feeder", kva)));
        desk.act(first, Book::release_hold, json!({})).unwrap();
        assert_eq!(positions(&desk, second), []);
        if is_signed {
            desk.sign(second).unwrap();
        }
        desk.design(first, &claim("sample-town-feeder", 0, json!({}))["design"]).unwrap();
        assert_eq!([first, second].map(|id| positions(&desk, id)[0]), expected);
    }
}

#[test]
fn a_released_application_does_not_put_another_behind_a_later_signature() {
    for has_paid in [false, true] {
        let mut desk = Desk::sandbox();
        let [released, second] = [1100, 300].map(|kva| desk.apply(solar("town-feeder", kva)));
        desk.act(released, Book::release_hold, json!({})).unwrap();
        let third = desk.apply(solar("town-feeder", 300));
        desk.sign(third).unwrap();
        if has_paid {
            desk.pay_all(third);
        }
        desk.design(released, &claim("sample-town-feeder", 0, json!({}))["design"]).unwrap();
        assert_eq!([released, second].map(|id| desk.quotes[&id].is_conditional()), [true, false]);
    }
}

#[test]
fn a_later_application_that_waits_troubles_nobody() {
    let mut desk = Desk::sandbox();
    let [first, _] = [900, 1400].map(|kva| desk.apply(solar("town-feeder", kva)));
    assert_eq!((positions(&desk, first), last_day(&desk, first)), (vec![], "2026-05-31".into()));
}

#[test]
fn a_place_dates_from_when_the_applicant_gave_a_site() {
    let mut desk = Desk::sandbox();
    let early = desk.ask(with(solar("rural-feeder", 300), json!({"site": null})));
    desk.pass_days(1);
    let rival = desk.ask(solar("rural-feeder", 300));
    desk.pass_days(20);
    desk.change_as(&portal(), early, json!({"site": solar("rural-feeder", 0)["site"]})).unwrap();
    assert_eq!([positions(&desk, rival), positions(&desk, early)], [[(1, false)], [(2, true)]]);
}

#[test]
fn a_link_lends_its_date_only_on_the_assets_that_both_offers_use() {
    let mut desk = Desk::sandbox();
    let old = desk.apply(claim("sample-town-feeder", 600, json!({})));
    let rival = desk.apply(claim("sample-rural-feeder", 600, json!({})));
    let linked = desk.apply(claim(
        "sample-rural-feeder",
        600,
        json!({"kind": "poc_offer", "linked_to": old}),
    ));
    assert_eq!([positions(&desk, rival), positions(&desk, linked)], [[(1, false)], [(2, true)]]);
}

#[test]
fn a_cut_is_undone_when_the_rival_goes() {
    let mut desk = Desk::sandbox();
    let signed = desk.apply(claim("sample-rural-feeder", 600, json!({})));
    desk.sign(signed).unwrap();
    let rival = desk.apply(claim("sample-rural-feeder", 600, json!({})));
    assert_eq!(last_day(&desk, signed), "2026-04-01");
    desk.act(rival, Book::cancel, json!({})).unwrap();
    assert_eq!(last_day(&desk, signed), "2026-05-31");
    assert_eq!(desk.invoices_of(signed)[0].next_due_on, desk.quotes[&signed].pay_by());
}

#[test]
fn an_offer_that_turns_conditional_gets_a_new_notice() {
    let mut desk = Desk::sandbox();
    let [first, _] = [600, 600].map(|kva| desk.apply(claim("sample-rural-feeder", kva, json!({}))));
    desk.apply(claim(
        "sample-rural-feeder",
        600,
        json!({"application_date": "2026-03-01T10:00:00Z"}),
    ));
    let notices = desk
        .events
        .iter()
        .filter(|event| event.quote_id == first && event.kind == EventKind::NoticeOfInteractivity);
    assert_eq!(
        Vec::from_iter(notices.map(|notice| &notice.detail["queue"][0]["conditional"])),
        [false, true]
    );
}

#[test]
fn a_revision_keeps_an_upgrade_that_let_a_later_offer_through() {
    let mut desk = Desk::sandbox();
    let gone = desk.apply(solar("rural-feeder", 200));
    desk.accept(gone);
    let first = desk.apply(solar("rural-feeder", 300));
    desk.act(gone, Book::cancel, json!({})).unwrap();
    let later = desk.apply(solar("rural-feeder", 300));
    desk.sign(later).unwrap();
    desk.change(first, json!({"site": {"cable": route(21)}})).unwrap();
    desk.pay_all(later);
    assert_eq!([desk.status(first), desk.status(later)], [Offered, Accepted]);
}

#[test]
fn a_draft_keeps_the_upgrade_that_its_hold_counted_on_and_a_design_without_it_is_refused() {
    for later_cancels in [false, true] {
        let mut desk = Desk::sandbox();
        let gone = desk.apply(solar("town-feeder", 400));
        desk.accept(gone);
        let [first, later] = [1400, 900].map(|kva| desk.apply(solar("town-feeder", kva)));
        desk.sign(later).unwrap();
        desk.act(gone, Book::cancel, json!({})).unwrap();
        let plain = &claim("sample-town-feeder", 0, json!({}))["design"];
        let refusal = desk.design(first, plain).unwrap_err().to_string();
        assert!(refusal.contains("this job was to upgrade `sample-town-feeder`"), "{refusal}");
        if later_cancels {
            desk.act(later, Book::cancel, json!({})).unwrap();
            desk.design(first, plain).unwrap();
        } else {
            desk.act(first, Book::confirm, json!({})).unwrap();
            desk.pay_all(later);
        }
        assert_eq!((desk.status(first), desk.quotes[&first].is_conditional()), (Offered, false));
    }
}

#[test]
fn an_earlier_job_that_had_room_pays_nothing_for_a_later_ones_upgrade() {
    let mut desk = Desk::sandbox();
    let first = desk.apply(solar("rural-feeder", 300));
    let price = desk.offer(first)["price"].take();
    let later = desk.apply(solar("rural-feeder", 900));
    desk.sign(later).unwrap();
    desk.change(first, json!({"connection": {"kind": "generation", "export_kva": 299}})).unwrap();
    assert_eq!([desk.status(first), desk.status(later)], [Offered, AwaitingPayment]);
    assert_eq!(desk.offer(first)["price"], price);
}
