// The page of `eeg info --out`.

const data = JSON.parse(document.getElementById("data").textContent);
const main = d3.select("main");

if (data.subjects > data.signals.length) {
  paragraph(main, `These are the first ${data.signals.length} of ${data.subjects} subjects. Name others to see them.`, "alert");
}
signals(main, data.signals, []);
