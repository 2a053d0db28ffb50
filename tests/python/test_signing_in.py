"""Keys, and an OpenID Connect provider and a tile server that the tests start on loopback."""

import base64
import hashlib
import json
import threading
import time
from contextlib import contextmanager
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from urllib.parse import parse_qsl, urlencode, urlparse

import jwt
import pytest
from conftest import free_address, serve
from cryptography.hazmat.primitives.asymmetric import rsa
from person import person
from playwright.sync_api import expect

KEY, OTHER_KEY = (rsa.generate_private_key(65537, 2048) for _ in range(2))


class Peer(BaseHTTPRequestHandler):
    """It holds the service to the code flow of OpenID Connect Core, 3.1, and to RFC 7636."""

    def log_message(self, *_):
        pass

    def answer(self, body, status=200, kind="application/json"):
        self.send_response(status)
        self.send_header("content-type", kind)
        self.end_headers()
        self.wfile.write((body if isinstance(body, str) else json.dumps(body)).encode())

    def do_GET(self):
        url, peer = urlparse(self.path), self.server
        if url.path.startswith("/tiles/"):
            peer.tiles.add((self.headers["host"].split(".")[0], self.headers["referer"]))
        if url.path == "/.well-known/openid-configuration":
            ends = {"authorization_endpoint": "in", "token_endpoint": "token", "jwks_uri": "keys"}
            about = {"issuer": peer.url, "authorization_response_iss_parameter_supported": True}
            self.answer(about | {k: f"{peer.url}/{v}" for k, v in ends.items()})
        elif url.path == "/mail":
            console = dict(parse_qsl(url.query))["console"]
            link = f"<a href='{console}/quotes'>Your quotes</a>"
            form = f"<form method=post action='{console}/sign-out'><button>Forge</button></form>"
            self.answer(link + form, kind="text/html")
        elif url.path == "/keys":
            public = jwt.algorithms.RSAAlgorithm.to_jwk(KEY.public_key(), as_dict=True)
            self.answer({"keys": [public | {"kid": "one"}]})
        elif url.path == "/in":
            peer.asked = dict(parse_qsl(url.query))
            back = {"code": "granted", "state": peer.asked["state"], "iss": peer.url} | peer.returns
            back = urlencode({name: value for name, value in back.items() if value})
            link = f"<a href='{peer.asked['redirect_uri']}?{back}'>Allow</a>"
            self.answer(link, kind="text/html")
        else:
            self.answer({}, 404)

    def do_POST(self):
        peer, asked = self.server, self.server.asked
        form = dict(parse_qsl(self.rfile.read(int(self.headers["content-length"])).decode()))
        digest = hashlib.sha256(form["code_verifier"].encode()).digest()
        is_sound = (
            self.headers["authorization"] == f"Basic {base64.b64encode(b'desk:s%26s').decode()}"
            and base64.urlsafe_b64encode(digest).decode().rstrip("=") == asked["code_challenge"]
            and (form["code"], form["redirect_uri"]) == ("granted", asked["redirect_uri"])
            and "client_id" not in form  # Okta refuses a second credential.
            and asked["scope"] == "openid profile"
        )
        if not is_sound:
            return self.answer({"error": "invalid_grant", "error_description": "Not known"}, 400)
        claims = {"iss": peer.url, "aud": "desk", "exp": time.time() + 60, "nonce": asked["nonce"]}
        claims |= {"sub": "42", "name": "Morag Munro", "role": ["reader", "ops"]} | peer.claims
        token = jwt.encode(claims, peer.key, "RS256", {"kid": "one"})
        self.answer({"id_token": token, "access_token": "unused", "token_type": "Bearer"})


@contextmanager
def running_peer():
    with ThreadingHTTPServer(("127.0.0.1", 0), Peer) as peer:
        # Another name makes it another site to the browser, as a real provider is.
        peer.url, peer.tiles = f"http://localhost:{peer.server_port}", set()
        # A browser takes every name under localhost to be loopback.
        peer.subdomains = f"http://{{s}}.localhost:{peer.server_port}"
        threading.Thread(target=peer.serve_forever, daemon=True).start()
        try:
            yield peer
        finally:
            peer.shutdown()


@pytest.fixture(scope="module")
def peer():
    with running_peer() as peer:
        yield peer


@pytest.fixture(scope="module")
def log(tmp_path_factory):
    return tmp_path_factory.mktemp("service") / "log"


