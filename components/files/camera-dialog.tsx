"use client";

import { Camera } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useEffect, useRef, useState } from "react";
import { Alert } from "@/components/ui/alert";
import { Button } from "@/components/ui/button";
import { Dialog } from "@/components/ui/dialog";
import { Select } from "@/components/ui/select";

interface CameraState {
  stream?: MediaStream;
  devices?: MediaDeviceInfo[];
  problem?: "denied" | "missing" | "insecure";
}

function useCamera(deviceId: string | undefined): CameraState {
  const [state, setState] = useState<CameraState>({});
  useEffect(() => {
    const { mediaDevices } = navigator;
    if (!mediaDevices) return setState({ problem: "insecure" });
    const opening = mediaDevices.getUserMedia({
      video: { deviceId: deviceId && { exact: deviceId }, width: { ideal: 1920 } },
    });
    opening
      .then(async (stream) => {
        const devices = (await mediaDevices.enumerateDevices()).filter(({ kind }) => kind === "videoinput");
        setState({ stream, devices });
      })
      .catch((error: Error) => setState({ problem: error.name === "NotAllowedError" ? "denied" : "missing" }));
    return () =>
      void opening.then(
        (stream) => stream.getTracks().forEach((track) => track.stop()),
        () => undefined,
      );
  }, [deviceId]);
  return state;
}

export function CameraDialog({ onCapture, onClose }: { onCapture(photo: File): void; onClose(): void }): ReactNode {
  const t = useTranslations("files.camera");
  const video = useRef<HTMLVideoElement>(null);
  const canvas = useRef<HTMLCanvasElement>(null);
  const [deviceId, setDeviceId] = useState<string>();
  const [stage, setStage] = useState<"starting" | "live" | "taken">("starting");
  const { stream, devices = [], problem } = useCamera(deviceId);
  const taken = stage === "taken";

  useEffect(() => {
    if (video.current && stream) video.current.srcObject = stream;
  }, [stream]);

  function take(): void {
    if (!video.current || !canvas.current) return;
    Object.assign(canvas.current, { width: video.current.videoWidth, height: video.current.videoHeight });
    canvas.current.getContext("2d")?.drawImage(video.current, 0, 0);
    setStage("taken");
  }

  function keep(): void {
    canvas.current?.toBlob((blob) => blob && onCapture(new File([blob], `${t("file_name")}.jpg`)), "image/jpeg", 0.92);
  }

  const footer = (
    <>
      {devices.length > 1 && !taken && (
        <Select
          aria-label={t("device")}
          options={devices.map((device) => ({ value: device.deviceId, label: device.label }))}
          value={deviceId ?? stream?.getVideoTracks()[0]?.getSettings().deviceId}
          onValueChange={setDeviceId}
        />
      )}
      {taken && <Button onClick={() => setStage("live")}>{t("retake")}</Button>}
      <Button
        variant="primary"
        icon={!taken && <Camera aria-hidden />}
        disabled={stage === "starting"}
        onClick={taken ? keep : take}
      >
        {t(taken ? "use" : "capture")}
      </Button>
    </>
  );

  return (
    <Dialog open onOpenChange={onClose} title={t("title")} width="lg" footer={footer}>
      {problem && <Alert tone="warning">{t(problem)}</Alert>}
      <div
        hidden={Boolean(problem)}
        className="aspect-video overflow-hidden rounded-lg bg-subtle *:size-full *:object-contain"
      >
        <video
          ref={video}
          hidden={taken}
          aria-label={t("preview")}
          autoPlay
          muted
          playsInline
          onPlaying={() => setStage("live")}
        />
        <canvas ref={canvas} hidden={!taken} role="img" aria-label={t("taken")} />
      </div>
    </Dialog>
  );
}
