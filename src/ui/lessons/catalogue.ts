import { budget, coin, stopOrGo } from "./first-lessons.ts";
import { care, price, visits } from "./later-lessons.ts";
import type { Lesson } from "./lesson.ts";

export const LESSONS: readonly Lesson[] = [stopOrGo, budget, coin, visits, price, care];
