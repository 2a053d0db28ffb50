//! What there is about a pin.

use std::borrow::Cow;

use rust_decimal::Decimal;

use crate::rules::charging::{Connection, ServiceWork};
use crate::rules::design::{Plan, Site};
use crate::rules::flow::{Phases, Point};
use crate::rules::ledger::Headroom;
use crate::rules::mains::{
    Addition, Change, Joint, Mains, Outlet, Rival, Standards, Street, Works, real,
};
use crate::rules::statement::{AutomaticDesign, StandardTransformer};
use crate::values::{Direction, Kva};

/// How near to a main a designer must put the point of connection.
const AIM_METRES: f64 = 20.0;
/// A study has a load for each premises, up to this many.
pub(super) const MOST_PREMISES: u32 = 500;

pub struct Survey<'a> {
    /// The quote's, which its loads are named for.
    pub reference: &'a str,
    pub statement_version: u32,
    pub streets: &'a [Street],
    /// Those with a main in reach, nearest first. There is at least one.
    pub substations: Vec<Substation<'a>>,
    /// Only the nearest are sure to be there. This asks for the study to be made again with any other
    /// whose distance, in metres, passes a test.
    pub widen: Widen<'a>,
}

type Widen<'a> = Box<dyn Fn(&dyn Fn(f64) -> bool) + 'a>;

pub struct Substation<'a> {
    /// A model, or the network of an accepted offer's new substation.
    pub mains: Cow<'a, Mains>,
    /// Its own asset, and those upstream. A new substation has no asset of its own.
    pub chain: Vec<Headroom<'a>>,
    pub accepted: Vec<Addition>,
    /// The live offers that are ahead of the job.
    pub live: Vec<Rival>,
}

impl<'a> Survey<'a> {
    /// Models and streets are loaded for this far about a site's centre.
    pub const METRES: f64 = 500.0;
    pub const MOST_SUBSTATIONS: usize = 12;
    pub const MOST_STREETS: usize = 5000;

    /// How far from a site's centre a main may be.
    pub fn reach(site: &Site, policy: &AutomaticDesign) -> f64 {
        if site.moved_to().is_some() {
            AIM_METRES
        } else {
            real(policy.longest_lv_metres.0).min(Self::METRES)
        }
    }

    /// Those that are there today.
    pub fn existing(&self) -> impl Iterator<Item = &Substation<'a>> {
        self.substations.iter().filter(|one| one.mains.new_substation.is_none())
    }

    /// The chain of a plan's substation, or else of the nearest.
    pub fn chain_for(&self, plan: Option<&Plan>) -> &[Headroom<'a>] {
        let chosen = plan.and_then(|plan| plan.siting.as_ref()).map(|siting| &siting.substation);
        let substation = self.existing().find(|one| chosen.is_none_or(|id| one.mains.asset == *id));
        substation.map_or(&[], |one| &one.chain)
    }
}

