// The audit's findings, each with the trials that show it. They come first on the page, the worst first.

// The runs side by side, each as wide as it is long. A trial is a tick in the row of its class, or a dot at its value.
function trialsAlongTime(svg, width, picture, classes) {
  const measured = picture.measure !== "";
  const top = legend(svg, width, measured ? classes.map((name, c) => ({ name, look: style(c) })) : []);
  const tall = measured ? 110 : 20 * classes.length;
  const y = d3.scaleLinear(around(picture.runs.flatMap((run) => run.values), 0.1), [top + tall, top]);
  const names = measured ? y.ticks(3).map((tick) => [shortNumber(tick), y(tick)]) : classes.map((name, c) => [name, top + 20 * c + 10]);
  const left = Math.min(110, d3.max(names, ([name]) => textWidth(name)) + 12);
  names.forEach(([name, at]) => label(svg, left - 6, at, name, "end", left - 6).attr("fill", SOFT));

  // Each run gets a margin of one trial's time, which also gives a run of a single trial some width.
  const spans = picture.runs.map((run) => around(run.onsets, 1 / run.onsets.length));
  const gap = Math.min(6, width / 8 / spans.length);
  const perSecond = (width - left - gap * spans.length) / d3.sum(spans, ([from, to]) => to - from);
  let start = left;
  picture.runs.forEach((run, r) => {
    const size = perSecond * (spans[r][1] - spans[r][0]);
    const x = d3.scaleLinear(spans[r], [start, start + size]);
    const tick = Math.max(0.8, Math.min(6, 0.6 * size / run.onsets.length));
    svg.append("rect").attr("x", start).attr("y", top).attr("width", size).attr("height", tall).attr("fill", "#f1f3f6")
      .append("title").text(run.name);
    run.onsets.forEach((onset, i) => {
      const look = style(run.classes[i]);
      if (measured) {
        mark(svg, x(onset), y(run.values[i]), look, { size: 8 + 3 * tick, tip: `${run.name} at ${shortNumber(onset)} s` });
      } else {
        stroke(svg, [3, 17].map((down) => [x(onset), top + 20 * run.classes[i] + down]), look.colour, tick);
      }
    });
    if (size > 40) {
      label(svg, start + size / 2, top + tall + 11, run.name, "middle", size).attr("fill", SOFT);
    }
    start += size + gap;
  });
  const minutes = d3.sum(picture.runs, (run) => run.onsets.at(-1) - run.onsets[0]) / 60;
  label(svg, (left + width) / 2, top + tall + 28, `Time, run by run (${minutes.toFixed(1)} min in all)`, "middle");
  return top + tall + 38;
}

function findingsView(parent, findings, classes) {
  const section = parent.append("section").attr("id", "findings");
  section.append("h2").text("Findings");
  if (!findings.length) {
    paragraph(section, "The audit found no reason to doubt these scores.");
  }
  for (const finding of findings) {
    const card = section.append("div").attr("class", `finding ${finding.severity}`);
    const head = card.append("h3");
    head.append("span").attr("class", "severity").text(finding.severity);
    head.append("span").text(finding.code);
    paragraph(card, finding.message);
    paragraph(card, `Subjects: ${finding.subjects.join(", ")}. Pipelines: ${finding.pipelines.join(", ")}.`, "soft");
    for (const picture of finding.pictures) {
      const title = `${picture.subject}, ${picture.measure || "the classes along time and runs"}`;
      figure(finding.severity === "info" ? folded(card, "The evidence") : card, title, "", (svg, width) => trialsAlongTime(svg, width, picture, classes));
    }
  }
}
