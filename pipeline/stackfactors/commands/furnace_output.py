"""What `stackfactors furnace` prints and draws."""

from pathlib import Path
from typing import Any

from stackfactors.commands.output import Format, print_frame, print_json, warn
from stackfactors.domain.errors import refuse
from stackfactors.domain.schema import rows_of
from stackfactors.domain.tables.furnace import POLLUTANTS
from stackfactors.estimates.furnace.health import CAUTION
from stackfactors.estimates.furnace.model import Result
from stackfactors.estimates.furnace.tables import headline, pages, sections
from stackfactors.estimates.furnace.what_if import Sweep, relative
from stackfactors.workspace.storage import write_files

_PLOTTED = {
    "hearth_temperature_F": "hearth temperature, °F",
    "burner_fuel_MMBtu_per_dry_ton": "burner fuel, MMBtu/dry ton",
    "afterburner_fuel_MMBtu_per_dry_ton": "afterburner fuel, MMBtu/dry ton",
    "stack_velocity_ft_per_s": "stack velocity, ft/s",
    "cancer_figure": "cancer figure (screening)",
    "toxicity_figure": "toxicity figure (screening)",
}


def print_result(result: Result, section: str | None, style: Format) -> None:
    if section or style is Format.csv:
        print_frame(sections(result)[section or "emissions"], style)
        if section in ("summary", "dispersion", "health"):
            _caution(style)
    elif style is Format.json:
        print_json(_as_json(result))
    else:
        for title, frame in pages(result).items():
            print(title)
            print_frame(frame, style)
            print()
        _caution(style)


def print_relative(result: Result, base: Result, style: Format) -> None:
    table = relative(result, base)
    if result.scenario.weather != base.scenario.weather:
        warn("the two scenarios have different weather, and each peak is for its own worst case.")
    if style is Format.json:
        print_json({**_as_json(result), "base": _as_json(base), "relative": rows_of(table)})
    else:
        if style is Format.table:  # 17 rows for each weather would bury the rest
            table = table[(table["pollutant"] == "") | (table["stability_class"] == "")]
        print_frame(table, style)
        _caution(style)


def print_sweep(sweep: Sweep, style: Format) -> None:
    """A terminal has no room for the 34 rates."""
    narrow = style is Format.table
    print_frame(sweep.table[[sweep.name, *_PLOTTED]] if narrow else sweep.table, style)
    _caution(style)


def write_plot(sweep: Sweep, path: Path) -> None:
    from stackfactors.review.estimates.sweep_plot import FORMATS, sweep_plot

    if (kind := path.suffix.lower().lstrip(".")) not in FORMATS:
        remedy = f"End the name with one of: {', '.join(f'.{name}' for name in FORMATS)}."
        raise refuse(path, "--plot", "this is no known kind of picture", remedy)
    titles = _PLOTTED | {f"{p} controlled_g_per_s": f"{p}, controlled g/s" for p in POLLUTANTS}
    write_files({path: sweep_plot(sweep.table, sweep.name, titles, kind)})


def _caution(style: Format) -> None:
    """Beside a table for people; out of the way of one for programs."""
    (print if style is Format.table else warn)(CAUTION)


def _as_json(result: Result) -> dict[str, Any]:
    tables = sections(result)
    del tables["summary"]
    return {
        **headline(result),
        "uncontrolled_g_per_s": result.uncontrolled_g_per_s,
        "controlled_g_per_s": result.controlled_g_per_s,
        "caution": CAUTION,
        "warnings": list(result.warnings.values()),
        "inputs": result.scenario.model_dump(),
        **{name: rows_of(frame) for name, frame in tables.items()},
    }
