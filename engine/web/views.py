"""Parts of a page, which its script asks for. The browser holds the input, and sends it again each time."""

from typing import Literal

from fastapi import APIRouter
from pydantic import BaseModel

from ..explanation.worksheet import figure_names
from ..inference.rulebase import rulebase_for
from ..intake.problems import refused
from ..intake.sheets import gather
from ..jobs.audit import Audit, audit
from ..jobs.explain import explain
from ..jobs.hydrotest import Hydrotesting, hydrotest
from ..jobs.recommend import recommend
from ..model.parts import Problem
from ..model.results import Report
from ..model.subjects import PACKAGE, VALVE, Subject
from ..units.display import UnitSystem
from .pages import rendered
from .submission import Given, Submission
from .typed import by_field, control

router = APIRouter(prefix="/view", include_in_schema=False)


class View(BaseModel):
    """`mistakes` are by the path of the field. `questions` are the fields to ask for, the most telling first."""

    html: str = ""
    mistakes: dict[str, str] = {}
    questions: str = ""


def _mistaken(errors: list[Problem], given: Submission, subject: Subject) -> View | None:
    return View(mistakes=by_field(errors, given.typed, subject)) if errors and not given.files else None


@router.post("/audit")
def audit_summary(given: Given) -> View:
    report = audit(given.sources(VALVE), pressures=given.pressures, brief=True, **given.options)
    return View(html=rendered("summary", result=report))


@router.post("/hydrotest")
def hydrotest_summary(given: Given) -> View:
    report = hydrotest(given.sources(PACKAGE), **given.options)
    return _mistaken(report.errors, given, PACKAGE) or View(html=rendered("summary", result=report))


@router.post("/{job}/item")
def one_item(job: Literal["audit", "hydrotest"], given: Given, tag: str, repeat: int = 0) -> View:
    """`repeat` tells apart the items that share a tag."""
    worker = (Audit if job == "audit" else Hydrotesting)(given.units, given.pressures, given.profile)
    intake = gather(given.sources(worker.subject), worker.subject, given.mapping, given.pressures)
    intake.entries = [entry for entry in intake.entries if entry.name(worker.subject) == tag]
    report = Report(job=job, figure_order=figure_names(worker.rulebase.reference), **worker.run(intake))
    if not 0 <= repeat < len(report.items):
        raise refused("The input has no such tag.")
    return View(html=rendered("detail", result=report, item=report.items[repeat]))


@router.post("/recommend")
def consultation(given: Given) -> View:
    report = recommend(given.sources(VALVE), pressures=given.pressures, **given.options)
    if not report.items:
        return View(mistakes=by_field(report.errors, given.typed, VALVE))
    item, specs = report.items[0], rulebase_for(given.profile).reference.decisions
    return View(
        html=rendered("advice", result=report, item=item, specs=specs),
        questions=rendered("questions", given.units, questions=item.questions),
    )


@router.post("/why-not")
def why_not(given: Given, what: str, value: str) -> View:
    result = explain(given.sources(VALVE), f"choice.{what}", why_not=value, pressures=given.pressures, **given.options)
    return View(html=rendered("why-not", result=result))


@router.get("/field")
def extra_field(path: str, units: UnitSystem = "si") -> View:
    if control(path, VALVE) is None:
        raise refused("There is no such field.")
    return View(html=rendered("questions", units, questions=[{"text": "", "fields": [path]}]))
