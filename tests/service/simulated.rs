//! The simulation, through HTTP. Each call goes to the other of two replicas.

use jiff::{SignedDuration, Timestamp};

use crate::harness::*;
use crate::simulation::{Operator, Seen, run};

struct Replicas {
    /// For each replica, an applicant and ops.
    clients: [[Client; 2]; 2],
    now: Timestamp,
}

impl Replicas {
    fn next(&mut self, by_ops: bool) -> Client {
        self.clients.swap(0, 1);
        self.clients[0][usize::from(by_ops)].clone()
    }
}

fn allowed(reply: &Reply) -> Option<Value> {
    (![409, 422].contains(&reply.status)).then(|| reply.ok())
}

impl Operator for Replicas {
    fn open_town(&mut self, statement: Value, assets: Vec<(String, Value)>) -> Value {
        let ops = self.next(true);
        ops.load_statement(statement);
        for (id, details) in assets {
            ops.put(&format!("/assets/{id}"), details).ok();
        }
        let rows = (0..24)
            .map(|hour| format!("2025-01-01 {hour:02}:00,1400\n2025-01-01 {hour:02}:30,1450\n"));
        ops.send("POST", "/profiles", format!("time,kVA\n{}", rows.collect::<String>())).ok()["id"]
            .take()
    }

    fn apply(&mut self, by_ops: bool, request: &Value) -> Option<String> {
        let request = with(
            request.clone(),
            if by_ops { json!({"organisation": "portal"}) } else { json!({}) },
        );
        allowed(&self.next(by_ops).post("/quotes", request)).map(|quote| text(&quote["id"]).into())
    }

    fn act(&mut self, by_ops: bool, id: &str, action: &str, body: Value) -> bool {
        let (client, quote) = (self.next(by_ops), json!({"id": id}));
        match action {
            "redesign" => {
                allowed(&client.put(&path(&quote, "/design?reason=A+mistake"), body)).is_some()
            }
            "design" => allowed(&client.put(&path(&quote, "/design"), body)).is_some(),
            _ => allowed(&client.act(&quote, action, body)).is_some(),
        }
    }

    fn mend(&mut self, _: &str, target: &str, action: &str, body: Value) -> bool {
        let area = if action == "reversal" { "payments" } else { "invoices" };
        allowed(&self.next(true).post(&format!("/{area}/{target}/{action}"), body)).is_some()
    }

    fn account(&mut self, id: &str) -> (Value, Value) {
        let ops = self.next(true);
        let invoices = ops.get(&format!("/quotes/{id}")).ok()["invoices"].take();
        let paid = invoices.as_array().unwrap().iter().filter(|one| pence(&one["paid"]) > 0);
        let payments = paid
            .flat_map(|one| ops.list(&invoice_path(one, "/payments")).as_array().unwrap().clone());
        let payments = payments.collect();
        (invoices, payments)
    }

    fn pass_days(&mut self, days: i64) {
        self.now += SignedDuration::from_hours(24 * days);
        self.next(true).set_clock(&self.now.to_string());
    }

    fn look(&mut self, id: &str) -> Seen {
        let ops = self.next(true);
        let quote = ops.get(&format!("/quotes/{id}")).ok();
        let revision = quote["offer"]["revision"]
            .as_u64()
            .unwrap_or_else(|| each(&ops.list(&path(&quote, "/offers")), "revision").len() as u64);
        Seen {
            status: text(&quote["status"]).into(),
            is_conditional: each(&quote["queue"], "conditional").contains(&&json!(true)),
            revision,
            is_doubted: quote["design_needs"].to_string().contains("Ops must confirm"),
        }
    }

    fn offer(&mut self, id: &str) -> Value {
        self.next(true).get(&format!("/quotes/{id}")).ok()["offer"].take()
    }

    fn committed(&mut self, asset: &str) -> Vec<String> {
        let asset = self.next(true).get(&format!("/assets/{asset}")).ok();
        each(&asset["commitments"], "upgrade")
            .into_iter()
            .map(|one| text(&one["upgrade"]).into())
            .collect()
    }
}

#[test]
fn two_replicas_keep_the_promises_and_the_money_balances() {
    let app = App::start();
    let replica = app.replica();
    let callers = |ops: &Client| [ops.as_role("portal", "portal"), ops.clone()];
    run(
        &mut Replicas {
            clients: [callers(&app), callers(&replica)],
            now: "2026-03-02T12:00:00Z".parse().unwrap(),
        },
        900,
    );

    let invoices = app.list("/invoices");
    assert!(
        each(&invoices, "number")
            .into_iter()
            .zip(1..)
            .all(|(number, expected)| *number == expected)
    );
    let total = |field| each(&invoices, field).into_iter().map(pence).sum::<i64>();
    assert_eq!(
        total("gross") - total("paid") + total("refunded"),
        total("outstanding") - total("refund_due")
    );
}
