"""PM10 and PM2.5: the plant's particulate, times the share that size tests found below each cut."""

from dataclasses import replace
from statistics import fmean

from stackfactors.domain.schema import Row
from stackfactors.domain.vocabulary import UNCONTROLLED
from stackfactors.domain.wording import plural
from stackfactors.estimates.inventory.case import Case
from stackfactors.estimates.inventory.lines import DUST, Line, Lines

CUTS_UM = {"PM10": 10.0, "PM2.5": 2.5}
_ROUNDING = 1.001


def share_of(case: Case, dust: Line | None, furnace: str, control: str, name: str) -> Line | None:
    """The part of `dust` that is `name`. A share, unlike a mass, cannot exceed its total."""
    trains: dict[str, list[Row]] = {}
    for row in case.library.sizes.get((furnace, CUTS_UM[name]), []):
        if row["control"] == control or _is_part(row["control"], control):
            trains.setdefault(row["control"], []).append(row)
    if not (trains and dust and dust.known):
        return None
    shares = {train: fmean(row["percent_below"] for row in rows) for train, rows in trains.items()}
    tested = control if control in shares else max(shares, key=lambda train: shares[train])
    tests = trains[tested]
    line = replace(
        dust.times(shares[tested] / 100),
        method=f"{shares[tested]:.3g} % of {DUST}",
        rating=dust.rating and max(dust.rating, *(row["rating"] for row in tests)),
    ).adding(source=f"size_factors.csv ({plural(len(tests), 'test')}, {tested})")
    if tested == control:
        return line
    return line.adding(
        warning=f"no sizes were measured after {control}, so the share after {tested} is used; "
        "more devices leave a finer dust, so the true share may be higher"
    )


def above_their_whole(lines: Lines) -> Lines:
    """Each size that exceeds a coarser one, with a warning. Different tests can give that."""
    doubted = {}
    for part, whole in (("PM2.5", "PM10"), ("PM10", DUST)):
        if part in lines and whole in lines and lines[part].kg > lines[whole].kg * _ROUNDING:
            warning = f"it is part of {whole}, yet is estimated above it; check what each rests on"
            doubted[part] = lines[part].adding(warning=warning)
    return doubted


def _is_part(train: str, whole: str) -> bool:
    return train != UNCONTROLLED and set(train.split("/")) <= set(whole.split("/"))
