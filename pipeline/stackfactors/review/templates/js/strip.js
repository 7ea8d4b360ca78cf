// A factor's tests along a log axis. Drawn here, on demand: see details.py for why.

const STRIP = { left: 62, right: 26, top: 8, lane: 56, axis: 42 };

// From the round number (1, 2, 5, 10) below the values to the one above; ticks as room allows.
function logAxis(values, width) {
  const sorted = [...values].sort((a, b) => a - b);
  const [least, most] = [sorted[0] / 1.04, sorted.at(-1) * 1.04];
  const rounds = [];
  for (let power = Math.floor(Math.log10(least)) - 1; power < Math.log10(most) + 1; power++) {
    rounds.push(...[1, 2, 5].map((step) => ({ step, power, value: step * 10 ** power })));
  }
  const low = rounds.findLast((round) => round.value <= least).value;
  const high = rounds.find((round) => round.value >= most).value;
  const perDecade = (width - STRIP.left - STRIP.right) / Math.log10(high / low);
  const ticks = rounds
    .filter(({ value }) => value >= low && value <= high)
    .filter(({ step, power }) => perDecade > 150 || (step === 1 && power % Math.ceil(52 / perDecade) === 0))
    .map(({ value }) => value);
  return { ticks, x: (value) => STRIP.left + Math.log10(value / low) * perDecade };
}

function stripMark(test, x, y, open) {
  const shape = test.qualifier
    ? svg("path", { d: `M${x - 6} ${y}l10 -5.5v11z` })
    : svg("circle", { cx: x, cy: y, r: 4.5 });
  shape.addEventListener("click", () => open(test));
  const title = svg("title", {}, `Reference ${test.reference}: ${result(test)}`);
  return filled(shape, { class: test.used ? "used" : "unused" }, [title]);
}

// `lines` holds the mean, the published value and the interval's low and high, each in kg/Mg.
function stripPlot(tests, lines, width, open) {
  const drawn = tests.filter((test) => test.kg_per_Mg > 0);
  if (!drawn.length) return null;
  const values = [...drawn.map((test) => test.kg_per_Mg), ...Object.values(lines)];
  const axis = logAxis(values.filter((kg) => kg > 0).map(inUnits), width);
  const x = (kg) => (kg > 0 ? axis.x(inUnits(kg)) : STRIP.left);
  const lanes = [true, false].filter((used) => drawn.some((test) => test.used === used));
  const bottom = STRIP.top + lanes.length * STRIP.lane;
  const upright = (at, name) =>
    svg("line", { class: name, x1: at, x2: at, y1: STRIP.top, y2: bottom });
  const centred = (at, y, text) => svg("text", { x: at, y, "text-anchor": "middle" }, text);
  const lane = (used, index) => {
    const y = STRIP.top + (index + 0.5) * STRIP.lane;
    const own = drawn.filter((test) => test.used === used);
    // Neighbours take turns at five heights, so that equal values stay apart.
    const marks = own.map((test, i) =>
      stripMark(test, x(test.kg_per_Mg), y + [0, -10, 10, -20, 20][i % 5], open),
    );
    return [svg("text", { x: 0, y: y + 4 }, used ? "used" : "left out"), marks];
  };
  const height = bottom + STRIP.axis;
  const label = `${plural(drawn.length, "test")} on a log axis; their values are listed below`;
  const band = { x: x(lines.low), width: x(lines.high) - x(lines.low), height: bottom - STRIP.top };
  const picture = svg(
    "svg",
    { class: "strip", role: "img", "aria-label": label, width, viewBox: `0 0 ${width} ${height}` },
    axis.ticks.map((t) => [upright(axis.x(t), "grid"), centred(axis.x(t), bottom + 16, short(t))]),
    centred((width + STRIP.left) / 2, height - 5, `${unit()} of ${DETAILS.activity}, log scale`),
    lines.high > 0 && svg("rect", { class: "interval", y: STRIP.top, ...band }),
    ["mean", "published"].map((name) => lines[name] > 0 && upright(x(lines[name]), name)),
    lanes.map(lane),
  );
  return html("figure", {}, picture, stripLegend(drawn, tests.length - drawn.length, lines));
}

function stripLegend(drawn, undrawn, lines) {
  const key = (style, text) => [html("span", { class: `key ${style}` }), ` ${text} `];
  return html(
    "figcaption",
    { class: "legend" },
    drawn.some((test) => test.used) && key("dot", "used"),
    drawn.some((test) => !test.used) && key("ring", "left out"),
    lines.mean > 0 && key("line", "mean"),
    lines.high > 0 && key("band", "95\u00a0%\u00a0interval"),
    lines.published > 0 && key("line dashed", "published"),
    drawn.some((test) => test.qualifier) && html("span", { class: "key" }, "◁ detection limit"),
    undrawn && html("span", { class: "below" }, `Not drawn: ${plural(undrawn, "test")} with no value above zero.`),
  );
}
