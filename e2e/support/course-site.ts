import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname } from "node:path";

const FOLDER = "/~lecturer/explorer/";
const TYPES = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml" };

/** A plain static host with the built page under a sub-path, and a course page that embeds it. */
export async function serveCourseSite() {
  const server = createServer(async (request, response) => {
    const { pathname, searchParams } = new URL(request.url, "http://host");
    if (pathname === "/course") {
      const sandbox = searchParams.has("sandbox") ? 'sandbox="allow-scripts"' : "";
      response.writeHead(200, { "content-type": TYPES[".html"] });
      response.end(
        `<iframe ${sandbox} width="900" height="600" src="${FOLDER}?embed#example=paper&alpha=3/2"></iframe>`,
      );
      return;
    }
    if (pathname.endsWith("/probe.js")) {
      response.writeHead(200, { "content-type": TYPES[".js"] }).end();
      return;
    }
    const file = pathname.slice(FOLDER.length) || "index.html";
    const body = pathname.startsWith(FOLDER) && (await readFile(`dist/page/${file}`).catch(() => null));
    response.writeHead(body ? 200 : 404, {
      "content-type": TYPES[extname(file)] ?? "application/octet-stream",
      "access-control-allow-origin": "*",
    });
    response.end(body || "");
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const origin = `http://127.0.0.1:${server.address().port}`;
  return {
    page: origin + FOLDER,
    course: (sandboxed) => `${origin}/course${sandboxed ? "?sandbox" : ""}`,
    stop: () => server.close().closeAllConnections(),
  };
}
