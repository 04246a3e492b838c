"""The control valve data sheet, after ISA-20.50. An absent field is unknown."""

import math
from itertools import pairwise
from typing import Annotated, Any, Self

from pydantic import (
    BaseModel,
    ConfigDict,
    Field,
    PrivateAttr,
    ValidationInfo,
    ValidatorFunctionWrapHandler,
    field_validator,
    model_validator,
)
from pydantic_core import PydanticKnownError

from . import quantities as q
from . import words as w
from .units import CV_PER_KV

_AGREEMENT = 0.02  # two statements of one value may differ by rounding


def _optional(title: str) -> Any:
    return Field(default=None, title=title)


def _require_agreement(first: float, second: float, names: str) -> None:
    if not math.isclose(first, second, rel_tol=_AGREEMENT):
        raise ValueError(f"{names} disagree; expected one of them, or two that agree")


class Section(BaseModel):
    model_config = ConfigDict(extra="forbid", validate_assignment=True)

    @field_validator("*", mode="wrap")
    @classmethod
    def _blank_is_absent(cls, value: object, read: ValidatorFunctionWrapHandler, info: ValidationInfo) -> object:
        if not (value is None or (isinstance(value, str) and not value.strip())):
            return read(value)
        field = cls.model_fields[info.field_name or ""]
        if field.is_required():
            raise PydanticKnownError("missing")
        return field.get_default(call_default_factory=True)


class FluidProperties(Section):
    """Properties at the inlet. In two-phase flow, density and specific gravity are the liquid's."""

    phase: w.Phase | None = _optional("Phase")
    density: q.Density | None = _optional("Density")
    specific_gravity: Annotated[float, q.number_from(0.01, 25)] | None = _optional("Specific gravity")
    molecular_weight: Annotated[float, q.number_from(1, 1000)] | None = _optional("Molecular weight")
    compressibility: Annotated[float, q.number_from(0.05, 5)] | None = _optional("Compressibility Z")
    specific_heat_ratio: Annotated[float, q.number_from(1, 3)] | None = _optional("Specific heat ratio")
    viscosity: q.AnyViscosity | None = _optional("Viscosity")
    vapor_pressure: q.AbsolutePressure | None = _optional("Vapour pressure")
    critical_pressure: q.CriticalPressure | None = _optional("Critical pressure")
    mixture: w.Mixture | None = _optional("Kind of two-phase mixture")
    gas_mass_fraction: q.Fraction | None = _optional("Gas share of the mass flow")
    gas_density: q.Density | None = _optional("Density of the gas phase")


class Fluid(FluidProperties):
    name: w.Text | None = _optional("Fluid")
    traits: w.Traits | None = _optional("Fluid traits")


class Condition(FluidProperties):
    """One operating case. A fluid property given here overrides the sheet's."""

    flow: q.FlowRate | None = _optional("Flow")
    inlet_pressure: q.OperatingPressure | None = _optional("Inlet pressure")
    outlet_pressure: q.OperatingPressure | None = _optional("Outlet pressure")
    pressure_drop: q.PressureDrop | None = _optional("Pressure drop")
    temperature: q.Temperature | None = _optional("Inlet temperature")
    stated_cv: q.RequiredCoefficient | None = _optional("Stated Cv")
    stated_kv: q.RequiredCoefficient | None = _optional("Stated Kv")
    stated_travel: q.Percent | None = _optional("Stated travel")
    stated_noise: q.SoundLevel | None = _optional("Vendor's predicted noise")

    @model_validator(mode="after")
    def _restatements_agree(self) -> Self:
        if self.inlet_pressure and self.outlet_pressure and self.pressure_drop is not None:
            drop = self.inlet_pressure - self.outlet_pressure
            _require_agreement(drop, self.pressure_drop, "pressure_drop and the two pressures")
        if self.stated_cv is not None and self.stated_kv is not None:
            _require_agreement(self.stated_cv, self.stated_kv * CV_PER_KV, "stated_cv and stated_kv")
        return self


class Line(Section):
    size: q.NominalSize | None = _optional("Line size")
    schedule: w.Schedule | None = _optional("Line schedule")
    outlet_size: q.NominalSize | None = _optional("Outlet line size")
    outlet_schedule: w.Schedule | None = _optional("Outlet line schedule")
    inlet_diameter: q.Diameter | None = _optional("Inlet pipe bore")
    outlet_diameter: q.Diameter | None = _optional("Outlet pipe bore")
    wall_thickness: q.Diameter | None = _optional("Outlet pipe wall")
    insulation: w.Text | None = _optional("Line insulation")


