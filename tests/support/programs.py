"""System programs that some tests need."""

import os
import shutil

import pytest


def unavailable(reason):
    """Skips on a user's machine, and fails where CI=true: there, nothing may go untested."""
    if os.environ.get("CI") == "true":
        pytest.fail(reason)
    pytest.skip(reason)


def require(program):
    """The path of a program."""
    return shutil.which(program) or unavailable(f"{program} is not installed")
