"""What the jobs return. The JSON output is these models, dumped."""

from typing import Literal

from pydantic import BaseModel, Field

Status = Literal["pass", "fail", "unknown", "not_applicable"]
Severity = Literal["error", "warning", "advice"]
Topic = Literal[
    "data",
    "sizing",
    "valve_type",
    "characteristic",
    "cavitation",
    "noise",
    "materials",
    "rating",
    "leakage",
    "packing",
    "fail_safe",
    "actuator",
    "positioner",
    "piping",
    "installation",
    "energy",
    "test_pressure",
    "test_water",
    "test_procedure",
]
StepKind = Literal["input", "missing", "assumption", "limit", "calculation", "fact", "rule", "source"]


class Problem(BaseModel):
    """Input that could not be used."""

    file: str
    location: str
    message: str

    def __str__(self) -> str:
        return ": ".join(part for part in (self.file, self.location, self.message) if part)


class Step(BaseModel):
    """One node of a chain of reasoning. `uses` names earlier steps."""

    id: str
    kind: StepKind
    label: str
    value: str = ""
    detail: str = ""
    uses: list[str] = []


class Evidence(BaseModel):
    """One comparison that a rule made: the value found, and what would satisfy the rule."""

    label: str
    value: str
    limit: str
    limit_source: str | None = None


class Dissent(BaseModel):
    source: str
    says: str


class Assumption(BaseModel):
    label: str
    value: str
    conditions: list[str]
    reason: str
    source: str


class Finding(BaseModel):
    rule: str
    topic: Topic
    status: Status
    severity: Severity
    title: str
    message: str
    reason: str
    fix: str
    source: str
    missing: list[str] = []
    conditions: list[str] = []
    evidence: list[Evidence] = []
    assumed: list[str] = []
    dissent: list[Dissent] = []
    covered_by: str | None = None
    reasoning: list[Step] = []


class Question(BaseModel):
    """Something to find out, and the open checks that wait on it."""

    text: str
    fields: list[str]
    rules: list[str]


class Figure(BaseModel):
    """One intermediate value of the sizing."""

    label: str
    section: str
    value: float | bool | str
    unit: str
    text: str
    assumed: bool
    method: str


class ConditionResult(BaseModel):
    """The sizing of one operating condition. None is unknown, or does not apply."""

    required_cv: float | None
    required_kv: float | None
    choked: bool | None
    flashing: bool | None
    travel_percent: float | None
    noise_dba: float | None
    hand_check_cv: float | None
    cavitation: str | None
    outlet_velocity_m_s: float | None
    outlet_mach: float | None
    missing: list[str]
    notes: list[str]
    values: dict[str, Figure]


class TravelCurve(BaseModel):
    """Cv against percent travel, and the Cv at which the capacity margin is used up."""

    basis: str
    points: list[tuple[float, float]]
    greatest_cv: float | None


class Verdict(BaseModel):
    outcome: Literal["errors", "warnings", "open", "clear"]
    errors: int
    warnings: int
    advice: int
    passed: int
    unknown: int
    not_applicable: int


class Entry(BaseModel):
    field: str
    label: str
    value: str


class Item(BaseModel):
    """The result for one valve. Sizing alone has no verdict and no findings."""

    tag: str
    service: str | None = None
    file: str | None = None
    verdict: Verdict | None = None
    conditions: dict[str, ConditionResult] = {}
    findings: list[Finding] = []
    questions: list[Question] = []
    assumptions: list[Assumption] = []
    notes: list[str] = []
    travel_curve: TravelCurve | None = None
    inputs: list[Entry] = []

    def finding(self, rule: str) -> Finding:
        """The finding of one rule, by its id."""
        return {finding.rule: finding for finding in self.findings}[rule]


class Report(BaseModel):
    format: Literal[1] = 1
    job: Literal["audit", "size"]
    version: str
    errors: list[Problem] = []
    items: list[Item] = []
    figure_order: list[str] = Field(default=[], exclude=True)

    @property
    def exit_status(self) -> int:
        """2 if some input could not be used, 1 if a rule of severity error failed, else 0."""
        if self.errors:
            return 2
        return int(any(item.verdict and item.verdict.errors for item in self.items))


class Explanation(BaseModel):
    """Why a rule or a value came out as it did, for one valve."""

    tag: str
    subject: str
    finding: Finding | None = None
    steps: list[Step]


class Explanations(BaseModel):
    format: Literal[1] = 1
    version: str
    errors: list[Problem] = []
    items: list[Explanation] = []


class LimitEntry(BaseModel):
    name: str
    label: str
    value: str
    source: str


class RuleEntry(BaseModel):
    """A rule as the catalogue lists it."""

    id: str
    kind: Literal["check", "conclusion"]
    topic: Topic
    severity: Severity | None
    title: str
    applies: str | None
    test: str
    concludes: str | None
    reason: str
    fix: str | None
    source: str
    limits: list[LimitEntry]
    dissent: list[Dissent]
    examples: dict[str, dict[str, object]]
