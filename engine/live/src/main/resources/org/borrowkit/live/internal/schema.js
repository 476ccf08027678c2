// Reads the declarations. A place is one value of the study: what is declared, written and in force.
const declared = { schema: null, settings: {}, templates: [] };

function plain(node) {
  if (node?.entries) return Object.fromEntries(node.entries.map(([key, value]) => [key, plain(value)]));
  return node?.items ? node.items.map(plain) : node?.text;
}

const entryOf = (node, key) => node?.entries?.find(([name]) => name === key)?.[1];
const idOf = (node) => (node?.entries ? entryOf(node, "type")?.text : node?.text)?.trim().toLowerCase() || undefined;
const own = (map, key) => (map && typeof map === "object" && Object.hasOwn(map, key) ? map[key] : undefined);
const pluginLists = new Map();

function pluginsOf(family) {
  if (!pluginLists.has(family)) {
    const forms = (declared.schema.definitions[family].anyOf ?? []).filter((form) => form.properties);
    pluginLists.set(family, forms.map(({ description, properties: { type, ...properties } }) => {
      const id = type.anyOf[0].enum[0];
      const about = (name) => declared.settings[`${family} ${id} ${name}`];
      return { id, help: description, properties, about, required: Object.keys(properties).filter((name) => about(name).isRequired) };
    }));
  }
  return pluginLists.get(family);
}

// Returns the shapes that a schema allows, each with a kind.
function formsOf(schema) {
  if (schema.allOf) return [{ kind: "plugin", family: schema.allOf[0].$ref.split("/").pop() }];
  if (schema.anyOf) {
    // What an outcome declares is listed once for each, with its id as the title.
    const outcome = idOf(entryOf(session.outline, "outcome"));
    const ofOutcome = schema.anyOf.filter((form) => outcome && form.title === outcome);
    return (ofOutcome.length > 0 ? ofOutcome : schema.anyOf).flatMap(formsOf);
  }
  const type = [schema.type].flat()[0];
  if (schema.pattern) return [];
  if (schema.enum) return [{ kind: "choice", words: schema.enum }];
  if (type === "object") return [{ ...schema, kind: schema.properties ? "map" : "named" }];
  return [{ ...schema, kind: { number: "number", integer: "number", boolean: "flag", string: "text", array: "list" }[type] ?? "any" }];
}

// Returns the form that fits what is written, or else what is in force.
function formAt(place) {
  const forms = formsOf(place.schema);
  const value = place.written ? plain(place.written) : place.value;
  const first = (...kinds) => kinds.map((kind) => forms.find((form) => form.kind === kind)).find(Boolean);
  if (Array.isArray(value)) return first("list") ?? { kind: "any" };
  if (typeof value === "object") {
    const fit = (form) => Object.keys(value).filter((key) => key in form.properties).length;
    const maps = forms.filter((form) => form.kind === "map").sort((a, b) => fit(b) - fit(a));
    return first("plugin", "named") ?? maps[0] ?? { kind: "any" };
  }
  return first("plugin", "number", "choice", "flag", "text") ?? forms[0] ?? { kind: "any" };
}

function rootPlace() {
  return { path: [], key: "", name: "", schema: declared.schema, written: session.outline, value: session.resolved, before: [] };
}

// The key is the engine's dotted path, by which problems find their control.
function placeIn(parent, step, schema, isRequired = false) {
  const isItem = typeof step === "number";
  const written = isItem ? parent.written?.items?.[step] : entryOf(parent.written, step);
  return {
    path: [...parent.path, step],
    key: isItem ? `${parent.key}[${step + 1}]` : parent.key ? `${parent.key}.${step}` : step,
    name: isItem ? `${parent.name} ${step + 1}` : step,
    schema,
    isRequired,
    written,
    anchor: written?.anchor || parent.anchor,
    value: own(parent.value, step),
    before: parent.before,
  };
}

// What the engine works out is rounded for show; what the user wrote never is.
const brief = (value) => String(typeof value === "number" && !Number.isInteger(value) ? Number(value.toPrecision(4)) : value);

function textAt(place) {
  return place.written?.text ?? brief(place.value ?? place.schema.default ?? "");
}

// The edits before a place write out the defaults that it lies within.
function change(place, action, value, ...more) {
  request([...place.before, { action, path: place.path, value }, ...more], `${action} ${place.key}`);
}
