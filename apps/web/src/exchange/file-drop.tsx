"use client";

import { FileUp } from "lucide-react";
import { useState, type ReactNode } from "react";
import { classes } from "../ui/classes";
import { FileButton } from "../ui/files";

interface Props {
  accept: string;
  label: string;
  hint: string;
  /** The name of the file that is open. */
  name?: string;
  onFile: (file: File) => void;
}

/** A place to choose a file, or to drop one. */
export function FileDrop({ accept, label, hint, name, onFile }: Props): ReactNode {
  const [over, setOver] = useState(false);
  return (
    <div
      className={classes(
        "flex flex-wrap items-center gap-x-3 gap-y-2 rounded-lg border border-dashed p-3",
        over ? "border-accent bg-accent-soft" : "border-edge/70",
      )}
      onDragOver={(event) => {
        event.preventDefault();
        setOver(true);
      }}
      onDragLeave={() => setOver(false)}
      onDrop={(event) => {
        event.preventDefault();
        event.stopPropagation();
        setOver(false);
        if (event.dataTransfer.files[0]) onFile(event.dataTransfer.files[0]);
      }}
    >
      <FileButton icon={FileUp} accept={accept} onFile={onFile}>
        {label}
      </FileButton>
      {name ? (
        <bdi className="min-w-0 font-medium wrap-anywhere">{name}</bdi>
      ) : (
        <span className="text-xs text-muted">{hint}</span>
      )}
    </div>
  );
}
