"""Puts a selection into words: each decision with its reasons, its alternatives and what it waits on."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

from ..facts.fact import NO_GAPS, Fact, Gap, estimates_of
from ..inference.chaining import Inference
from ..inference.deciding import Vote
from ..inference.firing import Conclusion, Firing, Outcome
from ..model.choices import Decision, Option, Reason
from ..model.parts import Question
from ..model.writing import as_input
from ..reference.decisions import DecisionSpec
from ..reference.sources import cite
from ..selection.candidate import Pin, Trial
from ..selection.demands import binding, named_fields, stated_facts
from ..selection.drafts import value_at
from ..selection.trials import Selection
from ..units.display import show
from ..units.spelling import lower_first
from ..units.table import INCH
from .demands import met_demands, obstacle_reasons, passed_over, reasons_for_field
from .findings import assumed_in, failure_message, ledger_of
from .reasoning import chain
from .rule_pages import dissent_of
from .wording import Wording

_FIGURES = 4
NO_FIT = "No standard valve fits this service."


def reason_for(firing: Firing, inference: Inference, words: Wording) -> Reason:
    """Say why a rule holds: in the service's own figures if it can, and otherwise in general."""
    text = firing.rule.text
    if not (message := _saying(firing, inference, words)):
        opening = words.fill(text.message or "", ledger_of(firing, inference), firing.grounds)
        message = f"{opening} {words.general(text.because)}".strip()
    return Reason(rule=text.id, message=message, source=cite(text.source))


def _saying(firing: Firing, inference: Inference, words: Wording) -> str | None:
    return words.saying(firing.rule, ledger_of(firing, inference), firing.grounds)


def reason_against(outcome: Outcome, inference: Inference, words: Wording, is_doubtful: bool = False) -> Reason:
    """Say how a candidate fails a check, or that the check could not be made on it."""
    text = outcome.rule.text
    if outcome.status == "unknown":
        message = f"Other types fail the check “{words.general(text.title)}”, and this one is not shown to pass it."
    else:
        message = f"{failure_message(outcome, inference, words)} {words.general(text.because)}"
        message += " This rests on an estimate, which the vendor's figures could overturn." * is_doubtful
    return Reason(rule=outcome.rule.id, message=message, source=cite(outcome.rule.text.source))


def type_fact(trial: Trial) -> Fact:
    """The candidate as a conclusion of the rules that count for and against it."""
    support = [*trial.merits, *(outcome.telling for outcome in trial.demerits)]
    fact = Conclusion("choice.valve_type", trial.kind, None, lambda: support)
    fact.inputs = ()
    return fact


def _favour(trial: Trial) -> int:
    """Return the points of the preferences that speak for a candidate."""
    return sum(max(firing.rule.text.points, 0) for firing in trial.merits)


