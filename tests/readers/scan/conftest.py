import pytest

from stackfactors.readers.scan.folder import read_scan


@pytest.fixture(scope="session")
def scan(root, vocabulary):
    """The shipped tables, as the parser reads them."""
    return read_scan(root, vocabulary)
