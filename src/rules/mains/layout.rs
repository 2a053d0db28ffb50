//! A model with offers' works built into it.

use std::cell::OnceCell;
use std::ops::Range;
use std::rc::Rc;

use super::as_loaded::AsLoaded;
use super::case::Scenario;
use super::demand::Draw;
use super::protection::Fusing;
use super::spurs::DiversityCurve;
use super::{Addition, Change, Joint, Laid, Mains, Standards, Stretch, Tee, Works, real};
use crate::rules::flow::*;
use crate::rules::statement::StandardCable;

#[derive(Clone)]
pub struct Layout<'a> {
    pub mains: &'a Mains,
    pub(super) standards: Standards<'a>,
    pub(super) diversity: DiversityCurve,
    pub(super) model: Model,
    /// For each cable.
    pub(super) pieces: Vec<Piece>,
    /// For each load.
    pub(super) draws: Vec<Draw>,
    pub(super) supplies: Vec<Supply>,
    pub(super) switchgear_amps: f64,
    /// Worked out when it is first needed, and shared with every copy of the layout.
    pub(super) as_loaded: Rc<OnceCell<AsLoaded>>,
    /// Some accepted offer's main or premises is not in this version of the model.
    pub has_lost_an_offer: bool,
    /// New cable is held to the design margins. That is so only while a scheme is being chosen, since a
    /// margin is there for later jobs to use.
    pub keeps_margins: bool,
}

/// A place where new cable can start.
#[derive(Clone, Debug)]
pub struct Outlet {
    /// These three are as in [`Works`].
    pub joint: Joint,
    pub is_new_feeder: bool,
    pub tee: Option<Tee>,
}

impl Outlet {
    pub fn of(works: &Works) -> Option<Self> {
        Some(Self {
            joint: works.joint?,
            is_new_feeder: works.is_new_feeder,
            tee: works.tee.clone(),
        })
    }

    pub fn at(&self) -> Point {
        self.tee.as_ref().map_or(self.joint.at, |tee| tee.at)
    }
}

/// Where an outlet is, in one layout.
#[derive(Clone, Copy)]
enum Found {
    Board(Terminal),
    /// Its `main` counts the layout's cables, and so may be an accepted offer's.
    Main(Joint),
}

/// What a cable of the layout is.
#[derive(Clone, Copy)]
pub(super) struct Piece {
    /// The cable that it is part of, and how far along that it starts. Nothing, for an offer's service.
    pub part_of: Option<(usize, f64)>,
    pub feeder: usize,
    /// It was laid or overlaid after the accepted offers.
    pub is_new: bool,
}

/// How one offer is connected.
#[derive(Clone)]
pub(super) struct Supply {
    reference: String,
    pub joint: Terminal,
    /// Its new main's cable, and the bus at the far end of that.
    pub main: Option<(usize, usize)>,
    /// Given while its scheme is being chosen.
    pub fusing: Option<Fusing>,
    pub feeder: usize,
    pub loads: Range<usize>,
    pub cables: Range<usize>,
    /// The customer whose service it keeps.
    pub adds_to: Option<usize>,
    /// The part of its import that is not diversified.
    pub agreed_kva: f64,
    /// Each load's share of the demand that its letter states, and what one load draws at its own peak.
    pub stated: Complex,
    pub peak: Complex,
    /// Other offers may count on its loads being there.
    pub is_relied_on: bool,
    pub fault_mva: f64,
    pub step_kva: Option<f64>,
}

impl<'a> Layout<'a> {
    /// With the accepted offers, and all of their reinforcement but `without`.
    pub fn new(
        mains: &'a Mains,
        standards: Standards<'a>,
        accepted: &[Addition],
        without: Option<&Change>,
    ) -> Self {
        let mut model = mains.model.clone();
        model.cables.iter_mut().for_each(|cable| cable.bends = Vec::new());
        for kind in model.cable_types.iter_mut().filter(|kind| kind.rating_amps.is_none()) {
            let mut ratings = standards.study.ratings_amps.iter();
            let listed = ratings.find(|(code, _)| {
                kind.code.as_ref().is_some_and(|own| own.eq_ignore_ascii_case(code))
            });
            kind.rating_amps = listed.map(|(_, amps)| real(amps.0));
        }
        let mut layout = Self {
            mains,
            standards,
            diversity: DiversityCurve::new(standards.policy.diversity()),
            pieces: (mains.cable_feeders.iter().enumerate())
                .map(|(cable, &feeder)| Piece {
                    part_of: Some((cable, 0.0)),
                    feeder,
                    is_new: false,
                })
                .collect(),
            draws: Draw::of_model(mains, standards),
            model,
            supplies: Vec::new(),
            switchgear_amps: real(standards.study.limits.fault_amps.0),
            as_loaded: Rc::default(),
            has_lost_an_offer: false,
            keeps_margins: false,
        };
        let mut placed = Vec::new();
        // An offer comes after the one whose main it is joined to.
        let host = |offer: &&Addition| {
            accepted.iter().find(|host| {
                offer.works.tee.as_ref().is_some_and(|tee| tee.offer == host.reference)
            })
        };
        let mut in_order = Vec::from_iter(accepted);
        in_order.sort_by_cached_key(|&offer| {
            std::iter::successors(Some(offer), host).take(accepted.len()).count()
        });
        for offer in in_order {
            offer
                .works
                .changes()
                .filter(|&one| Some(one) != without)
                .for_each(|one| layout.reinforce(one));
            match layout.connect(offer) {
                Some(supply) => {
                    layout.supplies[supply].is_relied_on |= standards.is_first_edition;
                    placed.push(offer.load);
                }
                None => layout.has_lost_an_offer = true,
            }
        }
        layout.diversify(&placed);
        layout.pieces.iter_mut().for_each(|piece| piece.is_new = false);
        layout
    }

