"""Runs a case of an expected.yaml. cases/README.md gives the format."""

import json
import re
import shlex

from pytest import approx
from typer.testing import CliRunner

from valvewise.cli.commands import app


def values_at(node, path):
    if not path:
        yield node
        return
    step, rest = re.match(r"\.?(\[.*?\]|[^.\[]+)(.*)", path).groups()
    children = node if isinstance(node, dict) else dict(enumerate(node)) if isinstance(node, list) else {}
    key, _, wanted = step.strip("[]").partition("=")
    for name, child in children.items():
        if str(child.get(key)) == wanted if step.startswith("[") else step in ("*", str(name)):
            yield from values_at(child, rest)


def meets(value, check):
    is_number = isinstance(value, int | float)
    margin = check.get("plus_minus", abs(check.get("near", 0)) * check.get("within", 0.01))
    verdicts = {
        "equals": value == check.get("equals"),
        "near": is_number and value == approx(check.get("near", 0), abs=margin),
        "min": is_number and value >= check.get("min", 0),
        "max": is_number and value <= check.get("max", 0),
        "in": value in check.get("in", ()),
        "not_in": value not in check.get("not_in", ()),
        "matches": re.search(check.get("matches", ""), str(value), re.IGNORECASE),
    }
    assert verdicts.keys() & check.keys(), check
    return all(verdict for name, verdict in verdicts.items() if name in check)


def is_such_a_finding(finding, pattern):
    for key, wanted in ({"status": "fail"} | pattern).items():
        if key == "text":
            is_so = re.search(wanted, f"{finding['rule']} {finding['title']} {finding['message']}", re.IGNORECASE)
        elif key == "rule":
            is_so = re.search(wanted, finding["rule"])
        else:
            is_so = finding.get(key) in (wanted if isinstance(wanted, list) else [wanted])
        if not is_so:
            return False
    return True


class Run:
    """One command, run in the current folder."""

    def __init__(self, command):
        self.result = CliRunner().invoke(app, [*shlex.split(command), "--format", "json"], catch_exceptions=False)
        self.report = json.loads(self.result.stdout or "{}")

    def holds(self, check):
        match check:
            case {"any_of": options}:
                return any(map(self.holds, options))
            case {"exit": statuses}:
                return self.result.exit_code in (statuses if isinstance(statuses, list) else [statuses])
            case {"says": pattern}:
                problems = (*self.report.get("errors", ()), *self.report.get("notices", ()))
                said = [self.result.stderr, *(f"{problem['location']}: {problem['message']}" for problem in problems)]
                return bool(re.search(pattern, "\n".join(said), re.IGNORECASE))
            case {"finding": pattern} | {"no_finding": pattern}:
                findings = self._at("findings.*", check)
                is_there = any(is_such_a_finding(finding, pattern) for finding in findings or ())
                return findings is not None and is_there == ("finding" in check)
            case {"absent": path}:
                return (found := self._at(path, check)) is not None and all(value is None for value in found)
            case {"count": path}:
                return (found := self._at(path, check)) is not None and meets(len(found), check)
        verdicts = [meets(value, check) for value in self._at(check["value"], check) or ()]
        return any(verdicts) and (all(verdicts) or not check.get("all"))

    def _at(self, path, check):
        """None where there is no result to look in."""
        items = (item for item in self.report.get("items", ()) if item["tag"] == check.get("tag", item["tag"]))
        root = self.report if path.startswith("/") else next(items, None)
        return list(values_at(root, path.lstrip("/"))) if root else None
