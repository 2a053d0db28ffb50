use super::*;
use crate::rules::access::Role;
use crate::testing::desk::actor;
use crate::testing::parse;
use crate::values::{Code, Limit};

fn edit_asset(desk: &mut Desk, id: &str, changes: Value) {
    let id = Code::own(id);
    let update = [(id.clone(), parse(&with(json!(desk.network.0[&id].details), changes)))];
    desk.take(Scope::of_assets([id]), |book| book.update_assets(&update)).unwrap();
}

fn on_substation(desk: &mut Desk, kva: u32) -> QuoteId {
    let connection = json!({"kind": "demand", "import_kva": kva});
    desk.apply(job("substation", connection, json!({"site": {"hv_cable": route(600)}})))
}

fn import_capacity(desk: &Desk) -> String {
    let substation = &desk.network.0[&Code::own("sample-substation")];
    substation.capacity(Limit::ALL[0], &[]).unwrap().to_string()
}

#[test]
fn a_larger_transformer_supersedes_a_smaller_one() {
    let mut desk = Desk::sandbox();
    let voltages = [250, 200, 250, 230].map(|kva| {
        let id = on_substation(&mut desk, kva);
        desk.accept(id);
        desk.offer(id)["inputs"]["design"]["poc_voltage"].take()
    });
    assert_eq!(voltages, ["lv", "lv", "hv", "lv"]);
    assert_eq!(import_capacity(&desk), "680");
}

#[test]
fn upgrades_add_up_where_the_register_says_so() {
    let mut desk = Desk::sandbox();
    let second = |id| json!({"id": id, "description": "Another transformer", "cost": 9000, "adds_import_kva": 50, "adds_up": true});
    edit_asset(
        &mut desk,
        "sample-substation",
        json!({"upgrades": [second("a"), second("b"), second("c")]}),
    );
    let id = on_substation(&mut desk, 270);
    desk.accept(id);
    assert_eq!(import_capacity(&desk), "280");
}

#[test]
fn alternatives_that_cannot_both_be_built_are_not_both_sold() {
    let mut desk = Desk::sandbox();
    let option = |id, import, export| json!({"id": id, "description": id, "cost": 9000, "adds_import_kva": import, "adds_export_kva": export});
    edit_asset(
        &mut desk,
        "sample-rural-feeder",
        json!({"upgrades": [option("in", 500, 0), option("out", 0, 500)]}),
    );
    let [demand, solar] = [
        json!({"kind": "demand", "import_kva": 1000}),
        json!({"kind": "generation", "export_kva": 800}),
    ]
    .map(|connection| desk.apply(job("rural-feeder", connection, json!({}))));
    assert_eq!([desk.status(demand), desk.status(solar)], [Offered, AwaitingDesign]);
    assert!(desk.quotes[&solar].design_needs[0].contains("cannot be built together"));
}

#[test]
fn a_design_with_no_assets_claims_the_sites_from_its_own_voltage() {
    let mut desk = Desk::sandbox();
    let by_hand =
        |kva| claim("", kva, json!({"site": {"asset": "sample-main"}, "design": {"assets": []}}));
    assert!(desk.apply_as(&actor(Role::Ops, "ops"), &by_hand(5000)).is_err());
    let id = desk.apply(by_hand(2000));
    assert_eq!(
        json!(desk.quotes[&id].claim().unwrap().assets),
        json!(["sample-grid", "sample-primary", "sample-town-feeder"])
    );
}

#[test]
fn fault_level_is_queued_like_thermal_capacity() {
    let mut desk = Desk::sandbox();
    let adding = |mva| claim("sample-rural-feeder", 10, json!({"site": {"fault_level_mva": mva}}));
    assert!(desk.apply_as(&actor(Role::Ops, "ops"), &adding(26)).is_err());
    let [first, second] = [15, 15].map(|mva| desk.apply(adding(mva)));
    let place = json!({"asset": "sample-rural-feeder", "direction": "export", "fault_level": true, "position": 2, "conditional": true});
    assert_eq!(json!(desk.quotes[&second].queue()), json!([place]));
    desk.accept(first);
    assert_eq!(desk.status(second), Withdrawn);
}

#[test]
fn homes_claim_their_diversified_demand_across_quotes() {
    let mut desk = Desk::sandbox();
    let house = |heat_pumps| {
        job(
            "main",
            json!({"kind": "demand", "import_kva": 23, "domestic": true, "heat_pumps": heat_pumps}),
            json!({}),
        )
    };
    let plain: Vec<_> = (0..20).map(|_| desk.apply(house(0))).collect();
    plain.iter().for_each(|&id| desk.accept(id));
    let main = Code::own("sample-main");
    let queue = desk
        .take(Scope::of_assets([main.clone()]), |book| Ok(book.queue_of(&main)))
        .unwrap()
        .unwrap();
    assert_eq!((json!(queue.import.held_kva), queue.import.holders.len()), (json!("44"), 20));

    // The main has 90 kVA. Thirty homes draw 61.5, and ten heat pumps 31.5 more.
    let heated = [1; 10].map(|count| desk.apply(house(count)));
    assert_eq!(
        heated.map(|id| desk.quotes[&id].is_conditional()).iter().position(|&is| is),
        Some(9)
    );
}

#[test]
fn the_register_may_be_told_that_there_is_less_than_is_accepted() {
    let mut desk = Desk::sandbox();
    let [held, live] =
        [600, 200].map(|kva| desk.apply(claim("sample-rural-feeder", kva, json!({}))));
    desk.accept(held);
    edit_asset(&mut desk, "sample-rural-feeder", json!({"spare_import_kva": 450}));
    assert_eq!([desk.status(held), desk.status(live)], [Accepted, Withdrawn]);
    let short = desk.take(Scope::of_quote(held), |book| Ok(book.overcommitments())).unwrap();
    assert_eq!(
        json!(short),
        json!([{"asset": "sample-rural-feeder", "measure": "import_kva", "short_by": "150"}])
    );
}
