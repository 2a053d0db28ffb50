//! Answers an enquiry about spare capacity.

use rust_decimal::{Decimal, dec};
use serde::{Deserialize, Serialize};
use utoipa::ToSchema;

use super::{Headroom, Load, Shortfall};
use crate::rules::flow::Point;
use crate::rules::mains::{Bound, Location, Room, figure};
use crate::rules::statement::SmallJobs;
use crate::values::{Code, Direction, Faults, Kva, Level, Limit, Line, Number};

const OUT_OF_REACH: &str = "is not within reach of an LV main in any network model";

/// Can this much be connected at this asset, or at this place?
#[derive(Clone, Debug, Serialize, Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
pub struct CapacityQuestion {
    pub asset: Option<Code>,
    /// The nearest modelled main is studied. With none in reach, `asset` is used.
    pub location: Option<Location>,
    /// The same, as a quote gives it.
    pub site: Option<Pin>,
    #[serde(default)]
    pub import_kva: Kva,
    #[serde(default)]
    pub export_kva: Kva,
    #[serde(default)]
    pub fault_level_mva: Number,
}

#[derive(Clone, Debug, Serialize, Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
pub struct Pin {
    pub location: Location,
}

#[derive(Clone, Debug, Serialize, ToSchema)]
pub struct CapacityCheck {
    /// It fits with no reinforcement, even if every live offer is accepted.
    pub fits: bool,
    /// It fits with no reinforcement if the live offers lapse. An offer would then be conditional.
    pub fits_if_offers_lapse: bool,
    /// The most that could be had with no reinforcement, allowing for accepted and live offers.
    pub available_import_kva: Kva,
    pub available_export_kva: Kva,
    /// Each asset that has too little, nearest first.
    pub limits: Vec<Shortfall>,
    /// The asset asked about, then each one upstream.
    pub assets: Vec<Available>,
    /// Given for a location. The figures above allow for it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub main: Option<NearestMain>,
}

#[derive(Clone, Debug, Serialize, ToSchema)]
pub struct NearestMain {
    pub at: Location,
    /// In a straight line.
    pub distance_metres: Number,
    #[serde(flatten)]
    pub capacity: MainCapacity,
}

/// What a main could take on all its phases, with no reinforcement.
#[derive(Clone, Debug, Serialize, ToSchema)]
pub struct MainCapacity {
    pub substation: Code,
    pub import_kva: Kva,
    pub export_kva: Kva,
    pub import_limited_by: Bound,
    pub export_limited_by: Bound,
    /// A cable on the way to the substation has no rating, so the true figures may be lower.
    pub ratings_missing: bool,
}

impl MainCapacity {
    /// What the register leaves on a chain of assets, for import and for export. At LV, a small job can be
    /// had whatever is left above its substation.
    pub fn upstream(chain: &[Headroom<'_>], small: Option<SmallJobs>) -> [Kva; 2] {
        let small = small.filter(|_| chain.first().is_some_and(|nearest| nearest.asset.is_local()));
        Direction::BOTH.map(|side| {
            let left = chain.iter().map(|room| {
                let (own, exempt) = (available(room), small.filter(|_| !room.asset.is_local()));
                let least =
                    exempt.map_or(Kva::ZERO, |most| side.pick(most.import_kva, most.export_kva));
                side.pick(own.import_kva, own.export_kva).max(least)
            });
            left.min().unwrap_or_default()
        })
    }

    pub fn new(substation: &Code, room: Room, upstream: [Kva; 2]) -> Self {
        let [(import_kva, import_limited_by), (export_kva, export_limited_by)] =
            [0, 1].map(|side| {
                let (own, bound) = (Kva(figure(room.kva[side].0, 1).0), room.kva[side].1);
                if upstream[side] < own { (upstream[side], Bound::Upstream) } else { (own, bound) }
            });
        let (substation, ratings_missing) = (substation.clone(), room.is_unrated);
        Self {
            substation,
            import_kva,
            export_kva,
            import_limited_by,
            export_limited_by,
            ratings_missing,
        }
    }
}

#[derive(Clone, Debug, Serialize, ToSchema)]
pub struct Available {
    pub asset: Code,
    pub name: Line,
    pub level: Level,
    pub import_kva: Kva,
    pub export_kva: Kva,
    /// Null where the register has no figure, so that fault level was not checked.
    pub fault_level_mva: Option<Number>,
}

impl CapacityQuestion {
    pub fn pin(&self) -> Result<Option<Point>, Faults> {
        let (at, location) = match (&self.site, self.location) {
            (Some(_), Some(_)) => {
                return Err(Faults::one("/site", "cannot be given as well as `location`"));
            }
            (Some(site), None) => ("/site/location", Some(site.location)),
            (None, location) => ("/location", location),
        };
        location
            .map(|location| location.point().map_err(|problem| Faults::one(at, problem)))
            .transpose()
    }

