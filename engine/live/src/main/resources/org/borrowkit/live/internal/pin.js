// A pinned design: its lines behind the figures, and its numbers under those of the tables.
const PINNED_KINDS = { line: "line", band: "line", steps: "steps", named: "symbols" };
const MOST_DIFFERENCES = 6;
let pinned = null;

function pin(view) {
  const content = view && parseView(view);
  pinned = view && { view, data: readFigures(content), cells: new Map(comparableCells(content).map(([key, td]) => [key, td.textContent])) };
  setText(byId("pin"), pinned ? "Pin again" : "Pin");
  if (session.view) showView(session.view, true);
}

// The numbers of the tables that have one row for each method.
function comparableCells(content) {
  return [...content.querySelectorAll("section")].flatMap((section) =>
    [...section.querySelectorAll("table")].flatMap((table) => {
      const rows = [...table.querySelectorAll("tbody tr:not(.note)")];
      const names = rows.map((tr) => tr.querySelector(".method")?.textContent);
      if (names.includes(undefined) || new Set(names).size < names.length) return [];
      const heads = [...table.tHead.rows[0].cells].map((th) => th.textContent);
      const where = [section.firstElementChild.textContent, table.parentElement.previousElementSibling.previousElementSibling?.closest("h3")?.textContent];
      const key = (i, td) => JSON.stringify([where, names[i], heads[td.cellIndex], heads.slice(0, td.cellIndex).filter((head) => head === heads[td.cellIndex]).length]);
      return rows.flatMap((tr, i) => [...tr.querySelectorAll("td.number")].map((td) => [key(i, td), td]));
    }),
  );
}

function addPinnedCells(content) {
  for (const [key, td] of pinned ? comparableCells(content) : []) {
    const was = pinned.cells.get(key) ?? td.textContent;
    td.append(make("small", { className: "was" }, was === td.textContent ? "" : `was ${was}`));
  }
}

function withPinnedSeries(figure) {
  const old = pinned?.data.figures.find((one) => one.id === figure.id && one.x.label === figure.x.label && one.y.label === figure.y.label);
  const series = (old?.series ?? []).filter((one) => one.kind in PINNED_KINDS).map((one) => ({
    ...one,
    kind: PINNED_KINDS[one.kind],
    name: `${one.name}, pinned`,
    pinned: one.name,
    method: report.methods.findIndex((method) => method.name === pinned.data.methods[one.method]?.name),
  }));
  // The frame holds what either design's frame holds.
  const wider = (end, i) => (end === null || old.y.frame[i] === null ? null : [Math.min, Math.max][i](end, old.y.frame[i]));
  const frame = figure.y.frame && old?.y.frame ? figure.y.frame.map(wider) : figure.y.frame;
  return { ...figure, y: { ...figure.y, frame }, series: [...figure.series, ...series] };
}

function differences(old, now, key) {
  const isMap = (value) => value && typeof value === "object" && !Array.isArray(value);
  if (JSON.stringify(old) === JSON.stringify(now)) return [];
  if (old === undefined || now === undefined) return [`${key.join(" ")} ${old === undefined ? "added" : "removed"}`];
  if (isMap(old) && isMap(now) && old.type === now.type) {
    return Object.keys({ ...old, ...now }).flatMap((name) => differences(own(old, name), own(now, name), ["trial", "methods"].includes(name) && key.length === 0 ? [] : [...key, name]));
  }
  const words = [old, now].map((value) => value.type ?? JSON.stringify(value).replace(/["[\]]/g, "").replaceAll(",", ", "));
  return [words.join("").length > 40 ? `${key.join(" ")} changed` : `${key.join(" ")} ${words[0]} → ${words[1]}`];
}

function showPinned() {
  const banner = byId("pinned");
  banner.hidden = !pinned;
  if (!pinned) return;
  const changes = differences(pinned.view.resolved, session.view.resolved, []);
  const rest = changes.length > MOST_DIFFERENCES ? `; and ${changes.length - MOST_DIFFERENCES} more` : "";
  if (!banner.firstChild) {
    banner.append(
      make("b", {}, "Pinned: pale lines."),
      make("span"),
      make("button", { id: "restore", onclick: () => replaceStudy(pinned.view.text) }, "Go back to it"),
      make("button", { id: "unpin", onclick: () => (pin(null), byId("pin").focus()) }, "Unpin"),
    );
  }
  setText(banner.children[1], changes.slice(0, MOST_DIFFERENCES).join("; ") + rest || "Now change something.").title = changes.join("\n");
}
