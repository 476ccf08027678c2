// Builds elements, and keeps them from one study to the next, so that a drag or the focus survives.
const byId = (id) => document.getElementById(id);

// Children that are strings become text, never markup.
function make(tag, properties = {}, ...children) {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...children);
  return node;
}

function iconButton(symbol, label, onclick) {
  return make("button", { className: "icon", title: label, ariaLabel: label, onclick }, symbol);
}

let keptBefore = new Map();
let keptNow = new Map();

function kept(key, create) {
  const node = keptNow.get(key) ?? keptBefore.get(key) ?? create();
  keptNow.set(key, node);
  return node;
}

function forgetUnused() {
  [keptBefore, keptNow] = [keptNow, new Map()];
}

// Gives a parent these children, without touching those that are in place.
function arrange(parent, children) {
  const wanted = children.flat(Infinity).filter(Boolean);
  for (const child of [...parent.children]) if (!wanted.includes(child)) child.remove();
  wanted.forEach((child, i) => parent.children[i] === child || parent.insertBefore(child, parent.children[i] ?? null));
  return parent;
}

function setText(node, text) {
  if (node.textContent !== text) node.textContent = text;
  return node;
}

let noticeTimer;

function notify(message) {
  setText(byId("notice"), message).hidden = false;
  clearTimeout(noticeTimer);
  noticeTimer = setTimeout(() => (byId("notice").hidden = true), 3000 + 60 * message.length);
}