    /// `rooms` is what the main has with the live offers, and without them.
    pub fn answer_on(
        &self,
        (chain, small): (&[Headroom<'_>], Option<SmallJobs>),
        pin: Point,
        joint: Point,
        rooms: [Room; 2],
    ) -> Result<CapacityCheck, Faults> {
        let mut check = self.answer(chain, small)?;
        let substation = &chain[0].asset.id;
        let short = |room: Room| {
            let sides = Direction::BOTH.into_iter().zip(room.kva);
            sides.filter_map(move |(side, (kva, _))| {
                let by = side.pick(self.import_kva, self.export_kva).0 - figure(kva, 1).0;
                (by > Decimal::ZERO).then(|| chain[0].shortfall(Limit::Thermal(side), by))
            })
        };
        check.limits.splice(..0, short(rooms[0]));
        let capacity =
            MainCapacity::new(substation, rooms[0], MainCapacity::upstream(chain, small));
        Ok(CapacityCheck {
            fits: check.limits.is_empty(),
            fits_if_offers_lapse: check.fits_if_offers_lapse && short(rooms[1]).next().is_none(),
            available_import_kva: capacity.import_kva,
            available_export_kva: capacity.export_kva,
            main: Some(NearestMain {
                at: Location::of(joint),
                distance_metres: figure(pin.metres_to(joint), 1),
                capacity,
            }),
            ..check
        })
    }

    /// `chain` is the asset asked about and its ancestors.
    pub fn answer(
        &self,
        chain: &[Headroom<'_>],
        small: Option<SmallJobs>,
    ) -> Result<CapacityCheck, Faults> {
        let mut faults = Faults::default();
        match (&self.asset, self.location.is_some(), self.site.is_some()) {
            _ if !chain.is_empty() => {}
            (Some(_), ..) => faults.add("/asset", "is not in the asset register"),
            (None, true, _) => faults.add("/location", OUT_OF_REACH),
            (None, _, true) => faults.add("/site/location", OUT_OF_REACH),
            _ => faults.add("/asset", "is required, unless `location` is given"),
        }
        faults.capacity("/import_kva", self.import_kva);
        faults.capacity("/export_kva", self.export_kva);
        faults.between("/fault_level_mva", self.fault_level_mva.0, Decimal::ZERO, dec!(100_000));
        faults.finish()?;

        let assets: Vec<_> = chain.iter().map(available).collect();
        let is_small = chain[0].asset.is_local()
            && small.is_some_and(|most| {
                self.import_kva <= most.import_kva && self.export_kva <= most.export_kva
            });
        let answerable = || chain.iter().filter(|room| room.asset.is_local() || !is_small);
        let limits = Vec::from_iter(answerable().flat_map(|room| self.limits(room, room.offered)));
        let [available_import_kva, available_export_kva] = MainCapacity::upstream(chain, small);
        Ok(CapacityCheck {
            fits: limits.is_empty(),
            fits_if_offers_lapse: answerable()
                .all(|room| self.limits(room, Load::default()).is_empty()),
            available_import_kva,
            available_export_kva,
            limits,
            assets,
            main: None,
        })
    }

    /// An overload counts towards the shortfall, in a measure that is asked for.
    fn limits(&self, room: &Headroom<'_>, offered: Load) -> Vec<Shortfall> {
        let short = |limit: Limit| {
            let wanted = limit.pick(self.import_kva.0, self.export_kva.0, self.fault_level_mva.0);
            let left = room.left(limit, offered, &[])?.max(Decimal::ZERO);
            let overload = room.left(limit, Load::default(), &[])?.min(Decimal::ZERO);
            (wanted > left).then(|| room.shortfall(limit, wanted - left - overload))
        };
        Limit::ALL.into_iter().filter_map(short).collect()
    }
}

fn available(room: &Headroom<'_>) -> Available {
    let left = |limit| Some(room.left(limit, room.offered, &[])?.max(Decimal::ZERO));
    let [import_kva, export_kva] =
        Direction::BOTH.map(|side| Kva(left(Limit::Thermal(side)).unwrap_or_default()));
    Available {
        asset: room.asset.id.clone(),
        name: room.asset.details.name.clone(),
        level: room.asset.details.level,
        import_kva,
        export_kva,
        fault_level_mva: left(Limit::FaultLevel).map(Number),
    }
}
