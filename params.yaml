# Thresholds and switches, checked on load. A key that is left out takes the value shipped here,
# but `dvc repro` needs every top-level key.
format: 1

# ap42: the written rules of EPA's background document. as-published: what EPA did in practice.
method: ap42
# test: each test weighs the same. facility: each plant is averaged first.
weighting: test

conversion:
  standard_temperature_C: 20
  normal_temperature_C: 0
  standard_pressure_kPa: 101.325
  oxygen_in_air_percent: 20.9

reports:
  # A question about a report that nobody has answered. warn: the run goes on. stop: it does not.
  open_questions: warn

# When a number becomes a doubt for the reviewer.
checks:
  unit_agreement_percent: 5   # one run printed in two units, beyond their rounding
  process_value_ratio: 5      # a run's process value against the other runs'
  far_from_factor_ratio: 100  # a new result against the existing factor, or a test against its sisters
  caution_ratio: 1.5          # a doubt that could move a factor this far is a caution; less, a note
  old_and_new_p: 0.05         # new tests differ from the old if Welch's test gives less than this

rating:
  min_runs: 2                 # fewer is a single run
  isokinetic_min_percent: 90
  isokinetic_max_percent: 110
  wide_spread_ratio: 10       # highest run over lowest; wider lowers a test one step
  non_detect_run_share: 0.5   # the part of its limit that a non-detect run counts as
  drop_high_non_detects: false  # true leaves such a run out if that is above every detected run

factors:
  # These count only where a factor has no other test.
  footnoted_conditions: [low CO, high THC]
  # Wet scrubbers alone do not remove these, so their outlet tests join `uncontrolled`.
  unscrubbed_pollutants: [nitrogen oxides, carbon monoxide]
  # Tests with no detected run: exclude, half_limit or censored_mle.
  non_detect_tests: exclude
  drop_outliers: false
  # false: the actions of raw/ap42/doubts.yaml become cautions, and every test counts as printed.
  apply_doubts: true
  # A year, such as 2000: earlier tests, and tests with no year, are left out. null: all count.
  tests_since: null
  # method ap42: the fewest plants for each letter. Section 3.5 gives no counts; these are ours.
  min_facilities: {A: 20, B: 10, C: 10, D: 3}
  # method as-published: the fewest tests for each letter, read off the letters that EPA gave.
  min_tests: {A: 20, B: 8, C: 5, D: 3}

uncertainty:
  future_tests: 3             # the prediction limit is for the mean of this many
  # How much plants usually differ, for the 95 % intervals. `stackfactors priors` fits these.
  # spread: the standard deviation of natural logs. weight: it counts like this many more plants.
  priors:
    particulate: {spread: 0.93, weight: 10}
    gas: {spread: 1.67, weight: 10}
    metal: {spread: 1.07, weight: 5}
    organic: {spread: 1.5, weight: 4}
    dioxin: {spread: 3.07, weight: 10}

regression:
  spare_points: 2             # a fit needs this many points more than it has coefficients

reconciliation:
  tolerance_percent: 1        # or one unit of the last printed digit
