//! Taking and answering notifications.

use super::{Answer, Call, Error, NotificationFilter, Result};
use crate::rules::access::{Ops, Permission};
use crate::rules::facts::{Decision, Notification, NotificationRequest};
use crate::rules::offers::Scope;
use crate::values::{NotificationId, Page, Paging};

const NO_NOTIFICATION: Error = Error::NotFound("notification");

impl<P: Permission> Call<P> {
    pub async fn notify(&self, request: NotificationRequest) -> Result<Answer<Notification>> {
        request.check()?;
        self.run(|mut work| async move {
            let key = request.premises.key();
            let mut found = work
                .lock_book(&mut Scope { premises: vec![key.clone()], ..Scope::default() })
                .await?;
            let (records, organisation) =
                (found.records.pop().unwrap_or_default(), self.actor.organisation.clone());
            let notification = Notification::new(
                request,
                organisation,
                &records,
                self.reference(),
                work.now().await?,
            )?;
            work.save_notification(&notification, key).await?;
            work.commit(notification).await
        })
        .await
    }

    pub async fn notification(&self, id: NotificationId) -> Result<Notification> {
        self.session()
            .notification(id, false)
            .await?
            .filter(|one| self.actor.may_see(&one.organisation))
            .ok_or(NO_NOTIFICATION)
    }

    pub async fn notifications(
        &self,
        filter: NotificationFilter,
        paging: &Paging,
    ) -> Result<Page<Notification>> {
        let filter =
            NotificationFilter { organisation: self.actor.confine(filter.organisation), ..filter };
        Ok(self.session().notifications(&filter, paging).await?)
    }
}

impl Call<Ops> {
    pub async fn decide(
        &self,
        id: NotificationId,
        decision: Decision,
    ) -> Result<Answer<Notification>> {
        self.run(|mut work| async move {
            let mut notification = work.notification(id, true).await?.ok_or(NO_NOTIFICATION)?;
            if notification.is_erased() {
                return Err(NO_NOTIFICATION);
            }
            notification.decide(&decision, work.now().await?)?;
            work.save_notification(&notification, notification.request.premises.key()).await?;
            work.commit(notification).await
        })
        .await
    }
}
