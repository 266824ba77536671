"use client";

import type { ReactNode } from "react";
import { Button, type ButtonProps } from "@/components/ui/button";
import { type ActionOptions, type ServerAction, useAction } from "./use-action";

interface ActionButtonProps<I, O> extends Omit<ButtonProps, "onClick">, ActionOptions<O> {
  action: ServerAction<I, O>;
  input: NoInfer<I>;
}

export function ActionButton<I, O>({
  action,
  input,
  confirm,
  success,
  onSuccess,
  ...props
}: ActionButtonProps<I, O>): ReactNode {
  const { run, pending } = useAction(action, { confirm, success, onSuccess });
  return <Button loading={pending} onClick={() => void run(input)} {...props} />;
}
