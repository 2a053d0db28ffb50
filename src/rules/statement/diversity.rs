//! Homes do not all draw their most at once, so many need far less than the sum of their fuses.

use rust_decimal::Decimal;
use serde::{Deserialize, Serialize};
use utoipa::ToSchema;

use crate::values::{Faults, Kva};

const MOST_ROWS: usize = 50;

/// The demand of a housing development: `per_home_kva` for each home, plus `allowance_kva`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
#[schema(as = Diversity)]
pub struct Housing {
    pub per_home_kva: Kva,
    pub allowance_kva: Kva,
}

/// The demand of each home, when there are this many of its kind.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
pub struct DiversityRow {
    pub homes: u32,
    pub plain_kva: Kva,
    pub with_charger_kva: Kva,
    pub with_heat_pump_kva: Kva,
}

/// A statement's table, or its `housing` if it has none.
#[derive(Clone, Copy, Debug, Default)]
pub struct Diversity<'a> {
    pub(super) housing: Housing,
    pub(super) table: &'a [DiversityRow],
}

impl Housing {
    pub fn demand(self, homes: Decimal) -> Kva {
        Kva(self.per_home_kva.0 * homes) + self.allowance_kva
    }
}

impl Diversity<'_> {
    /// A charger or a heat pump adds what the table gives it over a plain home.
    pub fn demand(self, homes: Decimal, chargers: Decimal, heat_pumps: Decimal) -> Kva {
        if homes.is_zero() {
            Kva::ZERO
        } else if self.table.is_empty() {
            self.housing.demand(homes)
        } else {
            self.total(homes, |row| row.plain_kva)
                + self.total(chargers, |row| row.with_charger_kva - row.plain_kva)
                + self.total(heat_pumps, |row| row.with_heat_pump_kva - row.plain_kva)
        }
    }

    /// What the table gives one home. Without a table it is nothing, as the allowance in `housing` is for a
    /// development.
    pub fn demand_of_one(self, chargers: Decimal, heat_pumps: Decimal) -> Kva {
        if self.table.is_empty() {
            Kva::ZERO
        } else {
            self.demand(Decimal::ONE, chargers, heat_pumps)
        }
    }

    /// The numbers of homes between which the demand runs straight.
    pub fn corners(self) -> Vec<u32> {
        match self.table {
            [] => vec![1, 1_000_000],
            table => table.iter().map(|row| row.homes).collect(),
        }
    }

    /// Totals run straight from row to row, and never fall, though published tables imply that they do.
    fn total(self, count: Decimal, each: fn(&DiversityRow) -> Kva) -> Kva {
        let (mut homes, mut total) = (Decimal::ZERO, Decimal::ZERO);
        for row in self.table {
            let next_homes = Decimal::from(row.homes);
            let next = total.max(each(row).0 * next_homes);
            if count <= next_homes {
                return Kva(total
                    + ((next - total) * (count - homes) / (next_homes - homes))
                        .trunc_with_scale(3));
            }
            (homes, total) = (next_homes, next);
        }
        Kva((total * count / homes).trunc_with_scale(3))
    }

    pub(super) fn faults(self) -> Faults {
        let mut faults = Faults::default();
        faults.rating("/housing/per_home_kva", self.housing.per_home_kva);
        faults.capacity("/housing/allowance_kva", self.housing.allowance_kva);
        faults.at_most("/diversity", self.table, MOST_ROWS);
        let mut fewest = 1;
        for (index, row) in self.table.iter().enumerate().take(MOST_ROWS) {
            faults.count(format_args!("/diversity/{index}/homes"), row.homes, fewest..=1_000_000);
            fewest = row.homes.saturating_add(1);
            faults.rating(format_args!("/diversity/{index}/plain_kva"), row.plain_kva);
            for (field, kva) in [
                ("with_charger_kva", row.with_charger_kva),
                ("with_heat_pump_kva", row.with_heat_pump_kva),
            ] {
                faults.between(
                    format_args!("/diversity/{index}/{field}"),
                    kva.0,
                    row.plain_kva.0,
                    Kva::LIMIT.0,
                );
            }
        }
        faults
    }
}

#[cfg(test)]
mod tests {
    use rust_decimal::dec;

    use super::*;
    use crate::rules::statement::Statements;

    #[test]
    fn the_sample_gives_its_rows_and_more_homes_never_draw_less() {
        let statements = Statements::shipped();
        let diversity = statements.diversity(crate::testing::TODAY);
        let demand = |homes: u32, chargers: u32, heat_pumps: u32| {
            diversity.demand(homes.into(), chargers.into(), heat_pumps.into()).0
        };
        assert_eq!(
            [demand(20, 0, 0), demand(20, 20, 0), demand(20, 0, 20), demand(200, 0, 0)],
            [dec!(44), dec!(101), dec!(94), dec!(360)]
        );
        assert!((0..300).all(|homes| demand(homes, homes, homes) <= demand(homes + 1, homes + 1, homes + 1)));

        let falling = [(10, dec!(4)), (20, dec!(1.5))].map(|(homes, kva)| DiversityRow {
            homes,
            plain_kva: Kva(kva),
            with_charger_kva: Kva(kva),
            with_heat_pump_kva: Kva(kva),
        });
        assert_eq!(
            Diversity { table: &falling, ..diversity }.demand(dec!(20), dec!(0), dec!(0)),
            Kva(dec!(40))
        );
    }
}
