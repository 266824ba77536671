import { redirect } from "next/navigation";
import { adminPage } from "@/app/_server/page";

export default adminPage(({ params }) => redirect(`/admin/${params.workspace}/cards/templates`));
