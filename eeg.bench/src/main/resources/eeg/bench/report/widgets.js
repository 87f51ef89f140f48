// The parts of the page around the figures. Names come from users' files, so they enter only through text().

const percent = (share) => (share == null ? "" : (100 * share).toFixed(1));
const signed = (share) => d3.format("+.1f")(100 * share);
const span = (ends, format) => `${format(ends[0])} to ${format(ends[1])}`;
const pValue = (p) => (p == null ? "" : p < 0.001 ? "< 0.001" : p.toFixed(3));
const count = (n, noun) => `${n} ${noun}${n === 1 ? "" : "s"}`;

function paragraph(parent, text, kind = "") {
  return parent.append("p").attr("class", kind).text(text);
}

function folded(parent, title, open = false) {
  const details = parent.append("details").property("open", open);
  details.append("summary").text(title);
  return details;
}

// A cell is a text or {text, strong}. Columns without any content are left out.
function table(parent, heads, rows, kind = "") {
  const textOf = (cell) => cell?.text ?? cell ?? "";
  const used = d3.range(heads.length).filter((c) => rows.some((row) => textOf(row[c]) !== ""));
  const node = parent.append("div").attr("class", "scroll").append("table").attr("class", kind);
  node.append("thead").append("tr").selectAll("th").data(used).join("th").text((c) => heads[c]);
  node.append("tbody").selectAll("tr").data(rows).join("tr")
    .selectAll("td").data((row) => used.map((c) => row[c])).join("td")
    .classed("strong", (cell) => cell?.strong).text(textOf);
}

// Menus, each {label, options, start}, above a part that show(part, chosen indices) fills anew at every change.
function chooser(parent, menus, show) {
  const chosen = menus.map((menu) => menu.start ?? 0);
  const bar = parent.append("div").attr("class", "controls");
  const part = parent.append("div");
  const fill = () => {
    part.selectChildren().remove();
    show(part, chosen);
  };
  menus.forEach((menu, m) => {
    if (menu.options.length > 1) {
      const select = bar.append("label").text(menu.label).append("select");
      select.selectAll("option").data(menu.options).join("option").text((option) => option);
      select.property("selectedIndex", chosen[m]).on("change", (event) => {
        chosen[m] = event.target.selectedIndex;
        fill();
      });
    }
  });
  fill();
}

// A titled figure. draw(svg, width) returns its height, and is called again whenever the width changes.
function figure(parent, title, caption, draw) {
  const frame = parent.append("figure");
  const head = frame.append("figcaption");
  head.append("span").text(title);
  const holder = frame.append("div");
  paragraph(frame, caption, "soft");
  let drawn = 0;
  const redraw = () => {
    const width = holder.node().clientWidth;
    if (width > 0 && width !== drawn) {
      drawn = width;
      holder.selectChildren().remove();
      const svg = holder.append("svg").attr("role", "img").attr("aria-label", title)
        .attr("font-family", FONT).attr("font-size", 12).attr("fill", INK);
      const paper = svg.append("rect").attr("width", width).attr("fill", "#fff");
      const height = draw(svg, width);
      paper.attr("height", height);
      svg.attr("width", width).attr("height", height).attr("viewBox", [0, 0, width, height]);
    }
  };
  head.append("button").text("Save SVG").on("click", () => save(holder.select("svg").node(), title));
  redraw();
  new ResizeObserver(() => requestAnimationFrame(redraw)).observe(holder.node());
  return frame;
}

function save(svg, title) {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([new XMLSerializer().serializeToString(svg)], { type: "image/svg+xml" }));
  link.download = `${title.toLowerCase().replace(/[^a-z0-9]+/g, "-")}.svg`;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 10000);
}
