// Draws the report's figures, and again on resizing and printing.
Object.assign(report, readFigures(document));
const panels = report.figures.map((figure) => newPanel(figure, document.getElementById("figure-" + figure.id)));
let stale = [];

// One figure at a time, the nearest first, so that a long report answers at once.
function drawAll() {
  hintAtScrolling(document);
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

panels.forEach((panel) => addControls(panel, drawAll));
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
