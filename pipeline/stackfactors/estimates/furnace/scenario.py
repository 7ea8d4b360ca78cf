"""What a user says about a furnace. Each name carries its unit."""

from typing import Annotated, Any, Literal

from pydantic import BeforeValidator, Field

from stackfactors.domain.model import Model
from stackfactors.domain.tables.furnace import STABILITY_CLASSES

HOTTEST_F = 2780  # where the heat capacities end


def _spelt(*choices: str, **synonyms: str) -> BeforeValidator:
    """Takes a choice in any letter case."""
    known = {choice.casefold(): choice for choice in choices} | synonyms
    return BeforeValidator(lambda text: known.get(str(text).strip().casefold(), text))


def _listed(value: Any) -> Any:
    return value if isinstance(value, list | tuple) else [value]


Percent = Annotated[float, Field(ge=0, le=100)]
Content = Annotated[float, Field(ge=0, le=1e6)]
ExcessAir = Annotated[float, Field(ge=0, le=1000)]
HotGas = Annotated[float, Field(ge=212, le=HOTTEST_F)]
Length = Annotated[float, Field(ge=1, le=2000)]
StabilityClass = Annotated[
    Literal["A", "B", "C", "D", "E", "F"],
    _spelt(*STABILITY_CLASSES, **dict(zip("123456", STABILITY_CLASSES, strict=True))),
]


class Metals(Model):
    arsenic: Content
    beryllium: Content
    cadmium: Content
    chromium: Content
    copper: Content
    lead: Content
    mercury: Content
    nickel: Content
    zinc: Content


class Sludge(Model):
    wet_feed_lb_per_h: float = Field(ge=1, le=1e6)
    solids_percent: float = Field(ge=1, le=100)
    volatile_percent_of_dry: float = Field(gt=0, le=99)
    heating_value_Btu_per_lb_volatile: float = Field(gt=0, le=25_000)
    nitrogen_percent_of_dry: Percent
    sulfur_percent_of_dry: Percent
    # A typical analysis; docs/how-to/furnace.md gives its origin. Oxygen is the rest.
    carbon_percent_of_volatile: float = Field(default=53, gt=0, le=100)
    hydrogen_percent_of_volatile: Percent = 8.3
    temperature_F: float = Field(default=60, ge=32, le=212)
    metals_mg_per_kg_dry: Metals


class Furnace(Model):
    excess_air_percent: ExcessAir
    top_hearth_temperature_F: HotGas
    hearth_solids_percent: float = Field(default=47, ge=1, le=100)
    ash_temperature_F: float = Field(default=350, ge=32, le=HOTTEST_F)
    heat_loss_percent: float = Field(default=0, ge=0, le=50)


class Fuel(Model):
    kind: Annotated[Literal["gas", "oil"], _spelt("gas", "oil")] = "gas"
    excess_air_percent: ExcessAir = 20


class Afterburner(Model):
    temperature_F: HotGas


class Boiler(Model):
    exit_temperature_F: HotGas


class Scrubber(Model):
    dust_efficiency_percent: Percent


class Precipitator(Model):
    fields: int = Field(ge=1, le=10)


class Subcooler(Model):
    exit_temperature_F: float = Field(ge=33, le=212)


class Reheat(Model):
    method: Annotated[Literal["steam", "fuel", "hot air"], _spelt("steam", "fuel", "hot air")]
    temperature_F: float = Field(ge=33, le=HOTTEST_F)  # of the gas; for hot air, of the air
    air_acfm: float | None = Field(default=None, ge=0, le=1e7)


class Stack(Model):
    height_ft: Length
    diameter_ft: float = Field(ge=0.1, le=100)


class Building(Model):
    height_ft: Length
    length_ft: Length
    width_ft: Length


class Weather(Model):
    ambient_temperature_F: float = Field(default=60, ge=-60, le=140)
    stability_classes: Annotated[
        tuple[StabilityClass, ...], BeforeValidator(_listed), Field(min_length=1)
    ] = ("A", "B", "C", "D", "E", "F")
    wind_speeds_m_per_s: Annotated[
        tuple[Annotated[float, Field(ge=1, le=30)], ...],
        BeforeValidator(_listed),
        Field(min_length=1, max_length=300),
    ] = (1, 2, 4, 6, 8, 10, 15, 20, 25, 30)


class Health(Model):
    hexavalent_percent_of_chromium: Percent = 1
    tcdd_percent_of_dioxins: Percent = 1.5


class Relationships(Model):
    coefficients: Annotated[Literal["published", "refitted"], _spelt("published", "refitted")] = (
        "published"
    )
    carbon_monoxide: Annotated[Literal["flow", "temperature"], _spelt("flow", "temperature")] = (
        "flow"
    )
    nitrogen_oxides: Annotated[Literal["temperature", "mean"], _spelt("temperature", "mean")] = (
        "temperature"
    )


class Measured(Model):
    """Readings that take the place of the model's own values in the relationships."""

    hearth_temperature_F: HotGas | None = None
    carbon_monoxide_ppm_at_7_percent_O2: float | None = Field(default=None, gt=0, le=100_000)


class Scenario(Model):
    """A section that is left out is equipment that the plant does not have."""

    sludge: Sludge
    furnace: Furnace
    fuel: Fuel = Fuel()
    afterburner: Afterburner | None = None
    boiler: Boiler | None = None
    scrubber: Scrubber | None = None
    esp: Precipitator | None = None
    subcooler: Subcooler | None = None
    secondary_afterburner: Afterburner | None = None
    reheat: Reheat | None = None
    stack: Stack
    building: Building | None = None
    weather: Weather = Weather()
    health: Health = Health()
    relationships: Relationships = Relationships()
    measured: Measured = Measured()
    ap42_control: str | None = None
