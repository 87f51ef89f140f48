// The figures and tables of scores. `looks` gives each method the same colour and shape all over the page.

// The score that a setting's figures go by. It is the accuracy, unless the classes are unbalanced and no paper's stands beside it.
function mainScore(results) {
  const field = results.some((r) => r.published != null) ? "accuracy" : results[0].metric;
  const plain = field === "accuracy";
  return {
    field, plain,
    name: { accuracy: "Accuracy", balancedAccuracy: "Balanced accuracy", auc: "AUC" }[field],
    of: (r) => r[field] ?? 0.5,
    chance: (r) => (plain ? r.chance : r.metricChance),
    interval: (r) => (plain ? r.interval : r.metricInterval),
    comparison: (c) => (plain ? c : { ...c, ...c.byMetric }),
  };
}

const GREY = { colour: SOFT, shape: d3.symbolCircle, dash: "4 3" };

// One measure of each result against a section's first variable. Beside it may stand {chance, zero, published}, and
// the y axis also spans {included}.
function sweep(grid, title, caption, variable, settings, looks, yTitle, measure, beside = {}) {
  const values = settings.map((setting) => setting.values[variable.name]);
  const numbers = values.map(Number);
  const gaps = d3.pairs(d3.sort(numbers), (a, b) => b - a);
  // Words, and numbers that would crowd at one end, stand at equal distances.
  const even = numbers.some(Number.isNaN) || d3.min(gaps) < d3.sum(gaps) / 11;
  const at = even ? d3.range(values.length) : numbers;
  const pointsOf = (pick) => d3.sort(settings.map((setting, i) => [at[i], pick(setting)]).filter((p) => p[1] != null), (p) => p[0]);
  const series = [];
  const extra = [];
  if (beside.chance) {
    series.push({ name: "chance, p = 0.05", look: GREY, line: true, dot: false, width: 1, points: pointsOf((s) => 100 * mainScore(s.results).chance(s.results[0])) });
  }
  if (beside.zero) {
    series.push({ name: "no difference", look: GREY, line: true, dot: false, width: 1, points: pointsOf(() => 0) });
  }
  for (const name of new Set(settings.flatMap((setting) => setting.results.map((result) => result.name)))) {
    const of = (pick) => pointsOf((setting) => {
      const result = setting.results.find((one) => one.name === name);
      return result && pick(result);
    });
    const published = beside.published ? of(beside.published) : [];
    series.push({ name: `${name}, published`, look: looks(name), hollow: true, unlisted: true, points: published });
    series.push({ name, look: looks(name), line: true, points: of(measure) });
    if (published.length && !extra.length) {
      extra.push({ name: "published", look: GREY, hollow: true });
    }
  }
  const axis = { title: variable.label + (even && values.length > 2 ? " (not to scale)" : ""), ticks: at, format: (x) => values[at.indexOf(x)] };
  const drawn = d3.sort(series.filter((one) => one.points.length), (one) => !one.hollow);
  return figure(grid, title, caption, (svg, width) => lineChart(svg, width, axis, yTitle, drawn, extra, beside.included));
}

// A row for each method: its subjects, their mean and its interval, beside chance and the published figure.
function ranking(grid, setting, looks) {
  const results = setting.results;
  const many = results[0].subjects.length > 1;
  const eyes = setting.eyeCheck[0];
  const score = mainScore(results);
  const rows = results.map((r) => ({
    ...r, value: score.of(r), interval: score.interval(r), look: looks(r.name), dots: many ? r.subjects.map((s) => [s.subject, score.of(s)]) : [],
  }));
  if (eyes) {
    rows.push({ name: "eyes alone", look: GREY, value: score.plain ? eyes.eyeAccuracy : eyes.eyeScore, dots: many ? Object.entries(score.plain ? eyes.bySubject : eyes.scoreBySubject) : [] });
  }
  const chance = score.chance(results[0]);
  const shown = [chance, ...rows.flatMap((row) => [row.value, row.published, ...(row.interval ?? []), ...row.dots.map((dot) => dot[1])])];
  const caption = many ? "Means with 95 % intervals over the subjects. Each small dot is a subject." : "With 95 % intervals over the test trials.";
  figure(grid, `${score.name} of each method`, caption, (svg, width) => {
    const items = [{ name: "chance, p = 0.05", look: GREY, line: true, dot: false }];
    const top = legend(svg, width, rows.some((row) => row.published != null) ? [...items, { name: "published", look: GREY, hollow: true }] : items);
    const left = Math.min(width * 0.4, d3.max(rows, (row) => textWidth(row.name)) + 12);
    const x = d3.scaleLinear(around(shown.filter((v) => v != null).map((v) => 100 * v)), [left, width - 40]);
    const step = Math.max(26, Math.min(70, 250 / rows.length));
    const bottom = top + rows.length * step;
    const height = bottomAxis(svg, x, top, bottom, `${score.name} (%)`);
    stroke(svg, [[x(100 * chance), top], [x(100 * chance), bottom]], SOFT, 1, GREY.dash);
    rows.forEach((row, i) => {
      const y = top + (i + 0.5) * step;
      label(svg, left - 8, y, row.name, "end", left - 8);
      row.dots.forEach(([subject, value], s) => {
        mark(svg, x(100 * value), y + (s / (row.dots.length - 1 || 1) - 0.5) * Math.min(22, step * 0.55), { ...GREY, colour: row.look.colour },
          { size: 16, tip: `${subject}: ${percent(value)} %` }).attr("opacity", 0.45);
      });
      if (row.interval) {
        stroke(svg, row.interval.map((end) => [x(100 * end), y]), row.look.colour, 2.2);
      }
      if (row.published != null) {
        mark(svg, x(100 * row.published), y, row.look, { size: 60, hollow: true, tip: `published: ${percent(row.published)} %` });
      }
      mark(svg, x(100 * row.value), y, row.look, { size: 85 });
      label(svg, width - 2, y, percent(row.value), "end").attr("font-weight", "bold");
    });
    return height;
  });
}

