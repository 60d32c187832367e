import { create } from 'zustand';

export interface ScriptChoice {
  /** Paths from the top of the folder. */
  readonly scripts: readonly string[];
  /** The one that is open, when the user is switching. */
  readonly current?: string;
  /** Takes a path, null to attach the files to the open notebook, or undefined for Cancel. */
  readonly decide: (script: string | null | undefined) => void;
}

export const useScriptChoice = create<ScriptChoice | undefined>(() => undefined);

export async function chooseScript(scripts: readonly string[], current?: string): Promise<string | null | undefined> {
  useScriptChoice.getState()?.decide(undefined);
  return new Promise((resolve) => {
    const decide: ScriptChoice['decide'] = (script) => {
      useScriptChoice.setState(undefined, true);
      resolve(script);
    };
    useScriptChoice.setState({ scripts, current, decide }, true);
  });
}
