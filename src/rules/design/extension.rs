//! The Extension Assets that a job needs at each voltage.

use std::ops::Range;

use rust_decimal::{Decimal, dec};

use super::Brief;
use super::plan::{Part, Plan};

use crate::rules::charging::{Connection, ServiceWork};
use crate::rules::mains::Run;
use crate::rules::statement::{AutomaticDesign, RateItem};
use crate::values::{Direction, Kva, Number, Voltage};

/// The length that the rate `hv_cable_start` covers.
pub(super) const HV_START_METRES: Decimal = dec!(20);

const LONGEST_SERVICE_METRES: Number = Number(dec!(50));

/// How an LV supply is laid.
#[derive(Clone, Copy)]
pub(super) struct Laying {
    pub longest: Number,
    /// The most of the route that is a service. The rest is a main.
    pub service: Number,
    /// What the main must carry.
    pub main_kva: Kva,
    /// How many cables the main has, side by side. Each has its own joint, and is priced in full.
    pub in_parallel: u32,
}

impl Laying {
    pub fn usual(connection: &Connection, policy: &AutomaticDesign) -> Self {
        Self {
            longest: policy.longest_lv_metres,
            service: policy.longest_service_metres.unwrap_or(LONGEST_SERVICE_METRES),
            main_kva: connection.size(),
            in_parallel: 1,
        }
    }
}

/// One premises with small fuses has a service. Any other job has a main all the way.
pub(super) fn has_service(connection: &Connection) -> bool {
    connection.exit_points() == 1 && connection.fits_small_fuses(connection.phases_needed())
}

/// A new LV supply, whatever the premises have already.
pub(super) fn laid(brief: &Brief<'_>, route: &[Run], laying: Laying) -> Result<Plan, String> {
    let mut parts = Parts::new(brief);
    parts.low_voltage(route, laying).map(|()| parts.into_plan(Voltage::Lv))
}

pub(super) fn allows(
    brief: &Brief<'_>,
    policy: &AutomaticDesign,
    poc: Voltage,
) -> Result<(), String> {
    let largest = policy.largest_lv_export_kva;
    match poc {
        Voltage::Lv if brief.site.supply_voltage == Some(Voltage::Hv) => {
            Err("an HV supply is asked for".into())
        }
        Voltage::Lv if brief.connection.capacity(Direction::Export) > largest => {
            Err(format!("the statement allows at most {largest} of export at LV"))
        }
        Voltage::Lv | Voltage::Hv => Ok(()),
        _ => Err("only LV and HV jobs are designed automatically".into()),
    }
}

/// `is_fed` says that an existing supply comes from this voltage.
pub(super) fn plan(
    brief: &Brief<'_>,
    policy: &AutomaticDesign,
    poc: Voltage,
    route: &[Run],
    is_fed: bool,
) -> Result<Plan, String> {
    allows(brief, policy, poc)?;
    let (connection, mut parts) = (brief.connection, Parts::new(brief));
    match connection.service_work() {
        ServiceWork::Nothing if is_fed => {}
        ServiceWork::BiggerFuse if is_fed => {
            parts.cut_outs(connection.small_service().unwrap_or(1))?
        }
        ServiceWork::Enlargement if is_fed => parts.enlargement(policy, poc, route)?,
        _ => parts.new_supply(policy, poc, route)?,
    }
    Ok(parts.into_plan(poc))
}

fn within(route: &[Run], longest: Number) -> Result<Number, String> {
    let length: Number = route.iter().map(|run| run.metres).sum();
    let too_long = || {
        format!("the route of {length} m is longer than the {longest} m that the statement allows")
    };
    (length <= longest).then_some(length).ok_or_else(too_long)
}

struct Parts<'a> {
    brief: &'a Brief<'a>,
    list: Vec<Part>,
    extends_mains: bool,
}

impl<'a> Parts<'a> {
    fn new(brief: &'a Brief<'a>) -> Self {
        Self { brief, list: Vec::new(), extends_mains: false }
    }

    fn into_plan(self, poc_voltage: Voltage) -> Plan {
        Plan {
            poc_voltage,
            extends_mains: self.extends_mains,
            driven_by: None,
            parts: self.list,
            asset: None,
            upgrades: Vec::new(),
            network_works: Vec::new(),
            siting: None,
            minimum: None,
        }
    }

    fn size(&self) -> Kva {
        self.brief.connection.size()
    }

    /// The largest standard size of an item, if the statement lists it by size.
    fn largest(&self, item: RateItem) -> Option<Kva> {
        let rates = self.brief.statement.unit_rates.iter().filter(|rate| rate.item == item);
        rates.map(|rate| rate.size_kva.unwrap_or(Kva::LIMIT)).max()
    }

    fn add(&mut self, part: Part) -> Result<(), String> {
        if let Some(largest) = self.largest(part.item).filter(|&largest| largest < part.carries_kva)
        {
            let (what, kva) = (part.item.label(), part.carries_kva);
            return Err(format!(
                "{kva} is more than the largest standard size of {what}, which is {largest}"
            ));
        }
        self.list.extend(Some(part).filter(|part| !part.quantity.0.is_zero()));
        Ok(())
    }

