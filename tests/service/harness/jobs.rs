//! Applications to start from, and the usual steps on them.

use super::*;

/// A single LV service, which the service prices by itself at £1,550.
pub fn home(changes: Value) -> Value {
    let examples: Value =
        serde_json::from_str(include_str!("../../../src/api/examples.json")).unwrap();
    with(examples["POST /quotes"].clone(), changes)
}

/// One contestable item at HV.
pub fn scheme(cost: &str) -> Value {
    let item =
        json!({"description": "HV cable", "work": "extension", "cost": cost, "contestable": true});
    json!({"poc_voltage": "hv", "minimum_scheme": {"items": [item]}})
}

/// HV demand that waits for a designer.
pub fn factory(kva: u32, changes: Value) -> Value {
    let connection = json!({"import_kva": kva, "phases": 3, "domestic": false});
    with(home(json!({"connection": connection, "site": null})), changes)
}

/// An offer of £10,000, with no margin or fees, that claims capacity on an asset.
pub fn claim(asset: &str, kva: u32, changes: Value) -> Value {
    let design = with(scheme("10000"), json!({"assets": [asset]}));
    with(factory(kva, json!({"statement": "illustrative", "design": design})), changes)
}

/// HV generation of 2 MVA, whose fee is £1,000 on issue and £5,870 on acceptance.
pub fn generator(changes: Value) -> Value {
    let connection = json!({"kind": "generation", "import_kva": null, "export_kva": 2000});
    with(factory(0, json!({"connection": connection})), changes)
}

pub fn path(quote: &Value, rest: &str) -> String {
    format!("/quotes/{}{rest}", text(&quote["id"]))
}

pub fn invoice_path(invoice: &Value, rest: &str) -> String {
    format!("/invoices/{}{rest}", text(&invoice["id"]))
}

impl Client {
    #[track_caller]
    pub fn set_clock(&self, now: &str) {
        self.put("/sandbox/clock", json!({"now": now})).ok();
    }

    pub fn as_role(&self, role: &str, organisation: &str) -> Self {
        self.with_key(text(
            &self.post("/keys", json!({"role": role, "organisation": organisation})).ok()["key"],
        ))
    }

    pub fn put_asset(&self, id: &str, spare_kva: u32, changes: Value) -> Reply {
        let asset = json!({"name": id, "level": "hv_network", "spare_import_kva": spare_kva, "spare_export_kva": spare_kva});
        self.put(&format!("/assets/{id}"), with(asset, changes))
    }

    /// Loads `sample` under the name `own`, with changes.
    #[track_caller]
    pub fn load_statement(&self, changes: Value) {
        let own =
            with(self.get("/statements/sample").ok()["figures"].take(), json!({"name": "own"}));
        self.post("/statements", with(own, changes)).ok();
    }

    #[track_caller]
    pub fn apply(&self, application: Value) -> Value {
        self.post("/quotes", application).ok()
    }

    #[track_caller]
    pub fn read(&self, quote: &Value) -> Value {
        self.get(&path(quote, "")).ok()
    }

    pub fn status(&self, quote: &Value) -> Value {
        self.read(quote)["status"].take()
    }

    pub fn act(&self, quote: &Value, action: &str, body: Value) -> Reply {
        self.post(&path(quote, &format!("/{action}")), body)
    }

    pub fn sign(&self, quote: &Value) -> Reply {
        self.act(quote, "accept", json!({"signed_by": "A director"}))
    }

    #[track_caller]
    pub fn cancel(&self, quote: &Value) -> Value {
        self.act(quote, "cancel", json!({})).ok()
    }

    pub fn pay(&self, invoice: &Value, amount: impl Into<Value>) -> Reply {
        self.post(&invoice_path(invoice, "/payments"), json!({"amount": amount.into()}))
    }

    #[track_caller]
    pub fn pay_all(&self, quote: &Value) -> Value {
        for invoice in self.read(quote)["invoices"]
            .as_array()
            .unwrap()
            .iter()
            .filter(|one| one["status"] == "open")
        {
            self.pay(invoice, invoice["outstanding"].clone()).ok();
        }
        self.read(quote)
    }

    #[track_caller]
    pub fn sign_and_pay(&self, quote: &Value) -> Value {
        self.pay_all(&self.sign(quote).ok())
    }

    pub fn reverse(&self, payment: &Value, query: &str) -> Reply {
        let path = format!("/payments/{}/reversal{query}", text(&payment["id"]));
        self.post(&path, json!({"reason": "It bounced"}))
    }

    /// A correction that needs only its reason.
    pub fn mend(&self, quote: &Value, action: &str) -> Reply {
        self.act(quote, action, json!({"reason": "A mistake"}))
    }

    pub fn history(&self, quote: &Value) -> Vec<Value> {
        each(&self.list(&path(quote, "/events")), "type").into_iter().cloned().collect()
    }

    /// An offer of 1,000 kVA on a feeder with 400 spare. Its limit is 8.76 hours: of the feeder's
    /// 1,000 half-hours, one is high.
    pub fn curtailable_offer(&self) -> Value {
        let start: jiff::Timestamp = "2025-01-01T00:00Z".parse().unwrap();
        let row = |index: i64| {
            format!(
                "{},{}\n",
                start + jiff::SignedDuration::from_mins(30 * index),
                if index == 7 { 4000 } else { 3000 }
            )
        };
        let profile = self
            .send(
                "POST",
                "/profiles",
                format!("time,kVA\n{}", (0..1000).map(row).collect::<String>()),
            )
            .ok();
        self.put_asset("busy", 400, json!({"rating_kva": 5000})).ok();
        self.put("/assets/busy/profiles", json!({"measured": profile["id"]})).ok();
        let design = json!({
            "reinforces": [{"asset": "busy", "upgrade": "overlay", "adds_import_kva": 3000}],
            "flexible": {"type": "1a"},
            "curtailment": {"end_date": "2028-03-31"},
            "minimum_scheme": {
                "sections": [{"id": "s", "driver": "thermal", "capacity_kva": 8000}],
                "items": [
                    {"description": "HV cable", "work": "extension", "cost": 10000, "contestable": true},
                    {"description": "Overlay", "work": "reinforcement", "cost": 500000, "contestable": false, "level": "hv_network", "section": "s"},
                    {"description": "Control unit", "work": "system_management", "component": "end_user_control", "cost": 2000, "contestable": false},
                ],
            },
        });
        self.apply(claim("busy", 1000, json!({"curtailable": {}, "design": design})))
    }
}
