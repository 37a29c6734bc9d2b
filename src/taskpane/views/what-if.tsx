import type { JSX } from "preact";
import type { Call } from "../../formulas/call.js";
import { useJob } from "../jobs.js";
import { PanelView } from "../parts/listing.js";
import { Await } from "../parts/notice.js";

export function WhatIfView({ call }: { readonly call: Call }): JSX.Element {
  return (
    <Await loaded={useJob("whatIf", call)}>
      {(panels) =>
        panels.map((panel) => <PanelView key={panel.title} panel={panel} first={panels.length > 1 ? 10 : 50} />)
      }
    </Await>
  );
}
