"""The chapters in somebody's folder, read as text. Nothing here runs them."""

import ast
import warnings
from dataclasses import dataclass
from hashlib import sha256
from importlib.util import decode_source
from pathlib import Path

from sbc.errors import InputError


@dataclass(frozen=True)
class Source:
    """A chapter's file. Its docstring is the `title`, and then the `prose`."""

    path: Path
    tree: ast.Module
    title: str
    prose: str
    code: str
    sha256: str

    @property
    def statement(self) -> str:
        """The prose as far as the proof or the example."""
        return self.prose.partition("\n>>>")[0].partition("**Proof.**")[0].strip()

    @property
    def proof(self) -> str:
        """The rest of the prose, as far as the example."""
        _, heading, proof = self.prose.partition("\n>>>")[0].partition("**Proof.**")
        return heading + proof

    def mistake(self, name: str, cause: str) -> InputError:
        """An error that points to the line on which the chapter defines `name`."""
        lines = (node.lineno for node in self.tree.body if name in names_defined_by(node))
        return InputError(f"{self.path}:{next(lines, 1)}: {cause}")


def names_defined_by(node: ast.stmt) -> list[str]:
    match node:
        case ast.FunctionDef(name=name) | ast.AnnAssign(target=ast.Name(id=name)):
            return [name]
        case ast.Assign(targets=targets):
            return [target.id for target in targets if isinstance(target, ast.Name)]
    return []


def sources_in(folder: Path) -> list[Source]:
    """The folder's Python files by name, but for those that begin with _ or a full stop."""
    if folder.is_file():
        raise InputError(f"{folder} is a file; --chapters takes the folder that holds it")
    if not folder.is_dir():
        raise InputError(f"{folder}: no such folder; sbc new FOLDER starts one")
    paths = sorted(path for path in folder.glob("*.py") if not path.name.startswith(("_", ".")))
    if not paths:
        raise InputError(f"{folder}: it has no chapter, which is a .py file; sbc new writes one")
    return list(map(read_source, paths))


def read_source(path: Path) -> Source:
    try:
        text = decode_source(path.read_bytes())
        with warnings.catch_warnings(action="ignore"):  # those on backslashes: see below
            tree = ast.parse(text, str(path))
    except OSError as error:
        raise InputError(f"{path}: {error.strerror}") from error
    except SyntaxError as error:
        raise InputError(f"{path}:{error.lineno or 1}: {error.msg}") from error
    except UnicodeDecodeError as error:
        line = error.object.count(b"\n", 0, error.start) + 1
        raise InputError(f"{path}:{line}: this is not UTF-8; save the file as that") from error
    except (ValueError, RecursionError, MemoryError) as error:
        raise InputError(f"{path}:1: Python cannot read this: {error}") from error

    if not (docstring := (ast.get_docstring(tree) or "").strip()):
        raise InputError(
            f"{path}:1: a chapter begins with a docstring, whose first line is its title; "
            "if this is no chapter, begin its name with _"
        )
    typed = ast.get_source_segment(text, tree.body[0]) or ""
    if "\\" in typed and not typed.startswith(("r", "R")):
        raise InputError(
            f'{path}:{tree.body[0].lineno}: begin the docstring with r""", '
            "or Python will garble its backslashes"
        )
    title, _, prose = docstring.partition("\n")
    code = "\n".join(text.split("\n")[tree.body[0].end_lineno :])
    return Source(path, tree, title.strip(), prose, code.strip(), sha256(text.encode()).hexdigest())
