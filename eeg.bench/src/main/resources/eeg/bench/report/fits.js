// What one method learned from one subject.

function mapFigures(grid, map) {
  const where = fitsOnHead(map) ? "Seen from above, nose up." : "The channels have no known positions, so each is a bar.";
  const zeros = map.filters.some((row) => row.includes(0)) ? " A cross is a weight of exactly zero." : "";
  if (map.patterns.length) {
    figure(grid, "Patterns", `Where each source shows on the scalp. ${where} The sign of a map is arbitrary.`,
      (svg, width) => scalpMaps(svg, width, map, map.patterns, "Pattern"));
  }
  figure(grid, "Filters", `The weight of each channel. Filters also cancel noise, so they need not point at a source.${zeros}`,
    (svg, width) => scalpMaps(svg, width, map, map.filters, "Weight"));
}

function convergence(grid, map) {
  const series = map.histories.map((history, i) => ({
    name: map.names[i], look: style(i), line: true, dot: history.length < 12, points: history.map((value, step) => [step, value]),
  })).filter((one) => one.points.length);
  if (series.length) {
    const last = Math.max(1, d3.max(series, (one) => one.points.length - 1));
    const axis = { title: "Iteration", domain: around([0, last], 0.03), ticks: d3.ticks(0, last, 6).filter(Number.isInteger) };
    figure(grid, "Convergence", "The objective of each filter at each step of its solver.",
      (svg, width) => lineChart(svg, width, axis, "Objective (no unit)", series));
  }
}

function courseFigure(grid, title, caption, course, quantity, classes) {
  const unit = course.unit.replace("uV", "µV") || "arbitrary unit";
  const shaded = course.deviations && classes.length <= 6;
  const band = (values, c) => values.map((mean, t) => {
    const reach = (2 * course.deviations[c][t]) / Math.sqrt(course.counts[c]);
    return [course.times[t], mean - reach, mean + reach];
  });
  const series = course.classes.map((values, c) => ({
    name: classes[c], look: style(c), line: true, dot: false, points: d3.zip(course.times, values), band: shaded ? band(values, c) : null,
  }));
  const spread = shaded
    ? ` Shaded: two standard errors of the mean. Single trials have a standard deviation of ${d3.format(".2~r")(d3.mean(course.deviations.flat()))}${course.unit ? ` ${unit}` : ""}.`
    : "";
  figure(grid, `${title}: ${course.row}`, caption + spread,
    (svg, width) => lineChart(svg, width, { title: "Time from the event (s)" }, `${quantity} (${unit})`, series));
}

function featureScatter(grid, features, classes) {
  const [xs, ys = features.classes.map((c, trial) => trial + 1)] = features.columns;
  const caption = "The most telling features of a fit on two thirds of the trials. Only the held-out third shows how well they generalize.";
  figure(grid, "Features", caption, (svg, width) => {
    const items = [...classes.map((name, c) => ({ name, look: style(c) })), { name: "held out", look: GREY }, { name: "training", look: GREY, hollow: true }];
    const { x, y, height } = axes(
      svg, width, { title: features.axes[0], domain: around(xs) }, { title: features.axes[1] ?? "Trial (number)", domain: around(ys) }, items);
    for (const i of d3.sort(d3.range(xs.length), (trial) => features.heldOut[trial])) {
      mark(svg, x(xs[i]), y(ys[i]), style(features.classes[i]), { size: 30, hollow: !features.heldOut[i] }).attr("opacity", features.heldOut[i] ? 1 : 0.55);
    }
    return height;
  });
}

function fits(parent, drawnFits, section, classes) {
  const subjects = [...new Map(drawnFits.map((p) => [p.subject, p.rank ? `${p.subject} (${p.rank})` : p.subject]))];
  const methods = [...new Set(drawnFits.map((p) => p.name))];
  const drawn = drawnFits.filter((p) => p.maps.length).map((p) => p.name);
  const start = [section.settings[0].comparisons[0]?.first, drawn[0]].find((name) => drawn.includes(name));
  parent.append("h3").text("What the methods learn");
  const menus = [{ label: "Method", options: methods, start: Math.max(0, methods.indexOf(start)) }, { label: "Subject", options: subjects.map((s) => s[1]) }];
  chooser(parent, menus, (part, [m, s]) => {
    const drawnFit = drawnFits.find((p) => p.name === methods[m] && p.subject === subjects[s][0]);
    if (!drawnFit) {
      paragraph(part, "This fit could not be drawn; the notes say why.", "soft");
      return;
    }
    part.append("p").append("code").text(drawnFit.pipeline);
    const dirt = drawnFit.contamination === "none" ? "" : `, with ${drawnFit.contamination}`;
    paragraph(part, `Fitted on all trials of ${drawnFit.subject}${dirt}. It is an illustration, and no score comes from it.`, "soft");
    const grid = part.append("div").attr("class", "grid");
    drawnFit.maps.forEach((map) => mapFigures(grid, map));
    if (drawnFit.cleaning) {
      cleaningFigures(grid, drawnFit.cleaning);
    }
    if (drawnFit.spectra) {
      spectraFigure(grid, drawnFit.spectra, classes);
    }
    // More classes than colours cannot be told apart in these figures.
    if (classes.length <= COLOURS.length || !drawnFit.spectra) {
      courseFigure(grid, "Class means", "The row whose mean waveform differs most between the classes.", drawnFit.mean, "Mean", classes);
      courseFigure(grid, "Amplitude", "The row whose power differs most between the classes.", drawnFit.amplitude, "Root mean square", classes);
      featureScatter(grid, drawnFit.features, classes);
    }
    drawnFit.maps.forEach((map) => convergence(grid, map));
  });
}
