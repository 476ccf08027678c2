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

function chartOption(figure, hiddenMethods, fullRange, { width, height }) {
  const view = {
    x: figure.x.names ? [0, figure.x.names.length - 1] : limits(figure, "x", fullRange),
    y: figure.y.names ? [0, figure.y.names.length - 1] : limits(figure, "y", fullRange),
  };
  const isShown = (series) => !hiddenMethods.has(series.method);
  const hasRightLabels = figure.marks.some((mark) => mark.axis === "y") || figure.series[0].kind === "bars";
  const grid = { left: leftMargin(figure, width), right: hasRightLabels ? 70 : 20, top: 28, bottom: 46 };
  view.width = width - grid.left - grid.right;
  view.height = height - grid.top - grid.bottom;
  view.labels = placeLabels(figure, isShown, view);
  return {
    animation: false,
    markLine: { z: 1 },
    textStyle: { fontFamily: FONT },
    grid,
    xAxis: axisOption(figure, "x", view.x, width),
    yAxis: axisOption(figure, "y", view.y, width),
    tooltip: tooltipOption(figure, figure.series.filter(isShown)),
    series: [
      markSeries(figure, view),
      ...figure.series.flatMap((series, i) => (isShown(series) ? echartsSeries(figure, series, i, view) : [])),
    ],
  };
}

function methodsOf(figure) {
  return [...new Set(figure.series.map((series) => series.method))].filter((method) => method >= 0);
}
