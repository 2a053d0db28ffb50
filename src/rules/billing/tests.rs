use jiff::civil::date;
use proptest::prelude::*;
use rust_decimal::{Decimal, dec};
use serde_json::json;

use super::*;
use crate::rules::statement::Statements;
use crate::testing::desk::monday;
use crate::testing::{parse, seeded};
use crate::values::{Code, InvoiceId, Line, Money, Prose, QuoteId};

/// Runs a test on an account that has one invoice, for £1,000.01 and £200.00 of VAT.
fn invoiced<T>(test: impl FnOnce(&mut Account, &Heading<'_>, InvoiceId) -> T) -> T {
    let statements = Statements::shipped();
    let to = Heading {
        quote_id: QuoteId::generate(),
        quote_reference: "Q-000001",
        organisation: &Code::own("portal"),
        customer: &Line::own("A customer"),
        customer_address: Prose::own("1 Sample Street"),
        premises: Prose::own("1 Sample Street"),
        category: crate::rules::statement::Category::LvDemand,
        connection: &parse(&json!({"kind": "demand", "import_kva": 100})),
        statement: statements.current(date(2026, 3, 2)),
        statements: &statements,
        expenses: Money::ZERO,
        is_sample: false,
        now: monday(),
    };
    let (mut account, amount) = (Account::default(), Money(dec!(1000.01)));
    account.raise(&to, InvoiceKind::ConnectionCharge, "Works", amount, date(2026, 4, 1)).unwrap();
    let id = account.invoices()[0].id;
    test(&mut account, &to, id)
}

#[test]
fn a_payment_above_what_is_owed_needs_leave_and_becomes_a_refund() {
    invoiced(|account, to, id| {
        assert!(account.pay(to, id, &parse(&json!({"amount": "1300"}))).is_err());
        account.pay(to, id, &parse(&json!({"amount": "1300", "refund_excess": true}))).unwrap();
        assert!(account.refund(to, id, &parse(&json!({"amount": "100"}))).is_err());
        assert!(!account.is_settled());
        account.refund(to, id, &parse(&json!({"amount": "99.99"}))).unwrap();
        assert!(account.is_settled());
    });
}

#[test]
fn the_next_part_of_an_undivided_invoice_is_due_when_the_last_has_been_paid() {
    let parts = json!({"instalments": [{"due_on": "2026-06-01", "amount": 500}, {"due_on": "2026-09-01", "amount": 400}]});
    let (staging, today): (Staging, _) = (parse(&parts), date(2026, 3, 2));
    assert!(staging.check(Money(dec!(899.99)), today).is_err());
    let instalments = staging.check(Money(dec!(1200.01)), today).unwrap();
    invoiced(|account, to, id| {
        for (amount, next) in
            [("300.01", Some(date(2026, 6, 1))), ("500", Some(date(2026, 9, 1))), ("400", None)]
        {
            account.pay(to, id, &parse(&json!({"amount": amount}))).unwrap();
            assert_eq!(
                account.next_due_on(&account.invoices()[0], instalments.parts(), None),
                next
            );
        }
    });
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn credit_notes_in_any_parts_undo_an_invoice_to_the_penny(parts in prop::collection::vec(1..60_000_i64, 0..6)) {
        let (net, vat) = invoiced(|account, to, id| {
            for pence in parts {
                _ = account.correct(to, id, &parse(&json!({"reason": "Keyed wrongly", "net": Decimal::new(pence, 2).to_string()})));
            }
            account.credit_all(to, InvoiceKind::ConnectionCharge, Money::ZERO, "Cancelled").unwrap();
            let all = account.invoices().iter();
            (all.clone().map(|one| one.net).sum::<Money>(), all.map(|one| one.vat).sum::<Money>())
        });
        prop_assert_eq!((net, vat), (Money::ZERO, Money::ZERO));
    }
}
