//! Short ways to build and read JSON, for the unit tests and the service's tests alike.

use serde_json::Value;

/// One field of each entry of a list.
pub fn each<'a>(list: &'a Value, field: &str) -> Vec<&'a Value> {
    list.as_array().unwrap().iter().map(|entry| &entry[field]).collect()
}

/// `base` with `changes` laid over it, object by object.
pub fn with(mut base: Value, changes: Value) -> Value {
    let (Some(fields), Value::Object(changed)) = (base.as_object_mut(), &changes) else {
        return changes;
    };
    for (name, change) in changed {
        let old = fields.remove(name).unwrap_or_default();
        fields.insert(name.clone(), with(old, change.clone()));
    }
    base
}
