//! Idempotency keys, kept in the same transaction as the work that they stand for.

use super::{Result, Session};
use crate::values::Code;

impl Session {
    /// Takes a key, waiting for any request that has it now. If it has been used, gives whether
    /// that was for the same request, and the answer.
    pub async fn claim_key(
        &mut self,
        organisation: &Code,
        key: &str,
        fingerprint: &[u8],
    ) -> Result<Option<(bool, Option<String>)>> {
        let claim =
            self.sql("INSERT INTO idempotency_keys VALUES ($1, $2, $3) ON CONFLICT DO NOTHING");
        if claim.bind(&**organisation).bind(key).bind(fingerprint).run().await? == 1 {
            return Ok(None);
        }
        let earlier = self.sql("SELECT json_build_array(fingerprint = $3, answer) FROM idempotency_keys WHERE organisation = $1 AND key = $2");
        earlier.bind(&**organisation).bind(key).bind(fingerprint).optional().await
    }

    pub async fn save_answer(&mut self, organisation: &Code, key: &str, answer: &str) -> Result {
        let query = self
            .sql("UPDATE idempotency_keys SET answer = $3 WHERE organisation = $1 AND key = $2");
        query.bind(&**organisation).bind(key).bind(answer).run().await.map(drop)
    }

    pub async fn forget_answers_about(&mut self, ids: impl Iterator<Item = uuid::Uuid>) -> Result {
        let query = self.sql("UPDATE idempotency_keys SET answer = NULL WHERE answer LIKE ANY($1)");
        query.texts(ids.map(|id| format!("%{id}%"))).run().await.map(drop)
    }

    /// Removes some of what has outlived its use, and says whether there may be more.
    pub async fn prune(&mut self) -> Result<bool> {
        let sql = "WITH sign_in AS (DELETE FROM sign_ins WHERE expires_at < now())
            DELETE FROM idempotency_keys WHERE ctid = ANY(ARRAY(
                SELECT ctid FROM idempotency_keys WHERE created_at < now() - interval '30 days' LIMIT 5000 FOR UPDATE SKIP LOCKED))";
        Ok(self.sql(sql).run().await? > 0)
    }
}
