// What every screen shares. The work is in the project, so a page needs no script to be right.

// Follows long work, and loads the same address again when it has ended.
const bar = document.querySelector("[data-progress]");
async function follow() {
  const count = document.querySelector("#count");
  try {
    const answer = await fetch(bar.dataset.progress);
    const task = await answer.json();
    if (!answer.ok || task.state !== "running") return location.reload();
    if (task.total) {
      Object.assign(bar, { max: task.total, value: task.done });
      count.textContent = `${task.done} of ${task.total}`;
    }
  } catch {
    count.textContent = "The server does not answer. Trying again.";
  }
  setTimeout(follow, 400);
}
if (bar) follow();

// A result belongs to the project as it was when the page was made. Another tab or user may have changed it since.
const SECONDS_BETWEEN_LOOKS = 5;
const lastStep = document.querySelector("#last-step");
const isSaving = () => ["saving", "failed"].includes(document.body.dataset.unsaved);
async function hasChanged() {
  const shown = lastStep.dataset.steps;
  const steps = await fetch(lastStep.dataset.ask).then((answer) => (answer.ok ? answer.text() : shown), () => shown);
  return steps !== shown && lastStep.dataset.steps === shown && !isSaving();
}
function sayItHasChanged() {
  document.querySelector("#behind").hidden = false;
  document.querySelector("#behind a").onclick = (event) => (event.preventDefault(), location.reload());
  document.body.dataset.behind = "";
}
async function look() {
  if (document.hidden || isSaving() || "behind" in document.body.dataset || !(await hasChanged())) return;
  if (dispatchEvent(new Event("changed-elsewhere", { cancelable: true }))) sayItHasChanged();
}
if (lastStep && !bar) {
  setInterval(look, 1000 * SECONDS_BETWEEN_LOOKS);
  document.addEventListener("visibilitychange", look);
  addEventListener("focus", look);
  // A document is made from the project as it now is, so it must not be taken for the one on show.
  document.addEventListener("click", async (event) => {
    const link = event.target.closest('main a[href*="/documents/"]');
    if (!link || link.ariaDisabled || isSaving() || event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    event.stopPropagation();
    if (await hasChanged()) sayItHasChanged();
    else location.assign(link.href);
  });
}

// A double click, or a press on a form that has already sent itself, would do its work twice.
let isLeaving = false;
addEventListener("load", () => addEventListener("submit", (event) => {
  if (event.defaultPrevented || event.target.method !== "post") return;
  if (isLeaving) return event.preventDefault();
  isLeaving = true;
  setTimeout(() => (isLeaving = false), 3000); // in case the page stays, as when the server does not answer
}));

// The browser's own Back keeps what was typed into the form that was refused.
document.querySelector("[data-back]")?.addEventListener("click", (event) => {
  if (history.length < 2) return;
  event.preventDefault();
  history.back();
});

// A page that the browser has kept from before may show an old answer.
addEventListener("pageshow", (event) => event.persisted && location.reload());
