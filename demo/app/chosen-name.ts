const KEY = 'cellwise-app:name';

let unstored = '';

/** What this person is called in shared workbooks. Empty until they choose. */
export function chosenName(): string {
  try {
    return localStorage.getItem(KEY) ?? unstored;
  } catch {
    return unstored;
  }
}

export function chooseName(name: string): void {
  try {
    localStorage.setItem(KEY, name);
  } catch {
    unstored = name;
  }
}
