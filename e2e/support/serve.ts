import { servePage } from "../../scripts/served-page.ts";

export default async function serve() {
  const { url, stop } = await servePage();
  process.env.EXPLORER_URL = url;
  return stop;
}
