# Generated from the stages' declarations; `stackfactors upgrade` brings it up to date.
# The stamp stage records what DVC cannot see: the installed code, and linked folders in raw/.
stages:
  stamp:
    cmd: stackfactors stage stamp
    always_changed: true
    outs:
    - build/drafts/installed.json: &kept
        cache: false
        persist: true
    - build/drafts/inputs.json: *kept
  extract:
    cmd: stackfactors stage extract
    deps: [build/drafts/installed.json, build/drafts/inputs.json, raw/vocabulary,
      raw/ap42, raw/ap42/references.csv, raw/ap42/part_ratings.csv, raw/reports, raw]
    params: [format, conversion, checks, rating, reports]
    outs:
    - build/drafts/scan_tables.csv: *kept
    - build/drafts/scan_records.csv: *kept
    - build/drafts/published.csv: *kept
    - build/drafts/size_points.csv: *kept
    - build/drafts/doubts.csv: *kept
    - build/drafts/evidence.csv: *kept
    - build/drafts/part_ratings.csv: *kept
    - build/drafts/report_runs.csv: *kept
    - build/drafts/compiled_tests.csv: *kept
    - build/drafts/findings_extract.csv: *kept
    - build/receipts/extract.json: *kept
  curate:
    cmd: stackfactors stage curate
    deps: [build/drafts/installed.json, raw/vocabulary, raw/sources.yaml, raw/niessen/relationships.csv,
      raw/niessen/furnace_constants.csv, raw/niessen/potencies.csv, raw/niessen/dispersion.csv,
      raw/npi, raw/refuse, build/drafts/published.csv]
    params: [format, checks, factors, reconciliation, conversion]
    outs:
    - build/drafts/sources.csv: *kept
    - build/drafts/pollutants.csv: *kept
    - build/drafts/devices.csv: *kept
    - build/drafts/furnaces.csv: *kept
    - build/drafts/relationships.csv: *kept
    - build/drafts/furnace_constants.csv: *kept
    - build/drafts/furnace_potencies.csv: *kept
    - build/drafts/furnace_dispersion.csv: *kept
    - build/drafts/inventory_factors.csv: *kept
    - build/drafts/inventory_efficiencies.csv: *kept
    - build/drafts/inventory_constants.csv: *kept
    - build/drafts/inventory_names.csv: *kept
    - build/drafts/findings_curate.csv: *kept
    - build/receipts/curate.json: *kept
  validate:
    cmd: stackfactors stage validate
    deps: [build/drafts/installed.json, build/drafts/scan_tables.csv, build/drafts/scan_records.csv,
      build/drafts/published.csv, build/drafts/size_points.csv, build/drafts/doubts.csv,
      build/drafts/evidence.csv, build/drafts/part_ratings.csv, build/drafts/report_runs.csv,
      build/drafts/compiled_tests.csv, build/drafts/sources.csv, build/drafts/pollutants.csv,
      build/drafts/devices.csv, build/drafts/furnaces.csv, build/drafts/relationships.csv,
      build/drafts/furnace_constants.csv, build/drafts/furnace_potencies.csv, build/drafts/furnace_dispersion.csv,
      build/drafts/inventory_factors.csv, build/drafts/inventory_efficiencies.csv,
      build/drafts/inventory_constants.csv, build/drafts/inventory_names.csv, raw/vocabulary]
    params: [format, factors]
    outs:
    - curated/published.csv: *kept
    - curated/size_points.csv: *kept
    - curated/doubts.csv: *kept
    - curated/sources.csv: *kept
    - curated/pollutants.csv: *kept
    - curated/devices.csv: *kept
    - curated/furnaces.csv: *kept
    - curated/furnace_constants.csv: *kept
    - curated/furnace_potencies.csv: *kept
    - curated/furnace_dispersion.csv: *kept
    - curated/inventory_factors.csv: *kept
    - curated/inventory_efficiencies.csv: *kept
    - curated/inventory_constants.csv: *kept
    - curated/inventory_names.csv: *kept
    - build/drafts/validation.json: *kept
    - build/drafts/findings_validate.csv: *kept
    - build/receipts/validate.json: *kept
  rate:
    cmd: stackfactors stage rate
    deps: [build/drafts/installed.json, build/drafts/validation.json, build/drafts/evidence.csv,
      build/drafts/part_ratings.csv, build/drafts/report_runs.csv]
    params: [format, rating, factors]
    outs:
    - curated/references.csv: *kept
    - build/drafts/findings_rate.csv: *kept
    - build/receipts/rate.json: *kept
  average:
    cmd: stackfactors stage average
    deps: [build/drafts/installed.json, curated/references.csv, build/drafts/evidence.csv,
      build/drafts/part_ratings.csv, curated/pollutants.csv, build/drafts/scan_records.csv,
      build/drafts/report_runs.csv, build/drafts/compiled_tests.csv]
    params: [format, rating]
    outs:
    - curated/records.csv: *kept
    - curated/runs.csv: *kept
    - build/drafts/findings_average.csv: *kept
    - build/receipts/average.json: *kept
  derive:
    cmd: stackfactors stage derive
    deps: [build/drafts/installed.json, curated/records.csv, curated/references.csv,
      curated/runs.csv, curated/published.csv, curated/size_points.csv, curated/doubts.csv,
      build/drafts/findings_extract.csv, build/drafts/findings_rate.csv, build/drafts/findings_average.csv,
      raw/vocabulary]
    params: [format, method, weighting, conversion, checks, rating, factors, uncertainty,
      regression, reconciliation, reports]
    outs:
    - curated/factors.csv: *kept
    - curated/lineage.csv: *kept
    - curated/size_factors.csv: *kept
    - curated/metal_bases.csv: *kept
    - curated/efficiencies.csv: *kept
    - curated/parameters.csv: *kept
    - build/drafts/findings_derive.csv: *kept
    - build/receipts/derive.json: *kept
  regress:
    cmd: stackfactors stage regress
    deps: [build/drafts/installed.json, build/drafts/relationships.csv, curated/records.csv,
      curated/references.csv, curated/runs.csv, curated/doubts.csv, raw/vocabulary]
    params: [format, regression, method, factors]
    outs:
    - curated/regressions.csv: *kept
    - curated/regression_points.csv: *kept
    - curated/regression_left_out.csv: *kept
    - curated/regression_plants.csv: *kept
    - curated/regression_forms.csv: *kept
    - build/drafts/findings_regress.csv: *kept
    - build/receipts/regress.json: *kept
  reconcile:
    cmd: stackfactors stage reconcile
    deps: [build/drafts/installed.json, curated/records.csv, curated/references.csv,
      build/drafts/scan_records.csv, curated/published.csv, curated/factors.csv, curated/regressions.csv,
      build/drafts/findings_extract.csv, build/drafts/findings_curate.csv, build/drafts/findings_validate.csv,
      build/drafts/findings_rate.csv, build/drafts/findings_average.csv, build/drafts/findings_derive.csv,
      build/drafts/findings_regress.csv, raw/vocabulary]
    params: [format, reconciliation, factors]
    outs:
    - curated/reconciliation.csv: *kept
    - curated/findings.csv: *kept
    - build/receipts/reconcile.json: *kept
    metrics:
    - curated/metrics.json: *kept
  publish:
    cmd: stackfactors stage publish
    deps: [build/drafts/installed.json, curated/references.csv, curated/runs.csv,
      curated/records.csv, curated/factors.csv, curated/lineage.csv, curated/size_factors.csv,
      curated/metal_bases.csv, curated/efficiencies.csv, curated/parameters.csv, curated/published.csv,
      curated/size_points.csv, curated/reconciliation.csv, curated/regressions.csv,
      curated/regression_points.csv, curated/regression_left_out.csv, curated/regression_plants.csv,
      curated/regression_forms.csv, curated/findings.csv, curated/doubts.csv, curated/pollutants.csv,
      curated/devices.csv, curated/furnaces.csv, curated/inventory_factors.csv, curated/inventory_efficiencies.csv,
      curated/inventory_constants.csv, curated/inventory_names.csv, curated/furnace_constants.csv,
      curated/furnace_potencies.csv, curated/furnace_dispersion.csv, curated/sources.csv,
      build/drafts/inputs.json, build/receipts/extract.json, build/receipts/curate.json,
      build/receipts/validate.json, build/receipts/rate.json, build/receipts/average.json,
      build/receipts/derive.json, build/receipts/regress.json, build/receipts/reconcile.json]
    params: [format]
    outs:
    - build/report.html: *kept
    - curated/datapackage.json: *kept
    - curated/webfire.csv: *kept
    - curated/table-4-56.md: *kept
    - curated/table-4-57.md: *kept
    - curated/table-4-58.md: *kept
    - build/plots/regressions.json: *kept
    - build/plots/regressions.vl.json: *kept
    - build/plots/published.json: *kept
    - build/plots/published.vl.json: *kept
    - build/receipts/publish.json: *kept
    - curated/provenance.json: *kept
plots:
- regressions:
    template: build/plots/regressions.vl.json
    x: x
    y:
      build/plots/regressions.json: y
    title: 'Regressions: our points and curves, and Niessen''s'
- derived_against_published:
    template: build/plots/published.vl.json
    x: published
    y:
      build/plots/published.json: derived
    title: Derived factors against published ones
