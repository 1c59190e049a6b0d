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
ENGLISH = "arcscope_en.ts"  # holds only the texts with a count
STRING = r'(?:"(?:\\.|[^"\\])*"\s*)+'
CALL_WITH_COUNT = re.compile(rf"Tr::tr\(\s*{STRING},\s*(?:nullptr|{STRING}),")


def context_of(source: Path) -> str:
    """As in core/base/tr.cpp."""
    return "/".join(source.parent.parts[-2:])


def with_contexts(code: str, context: str) -> str:
    """lupdate cannot know that Tr::tr() takes its context from the folder, so it is given calls that name it."""
    code = CALL_WITH_COUNT.sub(r"\g<0> n), (", code)  # it skips a call whose count is an expression like a - 1
    code = code.replace("Tr::tr(", f'QCoreApplication::translate("{context}", ')
    code = code.replace("QT_TR_NOOP(", f'QT_TRANSLATE_NOOP("{context}", ')
    return re.sub(r"(?m)^#include .*$", "", code)


def scenario_texts() -> str:
    """The names and stories of the built-in scenarios, as C++ for lupdate to read."""
    scenarios = [tomllib.loads(file.read_text()) for file in sorted(ROOT.glob("resources/scenarios/*.toml"))]
    texts = [json.dumps(scenario[key], ensure_ascii=False) for scenario in scenarios for key in ("name", "story")]
    return "".join(f'QT_TRANSLATE_NOOP("emulator/scenario", {text});\n' for text in texts)


def copy_sources(scratch: Path) -> list[Path]:
    sources = [path for layer in ("core", "device", "app") for path in (ROOT / layer).rglob("*")]
    copies = {scratch / "scenarios.cpp": scenario_texts()}
    for source in sorted(path for path in sources if path.suffix in (".cpp", ".h")):
        name = "-".join(source.relative_to(ROOT).parts) + ".cpp"
        copies[scratch / name] = with_contexts(source.read_text(), context_of(source))
    for copy, code in copies.items():
        copy.write_text(code)
    return list(copies)


def update(files: list[Path], scratch: Path) -> None:
    common = [LUPDATE, "-silent", "-no-obsolete", "-locations", "none"]
    common += ["-disable-heuristic", "similartext", "-disable-heuristic", "number"]
    common += [str(copy) for copy in copy_sources(scratch)]
    for file in files:
        options = ["-pluralonly"] if file.name == ENGLISH else []
        result = subprocess.run([*common, *options, "-ts", str(file)], stderr=subprocess.PIPE, text=True)
        if result.returncode != 0:  # otherwise it only says that it cannot follow C++17's namespaces
            sys.exit(result.stderr)


def placeholders(text: str) -> set[str]:
    return set(re.findall(r"%L?[1-9n]", text))


def problem_of(message: ElementTree.Element) -> str | None:
    expected = placeholders(message.findtext("source", ""))
    count = expected & {"%n", "%Ln"}
    translation = message.find("translation")
    assert translation is not None
    forms = [form.text or "" for form in translation.findall("numerusform") or [translation]]
    if bool(count) != (message.get("numerus") == "yes"):
        return "needs both a %n in the text and a count as the third argument, or neither"
    if translation.get("type") == "unfinished" or not all(forms):
        return "is not translated"
    # A singular may spell its number out, as "once" does.
    if placeholders(forms[-1]) != expected or any(placeholders(form) | count != expected for form in forms):
        return "has other placeholders in its translation"
    return None


def problems_in(file: Path) -> list[str]:
    return [
        f'{file.name}: {context.findtext("name")}: "{message.findtext("source")}" {problem}'
        for context in ElementTree.parse(file).iter("context")
        for message in context.iter("message")
        if (problem := problem_of(message))
    ]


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
