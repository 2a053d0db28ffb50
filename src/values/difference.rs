//! How one record differs from another.

use serde::Serialize;
use serde_json::Value;
use utoipa::ToSchema;

#[derive(Clone, Debug, PartialEq, Serialize, ToSchema)]
pub struct Difference {
    /// With a dot before each inner field, as in `vat.standard_percent`.
    pub field: String,
    pub from: Value,
    pub to: Value,
}

impl Difference {
    /// Field by field, as the API shows them. A list counts as one field.
    pub fn between(old: &impl Serialize, new: &impl Serialize) -> Vec<Self> {
        let mut found = Vec::new();
        let [old, new] =
            [serde_json::to_value(old), serde_json::to_value(new)].map(Result::unwrap_or_default);
        gather(&mut found, "", &old, &new);
        found
    }
}

fn gather(found: &mut Vec<Difference>, field: &str, from: &Value, to: &Value) {
    match (from, to) {
        _ if from == to => {}
        (Value::Object(old), Value::Object(new)) => {
            for name in old.keys().chain(new.keys().filter(|name| !old.contains_key(*name))) {
                let dot = if field.is_empty() { "" } else { "." };
                gather(found, &format!("{field}{dot}{name}"), &from[name], &to[name]);
            }
        }
        _ => found.push(Difference { field: field.into(), from: from.clone(), to: to.clone() }),
    }
}
