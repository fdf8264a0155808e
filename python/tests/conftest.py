"""With --sage, the tests run in a session of Sage, and those of its values are added."""

import signal

import pytest

# A job in the background inherits an ignored SIGINT, and the tests of Ctrl-C would wait for ever.
if signal.getsignal(signal.SIGINT) == signal.SIG_IGN:
    signal.signal(signal.SIGINT, signal.default_int_handler)


def pytest_addoption(parser):
    parser.addoption("--sage", action="store_true", help="load Sage first")


def pytest_configure(config):
    config.addinivalue_line("filterwarnings", "error::puiseux.Note")
    if config.getoption("--sage"):
        import sage.all  # noqa: F401


def pytest_ignore_collect(collection_path, config):
    return True if collection_path.name.startswith("test_sage") and not config.getoption("--sage") else None


@pytest.fixture(scope="session")
def cache(tmp_path_factory):
    """For the class archive of the command, which must not go into the user's own cache."""
    return str(tmp_path_factory.mktemp("cache"))
