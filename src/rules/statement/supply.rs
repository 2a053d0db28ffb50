//! What an operator declares about every LV supply: its earthing, its fuse and its fault current.

use std::collections::BTreeSet;
use std::sync::LazyLock;

use rust_decimal::{Decimal, dec};
use serde::{Deserialize, Serialize};
use utoipa::ToSchema;

use crate::values::{Faults, Number};

const MOST_FUSES: usize = 20;

/// How an LV supply is earthed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, ToSchema)]
#[serde(rename_all = "snake_case")]
pub enum Earthing {
    /// Protective multiple earthing (TN-C-S): the operator gives a terminal on the neutral.
    Pme,
    /// The operator gives a terminal that is separate from the neutral. Only a designer offers it.
    TnS,
    /// The operator gives no terminal, so the customer needs an earth electrode.
    Tt,
}

/// A use of premises that may call for special earthing.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize, ToSchema)]
#[serde(rename_all = "snake_case")]
pub enum SpecialUse {
    Caravan,
    Boat,
    BuildingSite,
    FuelStation,
    /// A car charger that stands in the street.
    StreetCharger,
    SwimmingPool,
    Livestock,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
pub struct SupplyPolicy {
    /// The uses that get no PME terminal. Caravans and boats never get one, listed or not.
    pub uses_without_pme: BTreeSet<SpecialUse>,
    /// The standard fuses of a cut-out, smallest first. At most 20.
    pub cut_out_amps: Vec<Number>,
    /// The highest loop impedance that is declared at a cut-out.
    pub highest_loop_ohms: Number,
    /// The highest fault current that is declared at a cut-out of one phase.
    pub single_phase_fault_amps: Number,
    /// The same, at one of two or three phases.
    pub three_phase_fault_amps: Number,
}

/// For a statement that has no policy of its own. The figures are those that operators commonly declare,
/// and are unconfirmed.
pub(super) static USUAL: LazyLock<SupplyPolicy> = LazyLock::new(|| SupplyPolicy {
    uses_without_pme: BTreeSet::new(),
    cut_out_amps: [60, 80, 100, 160, 200, 250, 315, 400, 500, 630]
        .map(|amps| Number(amps.into()))
        .into(),
    highest_loop_ohms: Number(dec!(0.35)),
    single_phase_fault_amps: Number(dec!(16_000)),
    three_phase_fault_amps: Number(dec!(25_000)),
});

impl SpecialUse {
    /// By regulation 9(4) of the Electricity Safety, Quality and Continuity Regulations 2002 (unconfirmed).
    pub fn is_denied_pme_by_law(self) -> bool {
        matches!(self, Self::Caravan | Self::Boat)
    }
}

impl SupplyPolicy {
    pub fn denies_pme(&self, special: SpecialUse) -> bool {
        special.is_denied_pme_by_law() || self.uses_without_pme.contains(&special)
    }

    pub(super) fn faults(&self) -> Faults {
        let mut faults = Faults::default();
        faults.at_most("/cut_out_amps", &self.cut_out_amps, MOST_FUSES);
        let mut least = Decimal::ONE;
        for (index, amps) in self.cut_out_amps.iter().enumerate().take(MOST_FUSES) {
            if faults.between(format_args!("/cut_out_amps/{index}"), amps.0, least, dec!(5000)) {
                least = amps.0 + Decimal::ONE;
            }
        }
        faults.between("/highest_loop_ohms", self.highest_loop_ohms.0, dec!(0.01), dec!(10));
        for (at, amps) in [
            ("/single_phase_fault_amps", self.single_phase_fault_amps),
            ("/three_phase_fault_amps", self.three_phase_fault_amps),
        ] {
            faults.between(at, amps.0, dec!(1000), dec!(200_000));
        }
        faults
    }
}
