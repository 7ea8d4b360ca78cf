"""Our outlier tests against published data: known_statistics.py FOLDER.

FOLDER holds rosner1983.csv (column `value`) and dixon_critical_values.csv.
"""

import sys
from pathlib import Path

import pandas as pd

from stackfactors.methods.statistics.outliers import DIXON_CRITICAL, rosner

if __name__ == "__main__":
    folder = Path(sys.argv[1])
    values = pd.read_csv(folder / "rosner1983.csv")["value"].tolist()
    print("Rosner's outliers:", [values[suspect.position] for suspect in rosner(values, 10)])
    table = pd.read_csv(folder / "dixon_critical_values.csv")
    published = table.set_index(["statistic", "n", "alpha_one_sided"])["critical_value"]
    names = {
        n: "r10" if n < 8 else "r11" if n < 11 else "r21" if n < 14 else "r22" for n in range(25)
    }
    same = sum(published[names[n], n, 0.025] == value for n, value in DIXON_CRITICAL.items())
    print(f"Dixon's critical values that agree: {same} of {len(DIXON_CRITICAL)}")
