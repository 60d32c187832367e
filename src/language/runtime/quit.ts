import { Interrupted } from '../../core/interrupt';
import type { Setting } from '../session';

/** Ends a cell well, from however deep a call. Like Stop, it cannot be caught. */
export class Quit extends Interrupted {}

/** True below a cell that called `quit`. */
export const HAS_QUIT: Setting<boolean> = { key: 'has quit', initial: false };
