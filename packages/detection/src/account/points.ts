/** What each piece of evidence adds to a login's risk. By default 30 mails the user, and 70 means `verify`. */
export const POINTS = {
  device: { cookie: -4, alike: 0, doubtful: 13, cookieless: 22, new: 35 },
  clearedCookie: 13,
  copiedCookie: 32,
  script: 30,

  where: { trusted: 0, private: 0, address: 0, block: 2, network: 12, new: 30 },
  /** Lifts a look-alike on a new network just over the threshold of a mail, or keeps it just under. */
  doubt: 5,
  usualCarrier: 4,
  newCarrier: 14,
  newCountry: 45,
  phoneOnHoliday: 25,
  newHosting: 45,
  anotherHosting: 20,
  sharedHosting: 26,
  hostingAbroad: 10,
  impossibleTravel: 30,

  firstLogin: 5,
  firstLoginFromFar: 15,

  ownFailures: 20,
  otherFailures: 8,
  duringAttack: 10,
  firstLoginDuringAttack: 27,
  attackSource: 72,
  distrusted: 80,

  /** The most that Freeman's ratio adds or takes. It ranks logins that have the same reasons. */
  freeman: 4,
};
