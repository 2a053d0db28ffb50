//! Notifications of small generation, chargers and heat pumps.

use serde::Deserialize;
use utoipa::IntoParams;

use super::{Result, Session};
use crate::rules::facts::{Notification, NotificationStatus};
use crate::rules::premises::{Mpan, PremisesKey};
use crate::values::{Code, NotificationId, Page, Paging, email_key, name_of};

#[derive(Clone, Debug, Default, Deserialize, IntoParams)]
#[serde(deny_unknown_fields)]
#[into_params(parameter_in = Query)]
pub struct NotificationFilter {
    pub status: Option<NotificationStatus>,
    pub mpan: Option<Mpan>,
    /// For staff. An applicant sees only its own.
    pub organisation: Option<Code>,
}

impl Session {
    pub async fn save_notification(
        &mut self,
        notification: &Notification,
        key: PremisesKey,
    ) -> Result {
        let sql = "INSERT INTO notifications VALUES ($1, $2, $3, $4, $5, $6, $7::json)
            ON CONFLICT (id) DO UPDATE SET (status, email, address_key, mpan, state)
              = (excluded.status, excluded.email, excluded.address_key, excluded.mpan, excluded.state)";
        let Notification { id, organisation, status, request, .. } = notification;
        let query = self
            .sql(sql)
            .bind(id.0)
            .bind(&**organisation)
            .bind(name_of(status))
            .bind(email_key(&request.applicant.email));
        query.text(key.address_key).text(key.mpan).json(notification).run().await.map(drop)
    }

    pub async fn notification(
        &mut self,
        id: NotificationId,
        to_change: bool,
    ) -> Result<Option<Notification>> {
        let query = self.sql("SELECT state FROM notifications WHERE id = $1").bind(id.0);
        query.push(if to_change { " FOR UPDATE" } else { "" }).optional().await
    }

    /// Oldest first.
    pub async fn notifications(
        &mut self,
        filter: &NotificationFilter,
        paging: &Paging,
    ) -> Result<Page<Notification>> {
        let query = self
            .sql("SELECT state FROM notifications WHERE true")
            .and("status = $?", filter.status.as_ref().map(name_of))
            .and("mpan = $?", filter.mpan.as_ref())
            .and("organisation = $?", filter.organisation.as_ref())
            .and("id > $?::uuid", paging.after::<NotificationId>()?);
        Ok(paging.page(query.order("id", paging.rows()).all().await?, |one: &Notification| one.id))
    }

    pub async fn notifications_of_person(&mut self, email: &str) -> Result<Vec<Notification>> {
        self.sql("SELECT state FROM notifications WHERE email = $1")
            .bind(email_key(email))
            .order("id", 500)
            .push(" FOR UPDATE")
            .all()
            .await
    }
}
