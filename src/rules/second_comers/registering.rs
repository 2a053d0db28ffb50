//! What a job adds to the register of funded works, and the rebates that its payments become.

use jiff::civil::Date;
use serde::{Deserialize, Serialize};
use utoipa::ToSchema;

use super::Funding;
use crate::rules::charging::{
    Basis, Charge, ChargeLine, Design, ExtensionPart, Item, Reinforces, Work,
};
use crate::rules::network::{Network, UpgradeWorks};
use crate::values::{Code, Level, Line, Money, QuoteId, RebateId};

/// What the operator owes an earlier customer out of a later one's payment (Schedule 22, 1.35).
#[derive(Clone, Debug, Serialize, Deserialize, ToSchema)]
pub struct Rebate {
    pub id: RebateId,
    pub works: Code,
    pub owed_to: Line,
    /// The earlier customer's quote, if it was made here.
    pub owed_to_quote: Option<QuoteId>,
    pub from_quote: QuoteId,
    pub amount: Money,
    pub owed_on: Date,
    pub paid_on: Option<Date>,
}

/// What an offer's works will add to the register, once they are energised.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct WorksToRegister {
    pub priced_on: Date,
    /// The Extension Assets that others could use, and how much of that is a substation.
    pub extension: Money,
    #[serde(default)]
    pub substation: Money,
    pub reinforcement: Vec<Reinforcement>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Reinforcement {
    pub asset: Code,
    /// Unknown in an offer from 0.1.0.
    pub upgrade: Option<Code>,
    pub funding: Funding,
    pub paid: Money,
    pub works: UpgradeWorks,
}

impl Reinforcement {
    pub fn is_part_of(&self, upgrade: &Reinforces) -> bool {
        self.asset == upgrade.asset
            && self.upgrade.as_ref().is_none_or(|own| *own == upgrade.upgrade)
    }
}

impl WorksToRegister {
    /// The items of reinforcement at a level go, in order, with the upgrades at that level.
    pub fn of(design: &Design, charge: &Charge, network: &Network, priced_on: Date) -> Self {
        let enhanced = design
            .enhanced_scheme
            .as_ref()
            .filter(|scheme| charge.basis == Basis::EnhancedScheme && scheme.is_operators());
        let items = &enhanced.unwrap_or(&design.minimum_scheme).items;
        let (lines, mut earlier) = (|| items.iter().zip(&charge.lines), Vec::new());
        let reinforcement = lines().filter_map(|(item, line)| {
            let level = item.level?;
            let named = design
                .reinforces
                .iter()
                .filter_map(|upgrade| Some((upgrade, network.0.get(&upgrade.asset)?)));
            earlier.push(level);
            let turn = earlier.iter().filter(|&&other| other == level).count();
            let (upgrade, asset) =
                named.filter(|(_, asset)| asset.details.level == level).take(turn).last()?;
            let added = upgrade.adds_import_kva.max(upgrade.adds_export_kva);
            let capacity_kva = line
                .new_network_capacity()
                .unwrap_or(asset.details.rating_kva.unwrap_or_default() + added);
            capacity_kva.is_positive().then(|| Reinforcement {
                asset: asset.id.clone(),
                upgrade: Some(upgrade.upgrade.clone()),
                funding: funding(line),
                paid: line.customer_pays,
                works: UpgradeWorks {
                    description: item.description.clone(),
                    cost: line.cost,
                    capacity_kva,
                    fault_rating_mva: line.new_fault_level_capacity(),
                    above_threshold: Some(line.above_threshold).filter(|part| part.is_positive()),
                },
            })
        });
        let paid_for = |part| {
            let is_part = |item: &Item| {
                item.work == Work::Extension && item.part.unwrap_or(ExtensionPart::Circuit) == part
            };
            lines().filter(|(item, _)| is_part(item)).map(|(_, line)| line.customer_pays).sum()
        };
        let substation = paid_for(ExtensionPart::Substation);
        Self {
            priced_on,
            extension: paid_for(ExtensionPart::Circuit) + substation,
            substation,
            reinforcement: reinforcement.collect(),
        }
    }

    /// Someone who tees off a spur does not use the substation at its end.
    pub fn extension_at(&self, level: Level) -> Money {
        if level.is_substation() || level == Level::LvNetwork {
            self.extension
        } else {
            self.extension - self.substation
        }
    }
}

fn funding(line: &ChargeLine) -> Funding {
    if line.customer_pays == line.cost {
        Funding::ReinforcementByCustomer
    } else if !line.customer_pays.is_positive() {
        Funding::ReinforcementByOperator
    } else if line.above_threshold.is_positive() {
        Funding::ReinforcementAboveThreshold
    } else {
        Funding::ReinforcementApportioned
    }
}
