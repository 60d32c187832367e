import { lastCell } from '../../support/run';

/** The exhibits of the last cell. */
export async function exhibits(source, files = {}) {
  const { outputs } = await lastCell(source, files);
  return outputs.flatMap((output) => (output.kind === 'exhibit' ? [output.exhibit] : []));
}

export async function pictureOf(source) {
  return (await exhibits(source)).at(-1).data;
}

export async function panelOf(source) {
  return (await pictureOf(source)).panels[0];
}
