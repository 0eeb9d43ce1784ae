import { parseAlpha } from "../model/number-text.ts";
import { toNumber } from "../model/rational.ts";
import {
  EVEN_TRADE,
  openTab,
  PROGRAM_PARTS,
  setView,
  TABS,
  useView,
  type ViewState,
  WHY_PARTS,
} from "./view.ts";

const FLAGS = {
  fractions: "fractions",
  deterministic: "deterministic",
  deadline: "deadline",
  hide: "answerHidden",
  practice: "practice",
} as const;

/** The view as a link's parameters. Whatever is at its default is left out. */
export function viewParameters(view: ViewState = useView.getState()): Record<string, string> {
  const parameters: Record<string, string> = {};
  if (view.tab !== "solution") parameters.view = view.tab;
  if (view.program !== "lp") parameters.program = view.program;
  if (view.price !== null) parameters.price = view.price;
  if (view.why !== "rivals") parameters.why = view.why;
  if (view.trade !== EVEN_TRADE) parameters.trade = String(view.trade);
  if (view.partner !== null) parameters.partner = String(view.partner);
  if (view.step !== null) parameters.working = String(view.step);
  if (view.edgeWeight === "flow") parameters.edges = "flow";
  if (view.axisEnd !== null) parameters.axis = String(view.axisEnd);
  if (view.against) parameters.against = view.against;
  if (view.picture) parameters.picture = view.picture;
  if (view.axes) parameters.axes = view.axes.join();
  if (view.slice) parameters.slice = view.slice.join();
  for (const [name, setting] of Object.entries(FLAGS)) if (view[setting]) parameters[name] = "1";
  return parameters;
}

/** Values that this release does not know are ignored, since the model is still worth showing. */
export function applyViewParameters(link: URLSearchParams): void {
  const axis = parseAlpha(link.get("axis") ?? "").value;
  const step = Number(link.get("working"));
  const trade = Number.parseFloat(link.get("trade") ?? "");
  setView({
    program: PROGRAM_PARTS.find((name) => name === link.get("program")) ?? "lp",
    price: link.get("price"),
    why: WHY_PARTS.find((name) => name === link.get("why")) ?? "rivals",
    trade: trade >= 0 && trade <= 1 ? trade : EVEN_TRADE,
    partner: link.has("partner") ? Number(link.get("partner")) : null,
    step: Number.isInteger(step) && step > 0 ? step : null,
    edgeWeight: link.get("edges") === "flow" ? "flow" : "probability",
    axisEnd: axis && toNumber(axis) > 1 ? toNumber(axis) : null,
    against: link.get("against"),
    picture: (["shape", "graph"] as const).find((name) => name === link.get("picture")) ?? null,
    axes: link.get("axes")?.split(",").map(Number) ?? null,
    slice: link.get("slice")?.split(",").map(Number) ?? null,
  });
  for (const [name, setting] of Object.entries(FLAGS)) setView({ [setting]: link.get(name) === "1" });
  const tab = TABS.find((name) => name === link.get("view")) ?? "solution";
  // A short link to "Why randomise" need not name its overlays. A share link names just what was on.
  if (tab === "why" && !link.has("v")) openTab(tab);
  else setView({ tab });
}
