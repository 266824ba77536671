import type { WizardStep } from "../wizard/step";

/** Your own steps, which come before the review. Releases leave this file alone. */
export const customWizardSteps: WizardStep[] = [];
