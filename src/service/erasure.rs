//! Erasing a person's details.

use serde::{Deserialize, Serialize};
use utoipa::ToSchema;

use super::{Answer, Call, Result};
use crate::rules::access::Admin;
use crate::rules::offers::Scope;
use crate::rules::quote::{ERASED, Person};
use crate::values::{Faults, Line};

#[derive(Clone, Debug, Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
pub struct Erasure {
    /// Of an applicant or an agent, in any case.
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
            let ids = work.quotes_of_person(&email).await?;
            let scope = Scope { quotes: ids.iter().copied().collect(), ..Scope::default() };
            let (erased, _) = self
                .in_book(&mut work, scope, |book| {
                    let erase = |&id| {
                        let quote = book.act_on(id, &self.actor).ok_or(super::quotes::NO_QUOTE)?;
                        let (reference, people) = (
                            quote.reference.clone(),
                            Person::with_email(&quote.application, &email),
                        );
                        people.iter().try_for_each(|&person| book.erase(id, person))?;
                        Ok((id, reference, people))
                    };
                    ids.iter().map(erase).collect::<Result<Vec<_>>>()
                })
                .await?;
            let mut references = Vec::new();
            for (id, reference, people) in erased {
                let (mut offers, mut events) = work.whole_record(id).await?;
                for person in people {
                    offers.iter_mut().try_for_each(|offer| offer.erase(person))?;
                }
                events.iter_mut().for_each(|event| event.blank(ERASED));
                work.overwrite_erased(id, &offers, &events).await?;
                references.push(reference);
            }
            let mut notifications = Vec::new();
            for mut notification in work.notifications_of_person(&email).await? {
                notification.erase();
                work.save_notification(&notification, Default::default()).await?;
                notifications.push(notification.id);
            }
            work.forget_answers_about(
                ids.iter().map(|id| id.0).chain(notifications.iter().map(|id| id.0)),
            )
            .await?;
            work.commit(Erased { references, notifications }).await
        })
        .await
    }
}
