const WORDS =
  `about after again almost along answer around autumn because before begin below between bridge bright build
careful carry change chapter circle common country course design detail during early earth enough evening every example
family field figure follow forest garden gather ground harbour history house idea island journey kitchen language later
learn letter light listen little market measure method middle minute moment morning mountain music narrow nature never
notice number often open order paper pattern people picture place plain question quiet reason record river season second
simple small sound spring station stone story street study summer system table thought through together travel under
until valley village water weather window winter without wonder world write a an and as at by for in is it of on or the to`.split(
    /\s+/,
  );

/** Made-up text that is the same in every run. */
export class Prose {
  #state: number;

  constructor(seed: number) {
    this.#state = seed * 2654435761 + 1;
  }

  /** A whole number from 0 up to, but not including, `limit`. */
  below(limit: number): number {
    this.#state = (Math.imul(this.#state, 1664525) + 1013904223) >>> 0;
    return Math.floor((this.#state / 2 ** 32) * limit);
  }

  pick<T>(choices: T[]): T {
    return choices[this.below(choices.length)] as T;
  }

  words(count: number): string {
    return Array.from({ length: count }, () => WORDS[this.below(WORDS.length)]).join(" ");
  }

  title(): string {
    return this.words(4 + this.below(3)).replace(/^./, (first) => first.toUpperCase());
  }

  paragraph(sentences: number): string {
    const sentence = (): string => `${this.title()}${this.below(2) ? "," : ""} ${this.words(4 + this.below(5))}.`;
    return Array.from({ length: sentences }, sentence).join(" ");
  }
}
