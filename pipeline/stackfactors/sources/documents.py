"""raw/sources.yaml: the title, publisher and checksum of each source document."""

from pydantic import Field

from stackfactors.domain.model import Model
from stackfactors.domain.tables.documents import DOCUMENTS
from stackfactors.readers.formats.yaml_file import read_model
from stackfactors.sources.source import Reading, Source
from stackfactors.workspace.folder import Workspace

FILE = "raw/sources.yaml"


class Document(Model):
    id: str
    title: str
    publisher: str
    sha256: str = Field(default="", pattern="^[0-9a-f]{64}$")


class Documents(Model):
    sources: list[Document]


def read(workspace: Workspace) -> Reading:
    listed = read_model(workspace.root / FILE, FILE, Documents).sources
    return Reading({DOCUMENTS: DOCUMENTS.frame(document.model_dump() for document in listed)})


SOURCE = Source(read, (FILE,), (DOCUMENTS,))
