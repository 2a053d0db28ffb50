//! Lists, a page at a time.

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use utoipa::{IntoParams, ToSchema};

use super::Faults;

const USUAL: u32 = 100;
const MOST: u32 = 200;

#[derive(Clone, Debug, Default, Deserialize, IntoParams)]
#[into_params(parameter_in = Query)]
pub struct Paging {
    /// The `next_cursor` of the page before.
    pub cursor: Option<String>,
    /// Default: 100. A page never has more than 200.
    #[param(value_type = Option<u32>, minimum = 1)]
    pub limit: Option<std::num::NonZeroU32>,
}

#[derive(Clone, Debug, Serialize, ToSchema)]
pub struct Page<T> {
    pub data: Vec<T>,
    /// Null on the last page.
    pub next_cursor: Option<String>,
}

impl Paging {
    pub fn of(limit: u32, cursor: Option<String>) -> Self {
        Self { cursor, limit: std::num::NonZeroU32::new(limit) }
    }

    fn size(&self) -> usize {
        self.limit.map_or(USUAL, |limit| limit.get().min(MOST)) as usize
    }

    /// How many rows to ask for: one more than a page shows whether there is another.
    pub fn rows(&self) -> i64 {
        self.size() as i64 + 1
    }

    /// The sort key of the last entry on the page before.
    pub fn after<K: DeserializeOwned>(&self) -> Result<Option<K>, Faults> {
        let read =
            |cursor: &String| serde_json::from_slice(&URL_SAFE_NO_PAD.decode(cursor).ok()?).ok();
        self.cursor
            .as_ref()
            .map(|cursor| {
                read(cursor).ok_or_else(|| Faults::one("/cursor", "is not one that this list gave"))
            })
            .transpose()
    }

    pub fn page<T, K: Serialize>(&self, mut data: Vec<T>, key: impl Fn(&T) -> K) -> Page<T> {
        let has_more = data.len() > self.size();
        data.truncate(self.size());
        let last =
            data.last().filter(|_| has_more).and_then(|entry| serde_json::to_vec(&key(entry)).ok());
        Page { data, next_cursor: last.map(|key| URL_SAFE_NO_PAD.encode(key)) }
    }

    /// Pages a list that is already in memory.
    pub fn slice<T>(&self, all: impl IntoIterator<Item = T>) -> Result<Page<T>, Faults> {
        let skip = self.after::<u32>()?.unwrap_or(0) as usize;
        Ok(self.page(all.into_iter().skip(skip).take(self.size() + 1).collect(), |_| {
            skip + self.size()
        }))
    }
}

impl<T> Page<T> {
    pub fn map<U>(self, change: impl FnMut(T) -> U) -> Page<U> {
        Page { data: self.data.into_iter().map(change).collect(), next_cursor: self.next_cursor }
    }
}
