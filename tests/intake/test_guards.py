"""Who may use the page, and what it lets in."""

import http.client
import io
import re
import signal
import subprocess
import sys
from urllib.parse import urlsplit

import pytest

from folders import contents
from stackfactors.domain.limits import MAX_PDF_BYTES, MAX_TABLE_FILE_BYTES, MAX_YAML_BYTES
from stackfactors.intake.server import serving

MARKUP = "<img src=x onerror=alert(1)><b>bold</b>"


def ask(link, path=None, method="GET", body=None, **headers):
    address = urlsplit(link)
    connection = http.client.HTTPConnection(address.hostname, address.port, timeout=60)
    connection.request(method, address.path if path is None else path, body, headers)
    response = connection.getresponse()
    response.text = response.read().decode()
    connection.close()
    return response


@pytest.fixture
def link(workspace):
    with serving(workspace) as link:
        yield link


def test_the_command_prints_its_link_and_ends_on_ctrl_c(saved):
    command = [sys.executable, "-m", "stackfactors", "open", "109", "--no-browser"]
    with subprocess.Popen(
        command,
        stdout=subprocess.PIPE,
        text=True,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.default_int_handler),
    ) as process:
        try:
            link = process.stdout.readline().strip()
            assert re.fullmatch(r"http://127\.0\.0\.1:\d+/[\w-]{32}/reports/109/", link)
            assert ask(link).getheader("Location").endswith("/reports/109/read")
        finally:
            process.send_signal(signal.SIGINT)
    assert process.returncode == 0


@pytest.mark.parametrize(
    ("arguments", "cause"), [(["../109"], "cannot be a report id"), (["42"], "already a reference")]
)
def test_the_command_refuses_an_id_that_cannot_be_used(cli, workspace, arguments, cause):
    result = cli("open", *arguments, "--no-browser")
    assert (result.code, cause in result.err, result.out) == (2, True, "")


def test_the_command_needs_a_workspace(cli, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert "no workspace" in cli("open", "--no-browser").err
    assert contents(tmp_path) == {}


def test_only_the_secret_link_is_answered(link, workspace):
    secret = urlsplit(link).path.strip("/")
    assert ask(link).status == ask(link, f"/{secret}/static/main.js").status == 200
    for path in (
        "/",
        "/static/main.js",
        f"/{secret[:-1]}/",
        f"/{secret}x/",
        f"/?{secret}",
        "/%C3%A9/",
    ):
        response = ask(link, path)
        assert (response.status, secret in response.text) == (403, False)
    with serving(workspace) as second:
        assert ask(second, f"/{secret}/").status == 403


def test_other_hosts_and_origins_are_refused(link, workspace, results):
    address = urlsplit(link)
    upload = (f"{address.path}new?id=109&name=a.csv", "PUT", results)
    for headers in (
        {"Host": f"example.invalid:{address.port}"},
        {"Host": "127.0.0.1"},
        {"Origin": "http://example.invalid"},
        {"Origin": f"http://127.0.0.1:{address.port + 1}"},
        {"Origin": "null"},
    ):
        assert ask(link, **headers).status == ask(link, *upload, **headers).status == 403
    assert not (workspace / "build").exists()
    assert ask(link, *upload, Origin=f"http://{address.netloc}").status == 200


def test_the_browser_is_told_to_load_nothing_from_elsewhere(link):
    policy = ask(link).getheader("Content-Security-Policy")
    assert policy.startswith("default-src 'none'")
    assert set(re.findall(r" ([^ ;]+)(?=;|$)", policy)) == {"'none'", "'self'"}


@pytest.mark.parametrize(
    "name",
    ["../a.csv", "../../../raw/vocabulary/devices.csv", "..\\a.csv", "lab/a.csv", "C:a.csv", "..",
     ".hidden.csv", "nul.csv", "a\0.csv", "", "a" * 300 + ".csv", "program.exe"],
)  # fmt: skip
def test_a_file_name_that_is_not_plain_is_refused(analyst, workspace, results, name):
    analyst.go("files")
    before = contents(workspace.parent)
    analyst.drop(name, results)
    assert (analyst.status, len(analyst.errors)) == (400, 1)
    assert contents(workspace.parent) == before


def test_an_id_or_a_picture_cannot_lead_to_another_folder(analyst, workspace, results):
    assert analyst.client.put("/new?id=../../x&name=a.csv", data=results).status_code == 400
    assert not (workspace / "build").exists()
    analyst.go("picture", file="raw/reports/109/../../../params.yaml")
    assert analyst.status == 404


@pytest.mark.parametrize(
    ("name", "limit"),
    [("a.csv", MAX_TABLE_FILE_BYTES), ("a.pdf", MAX_PDF_BYTES), ("report.yaml", MAX_YAML_BYTES)],
)
def test_an_oversize_upload_is_refused_before_it_is_read(analyst, workspace, name, limit):
    analyst.go("files")
    before, body = contents(workspace), io.BytesIO(b"x" * 100)
    response = analyst.client.put(
        f"/reports/109/files?name={name}",
        input_stream=body,
        environ_overrides={"CONTENT_LENGTH": str(limit + 1)},
    )
    assert (response.status_code, body.tell()) == (413, 0)
    assert f"the limit is {limit // 1_000_000} MB" in response.text
    assert contents(workspace) == before


def test_an_oversize_upload_gets_its_answer_over_a_real_connection(link):
    path = f"{urlsplit(link).path}new?id=109&name=report.yaml"
    assert ask(link, path, "PUT", b"#" * 3 * MAX_YAML_BYTES).status == 413


def test_an_upload_that_is_cut_short_leaves_nothing(analyst, workspace):
    analyst.go("files")
    before, longer = contents(workspace), {"CONTENT_LENGTH": "1000"}
    response = analyst.client.put(
        "/reports/109/files?name=a.csv", data="a,b", environ_overrides=longer
    )
    assert response.status_code == 400
    assert contents(workspace) == before


@pytest.mark.parametrize("folder", ["raw/reports/109", "build"])
def test_a_link_out_of_the_workspace_is_not_written_through(analyst, workspace, results, folder):
    (outside := workspace.parent / "outside").mkdir()
    (workspace / folder).symlink_to(outside)
    analyst.drop("a.csv", results)
    assert "leads out of the workspace" in analyst.errors[0]
    assert contents(outside) == {}
