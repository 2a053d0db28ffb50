"""The specification, as other people's tools read it."""

import importlib
import os
import subprocess

from conftest import EXAMPLES

CHECKS = [
    "not_a_server_error",
    "status_code_conformance",
    "content_type_conformance",
    "response_headers_conformance",
    "response_schema_conformance",
]


def test_a_generated_client_completes_the_main_journey(service, tmp_path, monkeypatch):
    (tmp_path / "openapi.json").write_text(service.http.get("/openapi.json").text)
    generate = "openapi-python-client generate --path openapi.json --meta none --output-path made"
    subprocess.run(generate.split(), cwd=tmp_path, check=True)
    monkeypatch.syspath_prepend(tmp_path)
    made, models = importlib.import_module("made"), importlib.import_module("made.models")
    client = made.AuthenticatedClient(
        service.url, token=service.key, httpx_args={"trust_env": False}
    )

    def call(operation, *path, **body):
        return importlib.import_module(f"made.api.{operation}").sync(*path, client=client, **body)

    quote = call(
        "quotes.create_quote", body=models.QuoteRequest.from_dict(EXAMPLES["POST /quotes"])
    )
    [invoice] = call("quotes.accept", quote.id, body=models.Acceptance(signed_by="A")).invoices
    call("invoices.pay", invoice.id, body=models.PaymentRequest(amount=quote.offer.price.gross))
    assert call("quotes.get_quote", quote.id).status == "accepted"


def test_schemathesis_finds_no_500_and_no_answer_outside_the_specification(service, tmp_path):
    """GRIDQUOTE_SCHEMATHESIS_EXAMPLES makes a longer run."""
    quote, invoice = service.queue[1]["id"], service.signed["invoices"][0]["id"]
    (tmp_path / "schemathesis.toml").write_text(
        "".join(
            f'[[operations]]\ninclude-path-regex = "^/{area}/"\n'
            f'parameters = {{"path.id" = "{id}"}}\n'
            for area, id in [("quotes", quote), ("invoices", invoice)]
        )
    )
    arguments = [
        *("schemathesis", "run", f"{service.url}/openapi.json", "--seed=22"),
        f"--header=Authorization: Bearer {service.key}",
        f"--checks={','.join(CHECKS)}",
        f"--max-examples={os.environ.get('GRIDQUOTE_SCHEMATHESIS_EXAMPLES', 5)}",
        "--phases=examples,fuzzing",
        "--suppress-health-check=all",
        "--request-timeout=60",
        # The first would make the service call made-up addresses, and the second revoke this key.
        "--exclude-operation-id=create_webhook",
        "--exclude-operation-id=revoke_key",
    ]
    assert (
        subprocess.run(arguments, cwd=tmp_path, env=os.environ | {"no_proxy": "*"}).returncode == 0
    )
