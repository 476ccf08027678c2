// The report's data, and how its numbers and names are written.
const report = JSON.parse(document.getElementById("report-data").textContent);
const FONT = "system-ui, Helvetica, Arial, sans-serif";
const INK = "#1c2530";
const MUTED = "#566270";
const NEUTRAL = { colour: MUTED, dash: "", symbol: "M0-6L1.8-2L6-2L2.6 1L3.8 5L0 2.6L-3.8 5L-2.6 1L-6-2L-1.8-2Z" };

function styleOf(series) {
  return report.methods[series.method] || NEUTRAL;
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

function methodLabel(style, name) {
  const label = document.querySelector("#appendix .method").cloneNode(true);
  const [line, symbol] = label.querySelectorAll("path");
  line.setAttribute("stroke", style.colour);
  line.setAttribute("stroke-dasharray", style.dash || "none");
  symbol.setAttribute("d", style.symbol);
  symbol.setAttribute("fill", style.colour);
  label.querySelector("bdi").textContent = name;
  return label;
}