    fn units(
        &mut self,
        item: RateItem,
        count: impl Into<Decimal>,
        carries_kva: Kva,
    ) -> Result<(), String> {
        self.add(Part::units(item, count, carries_kva))
    }

    /// Lays cable along a stretch of a route, measured from the premises.
    fn cable(
        &mut self,
        item: RateItem,
        route: &[Run],
        stretch: Range<Decimal>,
        carries_kva: Kva,
    ) -> Result<(), String> {
        let mut end = Decimal::ZERO;
        route.iter().try_for_each(|run| {
            let start = end;
            end += run.metres.0;
            let quantity = Number(
                end.clamp(stretch.start, stretch.end) - start.clamp(stretch.start, stretch.end),
            );
            self.add(Part { item, surface: Some(run.surface), carries_kva, quantity })
        })
    }

    fn new_supply(
        &mut self,
        policy: &AutomaticDesign,
        poc: Voltage,
        route: &[Run],
    ) -> Result<(), String> {
        if poc == Voltage::Lv {
            return self.low_voltage(route, Laying::usual(self.brief.connection, policy));
        }
        within(route, policy.longest_hv_metres)?;
        self.high_voltage(route)
    }

    fn low_voltage(&mut self, route: &[Run], laying: Laying) -> Result<(), String> {
        let (length, connection) = (within(route, laying.longest)?, self.brief.connection);
        let service = Some(laying.service).filter(|_| has_service(connection));
        if let Some(service) = service {
            let item = match connection.phases_needed() {
                1 => RateItem::SinglePhaseServiceCable,
                _ => RateItem::ThreePhaseServiceCable,
            };
            self.cable(item, route, Decimal::ZERO..service.0, self.size())?;
            self.units(RateItem::ServiceJoint, 1, Kva::ZERO)?;
        }
        self.extends_mains = service < Some(length);
        if self.extends_mains {
            let beyond = service.unwrap_or_default().0..Decimal::MAX;
            for _ in 0..laying.in_parallel {
                self.cable(RateItem::LvMainCable, route, beyond.clone(), laying.main_kva)?;
            }
            self.units(RateItem::LvJoint, laying.in_parallel, Kva::ZERO)?;
        }
        self.premises()
    }

    /// The parts that the present capacity would not have needed in the same standard size.
    fn enlargement(
        &mut self,
        policy: &AutomaticDesign,
        poc: Voltage,
        route: &[Run],
    ) -> Result<(), String> {
        let (connection, statement) = (self.brief.connection, self.brief.statement);
        let present = Connection {
            import_kva: Some(connection.existing_size()),
            export_kva: None,
            ..connection.clone()
        };
        let brief = Brief { connection: &present, ..*self.brief };
        let mut there = Parts::new(&brief);
        there.new_supply(policy, poc, route)?;
        self.new_supply(policy, poc, route)?;
        self.list.retain(|part| {
            !there.list.iter().any(|old| {
                old.item == part.item
                    && old.quantity == part.quantity
                    && old.rate(statement) == part.rate(statement)
            })
        });
        Ok(())
    }

    fn high_voltage(&mut self, route: &[Run]) -> Result<(), String> {
        let several_premises = self.brief.connection.exit_points() > 1;
        let largest_substation = self.largest(RateItem::Substation).unwrap_or(Kva::LIMIT);
        self.units(RateItem::HvCableStart, 1, self.size())?;
        self.cable(RateItem::HvCable, route, HV_START_METRES..Decimal::MAX, self.size())?;
        self.units(RateItem::HvJoint, 1, Kva::ZERO)?;
        let metered_at_hv = match self.brief.site.supply_voltage {
            Some(voltage) => voltage == Voltage::Hv,
            None => !several_premises && self.size() > largest_substation,
        };
        if metered_at_hv {
            let points = Decimal::from(self.brief.connection.exit_points());
            return self.units(RateItem::HvSwitchgear, points, Kva(self.size().0 / points));
        }
        let count = if several_premises {
            (self.size().0 / largest_substation.0).ceil()
        } else {
            Decimal::ONE
        };
        self.units(RateItem::Substation, count, Kva(self.size().0 / count))?;
        self.premises()
    }

    /// What each LV exit point needs.
    fn premises(&mut self) -> Result<(), String> {
        let connection = self.brief.connection;
        let points = connection.exit_points();
        if points > 1 {
            self.units(RateItem::Plot, points, Kva::ZERO)?;
        }
        match connection.phases_needed() {
            phases if connection.fits_small_fuses(phases) => self.cut_outs(phases),
            _ => {
                self.units(RateItem::LvMetering, points, Kva(self.size().0 / Decimal::from(points)))
            }
        }
    }

    fn cut_outs(&mut self, phases: u32) -> Result<(), String> {
        let item =
            if phases == 1 { RateItem::SinglePhaseService } else { RateItem::ThreePhaseService };
        self.units(item, self.brief.connection.exit_points(), Kva::ZERO)
    }
}
