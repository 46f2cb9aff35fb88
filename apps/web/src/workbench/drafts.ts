import { FORMAT, type DesignFile } from "@kingpost/model";

/** The saved design and revision that a draft began as. */
export interface Origin {
  id: string;
  revision: number;
  name: string;
}

export interface Draft {
  /** Each tab writes to a draft of its own, so that no tab overwrites another's. */
  key: string;
  file: DesignFile;
  origin?: Origin;
  /** Whether it holds work that exists nowhere else. */
  unsaved: boolean;
  time: number;
}

const PREFIX = "kingpost.draft.";
const TAB_DRAFT = "kingpost.tab-draft";
const MOST_KEPT = 20;

export function newDraftKey(): string {
  return PREFIX + crypto.getRandomValues(new Uint32Array(2)).join("-");
}

function read(key: string): Draft[] {
  try {
    const draft = JSON.parse(localStorage.getItem(key) ?? "") as Draft;
    return draft.file.format === FORMAT ? [draft] : [];
  } catch {
    return [];
  }
}

/** Newest first; none where the browser refuses storage. */
export function listDrafts(): Draft[] {
  try {
    const keys = Object.keys(localStorage).filter((key) => key.startsWith(PREFIX));
    return keys.flatMap(read).sort((first, second) => second.time - first.time);
  } catch {
    return [];
  }
}

/** This tab's own draft or, in a new tab, a copy of the newest. */
export function lastDraft(): Draft | undefined {
  const drafts = listDrafts();
  if (drafts.length === 0) return undefined;
  return drafts.find(({ key }) => key === sessionStorage.getItem(TAB_DRAFT)) ?? { ...drafts[0], key: newDraftKey() };
}

export function discardDraft(key: string): void {
  localStorage.removeItem(key);
}

/** Returns whether the browser took it. */
export function keepDraft(draft: Draft): boolean {
  try {
    const isNew = localStorage.getItem(draft.key) === null;
    if (isNew) {
      // Drafts that hold no work of their own are the first to go.
      const ranked = listDrafts().sort((first, second) => Number(second.unsaved) - Number(first.unsaved));
      for (const { key } of ranked.slice(MOST_KEPT)) discardDraft(key);
    }
    localStorage.setItem(draft.key, JSON.stringify(draft));
    sessionStorage.setItem(TAB_DRAFT, draft.key);
    return true;
  } catch {
    return false;
  }
}
