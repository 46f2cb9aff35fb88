import type { Revision } from "@kingpost/store/records";
import { compareRevisions } from "../../../server/comparison";
import { readQuery, route } from "../../../server/http";

function withoutContent({ file, result, ...info }: Revision): Omit<Revision, "file" | "result"> {
  return info;
}

export const GET = route(async (request) => {
  const { before, after, changes } = await compareRevisions(readQuery(request));
  return { before: withoutContent(before), after: withoutContent(after), ...changes };
});