class Design(Section):
    pressure: q.GaugePressure | None = _optional("Design pressure")
    temperature: q.Temperature | None = _optional("Design temperature")
    minimum_temperature: q.Temperature | None = _optional("Minimum design temperature")
    shutoff_pressure: q.PressureDrop | None = _optional("Shut-off pressure difference")
    allowable_noise: q.SoundLevel | None = _optional("Allowable noise")


class TravelPoint(Section):
    """One row of a vendor's table."""

    travel: q.Percent
    cv: q.RequiredCoefficient
    fl: q.Factor | None = None
    xt: q.Factor | None = None
    fd: q.Factor | None = None


class Valve(Section):
    type: w.ValveType | None = _optional("Valve type")
    size: q.NominalSize | None = _optional("Valve size")
    pressure_class: w.PressureClass | None = _optional("Pressure class")
    rated_pressure: q.GaugePressure | None = _optional("Maker's rating at design temperature")
    manufacturer: w.Text | None = _optional("Manufacturer")
    model: w.Text | None = _optional("Model")
    body_material: w.Text | None = _optional("Body material")
    liner_material: w.Text | None = _optional("Liner material")
    end_connection: w.EndConnection | None = _optional("End connection")
    flange_finish: w.Text | None = _optional("Flange face finish")
    end_extension: w.Text | None = _optional("End extension")
    flow_direction: w.FlowDirection | None = _optional("Flow direction")
    bonnet: w.Bonnet | None = _optional("Bonnet")
    lubricator: w.Flag | None = _optional("Lubricator")
    packing: w.Packing | None = _optional("Packing")
    packing_type: w.Text | None = _optional("Packing type")
    trim: w.Trim | None = _optional("Trim")
    trim_size: q.Diameter | None = _optional("Trim size")
    rated_travel: w.Text | None = _optional("Rated travel")
    characteristic: w.Characteristic | None = _optional("Characteristic")
    balanced: w.Flag | None = _optional("Balanced plug")
    rated_cv: q.Coefficient | None = _optional("Rated Cv")
    rated_kv: q.Coefficient | None = _optional("Rated Kv")
    rangeability: Annotated[float, q.number_from(2, 10_000)] | None = _optional("Inherent rangeability")
    fl: q.Factor | None = _optional("Recovery factor FL")
    xt: q.Factor | None = _optional("Choking ratio xT")
    fd: q.Factor | None = _optional("Style modifier Fd")
    xfz: q.Factor | None = _optional("Vendor's incipient cavitation ratio xFz")
    kd: q.Factor | None = _optional("Vendor's cavitation damage ratio KD")
    travel_table: tuple[TravelPoint, ...] | None = _optional("Vendor's travel table")
    trim_material: w.Text | None = _optional("Trim material")
    hard_faced: w.Flag | None = _optional("Hard-faced trim")
    seat: w.Seat | None = _optional("Seat")
    seat_material: w.Text | None = _optional("Seat material")
    guide_material: w.Text | None = _optional("Cage or guide material")
    stem_material: w.Text | None = _optional("Stem material")
    leakage_class: w.LeakageClass | None = _optional("Leakage class")
    test_pressure: q.GaugePressure | None = _optional("Shell test pressure")
    elastic_cage_support: w.Flag | None = _optional("Elastic cage support")
    fire_shroud: w.Flag | None = _optional("Fire shroud")

    @field_validator("travel_table")
    @classmethod
    def _table_rises(cls, rows: tuple[TravelPoint, ...] | None) -> tuple[TravelPoint, ...] | None:
        if rows is None:
            return None
        rows = tuple(sorted(rows, key=lambda row: row.travel))
        if len(rows) < 2 or any(low.travel == high.travel or low.cv >= high.cv for low, high in pairwise(rows)):
            raise ValueError("expected two rows or more, each at its own travel, with Cv rising as travel rises")
        if rows[-1].travel <= 1:
            raise ValueError("the travels look like fractions; expected percentages up to 100")
        return rows

    @model_validator(mode="after")
    def _capacities_agree(self) -> Self:
        if self.rated_cv and self.rated_kv:
            _require_agreement(self.rated_cv, self.rated_kv * CV_PER_KV, "rated_cv and rated_kv")
        rated = self.rated_cv or (self.rated_kv and self.rated_kv * CV_PER_KV)
        if rated and self.travel_table:
            last = self.travel_table[-1]
            if last.travel == 100 or last.cv > rated:
                _require_agreement(rated, last.cv, "the rated Cv and the last row of travel_table")
        return self