function subjectScatter(grid, setting, comparison) {
  const score = mainScore(setting.results);
  const pair = score.comparison(comparison);
  const [first, second] = [pair.first, pair.second].map((name) => setting.results.find((result) => result.name === name));
  const points = first.subjects.map((s, i) => ({ name: s.subject, x: 100 * score.of(second.subjects[i]), y: 100 * score.of(s), p: score.plain ? pair.mcNemar[i].p : null }));
  const domain = around(points.flatMap((p) => [p.x, p.y]), 0.12);
  const caption = `Above the diagonal ${pair.first} is better: in ${points.filter((p) => p.y > p.x).length} of ${count(points.length, "subject")}. `
    + `Difference ${signed(pair.difference)} points, corrected p ${pValue(pair.adjustedP)}.`;
  figure(grid, "Two methods, subject by subject", caption, (svg, width) => {
    const items = score.plain ? [{ name: "McNemar p ≤ 0.05", look: style(0) }, { name: "not significant", look: style(0), hollow: true }] : [];
    const { x, y, height } = axes(svg, width, { title: `${pair.second}: ${score.name} (%)`, domain }, { title: `${pair.first}: ${score.name} (%)`, domain }, items);
    stroke(svg, domain.map((v) => [x(v), y(v)]), SOFT, 1, GREY.dash);
    const taken = points.map((p) => ({ x: x(p.x), y: y(p.y), reach: 20 }));
    for (const p of points) {
      mark(svg, x(p.x), y(p.y), style(0), { hollow: p.p > 0.05, tip: score.plain ? `${p.name}: p ${pValue(p.p)}` : p.name });
      // The name goes above the mark or else below it, unless another mark or name is there.
      const free = (at) => !taken.some((q) => Math.abs(q.x - x(p.x)) < q.reach && Math.abs(q.y - at) < 10);
      const at = points.length <= 15 && [y(p.y) - 11, y(p.y) + 11].find(free);
      if (at) {
        label(svg, x(p.x), at, p.name, "middle", 80).attr("font-size", 10).attr("fill", SOFT);
        taken.push({ x: x(p.x), y: at, reach: 34 });
      }
    }
    return height;
  });
}

