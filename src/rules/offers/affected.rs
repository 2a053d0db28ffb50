//! Which other offers a step has moved.

use serde::Serialize;
use utoipa::ToSchema;

use super::Book;
use crate::rules::quote::Status;
use crate::values::{QuoteId, name_of};

#[derive(Clone, Debug, Serialize, ToSchema)]
pub struct Affected {
    pub quote_id: QuoteId,
    pub reference: String,
    /// Its new status, or else `conditional`, `unconditional` or `reinstatable`.
    pub becomes: String,
}

/// Each live offer, its status, and whether it is conditional.
pub struct Standings(Vec<(QuoteId, Status, bool)>);

impl Book {
    pub fn standings(&self) -> Standings {
        let live = self.matching(|quote| quote.status().is_live());
        Standings(
            live.into_iter().map(|id| (id, self[id].status(), self[id].is_conditional())).collect(),
        )
    }

    pub fn affected_since(&self, before: &Standings) -> Vec<Affected> {
        let moved = |&(id, status, was_conditional): &(QuoteId, Status, bool)| {
            let quote = &self[id];
            let becomes = match (was_conditional, quote.is_conditional()) {
                _ if quote.status() != status => name_of(&quote.status()),
                (false, true) => "conditional".into(),
                (true, false) => "unconditional".into(),
                _ => return None,
            };
            Some(Affected { quote_id: quote.id, reference: quote.reference.clone(), becomes })
        };
        let listed = self.stored.quotes.iter().filter(|old| {
            old.reinstatable_since.is_none() && self[old.id].reinstatable_since.is_some()
        });
        let listed = listed.map(|quote| Affected {
            quote_id: quote.id,
            reference: quote.reference.clone(),
            becomes: "reinstatable".into(),
        });
        before.0.iter().filter_map(moved).chain(listed).collect()
    }
}
