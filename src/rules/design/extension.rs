//! The Extension Assets that a job needs at each voltage.

use std::ops::Range;

use rust_decimal::{Decimal, dec};

use super::Brief;
use super::plan::{Part, Plan};
use super::site::Run;
use crate::rules::charging::{Connection, ServiceWork};
use crate::rules::statement::{AutomaticDesign, RateItem};
use crate::values::{Direction, Kva, Number, Voltage};

/// The length that the rate `hv_cable_start` covers.
pub(super) const HV_START_METRES: Decimal = dec!(20);

const LONGEST_SERVICE_METRES: Number = Number(dec!(50));

/// `is_fed` says that an existing supply comes from this voltage.
pub(super) fn plan(
    brief: &Brief<'_>,
    policy: &AutomaticDesign,
    poc: Voltage,
    route: &[Run],
    is_fed: bool,
) -> Result<Plan, String> {
    let (connection, mut parts) =
        (brief.connection, Parts { brief, list: Vec::new(), extends_mains: false });
    if poc > Voltage::Hv {
        return Err("only LV and HV jobs are designed automatically".into());
    }
    if poc == Voltage::Lv && brief.site.supply_voltage == Some(Voltage::Hv) {
        return Err("an HV supply is asked for".into());
    }
    if poc == Voltage::Lv && connection.capacity(Direction::Export) > policy.largest_lv_export_kva {
        return Err(format!(
            "the statement allows at most {} of export at LV",
            policy.largest_lv_export_kva
        ));
    }
    match connection.service_work() {
        ServiceWork::Nothing if is_fed => {}
        ServiceWork::BiggerFuse if is_fed => {
            parts.cut_outs(connection.small_service().unwrap_or(1))?
        }
        ServiceWork::Enlargement if is_fed => parts.enlargement(policy, poc, route)?,
        _ => parts.new_supply(policy, poc, route)?,
    }
    Ok(Plan {
        poc_voltage: poc,
        extends_mains: parts.extends_mains,
        driven_by: None,
        parts: parts.list,
        asset: None,
        upgrades: Vec::new(),
        minimum: None,
    })
}

struct Parts<'a> {
    brief: &'a Brief<'a>,
    list: Vec<Part>,
    extends_mains: bool,
}

impl Parts<'_> {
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
            let (what, kva) = (part.label(), part.carries_kva);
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
        self.add(Part { item, surface: None, carries_kva, quantity: Number(count.into()) })
    }

    /// Lays cable along a stretch of a route, measured from the premises.
    fn cable(
        &mut self,
        item: RateItem,
        route: &[Run],
        stretch: Range<Decimal>,
    ) -> Result<(), String> {
        let mut end = Decimal::ZERO;
        route.iter().try_for_each(|run| {
            let start = end;
            end += run.metres.0;
            let quantity = Number(
                end.clamp(stretch.start, stretch.end) - start.clamp(stretch.start, stretch.end),
            );
            self.add(Part { item, surface: Some(run.surface), carries_kva: self.size(), quantity })
        })
    }

    fn new_supply(
        &mut self,
        policy: &AutomaticDesign,
        poc: Voltage,
        route: &[Run],
    ) -> Result<(), String> {
        let longest =
            if poc == Voltage::Lv { policy.longest_lv_metres } else { policy.longest_hv_metres };
        let length: Number = route.iter().map(|run| run.metres).sum();
        if length > longest {
            return Err(format!(
                "the route of {length} m is longer than the {longest} m that the statement allows"
            ));
        }
        if poc != Voltage::Lv {
            return self.high_voltage(route);
        }
        let (connection, mut service) = (self.brief.connection, Number::default());
        let has_service = connection.exit_points() == 1
            && connection.fits_small_fuses(connection.phases_needed());
        if has_service {
            service = policy.longest_service_metres.unwrap_or(LONGEST_SERVICE_METRES);
            let item = match connection.phases_needed() {
                1 => RateItem::SinglePhaseServiceCable,
                _ => RateItem::ThreePhaseServiceCable,
            };
            self.cable(item, route, Decimal::ZERO..service.0)?;
            self.units(RateItem::ServiceJoint, 1, Kva::ZERO)?;
        }
        self.extends_mains = !has_service || length > service;
        if self.extends_mains {
            self.cable(RateItem::LvMainCable, route, service.0..Decimal::MAX)?;
            self.units(RateItem::LvJoint, 1, Kva::ZERO)?;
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
        let mut there = Parts { brief: &brief, list: Vec::new(), extends_mains: false };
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
        self.cable(RateItem::HvCable, route, HV_START_METRES..Decimal::MAX)?;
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