class Actuator(Section):
    type: w.ActuatorType | None = _optional("Actuator type")
    manufacturer: w.Text | None = _optional("Actuator manufacturer")
    model: w.Text | None = _optional("Actuator model")
    size: w.Text | None = _optional("Actuator size")
    effective_area: q.Area | None = _optional("Effective area")
    fail_position: w.FailPosition | None = _optional("Fail position")
    bench_range: q.PressureSpan | None = _optional("Bench range")
    max_pressure: q.GaugePressure | None = _optional("Greatest allowable air pressure")
    min_pressure: q.GaugePressure | None = _optional("Least required air pressure")
    supply_max: q.GaugePressure | None = _optional("Air supply, maximum")
    supply_min: q.GaugePressure | None = _optional("Air supply, minimum")
    mounting: w.Mounting | None = _optional("Actuator mounting")
    handwheel: w.Text | None = _optional("Handwheel")
    heavy: w.Flag | None = _optional("Heavy actuator")
    supported: w.Flag | None = _optional("Actuator supported")


class Accessories(Section):
    positioner: w.Flag | None = _optional("Positioner")
    positioner_type: w.Text | None = _optional("Positioner type")
    positioner_model: w.Text | None = _optional("Positioner make and model")
    positioner_action: w.Text | None = _optional("Positioner action")
    positioner_gauges: w.Flag | None = _optional("Positioner gauges")
    positioner_bypass: w.Flag | None = _optional("Positioner bypass")
    cam_characteristic: w.Characteristic | None = _optional("Cam characteristic")
    input_signal: w.Text | None = _optional("Input signal")
    transducer: w.Flag | None = _optional("I/P transducer")
    transducer_output: q.PressureSpan | None = _optional("Transducer output")
    air_failure_valve: w.Text | None = _optional("Air failure valve")
    switches: w.Text | None = _optional("Switches")
    air_set: w.Text | None = _optional("Air set")
    air_set_pressure: q.GaugePressure | None = _optional("Air set pressure")
    area_classification: w.Text | None = _optional("Electrical area classification")


class Installation(Section):
    at_bottom_of_down_header: w.Flag | None = _optional("At the foot of a down-header")
    steam_trap_at_inlet: w.Flag | None = _optional("Steam trap at the inlet")
    distance_to_flash_tank: q.Distance | None = _optional("Distance to the flash tank")
    fire_hazard: w.Flag | None = _optional("Fire hazard")
    bonnet_insulated: w.Flag | None = _optional("Bonnet insulated")
    packing_checked: w.Flag | None = _optional("Packing checked before start-up")
    hydrotested_in_line: w.Flag | None = _optional("Hydrotested in the line")
    bellows_test_approved: w.Flag | None = _optional("Maker approved the bellows test")
    loop_cycling: w.Flag | None = _optional("Loop cycling")


class Document(Section):
    """The title block."""

    project: w.Text | None = _optional("Project")
    unit: w.Text | None = _optional("Unit")
    purchase_order: w.Text | None = _optional("Purchase order")
    item: w.Text | None = _optional("Item")
    contract: w.Text | None = _optional("Contract")
    specification: w.Text | None = _optional("Specification")
    drawing: w.Text | None = _optional("Drawing")
    serial_number: w.Text | None = _optional("Serial number")
    revision: w.Text | None = _optional("Revision")
    date: w.Text | None = _optional("Date")


class DataSheet(Section):
    """One valve and its service. Quantities go in as text with a unit, and are held in SI."""

    tag: w.Text = Field(title="Tag")
    service: w.Text | None = _optional("Service")
    duty: w.Duty = Field(default="control", title="Duty")
    loop: w.Loop | None = _optional("Loop")
    application: w.Application | None = _optional("Application")
    fluid: Fluid = Field(default_factory=Fluid)
    line: Line = Field(default_factory=Line)
    design: Design = Field(default_factory=Design)
    conditions: dict[w.Text, Condition] = Field(default_factory=dict)
    valve: Valve = Field(default_factory=Valve)
    actuator: Actuator = Field(default_factory=Actuator)
    accessories: Accessories = Field(default_factory=Accessories)
    installation: Installation = Field(default_factory=Installation)
    document: Document = Field(default_factory=Document)
    notes: w.Text | None = _optional("Notes")

    _file: str | None = PrivateAttr(default=None)

    @field_validator("conditions", mode="before")
    @classmethod
    def _keep_every_condition(cls, conditions: object) -> object:
        if not isinstance(conditions, dict):
            return conditions
        if len({str(name).strip().lower() for name in conditions}) < len(conditions):
            raise ValueError("two conditions have the same name but for case or spaces; expected distinct names")
        return {name: {} if fields is None else fields for name, fields in conditions.items()}

    @property
    def file(self) -> str | None:
        """The file that this sheet was loaded from."""
        return self._file

    def loaded_from(self, file: str) -> Self:
        self._file = file
        return self
