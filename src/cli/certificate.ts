import { readFileSync } from "node:fs";
import { createInterface } from "node:readline/promises";
import { getHttpsServerOptions, verifyCertificates } from "office-addin-dev-certs";
import { EXIT, Failure, reasonOf } from "./failure.js";

export interface CertificateOptions {
  readonly yes?: boolean;
  readonly cert?: string;
  readonly key?: string;
}

const NEED = `Excel needs a trusted certificate for https://localhost. Microsoft's office-addin-dev-certs can make one, by adding
"Developer CA for Microsoft Office Add-ins" to your trust store for 30 days.`;

/** The user's own certificate, or Microsoft's development one. The trust store changes only with their consent. */
export async function certificateFor({ yes, cert, key }: CertificateOptions): Promise<{ cert: Buffer; key: Buffer }> {
  if (!cert !== !key) throw new Failure("Give --cert and --key together.", EXIT.badCommand);
  try {
    if (cert && key) return { cert: readFileSync(cert), key: readFileSync(key) };
    if (!yes && !verifyCertificates() && !(await agrees())) {
      throw new Failure("The trust store was not changed. Run again with --yes to allow it, or give --cert and --key.");
    }
    return await getHttpsServerOptions();
  } catch (error) {
    throw error instanceof Failure ? error : new Failure(`The certificate cannot be had: ${reasonOf(error)}.`);
  }
}

async function agrees(): Promise<boolean> {
  console.error(NEED);
  if (!process.stdin.isTTY) return false;
  const terminal = createInterface({ input: process.stdin, output: process.stderr });
  const answer = await terminal.question("Add it? [y/N] ").catch(() => "");
  terminal.close();
  return /^y(es)?$/i.test(answer.trim());
}
