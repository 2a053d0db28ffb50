//! Divides something scarce, such as memory or database connections, between callers.
//!
//! An organisation may hold up to three times what it leaves free. Alone, it can have three
//! quarters of the whole. A second can then have three quarters of the rest, and so on. So callers
//! who stall, or who ask for too much, always leave something for the next one.

use std::collections::{HashMap, VecDeque};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use tokio::sync::oneshot;

use crate::values::Code;

/// Whose share something counts against.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Party {
    /// Everyone who has not yet shown a valid key. Together they may hold a third of what is free.
    Public,
    Organisation(Code),
    /// The service's own work, such as sending webhooks.
    Service,
}

/// A fixed amount of something, and a record of who holds it.
#[derive(Clone)]
pub struct Shares {
    total: usize,
    ledger: Arc<Mutex<Ledger>>,
}

/// An amount that one party holds. Dropping it gives the amount back.
pub struct Share {
    shares: Shares,
    party: Party,
    amount: usize,
}

struct Ledger {
    free: usize,
    /// Only parties that hold something, or are waiting, have an account.
    accounts: HashMap<Party, Account>,
    /// How many shares have ever been given out.
    grants: u64,
}

#[derive(Default)]
struct Account {
    held: usize,
    /// The number of the last share that it was given. Parties that hold the same take turns.
    last_grant: u64,
    waiting: VecDeque<(usize, oneshot::Sender<Share>)>,
}

impl Party {
    /// A party that holds nothing may have anything that is free, so that no request is too large
    /// ever to be met.
    fn may_take(&self, amount: usize, held: usize, free: usize) -> bool {
        let Some(left) = free.checked_sub(amount) else { return false };
        let most = if *self == Self::Public { left / 3 } else { left * 3 };
        held == 0 || held + amount <= most
    }
}

impl Shares {
    pub fn new(total: usize) -> Self {
        let ledger = Ledger { free: total, accounts: HashMap::new(), grants: 0 };
        Self { total, ledger: Arc::new(Mutex::new(ledger)) }
    }

    /// Enough for one organisation to hold `amount`, with a third as much again for the others.
    pub fn allowing_each(amount: usize) -> Self {
        Self::new(amount + amount.div_ceil(3))
    }

    /// Waits until the party may have this much. An amount above the total is taken as the total.
    pub async fn take(&self, party: &Party, amount: usize) -> Share {
        loop {
            if let Ok(share) = self.ask(party, amount.min(self.total)).await {
                return share;
            }
        }
    }

    /// Gives nothing if the party would have to wait.
    pub fn try_take(&self, party: &Party, amount: usize) -> Option<Share> {
        let mut answer = self.ask(party, amount);
        let share = answer.try_recv().ok();
        drop(answer);
        if share.is_none() {
            // This clears the request away, now that nobody waits for its answer.
            self.serve_after(|_| {});
        }
        share
    }

    fn ask(&self, party: &Party, amount: usize) -> oneshot::Receiver<Share> {
        let (sender, answer) = oneshot::channel();
        self.serve_after(|ledger| {
            ledger.accounts.entry(party.clone()).or_default().waiting.push_back((amount, sender));
        });
        answer
    }

    /// Changes the ledger, and then gives a share to everyone who can now have one.
    fn serve_after(&self, change: impl FnOnce(&mut Ledger)) {
        let mut ledger = self.lock();
        change(&mut ledger);
        while let Some((party, amount, sender)) = ledger.grant_next() {
            if let Err(mut unwanted) = sender.send(Share { shares: self.clone(), party, amount }) {
                // Its own `drop` cannot give it back, as the ledger is locked.
                ledger.give_back(&unwanted.party, std::mem::take(&mut unwanted.amount));
            }
        }
        ledger.accounts.retain(|_, account| {
            while account.waiting.pop_back_if(|(_, sender)| sender.is_closed()).is_some() {}
            account.held > 0 || !account.waiting.is_empty()
        });
    }

