"""Running the chapters in somebody's folder. Only `sbc certify --chapters` does this."""

import re
import sys
import traceback
from collections.abc import Iterator
from contextlib import contextmanager, redirect_stdout
from dataclasses import replace
from pathlib import Path
from types import ModuleType
from typing import NamedTuple

from sbc.certificate import Certificate, Entry
from sbc.certificate.entry import closure
from sbc.chapter.source import Source, sources_in
from sbc.chapter.statement import Part, Statement
from sbc.errors import InputError, SbcError

CERTIFICATE_PATH = re.compile(r"([\w-]+/)?[\w-][\w.-]*\.json", re.ASCII)
RESERVED = re.compile(r"manifest\.json|coverage\.json|(statements|incomplete|__macosx)/.*")


class Written(NamedTuple):
    """What one chapter declares. Each of its entries holds a certificate that is already built."""

    source: Source
    statement: Statement
    entries: dict[str, Entry]


def run_chapters(folder: Path) -> list[Written]:
    """What the chapters declare. Nothing is saved yet, so a mistake in one costs nothing."""
    sources = sources_in(folder)
    with importing_from(folder), redirect_stdout(sys.stderr):
        return [run_chapter(source) for source in sources]


@contextmanager
def importing_from(folder: Path) -> Iterator[None]:
    """Let the chapters import each other, without hiding any library or leaving bytecode."""
    root, wrote_none = folder.resolve(), sys.dont_write_bytecode
    sys.path.append(str(root))
    sys.dont_write_bytecode = True
    try:
        yield
    finally:
        sys.path.remove(str(root))
        sys.dont_write_bytecode = wrote_none
        for path in root.glob("*.py"):
            if getattr(sys.modules.get(path.stem), "__file__", None) == str(path):
                del sys.modules[path.stem]


def run_chapter(source: Source) -> Written:
    module = ModuleType(f"chapter {source.path.stem}")
    module.__file__ = str(source.path.resolve())
    sys.modules[module.__name__] = module  # dataclasses look their module up there
    with blaming(source, "STATEMENT"):
        exec(compile(source.tree, module.__file__, "exec", dont_inherit=True), vars(module))
        statement = declared(getattr(module, "STATEMENT", None))
    with blaming(source, "entries"):
        if not callable(getattr(module, "entries", None)):
            raise InputError("a chapter needs a function entries(), which lists its certificates")
        entries = checked_entries(module.entries())
    built = {}
    for path, entry in entries.items():
        with blaming(source, "entries", f"{path}: "):
            built[path] = replace(entry, make=as_it_is, arguments=(entry.build(),), order=0)
    return Written(source, statement, built)


def as_it_is(certificate: Certificate) -> Certificate:
    return certificate


@contextmanager
def blaming(source: Source, name: str, context: str = "") -> Iterator[None]:
    """Turn any error into one line, at the author's innermost frame or else where `name` is."""
    try:
        yield
    except (Exception, SystemExit) as error:
        cause = str(error) if isinstance(error, SbcError) else f"{type(error).__name__}: {error}"
        folder = source.path.parent
        places = [(f.filename, f.lineno) for f in traceback.extract_tb(error.__traceback__)]
        if isinstance(error, SyntaxError):
            places.append((error.filename or "", error.lineno))
        for file, line in reversed(places):
            if Path(file).parent == folder.resolve():
                raise InputError(f"{folder / Path(file).name}:{line}: {context}{cause}") from error
        raise source.mistake(name, context + cause) from error


def declared(statement: object) -> Statement:
    """The statement, if it is fit to travel in a bundle."""
    if not isinstance(statement, Statement):
        raise InputError("a chapter needs STATEMENT = Statement(...)")
    if not is_list_of(statement.parts, Part):
        raise InputError("the statement's parts must be a list of Part(...)")
    if not statement.parts and not statement.cited:
        raise InputError("the statement needs parts=[Part(facts=[...])], or else cited=True")
    if not is_list_of(statement.uses, str):
        raise InputError("the statement's uses must be a list of names")
    if not is_list_of([statement.name, statement.reference], str):
        raise InputError("the statement's name and reference must be strings")
    for part in statement.parts:
        if not isinstance(part.text, str):
            raise InputError("a part begins with its text; write Part(facts=[...])")
        if not (is_list_of(part.facts, dict) and is_list_of(part.instances, dict)):
            raise InputError("a part's facts and instances must be lists, as in [facts.cube(7)]")
        if part.coq or part.for_all or part.argument:
            raise InputError("your own part can have only a text, facts and instances")
    return statement


def checked_entries(listed: object) -> dict[str, Entry]:
    """The entries and all that they cite, by path, if each has a path that a bundle allows."""
    listed = list(listed) if isinstance(listed, Iterator) else listed
    if not (isinstance(listed, list | tuple) and is_list_of(listed, Entry)):
        raise InputError("entries() must return a list of Entry(...)")
    entries = closure(listed)
    with_path: dict[str, Entry] = {}
    for entry in [*listed, *entries.values()]:
        if not isinstance(entry.path, str) or not CERTIFICATE_PATH.fullmatch(entry.path):
            raise InputError(
                f"the path {entry.path!r} should be like graphs/k4.json, "
                "with only letters, digits, - and _ in each name"
            )
        if not isinstance(entry.arguments, tuple | list):
            raise InputError(f"the arguments for {entry.path} must be a tuple; write (x,) for one")
        if RESERVED.fullmatch(entry.path.lower()):
            raise InputError(f"the bundle needs the path {entry.path} for itself")
        if with_path.setdefault(entry.path.lower(), entry) != entry:
            raise InputError(f"two different entries have the path {entry.path}")
    return entries


def is_list_of(items: object, kind: type) -> bool:
    return isinstance(items, list | tuple) and all(isinstance(item, kind) for item in items)
