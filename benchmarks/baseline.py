"""The bare script that Valvewise is measured against: read the list, and call fluids for sizing and noise."""

import csv
import sys

from fluids.control_valve import (
    control_valve_noise_g_2011,
    control_valve_noise_l_2015,
    size_control_valve_g,
    size_control_valve_l,
)

BAR, ATMOSPHERE, INCH = 1e5, 101_325.0, 0.0254


def size(row: dict[str, str], case: str) -> tuple[float, float]:
    p1, p2 = (float(row[f"{case} {name} (barg)"]) * BAR + ATMOSPHERE for name in ("P1", "P2"))
    flow, t = float(row[f"{case} flow (kg/h)"]) / 3600, float(row["Temp (degC)"]) + 273.15
    d, line = (float(row[f"{name} size (in)"]) * INCH for name in ("Valve", "Line"))
    mu, valve = float(row["Viscosity (cP)"]) / 1e3, {"FL": float(row["FL"]), "Fd": 0.46, "d": d}
    pipe = {"Di": line, "t_pipe": 0.006}
    if row["State"] == "liquid":
        rho, pv = float(row["Density (kg/m3)"]), float(row["Pv (bara)"]) * BAR
        kv = size_control_valve_l(rho, pv, float(row["Pc (bara)"]) * BAR, mu, p1, p2, flow / rho, line, line, **valve)
        return kv, control_valve_noise_l_2015(flow, p1, p2, pv, rho, 1400, kv, **valve, **pipe)
    weight, k = float(row["MW"]), float(row["Cp/Cv"])
    kv = size_control_valve_g(t, weight, mu, k, 1, p1, p2, flow / weight * 22.414, line, line, xT=0.7, **valve)
    return kv, control_valve_noise_g_2011(flow, p1, p2, t, p1 * weight / 8314 / t, k, weight, kv, **valve, **pipe)


if __name__ == "__main__":
    with open(sys.argv[1], newline="") as source, open(sys.argv[2], "w", newline="") as target:  # noqa: PTH123
        rows = csv.DictReader(source)
        csv.writer(target).writerows(
            (row["Tag"], *size(row, case)) for row in rows for case in ("Min", "Normal", "Max")
        )
