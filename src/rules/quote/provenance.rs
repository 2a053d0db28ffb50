//! Who said what in an application, and whether a person has looked at it.

use serde::{Deserialize, Serialize};

use super::{Applicant, Application, Change};
use crate::values::email_key;

/// The parts of the application that came from ops.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Vouched {
    pub premises: bool,
    pub connection: bool,
    pub site: bool,
}

/// With any but the first, a change to more than contact details goes to a person.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Attention {
    #[default]
    None,
    /// Ops issued the service's own draft.
    Confirmed,
    /// Ops priced or queried it, or the applicant took back something that needed a designer.
    Studied,
}

/// What an applicant has changed of who they are, since ops last saw. A new name with a new email
/// is another person, and a place in a queue is not the applicant's to give away.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Renamed {
    name: bool,
    email: bool,
}

impl Renamed {
    pub fn after(self, old: &Applicant, new: &Applicant) -> Self {
        Self {
            name: self.name || old.name != new.name,
            email: self.email || email_key(&old.email) != email_key(&new.email),
        }
    }

    pub fn is_not(&self) -> bool {
        !self.name && !self.email
    }

    pub fn is_another_person(self) -> bool {
        self.name && self.email
    }
}

impl Vouched {
    pub fn all(by_ops: bool) -> Self {
        Self { premises: by_ops, connection: by_ops, site: by_ops }
    }

    pub fn after(
        self,
        change: &Change,
        by_ops: bool,
        old: &Application,
        new: &Application,
    ) -> Self {
        let part =
            |was: bool, is_same: bool, is_sent: bool| (was && is_same) || (by_ops && is_sent);
        // What ops said of one place says nothing of another.
        let stays = old.is_same_site(new);
        Self {
            premises: part(self.premises, old.premises == new.premises, change.premises.is_some()),
            connection: part(
                self.connection && stays,
                old.connection == new.connection,
                change.connection.is_some(),
            ),
            site: part(self.site && stays, old.site == new.site, change.site.is_some()),
        }
    }
}
