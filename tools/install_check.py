"""Installs the program away from the checkout, and runs its main job and its audit there."""

import subprocess
import sys
import tempfile
import venv
from pathlib import Path

_ROOT = Path(__file__).resolve().parent.parent
_JOBS = ("exists 6 5 9", "build 3 8 6 -o design.json", "verify design.json", "explain", "audit")


def _run(*command: object, folder: Path) -> None:
    done = subprocess.run(list(map(str, command)), cwd=folder, capture_output=True, text=True)
    if done.returncode:
        sys.exit(f"failed: {' '.join(map(str, command))}\n{done.stdout}{done.stderr}")


def check(source: str, folder: Path) -> None:
    if source == "git":
        target = f"git+{_ROOT.as_uri()}"
    else:
        _run(sys.executable, "-m", "build", f"--{source}", "--outdir", "dist", _ROOT, folder=folder)
        (target,) = map(str, (folder / "dist").iterdir())
    venv.create(folder / "env", with_pip=True)
    _run(folder / "env/bin/pip", "install", target, folder=folder)
    for job in _JOBS:
        _run(folder / "env/bin/schgdd", *job.split(), folder=folder)
    print(f"installed from {source}: {'; '.join(_JOBS)}: ok", flush=True)


if __name__ == "__main__":
    for name in sys.argv[1:]:
        with tempfile.TemporaryDirectory() as scratch:
            check(name, Path(scratch))
