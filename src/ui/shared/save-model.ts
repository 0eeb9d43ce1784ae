import { writeJson } from "../../formats/write/json.ts";
import { currentDraft } from "../../store/document.ts";
import { download } from "./download.ts";

/** In the first bundle, so that it works when nothing else can be loaded. */
export const saveModel = (): void => download(".json", writeJson(currentDraft()));
