"""Runs a child process that obeys cancel and the clock."""

from __future__ import annotations

import os
import shutil
import signal
import subprocess  # nosec B404
import tempfile
import time
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path

from ..progress import Clock

_POLL_SECONDS = 0.05
_GRACE_SECONDS = 0.5
_REMOVAL_TRIES = 10


@contextmanager
def scratch_folder(parent: Path | None = None) -> Iterator[Path]:
    """Windows can hold a folder after the child that ran in it has ended. That fails nothing."""
    folder = Path(tempfile.mkdtemp(prefix="rrp-", dir=parent))
    try:
        yield folder
    finally:
        for _ in range(_REMOVAL_TRIES):
            shutil.rmtree(folder, ignore_errors=True)
            if not folder.exists():
                break
            time.sleep(_POLL_SECONDS)


def run_process(
    command: Sequence[str], log: Path, clock: Clock, env: Mapping[str, str] | None = None
) -> int:
    """Run in the log's folder, and return the exit code. No process outlives the call."""
    with log.open("wb") as output:
        process = subprocess.Popen(  # nosec B603
            command,
            cwd=log.parent,
            env=env,
            stdin=subprocess.DEVNULL,
            stdout=output,
            stderr=subprocess.STDOUT,
            creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
        )
    try:
        started = time.monotonic()
        while process.poll() is None and not clock.expired():
            # Most runs take milliseconds, so look often at first.
            time.sleep(min(_POLL_SECONDS, 0.0005 + (time.monotonic() - started) / 20))
        if process.poll() is None:
            if os.name == "posix":
                process.send_signal(signal.SIGINT)  # CBC then writes its best solution
            with suppress(subprocess.TimeoutExpired):
                process.wait(_GRACE_SECONDS)
    finally:
        process.kill()
        process.wait()
    return process.returncode
