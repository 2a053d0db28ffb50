//! The queue rules, as plainly as they can be put: import only, on one parent and two children.

use jiff::ToSpan;
use jiff::civil::Date;
use serde_json::Value;

/// The parent is first. They are in the order of their names, as a quote's places are.
pub const ASSETS: [&str; 3] = ["a-primary", "east", "west"];
/// Pounds, with VAT.
pub const PRICE: i64 = 12_000;

pub struct Offer {
    pub status: &'static str,
    pub valid_until: Date,
    pub pay_by: Option<Date>,
    asset: usize,
    kva: u32,
    paid: i64,
    won_its_queue: bool,
}

pub struct Model {
    pub today: Date,
    pub offers: Vec<Offer>,
    spare: [u32; 3],
    holidays: Vec<Date>,
}

impl Offer {
    fn is_live(&self) -> bool {
        matches!(self.status, "offered" | "conditionally_accepted" | "awaiting_payment")
    }

    pub fn is_open(&self) -> bool {
        self.is_live() || self.status == "accepted"
    }

    fn loads(&self, asset: usize) -> bool {
        asset == 0 || asset == self.asset
    }

    fn move_to(&mut self, status: &'static str) {
        (self.status, self.pay_by) = (status, None);
    }
}

impl Model {
    pub fn new(today: Date, holidays_in: impl Fn(i16) -> Value) -> Self {
        let holidays = (2026..2100)
            .flat_map(|year| serde_json::from_value::<Vec<Date>>(holidays_in(year)).unwrap());
        Self { today, offers: Vec::new(), spare: [0; 3], holidays: holidays.collect() }
    }

    fn taken(&self, asset: usize, statuses: &[&str]) -> u32 {
        self.offers
            .iter()
            .filter(|offer| offer.loads(asset) && statuses.contains(&offer.status))
            .map(|offer| offer.kva)
            .sum()
    }

    fn room(&self, asset: usize) -> u32 {
        self.spare[asset] - self.taken(asset, &["accepted"])
    }

    fn fits_alone(&self, asset: usize, kva: u32) -> bool {
        kva <= self.room(0).min(self.room(asset))
    }

    pub fn is_within_capacity(&self) -> bool {
        (0..3)
            .all(|asset| self.taken(asset, &["accepted", "awaiting_payment"]) <= self.spare[asset])
    }

    /// An offer's asset, position and whether it is conditional, in each queue that is interactive.
    pub fn places(&self, index: usize) -> Vec<(&'static str, usize, bool)> {
        let place = |asset: usize| {
            let mut queue: Vec<_> = (0..self.offers.len())
                .filter(|&i| self.offers[i].is_live() && self.offers[i].loads(asset))
                .collect();
            queue.sort_by_key(|&i| self.offers[i].status != "awaiting_payment");
            let is_over = |offers: &[usize]| {
                offers.iter().map(|&i| self.offers[i].kva).sum::<u32>() > self.room(asset)
            };
            let at = queue.iter().position(|&i| i == index).filter(|_| is_over(&queue))?;
            Some((ASSETS[asset], at + 1, is_over(&queue[..=at])))
        };
        (0..3).filter_map(place).collect()
    }

    fn is_conditional(&self, index: usize) -> bool {
        self.places(index).iter().any(|place| place.2)
    }

    fn settle(&mut self) {
        for index in 0..self.offers.len() {
            let Offer { status, asset, kva, .. } = self.offers[index];
            match status {
                _ if !self.offers[index].is_live() || self.fits_alone(asset, kva) => {}
                "offered" => self.offers[index].move_to("withdrawn"),
                "conditionally_accepted" => self.offers[index].move_to("unsuccessful"),
                _ => {}
            }
        }
        while let Some(index) = (0..self.offers.len())
            .find(|&i| self.offers[i].status == "conditionally_accepted" && !self.is_conditional(i))
        {
            let is_working = |day: &Date| {
                day.weekday().to_monday_one_offset() <= 5 && !self.holidays.contains(day)
            };
            let pay_by = self.today.series(1.day()).skip(1).filter(is_working).nth(9);
            let offer = &mut self.offers[index];
            (offer.status, offer.pay_by, offer.won_its_queue) = ("awaiting_payment", pay_by, true);
        }
    }

    /// Each step says whether it is allowed.
    fn finish(&mut self) -> bool {
        self.settle();
        true
    }

    pub fn apply(&mut self, asset: usize, kva: u32) -> bool {
        if !self.fits_alone(asset, kva) {
            return false;
        }
        let valid_until = self.today + 90.days();
        self.offers.push(Offer {
            status: "offered",
            valid_until,
            pay_by: None,
            asset,
            kva,
            paid: 0,
            won_its_queue: false,
        });
        let (contested, cut) = (self.places(self.offers.len() - 1), self.today + 30.days());
        let is_met = |offer: &Offer| {
            (0..3).any(|asset| {
                offer.loads(asset) && contested.iter().any(|place| place.0 == ASSETS[asset])
            })
        };
        for offer in self.offers.iter_mut().filter(|offer| offer.is_live() && is_met(offer)) {
            offer.valid_until = offer.valid_until.min(cut);
            if !offer.won_its_queue {
                offer.pay_by = offer.pay_by.map(|day| day.min(cut));
            }
        }
        self.finish()
    }

    pub fn sign(&mut self, index: usize) -> bool {
        let is_conditional = self.is_conditional(index);
        let offer = &mut self.offers[index];
        match (offer.status, is_conditional) {
            ("offered", true) => offer.status = "conditionally_accepted",
            ("offered", false) => {
                (offer.status, offer.pay_by) = ("awaiting_payment", Some(offer.valid_until))
            }
            _ => return false,
        }
        self.finish()
    }

    pub fn pay(&mut self, index: usize, pounds: i64) -> bool {
        let offer = &mut self.offers[index];
        if offer.status != "awaiting_payment" || offer.paid + pounds > PRICE {
            return false;
        }
        offer.paid += pounds;
        if offer.paid == PRICE {
            offer.move_to("accepted");
        }
        self.finish()
    }

    pub fn cancel(&mut self, index: usize) -> bool {
        if !self.offers[index].is_open() {
            return false;
        }
        self.offers[index].move_to("cancelled");
        self.finish()
    }

    pub fn promised(&self, asset: usize) -> u32 {
        self.taken(asset, &["accepted", "awaiting_payment"])
    }

    pub fn set_spare(&mut self, asset: usize, kva: u32) -> bool {
        self.spare[asset] = kva;
        self.finish()
    }

    pub fn pass_to(&mut self, day: Date) {
        while self.today < day {
            for offer in &mut self.offers {
                if offer.pay_by.or((offer.status == "offered").then_some(offer.valid_until))
                    == Some(self.today)
                {
                    offer.move_to("expired");
                }
            }
            self.today += 1.day();
            self.settle();
        }
    }
}
