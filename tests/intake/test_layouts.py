"""Properties that hold whatever the layout."""

import random
import subprocess
import sys
from pathlib import Path

import pytest

import valvewise
from random_layouts import outcomes, written
from support import CASES
from valvewise.intake.files.books import read_book
from valvewise.intake.sheets import Upload
from valvewise.intake.tables import layouts_of
from valvewise.intake.words.lexicon import Lexicon
from valvewise.intake.words.mapping import Mapping
from valvewise.model.subjects import VALVE

TABLES = sorted(path for path in (CASES / "reading").iterdir() if path.suffix != ".yaml")


@pytest.mark.parametrize("first", range(0, 160, 40))
def test_a_field_is_right_or_reported_and_never_wrong(first):
    found = {(seed, *field): outcome for seed in range(first, first + 40) for field, outcome in outcomes(seed).items()}
    assert {field: outcome for field, outcome in found.items() if outcome in ("wrong", "lost")} == {}
    assert list(found.values()).count("right") > 0.9 * len(found)


@pytest.mark.parametrize("seed", [283, 371])
def test_a_heading_that_shares_a_row_with_the_other_halfs_label_ends_the_section_above(seed):
    assert {"wrong", "lost"}.isdisjoint(outcomes(seed).values())


@pytest.mark.parametrize("path", TABLES, ids=lambda path: path.name)
def test_every_filled_cell_is_a_label_or_a_value_or_left(path):
    grids = read_book(path.name, path.read_bytes(), lambda text: False).grids
    for layout in layouts_of(grids, Lexicon(grids, VALVE, Mapping())):
        values = [*layout.left, *layout.shared, *(value for record in layout.records for value in record.values)]
        accounted = {cell[:2] for cell in (*layout.labels, *(value.cell for value in values))}
        assert [cell.text for cell in layout.grid if cell[:2] not in accounted] == []


@pytest.mark.parametrize("seed", range(60))
def test_a_damaged_file_gets_a_result_or_an_error_and_no_crash(seed):
    dice, file = random.Random(seed), written(seed)[1]
    content = bytearray(file.content[: dice.choice([None, None, len(file.content) // 2])])
    for _ in range(dice.randint(1, 12)):
        content[dice.randrange(len(content))] = dice.randrange(256)
    report = valvewise.read(Upload(file.name, bytes(content)))
    assert report.items or report.errors
    assert not any("report a bug" in error.message for error in report.errors)


@pytest.mark.parametrize(("number", "mode"), [("1", []), ("2", []), ("3", []), ("2", ["--taught"])])
def test_the_layouts_of_the_blind_trial(number, mode):
    script = Path(__file__).parent / "fresh" / "score.py"
    printed = subprocess.run([sys.executable, script, "--round", number, *mode], capture_output=True, text=True).stdout
    [total] = (line.split()[1:8] for line in printed.splitlines() if line.startswith("Total"))
    values, right, *_, wrong, _ = map(int, total)
    assert (wrong, right > (0.99 if mode else 0.96) * values) == (0, True)
