"""The docs and the layout stay true."""

import re
import shlex

import pytest
from typer.testing import CliRunner

import valvewise
from support import CASES, ROOT
from valvewise.cli.commands import app
from valvewise.model.subjects import sheet_fields

LAYERS = [
    "model",
    "intake",
    "calc",
    "reference",
    "facts",
    "hydro",
    "inference",
    "selection",
    "jobs",
    "render",
    "web",
    "cli",
]


def text(name):
    return (ROOT / name).read_text(encoding="utf-8")


def code_block(name, language):
    return re.search(f"```{language}\n(.*?)```", text(name), re.DOTALL)[1]


@pytest.mark.parametrize("layer", LAYERS)
def test_a_layer_imports_only_from_those_before_it(layer):
    code = "".join(path.read_text(encoding="utf-8") for path in (ROOT / "engine" / layer).glob("*.py"))
    assert set(re.findall(r"from \.\.(\w+)", code)) <= set(LAYERS[: LAYERS.index(layer)]) | {"version"}


def test_every_field_is_documented():
    documented = set(re.findall(r"`(\w+)`", text("docs/input.md")))
    assert {path.rpartition(".")[2] for path in sheet_fields()} <= documented


def test_the_readmes_commands_run_and_give_its_sample(monkeypatch):
    monkeypatch.chdir(ROOT)
    commands = re.findall(r"^\.venv/bin/valvewise (.*)", text("README.md"), re.MULTILINE)
    results = [CliRunner().invoke(app, shlex.split(command), catch_exceptions=False) for command in commands]
    assert [result.exit_code for result in results] == [1, 0, 0, 0]
    assert code_block("README.md", "text") in results[0].stdout


def test_the_python_example_runs(monkeypatch, capsys):
    monkeypatch.chdir(ROOT)
    exec(code_block("docs/audit.md", "python"), {})
    assert "of the rated 45" in capsys.readouterr().out


def test_the_table_of_agreement_is_current():
    items = {item.tag: item for item in valvewise.size(sorted((CASES / "sizing").glob("*.yaml"))).items}
    rows = re.findall(r"^\| `([\w-]+)`.*\| (Cv|Kv) [\d.]+ \| ([\d.]+) \|", text("docs/methods.md"), re.MULTILINE)
    assert len(rows) > 8
    for tag, coefficient, ours in rows:
        assert items[tag].conditions["max"].values[f"required_{coefficient.lower()}"].text.split()[0] == ours
