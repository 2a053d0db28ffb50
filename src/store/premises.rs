//! The register of premises, and everything on record for one of them.

use serde::Serialize;

use super::{Result, Session};
use crate::rules::facts::{MOST_RECORDS, Records};
use crate::rules::premises::{Mpan, PremisesKey, Registered};

#[derive(Serialize)]
struct Row<'a> {
    address_key: Option<String>,
    #[serde(flatten)]
    known: &'a Registered,
}

impl Session {
    pub async fn records(&mut self, key: &PremisesKey) -> Result<Records> {
        let latest = |table, row, order| {
            let by = |column, value| {
                format!(
                    "(SELECT * FROM {table} WHERE {column} = {value} ORDER BY {order} DESC LIMIT {MOST_RECORDS})"
                )
            };
            let (address, mpan) = (by("address_key", "ANY($1)"), by("mpan", "$2"));
            format!(
                "(SELECT coalesce(json_agg(entry), '[]') FROM (SELECT DISTINCT ON ({order}) {row} AS entry FROM ({address} UNION ALL {mpan}) r ORDER BY {order} DESC) found)"
            )
        };
        let lists = [
            latest("premises", "to_json(r)", "mpan"),
            latest("quotes", "state", "number"),
            latest("notifications", "state", "id"),
        ];
        let query = self.sql(format!("SELECT json_build_array({})", lists.join(", ")));
        let (registered, quotes, notifications) =
            query.texts(key.spellings()).text(key.mpan.as_ref()).one().await?;
        Ok(Records { key: key.clone(), registered, quotes, notifications })
    }

    /// In order of MPAN.
    pub async fn premises<'a>(
        &mut self,
        mpans: impl Iterator<Item = &'a Mpan>,
    ) -> Result<Vec<Registered>> {
        self.sql("SELECT to_json(p) FROM premises p WHERE mpan = ANY($1) ORDER BY mpan")
            .planned_afresh()
            .texts(mpans)
            .all()
            .await
    }

    pub async fn premises_after(
        &mut self,
        after: Option<&Mpan>,
        rows: i64,
    ) -> Result<Vec<Registered>> {
        self.sql("SELECT to_json(p) FROM premises p WHERE true")
            .and("mpan > $?", after)
            .order("mpan", rows)
            .all()
            .await
    }

    pub async fn save_premises(&mut self, entries: &[Registered]) -> Result {
        let sql = "INSERT INTO premises SELECT mpan, address_key, address, postcode, import_kva, export_kva, asset
            FROM json_populate_recordset(NULL::premises, $1::json)
            ON CONFLICT (mpan) DO UPDATE SET (address_key, address, postcode, import_kva, export_kva, asset)
              = (excluded.address_key, excluded.address, excluded.postcode, excluded.import_kva, excluded.export_kva, excluded.asset)";
        let rows = Vec::from_iter(
            entries.iter().map(|known| Row { address_key: known.key().address_key, known }),
        );
        self.sql(sql).json(&rows).run().await.map(drop)
    }
}
