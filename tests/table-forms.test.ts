import { test } from "vitest";
import { checkForm } from "./support/forms.ts";
import { TABLE_FORMS } from "./support/table-forms.ts";

test.each(Object.entries(TABLE_FORMS))("a chain printed as %s is read back, or refused", (_, form) =>
  checkForm(form),
);
