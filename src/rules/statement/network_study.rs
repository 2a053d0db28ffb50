//! The operator's limits and standard plant, for designs that are studied on a network model.

use std::collections::BTreeMap;

use rust_decimal::{Decimal, dec};
use serde::{Deserialize, Serialize};
use serde_with::skip_serializing_none;
use utoipa::ToSchema;

use super::{DesignMargins, FeederFuses, MOST_RATES, Surface, Tolerance};
use crate::values::{Code, Faults, Kva, Line, Number, Percent};

const MOST_SIZES: usize = 10;

#[skip_serializing_none]
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
pub struct NetworkStudy {
    pub limits: DesignLimits,
    /// What existing customers draw at the quietest time, of what they draw at the busiest.
    pub minimum_demand_percent: Percent,
    /// Of homes and of new demand. Generation is studied at 1.
    pub power_factor: Number,
    /// Added to a route that is measured straight.
    pub route_allowance_percent: Percent,
    /// The dearest surface that is likely, for ground whose surface is not known.
    pub unknown_surface: Surface,
    /// Between the premises and the street.
    pub plot_surface: Surface,
    /// The service that each plot of a development is taken to have.
    pub plot_service_metres: Number,
    /// For one phase or more. It must carry 100 A.
    pub service: StandardCable,
    /// For new mains and for overlays, smallest first. At most 10.
    pub mains: Vec<StandardCable>,
    /// Smallest first. At most 10.
    #[serde(default)]
    pub transformers: Vec<StandardTransformer>,
    /// The fault rating of the LV switchgear that replaces one which would be over `limits.fault_amps`.
    pub new_switchgear_amps: Option<Number>,
    /// By line code, in any case, for cables whose model gives no rating.
    #[serde(default)]
    pub ratings_amps: BTreeMap<Code, Number>,
    /// How much worse a job may make a limit that is broken already. Default: no worse at all.
    pub tolerance: Option<Tolerance>,
    /// What one home draws at its own peak, unless the diversity table gives it more. Default: 14.
    pub home_peak_kva: Option<Kva>,
    /// Default: none.
    pub margins: Option<DesignMargins>,
    /// Laid in place of `service`, at the same rates, for a load that would take that past its margin.
    pub larger_service: Option<StandardCable>,
    /// Default: a new main is not checked against its fuse.
    pub feeder_fuses: Option<FeederFuses>,
    /// The most feeders that a substation's board has room for, up to 30. Default: 10.
    pub board_ways: Option<u32>,
    /// The main that each plot is taken to need, when a new substation's own mains are studied. Default: 5.
    pub plot_frontage_metres: Option<Number>,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
pub struct DesignLimits {
    /// From phase to neutral, at every customer.
    pub lowest_volts: Number,
    pub highest_volts: Number,
    /// From the voltage with no load.
    pub drop_percent: Percent,
    pub rise_percent: Percent,
    /// At the point of connection, for a connection that gives a `step_kva`.
    pub step_percent: Percent,
    /// Of the rating of each cable and transformer.
    pub loading_percent: Number,
    /// At a new connection.
    pub loop_ohms: Number,
    /// At a substation's LV switchgear.
    pub fault_amps: Number,
}

/// Impedances are in Ω/km. The neutral's is in `r0` and `x0`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
pub struct StandardCable {
    pub name: Line,
    /// The largest connection that it is laid for. It is priced at the cheapest rate that is as large.
    pub size_kva: Kva,
    pub rating_amps: Number,
    pub r1: Number,
    pub x1: Number,
    pub r0: Number,
    pub x0: Number,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
pub struct StandardTransformer {
    pub kva: Kva,
    pub r_percent: Number,
    pub x_percent: Number,
}

impl NetworkStudy {
    pub fn home_peak_kva(&self) -> Kva {
        self.home_peak_kva.unwrap_or(Kva(dec!(14)))
    }

    pub fn board_ways(&self) -> u32 {
        self.board_ways.unwrap_or(10)
    }

    pub fn plot_frontage_metres(&self) -> Number {
        self.plot_frontage_metres.unwrap_or(Number(dec!(5)))
    }

    /// The most that new or overlaid cable may be loaded to.
    pub fn new_cable_loading_percent(&self) -> Number {
        let limit = self.limits.loading_percent;
        self.margins.map_or(limit, |margins| margins.new_cable_loading_percent.min(limit))
    }

    /// The service cable for a load on one phase, which must keep its margin at the lowest voltage.
    pub fn service_for(&self, each_phase: Kva) -> &StandardCable {
        let amps = each_phase.0 * Decimal::ONE_THOUSAND / self.limits.lowest_volts.0;
        let allowed =
            self.service.rating_amps.0 * self.new_cable_loading_percent().0 / Decimal::ONE_HUNDRED;
        match &self.larger_service {
            Some(larger) if amps > allowed => larger,
            _ => &self.service,
        }
    }

