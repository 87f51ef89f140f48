// The spectrum of each class under flicker: lines for a few classes, and a map for many.

function spectrumLines(svg, width, spectra, classes) {
  const unit = spectra.unit.replace("uV", "µV") || "unit";
  const items = classes.map((name, c) => ({ name, look: style(c), line: true, dot: false }));
  const { x, y, height } = axes(svg, width, { title: "Frequency (Hz)", domain: d3.extent(spectra.frequencies) },
    { title: `Power (dB re 1 ${unit}²/Hz)`, domain: around(spectra.classes.flat()) }, items);
  spectra.classes.forEach((values, c) => {
    const at = spectra.stimuli[c];
    if (at >= x.domain()[0] && at <= x.domain()[1]) {
      stroke(svg, y.range().map((end) => [x(at), end]), style(c).colour, 1).attr("opacity", 0.45);
    }
    stroke(svg, values.map((value, i) => [x(spectra.frequencies[i]), y(value)]), style(c).colour, 1.6, style(c).dash);
  });
  return height;
}

// Each class against the median of all, so that the background drops out and the responses form rising lines.
function spectrumMap(svg, width, spectra, classes) {
  const order = d3.sort(d3.range(classes.length), (c) => -spectra.stimuli[c]);
  const usual = d3.transpose(spectra.classes).map((values) => d3.median(values));
  const excess = spectra.classes.map((values) => values.map((value, i) => value - usual[i]));
  const most = Math.max(1, d3.max(excess.flat()));
  const tall = Math.max(7, 250 / classes.length);
  const left = Math.min(90, d3.max(classes, textWidth)) + 8;
  const x = d3.scaleLinear(d3.extent(spectra.frequencies), [left, width - 12]);
  const top = 20;
  label(svg, width - 12, 8, `white: 0 dB or less; darkest: ${most.toFixed(0)} dB`, "end").attr("fill", SOFT);
  const height = bottomAxis(svg, x, top, top + tall * classes.length, "Frequency (Hz)");
  const cell = (width - 12 - left) / spectra.frequencies.length;
  order.forEach((c, place) => {
    if (place % Math.ceil(13 / tall) === 0) {
      label(svg, left - 6, top + (place + 0.5) * tall, classes[c], "end", left - 8);
    }
    excess[c].forEach((value, i) => {
      if (value > 0) {
        svg.append("rect").attr("x", x(spectra.frequencies[i]) - cell / 2).attr("y", top + place * tall)
          .attr("width", cell + 0.3).attr("height", tall).attr("fill", d3.interpolateBlues(value / most));
      }
    });
  });
  return height;
}

function spectraFigure(grid, spectra, classes) {
  const few = classes.length <= 6;
  const caption = "The row in which the classes differ most at their frequencies. "
    + (few ? "A vertical line marks each class's own." : "Each class's power above the median of all classes.");
  figure(grid, `Spectra by class: ${spectra.row}`, caption, (svg, width) => (few ? spectrumLines : spectrumMap)(svg, width, spectra, classes));
}