    /// Gives the offer's number among the supplies. Nothing, if it has no place in this model.
    pub fn add(&mut self, offer: &Addition) -> Option<usize> {
        offer.works.changes().for_each(|change| self.reinforce(change));
        self.connect(offer)
    }

    pub(super) fn connect(&mut self, offer: &Addition) -> Option<usize> {
        let Addition { reference, works, load, is_connected, .. } = offer;
        let (joint, adds_to) = match Outlet::of(works) {
            Some(outlet) => (self.open(&outlet)?, None),
            None => {
                let (customer, _) = self.mains.customer_at(works.premises_at)?;
                (self.model.loads[customer].terminal, Some(customer))
            }
        };
        if adds_to.is_none() && works.phases.iter().any(|phase| !joint.phases.contains(phase)) {
            return None;
        }
        let (feeder, mut main) = (self.feeder_of(offer)?, None);
        let (mut end, first, first_cable) =
            (joint.bus, self.model.loads.len(), self.model.cables.len());
        for laid in &works.cables {
            let (part, phases) =
                if laid.is_main { ("main", joint.phases) } else { ("service", works.phases) };
            let cable = self.model.cables.len();
            let to = if laid.is_main { works.main_line.last().copied() } else { None };
            end = self.lay(
                end,
                laid,
                phases,
                format!("{reference}-{part}"),
                (to.unwrap_or(works.premises_at), feeder),
            );
            if laid.is_main {
                (self.pieces[cable].part_of, main) = (Some((cable, 0.0)), Some((cable, end)));
            }
        }
        for premises in 0..works.premises {
            let (name, phases) =
                (format!("{reference}-{}", premises + 1), works.phases_of(premises));
            let plot = works.plot_service.as_ref();
            let bus = plot.map_or(end, |laid| {
                self.lay(end, laid, phases, name.clone(), (works.premises_at, feeder))
            });
            self.model.loads.push(Load {
                name,
                terminal: if adds_to.is_some() { joint } else { Terminal { bus, phases } },
                connection: adds_to.map_or(Connection::Star, |at| self.model.loads[at].connection),
                kva: Complex::ZERO,
                role: if works.are_homes { Role::Homes(1) } else { Role::Business },
            });
        }
        let (draw, peak) = self.draw_alone(works, *load, feeder);
        self.draws.resize(self.model.loads.len(), draw);
        self.supplies.push(Supply {
            reference: reference.clone(),
            joint,
            main,
            fusing: if self.keeps_margins { self.fusing(offer) } else { None },
            feeder,
            loads: first..self.model.loads.len(),
            cables: first_cable..self.model.cables.len(),
            adds_to,
            stated: draw.busiest,
            peak,
            is_relied_on: *is_connected,
            agreed_kva: self.agreed_kva(works, *load),
            fault_mva: real(load.fault_level_mva.0),
            step_kva: works.step_kva.map(|kva| real(kva.0)),
        });

        Some(self.supplies.len() - 1)
    }

    /// The part of a scenario that is about this layout's own offers, and not about a job that was added to
    /// a copy of it. Nothing, if that leaves them all as they usually are.
    pub fn lesson_from(&self, scenario: &Scenario) -> Option<Scenario> {
        let peak = scenario.peak.filter(|peak| peak.supply < self.supplies.len());
        let lesson = Scenario {
            case: crate::values::Direction::Import,
            absent: scenario.absent.clone(),
            peak,
        };
        (peak.is_some() || !lesson.absent.is_empty()).then_some(lesson)
    }

