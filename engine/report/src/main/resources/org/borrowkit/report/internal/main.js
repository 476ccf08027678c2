// Draws the report's figures, and again on unfolding, resizing and printing.
Object.assign(report, readFigures(document));
const panels = report.figures.map((figure) => newPanel(figure, document.getElementById("figure-" + figure.id)));
const folds = [...document.querySelectorAll("details.fold")];
let stale = [];
let foldedBeforePrinting = [];

// A folded figure has no size to be drawn at, so it waits until it is opened.
const isUnfolded = (panel) => !panel.node.closest("details:not([open])");

// One figure at a time, the nearest first, so that a long report answers at once.
function drawAll() {
  hintAtScrolling(document);
  const distance = (panel) => Math.abs(panel.node.getBoundingClientRect().top - innerHeight / 3);
  const wasIdle = stale.length === 0;
  stale = panels.filter(isUnfolded).sort((a, b) => distance(a) - distance(b));
  document.body.dataset.figures = "drawing";
  if (wasIdle) drawNext();
}

function drawNext() {
  const panel = stale.shift();
  if (stale.length > 0) setTimeout(drawNext);
  if (panel && isUnfolded(panel)) draw(panel);
  if (stale.length === 0) document.body.dataset.figures = "drawn";
}

panels.forEach((panel) => addControls(panel, drawAll));
drawAll();

const unfold = document.getElementById("unfold");
const areAllOpen = () => folds.every((fold) => fold.open);
unfold.addEventListener("click", () => {
  const open = !areAllOpen();
  folds.forEach((fold) => (fold.open = open));
});
for (const details of document.querySelectorAll("details")) {
  details.addEventListener("toggle", () => {
    unfold.textContent = areAllOpen() ? "Fold all" : "Unfold all";
    if (details.open) drawAll();
  });
}

let drawnWidth = innerWidth;
addEventListener("resize", () => {
  if (!printing && innerWidth !== drawnWidth) {
    drawnWidth = innerWidth;
    drawAll();
  }
});
addEventListener("beforeprint", () => {
  printing = true;
  foldedBeforePrinting = folds.filter((fold) => !fold.open);
  foldedBeforePrinting.forEach((fold) => (fold.open = true));
  panels.forEach(draw);
});
addEventListener("afterprint", () => {
  printing = false;
  foldedBeforePrinting.forEach((fold) => (fold.open = false));
  drawAll();
});
