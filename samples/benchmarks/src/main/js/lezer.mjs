// usage: node lezer.mjs LANGUAGE FILE OFFSET KEYS SECONDS
// Prints nanoseconds: the mean of a full parse, then the median and the 99th percentile of a keystroke.
import { readFileSync } from "node:fs";
import { TreeFragment } from "@lezer/common";

const [language, file, offsetText, keys, seconds] = process.argv.slice(2);
const { parser } = await import(`@lezer/${language}`);
const offset = Number(offsetText);
const base = readFileSync(file, "latin1");

// Runs a round until the time is up, twice: the first time only warms up.
function sample(round) {
  let samples;
  for (let pass = 0; pass < 2; pass++) {
    samples = [];
    const end = performance.now() + seconds * 1000;
    do round(samples);
    while (performance.now() < end);
  }
  return samples.map((millis) => millis * 1e6).sort((a, b) => a - b);
}

let whole;
const parses = sample((samples) => {
  const start = performance.now();
  whole = parser.parse(base);
  samples.push(performance.now() - start);
});

// Keeping the text is left out of the time, and so is finding the errors, which takes a walk of the tree.
const texts = [...keys].map((_, key) =>
  Buffer.from(base.slice(0, offset) + keys.slice(0, key + 1) + base.slice(offset), "latin1").toString("latin1"),
);
const strokes = sample((samples) => {
  let fragments = TreeFragment.addTree(whole);
  texts.forEach((text, key) => {
    const at = offset + key;
    const start = performance.now();
    fragments = TreeFragment.applyChanges(fragments, [{ fromA: at, toA: at, fromB: at, toB: at + 1 }]);
    fragments = TreeFragment.addTree(parser.parse(text, fragments), fragments);
    samples.push(performance.now() - start);
  });
});

const mean = parses.reduce((sum, time) => sum + time) / parses.length;
const percentile = (share) => strokes[Math.floor(strokes.length * share)];
console.log([mean, percentile(0.5), percentile(0.99)].map(Math.round).join(" "));