    /// If the offer whose main it is joined to is not in the layout, that main has either been built into
    /// the model or will not be laid. In the second case the load stays where that main was to start.
    fn find(&self, Outlet { joint, is_new_feeder, tee }: &Outlet) -> Option<Found> {
        if let Some(&Tee { ref offer, metres_along, at }) = tee.as_ref() {
            let host = self.supplies.iter().find(|supply| supply.reference == *offer);
            let on_host =
                host.and_then(|host| host.main).map(|(main, _)| Joint { main, metres_along, at });
            let built = || self.mains.find(&Joint { main: usize::MAX, metres_along, at });
            if let Some(joint) = on_host.or_else(built) {
                return Some(Found::Main(joint));
            }
        }
        let joint = self.mains.find(joint)?;
        if !is_new_feeder {
            return Some(Found::Main(joint));
        }
        let transformer = self.mains.transformer_for(Some(joint), joint.at)?;
        Some(Found::Board(self.model.transformers[transformer].low_side().terminal))
    }

    /// Makes a bus at an outlet, if there is none yet.
    pub(super) fn open(&mut self, outlet: &Outlet) -> Option<Terminal> {
        Some(match self.find(outlet)? {
            Found::Board(terminal) => terminal,
            Found::Main(joint) => self.cut(joint),
        })
    }

    /// The feeder that an offer would be on. All new feeders count as the busbar's.
    pub fn feeder_of(&self, offer: &Addition) -> Option<usize> {
        let Some(outlet) = Outlet::of(&offer.works) else {
            return Some(self.draws[self.mains.customer_at(offer.works.premises_at)?.0].feeder);
        };
        Some(match self.find(&outlet)? {
            Found::Board(terminal) => self.mains.feeders[terminal.bus],
            Found::Main(joint) if self.mains.is_main(joint.main) => self.mains.feeder_at(joint),
            Found::Main(joint) => self.pieces[joint.main].feeder,
        })
    }

    /// How many ways of the board at an outlet are taken.
    pub fn ways_in_use(&self, outlet: &Outlet) -> u32 {
        let Some(Found::Board(board)) = self.find(outlet) else { return 0 };
        self.model
            .cables
            .iter()
            .filter(|cable| cable.ends.iter().any(|end| end.bus == board.bus))
            .count() as u32
    }

    /// The piece of its main that a joint is on, and how far along the main that starts.
    fn piece_at(&self, joint: Joint) -> (usize, f64) {
        let mut found = (joint.main, 0.0);
        for (index, piece) in self.pieces.iter().enumerate().skip(self.mains.model.cables.len()) {
            if let Some((main, start)) = piece.part_of
                && main == joint.main
                && (found.1..=joint.metres_along).contains(&start)
            {
                found = (index, start);
            }
        }
        found
    }

    /// Where works would join, if the main is cut there already.
    pub(super) fn terminal_of(&self, works: &Works) -> Option<Terminal> {
        let Some(outlet) = Outlet::of(works) else {
            return Some(self.model.loads[self.mains.customer_at(works.premises_at)?.0].terminal);
        };
        let joint = match self.find(&outlet)? {
            Found::Board(terminal) => return Some(terminal),
            Found::Main(joint) => joint,
        };
        let (piece, start) = self.piece_at(joint);
        let cable = &self.model.cables[piece];
        Some(cable.ends[usize::from(joint.metres_along - start > cable.metres / 2.0)])
    }

    /// Nothing, unless the cable is part of a main.
    pub(super) fn stretch(&self, cable: usize) -> Option<Stretch> {
        let (main, start) =
            self.pieces[cable].part_of.filter(|(main, _)| self.mains.is_main(*main))?;
        let whole = &self.model.cables[cable];
        let joint = |end: usize, metres: f64| {
            Some(Joint {
                main,
                metres_along: (metres * 1000.0).round() / 1000.0,
                at: self.model.buses[whole.ends[end].bus].at?.rounded(),
            })
        };
        Some(Stretch { from: joint(0, start)?, to: joint(1, start + whole.metres)? })
    }

    pub(super) fn cut(&mut self, joint: Joint) -> Terminal {
        let (piece, start) = self.piece_at(joint);
        let name = format!("{}-{:.0}m", self.model.cables[joint.main].name, joint.metres_along);
        let terminal =
            self.model.joint(Spot::along(piece, joint.metres_along - start, joint.at), &name);
        let rest = Piece { part_of: Some((joint.main, joint.metres_along)), ..self.pieces[piece] };
        self.pieces.resize(self.model.cables.len(), rest);
        terminal
    }

