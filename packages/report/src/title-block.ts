import { codeSummary, type Assessment } from "@kingpost/core-checks";
import type { Text } from "@kingpost/model";
import { TITLE } from "./messages/title";
import type { Settings } from "./options";
import type { Words } from "./words";

/** What every document says about itself. */
export interface TitleBlock {
  name: Words;
  /** Project, code, revision and date; those not given are left out. */
  fields: [Text, Words][];
  /** Designer and checker; a name that is not given is empty, to be written in. */
  people: [Text, string][];
  fails: boolean;
  verdict: Text;
}

export function titleBlockOf({ design, status }: Assessment, settings: Settings): TitleBlock {
  const fields: [Text, Words][] = [
    [TITLE.project(), settings.project],
    [TITLE.code(), codeSummary(design).title],
    [TITLE.revision(), settings.revision],
    [TITLE.date(), settings.date],
  ];
  const fails = status !== "pass";
  return {
    name: design.name.trim() || TITLE.untitled(),
    fields: fields.filter(([, value]) => value !== ""),
    people: [
      [TITLE.designer(), settings.designer],
      [TITLE.checker(), settings.checker],
    ],
    fails,
    verdict: fails ? TITLE.fails() : TITLE.passes(),
  };
}
