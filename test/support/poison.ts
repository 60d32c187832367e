// Every test runs with buffers poisoned as they are released. So an array that is
// released while something holds it, or is read before it is written, shows as a wrong number.
import { setPoisoning } from '../../src/core/array/pool';

setPoisoning(true);
