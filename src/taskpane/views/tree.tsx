import type { JSX } from "preact";
import { withTree } from "../../report/findings.js";
import type { ViewProps } from "../context.js";
import { useJob } from "../jobs.js";
import { Await } from "../parts/notice.js";
import { TreeExplorer } from "../tree/explorer.js";

export function TreeView({ call, answer }: ViewProps): JSX.Element {
  const changes = withTree(call, answer);
  return (
    <>
      {changes.method && (
        <p class="quiet">The formula took a quicker way to the same total. This tree shows why no plan does better.</p>
      )}
      {call.options === undefined && (
        <p class="quiet">
          Two branches can share a level. The search divides at a level and keeps it on both sides, so that each side's
          estimate is exact there. The same plan can then end two branches.
        </p>
      )}
      {answer.method === "mixed" && <p class="quiet">Pool H stands for all the enterprises whose steps get cheaper.</p>}
      <Await loaded={useJob("working", call, changes)}>
        {(working) => working.tree && <TreeExplorer working={working} />}
      </Await>
    </>
  );
}
