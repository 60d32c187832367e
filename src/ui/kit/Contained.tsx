import { Component, type ReactNode } from 'react';

interface Props {
  readonly fallback: ReactNode;
  /** A new value here gives the children another try. */
  readonly resetKey?: unknown;
  readonly children: ReactNode;
}

interface State {
  readonly failed: boolean;
  readonly resetKey?: unknown;
}

/** Keeps a part that fails to load or draw from taking the notebook down with it. */
export class Contained extends Component<Props, State> {
  override state: State = { failed: false };

  static getDerivedStateFromError(): Partial<State> {
    return { failed: true };
  }

  static getDerivedStateFromProps({ resetKey }: Props, state: State): State | null {
    return resetKey === state.resetKey ? null : { failed: false, resetKey };
  }

  override render(): ReactNode {
    return this.state.failed ? this.props.fallback : this.props.children;
  }
}
