import { type ReactNode, useEffect, useRef } from "react";
import { LESSONS } from "../../content/lessons.ts";
import { type Part, readLesson, type Scene, USUAL_PARTS } from "../../formats/lesson/read.ts";
import { useBuilt } from "../../store/building.ts";
import type { LessonState } from "../../store/lesson.ts";
import { useResults } from "../../store/results.ts";
import { fitsTable, ModelTable } from "../shared/ModelTable.tsx";
import { classes } from "../shared/text.ts";
import { LessonCard } from "./LessonCard.tsx";
import { useStaging } from "./use-staging.ts";
import "./lessons.css";
import "./scene.css";

/** The page's own views, which a lesson arranges. */
export type Views = Readonly<
  Record<"editor" | "graph" | "curve" | "tab" | "parameters" | "answer", ReactNode>
>;

const LIT_ELEMENTS: Partial<Record<string, string>> = {
  bars: "tr:last-child .balance",
  slider: ".alpha-slider",
  strips: ".strip-box",
  figures: ".answer .figures",
};

function SceneView({ scene, views }: { scene: Scene; views: Views }): ReactNode {
  const { show = USUAL_PARTS, light = [] } = scene;
  const shows = (part: Part): boolean => show.includes(part);
  const small = useBuilt(({ drawn }) => (drawn && fitsTable(drawn) ? drawn : null));
  const box = useRef<HTMLElement>(null);
  const pictures = Number(shows("graph")) + Number(shows("curve"));
  const model = shows("model") && (small ? <ModelTable model={small} /> : views.editor);
  const modelBeside = pictures === 1 || !small;

  // On a small screen the parts scroll, and what is lit must be in sight. It may need the answer to be drawn.
  const solved = useResults(({ shown }) => shown !== null);
  useEffect(() => {
    const frame = requestAnimationFrame(() => {
      const lit = solved && scene.light?.flatMap((name) => LIT_ELEMENTS[name] ?? []).join();
      box.current?.scrollTo({ top: 0 });
      if (lit) box.current?.querySelector(lit)?.scrollIntoView({ block: "nearest", inline: "nearest" });
    });
    return () => cancelAnimationFrame(frame);
  }, [scene, solved]);

  return (
    <section
      className="scene"
      ref={box}
      aria-label="What the step shows"
      tabIndex={0}
      data-show={show.join(" ")}
      data-light={light.join(" ")}
    >
      {!modelBeside && model}
      {(pictures > 0 || (modelBeside && model)) && (
        <div className={classes("scene-row", pictures === 1 && !model && "single")}>
          {modelBeside && model}
          {shows("graph") && views.graph}
          {shows("curve") && views.curve}
        </div>
      )}
      {shows("tab") && views.tab}
      {shows("parameters") && views.parameters}
      {shows("answer") && views.answer}
    </section>
  );
}

const NO_LESSON = {};

export default function LessonScreen({ place, views }: { place: LessonState; views: Views }): ReactNode {
  const lesson = readLesson(LESSONS.get(place.id) ?? place.own.document.draft.lesson ?? NO_LESSON);
  const index = Math.min(place.step, lesson.steps.length - 1);
  const { staged, fault } = useStaging(lesson, index, place);
  return (
    <>
      <LessonCard {...{ place, lesson, index, staged, fault }} />
      {staged && <SceneView scene={staged.scene} views={views} />}
    </>
  );
}
