"""The build backend (PEP 517). It needs Go and nothing else, so pip has nothing to download."""

from __future__ import annotations

import os
import re
import shutil
import subprocess
import sysconfig
from collections.abc import Mapping


class UnsupportedOperation(Exception):  # noqa: N818 (PEP 517 gives the name)
    """Tells a front end to build the wheel directly."""


def build_wheel(
    wheel_directory: str,
    config_settings: Mapping[str, object] | None = None,
    metadata_directory: str | None = None,
) -> str:
    """Have tools/release write the wheel for this machine, and return its name."""
    go = shutil.which("go")
    if go is None:
        raise SystemExit("Building josephus needs Go, which is not on the PATH. Install Go, or a ready wheel.")
    platform = re.sub(r"[-.]", "_", sysconfig.get_platform())
    # The tool is compiled as the program will be, so that the two share the work.
    command = [go, "run", "-trimpath", "./tools/release", "-wheel", platform, "-out", wheel_directory]
    built = subprocess.run(command, env={**os.environ, "CGO_ENABLED": "0"}, stdout=subprocess.PIPE, check=True)
    return os.path.basename(os.fsdecode(built.stdout).strip())


def build_sdist(sdist_directory: str, config_settings: Mapping[str, object] | None = None) -> str:
    raise UnsupportedOperation("the source of josephus is its repository; build a wheel from that")
