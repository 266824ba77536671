"use server";

import { action } from "@/app/_server/action";
import * as webhooks from "@/lib/modules/webhooks/server";

export const createEndpoint = action(webhooks.createEndpoint);
export const updateEndpoint = action(webhooks.updateEndpoint);
export const testEndpoint = action(webhooks.testEndpoint);
export const rotateSecret = action(webhooks.rotateSecret);
export const replayDeliveries = action(webhooks.replayDeliveries);
