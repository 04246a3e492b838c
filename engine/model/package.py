"""A hydrotest package: the lines, equipment and valves under one test, and the proposed procedure."""

import re
from collections import Counter
from typing import Annotated, Any, Self

from pydantic import Field, field_validator, model_validator

from ..units import quantities as q
from . import words as w
from .section import Input, Section, optional

CODES = ("B31.3", "B31.1", "EN13480", "B31.4", "B31.8", "VIII-1")
_OTHER_CODES = re.compile(
    r"((ANSI|ASME|BS|DIN|NF)[ /]*)*((NFPA|AWWA|CSA|DNV|DVS|IGEM|AS/NZS|AS)[ /-]*[A-Z/-]{0,9}\d[\w .:()/-]*|AWWA"
    r"|(EN ?(805|806|1610|12327|12845|13445|13941)|ISO ?(7396|14692)|ASTM ?F ?(2164|2786)"
    r"|B ?31\.(5|9|11|12)|NM\.[12])\b.*)"
)


class _CodeReader(w.NamedCodeReader):
    """It also takes a code that we do not hold, as it is written, so that the result can say that it governs."""

    def read(self, value: object, context: dict[str, Any]) -> Any:
        if isinstance(value, str) and len(value) < 60 and _OTHER_CODES.fullmatch(value.strip().upper()):
            return value.strip()
        return super().read(value, context)


class _ScaleReader(q.PressureMeasure):
    """It reads a gauge's full scale, which is often written as a range from zero."""

    def in_si(self, value: object, context: dict[str, Any]) -> float:
        top = re.sub(r"^\s*0\s*(-|–|to|\.{2,3}|…|~)\s*", "", value) if isinstance(value, str) else value
        return super().in_si(top, context)


FullScale = Annotated[
    float,
    _ScaleReader(
        "pressure", "a pressure such as 100 barg or 0-1500 psi", "pressure", "Pa(a)", 1, 1e9, unmarked="gauge"
    ),
]
Code = Annotated[str, _CodeReader("code", f"one of {', '.join(CODES)}", CODES)]
LocationClass = Annotated[str, w.CodeReader("code", "one of 1, 2, 3, 4", ("1", "2", "3", "4"), "LOCATION|CLASS|CL")]
FlangeClass = Annotated[
    str,
    w.CodeReader(
        "code", "a class such as 300 or PN40, or none for an all-welded line", (*w.CLASSES, "NONE"), w.CLASS_WORDS, w.PN
    ),
]
Stress = Annotated[
    float, q.DifferenceMeasure("stress", "a stress such as 138 MPa or 20 ksi", "pressure", "Pa", 1e6, 3e9)
]
Level = Annotated[float, q.Measure("distance", "a height such as 12 m or -3 ft", "length", "m", -1e4, 1e4)]
Duration = Annotated[float, q.Measure("duration", "a time such as 30 min or 2 h", "duration", "s")]
Days = Annotated[float, q.Measure("days", "a time such as 3 days", "duration", "s")]
Rate = Annotated[float, q.Measure("pressure_rate", "a rate such as 100 bar/h", "pressure_rate", "Pa/s", 1e-3, 1e12)]
RiseRate = Annotated[float, q.Measure("rise_rate", "a rate such as 2 bar/min", "pressure_rate", "Pa/s", 1e-3, 1e12)]
Mesh = Annotated[float, q.Measure("particle_size", "a size such as 10 um", "length", "m", 1e-9, 1)]
Volume = Annotated[float, q.Measure("volume", "a volume such as 2.5 m3", "volume", "m3")]
Accuracy = Annotated[float, q.Measure("share", "a share of full scale such as 0.25 %", "share", "", 1e-5, 0.1)]
TemperatureError = Annotated[
    float, q.Measure("temperature_difference", "a difference such as 0.2 K", "temperature_difference", "K", 1e-3, 10)
]


