//! The simulation, against the rules alone.

use serde_json::{Value, json};

use super::desk::{Desk, actor, portal};
use super::parse;
use super::profiles::{file_of, try_read};
use super::simulation::{Operator, Seen, run};
use crate::rules::access::{Actor, Role};
use crate::rules::billing::Payment;
use crate::rules::network::{Asset, Network};
use crate::rules::offers::{Book, Scope};
use crate::values::{Code, InvoiceId, PaymentId, ProfileId, Prose, QuoteId, name_of};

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
            "redesign" => {
                let (design, why) = (parse(&body), Prose::own("A mistake"));
                let scope =
                    Scope { offer_of: Some(id), ..Scope::of_quote(id) }.with_design(Some(&design));
                self.take(scope, |book| book.design(id, &design, Some(&why)))
            }
            "withdraw" => self.act(id, Book::withdraw, body),
            "reinstate" => self.act(id, Book::reinstate, body),
            "stages" => self.act(id, Book::stage_payments, body),
            "transfer" => self.act(id, Book::transfer, body),
            "disconnect" => self.act(id, Book::disconnect, body),
            "settlement" => self.act(id, Book::settle_costs, body),
            _ => panic!("no action `{action}`"),
        };
        outcome.is_ok()
    }

    fn mend(&mut self, id: &str, target: &str, action: &str, body: Value) -> bool {
        let (id, target) = (quote(id), target.parse().unwrap());
        let (scope, invoice) =
            (Scope { offer_of: Some(id), ..Scope::of_quote(id) }, InvoiceId(target));
        let outcome = self.take(scope, |book| match action {
            "payments" => book.pay(id, invoice, &parse(&body)).map(drop),
            "refunds" => book.refund(id, invoice, &parse(&body)).map(drop),
            "reissue" => book.reissue_invoice(id, invoice, &parse(&body)),
            _ => book.reverse(id, PaymentId(target), &parse(&body)).map(drop),
        });
        outcome.is_ok()
    }

    fn account(&mut self, id: &str) -> (Value, Value) {
        let invoices = self.invoices_of(quote(id));
        let is_own = |payment: &&Payment| invoices.iter().any(|one| one.id == payment.invoice_id);
        (json!(invoices), json!(Vec::from_iter(self.payments.iter().filter(is_own))))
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
            is_doubted: quote.design_needs.concat().contains("Ops must confirm"),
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
