"""What is settled, what is refused, and how a company teaches its form."""

import pytest
import yaml
from pytest import approx
from typer.testing import CliRunner

import valvewise
from saving import as_csv, as_xlsx
from support import CASES, only_item
from valvewise.cli.commands import app
from valvewise.intake.sheets import Upload


def gas_form(unit, cv, *notes):
    return as_xlsx(
        [
            ["Tag", "PV-1"],
            ["Fluid state", "Gas"],
            ["Molecular weight", 28.96],
            ["Cp/Cv", 1.4],
            ["Compressibility", 1],
            ["xT", 0.72],
            ["Flow", "1000 kg/h"],
            ["Inlet pressure", f"3 {unit}"],
            ["Outlet pressure", f"2.7 {unit}"],
            ["Temperature", "20 °C"],
            ["Required Cv", cv],
            *([note] for note in notes),
        ]
    )


# Cv = W / (27.3 Y sqrt(dP rho)). At 3 bara rho is 3.564 and Y 0.954; at 4.013 bara they are 4.768 and 0.965.
CV = {"absolute": 37.1, "gauge": 31.7}


@pytest.mark.parametrize("basis", CV)
def test_a_note_settles_gauge_or_absolute(basis):
    item = only_item(valvewise.size(gas_form("bar", None, f"Note: all pressures are {basis}.")))
    assert item.conditions["normal"].required_cv == approx(CV[basis], rel=0.01)


def test_notes_that_disagree_settle_nothing():
    form = gas_form("bar", None, "All pressures are gauge.", "All pressures are absolute.")
    assert valvewise.size(form).exit_status == 2


@pytest.mark.parametrize("basis", CV)
def test_the_sheets_own_cv_hints_at_the_basis_but_does_not_decide(basis):
    report = valvewise.audit(gas_form("bar", CV[basis]))
    assert (report.items, f"fits only if they are {basis}" in report.errors[0].message) == ([], True)


def test_a_fault_of_a_column_is_reported_once():
    rows = [["Tag", "Flow (furlongs)", "P1 (barg)"], *([f"FV-{number}", 10, 5] for number in range(40))]
    [error] = valvewise.audit(as_csv(rows)).errors
    assert "40 valves are left out" in error.message


def test_an_unfamiliar_value_costs_only_its_own_field():
    item = only_item(valvewise.audit(as_xlsx([["Tag", "FV-1"], ["Valve type", "Z9"], ["Rated Cv", 46]])))
    assert [(left.cell, left.value) for left in item.unread] == [("Sheet!B2", "Z9")]
    assert {entry.field: entry.cell for entry in item.inputs}["valve.rated_cv"] == "Sheet!B3"


def test_a_line_list_is_read_as_packages():
    report = valvewise.read(CASES / "lists" / "line-list.csv")
    assert (report.subject, [item.tag for item in report.items]) == ("hydrotest", ["TP-11", "TP-12"])


def run(*arguments):
    return CliRunner().invoke(app, list(map(str, arguments)), catch_exceptions=False)


def test_what_was_read_can_be_saved_as_a_sheet(tmp_path):
    form, copy = CASES / "reading" / "paired-labels.xlsx", tmp_path / "sheet.yaml"
    assert run("read", form, "-o", copy).exit_code == 0
    cvs = [[c.required_cv for c in valvewise.size(file).items[0].conditions.values()] for file in (form, copy)]
    assert cvs[0] and cvs[1] == approx(cvs[0])


def test_a_written_mapping_teaches_the_form(tmp_path):
    form, mapping = tmp_path / "form.xlsx", tmp_path / "mapping.yaml"
    rows = [["Tag", "FV-1"], ["Rated Cv", 46], ["Housing material", "WCB"], ["Valve type", "Z9"], [], [None, None, 300]]
    form.write_bytes(as_xlsx(rows).content)
    run("read", form, "--write-mapping", mapping)
    written = yaml.safe_load(mapping.read_text(encoding="utf-8"))
    assert valvewise.load(form, mapping=mapping)[0].valve.type is None
    assert written["values"] == {"valve.type": {"Z9": None}}
    assert list(written["cells"]) == ["C6"]
    written["values"]["valve.type"]["Z9"], written["cells"]["C6"] = "globe", "valve.pressure_class"
    written["columns"] = dict.fromkeys(written["columns"] or (), "valve.body_material")
    mapping.write_text(yaml.safe_dump(written), encoding="utf-8")
    valve = valvewise.load(form, mapping=mapping)[0].valve
    assert (valve.type, valve.pressure_class, valve.body_material) == ("globe", "300", "WCB")


def test_a_mapping_can_settle_the_decimal_mark():
    file = as_xlsx([["Tag", "Rated Cv"], ["FV-1", "1,250"], ["FV-2", "2,500"]])
    sheets = valvewise.load(file, mapping=Upload("map.yaml", b"decimal_mark: '.'"))
    assert [sheet.valve.rated_cv for sheet in sheets] == [1250, 2500]


def test_a_bad_trim_is_left_out_and_the_rest_are_used():
    rows = [
        ["Globe valve, linear"],
        ["Size", "Coefficient", 10, 40, 70, 90, 100],
        ['2"', "Cv", 6, 24, 17, 54, 60],
        ['3"', "Cv", 12, 48, 84, 120, 120],
        [None, "xT", 1.05, 0.8, 0.7, 0.7, 0.7],
    ]
    report = valvewise.recommend(CASES / "reading" / "duty-globe.yaml", catalogue=as_csv(rows))
    assert only_item(report).sheet["valve"]["rated_cv"] == 120
    assert [(notice.location, "does not rise" in notice.message) for notice in report.notices] == [("row 3", True)]
