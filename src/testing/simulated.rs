//! The simulation, against the rules alone.

use serde_json::{Value, json};

use super::desk::{Desk, actor, portal};
use super::parse;
use super::profiles::{file_of, try_read};
use super::simulation::{Operator, Seen, run};
use crate::rules::access::{Actor, Role};
use crate::rules::network::{Asset, Network};
use crate::rules::offers::Book;
use crate::values::{Code, ProfileId, QuoteId, name_of};

fn caller(by_ops: bool) -> Actor {
    if by_ops { actor(Role::Ops, "ops") } else { portal() }
}

fn quote(id: &str) -> QuoteId {
    QuoteId(id.parse().unwrap())
}

impl Operator for Desk {
    fn open_town(&mut self, statement: Value, assets: Vec<(String, Value)>) -> Value {
        *self = Self::on(Network::new(
            assets.iter().map(|(id, details)| Asset::new(Code::own(id), parse(details))),
        ));
        self.load_statement(statement);
        let (id, (profile, _)) = (
            ProfileId::generate(),
            try_read(file_of("2025-01-01T00:00Z", 1400..1448), "").unwrap(),
        );
        self.profiles.insert(id, profile);
        json!(id)
    }

    fn apply(&mut self, by_ops: bool, request: &Value) -> Option<String> {
        self.apply_as(&caller(by_ops), request).ok().map(|id| id.to_string())
    }

    fn act(&mut self, by_ops: bool, id: &str, action: &str, body: Value) -> bool {
        let id = quote(id);
        let outcome = match action {
            "accept" => self.act(id, Book::accept, body),
            "cancel" => self.act(id, Book::cancel, body),
            "confirm" => self.act(id, Book::confirm, body),
            "energise" => self.act(id, Book::energise, body),
            "release-hold" => self.act(id, Book::release_hold, body),
            "changes" => self.change_as(&caller(by_ops), id, body),
            "design" => self.design(id, &body),
            _ => {
                self.pay_all(id);
                Ok(())
            }
        };
        outcome.is_ok()
    }

    fn pass_days(&mut self, days: i64) {
        self.pass_days(days);
    }

    fn look(&mut self, id: &str) -> Seen {
        let quote = &self.quotes[&quote(id)];
        Seen {
            status: name_of(&quote.status()),
            is_conditional: quote.is_conditional(),
            revision: quote.revision().into(),
        }
    }

    fn offer(&mut self, id: &str) -> Value {
        Self::offer(self, quote(id))
    }

    fn committed(&mut self, asset: &str) -> Vec<String> {
        self.network.0[&Code::own(asset)]
            .commitments
            .iter()
            .map(|one| one.upgrade.upgrade.to_string())
            .collect()
    }
}

#[test]
fn the_rules_keep_their_promises() {
    run(&mut Desk::sandbox(), 6000);
}
