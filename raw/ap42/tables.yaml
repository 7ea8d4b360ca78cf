# The files in tables/: Tables 4-1 to 4-58 of US EPA, Emission Factor Documentation for AP-42
# Section 2.2, exactly as scanned. The scan lacks Tables 4-38 and 4-55. See docs/method/epa-tables.md.
#
# holds          records (the default), sizes or published
# pollutants     of a table of records, from left to right
# star           the condition that a starred row was tested under
# count          the values that the table must give; any other number stops the run
# document_line  where the table starts in the scanned text of the whole document
tables:
  # The footnote is lost; section 4.1.41 gives references 104 and 107 a low-CO test.
  - table: 4-1
    pollutants: [particulate matter]
    unit: kg/Mg
    star: low CO
    count: 94
    document_line: 524
  - table: 4-2
    holds: sizes
    unit: lb/ton
    count: 60
    document_line: 622
  - table: 4-3
    pollutants: [methane VOC, nonmethane VOC]
    columns: by_location
    unit: kg/Mg
    count: 13
    document_line: 644
  - table: 4-4
    pollutants: [lead]
    unit: kg/Mg
    star: low CO
    count: 51
    document_line: 657
  - table: 4-5
    pollutants: [sulfur dioxide]
    unit: kg/Mg
    count: 28
    document_line: 722
  # The footnote is lost; the starred row is reference 107, as in Table 4-7.
  - table: 4-6
    pollutants: [nitrogen oxides]
    unit: kg/Mg
    star: low CO
    count: 20
    document_line: 760
  - table: 4-7
    pollutants: [carbon monoxide]
    unit: kg/Mg
    star: low CO
    count: 15
    document_line: 794
  - table: 4-8
    pollutants: [sulfuric acid, hydrogen chloride]
    unit: kg/Mg
    count: 18
    document_line: 808
  - table: 4-9
    pollutants: ["2,3,7,8-TCDD", total TCDD]
    unit: µg/Mg
    count: 13
    document_line: 839
  - table: 4-10
    pollutants: [total PeCDD, total HxCDD]
    unit: µg/Mg
    count: 16
    document_line: 852
  - table: 4-11
    pollutants: [total HpCDD, total OCDD]
    unit: µg/Mg
    count: 18
    document_line: 862
  - table: 4-12
    pollutants: [total CDD]
    unit: µg/Mg
    count: 7
    document_line: 873
  - table: 4-13
    pollutants: ["2,3,7,8-TCDF", total TCDF]
    unit: µg/Mg
    count: 18
    document_line: 882
  - table: 4-14
    pollutants: [total PeCDF, total HxCDF]
    unit: µg/Mg
    count: 19
    document_line: 893
  - table: 4-15
    pollutants: [total HpCDF, total OCDF]
    unit: µg/Mg
    count: 19
    document_line: 904
  - table: 4-16
    pollutants: [total CDF]
    unit: µg/Mg
    count: 9
    document_line: 915
  # The footnote is lost; the starred row is reference 108, as in Table 4-19.
  - table: 4-17
    pollutants: ["1,1,1-trichloroethane", "1,1-dichloroethane"]
    unit: g/Mg
    star: high THC
    count: 15
    document_line: 933
  - table: 4-18
    pollutants: ["1,2-dichloroethane"]
    unit: g/Mg
    count: 3
    document_line: 943
  - table: 4-19
    pollutants: ["1,2-dichlorobenzene", "1,3-dichlorobenzene"]
    unit: g/Mg
    star: high THC
    count: 9
    document_line: 950
  - table: 4-20
    pollutants: ["1,4-dichlorobenzene"]
    unit: g/Mg
    star: high THC
    count: 6
    document_line: 960
  # The footnote is lost; the starred row is reference 108, as in Table 4-20.
  - table: 4-21
    pollutants: [2-nitrophenol, acetaldehyde]
    unit: g/Mg
    star: high THC
    count: 5
    document_line: 970
  - table: 4-22
    pollutants: [acetone]
    unit: g/Mg
    count: 1
    document_line: 978
  # The scan spells the second pollutant Acylonitrile; Table 4-58 has it right.
  - table: 4-23
    pollutants: [acetonitrile, acrylonitrile]
    unit: g/Mg
    star: high THC
    count: 13
    document_line: 986
  # The title is lost; the number follows from its neighbours.
  - table: 4-24
    pollutants: [benzene, bis(2-ethylhexyl) phthalate]
    unit: g/Mg
    star: high THC
    count: 23
    document_line: 996
  - table: 4-25
    pollutants: [bromodichloromethane, carbon tetrachloride]
    unit: g/Mg
    count: 11
    document_line: 1006
  # The title is lost; the number follows from its neighbours.
  - table: 4-26
    pollutants: [chlorobenzene, chloromethane]
    unit: g/Mg
    star: high THC
    count: 15
    document_line: 1016
  - table: 4-27
    pollutants: [chloroform]
    unit: g/Mg
    star: high THC
    count: 14
    document_line: 1026
  # The title is lost; the number follows from its neighbours.
  - table: 4-28
    pollutants: [ethylbenzene, formaldehyde]
    unit: g/Mg
    star: high THC
    count: 16
    document_line: 1038
  - table: 4-29
    pollutants: [methyl ethyl ketone]
    unit: g/Mg
    count: 5
    document_line: 1048
  # The title is lost; the number follows from its neighbours.
  - table: 4-30
    pollutants: [methyl isobutyl ketone, methylene chloride]
    unit: g/Mg
    star: high THC
    count: 14
    document_line: 1056
  - table: 4-31
    pollutants: [naphthalene]
    unit: g/Mg
    star: high THC
    count: 7
    document_line: 1067
  - table: 4-32
    pollutants: [perchloroethylene, phenol]
    unit: g/Mg
    star: high THC
    count: 15
    document_line: 1077
  - table: 4-33
    pollutants: [tetrachloroethane, toluene]
    unit: g/Mg
    star: high THC
    count: 16
    document_line: 1089
  - table: 4-34
    pollutants: ["trans-1,2-dichloroethene"]
    unit: g/Mg
    count: 7
    document_line: 1101
  - table: 4-35
    pollutants: ["m,p-xylene", total xylenes]
    unit: g/Mg
    count: 5
    document_line: 1110
  # The footnote is lost; the starred rows are reference 107, as in Table 4-39.
  - table: 4-36
    pollutants: [arsenic]
    unit: g/Mg
    star: low CO
    count: 40
    document_line: 1118
  - table: 4-37
    pollutants: [beryllium]
    unit: g/Mg
    star: low CO
    count: 10
    document_line: 1163
  - table: 4-39
    pollutants: [chromium, mercury]
    unit: g/Mg
    star: low CO
    count: 58
    document_line: 1180
  - table: 4-40
    pollutants: [nickel]
    unit: g/Mg
    star: low CO
    count: 51
    document_line: 1259
  - table: 4-41
    pollutants: [aluminum, antimony]
    unit: g/Mg
    count: 23
    document_line: 1328
  - table: 4-42
    pollutants: [barium]
    unit: g/Mg
    count: 12
    document_line: 1341
  - table: 4-43
    pollutants: [calcium, cobalt]
    unit: g/Mg
    count: 25
    document_line: 1355
  - table: 4-44
    pollutants: [copper]
    unit: g/Mg
    count: 21
    document_line: 1365
  - table: 4-45
    pollutants: [iron, gold]
    unit: g/Mg
    count: 21
    document_line: 1398
  - table: 4-46
    pollutants: [manganese]
    unit: g/Mg
    count: 12
    document_line: 1416
  - table: 4-47
    pollutants: [magnesium, phosphorus]
    unit: g/Mg
    count: 28
    document_line: 1427
  - table: 4-48
    pollutants: [selenium]
    unit: g/Mg
    count: 12
    document_line: 1438
  - table: 4-49
    pollutants: [silicon, silver]
    unit: g/Mg
    count: 14
    document_line: 1450
  - table: 4-50
    pollutants: [sodium]
    unit: g/Mg
    count: 13
    document_line: 1461
  - table: 4-51
    pollutants: [sulfur, tin]
    unit: g/Mg
    count: 27
    document_line: 1475
  - table: 4-52
    pollutants: [titanium]
    unit: g/Mg
    count: 13
    document_line: 1486
  - table: 4-53
    pollutants: [vanadium, zinc]
    unit: g/Mg
    count: 35
    document_line: 1500
  - table: 4-54
    pollutants: [vinyl chloride]
    unit: g/Mg
    star: high THC
    count: 9
    document_line: 1535
  - table: 4-56
    holds: published
    unit: kg/Mg
    count: 71
    document_line: 1546
  - table: 4-57
    holds: published
    unit: µg/Mg
    count: 91
    document_line: 1698
  - table: 4-58
    holds: published
    unit: g/Mg
    count: 308
    document_line: 1865