    fn planning_faults(&self) -> Faults {
        let (mut faults, tolerance) = (Faults::default(), self.tolerance.unwrap_or_default());
        for (at, value, least, most) in [
            ("/tolerance/voltage_percent", tolerance.voltage_percent.0, dec!(0), dec!(10)),
            ("/tolerance/rating_percent", tolerance.rating_percent.0, dec!(0), dec!(50)),
            ("/home_peak_kva", self.home_peak_kva().0, dec!(1), dec!(23)),
            ("/plot_frontage_metres", self.plot_frontage_metres().0, dec!(1), dec!(100)),
        ] {
            faults.between(at, value, least, most);
        }
        faults.count("/board_ways", self.board_ways(), 1..=30);
        if let Some(margins) = self.margins {
            let largest = self.mains.last().map_or(Kva::ZERO, |main| main.size_kva);
            for (at, value, least, most) in [
                (
                    "new_cable_loading_percent",
                    margins.new_cable_loading_percent.0,
                    dec!(10),
                    dec!(200),
                ),
                ("shortest_overlay_metres", margins.shortest_overlay_metres.0, dec!(0), dec!(500)),
                ("smallest_main_kva", margins.smallest_main_kva.0, dec!(0), largest.0),
            ] {
                faults.between(format_args!("/margins/{at}"), value, least, most);
            }
        }
        if let Some(larger) = &self.larger_service {
            faults.extend(larger.faults().under("/larger_service"));
            let is_larger = larger.rating_amps > self.service.rating_amps;
            faults.require(
                is_larger,
                "/larger_service/rating_amps",
                "must be more than that of `service`",
            );
        }
        if let Some(fuses) = &self.feeder_fuses {
            faults.extend(fuses.faults().under("/feeder_fuses"));
        }
        faults
    }

    pub(super) fn faults(&self) -> Faults {
        let (mut faults, limits) = (self.planning_faults(), self.limits);
        let switchgear = self.new_switchgear_amps.unwrap_or(limits.fault_amps);
        for (at, value, least, most) in [
            ("/limits/lowest_volts", limits.lowest_volts.0, dec!(180), dec!(230)),
            ("/limits/highest_volts", limits.highest_volts.0, dec!(230), dec!(280)),
            ("/limits/drop_percent", limits.drop_percent.0, dec!(0.1), dec!(25)),
            ("/limits/rise_percent", limits.rise_percent.0, dec!(0.1), dec!(25)),
            ("/limits/step_percent", limits.step_percent.0, dec!(0.1), dec!(25)),
            ("/limits/loading_percent", limits.loading_percent.0, dec!(10), dec!(200)),
            ("/limits/loop_ohms", limits.loop_ohms.0, dec!(0.01), dec!(10)),
            ("/limits/fault_amps", limits.fault_amps.0, dec!(1000), dec!(200_000)),
            ("/new_switchgear_amps", switchgear.0, limits.fault_amps.0, dec!(200_000)),
            ("/power_factor", self.power_factor.0, dec!(0.5), Decimal::ONE),
            ("/plot_service_metres", self.plot_service_metres.0, Decimal::ONE, dec!(100)),
            ("/service/rating_amps", self.service.rating_amps.0, dec!(100), dec!(5000)),
        ] {
            faults.between(at, value, least, most);
        }
        faults.percent("/minimum_demand_percent", self.minimum_demand_percent);
        faults.percent("/route_allowance_percent", self.route_allowance_percent);
        faults.extend(self.service.faults().under("/service"));
        faults.require(
            (1..=MOST_SIZES).contains(&self.mains.len()),
            "/mains",
            "must have from 1 to 10 entries",
        );
        for (index, main) in self.mains.iter().enumerate().take(MOST_SIZES) {
            let at = format!("/mains/{index}");
            faults.extend(main.faults().under(&at));
            let is_larger = self.mains[..index].last().is_none_or(|last| {
                last.size_kva < main.size_kva
                    && last.rating_amps < main.rating_amps
                    && last.r1 > main.r1
            });
            faults.require(
                is_larger,
                at,
                "must have a larger size and rating, and a lower `r1`, than the last",
            );
        }
        faults.at_most("/transformers", &self.transformers, MOST_SIZES);
        for (index, one) in self.transformers.iter().enumerate().take(MOST_SIZES) {
            let at = |field| format!("/transformers/{index}/{field}");
            let last = self.transformers[..index].last().map_or(Kva::ZERO, |last| last.kva);
            faults.between(
                at("kva"),
                one.kva.0,
                last.0.min(dec!(10_000)) + Decimal::ONE,
                dec!(10_000),
            );
            faults.between(at("r_percent"), one.r_percent.0, Decimal::ZERO, dec!(20));
            faults.between(at("x_percent"), one.x_percent.0, dec!(0.1), dec!(20));
        }
        faults.require(
            self.ratings_amps.len() <= MOST_RATES,
            "/ratings_amps",
            "must have at most 2,000 entries",
        );
        for (code, amps) in self.ratings_amps.iter().take(MOST_RATES) {
            faults.between(format_args!("/ratings_amps/{code}"), amps.0, Decimal::ONE, dec!(5000));
        }
        faults
    }
}

impl StandardCable {
    fn faults(&self) -> Faults {
        let mut faults = Faults::default();
        faults.rating("/size_kva", self.size_kva);
        faults.between("/rating_amps", self.rating_amps.0, Decimal::ONE, dec!(5000));
        faults.between("/x1", self.x1.0, Decimal::ZERO, dec!(10));
        faults.between("/x0", self.x0.0, Decimal::ZERO, dec!(10));
        if faults.between("/r1", self.r1.0, dec!(0.001), dec!(10)) {
            let allows_for_neutral = (self.r1.0 * dec!(1.5)..=dec!(100)).contains(&self.r0.0);
            faults.require(
                allows_for_neutral,
                "/r0",
                "must be from 1.5 times `r1` to 100, to allow for the neutral",
            );
        }
        faults
    }
}
