//! Invoices and credit notes, as they were raised.

use super::words::date;
use super::{Block, Letter, Row, Subject, fact};
use crate::rules::billing::Invoice;
use crate::values::Money;

/// `corrected` is the invoice that a credit note corrects.
pub fn invoice(subject: Subject<'_>, invoice: &Invoice, corrected: Option<&Invoice>) -> Letter {
    let vat_number =
        subject.statement.letterhead.as_ref().and_then(|head| head.vat_number.as_ref());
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
            if vat_number.is_some() { "VAT Invoice" } else { "Invoice" },
            format!("Please pay {} by {}.", invoice.gross, date(invoice.due_on)),
        ),
    };
    let lines = invoice
        .vat_rates
        .iter()
        .map(|rate| Row::of(&[&invoice.description, &rate.percent, &rate.net]));
    let totals = [
        Row::total(&[&"Total before VAT", &"", &invoice.net]),
        Row::of(&[&"VAT", &"", &invoice.vat]),
        Row::total(&[&"Total", &"", &invoice.gross]),
    ];
    let mut blocks = vec![
        Block::Callout(summary),
        Block::table(&["Description", "VAT rate", "Amount"], lines.chain(totals)),
    ];
    if corrected.is_none() {
        blocks.push(Block::text(
            "If we have agreed staged payments or another date with you, those apply instead.",
        ));
        blocks.extend(subject.how_to_pay());
    }
    let mut letter = subject.letter(
        title,
        invoice.issued_on,
        (&invoice.customer, &invoice.customer_address),
        blocks,
    );
    letter.details.insert(0, fact("Number", invoice.number));
    letter.details.extend(vat_number.map(|number| fact("VAT number", number)));
    letter
}
