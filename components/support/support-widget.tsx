"use client";

import { useEffect, useEffectEvent } from "react";
import { BOOT_SCRIPT, type WidgetBoot } from "@/lib/modules/support/schema";

const INIT = "script[data-reqdesk-init]";

function addScript(fill: (script: HTMLScriptElement) => void): HTMLScriptElement {
  const script = document.createElement("script");
  script.nonce = document.querySelector<HTMLScriptElement>("script[nonce]")?.nonce ?? "";
  fill(script);
  return document.body.appendChild(script);
}

function load(boot: WidgetBoot): HTMLScriptElement {
  if (![...document.scripts].some((script) => script.getAttribute("src") === boot.scriptUrl)) {
    addScript((script) => Object.assign(script, { src: boot.scriptUrl, defer: true }));
  }
  return addScript((script) => {
    script.dataset.reqdeskInit = JSON.stringify(boot);
    script.text = BOOT_SCRIPT;
  });
}

/**
 * Starts the widget once, however many screens follow. It cannot be told to forget a person or a workspace, so the page
 * is loaded afresh when `scope` changes or the admin is left.
 */
export function SupportWidget({ boot, scope }: { boot: WidgetBoot; scope: string }): null {
  const start = useEffectEvent(() => load(boot));
  useEffect(() => {
    // One that is still there has started for another scope, and the page is about to be reloaded.
    if (document.querySelector(INIT)) return;
    const script = start();
    return () => {
      if ("started" in script.dataset) location.reload();
      else script.remove();
    };
  }, [scope]);
  return null;
}
