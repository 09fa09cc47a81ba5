/** A part of detection that can be turned off, to see what it contributes. */
export interface Part {
  name: string;
  /** Returns the function that turns it on again. */
  turnOff(): () => void;
}

/** Each item of a list, such as the rules, turned off by taking it out. */
export const itemsOf = (kind: string, list: { name: string }[]): Part[] =>
  list.map((item) => ({
    name: `${kind} ${item.name}`,
    turnOff() {
      const index = list.indexOf(item);
      list.splice(index, 1);
      return () => list.splice(index, 0, item);
    },
  }));

/** A special case, turned off by giving its parameters values at which it does nothing. */
export const specialCase = <Group extends object>(
  name: string,
  group: Group,
  neutral: Partial<Group>,
): Part => ({
  name: `case ${name}`,
  turnOff() {
    const tuned = { ...group };
    Object.assign(group, neutral);
    return () => Object.assign(group, tuned);
  },
});

export function without<Result>(parts: readonly Part[], work: () => Result): Result {
  const turnOns = parts.map((part) => part.turnOff());
  try {
    return work();
  } finally {
    for (const turnOn of turnOns.reverse()) turnOn();
  }
}
