//! Makes a plan of the scheme that the search found, and says what else it met.

use std::collections::BTreeSet;
use std::rc::Rc;

use rust_decimal::dec;

use super::base::{Base, Solved};
use super::choices::unknown;
use super::scheme::{Plant, Scheme};
use super::search::{Found, Search};
use super::{Siting, StudiedCase};
use crate::rules::charging::{Driver, Section, service_kva};
use crate::rules::design::brief::BOTH_DIRECTIONS;
use crate::rules::design::plan::{NetworkWork, Part, cost_of};
use crate::rules::design::{Candidate, Costed, NoScheme, Plan, Study};

use crate::rules::mains::*;
use crate::rules::network::UpgradeWorks;
use crate::rules::statement::{Category, Range};
use crate::values::{Code, Direction, Kva, Line, Money, Number, Voltage};

const MOST_REJECTED: usize = 25;

impl<'a> Search<'a> {
    pub fn conclude(mut self) -> (Result<Costed, NoScheme>, Study) {
        let (best, mut study) = (self.run(), Study::default());
        let (best, stopped_by) = self.with_any_remedy(best);
        study.needs.extend(stopped_by.map(|breach| {
            format!("The network is outside its limits already, and this job would make that worse: {}. A designer must agree the remedy, which the operator pays for.", breach.foretell())
        }));
        let best = best.map(|best| self.clear_of_queues(best));
        // One order of phases at each tap is enough to show why it was passed over.
        self.rejected
            .dedup_by(|a, b| Rc::ptr_eq(&a.0.tap, &b.0.tap) && Rc::ptr_eq(&a.0.plant, &b.0.plant));
        let rejected = self.rejected.iter().take(MOST_REJECTED);
        study.candidates =
            rejected.map(|(scheme, breach)| self.candidate(scheme, breach)).collect();
        let outcome = match (best, &self.doubt) {
            (Some(best), doubt) => {
                study.candidates.extend(
                    self.infeasible.clone().map(|why| Candidate::rejected(Voltage::Lv, why)),
                );
                let doubt =
                    doubt.as_ref().filter(|(_, at_least, _)| *at_least < best.scheme.cost());
                study.needs.extend(doubt.map(|(missing, ..)| {
                    format!("Another scheme might be cheaper, but {missing}.")
                }));
                self.plan(best, &mut study)
            }
            (None, Some((missing, _, substation))) => {
                substation.inspect(|&substation| self.show(substation, None, &mut study));
                Err(unknown(missing))
            }
            (None, None) => {
                let why = self.rejected.first().map(|(scheme, breach)| {
                    self.show(
                        scheme.tap.substation,
                        Some(self.choices.addition(scheme)),
                        &mut study,
                    );
                    let or = if self.ceiling < Money::LIMIT {
                        " for less than a new substation"
                    } else {
                        ""
                    };
                    format!(
                        "no reinforcement keeps every limit{or}. With the cheapest scheme, {}",
                        breach.foretell()
                    )
                });
                let dearer = || "every scheme costs more than a new substation".into();
                Err(NoScheme::Infeasible(why.or(self.infeasible.clone()).unwrap_or_else(dearer)))
            }
        };
        (outcome, study)
    }

