// Writes one JSON line for each file of the web corpora, with Acorn's verdict, for `evaluation web`.
// It runs in the folder that web.sh fills.
import { readFileSync, readdirSync } from "node:fs";
import { join, resolve } from "node:path";
import { Parser } from "acorn";
import jsx from "acorn-jsx";

const WithJsx = Parser.extend(jsx());

function files(folder, name) {
  return readdirSync(folder, { withFileTypes: true })
    .sort((first, second) => (first.name < second.name ? -1 : 1))
    .flatMap((entry) => {
      const path = join(folder, entry.name);
      return entry.isDirectory() ? files(path, name) : entry.isFile() && name.test(path) ? [path] : [];
    });
}

function tree(parser, path, sourceType) {
  try {
    return parser.parse(readFileSync(path, "utf8"), { ecmaVersion: "latest", sourceType });
  } catch (error) {
    if (error instanceof SyntaxError) return null;
    throw error;
  }
}

function outermostElements(node) {
  if (node === null || typeof node !== "object") return [];
  if (node.type === "JSXElement" || node.type === "JSXFragment") return [[node.start, node.end]];
  return Object.values(node).flatMap(outermostElements);
}

function print(set, language, path, valid, elements = "") {
  console.log(JSON.stringify({ set, language, path: resolve(path), valid, elements }));
}

for (const path of files("libraries/node_modules", /\.[cm]?js$/)) {
  if (tree(Parser, path, "script") ?? tree(Parser, path, "module")) print("libraries", "JavaScript", path, true);
}
for (const path of files("node_modules/test262-parser-tests/pass", /\.js$/)) {
  print("test262 pass", "JavaScript", path, true);
}
for (const path of files("node_modules/test262-parser-tests/fail", /\.js$/)) {
  const goal = path.endsWith(".module.js") ? "module" : "script";
  if (!tree(Parser, path, goal)) print("test262 fail", "JavaScript", path, false);
}
for (const path of files("jsx", /\.jsx?$/)) {
  const elements = outermostElements(tree(WithJsx, path, "module")).sort((first, second) => first[0] - second[0]);
  if (elements.length > 0) print("JSX", "JavaScriptJsx", path, true, elements.flat().join(" "));
}
for (const [set, folder] of [["bootstrap", "node_modules/bootstrap"], ["WordPress", "wordpress"]]) {
  for (const path of files(folder, /\.css$/)) print(set, "Css", path, true);
}
