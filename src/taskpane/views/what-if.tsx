import type { JSX } from "preact";
import type { Call } from "../../formulas/call.js";
import type { Panel } from "../../insight/shapes.js";
import { useWriter } from "../context.js";
import { useJob } from "../jobs.js";
import { PanelView } from "../parts/listing.js";
import { Await } from "../parts/notice.js";

export function WhatIfView({ call }: { readonly call: Call }): JSX.Element {
  const writer = useWriter();
  const progressOf = (panels: readonly Panel[]): string => {
    const all = panels.reduce((sum, { rows }) => sum + rows.length, 0);
    const left = panels.reduce((sum, { unsettled = [] }) => sum + unsettled.length, 0);
    return `Settled ${writer.write(all - left)} of ${writer.write(all)}`;
  };
  return (
    <Await loaded={useJob("whatIf", call)} progressOf={progressOf}>
      {(panels) =>
        panels.map((panel) => <PanelView key={panel.title} panel={panel} first={panels.length > 1 ? 10 : 50} />)
      }
    </Await>
  );
}
