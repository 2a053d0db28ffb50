//! Invoices, credit notes and receipts, as they were raised.

use super::words::{self, date};
use super::{Block, Letter, Row, Subject, fact};
use crate::rules::billing::{Invoice, InvoiceKind, Payment};
use crate::values::Money;

/// `all` are the invoices of its quote.
pub fn invoice(subject: Subject<'_>, invoice: &Invoice, all: &[Invoice]) -> Letter {
    let [corrected, replaced] =
        [invoice.credits, invoice.replaces].map(|id| all.iter().find(|one| Some(one.id) == id));
    let vat_number =
        subject.statement.letterhead.as_ref().and_then(|head| head.vat_number.as_ref());
    let supplied = corrected.unwrap_or(invoice);
    // HMRC's VAT Time of Supply manual, VATTOS5210: an invoice for a supply that is wholly zero-rated,
    // or from someone who is not registered, is not a VAT invoice and makes no tax point.
    let is_vat_invoice = vat_number.is_some()
        && supplied
            .vat_rates
            .iter()
            .any(|rate| !rate.percent.0.is_zero() && rate.net != Money::ZERO);
    let (title, summary) = match corrected {
        Some(original) => (
            "Credit Note",
            format!(
                "We have credited {} against invoice {} of {}.",
                Money::ZERO - invoice.gross,
                original.number,
                date(original.issued_on)
            ),
        ),
        None => (
            if is_vat_invoice { "VAT Invoice" } else { "Invoice" },
            format!("Please pay {} by {}.", invoice.gross, date(invoice.due_on)),
        ),
    };
    let mut facts = works(supplied);
    facts.extend(corrected.map(|_| fact("Reason for credit", &invoice.description)));
    facts.extend(
        replaced.map(|old| {
            fact("Replaces", format!("Invoice {} of {}", old.number, date(old.issued_on)))
        }),
    );
    let rates = invoice.vat_by_rate();
    let lines = rates
        .iter()
        .map(|rate| Row::of(&[&supplied.description, &rate.percent, &rate.vat, &rate.net]));
    let totals = [
        Row::total(&[&"Total before VAT", &"", &"", &invoice.net]),
        Row::of(&[&"VAT", &"", &"", &invoice.vat]),
        Row::total(&[&"Total", &"", &"", &invoice.gross]),
    ];
    let mut blocks = vec![
        Block::Callout(summary),
        Block::Facts(facts),
        Block::table(&["Description", "VAT rate", "VAT", "Amount"], lines.chain(totals)),
    ];
    if corrected.is_none() {
        blocks.push(Block::heading("How to pay"));
        blocks.extend(subject.how_to_pay());
        blocks.push(Block::text(format!(
            "Give the payment reference {}-{}. If we have agreed another date with you, or you have paid some already, we allow for that.",
            invoice.quote_reference, invoice.number
        )));
    }
    if invoice.kind == InvoiceKind::OfferExpenses {
        blocks.extend(expenses(subject, invoice));
    }
    let mut letter = subject.letter(
        title,
        invoice.issued_on,
        (&invoice.customer, &invoice.customer_address),
        blocks,
    );
    letter.details.insert(0, fact("Number", invoice.number));
    if is_vat_invoice {
        letter.details.push(fact("Tax point", date(invoice.issued_on)));
    }
    letter.details.extend(vat_number.map(|number| fact("VAT number", number)));
    letter
}

/// Release 0.1.0 kept no description of the works with an invoice.
fn works(invoice: &Invoice) -> Vec<[String; 2]> {
    let Some(works) = &invoice.works else {
        return vec![fact(
            "Works",
            format!("The electricity connection in quote {}", invoice.quote_reference),
        )];
    };
    vec![
        fact(
            "Works",
            format!(
                "Electricity connection of {}: {}",
                works.capacity_kva,
                words::label(&works.category)
            ),
        ),
        fact("Premises", works.premises.lines().collect::<Vec<_>>().join(", ")),
    ]
}

/// Electricity (Connection Offer Expenses) Regulations 2018, 2(3) and (4).
fn expenses(subject: Subject<'_>, invoice: &Invoice) -> Vec<Block> {
    let mut blocks = vec![
        Block::heading("How this sum was determined"),
        Block::text(format!(
            "It meets our cost of assessing your application and designing the connection, which the Electricity (Connection Offer Expenses) \
             Regulations 2018 let us recover whether or not you accept. It is the fixed charge of {}, before VAT, that the {} sets for works \
             of this class and size. If you accept the offer, it counts towards the price.",
            invoice.net,
            subject.statement.methodology()
        )),
    ];
    blocks.extend(subject.disputes("these expenses"));
    blocks
}

/// For money that came in or went back, or for the undoing of either.
pub fn receipt(subject: Subject<'_>, payment: &Payment, invoice: &Invoice) -> Letter {
    let (amount, on) = (Money(payment.amount.0.abs()), date(payment.received_on));
    let (title, summary) = match (payment.reverses, payment.amount.is_positive()) {
        (None, true) if payment.part_of.is_some() => (
            "Payment Advice",
            format!("We have set {amount} of what we received on {on} against this invoice."),
        ),
        (None, true) => ("Receipt", format!("We received {amount} on {on}. Thank you.")),
        (None, false) => ("Refund Advice", format!("We refunded {amount} on {on}.")),
        (Some(_), false) => {
            ("Reversal Advice", format!("We have taken a payment of {amount} off this invoice."))
        }
        (Some(_), true) => {
            ("Reversal Advice", format!("We have taken a refund of {amount} off this invoice."))
        }
    };
    let mut facts = vec![fact(
        "Invoice",
        format!("{} of {}: {}", invoice.number, date(invoice.issued_on), invoice.description),
    )];
    facts.extend(works(invoice));
    facts.extend(payment.reference.as_ref().map(|reference| fact("Bank reference", reference)));
    let blocks = vec![
        Block::Callout(summary),
        Block::Facts(facts),
        Block::text("This is not a VAT invoice."),
    ];
    let dated = crate::rules::calendar::date_of(payment.recorded_at);
    subject.letter(title, dated, (&invoice.customer, &invoice.customer_address), blocks)
}
