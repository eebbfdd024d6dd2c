"""Run every benchmark, or those named: `python -m benchmarks lit_object browser`."""

import importlib
import sys
from pathlib import Path

known = [path.stem.removeprefix("bench_") for path in Path(__file__).parent.glob("bench_*.py")]
if unknown := set(sys.argv[1:]) - set(known):
    sys.exit(f"No benchmark called {', '.join(unknown)}. Choose from: {', '.join(sorted(known))}")

missed = False
print("| Measure | Peer | Ours | Peer's | Ratio | Target |\n|---|---|---|---|---|---|")
for name in sys.argv[1:] or sorted(known):
    for row in importlib.import_module(f"benchmarks.bench_{name}").measure():
        ratio = row.ours / row.theirs
        missed |= ratio > row.target
        print(
            f"| {row.name} | {row.peer} | {row.ours:.4g} {row.unit} | {row.theirs:.4g} {row.unit} "
            f"| {ratio:.2g} | ≤ {row.target:g}{' MISSED' if ratio > row.target else ''} |",
            flush=True,
        )
sys.exit(missed)
