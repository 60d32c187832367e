const WORDS = 624;
const OFFSET = 397;

/** A generator at rest. Nothing changes it. */
export interface TwisterState {
  readonly seed: number;
  /** The 624 words of the Mersenne Twister, then the position of the next one to use. */
  readonly words: Uint32Array;
}

export const STATE_LENGTH = WORDS + 1;

/** Seed 0 stands for the algorithm's customary 5489, as in MATLAB, so `rand` gives MATLAB's numbers for every seed. */
export function seededState(seed: number): TwisterState {
  const words = new Uint32Array(STATE_LENGTH);
  words[0] = seed === 0 ? 5489 : seed;
  for (let k = 1; k < WORDS; k++) words[k] = Math.imul(1812433253, words[k - 1] ^ (words[k - 1] >>> 30)) + k;
  words[WORDS] = WORDS;
  return { seed, words };
}

function twisted(word: number, next: number): number {
  const y = (word & 0x80000000) | (next & 0x7fffffff);
  return (y >>> 1) ^ (-(y & 1) & 0x9908b0df);
}

function tempered(word: number): number {
  let y = word ^ (word >>> 11);
  y ^= (y << 7) & 0x9d2c5680;
  y ^= (y << 15) & 0xefc60000;
  return y ^ (y >>> 18);
}

function fraction(high: number, low: number): number {
  return ((high >>> 5) * 2 ** 26 + (low >>> 6)) / 2 ** 53 || 2 ** -54;
}

const SQUARES = new Float64Array(WORDS / 3);

/** The MT19937 generator of Matsumoto and Nishimura. */
export class Twister {
  private readonly seed: number;
  private readonly words: Int32Array;
  private next: number;

  constructor(state: TwisterState) {
    this.seed = state.seed;
    this.words = Int32Array.from(state.words);
    this.next = state.words[WORDS];
  }

  state(): TwisterState {
    const words = Uint32Array.from(this.words);
    words[WORDS] = this.next;
    return { seed: this.seed, words };
  }

  /** Uniform on (0, 1), with 53 random bits. */
  uniform(): number {
    return fraction(this.word(), this.word());
  }

  /** Standard normal, by Marsaglia's polar method. The second number of each pair is not kept, so there is no more state. */
  normal(): number {
    for (;;) {
      const x = 2 * this.uniform() - 1;
      const y = (this.word() + 0.5) / 2 ** 31;
      const square = x * x + y * y;
      if (square < 1) return x * Math.sqrt((-2 * Math.log(square)) / square);
    }
  }

  /** The same numbers as repeated calls of `normal`. */
  fillNormal(numbers: Float64Array): void {
    const { words } = this;
    for (let done = 0; done < numbers.length; ) {
      // Candidates are drawn from the words at hand without a branch, and then the accepted ones are finished.
      const wanted = Math.min(SQUARES.length, numbers.length - done);
      let [next, count] = [this.next, 0];
      for (; next + 3 <= WORDS && count < wanted; next += 3) {
        const x = 2 * fraction(tempered(words[next]), tempered(words[next + 1])) - 1;
        const y = (tempered(words[next + 2]) + 0.5) / 2 ** 31;
        const square = x * x + y * y;
        numbers[done + count] = x;
        SQUARES[count] = square;
        count += +(square < 1);
      }
      this.next = next;
      for (let k = 0; k < count; k++) numbers[done++] *= Math.sqrt((-2 * Math.log(SQUARES[k])) / SQUARES[k]);
      if (done < numbers.length) numbers[done++] = this.normal();
    }
  }

  private word(): number {
    if (this.next >= WORDS) this.refill();
    return tempered(this.words[this.next++]);
  }

  private refill(): void {
    const { words } = this;
    let k = 0;
    for (; k < WORDS - OFFSET; k++) words[k] = words[k + OFFSET] ^ twisted(words[k], words[k + 1]);
    for (; k < WORDS - 1; k++) words[k] = words[k + OFFSET - WORDS] ^ twisted(words[k], words[k + 1]);
    words[k] = words[OFFSET - 1] ^ twisted(words[k], words[0]);
    this.next = 0;
  }
}
