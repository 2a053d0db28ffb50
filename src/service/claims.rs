//! What a token's claims say of its holder.

use serde::Deserialize;
use serde_json::Value;

use crate::rules::access::{Actor, Role};

/// Where a token has its holder's role and organisation: a claim's name, or a path with dots.
#[derive(Clone, Debug)]
pub struct ClaimNames {
    pub role: String,
    pub organisation: String,
    /// The provider's values, and the role of each. With any, no other value counts, so that an
    /// `admin` of something else is not one here.
    pub roles: Vec<(String, Role)>,
}

/// A name may have dots of its own, as one that is a URL does.
fn at<'a>(claims: &'a Value, path: &str) -> Option<&'a Value> {
    let within = |(dot, _)| at(claims.get(&path[..dot])?, &path[dot + 1..]);
    claims.get(path).or_else(|| path.match_indices('.').find_map(within))
}

/// Some text, a list of those, or an object that has them as its keys.
fn values<'a>(claims: &'a Value, path: &str) -> Vec<&'a str> {
    match at(claims, path) {
        Some(Value::String(one)) => vec![one],
        Some(Value::Array(all)) => all.iter().filter_map(Value::as_str).collect(),
        Some(Value::Object(all)) => all.keys().map(String::as_str).collect(),
        _ => Vec::new(),
    }
}

impl ClaimNames {
    /// Staff who are given no one organisation are in `of_staff`, if there is one.
    pub(super) fn actor(&self, claims: &Value, of_staff: Option<&str>) -> Option<Actor> {
        let actor = self.read_actor(claims, of_staff);
        if actor.is_none() {
            // The names show what the provider left out. The values may be personal, and stay out of the log.
            let names = claims.as_object().into_iter().flat_map(|claims| claims.keys());
            tracing::warn!(
                role_claim = self.role,
                organisation_claim = self.organisation,
                claims = Vec::from_iter(names.map(String::as_str)).join(" "),
                "a token does not give a known role and one organisation"
            );
        }
        actor
    }

    fn read_actor(&self, claims: &Value, of_staff: Option<&str>) -> Option<Actor> {
        let role_of = |value: &str| match &self.roles[..] {
            [] => Role::deserialize(Value::from(value)).ok(),
            roles => roles.iter().find(|(known, _)| known == value).map(|&(_, role)| role),
        };
        let role = values(claims, &self.role).into_iter().filter_map(role_of).max()?;
        let organisation = match values(claims, &self.organisation)[..] {
            [one] => one,
            _ => of_staff.filter(|_| role >= Role::Ops)?,
        };
        Some(Actor {
            id: claims["sub"].as_str()?.parse().ok()?,
            name: claims["name"].as_str().and_then(|name| name.parse().ok()),
            role,
            organisation: organisation.parse().ok()?,
        })
    }
}

/// An ID token tells a client who signed in, and grants nothing. `typ` is the header's.
pub(super) fn is_access_token(typ: Option<&str>, claims: &Value) -> bool {
    // Keycloak marks a token in `typ`, and Cognito in `token_use`.
    let marks = [typ, claims["typ"].as_str(), claims["token_use"].as_str()];
    let marks =
        marks.map(|mark| mark.unwrap_or_default().to_lowercase().replace("application/", ""));
    let is_marked = |kinds: &[&str]| marks.iter().any(|mark| kinds.contains(&mark.as_str()));
    let has = |names: &[&str]| names.iter().any(|name| claims.get(name).is_some());
    if is_marked(&["id", "id+jwt", "id_token+jwt", "refresh", "offline", "logout", "logout+jwt"]) {
        return false;
    }
    is_marked(&["at+jwt", "bearer", "access"])
        || !has(&["at_hash", "c_hash"]) && (has(&["scope", "scp"]) || !has(&["nonce"]))
}
