// The page, from top to bottom.

const data = JSON.parse(document.getElementById("data").textContent);
const main = d3.select("main");

const allResults = data.sections.flatMap((section) => section.settings).flatMap((setting) => setting.results);
const methodNames = [...new Set(allResults.map((result) => result.name))];
// Counted from the end where there are many: a study names its own method last, and that gets the clearest colour.
const looks = (name) => style(methodNames.length > 5 ? methodNames.length - 1 - methodNames.indexOf(name) : methodNames.indexOf(name));

function remarks(parent, texts) {
  texts.forEach((text) => paragraph(parent, text, /^THE [A-Z]+ DIFFERS?:/.test(text) ? "alert" : ""));
}

function sweeps(parent, section) {
  const [across, panel] = section.variables;
  const grid = parent.append("div").attr("class", "grid");
  for (const [value, settings] of d3.group(section.settings, (setting) => panel && setting.values[panel.name])) {
    const suffix = panel ? ` (${panel.label}: ${value})` : "";
    const subjects = settings[0].results[0].subjects.length;
    const caption = subjects > 1 ? `Means over ${subjects} subjects.` : "";
    const published = (r) => (r.published == null ? null : 100 * r.published);
    const results = settings.flatMap((setting) => setting.results);
    const score = mainScore(results);
    const ours = (r) => 100 * score.of(r);
    // A paper's whole curves get a figure of their own, on the same scale. Single figures stand among ours.
    const curves = results.every((r) => r.published != null);
    const included = curves ? results.flatMap((r) => [ours(r), published(r), 100 * r.chance]) : [];
    sweep(grid, `${score.name}${suffix}`, caption, across, settings, looks, `${score.name} (%)`, ours, { chance: true, included, published: !curves && published });
    if (curves) {
      sweep(grid, `Published accuracy${suffix}`, "On the paper's own data.", across, settings, looks, "Accuracy (%)", published, { included });
    }
    if (settings.some((setting) => setting.results.some((r) => r.channelsInUse != null))) {
      sweep(grid, `Channels in use${suffix}`, "Channels with a weight in any filter, where some weights are zero.", across, settings, looks, "Channels (number)", (r) => r.channelsInUse);
      sweep(grid, `Zero weights${suffix}`, caption, across, settings, looks, "Weights that are zero (%)", (r) => 100 * r.zeroWeights);
    } else if (!panel && !curves && settings.every((setting) => setting.comparisons.length)) {
      const leads = settings.map((setting) => ({ ...setting, results: setting.comparisons.map((c) => ({ ...score.comparison(c), name: `${c.first} − ${c.second}` })) }));
      const pairs = leads[0].results;
      const oneFirst = pairs.every((c) => c.first === pairs[0].first);
      const lookOf = (name) => {
        const index = Math.max(0, pairs.findIndex((c) => c.name === name));
        return oneFirst ? looks(pairs[index].second) : style(methodNames.length + index);
      };
      sweep(grid, "Differences", "Their intervals and tests follow below.", across, leads, lookOf, `${score.name}: difference (points)`, (c) => 100 * c.difference, { zero: true });
    }
  }
}

function settingView(parent, setting) {
  const grid = parent.append("div").attr("class", "grid");
  ranking(grid, setting, looks);
  const paired = setting.comparisons.length > 0 && setting.results[0].subjects.length > 1;
  if (paired) {
    const menu = { label: "Pair", options: setting.comparisons.map((c) => `${shortened(c.first, 180)} against ${shortened(c.second, 180)}`) };
    menu.start = menu.options.length - 1;
    chooser(grid.append("div").attr("class", "chosen"), [menu], (part, [i]) => subjectScatter(part, setting, setting.comparisons[i]));
  }
  confusion(grid, setting.results, data.classes).classed("wide", paired);
  scoreTable(parent, setting);
  if (setting.comparisons.length) {
    comparisonTable(parent, setting);
  }
  subjectTable(folded(parent, "Each subject"), setting.results);
  table(folded(parent, "The pipelines"), ["Method", "Pipeline"], setting.results.map((r) => [r.name, r.pipeline]), "text");
}

function sectionView(section, index) {
  const parent = main.append("section").attr("id", `section-${index}`);
  parent.append("h2").text(section.title);
  paragraph(parent, section.protocol, "soft");
  remarks(parent, section.remarks);
  const drawnFits = data.drawnFits.filter((drawnFit) => drawnFit.section === section.title);
  if (section.settings.length > 1) {
    sweeps(parent, section);
    parent.append("h3").text("One setting in detail");
  }
  const start = drawnFits[0]?.values ?? section.settings.at(-1).values;
  const menus = section.variables.map((v) => ({ label: v.label, options: v.values, start: v.values.indexOf(start[v.name]) }));
  chooser(parent, menus, (part, chosen) => {
    const setting = section.settings.find((one) => section.variables.every((v, i) => one.values[v.name] === v.values[chosen[i]]));
    if (setting) {
      settingView(part, setting);
    } else {
      paragraph(part, "No method fits the data at this setting; the notes say why.", "soft");
    }
  });
  const drawnSignals = data.signals.filter((signal) => signal.section === section.title);
  if (drawnSignals.length) {
    parent.append("h3").text("The signal");
    signals(parent, drawnSignals, data.classes);
  }
  if (drawnFits.length) {
    fits(parent, drawnFits, section, data.classes);
  }
}

function notesView() {
  const parent = main.append("section").attr("id", "notes");
  parent.append("h2").text("Notes");
  const notes = data.notes;
  if (!notes.length) {
    paragraph(parent, "There are none.");
  }
  for (const [source, own] of d3.group(notes, (note) => note.source)) {
    folded(parent, `${source} (${own.length})`, own.length <= 6).append("ul").selectAll("li").data(own).join("li").text((note) => note.message);
  }
}

function runView(run) {
  const parent = main.append("section").attr("id", "run");
  parent.append("h2").text("To repeat this run");
  const quoted = (word) => (/^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`);
  parent.append("pre").text(["eeg", ...run.command].map(quoted).join(" "));
  paragraph(parent, `Version ${run.version} on Java ${run.java} (${run.system}), seed ${run.seed}, ${run.created}.`, "soft");
  if (run.inputs.length) {
    table(folded(parent, count(run.inputs.length, "input file")), ["File", "Subject", "SHA-256"], run.inputs.map((f) => [f.file, f.subject, f.sha256]), "text");
  }
  folded(parent, "The pipelines, with every parameter").append("pre").text(run.pipelines.join("\n\n"));
  if (run.study) {
    folded(parent, "The study file").append("pre").text(run.study);
  }
}

remarks(main, data.remarks);
const links = [["#findings", `Findings (${data.findings.length})`], ...data.sections.map((section, i) => [`#section-${i}`, section.title])];
links.push(["#notes", `Notes (${data.notes.length})`], ["#run", "To repeat this run"]);
main.append("nav").selectAll("a").data(links).join("a").attr("href", (link) => link[0]).text((link) => link[1]);
findingsView(main, data.findings, data.classes);
data.sections.forEach(sectionView);
notesView();
runView(data.run);
