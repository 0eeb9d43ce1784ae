import { create } from "zustand";
import type { Draft } from "../model/draft.ts";
import { type DocumentState, openDraft, useDocument } from "./document.ts";
import { setView, useView, type ViewState } from "./view.ts";
import { changeYourRule, useYourRule, type YourRule } from "./your-rule.ts";

export interface LessonState {
  readonly id: string;
  readonly step: number;
  /** What the user had, to be given back. */
  readonly own: { readonly document: DocumentState; readonly view: ViewState; readonly rule: YourRule };
}

export const FIRST_LESSON = "stop-or-go";

export const useLesson = create<{ readonly lesson: LessonState | null }>(() => ({ lesson: null }));

export const useInLesson = (): boolean => useLesson(({ lesson }) => lesson !== null);

export function goToLesson(id: string, step = 0): void {
  const own = useLesson.getState().lesson?.own ?? {
    document: useDocument.getState(),
    view: useView.getState(),
    rule: useYourRule.getState(),
  };
  useLesson.setState({ lesson: { id, step, own } });
}

export function leaveLesson(): void {
  const own = useLesson.getState().lesson?.own;
  if (!own) return;
  useDocument.setState(own.document);
  setView({ ...own.view, pointed: null });
  changeYourRule(own.rule);
  useLesson.setState({ lesson: null });
}

/** Opens a model for the user to keep, leaving any lesson first. */
export function openOwn(draft: Draft): void {
  leaveLesson();
  openDraft(draft);
}
