import type { Report } from '@signalbox/contracts';
import type { Ancestry } from './counting.ts';
import type { Digest, ModelReport } from './digest.ts';

/** What new spans put in the ledger, in the order in which a reader would have seen it happen. */
export function reportsOf(fresh: Digest[], ancestry: Ancestry): Report[] {
  const byId = new Map(fresh.map((span) => [span.spanId, span]));
  // A model's span may enclose the tool calls that it asked for, and still comes before them.
  const timeOf = ({ isModel, start, end }: Digest) => (isModel ? start : end);

  return fresh
    .toSorted((a, b) => timeOf(a) - timeOf(b))
    .flatMap(({ spanId, parentId, isModel, call, step }): Report[] => {
      if (!step) return [];
      const shownParent = ancestry.shownParentOf(spanId);
      const ownStep = placed(step, spanId, shownParent);
      if (!call || !ancestry.counts(spanId)) return [ownStep];

      if (!isModel) return [placed(call, `${spanId}:call`, spanId), ownStep];
      return [placed(withAnswer(call, byId.get(parentId ?? '')), spanId, shownParent)];
    });
}

function placed<Placed extends Exclude<Report, { type: 'message' }>>(
  report: Placed,
  id: string,
  parentId: string | null,
): Placed {
  return { ...report, span: { ...report.span, id, parentId } };
}

/** Where two instrumentations describe one call, often only the outer one has the answer. */
function withAnswer(call: ModelReport, parent: Digest | undefined): ModelReport {
  const outer = parent?.isModel ? parent.call : undefined;
  const isSameCall = call.usage && outer?.usage?.inputTokens === call.usage.inputTokens;
  if (call.text || !isSameCall) return call;
  return { ...call, text: outer.text, thinking: call.thinking ?? outer.thinking };
}
