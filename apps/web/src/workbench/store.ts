import type { DesignFile } from "@kingpost/model";
import { create } from "zustand";
import type { Selection } from "../drawing/truss";
import { keepDraft, newDraftKey, type Draft, type Origin } from "./drafts";

export type { Origin };

export interface WorkbenchState {
  /** Absent until the workbench has started. */
  file?: DesignFile;
  origin?: Origin;
  /** The file as it was opened or last saved. */
  baseline?: DesignFile;
  past: DesignFile[];
  future: DesignFile[];
  selected?: Selection;
  draftKey: string;
  /** False once the browser has refused to store the draft. */
  draftKept: boolean;
  /** How many fields hold text that is not in the file. */
  rejectedInputs: number;
}

const UNDO_DEPTH = 200;
const TYPING_PAUSE_MS = 1200;

export const useWorkbench = create<WorkbenchState>(() => ({
  past: [],
  future: [],
  draftKey: "",
  draftKept: true,
  rejectedInputs: 0,
}));

/** Whether the design is just what its saved revision holds. */
export function isSaved({ file, origin, baseline }: WorkbenchState): boolean {
  return origin !== undefined && file === baseline;
}

let lastEdit: { field?: string; time: number } | undefined;

function change(patch: Partial<WorkbenchState>): void {
  lastEdit = undefined;
  const { file, origin, baseline, draftKey } = { ...useWorkbench.getState(), ...patch };
  const draftKept = !file || keepDraft({ key: draftKey, file, origin, unsaved: file !== baseline, time: Date.now() });
  useWorkbench.setState({ ...patch, draftKept });
}

const FRESH = { past: [], future: [], selected: undefined };

/** Starts on another design. Unsaved work on the one before stays among the drafts. */
export function openDesign(file: DesignFile, origin?: Origin): void {
  change({ ...FRESH, file, origin, baseline: file, draftKey: newDraftKey() });
}

export function resumeDraft({ key, file, origin, unsaved }: Omit<Draft, "time">): void {
  useWorkbench.setState({ ...FRESH, file, origin, baseline: unsaved ? undefined : file, draftKey: key });
}

/** `file` is what was sent; edits made since then still count as unsaved. */
export function markSaved(file: DesignFile, origin: Origin): void {
  change({ baseline: file, origin });
}

/** Makes one step that can be undone. Keystrokes in one `field` merge into a single step. */
export function editDesign(edit: (file: DesignFile) => DesignFile, field?: string): void {
  const { file, past } = useWorkbench.getState();
  const edited = file && edit(file);
  if (!file || edited === file) return;
  const typing = field !== undefined && lastEdit?.field === field && Date.now() - lastEdit.time < TYPING_PAUSE_MS;
  change({ file: edited, past: typing ? past : [...past, file].slice(-UNDO_DEPTH), future: [] });
  lastEdit = { field, time: Date.now() };
}

export function undo(): void {
  const { file, past, future } = useWorkbench.getState();
  if (file && past.length > 0) change({ file: past.at(-1), past: past.slice(0, -1), future: [file, ...future] });
}

export function redo(): void {
  const { file, past, future } = useWorkbench.getState();
  if (file && future.length > 0) change({ file: future[0], past: [...past, file], future: future.slice(1) });
}

/** A duplicated tab shares its draft's key. Once the other tab writes there, this one moves to a key of its own. */
export function yieldDraftKey({ key, newValue }: StorageEvent): void {
  if (newValue !== null && key === useWorkbench.getState().draftKey) change({ draftKey: newDraftKey() });
}

export function select(selected: Selection | undefined): void {
  useWorkbench.setState({ selected });
}

export function countRejectedInput(difference: number): void {
  useWorkbench.setState(({ rejectedInputs }) => ({ rejectedInputs: rejectedInputs + difference }));
}
