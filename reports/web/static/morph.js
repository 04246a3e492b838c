// Brings a page up to date in place, so that the focus, the open folds and what is being typed all stay as they are.

const keyOf = (node) => (node.nodeType === Node.ELEMENT_NODE && node.getAttribute("id")) || node.nodeName;

// `isUnsaved` says of a box's form whether it holds something that the project does not have.
export function morph(old, fresh, isUnsaved) {
  if (old.nodeType !== Node.ELEMENT_NODE) {
    if (old.nodeValue !== fresh.nodeValue) old.nodeValue = fresh.nodeValue;
    return;
  }
  if (old.matches("[data-keep]") || (old.matches("form.edit") && isUnsaved(old))) return;
  const isBox = old.matches("form.edit [name=value]");
  const [value, wasSelected] = [fresh.value, isBox && old.selectionStart === 0 && old.selectionEnd === old.value.length];
  for (const { name } of [...old.attributes]) if (name !== "open" && !fresh.hasAttribute(name)) old.removeAttribute(name);
  for (const { name, value } of fresh.attributes) if (name !== "open" && old.getAttribute(name) !== value) old.setAttribute(name, value);
  morphChildren(old, fresh, isUnsaved);
  if (isBox && old.value !== value) {
    old.value = value;
    if (wasSelected && old === document.activeElement) old.select();
  }
}

function morphChildren(old, fresh, isUnsaved) {
  const spare = new Map();
  for (const node of old.childNodes) spare.set(keyOf(node), [...(spare.get(keyOf(node)) ?? []), node]);
  const wanted = [...fresh.childNodes].map((node) => {
    const own = spare.get(keyOf(node))?.shift();
    if (own) morph(own, node, isUnsaved);
    return own ?? node;
  });
  const isInUse = (form) => form.contains(document.activeElement) || isUnsaved(form);
  const isNeeded = (node) => node.matches?.("form.edit") ? isInUse(node) : [...(node.querySelectorAll?.("form.edit") ?? [])].some(isInUse);
  for (const node of [...spare.values()].flat()) if (!isNeeded(node)) node.remove();
  let next = old.firstChild;
  const isWanted = new Set(wanted);
  for (const node of wanted) {
    while (next && !isWanted.has(next)) next = next.nextSibling; // a box that is only kept while in use stays in its place
    if (node === next || (node.parentNode === old && node.contains(document.activeElement))) next = node.nextSibling; // to move it would take its focus
    else old.insertBefore(node, next);
  }
}
