"""How far the transducer's output reaches past each end of the spring's bench range."""

from ..ledger import Ledger


def add_signal(sheet: Ledger) -> None:
    ranges = ("actuator.bench_range", "accessories.transducer_output")
    sheet.derive("signal.spare_below", lambda bench, output: bench.low - output.low, *ranges)
    sheet.derive("signal.spare_above", lambda bench, output: output.high - bench.high, *ranges)
    sheet.derive("signal.bench_top", lambda bench: bench.high, "actuator.bench_range")
