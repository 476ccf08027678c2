// The ECharts option of a whole figure.

// The height that a figure with a row per name needs; other figures take that of the stylesheet.
function rowsHeight(figure) {
  const rows = figure.y.names?.length;
  return rows && 76 + rows * (rows > 20 ? 17 : 25);
}

function leftMargin(figure, width) {
  if (!figure.y.names) return 66;
  const longest = figure.y.names.reduce((most, name) => Math.max(most, name.length), 0);
  return 22 + 7.2 * Math.min(longest, width < 420 ? 14 : 24);
}

function faded(series) {
  const fade = (style) => style && { ...style, opacity: 0.15 * (style.opacity ?? 1) };
  const [itemStyle, lineStyle, areaStyle] = [series.itemStyle, series.lineStyle, series.areaStyle].map(fade);
  return { ...series, itemStyle, lineStyle, areaStyle, z: 2 };
}

// The focus is the method whose legend entry is under the pointer; the others fade.
function chartOption({ figure, fullRange, focus }, hiddenMethods, { width, height }) {
  const view = {
    x: figure.x.names ? [0, figure.x.names.length - 1] : limits(figure, "x", fullRange),
    y: figure.y.names ? [0, figure.y.names.length - 1] : limits(figure, "y", fullRange),
  };
  const isShown = (series) => !hiddenMethods.has(series.method);
  const drawn = (series, index) => {
    const parts = echartsSeries(figure, series, index, view);
    return focus === null || focus === series.method || hiddenMethods.has(focus) ? parts : parts.map(faded);
  };
  // Wide figures all keep the margin, so that their axes line up.
  const hasRightLabels = width > 600 || figure.marks.some((mark) => mark.axis === "y") || figure.series[0].kind === "bars";
  const grid = { left: leftMargin(figure, width), right: hasRightLabels ? 80 : 20, top: 28, bottom: 46 };
  view.width = width - grid.left - grid.right;
  view.height = height - grid.top - grid.bottom;
  view.labels = placeLabels(figure, isShown, view);
  return {
    animation: false,
    markLine: { z: 1 },
    textStyle: { fontFamily: FONT },
    grid,
    xAxis: axisOption(figure, "x", view.x, width),
    yAxis: [axisOption(figure, "y", view.y, width), ...betweenRows(figure)],
    tooltip: tooltipOption(figure, figure.series.filter(isShown)),
    series: [
      markSeries(figure, view),
      ...figure.series.flatMap((series, i) => (isShown(series) ? drawn(series, i) : [])),
    ],
  };
}

function methodsOf(figure) {
  return [...new Set(figure.series.filter((series) => !series.pinned).map((series) => series.method))].filter((method) => method >= 0);
}

// The styles of the lines that belong to no method, and have a legend entry of their own.
function ownStyles(figure) {
  return figure.series.map((series) => series.style).filter(Boolean);
}
