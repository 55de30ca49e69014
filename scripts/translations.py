"""Bring i18n/*.ts up to date with the source, and compile them. New strings are left unfinished."""

from __future__ import annotations

import ast
import shutil
import subprocess
from pathlib import Path
from xml.etree import ElementTree as ET

ROOT = Path(__file__).resolve().parents[1]
LANGUAGES = ("es", "fr")
_NOTICE = " Model-translated: no native speaker has reviewed it. "


def source_strings() -> list[str]:
    """The first argument of every call of `tr`, which must be a literal."""
    found = []
    for path in sorted([*ROOT.glob("algorithms/**/*.py"), *ROOT.glob("rrp_core/**/*.py")]):
        calls = (n for n in ast.walk(ast.parse(path.read_bytes())) if isinstance(n, ast.Call))
        for call in sorted(calls, key=lambda call: (call.lineno, call.col_offset)):
            if getattr(call.func, "id", None) == "tr":
                found.append(ast.literal_eval(call.args[0]))
    return list(dict.fromkeys(found))


def read_catalogue(language: str) -> dict[str, str]:
    path = ROOT / "i18n" / f"rrp_{language}.ts"
    messages = ET.parse(path).iter("message") if path.exists() else ()
    return {m.findtext("source", ""): m.findtext("translation", "") for m in messages}


def write_catalogue(language: str, translations: dict[str, str]) -> None:
    root = ET.Element("TS", version="2.1", language=language, sourcelanguage="en")
    root.append(ET.Comment(_NOTICE))
    context = ET.SubElement(root, "context")
    ET.SubElement(context, "name").text = "rrp"
    for source in source_strings():
        message = ET.SubElement(context, "message")
        ET.SubElement(message, "source").text = source
        state = {} if translations.get(source) else {"type": "unfinished"}
        ET.SubElement(message, "translation", state).text = translations.get(source)
    ET.indent(root)
    path = ROOT / "i18n" / f"rrp_{language}.ts"
    path.write_bytes(ET.tostring(root, "utf-8", xml_declaration=True) + b"\n")
    lrelease = shutil.which("lrelease", path="/usr/lib/qt5/bin") or "lrelease"
    subprocess.run([lrelease, str(path)], check=True)


if __name__ == "__main__":
    for code in LANGUAGES:
        write_catalogue(code, read_catalogue(code))
