# Where the scan is read otherwise than it stands. All readings are model-labelled, from the scanned
# text alone. Sections and tables are those of EPA's background document. See docs/method/epa-tables.md.
#
# place            a file in tables/ and its line
# old              text that must stand exactly once on that line; | is the tab between cells
# new              its reading; "" drops it, - is a blank among rows run together, \n starts a row
# belongs_to_line  in place of new: the line's values belong to the label on that line
# mark             judgement: another reading is possible; published_mean: it rests on EPA's mean
corrections:
  # Phantoms and noise: text that is no value.
  - reason: A heading or an empty row carries a garbled copy of the numbers above or below it.
    evidence: >-
      The row names no reference, and the neighbouring row has the same numbers in sound form.
    edits:
      - {place: "4-01.txt:6", old: "00.1 (40.0)|1 17 (0 04)|04.0", new: "||"}
      - {place: "4-01.txt:10", old: "0.404 (0.000)", new: ""}
      - {place: "4-01.txt:49", old: "3.333 (21.73)", new: ""}
      - {place: "4-02.txt:7", old: "10,0||11.0||0,14.1", new: "||||"}
      - {place: "4-05.txt:6", old: "0.04 (40.00)|4 88 (0 84)|~~ ~", new: "||"}
      - {place: "4-08.txt:13", old: "0.014 (0.020)", new: ""}
      - {place: "4-08.txt:15", old: "1.13 (2.30)|||0.310 (1.820)", new: "|||"}
      - {place: "4-08.txt:17", old: "0.00 (1.20)|0.17 (0.34)|02.4", new: "||"}
      - {place: "4-08.txt:19", old: "0.012 (0.024)", new: ""}
      - {place: "4-08.txt:21", old: "0.01 (0.00)", new: ""}
      - {place: "4-40.txt:58", old: "((() () () () () ()|(111)", new: "|"}
      - {place: "4-52.txt:12", old: "0.00 (0.00)", new: ""}
      - place: "4-53.txt:8"
        old: "1 10 (0 04)|0.04 (0.00)||00 7 (101)|107(074)|05.0"
        new: "|||||"
      - {place: "4-53.txt:10", old: "0.48 (0.93)|||8.34 (17.1)", new: "|||"}
      - {place: "4-53.txt:11", old: "4.4.(0.0)", new: ""}
      - place: "4-53.txt:14"
        old: "4.0 (0.0)|0.00 (0.00)|05.4|4.47 (000)|0.00 (0.70)|00.7"
        new: "|||||"
      - {place: "4-53.txt:28", old: "10.0 (37.0)", new: ""}
      - {place: "4-53.txt:30", old: "2.7.0 (0.02)|0.2 (0.1)|0 2.", new: "||"}
      - place: "4-04.txt:62"
        old: "1 0|0.03 (0.06) 0.0008 (0.0016)|0.000001 (0.00) 0.000005 (0.000010)"
        new: "||"

  - reason: Specks, rules and page numbers were read as letters or digits.
    evidence: They form no label and no value.
    edits:
      - {place: "4-04.txt:4", old: "V V", new: ""}
      - {place: "4-39.txt:42", old: "GC-1", new: ""}
      - {place: "4-39.txt:44", old: "1-b", new: ""}
      - {place: "4-40.txt:7", old: "1", new: ""}
      - {place: "4-40.txt:9", old: "[°] ", new: ""}
      - {place: "4-40.txt:12", old: "[°] ", new: ""}
      - {place: "4-40.txt:50", old: "G", new: ""}
      - {place: "4-53.txt:34", old: "C/-", new: ""}
      - {place: "4-56.txt:64", old: " S", new: ""}
      - {place: "4-56.txt:80", old: "|O", new: "|"}
      - {place: "4-57.txt:84", old: "G", new: ""}
      - {place: "4-04.txt:35", old: "(Continued)||77.00", new: "||"}
      - {place: "4-57.txt:81", old: "1", new: ""}
      - {place: "4-58.txt:516", old: "(Continue)|,", new: "|"}
      - {place: "4-58.txt:194", old: "1 0|l .", new: "|"}
      - {place: "4-58.txt:340", old: "I O", new: ""}
      - {place: "4-58.txt:506", old: "T 40 1/11 1", new: ""}

  - reason: The inlet and efficiency of reference 98, one row down, left a garbled copy here.
    evidence: Section 4.1.26 gives reference 79 outlet data only.
    edits:
      - {place: "4-01.txt:8", old: "£1 (109)", new: ""}
      - {place: "4-01.txt:8", old: "06.4", new: ""}

  - reason: The inlet of reference 90, one row up, left a garbled copy here.
    evidence: >-
      0.00 is not half of 0.10, and reference 102 was sampled only after its scrubbers (section
      4.1.40).
    edits:
      - {place: "4-04.txt:19", old: "0.00 (0.10)", new: ""}

  - reason: The outlet of reference 68, one row down, left a garbled copy here.
    evidence: 1.05 is not half of 2.20, and section 4.2.3.3 gives reference 3 no outlet for CO.
    edits:
      - {place: "4-07.txt:7", old: "1.05 (2.20)", new: ""}

  - reason: A neighbouring row left a garbled copy in cells that are empty.
    evidence: The copy fails the twin test, or is no number, and the neighbour has it in sound form.
    edits:
      - {place: "4-07.txt:10", old: "2 2 2 (2 2 4)", new: ""}
      - {place: "4-07.txt:10", old: "07.7", new: ""}
      - {place: "4-08.txt:26", old: "(3.2.2)", new: ""}
      - {place: "4-40.txt:66", old: "2 (55.5)|1.000 (0.01)", new: "|"}
      - {place: "4-49.txt:9", old: "171 (010)|11.1 (00.0)|00.0", new: "||"}

  - reason: A label was read twice.
    evidence: The next line has it again, with its values.
    edits:
      - {place: "4-53.txt:26", old: "92,c|||||47.9 (04.4)", new: "|||||"}
      - {place: "4-53.txt:28", old: "Venturi/WESP", new: ""}

  - reason: A heading or an empty row of the published tables carries a garbled copy of a factor.
    evidence: The labelled row beside it has the factor in sound form.
    edits:
      - {place: "4-56.txt:20", old: "200.0", new: ""}
      - {place: "4-56.txt:28", old: "3.7", new: ""}
      - {place: "4-56.txt:32", old: "0.00", new: ""}
      - {place: "4-56.txt:40", old: "0.40|E E", new: "|"}
      - {place: "4-56.txt:83", old: "10.0|D", new: "|"}
      - {place: "4-56.txt:90", old: "0.10|_", new: "|"}
      - {place: "4-57.txt:23", old: "00.0|Ľ", new: "|"}
      - {place: "4-57.txt:25", old: "0.9|E", new: "|"}
      - {place: "4-57.txt:35", old: "۵۵.۵|Ľ", new: "|"}
      - {place: "4-57.txt:37", old: "0.9|E", new: "|"}
      - {place: "4-58.txt:21", old: "0.57|Ľ", new: "|"}
      - {place: "4-58.txt:24", old: "07.4", new: ""}
      - {place: "4-58.txt:46", old: "0.70", new: ""}
      - {place: "4-58.txt:52", old: "0.0|E", new: "|"}
      - {place: "4-58.txt:55", old: "124|Ľ", new: "|"}
      - {place: "4-58.txt:58", old: "1 5|E", new: "|"}
      - {place: "4-58.txt:100", old: "~ 0|7", new: "|"}
      - {place: "4-58.txt:110", old: "0.15", new: ""}
      - {place: "4-58.txt:119", old: "0.02|E", new: "|"}
      - {place: "4-58.txt:152", old: "2.20", new: ""}
      - {place: "4-58.txt:164", old: "702|C", new: "|"}
      - {place: "4-58.txt:184", old: "2 7 7|T.", new: "|"}
      - {place: "4-58.txt:279", old: "0.020", new: ""}
      - {place: "4-58.txt:388", old: "00.4", new: ""}
      - {place: "4-58.txt:426", old: "0.2", new: ""}
      - {place: "4-58.txt:439", old: "3.00", new: ""}
      - {place: "4-58.txt:451", old: "4.0|-", new: "|"}
      - {place: "4-58.txt:455", old: "14.5|Ъ", new: "|"}
      - {place: "4-58.txt:459", old: "3030|D", new: "|"}
      - {place: "4-58.txt:487", old: "31.3|C", new: "|"}
      - {place: "4-58.txt:498", old: "7.8|D", new: "|"}
      - {place: "4-58.txt:509", old: "0.00", new: ""}
      - {place: "4-58.txt:530", old: "0.0|-", new: "|"}
      - {place: "4-58.txt:545", old: "0.00", new: ""}
      - {place: "4-58.txt:548", old: "0.07|_", new: "|"}
      - {place: "4-58.txt:9", old: "ventur/impingement|0.01|D", new: "||"}
      - {place: "4-58.txt:182", old: "1 0|0.012|L", new: "||"}
      - {place: "4-58.txt:284", old: "Venturi|0.40|Ľ", new: "||"}
      - {place: "4-58.txt:551", old: ", onedia|2.1", new: "|"}

  - reason: A label, factor or rating was read twice.
    evidence: >-
      The line before or after has it again; without it, labels and factors match one to one.
    edits:
      - place: "4-57.txt:7"
        old: "Impingement Venturi/impingement Venturi/impingement "
        new: "Impingement Venturi/impingement "
      - {place: "4-57.txt:10", old: "Cycloned ", new: ""}
      - {place: "4-57.txt:21", old: " 38.2|E E", new: "|E"}
      - {place: "4-58.txt:454", old: "D D", new: "D"}
      - {place: "4-58.txt:533", old: " 0.8|E E", new: "|E"}

  # Misread characters.
  - reason: Reference 5o was read as 50.
    evidence: >-
      Section 4.1.3 rates incinerator o as A and gives it these pollutants; reference 50 is
      rejected.
    edits:
      - {place: "4-01.txt:21", old: "50,a", new: "5o,a"}
      - {place: "4-04.txt:14", old: "50,a", new: "5o,a"}
      - {place: "4-05.txt:14", old: "50,a", new: "5o,a"}
      - {place: "4-08.txt:10", old: "50,a", new: "5o,a"}
      - {place: "4-39.txt:16", old: "50,a", new: "5o,a"}

  - reason: A reference or its comma was misread.
    evidence: The sister tables have the same reference under the same train.
    edits:
      - {place: "4-02.txt:20", old: "34g,d", new: "34s,d"}
      - {place: "4-04.txt:6", old: "šr,b", new: "5r,b"}
      - {place: "4-16.txt:9", old: "ı,a", new: "1,a"}
      - {place: "4-26.txt:7", old: "87.a", new: "87,a"}
      - {place: "4-29.txt:7", old: "88.a", new: "88,a"}
      - {place: "4-31.txt:7", old: "106.a", new: "106,a"}
      - {place: "4-40.txt:43", old: "l00,a", new: "100,a"}
      - {place: "4-40.txt:57", old: "91 a", new: "91,a"}
      - {place: "4-40.txt:66", old: "106 a", new: "106,a"}
      - {place: "4-44.txt:15", old: "l0l,a", new: "101,a"}

  - reason: The rating a was read as q.
    evidence: Section 4.1.37 rates reference 98 A.
    edits:
      - {place: "4-01.txt:9", old: "98,q", new: "98,a"}

  - reason: A footnote letter joined the ratings.
    evidence: Section 4.1.16 rates the inlet D and the outlet B, as for 34n.
    edits:
      - {place: "4-01.txt:95", old: "34s,d,ba", new: "34s,d,b"}

  - reason: A heading is clipped, broken or misspelt.
    evidence: The sister tables have it whole.
    edits:
      - {place: "4-04.txt:38", old: "enturi", new: "Venturi"}
      - {place: "4-04.txt:40", old: "enturi/", new: "Venturi/"}
      - {place: "4-04.txt:44", old: "enturi/", new: "Venturi/"}
      - {place: "4-04.txt:46", old: "/et ESP", new: "Wet ESP"}
      - {place: "4-04.txt:48", old: "luidized", new: "Fluidized"}
      - {place: "4-13.txt:8", old: "∰venturi", new: "Venturi"}
      - {place: "4-37.txt:12", old: "/WE", new: "/WESP"}
      - {place: "4-37.txt:13", old: "SP", new: ""}
      - {place: "4-40.txt:51", old: "Electroctatic", new: "Electrostatic"}
      - {place: "4-56.txt:31", old: "impinqement", new: "impingement"}
      - {place: "4-58.txt:16", old: "l,l-Di", new: "1,1-Di"}
      - {place: "4-58.txt:324", old: "Control ", new: "Controlled "}
      - {place: "4-58.txt:502", old: "Elwidized had", new: ""}

  - reason: Decimal points were lost, or zeros read as the letter O.
    evidence: The English twin is twice the metric value, and a printed efficiency agrees.
    edits:
      - {place: "4-40.txt:20", old: "0 037 (0 074)", new: "0.037 (0.074)"}
      - {place: "4-40.txt:57", old: "0 19 (0 38)", new: "0.19 (0.38)"}
      - {place: "4-40.txt:57", old: "92 64", new: "92.64"}
      - {place: "4-47.txt:7", old: "(O.O5)", new: "(0.05)"}

  - reason: A cut size has a digit too many.
    evidence: Every other test is cut at 5.00 µm.
    edits:
      - {place: "4-02.txt:8", old: "5.300", new: "5.00"}

  - reason: A mass has a digit too many.
    evidence: >-
      It is 13.9 % of the 9.10 lb/ton in Table 4-1, which is 1.26, and the other cuts follow that
      rule.
    mark: judgement
    edits:
      - {place: "4-02.txt:21", old: "1.526", new: "1.26"}

  - reason: The metric inlet has a zero too many.
    evidence: >-
      Its twin, the efficiency of 86.7 % and the same inlet beside venturi/impingement all give
      0.30.
    mark: judgement
    edits:
      - {place: "4-36.txt:31", old: "0.030 (0.60)", new: "0.30 (0.60)"}

  - reason: A published factor has a stray space, or the letter l for the digit 1.
    evidence: No other number can be made of it.
    edits:
      - {place: "4-57.txt:164", old: "l,531", new: "1,531"}
      - {place: "4-58.txt:155", old: "0. 001", new: "0.001"}
      - {place: "4-58.txt:264", old: "0. 01", new: "0.01"}
      - {place: "4-58.txt:338", old: "0. 9", new: "0.9"}

  - reason: The rating E was misread.
    evidence: It is the nearest letter from A to E, and where the row was read twice the copy has E.
    edits:
      - {place: "4-56.txt:41", old: "Ľ", new: "E"}
      - {place: "4-57.txt:26", old: "E .", new: "E"}
      - {place: "4-57.txt:38", old: "|L", new: "|E"}
      - {place: "4-58.txt:154", old: "Ē", new: "E"}
      - {place: "4-58.txt:534", old: "E .", new: "E"}

  # Lost references and stars.
  - reason: The reference is lost.
    evidence: Reference 91 is the only fabric filter test in any table (section 4.1.31).
    mark: judgement
    edits:
      - {place: "4-04.txt:61", old: "|0.0008 (0.0016)", new: "91,a|0.0008 (0.0016)"}

  - reason: One reference stands beside two outlets, and it is not a cyclone/venturi plant.
    evidence: >-
      The sister tables give this train a starred and a plain row of reference 108 (section 4.1.41).
    mark: judgement
    edits:
      - {place: "4-26.txt:6", old: "89,a", new: "108,b 108,b"}

  - reason: The reference is no fluidized bed.
    evidence: >-
      Reference 107 is a multiple hearth furnace; 106 is the only fluidized bed with a wet ESP
      (section 4.1.41), and has this row in the sister tables.
    mark: judgement
    edits:
      - {place: "4-39.txt:76", old: "107,a", new: "106,a"}

  - reason: The low-CO star is lost.
    evidence: >-
      Reference 107 has a low-CO test (section 4.1.41), and Tables 4-4, 4-36 and 4-39 star the inlet
      that it shares with the wet ESP row.
    mark: judgement
    edits:
      - {place: "4-01.txt:71", old: "115.5 (230.9)", new: "115.5 (230.9)*"}
      - {place: "4-01.txt:80", old: "115.5 (230.9)", new: "115.5 (230.9)*"}

  - reason: The low-CO star is lost.
    evidence: >-
      One of the two rows of reference 104 is a low-CO test (section 4.1.41). Only EPA's
      uncontrolled mean says which: 52.5 without this inlet, 53.0 without the other.
    mark: published_mean
    edits:
      - {place: "4-01.txt:68", old: "103.01 (206.3)", new: "103.01 (206.3)*"}

  - reason: The first row has no inlet, and the stars of the other two do not mean low CO.
    evidence: >-
      Only the outlet of the fluidized bed of reference 98 was sampled (section 4.1.37). The
      footnote is lost, and reference 106 has one condition and no star in any other table.
    mark: judgement
    edits:
      - place: "4-01.txt:86"
        old: "230.5 (461.1)* 230.5 (461.1)*"
        new: "- 230.5 (461.1) 230.5 (461.1)"

  - reason: Rows are run together, and the high-THC star is lost.
    evidence: >-
      The table has the footnote and no star. The sister tables give reference 108 two rows and star
      the first.
    mark: judgement
    edits:
      - {place: "4-28.txt:5", old: "1.27 (2.54) 0.003 (0.01)", new: "- 1.27 (2.54)* 0.003 (0.01)"}

  # Rows run together, with their blank cells lost.
  - reason: Rows are run together and a blank cell is lost.
    evidence: The efficiencies follow from the masses at these cuts.
    edits:
      - {place: "4-02.txt:6", old: "75 83 92 96 98", new: "75 83 92 96 98 -"}
      - {place: "4-02.txt:21", old: " 15 31 47 57", new: "- - 15 31 47 57"}

  - reason: Rows are run together and a blank cell is lost.
    evidence: Section 4.2.3.1 says which references gave methane and nonmethane VOC, and where.
    edits:
      - {place: "4-03.txt:7", old: "0.510 (1.02)", new: "0.510 (1.02) -"}
      - {place: "4-03.txt:7", old: "0.220 (0.440)", new: "- 0.220 (0.440)"}
      - {place: "4-03.txt:9", old: "0.39 (0.78)", new: "0.39 (0.78) -"}
      - {place: "4-03.txt:9", old: "0.785 (1.57)", new: "- 0.785 (1.57)"}

  - reason: Rows are run together and a blank cell is lost.
    evidence: Section 4.1.12 gives sulfuric acid to reference 27 alone.
    edits:
      - {place: "4-08.txt:14", old: "1.15 (2.30)", new: "- 1.15 (2.30)"}

  - reason: Rows are run together and a blank cell is lost.
    evidence: >-
      Reference 3 has inlet dioxins (section 4.1.1); reference 99 was sampled only at its outlet
      (section 4.1.38).
    edits:
      - {place: "4-09.txt:7", old: "62.7 (125.4)", new: "62.7 (125.4) -"}
      - {place: "4-10.txt:6", old: "2.74 (5.48)", new: "2.74 (5.48) -"}
      - {place: "4-10.txt:6", old: "67.7 (135.4)", new: "67.7 (135.4) -"}
      - {place: "4-11.txt:7", old: "340 (680)", new: "340 (680) -"}
      - {place: "4-11.txt:7", old: "375 (750)", new: "375 (750) -"}
      - {place: "4-12.txt:6", old: "847 (1,694)", new: "847 (1,694) -"}
      - {place: "4-13.txt:7", old: "620 (1,240)", new: "620 (1,240) -"}
      - {place: "4-13.txt:7", old: "1,708 (3,416)", new: "1,708 (3,416) -"}
      - {place: "4-14.txt:7", old: "980 (1,960)", new: "980 (1,960) -"}
      - {place: "4-14.txt:7", old: "99.5 (199)", new: "99.5 (199) -"}
      - {place: "4-15.txt:7", old: "481 (820)", new: "481 (820) -"}
      - {place: "4-15.txt:7", old: "491 (982)", new: "491 (982) -"}

  - reason: Rows are run together and a blank cell is lost.
    evidence: >-
      The total of reference 92 in Table 4-12, 271, needs this value; its other homologues add up to
      134.
    edits:
      - {place: "4-09.txt:8", old: "134 (268)", new: "134 (268) -"}

  - reason: Rows are run together and a blank cell is lost.
    evidence: In Table 4-16 only the total of reference 92 is large enough to hold it.
    edits:
      - {place: "4-13.txt:8", old: "600 (1,200)", new: "600 (1,200) -"}

  - reason: Rows are run together and a blank cell is lost.
    evidence: >-
      The totals in Table 4-16 do not decide. It is given to reference 92, which has every other
      homologue.
    mark: judgement
    edits:
      - {place: "4-14.txt:8", old: "1.3 (2.6)", new: "1.3 (2.6) -"}

  - reason: Rows are run together and a blank cell is lost.
    evidence: >-
      With it the homologues of reference 84 add up to 35.4, against 35.5 in Table 4-16; those of
      reference 2 reach their 97 without it.
    edits:
      - {place: "4-15.txt:5", old: "0.9 (1.8)", new: "- 0.9 (1.8)"}

  - reason: Rows are run together and a blank cell is lost.
    evidence: >-
      Reference 85 has no inlet data (section 4.1.30), and the inlet of 88 is repeated beside its
      afterburner.
    edits:
      - place: "4-17.txt:6"
        old: "0.007 (0.014) 0.048 (0.096)"
        new: "- 0.007 (0.014) 0.048 (0.096)"
      - {place: "4-23.txt:5", old: "25.4 (50.8) 25.3 (50.6)", new: "25.4 (50.8) - 25.3 (50.6)"}
      - place: "4-24.txt:3"
        old: "2.3 (4.6) 3.54 (7.04) 11.3 (22.6)"
        new: "2.3 (4.6) - 3.54 (7.04) 11.3 (22.6)"
      - place: "4-25.txt:7"
        old: "0.0031 (0.0063) 0.024 (0.048)"
        new: "- 0.0031 (0.0063) 0.024 (0.048)"
      - {place: "4-26.txt:5", old: "0.31 (0.62) 0.66 (1.32)", new: "- 0.31 (0.62) 0.66 (1.32)"}
      - place: "4-27.txt:7"
        old: "0.005 (0.01) 0.063 (0.126)"
        new: "- 0.005 (0.01) 0.063 (0.126)"
      - {place: "4-28.txt:3", old: "0.30 (0.60) 1.32 (2.64)", new: "- 0.30 (0.60) 1.32 (2.64)"}
      - {place: "4-30.txt:5", old: "1.15 (2.30) 0.073 (0.146)", new: "- 1.15 (2.30) 0.073 (0.146)"}
      - {place: "4-32.txt:7", old: "0.38 (0.76) 0.51 (1.02)", new: "- 0.38 (0.76) 0.51 (1.02)"}
      - {place: "4-33.txt:6", old: "16.7 (33.4) 2 (4)", new: "- 16.7 (33.4) 2 (4)"}

  - reason: Rows are run together and a blank cell is lost.
    evidence: Reference 85 has no inlet data (section 4.1.30).
    edits:
      - {place: "4-19.txt:5", old: "0.37 (0.74)", new: "- 0.37 (0.74)"}
      - {place: "4-20.txt:5", old: "0.41 (0.82)", new: "- 0.41 (0.82)"}

  - reason: Rows are run together and a blank cell is lost.
    evidence: >-
      The inlet is repeated beside the afterburner of reference 88, and the efficiency ties the
      outlet to it.
    edits:
      - {place: "4-23.txt:5", old: "86,a|25.4 (50.8)", new: "86,a|25.4 (50.8) - -"}
      - {place: "4-23.txt:5", old: "9.76 (19.6)", new: "9.76 (19.6) - -"}

  - reason: Rows are run together and a blank cell is lost.
    evidence: >-
      Reference 85 has no inlet data (section 4.1.30), and the efficiency of 96.0 % ties the outlet
      to the first inlet.
    edits:
      - {place: "4-32.txt:7", old: "44.8 (89.6) 0.051 (0.10)", new: "- 44.8 (89.6) 0.051 (0.10)"}
      - {place: "4-32.txt:7", old: "1.79 (3.58)", new: "- 1.79 (3.58) -"}

  - reason: Rows are run together and a blank cell is lost.
    evidence: >-
      The efficiency ties the inlet to the first outlet, and so to reference 86. The second outlet
      is given to the next row, but may be that of 88.
    mark: judgement
    edits:
      - {place: "4-24.txt:3", old: "0.93 (1.86)", new: "0.93 (1.86) - - -"}
      - place: "4-24.txt:3"
        old: "0.64 (1.28) 0.001 (0.002)"
        new: "0.64 (1.28) 0.001 (0.002) - -"

  - reason: Rows are run together and a blank cell is lost.
    evidence: >-
      Only reference 108 has a high-THC test, and the sister tables give it a starred and a plain
      row.
    edits:
      - {place: "4-19.txt:6", old: "0.04 (0.07)*", new: "0.04 (0.07)* -"}
      - {place: "4-24.txt:6", old: "1.0 (2.0)* 0.04 (0.08)", new: "- 1.0 (2.0)* 0.04 (0.08)"}

  - reason: Rows are run together and a blank cell is lost.
    evidence: >-
      Both rows are reference 89, and nothing says which test this is. It is given to the first.
    mark: judgement
    edits:
      - {place: "4-17.txt:5", old: "0.13 (0.26)", new: "0.13 (0.26) -"}
      - {place: "4-17.txt:5", old: "0.23 (0.46)", new: "0.23 (0.46) -"}
      - {place: "4-28.txt:6", old: "0.68 (1.36)", new: "0.68 (1.36) -"}
      - {place: "4-28.txt:6", old: "0.40 (0.81)", new: "0.40 (0.81) -"}

  - reason: Rows are run together and a blank cell is lost.
    evidence: >-
      Both rows are reference 89. The inlet has no star, so it is given to the row without one.
    mark: judgement
    edits:
      - {place: "4-33.txt:5", old: "4.7 (9.4)", new: "- 4.7 (9.4)"}

  - reason: Rows are run together and a blank cell is lost.
    evidence: >-
      Reference 89 sampled inlet and outlet for organics (section 4.1.31); section 4.2.4.2 does not
      list reference 100.
    mark: judgement
    edits:
      - {place: "4-26.txt:3", old: "1.3 (2.6)", new: "1.3 (2.6) -"}
      - {place: "4-26.txt:3", old: "0.384 (0.768)", new: "0.384 (0.768) -"}
      - {place: "4-26.txt:3", old: "5.3 (10.4)", new: "5.3 (10.4) -"}
      - {place: "4-27.txt:5", old: "0.024 (0.048)", new: "0.024 (0.048) -"}

  - reason: Rows are run together and a blank cell is lost.
    evidence: >-
      Reference 101 measured three organics (section 4.1.39) and has no other place in this row; 108
      gives values in pairs.
    mark: judgement
    edits:
      - {place: "4-28.txt:5", old: "1.32 (2.64)", new: "1.32 (2.64) - -"}

  - reason: Rows are run together and a blank cell is lost.
    evidence: >-
      An efficiency of 100 % fits either inlet. It is given to the smaller, whose outlet would more
      easily round to zero.
    mark: judgement
    edits:
      - {place: "4-31.txt:5", old: "0 (0)", new: "0 (0) -"}

  - reason: Rows are run together and a blank cell is lost.
    evidence: >-
      The efficiencies tie the first inlet to reference 88 and the second to 91; the third comes
      after it.
    edits:
      - place: "4-43.txt:8"
        old: "1440 (2880) 947 (1,894) 828 (1,656)"
        new: "1440 (2880) - 947 (1,894) 828 (1,656)"
      - place: "4-43.txt:8"
        old: "1.01 (2.03) 1.28 (2.56) 1.60 (3.20)"
        new: "1.01 (2.03) - 1.28 (2.56) 1.60 (3.20)"

  - reason: Rows are run together and a blank cell is lost.
    evidence: Reference 99 was sampled only at its outlet (section 4.1.38).
    edits:
      - {place: "4-47.txt:5", old: "21.1 (42.2)", new: "- 21.1 (42.2)"}
      - {place: "4-47.txt:5", old: "89.6 (179.2)", new: "- 89.6 (179.2)"}
      - {place: "4-53.txt:9", old: "1.18 (2.34)", new: "1.18 (2.34) -"}
      - {place: "4-53.txt:9", old: "90.7 (181)", new: "90.7 (181) -"}

  - reason: Rows are run together and a blank cell is lost.
    evidence: >-
      Reference 90 has another inlet beside its precipitator, and the scrubber inlets of 91 are
      always above its filter inlets. That leaves 98.
    mark: judgement
    edits:
      - {place: "4-48.txt:8", old: "0.02 (0.04)", new: "- - 0.02 (0.04)"}

  - reason: Rows are run together and a blank cell is lost.
    evidence: Section 4.2.4.3 gives silicon to reference 98 alone.
    edits:
      - {place: "4-49.txt:8", old: "474 (948)", new: "- - 474 (948)"}
      - {place: "4-49.txt:8", old: "44.4 (88.8)", new: "- - 44.4 (88.8)"}

  - reason: Rows are run together and a blank cell is lost.
    evidence: >-
      The first inlet is repeated beside the precipitator of reference 90, and the efficiencies tie
      the outlets to the inlets.
    edits:
      - {place: "4-49.txt:8", old: "1.27 (2.54) 0.67 (1.34)", new: "1.27 (2.54) 0.67 (1.34) -"}
      - place: "4-49.txt:8"
        old: "0.0983 (0.196) 0.09 (0.18)"
        new: "0.0983 (0.196) 0.09 (0.18) -"

  - reason: Rows are run together and a blank cell is lost.
    evidence: The efficiencies of 35.4 and 55.6 % tie the inlets to the second and third outlets.
    edits:
      - {place: "4-54.txt:7", old: "9.6 (19.1) 3.6 (7.2)", new: "- 9.6 (19.1) 3.6 (7.2)"}

  # Values away from their labels.
  - reason: The values stand beside the heading, above their reference.
    evidence: The reference has no other values, and the twins and the efficiency are sound.
    edits:
      - {place: "4-36.txt:9", old: "14.7 (29.4)|0.849 (1.698)|94.2", belongs_to_line: 10}
      - {place: "4-37.txt:12", old: "0.4 (0.8)|0.0002 (0.0004)|99.95", belongs_to_line: 14}
      - {place: "4-40.txt:15", old: "5.4 (10.8)|4.51 (9.02)|16.5", belongs_to_line: 16}
      - {place: "4-40.txt:65", old: "17.8 (35.5)|0.005 (0.01)|99.9", belongs_to_line: 66}

  - reason: The factors of this block stand one line from their labels.
    evidence: >-
      Moved, every train has one factor and no heading has any; the tests of each train are of the
      same size.
    edits:
      - {place: "4-58.txt:186", old: "4.2|E", belongs_to_line: 187}
      - {place: "4-58.txt:187", old: "0.006|E", belongs_to_line: 188}
      - {place: "4-58.txt:188", old: "0.26|E", belongs_to_line: 189}
      - {place: "4-58.txt:189", old: "0.60|E", belongs_to_line: 190}
      - {place: "4-58.txt:237", old: "0.25|C", belongs_to_line: 238}
      - {place: "4-58.txt:238", old: "0.32|E", belongs_to_line: 239}
      - {place: "4-58.txt:239", old: "0.03|E", belongs_to_line: 240}
      - {place: "4-58.txt:207", old: "0.03|E", belongs_to_line: 206}
      - {place: "4-58.txt:209", old: "3.3|E", belongs_to_line: 208}
      - {place: "4-58.txt:210", old: "0.02|E", belongs_to_line: 209}
      - {place: "4-58.txt:211", old: "0.49|E", belongs_to_line: 210}
      - {place: "4-58.txt:212", old: "1.30|E", belongs_to_line: 211}
      - {place: "4-58.txt:307", old: "9.4|C", belongs_to_line: 306}
      - {place: "4-58.txt:309", old: "0.33|E", belongs_to_line: 308}
      - {place: "4-58.txt:310", old: "0.32|E", belongs_to_line: 309}
      - {place: "4-58.txt:311", old: "0.005|E", belongs_to_line: 310}
      - {place: "4-58.txt:312", old: "0.85|D", belongs_to_line: 311}
      - {place: "4-58.txt:374", old: "0.4|E", belongs_to_line: 373}
      - {place: "4-58.txt:376", old: "0.3|E", belongs_to_line: 375}
      - {place: "4-58.txt:377", old: "0.2|E", belongs_to_line: 376}
      - {place: "4-58.txt:378", old: "0.95|E", belongs_to_line: 377}
      - {place: "4-58.txt:379", old: "3.5|E", belongs_to_line: 378}
      - {place: "4-58.txt:458", old: "3630|D", belongs_to_line: 457}
      - {place: "4-58.txt:460", old: "19.5|E", belongs_to_line: 459}
      - {place: "4-58.txt:461", old: "7846|E", belongs_to_line: 460}
      - {place: "4-58.txt:462", old: "60.4|E", belongs_to_line: 461}
      - {place: "4-58.txt:463", old: "107.8|E", belongs_to_line: 462}
      - {place: "4-58.txt:499", old: "15.5|E", belongs_to_line: 498}
      - {place: "4-58.txt:500", old: "3.3|E", belongs_to_line: 499}
      - {place: "4-58.txt:501", old: "0.66|E", belongs_to_line: 500}
      - {place: "4-58.txt:502", old: "6.5|D", belongs_to_line: 501}
      - {place: "4-58.txt:505", old: "0.35|E", belongs_to_line: 504}

  - reason: A label stands one line below its factor.
    evidence: In printed order, labels and factors match one to one.
    edits:
      - {place: "4-57.txt:33", old: "Impingement", new: "Impingement Venturi/impingement"}
      - {place: "4-57.txt:34", old: "Venturi/impingement Venturi", new: "Venturi"}
      - {place: "4-57.txt:34", old: "E E", new: "E"}
      - {place: "4-58.txt:282", old: "|1.32", new: "Cyclone/venturi|1.32"}
      - {place: "4-58.txt:283", old: "Cyclone/venturi ", new: ""}
      - {place: "4-58.txt:283", old: "E E", new: "E"}

  - reason: A label is lost.
    evidence: The sister blocks list the fabric filter here, and its one test in Table 4-41 is 0.68.
    edits:
      - {place: "4-58.txt:54", old: "Venturi/impingement", new: "Fabric filter Venturi/impingement"}

  - reason: The precipitator was read twice, and the one factor left is given to the filter.
    evidence: >-
      It may instead be a second copy of the precipitator's 0.04, with the filter's own factor lost.
    mark: judgement
    edits:
      - {place: "4-58.txt:61", old: "Electrostatic precipitator ", new: ""}
      - {place: "4-58.txt:61", old: "E E", new: "E"}

  - reason: The same train is listed twice, so the second has lost a device.
    evidence: >-
      The fluidized bed blocks of the other metals end with venturi/impingement/WESP, at a far lower
      factor.
    mark: judgement
    edits:
      - {place: "4-58.txt:155", old: "Venturi/impingement", new: "Venturi/impingement/WESP"}

  - reason: Labels, ratings and two factors of this page are lost from their columns.
    evidence: The stray first column repeats the page and has them.
    edits:
      - {place: "4-58.txt:68", old: "|||", new: "|Multiple hearth||"}
      - {place: "4-58.txt:69", old: "||4.7", new: "|Uncontrolled|4.7"}
      - {place: "4-58.txt:73", old: "|1.2|", new: "|1.2|E"}
      - {place: "4-58.txt:74", old: "|0.003|", new: "|0.003|E"}
      - {place: "4-58.txt:75", old: "|0.61|", new: "|0.61|B"}
      - place: "4-58.txt:72"
        old: "Venturi 0.05 E Venturi/WESP 0.6 E"
        new: "|Venturi|0.05|E\n|Venturi/WESP|0.6|E\n"
      - {place: "4-58.txt:72", old: "Fabric filter 0.003 E Venturi/impingement 0.61 B ", new: ""}
      - {place: "4-58.txt:80", old: "||2.2", new: "|Uncontrolled|2.2"}
      - {place: "4-58.txt:85", old: "|||", new: "|Multiple hearth||"}
      - {place: "4-58.txt:86", old: "||15.4", new: "|Uncontrolled|15.4"}
      - {place: "4-58.txt:89", old: "·", new: "Electrostatic precipitator"}
      - {place: "4-58.txt:90", old: "||0.004", new: "|Fabric filter|0.004"}
      - {place: "4-58.txt:92", old: "Fluidized had", new: "Fluidized bed"}
      - {place: "4-58.txt:94", old: "||0.24", new: "|Venturi/impingement|0.24"}

# Likely slips of EPA's own. The rows are read as printed, and each of these becomes a finding.