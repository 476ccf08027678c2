// Shows the report's sections. Only the figures in sight are drawn; the others wait, marked stale.
const livePanels = new Map();
const liveSections = new Map();

// The server has escaped every name, and the page's policy lets no script in it run.
function parseView(view) {
  return make("template", { innerHTML: view.html }).content;
}

function adoptMethods(methods) {
  const hidden = [...hiddenMethods].map((index) => report.methods[index].name);
  report.methods = methods;
  hiddenMethods.clear();
  methods.forEach((method, index) => hidden.includes(method.name) && hiddenMethods.add(index));
  tellHiddenMethods();
}

function adoptFigure(fresh, figure) {
  const panel = livePanels.get(fresh.id) ?? newPanel(figure, fresh);
  livePanels.set(fresh.id, panel);
  const content = JSON.stringify([figure, report.methods]);
  const controls = JSON.stringify([methodsOf(figure), report.methods, Boolean(figure.y.frame), figure.y.names]);
  const pale = figure.series.some((series) => series.pinned) ? " What is pale is the pinned design." : "";
  panel.node.querySelector("figcaption").textContent = fresh.querySelector("figcaption").textContent + pale;
  panel.node.querySelector("h3").textContent = panel.plot.ariaLabel = figure.title;
  Object.assign(panel, { figure, isOutdated: false, needsDrawing: panel.needsDrawing || panel.content !== content, content });
  if (panel.controls !== controls) addControls(panel, redrawAll);
  panel.controls = controls;
  return panel.node;
}

// Text and tables are replaced. Charts stay, since making one costs more than drawing it.
function adoptSection(fresh, figures, isFinal) {
  const title = fresh.firstElementChild.textContent;
  const section = liveSections.get(title) ?? make("section", { figures: make("div", { className: "figures" }) });
  liveSections.set(title, section);
  const html = fresh.innerHTML;
  const holder = fresh.querySelector(".figures");
  const nodes = [...holder.children].map((node) => adoptFigure(node, figures.get(node.id)));
  arrange(section.figures, isFinal ? nodes : [...new Set([...section.figures.children, ...nodes])]);
  if (section.html === html) return section;
  section.html = html;
  const opened = [...section.querySelectorAll("details")].map((details) => details.open);
  fresh.querySelectorAll("details").forEach((details, i) => (details.open = opened[i]));
  const scrolled = [...section.querySelectorAll(".scroll")].map((table) => table.scrolled ?? 0);
  arrange(section, [...fresh.children].map((child) => (child === holder ? section.figures : child)));
  section.querySelectorAll(".scroll").forEach((table, i) => {
    table.onscroll = () => (table.scrolled = table.scrollLeft);
    if (scrolled[i]) table.scrollLeft = table.scrolled = scrolled[i];
  });
  return section;
}

// What a view lacks is on its way, unless the view is the final one.
function showView(view, isRepeat = false) {
  const content = parseView(view);
  const data = readFigures(content);
  adoptMethods(data.methods);
  addPinnedCells(content);
  const figures = new Map(data.figures.map((figure) => [`figure-${figure.id}`, withPinnedSeries(figure)]));
  livePanels.forEach((panel) => (panel.isOutdated = true));
  const fresh = [...content.querySelectorAll("section")].map((section) => adoptSection(section, figures, view.isFinal));
  const awaited = view.isFinal ? [] : [...liveSections.values()].filter((section) => !fresh.includes(section));
  // Until the final view all keeps its place. The first table and figures belong in sight together.
  const present = view.isFinal ? fresh : [...byId("view").querySelectorAll(":scope > section"), ...fresh];
  const lead = new Set([present[0], present.find((section) => section.figures.firstChild)].filter(Boolean));
  const sections = [...new Set([...lead, ...present])];
  for (const section of sections) section.className = `${lead.has(section) ? "is-lead" : ""} ${awaited.includes(section) ? "is-stale" : ""}`;
  arrange(byId("view"), [content.querySelector(".design"), sections]);
  for (const [title, section] of liveSections) if (!section.isConnected) liveSections.delete(title);
  for (const [id, panel] of livePanels) if (!panel.node.isConnected) (panel.chart?.dispose(), livePanels.delete(id));
  showContents(sections);
  showPinned();
  document.title = `${setText(byId("title"), view.title).textContent || session.name} · Borrowkit`;
  drawInSight();
  if (!isRepeat) document.dispatchEvent(new CustomEvent("viewdrawn", { detail: view }));
}

// Sections get their true heights as they come into sight, so the first jump may miss.
async function goTo(section) {
  for (let i = 0; i < 3; i++) {
    section.scrollIntoView();
    await painted();
  }
}

function showContents(sections) {
  const links = sections.map((section) => (section.link ??= make("button", { onclick: () => goTo(section) }, section.firstElementChild.textContent)));
  arrange(byId("contents"), links);
}

function isInSight(node) {
  const { top, bottom } = node.getBoundingClientRect();
  return bottom > 0 && top < innerHeight;
}

// Sections are asked first, since measuring within one that is out of sight would lay it out.
function isStaleInSight() {
  return [...liveSections.values()].filter(isInSight).some((section) => section.matches(".is-stale") || [...section.querySelectorAll(".is-stale")].some(isInSight));
}

function drawInSight() {
  const sections = [...liveSections.values()].filter(isInSight);
  const panels = [...livePanels.values()].filter((panel) => !panel.isOutdated && sections.includes(panel.node.closest("section")) && isInSight(panel.node));
  const due = panels.filter((panel) => panel.needsDrawing || panel.chart.getWidth() !== panel.plot.clientWidth);
  sections.forEach(hintAtScrolling);
  for (const panel of due) {
    draw(panel);
    panel.needsDrawing = false;
  }
  livePanels.forEach((panel) => panel.node.classList.toggle("is-stale", panel.isOutdated || panel.needsDrawing));
}

function redrawAll() {
  livePanels.forEach((panel) => (panel.needsDrawing = true));
  drawInSight();
}
