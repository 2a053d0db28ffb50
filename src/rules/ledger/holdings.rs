//! Finds the applicants who hold much of an asset with offers that they have not paid for.

use std::collections::BTreeMap;

use rust_decimal::Decimal;
use serde::Deserialize;

use super::{Claim, Headroom, Load};
use crate::values::{Direction, Limit, Percent, QuoteId};

#[derive(Clone, Debug, Deserialize)]
pub struct UnpaidOffer {
    pub quote: QuoteId,
    /// Tells one applicant from another.
    pub email: String,
    pub linked_to: Option<QuoteId>,
    pub claim: Claim,
}

impl Headroom<'_> {
    /// The offers of each applicant whose unpaid offers together want more than a share of what accepted
    /// offers have left of the asset.
    pub fn large_holdings(&self, offers: &[UnpaidOffer], share: Percent) -> Vec<QuoteId> {
        let mut by_applicant = BTreeMap::<_, Vec<_>>::new();
        for offer in offers.iter().filter(|offer| offer.claim.answers_to(self.asset)) {
            by_applicant.entry(&offer.email).or_default().push(offer);
        }
        let is_large = |own: &Vec<&UnpaidOffer>| {
            // Two linked offers are one job.
            let is_counted = |offer: &&&UnpaidOffer| {
                !own.iter()
                    .any(|other| Some(other.quote) == offer.linked_to && other.quote < offer.quote)
            };
            let load = own
                .iter()
                .filter(is_counted)
                .fold(Load::default(), |sum, offer| sum.plus(offer.claim.load));
            Direction::BOTH.map(Limit::Thermal).into_iter().any(|limit| {
                let spare = self.left(limit, Load::default(), &[]).unwrap_or_default();
                let wanted = spare - self.left(limit, load, &[]).unwrap_or_default();
                load.wants(limit) && wanted * Decimal::ONE_HUNDRED > spare * share.0
            })
        };
        by_applicant.into_values().filter(is_large).flatten().map(|offer| offer.quote).collect()
    }
}
