// The signal itself: its size by channel and time, its spectra, what cleaning removed, and how its rhythms change.

const unitOf = (signal) => signal.unit.replace("uV", "µV");
const diverging = (most) => (value) => d3.interpolateRdBu(0.5 - 0.5 * Math.max(-1, Math.min(1, value / most)));

// Rows of values as one picture, since thousands of rectangles would slow the page.
function raster(svg, x, y, width, height, rows, colour, smooth = false) {
  const canvas = Object.assign(document.createElement("canvas"), { width: rows[0].length, height: rows.length });
  const pen = canvas.getContext("2d");
  rows.forEach((row, i) => row.forEach((value, j) => {
    pen.fillStyle = colour(value);
    pen.fillRect(j, i, 1, 1);
  }));
  svg.append("image").attr("x", x).attr("y", y).attr("width", width).attr("height", height).attr("preserveAspectRatio", "none")
    .attr("style", smooth ? null : "image-rendering: pixelated").attr("href", canvas.toDataURL());
  svg.append("rect").attr("x", x).attr("y", y).attr("width", width).attr("height", height).attr("fill", "none").attr("stroke", SOFT).attr("stroke-width", 0.6);
}

// Ticks are [value, text]. Returns the height used.
function colourBar(svg, width, top, ticks, colour, title) {
  const x = d3.scaleLinear([ticks[0][0], ticks.at(-1)[0]], [width / 2 - 110, width / 2 + 110]);
  raster(svg, x.range()[0], top, 220, 9, [d3.range(80).map((i) => x.invert(x.range()[0] + (220 * i) / 79))], colour, true);
  ticks.forEach(([value, text]) => label(svg, x(value), top + 19, text, "middle").attr("fill", SOFT));
  label(svg, width / 2, top + 34, title, "middle", width);
  return top + 44;
}

// A row for each channel along an axis {title, domain, ticks}. Every channel of a usual cap gets its name.
function channelMap(svg, width, top, channels, rows, colour, axis) {
  const tall = channels.length > 140 ? 4 : channels.length > 32 ? 9 : Math.min(26, Math.max(11, 220 / channels.length));
  const left = Math.min(90, d3.max(channels, textWidth)) + 8;
  const x = d3.scaleLinear(axis.domain, [left, width - 12]);
  const bottom = top + tall * channels.length;
  const height = bottomAxis(svg, x, top, bottom, axis.title, axis.ticks);
  raster(svg, left, top, width - 12 - left, bottom - top, rows, colour);
  channels.forEach((name, c) => {
    if (c % Math.ceil(9 / tall) === 0) {
      label(svg, left - 5, top + (c + 0.5) * tall, name, "end", left - 6).attr("font-size", tall < 12 ? 9 : 11);
    }
  });
  return { x, bottom, height };
}

function qualityFigure(grid, signal) {
  // Healthy channels differ by a few decibels, and should look alike.
  const colour = (dB) => diverging(1)(Math.sign(dB) * Math.min(1, (Math.abs(dB) / 20) ** 1.5));
  const size = `${d3.format(".2~r")(signal.usual)} ${unitOf(signal)}`.trim();
  const others = signal.runsLeftOut ? ` Not shown: ${count(signal.runsLeftOut, "run")} with other channels or another rate.` : "";
  const caption = `The root mean square from 1 to 40 Hz, against its median of ${size}. A red or blue row is a noisy or flat channel, `
    + `a red column a movement, and red at the front of the head the eyes.${others}`;
  figure(grid, "Quality by channel and time", caption, (svg, width) => {
    const many = signal.runs.length > 1;
    const { x, bottom, height } = channelMap(svg, width, many ? 18 : 4, signal.channels, signal.sizes, colour, { title: "Recorded time (s)", domain: [0, signal.seconds] });
    (many ? signal.runs : []).forEach((run, r) => {
      const room = x(signal.runs[r + 1]?.start ?? signal.seconds) - x(run.start);
      if (room > 8) {
        stroke(svg, [[x(run.start), 4], [x(run.start), bottom]], INK, 0.7);
      }
      if (room > 45) {
        label(svg, x(run.start) + 4, 9, run.name, "start", room - 8).attr("fill", SOFT);
      }
    });
    return colourBar(svg, width, height, [[-20, "1/10"], [-9.5, "1/3"], [0, "1"], [9.5, "3"], [20, "10"]], colour, "Size against the median");
  }).classed("wide", true);
}

