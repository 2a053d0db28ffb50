//! Making a curtailable offer (Schedule 2D, sections 1 and 2).

use std::collections::BTreeSet;

use super::{Book, Reach};
use crate::rules::charging::{Charge, Design, LineKind, Work};
use crate::rules::curtailment::{
    AssetStudy, CurtailedCapacity, CurtailmentDesign, CurtailmentTerms, Inflight, LimitRequest,
};
use crate::rules::ledger::Load;
use crate::rules::quote::{OfferInputs, Quote, Status};
use crate::rules::statement::Version;
use crate::values::{Code, Direction, Faults, Kva, Limit, Money, QuoteId, Step};

const AT: &str = "/design/curtailment";

impl Book {
    /// The accepted connections on an asset that are not yet energised, and the offers (2.3).
    fn inflight(
        &self,
        asset: &Code,
        direction: Direction,
        except: Option<QuoteId>,
    ) -> [Vec<Inflight>; 2] {
        self.need(asset, Reach::Accepted);
        let mut jobs: BTreeSet<_> = except.map(|id| self[id].job()).into_iter().collect();
        let [mut accepted, mut offered] = [Vec::new(), Vec::new()];
        let is_inflight =
            |quote: &&Quote| quote.status().is_live() || quote.status() == Status::Accepted;
        for quote in self.claiming(asset).filter(is_inflight) {
            let connection = quote.connection();
            let inflight = Inflight { kva: connection.increase(direction), pv: connection.is_pv() };
            if inflight.kva.is_positive() && jobs.insert(quote.job()) {
                if quote.status().holds_capacity() { &mut accepted } else { &mut offered }
                    .push(inflight);
            }
        }
        [accepted, offered]
    }

    /// Fills in what a study leaves to the register.
    pub fn complete_study(
        &self,
        study: &mut LimitRequest,
        except: Option<QuoteId>,
    ) -> Result<(), Faults> {
        let (direction, mut faults) = (study.direction, Faults::default());
        for (index, asset) in study.assets.iter_mut().enumerate() {
            let outcome =
                asset.complete(direction, &self.network, |id| self.inflight(id, direction, except));
            faults.extend(outcome.err().unwrap_or_default().under(&format!("/assets/{index}")));
        }
        faults.finish()
    }

    pub(super) fn curtailment_terms(
        &self,
        id: QuoteId,
        inputs: &OfferInputs,
        statement: &Version,
    ) -> Step<Option<CurtailmentTerms>> {
        let design = &inputs.design;
        let (asked, given) = match (inputs.application.curtailable, &design.curtailment) {
            (None, None) => return Ok(None),
            (None, Some(_)) => {
                return Err(
                    Faults::one(AT, "applies only where the application is `curtailable`").into()
                );
            }
            (Some(_), None) => {
                return Err(
                    Faults::one(AT, "is required, as the application is `curtailable`").into()
                );
            }
            (Some(asked), Some(given)) => (asked, given),
        };
        let quote = &self[id];
        let mut faults = given.faults(asked.enduring, self.today()).under(AT);
        let detail = "needs reinforcement in the Minimum Scheme for something other than fault level (Schedule 2D, 1.4)";
        faults.require(design.curtailment_helps(), AT, detail);
        faults.finish()?;

        // A revision that asks for the same connection keeps the limit (2.6).
        let frozen = quote
            .curtailment()
            .filter(|_| quote.application.connection == inputs.application.connection);
        let [import, export] = Direction::BOTH.map(|side| {
            if let Some(curtailed) = frozen {
                return Ok(curtailed.terms.side(side).cloned());
            }
            self.curtailed_capacity(id, inputs, given, side)
                .map_err(|f| f.under(&format!("{AT}/{}", side.name())))
        });
        let (import, export) = (import?, export?);
        if import.is_none() && export.is_none() {
            let detail = "leaves nothing to curtail: name the constrained assets in `reinforces`, or give a lower `non_curtailable_kva`";
            return Err(Faults::one(AT, detail).into());
        }
        let mut firm = inputs.clone();
        (firm.application.curtailable, firm.design) =
            (None, design.without(Work::SystemManagement));
        let charge = firm.price(statement)?;
        Ok(Some(CurtailmentTerms {
            end_date: given.end_date,
            import,
            export,
            firm_alternative: quote.kind.price(&charge),
            reinforcement_cost: reinforcement_cost(design, &charge),
            particulars: given.particulars.clone().unwrap_or_default(),
        }))
    }

    fn curtailed_capacity(
        &self,
        id: QuoteId,
        inputs: &OfferInputs,
        given: &CurtailmentDesign,
        direction: Direction,
    ) -> Result<Option<CurtailedCapacity>, Faults> {
        let (connection, design) = (inputs.connection(), &inputs.design);
        let (maximum_kva, increase) =
            (connection.capacity(direction), connection.increase(direction));
        let side = given.side(direction).cloned().unwrap_or_default();
        let ledger = self.ledger();
        let rooms = self.assets_of(design).into_iter().filter_map(|id| {
            ledger
                .headroom(id)
                .first()?
                .left(Limit::Thermal(direction), Load::default(), &[])
                .map(Kva)
        });
        let room = rooms.min().unwrap_or(increase).clamp(Kva::ZERO, increase);
        let non_curtailable_kva = side.non_curtailable_kva.unwrap_or(maximum_kva - increase + room);
        let mut faults = Faults::default();
        faults.between(
            "/non_curtailable_kva",
            non_curtailable_kva.0,
            (maximum_kva - increase).0,
            maximum_kva.0,
        );
        faults.finish()?;
        let curtailable_kva = maximum_kva - non_curtailable_kva;
        if !curtailable_kva.is_positive() {
            return Ok(None);
        }
        let mut faults = Faults::default();
        faults.require(
            curtailable_kva.0 >= rust_decimal::dec!(0.001),
            "/non_curtailable_kva",
            "leaves too little to curtail",
        );
        faults.finish()?;

        let reinforced: BTreeSet<_> = design
            .reinforces
            .iter()
            .filter(|upgrade| upgrade.adds(direction).is_positive())
            .map(|u| &u.asset)
            .collect();
        let registered = || {
            reinforced
                .into_iter()
                .map(|id| AssetStudy { asset: Some(id.clone()), ..AssetStudy::default() })
                .collect()
        };
        let mut study = LimitRequest {
            direction,
            new: Inflight { kva: increase, pv: connection.is_pv() },
            assets: side.assets.unwrap_or_else(registered),
        };
        self.complete_study(&mut study, Some(id))?;
        let limit_hours = study.limit(&self.stored.profiles)?.limit_hours;
        Ok(Some(CurtailedCapacity {
            maximum_kva,
            non_curtailable_kva,
            curtailable_kva,
            limit_hours,
            study,
        }))
    }
}

/// 6.10. `firm` is the charge for a Non-Curtailable Connection.
fn reinforcement_cost(design: &Design, firm: &Charge) -> Money {
    let near = design
        .minimum_scheme
        .items
        .iter()
        .filter(|item| item.is_within_one_level_of(design.poc_voltage));
    let lines = firm
        .other_scheme
        .as_ref()
        .filter(|other| other.basis == crate::rules::charging::Basis::MinimumScheme)
        .map_or(&firm.lines, |other| &other.lines);
    let excess = lines
        .iter()
        .filter(|line| line.kind == LineKind::HighCostExcess)
        .map(|line| line.customer_pays)
        .sum();
    (near.map(|item| item.cost.rounded()).sum::<Money>() - excess).max(Money::ZERO)
}
