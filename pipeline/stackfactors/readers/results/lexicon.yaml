# All the wording that the reader knows. Whatever is not here becomes a question.
#
# Every entry has a `rule`, the name that `check --cells` shows, and an `example` that a test runs.
# A `pattern` is a regular expression in which letter case and line breaks do not count, and
# {name} stands for one of the `parts`. `words` are whole words, parted by spaces.
# Units are in domain/quantities/spellings.py, and pollutants in raw/vocabulary/pollutants.csv.
#
# Add a word as harmless only if no company can make it change what a number stands for. If some
# can, as in "control sample", list the company in which it is safe, under "word in its company".

parts:
  device: |-
    (?:(?:wet |dry |venturi |tray |impingement |packed[ -](?:bed |tower )?|caustic )*scrubbers?|venturi(?:/(?:impingement|tray))?|(?:regenerative )?thermal oxidi[sz]er|afterburner|mist eliminator
    |(?:wet |dry )?(?:w?esp|electrostatic precipitator)|baghouse|fabric filter|cyclone|rto
    |(?:activated )?carbon (?:bed|adsorber)|apc[de]?|(?:air )?(?:pollution )?control (?:device|equipment|system)s?)
  burner: (?:incinerator|furnace|combustor|reactor|unit|ssi|fbi|fbc|fbr|mhi|mhf|kiln|boiler|line)
  number: (?:(?:no|number|num|nr|id)(?![a-z])\.?|#)
  month: (?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)(?:uary|ruary|ch|il|e|y|ust|t|tember|ober|ember)?\.?
  sludge: (?:sewage sludge|sludge|biosolids|feed|cake)
  results: (?:values?|results?|concentrations?|emissions?|data|numbers?|figures?|analytes?|compounds?|samples?|entries|quantit(?:y|ies))
  is: (?:is|are|was|were|has been|have been)
  shown: (?:shown|reported|expressed|given|presented|listed|stated|provided|indicated|denoted|marked|flagged|noted)
  equals: '(?:\s*(?:[=:,-]\s*)?(?:(?:sign |symbol |flag |qualifier )?(?:indicates?|denotes?|means|signifies|designates|represents)(?: that)? )?)'
  sign: '(?:(?:the |an? )?["''“‘(]?(?:<|≤|n\.?/?d\.?|bdl|bql|brl|mdl|u|uj|less[ -]than)["''”’)]?(?: ?(?:or|and|/|,) ?["''“(]?(?:<|nd|bdl|u)["''”)]?)?(?: ?\((?:<|x|value|number| )*\))?)'
  threshold: |-
    (?:(?:the |its |their )?(?:(?:stated|indicated|listed|reported|method|minimum|analytical|laboratory|laboratory's|lab|sample(?:-specific)?|in-stack|estimated|instrument) )*
    (?:(?:detection|reporting|quantitation|quantification) (?:limit|level)s?|limits? of (?:detection|quantitation|quantification|reporting)
    |detection|m?dls?|edls?|rls?|lod|loq|pql)(?: \((?:m?dl|rl|edl|lod|loq)\))?)
  undetected: |-
    (?:(?:not detected|not found(?= (?:at|above))|none detected|undetected|non-? ?detect(?:s|ed|able)?|nd\b|bdl\b)(?:,? (?:at or above|above|at|below) {threshold})?
    |(?:at or )?(?:below|less than|under|<) ?{threshold})
  tested: (?:performed|conducted|undertaken|carried out|completed|done|made|collected|taken|measured|determined|analy[sz]ed|sampled|monitored|obtained|tested|followed)
  all_runs: '(?:(?:all|each|every)(?: of)?(?: the)?(?: (?:three|four|3|4))?(?: test| sampling)? (?:runs?|tests?|trains?))'
  qualified: (?:applicable|permit(?:ted)?|licen[cs]e|emissions?|regulatory|allowable|federal|state|provincial|nsps|mact)
  deed: |-
    ^(?=.*\b(?:(?<=\w )\w+ed|me[e]?ts?|made|shown|given|taken|follows?|went|presents|summarizes|burns|incinerates|treats|processes|contact|copyright|courtesy|by|per|from|{is}|use|can)\b)
    (?!.*\b(?:{is}|shows|presents) (?:(?:for|from|of) )?(?:the |an? )?(?:\w+ed |lab\w* |test )*(?:(?:calibration|qa|qc|control|plan|criteria|specifications|requirements)\b|planned \w|dewatered sludge))
  quantity: (?:particulates?|pounds|results?|values?|figures?|numbers|rates?|concentrations?|readings|flows?|volumes|emissions|factors|tons|tonnages?|feed|weights|data(?= {is} (?:tabul|report|from|for)))
  raw_gas: |-
    (?:uncontrolled|unabated|breeching|(?:raw|dirty|crude|untreated|uncleaned) (?:flue |exhaust |furnace )?(?:gas|exhaust)
    |(?:upstream (?:of|from)|ahead of|before|prior to) (?:\w+ ){0,3}(?:{device}|controls?|clean\w+|abatement|treatment|quench\w*))
  # Lists of words, for the `words` of sentences.
  data: >-
    result results value values concentration concentrations emission emissions data analyte analytes compound compounds pollutant pollutants
    parameter parameters rate rates measured reported shown given presented listed stated provided expressed table
  testing: >-
    test tests testing tested sampling sample samples run runs program programme period periods throughout performance compliance source stack
    emission emissions method methods procedure procedures protocol plan approved epa reference field laboratory lab analysis analyses analytical
  plant: plant facility incinerator furnace unit source client operator operators personnel staff

# Found before the units, because they hold numbers or words such as "wet" and "standard".
# Where two start at one place, the first wins.
phrases:
  - {rule: continued table, means: continued, pattern: 'cont(?:inued|''d|d?\.)', example: continued}
  - rule: table number
    means: caption
    pattern: (?:table|exhibit) ?{number}? ?(?:[a-z]{0,2}[-.]?\d+(?:[-.]\d+)*[a-z]?|[ivx]+|[a-h])
    example: Table 2-1
  - rule: part of the report
    means: plain
    pattern: |-
      (?:appendix|appendices|attachment|figure|section|chapter|volume(?= [ivx\d]+\b(?! ?%))|revision|rev\.?|version|issue|visit|round|sheet(?= ?\d+(?! of))) ?(?:[a-z]?[-.]?\d+(?:[-.]\d+)*|[a-z]|[ivx]+)
      |part (?:\d|[b-h]|(?-i:A)|[ivx]+)|(?:page|sheet) \d+(?: ?(?:of|/) ?\d+)?
    example: Appendix B
  - rule: reference number
    means: plain
    pattern: |-
      (?:(?:project|job|report|our|your|client) ref(?:erence|\.)?|test(?= ?{number} ?\d{4})|project|job|report|document|(?:data )?package|permit(?: to operate)?|licen[cs]e|order|contract|file|(?:state )?facility|lab|po|proposal|protocol|certificate|registration|ref\.?|scc|airs|form) ?(?:{number}[.: ]*|: ?)?(?=[\w./-]*\d)[\w./-]{3,}
      |(?:plant|building|site|report|wwtp) ?{number}? ?\d\d?|(?<=district ){number} ?\d\d?
    example: Project No. 24-1187
  - rule: address
    means: plain
    pattern: |-
      \d{1,5} (?:[\w.]+ ){1,3}(?:street|st\.|road|rd\.?|drive|avenue|boulevard|blvd\.?|lane|way|parkway|highway)|(?:suite|p\.? ?o\.? box) \d+
      |[\w.-]{1,40}@[\w-]+\.[a-z]{2,}|www\.[\w.-]+|(?:(?:tel|phone|fax)[.: ]+)?(?:\(\d{3}\) ?|\d{3}-)\d{3}-\d{4}
      |(?:tel(?:ephone)?|phone|fax)[.: ]+\+?\(?\d[\d ().-]{6,18}\d
    example: 1200 Riverside Drive
  - rule: kind of data
    means: plain
    pattern: for (?:testing|illustration|demonstration) only|commercial in confidence|(?:document )?uncontrolled (?:copy|(?:when|if) printed)|semi-annual|raw data|n ?= ?[2-6](?=\)|$)
    example: for illustration only
  - rule: regulation
    means: regulation
    pattern: |-
      \d+ ?c\.?f\.?r\.?,?(?: ?(?:part|§))?(?: ?\d+(?:\.\d+)?(?:\(\w\))*)?|subparts? [a-z]{1,5}(?: and (?-i:[A-Z]{1,5})\b)?|part (?:50|6)\d|nsps|neshap|mact|title v|§ ?[\d.]+
      |(?:us ?|u\.s\. ?)epa(?! (?:reference |test )?(?:methods?|m-?\d|rm))
    example: 40 CFR 60
  - rule: sampling method
    means: method
    pattern: |-
      (?:(?:us ?|u\.s\. )?epa |carb |sw-?846 )?(?:(?:reference |test )?methods? ?|rm[ -]?(?!3 ?/)|m-?(?!3\b)|(?<=epa ))(?P<value>\d{1,4}[a-e]?)(?:(?: ?[/&-] ?|,? and |, ?| through )m?\d{1,4}[a-e]?(?![\w%]| ?%))*(?: (?:sampling )?trains?)?
      |(?:epa|carb) \d{1,4}[a-e]?|(?:epa )?to-\d\d?a?|(?:environment canada )?(?:method )?eps 1/rm/\d+|(?:(?:astm|bs|din|pd|cen/ts|en|iso|(?-i:AS)(?:/nzs)?) ?)+d?\d{3,5}(?:[-.]\d+)?(?::\d{4})?|(?:nsw )?tm-\d\d?|(?:ontario |ostc )?(?:method )?on-\d|ontario hydro(?: method)?|(?:epa )?reference methods?
    example: EPA Method 29
  - rule: date
    means: date
    pattern: |-
      \d{1,4}[-/.](?:\d\d?|{month})(?:-\d\d?(?=/))?[-/.]\d{2,4}(?:t(?=\d)[\d:]+)?|\d{4}[-/.]\d\d?[-/.]\d|\d\d?/\d\d?(?=\)|$)
      |{month} \d\d?(?:st|nd|rd|th)?(?:(?: ?[-&,] ?| and | to | through )(?:{month} )?\d\d?(?:st|nd|rd|th)?(?!\d))*(?:,? \d{4})?
      |\d\d?(?:(?: ?[-&] ?| and | to )\d\d?)?[ -]{month}(?:,? \d{4})?|{month},? \d{4}|q[1-4](?= ?\d{4})|(?:first|second|third|fourth) quarter|(?<!who )(?<!who-)(?:19[89]|20[0-4])\d(?! ?(?:lb|kg|ton|[ad]?s?cf|who))
    example: June 17-18, 2025
  - {rule: time of day, means: time, pattern: '\d\d?:\d\d(?::\d\d)?(?: ?[ap]\.?m\.?(?!\w))?', example: "08:15"}
  - rule: limit in a heading
    means: plain
    pattern: '(?:(?:permit|emission|regulatory|allowable) )?(?:limit|standard)(?: of| is| ?[:=])? ?\d[\d.,]*(?: ?[^\s();]*[/%][^\s();]*| ppm\w*)?(?:(?: dry)? (?:@|at|corrected to) ?\d+ ?% ?c?o2)?'
    example: "limit: 0.30 mg/dscm @ 7% O2"
  - rule: purpose
    means: plain
    pattern: '(?:for (?:direct )?comparison|to compare|to allow comparison)(?: (?:with|to|against))?(?: the)?(?: (?:permit|emission|applicable|regulatory))*(?: (?:limit|standard)s?)?|as required|in accordance with|according to'
    example: for comparison with the permit limit
  - rule: where shown
    means: hedge
    pattern: (?:where|when|if|as) (?:so )?(?:shown|noted|indicated|stated|applicable|appropriate)
    example: where shown
  - rule: unless noted
    means: link
    pattern: '(?:unless|except (?:as|where)) (?:otherwise )?(?:noted|stated|indicated|specified|shown)(?: otherwise)?'
    example: unless otherwise noted
  - rule: inlet
    means: inlet
    pattern: |-
      (?:{device} )?inlet(?: (?:to|of) (?:the )?{device})?|uncontrolled|(?:entering|into|(?:gas|duct) to) (?:the )?{device}|furnace (?:outlet|exit|exhaust)(?! (?:gas )?(?:flow|temp))
      |(?:before|upstream (?:of|from)|ahead of|prior to|pre)[ -](?:the )?(?:{device}|controls?)|before(?= and after (?:the )?(?:{device}|controls?))
    example: Scrubber inlet
  - rule: outlet
    means: outlet
    pattern: |-
      (?:{device} )?(?<!furnace )outlet(?: (?:of|from) (?:the )?{device})?|{device} (?:exit|exhaust|stack|discharge(?= stack))|controlled
      |(?:after|downstream (?:of|from)|post|leaving)[ -](?:the )?(?:{device}|controls?)|leaving the stack
    example: downstream of the wet scrubber
  - rule: incinerator's name
    means: stack
    pattern: |-
      {burner}[ -]?{number}?[ -]?(?P<value>\d{1,3}[a-z]?|(?<= )(?:[b-h]|(?-i:A)|i{1,3}|one|two|three))(?![.,]\d| ?%)
      |(?:north|south|east|west)(?= (?:\w+ ){0,2}(?:{burner}|stack))|(?:no\.? ?|#)\d(?= (?:\w+ ){0,2}{burner})|eu[ -]?(?:[a-z]{2,4}-?)?\d+
    example: Incinerator No. 2
  - rule: stack's name
    means: flue
    pattern: (?:stack|flue|(?:emission|release|discharge|epa) point)[ -]?{number}?[ -]?(?P<value>\d{1,3}|(?<= )(?-i:[A-Z]{1,2})-?\d\d?(?<!o2)|(?<= )[b-h]|(?<= )(?-i:A))(?![.,]\d| ?%)
    example: Stack 2
  - rule: test condition
    means: condition
    pattern: |-
      (?:(?:test|operating) )?(?:condition|scenario)(?: ?[:=] ?| {number}? ?(?=(?:\d+|[a-z]|i{1,3})\b))(?P<value>(?<=[:=] )[^,;()]+|(?<=[:=])[^,;()]+|\w+)|low[ -]co|high[ -]thc
    example: "Condition: low CO"
  - rule: load
    means: load
    pattern: |-
      (?:high|low|mid|full|part|half|reduced|normal|maximum|minimum|max|min)[ -](?:load|fire|operations?|operating conditions?)|maximum normal(?: operating)?(?: load| conditions?)?
      |(?:high|low|reduced)[ -](?:(?:sludge )?feed(?: rate)?|temp(?:erature)?)|\d+ ?% (?:load|(?:of )?(?:\w+ )?capacity)
    example: High load
  - rule: several runs
    means: runs
    pattern: |-
      (?:test )?runs \w{1,3}(?:(?: ?[-&] ?|,? and |, ?| to | through )\d\w?)+|(?:three|four|3|4)(?:[ -](?:valid|test|sampling|one-hour|\d+-(?:hour|minute)))*[ -](?:runs?|tests?)
    example: Runs 1-3
  - rule: one run
    means: run
    pattern: (?:test run|run|test)[ .:-]*{number}?[ .:-]*(?P<value>(?:[a-z]{1,3}\d{0,3}-)?\d{1,3}(?:-?[a-z]|-\d{1,2})?)(?![/.:]\d)
    example: Run 2
  - rule: scrubber water
    means: stream
    pattern: (?:wet )?(?:scrubber|quench) (?:water|effluent|liquor|liquid|blowdown|drain)
    example: Scrubber water
  - {rule: flow traverse, means: measure, pattern: '(?:velocity|flow|pitot) traverses?(?! point)|traverse (?:values|results|averages)', example: velocity traverse}
  - rule: symbol of an equation
    means: measure
    pattern: (?:^|(?<=\())(?-i:(?:C|E[RF])(?:HCl|HF|NH3|NOx|SO2|CO2?|THC|Pb|Hg|Cd)|E[RF]|FR|RP|Csd\d*|E(?:lb|kg|g)/hr)(?=\)?$| [A-Z])
    example: Sludge feed rate (FR)
  - {rule: kind of method, means: measure, pattern: 'wet[ -]chemi(?:stry|cal)(?: methods?)?|heated(?= fi[da]\b)', example: Wet chemistry}
  - {rule: fan, means: plain, pattern: '(?:(?:after|downstream of) (?:the )?)?(?:i\.?d\.?|induced[ -]draft) fan', example: ID fan}
  - {rule: control device, means: device, pattern: '{device}(?: ?\+)?', example: wet ESP}
  - rule: detection limit
    means: threshold
    pattern: (?:(?:method|in-stack|analytical|estimated) )*(?:detection|reporting|quantitation) limits?|m?dl|edl|lod|loq|rl
    example: Method detection limit
  - rule: emission limit
    means: limit
    pattern: |-
      (?:reference|compliance) (?:values?|levels?|thresholds?)|(?:permit(?:ted)?|licen[cs]ed?|authori[sz]ed|allowed|required|target|regulatory) (?:emissions?(?: rates?)?|mass (?:flow|rate)|values?|levels?|rates?|concentrations?|conditions|max(?:imum)?)(?! (?:test|monitor|sampl|compl|point|source|unit))
      |^(?:permit(?:ted)?|licen[cs]e|targets?|required|regulatory)$|(?:(?:{qualified}|eca|consent|approval|in-stack) )*(?:limits?|limitations?|standards|guidelines?|allowables?|(?:acceptance )?criteri(?:a|on)(?! (?:air )?pollut)|elvs?|requirements?|exceedances?|margin)
      |(?:(?:the|applicable|permit|emissions?|regulatory|federal|state|of|llll|mmmm) )+standard(?! (?:cond|cubic|temp|dry|basis|dev|flow|vol))|^standard(?=$| ?[(,])
    example: Emission standard
  - rule: statistic
    means: statistic
    pattern: (?:relative )?(?:standard|std?\.?) ?(?:deviation|dev\.?|error)|(?:95 ?% )?(?:confidence (?:interval|level|limit)|ucl|upl)|95 ?% ci|relative percent difference|(?:expanded|measurement) uncertainty|^(?-i:MU)(?=$| ?\()|coefficient of variation
    example: Std. Dev.
  - rule: factor's basis
    means: per
    pattern: |-
      (?:factors?|are|is|expressed|reported|given|emissions|results|rates) (?:per|based on) (?P<value>(?:(?:dry|wet|short|metric) )*(?:tons?|tonnes?|mg|megagrams?)(?: of)?(?: (?:dry|wet))?)(?: (?:{sludge}|solids|fed|burned))*
    example: Factors per Mg of wet sludge
  - rule: field data by their symbols
    means: aside
    pattern: (?:vm|vw|vwc) ?\(?std\)?|(?:dry )?gas meter|(?:dry |wet )?(?:molecular|mol\.?) (?:weight|wt\.?)|(?:wet|dry) bulb|(?:delta|δ|∆) ?[hp]
    example: Vm(std)
  - rule: share of the capacity
    means: aside
    pattern: |-
      (?:percent(?:age)?|(?<!\d)(?<!\d )%) of (?:(?:maximum|max|permitted|rated|design) )*(?:capacity|load|(?:sludge )?feed(?: rate)?|rate)|capacity utili[sz]ation|permitted (?:sludge )?feed(?: rate)?
      |(?:(?:maximum|permitted) )?(?:design|rated|permitted|nameplate) (?:(?:sludge|feed) )*capacity
    example: Percent of capacity
  - rule: reagent
    means: aside
    pattern: '(?:(?:activated )?carbon|ammonia) (?:injection|dos(?:e|ing))|(?:o2|oxygen) correction factor|(?:dry )?mole fraction|flow correction factor|liquid[ -]to[ -]gas(?: ratio)?|l/g ratio'
    example: Carbon injection
  - {rule: the plant's log, means: measure, pattern: '(?:from )?(?:the )?(?:plant (?:log|records)|belt scale|weigh belt)', example: plant log}
  - rule: hearth's number
    means: plain
    pattern: (?<=hearth) ?{number}? ?\d\d?
    example: Hearth No. 4
  - rule: state
    means: region
    pattern: |-
      (?<=, )(?:(?-i:A[KLRZ]|C[AT]|D[CE]|FL|GA|HI|I[ADLN]|K[SY]|LA|M[ADEINOST]|N[CEHJMVY]|O[HKNR]|PA|RI|S[CD]|T[NX]|UT|V[AT]|W[AIVY])(?!\.? ?(?:hg|h2o|w\.?[cg]|of))
      |alabama|alaska|arizona|arkansas|california|colorado|connecticut|delaware|florida|georgia|hawaii|idaho|illinois|indiana|iowa|kansas|kentucky
      |louisiana|maine|maryland|massachusetts|michigan|minnesota|mississippi|missouri|montana|nebraska|nevada|new (?:hampshire|jersey|mexico|york)
      |(?:north|south) (?:carolina|dakota)|ohio|oklahoma|oregon|pennsylvania|rhode island|tennessee|texas|utah|vermont|(?:west )?virginia|washington
      |wisconsin|wyoming|ontario|qu[eé]bec|alberta|british columbia|manitoba|nova scotia|canada|usa|uk|england|scotland|australia|nsw|victoria|queensland)(?: \d{5})?
    example: Dayton, Ohio
  - rule: place name
    means: region
    pattern: |-
      (?:(?:cold|old|lost|broken|oil|ash|dry|wet|lime|silver|copper|iron|north|south|east|west) )?
      (?:river|creek|brook|lakes?|bay|harbou?r|valley|hills?|falls|springs|(?<=cold )spring|ridge|fork|island|beach|park|meadows?|mills?|moor|road|street|avenue|bend|quay|heights|grove|town(?! of)|landing|rapids|(?:industrial|trading|business) (?:estate|park))
      |(?-i:[A-Z]{2} \d{5}(?:-\d{4})?|[A-Z]{1,2}\d[\dA-Z]? \d[A-Z]{2}|[A-Z]\d[A-Z] \d[A-Z]\d|(?:NSW|VIC|QLD|ACT) \d{4})(?=$|,)
    example: Lost Creek
  - rule: kind of plant
    means: owner
    pattern: |-
      (?:(?:regional|municipal|advanced|waste ?water|water|sewage|pollution|quality|resources?|control|and|treatment|reclamation|recovery|purification|renewal|sludge|biosolids|environmental) )+(?:plant|facility|works|cent(?:er|re)|authority|district)
    example: Water Resource Recovery Facility

# Found after the units, along with the pollutants. The longest wins, and then the first.
terms:
  - rule: in the feed
    means: content
    pattern: |-
      in (?:the )?{sludge}(?: feed)?(?! incin)|{sludge}(?: feed| cake| metals?)? (?:content|conc(?:entrations?)?|analy\w+|lab\w*|composition|characteri\w+|quality|samples?|metals?|(?:test )?results)
    example: Sludge analysis
  - rule: other matter than the gas
    means: stream
    pattern: |-
      metals? (?:mass )?(?:feed|fed|inputs?|charged?)|(?:feed|input) rates? of metals|in (?:the )?(?:bottom |fly )?ash
      |(?:bottom|fly) ash|ash (?:analy\w+|samples?|metals?|results)|influent|(?:final|plant|liquid) effluent
      |(?:waste ?water|water|liquid|residuals?) (?:analy\w+|discharges?|effluent|outlet|samples?|results|streams?)|^(?:(?:process |waste ?)?water|effluent|residuals)$
    example: bottom ash
  - rule: quality control
    means: quality
    pattern: |-
      (?:(?:field|reagent|method|train|trip|lab|laboratory|proof) )?blanks?|calibrations?|drift|bias|(?!(?-i:Qa))qa|qc|quality (?:assurance|control)|surrogates?|audit|rata
      |relative accuracy|reference (?:gas|sample|material)|(?:matrix )?spikes?|linearity|traverse|lcs|span|(?:analy[sz]er|instrument|cems?) (?:certification|verification|responses?)|certification gas
    example: Field blank
  - {rule: filterable catch, means: front, pattern: 'filterable|front[ -]?half|f1/2', example: Front half}
  - rule: part of a pollutant
    means: part
    pattern: condens[ai]bles?|back[ -]?half|b1/2|hexavalent|trivalent|elemental|oxidi[sz]ed|particle[ -]bound|(?:in)?soluble|dissolved|(?:in)?organic fraction|vapou?r phase|impingers?|probe (?:rinse|wash)|acetone (?:rinse|wash)|filter|iii|vi
    example: Back half
  - rule: whole of a pollutant
    means: total
    pattern: fh ?[+&/] ?bh
    words: total totals sum
    example: Total
  - rule: toxic equivalents
    means: teq
    pattern: (?:i-|who-?)?teqs?|toxic(?:ity)? equivalen\w+|who(?:[ -]?(?:19|20)?\d\d)?
    example: TEQ
  - rule: removal
    means: removal
    words: removal capture efficiency efficiencies reduction dre destruction
    example: Removal
  - rule: run set aside
    means: void
    pattern: void(?:ed)?|invalid(?:ated)?|aborted|discarded|excluded|rejected|scrapped|not (?:used|valid|included)
    example: Voided
  - {rule: average, means: average, pattern: '(?:arithmetic )?(?:averages?|avg|ave|mean)', example: Avg}
  - rule: statistic's word
    means: statistic
    words: sd rsd stdev cv rpd min minimum max maximum median range uncertainty variance deviation
    example: RSD
  - {rule: group of metals, means: metals, pattern: '(?:multi-? ?|trace |heavy |multiple |(?:semi-?|low[ -])?volatile )?metals?|elements', example: Trace metals}
  - {rule: group of gases, means: gases, pattern: 'gaseous|gases', example: Gaseous}
  - {rule: group of dioxins, means: dioxins, pattern: 'dioxins?|furans?|congeners?|homologues?|homologs?|isomers|d/f', example: Congeners}
  - rule: group of pollutants
    means: group
    pattern: 'acid gas(?:es)?|(?:semi-?)?volatile organics?(?: compounds)?|organics?|inorganics?|s?vocs?|pahs|pcbs|hydrocarbons|(?:hydrogen )?halides|halogens|criteria pollutants?|haps?|aromatics|air toxics|aldehydes'
    example: Acid gases
  - rule: not needed
    means: aside
    pattern: natural gas|heat(?:ing)? (?:value|input|content)|other (?:t|pe|hx|hp)cd[df]s?|(?:fluidizing|combustion|cooling|purge) air|(?:water|liquid) flow
    words: >-
      fugitive polymer caustic lime urea sorbent reagent fuel oil liquor volatile volatiles combustibles recovery recoveries draft freeboard windbox
      dose dosage addition usage consumption recirculation centrifuge centrifuges burner burners ambient saturation saturated tef tefs steam injection dilution
    example: Natural gas
  # Unlike those above, these may stand in a heading over results without a question.
  - rule: measured in any test
    means: aside
    pattern: sample recovery|excess air|f-?factors?|leak (?:check|rate)s?|leakage(?= ?\(|,|$)|(?:sampled?|sampling|gas) volume|volume (?:of gas )?(?:sampled|collected)|visible emissions?
    words: >-
      opacity date dates time times duration start stop end begin finish elapsed velocity diameter area nozzle pitot meter metered drop
      differential ph n2 nitrogen points ports port coefficient orifice vacuum voltage current power amps spark speed shaft density temp height load
      humidity fo fd fc hhv mw
    example: Opacity
  - {rule: laboratory catch, means: catch, words: catch collected gain net, example: catch}
  - rule: owner's kind
    means: owner
    pattern: (?-i:W[WPRQ][A-Z]{0,2}[PFCW])
    words: >-
      wwtp wwtf wpcp wpcf wrf wrrf wrp stp potw wtp plant facility works district authority commission utilities utility county inc llc ltd corp
      corporation company associates consultants consulting environmental engineering engineers laboratories laboratory labs services
      group sanitary sanitation sewer sewerage department agency msd station technologies solutions international partners gmbh
      wpca mua mwrd stw awtf pud township borough council limited pty plc llp ntp board sciences scientific analytics
    example: WWTP
  - {rule: town, means: town, pattern: '(?:city|town|village|borough|township|county|state|district|authority|municipality|region|corporation) of|mount|fort', example: City of Dayton}
  - rule: incinerator
    means: burner
    pattern: (?:multiple|multi|five|six|seven|eight|nine|ten|eleven|twelve)[ -]hearth|fluid(?:i[sz]ed)?[ -]bed|electric infrared|thermal (?:oxidation|treatment)|incinerators?|incineration|reactors?|furnaces?|combustors?|ssis?|fbi|fbc|mhi|mhf
    example: fluidized bed
  - {rule: the feed, means: feed, words: sludge sewage biosolids cake feed feedrate fed burned burnt incinerated combusted charged charge input solids dewatered, example: biosolids}
  - {rule: gas flow, means: flow, words: flow flows flowrate flowrates airflow volumetric volumes, example: flows}
  - {rule: gas composition, means: gas, pattern: 'o2|co2|oxygen|carbon dioxide|moisture|h2o|diluents?', example: Oxygen}
  - {rule: the stack, means: exhaust, words: stack exhaust chimney, example: Stack}
  - {rule: emissions, means: emitted, words: emission emissions emitted release releases released discharged, example: Emissions}
  - rule: results
    means: results
    words: result results value values data test tests tested compliance comparison compared vs versus meets exceeds within
    example: Results
  - rule: measure
    means: measure
    words: >-
      concentration concentrations conc mass rate rates factor factors amount level levels loading grain gas flue basis volume vol v
      conditions pollutant pollutants compound compounds analyte analytes summary calculated reported content weight weights wt hourly final
      suspended overall series orsat cem cems analyzer analyzers analyser instrumental fid ftir ndir icp ms icpms cvaa cvaas gc ic hrgc hrms gravimetric vost ion chromatography
    example: Concentration
  - {rule: mass flow, means: measure, pattern: 'mass flow(?: ?rate)?|discharge rate|(?:to|into) (?:the )?(?:air|atmosphere)', example: mass flow}
  - rule: link
    means: link
    words: a an the of in on at by for from to and with per as or its their this these each all both during using via
    example: during
  - rule: verb
    means: verb
    words: is are was were be been has have shown expressed given presented listed stated provided
    example: are
  - rule: word of a title
    means: plain
    words: >-
      report reports table tables testing performance biannual biennial triennial abatement plane platform enclosure enclosures initial periodic
      quarterly semiannual source sources sampling sample samples sampled program programme project process operating operation operations operational
      parameter parameters information details detailed detail overview executive general individual run runs measurement measurements monitoring
      continuous analysis analyses analytical lab field calculation calculations determination evaluation survey study air quality pollution equipment
      system systems unit units english metric si us location locations site main duct train trains method methods epa isokinetic isokinetics
      characteristics properties composition constituents temperature temperatures pressure pressures production municipal wastewater water treatment
      regional city permit regulated regulatory applicable client logged record records recorded export cover contents sheet summaries findings
      description identification id number including includes selected key spring summer fall autumn winter memorandum memo burn private confidential
      title invented example fictional acid status notes note item particle matter discharge point certificate above below following here stationary
      comprehensive cpt tabulated tabulation official speciated speciation glance calendar year yearend fiscal processing state across period periods
      routine certification verification assessment characterization characterisation investigation campaign event series review synopsis highlights
      outcome outcomes worksheet spreadsheet workbook printout form listing breakdown complete consolidated compiled computed derived observed
      obtained determined conducted performed principal primary major technical management division public works metropolitan metro central residuals
      disposal handling team crew extractive manual instrument sampler trace heavy toxic hazardous criteria contaminant contaminants substance
      substances species chemical chemicals physical customary under specific renewal development type category environment introduction discussion
      throughput procedures appendix statement conclusions prepared submitted monitor monitors fy room operator register simultaneous concurrent
    example: Performance
  # Known to matter, though not how. No name, remark or footnote that has one is passed over.
  - rule: warning word
    means: alarm
    pattern: |-
      ^draft(?! (?:loss|press))|draft (?:report|results|copy|only)|ambient air|(?:ash|dryer|odou?r) (?:handling|control|stack)|no good|(?:at|in|inside) the (?:furnace|hearth|scrubber)(?! (?:exhaust|stack))|total (?:plant|facility|site)|other sources?|per (?:train|sample)|as cake
      |(?:both|all|each|two) (?:{burner}|stack)s?(?! (?:test|gas|emi|sampl|oper|was|were))|(?:plant|facility|site)[ -](?:rate|totals?|wide)
      |(?:totals?|rates?)(?: {is})? (?:for|of) the (?:plant|facility|site)|other (?:plant|facility|{burner}|stack)s?(?! (?:data|param|oper|gas))
      |(?:data|results|values) {is} (?:from|for|of) (?:the )?(?:\w+ )?(?:calibration|audit|blank)s?|(?:annual|quarterly|rolling) (?:average|mean|total)s?
      |(?:of|over|across) (?:the )?(?:\w+ )?(?:{burner}|stack|plant)s|per (?:{burner}|stack|hearth)(?=[ .:)]*$)|ap-?42|webfire|^(?:example|sample) calculations?(?=[ .:]*$| ?[(-])
      |(?:results|emissions|concentrations) {is} (?:provided|supplied|reported|obtained) (?:by|from) (?:the )?(?:client|plant|facility|operator)
    words: >-
      not never without only except excluding exclude excludes omitted half twice double doubled zero estimated estimate assumed suspect
      questionable bypass bypassed startup shutdown upset malfunction offline off down failed fail failure leak leaked lost broken
      contaminated contamination preliminary superseded old previous prior last earlier historical hypothetical predicted projected
      potential design rated capacity nominal typical setpoint combined multiplied divided subtracted duplicate dup repeat retest rerun
      pilot standby idle cold breeching dirty spiked vendor guarantee guaranteed obsolete outdated withdrawn deleted discard disregard ignore bad
      diagnostic error wrong incorrect revised before after upstream downstream raw untreated daily monthly yearly
      expected anticipated proposed simulated modeled modelled theoretical future former gross
    example: bypass
  - rule: word in its company
    means: plain
    pattern: |-
      annual(?=.*\b(?:test|complian|perform|report|monitor|survey|sampl|program|stack|source|measure))|five(?=[ -]year)|no(?=\.| ?\d|[ .:)]*$| of\b)
      |(?:(?<=pollution )|(?<=emission )|(?<=emissions )|(?<=process )|(?<=quality ))control(?! (?:sample|train))|control(?= (?:train (?:rem|perf|eff)|room|param|data|equip|device|system|plant))
      |reference(?= (?:cond|oxygen|o2|temp|press|no\b|number)|:|$)|required(?= (?:test|sampl|monitor))|target(?= (?:analyte|compound|metal|pollutant|param))
      |(?:others?|additional|miscellaneous|related|associated|supporting|auxiliary|ancillary|various|several)
      (?=[ .:)]*$|(?: \w+)? (?:pollutant|param|data|inform|metal|gas|measure|result|compound|analyte|emission|detail|condition|fuel|constituent|element|substance|note|reading))
      |(?:(?<=train )|(?<=sampling )|(?<=isokinetic ))checks?|(?:(?<=sludge )|(?<=cake )|(?<=feed )|(?<=cake \())composite|composite(?= samples?)|fine(?= partic)|hydrocarbon(?= (?:conc|emi|res|data))
      |(?:(?<=incinerator )|(?<=incineration ))building|building(?=$|,| -)|(?<=compliance )demonstration|demonstration(?= (?:test|of compl))
      |(?:hearth|bed|combustion)(?=.*\b(?:temp|press|param|cond|data|draft|zone|chamber|efficiency))|combustion(?= (?:gas|gases|products|pollutants))|(?<=sludge )combustion
      |(?<=incineration )line(?! ?\w)|(?<=particle )size|same(?= (?:train|runs?)\b)|(?:two|three|four)(?= (?:test )?runs\))
      |(?<=\w )logs?|logs?(?= (?:sheet|book))|relative(?= (?:to|humidity))|waste(?= (?:water|gas|heat))|(?:(?<=gas )|(?<=exhaust ))streams?
      |effluent(?= (?:gas|conc|flow|emi|temp|moist|stack|duct|cond|param|data|results))|(?:(?<=stack )|(?<=gas ))effluent
    example: Target analytes

# A whole cell that heads a column, starts a row of words, or names a fact above the table.
# Its punctuation does not count.
headings:
  - rule: runs
    means: run
    pattern: '(?:(?:test |sample |sampling )?runs?|tests?|replicate|repetition)(?: (?:no|number|num|nr|i ?d|name|designation|identification)s?)?|(?:source|test) condition run|(?:measurement|trial) (?:no|number|nr)|test run results'
    example: Run No.
  - {rule: CAS numbers, means: cas, pattern: 'cas ?(?:no|number|rn|registry number)?', example: CAS No.}
  - rule: labels
    means: parameter
    pattern: |-
      (?:(?:test|target|air|measured|emission|process|operating) )?(?:pollutant|analyte|compound|parameter|constituent|metal|substance|chemical|species|congener|isomer
      |contaminant|element|component|description|measurement|measure|variable|quantity|determinand|measurand|item|check|reading)s?(?: name| measured| tested)?(?: (?:and )?(?:units?|parameter))?|name
    example: Analyte name
  - {rule: units, means: units, pattern: '(?:(?:result|value|reported|reporting|concentration|emission|engineering) )?(?:units?(?: of (?:measure(?:ment)?|results?))?|uom)', example: Units}
  - rule: units of detection limits
    means: limit units
    pattern: (?:m?dl|edl|lo[dq]|rl|(?:method )?detection limit|reporting limit) units?|units? of (?:m?dl|edl|lo[dq]|rl)
    example: MDL unit
  - rule: places
    means: location
    pattern: (?:(?:sampl(?:e|ing)|test|measur(?:ement|ing)|monitoring) )?(?:location|place|point|position)|(?:sampl(?:e|ing)|test) site|inlet (?:or )?outlet
    example: Sampling location
  - rule: qualifiers
    means: qualifier
    pattern: (?:(?:lab|data|result|nd) )?(?:qualifiers?|quals?|flags?)|q|result (?:letter|prefix|sign)|prefix|sign
    example: Lab qualifier
  - rule: yes for a non-detect
    means: non-detect
    pattern: '(?:nd|non ?detect|not detected|bdl|below (?:detection(?: limit)?|m?dl|rl)|censored)(?: y n| yes no)?'
    example: Non-detect (Y/N)
  - {rule: yes for a detect, means: detected, pattern: '(?:is )?detect(?:ed|ion)?(?: flag)?(?: y n| yn| yes no)?', example: "Detected?"}
  - {rule: detection limits, means: detection limit, pattern: 'm?dl|edl|lod|(?:method )?detection limit', example: MDL}
  - {rule: reporting limits, means: reporting limit, pattern: 'rl|mrl|loq|pql|(?:reporting|quantitation) limit', example: RL}
  - {rule: conditions, means: condition, pattern: '(?:(?:test|operating) )?(?:condition|scenario|mode)|load condition', example: Test condition}
  - rule: bases
    means: basis
    pattern: '(?:(?:unit|moisture|gas|reporting) )?basis|correction|corrected(?: to)?'
    example: Basis
  - {rule: what it is weighed as, means: weighed as, pattern: '(?:expressed|reported) as', example: Reported as}
  - rule: reference oxygen
    means: O2 level
    pattern: (?:o2|oxygen) (?:ref(?:erence)?|correction|basis)|(?:ref(?:erence)?|corrected to) (?:o2|oxygen)
    example: O2 reference (%)
  - {rule: reference CO2, means: CO2 level, pattern: 'co2 (?:ref(?:erence)?|correction|basis)|(?:ref(?:erence)?|corrected to) co2', example: CO2 basis}
  - rule: methods
    means: method
    pattern: '(?:(?:test|epa|us ?epa|sampling|analytical|analysis|reference|prep) )*(?:methods?|techniques?)(?: no| number| used| code)?'
    example: EPA test method
  - rule: dates of runs
    means: date
    pattern: |-
      (?:(?:test|run|sample|sampling|collection|start|field|monitoring) )?dates?(?: (?:and )?time)?(?: of (?:test|run|sampling)| sampled| collected| tested)?(?: (?:mm?|dd?|yy|yyyy))*|sampled|collected|test period
    example: Test date
  - rule: times of runs
    means: time
    pattern: '(?:(?:test|run|sample|sampling|clock) )?(?:start(?: times?)?(?: (?:and )?(?:stop|end)(?: times?)?)?|times?(?:(?: runs? (?:were|was))? (?:start(?:ed)?|done)| period| of (?:test|day|run))?(?: (?:stop|end))?)(?: hh mm| 24 hr?| approx| hrs)?|(?:run|sampl(?:e|ing)|test) window|(?:(?:run|sampl(?:e|ing)) )?period|hh mm|began|started'
    example: Start time
  - rule: yes for a valid run
    means: valid
    pattern: '(?:run |test |data )?(?:valid(?:ity)?|status|accepted|acceptable|used|included|reportable)(?: run| result| in (?:the )?average)?(?: y n| yes no)?'
    example: Run status
  - {rule: comments, means: comments, pattern: '(?:(?:run|test|field|lab) )?(?:notes?|comments?|remarks?|observations?)|footnotes?', example: Comments}
  - rule: incinerators
    means: stack
    pattern: '(?:incinerator|furnace|stack|emission unit|(?:emission|release|discharge) point|source)(?: id| no| number| name| tested)?|unit (?:id|no|number|name|tested)|(?:emission|test) source'
    example: Unit ID
  - rule: kinds of row
    means: about
    pattern: '(?:(?:sample|result|qc|data|analyte|pollutant) )?(?:category|group|class|type|fraction|matrix|section)|(?:control|apc)(?: device| equipment)?s?|(?:furnace|incinerator|unit|source|scrubber) (?:type|category)|title|subject|(?:air )?pollution control(?: device| equipment| system)?s?|(?:test )?(?:purpose|objective)|test type|operating load'
    example: Sample type
  - {rule: what is burnt, means: burnt, pattern: 'material(?: processed| burned)?|process|fuel(?: type)?', example: Fuel}
  - {rule: plants, means: plant, pattern: '(?:facility|plant|site)(?: name| id)?', example: Facility name}
  - rule: names and numbers of things
    means: remark
    pattern: |-
      no|item no|row|index|id|line|symbol|formula|abbreviation|reference|page|tefs?|who (?:2005 )?tefs?|mw|unnamed \d+|dilution(?: factor)?|df|number of runs
      |manufacturer|make|model|serial(?: no| number)?|(?:tele)?phone|fax|e ?mail|(?:field |test )?(?:crew|team|personnel|staff|engineer|supervisor)(?: leader| chief| members)?|(?:agency|state) (?:observer|contact|representative)|(?:qa|qc|qa qc) (?:review(?:er)?|officer|manager)
      |permit to operate|(?:facility|plant|site|client|customer|company|owner|project|job|report|permit|lab|laboratory|contractor|(?:test|testing) (?:firm|company|team|contractor)|agency|batch|sdg|work order|instrument|analy[sz]er)(?: (?:name|id|no|number|code|manager|location|address|contact|ref|reference))?|(?:our|your) ref(?:erence)?|po(?: no| number)?|attention|attn|accreditation|(?:sludge|biosolids|feed) type|(?:auxiliary|supplemental|support) fuel
      |(?:(?:lab|laboratory|client|field) )?(?:sample|filter|(?:sorbent )?trap|train|nozzle|meter box)(?: (?:id|no|number|name|code|description))?|address|city|state|county|city state|revision|version|weather
      |analyst|operators?|technicians?|testers?|observer|contact|author|(?:prepared|checked|reviewed|approved|authori[sz]ed|tested|sampled|analy[sz]ed|submitted|entered|certified|calculated|witnessed|observed|performed|conducted|collected|verified) (?:by|for|to)|signature|authori[sz]ed signatory
      |(?:(?:test|run|sample|sampling) )?(?:end|stop|finish)(?: date)?(?: (?:and )?time)?|ended|finished|stopped|time (?:end|stop)(?:ed|ped)?|(?:end|stop) time (?:approx|hh mm|24 hr?)|(?:analysis|prep|report|received|extraction|issue) date|cc|date (?:analy[sz]ed|received|prepared|reported|issued|of report|of issue)|analy[sz]ed|received
    example: Lab sample ID
  - {rule: statistics, means: aside, pattern: 'min|n|count', example: Min}
  - rule: verdicts
    means: verdict
    pattern: |-
      pass(?: or)? fail|pass|(?:in )?complian(?:ce|t)(?: status| demonstrated)?(?: y n| yes no)?|complies(?: y n| yes no)?|(?:meets|within|below) (?:the )?(?:permit )?(?:limit|standard)|(?:(?:pre|post) ?test |final )?leak checks?(?: ok| passed| results?)?|(?:applicable )?(?:rule|regulation)s?|citation|(?:qa|qc|qa qc) checks?
    example: Pass/Fail

# A process value's label has a word from each of its `needs`, and no word but those, its `may`
# and the `any_process` words. Its unit must be of its `kind`.
any_process: >-
  rate content concentration conc average avg mean of in the by at on to as basis volume vol v w wt weight mass conditions percent level
  cem cems data measured run test during orsat stp calculated
process:
  - {rule: O2, kind: percent, needs: [o2 oxygen], may: &gas stack gas flue exhaust duct effluent, example: Stack gas oxygen}
  - {rule: CO2, kind: percent, needs: [co2], may: *gas, example: Carbon dioxide}
  - rule: isokinetic
    kind: percent
    needs: [isokinetic isokinetics isokineticity iso isokinesis i]
    may: sampling variation ratio sample variance agreement
    example: Isokinetic variation
  - {rule: feed moisture, kind: percent, needs: [moisture water, sludge feed cake biosolids sewage], example: Cake moisture}
  - {rule: moisture, kind: percent, needs: [moisture h2o water bws bwo], may: stack gas flue exhaust duct effluent vapor vapour, example: Water vapor}
  - {rule: ash, kind: percent, needs: [ash], may: sludge feed cake biosolids sewage solids total ts, example: Ash content}
  - {rule: solids, kind: percent, needs: [solids ts matter], may: sludge feed cake biosolids sewage total dewatered, example: Total solids}
  - rule: feed
    kind: rate
    needs: [sludge feed cake biosolids sewage feedrate charge charging throughput solids process production operating loading]
    may: incinerator furnace total input burned burnt incinerated incineration fed flow firing burn loading dewatered charged processed hourly combusted burning reactor fired per hour waste matter
    example: Sludge feed rate
  - rule: hearth temperature
    kind: temperature
    needs: [temperature temp, hearth combustion furnace burning]
    may: zone no maximum max peak chamber hottest
    example: Combustion zone temperature
  - {rule: gas temperature, kind: temperature, needs: [temperature temp ts], may: *gas, example: Stack temperature}
  - {rule: furnace flow, kind: flow, needs: [flow flowrate, furnace], may: stack gas flue exhaust duct effluent volumetric exit outlet, example: Furnace exit gas flow}
  - rule: flow
    kind: flow
    needs: [flow flowrate airflow volumetric volume discharge qs qsd qstd qa qaw qsw q]
    may: stack gas flue exhaust duct effluent efflux air reference
    example: Volumetric flow rate
  - {rule: barometric pressure, kind: pressure, needs: [barometric pbar ambient atmospheric baro], may: pressure press pb, example: Barometric pressure}
  - {rule: static pressure, kind: pressure, needs: [static], may: stack gas flue exhaust duct effluent pressure press pg, example: Static pressure}
  - {rule: gas pressure, kind: pressure, needs: [pressure press ps], may: stack gas flue exhaust duct effluent absolute abs, example: Absolute stack pressure}

# Field data, from which a test is recomputed. They are matched as process values are, and the unit
# must be one that the quantity can have. dh and dp stand for ΔH and Δp, and sqrt for a root.
any_field: average avg ave mean of the in at by from to for total run test net
field:
  - rule: sample volume
    needs: [volume vol vm vmstd vs]
    may: sample sampled sampling gas dry meter metered dgm collected train std standard normal conditions corrected stp
    example: "Volume of gas sampled, Vm(std), dscf"
  - rule: meter volume
    needs: [volume vol vm]
    may: sample sampled sampling gas dry meter metered dgm collected actual conditions uncorrected measured
    example: Dry gas meter volume (dcf)
  - {rule: meter start, needs: [meter dgm, initial start], may: &dial dry gas reading volume, example: Initial meter reading (ft3)}
  - {rule: meter end, needs: [meter dgm, final end], may: *dial, example: Final meter reading (m3)}
  - {rule: meter factor, needs: [y yd gamma γ meter dgm dgmcf, y yd gamma γ factor coefficient dgmcf], may: dry gas box calibration cal correction, example: Meter calibration factor (Y)}
  - {rule: meter temperature, needs: [meter dgm tm, temperature temp tm], may: dry gas box absolute, example: Avg. meter temp (°F)}
  - {rule: orifice pressure, needs: [orifice dh], may: pressure press differential drop across meter reading setting, example: ΔH (in. H2O)}
  - rule: water vapor volume
    needs: [water h2o moisture vapor vapour vw vwc vwstd, volume vol vapor vapour vw vwc vwstd]
    may: collected condensed gas sample std standard conditions
    example: Volume of water vapor, scf
  - {rule: silica gel water, needs: [silica], may: &water gel water h2o moisture liquid condensate collected condensed gain catch volume vol weight wt mass, example: Silica gel gain (g)}
  - {rule: impinger water, needs: [impinger impingers, water h2o moisture liquid condensate gain], may: *water, example: Impinger water (mL)}
  - rule: water collected
    needs: [water h2o moisture liquid condensate vlc]
    may: collected condensed gain catch volume vol weight wt mass impinger impingers and silica gel
    example: Total liquid collected, mL
  - {rule: nozzle diameter, needs: [nozzle dn], may: diameter dia diam size id sampling probe inside, example: Nozzle diameter (in.)}
  - {rule: nozzle area, needs: [nozzle an], may: area cross sectional sampling, example: "Nozzle area, ft2"}
  - {rule: stack diameter, needs: [diameter dia diam ds], may: &duct stack duct flue inside inner internal, example: Duct diameter (m)}
  - {rule: stack length, needs: [stack duct flue, length depth], may: *duct, example: Duct depth (in)}
  - {rule: stack width, needs: [stack duct flue, width], may: *duct, example: Duct width (in)}
  - {rule: stack area, needs: [area], may: stack duct flue cross sectional section a as, example: Stack area (sq. ft)}
  - {rule: pitot coefficient, needs: [pitot cp], may: tube coefficient coeff factor constant calibration correction, example: Pitot tube coefficient}
  - {rule: root velocity head, needs: [sqrt, dp head heads pressure], may: &head velocity pitot differential stack gas, example: Average √Δp (in. H2O)}
  - {rule: velocity head, needs: [dp velocity pitot, dp head pressure], may: *head, example: Velocity head (Pa)}
  - {rule: dry molecular weight, needs: [dry md, molecular mol mw md], may: &weight weight wt stack flue gas basis, example: "Dry molecular weight, lb/lb-mole"}
  - {rule: wet molecular weight, needs: [wet ms, molecular mol mw ms], may: *weight, example: Wet molecular weight}
  - {rule: velocity, needs: [velocity vs], may: stack duct flue exhaust gas actual, example: Stack gas velocity (ft/sec)}
  - {rule: sampling time, needs: [time duration θ], may: sample sampling elapsed, example: Net run time (min)}
  - {rule: leak rate, needs: [leak leakage], may: rate check post posttest final train sampling, example: Post-test leak rate (cfm)}
  - {rule: catch, needs: [catch mn collected, catch mn mass], may: sample weight front back half, example: Total catch (mg)}
  - {rule: zero response, needs: [zero c0, initial final pre post pretest posttest system bias c0], may: &response response check gas reading calibration cal, example: Pre-test zero response (ppm)}
  - {rule: upscale gas, needs: [upscale cma, gas cma], may: calibration cal cylinder certified actual value concentration conc, example: Upscale calibration gas (ppm)}
  - {rule: upscale response, needs: [upscale cm, initial final pre post pretest posttest system bias cm], may: *response, example: Final upscale response (ppm)}
  - {rule: analyzer reading, needs: [reading cavg], may: analyzer analyser raw uncorrected concentration dry wet, example: Average analyzer reading (ppmvd)}

# Words that any sentence below may hold.
glue: >-
  a an the of in on at by for from to and with per as or its their this these each all during using via is are was were be been has have had
  that which it they we also when

# A sentence is known in one of two ways. Either a `pattern` is all of it, or it holds each pattern
# that it `needs`, and nothing else but `glue`, its `words`, the phrases in `also`, references to
# methods, rules and parts of the report, and whatever has a meaning that it `may` hold.
# Definitions and statements of a unit or a basis are read word by word, and need no entry.
sentences:
  - rule: zero stands for a non-detect
    means: zero is not detected
    pattern: |-
      (?:all )?(?:{results} )?(?:that {is} )?{undetected}(?: {results})? {is} (?:{shown}|entered|recorded) as (?:a )?(?:0|zeros?)
      |(?:an? )?(?:(?:value|result) of )?["']?(?:0|0\.0+|zeros?)["']?(?: {results})?{equals}(?:an? |the )?(?:{results} )?(?:{is} )?{undetected}
    example: Results below the detection limit are shown as 0.
  - rule: not detected
    means: not detected
    pattern: '(?:indicates )?(?:an? |the |this )?(?:{results} )?(?:{is} )?(?:analy[sz]ed for,? but )?{undetected}(?: {shown})?'
    example: Below the detection limit
  - rule: key to non-detects
    means: key
    needs:
      - '^(?:where )?{sign}(?!\w)|\b(?:by|with|as|sign|symbol|flagged|marked) {sign}(?!\w)|{sign} (?:sign|symbol)'
      - '{undetected}|less than$'
    also: '{threshold}|less[ -]than|one or more|any(?= fraction)|[<≤=]|(?:at |above )?the limit|analy[sz]ed for,? but'
    words: >-
      {data} sign symbol flag qualifier indicates indicate denotes denote means signifies designates represents identifies marks contaminant substance metal appears calculate calculation full where include includes preceded followed marked flagged
      sample samples fraction fractions used calculations calculating average averages parentheses brackets number
    example: Results with a "<" sign were not detected, and are reported at the detection limit.
  - {rule: key to levels of detection, means: key, pattern: '(?:dll|adl){equals}(?:detection level limited|above (?:the )?detection (?:level|limit))', example: DLL = detection level limited}
  - rule: the limit is shown
    means: limits shown
    needs: ['^(?:the )?(?:(?:full )?{threshold}|limit)|^(?:the )?(?:{shown} )?(?:value|number|figure)(?: {shown})?(?: in parenthes[ei]s)? (?:is|equals) (?:{threshold}|the limit)', '\b(?:{shown}|used|in parenthes[ei]s)|$(?<!limit)(?<!dl)']
    also: '{undetected}|in parenthes[ei]s'
    words: '{data} used calculate calculating calculation calculations average averages averaging total totals'
    example: The detection limit is shown.
  - rule: non-detects in the average
    means: harmless
    needs: ['^(?:the )?(?:averages?|means?|totals?) (?:includes?|uses?|treats?|counts?|{is} (?:calculated|computed))', '{undetected}|{threshold}']
    also: '{undetected}|{threshold}'
    words: '{data} full half zero'
    example: Averages include non-detects at the detection limit.
  - rule: non-detects stand at their limit
    means: limits shown
    needs: ['{undetected}', '{threshold}']
    words: '{data} where full used included calculated taken counted less than calculate calculating calculation calculations average averages total totals'
    example: Non-detect values are reported at the detection limit.
  - rule: key to empty cells
    means: harmless
    pattern: |-
      ["'(]?(?:n/?[amrst]|-+)["')]?{equals}(?:not (?:applicable|available|measured|sampled|tested|analy[sz]ed|reported|required|calculated|determined)(?: or (?:not )?\w+ed| or not a\w+ble)?|no (?:data|(?:applicable |permit |emission )*(?:limit|standard))(?: applies)?)
    example: N/A = not applicable
  - rule: key to laboratory flags
    means: harmless
    pattern: |-
      ["'(]?j["')]?{equals}(?:an? |the )?(?:estimated(?: {results})?|(?:{results} )?(?:{is} )?(?:estimated|detected))?[ ,:(-]*(?:(?:{results} )?(?:{is} )?(?:between {threshold} and {threshold}|(?:above {threshold},? but )?(?:below|less than) {threshold}(?:,? but (?:above|greater than(?: or equal to)?) {threshold})?)\)?)?(?<!j)
      |(?:{results} (?:{is} )?)?between {threshold} and {threshold}
      |["'(]?b["')]?{equals}(?:{results} )?(?:{is} )?(?:also )?(?:detected|found|present) in (?:the )?(?:associated )?(?:method |laboratory |lab |field )?blank
      |empc{equals}estimated maximum possible concentration
    example: J = estimated value
  - rule: run set aside
    means: void
    pattern: '(?:(?:this |the )?(?:test )?(?:run|test|sample|result)(?: {number})?(?: ?(?P<value>\d\w*))?[ :,-]*)?(?:{is} )?(?:void(?:ed)?|invalid(?:ated)?|aborted|discarded|excluded|rejected|scrapped|not (?:used|valid))(?!.*\b(?:restarted|resumed|not void)\b)(?!.*\brepeated\W*$).*'
    example: Run 2 was voided after a failed leak check.
  - rule: all is well
    means: harmless
    pattern: |-
      valid(?: run| test)?|ok(?:ay)?|good|pass(?:ed|es)?|accept(?:ed|able)|complete(?:d)?|normal(?: operations?| run)?|routine|none|final|(?:in )?complian(?:ce|t)|complies|detected
      |(?:meets|within|below) (?:the )?(?:permit )?(?:limit|standard|range)s?|{all_runs} (?:{is} )?(?:valid|acceptable|used|included)(?: in the averages?)?
      |(?:analy[sz]ed twice|re-?analy[sz]ed|confirmed by (?:re-?|a second |repeat )(?:analysis|injection)|(?:mean|average) of (?:duplicate|two) (?:analyses|injections))|end of (?:table|report)|notes?(?: to table [\w.-]+)?|footnotes?|key|legend|where|abbreviations|definitions|remarks|comments
      |(?:this page (?:is |was )?)?intentionally (?:left )?blank
    example: Valid
  - rule: nothing went wrong
    means: harmless
    needs: ['\b(?:no|without) (?:(?:significant|unusual|major|process|operational|operating|sampling|method|known|analytical) )*(?:issues?|problems?|comments?|deviations?|modifications|upsets?|anomalies|interruptions?|incidents?|events|difficulties|malfunctions|exceedances)']
    also: '{all_runs}|or (?:\w+ )?(?:problems|deviations|upsets|anomalies|interruptions|malfunctions)'
    words: '{testing} {plant} site specific there noted observed occurred encountered reported experienced made completed operated ran any'
    example: There were no deviations from the test methods.
  - rule: checks that passed
    means: harmless
    needs:
      - '\b(?:leak[ -](?:checks?|rates?)|calibrations?|qa/?(?:qc)?|qc|quality (?:assurance|control)|isokinetics?|blanks?|audits?|recover(?:y|ies)|bias|drift|holding times?|(?:sampling|test) (?:location|ports|site))\b'
      - '\b(?:passed|ok|acceptable|met|meets?|satisfactory|satisfied|within|between|must be|{undetected}|(?:less than|below|<) ?0?\.0[0-2]\d* ?cfm)'
    also: '{all_runs}|\b(?:acceptable|within|met|quality (?:assurance|control)|qa|qc|bias|drift|blanks?|calibrations?)\b|90 ?%? ?(?:-|to|and) ?110 ?(?:%|percent)?|(?:100 ?%? ?)?(?:±|\+/-) ?10 ?(?:%|percent)'
    words: >-
      {testing} pre post final initial check checks criteria criterion limit limits range ranges requirement requirements specification specifications
      tolerance tolerances objectives allowable required acceptance control rate rates ratio ratios variation results reagent acetone train
      system analyzer surrogate spike laboratory's matrix analyzed analysed
    example: All runs were within the acceptable isokinetic range of 90-110%.
  - rule: routine of a test
    means: harmless
    needs:
      - |-
        {is} (?:calibrated|leak[ -]checked)(?: (?:before and after|prior to|before))?|cyclonic flow {is} (?:not (?:present|found|observed|detected)|absent)|no cyclonic flow(?: {is} (?:found|present|observed|detected))?
        |{is} received (?:in good condition|intact)|chain[ -]of[ -]custody|^(?:sludge|biosolids|feed) samples {is} (?:collected|taken)
        |natural gas {is} (?:used|fired|burned) as (?:the |an )?(?:auxiliary|supplemental) fuel|^(?:no )?(?:visible emissions|opacity)(?: readings)? {is} (?:observed|\d+ ?%)
    also: '{all_runs}'
    words: '{testing} ports forms follow equipment analyzers analyzer instruments meters nozzles all present observed maintained followed gases'
    may: [date]
    example: Equipment was calibrated before and after the test.
  # Each step is bound to its object, since "the impingers were weighed with the filter" is no routine.
  - rule: routine of the train and the laboratory
    means: harmless
    needs:
      - |-
        ^(?:the |all )?(?:filters? {is} (?:desiccated|dried|conditioned|pre-?weighed|weighed|tared|and|[ ,])+
        |impingers? {is} (?:purged(?: with nitrogen)?|iced|chilled|kept in an ice bath)|glassware {is} (?:acid[ -])?(?:washed|rinsed|soaked|cleaned)
        |(?:impinger |absorbing )?(?:solutions|samples|extracts|traps) {is} (?:analy[sz]ed by (?:ion|gas) chromatography|sealed|label?led|kept (?:cold|on ice)|shipped on ice)
        |(?:an? )?(?:water-cooled|heated|glass-lined|quartz) (?:probe|liner|sample line) {is} used|calibration gases {is} (?:epa )?(?:protocol(?: 1)?|traceable|certified)
        |(?:an? )?(?:state |agency )?(?:observer|inspector) {is} (?:present|on[ -]site)|(?:the )?(?:two|both) (?:locations|trains) {is} (?:sampled|run|operated) (?:at the same time|simultaneously|concurrently)
        |(?:the )?(?:sludge )?feed(?: rate)? {is} (?:held|kept) (?:steady|constant|at the same rate)|(?:feed )?(?:logged|recorded|read) (?:by|from) the plant(?:['’]s)?(?: control system| scada| historian| operators?)?)
    also: '{all_runs}|to (?:a )?constant weight|(?:for|at) (?:\d+|one|two)[ -](?:minutes?|hours?)(?: intervals)?|\b(?:before|after|through)\b'
    words: '{testing} gases'
    example: Filters were desiccated and weighed to constant weight.
  - rule: hints of the results template
    means: harmless
    pattern: |-
      add a row for each pollutant and run|or put the firm's [\w ]+ in this folder|a value may be a non-detect: <0\.5 or nd
      |the location is inlet or outlet|a unit may be like .*|change the units in the header to yours|leave a cell empty if it was not measured
    example: "# Change the units in the header to yours."
  - rule: no test at the inlet
    means: harmless
    pattern: (?:the )?(?:{device} )?inlet {is} not (?:tested|sampled|measured)
    example: The inlet was not tested.
  - {rule: key to short words, means: harmless, pattern: '(?:avg|ave)\.?{equals}(?:arithmetic )?(?:average|mean)', example: Avg = average}
  - rule: standard conditions
    means: standard conditions
    pattern: |-
      (?:(?:epa |dry )?(?:standard|reference|normal|std\.?|[sn]tp|[nsr]m3)(?: conditions?| temperature(?: and pressure)?)?
      |(?:standard: )?(?:all )?(?:gas )?(?:volumes|flows|flow rates|results|concentrations) {is} (?:{shown} |corrected |referenced )?(?:on a dry basis,? )?(?:at|to)(?: standard conditions| [sn]tp)?)(?: {is}(?: defined as)?| of| refers? to|(?: {is})? at)?[ :=(,-]*
      (?P<value>\d+(?:\.\d+)? ?(?:°|deg(?:rees?|\.)?)? ?[fckr])(?: ?\(\d+ ?°? ?[fckr]\))?(?:(?:,| and| &|, and)? ?(?:1 atm(?:osphere)?|29\.92 ?(?:in\.?|inches(?: of)?|") ?(?:hg|mercury)|101\.3\d* ?kpa|760 ?mm ?hg|1013(?:\.25)? ?(?:mbar|hpa)|14\.7 ?psia?)(?: ?\((?:760 ?mm ?hg|101\.3\d* ?kpa|1 atm)\))?)?\)?
      (?:(?:,| and|, and)? \(?(?:on a )?dry(?: gas| basis)?\)?)?(?:(?:,| and|, and)? (?:(?:corrected to |at )?\d\d? ?% (?:o2|oxygen)|(?:no|without) correction for (?:o2|oxygen)))?(?: appl(?:y|ies)(?: to all (?:gas )?(?:volumes|flows))?)?
    example: Standard conditions are 68 °F and 29.92 in. Hg.
  - rule: size of a unit
    means: harmless
    pattern: |-
      (?:1 |one )?(?:mg|megagram|tonne|metric ton){equals}(?:is )?(?:1 |one )?(?:metric ton|tonne|megagram|1,?000 kg)|(?:1 |one )?(?:short |dry )?tons?{equals}(?:is |are )?(?:2,?000 (?:lbs?|pounds)|(?:us )?short tons?(?: \(2,?000 lbs?\))?)
      |(?:1 |one )?(?:lb|pound){equals}7,?000 gr(?:ains)?
    example: 1 Mg = 1 metric ton
  - rule: rounding
    means: harmless
    needs: ['\b(?:(?:un)?rounded|(?:before |after )?rounding|significant (?:figures|digits)|decimal places)']
    also: 'may not (?:sum|add(?: up)?|match|agree)|(?:\b[1-4] )?(?:significant (?:figures|digits)|decimal places)|\b[1-4]\W*$'
    words: >-
      {data} average averages total totals sum sums calculation calculations calculated computed made based use uses run may differ differences small minor
      numbers figures slight slightly exactly occur due because owing display presentation two three four
    example: Totals may not add up due to rounding.
  - rule: blank correction
    means: harmless
    pattern: '(?:all )?(?:\w+ )?(?:{results} )?(?:{is} |have not been )?(?:not )?(?:(?:reagent |field )?blank|bias|drift|bias and drift|drift and bias)[ -](?:corrected|adjusted)|(?:no )?blank corrections? {is} (?:not )?(?:applied|made)(?: (?:as allowed by|per|in accordance with) (?:epa |the )?method ?\w*)?|(?:all )?(?:\w+ )?(?:{results}|readings|responses) {is} (?:not )?(?:corrected|adjusted) for (?:the )?(?:analy[sz]er |system |calibration |reagent |field )*(?:blanks?|bias|drift)(?: and (?:bias|drift))?(?: (?:as|per|in accordance with) (?:epa )?method ?\w+(?: requires)?)?'
    example: Results are blank corrected.
  - rule: average of the runs
    means: harmless
    needs: ['^(?:the |all )?(?:reported )?(?:averages?|means?|avg)\b', '\bruns(?: 1(?:-| to | through |, 2,? and )3)?']
    also: '=|\b[34]\b'
    words: 'value values includes shown reported calculated computed based arithmetic simple average averages mean means three four individual valid test sampling'
    example: The average is the arithmetic mean of three runs.
  - rule: about the limits
    means: harmless
    needs: ['^(?:the |all )?(?:(?:{qualified}|subpart \w+) )*(?:limits?|standards|(?<=\w )standard)\b|^the permit (?:requires|specifies|allows|limits)|^compliance {is} (?:based|determined|demonstrated|judged|assessed)']
    also: '(?:shown|given|listed) for (?:comparison|reference)(?: only)?|{shown} in(?= (?:the )?(?:permit|table|section|\d+ ?cfr))|[=<]'
    words: '{plant} permit operating air applies apply applicable specified set established issued taken found existing new federal state based those units incinerators sewage sludge fed feed input'
    may: [limit, unit, number, average, runs, name, pollutant, burner, condition, code, date]
    example: The emission standards are 80 mg/dscm at 7% O2.
  - rule: within the limits
    means: harmless
    needs: ['\b(?:complian(?:ce|t)|compl(?:y|ies|ied)|met|meets?|below|within|less than|passed)\b', '\b(?:{qualified} )+(?:limits?|standards?|requirements?)|\bstandards\b|\bpermit\b|(?=subpart|40 ?cfr)|(?<= with )(?:the |all )?limits(?! (?:of|in the lab))|\ball limits$|(?<=\bin  , )$']
    words: '{data} {plant} test tests tested average averages well demonstrate demonstrates demonstrated show shows indicate indicates respective applicable operating permit limit limits conditions'
    may: [pollutant, metals, burner, stack]
    example: All results were below the permit limits.
  - rule: signature
    means: harmless
    needs: ['^(?:(?:report|table|data|calculations) )?(?:prepared|checked|reviewed|approved|submitted|compiled|certified|entered|signed|printed|issued|generated|analys[ie]s)(?: and \w+ed)?(?: (?:by|for|to|on)\b|(?=[,:]| \d|$))']
    words: '{plant} test testing firm contractor team manager director engineer project senior technical qa qc quality assurance laboratory checked reviewed approved date'
    may: [name, initials, date, time, owner, town, region, code]
    example: Prepared by J. Doe, 10/21/2024
  - rule: greeting or closing of a letter
    means: harmless
    needs: ['^(?:dear|mrs?|ms|(?:to|from)(?=:)|(?:yours |very )?(?:sincerely|truly|faithfully|respectfully)(?: yours| submitted)?|(?:kind |best )?regards)\b']
    words: project manager director engineer senior technical plant superintendent sir madam mr mrs ms dr
    may: [name, initials, owner]
    example: Sincerely, Tom Ashby, P.E.
  - rule: courtesy
    means: harmless
    needs: ['\b(?:any|have|with) (?:further )?questions\b|^please (?:contact|call)|^thank you|^we (?:appreciate|thank|trust)']
    also: '(?:do not|don[''’]t) hesitate|feel free'
    words: >-
      please questions call contact phone email me us our office undersigned if should you your any regarding concerning about report results letter test testing
      need require additional further information comments opportunity service services provide work business project assist meets needs requirements
    may: [name, initials, owner]
    example: Please call if you have any questions.
  - rule: opening of a letter
    means: narrative
    needs: ['^(?:this (?:letter|report|memo(?:randum)?|document) (?:report )?(?:presents|summari[sz]es|contains|transmits|provides|gives)|(?:enclosed|attached) {is}|please find(?: enclosed| attached)?|we are pleased to (?:submit|present|provide)|(?:table [\d.-]+|the (?:following table|table below)) (?:shows|presents|lists|gives|summari[sz]es)|re: (?=results|.*\btest))|\b(?:retained|engaged|contracted|commissioned|hired)\b']
    also: '\b{tested}\b'
    words: '{testing} {plant} results report summary our your final annual sewage sludge conduct perform undertake rates concentrations'
    may: [name, date, owner, town, region, burner, stack, pollutant, metals, outlet, inlet]
    example: This letter presents the results of the emissions testing performed on May 10, 2022.
  - rule: uncertainty
    means: harmless
    needs: ['^(?:the |all |(?:each |the )?{results} (?:{is} {shown} with (?:its|their)|after (?:±|\+/-) is the) )?(?:(?:expanded|measurement|stated|reported) )*uncertaint(?:y|ies)']
    also: '95 ?% confidence(?: level| interval| limits?)?|(?:coverage factor(?: of)? ?)?\(?k ?= ?2\)?|coverage factor of 2'
    words: quoted stated expressed given reported based calculated measurement expanded approximately
    example: Uncertainty is quoted at a 95% confidence level.
  - rule: accreditation
    means: harmless
    needs: ['(?<!not )\baccredit(?:ed|ation)\b']
    also: 'iso(?:/iec)? ?17025(?::\d{4})?|{number} ?\d+'
    words: compliance testing laboratory laboratories nata ukas mcerts nelap nelac cala a2la
    may: [name, owner]
    example: Accredited for compliance with ISO/IEC 17025 - Testing.
  - rule: running head or foot
    means: harmless
    needs: ['(?=\bpage \d+(?: of \d+)?$|^page \d)']
    may: [name, initials, plain, owner, town, region, date, code, results, emitted, exhaust, burner, measure]
    example: Whitlock Field Crew, Page 3
  - rule: small print
    means: harmless
    pattern: |-
      (?:the |these )?(?:test )?results (?:(?:in|of) this report |{shown} (?:here(?:in)? )?)?(?:relate|apply|pertain) only to the (?:samples?|items?|sources?)(?: (?:tested|analy[sz]ed|as received|received|submitted))?
      |this (?:report|certificate|document|table) (?:shall|may|must|should) not be (?:reproduced|copied),? except in (?:full|its entirety)(?:,? without (?:the )?(?:prior )?(?:written )?(?:approval|permission|consent)(?: (?:of|from) [\w ,.&]{1,40})?)?
      |(?:i|we) (?:hereby )?certify that,? (?:to the best of (?:my|our) knowledge,? )?(?:the|this) (?:information|data|results|report)(?: (?:contained |presented )?in this report| above| herein)? {is} (?:true|accurate|complete|correct|and|[ ,])+(?: to the best of (?:my|our) knowledge)?
      |(?:all )?times {is} (?:in )?(?:local|(?:eastern|central|mountain|pacific)(?: standard| daylight)?|[ecmp][sd]t|24-hour)(?: time)?|all rights reserved|authori[sz]ed signatory|opinions and interpretations (?:expressed herein )?are outside the scope of (?:our )?(?:\w+ )?accreditation
      |(?:all |these |the )?(?:data|numbers|values) {is} (?:invented|fictitious)
    example: Results relate only to the samples tested.
  - rule: where to look
    means: harmless
    needs: ['(?=\b(?:appendi|attachment|section|table|chapter))|^(?:data )?sources?:|^references?:|^this report', '^(?:see|refer to)\b|\b(?:{is}|can be|appears?)(?: (?:{shown}|found|included|contained|located|summari[sz]ed|attached))? in\b|\b(?:summari[sz]es|presents|shows|lists|gives)\b|(?<=^ , )']
    words: >-
      {testing} data sheets sheet forms report reports calculations results records details complete detailed full supporting example raw process
      calibration calibrations certificates operating appendix appendices table following below above discussion description summary further more
      additional information documentation quality assurance qa qc individual invented
    also: '(?:and|with) (?:the )?(?:{qualified} )*(?:limits|standards)'
    may: [name, number, pollutant, metals, date, stack, owner, outlet]
    example: See Appendix B for the field data.
  - rule: length of the runs
    means: harmless
    needs: ['\b(?:runs?|tests)\b(?! ?\d)', '\b(?:{tested}|lasted|consist(?:ed|s)|comprised|long|duration)\b|$(?<=minutes)|$(?<=hours)']
    also: '\b(?:\d+|one|two|three|four)[ -](?:minutes?|min|hours?|hr)\b|\b(?:three|3|triplicate)\b'
    words: '{testing} {plant} approximately about least long duration length separate consecutive valid pollutant parameter'
    may: [pollutant, metals, date, stack]
    example: Three 120-minute runs were performed.
  - rule: how it was tested
    means: narrative
    needs: ['^(?:the |all |each )?(?:(?:emissions?|compliance|performance|stack|source|laboratory|sample|three|test|metals) )*(?:test(?:s|ing)?|sampling|samples?|analys[ie]s|measurements|program)(?: and analys[ie]s)? (?:{is} )?(?:{tested}|witnessed|observed)|\b(?:{tested}|by|per)\b(?=.*\b(?:methods?|epa|m\d|cems?|icp|cvaas?|ftir|lab|analy[sz]er))']
    also: '{all_runs}|(?:under|during|at) normal operati(?:ng conditions|ons?)|\b{tested}\b'
    words: >-
      {testing} {plant} accredited certified triplicate independent state agency representative simultaneously concurrently continuously isokinetically
      gravimetrically respectively cem cems analyzer analyzers icp ms icpms cvaa cvaas ftir fid ndir gc ic concentration concentrations gas flow
      rate rates velocity volumetric content exhaust train trains
    may: [name, pollutant, metals, gases, dioxins, gas, date, stack, owner, town, region, inlet, outlet]
    example: Testing was performed in accordance with EPA Method 29.
  - rule: notice to the agency
    means: harmless
    needs: ['\b(?:agency|department|epa|dep|deq) {is} notified|\b(?:protocol|test plan) {is} (?:approved|submitted)']
    also: '\d+ days|before|prior to|in advance'
    words: '{testing} state agency department'
    may: [name, date, owner]
    example: The state agency was notified 30 days before the test.
  - rule: who gave the process data
    means: harmless
    needs: ['^(?:the |all )?(?:(?:dry |sludge |biosolids )*feed(?: rates?)?|process|operating|production|plant)(?: data| values| parameters| information)? (?:{is} )?(?:provided|supplied|recorded|obtained|taken|read|logged|furnished|collected|reported) (?:by|from)']
    also: "{all_runs}|['’]s\\b"
    words: '{plant} scada historian control room system log logs records operating operations data test testing'
    may: [name, owner, town]
    example: Sludge feed rates were provided by the plant.
  - rule: normal operation
    means: harmless
    needs: ['\b(?:operat(?:ed|ing)|running|ran|was|were) (?:normal(?:ly)?|stable|steady|(?:under|at) (?:(?:maximum|normal|steady|stable|representative|operating|and)[ -])+(?:conditions|load|state)|at \d+(?:\.\d)? ?% (?:o2|oxygen)|at (?:or above |least |greater than |more than )?(?:8[5-9]|9\d|100) ?(?:%|percent) of (?:its |the )?(?:(?:maximum|permitted|rated|design) )*capacity)']
    also: '{all_runs}'
    words: '{testing} {plant} process operation operations operating conditions'
    may: [device, stack]
    example: The incinerator operated normally during all runs.
  - rule: how the rates were worked out
    means: harmless
    needs: ['^(?:the )?(?:mass )?(?:emission )?(?:rates?|factors?) (?:{is} )?(?:calculated|computed|derived|based) (?:from|using|on|with)']
    also: '{all_runs}'
    words: 'measured concentration concentrations dry standard stack gas volumetric flow flows rate rates sludge feed mass emission equation equations'
    example: Emission rates were calculated from the measured concentration and flow.
  - rule: particulate is the filterable catch
    means: harmless
    needs: ['^(?:pm|particulate(?: matter)?)\b', '\b(?:filterable|front[ -]half)']
    also: '='
    words: '{data} represent represents include includes pm particulate matter catch fraction only'
    example: PM is the filterable fraction only.
  - rule: both halves of the train
    means: harmless
    needs: ['^(?=metals?\b|mercury|method 29)', 'front[ -](?:half )?and back[ -]hal(?:f|ves)']
    words: '{data} metal metals mercury sum total combined include includes both fractions catches'
    example: Metals results are the sum of the front and back half fractions.
  # The last three need little, since none of their words can say what a number is. Keep out of them
  # every negation, number, basis and date, and words such as both, total, other, new and include.
  # They must tell of a deed: the same words with no verb, or after "are", say what the numbers are.
  - rule: account of the test
    means: narrative
    needs: ['(?=\b(?:test|sampl|method|report|results|data|laborator|analys|calculat|leak|calibrat|isokinetic|question|copyright|run))', '{deed}']
    also: '{all_runs}|\b(?:three|3) (?:\w+ )?runs|before and after|\bwithin 10 ?(?:%|percent)|24[ -]hour(?: format| clock)?|^copyright (?:© ?)?\d{4}|below$|[''’]s\b|(?:more|further) information|raw data|without incident'
    words: >-
      test tests testing sampling sample samples run runs results data program programme period throughout performance compliance source stack emission
      emissions method methods procedure procedures protocol plan planned scheduled approved epa field laboratory lab analyses analysis
      sampled tested report analytical calculations calibration calibrations calibrated isokinetically questions
      incinerator facility client agency state performed conducted completed carried out made collected measured measure measuring determined
      determine analyzed analysed monitored followed follow follows used use proceeded went smoothly successfully summarized summarised summarizes given shown
      presented presents provided attached enclosed available upon request supporting detailed complete documented documentation described discussed
      appendix appendices table tables sheets forms records purpose objective demonstrate verify retained contracted hired behalf reviewed checked
      verified validated witnessed observed accredited certified qualified trained personnel staff officer manager project quality assurance control qa
      qc criteria specifications requirements met meet meets satisfied acceptable accepted valid passed within leak check checks isokinetic variation
      equipment train trains nozzle pitot ports port traverse points time times local may can directed contact please about
      normal operation file individual above representative good applicable required appropriate routine usual simultaneously concurrently shipped delivered stored
    may: [name, owner, pollutant, metals, gases, dioxins, stack, inlet, outlet]
    example: EPA Method 29 was used for metals.
  - rule: account of the plant
    means: narrative
    needs: ['^(?:the |all )?(?=recorded|incinerator|furnace|unit|plant|facility|process|operat|emissions are controlled|(?:dry )?(?:sludge|biosolids|feed))', '{deed}']
    also: '{all_runs}|every \d+ minutes|[''’]s\b|^(?:dry )?(?:sludge|biosolids|feed)\b'
    words: >-
      incinerator furnace unit plant facility process operation operations operating operator operators personnel staff emissions controlled equipped
      served burns incinerates treats processes dewatered municipal sewage sludge biosolids feed rate rates data parameters measured recorded monitored
      logged provided supplied obtained taken courtesy continuously belt scale weigh pump meter log logs records scada system control room test testing
      passed steady stable fluidized bed multiple hearth followed
    may: [name, owner, device]
    example: The incinerator is equipped with a venturi scrubber and a wet ESP.
  - rule: account of the limits
    means: narrative
    needs: ['\bcompar(?:ed|ison) (?:with|to|against)|^no (?:\w+ )?(?:limit|standard) (?:applies|{is} (?:set|established))|\b(?:purpose|objective)\b']
    also: '{all_runs}|three[ -]runs?'
    words: '{data} average averages test testing permit limit limits standard standards applicable demonstrate determine show compliance'
    may: [pollutant, limit]
    example: The average of the three runs is compared with the limit.

# Far from any table of values, a sentence is read only if it holds one of these. `means` says when:
# `always`; `if weighty`, when it also has a warning word, a basis or the like; `if unknown`, when it
# has one of those or any word that is not known. A `place` or `raw gas` is only held against the
# results' places.
cues:
  - rule: one run
    means: if unknown
    pattern: |-
      \b(?:run|test|sample) ?{number}? ?[1-9]\b(?![-/.]\d)|\b(?:first|second|third|fourth|last|final|that|this|one|another|extra|additional|repeat|original) (?:\w+ )?run\b
    example: The nozzle struck the port during the third run.
  - rule: the printed numbers
    means: if unknown
    pattern: |-
      \b{quantity}\b.{0,60}\b(?:reported|tabulated|shown|listed|presented|given|expressed|printed|quoted|stated|entered|herein|in (?:this|the) (?:report|tables?|workbook|summary)|in tables? \w?-?\d)
      |\b(?:reported|tabulated|listed|printed|quoted|table [\w.-]+|the tables?|this report)\b.{0,60}\b{quantity}\b|\b{is} (?:reported|tabulated|expressed|entered|printed|quoted|shown)\b
    example: The figures in this report came out of a model.
  - rule: the parts of a table
    means: if unknown
    pattern: '\b(?:columns?|headings?|rows?|cells?|captions?|asterisks?|shad(?:ed|ing)|highlighted|italics?|in (?:bold|red))\b'
    example: The printer put two headings over each other's columns.
  - rule: how a number was worked out
    means: if unknown
    pattern: '\b{is} (?:\w+ly )?(?:figured|calculated|computed|converted|derived|reckoned|worked out|scaled|adjusted|normali[sz]ed|prorated|extrapolated)\b'
    example: Pounds were figured with the weight of nitric oxide.
  - rule: a quantity
    means: if weighty
    pattern: '\b{quantity}\b.{0,50}\b(?:{is}|includes?|excludes?|represents?|covers?|refers?|means?|counts?|omits?|leaves?|basis)\b|\b(?:during|throughout|for) (?:the |this |all )?(?:test|testing|sampling|runs)\b(?! (?:train|meth|port|loc))'
    example: Feed rates are belt scale readings, water included.
  - rule: mishap or correction
    means: always
    pattern: |-
      (?<!\bno )\b(?:void(?:ed)?|invalid\w*|abort\w+|discarded|disregard\w*|rejected|failed|bypassed|off-?line|out of (?:service|operation)|(?:shut|turned|switched) (?:down|off)|malfunctioned|tripped|lost|broken?|cracked|spilled|leaked|contaminated
      |errat(?:a|um)|should (?:read|be (?:read|multiplied|divided|ignored))|superse\w+|reissued|withdrawn(?! (?:iso|from|through|at))|mislabel\w+|transposed|swapped|switched|interchanged|in error|misprint\w*|typographical|incorrect\w*|erroneous\w*
      |estimates?|estimated(?! (?:max|det|unc))|assumed|carried (?:over|forward)|instead|other way (?:a?round|about)|reversed|exchanged|mixed up|cannot|rather than|in (?:place|lieu) of|could not|unable|inadvertently|mistakenly
      |{is} not (?:\w+ed|operating|running|in (?:service|operation|use)|part of|found)|no (?:sludge|feed|biosolids)|only one of|(?:both|two) (?:\w+ )?(?:{burner}|stack)s (?:were|are|share)|(?:split|divided|shared) (?:between|by|into|equally))\b
    example: The sulfur dioxide analyzer failed.
  - rule: other standard conditions
    means: always
    pattern: '^(?=.*\b(?:standard|normal|reference|[sn]tp|volumes|d?sc[fm])\b).*(?:(?<![\d.])(?:(?:0|15|21|25) ?°? ?c|(?:32|60|70|77) ?°? ?f)\b|\b2(?:73|88|98)(?:\.\d+)? ?k\b)'
    example: Gas volumes are expressed at 0°C.
  - rule: tons that are not short
    means: always
    pattern: '\btons?\b(?<!metric ton)(?<!metric tons).{0,80}\b(?:metric|long tons?|tonnes?|1,?000 ?(?:kg|kilo)|2,?2(?:0[45]|40) ?(?:lb|pound))'
    example: A ton is 1,000 kilograms throughout.
  - rule: sampling of raw gas
    means: raw gas
    pattern: '(?:\b(?:sampl\w+|test(?:ed|ing)|measure\w+|ports?|probe)\b|\b(?:location|position|place|point|site) ?:).{0,80}\b{raw_gas}|\b{raw_gas}.{0,40}\b(?:sampled|tested|measured)\b'
    example: The untreated gas was sampled.
  - rule: sampling place
    means: place
    pattern: |-
      (?:\b(?:(?:sampl(?:ing|es)|test(?:s|ing)?|measurements|emissions|ports) {is}|tested|sampled|located)\b|\b(?:location|position|place|plane|point|ports?|site|source) ?:)
      .{0,80}\b(?:stack|chimney|outlet|inlet|uncontrolled|upstream of|ahead of)\b
    example: "Sampling location: scrubber inlet"

# Everyday words of a narrative, beyond those of the sentences above.
prose: >-
  began begun started ended finished ran took place morning afternoon evening day days o'clock one two three four five six seven eight nine ten eleven twelve
  averaged ranged ranging drew drawn crew can will found appear appears together along where while then there those such
  summarised tabulated terms respective respectively compares comparing sets out discussed matter dioxide monoxide oxides chloride
