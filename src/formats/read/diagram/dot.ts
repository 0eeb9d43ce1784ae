import {
  type AttributeASTNode,
  type ClusterStatementASTNode,
  type CommentASTNode,
  type GraphASTNode,
  parse,
} from "@ts-graphviz/ast";
import { InputError } from "../reading.ts";
import { blanked } from "../text/lines.ts";
import { addArrow, type Diagram } from "./arrows.ts";

export const DOT_START =
  /^[ \t]*(?:strict +)?digraph(?: +(?:"[^"\n]{0,200}"|[\p{L}\d_]{1,200}))?\s{0,200}\{/imu;

/** The parser keeps some hundred bytes for each character. */
const LONGEST = 500_000;

type Attributes = ReadonlyMap<string, string>;

const withAttributes = (
  defaults: Attributes,
  nodes: readonly (AttributeASTNode | CommentASTNode)[],
): Attributes =>
  new Map([
    ...defaults,
    ...nodes.flatMap((node) =>
      node.type === "Attribute" ? [[node.key.value, plainText(node.value)] as const] : [],
    ),
  ]);

function plainText({ value, quoted }: AttributeASTNode["value"]): string {
  return quoted === "html"
    ? value.replace(/<[^<>]*>/g, "")
    : value.replace(/\\N/g, "").replace(/\\[nlr]/g, " ");
}

function graphIn(text: string): GraphASTNode | undefined {
  if (text.length > LONGEST)
    throw new InputError(
      "The diagram is larger than the limit of 500 kB for DOT. Give it as a list of edges.",
    );
  try {
    return parse(text, { maxASTNodes: 0 }).children.find((node) => node.type === "Graph");
  } catch (error) {
    const line = (error as { cause?: { location?: { start: { line: number } } } }).cause?.location?.start
      .line;
    throw new InputError(
      `${line ? `Line ${line}: this` : "This"} cannot be read as DOT. Write each move like a -> b [label="0.3"], and close every bracket.`,
    );
  }
}

export function readDot(text: string, start: RegExpExecArray, diagram: Diagram): void {
  const body = text.slice(start.index).split(/^```/m, 1)[0];
  const graph = graphIn(
    blanked(text.slice(0, start.index)) + body.slice(0, body.lastIndexOf("}") + 1 || undefined),
  );
  const unseen = new Set<string>();
  const arrows: Diagram = { arrows: [], nodes: diagram.nodes };
  const note = (id: string, attributes: Attributes): void => {
    diagram.nodes.set(id, attributes.get("label") ?? diagram.nodes.get(id) ?? "");
    if (
      attributes.get("shape") === "point" ||
      attributes.get("style")?.includes("invis") ||
      attributes.get("label") === "" ||
      id === ""
    )
      unseen.add(id);
  };
  function walk(
    statements: readonly ClusterStatementASTNode[],
    outer: { Node: Attributes; Edge: Attributes },
  ): void {
    const defaults = { ...outer };
    for (const statement of statements) {
      if (statement.type === "Subgraph") walk(statement.children, defaults);
      else if (statement.type === "AttributeList" && statement.kind !== "Graph")
        defaults[statement.kind] = withAttributes(defaults[statement.kind], statement.children);
      else if (statement.type === "Node")
        note(
          statement.id.value,
          withAttributes(
            diagram.nodes.has(statement.id.value) ? new Map() : defaults.Node,
            statement.children,
          ),
        );
      else if (statement.type === "Edge") {
        const attributes = withAttributes(defaults.Edge, statement.children);
        const line = statement.location?.start.line ?? 1;
        if (attributes.get("style")?.includes("invis")) continue;
        if (/back|both/.test(attributes.get("dir") ?? ""))
          throw new InputError(
            `Line ${line}: the arrow is drawn backwards, or both ways. Write each move from its own state.`,
          );
        const label =
          ["label", "xlabel", "taillabel", "headlabel", "weight"]
            .map((key) => attributes.get(key))
            .find(Boolean) ?? "";
        const ends = statement.targets.map((target) =>
          (target.type === "NodeRef" ? [target] : target.children).map(({ id }) => id.value),
        );
        for (const id of ends.flat()) if (!diagram.nodes.has(id)) note(id, defaults.Node);
        for (const [k, targets] of ends.slice(1).entries())
          for (const from of ends[k]) for (const to of targets) addArrow(arrows, { line, from, to, label });
      }
    }
  }
  walk(graph?.children ?? [], { Node: new Map(), Edge: new Map() });
  // An arrow out of nowhere marks the start.
  for (const { to } of arrows.arrows) unseen.delete(to ?? "");
  for (const id of unseen) diagram.nodes.delete(id);
  const kept = graph?.strict
    ? new Map(arrows.arrows.map((arrow) => [JSON.stringify([arrow.from, arrow.to]), arrow])).values()
    : arrows.arrows;
  for (const arrow of kept)
    addArrow(diagram, unseen.has(arrow.from ?? "") ? { ...arrow, from: null } : arrow);
}
