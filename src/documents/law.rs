//! What the law requires a letter to say.

use super::{Block, Subject};

impl Subject<'_> {
    /// The effect of section 23, which an offer must state (section 16A(6) of the Act), and so must a
    /// demand for offer expenses (Electricity (Connection Offer Expenses) Regulations 2018, 2(4)).
    pub(super) fn disputes(self, about: &str) -> Vec<Block> {
        let head = self.statement.letterhead.as_ref();
        let complaints = head
            .and_then(|head| head.complaints.as_ref())
            .map(ToString::to_string)
            .unwrap_or_else(|| {
                let contact =
                    head.and_then(|head| head.contact.as_deref()).unwrap_or("our address");
                format!(
                    "To complain, write to us at {contact}, and give the reference {}. If we do not resolve it, a domestic or \
                     small business customer may go to the Energy Ombudsman.",
                    self.quote.reference
                )
            });
        vec![
            Block::heading("Complaints and disputes"),
            Block::text(complaints),
            Block::text(format!(
                "Under section 23 of the Electricity Act 1989, you or we may refer a dispute about {about} to the Gas and Electricity Markets \
                 Authority (Ofgem). Citizens Advice, Citizens Advice Scotland or Consumer Scotland may also do so, with a party's consent. The \
                 Authority, or an arbitrator whom it appoints, then determines the dispute. The decision is final, and may include an order for \
                 costs. A dispute cannot be referred more than 12 months after the connection is made."
            )),
        ]
    }
}