    /// A job is stopped if its own cheapest works would worsen a limit that was broken already. The customer
    /// is not made to build around that fault, so the scheme is then those works with a remedy. This also
    /// gives the limit that stopped it.
    ///
    /// It is not stopped if a sound feeder serves it, or if another phase, a larger cable or a longer
    /// service keeps it within the tolerance.
    fn with_any_remedy(&mut self, best: Option<Found<'a>>) -> (Option<Found<'a>>, Option<Measure>) {
        let inherited = self.rejected.iter().find(|(_, breach)| breach.is_inherited());
        let Some((stopped, breach)) =
            inherited.map(|(scheme, breach)| (scheme.tap.clone(), *breach))
        else {
            return (best, None);
        };
        let Some(found) = best else { return (self.run_at(stopped), Some(breach)) };
        let (tap, job) = (&found.scheme.tap, self.choices.addition(&found.scheme));
        let is_elsewhere = tap.substation != stopped.substation
            || (breach.feeder.is_some()
                && !job.works.is_new_feeder
                && found.family.base.layout.feeder_of(&job) != breach.feeder);
        let is_reinforced = !job.works.reinforcement.is_empty();
        if is_elsewhere
            || (!is_reinforced && (Rc::ptr_eq(tap, &stopped) || job.works.main().is_none()))
        {
            (Some(found), None)
        } else if is_reinforced && Rc::ptr_eq(tap, &stopped) {
            (Some(found), Some(breach))
        } else {
            (self.run_at(stopped).or(Some(found)), Some(breach))
        }
    }

