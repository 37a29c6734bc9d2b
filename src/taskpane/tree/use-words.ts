import { useMemo } from "preact/hooks";
import type { Working } from "../../insight/shapes.js";
import { useWriter } from "../context.js";
import { TreeWords } from "../../display/tree-words.js";

export function useTreeWords(working: Working): TreeWords {
  const writer = useWriter();
  return useMemo(() => new TreeWords(working, writer), [working, writer]);
}
