import os
import shutil
import subprocess
import sys

import httpx
import pytest
from playwright.sync_api import expect, sync_playwright


@pytest.fixture(scope="session")
def server_folder(tmp_path_factory):
    return tmp_path_factory.mktemp("server")


@pytest.fixture(scope="session")
def address(server_folder):
    """A real server, whose working and temporary folder is `server_folder`."""
    command = [sys.executable, "-m", "valvewise", "serve", "--port", "0"]
    variables = os.environ | {"TMPDIR": str(server_folder)}
    with subprocess.Popen(command, stderr=subprocess.PIPE, text=True, cwd=server_folder, env=variables) as server:
        yield server.stderr.readline().split()[3]
        server.terminate()
        assert "Traceback" not in server.communicate()[1]


@pytest.fixture
def client(address):
    with httpx.Client(base_url=address, timeout=120, trust_env=False) as client:
        yield client


@pytest.fixture(scope="module")
def browser():
    program = next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None)
    if program is None:
        (pytest.fail if os.environ.get("CI") else pytest.skip)("The browser tests need Chromium on the PATH.")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=program, args=["--disable-quic"])


@pytest.fixture
def page(browser, address):
    """A page at a tablet's width. Afterwards, no script has failed and nothing was asked of another host."""
    expect.set_options(timeout=30_000)
    with browser.new_context(base_url=address, viewport={"width": 768, "height": 1024}) as context:
        page, faults = context.new_page(), []
        page.on("pageerror", lambda error: faults.append(error))
        page.on("request", lambda request: address in request.url or faults.append(request.url))
        yield page
        assert faults == []
        assert page.evaluate("document.documentElement.scrollWidth") <= 768
