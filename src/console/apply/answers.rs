//! Turns an applicant's answers into an application.

use rust_decimal::{Decimal, dec};
use serde::Deserialize;
use serde_json::{Value, json};

use crate::console::forms::{number_of, read};
use crate::rules::charging::{Connection, ConnectionKind, service_kva};
use crate::rules::mains::Location;
use crate::rules::premises::{Mpan, Postcode};
use crate::rules::quote::QuoteRequest;
use crate::values::{Code, Faults, Kva, Line, Number, Prose};

/// A business knows its kilowatts, and the network must carry more than those.
const POWER_FACTOR: Decimal = dec!(0.95);
const MOST_HOMES: u32 = 10_000;

/// Reading these finds what is wrong with any of them, on the page that asked for it.
#[derive(Deserialize)]
#[expect(dead_code, reason = "some are read only to be checked")]
struct Typed {
    homes: Option<u32>,
    new_homes: Option<u32>,
    converted_homes: Option<u32>,
    heated_homes: Option<u32>,
    charging_homes: Option<u32>,
    load_kw: Option<Number>,
    generator_kw: Option<Number>,
    own_metres: Option<Number>,
    street_metres: Option<Number>,
    address: Option<Prose>,
    postcode: Option<Postcode>,
    mpan: Option<Mpan>,
    name: Option<Line>,
    email: Option<Line>,
    phone: Option<Line>,
    post: Option<Prose>,
    organisation: Option<Code>,
}

/// `answers` are those of one page, and of all before it.
pub fn check(answers: &Value) -> Result<(), Faults> {
    let (typed, mut faults) = (read::<Typed>(answers)?, Faults::default());
    let (homes, new) = (typed.homes.unwrap_or(1), typed.new_homes.unwrap_or(0));
    faults.count("/homes", homes, 1..=MOST_HOMES);
    for (at, count, most) in [
        ("/new_homes", typed.new_homes, homes),
        ("/converted_homes", typed.converted_homes, homes.saturating_sub(new)),
        ("/heated_homes", typed.heated_homes, homes),
        ("/charging_homes", typed.charging_homes, homes),
    ] {
        faults.count(at, count.unwrap_or(0), 0..=most);
    }
    for (at, figure, least, most) in [
        ("/load_kw", typed.load_kw, dec!(1), dec!(1_000_000)),
        ("/generator_kw", typed.generator_kw, dec!(0.1), dec!(1_000_000)),
        ("/own_metres", typed.own_metres, dec!(0), dec!(10_000)),
        ("/street_metres", typed.street_metres, dec!(0), dec!(10_000)),
    ] {
        figure.map(|figure| faults.between(at, figure.0, least, most));
    }
    typed.email.map(|email| faults.email("/email", &email));
    let has_all =
        answers["fuse"] == "three" || (answers["fuse"] == "100" && answers["more"] == "fuse");
    faults.require(
        answers["more"].is_null() || !has_all,
        "/more",
        "must be more than you have today",
    );
    faults.finish()
}

fn existing(answers: &Value) -> Value {
    let (phases, amps) = match answers["fuse"].as_str() {
        None => return Value::Null,
        Some("three") => (3, "100"),
        Some("unknown") => (1, "60"),
        Some(amps) => (1, amps),
    };
    json!({
        "phases": phases, "fuse_amps": amps, "looped": answers["looped"] == "yes",
        "whole_current_metering": true, "equipment_meets_standards": answers["ordinary"],
    })
}

