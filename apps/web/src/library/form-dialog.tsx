"use client";

import { useTranslations } from "next-intl";
import { useId, type ReactNode } from "react";
import { Button } from "../ui/button";
import { Dialog } from "../ui/dialog";
import { Problems } from "../ui/notice";
import type { Action } from "./use-action";

interface Props {
  title: string;
  /** The label of the button that goes ahead. */
  confirm: string;
  danger?: boolean;
  action: Action;
  /** The dialog closes if it goes through, and otherwise stays with what was typed. */
  onSubmit: () => Promise<unknown>;
  onClose: () => void;
  children: ReactNode;
}

export function FormDialog({ title, confirm, danger, action, onSubmit, onClose, children }: Props): ReactNode {
  const t = useTranslations("common");
  const id = useId();
  const close = (): void => {
    action.dismiss();
    onClose();
  };
  const submit = async (): Promise<void> => {
    if (await action.run(onSubmit)) onClose();
  };
  return (
    <Dialog
      open
      onOpenChange={close}
      title={title}
      footer={
        <>
          <Button onClick={close}>{t("cancel")}</Button>
          <Button type="submit" form={id} variant={danger ? "danger" : "primary"} disabled={action.busy}>
            {confirm}
          </Button>
        </>
      }
    >
      <form
        id={id}
        className="flex flex-col gap-3"
        onSubmit={(event) => {
          event.preventDefault();
          void submit();
        }}
      >
        {children}
        {action.problems && <Problems problems={action.problems} />}
      </form>
    </Dialog>
  );
}
