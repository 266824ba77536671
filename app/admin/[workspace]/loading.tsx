export { PageSkeleton as default } from "@/components/admin/page-skeleton";
