"use client";

import { type ReactNode, use, useEffect } from "react";
import { useController } from "react-hook-form";
import { type ControlProps, Field, type FieldProps } from "@/components/ui/field";
import { ShownFields } from "./form";

export interface NamedFieldProps extends Omit<FieldProps, "children" | "error"> {
  /** The dotted path of the value, such as `rewards.0.amount`. */
  name: string;
}

export interface BoundControl<T> extends ControlProps {
  value: T;
  onChange(value: T): void;
  onBlur(): void;
}

/** A field that holds a list or an object also speaks for its parts. */
function firstMessage(error: unknown): string | undefined {
  if (typeof error !== "object" || error === null) return undefined;
  if ("message" in error && typeof error.message === "string") return error.message;
  return Object.values(error).map(firstMessage).find(Boolean);
}

/** Binds any control to the form around it. */
export function FormField<T = string>({
  name,
  children,
  ...props
}: NamedFieldProps & { children(control: BoundControl<T>): ReactNode }): ReactNode {
  const { field, fieldState } = useController({ name });
  const shown = use(ShownFields);
  useEffect(() => {
    shown?.add(name);
    return () => void shown?.delete(name);
  }, [shown, name]);
  return (
    <Field error={firstMessage(fieldState.error)} {...props}>
      {(control) => children({ ...control, value: field.value as T, onChange: field.onChange, onBlur: field.onBlur })}
    </Field>
  );
}

/** Parts a ready-made field's props into those of its frame and those of its control. */
export function splitProps<P extends NamedFieldProps>(props: P): [NamedFieldProps, Omit<P, keyof NamedFieldProps>] {
  const { name, label, hint, optional, hideLabel, className, ...control } = props;
  return [{ name, label, hint, optional, hideLabel, className }, control];
}

/** `empty` is what the field holds once cleared. */
export type ControlField<P> = NamedFieldProps &
  Omit<P, "name" | "label" | "value" | "onChange" | "onValueChange" | "children"> & { empty?: "" | null };

export function emptyOf(props: { empty?: "" | null }, otherwise: "" | null): "" | null | undefined {
  return "empty" in props ? props.empty : otherwise;
}
