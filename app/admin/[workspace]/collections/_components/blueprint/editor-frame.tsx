import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Alert } from "@/components/ui/alert";
import { Preview } from "./preview";
import type { DraftEditing } from "./use-draft";

interface EditorFrameProps {
  editing: DraftEditing;
  /** A way out of the failure that is showing. */
  remedy?: ReactNode;
  buttons: ReactNode;
  children: ReactNode;
}

function bringIntoView(alert: HTMLElement | null): void {
  alert?.scrollIntoView({ block: "center" });
}

/** The work on one side, and on the other what it will look like. */
export function EditorFrame({ editing, remedy, buttons, children }: EditorFrameProps): ReactNode {
  const t = useTranslations("records.wizard");
  const { failure, problems, draft } = editing;
  const { fields: aboutAllFields } = problems.options;
  return (
    <div className="@container">
      <div className="grid items-start gap-5 @4xl:grid-cols-[minmax(0,3fr)_minmax(0,2fr)]">
        <div className="grid min-w-0 grid-cols-1 gap-4">
          {failure && (
            <Alert ref={bringIntoView} tone="danger" action={remedy}>
              {aboutAllFields ?? (failure.fields ? t("fix") : failure.message)}
            </Alert>
          )}
          {children}
          <div className="sticky bottom-0 z-10 -my-3 flex flex-wrap justify-end gap-2 bg-surface py-3">{buttons}</div>
        </div>
        <Preview fields={draft.fields} />
      </div>
    </div>
  );
}
