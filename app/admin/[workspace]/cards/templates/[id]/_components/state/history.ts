const MAX_STEPS = 200;

export interface History<T> {
  past: T[];
  present: T;
  future: T[];
  /** Changes that follow each other under one name, such as the moves of a drag, are undone together. */
  gesture?: string;
}

export function record<T>(history: History<T>, present: T, gesture?: string): History<T> {
  if (JSON.stringify(present) === JSON.stringify(history.present)) return history;
  const continues = gesture !== undefined && gesture === history.gesture;
  return {
    past: continues ? history.past : [...history.past, history.present].slice(-MAX_STEPS),
    present,
    future: [],
    gesture,
  };
}

export function undo<T>(history: History<T>): History<T> {
  const present = history.past.at(-1);
  return present ? { past: history.past.slice(0, -1), present, future: [history.present, ...history.future] } : history;
}

export function redo<T>(history: History<T>): History<T> {
  const [present, ...future] = history.future;
  return present ? { past: [...history.past, history.present], present, future } : history;
}
