// A question that got no answer.

export class Trouble extends Error {
  constructor({ cause, remedy = "" }) {
    super(`${cause} ${remedy}`.trim());
    this.problem = { cause, remedy };
  }
}
