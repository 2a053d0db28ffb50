"""Signing in and out through oidc-provider, an OpenID provider that others wrote."""

import subprocess
from contextlib import contextmanager

import pytest
from conftest import ROOT, free_address, serve
from person import person
from playwright.sync_api import expect

SECRET = {"GRIDQUOTE_OIDC_CLIENT_SECRET": "a secret: 100% & more+"}


@contextmanager
def someone_with_a_work_account(browser, *flags, **secrets):
    address = free_address()
    script, redirect = ROOT / "tests/provider/serve.js", f"http://{address}/console/sign-in/return"
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "text": True}
    with subprocess.Popen(["node", script, redirect], **pipes) as provider:
        issuer = provider.stdout.readline().strip()
        assert issuer, "the provider did not start: `scripts/test` installs it"
        flags += (f"--oidc-issuer={issuer}", f"--public-url=http://{address}", "--sandbox")
        flags += ("--oauth-role-claim=groups", "--oauth-roles=Connections=ops")
        with (
            serve(*flags, address=address, **secrets) as service,
            person(browser, service, others=[issuer]) as someone,
        ):
            yield someone


def sign_in(someone):
    someone.page.goto("/console")
    someone.follow("Sign in with your work account")
    someone.page.get_by_placeholder("Enter any login").fill("morag")
    someone.page.get_by_placeholder("and password").fill("any")
    someone.press("Sign-in")
    someone.press("Continue")


@pytest.mark.parametrize(("client", "secrets"), [("confidential", SECRET), ("public", {})])
def test_staff_sign_in_and_signing_out_ends_the_providers_session_too(browser, client, secrets):
    flags = [f"--oidc-client-id={client}", "--oidc-scopes=profile,groups"]
    with someone_with_a_work_account(browser, *flags, **secrets) as someone:
        sign_in(someone)
        expect(someone.page.locator("footer")).to_contain_text("Morag Munro (operator)")

        someone.page.get_by_role("button", name="Sign out").first.click()
        someone.page.get_by_role("button", name="Yes, sign me out").click()
        expect(someone.page.locator("h1")).to_have_text("Sign-out Success")
        someone.page.goto("/console")
        someone.follow("Sign in with your work account")
        expect(someone.page.get_by_placeholder("and password")).to_be_visible()


def test_without_the_scope_that_gives_groups_nobody_has_a_role(browser):
    with someone_with_a_work_account(browser, "--oidc-client-id=public") as someone:
        sign_in(someone)
        someone.reads("Your account has no role")
