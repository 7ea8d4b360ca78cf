// One factor's own view.

const pairs = (entries) =>
  entries.map(([name, value]) => value && [html("dt", {}, name), html("dd", {}, value)]);

const rated = (kg, letter) => kg != null && `${amount(kg)}${letter ? `, rated ${letter}` : ""}`;

function headline(factor, old, ofEpa) {
  const derived = factor?.origin === "derived";
  const entries = [
    [factor?.origin === "carried" ? "Factor, carried" : "Factor", amount(factor?.kg_per_Mg) || "none"],
    ["95 % interval for the mean", span(factor?.ci_low_kg_per_Mg, factor?.ci_high_kg_per_Mg)],
    ["95 % range for an untested plant", span(factor?.plant_low_kg_per_Mg, factor?.plant_high_kg_per_Mg)],
    ["Rating", factor?.rating],
    ["Based on", derived && `${plural(factor.n_tests, "test")}, ${plural(factor.n_facilities, "plant")}`],
    [ofEpa ? "Published in AP-42" : "Published", rated(old?.published_kg_per_Mg, old?.published_rating)],
  ];
  return html("dl", { class: "headline" }, pairs(entries).map((pair) => pair && html("div", {}, pair)));
}

function statistics(key, factor, tests) {
  const most = tests.find((test) => test.record_id === factor.most_influential);
  const several = factor.n_tests > 1;
  const entries = [
    ["Method and rating", factor.rule],
    ["Σ weight × value", factor.n_tests && amount(factor.kg_per_Mg, 6)],
    ["Median", several && amount(factor.median_kg_per_Mg)],
    ["Range", several && span(factor.min_kg_per_Mg, factor.max_kg_per_Mg)],
    ["Standard deviation", amount(factor.sd_kg_per_Mg)],
    ["99 % upper prediction limit", amount(factor.upl_kg_per_Mg)],
    ["Most influential test", most && `Reference ${most.reference}; without it, ${amount(factor.without_influential_kg_per_Mg)}`],
    ["Without the tests in doubt", amount(factor.without_doubted_kg_per_Mg)],
    ["Non-detects at half their limit", amount(factor.half_limit_kg_per_Mg)],
    ["Non-detects by censored fit", amount(factor.censored_mle_kg_per_Mg)],
    ...rowsOf("efficiencies", key).map((row) => [
      "Control efficiency",
      `${short(row.efficiency_percent, row.efficiency_percent > 99 ? 6 : 3)} %, from ${plural(row.n_pairs, "pair")} of inlet and outlet tests`,
    ]),
    ...rowsOf("metal_bases", key)
      .filter((row) => row.g_per_kg != null)
      .map((row) => [`Per kg of ${row.basis}`, `${short(row.g_per_kg)} g, from ${plural(row.n_tests, "test")}`]),
  ];
  return [html("h3", {}, "About the factor"), html("dl", {}, pairs(entries))];
}

function recordedDoubts(key) {
  const entries = rowsOf("recorded", key).map((row) => [
    `${row.id} (${row.action.replace("_", "-")}${row.inferred ? ", inferred" : ""})`,
    [row.doubt, html("p", { class: "small muted" }, `${row.evidence} (${row.source})`)],
  ]);
  return entries.length && [html("h3", {}, "Recorded doubts"), html("dl", {}, pairs(entries))];
}

function publishedValue(key, old, ofEpa) {
  const [printed] = rowsOf("published", key);
  const entries = [
    [ofEpa ? "EPA's value" : "The published value", DETAILS.statuses[old.status]],
    [ofEpa ? "Recomputed as EPA did" : "Recomputed from the tests", amount(old.recomputed_kg_per_Mg)],
    ["Why", old.explanation],
    [`As printed, in ${printed?.unit}`, printed && sourceCell(printed)],
  ];
  return [html("h3", {}, "The published factor"), html("dl", {}, pairs(entries))];
}

function factorView(key, width) {
  const [factor] = rowsOf("factors", key);
  const [old] = rowsOf("reconciliation", key);
  const tests = rowsOf("tests", key).sort((a, b) => (b.kg_per_Mg ?? -1) - (a.kg_per_Mg ?? -1));
  const top = [
    html("a", { href: "#factors", class: "screen", id: "back" }, "← Back to the report"),
    html("h2", { tabindex: -1 }, key.pollutant, " ", html("span", { class: "below" }, `${key.furnace}, ${key.control}`)),
  ];
  const caution = (text) => text && html("p", { class: "caution" }, html("b", {}, "Caution. "), text);
  if (!factor && !old && !tests.length) return [top, caution("This report has no such factor.")];
  const none = `There is no factor here: ${tests.length ? "every test is left out" : "no test record belongs to it"}.`;
  const lines = {
    mean: factor?.kg_per_Mg,
    low: factor?.ci_low_kg_per_Mg,
    high: factor?.ci_high_kg_per_Mg,
    published: old?.published_kg_per_Mg,
  };
  const ofEpa = rowsOf("published", key)[0]?.table ?? DETAILS.of_epa;
  const open = (test) => document.getElementById(`test-${test.record_id}`).focus();
  return [
    top,
    caution(factor ? factor.caution : none),
    headline(factor, old, ofEpa),
    factor?.notes && html("p", { class: "small muted" }, html("b", {}, "Notes. "), factor.notes),
    stripPlot(tests, lines, width, open),
    testList("Tests used", tests.filter((test) => test.used)),
    testList("Tests left out", tests.filter((test) => !test.used)),
    factor && statistics(key, factor, tests),
    recordedDoubts(key),
    old && publishedValue(key, old, ofEpa),
  ];
}
