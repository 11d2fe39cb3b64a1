// The checker's page: an export, a typed field, and the reference.

import { caption } from "../../../../codegen/src/export/page/script/data.js";
import { buildPage } from "../../../../codegen/src/export/page/script/frame.js";
import { referenceTab } from "../../../../codegen/src/export/page/script/reference.js";
import { exportTab } from "./export.js";
import { fieldTab } from "./field.js";

buildPage(() => caption("checker-heading"), [exportTab, fieldTab, referenceTab]);
