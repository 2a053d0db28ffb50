//! The cheapest reinforcement for each asset that a job would overload.

use super::plan::Upgrade;
use crate::rules::charging::{Driver, Item, Section, Work};
use crate::rules::ledger::{Headroom, Load};
use crate::values::{Code, Direction, Limit, Line};

pub(super) fn needed(upstream: &[Headroom<'_>], load: Load) -> Result<Vec<Upgrade>, String> {
    let mut upgrades = Vec::new();
    for room in upstream {
        let (asset, Some(lacking)) = (room.asset, room.lacks(load, &[])) else { continue };
        let chosen = room.cheapest_upgrades(load).ok_or_else(|| {
            format!(
                "{} has too little {}, and the register has no upgrade that is enough",
                asset.details.name,
                lacking.label()
            )
        })?;
        for &option in &chosen {
            let id = Code::own(format!("section-{}", upgrades.len() + 1));
            let others = Vec::from_iter(
                chosen.iter().filter(|other| other.id != option.id).map(|other| other.of(asset)),
            );
            // Work that meets a thermal need takes the Security CAF, even if it raises fault level too (1.20).
            let section = match room.lacks(load, &others) {
                Some(Limit::FaultLevel) => Section {
                    contribution_mva: Some(load.fault_level_mva),
                    equipment_rating_mva: option.fault_rating_mva,
                    ..Section::new(id.clone(), Driver::FaultLevel)
                },
                _ => Section {
                    capacity_kva: option.new_capacity(&asset.details),
                    ..Section::new(id.clone(), Driver::Thermal)
                },
            };
            let description = Line::own(format!("{}: {}", asset.details.name, option.description));
            let item = Item {
                section: Some(id),
                level: Some(asset.details.level),
                low_side_switchgear: option.low_side_switchgear.then_some(true),
                ..Item::new(description, Work::Reinforcement, option.cost, false)
            };
            upgrades.push(Upgrade { section, item, reinforces: option.of(asset) });
        }
    }
    Ok(upgrades)
}

/// The directions in which some asset has too little.
pub(super) fn overloaded(upstream: &[Headroom<'_>], load: Load) -> Vec<Direction> {
    let is_short = |&side: &Direction| {
        upstream.iter().any(|room| room.is_short(Limit::Thermal(side), load, &[]))
    };
    Direction::BOTH.into_iter().filter(is_short).collect()
}
