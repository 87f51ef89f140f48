// Scalp maps: values at electrodes, spread over the head and drawn as filled contours.

const CELLS = 44;
const LEVELS = d3.range(-9, 10, 2).map((level) => level / 10);

// Blue to red through white, which readers with any common colour blindness can tell apart.
const signColour = (value) => d3.interpolateRdBu(0.5 - value / 2.2);

// For each cell, the weight of each electrode: by inverse distance, fading to zero far from all of them.
function spreading(places, reach) {
  const gaps = places.map((a) => d3.min(places, (b) => (a === b ? undefined : Math.hypot(a[0] - b[0], a[1] - b[1]))) ?? 1);
  const gap = Math.max(0.08, Math.min(0.5, d3.median(gaps)));
  return d3.range(CELLS * CELLS).map((cell) => {
    const x = (((cell % CELLS) + 0.5) / CELLS * 2 - 1) * reach;
    const y = (1 - (Math.floor(cell / CELLS) + 0.5) / CELLS * 2) * reach;
    const weights = places.map((p) => (((x - p[0]) ** 2 + (y - p[1]) ** 2) / gap ** 2 + 0.35) ** -3);
    const total = d3.sum(weights) + 0.03;
    return weights.map((weight) => weight / total);
  });
}

function headMap(svg, cx, cy, radius, sites, values, spread, reach) {
  const largest = d3.max(values, Math.abs) || 1;
  const own = sites.map((site) => values[site.index] / largest);
  const field = spread.map((weights) => weights.reduce((sum, weight, i) => sum + weight * own[i], 0));
  const group = svg.append("g").attr("transform", `translate(${cx},${cy})`);
  const painted = group.append("g").attr("clip-path", "url(#head)");
  painted.append("circle").attr("r", radius).attr("fill", signColour(-1));
  const path = d3.geoPath(d3.geoIdentity().scale(2 * radius / CELLS).translate([-radius, -radius])).digits(1);
  painted.selectAll("path").data(d3.contours().size([CELLS, CELLS]).thresholds(LEVELS)(field)).join("path")
    .attr("d", path).attr("fill", (contour) => signColour(contour.value + 0.1));
  group.append("circle").attr("r", radius).attr("fill", "none").attr("stroke", INK);
  stroke(group, [[-0.12 * radius, -0.99 * radius], [0, -1.12 * radius], [0.12 * radius, -0.99 * radius]], INK);
  const sparse = values.includes(0);
  for (const site of sites) {
    const [x, y] = [site.place[0] / reach * radius, -site.place[1] / reach * radius];
    const node = values[site.index] === 0
      ? stroke(group, [[x - 1.6, y - 1.6], [x + 1.6, y + 1.6], [x, y], [x - 1.6, y + 1.6], [x + 1.6, y - 1.6]], SOFT, 0.7)
      : group.append("circle").attr("cx", x).attr("cy", y).attr("r", sparse ? 2 : 1.1);
    node.append("title").text(`${site.name}: ${values[site.index]}`);
  }
}

// For channels without positions: a bar for each, in their order.
function barMap(svg, cx, cy, radius, channels, values) {
  const largest = d3.max(values, Math.abs) || 1;
  const x = d3.scaleBand(d3.range(values.length), [cx - radius, cx + radius]).padding(0.15);
  values.forEach((value, i) => {
    const height = Math.abs(value) / largest * radius * 0.9;
    svg.append("rect").attr("x", x(i)).attr("width", x.bandwidth()).attr("y", value > 0 ? cy - height : cy)
      .attr("height", height).attr("fill", signColour(Math.sign(value) * 0.8)).append("title").text(`${channels[i]}: ${value}`);
  });
  stroke(svg, [[cx - radius, cy], [cx + radius, cy]], INK);
}

const sitesOf = (map) => map.places.map((place, index) => ({ place, index, name: map.channels[index] })).filter((site) => site.place.length);
const fitsOnHead = (map) => sitesOf(map).length >= Math.max(2, map.channels.length / 2);

// One map for each row of values, above a colour bar. Returns the height.
function scalpMaps(svg, width, map, rows, quantity) {
  const sites = sitesOf(map);
  const most = Math.max(1, Math.min(Math.floor(width / 105), rows.length > 4 ? Math.ceil(rows.length / 2) : 4));
  const columns = Math.ceil(rows.length / Math.ceil(rows.length / most));
  const cell = width / columns;
  const radius = Math.min(70, cell / 2 - 6);
  const step = 2.15 * radius + 42;
  const reach = Math.max(1, ...sites.map((site) => Math.hypot(...site.place))) * 1.06;
  const spread = fitsOnHead(map) ? spreading(sites.map((site) => site.place), reach) : null;
  // Each figure needs a clip of its own size, under an id of its own.
  const clip = `head-${Math.round(radius * 100)}`;
  svg.append("clipPath").attr("id", clip).append("circle").attr("r", radius);
  rows.forEach((values, i) => {
    const cx = (i % columns + 0.5) * cell;
    const cy = Math.floor(i / columns) * step + 1.15 * radius;
    if (spread) {
      headMap(svg, cx, cy, radius, sites, values, spread, reach);
    } else {
      barMap(svg, cx, cy, radius, map.channels, values);
    }
    const zeros = values.filter((value) => value === 0).length;
    label(svg, cx, cy + radius + 12, map.names[i], "middle", cell - 4);
    label(svg, cx, cy + radius + 26, [map.bands[i], zeros ? count(zeros, "zero") : ""].filter(Boolean).join(", "), "middle", cell + 6)
      .attr("fill", SOFT).attr("font-size", 11);
  });
  svg.selectAll("[clip-path]").attr("clip-path", `url(#${clip})`);
  const top = Math.ceil(rows.length / columns) * step;
  const x = d3.scaleLinear([-1.1, 1.1], [width / 2 - 99, width / 2 + 99]);
  for (const value of d3.range(-5, 6).map((level) => level / 5)) {
    svg.append("rect").attr("x", x(value - 0.1)).attr("y", top).attr("width", 18).attr("height", 9).attr("fill", signColour(value));
  }
  [-1, 0, 1].forEach((value) => label(svg, x(value), top + 19, shortNumber(value), "middle").attr("fill", SOFT));
  label(svg, width / 2, top + 34, `${quantity}, relative to the largest`, "middle");
  return top + 44;
}
