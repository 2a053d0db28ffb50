//! What an offer takes on trust (Schedule 22, 1.7).

use super::Facts;
use crate::rules::charging::ServiceWork;
use crate::rules::quote::Assumption;
use crate::rules::statement::Fact;
use crate::values::{Direction, name_of};

impl Facts<'_> {
    /// A designer has seen the site for themselves, and so assumes only what the applicant alone knows.
    pub fn assumptions(&self) -> Vec<Assumption> {
        let mut all = Vec::new();
        let mut assume =
            |fact, field: &str, text| all.push(Assumption { fact, field: field.into(), text });
        if !self.is_by_hand {
            self.of_the_site(&mut assume);
        }
        if !(self.is_by_hand && self.quote.vouched.connection) {
            self.of_the_connection(&mut assume);
        }
        all
    }

    fn of_the_site(&self, assume: &mut impl FnMut(Fact, &str, String)) {
        let site = &self.site;
        let further = match site.asset {
            _ if self.is_on_model => {
                ", at the pin on the plan. Cable can be laid along its route with no further consent, in the ground that is priced"
            }
            None => ", and the network there can take the connection",
            Some(_) => "",
        };
        assume(
            Fact::Location,
            "premises",
            format!("The premises are where the application says{further}."),
        );
        if self.is_on_model && !site.route.is_empty() {
            assume(
                Fact::Route,
                "site.route",
                "The cable can follow the route that you drew.".into(),
            );
        }
        let is_laid =
            matches!(self.connection.service_work(), ServiceWork::New | ServiceWork::Enlargement);
        for (field, network, route) in
            [("site.cable", "nearest", &site.cable), ("site.hv_cable", "HV", &site.hv_cable)]
        {
            let runs = Vec::from_iter(
                route.iter().map(|run| format!("{} m in {}", run.metres, run.surface.label())),
            );
            if is_laid && !runs.is_empty() {
                assume(
                    Fact::Route,
                    field,
                    format!("The cable route to the {network} network is {}.", runs.join(", ")),
                );
            }
        }
        if let Some(asset) = &site.asset {
            assume(
                Fact::Asset,
                "site.asset",
                format!("The nearest part of the network is {asset}."),
            );
        }
        let fault_level = self.load().fault_level_mva;
        if !fault_level.0.is_zero() {
            assume(
                Fact::Use,
                "site.fault_level_mva",
                format!("Your equipment adds no more than {fault_level} MVA of fault level."),
            );
        }
    }

    fn of_the_connection(&self, assume: &mut impl FnMut(Fact, &str, String)) {
        let connection = &self.connection;
        let ([import, export], points) =
            (Direction::BOTH.map(|side| connection.capacity(side)), connection.exit_points());
        let steady = if connection.disturbing_load {
            ""
        } else {
            " Its load will not disturb other customers."
        };
        let step = connection
            .step_kva
            .map(|kva| format!(" No more than {kva} is switched at once."))
            .unwrap_or_default();
        let import = match connection.has_ordinary_homes() {
            true => "no more import than homes draw on ordinary fuses".to_owned(),
            false => format!("at most {import} of import"),
        };
        let export = match export.is_positive() {
            true => format!("at most {export} of export"),
            false => "no export".to_owned(),
        };
        let text = format!(
            "The use is {}, at {points} premises, with {import} and {export}.{steady}{step} \
             The development is as described, and no increase in the last three years has gone unmentioned.",
            name_of(&connection.kind)
        );
        assume(Fact::Use, "connection", text);
        let counts = [
            connection.new_dwellings,
            connection.converted_dwellings,
            connection.heat_pumps,
            connection.chargers,
        ];
        let [new, converted, heat_pumps, chargers] = counts.map(Option::unwrap_or_default);
        if connection.domestic || new + converted > 0 {
            let homes = if connection.domestic { points } else { new + converted };
            let text = format!(
                "Homes: {homes}. Newly built: {new}. Converted: {converted}. With a heat pump: {heat_pumps}. With a car charger: {chargers}."
            );
            assume(Fact::Homes, "connection.domestic", text);
        }
        let Some(existing) = &connection.existing else { return };
        let stays =
            if connection.service_work() == ServiceWork::New { "" } else { ", and is fit to stay" };
        if let Some((phases, amps)) = existing.phases.zip(existing.fuse_amps) {
            let text = format!(
                "The existing service is {phases} × {amps} A{stays}. Its meter and your equipment are as described."
            );
            assume(Fact::Fuses, "connection.existing", text);
        }
        for side in self.unproven_capacity() {
            let text = format!(
                "The site already has {} of {} capacity.",
                connection.existing_capacity(side),
                side.name()
            );
            assume(
                Fact::ExistingCapacity,
                &format!("connection.existing.{}_kva", side.name()),
                text,
            );
        }
    }

    /// The directions in which Existing Capacity is more than the records give, or failing them
    /// one small premises' fuses.
    fn unproven_capacity(&self) -> impl Iterator<Item = Direction> {
        let connection = &self.connection;
        let fused = connection
            .fused_capacity()
            .filter(|_| connection.exit_points() == 1 && connection.small_service().is_some());
        Direction::BOTH.into_iter().filter(move |&side| {
            connection.existing_capacity(side)
                > self.proven_capacity(side).or(side.pick(fused, None)).unwrap_or_default()
        })
    }
}
