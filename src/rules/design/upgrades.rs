//! The cheapest reinforcement for each asset that a job would overload.

use super::plan::Upgrade;
use crate::rules::charging::{Driver, Item, Reinforces, Section, Work};
use crate::rules::ledger::{Headroom, Load};
use crate::rules::network::UpgradeOption;
use crate::values::{Code, Direction, Kva, Line, Money, Number};

/// Live offers are not allowed for: they may lapse, and the queue decides between them.
pub(super) fn needed(upstream: &[Headroom<'_>], load: Load) -> Result<Vec<Upgrade>, String> {
    let mut upgrades = Vec::new();
    for room in upstream {
        let short = Load {
            import_kva: shortfall(load, room, Direction::Import),
            export_kva: shortfall(load, room, Direction::Export),
            fault_level_mva: room
                .fault_level_mva()
                .filter(|_| !load.fault_level_mva.0.is_zero())
                .map_or_else(Number::default, |left| load.fault_level_mva - left),
        };
        let Some(chosen) = cheapest(room, short) else {
            return Err(format!(
                "{} has too little {}, and the register has no upgrade that is enough",
                room.asset.details.name,
                lacking(short)
            ));
        };
        for option in chosen {
            let id = Code::own(format!("section-{}", upgrades.len() + 1));
            upgrades.push(upgrade(id, room, option, short, load));
        }
    }
    Ok(upgrades)
}

/// The directions in which some asset has too little.
pub(super) fn overloaded(upstream: &[Headroom<'_>], load: Load) -> Vec<Direction> {
    let is_short =
        |&side: &Direction| upstream.iter().any(|room| shortfall(load, room, side).is_positive());
    Direction::BOTH.into_iter().filter(is_short).collect()
}

/// Whether an asset could not bear the fault level if its live offers were accepted too.
pub(super) fn contests_fault_level(room: &Headroom<'_>, load: Load, chosen: &[Upgrade]) -> bool {
    let is_chosen = |option: &&UpgradeOption| {
        chosen.iter().any(|ours| {
            ours.reinforces.asset == room.asset.id && ours.reinforces.upgrade == option.id
        })
    };
    let added = room
        .asset
        .details
        .upgrades
        .iter()
        .filter(is_chosen)
        .map(|option| option.adds_fault_mva)
        .sum();
    let wanted = load.fault_level_mva + room.offered.fault_level_mva;
    !load.fault_level_mva.0.is_zero()
        && room.fault_level_mva().is_some_and(|left| wanted > left + added)
}

fn shortfall(load: Load, room: &Headroom<'_>, direction: Direction) -> Kva {
    // An overload in the other direction is not this job's to mend.
    let wanted = load.kva(direction);
    if wanted.is_positive() { wanted - room.kva(direction) } else { Kva::ZERO }
}

fn lacking(short: Load) -> &'static str {
    if short.import_kva.is_positive() {
        "import capacity"
    } else if short.export_kva.is_positive() {
        "export capacity"
    } else {
        "fault level headroom"
    }
}

/// An asset's options are alternatives, so their capacities do not add up. One is chosen for the
/// thermal need and one for the fault level, and it may be the same one.
fn cheapest<'a>(room: &Headroom<'a>, short: Load) -> Option<Vec<&'a UpgradeOption>> {
    let choices = |meets: &dyn Fn(&UpgradeOption) -> bool,
                   needed: bool|
     -> Vec<Option<&'a UpgradeOption>> {
        let open =
            room.asset.details.upgrades.iter().filter(|o| room.asset.commitment(&o.id).is_none());
        if needed { open.filter(|option| meets(option)).map(Some).collect() } else { vec![None] }
    };
    let thermal = choices(
        &|option| Direction::BOTH.iter().all(|&side| option.adds(side) >= short.kva(side)),
        short.import_kva.max(short.export_kva).is_positive(),
    );
    let fault = choices(
        &|option| option.adds_fault_mva >= short.fault_level_mva,
        short.fault_level_mva > Number::default(),
    );
    thermal
        .iter()
        .flat_map(|&first| {
            fault.iter().map(move |&second| [first, second.filter(|_| second != first)])
        })
        .map(|pair| pair.into_iter().flatten().collect::<Vec<_>>())
        .min_by_key(|options| options.iter().map(|option| option.cost).sum::<Money>())
}

fn upgrade(
    id: Code,
    room: &Headroom<'_>,
    option: &UpgradeOption,
    short: Load,
    load: Load,
) -> Upgrade {
    let asset = room.asset;
    // Work that meets a thermal need takes the Security CAF, even if it raises fault level too (1.20).
    let is_thermal = Direction::BOTH
        .iter()
        .any(|&side| short.kva(side).is_positive() && option.adds(side) >= short.kva(side));
    let section = if is_thermal {
        Section {
            capacity_kva: option.new_capacity(&asset.details),
            ..Section::new(id.clone(), Driver::Thermal)
        }
    } else {
        Section {
            contribution_mva: Some(load.fault_level_mva),
            equipment_rating_mva: option.fault_rating_mva,
            ..Section::new(id.clone(), Driver::FaultLevel)
        }
    };
    let description = Line::own(format!("{}: {}", asset.details.name, option.description));
    Upgrade {
        section,
        item: Item {
            section: Some(id),
            level: Some(asset.details.level),
            low_side_switchgear: option.low_side_switchgear.then_some(true),
            ..Item::new(description, Work::Reinforcement, option.cost, false)
        },
        reinforces: Reinforces {
            asset: asset.id.clone(),
            upgrade: option.id.clone(),
            adds_import_kva: option.adds_import_kva,
            adds_export_kva: option.adds_export_kva,
        },
    }
}
