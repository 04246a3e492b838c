// The consultation. The server ranks the open questions; this keeps a few of them on the form.
import { find, findAll, offerDownloads, onClick, showMistakes, turns, view, working } from "./common.js";

const QUESTIONS_AT_ONCE = 4;
const form = find("#typed");
const nextTurn = turns();
let shownInput = null;
let ranked = "";
let room = QUESTIONS_AT_ONCE;

const isAnswered = (question) =>
  findAll("input, select:not(.unit)", question).some((control) => (control.type === "checkbox" ? control.checked : control.value));
const paths = (root) => findAll(".field", root).map((field) => field.dataset.path);

function parsed(html) {
  const holder = document.createElement("template");
  holder.innerHTML = html;
  return holder.content;
}

// Adds those of a question's fields that the form lacks, and says whether there were any.
function ask(question) {
  const present = paths(form);
  for (const field of findAll(".field", question)) if (present.includes(field.dataset.path)) field.remove();
  return paths(question).length > 0 && find("#questions").appendChild(question);
}

// Nothing that has an answer or the focus is moved or removed, so no typing is lost.
function showQuestions() {
  const offered = parsed(ranked);
  const open = paths(offered);
  for (const question of findAll("#questions .question:not(.chosen)")) {
    const isWanted = paths(question).some((path) => open.includes(path));
    if (!isWanted && !isAnswered(question) && !question.contains(document.activeElement)) question.remove();
  }
  const waiting = findAll(".question", offered);
  while (waiting.length && findAll("#questions .question").filter((question) => !isAnswered(question)).length < room) {
    ask(waiting.shift());
  }
  find("#asking").hidden = !find("#questions .question");
  find("#more").hidden = waiting.every((question) => paths(question).every((path) => paths(form).includes(path)));
}

function showResult(html) {
  const unfolded = findAll("#result details[id][open]").map((fold) => fold.id);
  const focused = document.activeElement.closest("#result details[id]")?.id;
  find("#result").innerHTML = html;
  for (const id of unfolded) document.getElementById(id)?.setAttribute("open", "");
  if (focused) find(`#${focused} summary`)?.focus();
}

const update = (isSubmitted = false) =>
  working(async () => {
    const isLatest = nextTurn();
    const input = new FormData(form);
    find("#result").classList.add("stale");
    const { html, mistakes, questions } = await view("recommend", input);
    if (!isLatest()) return;
    const wrong = showMistakes(mistakes);
    if (isSubmitted) wrong?.focus();
    find("#result").inert = !html;
    if (!html) return;
    [shownInput, ranked] = [input, questions];
    showResult(html);
    showQuestions();
    find("#result").classList.remove("stale");
  });

form.addEventListener("submit", (event) => {
  event.preventDefault();
  update(true);
});
for (const source of [form, find("#options")]) source.addEventListener("change", () => update());
onClick("#more", () => {
  const before = findAll("#questions .question").length;
  room += QUESTIONS_AT_ONCE;
  showQuestions();
  findAll("#questions .question")[before]?.querySelector("input, select").focus();
});
onClick("#add", () =>
  working(async () => {
    const path = find("#extra").value;
    const question = find(".question", parsed((await view("field", null, { path })).html));
    question.classList.add("chosen");
    ask(question);
    form.querySelector(`[name="${path}"]`).focus();
  }),
);
find("#result").addEventListener("submit", async (event) => {
  event.preventDefault();
  const reply = event.target.nextElementSibling;
  const query = { what: event.target.dataset.whyNot, value: event.target.elements.value.value };
  reply.textContent = "Working…";
  try {
    reply.innerHTML = (await view("why-not", shownInput, query)).html;
  } catch (error) {
    reply.textContent = error.message.replace("--why-not: ", "");
  }
});
offerDownloads("recommend", () => shownInput);
