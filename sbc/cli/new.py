"""`sbc new`."""

import shlex
from importlib.resources import files
from pathlib import Path

import click

from sbc.errors import InputError
from sbc.writing import replacing, writing_to

CHAPTER = "my_result.py"


@click.command("new")
@click.argument("name", metavar="FOLDER")
def command(name: str) -> None:
    """Write a small result into a new or empty folder. It works as it stands; make it your own.

    \b
    Example:
      sbc new mine
      sbc certify --chapters mine --out mine-bundle
    """
    if not name:
        raise InputError("give the name of a folder, as in: sbc new mine")
    folder = Path(name)
    with writing_to(folder):
        if folder.exists() and (not folder.is_dir() or any(folder.glob("[!.]*"))):
            raise InputError(f"{folder} exists and is not an empty folder. Nothing was changed")
        folder.mkdir(parents=True, exist_ok=True)
    with replacing(folder / CHAPTER) as file:
        file.write((files("sbc.chapter") / "template" / CHAPTER).read_bytes())

    beside = folder if folder.name not in ("", "..") else folder.resolve()
    chapters, bundle = shlex.quote(str(folder)), shlex.quote(f"{beside}-bundle")
    print(f"Wrote {folder / CHAPTER}. Next:\n")
    print(f"  sbc certify --chapters {chapters} --out {bundle}")
    print(f"  sbc book {bundle} --chapters {chapters} -o book.html")
