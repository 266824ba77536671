import type { ReactNode } from "react";

interface SettingRowProps {
  leading?: ReactNode;
  title: ReactNode;
  badge?: ReactNode;
  description?: ReactNode;
  /** Its buttons. */
  children?: ReactNode;
}

/** One line of a card of settings: what it is, how it stands, and what can be done about it. */
export function SettingRow({ leading, title, badge, description, children }: SettingRowProps): ReactNode {
  return (
    <div className="flex flex-wrap items-center gap-x-4 gap-y-2 px-4 py-3">
      <div className="flex min-w-0 flex-1 basis-48 items-center gap-3">
        {leading}
        <div className="min-w-0">
          <div className="flex flex-wrap items-center gap-x-2 font-medium">
            <bdi className="min-w-0 wrap-anywhere">{title}</bdi>
            {badge}
          </div>
          {description && <div className="text-muted">{description}</div>}
        </div>
      </div>
      {children && <div className="flex flex-wrap items-center gap-2">{children}</div>}
    </div>
  );
}
