//! Jobs of every kind, and the lies that are told about them.

use fastrand::Rng;
use serde_json::{Value, json};

use super::plant::{Flow, NETWORK};
use super::with;

pub fn route(metres: u32) -> Value {
    json!([{"surface": "unmade", "metres": metres}])
}

/// A feeder, and a sort of job.
pub fn sort(random: &mut Rng) -> (usize, u8) {
    (random.usize(1..4), random.u8(..12))
}

/// A site's asset, and what is wanted there.
pub fn wanted(random: &mut Rng, (feeder, sort): (usize, u8)) -> (usize, Value) {
    let kva = random.i64(4..23) * 50;
    match sort {
        0..4 => (feeder, json!({"kind": "generation", "export_kva": kva})),
        4..6 => (feeder, json!({"kind": "demand", "import_kva": kva})),
        6 => (feeder, json!({"kind": "storage", "export_kva": kva})),
        7 => (feeder, json!({"kind": "mixed", "import_kva": kva, "export_kva": kva / 2})),
        8..10 => (4, json!({"kind": "demand", "import_kva": random.i64(8..28) * 10})),
        _ => {
            let homes = random.i64(1..13);
            (
                5,
                json!({"kind": "demand", "domestic": true, "exit_points": homes, "import_kva": 23 * homes}),
            )
        }
    }
}

pub fn flow_of(connection: &Value) -> Flow {
    let kva = |field: &str| connection[field].as_i64();
    let export_kva = kva("export_kva").unwrap_or(0);
    match kva("exit_points").filter(|_| connection["domestic"] == true) {
        Some(homes) => Flow { homes, export_kva, import_kva: 0 },
        None => Flow {
            homes: 0,
            export_kva,
            import_kva: kva("import_kva").unwrap_or(if connection["kind"] == "storage" {
                export_kva
            } else {
                0
            }),
        },
    }
}

pub fn application(plot: &str, asset: &str, connection: Value) -> Value {
    let is_lv = asset.ends_with("kiosk") || asset.ends_with("street");
    json!({
        "kind": "connection_offer",
        "applicant": {"name": "An applicant", "email": "grid@example.com"},
        "premises": {"address": plot},
        "connection": connection,
        "site": {"asset": asset, "cable": route(40), "hv_cable": if is_lv { route(900) } else { json!([]) }},
    })
}

/// A generator's lie: the field that tells it, the change, and whether ops would see through it.
pub fn lie(random: &mut Rng, prefix: &str, export_kva: i64) -> (&'static str, Value, bool) {
    match random.u8(..7) {
        0 => ("connection.kind", json!({"connection": {"kind": "mixed"}}), false),
        1 => ("connection.new_dwellings", json!({"connection": {"new_dwellings": 1}}), false),
        2 => ("site.fault_level_mva", json!({"site": {"fault_level_mva": 0}}), false),
        3 => ("site.cable", json!({"site": {"cable": route(5)}}), false),
        4 => (
            "connection.existing.export_kva",
            json!({"connection": {"existing": {"export_kva": export_kva - 1}}}),
            true,
        ),
        5 => (
            "connection.import_kva",
            json!({"connection": {"kind": "mixed", "import_kva": export_kva}}),
            true,
        ),
        _ => ("site.asset", json!({"site": {"asset": format!("{prefix}primary")}}), true),
    }
}

/// A designer's HV design, perhaps with one of the feeder's upgrades. It may not fit.
pub fn design(random: &mut Rng, feeder: usize, asset: &str) -> Value {
    let cable =
        json!({"description": "Cable", "work": "extension", "cost": 10_000, "contestable": true});
    let assets = if random.bool() { json!([asset]) } else { json!([]) };
    let plain =
        json!({"poc_voltage": "hv", "assets": assets, "minimum_scheme": {"items": [cable]}});
    let Some(&(upgrade, rating, cost)) =
        random.choice(NETWORK[feeder].replacements).filter(|_| random.bool())
    else {
        return plain;
    };
    let adds = rating - NETWORK[feeder].rating_kva;
    let work = json!({"description": upgrade, "work": "reinforcement", "cost": cost, "contestable": false, "level": "hv_network", "section": "s"});
    with(
        plain,
        json!({
            "reinforces": [{"asset": asset, "upgrade": upgrade, "adds_import_kva": adds, "adds_export_kva": adds}],
            "minimum_scheme": {"sections": [{"id": "s", "driver": "thermal", "capacity_kva": rating}], "items": [cable, work]},
        }),
    )
}

/// Makes an application curtailable until its upgrade is built.
pub fn curtailable(profile: &Value) -> Value {
    let import =
        json!({"non_curtailable_kva": 0, "assets": [{"capacity_kva": 2000, "measured": profile}]});
    json!({"curtailable": {}, "design": {"curtailment": {"end_date": "2060-03-31", "import": import}}})
}
