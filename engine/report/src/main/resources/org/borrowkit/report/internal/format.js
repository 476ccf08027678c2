// The report's data, and how its numbers and names are written.
const report = { methods: [], figures: [] };
const FONT = "system-ui, Helvetica, Arial, sans-serif";
const INK = "#1c2530";
const MUTED = "#566270";
const NEUTRAL = { colour: MUTED, dash: "", symbol: "M0-6L1.8-2L6-2L2.6 1L3.8 5L0 2.6L-3.8 5L-2.6 1L-6-2L-1.8-2Z" };

function styleOf(series) {
  return series.style || report.methods[series.method] || NEUTRAL;
}

function formatValue(axis, value, digits = 4) {
  if (value === null) return "–";
  if (axis.names) return axis.names[value];
  const scaled = axis.percent ? 100 * value : value;
  const rounded = Math.abs(scaled) >= 10 ** digits ? Math.round(scaled) : Number(scaled.toPrecision(digits));
  return String(rounded).replace(/-/g, "−") + (axis.percent ? "%" : "");
}

function shortened(text, length) {
  const characters = Array.from(text);
  return characters.length > length ? characters.slice(0, length - 1).join("") + "…" : text;
}

// Names reach the page through textContent alone, so they can never become markup.
function element(tag, text, ...children) {
  const node = document.createElement(tag);
  node.textContent = text;
  node.append(...children);
  return node;
}

function svgElement(parent, tag, attributes, text = "") {
  const node = document.createElementNS("http://www.w3.org/2000/svg", tag);
  Object.entries(attributes).forEach(([name, value]) => node.setAttribute(name, value));
  node.textContent = text;
  parent.append(node);
  return node;
}

function drawSample(parent, style) {
  svgElement(parent, "path", { d: "M-18 0H18", stroke: style.colour, "stroke-width": 2, "stroke-dasharray": style.dash || "none" });
  svgElement(parent, "path", { d: style.symbol, fill: style.colour });
}

function methodLabel(style, name) {
  const label = element("span", "");
  label.className = "method";
  drawSample(svgElement(label, "svg", { viewBox: "-18 -6 36 12", "aria-hidden": true }), style);
  label.append(element("bdi", name));
  return label;
}

function readFigures(parent) {
  return JSON.parse(parent.querySelector("#report-data").textContent);
}
