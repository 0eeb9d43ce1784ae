import type { ReactNode } from "react";
import { sheetOmissions, writeCurveCsv, writeSheet, writeSolutionCsv } from "../../formats/write/csv.ts";
import { writeLp } from "../../formats/write/lp.ts";
import { writeTikz } from "../../formats/write/tikz.ts";
import { formatDecimal } from "../../model/display.ts";
import { useBuilt } from "../../store/building.ts";
import { closeDialog, showDialog } from "../../store/dialog.ts";
import { currentDraft } from "../../store/document.ts";
import { tell } from "../../store/messages.ts";
import { cornersIn, type Shown, useFreshness, useShown } from "../../store/results.ts";
import { currentTrialRule } from "../../store/trial-rule.ts";
import { isAnswerHidden, useView } from "../../store/view.ts";
import { Dialog } from "../shared/Dialog.tsx";
import { download, downloadCsv } from "../shared/download.ts";
import { reportingFailure } from "../shared/incoming.ts";
import type { LegendItem } from "../shared/LegendRows.tsx";
import { saveModel } from "../shared/save-model.ts";
import { shorten } from "../shared/text.ts";
import { downloadOffline } from "./offline-copy.ts";
import { asPng } from "./png.ts";
import { type Standalone, standaloneSvg } from "./standalone-svg.tsx";
import "./files.css";

const CURVE_LEGEND: LegendItem[] = [
  { text: "best value V", keyWidth: 16, key: <path className="value-line" d="M0 0h16" /> },
  { text: "corner", keyWidth: 8, key: <circle className="corner" cx={4} r={3.5} /> },
  {
    text: "this α, with slope λ",
    keyWidth: 12,
    key: (
      <g className="marker">
        <circle cx={6} r={6} />
      </g>
    ),
  },
];

const svgOf = (chart: "graph" | "curve"): SVGSVGElement | null =>
  document.querySelector(
    chart === "graph"
      ? "[data-testid=chain-graph], [data-testid=shape-picture]"
      : "[data-testid=value-curve]",
  );

function picture(chart: "graph" | "curve", { solution, alpha }: Shown): Standalone {
  const svg = svgOf(chart);
  if (!svg) throw new Error(`The ${chart} is not on the page.`);
  const trial = currentTrialRule();
  const shows = trial
    ? `. ${trial.heading}`
    : isAnswerHidden()
      ? ""
      : `, V = ${formatDecimal(solution.value)}`;
  const facts = `${alpha ? `α = ${formatDecimal(solution.alpha)}` : "no budget"}${shows}`;
  const caption = [shorten(currentDraft().name, 30), facts].filter(Boolean).join(": ");
  return standaloneSvg(
    svg,
    caption,
    svg.querySelector(".value-line") ? CURVE_LEGEND.slice(0, trial ? -1 : undefined) : [],
  );
}

function saveSheet(): void {
  downloadCsv(".csv", writeSheet(currentDraft(), useBuilt.getState().model));
  const omissions = sheetOmissions(currentDraft());
  if (omissions) tell("note", omissions);
}

type Exports = readonly (readonly [
  what: string,
  formats: Readonly<Record<string, () => void | Promise<void>>>,
])[];

const MODEL_EXPORTS: Exports = [
  [
    "Model",
    {
      JSON: saveModel,
      "sheet (CSV)": saveSheet,
    },
  ],
];

async function saveWorking({ result, alpha }: Shown): Promise<void> {
  const [{ printedAt }, { writeWorking }] = await Promise.all([
    import("../../analysis/working/working.ts"),
    import("../../formats/write/working-latex.ts"),
  ]);
  download("-working.tex", writeWorking(currentDraft().name, printedAt(result.model, result, alpha)));
}

function resultExports(shown: Shown, practice: boolean): Exports {
  const { model } = shown.result;
  // A lesson’s step may leave a picture out.
  const pictures = (chart: "graph" | "curve"): Exports[number][1] =>
    svgOf(chart)
      ? {
          SVG: () => download(`-${chart}.svg`, picture(chart, shown).text),
          PNG: async () => download(`-${chart}.png`, await asPng(picture(chart, shown))),
        }
      : {};
  const program: Exports[number] = [
    "Linear program",
    { "CPLEX LP": () => download(".lp", writeLp(model, shown.alpha)) },
  ];
  if (practice) return [["Graph", pictures("graph")], ["Curve", pictures("curve")], program];
  return [
    [
      "Graph",
      {
        ...pictures("graph"),
        TikZ: () => download("-graph.tex", writeTikz(currentDraft(), model, shown.solution)),
      },
    ],
    [
      "Curve",
      { ...pictures("curve"), CSV: () => downloadCsv("-curve.csv", writeCurveCsv(cornersIn(shown.result))) },
    ],
    ["Solution", { CSV: () => downloadCsv("-solution.csv", writeSolutionCsv(model, shown)) }],
    ["Working", { LaTeX: () => saveWorking(shown) }],
    program,
  ];
}

export default function ExportDialog(): ReactNode {
  const shown = useShown();
  const practice = useView((view) => view.practice);
  const ready = useFreshness() === "fresh" && shown !== null && shown.result.stage !== "tracing";
  return (
    <Dialog title="Export" onClose={closeDialog}>
      <dl className="exports">
        {[...MODEL_EXPORTS, ...(ready ? resultExports(shown, practice) : [])]
          .filter(([, formats]) => Object.keys(formats).length)
          .map(([what, formats]) => (
            <div key={what}>
              <dt>{what}</dt>
              <dd>
                {Object.entries(formats).map(([format, save]) => (
                  <button
                    type="button"
                    key={format}
                    aria-label={`${what} as ${format}`}
                    onClick={() => void reportingFailure("Nothing was exported.", async () => save())}
                  >
                    {format}
                  </button>
                ))}
              </dd>
            </div>
          ))}
        <div>
          <dt>Homework</dt>
          <dd>
            <button type="button" onClick={() => showDialog("homework")}>
              Set homework
            </button>
            <span className="hint">A variant for each student, with a worked key.</span>
          </dd>
        </div>
        <div>
          <dt>Whole explorer</dt>
          <dd>
            <button
              type="button"
              onClick={() => void reportingFailure("The offline copy was not saved.", downloadOffline)}
            >
              Download for offline use
            </button>
            <span className="hint">One HTML file with this model inside. It needs no network.</span>
          </dd>
        </div>
      </dl>
      {!ready && (
        <p className="caution">Pictures and results can be exported once the model is valid and solved.</p>
      )}
    </Dialog>
  );
}
