// The controls of single values. Each is a row that knows its place.
const TYPING_PAUSE = 350;

const sharing = (anchor) => `Shared: a change applies wherever the study uses *${anchor}.`;

function anchorTag(place) {
  const { anchor, isAlias } = place.written ?? {};
  if (!anchor) return null;
  const tag = kept(`anchor ${place.key}`, () => make("span", { className: "anchor" }));
  tag.title = sharing(anchor);
  return setText(tag, (isAlias ? "*" : "&") + anchor);
}

function removeButton(place) {
  const button = kept(`remove ${place.key}`, () => iconButton("×", `Remove ${place.key}`));
  button.onclick = () => change(place, "remove");
  return place.isRemovable ?? (place.written && !place.isRequired) ? button : null;
}

function row(kind, place, create) {
  const node = kept(`${kind} ${place.key}`, () => {
    const made = make("div", { className: `row ${kind}` });
    made.dataset.key = place.key;
    made.label = make("label", { htmlFor: `field ${place.key}` });
    made.inputs = create(made);
    made.field = Object.assign(made.inputs.at(-1), { id: `field ${place.key}`, ariaLabel: place.key });
    return made;
  });
  node.place = place;
  node.classList.toggle("is-default", !place.written && !place.isRequired);
  node.classList.toggle("is-shared", Boolean(place.anchor));
  setText(node.label, place.label ?? place.name);
  node.title = `${place.name}. ${place.schema.description ?? ""}` + (place.anchor ? ` ${sharing(place.anchor)}` : "");
  return arrange(node, [node.label, node.inputs, removeButton(place)]);
}

// Sends what is typed after a pause. An emptied field gives its key up to the default.
function typedInput(owner, properties) {
  const field = make("input", { autocomplete: "off", ...properties });
  const send = () => {
    if (!field.timer) return;
    clearTimeout(field.timer);
    field.timer = null;
    const { place } = owner;
    if (field.value.trim() === "" && !place.isRequired && !field.validity.badInput) change(place, "remove");
    else change(place, "set", place.parse ? place.parse(field.value) : field.value.trim());
  };
  field.oninput = () => {
    clearTimeout(field.timer);
    field.timer = setTimeout(send, TYPING_PAUSE);
    fallBehind();
  };
  field.onchange = send;
  return field;
}

function showTyped(field, place, text) {
  const isTyping = document.activeElement === field && (field.value === "" ? !place.written : Number(field.value) === Number(text));
  if (!field.timer && !isTyping && !isQueued(`set ${place.key}`) && field.value !== text) field.value = text;
}

function numberRow(place, form) {
  const words = formsOf(place.schema).flatMap((other) => other.words ?? []);
  const node = row("number", place, (made) => {
    const slider = make("input", { type: "range", ariaLabel: `${place.key} slider` });
    slider.oninput = () => change(made.place, "set", (made.field.value = String(tidy(slider.valueAsNumber))));
    // A slider that is let go at its end gets room to go on.
    slider.onpointerdown = () => (made.isHeld = true);
    slider.onpointerup = slider.onpointercancel = slider.onblur = () => {
      made.isHeld = false;
      fitSlider(made);
    };
    return [slider, typedInput(made, words.length > 0 ? { placeholder: words[0], title: `A number, or ${words[0]}` } : { type: "number" })];
  });
  node.form = form;
  // A slider would do nothing to a value that calibration sets.
  const calibrated = own(session.view?.calibrated, place.key) ?? undefined;
  node.field.readOnly = calibrated !== undefined && session.problems.length === 0;
  node.classList.toggle("is-calibrated", node.field.readOnly);
  showTyped(node.field, place, node.field.readOnly ? brief(calibrated) : textAt(place));
  if (!node.isHeld && !isQueued(`set ${place.key}`)) fitSlider(node);
  return node;
}

// Another text may be another study, on another scale.
function forgetSliderRanges() {
  for (const slider of byId("controls").querySelectorAll("[type=range]")) slider.isFitted = false;
}

function fitSlider({ inputs: [slider, field], form }) {
  const value = field.value === "" ? NaN : Number(field.value);
  const [least, most] = boundsOf(form);
  slider.disabled = field.readOnly || !(Number.isFinite(value) && value >= least && value <= most);
  if (slider.disabled) return;
  const range = sliderRange(form, value);
  const isInside = slider.isFitted && value > Number(slider.min) && value < Number(slider.max);
  if (!isInside || Number(slider.step) > 10 * range.step) Object.assign(slider, range, { isFitted: true });
  slider.value = value;
  field.step = slider.step;
}

function textRow(place, text = textAt(place)) {
  const node = row("text", place, (made) => [typedInput(made, { dir: "auto" })]);
  showTyped(node.field, place, text);
  return node;
}

function flagRow(place) {
  const node = row("flag", place, (made) => [make("input", { type: "checkbox", onchange: () => change(made.place, "set", String(made.field.checked)) })]);
  node.field.checked = textAt(place).toLowerCase() === "true";
  return node;
}

function fillOptions(select, options) {
  const signature = JSON.stringify(options);
  if (select.signature !== signature) select.replaceChildren(...options.map(([value, title = "", text = value]) => make("option", { value, title }, text)));
  select.signature = signature;
}

function choiceRow(place, options, current, choose = (word) => change(place, "set", word)) {
  const node = row("choice", place, () => [make("select")]);
  fillOptions(node.field, options.some(([word]) => word === current) ? options : [[current], ...options]);
  node.field.value = current;
  node.field.onchange = () => choose(node.field.value);
  return node;
}

function yamlRow(place) {
  return row("text", place, () => [make("button", { className: "link", onclick: () => showYaml(true) }, "Edit in the YAML")]);
}
