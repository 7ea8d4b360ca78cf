"""Whether a new result is believable beside the factor that we already have."""


def far_from_factor(value: float, factor: float, ratio: float, which: str) -> str | None:
    """A warning if the two, in kg/Mg, are `ratio` or more times apart. `which` is the factor."""
    if not (value > 0 and factor > 0) or max(value / factor, factor / value) < ratio:
        return None
    times, side = (value / factor, "above") if value > factor else (factor / value, "below")
    return (
        f"{value:.3g} kg/Mg is {times:,.0f} times {side} {which}, "
        f"{factor:.3g} kg/Mg; check its unit, flow and feed rate"
    )
