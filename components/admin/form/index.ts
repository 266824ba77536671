export { CheckboxField, CheckboxGroupField, RadioField, SwitchField } from "./choice-fields";
export { Form, FormFooter, SubmitButton } from "./form";
export { FormDialog } from "./form-dialog";
export { FormField } from "./form-field";
export { ComboboxField, MultiComboboxField, SelectField } from "./select-fields";
export { NumberField, TextareaField, TextField } from "./text-fields";
export { type AppForm, useAppForm } from "./use-app-form";
