// Keeps the editors' text over a reload. A browser may refuse the storage, and the page works without it.

const KEY = 'hashema-playground';

export function loadDraft() {
  try {
    return JSON.parse(sessionStorage.getItem(KEY));
  } catch {
    return null;
  }
}

export function saveDraft(draft) {
  try {
    sessionStorage.setItem(KEY, JSON.stringify(draft));
  } catch {
    // It is forbidden, or full.
  }
}
