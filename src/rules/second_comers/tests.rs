use super::*;
use crate::values::Number;

fn pounds(amount: i64) -> Money {
    Money(amount.into())
}

fn payer(name: &str, borne: i64) -> Contributor {
    Contributor { name: Line::own(name), quote_id: None, borne: pounds(borne) }
}

fn works(funding: Funding, connected_on: Date) -> FundedWorks {
    FundedWorks {
        id: Code::own("w"),
        asset: Code::own("a"),
        description: Line::own("Substation"),
        funding,
        cost: pounds(50_000),
        capacity_kva: Kva(dec!(500)),
        connected_on,
        adopted_estimate_on: None,
        only_if_joined: false,
        above_threshold: None,
        contributors: vec![payer("First", 50_000)],
    }
}

fn comer(day: Date, kva: rust_decimal::Decimal) -> SecondComer {
    SecondComer {
        applied_on: day,
        offered_on: day,
        required: Kva(kva),
        would_share: false,
        administrative_expenses: pounds(150),
    }
}

fn asked(works: &FundedWorks, comer: SecondComer) -> Option<Money> {
    works.contribution(&comer, &Rpi::default()).unwrap().map(|due| due.payment.amount)
}

#[test]
fn the_period_is_five_years_or_ten_from_6_april_2017() {
    for (connected, offered, due) in [
        (date(2017, 4, 5), date(2022, 4, 4), true),
        (date(2017, 4, 5), date(2022, 4, 5), false),
        (date(2017, 4, 6), date(2027, 4, 5), true),
        (date(2017, 4, 6), date(2027, 4, 6), false),
    ] {
        let amount = asked(&works(Funding::Extension, connected), comer(offered, dec!(100)));
        assert_eq!(amount, due.then_some(pounds(10_000)), "{connected} {offered}");
    }
}

#[test]
fn nothing_is_asked_that_leaves_under_300_after_expenses() {
    let works = works(Funding::Extension, date(2020, 1, 1));
    assert_eq!(asked(&works, comer(date(2026, 1, 1), dec!(4.5))), Some(pounds(450)));
    assert_eq!(asked(&works, comer(date(2026, 1, 1), dec!(4.49))), None);
}

#[test]
fn reinforcement_is_left_out_for_applications_from_april_2023() {
    use Funding::*;
    for (funding, would_share, before, after) in [
        (ReinforcementByCustomer, true, true, false),
        (ReinforcementAboveThreshold, true, true, false),
        (ReinforcementByOperator, true, false, false),
        (ReinforcementApportioned, true, true, true),
        (ReinforcementApportioned, false, false, false),
    ] {
        let due = |day| {
            asked(
                &works(funding, date(2020, 1, 1)),
                SecondComer { would_share, ..comer(day, dec!(100)) },
            )
        };
        assert_eq!(
            (due(date(2023, 3, 31)).is_some(), due(date(2023, 4, 1)).is_some()),
            (before, after),
            "{funding:?}"
        );
    }
}

#[test]
fn adopted_assets_are_deflated_by_rpi_and_older_ones_are_left_out() {
    let adopted = |day| FundedWorks {
        adopted_estimate_on: Some(date(2026, 3, 1)),
        ..works(Funding::Extension, day)
    };
    let rpi =
        Rpi([(date(2020, 1, 1), Number(dec!(300))), (date(2026, 1, 1), Number(dec!(400)))].into());
    let later = comer(date(2026, 3, 2), dec!(100));
    // 50,000 × 300 ÷ 400 × 100 ÷ 500
    let due = adopted(date(2020, 1, 15)).contribution(&later, &rpi).unwrap().unwrap();
    assert_eq!(due.payment.amount, pounds(7500));
    assert!(
        adopted(date(2020, 1, 15))
            .contribution(&later, &Rpi::default())
            .unwrap_err()
            .contains("January 2020")
    );
    assert_eq!(asked(&adopted(date(2017, 4, 5)), comer(date(2018, 1, 1), dec!(100))), None);
}

#[test]
fn a_receipt_is_shared_by_what_each_bore_and_nobody_gets_under_300() {
    let mut works = works(Funding::Extension, date(2020, 1, 1));
    assert_eq!(works.receive(payer("Second", 10_150), pounds(150)), [payer("First", 10_000)]);
    // The first has now borne 40,000 and the second 10,000.
    assert_eq!(
        works.receive(payer("Third", 5150), pounds(150)),
        [payer("First", 4000), payer("Second", 1000)]
    );
    // Of 1,000, the second's 180 and the third's 100 are under the floor.
    assert_eq!(works.receive(payer("Fourth", 1150), pounds(150)), [payer("First", 720)]);
}

#[test]
fn a_customer_who_paid_a_share_gets_no_rebate() {
    let mut works = works(Funding::ReinforcementApportioned, date(2020, 1, 1));
    assert_eq!(works.receive(payer("Second", 10_000), pounds(150)), []);
}
