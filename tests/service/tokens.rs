use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use jsonwebtoken::{Algorithm, EncodingKey, Header};

use crate::harness::*;

/// The example key pair of RFC 8037, Appendix A.
const PRIVATE: &str = "nWGxne_9WmC6hEr0kuwsxERJxWl7MmkZcDusAxyuf2A";
const PUBLIC: &str = "11qYAYKxCrfVS_7TyWQHOg7hcvPapiMlrwIaaPcHURo";

fn key_set(id: &str) -> Value {
    json!({"keys": [{"kty": "OKP", "crv": "Ed25519", "kid": id, "x": PUBLIC}]})
}

fn token(id: &str, seed: &[u8], changes: Value) -> String {
    let pkcs8 =
        [b"\x30\x2e\x02\x01\x00\x30\x05\x06\x03\x2b\x65\x70\x04\x22\x04\x20", seed].concat();
    let header = Header { kid: Some(id.into()), ..Header::new(Algorithm::EdDSA) };
    let expires = jiff::Timestamp::now().as_second() + 600;
    let claims = json!({"iss": "issuer", "aud": "gridquote", "sub": "someone", "exp": expires, "role": ["other", "portal"], "organisation": "web"});
    jsonwebtoken::encode(&header, &with(claims, changes), &EncodingKey::from_ed_der(&pkcs8))
        .unwrap()
}

#[test]
fn a_token_needs_the_right_signature_issuer_audience_and_dates() {
    let provider = Listener::start(200, key_set("one"));
    let app = App::with(&[
        "--oauth-issuer=issuer",
        "--oauth-audience=gridquote",
        "--oauth-jwks-url",
        &provider.url,
    ]);
    let seed = URL_SAFE_NO_PAD.decode(PRIVATE).unwrap();
    let good = token("one", &seed, json!({}));
    assert_eq!(app.with_key(&good).apply(home(json!({})))["organisation"], "web");
    app.with_key(&good).get("/desk/late").problem(403);

    let wrong = [
        json!({"iss": "another"}),
        json!({"aud": "another"}),
        json!({"exp": 1}),
        json!({"exp": null}),
        json!({"nbf": 99_999_999_999_u64}),
        json!({"role": "owner"}),
    ];
    let unsigned = format!(
        "{}.{}.",
        URL_SAFE_NO_PAD.encode(r#"{"alg":"none"}"#),
        good.split('.').nth(1).unwrap()
    );
    for bad in wrong
        .map(|changes| token("one", &seed, changes))
        .into_iter()
        .chain([token("one", &[7; 32], json!({})), unsigned])
    {
        app.with_key(&bad).get("/quotes").problem(401);
    }

    provider.answer_with(200, key_set("two"));
    eventually(|| app.with_key(&token("two", &seed, json!({}))).get("/quotes").status == 200);
    app.with_key(&good).get("/quotes").problem(401);
}
