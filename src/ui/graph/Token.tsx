import type { ReactNode } from "react";
import { useToken } from "../../store/token.ts";
import { arcPath } from "./geometry.ts";
import type { Scene } from "./scene.ts";

/** The simulated run. It travels along the arrow that was taken and rests at its tip, clear of the δ. */
export function Token({ scene }: { scene: Scene }): ReactNode {
  const { token } = useToken();
  const node = scene.nodes.find(({ state }) => state.id === token?.at);
  if (!token || !node) return null;
  const { cameBy, at } = token;
  const edge = scene.network.edgesFrom
    .get(cameBy?.from ?? -1)
    ?.find(({ to, transitions }) => to === at && transitions.some(({ action }) => action === cameBy?.action));
  const path = edge ? arcPath(scene.route(edge)) : `M${node.x} ${node.y - scene.radius - 30}v25`;
  const animationDuration = `${token.travelMs}ms`;
  return (
    <g key={token.key} data-token={node.state.name}>
      <circle
        className="token-ring"
        cx={node.x}
        cy={node.y}
        r={scene.radius + 7}
        style={{ animationDuration }}
      />
      <circle className="token" r={8} style={{ offsetPath: `path("${path}")`, animationDuration }} />
    </g>
  );
}
