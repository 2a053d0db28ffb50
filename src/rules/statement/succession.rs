//! What a new version does to the others. Each is whole, so one can undo another by leaving out its
//! change.

use jiff::civil::Date;
use serde::Serialize;
use utoipa::ToSchema;

use crate::values::Difference;

/// A version of a statement of any family.
pub struct Dated<'a, T> {
    pub name: &'a str,
    pub version: u32,
    pub effective_from: Date,
    pub figures: &'a T,
}

#[derive(Clone, Debug, Default, Serialize, ToSchema)]
pub struct Succession {
    /// How it differs from the version that would otherwise be in force on its first day.
    pub changes: Vec<Difference>,
    /// Each change of another version that it undoes, each later version that will undo its own, and any
    /// wording that is missing or still the sample's.
    pub warnings: Vec<String>,
}

fn differences<T: Serialize>(old: &T, new: &T) -> Vec<Difference> {
    let mut found = Difference::between(old, new);
    found.retain(|one| !["name", "effective_from"].contains(&one.field.as_str()));
    found
}

fn quoted<'a>(changes: impl Iterator<Item = &'a Difference>) -> Option<String> {
    let fields: Vec<_> = changes.map(|change| format!("`{}`", change.field)).collect();
    (!fields.is_empty()).then(|| fields.join(", "))
}

impl Succession {
    /// `known` is the operator's own versions, in the order in which they were loaded.
    pub fn of<T: Serialize>(known: &[Dated<'_, T>], figures: &T, from: Date) -> Self {
        let in_force = |day: Date, loaded: usize| {
            let earlier =
                known[..loaded].iter().enumerate().filter(|(_, one)| one.effective_from <= day);
            earlier.max_by_key(|(_, one)| one.effective_from)
        };
        let changes =
            in_force(from, known.len()).map(|(_, base)| differences(base.figures, figures));
        let changes = changes.unwrap_or_default();
        let mut warnings = Vec::new();
        for (index, other) in known.iter().enumerate() {
            let Dated { name, version, effective_from, .. } = other;
            if *effective_from <= from {
                let before = in_force(*effective_from, index);
                let its_own = before
                    .map(|(_, base)| differences(base.figures, other.figures))
                    .unwrap_or_default();
                let undoes = |ours: &&Difference| {
                    its_own.iter().any(|its| {
                        (&its.field, &its.from, &its.to) == (&ours.field, &ours.to, &ours.from)
                    })
                };
                warnings.extend(quoted(changes.iter().filter(undoes)).map(|fields| {
                    format!("This undoes what version {version} of `{name}` did to {fields}.")
                }));
            } else if in_force(*effective_from, known.len()).is_some_and(|(at, _)| at == index) {
                let apart = differences(figures, other.figures);
                let is_lacking =
                    |ours: &&Difference| apart.iter().any(|its| its.field == ours.field);
                warnings.extend(quoted(changes.iter().filter(is_lacking)).map(|fields| {
                    format!("Version {version} of `{name}` takes over on {effective_from}, and lacks the new {fields}. Make the same change from that day, unless it is to end then.")
                }));
            }
        }
        Self { changes, warnings }
    }
}
