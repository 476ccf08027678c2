// The ends and the step of a slider. They surround the value, as most declared ranges are open.
const tidy = (number) => Number(number.toPrecision(12));

function boundsOf(form) {
  return [form.minimum ?? form.exclusiveMinimum ?? -Infinity, form.maximum ?? form.exclusiveMaximum ?? Infinity];
}

// A value of 0 says nothing of its scale, but the study's effects do.
function effectScale() {
  return Math.max(0, ...[session.resolved?.evaluate?.effects].flat().filter(Number.isFinite).map(Math.abs)) || 1;
}

function sliderRange(form, value) {
  const [least, most] = boundsOf(form);
  const isWhole = form.type === "integer";
  const size = Math.abs(value);
  let ends;
  if (most - least <= 1 && (size === 0 || size >= 0.15 * (most - least))) ends = [least, most];
  else if (least >= 0) ends = [0, size === 0 ? (isWhole ? 50 : 1) : (size < 1 ? 4 : 3) * size];
  else ends = size === 0 ? [-effectScale(), effectScale()] : [value - size, value + size];
  const [from, to] = [Math.max(least, ends[0]), Math.min(most, ends[1])];
  const step = Math.max(roundStep((to - from) / 200), isWhole ? 1 : 0);
  const allows = (x) => x >= least && x <= most && x !== form.exclusiveMinimum && x !== form.exclusiveMaximum;
  const [min, max] = [tidy(Math.floor(tidy(from / step)) * step), tidy(Math.ceil(tidy(to / step)) * step)];
  return { min: allows(min) ? min : tidy(min + step), max: allows(max) ? max : tidy(max - step), step: tidy(step) };
}