fn connection(answers: &Value) -> Value {
    let is = |name: &str, value: &str| answers[name] == value;
    let of_100_amps = |phases: u32| json!({ "kind": "demand", "phases": phases, "import_kva": service_kva(phases, dec!(100)) });
    let mut connection = match answers["need"].as_str() {
        Some("homes") => {
            let share = |name: &str, all: &str, some: &str| match answers[name].as_str() {
                Some("some") => answers[some].clone(),
                said => {
                    if said == Some(all) {
                        answers["homes"].clone()
                    } else {
                        0.into()
                    }
                }
            };
            // Several homes are given their diversified demand.
            let mut homes = json!({ "kind": "demand" });
            if answers["homes"] == 1 {
                // Its phases are left open, so that it may have three where that is cheaper.
                homes["import_kva"] = json!(service_kva(1, dec!(100)));
            }
            homes["exit_points"] = answers["homes"].clone();
            homes["new_dwellings"] = share("built", "new", "new_homes");
            homes["converted_dwellings"] = share("built", "converted", "converted_homes");
            homes["heat_pumps"] = share("heating", "all", "heated_homes");
            homes["chargers"] = share("charging", "all", "charging_homes");
            homes
        }
        Some("generator") => json!({
            "kind": if is("generator", "battery") { "storage" } else { "generation" },
            "export_kva": answers["generator_kw"],
            "pv": is("generator", "solar"),
            "phases": is("fuse", "three").then_some(3),
        }),
        _ if is("size", "large") => {
            let kw = number_of(&answers["load_kw"]).unwrap_or_default();
            json!({ "kind": "demand", "import_kva": Kva((kw / POWER_FACTOR).ceil()) })
        }
        _ => of_100_amps(if is("size", "medium") || is("more", "phases") { 3 } else { 1 }),
    };
    connection["domestic"] =
        (is("need", "homes") || is("need", "more") || is("generator_at", "home")).into();
    connection["disturbing_load"] = (answers["motors"] == true).into();
    connection["existing"] = existing(answers);
    connection["special_use"] = answers["special_use"].clone();
    connection
}

/// The answers that would ask for these homes again, by the path of each question.
pub fn for_homes(connection: &Connection) -> Vec<(&'static str, Value)> {
    if !connection.is_housing() || connection.kind != ConnectionKind::Demand {
        return Vec::new();
    }
    let homes = connection.exit_points();
    let [new, converted, heated, charging] = [
        connection.new_dwellings,
        connection.converted_dwellings,
        connection.heat_pumps,
        connection.chargers,
    ]
    .map(Option::unwrap_or_default);
    let share = |count| match count {
        0 => "none",
        _ if count == homes => "all",
        _ => "some",
    };
    let built = match (share(new), share(converted)) {
        ("all", _) => "new",
        (_, "all") => "converted",
        ("none", "none") => "old",
        _ => "some",
    };
    vec![
        ("need", json!({ "need": "homes" })),
        ("homes", json!({ "homes": homes })),
        ("built", json!({ "built": built })),
        ("mixture", json!({ "new_homes": new, "converted_homes": converted })),
        ("heating", json!({ "heating": share(heated) })),
        ("charging", json!({ "charging": share(charging) })),
        ("some", json!({ "heated_homes": heated, "charging_homes": charging })),
    ]
}

/// `answers` must have passed their checks.
pub fn application(answers: &Value) -> Result<QuoteRequest, Faults> {
    let run = |part: &str| {
        let (surface, metres) =
            (&answers[format!("{part}_surface")], answers.get(format!("{part}_metres"))?);
        Some(json!({ "surface": surface, "metres": metres }))
    };
    let location = answers["pin"].as_str().and_then(|pin| pin.parse::<Location>().ok());
    let signs = answers["is_settled"]
        .as_bool()
        .map(|is_settled| Vec::from_iter((!is_settled).then_some("load_unknown")));
    read(&json!({
        "kind": answers["kind"].as_str().unwrap_or("connection_offer"),
        "applicant": { "name": answers["name"], "email": answers["email"], "phone": answers["phone"], "address": answers["post"] },
        "premises": { "address": answers["address"], "postcode": answers["postcode"], "mpan": answers["mpan"] },
        "connection": connection(answers),
        "site": { "location": location, "cable": Vec::from_iter(["own", "street"].into_iter().filter_map(run)) },
        "required_by": answers["required_by"],
        "speculative_signs": signs,
        "organisation": answers["organisation"],
    }))
}
