// The front server mounts this handler itself. HEAD is named because Next would otherwise run GET for it.
export {
  handleRedeem as GET,
  handleRedeem as HEAD,
  handleRedeem as OPTIONS,
  handleRedeem as POST,
} from "@/lib/modules/campaigns/server";