    fn lay(
        &mut self,
        from: usize,
        laid: &Laid,
        phases: Phases,
        name: String,
        (to, feeder): (Point, usize),
    ) -> usize {
        let (bus, cable_type) =
            (self.model.buses.len(), self.cable_type(&laid.cable, phases.len()));
        self.model.buses.push(Bus { name: name.clone(), at: Some(to) });
        self.model.cables.push(Cable {
            name,
            ends: [from, bus].map(|bus| Terminal { bus, phases }),
            cable_type,
            metres: real(laid.metres.0),
            bends: Vec::new(),
            is_switch: false,
        });
        self.pieces.push(Piece { part_of: None, feeder, is_new: true });
        bus
    }

    fn cable_type(&mut self, cable: &StandardCable, conductors: usize) -> usize {
        let kind = cable_type_of(cable, conductors);
        let kinds = &mut self.model.cable_types;
        kinds.iter().rposition(|known| *known == kind).unwrap_or_else(|| {
            kinds.push(kind);
            kinds.len() - 1
        })
    }

    pub fn transformer_kva(&self, index: usize) -> f64 {
        self.model.transformers[index].kva
    }

    /// Whatever is as large already stays.
    pub fn reinforce(&mut self, change: &Change) {
        match change {
            Change::Overlay { cable, stretches } => {
                stretches.iter().for_each(|stretch| self.overlay(stretch, cable));
            }
            Change::Transformer { name, new } => {
                let kva = real(new.kva.0);
                if let Some(old) = self
                    .mains
                    .transformer_named(name)
                    .map(|at| &mut self.model.transformers[at])
                    .filter(|old| old.kva < kva)
                {
                    (old.kva, old.z_percent) =
                        (kva, Complex::new(real(new.r_percent.0), real(new.x_percent.0)));
                }
            }
            Change::Switchgear { fault_amps } => {
                self.switchgear_amps = self.switchgear_amps.max(real(fault_amps.0));
            }
        }
    }

    fn overlay(&mut self, stretch: &Stretch, cable: &StandardCable) {
        for Stretch { from, to } in self.mains.stretches_along(stretch) {
            [from, to].into_iter().for_each(|joint| _ = self.cut(joint));
            for index in 0..self.pieces.len() {
                let old = &self.model.cables[index];
                let is_within = self.pieces[index].part_of.is_some_and(|(main, start)| {
                    main == from.main
                        && (from.metres_along..to.metres_along)
                            .contains(&(start + old.metres / 2.0))
                });
                let kind = &self.model.cable_types[old.cable_type];
                if is_within && improves_on(cable)(kind) {
                    self.model.cables[index].cable_type = self.cable_type(cable, kind.conductors());
                    self.pieces[index].is_new = true;
                }
            }
        }
    }

    /// The case of maximum demand, with one load for each customer. The first premises of the supply
    /// `peak_of` are at their own peak.
    pub fn at_maximum_demand(self, peak_of: Option<usize>) -> Model {
        let peak = peak_of
            .map(|supply| super::case::Peak { supply, load: self.supplies[supply].loads.start });
        let kva = self.loads_in(&Scenario { peak, ..crate::values::Direction::Import.into() });
        let Self { mut model, supplies, .. } = self;
        model.loads.iter_mut().zip(&kva).for_each(|(load, &kva)| load.kva = kva);
        let mut is_kept =
            Vec::from_iter(model.loads.iter().map(|load| load.role != Role::Generator));
        for Supply { loads, adds_to, .. } in supplies {
            for (added, customer) in loads.zip(adds_to.into_iter().cycle()) {
                model.loads[customer].kva += kva[added];
                is_kept[added] = false;
            }
        }
        let mut is_kept = is_kept.into_iter();
        model.loads.retain(|_| is_kept.next() == Some(true));
        model
    }
}

pub(super) fn cable_type_of(cable: &StandardCable, conductors: usize) -> CableType {
    CableType {
        code: Some(format!("{} {conductors}ph", cable.name)),
        ohms_per_km: sequence(cable).square(conductors),
        nanofarads_per_km: vec![vec![0.0; conductors]; conductors],
        rating_amps: Some(real(cable.rating_amps.0)),
    }
}

/// It has a higher rating, or a resistance that is lower by more than two tables might differ.
pub(super) fn improves_on(new: &StandardCable) -> impl Fn(&CableType) -> bool + use<> {
    let (rating, ohms) = (real(new.rating_amps.0), real(new.r1.0));
    move |old| old.rating_amps.is_some_and(|amps| amps < rating) || old.resistance() > 1.05 * ohms
}

pub(super) fn sequence(cable: &StandardCable) -> Sequence<Complex> {
    let [r1, x1, r0, x0] = [cable.r1, cable.x1, cable.r0, cable.x0].map(|ohms| real(ohms.0));
    Sequence { positive: Complex::new(r1, x1), zero: Complex::new(r0, x0) }
}