    fn lock(&self) -> MutexGuard<'_, Ledger> {
        self.ledger.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

impl Ledger {
    /// Serves the party that holds least. While one that holds nothing waits for a large amount,
    /// those that hold something get no more, or a stream of small requests could starve it.
    fn grant_next(&mut self) -> Option<(Party, usize, oneshot::Sender<Share>)> {
        let mut waiting =
            Vec::from_iter(self.accounts.iter_mut().filter(|(_, one)| !one.waiting.is_empty()));
        waiting.sort_by_key(|(_, account)| (account.held, account.last_grant));
        let mut someone_has_nothing = false;
        for (party, account) in waiting {
            while account.waiting.pop_front_if(|(_, sender)| sender.is_closed()).is_some() {}
            if someone_has_nothing && account.held > 0 {
                break;
            }
            let mut amounts = account.waiting.iter().map(|(amount, _)| *amount);
            if let Some(at) = amounts.position(|one| party.may_take(one, account.held, self.free)) {
                let (amount, sender) = account.waiting.remove(at)?;
                self.free -= amount;
                self.grants += 1;
                account.held += amount;
                account.last_grant = self.grants;
                return Some((party.clone(), amount, sender));
            }
            someone_has_nothing |= account.held == 0 && !account.waiting.is_empty();
        }
        None
    }

    fn give_back(&mut self, party: &Party, amount: usize) {
        self.free += amount;
        if let Some(account) = self.accounts.get_mut(party) {
            account.held -= amount;
        }
    }
}

impl Drop for Share {
    fn drop(&mut self) {
        if self.amount > 0 {
            self.shares.serve_after(|ledger| ledger.give_back(&self.party, self.amount));
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn organisation(name: &str) -> Party {
        Party::Organisation(Code::own(name))
    }

    fn all_it_can(shares: &Shares, party: &Party) -> Vec<Share> {
        Vec::from_iter(std::iter::from_fn(|| shares.try_take(party, 1)))
    }

    #[test]
    fn each_greedy_party_leaves_something_for_the_next() {
        let shares = Shares::new(64);
        let held = ["a", "b", "c", "d"].map(|name| all_it_can(&shares, &organisation(name)));
        assert_eq!(held.each_ref().map(Vec::len), [48, 12, 3, 1]);
        drop(held);
        assert_eq!(all_it_can(&shares, &Party::Public).len(), 16);
        assert!(shares.lock().accounts.is_empty());
        for amount in 1..20 {
            let shares = Shares::allowing_each(amount);
            assert_eq!(all_it_can(&shares, &organisation("a")).len(), amount);
        }
    }

    #[test]
    fn parties_take_turns_however_many_requests_each_has_waiting() {
        let (shares, busy) = (Shares::new(1), organisation("busy"));
        let first = shares.try_take(&busy, 1);
        let mut second = shares.ask(&busy, 1);
        let mut other = shares.ask(&organisation("quiet"), 1);
        drop(first);
        assert!(second.try_recv().is_err());
        drop(other.try_recv().unwrap());
        assert!(second.try_recv().is_ok());
    }

    #[test]
    fn small_requests_do_not_starve_a_large_one() {
        let (shares, busy) = (Shares::new(100), organisation("busy"));
        let small = shares.try_take(&busy, 1);
        let mut large = shares.ask(&organisation("large"), 100);
        assert!(shares.try_take(&busy, 1).is_none());
        assert!(shares.try_take(&organisation("newcomer"), 1).is_some());
        drop(small);
        assert!(large.try_recv().is_ok());
    }

    #[test]
    fn a_request_that_is_given_up_holds_nothing() {
        let (shares, party) = (Shares::new(2), organisation("a"));
        let first = shares.try_take(&party, 2);
        let [before_its_turn, after_its_turn] = [(); 2].map(|()| shares.ask(&party, 2));
        drop(before_its_turn);
        drop(first);
        drop(after_its_turn);
        assert!(shares.try_take(&party, 2).is_some());
    }
}
