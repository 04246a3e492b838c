import json
import re
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

import pytest
from pytest import approx

import valvewise
from support import CASES, SOUND, WATER, nest, random_fields


def upload(name):
    return {"file": ((CASES / name).name, (CASES / name).read_bytes())}


@pytest.mark.parametrize(
    ("job", "name"),
    [
        ("audit", "lists/units-row.xlsx"),
        ("size", "audit/sound.yaml"),
        ("recommend", "recommend/pumped.yaml"),
        ("datasheet", "audit/sound.yaml"),
        ("hydrotest", "hydrotest/tall.yaml"),
    ],
)
def test_an_upload_gives_what_the_python_api_does(client, monkeypatch, job, name):
    monkeypatch.chdir((CASES / name).parent)
    expected = valvewise.render_as(getattr(valvewise, job)((CASES / name).name), "json")
    assert client.post(f"/api/{job}", files=upload(name)).json() == json.loads(expected)


def test_a_document_in_the_body(client):
    [item] = client.post("/api/size", json=nest(SOUND)).json()["items"]
    assert item["conditions"]["max"]["required_cv"] == approx(38.9, rel=0.01)
    answer = client.post("/api/explain?what=valve_type&why_not=gate", json=nest(SOUND)).json()
    assert answer["items"][0]["answer"][0] == "The gate valve is rejected."


def test_rules_can_be_searched(client):
    assert client.get("/api/rules?q=body+condensate").json()[0]["id"] == "commandment-10"


@pytest.mark.parametrize(
    ("path", "sent", "words"),
    [
        ("/api/audit", {}, "Nothing was sent"),
        ("/api/audit", {"json": {"tag": "A", "valv": {}}}, "did you mean 'valve'"),
        ("/api/audit", {"json": "cases/audit/sound.yaml"}, "expected a mapping"),
        ("/api/audit", {"content": b"\x00\x01"}, "binary"),
        ("/api/audit", {"content": b"x", "headers": {"content-type": "multipart/form-data"}}, "cannot be read"),
        ("/api/audit?units=furlongs", {"json": {"tag": "A"}}, "'si' or 'us'"),
        (f"/api/audit?profile={CASES / 'profiles' / 'company.yaml'}", {"json": {"tag": "A"}}, "not a built-in"),
        ("/api/hydrotest", {"json": {"tag": "A"}}, "expected a package"),
    ],
)
def test_bad_input_gets_a_message(client, path, sent, words):
    response = client.post(path, **sent)
    assert (response.status_code, words in response.json()["errors"][0]["message"]) == (422, True)


def test_twenty_concurrent_requests_match_serial_ones(client):
    jobs = [("audit", nest(random_fields(seed))) for seed in range(6)]
    jobs += [("recommend", nest(WATER | {"conditions.max.flow": f"{flow} m3/h"})) for flow in (5, 10, 20, 30, 40, 70)]
    jobs += [
        ("hydrotest", {"test_package": "T", "lines": [{"line": "L", "external_pressure": f"{p} bar"}]})
        for p in range(1, 9)
    ]

    def answer(job):
        return client.post(f"/api/{job[0]}", json=job[1]).raise_for_status().text

    with ThreadPoolExecutor(20) as pool:
        together = list(pool.map(answer, jobs))
    assert together == [answer(job) for job in jobs]
    assert len(set(together)) == 20


def test_it_listens_on_loopback_and_checks_the_host(client, address):
    assert address.startswith("http://127.0.0.1:")
    hosts = (
        "localhost:8000",
        "[::1]:8000",
        "elsewhere.example",
        "localhost.elsewhere.example",
        "elsewhere.example@localhost",
    )
    assert [client.get("/", headers={"host": host}).status_code for host in hosts] == [200, 200, 400, 400, 400]
    assert (
        client.post("/api/audit", json=nest(SOUND), headers={"origin": "http://elsewhere.example"}).status_code == 403
    )


@pytest.mark.parametrize("is_chunked", [False, True])
def test_an_upload_past_the_limit_is_refused(client, is_chunked):
    chunks = [b"#" * 2**20] * 21
    response = client.post("/api/audit", content=iter(chunks) if is_chunked else b"".join(chunks))
    assert (response.status_code, "20 MiB" in response.text) == (413, True)


def test_no_upload_is_kept(client, server_folder):
    content = b"tag: A\n" + b"# padding\n" * 300_000
    assert client.post("/api/audit?format=xlsx", files={"file": ("a.yaml", content)}).content.startswith(b"PK")
    assert [path for path in server_folder.rglob("*") if path.is_file()] == []


@pytest.mark.parametrize("path", ["/static/..%2Fshell.j2", "/examples/profiles/company.yaml", "/docs"])
def test_only_listed_files_are_served(client, path):
    assert client.get(path).status_code == 404


def test_the_openapi_description_is_whole(client):
    response = client.get("/openapi.json")
    described = response.json()
    jobs = "audit repair compare queries read size recommend datasheet hydrotest witness certificate explain render"
    stateless = {path for path in described["paths"] if not path.startswith("/projects/{name}/api/")}
    assert stateless == {f"/api/{job}" for job in (*jobs.split(), "rules", "facts")}
    assert set(re.findall(r'"#/components/schemas/([^"]+)"', response.text)) <= set(described["components"]["schemas"])
    assert "flow" in described["components"]["schemas"]["Condition"]["properties"]


def test_a_port_in_use_gets_a_message(address):
    command = [sys.executable, "-m", "valvewise", "serve", "--port", address.rstrip("/").rpartition(":")[2]]
    done = subprocess.run(command, capture_output=True, text=True, check=False, timeout=120)
    assert (done.returncode, "choose another --port" in done.stderr) == (2, True)


def test_a_stored_result_renders_as_its_job_would(client):
    stored = client.post("/api/size", json=nest(SOUND)).content

    def later(query):
        return client.post(f"/api/render?{query}", content=stored, headers={"content-type": "application/json"})

    queries = ["format=pdf", "format=pdf&paper=letter", "format=html", "format=text&full=true"]
    with ThreadPoolExecutor(4) as pool:
        answers = list(pool.map(later, queries))
    for query, answer in zip(queries, answers, strict=True):
        assert answer.content == client.post(f"/api/size?{query}", json=nest(SOUND)).content
    assert (answers[0].headers["content-type"], answers[0].content[:5]) == ("application/pdf", b"%PDF-")
    assert client.post("/api/render", json=nest(SOUND)).status_code == 422