function channelSpectra(grid, signal) {
  const median = d3.transpose(signal.spectra).map((values) => d3.median(values));
  const offsets = signal.spectra.map((values) => d3.mean(values, (value, k) => value - median[k]));
  const flat = d3.range(offsets.length).filter((c) => offsets[c] < -60);
  const odd = d3.sort(d3.range(offsets.length).filter((c) => !flat.includes(c) && Math.abs(offsets[c]) > 6), (c) => -Math.abs(offsets[c])).slice(0, 5);
  const line = (name, values, look, more) => ({ name, look, line: true, dot: false, points: values.map((value, k) => [(k + 1) * signal.frequencyStep, value]), ...more });
  const series = [
    ...d3.range(offsets.length).filter((c) => !flat.includes(c) && !odd.includes(c))
      .map((c) => line(signal.channels[c], signal.spectra[c], { colour: "#c3cad3", dash: "none" }, { width: 0.7, unlisted: true })),
    line("Median", median, { colour: INK, dash: "none" }),
    ...odd.map((c, i) => line(signal.channels[c], signal.spectra[c], style(i), { width: 1.3 })),
  ];
  const caption = "Each channel in grey; those more than 6 dB from the median are named. Look for the alpha peak near 10 Hz, and mains at 50 or 60 Hz."
    + (flat.length ? ` Flat, and not drawn: ${flat.map((c) => signal.channels[c]).join(", ")}.` : "");
  figure(grid, "Spectra", caption, (svg, width) => lineChart(svg, width, { title: "Frequency (Hz)" }, `Power (dB re 1 ${unitOf(signal) || "unit"}²/Hz)`, series));
}

function beforeAndAfter(svg, width, example) {
  const was = { colour: COLOURS[1], dash: "none" };
  const is = { colour: INK, dash: "none" };
  const top = legend(svg, width, [{ name: "before", look: was, line: true, dot: false }, { name: "after", look: is, line: true, dot: false }]);
  const tall = Math.max(44, 240 / example.channels.length);
  const left = Math.min(90, d3.max(example.channels, textWidth)) + 8;
  const time = (t) => example.start + t * example.step;
  const x = d3.scaleLinear([time(0), time(example.before[0].length - 1)], [left, width - 12]);
  const height = bottomAxis(svg, x, top, top + tall * example.channels.length, "Time (s)");
  example.channels.forEach((name, c) => {
    const middle = top + (c + 0.5) * tall;
    // The values are hundredths of the usual size, and a row has room for six times that either way.
    const trace = (values) => values.map((value, t) => [x(time(t)), middle - (tall / 2) * Math.max(-1, Math.min(1, value / 600))]);
    label(svg, left - 6, middle, name, "end", left - 8);
    stroke(svg, trace(example.before[c]), was.colour, 0.8);
    stroke(svg, trace(example.after[c]), is.colour, 0.9);
  });
  return height;
}

