// A job that takes files: the drop zone, the summary with its filters, and one item's detail.
import { find, findAll, offerDownloads, onClick, request, showMistakes, turns, view, working } from "./common.js";

function filter() {
  const { severity, topic, tag } = Object.fromEntries(new FormData(find("#filters")));
  const rows = findAll("#summary .plant tbody tr");
  for (const row of rows) {
    const findings = findAll("[data-severity]", row);
    for (const found of findings) {
      found.hidden = (severity && found.dataset.severity !== severity) || (topic && found.dataset.topic !== topic);
    }
    const isNamed = find("[data-tag]", row).textContent.toLowerCase().includes(tag.trim().toLowerCase());
    row.hidden = !isNamed || (Boolean(severity || topic) && findings.every((found) => found.hidden));
  }
  find("#shown").textContent = `${rows.filter((row) => !row.hidden).length} of ${rows.length} shown`;
}

// Returns the function that runs the job on a FormData.
export function fileJob(job, onFiles = () => {}) {
  const nextTurn = turns();
  let input = null;
  let opener = null;

  async function open(button) {
    const isLatest = nextTurn();
    const query = { tag: decodeURIComponent(button.dataset.tag), repeat: button.dataset.repeat };
    const { html } = await view(`${job}/item`, input, query);
    if (!isLatest()) return;
    opener = button;
    find("#detail").innerHTML = html;
    find("[data-back]").hidden = findAll("[data-tag]").length === 1;
    find("#summary").hidden = true;
    find("#detail").focus({ preventScroll: true });
    find("#result").scrollIntoView();
  }

  const run = (body) =>
    working(async () => {
      const isLatest = nextTurn();
      input = body;
      input.delete("mapping");
      for (const mapping of find("#mapping").files) input.append("mapping", mapping);
      find("#result").innerHTML = find("#detail").innerHTML = "";
      const { html, mistakes } = await view(job, input);
      if (!isLatest()) return;
      showMistakes(mistakes)?.focus();
      find("#result").innerHTML = html;
      const tags = findAll("[data-tag]");
      if (tags.length === 1) await open(tags[0]);
    });

  // The content is copied, so that the list, its details and its downloads all show the same revision of the file.
  const take = (files) =>
    working(async () => {
      const body = new FormData();
      for (const file of files) body.append("file", new File([await file.arrayBuffer()], file.name));
      find("#file").value = "";
      onFiles();
      if (files.length) await run(body);
    });

  find("#file").addEventListener("change", (event) => take([...event.target.files]));
  for (const name of ["dragover", "dragleave", "drop"]) {
    document.addEventListener(name, (event) => {
      if (!event.dataTransfer.types.includes("Files")) return;
      event.preventDefault();
      find("#drop").classList.toggle("over", name === "dragover");
      if (name === "drop") take([...event.dataTransfer.files]);
    });
  }
  onClick("[data-example]", ({ dataset: { example } }) =>
    working(async () => take([new File([await (await request(`/examples/${example}`)).blob()], example.split("/")[1])])),
  );
  for (const source of ["#options", "#mapping"]) find(source).addEventListener("change", () => input && run(input));
  onClick("[data-tag]", (button) => working(() => open(button)));
  onClick("[data-back]", () => {
    find("#detail").innerHTML = "";
    find("#summary").hidden = false;
    opener.focus();
  });
  find("#result").addEventListener("input", filter);
  find("#result").addEventListener("submit", (event) => event.preventDefault());
  offerDownloads(job, () => input);
  return run;
}
