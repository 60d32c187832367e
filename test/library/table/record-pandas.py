"""Writes pandas.json: seeded tables, and what pandas makes of them. Run it with a Python that has pandas and SciPy."""

import json
import pathlib

import numpy as np
import pandas as pd
import scipy.stats

random = np.random.default_rng(14)


def gaps(column, share):
    return pd.Series(column).mask(random.random(len(column)) < share)


def days(count, span):
    return pd.Timestamp("2023-12-28") + pd.to_timedelta(random.integers(0, span, count), unit="D")


def table(count, shops, name):
    return pd.DataFrame({
        "shop": gaps(random.choice(shops, count).astype(object), 0.1),
        "size": gaps(random.integers(-1, 3, count).astype(float), 0.1),
        name + "day": gaps(days(count, 40), 0.1),
        name + "x": gaps(random.normal(0, 50, count).round(2), 0.15),
        name + "id": np.arange(1.0, count + 1),
    })


def plain(frame):
    def entry(value):
        if pd.isna(value):
            return None
        return value.strftime("%Y-%m-%d") if isinstance(value, pd.Timestamp) else value

    return {str(name): [entry(value) for value in frame[name].tolist()] for name in frame}


A = table(60, ["North", "north", "Quay, east", "Étang", "10", "9"], "")
B = table(14, ["North", "Étang", "9", "West"], "b")
cases = {}

for keys, rising in [(["x"], [True]), (["shop"], [False]), (["shop", "day"], [True, False]), (["size", "shop", "x"], [False, True, True])]:
    directions = " ".join('"ascend"' if up else '"descend"' for up in rising)
    for place in ["first", "last"]:
        code = f'sortrows(A, {json.dumps(keys)}, [{directions}], "MissingPlacement", "{place}")(:, "id")'
        cases[code] = A.sort_values(keys, ascending=rising, na_position=place, kind="stable")[["id"]]

METHODS = {"mean": "mean", "sum": "sum", "min": "min", "max": "max", "median": "median", "numunique": "nunique"}
for keys in [["shop"], ["size", "shop"], ["day"]]:
    for keep in [True, False]:
        methods = METHODS if len(keys) > 1 or keys == ["day"] else {**METHODS, "std": "std", "var": "var"}
        figures = {f"{ours}_x": ("x", theirs) for ours, theirs in methods.items()}
        code = f'groupsummary(A, {json.dumps(keys)}, {json.dumps(list(methods))}, "x", "IncludeMissingGroups", {int(keep)})'
        grouped = A.groupby(keys, dropna=not keep).agg(GroupCount=("id", "size"), **figures).reset_index()
        cases[code] = grouped.sort_values(keys, kind="stable")

# In pandas a missing key matches another, and in MATLAB it does not, so those rows are dropped first.
for keys in [["shop"], ["shop", "size"]]:
    left, right = A.dropna(subset=keys), B.dropna(subset=keys)[keys + ["bday", "bid"]]
    sides = f'rmmissing(A, "DataVariables", {json.dumps(keys)}), rmmissing(B(:, {json.dumps(keys + ["bday", "bid"])}), "DataVariables", {json.dumps(keys)})'
    for how, kind in [("inner", None), ("left", "left"), ("right", "right"), ("outer", "full")]:
        code = f'outerjoin({sides}, "MergeKeys", true, "Type", "{kind}")' if kind else f"innerjoin({sides})"
        merged = left.merge(right, on=keys, how=how).sort_values(keys + ["id", "bid"])
        shown = keys + ["id", "bday", "bid"]
        cases[f"{code}(:, {json.dumps(shown)})"] = merged[shown]

cases['unique(rmmissing(A(:, ["shop", "size"])))'] = A[["shop", "size"]].dropna().drop_duplicates().sort_values(["shop", "size"])
complete = A.dropna()
wide = complete.pivot_table(index="size", columns="shop", values="x", aggfunc="mean").reset_index()
cases['sortrows(unstack(rmmissing(A)(:, ["size", "shop", "x"]), "x", "shop", "AggregationFunction", @mean, "VariableNamingRule", "preserve"))'] = wide
counts = pd.crosstab(A["size"], A["shop"])
cases["array2table(crosstab(A.size, A.shop))"] = counts
chi2, p = scipy.stats.chi2_contingency(counts)[:2]
cases["[~, chi2, p] = crosstab(A.size, A.shop);\ntable(chi2, p)"] = pd.DataFrame({"chi2": [chi2], "p": [p]})

record = {"pandas": pd.__version__, "A": plain(A), "B": plain(B), "cases": {code: plain(frame) for code, frame in cases.items()}}
pathlib.Path(__file__).with_name("pandas.json").write_text(json.dumps(record, ensure_ascii=False) + "\n")
