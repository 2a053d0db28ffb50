//! What a job adds to the register of funded works, and the rebates that its payments become.

use jiff::civil::Date;
use serde::{Deserialize, Serialize};
use utoipa::ToSchema;

use super::Funding;
use crate::rules::charging::{Basis, Charge, ChargeLine, Design, LineKind, Work};
use crate::rules::network::Network;
use crate::values::{Code, Kva, Line, Money, QuoteId, RebateId};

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
    pub extension: Money,
    pub reinforcement: Vec<Reinforcement>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Reinforcement {
    pub asset: Code,
    pub description: Line,
    pub funding: Funding,
    pub cost: Money,
    pub paid: Money,
    pub capacity_kva: Kva,
}

impl WorksToRegister {
    /// An item of reinforcement belongs to the asset at its level that the design reinforces.
    pub fn of(design: &Design, charge: &Charge, network: &Network, priced_on: Date) -> Self {
        let enhanced = design
            .enhanced_scheme
            .as_ref()
            .filter(|scheme| charge.basis == Basis::EnhancedScheme && scheme.is_operators());
        let items = &enhanced.unwrap_or(&design.minimum_scheme).items;
        let over_threshold = charge.lines.iter().any(|line| line.kind == LineKind::HighCostExcess);
        let reinforcement = items.iter().zip(&charge.lines).filter_map(|(item, line)| {
            let (upgrade, asset) = design.reinforces.iter().find_map(|upgrade| {
                let asset = network
                    .0
                    .get(&upgrade.asset)
                    .filter(|asset| Some(asset.details.level) == item.level)?;
                Some((upgrade, asset))
            })?;
            let added = upgrade.adds_import_kva.max(upgrade.adds_export_kva);
            let capacity_kva = line
                .new_network_capacity()
                .unwrap_or(asset.details.rating_kva.unwrap_or_default() + added);
            capacity_kva.is_positive().then(|| Reinforcement {
                asset: asset.id.clone(),
                description: item.description.clone(),
                funding: funding(line, over_threshold),
                cost: line.cost,
                paid: line.customer_pays,
                capacity_kva,
            })
        });
        let extension = charge.lines.iter().filter(|line| line.work == Some(Work::Extension));
        Self {
            priced_on,
            extension: extension.map(|line| line.customer_pays).sum(),
            reinforcement: reinforcement.collect(),
        }
    }
}

fn funding(line: &ChargeLine, over_threshold: bool) -> Funding {
    if line.customer_pays == line.cost {
        Funding::ReinforcementByCustomer
    } else if !line.customer_pays.is_positive() {
        Funding::ReinforcementByOperator
    } else if over_threshold {
        Funding::ReinforcementAboveThreshold
    } else {
        Funding::ReinforcementApportioned
    }
}
