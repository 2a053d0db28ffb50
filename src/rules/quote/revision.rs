//! Changes to an offer that has been signed.

use jiff::civil::Date;
use serde::{Deserialize, Serialize};
use utoipa::ToSchema;

use super::{Application, Priced, Quote, Signing, Stage};
use crate::rules::charging::Connection;
use crate::rules::curtailment::CurtailedConnection;
use crate::rules::ledger::{Claim, Load};
use crate::values::{Code, Line, Totals};

/// A revision of a signed offer. It changes nothing, and claims nothing, until it is accepted.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Revised {
    pub priced: Priced,
    pub valid_until: Date,
    /// The assets that its design names. Those above them may change before it is accepted.
    pub assets: Vec<Code>,
}

/// A revision that waits for the customer's acceptance. `GET /quotes/{id}/offers` has the whole.
#[derive(Clone, Copy, Debug, Serialize, ToSchema)]
pub struct RevisedOffer {
    pub revision: u32,
    pub price: Totals,
    pub valid_until: Date,
}

impl Quote {
    pub fn standing_revision(&self) -> u32 {
        self.signed_revision.unwrap_or(self.revision)
    }

    pub fn revised(&self) -> Option<&Revised> {
        self.revised.as_deref()
    }

    pub fn revised_offer(&self, today: Date) -> Option<RevisedOffer> {
        let Revised { priced, valid_until, .. } =
            self.revised().filter(|one| one.valid_until >= today)?;
        Some(RevisedOffer {
            revision: self.revision,
            price: priced.terms.price,
            valid_until: *valid_until,
        })
    }

    pub fn offer_revision(&mut self, revised: Revised) {
        self.signed_revision = Some(self.standing_revision());
        self.revision += 1;
        self.revised = Some(revised.into());
    }

    /// Its dates, its place and its instalments stay.
    pub fn adopt_revision(
        &mut self,
        new_claim: Option<Claim>,
        signed_by: Line,
        now: jiff::Timestamp,
    ) {
        let (offer, claim, signature) = match &mut self.stage {
            Stage::Live {
                offer,
                claim,
                signing:
                    Signing::Conditional(signature) | Signing::AwaitingPayment { signature, .. },
                ..
            } => (offer, claim, signature),
            Stage::Accepted(contract) => {
                (&mut contract.offer, &mut contract.claim, &mut contract.signature)
            }
            _ => return,
        };
        let Some(Revised { priced, .. }) = self.revised.take().map(|revised| *revised) else {
            return;
        };
        (offer.terms, *claim, self.stranded_since) = (priced.terms, new_claim, None);
        offer.curtailment = priced.curtailment.map(|terms| CurtailedConnection::new(terms).into());
        (signature.signed_by, signature.signed_at) = (signed_by, now);
        (self.application, self.category, self.signed_revision) =
            (priced.application, priced.category, None);
    }

    /// The connection of a changed application, with what the offer had to correct in it.
    pub fn as_priced(&self, asked: &Connection) -> Connection {
        let Connection {
            kind,
            phases,
            existing,
            earlier_increases,
            new_dwellings,
            converted_dwellings,
            ..
        } = self.connection().clone();
        Connection {
            kind,
            existing,
            earlier_increases,
            // Three phases that the service chose stay, if the applicant still leaves that open.
            phases: asked.phases.or(if self.application.connection.phases.is_none() {
                phases
            } else {
                None
            }),
            new_dwellings: new_dwellings.and(asked.new_dwellings),
            converted_dwellings: converted_dwellings.and(asked.converted_dwellings),
            ..asked.clone()
        }
    }

    /// Takes a changed application at the price that was signed, and gives up some of its claim.
    pub fn amend(&mut self, application: Application, freed: Load) {
        if application.connection != self.application.connection {
            let priced_as = self.as_priced(&application.connection);
            if let Some(offer) = self.stage.offer_mut() {
                offer.terms.priced_as =
                    (priced_as != application.connection).then(|| priced_as.into());
            }
            self.revised = None;
        }
        if let Some(claim) = self.stage.claim_mut() {
            claim.load = claim.load.minus(claim.load.with(freed, Ord::min));
        }
        if let Some(Revised { priced, .. }) = self.revised.as_deref_mut() {
            priced.application = priced.application.with_contacts_of(&application);
        }
        self.application = application;
    }
}