class Line(Section):
    line: w.Text = Field(title="Line")
    service: w.Text | None = optional("Service")
    phase: w.Phase | None = optional("Phase in service")
    material: w.Text | None = optional("Pipe material")
    austenitic: w.Flag | None = optional("Austenitic stainless steel")
    size: q.NominalSize | None = optional("Line size")
    schedule: w.Schedule | None = optional("Schedule")
    outside_diameter: q.Diameter | None = optional("Outside diameter")
    wall_thickness: q.Diameter | None = optional("Wall thickness")
    length: q.Distance | None = optional("Length")
    elevation: Level | None = optional("Lowest point of the line")
    design_pressure: q.GaugePressure | None = optional("Design pressure")
    external_pressure: q.PressureDrop | None = optional("External design pressure")
    design_temperature: q.Temperature | None = optional("Design temperature")
    minimum_temperature: q.Temperature | None = optional("Minimum design metal temperature")
    test_pressure: q.GaugePressure | None = optional("Line's own stated test pressure")
    allowable_stress_design: Stress | None = optional("Allowable stress at design temperature")
    allowable_stress_test: Stress | None = optional("Allowable stress at test temperature")
    yield_strength: Stress | None = optional("Yield strength")
    quality_factor: q.Factor | None = optional("Quality factor E")
    mill_tolerance: q.Fraction | None = optional("Mill tolerance")
    flange_class: FlangeClass | None = optional("Flange class")
    flange_material: w.Text | None = optional("Flange material")
    flange_test_pressure: q.GaugePressure | None = optional("Greatest test pressure of the flanges")
    jacket_pressure: q.GaugePressure | None = optional("Jacket design pressure")
    jacket_temperature: q.Temperature | None = optional("Jacket design temperature")
    jacket_material: w.Text | None = optional("Jacket material")
    special_cleaning: w.Flag | None = optional("Needs special cleaning")
    in_logged_test: w.Flag | None = optional("Was in the test that is logged")

    @model_validator(mode="after")
    def _has_a_bore(self) -> Self:
        if self.outside_diameter and self.wall_thickness and 2 * self.wall_thickness >= self.outside_diameter:
            raise ValueError("the wall leaves no bore; expected wall_thickness below half of outside_diameter")
        return self


class Elevation(Section):
    gauge: Level | None = optional("Height of the gauge")
    highest: Level | None = optional("Highest point")
    lowest: Level | None = optional("Lowest point")

    @model_validator(mode="after")
    def _is_in_order(self) -> Self:
        if self.highest is not None and self.lowest is not None and self.highest < self.lowest:
            raise ValueError("highest is below lowest; expected them the other way round")
        return self


class Equipment(Section):
    tag: w.Text = Field(title="Equipment")
    test_pressure: q.GaugePressure | None = optional("Equipment's own test pressure")
    elevation: Level | None = optional("Lowest point of the equipment")
    volume: Volume | None = optional("Volume of the equipment")
    material: w.Text | None = optional("Material of the equipment")
    austenitic: w.Flag | None = optional("Equipment is austenitic stainless steel")


class Valve(Section):
    tag: w.Text = Field(title="Valve")
    line: w.Text | None = optional("Line that the valve is in")
    type: w.ValveType | None = optional("Valve type")
    duty: w.Duty | None = optional("Valve duty")
    closed: w.Flag | None = optional("Closed, as a boundary of the test")
    size: q.NominalSize | None = optional("Valve size")
    bonnet: w.Bonnet | None = optional("Bonnet")
    stem_diaphragm: w.Flag | None = optional("Stem is sealed by a diaphragm")
    pressure_class: w.PressureClass | None = optional("Pressure class")
    body_material: w.Text | None = optional("Body material")
    test_pressure: q.GaugePressure | None = optional("Shell test pressure")
    elevation: Level | None = optional("Height of the valve")
    removed: w.Flag | None = optional("Taken out for the test")
    bellows_test_approved: w.Flag | None = optional("Maker approved the test pressure")


class Water(Section):
    source: Annotated[str, w.one_of("potable demineralized river lake well sea")] | None = optional("Water source")
    chloride: q.Chloride | None = optional("Chloride")
    antifreeze: w.Flag | None = optional("Water is heated or has antifreeze")
    analysed: w.Flag | None = optional("Water analysed and found clean")
    withdrawal_approved: w.Flag | None = optional("Withdrawal approved")
    discharge_approved: w.Flag | None = optional("Discharge agreed")


class Instrument(Section):
    """A gauge, recorder or thermometer, as the certificate names it. The first pressure gauge is the test gauge."""

    tag: w.Text | None = optional("Instrument")
    measures: Annotated[str, w.one_of("pressure temperature")] = Field("pressure", title="What it measures")
    serial_number: w.Text | None = optional("Serial number")
    range: FullScale | None = optional("Full scale")
    accuracy: Accuracy | None = optional("Accuracy, as a share of full scale")
    certificate: w.Text | None = optional("Calibration certificate")
    calibration_date: w.Text | None = optional("Calibrated on")
    calibration_due: w.Text | None = optional("Calibration is due")


class Document(Section):
    """The title block of the pack and the certificate."""

    project: w.Text | None = optional("Project")
    client: w.Text | None = optional("Client")
    contractor: w.Text | None = optional("Contractor")
    unit: w.Text | None = optional("Unit")
    drawing: w.Text | None = optional("Drawing")
    number: w.Text | None = optional("Document number")
    revision: w.Text | None = optional("Revision")
    date: w.Text | None = optional("Date")


