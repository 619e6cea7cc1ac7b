"""Finding a Chromium or Chrome, and having it print one page of HTML."""

import os
import shutil
import subprocess
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

from sbc.cleanup import child_process
from sbc.errors import SbcError

VARIABLE = "SBC_BROWSER"  # names the browser, for one that is kept in an unusual place
TIME_LIMIT = 180  # seconds; the book takes a few

ON_PATH = ("google-chrome", "google-chrome-stable", "chromium", "chromium-browser", "chrome")
MACOS_APPLICATIONS = ("Google Chrome", "Chromium", "Microsoft Edge")
WINDOWS_FOLDERS = ("PROGRAMFILES", "PROGRAMFILES(X86)", "LOCALAPPDATA")
WINDOWS_PROGRAMS = (
    "Google/Chrome/Application/chrome.exe",
    "Chromium/Application/chrome.exe",
    "Microsoft/Edge/Application/msedge.exe",
)

PRINTING = ("--headless", "--no-pdf-header-footer", "--generate-pdf-document-outline")
OFFLINE = (
    "--host-resolver-rules=MAP * ~NOTFOUND",
    "--no-proxy-server",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
)
UNATTENDED = (
    "--no-first-run",
    "--disable-extensions",
    "--password-store=basic",  # these two keep it from asking for the user's keyring
    "--use-mock-keychain",
    "--disable-gpu",
    "--disable-dev-shm-usage",  # a container has little shared memory
)


class NotPrinted(SbcError):
    """No PDF was made. The message says why."""


def find_browser() -> str:
    """The path of the browser to print with."""
    if chosen := os.environ.get(VARIABLE):
        if path := shutil.which(chosen):
            return path
        raise NotPrinted(f"{VARIABLE} names {chosen}, which is not a program")
    for candidate in [*ON_PATH, *usual_places(sys.platform)]:
        if path := shutil.which(str(candidate)):
            return path
    raise NotPrinted(f"no Chromium or Chrome was found ({VARIABLE} can name one)")


def usual_places(platform: str) -> list[Path]:
    """Where installers put a browser without adding it to PATH."""
    if platform == "darwin":
        return [
            Path(os.path.expanduser(folder), f"{name}.app/Contents/MacOS/{name}")
            for name in MACOS_APPLICATIONS
            for folder in ("/Applications", "~/Applications")
        ]
    if platform == "win32":
        folders = [os.environ[name] for name in WINDOWS_FOLDERS if name in os.environ]
        return [Path(folder, program) for program in WINDOWS_PROGRAMS for folder in folders]
    return [Path("/opt/google/chrome/chrome"), Path("/snap/bin/chromium")]


def print_page(browser: str, html: str) -> bytes:
    """The PDF of a page. The browser works in a temporary folder, with a profile of its own."""
    try:
        with TemporaryDirectory(
            prefix="sbc-", dir=snap_folder(browser), ignore_cleanup_errors=True
        ) as scratch:
            return print_in(Path(scratch).resolve(), browser, html)
    except subprocess.TimeoutExpired:
        raise NotPrinted(f"{browser} did not finish in {TIME_LIMIT} s") from None
    except OSError as error:
        raise NotPrinted(f"{browser} could not be run: {error.strerror or error}") from error


def snap_folder(browser: str) -> Path | None:
    """A folder that Ubuntu's Chromium can read: as a snap, it does not see the temporary one."""
    if not (Path(browser).name.startswith("chromium") and Path("/snap/bin/chromium").exists()):
        return None
    folder = Path.home() / "snap/chromium/common"
    folder.mkdir(parents=True, exist_ok=True)
    return folder


def print_in(folder: Path, browser: str, html: str) -> bytes:
    page, pdf, log = folder / "book.html", folder / "book.pdf", folder / "log"
    page.write_text(html, encoding="utf-8", errors="replace")
    command = [browser, *PRINTING, *OFFLINE, *UNATTENDED]
    if sys.platform == "linux" and os.geteuid() == 0:
        command.append("--no-sandbox")  # Chromium does not start as root otherwise
    command += [f"--user-data-dir={folder / 'profile'}", f"--print-to-pdf={pdf}", page.as_uri()]
    private = dict.fromkeys(("TMPDIR", "XDG_CONFIG_HOME", "XDG_CACHE_HOME"), str(folder))
    with (
        log.open("wb") as file,
        child_process(command, stdout=file, stderr=file, env=os.environ | private) as process,
    ):
        process.wait(TIME_LIMIT)

    printed = pdf.read_bytes() if pdf.exists() else b""
    if not (printed.startswith(b"%PDF") and printed.rstrip().endswith(b"%%EOF")):
        lines = log.read_text(errors="replace").strip().splitlines() or ["it gave no reason"]
        reason = next((line for line in lines if "FATAL" in line), lines[-1])
        raise NotPrinted(f"{browser} printed nothing: {reason[:200]}")
    return printed
