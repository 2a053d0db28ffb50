use super::*;
use crate::rules::network::Asset;
use crate::testing::{money, parse};
use crate::values::{Code, Money};

fn solar(kva: u32) -> Value {
    job("rural-feeder", json!({"kind": "generation", "export_kva": kva}), json!({}))
}

/// What an offer pays towards the network, as its own reinforcement or as a share of another's.
fn share(desk: &Desk, id: QuoteId) -> String {
    let lines = desk.offer(id)["charge"]["lines"].take();
    let shared =
        lines.as_array().unwrap().iter().filter(|line| {
            line["work"] == "reinforcement" || line["kind"] == "second_comer_payment"
        });
    shared.map(|line| money(&line["customer_pays"])).sum::<Money>().to_string()
}

fn energise(desk: &mut Desk, id: QuoteId) {
    desk.act(id, Book::energise, json!({})).unwrap();
}

#[test]
fn an_upgrade_is_shared_alike_whether_it_is_committed_or_built() {
    for is_built in [false, true] {
        let mut desk = Desk::sandbox();
        let first = desk.ask(solar(700));
        desk.accept(first);
        if is_built {
            energise(&mut desk, first);
        }
        let second = desk.ask(solar(1000));
        assert_eq!(share(&desk, second), "£26,000.00");
        let demand =
            desk.ask(job("rural-feeder", json!({"kind": "demand", "import_kva": 1000}), json!({})));
        assert_eq!(share(&desk, demand), "£0.00");
    }
}

#[test]
fn a_share_stands_when_the_first_customer_cancels_and_the_works_are_registered_once() {
    let mut desk = Desk::sandbox();
    let [first, named] = [700, 500].map(|kva| desk.ask(solar(kva)));
    desk.accept(first);
    let second = desk.ask(solar(1000));
    desk.act(first, Book::cancel, json!({})).unwrap();
    desk.change_as(&portal(), second, json!({"site": {"cable": route(21)}})).unwrap();
    assert_eq!(share(&desk, second), "£26,000.00");
    for id in [second, named] {
        desk.accept(id);
        energise(&mut desk, id);
    }
    assert_eq!(desk.funded_works.len(), 1);
    let third = desk.ask(solar(500));
    assert_eq!(share(&desk, third), "£13,000.00");
}

#[test]
fn a_share_survives_a_revision_after_a_rival_has_paid() {
    let mut desk = Desk::sandbox();
    let [first, second] = [700, 900].map(|kva| desk.ask(solar(kva)));
    desk.accept(first);
    desk.change_as(&portal(), second, json!({"site": {"cable": route(21)}})).unwrap();
    assert_eq!((desk.quotes[&second].revision(), share(&desk, second)), (2, "£23,400.00".into()));
}

#[test]
fn only_the_part_above_the_threshold_is_left_out() {
    for is_built in [false, true] {
        let mut desk = Desk::sandbox();
        let first = desk.ask(solar(500));
        desk.accept(first);
        if is_built {
            energise(&mut desk, first);
        }
        // £200 for each of the first job's 500 kW is £100,000 of the £130,000.
        let second = desk.ask(solar(1000));
        assert_eq!(share(&desk, second), "£20,000.00");
    }
}

/// A factory's spur of 500 m is registered, with 3,000 kVA.
fn with_spur() -> Desk {
    let mut desk = Desk::sandbox();
    let spur = json!({"name": "Spur", "level": "hv_network", "parent": "sample-rural-feeder", "spare_import_kva": 2000, "spare_export_kva": 0, "rating_kva": 3000});
    desk.network
        .0
        .insert(Code::own("sample-spur"), Asset::new(Code::own("sample-spur"), parse(&spur)));
    let id = desk.ask(job(
        "rural-feeder",
        json!({"kind": "demand", "import_kva": 400}),
        json!({"site": {"cable": route(500)}}),
    ));
    desk.accept(id);
    let energisation = parse(&json!({"extension_asset": "sample-spur"}));
    desk.take(
        Scope { quotes: [id].into(), ..Scope::of_assets([Code::own("sample-spur")]) },
        |book| book.energise(id, &energisation),
    )
    .unwrap();
    desk
}

fn tee() -> Value {
    job("spur", json!({"kind": "demand", "import_kva": 300}), json!({}))
}

#[test]
fn a_tee_pays_for_the_spur_and_not_for_the_substation_at_its_end() {
    let mut desk = with_spur();
    let id = desk.ask(tee());
    // A tenth of 6,000 + 480 × 260 + 4,200.
    assert_eq!(share(&desk, id), "£13,500.00");
}

#[test]
fn a_payment_goes_back_if_the_connection_is_made_after_the_period() {
    for (days_to_build, refund) in [(1, "£0.00"), (30, "£16,200.00")] {
        let mut desk = with_spur();
        desk.pass_days(3650);
        let id = desk.ask(tee());
        desk.accept(id);
        desk.pass_days(days_to_build);
        energise(&mut desk, id);
        assert_eq!(desk.invoices_of(id)[0].refund_due.to_string(), refund);
        assert_eq!(
            desk.funded_works.values().next().unwrap().contributors.len(),
            if days_to_build == 1 { 2 } else { 1 }
        );
    }
}

#[test]
fn a_job_that_had_room_pays_nothing_for_a_later_jobs_upgrade() {
    let mut desk = Desk::sandbox();
    let [first, later] = [300, 700].map(|kva| desk.ask(solar(kva)));
    desk.accept(later);
    desk.change_as(&portal(), first, json!({"site": {"cable": route(21)}})).unwrap();
    assert_eq!((desk.quotes[&first].revision(), share(&desk, first)), (2, "£0.00".into()));
}
