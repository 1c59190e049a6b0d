"""Brings translations/*.ts up to date with the source, or checks that they are up to date and complete."""

import argparse
import json
import re
import shutil
import subprocess
import sys
import tempfile
import tomllib
from pathlib import Path
from xml.etree import ElementTree

ROOT = Path(__file__).resolve().parent.parent
LUPDATE = shutil.which("lupdate", path="/usr/lib/qt6/bin") or "lupdate"


def scenario_texts() -> str:
    """The names and stories of the built-in scenarios, as C++ for lupdate to read."""
    scenarios = [tomllib.loads(file.read_text()) for file in sorted(ROOT.glob("resources/scenarios/*.toml"))]
    texts = [json.dumps(scenario[key], ensure_ascii=False) for scenario in scenarios for key in ("name", "story")]
    return "".join(f'QT_TRANSLATE_NOOP("Tr", {text});\n' for text in texts)


def update(files: list[Path], scratch: Path) -> None:
    (scratch / "scenarios.cpp").write_text(scenario_texts())
    common = [LUPDATE, "-silent", "-no-obsolete", "-locations", "none", "-I", str(ROOT)]
    common += ["-disable-heuristic", "similartext", "-disable-heuristic", "number", "-extensions", "cpp,h"]
    common += [str(ROOT / folder) for folder in ("core", "device", "app")] + [str(scratch / "scenarios.cpp")]
    for file in files:
        result = subprocess.run([*common, "-ts", str(file)], stderr=subprocess.PIPE, text=True)
        if result.returncode != 0:  # otherwise it only says that it cannot follow C++17's namespaces
            sys.exit(result.stderr)


def placeholders(text: str) -> set[str]:
    return set(re.findall(r"%L?[1-9]", text))


def problems_in(file: Path) -> list[str]:
    problems = []
    for context in ElementTree.parse(file).iter("context"):
        for message in context.iter("message"):
            source = message.findtext("source", "")
            translation = message.find("translation")
            assert translation is not None
            if context.findtext("name") != "Tr":
                problems.append(f'"{source}" is not in the context Tr')
            elif message.get("numerus"):
                problems.append(f'"{source}" has plural forms, which English would lack: use counted()')
            elif translation.get("type") == "unfinished" or not translation.text:
                problems.append(f'"{source}" is not translated')
            elif placeholders(translation.text) != placeholders(source):
                problems.append(f'"{source}" has other placeholders in its translation')
    return [f"{file.name}: {problem}" for problem in problems]


def main() -> int:
    parser = argparse.ArgumentParser(prog="./run translations", description=__doc__)
    parser.add_argument("--check", action="store_true", help="change no file")
    check = parser.parse_args().check
    files = sorted((ROOT / "translations").glob("*.ts"))
    with tempfile.TemporaryDirectory() as scratch:
        if check:
            files = [Path(shutil.copy(file, scratch)) for file in files]
        update(files, Path(scratch))
        problems = [problem for file in files for problem in problems_in(file)]
    print(*problems[:40], f"translations: {len(problems) or 'no'} problems", sep="\n")
    if problems and check:
        print("Run ./run translations, and complete the files in Qt Linguist.")
    return 1 if problems else 0


if __name__ == "__main__":
    sys.exit(main())
