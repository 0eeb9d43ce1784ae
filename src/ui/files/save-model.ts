import { writeJson } from "../../formats/write-json.ts";
import { currentDraft } from "../../store/document.ts";
import { download } from "./download.ts";

export const saveModel = (): void => download(".json", writeJson(currentDraft()));
