//! Random jobs and steps, held to five promises by a model that knows only ratings and loads.
//!
//! It shares no code with the service, and drives both the rules in memory and two real replicas.
//! `GRIDQUOTE_SIMULATION_STEPS` and `GRIDQUOTE_SIMULATION_SEED` make other runs.

mod corrections;
mod jobs;
mod plant;
mod promises;

use std::collections::BTreeMap;

use fastrand::Rng;
use plant::{Flow, NETWORK};
use serde_json::{Value, json};

use super::with;

/// Each town starts empty, so that its network keeps filling up.
const STEPS_IN_A_TOWN: u64 = 100;

/// The service, as its callers see it.
pub trait Operator {
    /// Registers the assets, and gives the id of a measured profile.
    fn open_town(&mut self, statement: Value, assets: Vec<(String, Value)>) -> Value;
    /// Gives the quote's id, unless the application is refused.
    fn apply(&mut self, by_ops: bool, request: &Value) -> Option<String>;
    /// `action` is a route's last word, or `redesign`. Says whether it was allowed.
    fn act(&mut self, by_ops: bool, id: &str, action: &str, body: Value) -> bool;
    /// Takes a `payments`, `reissue` or `refunds` step on an invoice, or a `reversal` on a payment.
    fn mend(&mut self, id: &str, target: &str, action: &str, body: Value) -> bool;
    /// A quote's invoices, and their payments.
    fn account(&mut self, id: &str) -> (Value, Value);
    fn pass_days(&mut self, days: i64);
    fn look(&mut self, id: &str) -> Seen;
    fn offer(&mut self, id: &str) -> Value;
    /// The names of the upgrades that are committed.
    fn committed(&mut self, asset: &str) -> Vec<String>;
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Seen {
    pub status: String,
    pub is_conditional: bool,
    pub revision: u64,
    /// It has been told that it waits for ops to confirm one of its facts.
    pub is_doubted: bool,
}

#[derive(Debug, Default)]
struct Job {
    id: String,
    request: Value,
    /// The step at which it last asked for more.
    turn: u64,
    /// The nearest plant that it loads: the site's, and then its offer's.
    at: usize,
    flow: Flow,
    /// The plant, and the replacement that its offer names.
    upgrades: Vec<(usize, String)>,
    seen: Seen,
    /// Ops would see through it, so it holds no promise and is never confirmed.
    is_false: bool,
    /// On its turn, the plant as it stood had room for it and for everyone before it.
    had_room: bool,
    /// While it waited, ops released its hold, a fact of it was not trusted, or no upgrade could have made it fit.
    has_forfeited: bool,
    /// The pence that it has paid, less refunds and reversals.
    banked: i64,
    /// It has made a major change, which costs the offer expenses again.
    pays_twice: bool,
}

impl Job {
    fn is(&self, statuses: &[&str]) -> bool {
        statuses.contains(&&*self.seen.status)
    }

    fn is_contracted(&self) -> bool {
        self.is(&["accepted", "energised"])
    }

    fn is_open(&self) -> bool {
        self.is_contracted()
            || self.is(&[
                "awaiting_design",
                "offered",
                "conditionally_accepted",
                "awaiting_payment",
            ])
    }
}

struct Town<'a, O> {
    operator: &'a mut O,
    random: Rng,
    /// Most of a town's jobs are alike, so that they meet.
    fashion: (usize, u8),
    /// Ops correct things here. That may move anyone, so only capacity and money are checked.
    is_careless: bool,
    prefix: String,
    profile: Value,
    jobs: Vec<Job>,
    step: u64,
    /// How often each thing worth testing has come about.
    counts: &'a mut BTreeMap<String, u32>,
}