    /// Another phase costs the same, and may spare the job a queue.
    fn clear_of_queues(&mut self, best: Found<'a>) -> Found<'a> {
        let (choices, base, live) =
            (self.choices, best.family.base, &self.choices.substation(&best.scheme.tap).live);
        let mut others = if live.is_empty() {
            Vec::new()
        } else {
            choices.phases(&best.scheme.tap, best.family.sketch)
        };
        others.retain(|&phases| phases != best.scheme.phases);
        let is_clear = |job: &Addition| base.layout.clash(live, job).is_none();
        if others.is_empty() || is_clear(&choices.addition(&best.scheme)) {
            return best;
        }
        let other = others.into_iter().find_map(|phases| {
            let scheme = Scheme { phases, ..best.scheme.clone() };
            let job = choices.addition(&scheme);
            Some(Found {
                solved: base.study(&job).ok().filter(|_| is_clear(&job))?,
                scheme,
                family: best.family.clone(),
            })
        });
        other.unwrap_or(best)
    }

    fn candidate(&self, scheme: &Scheme<'_>, breach: &Measure) -> Candidate {
        let laid = scheme.extension.cables.iter().map(Laid::describe);
        let works = self.choices.addition(scheme).works;
        Candidate {
            works: laid
                .chain(
                    (works.is_new_feeder && works.tee.is_none())
                        .then(|| "A new feeder from the substation".into()),
                )
                .chain([format!("On phases {}", works.phases)])
                .chain(works.changes().map(Change::describe))
                .collect(),
            limit: Some(breach.limit),
            would_cost: Some(scheme.cost()),
            point_of_connection: Some(point_of_connection(&works)),
            ..Candidate::rejected(Voltage::Lv, breach.foretell())
        }
    }

    fn studied(&self, substation: usize, job: Option<Addition>) -> StudiedCase {
        StudiedCase::new(self.choices, &self.choices.survey.substations[substation], job)
    }

    /// Puts a case that fails in the study, for a designer to look at.
    fn show(&self, substation: usize, job: Option<Addition>, study: &mut Study) {
        let case = study.case.insert(self.studied(substation, job));
        let (layout, supply) =
            case.layout(&self.choices.survey.substations[substation].mains, self.choices.standards);
        if let Some(mut case) = Case::new(layout) {
            let measures = case.measures(supply);
            [study.checks, _] = case.checks(measures, supply);
        }
    }

    fn plan(
        &self,
        Found { family, scheme, solved }: Found<'a>,
        found: &mut Study,
    ) -> Result<Costed, NoScheme> {
        let (brief, scheme, substation) =
            (self.choices.brief, &scheme, self.choices.substation(&scheme.tap));
        let (mut job, Solved { mut case, supply }) = (self.choices.addition(scheme), solved);
        found.case = Some(self.studied(scheme.tap.substation, Some(job.clone())));
        let unrated =
            family.way.unrated(scheme.overlay.as_ref().map_or(&[], |overlay| &overlay.stretches));
        if !unrated.is_empty() {
            let codes = Vec::from_iter(
                unrated
                    .iter()
                    .map(|code| code.map_or("no line code".into(), |code| format!("`{code}`"))),
            );
            found.needs.push(format!(
                "A rating is missing for cables that would carry the job ({}). Give it in the model, or in the statement's `ratings_amps`.",
                codes.join(", ")
            ));
        }

        let mut plan = Plan {
            upgrades: scheme.plant.upgrades.clone(),
            asset: Some(substation.chain[0].asset.id.clone()),
            ..scheme.extension.plan.clone()
        };
        plan.parts = merged(&plan.parts);
        let mut sides = BTreeSet::new();
        for Reinforcement { change, shared } in &mut job.works.reinforcement {
            let id = Code::own(format!(
                "section-{}",
                plan.upgrades.len() + plan.network_works.len() + 1
            ));
            let (work, capacity) =
                self.network_work((family.base, scheme), change, id, (&case, supply), &mut sides);
            *shared = Some(UpgradeWorks {
                description: work.description.clone(),
                cost: cost_of(&work.parts, brief.statement).map_err(unknown)?,
                capacity_kva: capacity,
                fault_rating_mva: work.section.equipment_rating_mva,
                above_threshold: None,
            });
            // Nobody pays a share of a remedy, now or later.
            if work.is_remedy {
                *shared = None;
            }
            plan.network_works.push(work);
        }
        let side = sides
            .first()
            .copied()
            .filter(|_| sides.len() == 1)
            .unwrap_or(brief.driver(brief.answerable(&substation.chain, Voltage::Lv), &plan));
        plan.driven_by = Some(side).filter(|&side| side != brief.connection.kind.usual_direction());
        found.needs.extend((sides.len() > 1).then(|| BOTH_DIRECTIONS.into()));
        let mut siting = Siting {
            substation: substation.mains.asset.clone(),
            model_version: substation.mains.version,
            point_of_connection: point_of_connection(&job.works),
            protection: None,
            earlier_mains: substation.earlier_mains(&job.works),
            route: scheme.tap.route.clone(),
            checks: Vec::new(),
            peak_checks: Vec::new(),
            relies_on: self.relied_on(scheme, &job),
            works: Some(job.works),
        };
        siting.record(&mut case, supply, found);
        plan.siting = Some(siting.into());
        let design = plan.design(brief.statement, Range::Likely).map_err(unknown)?;
        Ok(Costed { category: Category::of_design(brief.connection, &design), plan, design })
    }

    /// What would fail without a change is what drives it (Schedule 22, 1.23 to 1.26). `sides` gains the
    /// direction of that. The capacity is the New Network Capacity.
    fn network_work(
        &self,
        (base, scheme): (&Base<'a>, &Scheme<'a>),
        change: &Change,
        id: Code,
        (case, supply): (&Case<'_>, usize),
        sides: &mut BTreeSet<Direction>,
    ) -> (NetworkWork, Kva) {
        let (plant, load) = (&scheme.plant, self.choices.load);
        let transformer_kva = plant.transformer.as_ref().map_or(Kva::ZERO, |(_, new, _)| new.kva);
        let (parts, rating, without) = match change {
            Change::Overlay { cable, .. } => (
                Vec::from_iter(scheme.overlay.iter().flat_map(|overlay| overlay.parts())),
                service_kva(3, cable.rating_amps.0),
                Scheme { overlay: None, ..scheme.clone() },
            ),
            Change::Transformer { .. } => (
                Vec::from_iter(plant.transformer_part()),
                transformer_kva,
                Scheme {
                    plant: Rc::new(Plant { transformer: None, ..Plant::clone(plant) }),
                    ..scheme.clone()
                },
            ),
            Change::Switchgear { .. } => {
                (Vec::from_iter(plant.switchgear_part()), transformer_kva, scheme.clone())
            }
        };
        let solved = base.solve(&self.choices.addition(&without));
        let mut breaches =
            solved.map(|mut solved| solved.case.breaches(solved.supply)).unwrap_or_default();
        let worst = Measure::worst_breach(breaches.iter().copied());
        let is_remedy = breaches.iter().any(Measure::is_inherited);
        // These two turn on no load, and set no capacity.
        breaches.retain(|one| !matches!(one.limit, Criterion::LoopOhms | Criterion::StepPercent));
        sides.extend(breaches.iter().map(|one| one.case));
        // Voltage sets the capacity only where no rating is broken.
        let by_voltage = breaches
            .first()
            .map(|one| one.case)
            .filter(|_| !breaches.iter().any(|one| one.limit.is_thermal()));
        let within_voltage = by_voltage.and_then(|side| case.voltage_capacity(supply, side));
        let capacity =
            within_voltage.map_or(rating, |kva| Kva(figure(kva.max(0.1), 1).0).min(rating));
        let (section, why) = match (change, by_voltage) {
            // Switchgear that only a larger transformer calls for is shared as that is (1.20).
            (Change::Switchgear { fault_amps }, _) if !load.fault_level_mva.0.is_zero() => {
                sides.insert(Direction::Export);
                let rating = Some(Number(service_kva(3, fault_amps.0).0 / dec!(1000)));
                let section = Section::new(id, Driver::FaultLevel);
                (
                    Section {
                        contribution_mva: Some(load.fault_level_mva),
                        equipment_rating_mva: rating,
                        ..section
                    },
                    "fault level",
                )
            }
            (_, Some(Direction::Export)) => {
                let section = Section::new(id, Driver::VoltageRise);
                (
                    Section {
                        voltage_rise_limit_kva: Some(capacity),
                        thermal_capacity_kva: Some(rating),
                        ..section
                    },
                    "voltage rise",
                )
            }
            _ => {
                let why = match change {
                    Change::Switchgear { .. } => "the larger transformer's fault level",
                    _ if by_voltage.is_some() => "voltage drop",
                    _ => worst
                        .filter(|_| breaches.is_empty())
                        .map_or("load", |one| one.limit.label()),
                };
                (Section { capacity_kva: Some(capacity), ..Section::new(id, Driver::Thermal) }, why)
            }
        };
        let reinforces =
            plant.transformer.as_ref().filter(|_| matches!(change, Change::Transformer { .. }));
        let description = Line::own(match is_remedy {
            true => format!("{}, as our network is outside its limits already", change.describe()),
            false => format!("{}, for {why}", change.describe()),
        });
        (
            NetworkWork {
                description,
                section,
                parts,
                reinforces: reinforces.and_then(|(.., named)| named.clone()),
                is_remedy,
            },
            capacity,
        )
    }

    /// The accepted offers' reinforcement that the job would not fit without.
    fn relied_on(&self, scheme: &Scheme<'_>, job: &Addition) -> Vec<Reinforcement> {
        let substation = self.choices.substation(&scheme.tap);
        let mut committed = Vec::<&Reinforcement>::new();
        for one in substation.accepted.iter().flat_map(|offer| &offer.works.reinforcement) {
            committed
                .extend(committed.iter().all(|known| known.change != one.change).then_some(one));
        }
        let is_needed = |one: &&Reinforcement| {
            let without = Layout::new(
                &substation.mains,
                self.choices.standards,
                &substation.accepted,
                Some(&one.change),
            );
            without.clash(&[], job).is_some()
        };
        committed.into_iter().filter(is_needed).cloned().collect()
    }
}

fn point_of_connection(works: &Works) -> Location {
    Location::of(Outlet::of(works).map_or(works.premises_at, |outlet| outlet.at()))
}

/// One line for each cable in each surface, however often a route changes between them.
fn merged(parts: &[Part]) -> Vec<Part> {
    let mut lines = Vec::<Part>::new();
    for part in parts {
        match lines.iter_mut().find(|line| (line.item, line.surface) == (part.item, part.surface)) {
            Some(line) => line.quantity = line.quantity + part.quantity,
            None => lines.push(part.clone()),
        }
    }
    lines
}
