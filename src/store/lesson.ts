import { create } from "zustand";
import type { Draft } from "../model/draft.ts";
import { currentDraft, type DocumentState, openDraft, useDocument } from "./document.ts";
import { pinnedDrafts, restorePins } from "./pins.ts";
import { setView, useView, type ViewState } from "./view.ts";
import { changeYourRule, useYourRule, type YourRule } from "./your-rule.ts";

export interface LessonState {
  /** That of a built-in lesson, or OWN_LESSON. */
  readonly id: string;
  readonly step: number;
  /** What the user had, to be given back. */
  readonly own: {
    readonly document: DocumentState;
    readonly view: ViewState;
    readonly rule: YourRule;
    readonly pins: readonly Draft[];
  };
}

export const FIRST_LESSON = "stop-or-go";
/** The lesson that the user's model holds. */
export const OWN_LESSON = "own";

/** `writing` is the step that the writer has open, −1 for none, and null while the writer is closed. */
export const useLesson = create<{ readonly lesson: LessonState | null; readonly writing: number | null }>(
  () => ({
    lesson: null,
    writing: null,
  }),
);

export const useInLesson = (): boolean => useLesson(({ lesson }) => lesson !== null);

export const setWriting = (writing: number | null): void => useLesson.setState({ writing });

export function goToLesson(id: string, step = 0): void {
  const own = useLesson.getState().lesson?.own ?? {
    document: useDocument.getState(),
    view: useView.getState(),
    rule: useYourRule.getState(),
    pins: pinnedDrafts(),
  };
  useLesson.setState({ lesson: { id, step, own } });
}

export function leaveLesson(): void {
  const own = useLesson.getState().lesson?.own;
  if (!own) return;
  useDocument.setState(own.document);
  setView({ ...own.view, pointed: null });
  changeYourRule(own.rule);
  restorePins(own.pins);
  useLesson.setState({ lesson: null });
}

/** Opens a model for the user to keep, leaving any lesson first. */
export function openOwn(draft: Draft): void {
  leaveLesson();
  setWriting(null);
  openDraft(draft);
}

/** What a file or a link should hold. While the model's own lesson runs, that is the model with its lesson. */
export function draftToKeep(): Draft {
  const { lesson } = useLesson.getState();
  return lesson?.id === OWN_LESSON ? lesson.own.document.draft : currentDraft();
}
