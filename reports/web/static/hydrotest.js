import { find, onClick } from "./common.js";
import { fileJob } from "./files.js";

const run = fileJob("hydrotest", () => (find("#entry").open = false));
const counts = {};

function addPart(list) {
  counts[list] = (counts[list] ?? 0) + 1;
  find(`#${list}`).insertAdjacentHTML("beforeend", find(`#blank-${list}`).innerHTML.replaceAll("@@", counts[list]));
  return find(`#${list}`).lastElementChild;
}

addPart("lines");
onClick("[data-add]", (button) => find("input", addPart(button.dataset.add)).focus());
onClick("[data-remove]", (button) => {
  button.closest("fieldset").remove();
  find("[data-add]").focus();
});
onClick("[data-print]", () => {
  document.body.classList.add("checklist-only");
  window.print();
});
window.addEventListener("afterprint", () => document.body.classList.remove("checklist-only"));
find("#typed").addEventListener("submit", (event) => {
  event.preventDefault();
  run(new FormData(event.target));
});
// A checklist must not outlive the figures that it was made from.
find("#typed").addEventListener("input", () => (find("#result").innerHTML = find("#detail").innerHTML = ""));
