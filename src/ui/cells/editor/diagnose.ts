import { parse } from '../../../language/syntax/parser';
import { ParseError } from '../../../language/syntax/span';
import type { VariableSummary } from '../../../worker/protocol';
import { LONGEST_ANALYSED, underlinable } from './highlight';
import { findMismatches, type Problem } from './mismatches';

export interface Diagnosis {
  readonly syntax?: Problem;
  readonly mismatches: readonly Problem[];
}

/** What is wrong with a cell before it runs. While `above` is not known, sizes are not checked. */
export function diagnose(
  source: string,
  above: readonly VariableSummary[] | undefined,
  userFunctions: ReadonlySet<string>,
): Diagnosis {
  if (source.length > LONGEST_ANALYSED) return { mismatches: [] };
  try {
    const program = parse(source);
    return { mismatches: above ? findMismatches(source, program, above, userFunctions) : [] };
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    return { syntax: { ...underlinable(source, error.span), message: error.message }, mismatches: [] };
  }
}
