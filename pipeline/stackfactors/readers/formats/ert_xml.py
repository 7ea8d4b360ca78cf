"""The XML that EPA's Electronic Reporting Tool (ERT) exports: a database, row by row.

Filings hold names, addresses and phone numbers, and not always where one expects them. So only the
columns that are listed here are ever loaded.
"""

import io
import re
from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path
from xml.etree.ElementTree import Element, ParseError

from defusedxml import DefusedXmlException
from defusedxml.ElementTree import iterparse

from stackfactors.domain import limits
from stackfactors.domain.cells import Cell, Grid
from stackfactors.domain.errors import refuse
from stackfactors.readers.formats.text import read_text

NOT_A_FILING = "not_a_filing"
_RUN = "Location Method RunNumber"
_ACTIVITY = "SCC MEASURE MATERIAL ACTION"
_BOTTLES = " ".join(f"Impinit{n} Impfin{n}" for n in range(1, 7))
COLUMNS = {
    "tblTestPlan": "FacName SCC",
    "qryEFFacility": "Facility FacSCC",
    "tblLocation": "Location InletOutlet DuctDiam DuctLength DuctWidth",
    "qryEFLocation": "Location DuctDiameter",
    "qryEFControls": "Location ControlCode APCDName",
    "tblAPCDParams": "Location APCDName",
    "qryEFEmis": f"{_RUN} PollName EmissionValue EmissionUnit",
    "qryEFFactor": f"{_RUN} RunDate PollName CAS_Number ProcessRunNumber EF POLL_UNIT {_ACTIVITY}",
    "qryEFMass": f"{_RUN} PollName MassA MassB MassUnits Flag",
    "tblRunLab": f"{_RUN} Compound Mass Units Flag",
    "qryEFCalcs": f"{_RUN} ts qaw",
    "tblRunHeader": f"{_RUN} RunDate ProcRunID Exclude PbHDR PgHDR VlcHDR YHDR CpHDR DnHDR"
    " PercO2HDR PercCO2HDR InitDGM FinalDGM LeakRtMid LeakRtPost PitotCkPost tstdHDR PstdHDR"
    f" {_BOTTLES} Silicainit Silicafin",
    "tblRunPoints": f"{_RUN} BeginTime EndTime GasMeter Velocity OrificePresActual StackTemp"
    " DryGasInlet DryGasOutlet",
    "tblRunDataITM": "Location Method Run RunDate ProcRunID Exclude Qsd MoisturePerc PercO2 PercCO2"
    " Cavg CavgUnits Cgas CgasUnits CalPreZRV CalPostZRV CalPreHRV CalPostHRV CalPreHCylID"
    " CalPostHCylID",
    "tblCylInv": "CylID CertValue",
    "tblMethodParams": "Location TestMethod TargetPoll CAS",
    "qryEFProcessParams": "ProcessRunNumber Process_Parameter Process_Parameter_Rate"
    f" Process_Parameter_Value {_ACTIVITY}",
    "tblProcessParams": f"ProcessParamID Name UOM {_ACTIVITY}",
    "tblProcessRunData": "ProcessParamID Run Value",
    "apptblQAQs": "QID Question",
    "tblQAQAns": "QID Answer",
}
# A tag's letter case varies between tables and between versions of ERT.
_TABLES = {table.lower(): table for table in COLUMNS}
_MAX_DEPTH = 12  # a filing has 3 levels, and a schema inside it has about 10
_AGAIN = "Export it from ERT again, or download it again."


def read_filing(path: Path, name: str) -> list[Grid]:
    """A grid for each table, under a row of column names. "qryEFEmis 3" is the third qryEFEmis."""
    tables: dict[str, list[list[Cell]]] = defaultdict(list)
    for element in _rows(read_text(path, name), name):
        if table := _TABLES.get(_tag(element)):
            texts = {_tag(child): " ".join((child.text or "").split()) for child in element}
            row = f"{table} {len(tables[table]) + 1}"
            columns = COLUMNS[table].split()
            tables[table].append([Cell(texts.get(c.lower(), ""), f"{row}, {c}") for c in columns])
            if len(tables[table]) > limits.MAX_ROWS:
                cause = f"there are more than {limits.MAX_ROWS:,} rows"
                raise refuse(name, table, cause, "Check that it is one test's filing.")
    if not tables:
        raise _other_xml(name)
    return [
        Grid(name, table, [[Cell(c, f"{table}, {c}") for c in COLUMNS[table].split()], *rows])
        for table, rows in tables.items()
    ]


def _rows(text: str, name: str) -> Iterator[Element]:
    depth = 0
    try:
        for event, element in iterparse(
            io.StringIO(text.lstrip()), ("start", "end"), forbid_dtd=True
        ):
            depth += 1 if event == "start" else -1
            if depth > _MAX_DEPTH:
                cause = f"its elements are nested more than {_MAX_DEPTH} deep, as no filing's are"
                raise refuse(name, "", cause, _AGAIN)
            if event == "start" and depth == 1 and _tag(element) != "dataroot":
                raise _other_xml(name)
            if event == "end" and depth == 1:
                yield element
                element.clear()
    except DefusedXmlException:
        cause = "it declares a DOCTYPE or entities, which could pull in other files"
        raise refuse(name, "", cause, f"ERT writes none. {_AGAIN}") from None
    except ParseError as error:
        cause = f"the XML is damaged or cut short: {re.sub(r': line .*', '', str(error))}"
        raise refuse(name, f"line {error.position[0]}", cause, _AGAIN) from None


def _tag(element: Element) -> str:
    return element.tag.rpartition("}")[2].lower()


def _other_xml(name: str) -> Exception:
    cause = "no table of EPA's Electronic Reporting Tool (ERT) is in this XML file"
    remedy = "Give the XML of an ERT submission, or the results as CSV, Excel or PDF."
    return refuse(name, "", cause, remedy, NOT_A_FILING)
