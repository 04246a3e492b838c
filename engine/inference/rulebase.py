"""Loads the rules, checks them against each other, and orders them into stages."""

from dataclasses import dataclass, replace
from functools import cache, cached_property
from importlib.resources.abc import Traversable
from typing import Any

import networkx as nx
from pydantic import ValidationError

from ..intake.documents import line_of
from ..intake.problems import location, problems_from
from ..model.results import Problem
from ..model.spelling import quoted, suggestion
from ..reference.files import KnowledgeError, built_in_knowledge, read_data
from ..reference.glossary import FactSpec
from ..reference.library import Reference, load_reference
from .logic import Condition, Test
from .rule import Rule, RuleText
from .syntax import Specs, check_message, parse_condition


@dataclass(frozen=True, eq=False)
class Stage:
    """Rules that read nothing concluded by each other, or by a later stage."""

    rules: tuple[Rule, ...]
    per_condition: bool

    @cached_property
    def clauses(self) -> tuple[Condition, ...]:
        return tuple(clause for rule in self.rules for clause in rule.clauses)

    @cached_property
    def tests(self) -> tuple[Test, ...]:
        return tuple(test for rule in self.rules for test in rule.tests)


@dataclass(frozen=True, eq=False)
class RuleBase:
    reference: Reference
    rules: dict[str, Rule]
    stages: tuple[Stage, ...]
    example_bases: dict[str, dict[str, Any]]

    def example(self, rule: Rule, outcome: str) -> dict[str, Any]:
        """One of a rule's examples as dotted paths, with its base filled in."""
        examples = rule.text.examples
        fields = self.example_bases.get(examples.base or "", {}) | examples.by_outcome()[outcome]
        return {path: value for path, value in fields.items() if value is not None}


@dataclass(frozen=True)
class _Written:
    text: RuleText
    data: object
    file: str
    line: int | None

    def problem(self, field: str, message: str) -> Problem:
        place = location(line_of(self.data, [field]) or self.line, f"rule {self.text.id}", field)
        return Problem(file=self.file, location=place, message=message)


@cache
def built_in_rulebase() -> RuleBase:
    return load_rulebase(built_in_knowledge())


def load_rulebase(root: Traversable) -> RuleBase:
    """Raises KnowledgeError with every mistake found, each with its file and line."""
    reference = load_reference(root)
    bases = read_data(root, "examples.yaml")
    problems: list[Problem] = []
    written = _read_rules(root, reference, problems)
    specs = reference.specs | _concluded_specs(written, reference, problems)
    rules: dict[str, Rule] = {}
    checks = {entry.text.id for entry in written if not entry.text.concludes}
    seen: dict[str, _Written] = {}
    for entry in written:
        text = entry.text
        if (first := seen.setdefault(text.id, entry)) is not entry:
            problems.append(entry.problem("id", f"is already used in {first.file}, line {first.line}"))
        for other in set(text.yields_to) - checks:
            problems.append(entry.problem("yields_to", f"{quoted(other)} is not a check{suggestion(other, checks)}"))
        if text.examples.base and text.examples.base not in bases:
            problems.append(entry.problem("examples", f"examples.yaml has no base {quoted(text.examples.base)}"))
        if rule := _compile(entry, specs, problems):
            rules.setdefault(text.id, rule)
    stages = () if problems else _stages(rules, seen, problems)
    if problems:
        raise KnowledgeError(problems)
    return RuleBase(replace(reference, specs=specs), rules, stages, bases)


def _read_rules(root: Traversable, reference: Reference, problems: list[Problem]) -> list[_Written]:
    written = []
    for name in sorted(
        f"rules/{file.name}" for file in root.joinpath("rules").iterdir() if file.name.endswith(".yaml")
    ):
        try:
            entries = read_data(root, name)
        except KnowledgeError as error:
            problems += error.problems
            continue
        if not isinstance(entries, list):
            problems.append(Problem(file=name, location="line 1", message="expected a list of rules"))
            continue
        for index, data in enumerate(entries):
            line = line_of(entries, [index])
            try:
                written.append(
                    _Written(RuleText.model_validate(data, context={"works": reference.works}), data, name, line)
                )
            except ValidationError as error:
                problems += problems_from(error, RuleText, data, name, line=line)
    return written


def _concluded_specs(written: list[_Written], reference: Reference, problems: list[Problem]) -> dict[str, FactSpec]:
    specs: dict[str, FactSpec] = {}
    for entry in written:
        if name := entry.text.concludes:
            if name in reference.specs:
                problems.append(entry.problem("concludes", f"{name} is already an input, a limit or a calculation"))
            else:
                specs.setdefault(name, FactSpec(label=entry.text.title, kind="flag"))
    return specs


def _compile(entry: _Written, specs: Specs, problems: list[Problem]) -> Rule | None:
    text, faults_before = entry.text, len(problems)
    clauses: dict[str, Condition] = {}
    for field in ("applies", "fails_when", "when", "message", "fix"):
        if (written := getattr(text, field)) is None:
            continue
        try:
            if field in ("message", "fix"):
                check_message(written, specs)
            else:
                clauses[field] = parse_condition(written, specs)
        except ValueError as error:
            problems.append(entry.problem(field, str(error)))
    if len(problems) > faults_before:
        return None
    return Rule(
        text, clauses.get("applies"), clauses["when" if text.concludes else "fails_when"], entry.file, entry.line
    )


def _stages(rules: dict[str, Rule], written: dict[str, _Written], problems: list[Problem]) -> tuple[Stage, ...]:
    concluding: dict[str | None, list[str]] = {}
    for rule in rules.values():
        concluding.setdefault(rule.text.concludes, []).append(rule.id)
    chain: nx.DiGraph[str] = nx.DiGraph()
    chain.add_nodes_from(rules)
    chain.add_edges_from(
        (before, rule.id) for rule in rules.values() for name in rule.reads for before in concluding.get(name, ())
    )
    yielding: nx.DiGraph[str] = nx.DiGraph((other, rule.id) for rule in rules.values() for other in rule.text.yields_to)
    for graph, field in ((chain, "when"), (yielding, "yields_to")):
        if not nx.is_directed_acyclic_graph(graph):
            cycle = [edge[0] for edge in nx.find_cycle(graph)]
            problems.append(written[cycle[0]].problem(field, f"forms a cycle: {' > '.join([*cycle, cycle[0]])}"))
            return ()
    stages = []
    for generation in map(set, nx.topological_generations(chain)):
        for per_condition in (True, False):
            members = tuple(
                rule for rule in rules.values() if rule.id in generation and rule.per_condition == per_condition
            )
            if members:
                stages.append(Stage(members, per_condition))
    return tuple(stages)
