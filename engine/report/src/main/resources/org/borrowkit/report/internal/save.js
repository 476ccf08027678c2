// Saves a figure as an SVG file that stands alone: with its title, legend and caption.
const SAVED_WIDTH = 860;

function drawLegend(svg, methods, top) {
  let [x, y] = [66, top];
  for (const style of methods) {
    const name = shortened(style.name, 80);
    const width = 62 + 7.5 * name.length;
    if (x + width > SAVED_WIDTH && x > 66) [x, y] = [66, y + 20];
    const entry = svgElement(svg, "g", { transform: `translate(${x + 18} ${y})` });
    drawSample(entry, style);
    svgElement(entry, "text", { x: 24, y: 4, fill: INK, "font-size": 13 }, name);
    x += width;
  }
  return y;
}

function figureAsSvg(figure, hiddenMethods, fullRange, caption) {
  const height = (rowsHeight(figure) || 380) + 30;
  const holder = document.createElement("div");
  const chart = echarts.init(holder, null, { renderer: "svg", width: SAVED_WIDTH, height });
  const option = chartOption({ figure, fullRange, focus: null }, hiddenMethods, { width: SAVED_WIDTH, height: height - 30 });
  option.grid.top += 30;
  chart.setOption(option);
  const svg = holder.querySelector("svg").cloneNode(true);
  chart.dispose();
  svg.removeAttribute("style");
  svg.setAttribute("font-family", FONT);
  svg.prepend(svgElement(svg, "rect", { width: "100%", height: "100%", fill: "#fff" }));
  svgElement(svg, "text", { x: 14, y: 24, fill: INK, "font-size": 16, "font-weight": 600 }, figure.title);
  const shown = methodsOf(figure).filter((method) => !hiddenMethods.has(method));
  let bottom = drawLegend(svg, [...shown.map((method) => report.methods[method]), ...ownStyles(figure)], height + 12) + 6;
  for (const line of caption.match(/\S.{0,125}(?=\s|$)|\S{126}/gu) || []) {
    bottom += 18;
    svgElement(svg, "text", { x: 66, y: bottom, fill: MUTED, "font-size": 12 }, line);
  }
  svg.setAttribute("height", bottom + 14);
  svg.setAttribute("viewBox", `0 0 ${SAVED_WIDTH} ${bottom + 14}`);
  // XML has no way to write control characters.
  return new XMLSerializer().serializeToString(svg).replace(/[\0-\x08\x0b\x0c\x0e-\x1f]/g, "\ufffd");
}

function download(name, blob) {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(blob);
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60000);
}
