//! Values as people say them.

use jiff::Timestamp;
use jiff::civil::Date;
use serde::Serialize;

use crate::rules::calendar::LONDON;
use crate::rules::charging::Connection;
use crate::values::{Direction, name_of};

pub fn date(day: Date) -> String {
    day.strftime("%-d %B %Y").to_string()
}

/// By the clock in the UK.
pub fn moment(instant: Timestamp) -> String {
    instant.to_zoned(LONDON.clone()).strftime("%-d %b %Y, %H:%M %Z").to_string()
}

/// `hv_lv_substation` becomes "HV/LV substation".
pub fn phrase(name: &str) -> String {
    let word = |word: &str| match word {
        "lv" | "hv" | "ehv" | "poc" | "icp" | "ldno" | "cic" | "pv" | "vat" | "mva" => {
            word.to_uppercase()
        }
        "132kv" => "132 kV".into(),
        "kva" => "kVA".into(),
        _ => word.into(),
    };
    let mut text = name
        .split('_')
        .map(word)
        .collect::<Vec<_>>()
        .join(" ")
        .replace("V LV", "V/LV")
        .replace("V HV", "V/HV")
        .replace("V EHV", "V/EHV");
    if let Some(first) = text.get_mut(..1) {
        first.make_ascii_uppercase();
    }
    text
}

/// The name of an enum's variant, as a phrase.
pub fn label(variant: &impl Serialize) -> String {
    phrase(&name_of(variant))
}

/// Such as "Demand: 23 kVA import".
pub fn connection(connection: &Connection) -> String {
    let sides = Direction::BOTH.into_iter().filter(|&side| connection.capacity(side).is_positive());
    let sizes: Vec<_> =
        sides.map(|side| format!("{} {}", connection.capacity(side), side.name())).collect();
    format!("{}: {}", label(&connection.kind), sizes.join(", "))
}

/// Leaves out the name of the API's field from a request such as "The day, as `required_by`."
pub fn plain(request: &str) -> String {
    match request.strip_suffix("`.").and_then(|rest| rest.rsplit_once(", as `")) {
        Some((what, _)) => format!("{what}."),
        None => request.to_owned(),
    }
}
