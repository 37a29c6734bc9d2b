import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { checkExcel, type Checkup, type Finding } from "../../excel/check/index.js";
import { copyText } from "../clipboard.js";
import { usePane } from "../context.js";

const TONES: Record<Finding["status"], string> = { pass: "good", fail: "bad", "not available": "warn" };

/** Runs the check of this Excel, and shows what it found. */
export function Check(): JSX.Element {
  const { task, hold } = usePane();
  const [checkup, setCheckup] = useState<Checkup | null>(null);
  const [hasSheet, setHasSheet] = useState(false);
  const summary = useRef<HTMLParagraphElement>(null);
  useEffect(() => summary.current?.focus(), [checkup]);

  const check = (): void =>
    task.start(async (signal, report) => {
      // The new sheet's first cell is a formula, which the pane would otherwise turn to.
      const letGo = hold();
      report({ label: "Adding a sheet" });
      setCheckup(await checkExcel(signal, (label, share) => report({ label, share })).finally(letGo));
      setHasSheet(true);
    });
  const passed = checkup?.findings.filter(({ status }) => status === "pass").length;
  return (
    <section aria-label="Check this Excel" class="form">
      <p class="quiet">
        The check enters formulas on a new sheet, and touches no other. It takes about half a minute, and clears Excel's
        undo list.
      </p>
      <div class="bar">
        <button onClick={check}>Check this Excel</button>
      </div>
      {checkup && (
        <>
          <p ref={summary} tabIndex={-1}>
            <b>
              {passed} of {checkup.findings.length} checks passed.
            </b>
          </p>
          <ul class="entries" aria-label="Checks">
            {checkup.findings.map(({ title, status, detail, remedy }) => (
              <li key={title} class="entry">
                <div class="titled">
                  <span>{title}</span> <span class={`pill ${TONES[status]}`}>{status}</span>
                </div>
                {detail && <p class="quiet">{detail}</p>}
                {status !== "pass" && <p>{remedy}</p>}
              </li>
            ))}
          </ul>
          <div class="bar">
            <button
              onClick={() => task.start(() => copyText(checkup.text, "Select the text below, and copy it yourself."))}
            >
              Copy the results
            </button>
            {hasSheet && (
              <button onClick={() => task.start(() => checkup.removeSheet().then(() => setHasSheet(false)))}>
                Remove the sheet "{checkup.sheet}"
              </button>
            )}
          </div>
          <p class="quiet copyable">{checkup.text}</p>
        </>
      )}
    </section>
  );
}
