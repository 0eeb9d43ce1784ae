import type { LessonFile } from "../model/draft.ts";
import budget from "./lessons/budget.json" with { type: "json" };
import byHand from "./lessons/by-hand.json" with { type: "json" };
import care from "./lessons/care.json" with { type: "json" };
import coin from "./lessons/coin.json" with { type: "json" };
import polygon from "./lessons/polygon.json" with { type: "json" };
import price from "./lessons/price.json" with { type: "json" };
import stopOrGo from "./lessons/stop-or-go.json" with { type: "json" };
import visits from "./lessons/visits.json" with { type: "json" };

/** Each is what a model file holds under "lesson". Their keys appear in links, and so never change. */
export const LESSONS: ReadonlyMap<string, LessonFile> = new Map<string, LessonFile>([
  ["stop-or-go", stopOrGo],
  ["budget", budget],
  ["coin", coin],
  ["by-hand", byHand],
  ["visits", visits],
  ["polygon", polygon],
  ["price", price],
  ["care", care],
]);