impl<O: Operator> Town<'_, O> {
    fn asset(&self, at: usize) -> String {
        format!("{}{}", self.prefix, NETWORK[at].name)
    }

    fn count(&mut self, what: &str) {
        *self.counts.entry(what.into()).or_default() += 1;
    }

    fn pick(&mut self, statuses: &[&str]) -> Option<usize> {
        self.random.choice(Vec::from_iter(
            (0..self.jobs.len()).filter(|&index| self.jobs[index].is(statuses)),
        ))
    }

    fn apply(&mut self) -> Option<usize> {
        let sort =
            if self.random.u8(..3) == 0 { jobs::sort(&mut self.random) } else { self.fashion };
        let (at, connection) = jobs::wanted(&mut self.random, sort);
        let (asset, is_on_feeder) = (self.asset(at), NETWORK[at].level == "hv_network");
        let mut request =
            jobs::application(&format!("{}{}", self.prefix, self.step), &asset, connection);
        let (by_ops, mut told) = (self.random.u8(..3) == 0, None);
        if by_ops
            && is_on_feeder
            && (self.random.bool() || request["connection"]["kind"] == "demand")
        {
            request["design"] = jobs::design(&mut self.random, at, &asset);
            if request["connection"]["kind"] == "demand"
                && request["design"]["reinforces"].is_array()
            {
                request = with(request, jobs::curtailable(&self.profile));
            }
        } else if !by_ops && request["connection"]["kind"] == "generation" && self.random.bool() {
            let estimate = self
                .operator
                .apply(true, &with(request.clone(), json!({"kind": "budget_estimate"})))?;
            let honest = (self.operator.look(&estimate).revision > 0)
                .then(|| self.operator.offer(&estimate));
            let (field, change, is_false) = jobs::lie(
                &mut self.random,
                &self.prefix,
                jobs::flow_of(&request["connection"]).export_kva,
            );
            (request, told) = (with(request, change), Some((field, honest, is_false)));
        }
        let id = self.operator.apply(by_ops, &request)?;
        if let Some((field, Some(honest), _)) = &told {
            self.check_lie(&id, field, honest);
        }
        if request["curtailable"].is_object() {
            self.count("curtailable");
        }
        let is_false = told.is_some_and(|(_, _, is_false)| is_false);
        let at = if request["site"]["asset"] == asset { at } else { 0 };
        self.jobs.push(Job { id, at, request, is_false, ..Job::default() });
        self.take_turn(self.jobs.len() - 1);
        Some(self.jobs.len() - 1)
    }

    fn take_turn(&mut self, index: usize) {
        let job = &mut self.jobs[index];
        let site = NETWORK.iter().position(|plant| {
            job.request["site"]["asset"].as_str().is_some_and(|id| id.ends_with(plant.name))
        });
        (job.turn, job.flow, job.at) =
            (self.step, jobs::flow_of(&job.request["connection"]), site.unwrap());
        job.seen.status = "awaiting_design".into();
        (job.seen.is_conditional, job.upgrades, job.has_forfeited) = (false, Vec::new(), false);
        self.jobs[index].had_room = !self.jobs[index].is_false && self.has_room_for(index);
    }

    fn change(&mut self, index: usize) -> Option<()> {
        let mut request = self.jobs[index].request.clone();
        let is_major = self.random.bool() && request["connection"]["domestic"] != true;
        for field in ["import_kva", "export_kva"] {
            if let Some(kva) = request["connection"][field].as_i64().filter(|_| is_major) {
                request["connection"][field] = (kva + 50).into();
            }
        }
        request["site"]["cable"] = jobs::route(self.random.u32(20..90));
        let change = json!({"connection": request["connection"], "site": request["site"]});
        self.operator.act(false, &self.jobs[index].id, "changes", change).then_some(())?;
        self.jobs[index].request = request;
        self.jobs[index].pays_twice |= is_major;
        is_major.then(|| self.take_turn(index))
    }

    /// Gives the job that it was taken on.
    fn take_step(&mut self) -> Option<usize> {
        if self.is_careless && self.random.u8(..3) == 0 {
            return self.correct();
        }
        let waiting = ["awaiting_design"];
        let (statuses, by_ops, action): (&[&str], _, _) = match self.random.u8(..32) {
            0..8 => return self.apply(),
            8..13 => (&["offered"], false, "accept"),
            13..18 => (&["awaiting_payment"], true, "pay"),
            18..22 => (&waiting, true, "confirm"),
            22 => (&waiting, true, "design"),
            23..26 => (&["offered", "awaiting_design"], false, "changes"),
            26..28 => (
                &["accepted", "offered", "awaiting_payment", "conditionally_accepted"],
                false,
                "cancel",
            ),
            28..30 => (&["accepted"], true, "energise"),
            30 => (&waiting, true, "release-hold"),
            _ => {
                self.operator.pass_days(self.random.i64(1..25));
                return None;
            }
        };
        let index = self.pick(statuses)?;
        let (id, at) = (self.jobs[index].id.clone(), self.jobs[index].at);
        match action {
            "changes" => _ = self.change(index),
            "pay" => _ = self.pay(index),
            "confirm" | "design" if self.jobs[index].is_false => {
                _ = self.operator.act(true, &id, "cancel", json!({}))
            }
            "design" if NETWORK[at].level != "hv_network" => {}
            "design" => {
                let design = jobs::design(
                    &mut self.random,
                    at,
                    &format!("{}{}", self.prefix, NETWORK[at].name),
                );
                self.operator.act(true, &id, action, design);
            }
            _ => {
                let body =
                    if action == "accept" { json!({"signed_by": "A director"}) } else { json!({}) };
                let is_done = self.operator.act(by_ops, &id, action, body);
                self.jobs[index].has_forfeited |= is_done && action == "release-hold";
            }
        }
        Some(index)
    }
}

/// Fails if a promise is broken, or if the run never put one to the test.
pub fn run(operator: &mut impl Operator, usual_steps: u64) {
    let setting = |name, usual| std::env::var(name).map_or(usual, |value| value.parse().unwrap());
    let (seed, mut counts) = (setting("GRIDQUOTE_SIMULATION_SEED", 22), BTreeMap::new());
    for number in 0..setting("GRIDQUOTE_SIMULATION_STEPS", usual_steps).div_ceil(STEPS_IN_A_TOWN) {
        let prefix = format!("t{number}-");
        let assets = NETWORK
            .iter()
            .map(|plant| (format!("{prefix}{}", plant.name), plant.entry(&prefix)))
            .collect();
        // With no exception for small jobs, every rating binds every job.
        let statement = json!({"automatic_design": {"diversity": [], "small_jobs": null}, "staged_payments_above": 0});
        let profile = operator.open_town(statement, assets);
        let mut random = Rng::with_seed(seed << 32 | number);
        let mut town = Town {
            operator,
            fashion: jobs::sort(&mut random),
            random,
            is_careless: number % 3 == 2,
            prefix,
            profile,
            jobs: Vec::new(),
            step: 0,
            counts: &mut counts,
        };
        for step in 0..STEPS_IN_A_TOWN {
            town.step = step;
            let moved = town.take_step();
            town.check(moved);
        }
    }
    for what in [
        "conditional",
        "curtailable",
        "energised",
        "had room",
        "lie",
        "replacement",
        "share",
        "withdrawn",
        "reversal",
        "reissue",
        "reinstate",
        "revise",
        "reduce",
        "stages",
        "transfer",
        "withdraw",
    ] {
        assert!(counts.contains_key(what), "the run never met `{what}`: {counts:?}");
    }
}
