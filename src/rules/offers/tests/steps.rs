use super::*;
use crate::rules::ledger::Tally;
use crate::rules::quote::Quote;
use crate::values::Code;

fn two_feeders(root_kva: i32) -> Desk {
    Desk::with_assets(&[
        ("root", None, root_kva),
        ("east", Some("root"), 1000),
        ("west", Some("root"), 100_000),
    ])
}

fn assert_tallies_are_true(desk: &Desk) {
    let mut kept = desk.tallies.clone();
    kept.retain(|_, tally| *tally != Tally::default());
    assert_eq!(kept, Tally::of(&Vec::from_iter(desk.quotes.values().filter_map(Quote::entry))));
}

#[test]
fn a_step_reads_only_the_queues_that_it_touches() {
    let mut desk = two_feeders(1_000_000);
    let elsewhere: Vec<_> = (0..20).map(|_| desk.apply(claim("west", 300, json!({})))).collect();
    assert_eq!(desk.read, 0);
    desk.accept(elsewhere[0]);
    assert_eq!(desk.read, 1);
    let east: Vec<_> = (0..3).map(|_| desk.apply(claim("east", 400, json!({})))).collect();
    assert_eq!(desk.read, 2);
    assert!(desk.quotes[&east[2]].is_conditional());
    desk.apply(claim("west", 300, json!({})));
    assert_eq!(desk.read, 0);
    assert_tallies_are_true(&desk);
}

#[test]
fn offers_on_different_feeders_queue_at_their_root() {
    let mut desk = two_feeders(1000);
    let [first, second] = ["west", "east"].map(|feeder| desk.apply(claim(feeder, 600, json!({}))));
    assert_eq!(&*desk.quotes[&second].queue()[0].asset, "root");
    assert!(
        desk.history(first).ends_with(&[EventKind::ValidityCut, EventKind::NoticeOfInteractivity])
    );
    desk.sign(second).unwrap();
    assert_eq!(desk.status(second), ConditionallyAccepted);
    desk.pass_days(31);
    assert_eq!([desk.status(first), desk.status(second)], [Expired, AwaitingPayment]);
    desk.pay_all(second);
    assert!(desk.quotes[&second].queue().is_empty());
    assert!(
        desk.apply_as(
            &crate::testing::desk::actor(crate::rules::access::Role::Ops, "ops"),
            &claim("west", 600, json!({}))
        )
        .is_err()
    );
    assert_tallies_are_true(&desk);
}

#[test]
fn accepting_ends_the_offers_that_no_longer_fit() {
    let mut desk = two_feeders(1_000_000);
    let [first, signed, unsigned, small] =
        [700, 700, 700, 300].map(|kva| desk.apply(claim("east", kva, json!({}))));
    desk.sign(signed).unwrap();
    desk.accept(first);
    assert_eq!(
        [signed, unsigned, small].map(|id| desk.status(id)),
        [Unsuccessful, Withdrawn, Offered]
    );
    assert!(desk.quotes[&small].queue().is_empty());
    assert_tallies_are_true(&desk);
}

#[test]
fn linked_offers_are_one_claim_until_they_part() {
    let mut desk = two_feeders(1_000_000);
    let first = desk.apply(claim("east", 700, json!({})));
    let poc = desk.apply(claim("east", 700, json!({"kind": "poc_offer", "linked_to": first})));
    assert!(desk.quotes[&poc].queue().is_empty());
    assert_tallies_are_true(&desk);
    let larger = claim("east", 800, json!({}));
    desk.change(poc, json!({"connection": larger["connection"], "design": larger["design"]}))
        .unwrap();
    assert!(desk.quotes[&poc].is_conditional());
    assert_tallies_are_true(&desk);
}

#[test]
fn an_upgrade_is_committed_while_anyone_needs_it() {
    let mut desk = two_feeders(1_000_000);
    let upgrade = crate::testing::desk::overlaying("east", 2000);
    let payer = desk.apply(claim("east", 1500, upgrade));
    desk.accept(payer);
    let follower = desk.apply(claim("east", 1200, json!({})));
    let committed = |desk: &Desk| desk.network.0[&Code::own("east")].commitments.len();
    for (id, left) in [(payer, 1), (follower, 0)] {
        desk.act(id, Book::cancel, json!({})).unwrap();
        assert_eq!(committed(&desk), left);
        assert_tallies_are_true(&desk);
    }
}
