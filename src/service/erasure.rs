//! Erasing a person's details.

use serde::{Deserialize, Serialize};
use utoipa::ToSchema;

use super::quotes::NO_QUOTE;
use super::{Answer, Call, Result};
use crate::rules::access::Admin;
use crate::rules::offers::Scope;
use crate::rules::quote::Removal;
use crate::values::{Faults, Line};

#[derive(Clone, Debug, Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
pub struct Erasure {
    /// Of an applicant or an agent, present or former, in any case.
    pub email: Line,
}

#[derive(Clone, Debug, Serialize, ToSchema)]
pub struct Erased {
    /// At most 500 in one call. Call again until there are none.
    pub references: Vec<String>,
    pub notifications: Vec<crate::values::NotificationId>,
}

impl Call<Admin> {
    pub async fn erase(&self, Erasure { email }: Erasure) -> Result<Answer<Erased>> {
        let mut faults = Faults::default();
        faults.require(email.contains('@'), "/email", "must be an email address");
        faults.finish()?;
        self.run(|mut work| async move {
            let found = work.quotes_of_person(&email).await?;
            let mut scope = Scope { quotes: found.iter().copied().collect(), ..Scope::default() };
            // The quotes are locked first, so that no transfer comes between reading and erasing.
            let (mut removals, mut references) = (Vec::new(), Vec::new());
            for quote in work.lock_book(&mut scope).await?.quotes {
                if !found.contains(&quote.id) {
                    continue;
                }
                let (offers, events) = work.whole_record(quote.id).await?;
                if let Some(removal) = Removal::of(&email, &quote, &offers, &events)? {
                    removals.push((quote.id, removal));
                    references.push(quote.reference);
                }
            }
            self.in_book(&mut work, scope, |book| {
                for (id, removal) in &removals {
                    book.act_on(*id, &self.actor).ok_or(NO_QUOTE)?;
                    book.erase(*id, removal)?;
                }
                Ok(())
            })
            .await?;
            for (id, removal) in &removals {
                let (mut offers, mut events) = work.whole_record(*id).await?;
                offers.iter_mut().try_for_each(|offer| removal.erase_from_offer(offer))?;
                events.iter_mut().for_each(|event| removal.erase_from_event(event));
                work.overwrite_erased(*id, &offers, &events).await?;
                work.delete_papers(*id, removal).await?;
            }
            let mut notifications = Vec::new();
            for mut notification in work.notifications_of_person(&email).await? {
                notification.erase();
                work.save_notification(&notification, Default::default()).await?;
                notifications.push(notification.id);
            }
            work.forget_answers_about(
                removals.iter().map(|(id, _)| id.0).chain(notifications.iter().map(|id| id.0)),
            )
            .await?;
            work.commit(Erased { references, notifications }).await
        })
        .await
    }
}
