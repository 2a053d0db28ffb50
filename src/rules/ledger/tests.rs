use proptest::prelude::*;
use serde_json::json;

use super::*;
use crate::testing::TODAY;
use crate::testing::desk::Desk;
use crate::values::Kva;

static NO_STATEMENTS: Statements = Statements(Vec::new());

fn network(spare_kva: i32) -> Network {
    Desk::with_assets(&[("feeder", None, spare_kva)]).network
}

fn claim(kva: u32, upgrade_kva: Option<u32>) -> Claim {
    let upgrade = |adds| -> Reinforces {
        crate::testing::parse(
            &json!({"asset": "feeder", "upgrade": "overlay", "adds_import_kva": adds}),
        )
    };
    Claim {
        assets: vec![Code::own("feeder")],
        load: Load { import_kva: Kva(kva.into()), ..Load::default() },
        reinforces: upgrade_kva.map(upgrade).into_iter().collect(),
        ..Claim::default()
    }
}

fn entries(claims: &[(Claim, Standing)]) -> Vec<Entry<'_>> {
    (0..)
        .zip(claims)
        .map(|(order, (claim, standing))| {
            let quote = QuoteId::generate();
            Entry {
                quote,
                job: quote,
                reference: "",
                is_energised: false,
                is_joinable: false,
                claim,
                standing: *standing,
                turn: (None, order),
            }
        })
        .collect()
}

fn conditional(spare_kva: i32, claims: &[(Claim, Standing)]) -> Vec<bool> {
    let (network, entries) = (network(spare_kva), entries(claims));
    let places =
        Ledger::new(&network, (&NO_STATEMENTS, TODAY), &Tallies::new(), entries.clone()).places();
    entries
        .iter()
        .map(|entry| places.get(&entry.quote).is_some_and(|places| places[0].conditional))
        .collect()
}

#[test]
fn an_offer_is_conditional_unless_it_fits_with_all_ahead() {
    let offers = |sizes: &[u32]| {
        Vec::from_iter(sizes.iter().map(|&kva| (claim(kva, None), Standing::Offered)))
    };
    assert_eq!(conditional(1000, &offers(&[600, 400])), [false, false]);
    assert_eq!(conditional(1000, &offers(&[600, 600, 100])), [false, true, true]);
    let overtaken = [(claim(600, None), Standing::Offered), (claim(600, None), Standing::Promised)];
    assert_eq!(conditional(1000, &overtaken), [true, false]);
}

#[test]
fn an_uncommitted_upgrade_serves_only_those_who_name_it() {
    let claims = [(900, Some(1000)), (300, Some(1000)), (400, None)]
        .map(|(kva, adds)| (claim(kva, adds), Standing::Offered));
    assert_eq!(conditional(500, &claims), [false, false, true]);
}

#[test]
fn an_upgrade_covers_an_overload_first_and_has_one_size() {
    let (network, named) = (network(-200), [(claim(100, Some(1000)), Standing::Offered)]);
    let claims = [claim(800, Some(1000)), claim(801, Some(1000)), claim(100, Some(900))];
    let named = entries(&named);
    let ledger = Ledger::new(&network, (&NO_STATEMENTS, TODAY), &Tallies::new(), named.clone());
    let is_admitted = |quote, claim| {
        ledger.admit(&Entry { quote, job: quote, claim, ..named[0] }, None, None).is_ok()
    };
    assert_eq!(
        claims.each_ref().map(|claim| is_admitted(QuoteId::generate(), claim)),
        [true, false, false]
    );
    assert!(is_admitted(named[0].quote, &claims[2]));
}

proptest! {
    #![proptest_config(crate::testing::seeded(200))]

    #[test]
    fn what_is_let_through_fits_and_holders_need_not_be_read(
        spare in 0..2000, held in prop::collection::vec(1..300_u32, 0..4), wanted in prop::collection::vec(1..900_u32, 2..8),
    ) {
        let holders = Vec::from_iter(held.iter().map(|&kva| (claim(kva, None), Standing::Held)));
        let offers = Vec::from_iter(wanted.iter().map(|&kva| (claim(kva, None), Standing::Offered)));
        let (network, holders, offers) = (network(spare), entries(&holders), entries(&offers));
        let places = Ledger::new(&network, (&NO_STATEMENTS, TODAY), &Tally::of(&holders), offers.clone()).places();
        prop_assert_eq!(&places, &Ledger::new(&network, (&NO_STATEMENTS, TODAY), &Tallies::new(), [&holders[..], &offers].concat()).places());
        let is_free = |entry: &Entry<'_>| places.get(&entry.quote).is_none_or(|places| !places[0].conditional);
        let sold: u32 = offers.iter().zip(&wanted).filter(|(entry, _)| is_free(entry)).map(|(_, kva)| kva).sum();
        prop_assert!(sold == 0 || sold + held.iter().sum::<u32>() <= spare as u32);
    }
}
