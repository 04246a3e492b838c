"""Sound level in dBA, 1 m from a steel pipe and 1 m downstream, by the fluids library's IEC 60534-8 methods."""

from typing import NamedTuple

from fluids.control_valve import control_valve_noise_g_2011, control_valve_noise_l_2015

from ..units.table import CV_PER_KV
from .streams import Gas, Stream

# The liquid's speed of sound cancels between the acoustic efficiency and the internal sound pressure.
_ANY_SPEED_OF_SOUND = 1400.0
_LEAST_K = 1.001  # the method divides by k − 1


class NoisePath(NamedTuple):
    """The valve at its opening and the outlet pipe, lengths in m. For a gas between reducers, `fl` is FLP/Fp."""

    cv: float
    fl: float
    fd: float
    d: float
    pipe_bore: float
    pipe_wall: float

    def arguments(self) -> dict[str, float]:
        kv = self.cv / CV_PER_KV
        return {"Kv": kv, "FL": self.fl, "Fd": self.fd, "d": self.d, "Di": self.pipe_bore, "t_pipe": self.pipe_wall}


def gas_noise(mass_flow: float, gas: Gas, t1: float, molecular_weight: float, path: NoisePath) -> float:
    """IEC 60534-8-3:2010 for single-stage trim, with the library's general Aη and Strouhal number."""
    state = {"P1": gas.p1, "P2": gas.p2, "T1": t1, "rho": gas.density, "gamma": max(gas.k, _LEAST_K)}
    return max(0.0, float(control_valve_noise_g_2011(m=mass_flow, MW=molecular_weight, **state, **path.arguments())))


def liquid_noise(mass_flow: float, liquid: Stream, pv: float, path: NoisePath, xfz: float | None = None) -> float:
    """IEC 60534-8-4:2015, turbulent or cavitating. It does not cover flashing."""
    state = {"P1": liquid.p1, "P2": liquid.p2, "Psat": pv, "rho": liquid.density, "c": _ANY_SPEED_OF_SOUND}
    return max(0.0, float(control_valve_noise_l_2015(m=mass_flow, xFz=xfz, **state, **path.arguments())))
