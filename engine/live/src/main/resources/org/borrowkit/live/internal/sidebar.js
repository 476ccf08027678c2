// Lays the controls out: the trial and the methods first, and then whatever else is declared.
const openMethods = new Set();
let wantedFocus = null;

function focusWhenShown(key) {
  wantedFocus = key;
}

function block(place, title, children, ...buttons) {
  const node = kept(`block ${place.key}`, () => make("section", { ariaLabel: title }));
  const head = kept(`block head ${place.key}`, () => make("div", { className: "block-head" }));
  node.dataset.key = place.key;
  const heading = kept(`heading ${place.key}`, () => make("h2", { title: place.schema.description ?? "" }, title));
  return arrange(node, [arrange(head, [heading, buttons]), children]);
}

function contentOf(place, leftOut) {
  const form = formAt(place);
  return form.kind === "map" ? mapControls(place, form, leftOut) : controlsAt(place);
}

// The engine always adds the margin to the effects, so a slider for it would mislead.
function effectsPlace(evaluate) {
  const place = placeIn(evaluate, "effects", formsOf(evaluate.schema)[0].properties.effects);
  const margin = session.resolved?.trial?.margin;
  return Array.isArray(place.value) ? { ...place, value: place.value.filter((effect) => effect !== margin) } : place;
}

function methodCard(place, names) {
  const { name } = place;
  const card = kept(`method ${name}`, () => {
    const made = make("div", { className: "card", role: "group", ariaLabel: name });
    made.dataset.key = place.key;
    made.toggle = make("button", { className: "toggle", title: "Show or hide all settings" });
    made.toggle.onclick = () => (openMethods.delete(name) || openMethods.add(name), showControls());
    made.open = () => (openMethods.add(name), made.classList.add("is-open"), (made.toggle.ariaExpanded = true));
    made.copy = make("button", { className: "add", ariaLabel: `Copy ${name}` }, "copy");
    made.head = make("div", { className: "card-head" });
    made.name = make("input", { id: `name ${name}`, value: name, ariaLabel: `Name of ${name}`, dir: "auto" });
    made.naming = make("div", { className: "row text naming" }, make("label", { htmlFor: made.name.id }, "name"), made.name);
    return made;
  });
  const style = report.methods.find((method) => method.name === name) ?? NEUTRAL;
  const parts = place.written.entries?.map(([key, value]) => (["prior", "rule"].includes(key) ? idOf(value) : key)).join(" · ") ?? "";
  if (card.look !== style.colour + style.dash + parts) card.toggle.replaceChildren(methodLabel(style, name), make("small", {}, parts));
  card.look = style.colour + style.dash + parts;
  card.classList.toggle("is-open", openMethods.has(name));
  card.toggle.ariaExpanded = openMethods.has(name);
  card.copy.onclick = () => addMethod(freeName(name, names), (copy) => change(place, "copy", copy));
  card.name.onchange = () => {
    const wanted = card.name.value.trim();
    card.name.value = name;
    if (wanted && wanted !== name) addMethod(freeName(wanted, names), (free) => change(place, "rename", free));
  };
  const head = arrange(card.head, [card.toggle, card.copy, removeButton({ ...place, isRemovable: names.length > 1 })]);
  return arrange(card, [head, card.naming, contentOf(place)]);
}

function addMethod(name, write) {
  openMethods.add(name);
  focusWhenShown(`methods.${name}`);
  write(name);
}

function methodsBlock(place) {
  const names = place.written?.entries?.map(([name]) => name) ?? [];
  const add = kept("add method", () => make("button", { id: "add-method", className: "add" }, "+ method"));
  add.onclick = () => chooseMethod((id, method) => addMethod(freeName(id, names), (name) => change(placeIn(place, name, {}), "set", method)));
  return block(place, "Methods", names.map((name) => methodCard(placeIn(place, name, place.schema.additionalProperties), names)), add);
}