@pytest.fixture(scope="module")
def service(peer, log):
    address = free_address()
    flags = [f"--oidc-issuer={peer.url}", "--oidc-client-id=desk", f"--public-url=http://{address}"]
    flags += [
        f"--map-tiles={peer.subdomains}/tiles/{{z}}/{{x}}/{{y}}.png",
        "--map-credit=<Our> maps",
    ]
    flags += ["--sandbox", "--oidc-other-audiences=trusted"]
    secret = {"GRIDQUOTE_OIDC_CLIENT_SECRET": "s&s"}
    with log.open("w") as file, serve(*flags, address=address, log=file, **secret) as service:
        yield service


@pytest.fixture
def someone(browser, service, peer):
    peer.claims, peer.returns, peer.key = {}, {}, KEY
    others = [peer.url, *(peer.subdomains.format(s=name) for name in "abc")]
    with person(browser, service, others=others) as someone:
        yield someone


def through_provider(someone):
    someone.page.goto("/console")
    someone.follow("Sign in with your work account")
    someone.page.get_by_role("link", name="Allow").click()


def test_a_key_signs_in_and_out(someone, service):
    someone.sign_in("wrong")
    someone.sees("sign-in", "not known")
    someone.sign_in(service.key)
    [cookie] = someone.page.context.cookies()
    assert (cookie["secure"], cookie["httpOnly"], cookie["sameSite"]) == (True, True, "Lax")
    assert "default-src 'none'" in someone.page.goto("/console").headers["content-security-policy"]
    someone.press("Sign out")
    someone.page.context.add_cookies([cookie])
    someone.page.goto("/console/quotes")
    expect(someone.page.locator("h1")).to_have_text("Sign in")


def test_a_link_from_another_site_arrives_signed_in_and_its_form_does_not(someone, service, peer):
    someone.sign_in(service.key)
    mail = f"{peer.url}/mail?console={service.url}/console"
    someone.page.goto(mail)
    someone.press("Forge")
    expect(someone.page.locator("h1")).to_have_text("Sign in")
    someone.page.goto(mail)
    someone.follow("Your quotes")
    expect(someone.page.locator("footer")).to_contain_text("Signed in as")


def test_staff_sign_in_through_the_provider_and_the_history_names_them(someone, service, peer):
    peer.claims = {"aud": ["desk", "trusted"]}
    through_provider(someone)
    expect(someone.page.locator("h1")).to_have_text("Connections desk")
    someone.page.goto(f"/console/quotes/{service.apply()['id']}/cancel")
    someone.answer()
    someone.press("Yes, cancel it")
    someone.reads("by Morag Munro (operator)")
    assert someone.page.goto("/console/settings/keys").status == 403


@pytest.mark.parametrize(
    ("change", "logged"),
    [
        ({"returns": {"state": "another browser's"}}, None),
        ({"returns": {"code": "stolen"}}, "Not known"),
        ({"returns": {"code": "", "error": "denied", "error_description": "Why"}}, "denied: Why"),
        ({"returns": {"iss": "another provider"}}, "another issuer"),
        ({"returns": {"iss": ""}}, "did not name its issuer"),
        ({"claims": {"nonce": "replayed"}}, None),
        ({"claims": {"aud": "another client"}}, None),
        ({"claims": {"aud": ["desk", "another"]}}, "--oidc-other-audiences"),
        ({"claims": {"aud": ["desk", "trusted"], "azp": "trusted"}}, "another client"),
        ({"claims": {"iss": "another provider"}}, None),
        ({"claims": {"exp": 1}}, None),
        ({"claims": {"role": "reader", "_claim_names": {"groups": "src1"}}}, "_claim_names"),
        ({"claims": {"role": "portal"}}, "one organisation"),
        ({"key": OTHER_KEY}, None),
    ],
)
def test_nobody_else_comes_in_that_way_and_the_log_says_why(someone, peer, log, change, logged):
    vars(peer).update(change)
    before = len(log.read_text())
    through_provider(someone)
    someone.reads("There is a problem")
    someone.page.goto("/console")
    expect(someone.page.locator("h1")).to_have_text("Sign in")

    deadline = time.monotonic() + 60
    while logged and logged not in log.read_text()[before:]:
        assert time.monotonic() < deadline, log.read_text()
        time.sleep(0.05)
    assert "Morag" not in log.read_text()


def test_the_map_takes_the_operators_own_tiles(someone, service, peer):
    someone.sign_in(service.key)
    someone.follow("Network")
    someone.page.wait_for_load_state("networkidle")
    someone.reads("<Our> maps")
    assert peer.tiles == {(name, f"{service.url}/") for name in "abc"}
