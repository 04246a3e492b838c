"""Does long work in a process of its own, so that it can report progress, be cancelled, and hold up no one else."""

import gc
import inspect
import multiprocessing
import os
import secrets
import signal
import threading
import time
from collections.abc import Callable, Hashable
from contextlib import suppress
from dataclasses import dataclass, field
from importlib import import_module
from multiprocessing.connection import Connection
from multiprocessing.process import BaseProcess
from typing import Any, Literal

from ..loading.problems import InputError, refused
from ..model.parts import Problem

_MOST_FINISHED, _MOST_AT_ONCE = 24, 4
_SECONDS_BETWEEN_REPORTS = 0.2
_NICENESS = 5  # an edit goes first, yet a task still gets a quarter of a core that another program is using

_CONTEXT: Any = multiprocessing.get_context(
    "forkserver" if "forkserver" in multiprocessing.get_all_start_methods() else "spawn"
)
_CONTEXT.set_forkserver_preload([f"{__package__}.warm"])


def warm_up() -> None:
    """Start loading the process from which tasks are forked, so that the first one need not wait for it."""
    if _CONTEXT.get_start_method() == "forkserver":
        handler = signal.signal(signal.SIGINT, signal.SIG_IGN)  # which it inherits, so Ctrl+C prints no traceback
        try:
            import_module("multiprocessing.forkserver").ensure_running()
        finally:
            signal.signal(signal.SIGINT, handler)


@dataclass(eq=False)
class Task:
    """`then` is the address to go on to, for work that changes a project. `problems` say why it failed."""

    title: str
    then: str = ""
    id: str = field(default_factory=lambda: secrets.token_hex(8))
    state: Literal["running", "done", "failed", "cancelled"] = "running"
    done: int = 0
    total: int = 0
    result: Any = None
    problems: list[Problem] = field(default_factory=list)
    ended: threading.Event = field(default_factory=threading.Event)
    process: BaseProcess | None = None
    is_cancelled: bool = False
    has_told_its_fault: bool = False  # after which the same request tries again

    def cancel(self) -> None:
        """A command on a project is one transaction, so to kill it loses nothing."""
        self.is_cancelled = True
        if self.process:
            self.process.kill()

    def outcome(self) -> Any:
        """Return the result of a task that has ended. Raises InputError if it has none."""
        if self.state != "done":
            self.has_told_its_fault = True
            raise InputError(self.problems)
        return self.result


class Tasks:
    """The server's long work. Those who ask for the same thing share one task, and its result while that is kept."""

    def __init__(self) -> None:
        self._tasks: dict[Hashable, Task] = {}
        self._lock, self._room = threading.Lock(), threading.Semaphore(_MOST_AT_ONCE)

    def start(
        self,
        title: str,
        work: Callable[..., Any],
        arguments: tuple[Any, ...],
        options: dict[str, Any],
        key: Hashable = None,
        then: str = "",
    ) -> Task:
        """Return the task with this key, or else a new one. `work` and its arguments and result must pickle."""
        with self._lock:
            if (task := self._tasks.get(key)) is None or task.state == "cancelled" or task.has_told_its_fault:
                task = Task(title, then)
                self._tasks[task.id if key is None else key] = task
                threading.Thread(target=self._follow, args=(task, work, arguments, options), daemon=True).start()
                for old in [key for key, own in self._tasks.items() if own.ended.is_set()][:-_MOST_FINISHED]:
                    del self._tasks[old]
        return task

    def find(self, task_id: str) -> Task | None:
        return next((task for task in list(self._tasks.values()) if task.id == task_id), None)

    def _follow(
        self, task: Task, work: Callable[..., Any], arguments: tuple[Any, ...], options: dict[str, Any]
    ) -> None:
        ours, theirs = _CONTEXT.Pipe(duplex=False)
        process = _CONTEXT.Process(target=_work, args=(theirs, dict(os.environ), work, arguments, options), daemon=True)
        try:
            with self._room, ours:
                with theirs:
                    process.start()
                task.process = process
                if task.is_cancelled:
                    process.kill()
                while (message := ours.recv())[0] == "progress":
                    task.done, task.total = message[1]
            task.result, task.problems = (message[1], []) if message[0] == "done" else (None, message[1])
            task.state = message[0]
        except Exception as error:
            fault = f"The work stopped unexpectedly ({type(error).__name__}). The project is whole; try again."
            task.problems = refused("This was cancelled." if task.is_cancelled else fault).problems
            task.state = "cancelled" if task.is_cancelled else "failed"
        task.ended.set()
        if task.process:
            process.join()


def _work(
    line: Connection,
    variables: dict[str, str],
    work: Callable[..., Any],
    arguments: tuple[Any, ...],
    options: dict[str, Any],
) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl+C reaches the server too, which then ends this
    os.environ.update(variables)
    gc.freeze()  # a collection would copy every page that it shares with its parent
    if hasattr(os, "nice"):
        os.nice(_NICENESS)
    due = 0.0

    def report(done: int, total: int) -> None:
        nonlocal due
        if time.monotonic() >= due:
            line.send(("progress", (done, total)))
            due = time.monotonic() + _SECONDS_BETWEEN_REPORTS

    with suppress(BrokenPipeError):  # the server has stopped
        try:
            takes_progress = inspect.isfunction(work) and "progress" in inspect.signature(work).parameters
            line.send(("done", work(*arguments, **options, **({"progress": report} if takes_progress else {}))))
        except InputError as error:
            line.send(("failed", error.problems))
        except Exception as error:
            fault = f"This could not be done ({type(error).__name__}: {error}). Please report a bug."
            line.send(("failed", refused(fault).problems))
