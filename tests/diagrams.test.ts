import { expect, test } from "vitest";
import { readText } from "../src/formats/read/read.ts";
import { meaningOf, refusalOf, rowsOf } from "./support/reading.ts";

const CHAIN = { "Sunny day": [{ "Sunny day": 0.75, rain: 0.25 }], rain: [{ "Sunny day": 1 }] };

test.each([
  '---\ntitle: Weather\n---\nstateDiagram-v2\n  direction LR\n  state "Sunny day" as s\n  %% a --> b: 1\n  s --> s : 75%\n  s-->rain:1/4\n  note right of s\n    s --> s: 1\n  end note\n  rain --> s: p = 1',
  'Here it is:\n```mermaid\ngraph LR;\n  s(("Sunny day")) -->|0.75| s -- 0.25 --> rain;\n  rain -. "1" .-> s\n  style s fill:#ff0\n```\nThat is all.',
  'digraph G {\n  rankdir=LR; node [shape=circle]\n  s [label="Sunny\\nday"]\n  // s -> s [label=1]\n  s -> s [label=" 0.75"]; s -> rain [label=<<b>0.25</b>>, weight=3]\n  subgraph x { edge [label=1]; rain -> s }\n}',
])("%j", (text) => expect(rowsOf(readText(text).draft)).toEqual(CHAIN));

test.each([
  "stateDiagram\n[*] --> b\na --> b: wait: 1\nb --> a: wait (0.5)\nb --> b: wait (0.5)\nb --> c: sell, 1\nc --> [*]",
  'digraph { a -> b [label="wait: 1"]; go [shape=point]; go -> b; b -> {a b} [label="wait / 0.5"]; b -> c [label="sell, 1"] }',
])("the start and the actions of %j", (text) => {
  const states = meaningOf(readText(text).draft).map(([name, initial, , actions]) => [
    name,
    [initial, actions.map(([action]) => action)],
  ]);
  expect(Object.fromEntries(states)).toEqual({
    a: ["0", ["wait"]],
    b: ["1", ["wait", "sell"]],
    c: ["0", []],
  });
});

test("PRISM's choices stay apart when they share a label, and its states keep their order", () =>
  expect(
    meaningOf(readText("# Transitions (MDP)\n3 3 3\n1 0 0 1 go\n1 1 2 1 go\n2 0 1 1").draft).map(
      ([name, , , actions]) => [name, actions.map(([action]) => action)],
    ),
  ).toEqual([
    ["0", []],
    ["1", ["go 0", "go 1"]],
    ["2", ["choice 0"]],
  ]));

test.each([
  ["stateDiagram-v2\na --> b: 1\nb --> a", /Line 3: the arrow from “b” to “a” has no label/],
  ["stateDiagram-v2\na --> b: 1\nb --> a: 1 - p", /Line 3/],
  ["stateDiagram-v2\na --> b: 1\nstate b {\nx --> y: 1\n}", /Line 3/],
  ["graph TD\na -->|1| b\nb <-->|1| c", /Line 3/],
  ["digraph {\na -> b [label=1, dir=back]\n}", /Line 2.*backwards/],
  ["digraph {\na -> b [label=1]\nb -> [label=1]\n}", /Line 3/],
  [`digraph { a -> b ${"{".repeat(20_000)} }`, /DOT/],
  ["2 4\n0 0 0.5\n0 1 0.5\n1 1 1", /promises 4 transitions/],
])("diagram %# is refused", (text, message) =>
  expect(refusalOf(() => readText(text)).message).toMatch(message),
);
