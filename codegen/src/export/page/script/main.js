// The reference as a page of its own.

import { caption } from "./data.js";
import { buildPage } from "./frame.js";
import { referenceTab } from "./reference.js";

buildPage(() => caption("page-heading"), [referenceTab]);
