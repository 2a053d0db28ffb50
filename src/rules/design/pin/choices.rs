//! What could be built for a job, and what each part would cost.

use std::rc::Rc;

use rust_decimal::Decimal;
use rust_decimal::prelude::ToPrimitive;

use super::scheme::{Extension, Overlay, OverlayRate, Plant, Scheme, Tap};
use super::survey::{self, MOST_PREMISES};
use super::{Substation, Survey};
use crate::rules::charging::Reinforces;
use crate::rules::design::extension::{self, Laying};
use crate::rules::design::plan::{Part, cost_of};
use crate::rules::design::{Brief, NoScheme, Plan, upgrades};
use crate::rules::flow::{Phases, Point};
use crate::rules::ledger::{Headroom, Load};
use crate::rules::mains::*;
use crate::rules::network::Commitment;
use crate::rules::statement::{RateItem, StandardCable, StandardTransformer, Surface};
use crate::values::{Code, Direction, Kva, Line, Money, Number, Voltage};

pub(super) struct Choices<'a> {
    pub brief: &'a Brief<'a>,
    pub survey: &'a Survey<'a>,
    pub standards: Standards<'a>,
    pub router: Router<'a>,
    pub load: Load,
    /// Those that have a rate, smallest first.
    pub overlays: Vec<OverlayRate<'a>>,
    pub pin: Point,
}

pub(super) fn unknown(missing: impl Into<String>) -> NoScheme {
    NoScheme::Unknown { missing: missing.into(), at_least: Money::ZERO }
}

impl<'a> Choices<'a> {
    pub fn new(
        brief: &'a Brief<'a>,
        survey: &'a Survey<'a>,
        standards: Standards<'a>,
    ) -> Option<Self> {
        let item = match extension::has_service(brief.connection) {
            true => RateItem::SinglePhaseServiceCable,
            false => RateItem::LvMainCable,
        };
        let pence = |surface| {
            let rate = Part { surface: Some(surface), ..Part::units(item, 1, Kva::ZERO) }
                .rate(brief.statement);
            rate.and_then(|rate| (rate.likely.0 * Decimal::ONE_HUNDRED).to_u64())
                .unwrap_or(u32::MAX.into())
        };
        let pin = brief.site.pin()?;
        let router = Router::new(standards.study, pin, &brief.site.route, survey.streets, pence);
        let mut choices = Self {
            brief,
            survey,
            standards,
            router,
            load: brief.load(),
            overlays: Vec::new(),
            pin,
        };
        choices.overlays = choices.overlay_rates().into_iter().flatten().flatten().collect();
        Some(choices)
    }

    pub fn lays_cable(&self) -> bool {
        survey::lays_cable(self.brief.connection)
    }

    pub fn substation(&self, tap: &Tap) -> &'a Substation<'a> {
        &self.survey.substations[tap.substation]
    }

    /// Every place to connect, nearest first, with its substation.
    pub fn places(&self) -> Result<Vec<(usize, Option<Outlet>)>, NoScheme> {
        let (site, substations) = (self.brief.site, self.survey.substations.iter().enumerate());
        if self.brief.connection.exit_points() > MOST_PREMISES {
            return Err(NoScheme::Infeasible(
                "more than 500 premises are not studied at LV".into(),
            ));
        }
        self.mains("overlay", site.designer.as_ref().and_then(|choices| choices.overlay.as_ref()))?;
        if !self.lays_cable() {
            let found = substations
                .filter_map(|(index, one)| Some((index, one.mains.customer_at(self.pin)?.1)));
            let (index, _) = (found.min_by(|a, b| a.1.total_cmp(&b.1)))
                .ok_or_else(|| unknown("no model has a customer within 15 m of `site.location`"))?;
            return Ok(vec![(index, None)]);
        }
        let (from, reach) = (
            site.moved_to().unwrap_or(self.router.start()),
            Survey::reach(site, self.standards.policy),
        );
        let outlets = substations.flat_map(|(index, one)| {
            one.outlets(from, reach).into_iter().map(move |outlet| (index, outlet))
        });
        let mut outlets = Vec::from_iter(outlets);
        outlets.sort_by(|a, b| from.metres_to(a.1.at()).total_cmp(&from.metres_to(b.1.at())));
        outlets.truncate(if site.moved_to().is_some() { 1 } else { usize::MAX });
        if outlets.is_empty() {
            return Err(unknown("no main is in reach of where `site.route` ends"));
        }
        Ok(outlets.into_iter().map(|(index, outlet)| (index, Some(outlet))).collect())
    }

