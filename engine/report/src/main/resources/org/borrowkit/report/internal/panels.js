// A panel is a figure on a page: its chart, its legend and its buttons.
const MOST_METHODS_AT_HALF_WIDTH = 8;
const hiddenMethods = new Set();
let printing = false;

function newPanel(figure, node) {
  return { figure, node, plot: node.querySelector(".plot"), fullRange: false, focus: null, chart: null };
}

function draw(panel) {
  const wide = panel.node.classList.contains("wide");
  const size = printing
    ? { width: wide ? 670 : 330, height: rowsHeight(panel.figure) || (wide ? 300 : 240) }
    : { width: panel.plot.clientWidth, height: panel.plot.clientHeight };
  panel.chart ??= echarts.init(panel.plot, null, { renderer: "svg", ...size });
  if (panel.chart.getWidth() !== size.width || panel.chart.getHeight() !== size.height) panel.chart.resize(size);
  panel.chart.setOption(chartOption(panel, hiddenMethods, size), true);
}

function hintAtScrolling(parent) {
  for (const hint of parent.querySelectorAll(".scroll-hint")) {
    hint.hidden = hint.nextElementSibling.scrollWidth <= hint.nextElementSibling.clientWidth;
  }
}

function tellHiddenMethods() {
  for (const entry of document.querySelectorAll(".legend [data-method]")) {
    entry.setAttribute("aria-pressed", !hiddenMethods.has(Number(entry.dataset.method)));
  }
  const notice = document.getElementById("hidden-methods");
  notice.hidden = hiddenMethods.size === 0;
  notice.textContent = "Hidden in the figures: " + [...hiddenMethods].map((i) => report.methods[i].name).join(", ");
}

function addButton(parent, content, onClick) {
  const button = element("button", "", content);
  button.addEventListener("click", () => onClick(button));
  parent.append(button);
  return button;
}

// Hiding a method concerns every figure, so the page says how to draw them all.
function addControls(panel, drawAll) {
  const { node } = panel;
  const [tools, legend] = [node.querySelector(".tools"), node.querySelector(".legend")];
  tools.replaceChildren();
  legend.replaceChildren();
  if (panel.figure.y.frame) {
    const label = () => (panel.fullRange ? "Zoom in" : "Full range");
    addButton(tools, label(), (button) => {
      panel.fullRange = !panel.fullRange;
      button.textContent = label();
      draw(panel);
    }).className = "range";
  }
  addButton(tools, "Save SVG", () => {
    const caption = panel.fullRange ? "" : node.querySelector("figcaption").textContent;
    const svg = figureAsSvg(panel.figure, hiddenMethods, panel.fullRange, caption);
    download(panel.figure.id + ".svg", new Blob([svg], { type: "image/svg+xml" }));
  }).className = "save";
  for (const style of ownStyles(panel.figure)) legend.append(methodLabel(style, style.name));
  if (panel.figure.y.names) {
    // The rows name their methods, so the legend does not.
    panel.plot.style.height = rowsHeight(panel.figure) + "px";
    return;
  }
  if (methodsOf(panel.figure).length > MOST_METHODS_AT_HALF_WIDTH) node.classList.add("wide");
  for (const method of methodsOf(panel.figure)) {
    const style = report.methods[method];
    const entry = addButton(legend, methodLabel(style, style.name), () => {
      if (!hiddenMethods.delete(method)) hiddenMethods.add(method);
      tellHiddenMethods();
      drawAll();
    });
    for (const [event, focus] of [["pointerenter", method], ["pointerleave", null]]) {
      entry.addEventListener(event, () => draw(Object.assign(panel, { focus })));
    }
    entry.dataset.method = method;
    entry.title = "Hide or show this method in all figures";
    entry.setAttribute("aria-pressed", !hiddenMethods.has(method));
  }
}
