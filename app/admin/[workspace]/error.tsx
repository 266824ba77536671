"use client";

export { ErrorScreen as default } from "@/components/admin/error-screen";
