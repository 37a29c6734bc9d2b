import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Call } from "../../formulas/call.js";
import type { Method } from "../../solver/solve.js";
import { useJob } from "../jobs.js";
import { Await } from "../parts/notice.js";
import { TreeExplorer } from "../tree/explorer.js";

export function TreeView({ call, method }: { readonly call: Call; readonly method: Method }): JSX.Element {
  const [asked, setAsked] = useState(false);
  const hasTree = asked || method === "bnb" || method === "mixed";
  const working = useJob("working", hasTree ? call : null, asked ? { method: "bnb" } : {});
  return (
    <>
      {hasTree && <Await loaded={working}>{({ tree }) => tree && <TreeExplorer tree={tree} />}</Await>}
      {method !== "bnb" && asked && (
        <p class="quiet">This is the "bnb" tree for the same table. The formula itself uses "{method}".</p>
      )}
      {method !== "bnb" && !asked && (
        <>
          <p>
            {method === "mixed"
              ? 'Method "mixed" pools the concave enterprises as Pool H, and branches only on that.'
              : `This formula uses method "${method}", which does not branch. Branch and bound reaches the same total, and shows why as a tree.`}
          </p>
          <button class={hasTree ? undefined : "primary"} onClick={() => setAsked(true)}>
            Show the bnb tree
          </button>
        </>
      )}
    </>
  );
}
