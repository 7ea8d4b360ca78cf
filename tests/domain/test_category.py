import pandas as pd
import pytest
from pydantic import ValidationError

from stackfactors.domain.category import SLUDGE, Category, category_of
from stackfactors.domain.params import Params


@pytest.mark.parametrize(
    "category", [SLUDGE, Category(name="Hot Mix Asphalt", activity="HMA produced")]
)
def test_the_curated_parameters_give_the_category_back(category):
    parameters = pd.DataFrame(Params(category=category).settings())
    assert category_of({"parameters": parameters}) == category


@pytest.mark.parametrize(
    ("activity", "dry", "material"),
    [
        ("glass produced", False, "glass produced"),
        ("oven-dry wood burned", True, "wood burned"),
        ("dry-process clinker", False, "dry-process clinker"),
    ],
)
def test_only_an_activity_that_says_dry_needs_a_dry_basis(activity, dry, material):
    category = Category(name="any", activity=activity)
    assert (category.dry_basis, category.material) == (dry, material)


@pytest.mark.parametrize("activity", ["heat input", "MMBtu", "gallons of oil", "MWh generated"])
def test_an_activity_that_is_no_mass_is_refused(activity):
    with pytest.raises(ValidationError, match="only a mass of feed, fuel or product"):
        Category(name="boilers", activity=activity)
