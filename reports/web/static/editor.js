// Saves each box as it is left, and then brings the page up to date. Until then, its results are marked as not current.
import { morph } from "./morph.js";

const WORDS = {
  typing: "Press Enter, or leave the box, to save it.",
  saving: "Saving…",
  failed: "The server does not answer, so the results on show are not current.",
  refused: "An entry is not saved, so the results on show are without it. Correct it, or press Esc in its box.",
};
const DOWNLOADS = 'main :is(a[download], a[href*="/documents/"])';

const waiting = new Map(); // the forms to send, each with its wish
const sent = new WeakMap(); // what a form last sent, until the page has caught up with it
let work = null, sending = null, isBehind = false, hasFailed = false, isByKeys = false;

const boxOf = (form) => form.elements.value;
const formOf = (event) => event.target.closest?.("form.edit");
const onThePage = (box) => (box.options ? ([...box.options].find((option) => option.defaultSelected)?.value ?? "") : box.defaultValue);
const isChanged = (form) => boxOf(form).value !== (sent.get(form) ?? onThePage(boxOf(form)));
const isUnsaved = (form) => isChanged(form) || waiting.has(form) || form === sending || form.matches(".refused");

function showState() {
  const forms = [...document.querySelectorAll("form.edit")];
  const states = { failed: hasFailed, saving: work, refused: forms.some((form) => form.matches(".refused")), typing: forms.some(isChanged) };
  const state = Object.keys(states).find((name) => states[name]);
  if (state) document.body.dataset.unsaved = state;
  else delete document.body.dataset.unsaved;
  const line = document.querySelector("#saving [role=status]");
  if (line.textContent !== (WORDS[state] ?? "")) line.textContent = WORDS[state] ?? "";
  document.querySelector("[data-retry]").hidden = !hasFailed;
  for (const link of document.querySelectorAll(DOWNLOADS)) link.ariaDisabled = state === "failed" || state === "refused" ? "true" : null;
}

function showMistake(form, mistake) {
  form.classList.toggle("refused", Boolean(mistake));
  form.querySelector(".mistake").textContent = mistake;
  boxOf(form).ariaInvalid = mistake ? "true" : null;
}

async function send(form, wish) {
  const body = new URLSearchParams(new FormData(form));
  body.set("wish", wish);
  sent.set(form, boxOf(form).value);
  const answer = await fetch(form.action, { method: "POST", body, headers: { Accept: "application/json" } });
  if (answer.status >= 500) throw new Error(answer.statusText);
  const told = await answer.json();
  showMistake(form, answer.ok ? told.mistake : "This cannot be saved any more. Reload the page to see why.");
  if (answer.ok) form.elements.seen.value = told.seen;
}

async function catchUp() {
  const answer = await fetch(location.href, { headers: { Accept: "text/html" } });
  if (answer.status >= 500) throw new Error(answer.statusText);
  if (answer.status === 202) return; // long work, which the server waits on each time it is asked
  const fresh = new DOMParser().parseFromString(await answer.text(), "text/html");
  if (waiting.size) return;
  if (!answer.ok) return location.reload();
  const unsaved = new Set([...document.querySelectorAll("form.edit")].filter(isUnsaved));
  for (const part of ["main", "#last-step", ".viewer"]) morph(document.querySelector(part), fresh.querySelector(part), (form) => unsaved.has(form));
  for (const form of document.querySelectorAll("form.edit")) if (!unsaved.has(form) && fresh.getElementById(form.getAttribute("id"))) sent.delete(form);
  isBehind = false;
}

async function sendAll() {
  while (waiting.size || isBehind) {
    const [[form, wish] = []] = waiting;
    if (!form) {
      await catchUp();
      continue;
    }
    [sending, isBehind] = [form, true];
    waiting.delete(form);
    try {
      await send(form, wish);
    } catch (fault) {
      if (!waiting.has(form)) waiting.set(form, wish);
      throw fault;
    } finally {
      sending = null;
    }
  }
}

function start() {
  hasFailed = false;
  work ??= sendAll().catch(() => (hasFailed = true)).finally(() => {
    work = null;
    showState();
  });
  showState();
}

function save(form, wish = "save") {
  waiting.set(form, wish);
  start();
}

// Arrow keys pass through a drop-down's options, so a choice by keyboard is saved on Enter or on leaving the box.
addEventListener("pointerdown", () => (isByKeys = false), true);
addEventListener("keydown", (event) => {
  const form = formOf(event);
  isByKeys = true;
  if (!form || event.target !== boxOf(form)) return;
  if (event.key === "Enter" && event.target.options && isChanged(form)) {
    event.preventDefault();
    save(form);
  } else if (event.key === "Escape" && isUnsaved(form) && form !== sending) {
    boxOf(form).value = onThePage(boxOf(form));
    waiting.delete(form);
    sent.delete(form);
    showMistake(form, "");
    isBehind = true;
    start();
  }
});
addEventListener("input", (event) => formOf(event) && showState());
addEventListener("change", (event) => formOf(event) && event.target.options && !isByKeys && save(formOf(event)));
addEventListener("focusout", (event) => {
  const form = formOf(event);
  if (form && event.target === boxOf(form) && isChanged(form) && document.hasFocus()) save(form);
});

// Whatever leaves the page waits for the saving. A download is refused while something is not saved.
addEventListener("submit", (event) => {
  const form = event.target;
  if (form.matches(".edit")) {
    event.preventDefault();
    save(form, event.submitter?.name ? event.submitter.value : "save");
  } else if (work) {
    event.preventDefault();
    work.then(() => document.body.dataset.unsaved || form.requestSubmit(event.submitter));
  }
});
addEventListener("click", (event) => {
  if (event.target.matches("[data-retry]")) return start();
  const link = event.target.closest("a[href]");
  if (link?.ariaDisabled) event.preventDefault();
  else if (link && work && !(event.ctrlKey || event.metaKey || event.shiftKey)) {
    event.preventDefault();
    const address = link.href;
    work.then(() => document.body.dataset.unsaved || location.assign(address));
  }
});
addEventListener("beforeunload", (event) => [...document.querySelectorAll("form.edit")].some(isUnsaved) && event.preventDefault());
addEventListener("changed-elsewhere", (event) => {
  event.preventDefault(); // this page can follow by itself
  isBehind = true;
  start();
});
addEventListener("online", () => hasFailed && start());
