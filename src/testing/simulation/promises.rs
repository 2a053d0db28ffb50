//! What must hold after every step.

use serde_json::Value;

use super::plant::{Flow, NETWORK, upstream};
use super::{Job, Operator, Seen, Town};

pub(super) fn pence(amount: &Value) -> i64 {
    amount.as_str().unwrap().replace('.', "").parse().unwrap()
}

pub(super) fn list(value: &Value) -> &[Value] {
    value.as_array().map_or(&[], |entries| entries)
}

fn plant_of(id: &Value) -> usize {
    NETWORK.iter().position(|plant| id.as_str().unwrap().ends_with(plant.name)).unwrap()
}

impl<O: Operator> Town<'_, O> {
    fn flow_through(&self, plant: usize, counts: impl Fn(&Job) -> bool) -> Flow {
        let through =
            self.jobs.iter().filter(|job| counts(job) && upstream(job.at).any(|at| at == plant));
        through.fold(Flow::default(), |sum, job| sum.and(job.flow))
    }

    pub(super) fn has_room_for(&self, index: usize) -> bool {
        upstream(self.jobs[index].at).all(|at| {
            NETWORK[at].bears(self.flow_through(at, Job::is_open), NETWORK[at].rating_kva)
        })
    }

    #[track_caller]
    pub(super) fn promise(&self, holds: bool, what: std::fmt::Arguments<'_>) {
        let jobs = || {
            self.jobs.iter().enumerate().map(|(index, job)| {
                let Job { turn, at, flow, upgrades, seen, .. } = job;
                format!(
                    "\n{index}: turn {turn} at {} {flow:?} {upgrades:?} {seen:?}",
                    NETWORK[*at].name
                )
            })
        };
        assert!(
            holds,
            "{what}, at step {} of {}{}",
            self.step,
            self.prefix,
            jobs().collect::<String>()
        );
    }

    /// No statement by an applicant lowers a binding price, unless the offer lists it as an assumption.
    pub(super) fn check_lie(&mut self, id: &str, field: &str, honest: &Value) {
        self.count("lie");
        if self.operator.look(id).revision > 0 {
            let offer = self.operator.offer(id);
            let is_listed = list(&offer["assumptions"]).iter().any(|one| one["field"] == field);
            let saved = pence(&honest["price"]["gross"]) - pence(&offer["price"]["gross"]);
            self.promise(is_listed || saved <= 0, format_args!("a false `{field}` saved {saved}p"));
        }
    }

    /// `moved` is the job that the step was taken on.
    pub(super) fn check(&mut self, moved: Option<usize>) {
        let mut issued = Vec::new();
        for index in 0..self.jobs.len() {
            if self.jobs[index].is_open() || moved == Some(index) {
                let seen = self.operator.look(&self.jobs[index].id);
                let before = std::mem::replace(&mut self.jobs[index].seen, seen);
                issued.extend((before.revision != self.jobs[index].seen.revision).then_some(index));
                if !self.is_careless {
                    self.check_place(index, &before, moved);
                }
            }
        }
        for index in issued {
            let offer = self.operator.offer(&self.jobs[index].id);
            let (job, design) = (&mut self.jobs[index], &offer["inputs"]["design"]);
            job.at = plant_of(&design["assets"][0]);
            job.upgrades = list(&design["reinforces"])
                .iter()
                .map(|one| (plant_of(&one["asset"]), one["upgrade"].as_str().unwrap().into()))
                .collect();
            if !self.is_careless {
                self.check_share(index, &offer);
            }
        }
        moved.inspect(|&index| self.check_money(index));
        if moved.is_none_or(|index| self.jobs[index].seen.status != "offered") {
            (0..NETWORK.len()).for_each(|at| self.check_plant(at));
        }
    }

    /// The load that is contracted never exceeds the plant that is committed.
    fn check_plant(&mut self, at: usize) {
        let (plant, committed) = (&NETWORK[at], self.operator.committed(&self.asset(at)));
        let replacement = plant.largest(&committed);
        replacement.inspect(|_| self.count("replacement"));
        let flow = self.flow_through(at, Job::is_contracted);
        self.promise(
            plant.bears(flow, replacement.map_or(plant.rating_kva, |one| one.1)),
            format_args!("{} carries {flow:?} with {committed:?}", plant.name),
        );
    }

    /// No later application takes capacity from an earlier complete one that keeps its deadlines.
    fn check_place(&mut self, index: usize, before: &Seen, moved: Option<usize>) {
        let could_fit = |at: usize| {
            let (plant, flow) = (
                &NETWORK[at],
                self.flow_through(at, Job::is_contracted).and(self.jobs[index].flow),
            );
            plant.bears(
                flow,
                plant.replacements.last().map_or(plant.rating_kva, |largest| largest.1),
            )
        };
        let is_hopeless = self.jobs[index].is(&["awaiting_design"])
            && !upstream(self.jobs[index].at).all(could_fit);
        self.jobs[index].has_forfeited |= is_hopeless
            || (self.jobs[index].seen.is_doubted && self.jobs[index].is(&["awaiting_design"]));
        let job = &self.jobs[index];
        let loses = job.is(&["withdrawn", "unsuccessful"])
            || (job.seen.is_conditional && !before.is_conditional);
        let is_by_later = moved.is_some_and(|other| self.jobs[other].turn > job.turn);
        self.promise(
            job.has_forfeited || !(loses && (job.had_room || is_by_later)),
            format_args!("job {index} lost its place, on a step of {moved:?}"),
        );
        let (status, is_conditional) = (job.seen.status.clone(), job.seen.is_conditional);
        self.count(if is_conditional { "conditional" } else { &status });
    }

    /// Each job that relies on an upgrade pays its capacity's share, whether it is committed or built.
    fn check_share(&mut self, index: usize, offer: &Value) {
        let (at, lines) = (self.jobs[index].at, list(&offer["charge"]["lines"]));
        let (plant, committed) = (&NETWORK[at], self.operator.committed(&self.asset(at)));
        let (job, is_drafted) = (&self.jobs[index], offer["inputs"]["plan"].is_object());
        let says =
            |line: &&Value, words: &str| line["description"].as_str().unwrap().contains(words);
        if job.had_room && !job.has_forfeited && is_drafted {
            let pays =
                !job.upgrades.is_empty() || lines.iter().any(|line| says(&line, "committed"));
            self.promise(
                !pays,
                format_args!("job {index} had room, and pays for later jobs' upgrades"),
            );
            return self.count("had room");
        }
        let own = job.upgrades.iter().filter(|one| one.0 == at).map(|one| &one.1);
        let Some((name, rating_kva, pounds)) = plant.largest(own.clone().chain(&committed)) else {
            return;
        };
        let before = self.flow_through(at, |other| {
            other.turn <= job.turn && other.is_open() && !other.is(&["awaiting_design"])
        });
        // The Regulations exempt built works that the operator funded, as it does for demand.
        let generates = |job: &Job| job.request["connection"]["kind"] == "generation";
        let is_exempt = self
            .jobs
            .iter()
            .any(|other| other.is(&["energised"]) && other.at == at && !generates(other));
        let is_plain = own.clone().all(|own| own == name) && committed.len() + own.count() == 1;
        if generates(job) && is_plain && !is_exempt && plant.overloaded_by_export(before) {
            let shares = lines.iter().filter(|line| {
                line["work"] == "reinforcement" || line["kind"] == "second_comer_payment"
            });
            let paid: i64 = shares.map(|line| pence(&line["customer_pays"])).sum();
            let due = (pounds * 200 * job.flow.export_kva + rating_kva) / (2 * rating_kva);
            self.promise(
                paid == due,
                format_args!("job {index} pays {paid}p of {name}, and not {due}p: {lines:?}"),
            );
            self.count("share");
        }
    }
}
