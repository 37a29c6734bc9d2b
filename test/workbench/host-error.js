/** An error as Excel reports it to office.js. */
export class HostError extends Error {
  constructor(code, message) {
    super(message);
    this.code = code;
  }
}