function externalBlock(place) {
  const paste = kept("paste", () => make("button", { id: "paste", className: "add", onclick: () => chooseTable() }, "Paste or drop a table"));
  const isFile = place.written && !place.written.items && Array.isArray(place.value) && session.problems.length === 0;
  const read = isFile && kept(`read ${JSON.stringify(place.value)}`, () => make("div", { className: "read", tabIndex: 0 }, rowsTable(place.value)));
  return block(place, "External data", [place.written && controlsAt({ ...place, isRemovable: false }), read], paste, removeButton(place));
}

function showControls() {
  if (!session.outline) return;
  const root = rootPlace();
  const { properties, required } = declared.schema;
  const { format, title, trial, methods, external, outcome, evaluate, sweep, ...others } = Object.fromEntries(
    Object.entries(properties).map(([key, schema]) => [key, placeIn(root, key, schema, required.includes(key))]),
  );
  const heading = (place) => place.name[0].toUpperCase() + place.name.slice(1).replaceAll("-", " ");
  const isThere = (place) => place.written || place.isRequired;
  const canAdd = (place) => !isThere(place) && formsOf(place.schema).every((form) => form.kind !== "plugin" || pluginsOf(form.family).length > 0);
  const effects = effectsPlace(evaluate);
  const otherBlock = (place) => block(place, heading(place), contentOf({ ...place, isRemovable: false }), removeButton(place));
  // An outcome with many numbers, such as accrual and follow-up, is part of the trial's design.
  const outcomeSettings = Object.values(pluginsOf("outcome").find((one) => one.id === idOf(outcome.written))?.properties ?? {});
  const outcomeLeads = outcomeSettings.filter((schema) => formsOf(schema)[0].kind === "number").length > 2;
  arrange(byId("controls"), [
    sweep.written && block(sweep, "Sweep", [], removeButton(sweep)),
    block(trial, "Trial", [contentOf(trial), (effects.written ?? effects.value) !== undefined && controlsAt(effects)]),
    outcomeLeads && otherBlock(outcome),
    methodsBlock(methods),
    externalBlock(external),
    !outcomeLeads && otherBlock(outcome),
    Object.values(others).filter(isThere).map(otherBlock),
    block(evaluate, "Evaluate", contentOf(evaluate, ["effects"])),
    block(root, "More", [textRow(title), addMenu(root, Object.values(others).filter(canAdd), (place) => change(place, "set", starter(place.name, place.schema)))]),
  ]);
  forgetUnused();
  markControls();
  moveFocus();
}

function moveFocus() {
  const node = wantedFocus && [...byId("controls").querySelectorAll("[data-key]")].find((one) => one.dataset.key === wantedFocus);
  if (!node) return;
  wantedFocus = null;
  const inputs = [...node.querySelectorAll("input:not([type=range]), select")];
  (inputs.find((input) => input.value === "") ?? node.querySelector("button.toggle") ?? inputs[0])?.focus({ preventScroll: true });
  node.scrollIntoView({ block: "nearest" });
}

// Each problem goes to the innermost control that its key lies in.
function markControls() {
  const controls = byId("controls");
  for (const old of controls.querySelectorAll(".problem")) old.remove();
  for (const old of controls.querySelectorAll(".is-wrong")) old.classList.remove("is-wrong");
  for (const old of controls.querySelectorAll("[aria-invalid]")) old.ariaInvalid = null;
  for (const problem of session.problems) {
    const missing = problem.message.match(/^needs '([^']+)'/)?.[1];
    const path = missing ? `${problem.key}.${missing}` : problem.key;
    const holds = ({ dataset: { key } }) => key && (path === key || path.startsWith(`${key}.`) || path.startsWith(`${key}[`));
    const node = [...controls.querySelectorAll("[data-key]")].filter(holds).reduce((a, b) => (a?.dataset.key.length > b.dataset.key.length ? a : b), null);
    problem.control = node;
    if (!node) continue;
    if (!node.offsetParent) node.closest(".card:not(.is-open)")?.open();
    const within = problem.key.slice(node.dataset.key.length + 1);
    node.classList.add("is-wrong");
    if (node.field) node.field.ariaInvalid = true;
    node.append(make("p", { className: "problem" }, (within ? `${within}: ` : "") + problem.message));
  }
}
