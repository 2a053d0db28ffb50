//! Who is calling, and proof of what they may do.

use serde::{Deserialize, Serialize};
use utoipa::ToSchema;

use crate::values::{Code, Line, name_of};

/// `portal` and `icp` act for their own organisation. `ops` runs the desk for all of them, and
/// `admin` also keeps keys, statements, calendars and webhooks.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize, ToSchema)]
#[serde(rename_all = "snake_case")]
pub enum Role {
    Portal,
    Icp,
    Ops,
    Admin,
}

/// The holder of a key or a token.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, ToSchema)]
pub struct Actor {
    /// The key's id, or the token's subject.
    pub id: Line,
    /// The key's name, or the token's `name` claim.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub name: Option<Line>,
    pub role: Role,
    pub organisation: Code,
}

/// A level of access. A use case names the one it needs in its signature.
pub trait Permission: Send + Sync + 'static {
    const LEAST: Role;
}

pub struct Anyone;
pub struct Ops;
pub struct Admin;

impl Permission for Anyone {
    const LEAST: Role = Role::Portal;
}
impl Permission for Ops {
    const LEAST: Role = Role::Ops;
}
impl Permission for Admin {
    const LEAST: Role = Role::Admin;
}

impl std::fmt::Display for Actor {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        match &self.name {
            Some(name) => write!(f, "{name} at {}", self.organisation),
            None => write!(f, "{} at {}", name_of(&self.role), self.organisation),
        }
    }
}

impl Actor {
    pub fn is_staff(&self) -> bool {
        self.role >= Role::Ops
    }

    pub fn may_see(&self, organisation: &Code) -> bool {
        self.is_staff() || self.organisation == *organisation
    }

    /// The organisation that a list is confined to: an applicant's own, or the one staff ask for.
    pub fn confine(&self, asked: Option<Code>) -> Option<Code> {
        if self.is_staff() { asked } else { Some(self.organisation.clone()) }
    }
}
