//! The part of an offer letter that an electrician reads: capacity, fuse, earthing and faults.

use super::{Block, fact, words};
use crate::rules::charging::ServiceWork;
use crate::rules::quote::{Offer, OfferInputs, Supply};
use crate::rules::statement::{Earthing, Statement};
use crate::values::{Direction, Number};

/// What is offered. Homes are offered a fuse each, and never the sum of their fuses.
pub(super) fn capacity(offer: &Offer, inputs: &OfferInputs) -> String {
    let connection = inputs.connection();
    let Some(supply) = offer.supply.filter(|_| connection.has_ordinary_homes()) else {
        return words::connection(connection);
    };
    let (amps, export) = (supply.fuse_amps, connection.capacity(Direction::Export));
    let mut text = match connection.exit_points() {
        1 => format!("One home, fused at {amps} A."),
        homes => format!("{homes} homes, each fused at {amps} A."),
    };
    if let Some(total) = supply.diversified_kva {
        text += &format!(" Together they may import {total}, which is their diversified demand.");
    }
    if let Some(peak) = supply.peak_kva {
        let which = if connection.exit_points() == 1 { "it" } else { "any one of them" };
        text += &format!(" We have designed for {which} to import {peak} at its peak.");
    }
    if export.is_positive() {
        text += &format!(" You may export {export}.");
    }
    text
}

pub(super) fn blocks(offer: &Offer, inputs: &OfferInputs, statement: &Statement) -> Vec<Block> {
    let (Some(earthing), Some(supply)) = (offer.earthing, offer.supply) else { return Vec::new() };
    let studied = inputs.plan.as_ref().and_then(|plan| plan.siting.as_ref()?.protection);
    let today = |figure: Option<String>| {
        figure
            .map(|figure| format!(" Our study of today's network gives {figure}."))
            .unwrap_or_default()
    };
    let kiloamps = |Number(amps)| {
        format!(
            "{} kA",
            ((amps / rust_decimal::dec!(100)).ceil() / rust_decimal::dec!(10)).normalize()
        )
    };
    let mut facts = vec![
        fact("Earthing", earthing_in_words(earthing, inputs, statement)),
        fact("Fuse at the cut-out", fuse_in_words(supply, inputs, statement)),
        fact(
            "Loop impedance",
            format_args!(
                "At most {} Ω, from phase to neutral.{}",
                supply.highest_loop_ohms,
                today(studied.map(|one| format!("{} Ω", one.loop_ohms)))
            ),
        ),
        fact(
            "Fault current",
            format_args!(
                "Design your installation for {}.{}",
                kiloamps(supply.fault_amps),
                today(studied.map(|one| kiloamps(one.fault_amps)))
            ),
        ),
    ];
    if let Some(found) = studied
        && let (Some(fuse), Some(least), Some(amps)) =
            (found.feeder_fuse_amps, found.least_fault_amps, found.far_end_fault_amps)
    {
        facts.push(fact(
            "Protection of the new main",
            format_args!("A fault at its far end would draw {amps} A. That blows the feeder's {fuse} A fuse, which needs {least} A."),
        ));
    }
    let export = inputs.connection().capacity(Direction::Export);
    if export.is_positive() {
        facts.push(fact("Export limit", format_args!("You must not export more than {export}.")));
    }
    vec![Block::heading("Earthing and protection"), Block::Facts(facts)]
}

fn earthing_in_words(earthing: Earthing, inputs: &OfferInputs, statement: &Statement) -> String {
    let connection = inputs.connection();
    let mut text = match earthing {
        Earthing::Pme => "PME (TN-C-S). We provide an earth terminal, which your electrician must bond as BS 7671 requires.",
        Earthing::TnS => "TN-S. We provide an earth terminal that is separate from the neutral.",
        Earthing::Tt => "TT. We provide no earth terminal, so your electrician must fit an earth electrode and residual current protection.",
    }
    .to_owned();
    if earthing == Earthing::Pme && connection.special_use.is_none() {
        let listed =
            statement.supply().uses_without_pme.iter().map(|one| words::label(one).to_lowercase());
        let others = listed.filter(|one| one != "caravan" && one != "boat");
        let uses = Vec::from_iter(["caravan", "boat"].map(String::from).into_iter().chain(others));
        text += &format!(
            " Tell us if the supply is for any of these, which cannot have PME: {}.",
            uses.join(", ")
        );
    }
    if connection.service_work() != ServiceWork::New {
        text += " If your present service is earthed in another way, that stays until you ask us to change it.";
    }
    text
}

fn fuse_in_words(supply: Supply, inputs: &OfferInputs, statement: &Statement) -> String {
    let phases = match inputs.phases() {
        1 => "on one phase".to_owned(),
        count => format!("on each of {count} phases"),
    };
    let is_breaker =
        statement.supply().cut_out_amps.last().is_some_and(|largest| supply.fuse_amps > *largest);
    let what = if is_breaker { "A circuit breaker in place of a fuse, set to " } else { "" };
    let each = if inputs.connection().exit_points() > 1 { ", at each of the premises" } else { "" };
    format!("{what}{} A {phases}{each}.", supply.fuse_amps)
}
