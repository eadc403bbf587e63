"""Where the command starts. It imports next to nothing before it can answer Ctrl-C."""

import os
import signal
import sys

INTERRUPTED = 130


def main() -> None:
    presses = []

    def interrupt(*_: object) -> None:
        presses.append(True)
        raise KeyboardInterrupt

    try:
        if signal.getsignal(signal.SIGINT) is signal.default_int_handler:
            signal.signal(signal.SIGINT, interrupt)
        from pcyk.cli.main import main as run_command

        run_command()
    except BaseException:
        if not presses:
            raise
        # Not only KeyboardInterrupt: a library that is stopped while it loads raises what it likes.
        sys.exit(INTERRUPTED)
    finally:
        signal.signal(signal.SIGINT, signal.SIG_IGN)  # all that is left is to end the other processes


if __name__ == "__main__":
    # `python -m` looks in the current folder first, where a student may have a random.py of their own.
    if sys.path[0] == os.getcwd() != os.path.dirname(os.path.dirname(__file__)):  # noqa: PTH109, PTH120
        del sys.path[0]
    main()
