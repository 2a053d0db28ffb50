//! Who is calling, and proof of what they may do.

use std::marker::PhantomData;

use serde::{Deserialize, Serialize};
use utoipa::ToSchema;

use crate::values::{Code, KeyId};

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

/// The holder of a key.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, ToSchema)]
pub struct Actor {
    pub key_id: KeyId,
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

/// An actor who has been shown to have the permission `P`.
pub struct Caller<P = Anyone>(Actor, PhantomData<P>);

impl<P: Permission> Caller<P> {
    pub fn permit(actor: Actor) -> Option<Self> {
        (actor.role >= P::LEAST).then_some(Self(actor, PhantomData))
    }
}

impl<P> std::ops::Deref for Caller<P> {
    type Target = Actor;
    fn deref(&self) -> &Actor {
        &self.0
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
