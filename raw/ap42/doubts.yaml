# What is wrong with records that were read correctly. docs/method/doubts.md explains the keys.
# The entries are model-labelled from EPA's background document; the test reports were not available.
# An entry never holds a new value, and one that no longer fits the tables stops the run.
doubts:
  # Tests that count twice

  - id: 98-repeats-5
    action: exclude
    inferred: true
    doubt: Reference 98 repeats the particulate and gas tests of reference 5 at 2.2 times their value.
    evidence: >-
      Both cover three multiple hearths and a fluidized bed, and two of the authors of 98 wrote
      reference 83, which EPA rejects as a duplicate of 5. Of the 15 values, 11 are 2.19 to 2.23 times
      those of 5. Against 5r, 51/23.1, 18.6/8.34, 3.90/1.77, 1.27/0.580 and 0.46/0.207. Against 5q,
      0.25/0.114, 0.76/0.347 and 0.06/0.027. Against the mean of 5o and 5p, 211/95.7, 21.1/9.54 and
      0.60/0.269. The other four are 1.6 to 3.0 times. A kilogram is 2.205 pounds, so it looks like a
      slip of unit. We keep 5 because it is the test report itself.
    records:
      - {reference: 98, pollutant: [particulate matter, sulfur dioxide, sulfuric acid]}

  - id: 98-other-values
    action: caution
    inferred: true
    doubt: >-
      Reference 98 seems to repeat reference 5 with a slip between kilograms and pounds, so its
      values may be 2.2 times off.
    evidence: >-
      Its particulate and gas values are 2.2 times those of reference 5 (see 98-repeats-5). Its metals
      may be off the other way: after the cyclone, 5r has 3.86/1.72 = 2.24 times its chromium and
      37/16 = 2.31 times its lead. Section 4.1.37 also gives its plants impingement scrubbers where the
      tables say venturi/impingement.
    records:
      - {reference: 98, group: [metal, organic]}
      - {reference: 98, pollutant: nitrogen oxides}

  - id: 90-repeats-39
    action: exclude
    keep_efficiency: true
    inferred: true
    doubt: References 39 and 90 seem to be two reports of one test, so its inlets count once, as 39.
    evidence: >-
      Both are Radian's trial of a precipitator beside the scrubber of a multiple hearth (sections 4.1.18
      and 4.1.31). In g/Mg, the inlets of 39 and 90 are 14.7 and 14 for arsenic, 16.5 and 16.3 for
      chromium, 47 and 50 for lead, and 5.4 and 5.5 for nickel. Three of the four scrubber outlets
      agree within 10 % too. We keep 39 because it is the later report and has the better rating.
    records:
      - {reference: 90, location: inlet, pollutant: [arsenic, chromium, lead, nickel]}

  - id: 39-train
    action: caution
    inferred: true
    doubt: >-
      Reference 39 seems to be the same test as reference 90, which EPA lists under
      venturi/impingement with no cyclone.
    evidence: >-
      See 90-repeats-39. In g/Mg, the scrubber outlets of 39 and 90 are 0.849 and 0.906 for arsenic,
      11.2 and 10.4 for chromium, 11 and 17 for lead, and 4.51 and 4.95 for nickel. Each stands in one
      factor only, so neither is left out.
    records:
      - {reference: 39, location: outlet}

  - id: 98-inlet-is-106
    action: exclude
    inferred: true
    doubt: This chromium inlet is that of reference 106, printed again beside reference 98.
    evidence: >-
      Section 4.1.37 says that only the outlet of 98's fluidized bed was reported, and the last row of
      Table 4-39 has the same 32.3 g/Mg for 106.
    records:
      - {reference: 98, pollutant: chromium, furnace: fluidized bed, location: inlet, value: 32.3}

  # Samples that were not what their column says

  - id: 91-slipstream-inlets
    action: exclude
    keep_efficiency: true
    inferred: true
    doubt: >-
      The inlet of reference 91's fabric filter seems to be a slipstream, with about 1/40 of the
      furnace's gas.
    evidence: >-
      Section 4.1.18 says that the baghouse trial of reference 40 took a slipstream. We take reference 91
      for the same trial, as both are Radian's, and section 4.1.31 calls its filter a pilot unit beside
      the scrubber. For 21 pollutants, reference 91 has an inlet at both devices, and the median ratio is
      1 to 40: particulate 0.20 and 6.50 kg/Mg, iron 13.4 and 622 g/Mg, zinc 1.54 and 53.4 g/Mg. The flow
      of the slipstream was probably divided by the whole feed. That cancels in the filter's efficiency.
    records:
      - {reference: 91, control: fabric filter, location: inlet}

  - id: 91-slipstream-outlets
    action: caution
    inferred: true
    doubt: >-
      The fabric filter of reference 91 seems to have stood on a slipstream, so the factor is probably
      about 40 times too low.
    evidence: >-
      Section 4.1.18 says that the baghouse trial took a slipstream. For 21 pollutants, the filter's inlet
      is about 1/40 of the same furnace's inlet at the scrubber (see 91-slipstream-inlets), and the
      outlets were sampled in the same stream. EPA tested no other fabric filter, so its published
      cadmium factor must come from this one too.
    records:
      - {reference: 91, control: fabric filter, location: outlet}
    published:
      - {pollutant: cadmium, control: fabric filter}

  - id: 90-pilot-precipitator
    action: caution
    severity: note
    inferred: true
    doubt: >-
      The precipitator of reference 90 was a wet pilot unit on a slipstream. Only the lead table calls
      it wet.
    evidence: >-
      Sections 4.1.18 and 4.1.31. Its rows have the same inlet as the scrubber's rows, so these values
      do seem to have been scaled to the whole furnace.
    records:
      - {reference: 90, control: [ESP, WESP], location: outlet}

  - id: 102-inlets-are-outlets
    action: exclude
    doubt: These inlets of a wet ESP were sampled after the scrubbers, so they are not uncontrolled.
    evidence: >-
      Section 4.1.40 says that reference 102 was sampled at the exit of the scrubbers and after the wet
      ESP. The copper row is printed as reference 92, but is 102's (see 102-copper-train).
    records:
      - {reference: 102, control: venturi/WESP, location: inlet}
      - {reference: 92, pollutant: copper, location: inlet, value: 0.42}

  - id: zero-is-not-detected
    action: non_detect
    inferred: true
    doubt: A printed zero is no measurement. The pollutant was probably not detected.
    evidence: >-
      No method can measure zero, and the tables have no mark for a result below the detection limit.
      EPA itself published no factor from the naphthalene test.
    records:
      - {reference: 88, pollutant: naphthalene, location: outlet, value: 0}
      - {reference: 91, pollutant: gold, control: venturi/impingement, location: outlet, value: 0}

  # Values that cannot be right

  - id: 87-lead
    action: exclude
    inferred: true
    doubt: Reference 87's lead of 0.46 kg/Mg is probably in g/Mg.
    evidence: >-
      It is 15 times the only inlet test of a fluidized bed (0.03 kg/Mg), 92 times the next highest
      test after this train (0.005), and more than all the particulate after it (0.09 to 0.43). The same
      report has 0.028 g/Mg of arsenic, 0.71 of chromium and 6 of nickel, and lead is the only metal
      whose table is in kg/Mg.
    records:
      - {reference: 87, pollutant: lead, value: 0.46}

  - id: 27-hydrogen-chloride
    action: exclude
    doubt: EPA prints a D beside reference 27's hydrogen chloride, and left it out of its own factor.
    evidence: >-
      Section 4.1.12 rates the report B, but Table 4-8 prints D, and EPA's factor of 0.01 kg/Mg is the
      0.014 of reference 26 alone. As a B, it makes the factor (0.014 + 0.910) / 2 = 0.462, which is 46
      times EPA's. The other four tests of hydrogen chloride are 0.01 to 0.055 kg/Mg.
    records:
      - {reference: 27, pollutant: hydrogen chloride, value: 0.910}

  - id: 27-sulfuric-acid
    action: caution
    doubt: EPA prints a D beside this test of reference 27, and published no factor from it.
    evidence: >-
      It shares its row of Table 4-8 with the hydrogen chloride of 27-hydrogen-chloride. At 1.15 kg/Mg
      it is above every other outlet test (0.027 to 0.46).
    records:
      - {reference: 27, pollutant: sulfuric acid, value: 1.15}

  - id: 106-semivolatiles
    action: caution
    inferred: true
    doubt: Reference 106's four semivolatile compounds may be in mg/Mg, and so 1,000 times too high.
    evidence: >-
      They are 67 to 239 g/Mg, which is 300 to 1,900 times the median of the other reports. The same
      furnace has 0.03 to 1.3 g/Mg of each volatile compound, and the least carbon monoxide of any test.
    records:
      - reference: 106
        pollutant: ["1,2-dichlorobenzene", "1,4-dichlorobenzene", bis(2-ethylhexyl) phthalate, naphthalene]

  - id: 106-gases
    action: caution
    inferred: true
    doubt: Reference 106's gases are far below those of other fluidized beds, even before its scrubbers.
    evidence: >-
      Its inlets are 0.15 kg/Mg of sulfur dioxide, 0.04 of nitrogen oxides and 0.005 of carbon monoxide.
      After their scrubbers, other fluidized beds have 0.10 to 9.25, 0.06 to 2.92 and 2.13. It is the
      only inlet test of a fluidized bed, so three controlled factors for sulfur dioxide are above the
      uncontrolled one.
    records:
      - {reference: 106, group: gas}

  - id: 45-sulfur-dioxide
    action: caution
    inferred: true
    doubt: Reference 45's sulfur dioxide is 31 times below any other scrubbed multiple hearth's.
    evidence: >-
      Its 0.001 kg/Mg would mean 99.99 % removal. The tests after an impingement scrubber alone are
      0.031 to 0.807 kg/Mg. With reference 98 left out, it is the only test of its train.
    records:
      - {reference: 45, pollutant: sulfur dioxide, value: 0.001}

  - id: 107-arsenic-high
    action: caution
    inferred: true
    doubt: Reference 107's arsenic after its wet ESP is 93 times that of the only other multiple hearth with one.
    evidence: >-
      It is 1.21 g/Mg, and reference 102 has 0.013. That would mean 28 % removal of an inlet of 1.68, by a
      train that removed 99.8 % of the particulate. In both of this report's tests, more arsenic left the
      scrubbers (1.54 and 2.01 g/Mg) than entered them (1.03 and 1.68).
    records:
      - {reference: 107, pollutant: arsenic, control: venturi/WESP, location: outlet, value: 1.21}

  - id: 92-pentachlorofurans
    action: caution
    inferred: true
    doubt: Reference 92's own total of furans implies about 180 µg/Mg of PeCDF, where 1.3 is printed.
    evidence: >-
      Table 4-16 has 931 µg/Mg in all, and 931 − (600 + 74.1 + 71.1 + 6.2) = 179.6. After the
      afterburner, the same report has 130.
    records:
      - {reference: 92, pollutant: total PeCDF, control: venturi/impingement, value: 1.3}

  - id: sulfur-gas-or-dust
    action: caution
    inferred: true
    doubt: The sulfur of references 90 and 91 seems to include sulfur dioxide, and that of 98 does not.
    evidence: >-
      The inlets of 90 and 91 are 15,850 and 2,172 g/Mg, and those of 98 are 23 and 62. The 25.1 kg/Mg of
      sulfur dioxide in reference 39 holds 12,600 g/Mg of sulfur. After 91's filter, sulfur is 30 times
      all the particulate.
    records:
      - {reference: [90, 91], pollutant: sulfur}

  # Tests under the wrong heading

  - id: 88-dioxins-afterburner
    action: reassign
    to: {control: venturi/impingement/afterburner}
    doubt: Reference 88's dioxins and furans were sampled after its afterburner.
    evidence: >-
      Section 4.1.30 lists three sampling places at site 4, and says that dioxins and furans come from
      the third, after the afterburner and the scrubbers. Table 4-16 has their total under that train.
    records:
      - {reference: 88, group: dioxin, control: venturi/impingement}

  - id: 107-arsenic-train
    action: reassign
    to: {control: venturi/impingement/WESP}
    doubt: Reference 107's arsenic stands under venturi/WESP, but the plant has an impingement scrubber too.
    evidence: Section 4.1.41 gives the train, and the sister tables have reference 107 under it.
    records:
      - {reference: 107, pollutant: arsenic, control: venturi/WESP, location: inlet, value: 1.68}
      - {reference: 107, pollutant: arsenic, control: venturi/WESP, location: outlet, value: 1.21}

  - id: 91-lead-furnace
    action: reassign
    to: {furnace: multiple hearth}
    doubt: Reference 91's lead stands under fluidized bed, but its fabric filter was on a multiple hearth.
    evidence: Section 4.1.31, and every other table that has this test.
    records:
      - {reference: 91, pollutant: lead, furnace: fluidized bed}

  - id: 106-particulate-train
    action: reassign
    to: {control: venturi/impingement}
    inferred: true
    doubt: The higher of reference 106's two particulate tests was sampled before its wet ESP.
    evidence: >-
      Section 4.1.41 says that the plant was sampled before and after the wet ESP, and the metal tables
      have one row under each train. Table 4-1 has both rows, 0.04 and 0.01 kg/Mg, under the wet ESP.
    records:
      - {reference: 106, pollutant: particulate matter, location: outlet, value: 0.04, with_inlet: true}

  - id: toluene-fluidized-bed-train
    action: reassign
    to: {control: venturi/impingement}
    doubt: The toluene of references 87 and 106 stands under cyclone/impingement, which neither plant has.
    evidence: Sections 4.1.30 and 4.1.41 give venturi/impingement, as do the sister tables.
    records:
      - {reference: [87, 106], pollutant: toluene, control: cyclone/impingement}

  - id: dichloroethene-no-afterburner
    action: reassign
    to: {control: venturi/impingement}
    doubt: References 85 and 86 stand under an afterburner, which neither plant has.
    evidence: Section 4.1.30 gives an afterburner only to reference 88. Two headings of Table 4-34 seem swapped.
    records:
      - {reference: [85, 86], pollutant: "trans-1,2-dichloroethene"}

  - id: 88-dichloroethene-swapped
    action: caution
    inferred: true
    doubt: Two headings of Table 4-34 seem swapped, so reference 88's 0.047 and 0.002 g/Mg may be too.
    evidence: See dichloroethene-no-afterburner. Nothing else says which value is after the afterburner.
    records:
      - {reference: 88, pollutant: "trans-1,2-dichloroethene"}

  - id: 98-cyclone-train
    action: reassign
    to: {control: cyclone}
    doubt: Reference 98's calcium and cobalt stand under cyclone/impingement, but the plant has a cyclone alone.
    evidence: Section 4.1.37, the sister tables and EPA's own Table 4-58 all say cyclone.
    records:
      - {reference: 98, pollutant: [calcium, cobalt], control: cyclone/impingement}

  - id: 102-copper-train
    action: reassign
    to: {control: venturi/WESP}
    inferred: true
    doubt: This copper test is printed as reference 92 under venturi/ESP, but seems to be 102's wet ESP.
    evidence: >-
      Reference 92 has no precipitator (section 4.1.32). The sister tables have reference 102 under
      venturi/WESP in this place, and Table 4-58 publishes the value under that train.
    records:
      - {reference: 92, pollutant: copper, control: venturi/ESP}

  - id: 102-train
    action: caution
    severity: note
    doubt: The plant of reference 102 also has an impingement scrubber before its wet ESP.
    evidence: Section 4.1.40. The tests stay under venturi/WESP, where EPA publishes them.
    records:
      - {reference: 102, control: venturi/WESP, location: outlet}

  - id: 99-not-cyclone
    action: caution
    doubt: Reference 99 stands under a cyclone, but section 4.1.38 gives it venturi/impingement scrubbers.
    evidence: >-
      The tables put this one plant under cyclone, cyclone/impingement and impingement, and never under
      the train of the text. So we cannot tell which is right, and move nothing.
    records:
      - {reference: 99, control: [cyclone, cyclone/impingement]}

  - id: 99-train
    action: caution
    severity: note
    doubt: Reference 99 stands under impingement, but section 4.1.38 gives it a venturi too.
    evidence: See 99-not-cyclone.
    records:
      - {reference: 99, control: impingement}

  - id: 89-train
    action: caution
    severity: note
    doubt: Section 4.1.31 gives the plant of reference 89 venturi/impingement scrubbers.
    evidence: The tables put it under venturi or cyclone/impingement, and EPA's factors follow them.
    records:
      - {reference: 89, location: outlet}

  - id: organics-from-metals-reports
    action: caution
    inferred: true
    doubt: References 90, 91 and 98 measured no organics, so these values may belong to other plants and trains.
    evidence: >-
      Section 4.2.4.2 does not list them among the sources for organics. The labels of the first three
      rows of Table 4-54 are those of the selenium table, 4-48.
    records:
      - {reference: [90, 91, 98], group: organic}

  - id: 108-toluene-star
    action: caution
    inferred: true
    doubt: Reference 108's toluene of 6.5 g/Mg is probably its high-THC test, which has lost its star.
    evidence: >-
      The sister tables star one of this report's two rows, nearly always the higher. Benzene is 15.4
      g/Mg with the star and 0.38 without.
    records:
      - {reference: 108, pollutant: toluene, value: 6.5}

  - id: low-co-star
    action: caution
    severity: note
    doubt: One of this report's two rows is a low-CO test, but neither has a star, so both count.
    evidence: Section 4.1.41 gives references 104 and 107 one set of results at low CO and one at normal CO.
    records:
      - {reference: 104, pollutant: chromium}
      - {reference: 107, pollutant: nickel}

  - id: 13-second-row
    action: caution
    severity: note
    inferred: true
    doubt: Reference 13 has two rows of particulate, and the second may be reference 84.
    evidence: Section 4.2.1 lists reference 84, a cyclone/venturi plant that has no row in Table 4-1.
    records:
      - {reference: 13, value: 0.368}

  # Published factors whose test is lost

  - id: lost-rows
    action: carry
    doubt: The row of the test behind this factor is empty or missing in EPA's tables.
    evidence: >-
      Table 4-9 has a row for reference 106 with no values, and Table 4-8 one for reference 99 under
      impingement. The aluminum and beryllium tables have no row for these trains, and no test under
      another train accounts for EPA's figure.
    published:
      - {pollutant: ["2,3,7,8-TCDD", total TCDD, aluminum], furnace: fluidized bed, control: venturi/impingement}
      - {pollutant: beryllium, furnace: multiple hearth, control: cyclone}
      - {pollutant: hydrogen chloride, furnace: multiple hearth, control: impingement}
