//! Identifiers that cannot be mistaken for one another.

use serde::{Deserialize, Serialize};
use utoipa::ToSchema;
use uuid::Uuid;

macro_rules! id_types {
    ($($name:ident),*) => {$(
        #[derive(
            Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize, ToSchema,
        )]
        pub struct $name(pub Uuid);

        impl $name {
            /// Ids made later sort later, which keeps their indexes compact.
            pub fn generate() -> Self {
                Self(Uuid::now_v7())
            }
        }

        impl std::fmt::Display for $name {
            fn fmt(&self, out: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                self.0.fmt(out)
            }
        }
    )*};
}

id_types!(
    QuoteId,
    InvoiceId,
    PaymentId,
    RebateId,
    KeyId,
    WebhookId,
    ProfileId,
    InstructionId,
    NotificationId,
    FileId
);
