use serde_json::{Value, json};

use super::*;
use crate::files::assets::read_alone;
use crate::rules::ledger::{Ledger, Tallies};
use crate::rules::network::Network;
use crate::rules::statement::Statements;
use crate::testing::{TODAY, parse};
use crate::values::Direction;

/// On the sandbox's network, with the sample's rates.
fn studied(connection: Value, site: Value) -> Study {
    let file = include_bytes!("../../service/sandbox_network.csv");
    let network =
        Network::new(read_alone(file, &Default::default(), Default::default()).unwrap().0);
    let (site, statements): (Site, _) = (parse(&site), Statements::shipped());
    let ledger = Ledger::new(&network, (&statements, TODAY), &Tallies::new(), Vec::new());
    study(&Brief {
        connection: &parse(&connection),
        site: &site,
        statement: &statements.current(TODAY).unwrap().figures,
        chain: &site.asset.as_ref().map(|asset| ledger.headroom(asset)).unwrap_or_default(),
        estimate: false,
        survey: None,
    })
}

fn route(metres: u32) -> Value {
    json!([{"surface": "footpath", "metres": metres}])
}

fn cost(study: &Study) -> Value {
    json!(study.design.as_ref().unwrap().minimum_scheme.cost())
}

#[test]
fn a_house_is_a_cable_a_joint_and_a_cut_out() {
    let study = studied(
        json!({"kind": "demand", "import_kva": 23, "domestic": true}),
        json!({"cable": route(15)}),
    );
    assert_eq!(
        (cost(&study), study.needs.len()),
        (json!(format!("{}.00", 15 * 50 + 430 + 370)), 0)
    );
}

#[test]
fn the_cheapest_scheme_wins_whoever_pays_for_it() {
    let at = |kva: u32, hv_metres| {
        let site =
            json!({"asset": "sample-main", "cable": route(20), "hv_cable": route(hv_metres)});
        studied(json!({"kind": "demand", "import_kva": kva}), site).plan.unwrap()
    };
    let [near, far] = [20, 600].map(|metres| at(185, metres));
    assert_eq!([near.poc_voltage, far.poc_voltage], [Voltage::Hv, Voltage::Lv]);
    assert_eq!(
        Vec::from_iter(far.upgrades.iter().map(|one| &*one.reinforces.upgrade)),
        ["overlay", "800-kva"]
    );
    assert!(at(80, 20).upgrades.is_empty());
}

#[test]
fn the_direction_that_is_short_drives_the_work() {
    let connection = json!({"kind": "mixed", "import_kva": 800, "export_kva": 600});
    let study = studied(connection, json!({"asset": "sample-rural-feeder", "cable": route(20)}));
    assert_eq!(study.plan.unwrap().driven_by, Some(Direction::Export));
}

#[test]
fn a_job_that_cannot_be_settled_says_what_it_needs() {
    let on = |asset: &str| json!({"asset": asset, "cable": route(20)});
    for (connection, site, need) in [
        (json!({"kind": "demand", "import_kva": 150}), json!({"cable": route(20)}), "`site.asset`"),
        (json!({"kind": "demand", "import_kva": 185}), on("sample-main"), "`site.hv_cable`"),
        (
            json!({"kind": "demand", "import_kva": 3000}),
            on("sample-rural-feeder"),
            "no upgrade that is enough",
        ),
        (
            json!({"kind": "demand", "import_kva": 50, "disturbing_load": true}),
            on("sample-main"),
            "disturbing",
        ),
        (json!({"kind": "unmetered", "import_kva": 1}), on("sample-main"), "designed by ops"),
    ] {
        let needs = studied(connection, site).needs;
        assert!(needs.iter().any(|one| one.contains(need)), "{need}: {needs:?}");
    }
}
