//! Asking for a Curtailable Connection (Schedule 2D, 1.3).

use jiff::civil::Date;
use serde::{Deserialize, Serialize};
use utoipa::ToSchema;

use crate::rules::charging::{Connection, ConnectionKind, Edition};
use crate::values::Faults;

/// Asks for a Curtailable Connection.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize, ToSchema)]
#[serde(deny_unknown_fields, default)]
pub struct Curtailable {
    /// It never becomes firm, and the customer pays for no reinforcement (7.4).
    pub enduring: bool,
    /// The site is billed on an aggregated basis, or has a whole current meter. Such a site is not
    /// eligible (1.3).
    pub aggregated_or_whole_current: bool,
}

impl Curtailable {
    /// Who may have one (1.3), whatever the design.
    pub fn faults(self, connection: &Connection, applied_on: Date) -> Faults {
        let mut faults = Faults::default();
        let whole_current =
            self.aggregated_or_whole_current || connection.fits_small_fuses(connection.phases());
        for (holds, detail) in [
            (
                connection.kind != ConnectionKind::Unmetered,
                "is not offered for an unmetered supply (Schedule 2D, 1.3)",
            ),
            (
                !whole_current,
                "is not offered to a site with whole current metering or aggregated billing (Schedule 2D, 1.3)",
            ),
            (
                Edition::for_application(applied_on) == Edition::CccmPartB,
                "is offered only on applications received from 1 April 2023",
            ),
        ] {
            faults.require(holds, "/curtailable", detail);
        }
        faults
    }
}
