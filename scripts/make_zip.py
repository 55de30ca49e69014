"""Write the plugin as one ZIP. Usage: make_zip.py FOLDER

An upload to plugins.qgis.org also needs AUTHOR, EMAIL, HOMEPAGE, TRACKER and REPOSITORY in the
environment. Without them the ZIP still installs.
"""

from __future__ import annotations

import io
import os
import sys
from configparser import ConfigParser
from pathlib import Path
from zipfile import ZIP_DEFLATED, ZipFile

ROOT = Path(__file__).resolve().parents[1]
FOLDER = "route_restoration"
CONTENTS = (
    "__init__.py",
    "plugin.py",
    "LICENSE",
    "README.md",
    "algorithms/**/*.py",
    "rrp_core/**/*.py",
    "rrp_core/**/*.css",
    "resources/*.gpkg",
    "resources/*.model3",
    "resources/*.svg",
    "i18n/*.qm",
    "i18n/*.ts",
    "docs/**/*.*",
)
UPLOAD_FIELDS = ("author", "email", "homepage", "tracker", "repository")


def make_zip(destination: Path) -> Path:
    metadata = ConfigParser(interpolation=None)
    metadata.optionxform = str  # type: ignore[assignment, method-assign]  # keeps the keys' case
    metadata.read(ROOT / "metadata.txt", encoding="utf-8")
    given = {field: os.environ.get(field.upper()) for field in UPLOAD_FIELDS}
    metadata["general"].update({field: value for field, value in given.items() if value})
    if unset := [field.upper() for field, value in given.items() if not value]:
        print("This ZIP installs, but an upload also needs:", *unset)
    text = io.StringIO()
    metadata.write(text, space_around_delimiters=False)

    destination.mkdir(parents=True, exist_ok=True)
    for earlier in destination.glob(f"{FOLDER}-*.zip"):
        earlier.unlink()
    path = destination / f"{FOLDER}-{metadata['general']['version']}.zip"
    with ZipFile(path, "w", ZIP_DEFLATED) as archive:
        archive.writestr(f"{FOLDER}/metadata.txt", text.getvalue())
        for file in sorted(file for pattern in CONTENTS for file in ROOT.glob(pattern)):
            archive.write(file, f"{FOLDER}/{file.relative_to(ROOT).as_posix()}")
    return path


if __name__ == "__main__":
    print(make_zip(Path(sys.argv[1])))