class Procedure(Section):
    """As proposed. Pressures are read at the gauge."""

    test_pressure: q.GaugePressure | None = optional("Proposed test pressure")
    hold_time: Duration | None = optional("Hold time")
    relief_set_pressure: q.GaugePressure | None = optional("Relief set pressure")
    blind_thickness: q.Diameter | None = optional("Thickness of the test blinds")
    rise_rate: RiseRate | None = optional("Rate of rise")
    release_rate: Rate | None = optional("Release rate")
    filter: Mesh | None = optional("Filter")
    fill_point: Annotated[str, w.one_of("low high")] | None = optional("Fill point")
    vented: w.Flag | None = optional("High points vented")
    welds_examined: w.Flag | None = optional("Welds examined and heat-treated first")
    flushed: w.Flag | None = optional("Lines cleaned before the test")
    special_cleaning_procedure: w.Flag | None = optional("Separate cleaning procedure")
    joints_exposed: w.Flag | None = optional("Joints exposed")
    temporary_supports: w.Flag | None = optional("Supports carry the water")
    spring_hangers: Annotated[str, w.one_of("none stopped supported free")] | None = optional("Spring hangers")
    expansion_joints: Annotated[str, w.one_of("none restrained free")] | None = optional("Expansion joints")
    counterweights: Annotated[str, w.one_of("none blocked free")] | None = optional("Counterweights")
    core_tested_first: w.Flag | None = optional("Core tested before the jacket is closed")
    gauge_at_pump: w.Flag | None = optional("Gauge at grade near the pump")
    gauge_at_high_point: w.Flag | None = optional("Gauge at the high point")
    gauge_range: FullScale | None = optional("Full scale of the gauge")
    instruments: w.Flag | None = optional("Certified recorders and deadweight gauge")
    temperature_accuracy: TemperatureError | None = optional("Accuracy of the logged temperature")
    manifold_rating: q.GaugePressure | None = optional("Rating of the manifold and hoses")
    hose_rating: q.GaugePressure | None = optional("Rating of the hoses")
    pump_rating: q.GaugePressure | None = optional("Rating of the pump")
    notice: Days | None = optional("Notice given")
    written_approval: w.Flag | None = optional("Written approval")
    complete: w.Flag | None = optional("Procedure covers every required subject")
    owner_accepts_reduction: w.Flag | None = optional("Owner accepts the vessel's test pressure")
    test_engineer: w.Flag | None = optional("Experienced test engineer with no other duties")
    hazard_analysis: w.Flag | None = optional("Job hazard analysis")
    test_controller: w.Flag | None = optional("Test controllers appointed")
    trained_personnel: w.Flag | None = optional("Personnel trained and registered")
    warning_signs: w.Flag | None = optional("Warning signs")
    protective_equipment: w.Flag | None = optional("Eye and hearing protection")
    leak_search_pressure: q.GaugePressure | None = optional("Pressure while looking for a leak")
    drained: w.Flag | None = optional("Drained completely")
    dewatering: Annotated[str, w.one_of("drains pigs gravity")] | None = optional("Dewatering")
    pig_back_pressure: q.GaugePressure | None = optional("Back pressure while pigging")
    lay_up: Days | None = optional("Time left dewatered")
    corrosion_protection: w.Flag | None = optional("Corrosion protection in lay-up")
    records: w.Flag | None = optional("Records, signed charts and certificate")


class Package(Input):
    """Quantities go in as text with a unit, and are held in SI."""

    test_package: w.Text = Field(title="Test package")
    service: w.Text | None = optional("Service")
    code: Code | None = optional("Code")
    test_temperature: q.Temperature | None = optional("Test temperature")
    medium: Annotated[str, w.one_of("water air nitrogen")] | None = optional("Test medium")
    buried: w.Flag | None = optional("Buried during the test")
    ordinary_piping: w.Flag | None = optional("Tested to its piping code, whatever its service is called")
    location_class: LocationClass | None = optional("Location class")
    ambient_temperature: q.Temperature | None = optional("Lowest ambient temperature")
    stress_ratio_cap: Annotated[float, q.number_from(1, 1000)] | None = optional("Cap on the stress ratio")
    lines: tuple[Line, ...] = ()
    elevation: Elevation = Field(default_factory=Elevation)
    equipment: tuple[Equipment, ...] = ()
    valves: tuple[Valve, ...] = ()
    water: Water = Field(default_factory=Water)
    procedure: Procedure = Field(default_factory=Procedure)
    gauges: tuple[Instrument, ...] | None = optional("Gauges and thermometers")
    document: Document = Field(default_factory=Document)
    notes: w.Text | None = optional("Notes")

    @field_validator("lines", "equipment", "valves")
    @classmethod
    def _names_are_distinct(cls, entries: tuple[Any, ...]) -> tuple[Any, ...]:
        names = Counter(entry.line if isinstance(entry, Line) else entry.tag for entry in entries)
        if repeated := [name for name, count in names.items() if count > 1]:
            raise ValueError(f"lists the duplicate {', '.join(repeated)}; expected each once, or a name for each part")
        return entries

    @model_validator(mode="after")
    def _code_allows_it(self) -> Self:
        if self.code == "B31.4" and self.medium in ("air", "nitrogen"):
            raise ValueError(f"B31.4 has no strength test with {self.medium}; expected the medium water")
        if self.location_class and self.code != "B31.8":
            raise ValueError("only B31.8 has location classes; expected that code, or no location_class")
        return self

    @property
    def name(self) -> str:
        return self.test_package
