// Axes, marks and legends. All styles are attributes, so that a saved figure looks as it does here.
//
// These few charts are drawn on D3 directly. The scalp maps need D3 in any case, and a chart library on top of it would
// add to every report (Observable Plot: 212 kB) and put its legends beside the SVG, where "Save SVG" loses them.

const FONT = "Helvetica, Arial, sans-serif";
const INK = "#1c2430";
const SOFT = "#667180";

// Okabe and Ito's colours for colour-blind readers, less their yellow, and two darker. Shapes and dashes say the same again.
const COLOURS = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000", "#882255", "#8a8a2e"];
const SHAPES = [d3.symbolCircle, d3.symbolSquare, d3.symbolTriangle, d3.symbolDiamond, d3.symbolCross, d3.symbolWye];
const DASHES = ["none", "7 3", "2 2", "9 3 2 3"];

function style(index) {
  return { colour: COLOURS[index % COLOURS.length], shape: SHAPES[index % SHAPES.length], dash: DASHES[index % DASHES.length] };
}

const ruler = document.createElement("canvas").getContext("2d");
ruler.font = `12px ${FONT}`;
const textWidth = (text) => ruler.measureText(text).width;

// Cuts the middle out of a text that is too wide: pipelines tend to differ near their end.
function shortened(text, width) {
  let cut = text;
  for (let keep = Math.min(text.length, 200); keep > 3 && textWidth(cut) > width; keep--) {
    const head = Math.floor(keep / 4);
    cut = `${text.slice(0, head)}…${text.slice(head - keep + 1)}`;
  }
  return cut;
}

function label(parent, x, y, text, anchor = "start", width = Infinity) {
  const node = parent.append("text").attr("x", x).attr("y", y).attr("dy", "0.35em").attr("text-anchor", anchor);
  const cut = shortened(text, width);
  node.text(cut);
  if (cut !== text) {
    node.append("title").text(text);
  }
  return node;
}

function mark(parent, x, y, look, { size = 44, hollow = false, tip = "" } = {}) {
  const node = parent.append("path").attr("transform", `translate(${x},${y})`).attr("d", d3.symbol(look.shape, size)())
    .attr("fill", hollow ? "#fff" : look.colour).attr("stroke", look.colour).attr("stroke-width", hollow ? 1.3 : 0.5);
  if (tip) {
    node.append("title").text(tip);
  }
  return node;
}

function stroke(parent, points, colour, width = 1, dash = "none") {
  return parent.append("path").attr("d", d3.line()(points)).attr("fill", "none")
    .attr("stroke", colour).attr("stroke-width", width).attr("stroke-dasharray", dash);
}

// Items are {name, look, line, dot, hollow}. They flow from the top left, and the height used is returned.
function legend(svg, width, items) {
  let x = 0;
  let y = 9;
  for (const item of items) {
    const size = Math.min(width, textWidth(item.name) + 42);
    if (x + size > width) {
      x = 0;
      y += 17;
    }
    if (item.line) {
      stroke(svg, [[x, y], [x + 24, y]], item.look.colour, 1.8, item.look.dash);
    }
    if (item.dot ?? true) {
      mark(svg, x + 12, y, item.look, { hollow: item.hollow });
    }
    label(svg, x + 29, y, item.name, "start", width - 30);
    x += size;
  }
  return items.length ? y + 16 : 6;
}

// A range around some values, with a margin, that is never empty.
function around(values, margin = 0.06) {
  const [low, high] = d3.extent(values);
  const pad = (high - low) * margin || Math.abs(high) * 0.1 || 1;
  return [low - pad, high + pad];
}

const shortNumber = d3.format(".4~g");

function bottomAxis(svg, x, top, bottom, title, ticks, format = shortNumber) {
  const [left, right] = x.range();
  stroke(svg, [[left, bottom], [right, bottom]], SOFT);
  for (const tick of ticks ?? x.ticks(Math.max(3, (right - left) / 80))) {
    stroke(svg, [[x(tick), top], [x(tick), bottom]], "#eceff3");
    stroke(svg, [[x(tick), bottom], [x(tick), bottom + 4]], SOFT);
    label(svg, x(tick), bottom + 13, format(tick), "middle").attr("fill", SOFT);
  }
  label(svg, (left + right) / 2, bottom + 31, title, "middle", right - left + 24);
  return bottom + 42;
}

// Draws two axes, each {title, domain}, under a legend. The x axis may have its own {ticks, format}.
function axes(svg, width, xAxis, yAxis, items = [], tall = 250) {
  const top = legend(svg, width, items);
  const y = d3.scaleLinear(yAxis.domain, [top + tall, top]);
  const left = 28 + d3.max(y.ticks(6), (tick) => textWidth(shortNumber(tick)));
  const x = d3.scaleLinear(xAxis.domain, [left, width - 12]);
  for (const tick of y.ticks(6)) {
    stroke(svg, [[left, y(tick)], [width - 12, y(tick)]], "#eceff3");
    label(svg, left - 6, y(tick), shortNumber(tick), "end").attr("fill", SOFT);
  }
  label(svg, 0, 0, yAxis.title, "middle", tall + 10).attr("transform", `translate(8,${top + tall / 2}) rotate(-90)`);
  const height = bottomAxis(svg, x, top, top + tall, xAxis.title, xAxis.ticks, xAxis.format);
  stroke(svg, [[left, top], [left, top + tall]], SOFT);
  return { x, y, height };
}

// Series are {name, look, points: [[x, y]], line, dot, hollow, unlisted, band: [[x, low, high]]}. The y axis also spans `included`.
function lineChart(svg, width, xAxis, yTitle, series, extraItems = [], included = []) {
  const points = series.flatMap((one) => one.points);
  const { x, y, height } = axes(
    svg, width, { domain: around(points.map((p) => p[0]), 0.03), ...xAxis },
    { title: yTitle, domain: around([...points.map((p) => p[1]), ...included, ...series.flatMap((one) => one.band ?? []).flatMap((p) => p.slice(1))]) },
    [...series.filter((one) => !one.unlisted), ...extraItems]);
  for (const one of series.filter((s) => s.band)) {
    svg.append("path").attr("d", d3.area((p) => x(p[0]), (p) => y(p[1]), (p) => y(p[2]))(one.band)).attr("fill", one.look.colour).attr("opacity", 0.18);
  }
  for (const one of series) {
    if (one.line) {
      stroke(svg, one.points.map((p) => [x(p[0]), y(p[1])]), one.look.colour, one.width ?? 1.8, one.look.dash);
    }
    if (one.dot ?? true) {
      one.points.forEach((p) => mark(svg, x(p[0]), y(p[1]), one.look, { hollow: one.hollow, tip: `${one.name}: ${shortNumber(p[1])}` }));
    }
  }
  return height;
}
