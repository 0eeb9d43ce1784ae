import { writeJson } from "../../formats/write/json.ts";
import { draftToKeep } from "../../store/lesson.ts";
import { download } from "./download.ts";

/** In the first bundle, so that it works when nothing else can be loaded. */
export const saveModel = (): void => download(".json", writeJson(draftToKeep()));
