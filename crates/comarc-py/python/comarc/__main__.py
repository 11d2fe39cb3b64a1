"""The `comarc` program."""

import signal
import sys

from . import _engine


def main() -> int:
    # Python's own handler would wait for the program to end.
    if signal.getsignal(signal.SIGINT) is signal.default_int_handler:
        signal.signal(signal.SIGINT, signal.SIG_DFL)
    arguments = sys.argv[1:]
    if sys.platform == "win32":
        arguments = [name for argument in arguments for name in _expanded(argument)]
    return _engine.run_program(["comarc", *arguments])


def _expanded(argument: str) -> list[str]:
    """Windows' shells leave wildcards to the program. A bracket is no wildcard there."""
    import glob

    has_wildcard = "*" in argument or "?" in argument
    return (has_wildcard and sorted(glob.glob(argument.replace("[", "[[]")))) or [argument]


if __name__ == "__main__":
    sys.exit(main())