impl Substation<'_> {
    /// Every place within reach where new cable could start: the mains, the board, and the new mains of
    /// accepted offers.
    pub(super) fn outlets(&self, from: Point, reach: f64) -> Vec<Outlet> {
        let mut joints = if self.mains.new_substation.is_none() {
            self.mains.joints(from, reach)
        } else {
            Vec::new()
        };
        let boards = Vec::from_iter(self.mains.boards());
        joints.retain(|&joint| !self.mains.is_at_board(joint));
        let on_model = joints
            .into_iter()
            .map(|joint| (joint, false))
            .chain(boards.into_iter().map(|joint| (joint, true)));
        let on_model =
            on_model.map(|(joint, is_new_feeder)| Outlet { joint, is_new_feeder, tee: None });
        let tees = self.accepted.iter().flat_map(|host| {
            let start = Outlet::of(&host.works)
                .and_then(|start| Some(Outlet { joint: self.mains.find(&start.joint)?, ..start }));
            host.tees(from)
                .into_iter()
                .filter_map(move |tee| Some(Outlet { tee: Some(tee), ..start.clone()? }))
        });
        on_model.chain(tees).filter(|outlet| outlet.at().metres_to(from) <= reach).collect()
    }

    /// How far its nearest main is, counting the new mains of accepted offers.
    pub fn metres_from(&self, point: Point) -> Option<f64> {
        let tees = self.accepted.iter().flat_map(|host| host.tees(point)).map(|tee| tee.at);
        let places = self.mains.nearest(point).map(|joint| joint.at).into_iter().chain(tees);
        places.map(|at| at.metres_to(point)).reduce(f64::min)
    }

    /// The lines of the accepted offers' mains that would carry these works.
    pub(super) fn earlier_mains(&self, works: &Works) -> Vec<Vec<Point>> {
        let host_of = |works: &Works| {
            let host = self
                .accepted
                .iter()
                .find(|host| works.tee.as_ref().is_some_and(|tee| tee.offer == host.reference));
            host.map(|host| &host.works)
        };
        let hosts =
            std::iter::successors(host_of(works), |works| host_of(works)).take(self.accepted.len());
        hosts.map(|host| host.main_line.clone()).collect()
    }

    /// A load with no cable of its own, on the nearest main: all that a model knows of a designer's design.
    pub fn place(
        &self,
        connection: &Connection,
        site: &Site,
        standards: Standards<'_>,
    ) -> Option<Works> {
        let (pin, nearest) = (site.pin()?, self.mains.nearest(site.centre()?)?);
        let joint = Some(nearest)
            .filter(|_| lays_cable(connection) || self.mains.customer_at(pin).is_none());
        let phases = self.mains.cable(nearest).ends[0].phases;
        let works = self.bare_works((connection, standards), pin, joint, phases);
        let phases_each = works.phases_each.min(phases.len() as u32);
        Some(Works { premises: works.premises.min(MOST_PREMISES), phases_each, ..works })
    }

    pub(super) fn replacement(&self, transformer: usize, new: StandardTransformer) -> Change {
        Change::Transformer { name: self.mains.transformer_name(transformer).into(), new }
    }

    pub(super) fn bare_works(
        &self,
        (connection, standards): (&Connection, Standards<'_>),
        pin: Point,
        joint: Option<Joint>,
        phases: Phases,
    ) -> Works {
        // A home that the model has draws its diversified demand, and not what its fuse allows.
        let is_modelled_home = connection.domestic && self.mains.customer_at(pin).is_some();
        let existing = connection.existing_capacity(Direction::Import);
        let kept = self.mains.phases_of_customer(pin).filter(|_| joint.is_none());
        Works {
            premises_at: pin,
            joint,
            is_new_feeder: false,
            tee: None,
            new_substation: self.mains.new_substation.clone(),
            main_line: Vec::new(),
            cables: Vec::new(),
            premises: connection.exit_points(),
            are_homes: connection.domestic,
            plot_service: None,
            phases: kept.unwrap_or(phases),
            phases_each: kept.map_or(connection.phases_needed(), |phases| phases.len() as u32),
            existing_kva: Some(existing).filter(|kva| kva.is_positive() && !is_modelled_home),
            step_kva: connection.step_kva,
            reinforcement: Vec::new(),
            peak_kva: Some(peak_of_one(connection, standards)),
        }
    }
}

/// What one of the premises imports at its own peak. A home on an ordinary fuse never draws all that the
/// fuse would allow. Any other premises may draw the whole of their capacity.
pub(super) fn peak_of_one(connection: &Connection, standards: Standards<'_>) -> Kva {
    if !connection.has_ordinary_homes() {
        let each =
            connection.capacity(Direction::Import).0 / Decimal::from(connection.exit_points());
        return Kva(each.trunc_with_scale(3));
    }
    let [charger, heat_pump] =
        [connection.chargers, connection.heat_pumps].map(|count| count.unwrap_or(0).min(1).into());
    standards
        .study
        .home_peak_kva()
        .max(standards.policy.diversity().demand_of_one(charger, heat_pump))
}

/// Otherwise the premises keep their service.
pub(super) fn lays_cable(connection: &Connection) -> bool {
    matches!(connection.service_work(), ServiceWork::New | ServiceWork::Enlargement)
}
