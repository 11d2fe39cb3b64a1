// The commands. They stand apart from index.js, so that a bundler drops the engine when only the
// labels are imported.

import { bytesOf, rowsOf } from "./job.js";

export const check = rowsOf("check");
export const claims = rowsOf("claims");
export const explain = rowsOf("explain");
export const gaps = rowsOf("gaps");
export const inventory = rowsOf("inventory");
export const units = rowsOf("units");

export const bind = bytesOf("bind");
export const convert = bytesOf("convert");
export const fix = bytesOf("fix");
export const marc21 = bytesOf("marc21");
export const shared = bytesOf("shared");
export const summarize = bytesOf("summarize");
