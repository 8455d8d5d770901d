/** Tells a survey from other tables and other JSON. What is complete as intervals or stations stays that. */
import { flag, give, InputError, phrase } from "@cf/core";
import { asksFor } from "../base/options.js";
import type { Evidence } from "../input/evidence.js";
import type { Sheet } from "../tables/sheet.js";
import { holdsScans } from "./scan-records.js";
import { isAirodumpLog, summaryFault } from "./scanner-logs.js";
import { isComplete, openSurveySheet, SHARED_ROLES, surveyLikeness } from "./table-shape.js";

export async function isSurvey({ file, json, named, options }: Evidence): Promise<boolean> {
  const isAsked = asksFor(options, "survey", "wideSurvey", "longSurvey");
  if (json && file.kind === "text") return isAsked || holdsScans(file, options);
  let sheet: Sheet;
  let likeness: ReturnType<typeof surveyLikeness>;
  try {
    sheet = await openSurveySheet(file, { ...options, shared: SHARED_ROLES });
    likeness = surveyLikeness(sheet);
  } catch (error) {
    // The reader that gets the file meets the fault again, and reports it.
    if (error instanceof InputError) return isAsked;
    throw error;
  }
  if (summaryFault(sheet) || (isAirodumpLog(sheet) && sheet.sample.length === 0)) return true;
  const isOther = isComplete((...roles) => sheet.has(...roles));
  const isTable = named === "table" || file.kind === "archive";
  if (likeness === "none")
    return (
      asksFor(options, "wideSurvey", "longSurvey") || ((isAsked || !!options.stations) && isTable && !isOther)
    );
  if (isAsked || options.stations) return true;
  if (isOther || !sheet.hasHeader) return false;
  if (likeness === "survey" || !isTable) return likeness === "survey";
  const other =
    sheet.has("x", "y") || sheet.has("lat", "lon")
      ? phrase`${flag("range")} if they are stations`
      : flag("format", "table");
  const cause = phrase`found numbers that may be signal levels; ${give("format", "survey")} if the rows are measurements, or ${other}`;
  return sheet.fail(sheet.line, cause, "ambiguous", "maybe-survey");
}
