// Draws the figures, and ties the legends, buttons, resizing and printing to them.
const MOST_METHODS_AT_HALF_WIDTH = 8;
const hiddenMethods = new Set();
const panels = report.figures.map((figure) => {
  const node = document.getElementById("figure-" + figure.id);
  return { figure, node, plot: node.querySelector(".plot"), fullRange: false, focus: null, chart: null };
});
let stale = [];
let printing = false;

function draw(panel) {
  const wide = panel.node.classList.contains("wide");
  const size = printing
    ? { width: wide ? 670 : 330, height: rowsHeight(panel.figure) || (wide ? 300 : 240) }
    : { width: panel.plot.clientWidth, height: panel.plot.clientHeight };
  panel.chart ??= echarts.init(panel.plot, null, { renderer: "svg", ...size });
  if (panel.chart.getWidth() !== size.width || panel.chart.getHeight() !== size.height) panel.chart.resize(size);
  panel.chart.setOption(chartOption(panel, hiddenMethods, size), true);
}

// One figure at a time, the nearest first, so that a long report answers at once.
function drawAll() {
  for (const hint of document.querySelectorAll(".scroll-hint")) {
    hint.hidden = hint.nextElementSibling.scrollWidth <= hint.nextElementSibling.clientWidth;
  }
  const distance = (panel) => Math.abs(panel.node.getBoundingClientRect().top - innerHeight / 3);
  const wasIdle = stale.length === 0;
  stale = [...panels].sort((a, b) => distance(a) - distance(b));
  document.body.dataset.figures = "drawing";
  if (wasIdle) drawNext();
}

function drawNext() {
  const panel = stale.shift();
  if (stale.length > 0) setTimeout(drawNext);
  if (panel) draw(panel);
  if (stale.length === 0) document.body.dataset.figures = "drawn";
}

function toggleMethod(method) {
  if (!hiddenMethods.delete(method)) hiddenMethods.add(method);
  for (const entry of document.querySelectorAll(`.legend [data-method="${method}"]`)) {
    entry.setAttribute("aria-pressed", !hiddenMethods.has(method));
  }
  const notice = document.getElementById("hidden-methods");
  notice.hidden = hiddenMethods.size === 0;
  notice.textContent = "Hidden in the figures: " + [...hiddenMethods].map((i) => report.methods[i].name).join(", ");
  drawAll();
}

function addButton(parent, content, onClick) {
  const button = element("button", "", content);
  button.addEventListener("click", () => onClick(button));
  parent.append(button);
  return button;
}

function addControls(panel) {
  const { figure, node } = panel;
  const tools = node.querySelector(".tools");
  if (figure.y.frame) {
    addButton(tools, "Full range", (button) => {
      panel.fullRange = !panel.fullRange;
      button.textContent = panel.fullRange ? "Zoom in" : "Full range";
      draw(panel);
    }).className = "range";
  }
  addButton(tools, "Save SVG", () => {
    const caption = panel.fullRange ? "" : node.querySelector("figcaption").textContent;
    download(figure.id + ".svg", figureAsSvg(figure, hiddenMethods, panel.fullRange, caption));
  }).className = "save";
  if (figure.y.names) {
    // The rows name their methods, so there is no legend.
    panel.plot.style.height = rowsHeight(figure) + "px";
    return;
  }
  if (methodsOf(figure).length > MOST_METHODS_AT_HALF_WIDTH) node.classList.add("wide");
  for (const method of methodsOf(figure)) {
    const style = report.methods[method];
    const entry = addButton(node.querySelector(".legend"), methodLabel(style, style.name), () => toggleMethod(method));
    for (const [event, focus] of [["pointerenter", method], ["pointerleave", null]]) {
      entry.addEventListener(event, () => draw(Object.assign(panel, { focus })));
    }
    entry.dataset.method = method;
    entry.title = "Hide or show this method in all figures";
    entry.setAttribute("aria-pressed", true);
  }
}

panels.forEach(addControls);
drawAll();

let drawnWidth = innerWidth;
addEventListener("resize", () => {
  if (!printing && innerWidth !== drawnWidth) {
    drawnWidth = innerWidth;
    drawAll();
  }
});
addEventListener("beforeprint", () => {
  printing = true;
  panels.forEach(draw);
});
addEventListener("afterprint", () => {
  printing = false;
  drawAll();
});
