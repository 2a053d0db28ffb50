use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use hmac::{Hmac, KeyInit, Mac};

use crate::harness::*;

const FLAGS: [&str; 2] = ["--webhook-allow=127.0.0.1/32", "--webhook-retry-seconds=0,0"];

fn signature(request: &Value, hook: &Value) -> String {
    let secret = STANDARD.decode(text(&hook["secret"]).strip_prefix("whsec_").unwrap()).unwrap();
    let signed = ["webhook-id", "webhook-timestamp", "body"].map(|part| text(&request[part]));
    let mac = Hmac::<sha2::Sha256>::new_from_slice(&secret).unwrap().chain_update(signed.join("."));
    format!("v1,{}", STANDARD.encode(mac.finalize().into_bytes()))
}

/// Gives the webhook's path.
fn subscribe(app: &App, receiver: &Listener) -> String {
    let hook = app.post("/webhooks", json!({"url": receiver.url, "types": ["quote.offered"]})).ok();
    format!("/webhooks/{}", text(&hook["id"]))
}

fn states(app: &App, hook: &str) -> Value {
    json!(each(&app.list(&format!("{hook}/deliveries")), "state"))
}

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
    for request in receiver.received() {
        assert_eq!(request["webhook-signature"], signature(&request, &hook));
        let body: Value = serde_json::from_str(text(&request["body"])).unwrap();
        assert_eq!([&body["type"], &body["data"]["organisation"]], ["quote.offered", "web"]);
    }
}

#[test]
fn over_https_an_event_goes_only_to_a_receiver_whose_certificate_is_trusted_and_names_it() {
    let (database, folder) = (Database::empty(), open_folder());
    let [trusted, unknown] =
        ["trusted", "unknown"].map(|name| Certificate::self_signed(folder.path(), name));
    let mut command = Server::command(&database.url);
    command.arg("--sandbox").args(FLAGS).env("SSL_CERT_FILE", &trusted.file);
    let app = App { server: Server::start(&mut command), database };
    let [receiver, misnamed, stranger] = [
        trusted.issue("receiver", "IP:127.0.0.1"),
        trusted.issue("misnamed", "DNS:elsewhere.invalid"),
        unknown.issue("stranger", "IP:127.0.0.1"),
    ]
    .map(|certificate| Listener::with_tls(&certificate));
    let hook = app.post("/webhooks", json!({"url": receiver.url, "types": ["offered"]})).ok();
    let refused = [&misnamed, &stranger].map(|other| (subscribe(&app, other), other));
    app.apply(home(json!({})));

    eventually(|| {
        states(&app, &format!("/webhooks/{}", text(&hook["id"]))) == json!(["delivered"])
    });
    let request = &receiver.received()[0];
    assert_eq!(request["webhook-signature"], signature(request, &hook));
    for (hook, other) in refused {
        eventually(|| states(&app, &hook) == json!(["dead"]));
        let delivery = app.list(&format!("{hook}/deliveries"))[0].take();
        assert!(text(&delivery["last_error"]).contains("certificate"), "{delivery}");
        assert!(other.received().is_empty());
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

#[test]
fn no_receiver_waits_for_a_silent_or_a_slow_one() {
    let app = App::with(&FLAGS);
    let [silent, slow, quick] = [60, 12, 0].map(|seconds| {
        let receiver = Listener::start(200, json!({}));
        receiver.take_seconds(seconds);
        (subscribe(&app, &receiver), receiver)
    });
    at_once(4, |_| (0..10).for_each(|_| _ = app.apply(home(json!({})))));
    eventually(|| quick.1.received().len() == 40);
    assert!(silent.1.received().len() < 40);

    let first = |hook: &str| app.list(&format!("{hook}/deliveries"))[0].take();
    eventually(|| first(&slow.0)["state"] == "delivered");
    assert_eq!(first(&slow.0)["attempts"], 1);
    eventually(|| first(&silent.0)["last_error"].is_string());
}

#[test]
fn a_receiver_that_has_gone_is_left_alone_and_loses_nothing() {
    let (app, receiver) = (App::with(&FLAGS), Listener::start(410, json!({})));
    let hook = subscribe(&app, &receiver);
    app.apply(home(json!({})));
    eventually(|| app.list("/webhooks")[0]["disabled"] == true);
    app.apply(home(json!({})));
    assert_eq!((states(&app, &hook), receiver.received().len()), (json!(["dead", "dead"]), 1));

    receiver.answer_with(200, json!({}));
    app.post(&format!("{hook}/retries"), json!({})).ok();
    app.apply(home(json!({})));
    eventually(|| states(&app, &hook) == json!(["delivered", "delivered", "delivered"]));
}

#[test]
fn retry_after_holds_back_all_of_a_receivers_events() {
    let in_an_hour = jiff::Timestamp::now() + jiff::SignedDuration::from_hours(1);
    let date = in_an_hour.strftime("%a, %d %b %Y %T GMT").to_string();
    let (app, other) = (App::with(&FLAGS), Listener::start(200, json!({})));
    let busy = ["3600", &date].map(|until| {
        let receiver = Listener::start(429, json!({}));
        receiver.add_header(&format!("retry-after: {until}"));
        (subscribe(&app, &receiver), receiver)
    });
    let unhindered = subscribe(&app, &other);
    app.apply(home(json!({})));
    for (hook, receiver) in &busy {
        eventually(|| app.list(&format!("{hook}/deliveries"))[0]["last_error"].is_string());
        receiver.answer_with(200, json!({}));
    }
    app.apply(home(json!({})));
    eventually(|| states(&app, &unhindered) == json!(["delivered", "delivered"]));
    assert!(busy.iter().all(|(_, receiver)| receiver.received().len() == 1));

    app.set_clock("2026-03-02T11:00:01Z");
    eventually(|| {
        busy.iter().all(|(hook, _)| states(&app, hook) == json!(["delivered", "delivered"]))
    });
}

#[test]
fn the_last_secret_signs_beside_a_new_one_for_a_day() {
    let (app, receiver) = (App::with(&FLAGS), Listener::start(200, json!({})));
    let old = app.post("/webhooks", json!({"url": receiver.url, "types": ["offered"]})).ok();
    let rotate =
        || app.once("k").post(&format!("/webhooks/{}/secrets", text(&old["id"])), json!({}));
    let new = rotate().ok();
    assert_eq!(rotate().ok()["secret"], Value::Null);
    for (index, signers) in [vec![&new, &old], vec![&new]].into_iter().enumerate() {
        app.apply(home(json!({})));
        eventually(|| receiver.received().len() > index);
        let request = &receiver.received()[index];
        let signatures = Vec::from_iter(signers.into_iter().map(|hook| signature(request, hook)));
        assert_eq!(request["webhook-signature"], signatures.join(" "));
        app.database
            .sql("UPDATE webhooks SET old_secret_until = old_secret_until - interval '1 day'");
    }
}
