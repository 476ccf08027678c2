// The controls of lists: sliders for a few numbers, and a grid for rows of single values.
const MOST_SLIDERS = 6;
const MOST_ROWS = 60;
const SINGLE_KINDS = ["number", "text", "choice", "flag"];

function itemsOf(place, form) {
  const count = (place.written?.items ?? place.value ?? []).length;
  return Array.from({ length: count }, (_, i) => ({ ...placeIn(writtenOut(place), i, form.items, true), isRemovable: count > 1 }));
}

// A share goes half way from the last one to its bound, as the next interim look would.
function nextItem(place, form, itemForm, last) {
  const [least, most] = boundsOf(itemForm);
  if (last && most - least <= 1) return brief((Number(textAt(last)) + most) / 2);
  return itemForm.kind === "map" ? {} : starter(place.name, form.items);
}

function listControls(place, form) {
  const items = itemsOf(place, form);
  const itemForm = formAt(items[0] ?? { schema: form.items });
  const next = { ...placeIn(writtenOut(place), items.length, form.items), name: itemForm.kind === "map" ? "row" : singular(place.name) };
  const more = addMenu(place, [next], () => change(next, "set", nextItem(place, form, itemForm, items.at(-1))));
  if (itemForm.kind === "number" && items.length > MOST_SLIDERS) {
    const parse = (text) => text.split(/,\s+|\s+|,$/).filter(Boolean);
    return textRow({ ...place, parse }, items.map(textAt).join(", "));
  }
  if (itemForm.kind === "number") {
    const label = (item) => singular(place.name) + (items.length === 1 ? "" : ` ${item.path.at(-1) + 1}`);
    const rows = items.map((item) => controlsAt({ ...item, label: label(item), isRequired: Boolean(place.written), schema: { ...item.schema, description: place.schema.description } }));
    return group(place, [rows, more, place.isRequired || items.length > 1 ? null : removeButton(place)], null, "values");
  }
  const isFlat = itemForm.kind === "map" && Object.values(itemForm.properties).every((schema) => SINGLE_KINDS.includes(formsOf(schema)[0].kind));
  const isSmall = isFlat && Object.keys(itemForm.properties).length <= 2 && 2 * items.length <= MOST_SLIDERS;
  return group(place, [isFlat && !isSmall ? grid(place, items, itemForm) : items.map(controlsAt), more], undefined, "list");
}

function grid(place, items, form) {
  const shown = items.slice(0, MOST_ROWS);
  const isUsed = (key) => form.required.includes(key) || shown.some((item) => entryOf(item.written, key) ?? (!item.written && own(item.value, key)));
  const used = Object.keys(form.properties).filter(isUsed);
  const columns = used.length > 1 ? used : Object.keys(form.properties);
  const line = (key, cells) => arrange(kept(`line ${key}`, () => make("div", { className: "line" })), cells);
  const heads = columns.map((key) => kept(`column ${place.key} ${key}`, () => make("span", { title: form.properties[key].description }, key)));
  const lines = shown.map((item) => {
    const node = line(item.key, [columns.map((key) => cell(placeIn(item, key, form.properties[key]))), removeButton(item)]);
    node.dataset.key = item.key;
    return node;
  });
  const node = kept(`grid ${place.key}`, () => make("div", { className: "grid" }));
  node.style.setProperty("--columns", columns.map((key) => (formsOf(form.properties[key])[0].kind === "text" ? "minmax(0, 1.7fr)" : "minmax(0, 1fr)")).join(" "));
  const rest = items.length > MOST_ROWS && setText(kept(`rest ${place.key}`, () => make("p", { className: "footnote" })), `${items.length - MOST_ROWS} more are in the YAML.`);
  return arrange(node, [line(place.key, heads), lines, rest]);
}

function cell(place) {
  const owner = kept(`cell ${place.key}`, () => {
    const made = {};
    made.field = typedInput(made, { ariaLabel: place.key, dir: "auto" });
    return made;
  });
  owner.place = place;
  showTyped(owner.field, place, place.written?.text ?? "");
  owner.field.placeholder = String(place.value ?? "");
  return owner.field;
}

// A table that cannot be edited, of rows as the engine read them.
function rowsTable(rows) {
  const columns = [...new Set(rows.flatMap(Object.keys))];
  const cells = (tag, row) => columns.map((key) => make(tag, { className: typeof rows[0][key] === "number" ? "number" : "" }, String(row ? row[key] ?? "" : key)));
  return make("table", {}, make("thead", {}, make("tr", {}, ...cells("th"))), ...rows.map((row) => make("tbody", {}, make("tr", {}, ...cells("td", row)))));
}
