// Running code in a notebook of any browser, and telling when it has ended.
import { codeLink } from '../../support/link';

let measurements = 0;

/** The link that runs `code`, and the text that its output ends with. */
export function measurement(code: string): { link: string; last: string } {
  const last = `Measurement ${++measurements} has ended.`;
  return { link: codeLink(`try\n${code}\ncatch problem\ndisp(problem.message)\nend\ndisp('${last}')`), last };
}

/** Runs in the page. Once `last` is shown, it gives the output before it, in a list since that may be empty. */
export function outputBefore(last: string): string[] | undefined {
  const text = document.querySelector('[data-testid="output"]')?.textContent;
  return text?.includes(last) ? [text.slice(0, text.indexOf(last))] : undefined;
}
