import type { DesignFile } from "@kingpost/model";
import type { DesignInfo, NewDesign, NewRevision } from "@kingpost/store/records";
import { markSaved, useWorkbench } from "../workbench/store";
import { send } from "./api";
import { authorName } from "./author";

async function saveTo(path: string, file: DesignFile, details: object): Promise<void> {
  const { draftKey } = useWorkbench.getState();
  const { id, name, latest } = await send<DesignInfo>("POST", path, { file, author: authorName(), ...details });
  // The user may have opened another design while the server was at work.
  if (useWorkbench.getState().draftKey === draftKey) markSaved(file, { id, name, revision: latest.number });
}

export function saveAsNew(file: DesignFile, details: Omit<NewDesign, "file">): Promise<void> {
  return saveTo("/designs", file, details);
}

export function saveRevision(file: DesignFile, id: string, details: Omit<NewRevision, "file">): Promise<void> {
  return saveTo(`/designs/${id}/revisions`, file, details);
}
