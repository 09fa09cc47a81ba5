// The numbers behind what a "No" takes back.

export const RECOVERY = {
  /**
   * A device whose "was this you?" nobody answered counts as the owner's after this many logins. An intruder who
   * tried the password once or twice, days before he used it, stays below it.
   */
  loginsWithoutAnswer: 3,
};
