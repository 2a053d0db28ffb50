//! The Extension Assets that a job needs at each voltage.

use rust_decimal::{Decimal, dec};

use super::Brief;
use super::plan::{Part, Plan};
use super::site::Run;
use crate::rules::statement::{AutomaticDesign, RateItem};
use crate::values::{Direction, Kva, Number, Voltage};

/// The length that the rate `hv_cable_start` covers.
pub(super) const HV_START_METRES: Decimal = dec!(20);

pub(super) fn plan(
    brief: &Brief<'_>,
    policy: &AutomaticDesign,
    poc: Voltage,
    route: &[Run],
) -> Result<Plan, String> {
    let mut parts = Parts { brief, list: Vec::new() };
    let longest = match poc {
        Voltage::Lv => policy.longest_lv_metres,
        Voltage::Hv => policy.longest_hv_metres,
        _ => return Err("only LV and HV jobs are designed automatically".into()),
    };
    let length: Number = route.iter().map(|run| run.metres).sum();
    if length > longest {
        return Err(format!(
            "the route of {length} m is longer than the {longest} m that the statement allows"
        ));
    }
    let extends_mains = match poc {
        Voltage::Lv => parts.low_voltage(policy, route)?,
        _ => parts.high_voltage(route).map(|()| false)?,
    };
    Ok(Plan {
        poc_voltage: poc,
        extends_mains,
        driven_by: None,
        parts: parts.list,
        asset: None,
        upgrades: Vec::new(),
    })
}

struct Parts<'a> {
    brief: &'a Brief<'a>,
    list: Vec<Part>,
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

    /// Lays cable along a route, less `covered` metres at its start.
    fn cable(&mut self, item: RateItem, route: &[Run], mut covered: Decimal) -> Result<(), String> {
        route.iter().try_for_each(|run| {
            let skipped = covered.min(run.metres.0);
            covered -= skipped;
            let quantity = Number(run.metres.0 - skipped);
            self.add(Part { item, surface: Some(run.surface), carries_kva: self.size(), quantity })
        })
    }

    /// Says whether the mains are extended.
    fn low_voltage(&mut self, policy: &AutomaticDesign, route: &[Run]) -> Result<bool, String> {
        let connection = self.brief.connection;
        if self.brief.site.supply_voltage == Some(Voltage::Hv) {
            return Err("an HV supply is asked for".into());
        }
        if connection.capacity(Direction::Export) > policy.largest_lv_export_kva {
            return Err(format!(
                "the statement allows at most {} of export at LV",
                policy.largest_lv_export_kva
            ));
        }
        let service_only =
            connection.exit_points() == 1 && connection.fits_small_fuses(connection.phases());
        if service_only {
            let item = match connection.phases() {
                1 => RateItem::SinglePhaseServiceCable,
                _ => RateItem::ThreePhaseServiceCable,
            };
            self.cable(item, route, Decimal::ZERO)?;
            self.units(RateItem::ServiceJoint, 1, Kva::ZERO)?;
        } else {
            self.cable(RateItem::LvMainCable, route, Decimal::ZERO)?;
            self.units(RateItem::LvJoint, 1, Kva::ZERO)?;
        }
        self.premises().map(|()| !service_only)
    }

    fn high_voltage(&mut self, route: &[Run]) -> Result<(), String> {
        let several_premises = self.brief.connection.exit_points() > 1;
        let largest_substation = self.largest(RateItem::Substation).unwrap_or(Kva::LIMIT);
        self.units(RateItem::HvCableStart, 1, self.size())?;
        self.cable(RateItem::HvCable, route, HV_START_METRES)?;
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
        match connection.phases() {
            phases if !connection.fits_small_fuses(phases) => {
                self.units(RateItem::LvMetering, points, Kva(self.size().0 / Decimal::from(points)))
            }
            1 => self.units(RateItem::SinglePhaseService, points, Kva::ZERO),
            _ => self.units(RateItem::ThreePhaseService, points, Kva::ZERO),
        }
    }
}