function cleaningFigures(grid, cleaning) {
  const noun = cleaning.column.toLowerCase();
  const colour = (dB) => (dB <= -20 ? "#fff" : d3.interpolateOranges(Math.min(1, (dB + 20) / 40)));
  const caption = `${cleaning.stages} changed ${cleaning.changed} of ${count(cleaning.count, noun)}, after ${cleaning.cut}.`;
  if (cleaning.examples.length) {
    const menu = { label: "Example", options: cleaning.examples.map((one, i) => `${cleaning.column} ${one.index}${i ? "" : ", the most changed"}`) };
    chooser(grid.append("div").attr("class", "chosen"), [menu], (part, [i]) => figure(part, "Before and after cleaning",
      "The channels that changed most, all at one scale. What exceeds six times the usual size is cut off.", (svg, width) => beforeAndAfter(svg, width, cleaning.examples[i])));
  }
  figure(grid, "What the cleaning removed", caption, (svg, width) => {
    const axis = { title: `${cleaning.column} (number)`, domain: [0.5, cleaning.count + 0.5], ticks: d3.ticks(1, cleaning.count, 6).filter(Number.isInteger) };
    const { height } = channelMap(svg, width, 4, cleaning.channels, cleaning.removed, colour, axis);
    return colourBar(svg, width, height, [[-20, "1/10"], [0, "1"], [20, "10"]], colour, "Size of the change against the cleaned signal");
  }).classed("wide", cleaning.column === "Window");
}

// A panel for each channel and class.
function powerChangeFigure(grid, change, classes) {
  const most = Math.max(1, Math.ceil(d3.quantile(change.rows.flatMap((row) => row.classes.flat(2)).map(Math.abs), 0.99) / 10));
  const colour = (tenths) => diverging(most)(tenths / 10);
  const caption = `Against ${change.baseline ? "the time before the event" : "the mean of the whole trial"}, in all classes together`
    + `${change.averaged ? ", under an average reference" : ""}. Moving a hand, or imagining it, lowers mu (8 to 13 Hz) and beta (13 to 30 Hz) most on the other side.`;
  figure(grid, "Change of power by class", caption, (svg, width) => {
    const cell = (width - 40) / classes.length;
    const tall = 118;
    let height = 0;
    change.rows.forEach((row, r) => {
      const top = 18 + r * (tall + 22);
      const y = d3.scaleLinear([change.frequencies[0] - 0.5, change.frequencies[1] + 0.5], [top + tall, top]);
      [10, 20, 30].forEach((hertz) => label(svg, 35, y(hertz), `${hertz}`, "end").attr("fill", SOFT));
      label(svg, 0, 0, "Frequency (Hz)", "middle").attr("transform", `translate(8,${top + tall / 2}) rotate(-90)`);
      row.classes.forEach((values, c) => {
        const x = d3.scaleLinear(change.times, [40 + c * cell, 40 + (c + 1) * cell - 10]);
        if (r === change.rows.length - 1) {
          height = bottomAxis(svg, x, top, top + tall, "Time (s)");
        }
        raster(svg, x.range()[0], top, cell - 10, tall, d3.reverse(values), colour, true);
        label(svg, d3.mean(x.range()), top - 9, `${row.name}, ${classes[c]}`, "middle", cell - 10);
        if (change.baseline) {
          stroke(svg, [[x(0), top], [x(0), top + tall]], INK, 0.8, "3 2");
        }
      });
    });
    return colourBar(svg, width, height, [-most, 0, most].map((dB) => [10 * dB, shortNumber(dB)]), colour, "Change of power (dB)");
  }).classed("wide", classes.length > 3);
}

function signals(parent, all, classes) {
  const menu = { label: "Subject", options: all.map((one) => (one.rank ? `${one.subject} (${one.rank})` : one.subject)) };
  chooser(parent, [menu], (part, [s]) => {
    const signal = all[s];
    if (signal.contamination) {
      paragraph(part, `With ${signal.contamination}: another draw than the one that was scored.`, "soft");
    }
    if (signal.problem) {
      paragraph(part, signal.problem, "alert");
    }
    const grid = part.append("div").attr("class", "grid");
    qualityFigure(grid, signal);
    if (signal.usual > 0) {
      channelSpectra(grid, signal);
    }
    if (signal.powerChange) {
      powerChangeFigure(grid, signal.powerChange, classes);
    }
    if (signal.cleaning) {
      cleaningFigures(grid, signal.cleaning);
    }
  });
}
