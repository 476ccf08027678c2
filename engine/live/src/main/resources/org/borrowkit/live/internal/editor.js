// The YAML: a text area with clear letters, over coloured lines that carry numbers and mistakes.
const TOKENS = /("(?:[^"\\]|\\.)*"|(?<![\w])'[^']*')|((?<=^|\s)#.*)|((?<=^|[\s[{,])[&*][^\s,[\]{}]+)|([^\s:#,[\]{}&*'"-][^:#,[\]{}]{0,80}(?=:(?:\s|$)))/g;
const TOKEN_CLASSES = ["quoted", "comment", "reference", "key"];

function colouredLine(text) {
  const line = make("div", { source: text });
  let at = 0;
  for (const token of text.matchAll(TOKENS)) {
    line.append(text.slice(at, token.index), make("span", { className: TOKEN_CLASSES[token.slice(1).findIndex(Boolean)] }, token[0]));
    at = token.index + token[0].length;
  }
  line.append(text.slice(at) || " ");
  return line;
}

// Returns the first line that differs from what was shown.
function colourLines() {
  const old = [...byId("lines").children];
  const texts = byId("source").value.split("\n");
  const lines = texts.map((text, i) => (old[i]?.source === text ? old[i] : colouredLine(text)));
  lines.forEach((line, i) => line === old[i] || (old[i] ? old[i].replaceWith(line) : byId("lines").append(line)));
  old.slice(lines.length).forEach((line) => line.remove());
  return lines.find((line, i) => line !== old[i]);
}

function showText(text, isFromControl) {
  if (byId("source").value === text) return;
  byId("source").value = text;
  const changed = colourLines();
  if (!isFromControl || !changed) return;
  byId("lines").querySelector(".is-changed")?.classList.remove("is-changed");
  changed.classList.add("is-changed");
  if (!byId("yaml").hidden) revealLine(changed);
}

function revealLine(line) {
  const sheet = byId("sheet");
  const top = line.offsetTop - sheet.scrollTop;
  if (top < 0 || top > sheet.clientHeight - 40) sheet.scrollTop = line.offsetTop - sheet.clientHeight / 3;
}

function showYaml(isShown) {
  byId("yaml").hidden = !isShown;
  byId("toggle-yaml").ariaPressed = isShown;
}

function goToLine(number) {
  showYaml(true);
  const source = byId("source");
  const at = source.value.split("\n").slice(0, number).join("\n").length;
  source.setSelectionRange(at, at);
  source.focus({ preventScroll: true });
  const line = byId("lines").children[number - 1];
  if (line) revealLine(line);
}

function problemText({ line, key, message }) {
  return (line > 0 ? `Line ${line}: ` : "") + (key ? `${key}: ` : "") + message;
}

function markLines() {
  const wrong = new Set(session.problems.map((problem) => problem.line));
  [...byId("lines").children].forEach((line, i) => line.classList.toggle("is-wrong", wrong.has(i + 1)));
  const entry = (problem) => make("li", {}, make("button", { onclick: () => goToLine(problem.line) }, problemText(problem)));
  byId("line-problems").replaceChildren(...session.problems.map(entry));
}