@dataclass(frozen=True)
class Writer:
    """Words the decisions of one selection. If it `is_brief`, it leaves out the chains of reasoning."""

    selection: Selection
    plain_words: Wording
    is_brief: bool = False

    @cached_property
    def words(self) -> Wording:
        return replace(self.plain_words, chosen=frozenset(self._by_field))

    @property
    def inference(self) -> Inference:
        return self.selection.best.inference

    @property
    def specs(self) -> dict[str, DecisionSpec]:
        return self.plain_words.reference.decisions

    @cached_property
    def _by_field(self) -> dict[str, str]:
        return {spec.field: name for name, spec in self.specs.items() if spec.field}

    def decisions(self) -> dict[str, Decision]:
        made = {name: self._valve_type() if name == "valve_type" else self._decision(name) for name in self.specs}
        extras = (path for path in self.selection.best.pins if path not in self._by_field and self.selection.fits)
        return made | {path.partition(".")[2]: self._extra(path) for path in extras}

    def _extra(self, path: str) -> Decision:
        """Return a field that the rules leave to the purchaser, and that a demand has set."""
        best, field = self.selection.best, self.words.reference.subject.fields[path]
        value, units = best.pins[path].value, self.words.units
        return Decision(
            label=field.label,
            group="Body" if path.startswith("valve.") else "Actuator",
            value=as_input(value, field.kind, units, _FIGURES),
            text=show(value, field.kind, units),
            settled=True,
            reasons=reasons_for_field(path, best, self.words),
        )

    @cached_property
    def _demanded(self) -> dict[str, bool]:
        """The decisions that a demand bears on. Each is true if no answer could then move it."""
        best = self.selection.best
        if not self.selection.selector.is_bound:
            return {}
        named = {path for each in binding(best.inference) if each.found == "pass" for path in named_fields(each)}
        return {
            name: self.specs[name].fact.kind != "code"
            and any(each.rule.text.demands and self._is_stated(path, each) for each in met_demands(path, best))
            for path, name in self._by_field.items()
            if path in best.pins or (path in named and not self.specs[name].only_if_named)
        }

    def _is_stated(self, path: str, demand: Outcome) -> bool:
        """True if the field has the very value that the project states, and not just one that passes."""
        own, find = value_at(self.selection.best.sheet, path), self.words.reference.materials.find
        stated = [fact.value for fact in stated_facts(demand)]
        return own in stated or (
            path.endswith("material") and find(own or "") in [each for each in map(find, stated) if each]
        )

    def gaps(self, name: str, seen: tuple[str, ...] = ()) -> frozenset[Gap]:
        """What the engineer can answer. A gap in another decision's field is that decision's own gaps."""
        spec, facts = self.specs[name], self.inference.survey.facts
        if (spec.only_for and facts.value(spec.only_for) is False) or self._demanded.get(name):
            return NO_GAPS
        gaps = self._type_gaps if name == "valve_type" else facts[f"choice.{name}"].gaps
        found: set[Gap] = set()
        for gap in gaps:
            if (other := self._by_field.get(gap.path)) and other not in (name, *seen):
                found |= self.gaps(other, (name, *seen))
            elif not other and not gap.path.startswith(("valve.", "actuator.")) and ".stated_" not in gap.path:
                found.add(gap)
        elsewhere = self.plain_words.reference.selection.narrow_doubts - set(spec.tentative_on)
        return frozenset(gap for gap in found if gap.reason not in elsewhere)

    @cached_property
    def _type_gaps(self) -> frozenset[Gap]:
        """Open checks that could still exclude the best candidate, and open preferences that could reorder them."""
        best = self.selection.best
        checks = (o for o in best.inference.with_status("unknown") if o.rule.text.selection == "excludes")
        preferences = (
            firing.gaps
            for trial in (best, *self.selection.runners_up)
            for holds, firings in trial.preferences
            if holds is None
            for firing in firings
        )
        return NO_GAPS.union(*map(_type_gaps_of, checks), *preferences)

    def _spelt(self, name: str, value: Any) -> tuple[Any, str]:
        kind = self.specs[name].fact.kind
        return as_input(value, kind, self.words.units, _FIGURES), show(value, kind, self.words.units)

    def _option(
        self, name: str, value: Any, reasons: list[Reason], detail: str = "", points: int | None = None
    ) -> Option:
        spelt, text = self._spelt(name, value)
        first = reasons[0]
        return Option(
            value=spelt,
            text=text + detail,
            rule=first.rule,
            message=first.message,
            source=first.source,
            reasons=reasons,
            points=points,
        )

    def _blank(self, name: str, text: str, applies: bool = True) -> Decision:
        spec = self.specs[name]
        return Decision(label=spec.label, group=spec.group, value=None, text=text, settled=not applies, applies=applies)

    def _with_value(self, name: str, value: Any, is_given: bool) -> Decision:
        decision, gaps = self._blank(name, "to be decided"), sorted(self.gaps(name))
        if value is not None:
            spelt, text = self._spelt(name, value)
            if is_given or not gaps:
                decision.value, decision.text = spelt, text
            else:
                decision.provisional, decision.text = spelt, f"to be decided; {text} on what is known so far"
        decision.settled = value is not None and not gaps
        decision.missing = list(dict.fromkeys(gap.path for gap in gaps))
        decision.question = " ".join(dict.fromkeys(map(self.words.question, gaps[:3]))) or None
        return decision

    def _trial_reasons(self, trial: Trial) -> list[Reason]:
        """Return what speaks for a candidate, the weightiest first, and then what speaks against it."""
        against = [
            reason_against(o, trial.inference, self.words, o.rule.id in trial.doubtful)
            for o in trial.exclusions or (*trial.demerits, *trial.unproven)
        ]
        merits = (
            [] if trial.exclusions else [reason_for(firing, trial.inference, self.words) for firing in trial.merits]
        )
        if trial.exclusions or _favour(trial):
            return merits + against
        return [self._would_serve(trial), *merits, *against]

    def _would_serve(self, trial: Trial) -> Reason:
        """Say what a candidate does in this service, where no preference favours its type."""
        facts, words = trial.inference.survey.facts, self.words
        message = "A {valve.size} {valve.type} valve" if trial.size else "A {valve.type} valve"
        message += " can do this duty"
        if trial.size and facts["range.peak_travel"].known:
            message += ", and is {range.peak_travel} open at the greatest flow"
        duty = trial.inference.if_run("type-suits-duty")
        rule, source = (duty.rule.id, cite(duty.rule.text.source)) if duty else ("", "")
        return Reason(rule=rule, message=words.fill(f"{message}.", facts, []), source=source)

    def _setback(self) -> str | None:
        """Say how the most favoured of the other types fell short, where that is what decided the choice."""
        others = (*self.selection.runners_up, *self.selection.rejected)
        fallen = [trial for trial in others if trial.size and _favour(trial) and (trial.exclusions or trial.demerits)]
        fallen = [trial for trial in fallen if (trial.exclusions or trial.demerits)[0].status != "unknown"]
        if not fallen:
            return None
        rival = max(fallen, key=_favour)
        fault = failure_message((rival.exclusions or rival.demerits)[0], rival.inference, self.words)
        return f"The {show(rival.kind, 'word')} valve would be preferred, but falls short: {lower_first(fault)}"

    def _candidate(self, trial: Trial) -> Option:
        valve, detail = trial.sheet.valve, ""
        if trial.size and trial.inference.survey.facts["range.peak_cv"].known:
            detail = f", {show(valve.size, 'size')}" + (
                f", Cv {show(valve.rated_cv, 'number')}" if valve.rated_cv else ""
            )
            detail += f", {show(valve.trim, 'word')} trim" if valve.trim in ("low_noise", "anti_cavitation") else ""
        if trial.limits_passed and not trial.exclusions:
            limits = [reason_for(firing, trial.inference, self.words) for firing in trial.limits_passed]
            return self._option("valve_type", trial.kind, limits, detail)
        points = None if trial.exclusions else trial.points
        return self._option("valve_type", trial.kind, self._trial_reasons(trial), detail, points)

    def _valve_type(self) -> Decision:
        best, words = self.selection.best, self.words
        if self.selection.fits:
            is_steered = passed_over(best, self.selection.rejected, words)
            demands = reasons_for_field("valve.type", best, words) if "valve_type" in self._demanded else []
            decision = self._with_value("valve_type", best.kind, best.points > 0 or bool(demands or is_steered))
            decision.reasons, decision.points = self._trial_reasons(best), best.points
            if not _favour(best) and (setback := self._setback()):
                decision.reasons[0].message += f" {setback}"
            decision.reasons[:0] = demands
            if is_steered and not demands:
                decision.reasons[0].message += f" {is_steered[0].message}"
            decision.reasoning = [] if self.is_brief else chain(best.inference.graph, type_fact(best), words)
        else:
            decision = self._blank("valve_type", "no standard valve fits")
            reasons, obstacles = self._trial_reasons(best), obstacle_reasons(self.selection.obstacles, words)
            reasons[0].message = f"The nearest is the {show(best.kind, 'word')} valve. {reasons[0].message}"
            reasons = obstacles + [each for each in reasons if each.rule not in {found.rule for found in obstacles}]
            reasons[0].message = f"{NO_FIT} {reasons[0].message}"
            ways = (vote for vote in self.inference.resolutions["way_out"].votes if vote.holds)
            decision.reasons = reasons + [reason_for(vote.firings[0], self.inference, words) for vote in ways]
        others = self.selection.runners_up
        decision.alternatives = [self._candidate(trial) for trial in others if not trial.limits_passed]
        rejected = [*(trial for trial in others if trial.limits_passed), *self.selection.rejected]
        rejected.sort(key=lambda trial: trial.size is None)
        decision.rejected = [self._candidate(trial) for trial in rejected]
        bearing = (o.rule for trial in rejected for o in trial.exclusions if o.rule.text.topic == "valve_type")
        rules = dict.fromkeys((*(firing.rule for firing in best.merits), *bearing))
        decision.dissent = [view for rule in rules for view in dissent_of(rule, words)]
        return decision

    def _reasons(self, vote: Vote) -> list[Reason]:
        """Return the rule's own reason, and then those of the conclusions that explain it.

        The first opens with the cause in this service, so that it can be read alone.
        """

        def behind(firing: Firing) -> Iterator[Firing]:
            yield firing
            for reading in firing.readings:
                for earlier in reading.left.support if reading.left.value is True else ():
                    if earlier.rule.text.explains:
                        yield from behind(earlier)

        firings = list({firing.rule: firing for firing in behind(vote.firings[0])}.values())
        reasons = [reason_for(firing, self.inference, self.words) for firing in firings]
        for firing, cause in zip(firings[1:], reasons[1:], strict=True):
            if _saying(firing, self.inference, self.words):
                reasons[0].message = f"{cause.message} {reasons[0].message}"
                cause.message = self.words.general(firing.rule.text.because)
                break
        return reasons

    def _decision(self, name: str) -> Decision:
        spec, best = self.specs[name], self.selection.best
        facts, resolution = self.inference.survey.facts, self.inference.resolutions.get(name)
        if resolution is None or (spec.only_for and not facts.value(spec.only_for) and spec.field not in best.pins):
            return self._blank(name, "does not apply", applies=False)
        if not self.selection.fits and not spec.without_a_valve:
            return self._blank(name, "no standard valve fits")
        value = facts.value(f"choice.{name}")
        is_given = spec.tentative or {gap.reason or gap.path for gap in self.gaps(name)} <= set(spec.tentative_on)
        decision = self._with_value(name, value, is_given or name in self._demanded)
        demands = reasons_for_field(spec.field, best, self.words) if spec.field and name in self._demanded else []
        if demands and (pin := best.pins.get(spec.field or "")) and pin.value != pin.free:
            return self._steered(name, decision, demands, pin)
        if spec.in_trials and spec.field and (made := value_at(best.sheet, spec.field)) not in (value, None):
            decision.value, decision.text = self._spelt(name, made)
            message = f"The rules would choose {self._spelt(name, value)[1]}, but the catalogue offers only this."
            decision.reasons = [Reason(rule="type-in-catalogue", message=message, source="The user's catalogue")]
            return decision
        voices = resolution.winners
        decision.reasons = [reason for vote in voices for reason in self._reasons(vote)]
        others = [vote for vote in resolution.votes if vote.holds and vote not in voices and vote.value != value]
        if spec.several:
            decision.alternatives = [self._option(name, vote.value, self._reasons(vote)) for vote in others]
        elif decision.reasons and not resolution.in_conflict:
            outranked = dict.fromkeys(vote.value for vote in others)
            decision.rejected = [self._option(name, other, decision.reasons[:1]) for other in outranked]
        if spec.others and decision.value is not None:
            decision.alternatives = self._sound_too(name, voices[0], decision.reasons[0])
        if name == "size":
            decision.rejected = [
                self._option(name, trial.size * INCH, [reason_against(o, trial.inference, self.words) for o in faults])
                for trial in best.others
                if trial.size and (faults := trial.exclusions or trial.demerits)
            ]
        decision.assumed = assumed_in([fact for vote in voices for fact in vote.firings[0].facts], self.words)
        spoken = dict.fromkeys(self.inference.runs[reason.rule].rule for reason in decision.reasons)
        decision.dissent = [view for rule in spoken for view in dissent_of(rule, self.words)]
        decision.reasoning = [] if self.is_brief else chain(self.inference.graph, resolution.fact, self.words)
        met = met_demands(spec.field or "", best) if demands else []
        asked = [fact.value for each in met for fact in stated_facts(each)]
        is_above_them = spec.fact.kind == "code" and asked and value not in asked  # then they did not decide it
        decision.reasons = [*decision.reasons, *demands] if is_above_them else [*demands, *decision.reasons]
        return decision

    def _steered(self, name: str, decision: Decision, reasons: list[Reason], pin: Pin) -> Decision:
        """Complete a decision that a demand has taken from the rules. Their own choice is listed as rejected."""
        decision.reasons = reasons
        decision.rejected = [] if pin.free is None else [self._option(name, pin.free, reasons[:1])]
        check = self.inference.outcome(pin.rule).telling
        decision.reasoning = [] if self.is_brief else chain(self.inference.graph, check, self.words)
        return decision

    def _sound_too(self, name: str, vote: Vote, chosen: Reason) -> list[Option]:
        """The next materials on the ladder that the choice came from."""
        ladder = (vote.rule.value_from or "").replace("pick.", "pick.other_") or self.specs[name].others[0]
        sound = self.inference.survey.facts.value(ladder) or () if ladder in self.specs[name].others else ()
        later = sound[sound.index(vote.value) + 1 :] if vote.value in sound else ()
        return [
            self._option(name, other, [chosen.model_copy(update={"message": f"{other} also stands this fluid."})])
            for other in later
        ]

    def questions(self, decisions: dict[str, Decision]) -> list[Question]:
        """Each open decision shares its weight among the answers that it waits on. A missing value counts double."""
        grouped: dict[tuple[str, str], tuple[dict[Gap, None], dict[str, float]]] = {}
        field_of = self.words.reference.subject.field_of
        for name in (name for name, decision in decisions.items() if decision.missing):
            gaps = sorted(self.gaps(name))
            share = (
                self.specs[name].weight
                * (2 if decisions[name].value is None else 1)
                / len({field_of(g.path) for g in gaps})
            )
            for gap in gaps:
                asked, weights = grouped.setdefault((field_of(gap.path), gap.reason), ({}, {}))
                asked[gap], weights[name] = None, share
        ranked = sorted(grouped.values(), key=lambda group: -sum(group[1].values()))
        return [
            Question(
                text=self.words.question(next(iter(gaps))),
                fields=[gap.path for gap in gaps],
                rules=[],
                decisions=list(weights),
            )
            for gaps, weights in ranked
        ]


def _type_gaps_of(check: Outcome) -> frozenset[Gap]:
    """A check on the sizing that turns only on an estimate could change the size, but not the type."""
    if check.rule.text.topic != "sizing":
        return check.gaps
    return check.gaps - estimates_of(fact for firing in check.firings for fact in firing.facts)