function confusion(grid, results, classes) {
  const frame = figure(grid, "Confusion", "Per cent of each true class, over all subjects and repeats.", (svg, width) => {
    const names = Math.min(70, d3.max(classes, textWidth)) + 22;
    const columns = Math.min(results.length, Math.max(1, Math.floor(width / (names + classes.length * 46 + 14))));
    const cell = Math.min(60, (width / columns - names - 10) / classes.length);
    const tall = Math.min(cell, 34);
    const step = classes.length * tall + 66;
    results.forEach((result, i) => {
      const group = svg.append("g").attr("transform", `translate(${(i % columns) * width / columns + names},${Math.floor(i / columns) * step + 22})`);
      const [across, down] = [classes.length * cell, classes.length * tall];
      label(group, across, -12, result.name, "end", across + names).attr("font-weight", "bold");
      label(group, across / 2, down + 25, "predicted", "middle").attr("fill", SOFT);
      label(group, 0, 0, "true", "middle").attr("fill", SOFT).attr("transform", `translate(${7 - names},${down / 2}) rotate(-90)`);
      result.confusion.forEach((counts, truth) => {
        label(group, -5, (truth + 0.5) * tall, classes[truth], "end", names - 21);
        // Where the classes are many, only some columns are named, and the colours alone give the shares.
        const every = cell < 24 ? Math.ceil(50 / cell) : 1;
        if (truth % every === 0) {
          label(group, (truth + 0.5) * cell, down + 10, classes[truth], "middle", every * cell);
        }
        counts.forEach((n, predicted) => {
          const share = n / (d3.sum(counts) || 1);
          group.append("rect").attr("x", predicted * cell).attr("y", truth * tall).attr("width", cell - 1).attr("height", tall - 1)
            .attr("fill", d3.interpolateBlues(share)).append("title").text(count(n, "decision"));
          if (every === 1) {
            label(group, (predicted + 0.5) * cell, (truth + 0.5) * tall, (100 * share).toFixed(0), "middle").attr("fill", share > 0.62 ? "#fff" : INK);
          }
        });
      });
    });
    return Math.ceil(results.length / columns) * step;
  });
  return frame;
}

function scoreTable(parent, setting) {
  const shuffled = (result) => setting.permutationTests.find((test) => test.of === result.name);
  const score = mainScore(setting.results);
  const other = (field, text) => (field === score.field ? "" : text);
  const invalid = (r) => setting.findings.some((finding) => finding.severity === "invalid" && finding.pipelines.includes(r.name));
  table(parent,
    ["Method", `${score.name} (%)`, "95 % interval", "Audit", "Published (%)", "Chance (%)", "Accuracy (%)", "Balanced (%)", "Kappa", "AUC",
      "Transfer rate (bit/min)", "Permutation p", "Fit (s)", "Published fit (s)"],
    setting.results.map((r) => [
      r.name, { text: percent(score.of(r)), strong: r.aboveChance }, span(score.interval(r), percent), invalid(r) ? "invalid" : "",
      percent(r.published), percent(score.chance(r)), other("accuracy", percent(r.accuracy)), other("balancedAccuracy", percent(r.balancedAccuracy)),
      r.kappa.toFixed(2), other("auc", r.auc?.toFixed(2)), r.bitsPerMinute?.toFixed(1), pValue(shuffled(r)?.p), r.fitSeconds?.toPrecision(2), r.publishedSeconds]));
  if (setting.results.some((r) => r.bitsPerMinute != null)) {
    paragraph(parent, "The information transfer rate is Wolpaw's, at each subject's balanced accuracy. "
      + "A selection lasts from the event to the end of the window, and 0.5 s more to shift the gaze.", "soft");
  }
}

function comparisonTable(parent, setting) {
  const subjects = setting.results[0].subjects.length;
  const score = mainScore(setting.results);
  table(parent,
    ["Comparison", "Difference (points)", "95 % interval", subjects > 1 ? "Wilcoxon p" : score.plain ? "McNemar p" : "DeLong p", "Holm p", "Paired t p", "Two-sample t p"],
    setting.comparisons.map(score.comparison).map((c) => [
      `${c.first} − ${c.second}`, signed(c.difference), span(c.interval, signed), pValue(c.p),
      { text: pValue(c.adjustedP) + (c.adjustedP <= 0.05 ? " *" : ""), strong: c.adjustedP <= 0.05 }, pValue(c.pairedT), pValue(c.twoSampleT)]));
  paragraph(parent, `${subjects > 1 ? `The samples are the ${subjects} subjects` : "The samples are the trials of the first repeat"}, never the repeats. `
    + "* marks p ≤ 0.05 after Holm's correction for the rows of this table."
    + (subjects > 1 && setting.comparisons.length * 2 ** (1 - subjects) > 0.05 ? " With so few subjects, not even a lead in all of them gets there." : ""), "soft");
}

function subjectTable(parent, results) {
  const score = mainScore(results);
  const cell = (result, s) => {
    const own = result.subjects[s];
    const published = Object.hasOwn(result.publishedBySubject, own.subject) ? ` (${percent(result.publishedBySubject[own.subject])})` : "";
    return { text: percent(score.of(own)) + published, strong: own.aboveChance };
  };
  table(parent, ["Subject", "Trials", "Chance (%)", ...results.map((result) => shortened(result.name, 200))],
    results[0].subjects.map((own, s) => [own.subject, own.trials, percent(score.chance(own)), ...results.map((result) => cell(result, s))]));
  paragraph(parent, `${score.name} in per cent, bold where it reaches the chance level and is not invalid. Published figures are in brackets.`, "soft");
}
