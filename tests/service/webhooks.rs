use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use hmac::{Hmac, KeyInit, Mac};

use crate::harness::*;

const FLAGS: [&str; 2] = ["--webhook-allow=127.0.0.1/32", "--webhook-retry-seconds=0,0"];

#[test]
fn each_event_is_sent_once_and_signed_with_two_replicas_at_work() {
    let (app, receiver) = (App::with(&FLAGS), Listener::start(200, json!({})));
    let _replica = Server::start(Server::command(&app.database.url).arg("--sandbox").args(FLAGS));
    let hook = app
        .post(
            "/webhooks",
            json!({"url": receiver.url, "organisation": "web", "types": ["offered"]}),
        )
        .ok();
    let portal = app.as_role("portal", "web");
    app.apply(home(json!({})));
    at_once(20, |_| portal.apply(home(json!({}))));
    eventually(|| {
        app.list(&format!("/webhooks/{}/deliveries?state=pending", text(&hook["id"]))) == json!([])
    });

    assert_eq!(receiver.received().len(), 20);
    let secret = STANDARD.decode(text(&hook["secret"]).strip_prefix("whsec_").unwrap()).unwrap();
    for request in receiver.received() {
        let signed =
            ["webhook-id", "webhook-timestamp", "body"].map(|part| text(&request[part])).join(".");
        let mac =
            Hmac::<sha2::Sha256>::new_from_slice(&secret).unwrap().chain_update(signed).finalize();
        assert_eq!(
            request["webhook-signature"],
            format!("v1,{}", STANDARD.encode(mac.into_bytes()))
        );
        let body: Value = serde_json::from_str(text(&request["body"])).unwrap();
        assert_eq!([&body["type"], &body["data"]["organisation"]], ["quote.offered", "web"]);
    }
}

#[test]
fn a_delivery_that_keeps_failing_is_dead_until_it_is_retried() {
    let (app, receiver) = (App::with(&FLAGS), Listener::start(500, json!({})));
    let hook = format!(
        "/webhooks/{}",
        text(&app.post("/webhooks", json!({"url": receiver.url, "types": ["applied"]})).ok()["id"])
    );
    app.apply(home(json!({})));
    let delivery = || app.list(&format!("{hook}/deliveries"))[0].take();
    eventually(|| delivery()["state"] == "dead");
    assert!(text(&delivery()["last_error"]).contains("500"));

    receiver.answer_with(200, json!({}));
    app.post(&format!("{hook}/retries"), json!({})).ok();
    eventually(|| delivery()["state"] == "delivered");
    let received = json!(receiver.received());
    assert_eq!(each(&received, "webhook-id"), [&received[0]["webhook-id"]; 4]);
    assert_eq!(app.send("DELETE", &hook, "").status, 204);
    assert_eq!(app.list("/webhooks"), json!([]));
}

#[test]
fn a_private_address_needs_the_allow_list() {
    let (app, receiver) = (App::start(), Listener::start(200, json!({})));
    for host in ["127.0.0.1", "localhost", "2130706433", "[::ffff:127.0.0.1]"] {
        assert_eq!(
            app.post("/webhooks", json!({"url": receiver.url.replace("127.0.0.1", host)})).faults(),
            ["/url"]
        );
    }
}
