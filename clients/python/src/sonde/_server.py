"""The process of `sonde serve`."""

from __future__ import annotations

import contextlib
import json
import os
import shutil
import subprocess
import sys
import threading
import weakref
from collections.abc import Iterable
from typing import Any

_SECONDS_TO_END = 20


class SondeError(Exception):
    """Sonde could not go on. The message is its own."""


class BadInputError(SondeError, ValueError):
    """The study or a request has a mistake. The message names the place, the cause and the fix."""


def _product() -> str:
    named = os.environ.get("SONDE") or "sonde"
    found = shutil.which("sonde", path=named) if os.path.isdir(named) else shutil.which(named)
    if found is None:
        raise SondeError(
            f"Cannot find the program {named!r}.\n  Put Sonde's folder on the PATH, or its path in the variable SONDE."
        )
    return os.path.abspath(found)


def _end(process: subprocess.Popen[str]) -> None:
    """At the end of its input, Sonde ends."""
    with contextlib.suppress(OSError):
        if process.stdin:
            process.stdin.close()
    try:
        process.wait(_SECONDS_TO_END)
    except subprocess.TimeoutExpired:
        process.kill()
        process.wait()
    if process.stdout:
        process.stdout.close()


def _relay(stream: Any, said: list[str], live: threading.Event) -> None:
    with stream:
        for line in stream:
            said.append(line)
            if live.is_set():
                print(line, end="", file=sys.stderr, flush=True)


class Server:
    """One process. It ends with this object, or with the script."""

    def __init__(self, arguments: Iterable[str]) -> None:
        # In a session of its own, so that Ctrl-C reaches only the script.
        self._process = subprocess.Popen(
            [_product(), "serve", *arguments],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.PIPE,
            encoding="utf-8",
            errors="replace",
            start_new_session=True,
        )
        self._said: list[str] = []
        self._live = threading.Event()
        self._relay = threading.Thread(target=_relay, args=(self._process.stderr, self._said, self._live), daemon=True)
        self._relay.start()
        self.close = weakref.finalize(self, _end, self._process)

    def request(self, keys: dict[str, Any], show_progress: bool = False) -> dict[str, Any]:
        """Send a request, print the notes of its reply, and return that."""
        requests, replies = self._process.stdin, self._process.stdout
        assert requests and replies
        text = json.dumps(keys) + "\n"
        (self._live.set if show_progress else self._live.clear)()
        try:
            with contextlib.suppress(OSError):
                requests.write(text)
                requests.flush()
            line = replies.readline()
        except BaseException:
            # The reply would be taken for that of the next request. A result that was sent is still recorded.
            if keys["command"] != "tell":
                self._process.terminate()
            self.close()
            raise
        if not line:
            self.close()
            self._relay.join(_SECONDS_TO_END)
            raise _error(self._process.returncode, "".join(self._said).strip() or "Sonde has ended unexpectedly.")
        reply: dict[str, Any] = json.loads(line)
        for note in reply["notes"]:
            print(note, file=sys.stderr)
        if not reply["ok"]:
            raise _error(reply["code"], reply["error"])
        return reply


def _error(code: int, message: str) -> SondeError:
    return BadInputError(message) if code == 2 else SondeError(message)
