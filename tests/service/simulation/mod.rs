//! Random steps against two real replicas, each checked against a model that shares no code with them.
//!
//! `GRIDQUOTE_SIMULATION_STEPS` and `GRIDQUOTE_SIMULATION_SEED` make other runs.

mod model;

use std::collections::{BTreeMap, BTreeSet};

use fastrand::Rng;
use jiff::ToSpan;
use model::{ASSETS, Model, PRICE};

use crate::harness::*;

struct Simulation {
    random: Rng,
    model: Model,
    quotes: Vec<Value>,
    histories: BTreeMap<usize, Vec<Value>>,
    paid_pence: i64,
    seen: BTreeSet<&'static str>,
}

impl Simulation {
    fn set_spare(&mut self, client: &Client, asset: usize, kva: u32) {
        let kva = kva.max(self.model.promised(asset));
        let parent = (asset > 0).then_some(ASSETS[0]);
        let reply = client.put_asset(ASSETS[asset], kva, json!({"parent": parent}));
        expect(&reply, self.model.set_spare(asset, kva));
    }

    /// Mostly an offer for which the step makes sense, and sometimes any.
    fn pick(&mut self, statuses: &[&str]) -> Option<usize> {
        let any = self.random.u8(..8) == 0;
        let offers = self.model.offers.iter().enumerate();
        let fitting: Vec<_> = offers
            .filter(|(_, offer)| any || statuses.contains(&offer.status))
            .map(|(index, _)| index)
            .collect();
        self.random.choice(fitting)
    }

    fn step(&mut self, client: &Client) -> Option<()> {
        match self.random.u8(..20) {
            0..6 => {
                let (asset, kva) = (self.random.usize(..3), self.random.u32(2..9) * 100);
                let reply = client.post("/quotes", claim(ASSETS[asset], kva, json!({})));
                self.quotes.extend(expect(&reply, self.model.apply(asset, kva)));
            }
            6..10 => {
                let index = self.pick(&["offered"])?;
                expect(&client.sign(&self.quotes[index]), self.model.sign(index));
            }
            10..14 => {
                let (index, pounds) =
                    (self.pick(&["awaiting_payment"])?, PRICE / self.random.i64(1..3));
                let reply =
                    client.pay(client.read(&self.quotes[index])["invoices"].get(0)?, pounds);
                self.paid_pence += pence(&expect(&reply, self.model.pay(index, pounds))?["amount"]);
            }
            14..17 => {
                let index =
                    self.pick(&["accepted", "awaiting_payment", "conditionally_accepted"])?;
                expect(
                    &client.act(&self.quotes[index], "cancel", json!({})),
                    self.model.cancel(index),
                );
            }
            17 => {
                let (asset, kva) = (self.random.usize(..3), self.random.u32(5..25) * 100);
                self.set_spare(client, asset, kva);
            }
            _ => {
                self.model.pass_to(self.model.today + self.random.i32(1..25).days());
                client.set_clock(&format!("{}T12:00:00Z", self.model.today));
            }
        }
        Some(())
    }

    /// An offer that has ended is looked at once more, and again at the very end.
    fn compare(&mut self, client: &Client, all: bool) {
        for (index, offer) in self.model.offers.iter().enumerate() {
            if !all && !offer.is_open() && self.quotes[index]["status"] == offer.status {
                continue;
            }
            let quote = client.read(&self.quotes[index]);
            let queue = quote["queue"]
                .as_array()
                .unwrap()
                .iter()
                .map(|place| json!([place["asset"], place["position"], place["conditional"]]));
            assert_eq!(
                json!([
                    quote["status"],
                    quote["offer"]["valid_until"],
                    quote["pay_by"],
                    queue.collect::<Vec<_>>()
                ]),
                json!([offer.status, offer.valid_until, offer.pay_by, self.model.places(index)]),
                "{} on {}",
                quote["reference"],
                self.model.today
            );
            assert_eq!(quote["offer"]["charge"], self.quotes[index]["offer"]["charge"]);
            if all || quote != self.quotes[index] {
                let history = client.list(&path(&quote, "/events")).as_array().unwrap().clone();
                assert!(history.starts_with(
                    &self.histories.insert(index, history.clone()).unwrap_or_default()
                ));
            }
            self.seen.insert(offer.status);
            self.quotes[index] = quote;
        }
        assert!(self.model.is_within_capacity());
    }

    fn audit_money(&self, client: &Client) {
        let invoices = client.list("/invoices");
        assert!(
            each(&invoices, "number")
                .into_iter()
                .zip(1..)
                .all(|(number, expected)| *number == expected)
        );
        let total = |field| each(&invoices, field).into_iter().map(pence).sum::<i64>();
        let owing = self
            .model
            .offers
            .iter()
            .filter(|offer| matches!(offer.status, "accepted" | "awaiting_payment"));
        assert_eq!(
            (total("gross"), total("paid")),
            (owing.count() as i64 * PRICE * 100, self.paid_pence)
        );
        assert_eq!(total("gross") - total("paid"), total("outstanding") - total("refund_due"));
    }
}

#[track_caller]
fn expect(reply: &Reply, is_allowed: bool) -> Option<Value> {
    assert_eq!(reply.status == 409, !is_allowed, "{}", reply.text());
    is_allowed.then(|| reply.ok())
}

#[test]
fn the_service_agrees_with_the_model() {
    let setting = |name, usual| std::env::var(name).map_or(usual, |value| value.parse().unwrap());
    let app = App::start();
    let replicas: [&Client; 2] = [&app, &app.replica()];
    let mut simulation = Simulation {
        random: Rng::with_seed(setting("GRIDQUOTE_SIMULATION_SEED", 22)),
        model: Model::new(jiff::civil::date(2026, 3, 2), |year| {
            app.get(&format!("/bank-holidays?year={year}")).ok()["england_wales"].take()
        }),
        quotes: Vec::new(),
        histories: BTreeMap::new(),
        paid_pence: 0,
        seen: BTreeSet::new(),
    };
    for (asset, kva) in [2000, 1200, 1200].into_iter().enumerate() {
        simulation.set_spare(&app, asset, kva);
    }
    for step in 0..setting("GRIDQUOTE_SIMULATION_STEPS", 400) as usize {
        simulation.step(replicas[step % 2]);
        simulation.compare(replicas[(step + 1) % 2], false);
    }
    simulation.compare(&app, true);
    simulation.audit_money(&app);
    assert_eq!(simulation.seen.len(), 8, "some states were never reached: {:?}", simulation.seen);
}
