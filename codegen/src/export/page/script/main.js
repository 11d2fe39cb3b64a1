// The reference as a page of its own.

import { caption } from "./data.js";
import { start } from "./frame.js";
import { referenceTab } from "./reference.js";

start(() => caption("page-heading"), [referenceTab]);