    /// How many cables a new main is tried with. A job on one service has no use for two.
    pub fn cable_counts(&self) -> &'static [u32] {
        if self.lays_cable() && !extension::has_service(self.brief.connection) {
            &[1, 2]
        } else {
            &[1]
        }
    }

    /// Asks for each other substation that could give a scheme for less.
    pub fn widen(&self, cost: Money) {
        let drawn =
            self.brief.site.centre().map_or(0.0, |centre| centre.metres_to(self.router.start()));
        let reach = Survey::reach(self.brief.site, self.standards.policy);
        (self.survey.widen)(&|metres| {
            self.lays_cable() && metres <= reach && self.floor((metres - drawn).max(0.0)) < cost
        });
    }

    /// What no connection could cost less than, at this far or further from where the drawn route ends.
    pub fn floor(&self, metres: f64) -> Money {
        let metres = figure(metres.floor(), 0);
        let laying = Laying {
            longest: metres,
            main_kva: self.standards.study.mains[0].size_kva,
            ..Laying::usual(self.brief.connection, self.standards.policy)
        };
        let cost = |surface: Surface| {
            let plan = extension::laid(self.brief, &[Run { surface, metres }], laying).ok()?;
            cost_of(&plan.parts, self.brief.statement).ok()
        };
        self.router.surfaces().filter_map(cost).min().unwrap_or_default()
    }

    /// The standard mains, or the one that a designer has named in this field.
    fn mains(&self, field: &str, named: Option<&Line>) -> Result<Vec<&'a StandardCable>, NoScheme> {
        let all = &self.standards.study.mains;
        let smallest =
            self.standards.study.margins.map_or(Kva::ZERO, |margins| margins.smallest_main_kva);
        let mains = Vec::from_iter(all.iter().filter(|main| match named {
            Some(name) => main.name.eq_ignore_ascii_case(name),
            None => main.size_kva >= smallest,
        }));
        let names = || Vec::from_iter(all.iter().map(|main| &*main.name)).join(", ");
        Some(mains).filter(|mains| !mains.is_empty()).ok_or_else(|| {
            unknown(format!(
                "`site.designer.{field}` is not one of the statement's mains, which are {}",
                names()
            ))
        })
    }

    fn overlay_rates(
        &self,
    ) -> Result<impl Iterator<Item = Result<OverlayRate<'a>, NoScheme>>, NoScheme> {
        let named = self.brief.site.designer.as_ref().and_then(|choices| choices.overlay.as_ref());
        let rate = |cable: &'a StandardCable| {
            let [metre, joints] = Overlay::parts_of(cable, Decimal::ONE);
            let each_metre = metre.priced(self.brief.statement).map_err(unknown)?.likely;
            let margins = self.standards.study.margins;
            Ok(OverlayRate {
                cable,
                shortest_metres: margins
                    .map(|margins| margins.shortest_overlay_metres)
                    .unwrap_or_default(),
                each_metre,
                joints: cost_of(&[joints], self.brief.statement).map_err(unknown)?,
            })
        };
        Ok(self.mains("overlay", named)?.into_iter().map(rate))
    }

    /// Says why, if no overlay can be priced.
    pub fn check_overlays(&self) -> Result<(), NoScheme> {
        if self.overlays.is_empty() {
            self.overlay_rates()?.try_for_each(|rate| rate.map(drop))
        } else {
            Ok(())
        }
    }

    /// Nothing, if it has no rate.
    pub fn transformer_cost(&self, size: usize) -> Money {
        let part =
            Part::units(RateItem::Transformer, 1, self.standards.study.transformers[size].kva);
        cost_of(&[part], self.brief.statement).unwrap_or_default()
    }

    pub fn tap(
        &self,
        (substation, outlet): (usize, Option<Outlet>),
        in_parallel: u32,
    ) -> Result<Tap, NoScheme> {
        let joint = outlet.as_ref().map(|outlet| outlet.joint);
        let (Brief { connection, site, statement, .. }, Standards { policy, study, .. }) =
            (*self.brief, self.standards);
        let transformer =
            self.survey.substations[substation].mains.transformer_for(joint, self.pin);
        let priced = |plan: Result<Plan, String>, cables| {
            let plan = plan.map_err(NoScheme::Infeasible)?;
            Ok(Rc::new(Extension {
                cost: cost_of(&plan.parts, statement).map_err(unknown)?,
                plan,
                cables,
            }))
        };
        let Some(route) = outlet.as_ref().map(|outlet| self.router.route(outlet.at())) else {
            let kept =
                priced(extension::plan(self.brief, policy, Voltage::Lv, &[], true), Vec::new())?;
            return Ok(Tap {
                substation,
                outlet,
                in_parallel,
                route: None,
                transformer,
                extensions: vec![vec![kept]],
            });
        };
        let named = site.designer.as_ref().and_then(|choices| choices.main.as_ref());
        let mut mains = self.mains("main", named)?;
        let largest = mains[mains.len() - 1].size_kva.times(in_parallel);
        mains.retain(|main| main.size_kva.times(in_parallel) >= connection.size());
        if mains.is_empty() {
            return Err(NoScheme::Infeasible(format!(
                "{} is more than the {largest} that its main is laid for",
                connection.size()
            )));
        }
        // Of two mains at one rate, only the larger is worth laying.
        let rate = |main: &StandardCable| {
            Part {
                surface: Some(study.unknown_surface),
                ..Part::units(RateItem::LvMainCable, 1, main.size_kva)
            }
            .rate(statement)
        };
        mains = Vec::from_iter(
            mains.chunk_by(|a, b| rate(a) == rate(b)).filter_map(|alike| alike.last().copied()),
        );

        let (metres, mut usual) = (route.metres(), Laying::usual(connection, policy));
        if site.moved_to().is_some() {
            usual.longest = metres;
        }
        let mut services = match extension::has_service(connection) {
            true => [usual.service, study.plot_service_metres.min(usual.service)]
                .map(|most| most.min(metres))
                .to_vec(),
            false => vec![Number::default()],
        };
        services.dedup();
        services.drain(..named.map_or(0, |_| services.len() - 1));
        let with = |service: Number, main: &StandardCable| {
            let cables = [
                Laid::main(main, in_parallel, metres - service),
                Laid::service(self.service_cable(), service),
            ];
            let cables = cables.into_iter().filter(|laid| !laid.metres.0.is_zero());
            priced(
                extension::laid(
                    self.brief,
                    &route.runs,
                    Laying { service, main_kva: main.size_kva, in_parallel, ..usual },
                ),
                cables.collect(),
            )
        };
        let row = |&service: &Number| mains.iter().map(|main| with(service, main)).collect();
        let extensions = services.iter().map(row).collect::<Result<_, _>>()?;
        Ok(Tap { substation, outlet, in_parallel, route: Some(route), transformer, extensions })
    }

    fn service_cable(&self) -> &'a StandardCable {
        let connection = self.brief.connection;
        let export =
            Kva(connection.capacity(Direction::Export).0 / Decimal::from(connection.exit_points()));
        let most = survey::peak_of_one(connection, self.standards).max(export);
        self.standards.study.service_for(Kva(most.0 / Decimal::from(connection.phases_needed())))
    }

    /// The service of each plot, if the job is a development on ordinary fuses.
    pub fn plot_service(&self) -> Option<Laid> {
        let connection = self.brief.connection;
        (connection.exit_points() > 1 && connection.fits_small_fuses(connection.phases_needed()))
            .then(|| Laid::service(self.service_cable(), self.standards.study.plot_service_metres))
    }

    /// Each order in which the premises could take the phases at a tap, the likeliest to pass first.
    pub fn phases(&self, tap: &Tap, sketch: &Sketch<'_>) -> Vec<Phases> {
        let (connection, mains) = (self.brief.connection, &self.substation(tap).mains);
        let Some(cable) = tap.outlet.as_ref().map(|outlet| mains.cable(outlet.joint)) else {
            return vec![Phases::ALL];
        };
        let (mut phases, each) =
            (cable.ends[0].phases.to_vec(), connection.phases_needed() as usize);
        let wanted = each * connection.exit_points() as usize;
        if each > phases.len() {
            return Vec::new();
        } else if wanted.is_multiple_of(phases.len()) {
            return vec![cable.ends[0].phases];
        }
        let (sign, case) = if connection.mainly_exports() {
            (1.0, Direction::Export)
        } else {
            (-1.0, Direction::Import)
        };
        let strain = |phase: &u8| {
            cable.ends.iter().map(|end| sign * sketch.volts(end.bus, *phase, case)).sum::<f64>()
        };
        phases.sort_by(|a, b| strain(a).total_cmp(&strain(b)));
        let orders = (0..phases.len()).map(|first| [&phases[first..], &phases[..first]].concat());
        orders.filter_map(|order| Phases::new(&order[..wanted.min(order.len())])).collect()
    }

    /// The register's figures hold too, and a larger transformer adds to them. `fault` is a fault
    /// level that would be too high for the switchgear.
    pub fn plant(
        &self,
        substation: &Substation<'_>,
        new: Option<(usize, StandardTransformer)>,
        fault: Option<Measure>,
    ) -> Result<Plant, NoScheme> {
        let (own, mains) = (substation.chain[0], &substation.mains);
        let transformer = new.map(|(index, new)| {
            let adds = new.kva
                - Kva(figure(mains.transformers().nth(index).map_or(0.0, |(kva, _)| kva), 3).0);
            let upgrade =
                Code::own(format!("transformer-{}-to-{}-kva", index + 1, new.kva.0.normalize()));
            let asset = own.asset.id.clone();
            let named = Reinforces {
                asset,
                upgrade,
                adds_import_kva: adds,
                adds_export_kva: adds,
                adds_fault_mva: None,
            };
            (index, new, mains.new_substation.is_none().then_some(named))
        });
        let mut asset = own.asset.clone();
        asset.commitments.extend(
            transformer
                .iter()
                .filter_map(|(.., upgrade)| Some(Commitment::to(upgrade.clone()?, Vec::new()))),
        );
        let chain = [&[Headroom { asset: &asset, ..own }], &substation.chain[1..]].concat();
        let upgrades = upgrades::needed(self.brief.answerable(&chain, Voltage::Lv), self.load)
            .map_err(NoScheme::Infeasible)?;
        let larger = |fault: Measure| {
            let enough =
                self.standards.study.new_switchgear_amps.filter(|amps| real(amps.0) >= fault.value);
            enough.ok_or_else(|| NoScheme::Infeasible(fault.describe()))
        };
        let cost = upgrades.iter().map(|upgrade| upgrade.item.cost.rounded()).sum();
        let plant =
            Plant { transformer, switchgear_amps: fault.map(larger).transpose()?, upgrades, cost };
        let parts =
            Vec::from_iter(plant.transformer_part().into_iter().chain(plant.switchgear_part()));
        Ok(Plant { cost: cost + cost_of(&parts, self.brief.statement).map_err(unknown)?, ..plant })
    }

    pub fn addition(&self, scheme: &Scheme<'_>) -> Addition {
        let (Scheme { tap, plant, extension, .. }, connection) = (scheme, self.brief.connection);
        let changes = [
            scheme.overlay.clone().map(|Overlay { rate, stretches }| Change::Overlay {
                cable: rate.cable.clone(),
                stretches,
            }),
            plant
                .transformer
                .as_ref()
                .map(|&(index, new, _)| self.substation(tap).replacement(index, new)),
            plant.switchgear_amps.map(|fault_amps| Change::Switchgear { fault_amps }),
        ];
        let (outlet, main) =
            (tap.outlet.as_ref(), extension.cables.iter().find(|laid| laid.is_main));
        let main_line =
            tap.route.as_ref().zip(main).map(|(route, main)| route.last_part(main.metres));
        let works = Works {
            is_new_feeder: outlet.is_some_and(|outlet| outlet.is_new_feeder),
            tee: outlet.and_then(|outlet| outlet.tee.clone()),
            main_line: main_line.unwrap_or_default(),
            cables: extension.cables.clone(),
            plot_service: outlet.and(self.plot_service()),
            reinforcement: changes
                .into_iter()
                .flatten()
                .map(|change| Reinforcement { change, shared: None })
                .collect(),
            ..self.substation(tap).bare_works(
                (connection, self.standards),
                self.pin,
                outlet.map(|outlet| outlet.joint),
                scheme.phases,
            )
        };
        self.job_with(works)
    }

    pub fn job_with(&self, works: Works) -> Addition {
        let reference = self.survey.reference.into();
        Addition { reference, works, load: self.load, is_connected: false, is_joinable: false }
    }
}
